package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// withoutDenied drops the "30 hp" of a quoted mail, under "it is a 40, not a 30".
func (s *settler) withoutDenied(claims []claim.Claim, denied []*label.Figure) []claim.Claim {
	deepest := map[float64]*label.Figure{}
	for _, f := range slices.Backward(denied) {
		deepest[f.First.Value] = f
	}
	return s.leave(claims, claim.Withdrawn, func(c *claim.Claim) bool {
		f := deepest[c.Value().Number]
		// Both shafts may have had the figure, and only one be corrected.
		if f == nil || c.Input.IsShaft() && f.Scope.Parties == inputs.OfLoad && c.Owner == inputs.OfMotor {
			return false
		}
		above, sameUnit := f.Scope.Depth < c.Figure.Scope.Depth, f.Unit == nil || f.Unit.Symbol == c.Value().Unit
		return above && (sameUnit || units.SameKind(f.Dimension(), c.Input.Dimension)) || f.Scope.Corrects && f.Item > c.Figure.Item && sameUnit
	})
}

// withoutIdleMechanism drops the sizes of a drum or a screw that a story only mentions.
func (s *settler) withoutIdleMechanism(claims []claim.Claim) []claim.Claim {
	isMechanism := func(c *claim.Claim) bool { return slices.Contains(inputs.MechanismInputs, c.Input.ID) }
	if !s.IsProse() || s.Open == inputs.LoadInertia {
		return claims
	}
	described := inputs.Facts{}
	for _, c := range claims {
		if isMechanism(&c) {
			described[c.Input.ID] = c.Value()
		}
	}
	if described.Request().MechanismKgm2 > 0 && (described.Known(inputs.Lead) || s.Seen.Has(inputs.OfInertia)) {
		return claims
	}
	return s.leave(claims, claim.NotShaft, isMechanism)
}

// distrustDoubted makes a spare of a value that a story's writer says they are unsure of, wherever else it stands too.
func (s *settler) distrustDoubted(claims []claim.Claim) {
	type value struct {
		dimension units.Dimension
		base      float64
	}
	doubted := map[value]bool{}
	for _, c := range claims {
		if c.Figure.Scope.Has(vocabulary.DontKnow) && s.IsProse() && c.Yields == "" {
			doubted[value{c.Input.Dimension, c.Value().Base()}] = true
		}
	}
	for i := range claims {
		if c := &claims[i]; doubted[value{c.Input.Dimension, c.Value().Base()}] && slices.Contains(core, c.Input.ID) {
			c.Standing = claim.Spare
		}
	}
}

// core are the inputs that every request has. The only figure of such a kind is believed, whatever stands beside it.
var core = []inputs.ID{inputs.Torque, inputs.Power, inputs.Speed, inputs.Temperature}

// distrustGuesses makes a spare of each claim that may not become an input without being asked about.
func (s *settler) distrustGuesses(claims []claim.Claim) {
	inertias := 0
	for _, c := range claims {
		if c.Input.Dimension == units.Inertia {
			inertias++
		}
	}
	for i := range claims {
		c := &claims[i]
		id := c.Input.ID
		sole := slices.Contains(core, id) || c.Input.Dimension == units.Inertia && inertias == 1
		replaces := s.Known.Known(id) && s.Open != id && !c.Figure.Scope.Corrects
		named := c.Figure.Label.Concepts.HasAny(inputs.OfPeak | inputs.OfStarts | inputs.OfAlternating | inputs.OfMisalignment | inputs.Directions)
		if c.Standing == claim.Guessed && !s.IsTerse() || c.Standing == claim.Vague && !c.Input.IsShaft() && (replaces || !sole && !named) {
			c.Standing = claim.Spare
		}
	}
}

// kind groups the claims that can stand in for one another.
func kind(c *claim.Claim) units.Dimension {
	if c.Input.ID == inputs.Power {
		return units.Torque
	}
	return c.Input.Dimension
}

// withoutYielding drops a rating or an old value where the request has a value of its own.
// Where it has none, the rating may be all that is known of the duty, which is for the customer to say.
func (s *settler) withoutYielding(claims []claim.Claim) []claim.Claim {
	// current has the kinds that the request has a value of, and is true where that value is trusted.
	current := map[units.Dimension]bool{}
	for _, c := range claims {
		if c.Yields == "" && c.Standing != claim.Spare && c.Input.ID != inputs.Peak && c.Input.ID != inputs.MinTemperature {
			current[kind(&c)] = current[kind(&c)] || c.Standing == claim.Stated || c.Figure.Scope.Has(vocabulary.New)
		}
	}
	s.keepNewer(claims)
	hasOutputSpeed := slices.ContainsFunc(claims, func(c claim.Claim) bool { return c.Input.ID == inputs.OutputSpeed && c.Yields == "" })
	claims = s.leave(claims, claim.Rating, func(c *claim.Claim) bool {
		_, rivalled := current[kind(c)]
		rivalled = rivalled && (c.Input.ID != inputs.OutputSpeed || hasOutputSpeed)
		return c.Yields == claim.Rating && (rivalled || inputs.Noun(kind(c)) == 0 || s.Known.Known(c.Input.ID))
	})
	for _, class := range []claim.Class{claim.NotDuty, claim.NotAir} {
		claims = s.leave(claims, class, func(c *claim.Claim) bool { return c.Yields == class && current[kind(c)] })
	}
	hasPeak := slices.ContainsFunc(claims, func(c claim.Claim) bool { return c.Input.ID == inputs.Peak && c.Yields == "" })
	// An old shaft gives way only to one on its own side, so that is left to decide.
	claims = s.leave(claims, claim.Outdated, func(c *claim.Claim) bool {
		// A peak that was measured on the old drive is the machine's, and may well come again.
		if c.Yields == claim.Outdated && c.Input.ID == inputs.Peak && c.Figure.Scope.Depth == 0 && s.IsProse() && !c.Figure.Scope.OnPart && !hasPeak {
			return false
		}
		gone := c.Yields == claim.Outdated && current[kind(c)] && !c.Input.IsShaft()
		if gone && kind(c) == units.Torque {
			s.outdated = append(s.outdated, c.Figure.Scope.Sentence)
		}
		return gone
	})
	for i := range claims {
		c := &claims[i]
		// "An old motor with a 28 mm shaft" is the motor, where nothing takes its place.
		if c.Yields == claim.Outdated && c.Input.IsShaft() && len(s.outdated) == 0 && !c.Figure.Scope.OnPart && s.Said&(vocabulary.New|vocabulary.Change) == 0 && !s.IsTerse() {
			c.Yields = ""
		}
		_, replaced := slices.BinarySearch(s.outdated, c.Figure.Scope.Sentence)
		if c.Yields == claim.Rating || c.Yields == claim.Outdated && (replaced || c.Input.ID == inputs.Peak && current[kind(c)] || c.Input.IsShaft() && len(s.outdated) > 0) {
			c.Standing = claim.Spare
		}
	}
	return claims
}

// keepNewer makes a spare of a figure that would give way to one in a quoted mail, since the newer text may be there to correct it.
func (s *settler) keepNewer(claims []claim.Claim) {
	newest := map[units.Dimension]int{}
	for _, c := range claims {
		if depth, found := newest[kind(&c)]; c.Yields == "" && c.Standing != claim.Spare && (!found || c.Figure.Scope.Depth < depth) {
			newest[kind(&c)] = c.Figure.Scope.Depth
		}
	}
	for i := range claims {
		c := &claims[i]
		at := c.Figure.Scope
		ofOldPart := kind(c) == units.Torque && at.OnPart && at.Has(vocabulary.Old|vocabulary.Existing|vocabulary.Was) && at.Has(vocabulary.Rated|vocabulary.Limit)
		if c.Yields != "" && c.Yields != claim.Outdated && !ofOldPart && c.Figure.Scope.Depth < newest[kind(c)] && inputs.Noun(kind(c)) != 0 {
			c.Yields, c.Standing = "", claim.Spare
		}
	}
}

// weighLoads keeps a vague torque from silencing a stated power, or the other way round, and lets the newer text's beat the older's.
func (s *settler) weighLoads(claims []claim.Claim) []claim.Claim {
	isTorqueOrPower := func(c *claim.Claim) bool { return c.Input.ID == inputs.Torque || c.Input.ID == inputs.Power }
	first := map[inputs.ID]*claim.Claim{}
	for i := range claims {
		if c := &claims[i]; isTorqueOrPower(c) && c.Standing != claim.Spare && (first[c.Input.ID] == nil || c.Standing > first[c.Input.ID].Standing) {
			first[c.Input.ID] = c
		}
	}
	torque, power := first[inputs.Torque], first[inputs.Power]
	knownPower, knownTorque := s.Known.Known(inputs.Power) || s.Facts.Known(inputs.Frame), s.Known.Known(inputs.Torque)
	for i := range claims {
		if c := &claims[i]; c.Standing == claim.Vague && s.IsProse() && s.drive.bearsOut(c) {
			c.Standing = claim.Stated
		}
	}
	var doubted inputs.ID
	switch {
	case torque != nil && (power != nil || knownPower) && torque.Standing == claim.Vague:
		doubted = inputs.Torque
	case power != nil && (torque != nil || knownTorque) && power.Standing == claim.Vague:
		doubted = inputs.Power
	case torque != nil && power != nil && power.Figure.Scope.Depth < torque.Figure.Scope.Depth:
		doubted = inputs.Torque
	}
	for i := range claims {
		if c := claims[i]; c.Input.ID == doubted || c.Input.ID == inputs.OutputTorque && c.Standing == claim.Vague && (power != nil || knownPower) {
			claims[i].Standing = claim.Spare
		}
	}
	return claims
}
