package support

import (
	"cmp"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/messages"
)

// hit is a cue that was found.
type hit struct {
	topic  *Topic
	weak   bool
	places []int
}

// readTopics returns the topics in the order in which to answer them, and whether only weak cues raised them.
func readTopics(w words, parts []catalog.Part, boresMM []float64) (raised []*Topic, vague bool) {
	const mostTopics = 3
	hits := findHits(w, parts)
	// A shaft beside another topic says at which bore.
	if len(boresMM) > 0 && slices.ContainsFunc(hits, func(h hit) bool { return h.topic.ID != Bores }) {
		hits = slices.DeleteFunc(hits, func(h hit) bool { return h.weak && h.topic.ID == Bores })
	}
	vague = !slices.ContainsFunc(hits, func(h hit) bool { return !h.weak })
	kept := slices.DeleteFunc(slices.Clone(hits), func(h hit) bool { return h.givesWay(w, hits, vague) })
	place := func(h hit) int {
		if h.describesPart(w) {
			return len(w) + slices.Max(h.places)
		}
		return slices.Max(h.places)
	}
	slices.SortStableFunc(kept, func(a, b hit) int { return cmp.Compare(place(a), place(b)) })
	for _, h := range kept {
		if !slices.Contains(raised, h.topic) && len(raised) < mostTopics {
			raised = append(raised, h.topic)
			w[h.places[0]].cued = true
		}
	}
	return raised, vague && len(raised) > 0
}

// givesWay reports whether another cue says better what is asked. vague is true when all the cues are weak.
func (h hit) givesWay(w words, hits []hit, vague bool) bool {
	// "Which is best for cold?" is about the cold, and "does it take offset, and how much?" about no price.
	general := func(h hit) bool { return h.topic.ID == Purpose || h.topic.ID == Equivalent || h.topic.ID == Price }
	if h.weak && general(h) && slices.ContainsFunc(hits, func(other hit) bool { return !general(other) }) {
		return true
	}
	// "It jumps at low speed" tells of a fault and asks for no speed, and "the shaft is scored" for no bore.
	toldOf := func(fault, other hit) bool {
		return fault.topic.Symptom && !other.topic.Symptom && (!fault.weak && other.weak || w.isStatement() && w.inOneClause(fault.places[0], other.places[0]))
	}
	switch {
	case slices.ContainsFunc(hits, func(other hit) bool { return toldOf(other, h) && (h.weak || other.topic.ID == trouble) }):
		return true
	case h.topic.ID == trouble && slices.ContainsFunc(hits, func(other hit) bool { return other.topic.Symptom && other.topic != h.topic }):
		return true
	case h.topic.ID == trouble && slices.ContainsFunc(hits, func(other hit) bool { return toldOf(h, other) }):
		return false
	}
	beaten := slices.ContainsFunc(hits, func(other hit) bool {
		return slices.Contains(other.topic.Beats, h.topic.ID) && (!other.weak || vague)
	})
	return (beaten || h.weak && !vague) && !h.isListed(w, hits)
}

// describesPart reports whether the cue only says which part is meant, as in "how do I remove a self-centring ring?".
func (h hit) describesPart(w words) bool {
	next := slices.Max(h.places) + 1
	if w.at(next).opens || h.topic.Symptom || next-slices.Min(h.places) > len(h.places) {
		return false
	}
	first := slices.Min(h.places)
	if w[first].gap == "-" || w.at(first-1).text == "self" {
		first--
	}
	hasArticle := oneWord.cues().at(w, first-1) || w.at(first-1).text == "the"
	return hasArticle && (w[next].naming || hubWord.cues().at(w, next) || spiderWord.cues().at(w, next) || couplingWord.cues().at(w, next))
}

// strangersBesideCues counts the unknown words in each clause that raised a topic. The other clauses only tell the story.
func (w words) strangersBesideCues() (count int) {
	strangers, cued := 0, false
	for i := range w {
		if !w[i].known && !w[i].isNumber {
			strangers++
		}
		if cued = cued || w[i].cued; w.at(i + 1).opens {
			if cued {
				count += strangers
			}
			strangers, cued = 0, false
		}
	}
	return count
}

// findHits returns the cues in the message, but for those whose words all belong to longer ones.
func findHits(w words, parts []catalog.Part) []hit {
	var hits []hit
	longest, language := make([]int, len(w)), languageOf(w)
	for start := range w {
		for _, c := range topicCues().from(w, start) {
			places := c.match(w, start)
			if places == nil || c.isFalseFriend(w, start, language) || !c.inName && !slices.ContainsFunc(places, func(at int) bool { return !w[at].naming }) ||
				c.topic.Only != "" && !slices.ContainsFunc(parts, func(p catalog.Part) bool { return RangeOf(p) == c.topic.Only }) {
				continue
			}
			hits = append(hits, hit{c.topic, c.weak, places})
			w.know(places)
			for _, at := range places {
				if !c.weak {
					longest[at] = max(longest[at], len(places))
				}
			}
		}
	}
	return slices.DeleteFunc(hits, func(h hit) bool {
		return !slices.ContainsFunc(h.places, func(at int) bool { return longest[at] <= len(h.places) })
	})
}

// isFalseFriend reports whether a cue of one word is another word in the message's language, as "tape" is in English and "temps" in French.
// French messages do borrow English terms, so there only the common French words are ruled out.
func (c *cue) isFalseFriend(w words, start int, language messages.Language) bool {
	if language == "" || c.language == language || len(c.phrases) > 1 || len(c.phrases[0]) > 1 {
		return false
	}
	return language == messages.English || slices.ContainsFunc(fillerWord.cues().from(w, start), func(filler *cue) bool {
		return filler.language == messages.French && filler.match(w, start) != nil
	})
}

// isListed reports whether "and" or a comma joins the cue to another topic's, as in "torque and speed".
func (h hit) isListed(w words, hits []hit) bool {
	joined := func(end, start int) bool {
		if start <= end || !andWord.cues().at(w, end+1) && (w.at(end+1).gap != "," || start > end+2) {
			return false
		}
		for at := end + 1; at < start; at++ {
			if !fillerWord.cues().at(w, at) {
				return false
			}
		}
		return true
	}
	return slices.ContainsFunc(hits, func(other hit) bool {
		return other.topic != h.topic && (joined(slices.Max(other.places), slices.Min(h.places)) || joined(slices.Max(h.places), slices.Min(other.places)))
	})
}

func (w words) inOneClause(a, b int) bool {
	return !slices.ContainsFunc(w[min(a, b)+1:max(a, b)+1], func(it word) bool { return it.opens })
}

// isStatement is true when no clause opens like a question.
func (w words) isStatement() bool {
	for i := range w {
		if w[i].opens && opensQuestion.cues().at(w, i) {
			return false
		}
	}
	return true
}
