package label

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// qualifies reports whether a word after a length only describes the next: "a 10 mm test shaft", "25 on the lobe pump".
func (m labeller) qualifies(q *Figure, i int) bool {
	next := m.Items[i+1].Concepts
	if q.Dimension() != units.Length && q.Unit != nil {
		return false
	}
	return i == q.Item+1 && next.HasAny(inputs.OfShaft|inputs.OfEnd) && (q.Unit != nil || q.First.Denominator > 0) ||
		i > q.Item+1 && m.Items[i-1].Is(vocabulary.Filler) && next.HasAny(inputs.Sides)
}

// readPostfix reads the words after a quantity, up to cut or the first that means nothing here.
func (m labeller) readPostfix(q *Figure, cut int) {
	l := &q.Label
	for i := q.Item + 1; i < cut; i++ {
		it := m.Items[i]
		if (it.Kind == scan.UnknownItem || it.Is(vocabulary.Everyday|vocabulary.Chatter)) && i+1 < cut && m.qualifies(q, i) {
			continue
		}
		if it.Kind == scan.UnknownItem || it.Is(vocabulary.Chats) {
			l.Strange = l.Strange || it.Kind == scan.UnknownItem && i == q.Item+1
			return
		}
		if q.Unit == nil && l.Implies == units.Plain && l.Input == nil && i == q.Item+1 && it.Concepts.HasAny(inputs.OfShaft|inputs.OfPeak|inputs.OfDiameter) && !it.Concepts.Has(inputs.OfSeveral) {
			l.Implies = it.Dimension()
		}
		if q.Unit == nil && q.Link == scan.TimesLink && it.Concepts.HasAny(inputs.Mechanisms|inputs.OfShaft) {
			l.Implies = units.Length // "a 25 x 10 ball screw"
		}
		counted := it.Input != nil && (it.Input.ID == inputs.RingCount || q.Link == scan.RatioLink)
		if fitsOutright(it, q) && l.Input == nil && (q.Unit != nil || counted) && (!l.Concepts.HasAny(inputs.Nouns) || it.Input.ID == inputs.Distance && i == q.Item+1) {
			l.Input = it.Input
			continue
		}
		concepts := it.Concepts & inputs.Bearing(q.Dimension())
		if next := m.At(i + 1).Quantity; next != nil && next.Dimension() == units.Foreign && q.Dimension() == units.Inertia {
			return // "J = 26 kgcm² Brake 24 V"
		}
		if noun := it.Concepts & inputs.Nouns; noun != 0 && q.Unit != nil && concepts&noun == 0 {
			// "3 lbs of torque"
			if noun == inputs.OfTorque && (q.Dimension() == units.Mass || q.Dimension() == units.Force) && !l.Concepts.HasAny(inputs.Nouns) {
				l.Clash = units.Torque
			}
			return
		}
		// "24 mm shaft with..." is a shaft, whatever follows; only "long" can still unmake it.
		if (l.Concepts.HasAny(inputs.Nouns) || l.SideFollows) && !concepts.Has(inputs.OfOtherTemperature) {
			concepts &^= inputs.Others | inputs.OfHub
		}
		if l.Concepts.HasAny(inputs.TorqueKinds&^inputs.OfNominal) || l.Concepts.Has(inputs.OfNominal) && concepts.Has(inputs.OfMost) {
			concepts &^= inputs.TorqueKinds
		}
		// "a 60 mm pulley" is the pulley's size, and "Ø25 on the pulley" its shaft's.
		if mechanism := concepts & inputs.Mechanisms; m.Items[i-1].Is(vocabulary.Filler) && q.Dimension() != units.Mass {
			concepts &^= mechanism
		} else if !l.Concepts.HasAny(inputs.Mechanisms) {
			l.Concepts |= mechanism
		}
		// In "7/8 inch shaft auger is 1 inch", a machine after the noun opens the next clause.
		if concepts.HasAny(inputs.Sides) && m.Items[i-1].Concepts.HasAny(inputs.Nouns) && !m.Dialect.DecimalComma && m.At(i+1).Is(vocabulary.Filler) && m.At(i+2).Quantity != nil {
			return
		}
		// In "the motor drives a 1 in fan shaft", the side that stands with the noun is the one meant.
		if !l.Concepts.HasAny(inputs.Nouns) && concepts.HasAny(inputs.Sides) && i == q.Item+1 && m.At(i+1).Concepts.HasAny(inputs.Nouns|inputs.OfEnd) {
			l.Concepts &^= inputs.Sides | inputs.Ends
		}
		l.SideFollows = l.SideFollows || concepts.HasAny(inputs.Sides) && m.Items[i-1].Is(vocabulary.Filler)
		l.add(concepts, true)
	}
}
