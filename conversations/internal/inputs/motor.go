package inputs

import (
	"cmp"
	"strconv"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// motorRows name a motor, whose figures then come from a list.
func motorRows() []Input {
	var models, frames, poles []Option
	for _, motor := range catalog.ServoMotors() {
		models = append(models, Option{Value: motor.Model, Label: same(motor.Maker + " " + motor.Model), IsCode: true})
	}
	for _, frame := range catalog.NEMAFrames() {
		frames = append(frames, Option{Value: frame.Name, Label: same("NEMA frame " + frame.Name), IsCode: true})
	}
	for count := 2; count <= 12; count += 2 {
		number := strconv.Itoa(count)
		poles = append(poles, option(number, Text{number + " poles", number + " pôles"}))
	}
	return []Input{{
		ID: MotorModel, Label: Text{"servo motor model", "modèle du servomoteur"}, Options: models, Example: same("1FK7063-2AF71"),
		SetChoice: func(r *Request, model string) { r.Motor = catalog.ServoMotorNamed(model) },
	}, {
		ID: NEMAFrame, Label: Text{"NEMA frame size", "carcasse NEMA"}, Options: frames,
		SetChoice: func(r *Request, name string) { r.frame = catalog.NEMAFrameNamed(name) },
	}, {
		ID: Poles, Label: Text{"number of poles", "nombre de pôles"}, Options: poles,
		SetChoice: func(r *Request, number string) { r.poles, _ = strconv.Atoi(number) }, // every option is a number
	}, {
		ID: Mains, Label: Text{"mains frequency", "fréquence du réseau"}, Dimension: units.Frequency, Min: 50, Max: 60, Example: same("50 Hz"),
		SetNumber: func(r *Request, hz float64) { r.mainsHz = hz },
	}}
}

// Taken is a figure that nobody stated, and that follows from the motor's model, frame or poles.
type Taken struct {
	ID, From ID
	// Base is in the input's base unit.
	Base float64
}

// slipShare is a little under any induction motor's share of its synchronous speed, so that its torque is not understated.
const slipShare = 0.96

// applyMotor fills in what the motor's name tells. A stated value beats it.
func (r *Request) applyMotor(afterGearbox bool) {
	take := func(field *float64, id, from ID, value float64) {
		if *field == 0 && value > 0 {
			*field, r.Taken = value, append(r.Taken, Taken{id, from, value})
		}
	}
	if r.Motor != nil {
		r.Application = cmp.Or(r.Application, sizing.Servo)
	}
	// Figures that are said to be the gearbox's own must not be mixed with the motor's.
	if m := r.Motor; m != nil && r.Gearbox.Place != AfterGearboxAsSaid {
		take(&r.SpeedRPM, Speed, MotorModel, m.RatedRPM)
		// A servo's power is that at its rated speed, where it gives less torque than at standstill.
		if r.TorqueNm == 0 && r.NominalTorqueNm() <= m.ContinuousNm() {
			r.PowerW = 0
			take(&r.TorqueNm, Torque, MotorModel, m.ContinuousNm())
		}
		if r.PeakRatio == 0 && m.PeakNm >= r.NominalTorqueNm() {
			take(&r.PeakTorqueNm, Peak, MotorModel, m.PeakNm)
		}
		take(&r.MotorInertiaKgm2, MotorInertia, MotorModel, m.InertiaKgm2)
		if !afterGearbox {
			take(&r.MotorShaftMM, MotorShaft, MotorModel, m.ShaftMM)
		}
	}
	if r.frame != nil && !afterGearbox && r.MotorShaftMM == 0 {
		take(&r.MotorShaftMM, MotorShaft, NEMAFrame, r.frame.ShaftMM)
		r.FlatMotorShaft = r.frame.KeyIn == 0
	}
	if r.poles > 0 && r.Gearbox.Place != AfterGearboxAsSaid {
		take(&r.SpeedRPM, Speed, Poles, slipShare*120*r.mainsHz/float64(r.poles))
	}
	r.FromPower = r.PowerW > 0 || r.MotorFrame != "" || r.frame != nil || r.poles > 0
	r.Geared = afterGearbox
}
