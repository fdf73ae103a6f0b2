package present

import (
	"cmp"
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// usualShaftsMM are the diameters of standard shaft ends.
var usualShaftsMM = []float64{3, 4, 5, 6, 8, 9, 11, 14, 16, 19, 24, 28, 32, 38, 42, 48, 55, 60, 65, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200}

// usualShaftMM is the standard shaft that a motor of some torque tends to have.
func usualShaftMM(torqueNm float64) float64 {
	// Small motors are built far stouter than their torque needs.
	usualMPa := min(30, 3.5*math.Cbrt(torqueNm))
	for _, mm := range usualShaftsMM {
		if sizing.ShearMPa(torqueNm, mm) <= usualMPa {
			return mm
		}
	}
	return usualShaftsMM[len(usualShaftsMM)-1]
}

// usualRotorKgm2 is about the inertia of a servo motor of some torque.
func usualRotorKgm2(torqueNm float64) float64 { return 1e-4 * math.Pow(torqueNm, 1.3) }

// examples give a believable value of an input, in its base unit, for a drive of some nominal torque.
var examples = map[inputs.ID]func(torqueNm float64) float64{
	inputs.Peak:         func(nm float64) float64 { return 2.2 * nm },
	inputs.OutputPeak:   func(nm float64) float64 { return 2.2 * nm },
	inputs.Alternating:  func(nm float64) float64 { return 0.3 * nm },
	inputs.MotorShaft:   usualShaftMM,
	inputs.LoadShaft:    usualShaftMM,
	inputs.HubDiameter:  func(nm float64) float64 { return 2.5 * usualShaftMM(nm) },
	inputs.MotorInertia: usualRotorKgm2,
	inputs.LoadInertia:  func(nm float64) float64 { return 2 * usualRotorKgm2(nm) },
}

// example is a value to show for an input: one that suits the drive, once its torque is known.
func (v Voice) example(q request.Request, id inputs.ID) string {
	input, values := inputs.Named(id), q.Facts.Request()
	torqueNm := values.NominalTorqueNm()
	if id == inputs.Peak && values.Gearbox.Place == inputs.AfterGearbox {
		torqueNm /= cmp.Or(values.Gearbox.Ratio, 1) // that peak is the motor's
	}
	switch suited := examples[id]; {
	case suited == nil || torqueNm == 0:
		return input.Example.In(v.lang)
	case input.IsShaft():
		return v.amount(suited(torqueNm), "mm")
	default:
		return v.roughly(suited(torqueNm), units.Base(input.Dimension).Symbol)
	}
}

// exampleBore is a shaft that the chosen coupling's hub on one side would take.
func (v Voice) exampleBore(result *sizing.Result, side int) string {
	mm := usualShaftMM(result.Duty.TorqueNm)
	if hubs := result.Coupling.Hubs; hubs != nil {
		mm = min(max(mm, hubs[side].MinBoreMM), hubs[side].MaxBoreMM)
		// Two sizes that differ show which comes first.
		if next := slices.IndexFunc(usualShaftsMM, func(size float64) bool { return size > mm }); side == 0 && result.Duty.LoadShaftMM == 0 && next >= 0 {
			mm = min(usualShaftsMM[next], hubs[side].MaxBoreMM)
		}
	}
	return v.number(mm)
}
