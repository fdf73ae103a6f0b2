package sizing

import (
	"math"
	"slices"
)

// NoFit says why nothing fits.
type NoFit struct {
	// Nearest is the coupling that misses by least; its failed checks are the
	// limits. It is nil when the wish names nothing that is made.
	Nearest *Coupling
	// Changes, made together, would let Nearest pass.
	Changes []Change
}

// Change is a value that an input would have to reach. Its Kind is that of the
// failed check, but that every check of a torque or a stress gives NominalTorque: the nominal
// torque that would pass, with the other torques in proportion.
type Change struct {
	Kind  CheckKind
	Side  Side
	Value float64
	Unit  string
}

func (k CheckKind) aboutTorque() bool {
	switch k {
	case NominalTorque, PeakTorque, ResonanceTorque, AlternatingTorque, ShortCircuit, HubGrip, InnerHubGrip, RingTorque:
		return true
	}
	return false
}

// limit returns the allowed value that a failed check is nearest to.
func (c *Check) limit() float64 {
	if c.Required < c.AllowedMin {
		return c.AllowedMin
	}
	return c.Allowed
}

// miss scores how far the checks are from passing; it is zero when they pass.
// Each thing that would have to change costs a little, and more the further it has to go.
func (checks Checks) miss() float64 {
	const (
		perChange = 0.5
		// A shaft is hard to change, and a small change in it is a large one in strength.
		boreWeight   = 4
		degreesScale = 50
		// Of two parts whose hubs slip alike, the one with the stronger spider is the nearer.
		tieBreak = 0.001
	)
	total, torqueRatio := 0.0, 1.0
	for i := range checks {
		check := &checks[i]
		switch {
		case check.Outcome != Failed:
		case check.Kind == ShaftStress:
			total += perChange // the same whatever the part
		case check.Kind.aboutTorque():
			torqueRatio = max(torqueRatio, check.Required/check.Allowed)
			total += tieBreak * math.Log(check.Required/check.Allowed)
		case check.Kind == Heat || check.Kind == Cold:
			total += perChange + math.Abs(check.Required-check.Allowed)/degreesScale
		case check.limit() == 0:
			total += 2 * perChange
		case check.Kind == Bore:
			total += perChange + boreWeight*math.Abs(math.Log(check.Required/check.limit()))
		default:
			total += perChange + math.Abs(math.Log(check.Required/check.limit()))
		}
	}
	if torqueRatio > 1 {
		total += perChange + math.Log(torqueRatio)
	}
	return total
}

// noFit returns the nearest miss among some sizes.
func (c *conditions) noFit(sizes span) *NoFit {
	// Of the stages with the same shapes, the last holds all the builds of the others.
	stages := c.stages()
	slices.Reverse(stages)
	stages = slices.CompactFunc(stages, func(a, b stage) bool { return slices.Equal(a.shapes, b.shapes) })
	slices.Reverse(stages)
	b, found := c.nearest(stages, sizes)
	if !found {
		return &NoFit{}
	}
	return c.missedBy(c.examine(b))
}

func (c *conditions) missedBy(nearest *Coupling) *NoFit {
	return &NoFit{Nearest: nearest, Changes: nearest.Checks.changes(c.TorqueNm)}
}

func (checks Checks) changes(nominalNm float64) []Change {
	var changes []Change
	torqueRatio := 1.0
	for _, check := range checks.With(Failed) {
		switch {
		case check.Kind.aboutTorque(), check.Kind == ShaftStress, check.Kind == KeyPressure:
			torqueRatio = max(torqueRatio, check.Required/check.Allowed)
		case check.Kind == OuterDiameter || check.Kind == OverallLength:
			changes = append(changes, Change{Kind: check.Kind, Value: check.Required, Unit: check.Unit})
		default:
			changes = append(changes, Change{check.Kind, check.Side, check.limit(), check.Unit})
		}
	}
	if torqueRatio > 1 {
		changes = append(changes, Change{Kind: NominalTorque, Value: nominalNm / torqueRatio, Unit: "Nm"})
	}
	return changes
}
