package sizing

import "math"

// CheckKind is the limit that a check is about.
type CheckKind string

// The kinds of check.
const (
	NominalTorque     CheckKind = "nominal_torque"
	PeakTorque        CheckKind = "peak_torque"
	ResonanceTorque   CheckKind = "resonance_torque"
	AlternatingTorque CheckKind = "alternating_torque"
	ShortCircuit      CheckKind = "short_circuit_torque"
	HubGrip           CheckKind = "hub_grip"
	InnerHubGrip      CheckKind = "inner_hub_grip"
	KeyPressure       CheckKind = "key_pressure"
	Keyway            CheckKind = "keyway"
	ShaftStress       CheckKind = "shaft_stress"
	OuterDiameter     CheckKind = "outer_diameter"
	OverallLength     CheckKind = "overall_length"
	Bore              CheckKind = "bore"
	Speed             CheckKind = "speed"
	BendingSpeed      CheckKind = "bending_speed"
	Heat              CheckKind = "heat"
	Cold              CheckKind = "cold"
	ThermalFactor     CheckKind = "thermal_factor"
	Starts            CheckKind = "starts"
	Misalignment      CheckKind = "misalignment"
	RadialOffset      CheckKind = "radial_offset"
	Distance          CheckKind = "distance"
	Stiffness         CheckKind = "stiffness"
	MotorTable        CheckKind = "motor_table"
	RingTorque        CheckKind = "ring_torque"
	RingAxialForce    CheckKind = "ring_axial_force"
	RingHubPressure   CheckKind = "ring_hub_pressure"
	RingHubDiameter   CheckKind = "ring_hub_diameter"
	RingHubBore       CheckKind = "ring_hub_bore"
	RingHubSeat       CheckKind = "ring_hub_seat"
	RingHollowShaft   CheckKind = "ring_hollow_shaft"
	RingPositioning   CheckKind = "ring_positioning"
	RingCount         CheckKind = "ring_count"
	RingScrews        CheckKind = "ring_screws"
)

// Outcome is a check's verdict.
type Outcome string

// The outcomes. NotChecked, for want of an input or a rating, never counts as Passed.
const (
	Passed     Outcome = "passed"
	Failed     Outcome = "failed"
	NotChecked Outcome = "not_checked"
)

// Check holds one demand against one limit. A figure that is unknown is zero.
type Check struct {
	Kind CheckKind
	// Side is empty unless the check is about one hub.
	Side     Side
	Outcome  Outcome
	Required float64
	// Allowed is the most that passes, but for Cold, where it is the least.
	Allowed float64
	// AllowedMin is the least that passes, for Bore and Distance.
	AllowedMin float64
	Unit       string
	// Formula gives Required from the symbols in Factors.
	Formula string
	Factors []Factor
	// Source is the maker, title and section of the limit, or says that the rule is ours.
	Source string
}

// Factor is a figure that went into a check.
type Factor struct {
	Symbol string
	Value  float64
	Unit   string
	// Formula gives Value from the factors before it. It is empty for a plain figure.
	Formula string
}

// Usage returns Required over Allowed, for a check that was made on a limit that is used by degrees.
func (c *Check) Usage() (share float64, ok bool) {
	switch c.Kind {
	case Bore, Heat, Cold, Starts, Distance, Keyway, ShaftStress, OuterDiameter, OverallLength, RingHubPressure, RingHubBore, RingHubSeat, RingCount:
		return 0, false
	}
	if c.Outcome == NotChecked || c.Allowed <= 0 {
		return 0, false
	}
	return c.Required / c.Allowed, true
}

// Checks is all the checks of one part.
type Checks []Check

// Pass reports whether none has failed.
func (checks Checks) Pass() bool {
	for i := range checks {
		if checks[i].Outcome == Failed {
			return false
		}
	}
	return true
}

// With returns the checks that have an outcome.
func (checks Checks) With(outcome Outcome) Checks {
	var found Checks
	for i := range checks {
		if checks[i].Outcome == outcome {
			found = append(found, checks[i])
		}
	}
	return found
}

// Governing returns the check whose limit is used hardest, or nil.
func (checks Checks) Governing() *Check {
	var governing *Check
	highest := 0.0
	for i := range checks {
		if share, ok := checks[i].Usage(); ok && share > highest {
			governing, highest = &checks[i], share
		}
	}
	return governing
}

// rounding forgives the last bits of a product, so that 12.5 × 1.2 × 4 passes at 60.
const rounding = 1e-9

func within(required, allowed float64) bool { return required <= allowed+rounding*math.Abs(allowed) }

func verdict(passes bool) Outcome {
	if passes {
		return Passed
	}
	return Failed
}

func atMost(kind CheckKind, required, allowed float64, unit, source string) Check {
	return Check{Kind: kind, Outcome: verdict(within(required, allowed)), Required: required, Allowed: allowed, Unit: unit, Source: source}
}

func unchecked(kind CheckKind, required, allowed float64, unit, source string) Check {
	return Check{Kind: kind, Outcome: NotChecked, Required: required, Allowed: allowed, Unit: unit, Source: source}
}

func between(kind CheckKind, lengthMM, minMM, maxMM float64, source string) Check {
	check := atMost(kind, lengthMM, maxMM, "mm", source)
	check.AllowedMin = minMM
	if !within(minMM, lengthMM) {
		check.Outcome = Failed
	}
	return check
}

func coldCheck(coldestC, allowedC float64, source string) Check {
	return Check{Kind: Cold, Outcome: verdict(within(allowedC, coldestC)), Required: coldestC, Allowed: allowedC, Unit: "°C", Source: source}
}

func (c Check) on(side Side) Check {
	c.Side = side
	return c
}

func (c Check) from(formula string, factors []Factor) Check {
	c.Formula, c.Factors = formula, factors
	return c
}

// The sources of the limits.
const (
	sourceSpider     = "SIT, TRASCO ES, Caractéristiques techniques"
	sourceDIN        = "SIT, TRASCO ES, Dimensionnement selon DIN 740.2"
	sourceFactors    = "SIT, TRASCO ES, Coefficients de calcul"
	sourceSpiderCold = "SIT, TRASCO ES, Températures de fonctionnement"
	sourceHubs       = "SIT, TRASCO ES, Modèles"
	sourceShafts     = "SIT, TRASCO ES, GES LR1, GES LR3"
	sourceGTR        = "ComInTec, GTR, Caractéristiques techniques"
	sourceGTRMethod  = "ComInTec, GTR, Dimensionnement"
	sourceGASTable   = "ComInTec, GAS, Sélection pour moteurs"
	sourceGASMethod  = "ComInTec, GAS, Dimensionnement"
	sourceRing       = "EF MECANIC, Bagues de serrage, Couple transmissible"
	sourceRingHub    = "EF MECANIC, Bagues de serrage, Calcul du moyeu"
	sourceKey        = "couplingbot, after DIN 6892"
	sourceOurs       = "couplingbot"
)
