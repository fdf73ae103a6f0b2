package present

import (
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/units"
)

// taken says which figures came from the motor's model, frame or poles.
func (v Voice) taken(o *request.Outcome) (remarks []remark) {
	for _, from := range []inputs.ID{inputs.MotorModel, inputs.NEMAFrame, inputs.Poles} {
		var figures []string
		for _, taken := range o.Values.Taken {
			if taken.From == from {
				figures = append(figures, v.label(taken.ID)+" "+v.takenValue(taken))
			}
		}
		if figures == nil {
			continue
		}
		text := v.say("taken."+string(from), v.value(from, o.Request.Facts[from]), strings.Join(figures, ", "))
		if from == inputs.MotorModel {
			text += " " + v.say("taken.seen_"+o.Values.Motor.Seen)
		}
		remarks = append(remarks, remark{string(from), text})
	}
	return remarks
}

func (v Voice) takenValue(taken inputs.Taken) string {
	unit := units.Base(inputs.Named(taken.ID).Dimension).Symbol
	return inputs.Value{Number: taken.Base, Unit: unit}.Typed(v.lang)
}

// beyondMotor warns of a stated figure that the named motor cannot give, as one of the two is then mistaken.
func (v Voice) beyondMotor(o *request.Outcome) (remarks []remark) {
	motor, facts := o.Values.Motor, o.Request.Facts
	if motor == nil || facts[inputs.GearPlace].Choice == inputs.AfterGearboxAsSaid {
		return nil
	}
	const rounding = 1.05
	for _, limit := range []inputs.Taken{{ID: inputs.Speed, Base: motor.MaxRPM}, {ID: inputs.Torque, Base: motor.ContinuousNm()}, {ID: inputs.Peak, Base: motor.PeakNm}} {
		if facts.Known(limit.ID) && limit.Base > 0 && facts[limit.ID].Base() > rounding*limit.Base {
			remarks = append(remarks, remark{"beyond_motor", v.say("warning.beyond_motor", v.label(limit.ID), motor.Model, v.takenValue(limit))})
		}
	}
	return remarks
}
