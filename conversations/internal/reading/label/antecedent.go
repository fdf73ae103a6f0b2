package label

import (
	"cmp"
	"math/bits"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// readAntecedent labels a figure that has no noun by the words that it answers or explains:
// "the pump's shaft, which is 35 mm", or "What speed?" and on the next line "3540".
func (m labeller) readAntecedent(q *Figure) {
	l := &q.Label
	if l.Concepts.HasAny(inputs.Nouns|inputs.Others|inputs.OfLength) || l.Input != nil || l.Foreign {
		return
	}
	at := q.Item - 1
	for at > q.Item-Reach && m.At(at).Kind == scan.WordItem && m.Items[at].Concepts&^(inputs.OfDiameter|inputs.OfRound) == 0 && !m.Items[at].Is(vocabulary.And|vocabulary.But) {
		at--
	}
	question := m.EndsLine(at) && m.Typed(at-1) == "?"
	if question {
		at--
	} else if m.At(at).Kind != scan.CommaItem || q.Dimension() != units.Length && q.Unit != nil {
		return
	}
	var concepts inputs.Concepts
	for i := at - 1; i >= at-Reach && m.At(i).IsWord() && (question || !m.Items[i].Is(vocabulary.Separates) && i >= at-4); i-- {
		if concepts |= m.Items[i].Concepts; m.At(i-1).Quantity != nil {
			return // those words are that figure's
		}
	}
	nouns := concepts & inputs.Nouns
	switch {
	case !question && !concepts.HasAny(inputs.OfShaft|inputs.Ends), !question && nouns&^inputs.OfShaft != 0:
	case q.Unit != nil:
		l.add(concepts&inputs.Bearing(q.Dimension())&^inputs.Mechanisms, false)
	case !question && l.Implies == units.Plain && m.At(q.Item+1).IsWord():
	case bits.OnesCount64(uint64(nouns)) <= 1 && !m.At(q.Item+1).IsWord():
		l.add(concepts&^inputs.Mechanisms, false)
		l.Implies = cmp.Or(l.Implies, nouns.Dimension())
	}
}
