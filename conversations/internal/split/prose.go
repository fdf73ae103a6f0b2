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
)

type prosePatterns struct{ opening, inline, bullet, heading, group, joiner, axis, numbered, running, sentenceEnd, quantity, ordinal, weNeed, spelledOf, leadingCount, count, unwanted, several, supply, emoji, ratio, minutes *regexp.Regexp }

// spelled are the counts that are read as words, from one to ten in each language.
const spelled = "one|two|three|four|five|six|seven|eight|nine|ten|un|deux|trois|quatre|cinq|six|sept|huit|neuf|dix"

var prose = sync.OnceValue(func() prosePatterns {
	return prosePatterns{
		// Where a name may begin, what may stand before it, and the three ways in which it ends.
		opening:  regexp.MustCompile(`\n|[.;,!?:|] +|;| (?:and|et|und|/) `),
		inline:   regexp.MustCompile(` \(?\d\d?\) `),
		bullet:   regexp.MustCompile(`^(?:<@\w+>|&gt;|[\s>*_•·–-])*(?:\(?(\d{1,4}|[a-h])[.)] +)?[*_]*(?i:(?:and|also|add|plus|ajoute|ajouter|ajoutez|for|on|the|pour|et|le|la|für|die|der) +|l['’])*`),
		heading:  regexp.MustCompile(`^([\pL\d#][\pL\d #°'’./&-]{0,40}?)[*_]*(?: *\([^()\n]{1,30}\))?[*_]*(?: ?:[*_]*(?:\s|$|\d\S* ?\pL)| [-–—] | *(?:\n|$))`),
		running:  regexp.MustCompile(`^([A-Z]\d?[ -]\pL{3,}|\pL{3,}\.? (?:[Nn][or°]\.? ?)?#?(?:[A-Z]|\d{1,2}|[A-Z]{1,3}-?\d{1,4}))(?:,? +\D|,? +\d+[.,]?\d* ?\pL)`),
		group:    regexp.MustCompile(`^(?:(\pL{3,}) )?((?:[A-Z]\d?|\d{1,3})(?:(?:, ?| (?:and|et|und|e|y|&|&amp;|\+) |/)(?:\pL{3,} )?(?:[A-Z]\d?|\d{1,3}))+)(?:[ -](\pL{3,}))?[*_]* ?:`),
		joiner:   regexp.MustCompile(`, ?| (?:and|et|und|e|y|&|&amp;|\+) |/`),
		axis:     regexp.MustCompile(`^[XYZ](?: ?= ?| )\d`),
		numbered: regexp.MustCompile(`^\d+$`),

		sentenceEnd: regexp.MustCompile(`\n|[.!?] +|; *`),
		emoji:       regexp.MustCompile(`^ +:[a-z][a-z\d_+-]*:`),
		ratio:       regexp.MustCompile(`^1:\d+(?:[.,]\d+)?[,;.)] `),
		minutes:     regexp.MustCompile(`^[0-5]\d(?:\n|$|[,.)\]] )`),
		supply:      regexp.MustCompile(`\d ?(?:Hz|V)\b`),
		quantity: regexp.MustCompile(`(?i)\b(?:qty|quantity|quantité|qté|anzahl|menge|cantidad)\.? ?[:=]? ?(\d{1,4})\b|\b(\d{1,4}) ?(?:off|pcs|pieces|pièces|stück|stk|pezzi)\b|^\([x×] ?(\d{1,4})\):?` +
			`|\b(\d{1,4}|` + spelled + `) ?(?:x )?(?:of each|de chaque|each[.!]?\s*$|of\s*$)|(?:, |\()[x×] ?(\d{1,3})\)?[.\s]*$`),
		ordinal:      regexp.MustCompile(`(?i)\bthe (?:first|second|third|fourth|last|other) (?:is|has|runs|two|three)\b`),
		weNeed:       regexp.MustCompile(`(?i)\b(?:we|I|nous|please)\b`),
		spelledOf:    regexp.MustCompile(`(?i)\b(?:` + strings.TrimPrefix(spelled, "one|") + `) of `),
		leadingCount: regexp.MustCompile(`^\s*(\d{1,3}) ?[x×] +(\pL{3})`),
		count:        regexp.MustCompile(`(?i)\b(?:\d{1,4}|` + spelled + `) (?:(?:identical|complete|such) \pL+|sets|units|machines|needed|kits|copies|jeux|exemplaires|of (?:every|these|those|them))\b|\b(?:of each|de chaque)(?:[.,!]|\s*$| please)|\b(?:double|triple) the (?:order|quantit)`),
		unwanted:     regexp.MustCompile(`(?i)\b(?:no longer|not|don['’]t) (?:need|requir|want)(?:ed|e)?\b|\bplus besoin\b`),
		several:      regexp.MustCompile(`(?i)\b(?:and also an?|another (?:one )?for|a second one|one more for|une? autre pour|respective(?:ly|ment)|X/Y|X/Z)\b`),
	}
})

var plainSpacing = strings.NewReplacer("\u00a0", " ", "\u202f:", " :", "：", ": ")

// Prose finds the drives that a text names, and returns the rest of it, which they share. It finds none in a text about one drive.
// It stops soon after MaxDrives.
func Prose(text string) (pieces []Piece, shared string) {
	if figures(text) > 1 {
		if pieces, shared = namedDrives(plainSpacing.Replace(text)); len(pieces) > 0 {
			return pieces, shared
		}
	}
	return nil, text
}

func namedDrives(text string) (pieces []Piece, shared string) {
	labels := drivesAmong(text, withoutEchoes(labelsIn(text)))
	if named(labels) < 2 || len(labels) > 1 && !inOneMail(text, labels) {
		return unnamedLines(text)
	}
	shared = text[:labels[0].start]
	quotedFrom := quoteStart(text)
	var first layout
	var list []string
	for _, l := range labels {
		for _, name := range append([]string{l.name}, l.others...) {
			if !slices.Contains(list, name) {
				list = append(list, name)
			}
		}
	}
	names := NamesOf(list)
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
		own, strays := names.withoutStrays(own, l.name, slices.Index(list, l.name), i == len(labels)-1)
		shared += "\n" + strays + rest
		piece := Piece{Quoted: l.start >= quotedFrom}
		piece.Text, piece.Quantity = withoutQuantity(own)
		// A second entry that gives no value, as "Z: qty 2" or "Z: not needed", is a sentence about the first.
		isFirst := func(other label) bool {
			return other.load && other.start != l.start && strings.EqualFold(other.name, l.name)
		}
		if !piece.Quoted && !l.load && len(l.others) == 0 && slices.ContainsFunc(labels, isFirst) && !gives(piece.Text) {
			shared = strings.TrimSuffix(shared, strays+rest) + l.name + ": " + own + "\n" + strays + rest
			continue
		}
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
	if i >= 0 && piece.Quantity > 0 && (!piece.Quoted || pieces[i].Quantity == 0) {
		pieces[i].count(piece.Quantity, piece.Name+": qty "+strconv.Itoa(piece.Quantity), document.Quoted)
	}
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
	all := tokens(text)
	changes := slices.IndexFunc(all, func(t token) bool { return words().Except[t.word] })
	// "Same speed" takes one value, and is left to be asked for.
	switch found := NamesOf(names).mentions(text); {
	case len(found) > 0 && len(found[0].drives) == 1 && !scanned(text[:found[0].start]).Seen.HasAny(inputs.Nouns|inputs.Sides):
		return Above(text[found[0].end:], earlier[found[0].drives[0]].Text)
	case len(found) == 0 && changes > 0 && changes <= 3 && !hasDigit(text[:all[changes].start]) && !scanned(text[:all[changes].start]).Seen.HasAny(inputs.Nouns|inputs.Sides):
		return Above(text[all[changes].end:], earlier[len(earlier)-1].Text)
	case len(found) == 0 && len(opening) <= 3 && !hasDigit(text) && !scanned(text).Seen.HasAny(inputs.Nouns|inputs.Sides):
		return earlier[len(earlier)-1].Text
	}
	return text
}

func withoutQuantity(text string) (string, int) {
	if match := prose().leadingCount.FindStringSubmatchIndex(text); match != nil {
		quantity, _ := strconv.Atoi(text[match[2]:match[3]])
		return text[match[4]:], quantity
	}
	match := prose().quantity.FindStringSubmatch(text)
	if match == nil {
		return text, 0
	}
	// The figure of "shafts 19 each" and "2.4 of" is no count.
	before, _, _ := strings.Cut(text, match[0])
	if match[4] != "" && before != "" && (!strings.HasSuffix(before, " ") || !strings.Contains(fold(match[0]), "of each") && scanned(before[strings.LastIndexAny(before, ",;.")+1:]).Seen.HasAny(inputs.Nouns)) {
		return text, 0
	}
	return strings.Replace(text, match[0], " ", 1), countOf(strings.Join(match[1:], ""))
}

// countOf reads digits, or one of the spelled counts.
func countOf(word string) int {
	if count, err := strconv.Atoi(word); err == nil {
		return count
	}
	return slices.Index(strings.Split(spelled, "|"), fold(word))%10 + 1
}

// withoutEchoes drops the labels that only speak again of a drive with an entry, as "the Z motor shaft is" does.
func withoutEchoes(labels []label) []label {
	var entries []string
	for _, l := range labels {
		if l.entry && l.kind >= tagName {
			entries = append(entries, l.name)
		}
	}
	if len(entries) < 2 {
		return labels
	}
	names := NamesOf(entries)
	return slices.DeleteFunc(labels, func(l label) bool {
		return !l.entry && !l.bare && l.kind == fullName && len(l.others) == 0 && names.isWhole(l.name)
	})
}
