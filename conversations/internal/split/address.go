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
	case len(found) == 1 && found[0].labels && len(found[0].drives) == 1 && !twoClauses && hasDigit(text):
		return []Addressed{{Drives: found[0].drives, Text: trim(text)}}, true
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
		if m.labels && len(m.drives) == 1 {
			m.end = m.start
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
