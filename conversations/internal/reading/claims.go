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
	case input.ID == inputs.Radial && q.unit == nil && q.link == noLink && !c.HasAny(directions) && !r.Field:
		mm, degrees := inputs.Value{Number: q.first.value, Unit: "mm"}, inputs.Value{Number: q.first.value, Unit: "°"}
		r.doubt(q, q, []inputs.Facts{{inputs.Radial: mm}, {inputs.Axial: mm}, {inputs.Angular: degrees}})
	case q.link == orLink:
		r.claim(q, input, append(r.values(q, input, q.first, q.unit), r.values(q, input, q.second, q.unit)...), sided)
	case (input.ID == inputs.Radial || input.ID == inputs.Axial) && q.link == listLink && (q.second.value == 10 || q.second.value == 100):
		r.claim(q, input, r.values(q, input, figure{value: q.first.value / q.second.value}, q.unit), true) // tenths, as in "3/10 mm"
	case isShaft(input):
		r.claimShafts(q, input, sided, both)
	case q.link == noLink:
		r.claim(q, input, r.values(q, input, q.first, q.unit), sided)
	case input.Dimension == units.Plain && q.link != timesLink && (q.first.value == 1 || q.second.value == 1):
		r.claim(q, input, []inputs.Value{{Number: max(q.first.value, q.second.value)}}, true) // 5:1, 1:5 or 1/5
	case input.Dimension == units.Inertia && q.link == listLink && r.loadNamedFirst(q):
		both(inputs.LoadInertia, inputs.MotorInertia)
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
		if one.Base() > other.Base() && q.link == rangeLink && input.Dimension != units.Temperature && other.Base() > 0 {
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

// claim files a value for an input, or refuses it.
func (r *reader) claim(q *quantity, input *inputs.Input, readings []inputs.Value, sided bool) {
	if !input.Accepts(readings[0]) || input.ID == inputs.RingCount && readings[0].Number != math.Trunc(readings[0].Number) {
		r.refuse(OutOfRange, input, q)
		return
	}
	readings = slices.DeleteFunc(readings, func(value inputs.Value) bool { return !input.Accepts(value) })
	q.used = true
	r.claims = append(r.claims, claim{input, readings, q, sided})
}
