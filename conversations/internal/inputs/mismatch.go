package inputs

import (
	"cmp"
)

// How far a torque may be from that of the power and the speed. A worm gearbox loses over half of it.
const mismatchRatio, leastEfficiency = 1.3, 0.4

// Mismatches returns a point about a torque that the power does not give at any speed of the request.
func (f Facts) Mismatches() []Point {
	id, least := Torque, 1/mismatchRatio
	if !f.Known(Power) {
		return f.gearedMismatch()
	}
	var slowest, fastest float64
	if f[GearPlace].Choice == AfterGearbox && f.Known(OutputTorque) {
		r := f.Request()
		id, least, slowest, fastest = OutputTorque, leastEfficiency, cmp.Or(r.MinSpeedRPM, r.SpeedRPM), r.SpeedRPM
	} else if speed := cmp.Or(f[RatedSpeed], f[Speed]); speed.Number > 0 {
		slowest, fastest = cmp.Or(speed.LowBase(), speed.Base()), speed.Base()
	} else if f.Known(OutputSpeed) {
		fastest = f[OutputSpeed].Base() * f[GearRatio].Number
		slowest = fastest
	}
	if !f.Known(id) || fastest == 0 {
		return nil
	}
	torque, power := f[id], f[Power]
	if torque.Base() <= mismatchRatio*TorqueNm(power.Base(), slowest) && torque.Base() >= least*TorqueNm(power.Base(), fastest) {
		return nil
	}
	readings := []Facts{{id: torque}, {Power: power}}
	if id == Torque && !f.Known(Peak) && torque.Base() > TorqueNm(power.Base(), slowest) {
		readings = append(readings, Facts{Power: power, Peak: torque})
	}
	return []Point{{Kind: Mismatch, Text: torque.Words, Readings: readings}}
}

// gearedMismatch returns a point about a gearbox's output torque that the motor's torque does not give.
func (f Facts) gearedMismatch() []Point {
	if !f.Known(Torque) || !f.Known(OutputTorque) {
		return nil
	}
	motor, output := f[Torque], f[OutputTorque]
	geared := motor.Base() * f.Request().Gearbox.Ratio
	if f[GearPlace].Choice != AfterGearbox || geared == 0 || output.Base() <= mismatchRatio*geared && output.Base() >= leastEfficiency*geared {
		return nil
	}
	return []Point{{Kind: Mismatch, Text: output.Words, Readings: []Facts{{OutputTorque: output}, {Torque: motor}}}}
}
