package sizing

import "math"

// MaxShearMPa is more stress than a steel shaft is ever given to carry at its nominal torque.
const MaxShearMPa = 180

// ShearMPa is the stress that a torque puts on a solid round shaft.
func ShearMPa(torqueNm, shaftMM float64) float64 {
	return 16000 * torqueNm / (math.Pi * shaftMM * shaftMM * shaftMM)
}

// SteelShaftNmRad is the torsional stiffness of a solid steel shaft or screw.
func SteelShaftNmRad(diameterMM, lengthMM float64) float64 {
	return steel.shearPa * math.Pi / 32 * square(square(diameterMM/1000)) / (lengthMM / 1000)
}

const shearFormula = "16000 · T / (π · d³)"

// shaftCheck is not made for a shaft that is unknown, or too thin and confirmed all the same.
func (t *trial) shaftCheck(side int) (check Check, made bool) {
	shaftMM := t.shafts[side]
	if shaftMM == 0 {
		return Check{}, false
	}
	check = atMost(ShaftStress, ShearMPa(t.TorqueNm, shaftMM), MaxShearMPa, "N/mm²", sourceOurs).on(sides[side])
	return check.from(shearFormula, t.working(Factor{"T", t.TorqueNm, "Nm", ""}, Factor{"d", shaftMM, "mm", ""})), check.Outcome == Passed || !t.ShaftsConfirmed
}

// addShaft warns of a shaft that is overloaded at its peak, or that passed only by being confirmed.
func (w *warnings) addShaft(side Side, nominalMPa, peakMPa float64, confirmed bool) {
	holds := within(nominalMPa, MaxShearMPa)
	w.add(!holds && confirmed, Warning{Kind: WarnShaftConfirmed, Side: side, Value: nominalMPa})
	w.add(holds && !within(peakMPa, MaxShearMPa), Warning{Kind: WarnShaftPeak, Side: side, Value: peakMPa})
}
