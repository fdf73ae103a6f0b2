package label

import (
	"cmp"
	"math/bits"
	"slices"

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
	} else if m.At(at).Kind != scan.CommaItem || q.Dimension() != units.Length && q.Dimension() != units.Torque && q.Unit != nil {
		return
	}
	var concepts inputs.Concepts
	for i := at - 1; i >= at-Reach && m.At(i).IsWord() && (question || !m.Items[i].Is(vocabulary.Separates) && i >= at-4); i-- {
		if concepts |= m.Items[i].Concepts; m.At(i-1).Quantity != nil {
			return // those words are that figure's
		}
		if question && fitsOutright(m.Items[i], q) && m.Items[i].Input.Dimension != units.Plain {
			l.Input, l.Implies = m.Items[i].Input, m.Items[i].Input.Dimension
			return
		}
	}
	nouns := concepts & inputs.Nouns
	switch {
	case !question && q.Dimension() == units.Torque:
		if nouns&^inputs.OfTorque == 0 && concepts.Has(inputs.OfTorque) && at == q.Item-1 {
			l.add(concepts&(inputs.OfTorque|inputs.TorqueKinds), false) // "the highest torque, 720 Nm"
		}
	case !question && q.Unit != nil && nouns == 0 && at < q.Item-1 && m.At(at-1).Concepts.HasAny(inputs.Sides):
		l.add(m.At(at-1).Concepts&inputs.Sides, true) // "the screw, which is 55 mm"
		l.SideFollows = true
	case !question && !concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.Ends), !question && nouns&^inputs.OfShaft != 0:
	case q.Unit != nil && !question && m.At(at-1).Concepts.HasAny(inputs.Ends):
		l.add((m.At(at-1).Concepts|m.At(at-2).Concepts)&(inputs.Sides|inputs.Ends), true) // "the gearbox input, 55 mm"
		l.SideFollows = true
	case q.Unit != nil:
		l.add(concepts&inputs.Bearing(q.Dimension())&^inputs.Mechanisms, false)
	case !question && l.Implies == units.Plain && m.At(q.Item+1).IsWord():
	case bits.OnesCount64(uint64(nouns)) <= 1 && !m.At(q.Item+1).IsWord():
		l.add(concepts&^inputs.Mechanisms, false)
		l.Implies = cmp.Or(l.Implies, nouns.Dimension())
	}
}

// readFarShaft finds a length's word for a shaft where other words stand between:
// "a 1 inch solid steel shaft", or "I measured the pump's shaft this morning and it is 35 mm".
func (m labeller) readFarShaft(q *Figure) {
	l := &q.Label
	if q.Dimension() != units.Length && (q.Unit != nil || q.First.Denominator == 0) || l.Input != nil ||
		l.Concepts.HasAny(inputs.Nouns|inputs.OfLength|inputs.OfHub|inputs.OfOutside|inputs.OfSpace|inputs.Directions) {
		return
	}
	const ahead = 4
	var concepts inputs.Concepts
	for i := q.Item + 1; i <= q.Item+ahead && m.At(i).IsWord() && !m.Items[i].Is(vocabulary.Separates|vocabulary.Filler|vocabulary.Between|vocabulary.Pronoun); i++ {
		if concepts |= m.Items[i].Concepts; concepts.Has(inputs.OfShaft) && m.At(i+1).Quantity == nil {
			l.add(concepts&(inputs.OfShaft|inputs.Sides|inputs.Ends), true)
			l.Implies = units.Length
			return
		}
	}
	// Looking back, only a pronoun or a verb may stand for the shaft: any noun would be the figure's own.
	if before := m.At(m.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.Chats)); before.Kind == scan.UnknownItem || before.Labels() && !before.Concepts.Has(inputs.OfShaft) ||
		l.Concepts.HasAny(inputs.Others) || m.At(q.Item+1).IsWord() && !m.At(q.Item+1).Is(vocabulary.Chats) {
		return
	}
	for i := q.Item - 1; i >= max(0, q.Item-2*Reach) && m.Items[i].Quantity == nil && m.Items[i].Kind != scan.StopItem; i-- {
		if it := m.Items[i]; it.Concepts.Has(inputs.OfShaft) && m.At(i-1).Quantity == nil && m.At(i-2).Quantity == nil {
			l.Concepts = l.Concepts&^inputs.Sides | (it.Concepts|m.At(i-1).Concepts)&(inputs.OfShaft|inputs.Sides|inputs.Ends)
			l.Far = true
			return
		}
	}
}

// inheritFromDenied gives the 35 of "the pump's shaft is not 32, it is 35" the label of the 32.
func inheritFromDenied(q, denied *Figure) {
	const reach = 5
	l := &q.Label
	if !denied.Label.Negated || q.Item > denied.Item+reach || q.Scope.Sentence != denied.Scope.Sentence || l.Concepts.HasAny(inputs.Nouns|inputs.Sides) {
		return
	}
	if q.Unit == nil {
		q.Unit, l.Implies = denied.Unit, denied.Label.Concepts.Dimension()
	}
	l.add(denied.Label.Concepts&inputs.Bearing(q.Dimension()), true)
}

// readRotor gives a rotor to the load where one was just named, and else its inertia to the motor, unless a story only calls it "the rotor".
func (m labeller) readRotor(q *Figure) {
	if l := &q.Label; l.Concepts.Has(inputs.Rotor) {
		l.Concepts &^= inputs.Rotor
		clause, end := m.clause(q), q.Item
		if m.IsProse() && m.At(clause.To).Quantity == nil {
			end = clause.To // "rotor inertia is 9.5 kgm², by the mill's manual"
		}
		if slices.ContainsFunc(m.Items[clause.From:end], func(it scan.Item) bool { return it.Concepts&inputs.Sides == inputs.OfLoad }) {
			l.Concepts |= inputs.OfLoad
		} else if (q.Dimension() == units.Inertia || l.Concepts.Has(inputs.OfInertia)) && (!m.IsProse() || !m.follows(q, vocabulary.Definite) || q.Scope.Parties != 0) {
			l.Concepts |= inputs.OfMotor
		}
	}
}

// follows reports whether a word with a role stands among the few before a figure.
func (m labeller) follows(q *Figure, role vocabulary.Roles) bool {
	const reach = 4
	return m.Says(q.Item-reach, q.Item, role)
}
