package reading

import (
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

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
	case f.tail > 0 && input.Dimension == units.Torque && q.label.concepts == 0 && !r.inFrench() && len(r.items) > 1 && r.itemAt(q.item-1).role.chats():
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
