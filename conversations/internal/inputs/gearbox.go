package inputs

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// Where a coupling sits, and whose figures the request gives, when there is a gearbox.
const (
	BeforeGearbox      = "before"
	AfterGearbox       = "after"
	AfterGearboxAsSaid = "after_as_given"
	NoGearbox          = "none"
)

// Gearbox is a gearbox between the motor and the load. Beside it, a request's own torque and speed are the motor's.
type Gearbox struct {
	Ratio float64
	Place string

	OutputNm, OutputPeakNm, OutputRPM, OutputMinRPM float64
}

// HasGearbox reports whether any fact speaks of a gearbox, and none denies it.
func (f Facts) HasGearbox() bool {
	return f[GearPlace].Choice != NoGearbox && slices.ContainsFunc([]ID{GearPlace, GearRatio, OutputSpeed, OutputTorque, OutputPeak}, f.Known)
}

// AfterGearbox reports whether the coupling is on a gearbox's output.
func (f Facts) AfterGearbox() bool {
	place := f[GearPlace].Choice
	return place == AfterGearbox || place == AfterGearboxAsSaid
}

func gearboxRows() []Input {
	return []Input{{
		ID: GearRatio, Label: Text{"gear ratio", "rapport de réduction"}, Min: 1, Max: 10000, Example: Text{"20:1", "20:1"},
		Question:  Text{"What is the gear ratio? The output speed in rpm will do too.", "Quel est le rapport de réduction ? La vitesse de sortie en tr/min convient aussi."},
		SetNumber: func(r *Request, ratio float64) { r.Gearbox.Ratio = ratio },
	}, {
		ID: OutputSpeed, Label: Text{"gearbox output speed", "vitesse de sortie du réducteur"},
		Dimension: units.Speed, Min: minRPM, Max: maxRPM, Example: Text{"70 rpm", "70 tr/min"},
		Question:  Text{"What is the speed at the gearbox's output?", "Quelle est la vitesse en sortie du réducteur ?"},
		SetNumber: func(r *Request, rpm float64) { r.Gearbox.OutputRPM = rpm },
	}, {
		ID: OutputTorque, Label: Text{"gearbox output torque", "couple de sortie du réducteur"},
		Dimension: units.Torque, Min: minTorqueNm, Max: maxTorqueNm, Example: Text{"200 Nm", "200 Nm"},
		SetNumber: func(r *Request, nm float64) { r.Gearbox.OutputNm = nm },
	}, {
		ID: OutputPeak, Label: Text{"gearbox output peak", "pointe en sortie du réducteur"},
		Dimension: units.Torque, Min: minTorqueNm, Max: maxTorqueNm, Example: Text{"400 Nm", "400 Nm"},
		Question:  Text{"What is the peak torque at the gearbox's output?", "Quel est le couple de pointe en sortie du réducteur ?"},
		SetNumber: func(r *Request, nm float64) { r.Gearbox.OutputPeakNm = nm },
	}, {
		ID: GearPlace, Label: Text{"place of the coupling", "place de l'accouplement"},
		Question: Text{"Where does the coupling sit? It changes the torque by the gear ratio.", "Où se trouve l'accouplement ? Le couple en dépend, du rapport de réduction."},
		Options: []Option{
			option(BeforeGearbox, Text{"before the gearbox", "avant le réducteur"}),
			option(AfterGearbox, Text{"after the gearbox", "après le réducteur"}),
			option(AfterGearboxAsSaid, Text{"after it; output figures", "après ; valeurs en sortie"}),
			option(NoGearbox, Text{"no gearbox", "sans réducteur"}),
		},
		SetChoice: func(r *Request, place string) { r.Gearbox.Place = place },
	}}
}

// applyGearbox brings every figure to the shaft that the coupling is on. Losses are left out, which errs high.
// What cannot be brought there, for want of the ratio, becomes zero.
func (r *Request) applyGearbox() {
	g := &r.Gearbox
	if g.Ratio == 0 && g.OutputRPM > 0 {
		g.Ratio = r.SpeedRPM / g.OutputRPM
	}
	switch {
	case g.Place == AfterGearbox:
		r.moveToOutput()
	case g.Place == AfterGearboxAsSaid:
		r.MotorInertiaKgm2, r.MotorFrame = r.MotorInertiaKgm2*g.Ratio*g.Ratio, ""
	case g.Place != NoGearbox && g.Ratio > 0:
		r.SpeedRPM = cmp.Or(r.SpeedRPM, g.OutputRPM*g.Ratio)
		r.LoadInertiaKgm2 = sizing.GearedInertiaKgm2(r.LoadInertiaKgm2, g.Ratio)
		r.LoadStiffnessNmRad /= g.Ratio * g.Ratio
	}
}

func (r *Request) moveToOutput() {
	g := r.Gearbox
	output := sizing.Duty{TorqueNm: cmp.Or(g.OutputNm, r.NominalTorqueNm()*g.Ratio), SpeedRPM: g.OutputRPM, MinSpeedRPM: g.OutputMinRPM}
	if g.OutputRPM == 0 && g.Ratio > 0 {
		output.SpeedRPM, output.MinSpeedRPM = r.SpeedRPM/g.Ratio, r.MinSpeedRPM/g.Ratio
	}
	if r.TorqueNm == 0 {
		output.PowerW = r.PowerW
	}
	r.TorqueNm, r.SpeedRPM, r.MinSpeedRPM = output.NominalTorqueNm(), output.SpeedRPM, output.MinSpeedRPM
	r.PeakTorqueNm, r.AlternatingNm = cmp.Or(g.OutputPeakNm, r.PeakTorqueNm*g.Ratio), r.AlternatingNm*g.Ratio
	// The motor's power and frame would find a motor's shaft in the table, which is not the gearbox's.
	r.MotorInertiaKgm2, r.PowerW, r.MotorFrame = r.MotorInertiaKgm2*g.Ratio*g.Ratio, 0, ""
}

// PeakInput returns the input that the peak at the coupling comes from.
func (f Facts) PeakInput() ID {
	if f.Known(OutputPeak) && f[GearPlace].Choice == AfterGearbox {
		return OutputPeak
	}
	return Peak
}
