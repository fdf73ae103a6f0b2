package split

import (
	"slices"
	"strings"
	"unicode"
)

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
	places         map[string]int
	longest, count int
}

// severalDrives is the place of a short form that fits more than one drive.
const severalDrives = -1

// otherDrives is the place of "the others".
const otherDrives = -2

// mostNicknamed is the longest list in which "the pump" may stand for "Feed pump".
const mostNicknamed = 30

func namesMachine(word string) bool { return !words().Drive.has(word) && isDriveNoun(word) }

// NamesOf indexes the names of a list.
func NamesOf(names []string) Names {
	n := Names{places: map[string]int{}, longest: 2, count: len(names)}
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
		if last := len(keys[i]) - 1; last > 0 && len(names) <= mostNicknamed && namesMachine(keys[i][last]) {
			forms = append(forms, keys[i][last])
		}
		// French has the machine first: "Pompe centrifuge".
		if len(keys[i]) > 1 && len(names) <= mostNicknamed && namesMachine(keys[i][0]) && !slices.ContainsFunc(strings.Fields(name), tag().MatchString) {
			forms = append(forms, keys[i][0])
		}
		for _, form := range forms {
			if place, taken := n.places[form]; taken && place != i {
				n.places[form] = severalDrives
			} else {
				n.places[form] = i
			}
		}
	}
	for form, place := range map[string]int{
		"first one": 0, "first drive": 0, "second one": 1, "second drive": 1, "third one": 2, "third drive": 2, "last one": n.count - 1, "last drive": n.count - 1,
		"the former": 0, "the latter": n.count - 1, "first row": 0, "last row": n.count - 1, "first item": 0, "last item": n.count - 1,
		"le premier": 0, "le deuxieme": 1, "le dernier": n.count - 1, "the others": otherDrives, "the rest": otherDrives, "les autres": otherDrives,
	} {
		if n.count > 1 && place < n.count {
			n.places[form] = place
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
	// labels is true of a machine with no colon after it, which may also say whose a figure is: "the pump shaft".
	labels bool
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
		m := mention{drives: []int{place}, start: all[first].start, end: all[last].end}
		m.labels = !strings.HasPrefix(strings.TrimLeft(text[m.end:], "*_ "), ":") && namesMachine(all[last].word)
		if k := len(found) - 1; k >= 0 && m.labels && slices.Contains(found[k].drives, place) {
			continue // "Pump: motor shaft 38, pump shaft 32"
		}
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
	return n.withOthers(found)
}

// withOthers makes "the others" the drives that the text does not name. Where it names none, they are no drive.
func (n Names) withOthers(found []mention) []mention {
	var named []int
	for _, m := range found {
		named = append(named, m.drives...)
	}
	for i, m := range found {
		if slices.Contains(m.drives, otherDrives) {
			found[i].drives = nil
			if len(named) > 1 && len(m.drives) == 1 {
				found[i].drives = n.allBut(named)
			}
		}
	}
	return found
}

func (n Names) allBut(places []int) (others []int) {
	for i := range n.count {
		if !slices.Contains(places, i) {
			others = append(others, i)
		}
	}
	return others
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
		return (typed == strings.ToUpper(typed) || i == 0 && isAxis(typed) || i == 1 && words().Remove[all[0].word]) && !isChoice && !isWord
	}
	return true
}
