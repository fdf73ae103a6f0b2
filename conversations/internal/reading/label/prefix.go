package label

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// labelMemory is what earlier words still say about later values.
type labelMemory struct {
	// read is how many items have been looked at.
	read int
	// section is the side of a heading such as "Motor:".
	section inputs.Concepts
	// opened is true in the heading's own line, and inline once that has a value, as "Encoder: 23 bit" does: it then heads nothing.
	opened, inline bool
	// torque holds a label whose value has not come yet, as in "peak torque at 3000 rpm: 22 Nm".
	torque inputs.Concepts
}

func (memory *labelMemory) readUpTo(m labeller, end int) {
	for ; memory.read < end; memory.read++ {
		it := m.Items[memory.read]
		side := it.Concepts & inputs.Sides
		switch {
		case it.Kind == scan.StopItem:
			memory.torque = 0
			if m.Text[it.Start] != '\n' || m.At(memory.read-1).Kind == scan.StopItem || memory.inline {
				memory.section = 0
			}
			memory.inline, memory.opened = false, false
		case it.Quantity != nil && it.Quantity.Dimension() == units.Foreign:
			memory.inline = memory.opened
		case it.Kind == scan.CommaItem:
			memory.torque = 0
		case side != 0:
			next, opens := m.At(memory.read+1), m.At(memory.read-1).Kind == scan.StopItem || memory.read == 0
			if opens && next.Kind != scan.NoItem && (m.Text[next.Start] == ':' || m.Text[next.Start] == '\n') {
				memory.section, memory.opened = side, true
			}
		}
	}
}

// readPrefix reads backwards from a quantity. Words before cut belong to the value before it.
func (m labeller) readPrefix(q *Figure, cut int, memory *labelMemory) {
	const mostStrangers = 3
	memory.readUpTo(m, q.Item)
	l, dimension := &q.Label, q.Dimension()
	adjacent, tight, strangers, separated := true, true, 0, false
	var all inputs.Concepts
	for i := q.Item - 1; i >= max(0, q.Item-Reach) && m.Items[i].IsWord() && strangers <= mostStrangers; i-- {
		it, mine := m.Items[i], i >= cut
		if it.Kind == scan.UnknownItem {
			l.Strange, strangers, adjacent = l.Strange || adjacent && all == 0 && mine, strangers+1, false
			continue
		}
		if !mine {
			// The side of "11 kW pump with a 42 mm shaft" is of no use to the power.
			if previous := m.quantityBefore(i); previous == nil || !inputs.Bearing(previous.Dimension()).HasAny(inputs.Sides) {
				l.addSide(it.Concepts & inputs.Bearing(dimension))
			}
			continue
		}
		if it.Is(vocabulary.DontKnow) {
			break
		}
		if adjacent && all == 0 && l.Input == nil {
			l.Foreign = l.Foreign || it.Is(vocabulary.ForeignLabel) && (tight && !separated || !it.Is(vocabulary.Weather)) || it.Chooses(inputs.OtherMaterial) // "inox 304"
			l.Wordy = l.Wordy || it.Is(vocabulary.Chats)
		}
		if it.Is(vocabulary.Its) && !l.Concepts.HasAny(inputs.Sides) && m.At(i-1).Kind != scan.UnknownItem && m.At(i-2).Kind != scan.UnknownItem && !m.At(i-1).Concepts.Has(inputs.OfShaft) {
			l.addSide(q.Scope.Subject & q.Scope.Parties & inputs.Bearing(dimension))
		}
		if fitsOutright(it, q) && l.Input == nil && !all.HasAny(inputs.Nouns|inputs.OfLength|inputs.Others) && (adjacent || q.Unit != nil) {
			l.Input, l.Tight = it.Input, tight
		}
		if own := m.DimensionAt(i); adjacent && own != units.Plain && l.Implies == units.Plain && (l.Input == nil || l.Input == it.Input) {
			l.Implies, l.Tight = own, tight
		}
		// Whatever its wording, what lies between shafts is their distance.
		ofShafts := all.Has(inputs.OfShaft) && (all.HasAny(inputs.OfSeveral|inputs.OfEnd) || separated)
		if it.Is(vocabulary.Between) && ofShafts && m.isGap(q, i) {
			l.Input = inputs.Named(inputs.Distance)
		}
		all |= it.Concepts
		wanted := dimension
		if q.Unit == nil {
			wanted = l.Implies
		}
		if noun := it.Concepts & inputs.Nouns; noun != 0 && wanted != units.Plain && !inputs.Bearing(wanted).HasAny(noun) {
			if adjacent && !separated && !l.Concepts.HasAny(inputs.Nouns) && l.Input == nil {
				l.Clash = it.Dimension()
			}
			if noun == inputs.OfTorque && !l.Concepts.HasAny(inputs.Nouns) {
				memory.torque = noun | (all|m.At(i-1).Concepts)&inputs.TorqueKinds
			}
			// What stands before another noun is about that noun, but for the side: "motor speed and inertia".
			if l.Concepts.HasAny(inputs.Nouns) || !adjacent {
				break
			}
			continue
		}
		// The teeth of "a 19 tooth sprocket on a 50 mm shaft" are counted, and not measured.
		if count := m.At(i - 1).Quantity; count != nil && count.Unit == nil && it.Concepts == inputs.OfOtherLength {
			continue
		}
		l.add(it.Concepts, adjacent && (!separated || it.Concepts.Has(inputs.OfOtherTorque)))
		switch {
		case it.Is(vocabulary.To), it.Is(vocabulary.At):
			tight, separated = false, true
		case it.Is(vocabulary.Separates), it.Is(vocabulary.ForeignLabel):
			adjacent, separated = false, true
		case !it.Is(vocabulary.Filler) && !it.Labels():
			tight = false
		}
	}
	if dimension == units.Torque && !l.Concepts.HasAny(inputs.TorqueKinds) {
		l.Concepts |= memory.torque
	}
	if dimension == units.Torque {
		memory.torque = 0
	}
}

// isGap reports whether a figure after "between the shafts" is their distance, and not a misalignment, a part's size or a shaft's own.
func (m labeller) isGap(q *Figure, between int) bool {
	oneLength := q.Link == scan.NoLink && cmp.Or(q.Dimension(), units.Length) == units.Length
	otherNoun := q.Label.Concepts.HasAny(inputs.OfMisalignment|inputs.Directions) || m.At(between-1).Concepts.HasAny(inputs.Nouns|inputs.Directions)
	ofPart := m.Says(between, q.Item, vocabulary.Parts) || m.mentionsCoupling(between)
	return oneLength && !otherNoun && !ofPart && !m.At(q.Item+1).Concepts.HasAny(inputs.Sides|inputs.OfShaft|inputs.OfEnd)
}

// mentionsCoupling tells "a coupler between a shaft of 8 mm and…" by the words just before "between".
func (m labeller) mentionsCoupling(between int) bool {
	return m.At(between-1).Is(vocabulary.Coupling) || m.At(between+1).Is(vocabulary.Filler) && m.At(between+1).Is(vocabulary.Indefinite)
}

func (m labeller) quantityBefore(i int) *scan.Quantity {
	for at := i; at >= max(0, i-Reach); at-- {
		if q := m.Items[at].Quantity; q != nil {
			return q
		}
	}
	return nil
}
