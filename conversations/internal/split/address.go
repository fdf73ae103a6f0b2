package split

import (
	"slices"
	"strings"
	"unicode"

	"couplingbot/conversations/internal/document"
)

// Addressed is some words, and the drives that they are about.
type Addressed struct {
	// Drives are places in the list of names. With none and All false, the words name no drive.
	Drives []int
	All    bool
	// New is a name that the list lacks.
	New  string
	Text string
}

// Removes reports whether the words only ask to take the drives off the list.
func (a Addressed) Removes() bool {
	parts := wordsOf(a.Text)
	return len(parts) > 0 && len(parts) < 4 && words().Remove.has(parts[0]) && !slices.ContainsFunc(parts[1:], func(word string) bool {
		return !slices.Contains([]string{"the", "it", "please", "l", "le", "la"}, fold(word))
	})
}

// Quantity takes "qty 2" out of the words.
func (a Addressed) Quantity() (text string, quantity int) { return withoutQuantity(a.Text) }

// token is a word and its bytes in a text.
type token struct {
	word       string
	start, end int
}

func tokens(text string) (all []token) {
	at := 0
	for _, word := range wordsOf(text) {
		at += strings.Index(text[at:], word)
		all = append(all, token{fold(word), at, at + len(word)})
		at += len(word)
	}
	return all
}

// Names finds drives by what they are called.
type Names struct {
	// places holds each name, and each short form that only one drive has: "X" and "axis X" for "X axis".
	places  map[string]int
	longest int
}

const severalDrives = -1

// NamesOf indexes the names of a list.
func NamesOf(names []string) Names {
	n := Names{places: map[string]int{}}
	keys := make([][]string, len(names))
	for i, name := range names {
		for _, t := range tokens(name) {
			keys[i] = append(keys[i], t.word)
		}
		n.longest = max(n.longest, len(keys[i]))
		short := slices.DeleteFunc(slices.Clone(keys[i]), func(word string) bool { return words().Drive[word] })
		forms := []string{strings.Join(short, " "), strings.Join(keys[i], "")}
		if parts := strings.Fields(name); len(parts) > 1 && tag().MatchString(parts[len(parts)-1]) {
			forms = append(forms, fold(strings.Join(wordsOf(parts[len(parts)-1]), " ")))
		}
		for _, form := range forms {
			if place, taken := n.places[form]; taken && place != i {
				n.places[form] = severalDrives
			} else {
				n.places[form] = i
			}
		}
	}
	for i, key := range keys {
		n.places[strings.Join(key, " ")] = i
	}
	delete(n.places, "")
	return n
}

// Place returns the place of the drive of a name.
func (n Names) Place(name string) (int, bool) {
	found := n.mentions(name + ":")
	if len(found) != 1 || found[0].start > 0 || found[0].end < len(name) || len(found[0].drives) != 1 {
		return 0, false
	}
	return found[0].drives[0], true
}

// mention is one name in a text, or several with only "and" or commas between them.
type mention struct {
	drives     []int
	start, end int
}

func (n Names) mentions(text string) (found []mention) {
	all := tokens(text)
	for i := 0; i < len(all); i++ {
		place, length := n.nameAt(all[i:])
		if length == 0 {
			continue
		}
		first, last := i, i+length-1
		// "Axis Z" and "Z axis" are "Z", but the motor of "Z motor shaft" is a label.
		isNoun := func(at int) bool {
			return at >= 0 && at < len(all) && words().Drive[all[at].word] && !strings.HasPrefix(all[at].word, "mot")
		}
		if isNoun(first-1) && strings.Trim(text[all[first-1].end:all[first].start], " #.-") == "" && (len(found) == 0 || found[len(found)-1].end <= all[first-1].start) {
			first--
		} else if isNoun(last+1) && all[last+1].start == all[last].end+1 {
			last++
		}
		m := mention{[]int{place}, all[first].start, all[last].end}
		if last == first && !standsOut(text, all, i) || last > first && first < i && !hasLetter(all[i].word) && countsSomething(text[m.start:], text[m.start:m.end]) && !strings.HasPrefix(text[m.end:], ":") {
			continue
		}
		if strings.HasPrefix(text[m.end:], ")") && strings.Contains(text[m.start:m.end], "(") {
			m.end++
		}
		if k := len(found) - 1; k >= 0 && joins(text[found[k].end:m.start]) {
			found[k].drives, found[k].end = append(found[k].drives, place), m.end
		} else {
			found = append(found, m)
		}
		i = last
	}
	return found
}

func joins(between string) bool {
	between = strings.Trim(strings.ReplaceAll(between, "&amp;", "&"), " ,&/+")
	return between == "" || words().And.has(strings.TrimSuffix(between, " the"))
}

func (n Names) nameAt(all []token) (place, length int) {
	key := ""
	for i, t := range all[:min(len(all), n.longest)] {
		key = strings.TrimSpace(key + " " + t.word)
		if found, known := n.places[key]; known && found != severalDrives {
			place, length = found, i+1
		}
	}
	return place, length
}

// standsOut tells a name of one word from the same word as a figure, a unit, a hub or a label: "3", "40 C", "A hubs", "pump shaft".
func standsOut(text string, all []token, i int) bool {
	t := all[i]
	typed, before, after := text[t.start:t.end], strings.TrimRight(text[:t.start], " *_°"), strings.TrimLeft(text[t.end:], " *_")
	afterFigure := before != "" && unicode.IsDigit(rune(before[len(before)-1]))
	head, _, colon := strings.Cut(after, ":")
	inList := colon && len(head) < 40 && !slices.ContainsFunc(wordsOf(head), func(word string) bool { return !tag().MatchString(word) && !words().And.has(word) })
	switch {
	case !hasLetter(typed):
		// "ratio 5:1" and "shaft 2: 20 mm" name no drive.
		opens := strings.Trim(before[strings.LastIndexAny(before, "\n;,.>")+1:], "# 0123456789") == "" || i > 0 && words().And[all[i-1].word] || i == 1 && words().Remove[all[0].word]
		return opens && (inList && !hasLetter(strings.NewReplacer("and", "", "et", "").Replace(head)) && !strings.HasPrefix(after, ".") && !startsWithDigit(after[len(head)+1:]) || strings.HasSuffix(before, "#") || i == 1 && len(all) == 2)
	case afterFigure && unitOf(typed) != nil:
		return false
	case inList || len(all) == 1:
		return true
	case len(typed) == 1:
		next := scanned(typed + " " + cellAt(wordsOf(after), 0))
		isChoice := len(next.At(0).Choices) > 0 || len(scanned(cellAt(wordsOf(before), len(wordsOf(before))-1)+" "+typed).At(0).Choices) > 0
		isWord := (typed == "A" || typed == "I") && after != "" && unicode.IsLower(rune(after[0])) && !next.At(1).Labels() && !slices.Contains([]string{"is", "has", "and", "runs", "at"}, next.Typed(1))
		return (typed == strings.ToUpper(typed) || i == 0 && strings.Contains("xyz", typed) || i == 1 && words().Remove[all[0].word]) && !isChoice && !isWord
	}
	return true
}

func startsWithDigit(text string) bool { return text != "" && unicode.IsDigit(rune(text[0])) }

// Address cuts a message by the drives that it names. It reports false where it cannot tell which words are about which.
func (n Names) Address(text string) (parts []Addressed, certain bool) {
	for _, clause := range n.byNewNames(text) {
		if clause.New != "" {
			parts = append(parts, clause)
			continue
		}
		found, certain := n.byKnownNames(clause.Text)
		if !certain {
			return nil, false
		}
		parts = append(parts, found...)
	}
	return parts, true
}

// byNewNames cuts a text where a name that the list lacks opens a part of it.
func (n Names) byNewNames(text string) (clauses []Addressed) {
	from, name := 0, ""
	cut := func(end int) {
		if strings.TrimSpace(text[from:end]) != "" {
			clauses = append(clauses, Addressed{New: name, Text: strings.TrimLeft(text[from:end], "*_:,–- ")})
		}
	}
	labels := labelsIn(text)
	for i, l := range labels {
		known := len(n.mentions(l.name+":")) > 0 && (l.kind != fullName || n.isWhole(l.name)) || words().All.inText(l.name)
		switch body := bodyOf(text, labels, i); {
		case known && name != "":
			cut(l.start)
			from, name = l.start, ""
		case !known && hasDigit(body) && (l.kind >= machineName || strings.HasPrefix(body, ":") && i == 0):
			cut(l.start)
			from, name = l.body, l.name
		}
	}
	cut(len(text))
	return clauses
}

// isWhole is false for "Pump 3" where the list has a "Pump", or a "Fan 3".
func (n Names) isWhole(name string) bool {
	found := n.mentions(name + ":")
	return len(found) > 0 && found[0].start == 0 && found[0].end == len(name)
}

func (n Names) byKnownNames(text string) (parts []Addressed, certain bool) {
	found := n.mentions(text)
	trim := func(words string) string { return strings.Trim(words, " *_:=,;\n") }
	if words().Respectively.inText(text) && figures(text) > 1 {
		return nil, false
	}
	if len(found) == 0 {
		all := saysAll(text)
		if first, rest, _ := strings.Cut(strings.TrimSpace(text), ":"); all && words().All.inText(first) && !hasDigit(first) && rest != "" {
			text = rest
		}
		return []Addressed{{All: all, Text: text}}, true
	}
	before, after := text[:found[0].start], text[found[len(found)-1].end:]
	// "30 C, but Z is at 60 C" has two clauses. "60 C for all but Z" and "X like Z" take more than cutting.
	twoClauses := hasDigit(before) && hasDigit(after) &&
		(endsOn(before, words().Except) || !hasDigit(before[strings.LastIndexAny(before, ",;\n")+1:]) || strings.HasPrefix(text[found[0].end:], ":"))
	for i, m := range found {
		if !strings.HasPrefix(text[m.end:], ":") && (endsOn(text[:m.start], words().Like) || endsOn(text[:m.start], words().Except) && (i > 0 || !twoClauses) && (i == 0 || !hasDigit(text[m.end:]))) {
			return nil, false
		}
	}
	switch {
	case len(found) == 1 && (!hasDigit(before) || !hasDigit(after)):
		return []Addressed{{Drives: found[0].drives, Text: trim(trim(before) + " " + trim(after))}}, true
	case hasDigit(before) && !hasDigit(after):
		from := 0
		for _, m := range found {
			parts, from = append(parts, Addressed{Drives: m.drives, Text: trim(text[from:m.start])}), m.end
		}
		return parts, true
	case hasDigit(before) && !twoClauses:
		return nil, false
	case hasDigit(before):
		parts, _ = n.byKnownNames(before)
	}
	for i, m := range found {
		end := len(text)
		if i+1 < len(found) {
			end = found[i+1].start
		}
		own, rest := ownWords(text[m.end:end], nil)
		if parts = append(parts, Addressed{Drives: m.drives, Text: trim(own)}); hasDigit(rest) {
			more, _ := n.byKnownNames(rest)
			parts = append(parts, more...)
		}
	}
	return parts, true
}

// endsOn reports whether one of a text's last two words is in a set.
func endsOn(text string, set wordSet) bool {
	all := wordsOf(text)
	return slices.ContainsFunc(all[max(0, len(all)-2):], set.has)
}

// Deal gives each sentence of the shared text that names a drive to that drive, and returns the others.
func Deal(shared string, pieces []*Piece) string {
	var rest strings.Builder
	var list []string
	for _, piece := range pieces {
		list = append(list, piece.Name)
	}
	names := NamesOf(list)
	for _, line := range document.Mail(shared) {
		for _, sentence := range sentences(line.Text) {
			parts, certain := names.byKnownNames(sentence)
			if !certain && gistOf(sentence).figures {
				// Whoever it is about, it must neither pass for true of all nor be lost.
				for _, piece := range pieces {
					piece.Unreadable = append(piece.Unreadable, Cell{Sentence, oneLine(sentence)})
				}
			}
			for _, part := range parts {
				if len(part.Drives) == 0 {
					rest.WriteString(part.Text)
				}
				for _, i := range part.Drives {
					pieces[i].take(part.Text, line.Layer != document.Quoted)
				}
			}
		}
		rest.WriteString("\n")
	}
	return rest.String()
}

func (p *Piece) take(text string, newest bool) {
	switch {
	case newest && (p.Quoted || p.Row != nil):
		p.Later += text + "\n"
	case newest:
		p.Text += "\n" + text
	default:
		p.Text = Above(p.Text, text)
	}
}
