package support

import (
	"slices"
	"strings"

	"couplingbot/conversations/messages"
)

// cue is some phrases that must all be in one sentence. topics/README.md gives its notation.
type cue struct {
	phrases      []phrase
	weak, inName bool
	language     messages.Language
	topic        *Topic
}

// phrase has, for each word in a row, the spellings that it may take.
type phrase [][]string

// cues are those of a role, a name or all the topics, in both languages. They are filed by the
// first two bytes of their first word, so that a word is held against a few of them only.
type cues map[string][]*cue

func (cs cues) from(w words, start int) []*cue {
	if it := w.at(start); !it.isNumber {
		return cs[keyOf(it.text)]
	}
	return cs[anyNumber]
}

const anyNumber = "#"

func keyOf(spelling string) string {
	if spelling != "" && classOf(rune(spelling[0])) == digit {
		return anyNumber
	}
	return spelling[:min(2, len(spelling))]
}

// add files the cues of a topic, or with nil those of a role or a name.
func (cs cues) add(lists Text, topic *Topic) cues {
	for _, language := range []messages.Language{messages.English, messages.French} {
		for text := range strings.SplitSeq(lists.In(language), ",") {
			c := &cue{language: language, topic: topic}
			text, c.weak = strings.CutPrefix(strings.TrimSpace(text), "~")
			if text, c.inName = strings.CutPrefix(text, "="); text == "" {
				continue
			}
			for part := range strings.SplitSeq(text, "+") {
				var p phrase
				for spellings := range strings.FieldsSeq(part) {
					p = append(p, strings.Split(spellings, "|"))
				}
				c.phrases = append(c.phrases, p)
			}
			for _, spelling := range c.phrases[0][0] {
				if key := keyOf(spelling); !slices.Contains(cs[key], c) {
					cs[key] = append(cs[key], c)
				}
			}
		}
	}
	return cs
}

func (w *word) is(spelling string) bool {
	const shortestWithPlural = 3
	switch last := len(spelling) - 1; {
	case spelling == anyNumber:
		return w.isNumber && !w.otherLength
	case w.text == "" || w.text[0] != spelling[0]:
		return false
	case spelling[last] == '*':
		return strings.HasPrefix(w.text, spelling[:last])
	}
	rest, found := strings.CutPrefix(w.text, spelling)
	return found && (rest == "" || rest == "s" && len(spelling) >= shortestWithPlural)
}

func (p phrase) startsAt(w words, start int) bool {
	if start < 0 || start+len(p) > len(w) {
		return false
	}
	for i, spellings := range p {
		if next := &w[start+i]; i > 0 && next.opens || !slices.ContainsFunc(spellings, next.is) {
			return false
		}
	}
	return true
}

// match returns the places of the cue's words, if its first phrase is at start.
func (c *cue) match(w words, start int) []int {
	if !c.phrases[0].startsAt(w, start) {
		return nil
	}
	places := c.phrases[0].places(start)
	for _, p := range c.phrases[1:] {
		at := p.nearest(w, start, places)
		if at < 0 {
			return nil
		}
		places = append(places, p.places(at)...)
	}
	return places
}

// nearest finds the phrase in the sentence of the word at from, or returns -1.
func (p phrase) nearest(w words, from int, taken []int) int {
	const reach = 14
	for distance := 1; distance <= reach; distance++ {
		for _, at := range [2]int{from + distance, from - distance} {
			if p.startsAt(w, at) && w[at].sentence == w[from].sentence && !slices.Contains(taken, at) {
				return at
			}
		}
	}
	return -1
}

func (p phrase) places(start int) []int {
	places := make([]int, len(p))
	for i := range places {
		places[i] = start + i
	}
	return places
}

// lengthAt returns how many words the longest of the cues takes from start, or zero.
func (cs cues) lengthAt(w words, start int) int {
	longest := 0
	for _, c := range cs.from(w, start) {
		if c.match(w, start) != nil {
			longest = max(longest, len(c.phrases[0]))
		}
	}
	return longest
}

func (cs cues) at(w words, start int) bool { return cs.lengthAt(w, start) > 0 }

// endAt reports whether a cue of one or two words ends with the word at last.
func (cs cues) endAt(w words, last int) bool {
	return cs.lengthAt(w, last) == 1 || cs.lengthAt(w, last-1) == 2
}

// in reports whether a cue is among the words that name no part, and marks its words as known.
func (cs cues) in(w words) (found bool) {
	for start := range w {
		for _, c := range cs.from(w, start) {
			if places := c.match(w, start); places != nil && !w[start].naming {
				found = true
				w.know(places)
			}
		}
	}
	return found
}

func (w words) know(places []int) {
	for _, at := range places {
		w[at].known = true
	}
}
