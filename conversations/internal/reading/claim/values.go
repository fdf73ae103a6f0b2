package claim

import (
	"math"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// values returns the readings of a figure: one, unless its marks or its lack of a unit leave a doubt.
func (r *placer) values(q *label.Figure, input *inputs.Input, f scan.Number, unit *units.Unit) []inputs.Value {
	candidates := []*units.Unit{unit}
	switch {
	case input.Dimension == units.Plain:
		candidates = []*units.Unit{units.Base(units.Plain)}
	case unit == nil:
		candidates = r.usualUnits(q, input, f)
	case input.IsShaft() && q.After.IsOneOf("mil", "mils") && f.Value < thickestMM:
		candidates = []*units.Unit{units.Base(units.Length)} // a fitter's word for millimetres
	case input.IsShaft() && unit.Symbol == "in" && q.FirstUnit == nil && f == q.First && q.Link != scan.NoLink && f.Value > 8 && f.Denominator == 0:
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
func (r *placer) numbers(q *label.Figure, input *inputs.Input, f scan.Number, unit *units.Unit) []float64 {
	switch {
	case q.Dashed && f == q.First && input.Dimension == units.Temperature:
		return []float64{-f.Value, f.Value}
	case f.Tail > 0 && input.Dimension == units.Torque && q.Label.Concepts == 0 && !r.Dialect.DecimalComma && len(r.Items) > 1 && r.At(q.Item-1).Is(vocabulary.Chats):
		return []float64{f.Value, f.Tail} // "I need 2 100 Nm couplings"
	case f.Mark == 0:
		return []float64{f.Value}
	}
	round := math.Mod(f.Thousands, 10) == 0
	switch {
	case round && r.IsProse() && input.Dimension == units.Torque && (f.Mark == ',') != r.Dialect.DecimalComma && !r.usesDecimal(f.Mark):
		return []float64{f.Thousands}
	case unit.Has(units.Imperial) && r.Dialect.DecimalComma && f.Mark == ',':
		return []float64{f.Value, f.Thousands}
	case unit.Has(units.Imperial) && f.Mark == '.', input.IsShaft(), input.Dimension == units.Length && input.ID != inputs.Distance && f.Mark == '.':
		return []float64{f.Value}
	case unit.Has(units.Imperial), input.Dimension == units.Speed && unit.Has(units.Small), unit.Has(units.Small) && (round || f.Mark == ',' && !r.Dialect.DecimalComma):
		if input.ID != inputs.Radial && input.ID != inputs.Axial && input.ID != inputs.Lead {
			return []float64{f.Thousands}
		}
	case !round && (f.Mark == ',') == r.Dialect.DecimalComma:
		return []float64{f.Value}
	}
	return []float64{f.Value, f.Thousands}
}

// usesDecimal reports whether the message has a number whose decimal mark is plainly that one.
func (r *placer) usesDecimal(mark byte) bool {
	return slices.ContainsFunc(r.figures[:min(len(r.figures), 4*label.Reach)], func(f label.Figure) bool {
		return f.First.Mark == 0 && f.First.Value != math.Trunc(f.First.Value) && strings.IndexByte(f.Digits.Key, mark) >= 0
	})
}

// usualUnits returns what a number with no unit may be in: one unit where there is a custom, several where there is none.
func (r *placer) usualUnits(q *label.Figure, input *inputs.Input, f scan.Number) []*units.Unit {
	named := func(symbols ...string) []*units.Unit {
		var list []*units.Unit
		for _, symbol := range symbols {
			list = append(list, units.Named(symbol))
		}
		return list
	}
	inches := r.Imperial || r.knownInInches()
	if input.IsShaft() {
		switch {
		case f.Denominator > 0, f.Value < 3 && inches:
			return named("in")
		case f.Value < 3, f.Value < 6 && inches:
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
	case dimension == units.Inertia && f.Value >= 1:
		return named("kg·m²", "kg·cm²", "g·cm²")
	case dimension == units.Force:
		return named("N", "kN")
	case dimension == units.Multiple:
		return named("×")
	case dimension == units.Speed, dimension == units.Rate, dimension == units.Angle, dimension == units.Frequency:
		return []*units.Unit{units.Base(dimension)}
	case (inches || r.IsProse()) && dimension == units.Torque:
		return named("Nm", "lb·in", "lb·ft")
	case inches && dimension == units.Temperature && f.Value > 50,
		!r.IsTerse() && dimension == units.Temperature && f.Value > 60 && r.Items[q.Item].End == q.Digits.End && !r.Dialect.DecimalComma:
		return named("°C", "°F")
	case inches && dimension == units.Length && f.Value < 100:
		return named("mm", "in")
	case inches && dimension == units.Mass:
		return named("kg", "lb")
	case inches && dimension == units.Inertia:
		return named("kg·m²", "lb·in·s²", "lb·ft²")
	}
	// "40 degrees" has said enough; and the answer to a question is in the unit of its example.
	if !r.Bare && !r.Field && input.Dimension != units.Length && (r.Items[q.Item].End == q.Digits.End || q.Link != scan.NoLink) && !slices.Contains(r.Unitless, input.ID) {
		r.Unitless = append(r.Unitless, input.ID)
	}
	return []*units.Unit{units.Base(input.Dimension)}
}

// unitInUse returns the unit that the same kind of value already has, so that "100 in-lb, peak 250" stays in inch-pounds.
func (r *placer) unitInUse(input *inputs.Input) *units.Unit {
	const reach = 8
	dimension := input.Dimension
	if dimension != units.Torque && dimension != units.Inertia && dimension != units.Temperature {
		return nil
	}
	for _, c := range slices.Backward(r.recentClaims(reach)) {
		if c.Input.Dimension == dimension && len(c.Readings) == 1 {
			return units.Named(c.Readings[0].Unit)
		}
	}
	for _, id := range []inputs.ID{input.ID, inputs.Torque, inputs.MotorInertia, inputs.LoadInertia} {
		if r.Known.Known(id) && inputs.Named(id).Dimension == dimension {
			return units.Named(r.Known[id].Unit)
		}
	}
	return nil
}

func (r *placer) knownInInches() bool {
	for _, value := range r.Known {
		if units.Named(value.Unit).Has(units.Imperial) {
			return true
		}
	}
	return false
}
