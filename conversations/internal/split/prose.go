package split

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// label is some words that may open a drive's part of a text.
type label struct {
	name string
	// others are further drives that the same words are about, as in "X and Y:".
	others []string
	kind   nameKind
	// start is where the label begins, and body where the drive's words do.
	start, body int
	// bare is true of a name that is only a line of its own, as a signature is too.
	bare bool
	gist
}

type prosePatterns struct{ opening, inline, bullet, heading, group, joiner, axis, numbered, running, sentenceEnd, quantity, supply *regexp.Regexp }

var prose = sync.OnceValue(func() prosePatterns {
	return prosePatterns{
		// Where a name may begin, what may stand before it, and the three ways in which it ends.
		opening:  regexp.MustCompile(`\n|[.;,!?:|] +|;| (?:and|et|und|/) `),
		inline:   regexp.MustCompile(` \(?\d\d?\) `),
		bullet:   regexp.MustCompile(`^(?:<@\w+>|&gt;|[\s>*_•·–-])*(?:\(?(\d{1,4}|[a-h])[.)] +)?[*_]*(?i:(?:and|also|for|on|the|pour|et|le|la|für|die|der) +|l['’])*`),
		heading:  regexp.MustCompile(`^([\pL\d#][\pL\d #°'’./&-]{0,40}?)[*_]*(?: *\([^()\n]{1,30}\))?[*_]*(?: ?:[*_]*(?:\s|$|\d\S* ?\pL)| [-–—] | *(?:\n|$))`),
		running:  regexp.MustCompile(`^([A-Z]\d?[ -]\pL{3,}|\pL{3,}\.? (?:[Nn][or°]\.? ?)?#?(?:[A-Z]|\d{1,2}|[A-Z]{1,3}-?\d{1,4}))(?:,? +\D|,? +\d+[.,]?\d* ?\pL)`),
		group:    regexp.MustCompile(`^(?:(\pL{3,}) )?((?:[A-Z]\d?|\d{1,3})(?:(?:, ?| (?:and|et|und|e|y|&|&amp;|\+) |/)(?:\pL{3,} )?(?:[A-Z]\d?|\d{1,3}))+)(?:[ -](\pL{3,}))?[*_]* ?:`),
		joiner:   regexp.MustCompile(`, ?| (?:and|et|und|e|y|&|&amp;|\+) |/`),
		axis:     regexp.MustCompile(`^[XYZ](?: ?= ?| )\d`),
		numbered: regexp.MustCompile(`^\d+$`),

		sentenceEnd: regexp.MustCompile(`\n|[.!?] +|; *`),
		supply:      regexp.MustCompile(`\d ?(?:Hz|V)\b`),
		quantity:    regexp.MustCompile(`(?i)\b(?:qty|quantity|quantité|qté|anzahl|menge|cantidad)\.? ?[:=]? ?(\d{1,4})\b|\b(\d{1,4}) ?(?:off|pcs|pieces|pièces|stück|stk|pezzi)\b|^\([x×] ?(\d{1,4})\):?`),
	}
})

// Prose finds the drives that a text names, and returns the rest of it, which they share. It finds none in a text about one drive.
// It stops soon after MaxDrives.
func Prose(text string) (pieces []Piece, shared string) {
	if figures(text) > 1 {
		if pieces, shared = namedDrives(strings.NewReplacer("\u00a0", " ", "\u202f:", " :", "：", ": ").Replace(text)); len(pieces) > 0 {
			return pieces, shared
		}
	}
	return nil, text
}

func namedDrives(text string) (pieces []Piece, shared string) {
	labels := drivesAmong(text, labelsIn(text))
	if named(labels) < 2 || len(labels) > 1 && !inOneMail(text, labels) {
		return unnamedLines(text)
	}
	shared = text[:labels[0].start]
	quotedFrom := quoteStart(text)
	var first layout
	for i, l := range labels {
		var own, rest string
		if i < len(labels)-1 {
			own, rest = ownWords(bodyOf(text, labels, i), nil)
		} else {
			own, rest = ownWords(bodyOf(text, labels, i), &first)
		}
		if i == 0 {
			said := reading.Read(own, reading.Context{})
			first = layout{Given(&said), strings.Contains(strings.TrimSpace(own), "\n"), i+1 < len(labels) && text[labels[i+1].start-1] == '\n'}
		}
		shared += "\n" + rest
		piece := Piece{Quoted: l.start >= quotedFrom}
		piece.Text, piece.Quantity = withoutQuantity(own)
		piece.Text = withModel(piece.Text, pieces)
		for _, piece.Name = range append([]string{l.name}, l.others...) {
			pieces = joinNamesakes(pieces, piece)
		}
	}
	if len(pieces) < 2 {
		return nil, text
	}
	return pieces, shared
}

// figures counts the runs of digits in a text, up to two.
func figures(text string) int {
	first := strings.IndexAny(text, "0123456789")
	switch {
	case first < 0:
		return 0
	case hasDigit(strings.TrimLeft(text[first:], "0123456789.,")):
		return 2
	}
	return 1
}

// inOneMail reports whether any mail of a chain names two drives. Mails that name one each are about the same.
func inOneMail(text string, labels []label) bool {
	at, mail, quoted := 0, 0, false
	names := map[int]string{}
	for _, line := range document.Mail(text) {
		if line.Layer == document.Head || line.Layer != document.Signature && quoted != (line.Layer == document.Quoted) {
			mail, quoted = mail+1, line.Layer != document.Newest
		}
		for at += len(line.Text) + 1; len(labels) > 0 && labels[0].start < at; labels = labels[1:] {
			if names[mail] != "" && !strings.EqualFold(names[mail], labels[0].name) {
				return true
			}
			names[mail] = labels[0].name
		}
	}
	return false
}

func quoteStart(text string) int {
	at := 0
	for _, line := range document.Mail(text) {
		if line.Layer == document.Head || line.Layer == document.Quoted {
			break
		}
		at += len(line.Text) + 1
	}
	return at
}

// joinNamesakes adds a drive, or more words to one that was named before. A quoted mail's words stay quoted, so that the newer ones hold.
func joinNamesakes(pieces []Piece, piece Piece) []Piece {
	i := slices.IndexFunc(pieces, func(p Piece) bool { return strings.EqualFold(p.Name, piece.Name) })
	switch {
	case i < 0:
		return append(pieces, piece)
	case piece.Quoted:
		pieces[i].Text = Above(pieces[i].Text, piece.Text)
	default:
		pieces[i].Text += "\n" + piece.Text
	}
	return pieces
}

// Above sets newer words above older ones as a mail does, so that the reader lets the newer hold.
func Above(newer, older string) string { return newer + "\n\nFrom:\n" + older }

// labelsIn returns all that could be a drive's name.
func labelsIn(text string) (labels []label) {
	const reach, mostLabels = 120, 12 * MaxDrives
	p, starts := prose(), []int{0}
	for _, match := range p.opening.FindAllStringIndex(text, -1) {
		starts = append(starts, match[1])
	}
	for _, match := range p.inline.FindAllStringIndex(text, -1) {
		starts = append(starts, match[0]+1)
	}
	slices.Sort(starts)
	for _, start := range starts {
		if len(labels) > mostLabels || len(labels) > 0 && start < labels[len(labels)-1].body {
			continue
		}
		ahead := text[start:min(len(text), start+reach)]
		if end := strings.IndexByte(ahead, '\n'); end >= 0 {
			ahead = ahead[:end+1]
		}
		if l := labelAt(ahead, start == 0 || text[start-1] == '\n'); l.kind != noName {
			l.start, l.body = start, start+l.body
			labels = append(labels, l)
		}
	}
	return labels
}

func labelAt(text string, opensLine bool) label {
	p := prose()
	bullet := p.bullet.FindStringSubmatch(text)
	rest := text[len(bullet[0]):]
	if match := p.group.FindStringSubmatch(rest); match != nil {
		if names := groupOf(match[1], match[2], match[3]); names != nil {
			return label{name: names[0], others: names[1:], kind: kindOfName(names[0]), body: len(bullet[0]) + len(match[0]) - 1}
		}
	}
	if match := p.heading.FindStringSubmatchIndex(rest); match != nil {
		name := strings.TrimSpace(rest[:match[3]])
		// With no colon, words are a name only as a line of their own, or before a dash at its start.
		colon := strings.Contains(rest[match[3]:match[1]], ":")
		if colon || opensLine && !strings.HasSuffix(name, ".") && !p.numbered.MatchString(name) {
			if kind := kindOfName(name); kind != noName {
				return label{name: name, kind: kind, body: len(bullet[0]) + match[3], bare: strings.TrimSpace(rest[match[3]:]) == ""}
			}
		}
	}
	if match := p.running.FindStringSubmatch(rest); match != nil && !countsSomething(rest, match[1]) && kindOfName(match[1]) == fullName {
		return label{name: match[1], kind: fullName, body: len(bullet[0]) + len(match[1])}
	}
	if p.axis.MatchString(rest) {
		return label{name: rest[:1], kind: tagName, body: len(bullet[0]) + 1}
	}
	if bullet[1] != "" && (opensLine || strings.Contains(bullet[0], ")")) {
		return label{name: bullet[1], kind: tagName, body: len(bullet[0])}
	}
	return label{}
}

// groupOf names each drive of "X and Y axes" or "Pumps 1, 2 and 3". It returns none for "pump 32, Z", where a figure comes before a name.
func groupOf(before, tags, after string) (names []string) {
	singular := func(noun string) string {
		if fold(noun) == "axes" && after != "" {
			return noun[:2] + "is"
		}
		if fold(noun) == "axis" {
			return noun
		}
		return strings.TrimSuffix(noun, "s")
	}
	if before != "" && after != "" || before+after != "" && !words().Drive.has(before+after) && !isDriveNoun(singular(before+after)) {
		return nil
	}
	parts := prose().joiner.Split(tags, -1)
	for _, part := range parts {
		noun, designator, repeated := strings.Cut(part, " ")
		if !repeated {
			designator = part
		}
		if repeated && !strings.EqualFold(noun, before) || hasLetter(designator) != hasLetter(parts[0]) || before+after == "" && isSymbol(designator) {
			return nil
		}
		names = append(names, strings.TrimSpace(singular(before)+" "+designator+" "+singular(after)))
	}
	return names
}

// countsSomething tells "Motor 4 kW" and "pump 32, fan 28" from "Motor 4 is" and "A pump".
func countsSomething(text, name string) bool {
	if strings.HasPrefix(name, "A ") && !words().Drive.has(name[2:]) || strings.HasPrefix(name, "I ") {
		return true
	}
	message := scanned(text)
	for _, it := range message.Items {
		if it.Quantity != nil && it.Start < len(name) && (it.Quantity.Unit != nil || it.End > len(name) || it.Quantity.First.Value > 9) {
			return true
		}
	}
	return false
}

func bodyOf(text string, labels []label, i int) string {
	end := len(text)
	if i+1 < len(labels) {
		end = labels[i+1].start
	}
	return text[labels[i].body:end]
}

// drivesAmong keeps the labels that do open a drive. The less sure a name is, the more of a duty must follow it.
func drivesAmong(text string, labels []label) []label {
	const longest = 8000
	if named(labels) < 2 {
		return nil
	}
	weigh := func() {
		loaded := 0
		for i := range labels {
			body := bodyOf(text, labels, i)
			labels[i].gist = gistOf(body[:min(len(body), longest)])
			labels[i].corrects = labels[i].corrects || labels[i].kind == freeName && isTalk(body)
			if labels[i].load {
				if loaded++; loaded > 2*MaxDrives {
					labels = labels[:i+1]
					return
				}
			}
		}
	}
	count := func(is func(label) bool) (n int) {
		for _, l := range labels {
			if is(l) {
				n += 1 + len(l.others)
			}
		}
		return n
	}
	weigh()
	sure := func(l label) bool {
		return l.kind == fullName || len(l.name) == 1 && strings.Contains("XYZxyz", l.name)
	}
	manySure := count(sure) > 1
	// Of a numbered list of particulars, few have a load.
	isNumber := func(l label) bool { return !hasLetter(l.name) }
	if 2*count(func(l label) bool { return isNumber(l) && l.load }) <= count(isNumber) {
		labels = slices.DeleteFunc(labels, isNumber)
	}
	// A name under which a sure drive gives its load is a part of that drive: "Axis 1", then "Servo amplifier: 2 kW".
	var kept []label
	for _, l := range labels {
		waiting := len(kept) > 0 && !kept[len(kept)-1].load
		switch {
		case manySure && sure(l):
			kept = append(kept, l)
		case l.load && manySure && waiting:
			kept[len(kept)-1].load = true
		case l.load:
			kept = append(kept, l)
		}
	}
	if labels = kept; named(labels) < 2 {
		return nil
	}
	weigh()
	// A name with no figures under it is only talk, unless a colon makes it an entry like the others.
	labels = slices.DeleteFunc(labels, func(l label) bool {
		return !l.figures && !strings.HasPrefix(strings.TrimLeft(text[l.body:], "*_ "), ":")
	})
	loaded := count(func(l label) bool { return l.load })
	motors := count(func(l label) bool { return l.kind > tagName && scanned(l.name).Seen.Has(inputs.OfMotor) })
	switch {
	case named(labels) < 2, len(labels) == 2 && loaded == 2 && motors == 1 && wordsOf(labels[0].name)[0] != wordsOf(labels[1].name)[0] && count(func(l label) bool { return l.load && l.speed }) < 2: // a motor and what it drives
		return nil
	case count(func(l label) bool { return l.bare && l.kind == freeName }) == 1:
		return nil
	case count(func(l label) bool { return l.figures }) < 2 && loaded == 0:
		return nil
	case count(sure) > 1 && loaded > 0, count(func(l label) bool { return l.kind == fullName }) > 1 && gistOf(text[:min(longest, labels[0].start)]).load:
		return labels
	case loaded < 2 || count(func(l label) bool { return l.corrects && l.kind == freeName }) > 0:
		return nil
	case count(func(l label) bool { return l.load && (l.speed || l.shaft && l.kind > freeName) }) == named(labels),
		count(func(l label) bool { return l.kind > freeName && !isSymbol(l.name) }) == named(labels):
		return labels
	}
	return nil
}

// isTalk is true of what follows a person's name in a pasted chat: "no, 12 Nm", "I make it 10 Nm".
func isTalk(body string) bool {
	opening := scanned(append(wordsOf(body), "")[0]).At(0)
	return opening.Is(vocabulary.Pronoun|vocabulary.Not|vocabulary.Chats) || opening.Command != ""
}

// isSymbol is true of a tag that may stand for a quantity, as P1 and M2 do, or number the answers to some questions.
func isSymbol(name string) bool {
	return !hasLetter(name) || len(name) <= 2 && strings.ContainsAny(name[:1], "PMTNJnabcdefgh")
}

// layout is how the first drive of a text is written, and so what to expect of the last.
type layout struct {
	given []inputs.ID
	// block is true where it takes several lines, and line where the next drive starts a line.
	block, line bool
}

// ownWords parts what follows a drive's name into its own words, and those that are about every drive.
// first is set for the last drive, whose words may run on into those.
func ownWords(body string, first *layout) (own, shared string) {
	body = strings.TrimLeft(body, "*_:=, \n")
	for _, dash := range []string{"- ", "– ", "— "} {
		body = strings.TrimPrefix(body, dash)
	}
	var mine, ours strings.Builder
	// apart is true from a heading such as "Both:" on, and from the end of the mail.
	apart, newLine, paragraph := false, false, false
	for i, sentence := range sentences(body) {
		all := i > 0 && saysAll(sentence)
		switch trimmed := strings.TrimSpace(sentence); {
		case trimmed == "":
			paragraph = paragraph || newLine
		case isMailFrame(sentence), all && (strings.HasSuffix(trimmed, ":") || first != nil):
			apart = true
		}
		inReach := first != nil && i > 0 && (paragraph || !first.block && (newLine || !first.line))
		if all || apart || inReach && isCommon(sentence, first.given, newLine) {
			ours.WriteString(sentence)
		} else {
			mine.WriteString(sentence)
		}
		newLine = newLine || strings.HasSuffix(sentence, "\n")
	}
	return mine.String(), ours.String()
}

func sentences(text string) (all []string) {
	from := 0
	for _, match := range prose().sentenceEnd.FindAllStringIndex(text, -1) {
		// "max. 40" and "&gt;" end nothing.
		before := text[from:match[0]]
		lastWord := before[strings.LastIndexAny(before, " &")+1:]
		if text[match[0]] == '.' && slices.Contains([]string{"max", "min", "approx", "ca", "no", "nr", "temp", "env", "dia", "pos"}, fold(lastWord)) ||
			text[match[0]] == ';' && strings.HasSuffix(before, "&"+lastWord) {
			continue
		}
		all, from = append(all, text[from:match[1]]), match[1]
	}
	return append(all, text[from:])
}

func isMailFrame(sentence string) bool {
	layer := document.Mail(strings.TrimSpace(sentence))[0].Layer
	return layer == document.Head || layer == document.Signature
}

// saysAll leaves "both shafts 19" and "20 starts each hour" to their drive.
func saysAll(sentence string) bool {
	parts := wordsOf(sentence)
	for i, word := range parts {
		if words().All.has(word) {
			next := scanned(strings.Join(parts[i:min(len(parts), i+2)], " "))
			if len(parts) == i+1 || strings.Contains(sentence, word+":") || isDriveNoun(strings.TrimSuffix(parts[i+1], "s")) || words().Drive.has(parts[i+1]) ||
				!next.Seen.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.OfHub) && !slices.Contains([]string{"sides", "ends", "hour", "minute", "day", "steel", "directions", "ways"}, fold(parts[i+1])) {
				return true
			}
		}
	}
	return false
}

// isCommon decides on a sentence after the last drive's first. It is about all of them if it gives
// nothing that the first drive gives for itself, and nothing that goes with one motor.
func isCommon(sentence string, given []inputs.ID, newLine bool) bool {
	said := reading.Read(sentence, reading.Context{})
	ofOneMotor := slices.Concat(inputs.Loads, inputs.MechanismInputs, []inputs.ID{inputs.Peak, inputs.MotorInertia, inputs.LoadInertia, inputs.GearRatio, inputs.GearPlace})
	ids := Given(&said)
	if len(ids)+len(said.Demands) == 0 || !newLine && words().It.has(append(wordsOf(sentence), "")[0]) {
		return newLine
	}
	return !slices.ContainsFunc(ids, func(id inputs.ID) bool { return slices.Contains(given, id) || slices.Contains(ofOneMotor, id) })
}

// withModel gives a drive that is the "same as X" the words of that one, under its own.
func withModel(text string, earlier []Piece) string {
	opening := wordsOf(text)
	if len(earlier) == 0 || !slices.ContainsFunc(opening[:min(3, len(opening))], words().Same.has) {
		return text
	}
	var names []string
	for _, piece := range earlier {
		names = append(names, piece.Name)
	}
	// "Same speed" takes one value, and is left to be asked for.
	switch found := NamesOf(names).mentions(text); {
	case len(found) > 0 && len(found[0].drives) == 1 && !scanned(text[:found[0].start]).Seen.HasAny(inputs.Nouns|inputs.Sides):
		return Above(text[found[0].end:], earlier[found[0].drives[0]].Text)
	case len(found) == 0 && len(opening) <= 3 && !hasDigit(text) && !scanned(text).Seen.HasAny(inputs.Nouns|inputs.Sides):
		return earlier[len(earlier)-1].Text
	}
	return text
}

func named(labels []label) (count int) {
	for _, l := range labels {
		count += 1 + len(l.others)
	}
	return count
}

func withoutQuantity(text string) (string, int) {
	match := prose().quantity.FindStringSubmatch(text)
	if match == nil {
		return text, 0
	}
	quantity, _ := strconv.Atoi(match[1] + match[2] + match[3])
	return strings.Replace(text, match[0], " ", 1), quantity
}

// unnamedLines takes each line for a drive where each is a whole request, as in a text file of them.
func unnamedLines(text string) (pieces []Piece, shared string) {
	lines, candidates := strings.Split(text, "\n"), 0
	for _, line := range lines {
		if figures(line) > 1 {
			candidates++
		}
	}
	if candidates < 2 {
		return nil, text
	}
	whole, others, doubtful := 0, 0, 0
	for _, line := range document.Mail(text) {
		var g gist
		if figures(line.Text) > 0 && len(pieces) <= MaxDrives {
			g = gistOf(line.Text)
		}
		if !g.load {
			shared += line.Text + "\n"
			continue
		}
		if line.Layer != document.Newest || g.corrects || !isBareDuty(line.Text) {
			if doubtful++; 10*doubtful > candidates {
				return nil, text
			}
		}
		if g.speed && (g.temperature || g.shaft) {
			whole++
		} else if !g.speed {
			others++
		}
		piece := Piece{}
		piece.Text, piece.Quantity = withoutQuantity(line.Text)
		pieces = append(pieces, piece)
	}
	if (whole < 2 || 2*whole <= len(pieces)) && (len(pieces) < 3 || others > 0) {
		return nil, text
	}
	return pieces, shared
}

// isBareDuty is false for a line of a nameplate, and for one that says which version of a drive it is about.
func isBareDuty(line string) bool {
	message := scanned(line)
	if name, _, labelled := strings.Cut(line, ":"); labelled && !hasDigit(name) && !scanned(name).Seen.HasAny(inputs.Nouns) {
		return false
	}
	const mostStrangers = 3
	opening := message.At(0)
	return strings.TrimLeft(line, `"“«'`) == line && !opening.Is(aspectRoles) && !opening.Concepts.HasAny(inputs.OfGearbox|inputs.Ends|inputs.OfPeak|inputs.OfMost) && !words().Aspect.inText(message.Typed(0)) &&
		message.Strangers <= mostStrangers && !prose().supply.MatchString(line)
}
