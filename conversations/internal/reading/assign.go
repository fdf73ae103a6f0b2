package reading

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// claim is one value on its way to an input. Several may want the same one; settle decides.
type claim struct {
	input *inputs.Input
	// readings has more than one value when the text is ambiguous.
	readings []inputs.Value
	quantity *quantity
	// sided is false for a shaft or an inertia whose side is not stated.
	sided bool
}

// bestRow returns the input of a dimension whose cue the concepts fill best, or nil.
func bestRow(dimension units.Dimension, concepts inputs.Concepts) *inputs.Input {
	var best *inputs.Input
	fullest := 0
	rows := inputs.All()
	for i := range rows {
		if rows[i].Dimension != dimension {
			continue
		}
		for _, cue := range rows[i].Cues {
			// A later row is the more special, and wins a tie.
			if size := bits.OnesCount64(uint64(cue)); concepts.Has(cue) && size >= fullest {
				best, fullest = &rows[i], size
			}
		}
	}
	return best
}

func (r *reader) assignAll() {
	var previous *quantity
	for _, q := range r.quantities {
		if !q.used && !r.restates(previous, q) {
			r.assign(q)
		}
		previous = q
	}
}

// restates reports whether a quantity is the one before it in another unit, as in "7.5 kW (10 hp)".
func (r *reader) restates(previous, q *quantity) bool {
	if previous == nil || previous.unit == nil || q.dimension() != previous.dimension() || q.unit == previous.unit || q.item > previous.item+4 {
		return false
	}
	opener := r.itemAt(q.item - 1)
	if !opener.role.separates() && opener.role != filler || opener.role == toWord || opener.role == andWord {
		return false
	}
	q.used = previous.used && closeTo(q.unit.ToBase(q.first.value), previous.unit.ToBase(previous.first.value), q.dimension())
	return q.used
}

// closeTo reports whether two values differ by no more than rounding in a conversion does.
func closeTo(a, b float64, dimension units.Dimension) bool {
	switch dimension {
	case units.Temperature:
		return math.Abs(a-b) < 0.6
	case units.Length:
		return math.Abs(a-b) <= 0.002*max(a, b)
	}
	return math.Abs(a-b) <= 0.025*max(a, b)
}

func (r *reader) assign(q *quantity) {
	l := &q.label
	if l.negated || l.foreign && q.unit == nil || r.isNEMAFrame(q) || r.corrects(q) || r.readPeriod(q) {
		return
	}
	r.reinterpretUnit(q)
	if r.refusesClash(q) {
		return
	}
	// After "what is the peak torque?", a lone torque may as well be a new nominal one.
	if r.Open == inputs.Peak && !r.Field && len(r.items) == 1 && q.dimension() == units.Torque && q.link == noLink && r.Known.Known(inputs.Torque) {
		torque := inputs.Named(inputs.Torque)
		if value := r.values(q, torque, q.first, q.unit)[0]; torque.Accepts(value) && value.Base() > r.Known[inputs.Torque].Base() {
			r.doubt(q, q, []inputs.Facts{{inputs.Peak: value}, {inputs.Torque: value}})
			return
		}
	}
	input := r.answeredBy(q)
	if input == nil {
		input = r.rowFor(q)
	}
	if input == nil || !r.inContext(q, input) {
		return
	}
	// A word after a bare number is its unit, if a label says what kind of unit to expect.
	if q.unit == nil && (q.suffix || l.strange && r.itemAt(q.item+1).kind == strangerItem) {
		if l.tight || r.Open == input.ID && len(r.quantities) == 1 && len(r.items) <= 3 {
			r.refuse(UnknownUnit, input, q)
		}
		return
	}
	r.Labelled = r.Labelled || l.concepts.HasAny(inputs.Nouns|inputs.OfPeak) || l.input != nil
	r.claimFigures(q, input)
}

// answeredBy returns the open input, if the quantity is the message's one value and says nothing to the contrary.
func (r *reader) answeredBy(q *quantity) *inputs.Input {
	const mostStrangers = 2
	open, l := inputs.Named(r.Open), &q.label
	if open == nil || open.Options != nil || len(r.quantities) > 1 || l.input != nil || r.Strangers > mostStrangers {
		return nil
	}
	if q.unit == nil {
		if l.dimension != units.Plain && !sameKind(l.dimension, open.Dimension) || l.concepts.HasAny(inputs.Sides|torqueKinds&^inputs.OfMost|directions|inputs.OfHub|others) ||
			r.itemAt(q.item-1).kind == strangerItem {
			return nil
		}
		r.Bare = l.dimension == units.Plain && !q.fit
		return open
	}
	plain := !l.concepts.HasAny(^(inputs.Noun(open.Dimension) | inputs.OfDiameter | inputs.OfOutside | inputs.OfRound | inputs.OfMass | inputs.OfGD2))
	// "make it 12 Nm" is a new nominal torque, even while the peak is asked for.
	if open.Dimension == q.dimension() && plain && (open.ID != inputs.Peak || r.Field || len(r.items) == 1 && !r.Known.Known(inputs.Torque)) {
		return open
	}
	return nil
}

func (r *reader) rowFor(q *quantity) *inputs.Input {
	l := &q.label
	dimension := q.dimension()
	if q.unit == nil {
		dimension = r.bareDimension(q)
	}
	switch next := r.itemAt(q.item + 1); {
	case dimension == units.Multiple && next.kind == partItem && next.part.Kind == catalog.RingPart:
		return inputs.Named(inputs.RingCount) // "2 × S205 024x035"
	case dimension == units.Frequency && len(r.claims) > 0 && r.claims[len(r.claims)-1].quantity.label.concepts.Has(inputs.OfAlternating):
		return bestRow(dimension, inputs.OfAlternating) // "3 Nm alternating at 25 Hz"
	case l.input != nil && !l.concepts.HasAny(inputs.OfLength|others):
		return l.input
	case dimension == units.Length:
		return r.lengthRow(q)
	case dimension == units.Mass:
		return r.massRow(q)
	case l.concepts.HasAny(others & inputs.Bearing(dimension)),
		dimension == units.Force && l.concepts.Has(inputs.OfRadial),
		dimension == units.Power && l.concepts.Has(inputs.OfPeak) && len(r.quantities) > 1,
		dimension == units.Temperature && l.concepts.Has(inputs.OfProcess) && !l.concepts.Has(inputs.OfAmbient),
		dimension == units.Torque && l.concepts.Has(inputs.OfLeast):
		return nil
	case dimension == units.Stiffness:
		return inputs.Named("stiffness")
	case dimension == units.Stress && r.aboutRing() && q.unit.Symbol != "psi":
		return inputs.Named(inputs.HubYield)
	case dimension == units.Force && r.aboutRing():
		return inputs.Named(inputs.AxialForce)
	}
	concepts := l.concepts | inputs.Noun(dimension)
	// "max continuous torque" is nominal.
	if concepts.Has(inputs.OfNominal) && !concepts.Has(inputs.OfPeak) {
		concepts &^= inputs.OfMost
	}
	return bestRow(dimension, concepts)
}

// bareDimension says what a number with no unit is: by its label, or as the second of "inertia: motor 0.005, load 0.003".
func (r *reader) bareDimension(q *quantity) units.Dimension {
	l := &q.label
	switch {
	case l.dimension != units.Plain:
		return l.dimension
	case l.concepts.Has(inputs.OfStarts):
		return units.Rate
	case q.fit, r.itemAt(q.item - 1).concepts.HasAny(inputs.Mechanisms),
		l.concepts.HasAny(inputs.OfInside|inputs.OfOutside) && r.mechanismBefore(q) != 0:
		return units.Length
	case !l.strange && l.concepts.HasAny(inputs.Sides) && l.concepts.Has(inputs.OfEnd):
		return units.Length
	case q.first.value < 0 && l.concepts.Has(inputs.OfLeast):
		return units.Temperature
	case l.strange || len(r.claims) == 0:
		return units.Plain
	}
	last := r.claims[len(r.claims)-1]
	if q.item > last.quantity.item+labelReach/2 {
		return units.Plain
	}
	before, after := r.itemAt(q.item-1), r.itemAt(q.item+1)
	switch dimension := last.input.Dimension; {
	case r.followsShaft(q) && l.concepts.HasAny(inputs.Sides) && (before.labels() || after.labels() || after.role == filler):
		l.concepts |= inputs.OfShaft
		return dimension
	case dimension == units.Inertia && before.concepts.HasAny(inputs.Sides),
		dimension == units.Torque && l.concepts.HasAny(inputs.OfMost|inputs.OfNominal|inputs.OfPeak):
		return dimension
	}
	return units.Plain
}

// inContext keeps a mass or a pitch from being an input where nothing speaks of a screw or a pulley.
func (r *reader) inContext(q *quantity, input *inputs.Input) bool {
	switch input.ID {
	case r.Open:
		return true
	case inputs.MovingMass:
		return r.seen.HasAny(inputs.OfScrew|inputs.OfPulley) || q.label.concepts.Has(inputs.OfMoving|inputs.OfMass) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.PulleyDiameter) || r.claimed(inputs.Lead)
	case inputs.Lead:
		return r.seen.HasAny(inputs.OfScrew|inputs.OfMoving) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.ScrewDiameter) || r.Open == inputs.LoadInertia ||
			q.unit != nil && !r.seen.Has(inputs.OfPulley) && !r.inFrench()
	case inputs.ScrewDiameter:
		// The screw of a compressor or a conveyor has no lead and moves no table.
		return r.Known.Known(inputs.Lead) || r.Open == inputs.LoadInertia || q.link == timesLink || r.mentionsLeadOrMass
	case inputs.HubYield:
		return q.unit != nil || r.aboutRing() // "RE 40" is a motor too
	case inputs.RingCount:
		return r.aboutRing() || r.Strangers == 0
	}
	return true
}

func (r *reader) claimed(id inputs.ID) bool {
	const reach = 8
	for _, c := range r.claims[max(0, len(r.claims)-reach):] {
		if c.input.ID == id {
			return true
		}
	}
	return false
}

func (r *reader) quoteQuantities(first, last *quantity) string {
	return r.quote(r.items[first.item].start, r.items[last.item].end)
}

func (r *reader) refuse(kind ProblemKind, input *inputs.Input, q *quantity) {
	end := r.items[q.item].end
	if next := r.itemAt(q.item + 1); kind == UnknownUnit && q.unit == nil && !q.suffix && next.kind == strangerItem {
		end = next.end
	}
	q.used = true
	r.Problems = append(r.Problems, Problem{kind, input.ID, r.quote(r.items[q.item].start, end)})
}

// doubt files a question, leaving out the readings that are out of range. With none left it refuses the value.
func (r *reader) doubt(first, last *quantity, readings []inputs.Facts) {
	var refusedBy *inputs.Input
	readings = slices.DeleteFunc(readings, func(facts inputs.Facts) bool {
		for _, id := range slices.Sorted(maps.Keys(facts)) {
			if input := inputs.Named(id); !input.Accepts(facts[id]) {
				refusedBy = input
				return true
			}
		}
		return false
	})
	if len(readings) == 0 {
		r.refuse(OutOfRange, refusedBy, first)
		return
	}
	first.used, last.used = true, true
	text := r.quoteQuantities(first, first)
	if last != first {
		text += " / " + r.quoteQuantities(last, last)
	}
	r.Doubts = append(r.Doubts, Doubt{text, readings})
}
