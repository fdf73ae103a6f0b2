package split

import (
	"slices"
	"strings"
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
	// entry is true where a colon follows the name.
	entry bool
	// copies is true where the words open with "same" or "as".
	copies bool
	gist
}

// labelsIn returns all that could be a drive's name.
func labelsIn(text string) (labels []label) {
	const reach, mostLabels = 120, 12 * MaxDrives
	p, starts := prose(), []int{0}
	for _, match := range p.opening.FindAllStringIndex(text, -1) {
		starts = append(starts, match[1])
	}
	for _, match := range p.inline.FindAllStringIndex(text, -1) {
		// The bracket after "(shaft 42" closes, and numbers nothing.
		before := text[max(0, match[0]-reach) : match[0]+1]
		if text[match[0]+1] == '(' || strings.LastIndexByte(before, '(') <= strings.LastIndexByte(before, ')') {
			starts = append(starts, match[0]+1)
		}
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
			l.entry = strings.HasPrefix(strings.TrimLeft(text[l.body:], "*_ "), ":") && !p.emoji.MatchString(text[l.body:])
			labels = append(labels, l)
		}
	}
	return labels
}

func labelAt(text string, opensLine bool) label {
	p := prose()
	bullet := p.bullet.FindStringSubmatch(text)
	rest := text[len(bullet[0]):]
	colon := strings.Contains(rest, ":")
	if !colon && !opensLine && bullet[1] == "" && !p.running.MatchString(rest) && !p.axis.MatchString(rest) {
		return label{}
	}
	if match := p.group.FindStringSubmatch(rest); colon && match != nil && !p.minutes.MatchString(rest[len(match[0]):]) {
		if names := groupOf(match[1], match[2], match[3]); names != nil {
			return label{name: names[0], others: names[1:], kind: kindOfName(names[0]), body: len(bullet[0]) + len(match[0]) - 1}
		}
	}
	if match := p.heading.FindStringSubmatchIndex(rest); match != nil {
		name := strings.TrimSpace(rest[:match[3]])
		// With no colon, words are a name only as a line of their own, or before a dash at its start.
		colon = strings.Contains(rest[match[3]:match[1]], ":")
		if colon && !p.ratio.MatchString(rest[match[3]-1:]) || !colon && opensLine && !strings.HasSuffix(name, ".") && !p.numbered.MatchString(name) {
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
	if strings.HasPrefix(name, "A ") && !words().Drive.has(name[2:]) || strings.HasPrefix(name, "I ") || strings.HasSuffix(name, " I") {
		return true
	}
	number := name[strings.LastIndexByte(name, ' ')+1:]
	if hasLetter(number) {
		return false
	}
	if len(number) > 1 && !strings.HasPrefix(number, "#") {
		return true // more likely a shaft's size
	}
	const reach = 16
	for _, it := range scanned(text[:min(len(text), len(name)+reach)]).Items {
		if it.Quantity != nil && it.Start < len(name) && (it.Quantity.Unit != nil || it.End > len(name)) {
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
