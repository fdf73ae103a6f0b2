package reading

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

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
	case (symbol == "lb" || symbol == "kg") && (l.concepts.HasAny(inputs.OfForce|inputs.OfAxial) || r.Open == inputs.AxialForce):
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
	"lb": {"lb·in", "lb·ft"}, "oz": {"oz·in"}, "kg": {"kgf·cm", "kgf·m"}, "N": {"Nm", "Ncm"}, "mN": {"Nm", "mNm"}, "daN": {"daNm"}, "kN": {"kNm"},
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
		dimension == units.Foreign && q.label.tight && inputs.Noun(q.label.dimension) != 0 && (clash == units.Plain || clash == q.label.dimension) && r.isCompound(q):
		wanted := cmp.Or(clash, q.label.dimension)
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
