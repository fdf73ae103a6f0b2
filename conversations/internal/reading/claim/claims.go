package claim

import (
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// claimFigures turns a quantity's one or two figures into claims on inputs.
func (r *placer) claimFigures(q *Figure, input *inputs.Input) {
	c := q.Label.Concepts
	sided := c.HasAny(inputs.Sides) || q.Label.Input != nil || input.ID == r.Open && len(r.Figures) == 1
	both := func(first, second inputs.ID) {
		r.claim(q, inputs.Named(first), r.values(q, inputs.Named(first), q.First, q.UnitOfFirst()), true)
		r.claim(q, inputs.Named(second), r.values(q, inputs.Named(second), q.Second, q.Unit), true)
	}
	switch {
	case input.ID == inputs.Radial && q.Unit == nil && q.Link == scan.NoLink && !c.HasAny(inputs.Directions) && !r.Field:
		mm, degrees := inputs.Value{Number: q.First.Value, Unit: "mm"}, inputs.Value{Number: q.First.Value, Unit: "°"}
		r.doubt(q, q, []inputs.Facts{{inputs.Radial: mm}, {inputs.Axial: mm}, {inputs.Angular: degrees}})
	case q.Link == scan.OrLink:
		r.claim(q, input, append(r.values(q, input, q.First, q.Unit), r.values(q, input, q.Second, q.Unit)...), sided)
	case (input.ID == inputs.Radial || input.ID == inputs.Axial) && q.Link == scan.ListLink && (q.Second.Value == 10 || q.Second.Value == 100):
		r.claim(q, input, r.values(q, input, scan.Number{Value: q.First.Value / q.Second.Value}, q.Unit), true) // tenths, as in "3/10 mm"
	case input.IsShaft():
		r.claimShafts(q, input, sided, both)
	case q.Link == scan.NoLink:
		r.claim(q, input, r.values(q, input, q.First, q.Unit), sided)
	case input.Dimension == units.Plain && q.Link != scan.TimesLink && (q.First.Value == 1 || q.Second.Value == 1):
		r.claim(q, input, []inputs.Value{{Number: max(q.First.Value, q.Second.Value)}}, true) // 5:1, 1:5 or 1/5
	case input.Dimension == units.Inertia && q.Link == scan.ListLink && r.loadNamedFirst(q):
		both(inputs.LoadInertia, inputs.MotorInertia)
	case input.Dimension == units.Inertia && q.Link == scan.ListLink:
		both(inputs.MotorInertia, inputs.LoadInertia)
	case input.Dimension == units.Torque && q.Link == scan.ListLink:
		r.claimTwoTorques(q, both)
	case input.ID == inputs.CylinderDiameter && q.Link == scan.ListLink && q.First.Value > q.Second.Value:
		both(inputs.CylinderDiameter, inputs.CylinderBore)
	case input.ID == inputs.CylinderDiameter && q.Link == scan.TimesLink:
		both(inputs.CylinderDiameter, inputs.CylinderLength)
	case input.ID == inputs.ScrewDiameter && q.Link == scan.TimesLink && q.Second.Value > 4*q.First.Value:
		both(inputs.ScrewDiameter, inputs.ScrewLength)
	case input.ID == inputs.ScrewDiameter && q.Link == scan.TimesLink:
		both(inputs.ScrewDiameter, inputs.Lead)
	case q.Link == scan.TimesLink && q.FirstUnit == nil:
		// "2 x 7.5 kW" is two motors, each with a coupling.
		r.ignoreFigure(q, true)
		r.claim(q, input, r.values(q, input, q.Second, q.Unit), sided)
	case q.Link == scan.RangeLink || q.Link == scan.ListLink:
		r.claimRange(q, input, sided)
	}
}

func (r *placer) ignoreFigure(q *Figure, first bool) {
	start, end := q.After.Start, r.Items[q.Item].End
	if first {
		start, end = r.Items[q.Item].Start, q.After.End
	}
	r.Ignored = append(r.Ignored, r.Quote(start, end))
}

func (r *placer) claimTwoTorques(q *Figure, both func(first, second inputs.ID)) {
	if q.First.Value > q.Second.Value {
		q.First, q.Second = q.Second, q.First
	}
	if r.Seen.HasAny(inputs.OfPeak|inputs.OfMost) && q.Label.Concepts.HasAny(inputs.OfPeak|inputs.OfMost) {
		both(inputs.Torque, inputs.Peak)
		return
	}
	torque := inputs.Named(inputs.Torque)
	r.doubt(q, q, inputs.TwoTorques(r.values(q, torque, q.First, q.Unit)[0], r.values(q, torque, q.Second, q.Unit)[0]))
}

func (r *placer) claimRange(q *Figure, input *inputs.Input, sided bool) {
	ones, others := r.values(q, input, q.First, q.UnitOfFirst()), r.values(q, input, q.Second, q.Unit)
	var ranges []inputs.Value
	for i := range max(len(ones), len(others)) {
		one, other := ones[min(i, len(ones)-1)], others[min(i, len(others)-1)]
		// "from 12 to 10 Nm" is a change as likely as a range.
		if one.Base() > other.Base() && q.Link == scan.RangeLink && input.Dimension != units.Temperature && other.Base() > 0 {
			ranges = append(ranges, other)
		}
		ranges = append(ranges, inputs.Span(one, other))
	}
	if input.ID == inputs.MinTemperature {
		input = inputs.Named(inputs.Temperature) // "min/max -10/60 C"
	}
	r.claim(q, input, ranges, sided)
}

// claim files a value for an input, or refuses it.
func (r *placer) claim(q *Figure, input *inputs.Input, readings []inputs.Value, sided bool) {
	if !input.Accepts(readings[0]) || input.ID == inputs.RingCount && readings[0].Number != math.Trunc(readings[0].Number) {
		r.refuse(OutOfRange, input, q)
		return
	}
	readings = slices.DeleteFunc(readings, func(value inputs.Value) bool { return !input.Accepts(value) })
	q.Used = true
	r.Claims = append(r.Claims, Claim{input, readings, q, sided})
}
