package reading

import (
	"math"
	"math/bits"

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
	if l.negated || l.foreign && q.unit == nil || l.foreign && q.dimension() == units.Temperature && r.itemAt(q.item+1).role == foreignLabel {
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
	if input == nil || !r.inContext(input) {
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

// reinterpretUnit settles the units that mean one thing or another by their label.
func (r *reader) reinterpretUnit(q *quantity) {
	l := &q.label
	if q.unit == nil {
		return
	}
	const coldestKelvin = 150
	switch symbol := q.unit.Symbol; {
	case q.perMinute && l.concepts.Has(inputs.OfStarts):
		q.unit = units.Named("per min")
	case symbol == "per min" && !l.concepts.Has(inputs.OfStarts) && (l.concepts.Has(inputs.OfSpeed) || l.clash == units.Speed):
		q.unit = units.Base(units.Speed)
	case symbol == "K" && (l.clash == units.Speed || r.Open == inputs.Speed && q.first.value < coldestKelvin):
		q.unit, l.clash = units.Named("krpm"), units.Plain
	case symbol == "K" && q.first.value < coldestKelvin:
		q.unit = units.Base(units.Foreign) // a rise in temperature, or "10k"
	case symbol == "kg·m²" && l.concepts.Has(inputs.OfGD2):
		q.unit = units.Named("kg·m² GD²")
	case (symbol == "lb" || symbol == "kg") && l.concepts.HasAny(inputs.OfForce|inputs.OfAxial):
		q.unit = units.Named(symbol + "f")
	case symbol == "°" && r.degreesAreTemperature(q):
		q.unit, q.firstUnit, l.dimension, l.tight = nil, nil, units.Temperature, false
		l.strange, l.concepts = false, l.concepts|inputs.OfTemperature
	case symbol == "°" && q.firstUnit != nil && q.firstUnit.Dimension == units.Temperature:
		q.unit = q.firstUnit
	}
	if q.firstUnit != nil && q.unit != nil && q.firstUnit.Dimension != q.unit.Dimension {
		q.firstUnit = nil
	}
}

// degreesAreTemperature tells "40 degrees" from an angle: no coupling bends by ten, and a stepper's step is less.
func (r *reader) degreesAreTemperature(q *quantity) bool {
	const smallestTemperature = 10
	c := q.label.concepts
	switch {
	case c.Has(inputs.OfTemperature), r.Open == inputs.Temperature && len(r.quantities) == 1:
		return true
	case c.HasAny(inputs.OfAngular | inputs.OfMisalignment | inputs.OfOtherLength), r.Open == inputs.Angular:
		return false
	}
	turn := q.first.value == 90 || q.first.value == 180 || q.first.value == 360
	return (q.first.value < 0 || max(q.first.value, q.second.value) >= smallestTemperature) && (!turn || !q.label.strange)
}

// torqueMeant is what people mean who give a torque in a unit of weight.
var torqueMeant = map[string][]string{
	"lb": {"lb·in", "lb·ft"}, "oz": {"oz·in"}, "kg": {"kgf·cm", "kgf·m"}, "N": {"Nm", "Ncm"}, "daN": {"daNm"}, "kN": {"kNm"},
}

// refusesClash deals with a label and a unit that contradict each other, and reports whether they do.
func (r *reader) refusesClash(q *quantity) bool {
	clash, dimension := q.label.clash, q.dimension()
	if open := inputs.Named(r.Open); open != nil && len(r.items) == 1 && (r.Field || dimension == units.Mass || dimension == units.Force) && q.unit != nil && !sameKind(open.Dimension, dimension) {
		clash = open.Dimension
	}
	switch {
	case clash == units.Torque && q.unit != nil && torqueMeant[q.unit.Symbol] != nil:
		input := bestRow(units.Torque, q.label.concepts|inputs.OfTorque)
		var readings []inputs.Facts
		for _, symbol := range torqueMeant[q.unit.Symbol] {
			readings = append(readings, inputs.Facts{input.ID: {Number: q.first.value, Unit: symbol}})
		}
		r.doubt(q, q, readings)
	case clash == units.Inertia && (dimension == units.Torque || dimension == units.Mass && r.Open == ""),
		clash == units.Torque && dimension == units.Inertia,
		dimension == units.Foreign && q.label.tight && inputs.Noun(q.label.dimension) != 0 && r.isCompound(q):
		wanted := q.label.dimension
		r.refuse(UnknownUnit, bestRow(wanted, q.label.concepts|inputs.Noun(wanted)), q)
	default:
		return false
	}
	return true
}

// isCompound reports whether a foreign unit starts as one of the label's own would, as "N/m" does for a torque.
func (r *reader) isCompound(q *quantity) bool {
	return q.end > q.first.end+1 && q.link == noLink && len(r.quantities) == 1 || r.atomAt(q.first.end).is("n") || r.atomAt(q.first.end).is("kg") || r.atomAt(q.first.end).is("lb")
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
	plain := !l.concepts.HasAny(^(inputs.Noun(open.Dimension) | inputs.OfDiameter | inputs.OfRound | inputs.OfMass | inputs.OfGD2))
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
	switch {
	case l.input != nil && !l.concepts.HasAny(inputs.OfLength|others):
		return l.input
	case dimension == units.Length:
		return r.lengthRow(q)
	case dimension == units.Mass:
		return r.massRow(q)
	case l.concepts.HasAny(others & inputs.Bearing(dimension)),
		dimension == units.Force && l.concepts.Has(inputs.OfRadial),
		dimension == units.Power && l.concepts.Has(inputs.OfPeak) && len(r.quantities) > 1,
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
	case q.fit, r.itemAt(q.item - 1).concepts.HasAny(inputs.Mechanisms):
		return units.Length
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
		dimension == units.Torque && before.concepts.HasAny(inputs.OfMost|inputs.OfNominal):
		return dimension
	}
	return units.Plain
}

func isShaft(input *inputs.Input) bool {
	return input.ID == inputs.MotorShaft || input.ID == inputs.LoadShaft
}

func (r *reader) lengthRow(q *quantity) *inputs.Input {
	// Outside these, a length that nothing calls a shaft is not taken for one.
	const thinnestMM, thickestMM = 3, 120
	l := &q.label
	c, sizeMM := l.concepts, q.first.value
	if unit := q.unitOfFirst(); unit != nil {
		sizeMM = unit.ToBase(sizeMM)
	}
	mechanism := c & inputs.Mechanisms
	if mechanism == 0 && !c.HasAny(inputs.Sides|inputs.OfHub) && (c.HasAny(shapes) || !l.strange) {
		mechanism = r.mechanismBefore(q)
	}
	hollow := mechanism == inputs.OfCylinder && c.Has(inputs.OfShaft) && len(r.claims) > 0 && r.claims[len(r.claims)-1].input.ID == inputs.CylinderDiameter &&
		keyOf(r.text[r.itemAt(q.item-1).start:r.itemAt(q.item-1).end]) != "shaft"
	switch {
	case c.Has(inputs.OfOtherLength):
		return nil
	case c.Has(inputs.OfMisalignment), c.HasAny(directions) && (!c.Has(inputs.OfShaft) || sizeMM < thinnestMM):
		return bestRow(units.Length, c&(directions|inputs.OfMisalignment))
	case hollow && !c.Has(inputs.OfSeveral):
		return inputs.Named(inputs.CylinderBore)
	case c.Has(inputs.OfShaft | inputs.OfLength):
		return nil
	case c.Has(inputs.OfShaft), q.fit:
	case c.Has(inputs.OfHub):
		if c.Has(inputs.OfLength) {
			return nil
		}
		return inputs.Named(inputs.HubDiameter)
	case mechanism == inputs.OfPulley && c.Has(inputs.OfLength):
		return nil
	case mechanism != 0:
		return bestRow(units.Length, mechanism|c&(inputs.OfLength|inputs.OfInside))
	case c.Has(inputs.OfLength), sizeMM > thickestMM, sizeMM < thinnestMM && q.unit != nil:
		return nil
	case l.strange && !c.HasAny(inputs.OfRound|inputs.OfBoth) && q.link == noLink && !(c.HasAny(inputs.Sides) && r.followsShaft(q)):
		return nil
	}
	return bestRow(units.Length, inputs.OfShaft|c&inputs.Sides)
}

// followsShaft reports whether the value just before was a shaft, as in "a 48 mm shaft and the pump a 38 mm one".
func (r *reader) followsShaft(q *quantity) bool {
	if len(r.claims) == 0 {
		return false
	}
	last := r.claims[len(r.claims)-1]
	return isShaft(last.input) && q.item <= last.quantity.item+labelReach/2+1
}

// mechanismBefore returns the screw, pulley or cylinder that the value just before was about.
func (r *reader) mechanismBefore(q *quantity) inputs.Concepts {
	for i := q.item - 1; i >= max(0, q.item-labelReach); i-- {
		it := r.items[i]
		if mechanism := it.concepts & inputs.Mechanisms; mechanism != 0 {
			return mechanism
		}
		if it.kind == stopItem && r.text[it.start] != '\n' || it.concepts.HasAny(inputs.OfShaft|inputs.OfMotor) && i < q.item-2 {
			break
		}
	}
	return 0
}

func (r *reader) massRow(q *quantity) *inputs.Input {
	c := q.label.concepts
	mechanism := c & inputs.Mechanisms
	// A mass straight after the screw's own size is the screw's: "screw 20 mm 3 kg".
	afterScrew := len(r.claims) > 0 && r.claims[len(r.claims)-1].quantity.item == q.item-1 &&
		(r.claims[len(r.claims)-1].input.ID == inputs.ScrewDiameter || r.claims[len(r.claims)-1].input.ID == inputs.ScrewLength)
	switch {
	case c.Has(inputs.OfMotor):
		return nil
	case c.Has(inputs.OfMoving), mechanism == 0 && c.Has(inputs.OfLoad):
	case mechanism != 0 && (mechanism == inputs.OfCylinder || r.itemAt(q.item-1).role != connector):
		return bestRow(units.Mass, mechanism)
	case afterScrew:
		return inputs.Named(inputs.ScrewMass)
	case r.mechanismBefore(q) == inputs.OfCylinder:
		return inputs.Named(inputs.CylinderMass)
	case q.label.strange:
		return nil
	}
	return inputs.Named(inputs.MovingMass)
}

// inContext keeps a mass or a pitch from being an input where nothing speaks of a screw or a pulley.
func (r *reader) inContext(input *inputs.Input) bool {
	switch input.ID {
	case r.Open:
		return true
	case inputs.MovingMass:
		return r.seen.HasAny(inputs.OfScrew|inputs.OfPulley|inputs.OfMoving) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.PulleyDiameter) || r.claimed(inputs.Lead)
	case inputs.Lead:
		return !r.seen.Has(inputs.OfPulley) || r.seen.Has(inputs.OfScrew)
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

func (r *reader) doubt(first, last *quantity, readings []inputs.Facts) {
	first.used, last.used = true, true
	text := r.quoteQuantities(first, first)
	if last != first {
		text += " / " + r.quoteQuantities(last, last)
	}
	r.Doubts = append(r.Doubts, Doubt{text, readings})
}
