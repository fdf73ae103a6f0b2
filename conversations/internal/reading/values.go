package reading

import (
	"cmp"
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

func (q *quantity) unitOfFirst() *units.Unit { return cmp.Or(q.firstUnit, q.unit) }

// claimFigures turns a quantity's one or two figures into claims on inputs.
func (r *reader) claimFigures(q *quantity, input *inputs.Input) {
	c := q.label.concepts
	sided := c.HasAny(inputs.Sides) || q.label.input != nil || input.ID == r.Open && len(r.quantities) == 1
	both := func(first, second inputs.ID) {
		r.claim(q, inputs.Named(first), r.values(q, inputs.Named(first), q.first, q.unitOfFirst()), true)
		r.claim(q, inputs.Named(second), r.values(q, inputs.Named(second), q.second, q.unit), true)
	}
	switch {
	case isShaft(input):
		r.claimShafts(q, input, sided, both)
	case q.link == noLink:
		r.claim(q, input, r.values(q, input, q.first, q.unit), sided)
	case input.Dimension == units.Plain && q.link != timesLink && (q.first.value == 1 || q.second.value == 1):
		r.claim(q, input, []inputs.Value{{Number: max(q.first.value, q.second.value)}}, true) // 5:1, 1:5 or 1/5
	case input.Dimension == units.Inertia && q.link == listLink:
		both(inputs.MotorInertia, inputs.LoadInertia)
	case input.Dimension == units.Torque && q.link == listLink:
		r.claimTwoTorques(q, both)
	case input.ID == inputs.CylinderDiameter && q.link == listLink && q.first.value > q.second.value:
		both(inputs.CylinderDiameter, inputs.CylinderBore)
	case input.ID == inputs.CylinderDiameter && q.link == timesLink:
		both(inputs.CylinderDiameter, inputs.CylinderLength)
	case input.ID == inputs.ScrewDiameter && q.link == timesLink && q.second.value > 4*q.first.value:
		both(inputs.ScrewDiameter, inputs.ScrewLength)
	case input.ID == inputs.ScrewDiameter && q.link == timesLink:
		both(inputs.ScrewDiameter, inputs.Lead)
	case q.link == timesLink && q.firstUnit == nil:
		// "2 x 7.5 kW" is two motors, each with a coupling.
		r.ignoreFigure(q, true)
		r.claim(q, input, r.values(q, input, q.second, q.unit), sided)
	case q.link == rangeLink || q.link == listLink:
		r.claimRange(q, input, sided)
	}
}

func (r *reader) ignoreFigure(q *quantity, first bool) {
	start, end := r.atoms[q.first.end].start, r.items[q.item].end
	if first {
		start, end = r.items[q.item].start, r.atoms[q.first.end].end
	}
	r.Ignored = append(r.Ignored, r.quote(start, end))
}

func (r *reader) claimShafts(q *quantity, input *inputs.Input, sided bool, both func(first, second inputs.ID)) {
	c := q.label.concepts
	several := c.Has(inputs.OfSeveral)
	first := r.values(q, input, q.first, q.unitOfFirst())
	pairOf := func(motor, load inputs.Value) inputs.Facts {
		return inputs.Facts{inputs.MotorShaft: motor, inputs.LoadShaft: load}
	}
	mm := func(size float64) inputs.Value { return inputs.Value{Number: size, Unit: "mm"} }
	asksBoth := several || r.Open == inputs.MotorShaft && !r.Field && !r.aboutRing()
	// A shaft is at least half as long again as it is thick; two shafts are seldom so far apart.
	lengthwise := q.link == timesLink && (!several && (c.HasAny(inputs.OfShaft|inputs.OfRound|inputs.Sides) || q.second.value > 2*q.first.value))
	switch {
	case q.link == noLink && q.unit == nil && asksBoth && !c.Has(inputs.OfBoth) && q.first.numerator >= 3 && q.first.denominator >= 8:
		inch := inputs.Value{Number: q.first.value, Unit: "in"}
		r.doubt(q, q, []inputs.Facts{pairOf(mm(q.first.numerator), mm(q.first.denominator)), pairOf(inch, inch)})
	case q.link == noLink && q.unit == nil && asksBoth && r.twoByComma(q):
		motor := math.Floor(q.first.value)
		r.doubt(q, q, []inputs.Facts{pairOf(mm(motor), mm(math.Round(100*(q.first.value-motor)))), pairOf(mm(q.first.value), mm(q.first.value))})
	case q.link == ratioLink:
	case q.link == noLink || lengthwise:
		if lengthwise {
			r.ignoreFigure(q, false)
		}
		if c.Has(inputs.OfBoth) || several && !c.HasAny(inputs.Sides) && !r.anotherShaftFollows(q) {
			r.claim(q, inputs.Named(inputs.MotorShaft), first, true)
			input, sided = inputs.Named(inputs.LoadShaft), true
		}
		r.claim(q, input, first, sided)
	case q.link == rangeLink && c.Has(inputs.OfShaft) && !several && q.firstUnit == nil && r.atoms[q.first.end].is("-"):
		second := r.values(q, input, q.second, q.unit)
		r.doubt(q, q, []inputs.Facts{pairOf(first[0], second[0]), {input.ID: first[0]}, {input.ID: second[0]}})
	case r.loadNamedFirst(q):
		both(inputs.LoadShaft, inputs.MotorShaft)
	default:
		both(inputs.MotorShaft, inputs.LoadShaft)
	}
}

// loadNamedFirst reports whether the words before a pair are "load and motor", in that order.
func (r *reader) loadNamedFirst(q *quantity) bool {
	var order []inputs.Concepts
	for i := q.item - 1; i >= max(0, q.item-labelReach/2) && r.items[i].kind == wordItem; i-- {
		if side := r.items[i].concepts & inputs.Sides; side != 0 {
			order = append(order, side)
		}
	}
	return slices.Equal(order, []inputs.Concepts{inputs.OfMotor, inputs.OfLoad})
}

// twoByComma reports whether "24,20" could be two shafts.
func (r *reader) twoByComma(q *quantity) bool {
	key := r.atoms[q.first.end-1].key
	return len(key) == 5 && key[2] == ',' && key[3] != '0'
}

func (r *reader) anotherShaftFollows(q *quantity) bool {
	for i := q.item + 1; i < min(len(r.items), q.item+labelReach/2) && r.items[i].kind != stopItem; i++ {
		if next := r.items[i].quantity; next != nil {
			return next.dimension() == units.Length && !next.label.concepts.HasAny(inputs.OfLength|others|directions) && next.label.input == nil
		}
	}
	return false
}

func (r *reader) claimTwoTorques(q *quantity, both func(first, second inputs.ID)) {
	if q.first.value > q.second.value {
		q.first, q.second = q.second, q.first
	}
	if r.seen.HasAny(inputs.OfPeak|inputs.OfMost) && q.label.concepts.HasAny(inputs.OfPeak|inputs.OfMost) {
		both(inputs.Torque, inputs.Peak)
		return
	}
	torque := inputs.Named(inputs.Torque)
	r.doubt(q, q, twoTorques(r.values(q, torque, q.first, q.unit)[0], r.values(q, torque, q.second, q.unit)[0]))
}

func twoTorques(lower, higher inputs.Value) []inputs.Facts {
	return []inputs.Facts{{inputs.Torque: lower, inputs.Peak: higher}, {inputs.Torque: lower}, {inputs.Torque: higher}}
}

func (r *reader) claimRange(q *quantity, input *inputs.Input, sided bool) {
	ones, others := r.values(q, input, q.first, q.unitOfFirst()), r.values(q, input, q.second, q.unit)
	var ranges []inputs.Value
	for i := range max(len(ones), len(others)) {
		one, other := ones[min(i, len(ones)-1)], others[min(i, len(others)-1)]
		// "from 12 to 10 Nm" is a change as likely as a range.
		if one.Base() > other.Base() && q.link == rangeLink && input.Dimension != units.Temperature && r.Known.Known(input.ID) {
			ranges = append(ranges, other)
		}
		ranges = append(ranges, span(one, other))
	}
	if input.ID == inputs.MinTemperature {
		input = inputs.Named(inputs.Temperature) // "min/max -10/60 C"
	}
	r.claim(q, input, ranges, sided)
}

// span returns the range that covers two values, in the unit of the higher.
func span(a, b inputs.Value) inputs.Value {
	if a.Base() > b.Base() {
		a, b = b, a
	}
	low := a
	if b.LowBase() < a.LowBase() {
		low = b
	}
	number := *cmp.Or(low.Low, &low.Number)
	if low.Unit != b.Unit {
		number = units.Named(b.Unit).FromBase(low.LowBase())
	}
	if b.Low = &number; number == b.Number {
		b.Low = nil
	}
	return b
}

// values returns the readings of a figure: one, unless its marks or its lack of a unit leave a doubt.
func (r *reader) values(q *quantity, input *inputs.Input, f figure, unit *units.Unit) []inputs.Value {
	candidates := []*units.Unit{unit}
	switch {
	case input.Dimension == units.Plain:
		candidates = []*units.Unit{units.Base(units.Plain)}
	case unit == nil:
		candidates = r.usualUnits(q, input, f)
	case isShaft(input) && unit.Symbol == "in" && q.firstUnit == nil && f == q.first && q.link != noLink && f.value > 8 && f.denominator == 0:
		candidates = []*units.Unit{units.Base(units.Length)} // 24 / 3/4"
	}
	var values []inputs.Value
	for _, unit := range candidates {
		for _, number := range r.numbers(q, input, f, unit) {
			values = append(values, inputs.Value{Number: number, Unit: unit.Symbol})
		}
	}
	if valid := slices.DeleteFunc(slices.Clone(values), func(v inputs.Value) bool { return !input.Accepts(v) }); len(valid) > 0 {
		return valid
	}
	return values[:1]
}

// numbers settles "1,250" and its like by the custom of the unit and the language, where there is one.
func (r *reader) numbers(q *quantity, input *inputs.Input, f figure, unit *units.Unit) []float64 {
	switch {
	case q.dashed && f == q.first && input.Dimension == units.Temperature:
		return []float64{-f.value, f.value}
	case f.tail > 0 && input.Dimension == units.Torque && q.label.concepts == 0 && !r.inFrench() && len(r.items) > 1 && r.itemAt(q.item-1).role == chatter:
		return []float64{f.value, f.tail} // "I need 2 100 Nm couplings"
	case f.mark == 0:
		return []float64{f.value}
	}
	round := math.Mod(f.thousands, 10) == 0
	switch {
	case unit.Has(units.Imperial) && r.inFrench() && f.mark == ',':
		return []float64{f.value, f.thousands}
	case unit.Has(units.Imperial) && f.mark == '.', isShaft(input), input.Dimension == units.Length && input.ID != inputs.Distance && f.mark == '.':
		return []float64{f.value}
	case unit.Has(units.Imperial), input.Dimension == units.Speed && unit.Has(units.Small), unit.Has(units.Small) && (round || f.mark == ',' && !r.inFrench()):
		if input.ID != inputs.Radial && input.ID != inputs.Axial && input.ID != inputs.Lead {
			return []float64{f.thousands}
		}
	case !round && (f.mark == ',') == r.inFrench():
		return []float64{f.value}
	}
	return []float64{f.value, f.thousands}
}

// usualUnits returns what a number with no unit may be in: one unit where there is a custom, several where there is none.
func (r *reader) usualUnits(q *quantity, input *inputs.Input, f figure) []*units.Unit {
	named := func(symbols ...string) []*units.Unit {
		var list []*units.Unit
		for _, symbol := range symbols {
			list = append(list, units.Named(symbol))
		}
		return list
	}
	inches := r.imperial || r.knownInInches()
	if isShaft(input) {
		switch {
		case f.denominator > 0, f.value < 3 && inches:
			return named("in")
		case f.value < 3, f.value < 6 && inches:
			return named("mm", "in")
		}
		return named("mm")
	}
	if unit := r.unitInUse(input); unit != nil {
		return []*units.Unit{unit}
	}
	switch dimension := input.Dimension; {
	case dimension == units.Power:
		return named("kW", "W", "hp")
	case dimension == units.Inertia && f.value >= 1:
		return named("kg·m²", "kg·cm²", "g·cm²")
	case dimension == units.Force:
		return named("N", "kN")
	case dimension == units.Multiple:
		return named("×")
	case dimension == units.Speed, dimension == units.Rate, dimension == units.Angle, dimension == units.Frequency:
		return []*units.Unit{units.Base(dimension)}
	case inches && dimension == units.Torque:
		return named("Nm", "lb·in", "lb·ft")
	case inches && dimension == units.Temperature && f.value > 50:
		return named("°C", "°F")
	case inches && dimension == units.Length && f.value < 100:
		return named("mm", "in")
	case inches && dimension == units.Mass:
		return named("kg", "lb")
	case inches && dimension == units.Inertia:
		return named("kg·m²", "lb·in·s²", "lb·ft²")
	}
	// "40 degrees" has said enough; and the answer to a question is in the unit of its example.
	if !r.Bare && !r.Field && input.Dimension != units.Length && (q.end == q.first.end || q.link != noLink) && !slices.Contains(r.Unitless, input.ID) {
		r.Unitless = append(r.Unitless, input.ID)
	}
	return []*units.Unit{units.Base(input.Dimension)}
}

// unitInUse returns the unit that the same kind of value already has, so that "100 in-lb, peak 250" stays in inch-pounds.
func (r *reader) unitInUse(input *inputs.Input) *units.Unit {
	const reach = 8
	dimension := input.Dimension
	if dimension != units.Torque && dimension != units.Inertia && dimension != units.Temperature {
		return nil
	}
	for _, c := range slices.Backward(r.claims[max(0, len(r.claims)-reach):]) {
		if c.input.Dimension == dimension && len(c.readings) == 1 {
			return units.Named(c.readings[0].Unit)
		}
	}
	for _, id := range []inputs.ID{input.ID, inputs.Torque, inputs.MotorInertia, inputs.LoadInertia} {
		if r.Known.Known(id) && inputs.Named(id).Dimension == dimension {
			return units.Named(r.Known[id].Unit)
		}
	}
	return nil
}

func (r *reader) knownInInches() bool {
	for _, value := range r.Known {
		if units.Named(value.Unit).Has(units.Imperial) {
			return true
		}
	}
	return false
}

// claim files a value for an input, or refuses it.
func (r *reader) claim(q *quantity, input *inputs.Input, readings []inputs.Value, sided bool) {
	if !input.Accepts(readings[0]) || input.ID == inputs.RingCount && readings[0].Number != math.Trunc(readings[0].Number) {
		r.refuse(OutOfRange, input, q)
		return
	}
	q.used = true
	r.claims = append(r.claims, claim{input, readings, q, sided})
}
