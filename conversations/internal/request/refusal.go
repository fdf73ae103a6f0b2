package request

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
)

// Refusal is why the value of an input was not taken: a Problem of its own, or else a Clash with another.
type Refusal struct {
	Input   inputs.ID
	Problem *claim.Problem
	Clash   Clash
}

// Clash is two figures that cannot both be true.
type Clash struct {
	Kind         ClashKind
	Value, Other float64
	Unit         string
}

// ClashKind names a clash, and the text that explains it.
type ClashKind string

// The kinds of clash.
const (
	PeakBelowNominal ClashKind = "peak"
	ColdAboveHot     ClashKind = "min_temperature"
	InnerOverOuter   ClashKind = "cylinder"
	BoreOverShaft    ClashKind = "shaft_bore"
)

// refuseContradictions puts back the old value of a new one that cannot be true beside the others.
func refuseContradictions(facts, old, fresh inputs.Facts) []Refusal {
	var refusals []Refusal
	refuse := func(clash Clash, suspects ...inputs.ID) {
		index := slices.IndexFunc(suspects, func(id inputs.ID) bool {
			return fresh.Known(id) && !fresh[id].Equal(old[id]) && facts[id].Equal(fresh[id])
		})
		id := suspects[max(0, index)]
		if delete(facts, id); index >= 0 && old.Answered(id) {
			facts[id] = old[id]
		}
		refusals = append(refusals, Refusal{Input: id, Clash: clash})
	}
	// Each pass takes one value back, and the old value that returns may clash in its turn.
	for range len(fresh) + 1 {
		r := facts.Request()
		switch nominalNm := r.NominalTorqueNm(); {
		case r.PeakTorqueNm > 0 && r.PeakTorqueNm < nominalNm:
			refuse(Clash{PeakBelowNominal, r.PeakTorqueNm, nominalNm, "Nm"}, facts.PeakInput(), inputs.Torque, inputs.OutputTorque, inputs.Power, inputs.Speed, inputs.Frame)
			facts.Restore(old, inputs.Torque, inputs.Power)
		case facts.Known(inputs.MinTemperature) && facts.Known(inputs.Temperature) && *r.MinTemperatureC > r.TemperatureC:
			refuse(Clash{ColdAboveHot, *r.MinTemperatureC, r.TemperatureC, "°C"}, inputs.MinTemperature, inputs.Temperature)
		case r.Cylinder.InnerMM > 0 && r.Cylinder.OuterMM > 0 && r.Cylinder.InnerMM >= r.Cylinder.OuterMM:
			refuse(Clash{InnerOverOuter, r.Cylinder.InnerMM, r.Cylinder.OuterMM, "mm"}, inputs.CylinderBore, inputs.CylinderDiameter)
		case r.Ring.ShaftBoreMM > 0 && r.MotorShaftMM > 0 && r.Ring.ShaftBoreMM >= r.MotorShaftMM:
			refuse(Clash{BoreOverShaft, r.Ring.ShaftBoreMM, r.MotorShaftMM, "mm"}, inputs.ShaftBore, inputs.MotorShaft)
		default:
			return refusals
		}
	}
	return refusals
}
