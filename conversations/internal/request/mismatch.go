package request

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
)

// How far a torque may be from that of the power and the speed. A worm gearbox loses over half of it.
const mismatchRatio, leastEfficiency = 1.3, 0.4

// mismatch returns a point about a torque that the power does not give at any speed of the request.
func (q Request) mismatch() []inputs.Point {
	facts, id, least := q.Facts, inputs.Torque, 1/mismatchRatio
	if !facts.Known(inputs.Power) {
		return q.gearedMismatch()
	}
	var slowest, fastest float64
	if facts[inputs.GearPlace].Choice == inputs.AfterGearbox && facts.Known(inputs.OutputTorque) {
		r := facts.Request()
		id, least, slowest, fastest = inputs.OutputTorque, leastEfficiency, cmp.Or(r.MinSpeedRPM, r.SpeedRPM), r.SpeedRPM
	} else if speed := cmp.Or(facts[inputs.RatedSpeed], facts[inputs.Speed]); speed.Number > 0 {
		slowest, fastest = cmp.Or(speed.LowBase(), speed.Base()), speed.Base()
	} else if facts.Known(inputs.OutputSpeed) {
		fastest = facts[inputs.OutputSpeed].Base() * facts[inputs.GearRatio].Number
		slowest = fastest
	}
	if !facts.Known(id) || fastest == 0 {
		return nil
	}
	torque, power := facts[id], facts[inputs.Power]
	if torque.Base() <= mismatchRatio*inputs.TorqueNm(power.Base(), slowest) && torque.Base() >= least*inputs.TorqueNm(power.Base(), fastest) {
		return nil
	}
	readings := []inputs.Facts{{id: torque}, {inputs.Power: power}}
	if id == inputs.Torque && !facts.Known(inputs.Peak) && torque.Base() > inputs.TorqueNm(power.Base(), slowest) {
		readings = append(readings, inputs.Facts{inputs.Power: power, inputs.Peak: torque})
	}
	return []inputs.Point{{Kind: inputs.Mismatch, Text: torque.Words, Readings: readings}}
}

// gearedMismatch returns a point about a gearbox's output torque that the motor's torque does not give.
func (q Request) gearedMismatch() []inputs.Point {
	if !q.Facts.Known(inputs.Torque) || !q.Facts.Known(inputs.OutputTorque) {
		return nil
	}
	motor, output := q.Facts[inputs.Torque], q.Facts[inputs.OutputTorque]
	geared := motor.Base() * q.Facts.Request().Gearbox.Ratio
	if q.Facts[inputs.GearPlace].Choice != inputs.AfterGearbox || geared == 0 || output.Base() <= mismatchRatio*geared && output.Base() >= leastEfficiency*geared {
		return nil
	}
	return []inputs.Point{{Kind: inputs.Mismatch, Text: output.Words, Readings: []inputs.Facts{{inputs.OutputTorque: output}, {inputs.Torque: motor}}}}
}
