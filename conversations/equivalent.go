package conversations

import (
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/support"
)

// equivalent returns the reply on another maker's part, and what it offers in its place.
func (t *turn) equivalent(q *support.Question, said *reading.Reading) (present.Reply, []catalog.Part) {
	if q.Rival.IsRing {
		match := q.Rival.CompareRing()
		if match == nil {
			return t.voice.NoEquivalent(q.Rival), nil
		}
		var ours []catalog.Part
		if len(match.Same) == 1 {
			ours = append(ours, match.Same[0].Part())
		}
		return t.voice.RingEquivalent(q.Rival, match), ours
	}
	boresMM := q.BoresMM
	// Only the reader knows inches.
	if shafts := shaftsOf(t.alone(q.Nameless).Facts); len(shafts) > 0 && (len(boresMM) == 0 || strings.ContainsAny(said.Plain, `"`) || strings.Contains(said.Plain, "inch")) {
		boresMM = shafts
	}
	match := q.Rival.Compare(boresMM, wishOf(said.Facts))
	if match == nil {
		return t.voice.NoEquivalent(q.Rival), nil
	}
	if q.About(support.Mixing) {
		return t.voice.NoMixing(match), nil
	}
	return t.voice.Equivalent(match, boresMM), match.Order()
}
