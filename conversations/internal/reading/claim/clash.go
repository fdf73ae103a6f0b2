package claim

import (
	"cmp"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// reinterpretUnit settles the units that mean one thing or another by their label.
func (r *placer) reinterpretUnit(q *label.Figure) {
	l := &q.Label
	if q.Unit == nil {
		return
	}
	const coldestKelvin = 150
	switch symbol := q.Unit.Symbol; {
	case q.PerMinute && l.Concepts.Has(inputs.OfStarts):
		q.Unit = units.Named("per min")
	case symbol == "per min" && !l.Concepts.Has(inputs.OfStarts) && (l.Concepts.Has(inputs.OfSpeed) || l.Clash == units.Speed):
		q.Unit = units.Base(units.Speed)
	case symbol == "K" && (l.Clash == units.Speed || r.Open == inputs.Speed && q.First.Value < coldestKelvin):
		q.Unit, l.Clash = units.Named("krpm"), units.Plain
	case symbol == "K" && q.First.Value < coldestKelvin:
		q.Unit = units.Base(units.Foreign) // a rise in temperature, or "10k"
	case symbol == "kg·cm²" && strings.Contains(r.Typed(q.Item), "/") && r.IsProse() && !l.Concepts.Has(inputs.OfInertia):
		q.Unit = units.Base(units.Foreign) // a pressure
	case symbol == "kg·m²" && l.Concepts.Has(inputs.OfGD2):
		q.Unit = units.Named("kg·m² GD²")
	case (symbol == "lb" || symbol == "kg") && (l.Concepts.HasAny(inputs.OfForce|inputs.OfAxial) || r.Open == inputs.AxialForce):
		q.Unit = units.Named(symbol + "f")
	case symbol == "°" && r.degreesAreTemperature(q):
		q.Unit, q.FirstUnit, l.Implies, l.Tight = nil, nil, units.Temperature, false
		l.Strange, l.Concepts = false, l.Concepts|inputs.OfTemperature
	case symbol == "°" && q.FirstUnit != nil && q.FirstUnit.Dimension == units.Temperature:
		q.Unit = q.FirstUnit
	}
	if q.FirstUnit != nil && q.Unit != nil && q.FirstUnit.Dimension != q.Unit.Dimension {
		q.FirstUnit = nil
	}
}

// degreesAreTemperature tells "40 degrees" from an angle: no coupling bends by ten, and a stepper's step is less.
func (r *placer) degreesAreTemperature(q *label.Figure) bool {
	const smallestTemperature = 10
	c := q.Label.Concepts
	switch {
	case c.Has(inputs.OfTemperature):
		return true
	case c.HasAny(inputs.OfAngular | inputs.OfMisalignment | inputs.OfOtherLength), r.Open == inputs.Angular:
		return false
	case q.Label.Roles&vocabulary.Weather != 0, r.Open == inputs.Temperature && r.Quantities == 1:
		return true
	}
	turn := q.First.Value == 90 || q.First.Value == 180 || q.First.Value == 360
	return (q.First.Value < 0 || max(q.First.Value, q.Second.Value) >= smallestTemperature) && (!turn || !q.Label.Strange)
}

// torqueMeant is what people mean who give a torque in a unit of weight.
var torqueMeant = map[string][]string{
	"lb": {"lb·in", "lb·ft"}, "oz": {"oz·in"}, "kg": {"kgf·cm", "kgf·m"}, "N": {"Nm", "Ncm"}, "mN": {"Nm", "mNm"}, "daN": {"daNm"}, "kN": {"kNm"},
}

// refusesClash deals with a label and a unit that contradict each other, and reports whether they do.
func (r *placer) refusesClash(q *label.Figure) bool {
	clash, dimension := q.Label.Clash, q.Dimension()
	if open := inputs.Named(r.Open); open != nil && len(r.Items) == 1 && (r.Field || dimension == units.Mass || dimension == units.Force) && q.Unit != nil && !units.SameKind(open.Dimension, dimension) {
		clash = open.Dimension
	}
	switch {
	case clash == units.Torque && q.Unit != nil && torqueMeant[q.Unit.Symbol] != nil:
		input := inputs.BestRow(units.Torque, q.Label.Concepts|inputs.OfTorque)
		var readings []inputs.Facts
		for _, symbol := range torqueMeant[q.Unit.Symbol] {
			readings = append(readings, inputs.Facts{input.ID: {Number: q.First.Value, Unit: symbol}})
		}
		r.doubt(q, readings)
	case clash == units.Inertia && (dimension == units.Torque || dimension == units.Mass && r.Open == ""),
		clash == units.Torque && dimension == units.Inertia,
		dimension == units.Foreign && q.Label.Tight && inputs.Noun(q.Label.Implies) != 0 && (clash == units.Plain || clash == q.Label.Implies) && r.isCompound(q):
		wanted := cmp.Or(clash, q.Label.Implies)
		r.refuse(UnknownUnit, inputs.BestRow(wanted, q.Label.Concepts|inputs.Noun(wanted)), q)
	default:
		return false
	}
	return true
}

// isCompound reports whether a foreign unit starts as one of the label's own would, as "N/m" does for a torque.
func (r *placer) isCompound(q *label.Figure) bool {
	return r.Items[q.Item].End > q.After.End && q.Link == scan.NoLink && r.Quantities == 1 || q.After.IsOneOf("n", "kg", "lb")
}
