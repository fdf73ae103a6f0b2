package sizing

import "couplingbot/catalog"

// defaultShaftYieldMPa is that of a plain carbon steel.
const defaultShaftYieldMPa = 270

// shearMPa is the stress that a torque puts on the duty's shaft, solid or hollow.
func (d *RingDuty) shearMPa(torqueNm float64) float64 {
	return ShearMPa(torqueNm, d.ShaftMM) / (1 - square(square(d.boreShare())))
}

// boreShare is a hollow shaft's inside over its outside. It is zero for a bore that cannot be this shaft's.
func (d *RingDuty) boreShare() float64 {
	if d.ShaftBoreMM >= d.ShaftMM {
		return 0
	}
	return d.ShaftBoreMM / d.ShaftMM
}

// checkShaft holds the shaft against its torque, and the wall of a hollow one against the ring's pressure.
func (d *RingDuty) checkShaft(choice *RingChoice) {
	choice.ShaftPressureMPa, choice.shaftYieldMPa = choice.Ring.ShaftPressureMPa, d.ShaftYieldMPa
	stress := atMost(ShaftStress, d.shearMPa(d.TorqueNm), MaxShearMPa, "N/mm²", sourceOurs)
	if stress.Outcome == Passed || !d.ShaftConfirmed {
		choice.Checks = append(choice.Checks, stress)
	}
	if d.boreShare() == 0 {
		return
	}
	wall := atMost(RingHollowShaft, 2*choice.ShaftPressureMPa/(1-square(d.boreShare())), d.ShaftYieldMPa, "N/mm²", sourceOurs)
	if choice.ShaftPressureMPa == 0 {
		wall.Outcome = NotChecked
	} else {
		wall = wall.from("2 · Pa · d² / (d² − d_i²)", []Factor{{"Pa", choice.ShaftPressureMPa, "N/mm²", ""}, {"d", d.ShaftMM, "mm", ""}, {"d_i", d.ShaftBoreMM, "mm", ""}})
	}
	choice.Checks = append(choice.Checks, wall)
}

// checkHubBore holds a ring against a hub that is already bored. A hub that is bored no wider than its shaft is yet to be bored for a ring.
func (d *RingDuty) checkHubBore(choice *RingChoice) {
	seatMM := choice.Ring.OuterMM
	if choice.Ring.Series.Kind == catalog.ShrinkDisc {
		seatMM = choice.Ring.ShaftMM
	}
	if d.HubBoreMM > d.ShaftMM && choice.Ring.Series.Kind != catalog.RigidSleeve {
		check := between(RingHubBore, d.HubBoreMM, seatMM, seatMM, sourceRing)
		check.Outcome = verdict(catalog.SameDiameter(d.HubBoreMM, seatMM))
		choice.Checks = append(choice.Checks, check)
	}
}

func (w *warnings) addShaftPressure(choice *RingChoice) {
	w.add(choice.ShaftPressureMPa > choice.shaftYieldMPa, Warning{Kind: WarnRingShaft, Side: choice.Side, Value: choice.ShaftPressureMPa})
}
