package sizing

import (
	"math"
	"slices"

	"couplingbot/catalog"
)

// The band of running speeds, as shares of the resonance speed, that counts as near it.
const (
	nearResonanceFrom = 0.7
	nearResonanceTo   = 1.4
)

// alternatingShare is T_KW over T_KN.
const alternatingShare = 0.25

// split is how a torque from one side divides between that side's inertia and the coupling.
type split struct {
	fromMotor, fromLoad float64
	// The formulas of the two shares, and the factors that they read.
	motorTerm, loadTerm string
	factors             []Factor
}

func (t *trial) splitByInertia(motorKgm2, loadKgm2 float64) split {
	if !t.inertiasKnown() {
		return split{fromMotor: 1, fromLoad: 1}
	}
	m := motorKgm2 / loadKgm2
	return split{1 / (m + 1), m / (m + 1), " / (m + 1)", " · m / (m + 1)",
		t.working(Factor{"J_A", motorKgm2, "kg·m²", ""}, Factor{"J_L", loadKgm2, "kg·m²", ""}, Factor{"m", m, "", "J_A / J_L"})}
}

// passedOn is the part of a disturbance that reaches the coupling, from whichever side gives more.
type passedOn struct {
	torqueNm float64
	formula  string
	factors  []Factor
}

// disturbance is a torque on each side, with the symbols and the gain that go with it.
type disturbance struct {
	motorNm, loadNm         float64
	motorSymbol, loadSymbol string
	gain                    Factor
	addedNm                 float64
}

func (t *trial) passOn(s split, d disturbance) passedOn {
	source, share, term := Factor{d.motorSymbol, d.motorNm, "Nm", ""}, s.fromMotor, s.motorTerm
	if d.loadNm*s.fromLoad > d.motorNm*s.fromMotor {
		source, share, term = Factor{d.loadSymbol, d.loadNm, "Nm", ""}, s.fromLoad, s.loadTerm
	}
	result := passedOn{torqueNm: source.Value*d.gain.Value*share + d.addedNm}
	if t.withWorking {
		result.formula = source.Symbol + " · " + d.gain.Symbol + term
		result.factors = slices.Concat(s.factors, []Factor{source, d.gain})
		if d.addedNm > 0 {
			result.formula += " + T_L"
			result.factors = append(result.factors, Factor{"T_L", d.addedNm, "Nm", ""})
		}
	}
	return result
}

// checkSpiderTorques runs the four checks of DIN 740-2.
func (t *trial) checkSpiderTorques(motorKgm2, loadKgm2 float64) {
	nominalNm, maxNm := t.build.trascoRating()
	if t.temperatureFactor == 0 || t.startFactor == 0 {
		t.add(unchecked(NominalTorque, 0, nominalNm, "Nm", sourceDIN))
		t.add(unchecked(PeakTorque, 0, maxNm, "Nm", sourceDIN))
		return
	}
	t.RequiredNominalNm = t.spiderNominalNm()
	t.add(atMost(NominalTorque, t.RequiredNominalNm, nominalNm, "Nm", sourceDIN).from("T_K · S_θ · S_D", t.nominalFactors()))

	s := t.splitByInertia(motorKgm2, loadKgm2)
	t.checkPeak(PeakTorque, maxNm, t.passOn(s, disturbance{t.PeakTorqueNm, t.LoadPeakTorqueNm, "T_AS", "T_LS",
		Factor{"S_A", t.shockFactor, "", ""}, t.AcceleratingLoadNm}))
	if t.alternates() {
		t.checkAlternating(s, nominalNm, maxNm)
	}
	if t.ShortCircuitNm > 0 {
		t.RequiredPeakNm = max(t.RequiredPeakNm, t.ShortCircuitNm)
		t.add(atMost(ShortCircuit, t.ShortCircuitNm, maxNm, "Nm", sourceOurs))
	}
}

func (c *conditions) spiderNominalNm() float64 {
	return c.TorqueNm * c.temperatureFactor * c.StiffnessFactor
}

// stiffnessShareNm is the part of the required peak that S_D adds. It buys a stiffer spider, and is no load on a clamp.
func (c *conditions) stiffnessShareNm() float64 {
	return c.TorqueNm * c.temperatureFactor * max(0, c.StiffnessFactor-1)
}

// leastPeakNm is a floor under the required peak of a size, whatever its hubs. It lets a search skip what is sure to fail.
func (c *conditions) leastPeakNm(size *catalog.TrascoSize) float64 {
	share := 1.0
	if c.inertiasKnown() {
		heaviestKgm2 := 0.0
		for i := range size.Hubs {
			heaviestKgm2 = max(heaviestKgm2, size.Hubs[i].InertiaKgm2)
		}
		share = c.LoadInertiaKgm2 / (c.LoadInertiaKgm2 + c.MotorInertiaKgm2 + heaviestKgm2)
	}
	return c.PeakTorqueNm*c.shockFactor*share*c.startFactor*c.temperatureFactor + c.spiderNominalNm()
}

func (t *trial) nominalFactors() []Factor {
	return t.working(Factor{"T_K", t.TorqueNm, "Nm", ""}, Factor{"S_θ", t.temperatureFactor, "", ""}, Factor{"S_D", t.StiffnessFactor, "", ""})
}

func (t *trial) checkPeak(kind CheckKind, maxNm float64, peak passedOn) {
	requiredNm := peak.torqueNm*t.startFactor*t.temperatureFactor + t.RequiredNominalNm
	t.RequiredPeakNm = max(t.RequiredPeakNm, requiredNm)
	t.add(atMost(kind, requiredNm, maxNm, "Nm", sourceDIN).from("T_S · S_Z · S_θ + T_K · S_θ · S_D", slices.Concat(peak.factors,
		t.working(Factor{"T_S", peak.torqueNm, "Nm", peak.formula}, Factor{"S_Z", t.startFactor, "", ""}), t.nominalFactors())))
}

func (t *trial) checkAlternating(s split, nominalNm, maxNm float64) {
	d := disturbance{motorNm: t.AlternatingNm, loadNm: t.LoadAlternatingNm, motorSymbol: "T_AI", loadSymbol: "T_LI"}
	excitingRPM := 60 * t.AlternatingHz
	// A drive that stays well below its resonance never passes through it.
	if t.ThroughResonance || excitingRPM >= nearResonanceFrom*t.ResonanceRPM {
		d.gain, d.addedNm = Factor{"V_R", amplification(1, t.Damping), "", ""}, t.AcceleratingLoadNm
		t.checkPeak(ResonanceTorque, maxNm, t.passOn(s, d))
	}

	d.gain, d.addedNm = Factor{"V_fi", 1, "", ""}, 0
	if t.ResonanceRPM > 0 {
		d.gain.Value = amplification(excitingRPM/t.ResonanceRPM, t.Damping)
	}
	swing := t.passOn(s, d)
	frequencyFactor := frequencyFactor(t.AlternatingHz)
	check := atMost(AlternatingTorque, swing.torqueNm*t.temperatureFactor*frequencyFactor*t.StiffnessFactor, alternatingShare*nominalNm, "Nm", sourceDIN)
	// With the resonance unknown the amplification is too: a part can fail without it, but not pass.
	if t.ResonanceRPM == 0 && check.Outcome == Passed {
		check.Outcome = NotChecked
	}
	t.add(check.from("T_W · S_θ · S_f · S_D", slices.Concat(swing.factors, t.working(Factor{"T_W", swing.torqueNm, "Nm", swing.formula},
		Factor{"S_θ", t.temperatureFactor, "", ""}, Factor{"S_f", frequencyFactor, "", ""}, Factor{"S_D", t.StiffnessFactor, "", ""}))))
}

// amplification is V_fi at a share of the resonance speed. At 1 it is V_R, which the catalogue does not define.
func amplification(speedRatio, damping float64) float64 {
	loss := square(damping / (2 * math.Pi))
	return math.Sqrt((1 + loss) / (square(1-square(speedRatio)) + loss))
}

func frequencyFactor(hz float64) float64 { return math.Sqrt(max(1, hz/10)) }
