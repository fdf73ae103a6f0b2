package claim

import (
	"maps"
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// claimFigures turns a figure's one or two numbers into claims on inputs.
func (r *placer) claimFigures(q *label.Figure, t target) {
	c, input := q.Label.Concepts, t.input
	switch {
	case input.ID == inputs.Radial && q.Unit == nil && q.Link == scan.NoLink && !c.HasAny(inputs.Directions) && !r.Field:
		mm, degrees := inputs.Value{Number: q.First.Value, Unit: "mm"}, inputs.Value{Number: q.First.Value, Unit: "°"}
		r.doubt(q, []inputs.Facts{{inputs.Radial: mm}, {inputs.Axial: mm}, {inputs.Angular: degrees}})
	case q.Link == scan.OrLink:
		r.claim(q, t, r.eitherOf(q, input))
	case (input.ID == inputs.Radial || input.ID == inputs.Axial) && q.Link == scan.ListLink && (q.Second.Value == 10 || q.Second.Value == 100):
		r.claim(q, t, r.values(q, input, scan.Number{Value: q.First.Value / q.Second.Value}, q.Unit)) // tenths, as in "3/10 mm"
	case input.IsShaft() && q.Link == scan.ListLink && q.First.Value > q.Second.Value && r.meant.Facts[inputs.Hollow].Choice == inputs.Yes:
		r.claimBoth(q, t, inputs.MotorShaft, inputs.ShaftBore)
	case input.IsShaft():
		r.claimShafts(q, t)
	case q.Link == scan.NoLink:
		r.claim(q, t, r.values(q, input, q.First, q.Unit))
	case input.Dimension == units.Plain && q.Link != scan.TimesLink && (q.First.Value == 1 || q.Second.Value == 1):
		r.claim(q, t, []inputs.Value{{Number: max(q.First.Value, q.Second.Value)}}) // 5:1, 1:5 or 1/5
	case input.Dimension == units.Inertia && q.Link == scan.ListLink && r.loadNamedFirst(q):
		r.claimBoth(q, t, inputs.LoadInertia, inputs.MotorInertia)
	case input.Dimension == units.Inertia && q.Link == scan.ListLink:
		r.claimBoth(q, t, inputs.MotorInertia, inputs.LoadInertia)
	case input.Dimension == units.Torque && q.Link == scan.ListLink:
		r.claimTwoTorques(q, t)
	case input.ID == inputs.Speed && r.isGearedDown(q):
		t.owner = inputs.OfInput
		r.claimBoth(q, t, inputs.Speed, inputs.OutputSpeed)
	case input.ID == inputs.MaxOuter && q.Link == scan.TimesLink:
		r.claimBoth(q, t, inputs.MaxOuter, inputs.MaxLength)
	case input.ID == inputs.CylinderDiameter && q.Link == scan.ListLink && q.First.Value > q.Second.Value:
		r.claimBoth(q, t, inputs.CylinderDiameter, inputs.CylinderBore)
	case input.ID == inputs.CylinderDiameter && q.Link == scan.TimesLink:
		r.claimBoth(q, t, inputs.CylinderDiameter, inputs.CylinderLength)
	case input.ID == inputs.ScrewDiameter && q.Link == scan.TimesLink && q.Second.Value > 4*q.First.Value:
		r.claimBoth(q, t, inputs.ScrewDiameter, inputs.ScrewLength)
	case input.ID == inputs.ScrewDiameter && q.Link == scan.TimesLink:
		r.claimBoth(q, t, inputs.ScrewDiameter, inputs.Lead)
	case q.Link == scan.TimesLink && q.FirstUnit == nil:
		// "2 x 7.5 kW" is two motors, each with a coupling.
		r.Leftovers = append(r.Leftovers, Leftover{r.Items[q.Item].Start, q.After.End, q.Item, Unrelated})
		r.claim(q, t, r.values(q, input, q.Second, q.Unit))
	case q.Link == scan.RangeLink && q.Scope.Has(vocabulary.Change) && r.At(q.Item-1).Is(vocabulary.From) && input.Dimension != units.Temperature:
		// "raised from 4 to 7.5 kW"
		r.Leftovers = append(r.Leftovers, Leftover{r.Items[q.Item].Start, q.Digits.End, q.Item, Outdated})
		r.claim(q, t, r.values(q, input, q.Second, q.Unit))
	case q.Link == scan.RangeLink || q.Link == scan.ListLink:
		r.claimRange(q, t)
	}
}

// eitherOf returns the readings of "45 or 90 rpm", with the higher speed first.
func (r *placer) eitherOf(q *label.Figure, input *inputs.Input) []inputs.Value {
	first, second := r.values(q, input, q.First, q.Unit), r.values(q, input, q.Second, q.Unit)
	if r.IsProse() && input.Dimension == units.Speed && q.Second.Value > q.First.Value {
		return append(second, first...)
	}
	return append(first, second...)
}

// isGearedDown finds the "1455/49 rpm" of a gearmotor's plate, and "1470 down to 105 rpm".
func (r *placer) isGearedDown(q *label.Figure) bool {
	const twoSpeedMotor = 2.2
	return r.geared() && (q.Link == scan.ListLink || q.Link == scan.RangeLink) && q.First.Value > twoSpeedMotor*q.Second.Value
}

func (r *placer) claimBoth(q *label.Figure, t target, first, second inputs.ID) {
	r.claim(q, t.as(first), r.values(q, inputs.Named(first), q.First, q.UnitOfFirst()))
	r.claim(q, t.as(second), r.values(q, inputs.Named(second), q.Second, q.Unit))
}

func (r *placer) claimTwoTorques(q *label.Figure, t target) {
	if q.First.Value > q.Second.Value {
		q.First, q.Second = q.Second, q.First
	}
	if q.Label.Concepts.HasAny(inputs.OfPeak | inputs.OfMost) {
		r.claimBoth(q, t, inputs.Torque, inputs.Peak)
		return
	}
	torque := inputs.Named(inputs.Torque)
	r.doubt(q, inputs.TwoTorques(r.values(q, torque, q.First, q.Unit)[0], r.values(q, torque, q.Second, q.Unit)[0]))
}

func (r *placer) claimRange(q *label.Figure, t target) {
	input := t.input
	ones, others := r.values(q, input, q.First, q.UnitOfFirst()), r.values(q, input, q.Second, q.Unit)
	var ranges []inputs.Value
	for i := range max(len(ones), len(others)) {
		one, other := ones[min(i, len(ones)-1)], others[min(i, len(others)-1)]
		// "from 12 to 10 Nm" is a change as likely as a range.
		cooled := other.Base() > hottestUsualC || other.Base() > 0 && q.Label.Roles&vocabulary.Weather == 0 && r.At(q.Item-1).Is(vocabulary.From) && r.IsProse()
		if one.Base() > other.Base() && q.Link == scan.RangeLink && (input.Dimension != units.Temperature && other.Base() > 0 || cooled) {
			ranges = append(ranges, other)
		}
		ranges = append(ranges, inputs.Span(one, other))
	}
	if input.ID == inputs.MinTemperature {
		t = t.as(inputs.Temperature) // "min/max -10/60 C"
	}
	r.claim(q, t, ranges)
}

// claim files a value for an input, or refuses it.
func (r *placer) claim(q *label.Figure, t target, readings []inputs.Value) {
	if !t.input.Accepts(readings[0]) || t.input.ID == inputs.RingCount && readings[0].Number != math.Trunc(readings[0].Number) {
		r.refuse(OutOfRange, t.input, q)
		return
	}
	readings = slices.DeleteFunc(readings, func(value inputs.Value) bool { return !t.input.Accepts(value) })
	origin := inputs.Stated
	if q.Assumed {
		origin = inputs.Assumed
	}
	for i := range readings {
		readings[i] = readings[i].From(q.Label.Words, origin)
	}
	r.done[q.Item] = true
	r.Claims = append(r.Claims, Claim{t.input, readings, q, t.owner, t.standing, t.class})
}

// refuse names a value that cannot be taken. In a mail or a story, such a figure is more likely about something else.
func (r *placer) refuse(kind ProblemKind, input *inputs.Input, q *label.Figure) {
	if r.IsProse() && (inputs.Noun(input.Dimension) == 0 || q.Unit == nil || !q.Label.Tight) {
		return
	}
	end := r.Items[q.Item].End
	if next := r.At(q.Item + 1); kind == UnknownUnit && q.Unit == nil && !q.Suffix && next.Kind == scan.UnknownItem {
		end = next.End
	}
	r.done[q.Item] = true
	r.Problems = append(r.Problems, Problem{kind, input.ID, r.Quote(r.Items[q.Item].Start, end)})
}

// doubt files a question, leaving out the readings that are out of range. With none left it refuses the value.
func (r *placer) doubt(q *label.Figure, readings []inputs.Facts) {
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
		r.refuse(OutOfRange, refusedBy, q)
		return
	}
	r.done[q.Item] = true
	r.Points = append(r.Points, inputs.Point{Text: r.Quote(r.Items[q.Item].Start, r.Items[q.Item].End), Readings: readings})
}
