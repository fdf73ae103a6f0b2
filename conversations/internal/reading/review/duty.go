package review

import (
	"cmp"
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/units"
)

// inputsOf are the inputs that can give each slot its value. A slot that has only one takes a figure as it stands.
var inputsOf = [odds.Ring][]inputs.ID{
	odds.Torque:       {inputs.Torque, inputs.Power, inputs.OutputTorque, inputs.RatedSpeed},
	odds.Speed:        {inputs.Speed, inputs.OutputSpeed, inputs.GearRatio, inputs.GearPlace},
	odds.Peak:         {inputs.Peak, inputs.PeakRatio, inputs.OutputPeak},
	odds.Highest:      {inputs.Temperature},
	odds.Lowest:       {inputs.MinTemperature, inputs.Temperature},
	odds.DrivingShaft: {inputs.MotorShaft},
	odds.DrivenShaft:  {inputs.LoadShaft},
	odds.MotorInertia: {inputs.MotorInertia},
	odds.LoadInertia:  {inputs.LoadInertia},
	odds.Starts:       {inputs.Starts},
	odds.Distance:     {inputs.Distance},
}

func isWeighed(id inputs.ID) bool {
	return slices.ContainsFunc(inputsOf[:], func(ids []inputs.ID) bool { return slices.Contains(ids, id) })
}

// dutyOf returns what some facts make of each slot. It leaves out what a motor's model or frame adds, as the labels do.
func dutyOf(facts inputs.Facts) odds.Duty {
	r := facts.Request()
	duty := odds.Duty{
		odds.Torque: r.NominalTorqueNm(), odds.Speed: r.SpeedRPM, odds.Peak: r.PeakTorqueNm,
		odds.DrivingShaft: facts[inputs.MotorShaft].Base(), odds.DrivenShaft: facts[inputs.LoadShaft].Base(),
		odds.MotorInertia: facts[inputs.MotorInertia].Base(), odds.LoadInertia: facts[inputs.LoadInertia].Base(),
		odds.Starts: facts[inputs.Starts].Base(), odds.Distance: facts[inputs.Distance].Base(),
	}
	maps.DeleteFunc(duty, func(slot odds.Slot, value float64) bool {
		return value == 0 || slot == odds.Peak && !slices.ContainsFunc(inputsOf[slot], facts.Known)
	})
	if facts.Known(inputs.Temperature) {
		duty[odds.Highest] = facts[inputs.Temperature].Base()
	}
	if r.MinTemperatureC != nil {
		duty[odds.Lowest] = *r.MinTemperatureC
	}
	return duty
}

// moved returns facts in which one slot has the value of a source.
// It returns nil where no figures can say that while the coupling stays on its side of the gearbox.
func moved(facts inputs.Facts, slot odds.Slot, to odds.Source) inputs.Facts {
	after := facts[inputs.GearPlace].Choice == inputs.AfterGearbox
	if to.Given && to.Figure == nil || to.Gearing > 0 && (to.Gearing < 1 || !after) {
		return nil
	}
	// Two torques are no one reading to offer back.
	if slot == odds.Torque && !to.Given && facts.Known(inputs.Torque) && facts.Known(inputs.OutputTorque) {
		return nil
	}
	if across := facts[map[bool]inputs.ID{true: inputs.Speed, false: inputs.OutputSpeed}[after]]; slot == odds.Speed && to.Given && across.Base() == to.Value {
		return nil
	}
	next := facts.With(nil)
	write(next, slot, to)
	for id, value := range next {
		if !inputs.Named(id).Accepts(value) {
			return nil
		}
	}
	if got, given := dutyOf(next)[slot]; given != to.Given || !units.Close(max(got, -got), max(to.Value, -to.Value), units.Plain) {
		return nil
	}
	return next
}

// write puts a source's figures into the inputs that they are, on the side of the gearbox that the facts give.
func write(facts inputs.Facts, slot odds.Slot, to odds.Source) {
	atOutput := facts[inputs.GearPlace].Choice == inputs.AfterGearbox && to.Gearing == 0
	either := func(own, output inputs.ID) inputs.ID { return map[bool]inputs.ID{false: own, true: output}[atOutput] }
	drop := func(ids ...inputs.ID) {
		maps.DeleteFunc(facts, func(id inputs.ID, _ inputs.Value) bool { return slices.Contains(ids, id) })
	}
	if to.Gearing > 0 && facts[inputs.GearRatio].Number != to.Gearing {
		facts[inputs.GearRatio] = inputs.Value{Number: to.Gearing}.From(to.Ratios[0].Figure.Label.Words, inputs.Guessed)
	}
	switch temperature := facts[inputs.Temperature]; {
	case slot == odds.Lowest:
		if temperature.Low != nil {
			temperature.Low = nil
			facts[inputs.Temperature] = temperature
		}
		drop(inputs.MinTemperature)
		take(facts, inputs.MinTemperature, to.Figure)
	case slot == odds.Speed && !to.Given:
		drop(inputs.Speed, inputs.OutputSpeed)
	case slot == odds.Highest && to.Given && to.Figure.EndsRange() && !facts.Known(inputs.MinTemperature):
		take(facts, inputs.Temperature, to.Figure)
		ranged := facts[inputs.Temperature]
		ranged.Low = &to.Figure.Figure.First.Value
		facts[inputs.Temperature] = ranged
	case !to.Given:
		drop(inputsOf[slot]...)
	case slot == odds.Speed:
		if to.Gearing > 0 {
			drop(inputs.OutputSpeed)
		}
		take(facts, either(inputs.Speed, inputs.OutputSpeed), to.Figure)
	case slot == odds.Torque && to.PowerSpeed != nil:
		drop(inputs.Torque, inputs.OutputTorque, inputs.RatedSpeed)
		take(facts, inputs.Power, to.Figure)
		if speed := facts[inputs.Speed]; !atOutput && (speed.Base() != to.PowerSpeed.Value.Base() || speed.Low != nil) {
			take(facts, inputs.RatedSpeed, to.PowerSpeed)
		}
	case slot == odds.Torque:
		drop(inputs.OutputTorque)
		take(facts, either(inputs.Torque, inputs.OutputTorque), to.Figure)
	case slot == odds.Peak && to.Figure.Dimension == units.Multiple:
		drop(inputsOf[slot]...)
		take(facts, inputs.PeakRatio, to.Figure)
	case slot == odds.Peak:
		drop(inputsOf[slot]...)
		take(facts, either(inputs.Peak, inputs.OutputPeak), to.Figure)
	default:
		take(facts, inputsOf[slot][0], to.Figure)
	}
}

// take gives an input a mention's value, unless it has that already.
func take(facts inputs.Facts, id inputs.ID, m *odds.Mention) {
	if m != nil && !facts[id].Equal(m.Value) {
		facts[id] = m.Value.From(cmp.Or(m.Figure.Label.Words, facts[id].Words), inputs.Guessed)
	}
}
