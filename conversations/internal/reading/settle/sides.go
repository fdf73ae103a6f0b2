package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// decideShafts finds the two shafts that a coupling at some place joins.
func (s *settler) decideShafts(shafts []claim.Claim, place string) {
	var own []claim.Claim
	driven := slices.ContainsFunc(shafts, func(c claim.Claim) bool { side := sidesAt(&c, place); return side == 0 || side.Has(inputs.OfLoad) })
	hasInput := slices.ContainsFunc(shafts, isInput)
	hasOutput := slices.ContainsFunc(shafts, func(c claim.Claim) bool { return c.Owner.HasAny(inputs.OfGearbox | inputs.Ends) })
	for _, c := range shafts {
		if c.Owner == inputs.OfGearbox && hasInput {
			c.Owner |= inputs.OfOutput
		}
		if c.Owner == inputs.OfMotor && s.meant.Gearbox.Geared && !hasOutput {
			c.Owner |= inputs.OfGearbox // people call a gearmotor the motor
		}
		if c.Owner == inputs.OfSeveral {
			if c.Owner = inputs.OfBoth; hasOtherSize(shafts, &c) {
				c.Owner = 0
			}
		}
		if len(shafts) == 1 && s.isSharedSize(&c) {
			c.Owner = inputs.OfBoth
		}
		sides := sidesAt(&c, place)
		if place == inputs.NoGearbox && c.Owner&^inputs.Ends == 0 && s.Seen.Has(inputs.Ends) && sides != 0 {
			sides ^= inputs.OfMotor | inputs.OfLoad // with no machine named, they are the coupling's own input and output
		}
		if s.meant.AboutRing && sides != elsewhere {
			// A ring has one shaft, whoever's it is.
			sides = inputs.OfMotor
		}
		if sides == elsewhere && (c.Owner.Has(inputs.OfInput) || c.Owner == inputs.OfLoad && len(shafts) == 2) && !driven && !s.meant.AboutRing {
			sides, c.Standing = inputs.OfLoad, claim.Spare // it may be that of a second gearbox, or the gearbox's own pinion
		}
		if named := s.Items[c.Figure.Label.From:c.Figure.Item]; sides == elsewhere && c.Owner == inputs.OfMotor && slices.ContainsFunc(named, isLoad) {
			sides = inputs.OfLoad // "the screw's drive end"
		}
		// In a short follow-up, "motor shaft" may be the usual name for the driving one.
		if own := c.Owner; sides == elsewhere && s.IsTerse() && s.Known.Known(inputs.GearPlace) && (own == inputs.OfMotor || own == inputs.OfLoad) && !s.Known.Known(c.Input.ID) {
			sides, c.Standing = own, claim.Spare
		}
		switch sides {
		case elsewhere:
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, claim.OtherShaft))
		case inputs.OfMotor | inputs.OfLoad:
			own = append(own, onSide(c, inputs.MotorShaft, inputs.OfMotor), onSide(c, inputs.LoadShaft, inputs.OfLoad))
		case inputs.OfLoad:
			own = append(own, onSide(c, inputs.LoadShaft, sides))
		default:
			own = append(own, onSide(c, inputs.MotorShaft, sides))
		}
	}
	if s.IsProse() {
		own = s.withoutWorn(s.withoutOutliers(own))
	}
	s.decideAll(s.seat(own, inputs.MotorShaft, inputs.LoadShaft))
}

func isInput(c claim.Claim) bool { return c.Owner.Has(inputs.OfInput) }

func isLoad(it scan.Item) bool { return it.Concepts&inputs.Sides == inputs.OfLoad }

// hasOtherSize reports whether a shaft's own mail states one of another size.
func hasOtherSize(shafts []claim.Claim, c *claim.Claim) bool {
	return slices.ContainsFunc(shafts[:min(len(shafts), 2*mostRivals)], func(other claim.Claim) bool {
		return other.Standing != claim.Spare && other.Figure.Scope.Depth == c.Figure.Scope.Depth && other.Yields == c.Yields && !agree(other.Value(), c.Value(), c.Input)
	})
}

func onSide(c claim.Claim, id inputs.ID, owner inputs.Concepts) claim.Claim {
	c.Input, c.Owner = inputs.Named(id), owner
	return c
}

// elsewhere is the side of a shaft that the coupling is not on.
const elsewhere = inputs.OfOtherLength

// sidesAt returns the side of a coupling at some place that a shaft is on: OfMotor for the driving one, OfLoad, both, or zero if unsaid.
func sidesAt(c *claim.Claim, place string) inputs.Concepts {
	owner := c.Owner &^ inputs.OfSeveral
	if owner.Has(inputs.OfBoth) {
		return cmp.Or(owner&(inputs.OfMotor|inputs.OfLoad), inputs.OfMotor|inputs.OfLoad)
	}
	type sides struct{ before, after, none inputs.Concepts }
	var side sides
	switch {
	case owner == 0:
	case owner.Has(inputs.OfLoad):
		side = sides{elsewhere, inputs.OfLoad, inputs.OfLoad}
	case owner.Has(inputs.OfInput):
		side = sides{inputs.OfLoad, elsewhere, inputs.OfLoad}
	case owner&inputs.Sides == inputs.OfMotor:
		side = sides{inputs.OfMotor, elsewhere, inputs.OfMotor}
	case owner.HasAny(inputs.OfOutput | inputs.OfMotor):
		side = sides{elsewhere, inputs.OfMotor, inputs.OfMotor}
	default:
		side = sides{inputs.OfLoad, inputs.OfMotor, inputs.OfLoad}
	}
	switch place {
	case inputs.BeforeGearbox:
		return side.before
	case inputs.NoGearbox:
		return side.none
	}
	return side.after
}

// isSharedSize reports whether the sentence of a story's one shaft goes on to say that the other is the same.
func (s *settler) isSharedSize(c *claim.Claim) bool {
	for i := c.Figure.Item + 1; i < c.Figure.Item+label.Reach && (s.At(i).IsWord() || s.At(i).Kind == scan.CommaItem); i++ {
		if s.Items[i].Concepts.Has(inputs.OfSame) {
			return s.isWholeStory() && s.Names(c.Figure.Item, i+label.Reach/2, inputs.OfLoad|inputs.OfShaft) && !s.Says(c.Figure.Item, i, vocabulary.Not)
		}
	}
	return false
}

// withoutOutliers holds a story's shafts against each other, since those that one coupling joins are alike.
// One that is far thicker than two others is elsewhere in the drive; beside only one other, it is asked about.
func (s *settler) withoutOutliers(shafts []claim.Claim) []claim.Claim {
	var sizes []float64
	for _, c := range shafts {
		if c.Standing != claim.Spare && c.Yields == "" && c.Figure.Scope.Depth == shafts[0].Figure.Scope.Depth {
			sizes = append(sizes, c.Value().Base())
		}
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)
	last := len(sizes) - 1
	if last > 1 && sizes[1] > farthestApart*sizes[0] && !s.meant.AboutRing {
		return s.leave(shafts, claim.NotShaft, func(c *claim.Claim) bool { return c.Value().Base() == sizes[0] })
	}
	if last < 1 || sizes[last] <= farthestApart*sizes[last-1] || s.meant.AboutRing {
		return shafts
	}
	isThickest := func(c *claim.Claim) bool { return c.Value().Base() == sizes[last] }
	if last > 1 {
		return s.leave(shafts, claim.OtherShaft, isThickest)
	}
	for i := range shafts {
		if isThickest(&shafts[i]) {
			shafts[i].Standing = claim.Spare
		}
	}
	return shafts
}

// withoutWorn drops the size that a ring's shaft had before it was turned down: the next is a little under it, and follows "to".
func (s *settler) withoutWorn(shafts []claim.Claim) []claim.Claim {
	const mostTimes, reach = 1.2, 4
	for i := 1; i < len(shafts) && s.meant.AboutRing && s.isWholeStory(); i++ {
		worn, turned := shafts[i-1], &shafts[i]
		times, at := worn.Value().Base()/turned.Value().Base(), turned.Figure.Item
		if times > 1 && times <= mostTimes && turned.Figure.Scope.Sentence <= worn.Figure.Scope.Sentence+1 && s.Says(at-reach, at, vocabulary.To) {
			turned.Standing, turned.Yields = claim.Stated, ""
			return s.leave(shafts, claim.Outdated, func(c *claim.Claim) bool { return c.Figure == worn.Figure })
		}
	}
	return shafts
}
