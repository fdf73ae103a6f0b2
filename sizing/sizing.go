// Package sizing turns a duty into checked parts. It is pure: no I/O and no prose.
//
// [Size] chooses a coupling, [Verify] checks one that is already there, and
// [SizeRing] and [VerifyRing] do the same for a locking ring. All of them work
// alike: the duty's gaps are filled with defaults (defaults.go), the parts that
// could be ordered are listed in order of preference (order.go, search.go), and
// each is held against the duty to give its [Checks] (din740.go, gtr.go,
// ring.go). Choosing, explaining and saying why not all read those same checks.
// docs/method.md gives the method, and says which rules are the makers'.
package sizing

import (
	"slices"

	"couplingbot/catalog"
)

// Result is a sizing, or the check of a given coupling.
type Result struct {
	// Duty has its defaults filled in.
	Duty        Duty
	Assumptions []Assumption
	// Coupling is the one that was chosen or checked. It is nil when nothing fits.
	Coupling *Coupling
	NoFit    *NoFit
	// Smaller is the best try in the next size down, which fails.
	Smaller *Coupling
	// NoSpider holds the failed checks that ruled TRASCO ES out, when a GTR takes its place.
	NoSpider     Checks
	Alternatives []Alternative
	// Rings has a locking ring for each side of the coupling.
	Rings []RingChoice
	// GAS is set for a standard motor, and when a GAS is asked for.
	GAS      *GASAdvice
	Warnings []Warning
}

// Size chooses the smallest coupling that passes. Its error wraps ErrInvalidDuty.
func Size(duty Duty) (Result, error) {
	if err := duty.validate(); err != nil {
		return Result{}, err
	}
	c := newConditions(&duty, newTrial())
	if duty.Wish.Family.IsGAS() {
		return c.gasResult(), nil
	}
	b, s, found := c.firstFit()
	if !found {
		result := c.result(nil)
		result.NoFit = c.noFit(allSizes)
		return result, nil
	}
	result := c.result(c.examine(b))
	if index := b.sizeIndex(); index > 0 {
		s.shapes = []shape{b.shape}
		if smaller, ok := c.nearest([]stage{s}, span{index - 1, index - 1}); ok {
			result.Smaller = c.examine(smaller)
		}
	}
	if b.gtr != nil && !c.wantsGTR() {
		result.NoSpider = c.whyNoSpider()
	}
	return result, nil
}

func (c *conditions) gasResult() Result {
	coupling := c.gasFromTable()
	if coupling == nil || coupling.Checks.Pass() {
		return c.result(coupling)
	}
	result := c.result(nil)
	result.NoFit = c.missedBy(coupling)
	return result
}

// result gathers all that goes with a coupling, or with the lack of one.
func (c *conditions) result(coupling *Coupling) Result {
	result := Result{Duty: c.Duty, Coupling: coupling}
	family := c.Wish.Family
	if coupling != nil {
		family = coupling.Family
		result.Rings = c.lockingRings(coupling)
	} else if c.wantsGTR() {
		family = catalog.GTRDouble
	}
	if c.motor != nil || family.IsGAS() {
		result.GAS = c.gasAdvice()
	}
	result.Assumptions = c.assumptions(family)
	result.Alternatives = c.alternatives(coupling)
	result.Warnings = c.warnings(coupling, result.Rings)
	warnsOfResonance := slices.ContainsFunc(result.Warnings, func(w Warning) bool { return w.Kind == WarnResonance || w.Kind == WarnVibration })
	if coupling != nil && coupling.ResonanceRPM > 0 && coupling.ShaftsRigid && (c.alternates() || warnsOfResonance) {
		result.Assumptions = append(result.Assumptions, AssumedRigidShafts)
	}
	return result
}

func (c *conditions) whyNoSpider() Checks {
	heat, starts := c.spiderLimits()
	if limits := (Checks{heat, starts}).With(Failed); len(limits) > 0 {
		return limits
	}
	// Only the strongest spider's miss is of interest; and only the largest size's, if even that is too weak.
	strongest, sizes, last := catalog.Green, allSizes, len(catalog.TrascoSizes())-1
	if c.coldestC() < unratedColdC || c.needsDamping {
		strongest = catalog.Red
	}
	if c.spiderNominalNm() > catalog.TrascoSizes()[last].Spider(strongest).NominalNm {
		sizes = span{last, last}
	}
	if nearest := c.wishing(Wish{Hardness: strongest, Keyway: c.Wish.Keyway}).noFit(sizes).Nearest; nearest != nil {
		return slices.Clip(nearest.Checks.With(Failed))
	}
	return nil
}
