package split

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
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
	parts := slices.DeleteFunc(wordsOf(prose().unwanted.ReplaceAllString(a.Text, "cancel")), words().Filler.has)
	return len(parts) == 1 && (words().Cancelled.has(parts[0]) || words().Remove.has(parts[0])) && !strings.Contains(a.Text, "?")
}

// Quantity takes "qty 2" out of the words.
func (a Addressed) Quantity() (text string, quantity int) { return withoutQuantity(a.Text) }

func startsWithDigit(text string) bool { return text != "" && unicode.IsDigit(rune(text[0])) }

// Address cuts a message by the drives that it names. It reports false where it cannot tell which words are about which.
func (n Names) Address(text string) (parts []Addressed, certain bool) {
	if part, plain := n.allExcept(text); plain {
		return []Addressed{part}, true
	}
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

// allExcept reads "all except Z: 70 C" and "70 C for all but Z".
func (n Names) allExcept(text string) (Addressed, bool) {
	found := n.mentions(text)
	if len(found) != 1 || len(found[0].drives) == 0 {
		return Addressed{}, false
	}
	before, after := tokens(text[:found[0].start]), text[found[0].end:]
	k := len(before) - 2
	if k < 0 || !words().All[before[k].word] || !words().Except[before[k+1].word] {
		return Addressed{}, false
	}
	part := Addressed{Drives: n.allBut(found[0].drives), Text: strings.Trim(text[:before[k].start]+after, " :.")}
	return part, len(part.Drives) > 0 && (k == 0 && strings.HasPrefix(after, ":") || k > 0 && len(wordsOf(after)) == 0)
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
	// The motor of "Z motor" is Z's.
	return len(found) > 0 && found[0].start == 0 && (found[0].end == len(name) || words().Motor.has(name[min(len(name), found[0].end):]))
}

func (n Names) byKnownNames(text string) (parts []Addressed, certain bool) {
	if len(n.mentions(text)) > 1 {
		// The words are cut by where their figures stand, so "two of X" needs one.
		text = prose().spelledOf.ReplaceAllStringFunc(text, func(count string) string { return strconv.Itoa(countOf(wordsOf(count)[0])) + " of " })
	}
	found := n.mentions(text)
	trim := func(words string) string { return strings.Trim(words, " *_:=,;\n") }
	if words().Respectively.inText(text) && figures(text) > 1 || slices.ContainsFunc(found, func(m mention) bool { return len(m.drives) == 0 }) {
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
	if endsOn(before, words().Save) && !twoClauses {
		return nil, false
	}
	for i, m := range found {
		if !strings.HasPrefix(text[m.end:], ":") && (endsOn(text[:m.start], words().Like) || endsOn(text[:m.start], words().Except) && (i > 0 || !twoClauses) && (i == 0 || !hasDigit(text[m.end:]))) {
			return nil, false
		}
	}
	switch {
	case len(found) == 1 && found[0].labels && len(found[0].drives) == 1 && !twoClauses && hasDigit(text):
		// Alone, "la pompe est à 75 °C" may be about what it pumps. Here the pump is a drive's name.
		if bare := trim(before + after); !gistOf(text).temperature && gistOf(bare).temperature {
			text = bare
		}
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

// SaysEach reports whether a text has a word such as "each".
func SaysEach(text string) bool { return words().Each.inText(text) }

// Counts reports whether a text says how many of something there are.
func Counts(text string) bool {
	return prose().quantity.MatchString(text) || prose().count.MatchString(text)
}
