// Package label is the reader's third stage: items in, each quantity with the words that belong to it out.
package label

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Figure is a quantity with its label.
type Figure struct {
	scan.Quantity
	Label Label
}

// Label is what the words around a quantity say of it.
type Label struct {
	Concepts inputs.Concepts
	// Input is set when a word names one input outright.
	Input *inputs.Input
	// Implies is what a label right before a bare number makes it.
	Implies units.Dimension
	// Clash is a noun right before the quantity that its unit does not fit.
	Clash units.Dimension
	// Tight is true when nothing but "=" or "is" stands between the label and the number.
	Tight bool
	// Strange is true when unknown words stand beside it.
	Strange bool
	// SideFollows is true when a side comes after the value, as in "2 in on the motor".
	SideFollows bool
	// Wordy is true when the value is part of a sentence, and not of a list.
	Wordy bool
	// Age is Old or New when the sentence has such a word before the value.
	Age vocabulary.Roles
	// Subject is the side that the sentence was last about.
	Subject inputs.Concepts
	Foreign bool
	Negated bool
}

// labeller is a message whose figures are being labelled.
type labeller struct {
	*scan.Message
	figures []*Figure
}

// classes of concept: a value takes one of each, so two of a class belong to two values.
var classes = [...]inputs.Concepts{inputs.Nouns, inputs.Sides | inputs.Mechanisms | inputs.OfMoving, inputs.TorqueKinds, inputs.Directions, inputs.Shapes}

// labelMemory is what earlier words still say about later values.
type labelMemory struct {
	// read is how many items have been looked at.
	read int
	// section is the side of a heading such as "Motor:", and subject the side last named in the sentence.
	section, subject inputs.Concepts
	age              vocabulary.Roles
	// torque holds a label whose value has not come yet, as in "peak torque at 3000 rpm: 22 Nm".
	torque inputs.Concepts
}

func (memory *labelMemory) readUpTo(m labeller, end int) {
	for ; memory.read < end; memory.read++ {
		it := m.Items[memory.read]
		side := it.Concepts & inputs.Sides
		switch {
		case it.Kind == scan.StopItem:
			memory.subject, memory.torque, memory.age = 0, 0, 0
			if m.Text[it.Start] != '\n' || m.At(memory.read-1).Kind == scan.StopItem {
				memory.section = 0
			}
		case it.Kind == scan.CommaItem:
			memory.torque = 0
		case it.Is(vocabulary.Old) || it.Is(vocabulary.New):
			memory.age = it.Roles & (vocabulary.Old | vocabulary.New)
		case side != 0:
			memory.subject = side
			next, opens := m.At(memory.read+1), m.At(memory.read-1).Kind == scan.StopItem || memory.read == 0
			if opens && next.Kind != scan.NoItem && (m.Text[next.Start] == ':' || m.Text[next.Start] == '\n') {
				memory.section = side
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
			l.Foreign = l.Foreign || it.Is(vocabulary.ForeignLabel) || it.Chooses(inputs.OtherMaterial) // "inox 304"
			l.Negated = l.Negated || (it.Is(vocabulary.Not) && !fitsOutright(it, q) || it.Is(vocabulary.Was)) && i == q.Item-1
			l.Wordy = l.Wordy || it.Is(vocabulary.Chats)
		}
		if it.Is(vocabulary.Its) && !l.Concepts.HasAny(inputs.Sides) && m.At(i-1).Kind != scan.UnknownItem {
			l.addSide(memory.subject & inputs.Bearing(dimension))
		}
		if fitsOutright(it, q) && l.Input == nil && !all.HasAny(inputs.Nouns|inputs.OfLength|inputs.Others) && (adjacent || q.Unit != nil) {
			l.Input, l.Tight = it.Input, tight
		}
		if own := m.DimensionAt(i); adjacent && own != units.Plain && l.Implies == units.Plain && (l.Input == nil || l.Input == it.Input) {
			l.Implies, l.Tight = own, tight
		}
		// Whatever its wording, what lies between shafts is their distance.
		if it.Is(vocabulary.Between) && all.Has(inputs.OfShaft) && q.Link == scan.NoLink && !l.Concepts.HasAny(inputs.OfMisalignment|inputs.Directions) &&
			!m.At(i-1).Concepts.HasAny(inputs.Nouns|inputs.Directions) && !m.mentionsCoupling(i) && cmp.Or(dimension, units.Length) == units.Length {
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

// add takes a word's concepts, unless a nearer word has said otherwise. The
// marks of another subject, such as "keyway", count only beside the value.
func (l *Label) add(concepts inputs.Concepts, adjacent bool) {
	if !adjacent {
		concepts &^= inputs.Others | inputs.OfLength | inputs.OfHub | inputs.OfInside | inputs.OfOutside | inputs.OfBoth
	}
	if l.Concepts.HasAny(inputs.Sides) {
		concepts &^= inputs.Sides | inputs.Mechanisms | inputs.OfLoadSide
	}
	for _, rivals := range [...]inputs.Concepts{inputs.OfMost | inputs.OfLeast, inputs.Directions} {
		if l.Concepts.HasAny(rivals) {
			concepts &^= rivals
		}
	}
	l.Concepts |= concepts
}

func (l *Label) addSide(concepts inputs.Concepts) {
	if !l.Concepts.HasAny(inputs.Sides) {
		l.Concepts |= concepts & inputs.Sides
	}
}

// readPostfix reads the words after a quantity, up to cut or the first that means nothing here.
func (m labeller) readPostfix(q *Figure, cut int) {
	l := &q.Label
	for i := q.Item + 1; i < cut; i++ {
		it := m.Items[i]
		if it.Kind == scan.UnknownItem && i == q.Item+1 && i+1 < cut && q.Dimension() == units.Length && m.Items[i+1].Concepts.Has(inputs.OfShaft) {
			continue // "a 10 mm test shaft"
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
		if noun := it.Concepts & inputs.Nouns; noun != 0 && q.Unit != nil && concepts&noun == 0 {
			// "3 lbs of torque"
			if noun == inputs.OfTorque && (q.Dimension() == units.Mass || q.Dimension() == units.Force) && !l.Concepts.HasAny(inputs.Nouns) {
				l.Clash = units.Torque
			}
			return
		}
		// "24 mm shaft with..." is a shaft, whatever follows; only "long" can still unmake it.
		if l.Concepts.HasAny(inputs.Nouns) && !concepts.Has(inputs.OfOtherTemperature) {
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
		// In "the motor drives a 1 in fan shaft", the side that stands with the noun is the one meant.
		if !l.Concepts.HasAny(inputs.Nouns) && concepts.HasAny(inputs.Sides) && i == q.Item+1 && m.At(i+1).Concepts.HasAny(inputs.Nouns) {
			l.Concepts &^= inputs.Sides
		}
		// In "a 1 in spindle on the motor", the last word has it.
		if concepts.HasAny(inputs.Sides) && m.Items[i-1].Is(vocabulary.Filler) && m.Items[q.Item+1].Concepts.HasAny(inputs.Sides) && i == q.Item+3 {
			l.Concepts &^= inputs.Sides
		}
		l.SideFollows = l.SideFollows || concepts.HasAny(inputs.Sides) && m.Items[i-1].Is(vocabulary.Filler)
		l.add(concepts, true)
	}
}
