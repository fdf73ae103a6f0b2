package reading

import (
	"math/bits"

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
	foreign bool
	negated bool
}

// The classes of concept. A value takes one of each, so two of a class belong to two values.
const (
	torqueKinds = inputs.OfPeak | inputs.OfNominal | inputs.OfStandstill | inputs.OfMost | inputs.OfLeast | inputs.OfAlternating
	directions  = inputs.OfRadial | inputs.OfAxial | inputs.OfAngular
	others      = inputs.OfOtherLength | inputs.OfOtherTorque | inputs.OfOtherTemperature | inputs.OfOtherSpeed
	shapes      = inputs.OfDiameter | inputs.OfInside | inputs.OfLength | inputs.OfHub | inputs.OfBoth | others
	extents     = inputs.OfMost | inputs.OfLeast | inputs.OfNominal
)

var classes = [...]inputs.Concepts{inputs.Nouns, inputs.Sides | inputs.Mechanisms | inputs.OfMoving, torqueKinds, directions, shapes}

// labelReach is how many items a label may stand from its value.
const labelReach = 12

// attachLabels gives each quantity the words that belong to it. Where two share
// a clause, the words between them are cut in two. It works from the right,
// because a label after the last value shows that labels follow their values.
func (r *reader) attachLabels() {
	cuts := make([]int, len(r.quantities)+1)
	trailing := false
	for n := len(r.quantities) - 1; n >= 0; n-- {
		q := r.quantities[n]
		end := r.endOfWords(q.item + 1)
		cut := r.endOfPostfix(q.item+1, end)
		if next := r.itemAt(end).quantity; next != nil && cut == end {
			cut = r.bestCut(q, next, trailing && q.unit != nil && !r.labelsLead(n))
		}
		cuts[n+1] = cut
		trailing = r.score(q, q.item+1, cut) > 0
	}
	var memory labelMemory
	for n, q := range r.quantities {
		r.readPrefix(q, cuts[n], &memory)
		r.readPostfix(q, cuts[n+1])
	}
}

func isWords(it item) bool { return it.kind == wordItem || it.kind == strangerItem }

func (r *reader) endOfWords(from int) int {
	end := from
	for end < from+2*labelReach && isWords(r.itemAt(end)) {
		end++
	}
	return end
}

// endOfPostfix is where the words after a value stop being about it.
func (r *reader) endOfPostfix(from, end int) int {
	for i := from; i < end; i++ {
		if it := r.items[i]; it.role.separates() && !it.labels() || it.role == itsWord || it.role == dontKnow || it.role == foreignLabel {
			return i
		}
	}
	return end
}

// labelsLead reports whether the run of like values that ends at n opens with a label of the kind that follows it.
func (r *reader) labelsLead(n int) bool {
	const reach = 6
	q, first := r.quantities[n], n
	for first > max(0, n-reach) && r.quantities[first-1].dimension() == q.dimension() && r.endOfWords(r.quantities[first-1].item+1) == r.quantities[first].item {
		first--
	}
	var before, after inputs.Concepts
	for i := r.quantities[first].item - 1; i >= r.quantities[first].item-3 && r.itemAt(i).kind == wordItem; i-- {
		before |= r.items[i].concepts
	}
	for i := q.item + 1; i < r.quantities[n+1].item; i++ {
		after |= r.items[i].concepts
	}
	bearing := inputs.Bearing(q.dimension())
	for _, class := range classes[1:] {
		if before.HasAny(class&bearing) && after.HasAny(class&bearing) {
			return true
		}
	}
	return false
}

// bestCut divides the words between two values so that each gets the most that bears on it.
func (r *reader) bestCut(left, right *quantity, backwards bool) int {
	from, end := left.item+1, right.item
	best, bestScore := from, -1
	for cut := from; cut <= end; cut++ {
		if score := r.score(left, from, cut) + r.score(right, cut, end); score > bestScore || score == bestScore && backwards {
			best, bestScore = cut, score
		}
	}
	return best
}

// score counts the classes of concept, among some items, that bear on a quantity.
func (r *reader) score(q *quantity, from, to int) int {
	dimension := q.dimension()
	var concepts inputs.Concepts
	named := 0
	for _, it := range r.items[from:to] {
		concepts |= it.concepts
		if it.fitsOutright(q) {
			named = 2
		}
	}
	bearing := inputs.Bearing(dimension)
	// "max" belongs to "speed" when it stands with it, though it does not change what a speed is.
	if concepts.HasAny(inputs.Noun(dimension)) {
		bearing |= extents
	}
	for _, class := range classes {
		named += min(1, bits.OnesCount64(uint64(concepts&class&bearing)))
	}
	return named
}

// fitsOutright reports whether the word names an input that the quantity could be.
func (e *entry) fitsOutright(q *quantity) bool {
	if e.input == nil || e.input.Options != nil {
		return false
	}
	return q.unit == nil || e.input.Dimension == q.dimension() || e.input.Dimension == units.Plain && q.unit.Symbol == "×"
}

// labelMemory is what earlier words still say about later values.
type labelMemory struct {
	// read is how many items have been looked at.
	read int
	// section is the side of a heading such as "Motor:", and subject the side last named in the sentence.
	section, subject inputs.Concepts
	// torque holds a label whose value has not come yet, as in "peak torque at 3000 rpm: 22 Nm".
	torque inputs.Concepts
}

func (m *labelMemory) readUpTo(r *reader, end int) {
	for ; m.read < end; m.read++ {
		it := r.items[m.read]
		side := it.concepts & inputs.Sides
		switch {
		case it.kind == stopItem:
			m.subject, m.torque = 0, 0
			if r.text[it.start] != '\n' || r.itemAt(m.read-1).kind == stopItem {
				m.section = 0
			}
		case it.kind == commaItem:
			m.torque = 0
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
			l.foreign = l.foreign || it.role == foreignLabel
			l.negated = l.negated || it.role == notWord && i == q.item-1 && !it.fitsOutright(q)
		}
		if it.role == itsWord && l.concepts&inputs.Sides == 0 {
			l.concepts |= memory.subject & inputs.Bearing(dimension)
		}
		if it.fitsOutright(q) && l.input == nil && !all.HasAny(inputs.Nouns|inputs.OfLength|others) && (adjacent || q.unit != nil) {
			l.input, l.tight = it.input, tight
		}
		if own := r.dimensionAt(i); adjacent && own != units.Plain && l.dimension == units.Plain && (l.input == nil || l.input == it.input) {
			l.dimension, l.tight = own, tight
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
		l.add(it.concepts, adjacent && !separated)
		switch {
		case it.role == toWord, it.role == connector && r.isAt(it):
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
	if !l.concepts.HasAny(inputs.Sides) && (dimension == units.Inertia || l.dimension == units.Inertia || l.concepts.Has(inputs.OfShaft)) {
		l.concepts |= memory.section
	}
}

func (r *reader) isAt(it item) bool { return keyOf(r.text[it.start:it.end]) == "at" }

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
		concepts &^= others | inputs.OfLength | inputs.OfHub | inputs.OfInside | inputs.OfBoth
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
	if q.unit != nil && r.itemAt(q.item+1).role == foreignLabel && q.unit.Dimension == units.Temperature && keyOf(r.text[r.items[q.item+1].start:r.items[q.item+1].end]) == "frame" {
		l.foreign = true // the NEMA frame 56C
	}
	for i := q.item + 1; i < cut; i++ {
		it := r.items[i]
		if it.kind == strangerItem || it.role == chatter {
			l.strange = l.strange || it.kind == strangerItem && i == q.item+1
			return
		}
		if q.unit == nil && l.dimension == units.Plain && l.input == nil && i == q.item+1 && it.concepts.HasAny(inputs.OfShaft|inputs.OfPeak) && !it.concepts.Has(inputs.OfSeveral) {
			l.dimension = it.dimension()
		}
		if q.unit == nil && q.link == timesLink && it.concepts.HasAny(inputs.Mechanisms|inputs.OfShaft) {
			l.dimension = units.Length // "a 25 x 10 ball screw"
		}
		counted := it.input != nil && (it.input.ID == inputs.RingCount || q.link == ratioLink)
		if it.fitsOutright(q) && l.input == nil && (q.unit != nil || counted) && !l.concepts.HasAny(inputs.Nouns) {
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
		if i == q.item+1 && !l.concepts.HasAny(inputs.Mechanisms) {
			l.concepts |= concepts & inputs.Mechanisms
		}
		l.add(concepts, true)
	}
}
