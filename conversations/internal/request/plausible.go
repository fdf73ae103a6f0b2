package request

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// Suspect is a valid value that no real drive would have beside its torque.
type Suspect struct {
	ID inputs.ID
	// Likely is the same figure in the unit that would make sense, if there is one.
	Likely *inputs.Value
}

// A rule tells whether a value, in the base unit, is believable in a request whose nominal torque is known.
// The bounds are ours, and wide: they are to catch a wrong unit, which is off by a factor of 25 or more.
type rule struct {
	id         inputs.ID
	believable func(value, torqueNm float64, r *inputs.Request) bool
	// mixUps are the units that a figure is most often really in.
	mixUps []string
}

var (
	inertiaUnits = []string{"kg·cm²", "kg·m²", "g·cm²", "lb·in·s²", "lb·in²"}

	rules = []rule{
		{inputs.MotorShaft, believableShaft, []string{"in", "mm"}},
		{inputs.LoadShaft, believableShaft, []string{"in", "mm"}},
		{inputs.MotorInertia, func(kgm2, torqueNm float64, r *inputs.Request) bool {
			// Rotors grow a little faster than their torque: from a low-inertia servo to a slow induction motor, with room.
			usual := math.Pow(torqueNm, 1.25)
			return r.Gearbox.Place != "" || r.Gearbox.Ratio > 0 || kgm2 > 2e-7*usual && kgm2 < 0.01*usual+1e-4
		}, inertiaUnits},
		{inputs.LoadInertia, func(kgm2, torqueNm float64, r *inputs.Request) bool {
			const longestRunUpSeconds = 200
			runUp := kgm2 * r.SpeedRPM * math.Pi / 30 / torqueNm
			return r.Gearbox.Place != "" || r.Gearbox.Ratio > 0 || runUp < longestRunUpSeconds && kgm2 > 2e-8*math.Pow(torqueNm, 1.25)
		}, inertiaUnits},
		{inputs.Peak, func(peakNm, torqueNm float64, _ *inputs.Request) bool { return peakNm < 20*torqueNm }, []string{"lb·in", "Ncm", "oz·in"}},
	}
)

// believableShaft bounds the shear stress at the nominal torque.
func believableShaft(mm, torqueNm float64, _ *inputs.Request) bool {
	const breakingMPa, idleMPa, thickMM = 300, 0.05, 60
	stressMPa := sizing.ShearMPa(torqueNm, mm)
	return stressMPa < breakingMPa && (stressMPa > idleMPa || mm < thickMM)
}

// suspects takes the facts, and r, which is the same in base units.
func suspects(facts inputs.Facts, r *inputs.Request) []Suspect {
	torqueNm := r.NominalTorqueNm()
	if torqueNm == 0 {
		return nil
	}
	var found []Suspect
	for _, rule := range rules {
		value := facts[rule.id]
		if !facts.Known(rule.id) || rule.believable(value.Base(), torqueNm, r) {
			continue
		}
		doubted := Suspect{ID: rule.id}
		for _, unit := range rule.mixUps {
			if value.Unit = unit; inputs.Named(rule.id).Accepts(value) && rule.believable(value.Base(), torqueNm, r) {
				doubted.Likely = &value
				break
			}
		}
		found = append(found, doubted)
	}
	return found
}
