package reading

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// label is what the words around a quantity say of it.
type label struct {
	concepts inputs.Concepts
	// input is set when a word names one input outright.
	input *inputs.Input
	// dimension is what a label right before a bare number makes it.
	dimension units.Dimension
	// clash is a noun right before the quantity that its unit does not fit.
	clash units.Dimension
	// tight is true when nothing but "=" or "is" stands between the label and the number.
	tight bool
	// strange is true when words that mean nothing here stand beside it.
	strange bool
	// sideFollows is true when a side comes after the value, as in "2 in on the motor".
	sideFollows bool
	// wordy is true when the value is part of a sentence, and not of a list.
	wordy bool
	// age is oldWord or newWord when the sentence has one before the value.
	age role
	// subject is the side that the sentence was last about.
	subject inputs.Concepts
	foreign bool
	negated bool
}

// The classes of concept. A value takes one of each, so two of a class belong to two values.
const (
	torqueKinds = inputs.OfPeak | inputs.OfNominal | inputs.OfStandstill | inputs.OfMost | inputs.OfLeast | inputs.OfAlternating
	directions  = inputs.OfRadial | inputs.OfAxial | inputs.OfAngular
	others      = inputs.OfOtherLength | inputs.OfOtherTorque | inputs.OfOtherTemperature | inputs.OfOtherSpeed
	shapes      = inputs.OfDiameter | inputs.OfInside | inputs.OfOutside | inputs.OfLength | inputs.OfHub | inputs.OfBoth | inputs.OfAmbient | inputs.OfProcess | others
	extents     = inputs.OfMost | inputs.OfLeast | inputs.OfNominal
)

var classes = [...]inputs.Concepts{inputs.Nouns, inputs.Sides | inputs.Mechanisms | inputs.OfMoving, torqueKinds, directions, shapes}

// labelMemory is what earlier words still say about later values.
type labelMemory struct {
	// read is how many items have been looked at.
	read int
	// section is the side of a heading such as "Motor:", and subject the side last named in the sentence.
	section, subject inputs.Concepts
	age              role
	// torque holds a label whose value has not come yet, as in "peak torque at 3000 rpm: 22 Nm".
	torque inputs.Concepts
}

func (m *labelMemory) readUpTo(r *reader, end int) {
	for ; m.read < end; m.read++ {
		it := r.items[m.read]
		side := it.concepts & inputs.Sides
		switch {
		case it.kind == stopItem:
			m.subject, m.torque, m.age = 0, 0, noRole
			if r.text[it.start] != '\n' || r.itemAt(m.read-1).kind == stopItem {
				m.section = 0
			}
		case it.kind == commaItem:
			m.torque = 0
		case it.role == oldWord || it.role == newWord:
			m.age = it.role
		case side != 0:
			m.subject = side
			next, opens := r.itemAt(m.read+1), r.itemAt(m.read-1).kind == stopItem || m.read == 0
			if opens && next.kind != noItem && (r.text[next.start] == ':' || r.text[next.start] == '\n') {
				m.section = side
			}
		}
	}
}

// readPrefix reads backwards from a quantity. Words before cut belong to the value before it.
func (r *reader) readPrefix(q *quantity, cut int, memory *labelMemory) {
	const mostStrangers = 3
	memory.readUpTo(r, q.item)
	l, dimension := &q.label, q.dimension()
	adjacent, tight, strangers, separated := true, true, 0, false
	var all inputs.Concepts
	for i := q.item - 1; i >= max(0, q.item-labelReach) && isWords(r.items[i]) && strangers <= mostStrangers; i-- {
		it, mine := r.items[i], i >= cut
		if it.kind == strangerItem {
			l.strange, strangers, adjacent = l.strange || adjacent && all == 0 && mine, strangers+1, false
			continue
		}
		if !mine {
			// The side of "11 kW pump with a 42 mm shaft" is of no use to the power.
			if previous := r.quantityBefore(i); previous == nil || !inputs.Bearing(previous.dimension()).HasAny(inputs.Sides) {
				l.addSide(it.concepts & inputs.Bearing(dimension))
			}
			continue
		}
		if it.role == dontKnow {
			break
		}
		if adjacent && all == 0 && l.input == nil {
			l.foreign = l.foreign || it.role == foreignLabel || it.namesMaterial() // "inox 304"
			l.negated = l.negated || (it.role == notWord && !it.fitsOutright(q) || it.role == wasWord) && i == q.item-1
			l.wordy = l.wordy || it.role.chats()
		}
		if it.role == itsWord && !l.concepts.HasAny(inputs.Sides) && r.itemAt(i-1).kind != strangerItem {
			l.addSide(memory.subject & inputs.Bearing(dimension))
		}
		if it.fitsOutright(q) && l.input == nil && !all.HasAny(inputs.Nouns|inputs.OfLength|others) && (adjacent || q.unit != nil) {
			l.input, l.tight = it.input, tight
		}
		if own := r.dimensionAt(i); adjacent && own != units.Plain && l.dimension == units.Plain && (l.input == nil || l.input == it.input) {
			l.dimension, l.tight = own, tight
		}
		// Whatever its wording, what lies between shafts is their distance.
		if it.role == betweenWord && all.Has(inputs.OfShaft) && q.link == noLink && !l.concepts.HasAny(inputs.OfMisalignment|directions) &&
			!r.itemAt(i-1).concepts.HasAny(inputs.Nouns|directions) && !r.mentionsCoupling(i) && cmp.Or(dimension, units.Length) == units.Length {
			l.input = inputs.Named(inputs.Distance)
		}
		all |= it.concepts
		wanted := dimension
		if q.unit == nil {
			wanted = l.dimension
		}
		if noun := it.concepts & inputs.Nouns; noun != 0 && wanted != units.Plain && !inputs.Bearing(wanted).HasAny(noun) {
			if adjacent && !separated && !l.concepts.HasAny(inputs.Nouns) && l.input == nil {
				l.clash = it.dimension()
			}
			if noun == inputs.OfTorque && !l.concepts.HasAny(inputs.Nouns) {
				memory.torque = noun | (all|r.itemAt(i-1).concepts)&torqueKinds
			}
			// What stands before another noun is about that noun, but for the side: "motor speed and inertia".
			if l.concepts.HasAny(inputs.Nouns) || !adjacent {
				break
			}
			continue
		}
		l.add(it.concepts, adjacent && (!separated || it.concepts.Has(inputs.OfOtherTorque)))
		switch {
		case it.role == toWord, it.role == connector && r.wordAt(i) == "at":
			tight, separated = false, true
		case it.role.separates(), it.role == foreignLabel:
			adjacent, separated = false, true
		case it.role != filler && !it.labels():
			tight = false
		}
	}
	if dimension == units.Torque && !l.concepts.HasAny(torqueKinds) {
		l.concepts |= memory.torque
	}
	if dimension == units.Torque {
		memory.torque = 0
	}
}

// mentionsCoupling tells "a coupler between a shaft of 8 mm and…" by the words just before "between".
func (r *reader) mentionsCoupling(between int) bool {
	return r.itemAt(between-1).role == couplingWord || r.itemAt(between+1).role == filler && r.joins(r.items[between])
}

func (r *reader) quantityBefore(i int) *quantity {
	for at := i; at >= max(0, i-labelReach); at-- {
		if q := r.items[at].quantity; q != nil {
			return q
		}
	}
	return nil
}

// add takes a word's concepts, unless a nearer word has said otherwise. The
// marks of another subject, such as "keyway", count only beside the value.
func (l *label) add(concepts inputs.Concepts, adjacent bool) {
	if !adjacent {
		concepts &^= others | inputs.OfLength | inputs.OfHub | inputs.OfInside | inputs.OfOutside | inputs.OfBoth
	}
	if l.concepts.HasAny(inputs.Sides) {
		concepts &^= inputs.Sides | inputs.Mechanisms | inputs.OfLoadSide
	}
	for _, rivals := range [...]inputs.Concepts{inputs.OfMost | inputs.OfLeast, directions} {
		if l.concepts.HasAny(rivals) {
			concepts &^= rivals
		}
	}
	l.concepts |= concepts
}

func (l *label) addSide(concepts inputs.Concepts) {
	if !l.concepts.HasAny(inputs.Sides) {
		l.concepts |= concepts & inputs.Sides
	}
}

// readPostfix reads the words after a quantity, up to cut or the first that means nothing here.
func (r *reader) readPostfix(q *quantity, cut int) {
	l := &q.label
	for i := q.item + 1; i < cut; i++ {
		it := r.items[i]
		if it.kind == strangerItem && i == q.item+1 && i+1 < cut && q.dimension() == units.Length && r.items[i+1].concepts.Has(inputs.OfShaft) {
			continue // "a 10 mm test shaft"
		}
		if it.kind == strangerItem || it.role.chats() {
			l.strange = l.strange || it.kind == strangerItem && i == q.item+1
			return
		}
		if q.unit == nil && l.dimension == units.Plain && l.input == nil && i == q.item+1 && it.concepts.HasAny(inputs.OfShaft|inputs.OfPeak|inputs.OfDiameter) && !it.concepts.Has(inputs.OfSeveral) {
			l.dimension = it.dimension()
		}
		if q.unit == nil && q.link == timesLink && it.concepts.HasAny(inputs.Mechanisms|inputs.OfShaft) {
			l.dimension = units.Length // "a 25 x 10 ball screw"
		}
		counted := it.input != nil && (it.input.ID == inputs.RingCount || q.link == ratioLink)
		if it.fitsOutright(q) && l.input == nil && (q.unit != nil || counted) && (!l.concepts.HasAny(inputs.Nouns) || it.input.ID == inputs.Distance && i == q.item+1) {
			l.input = it.input
			continue
		}
		concepts := it.concepts & inputs.Bearing(q.dimension())
		if noun := it.concepts & inputs.Nouns; noun != 0 && q.unit != nil && concepts&noun == 0 {
			// "3 lbs of torque"
			if noun == inputs.OfTorque && (q.dimension() == units.Mass || q.dimension() == units.Force) && !l.concepts.HasAny(inputs.Nouns) {
				l.clash = units.Torque
			}
			return
		}
		// "24 mm shaft with..." is a shaft, whatever follows; only "long" can still unmake it.
		if l.concepts.HasAny(inputs.Nouns) && !concepts.Has(inputs.OfOtherTemperature) {
			concepts &^= others | inputs.OfHub
		}
		if l.concepts.HasAny(torqueKinds&^inputs.OfNominal) || l.concepts.Has(inputs.OfNominal) && concepts.Has(inputs.OfMost) {
			concepts &^= torqueKinds
		}
		// "a 60 mm pulley" is the pulley's size, and "Ø25 on the pulley" its shaft's.
		if mechanism := concepts & inputs.Mechanisms; r.items[i-1].role == filler && q.dimension() != units.Mass {
			concepts &^= mechanism
		} else if !l.concepts.HasAny(inputs.Mechanisms) {
			l.concepts |= mechanism
		}
		// In "the motor drives a 1 in fan shaft", the side that stands with the noun is the one meant.
		if !l.concepts.HasAny(inputs.Nouns) && concepts.HasAny(inputs.Sides) && i == q.item+1 && r.itemAt(i+1).concepts.HasAny(inputs.Nouns) {
			l.concepts &^= inputs.Sides
		}
		// In "a 1 in spindle on the motor", the last word has it.
		if concepts.HasAny(inputs.Sides) && r.items[i-1].role == filler && r.items[q.item+1].concepts.HasAny(inputs.Sides) && i == q.item+3 {
			l.concepts &^= inputs.Sides
		}
		l.sideFollows = l.sideFollows || concepts.HasAny(inputs.Sides) && r.items[i-1].role == filler
		l.add(concepts, true)
	}
}
