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
// failed check, but that every torque check gives NominalTorque: the nominal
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

// largerMayHelp reports whether anything fails besides the limits that a larger size only keeps or lowers.
func (checks Checks) largerMayHelp() bool {
	for i := range checks {
		if kind := checks[i].Kind; checks[i].Outcome == Failed && kind != Speed && kind != Heat && kind != Starts {
			return true
		}
	}
	return false
}

func (c *conditions) noFit() *NoFit {
	// Of two stages with the same shapes, the keyed one holds all the builds of the other.
	stages := c.stages()
	if slices.ContainsFunc(stages, func(s stage) bool { return s.keyedToo }) {
		stages = slices.DeleteFunc(stages, func(s stage) bool { return !s.keyedToo })
	}
	b, found := c.nearest(stages, reach{nothingFits: true})
	if !found {
		return &NoFit{}
	}
	nearest := c.examine(b)
	return &NoFit{Nearest: nearest, Changes: nearest.Checks.changes(c.TorqueNm)}
}

func (checks Checks) changes(nominalNm float64) []Change {
	var changes []Change
	torqueRatio := 1.0
	for _, check := range checks.With(Failed) {
		if check.Kind.aboutTorque() {
			torqueRatio = max(torqueRatio, check.Required/check.Allowed)
		} else {
			changes = append(changes, Change{check.Kind, check.Side, check.limit(), check.Unit})
		}
	}
	if torqueRatio > 1 {
		changes = append(changes, Change{Kind: NominalTorque, Value: nominalNm / torqueRatio, Unit: "Nm"})
	}
	return changes
}
