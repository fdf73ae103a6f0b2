package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// coldFromC is how low one of two temperatures must be for them to read as winter and summer.
const coldFromC = 10

// merge folds a second claim into the first, and reports whether the two can be one value.
func (s *settler) merge(first *claim.Claim, second claim.Claim) bool {
	id, one, other := first.Input.ID, first.Value(), second.Value()
	has := func(concepts inputs.Concepts) (bool, bool) {
		return first.Figure.Label.Concepts.HasAny(concepts), second.Figure.Label.Concepts.HasAny(concepts)
	}
	oneStill, otherStill := has(inputs.OfStandstill)
	switch {
	case len(first.Readings)+len(second.Readings) > 2:
		return false
	case agree(one, other, first.Input):
		if other.Low != nil && id == inputs.Temperature || first.Figure.Link == scan.RangeLink && other.Low == nil && id == inputs.Speed {
			first.Readings = second.Readings
		}
	case first.Standing != claim.Stated && second.Standing != claim.Stated:
		return false
	case id == inputs.Temperature:
		return s.mergeTemperatures(first, second)
	case id == inputs.Speed, id == inputs.OutputSpeed:
		return s.mergeSpeeds(first, second)
	case id == inputs.MinTemperature, id == inputs.MaxOuter, id == inputs.MaxLength:
		s.keep(first, second, other.Base() < one.Base(), claim.NotDuty)
	case id == inputs.Peak, id == inputs.OutputPeak, id == inputs.PeakRatio, id == inputs.Starts:
		s.keep(first, second, other.Base() > one.Base(), claim.NotDuty)
	case id == inputs.Power && s.isDrawn(first) != s.isDrawn(&second) && s.Seen.Has(inputs.OfOutput):
		s.keep(first, second, s.isDrawn(first), claim.NotDuty)
	case id == inputs.GearRatio && s.areStages(first, &second):
		first.Readings = []inputs.Value{inputs.Value{Number: one.Number * other.Number}.From(scan.Shorten(one.Words+", "+other.Words), inputs.WorkedOut)}
	case (id == inputs.Torque || id == inputs.OutputTorque) && oneStill != otherStill:
		s.mergeStall(first, second, oneStill)
	default:
		return false
	}
	return true
}

// isDrawn finds the P1 of a plate that has P2 too: what the motor takes from the mains.
func (s *settler) isDrawn(power *claim.Claim) bool {
	return s.At(power.Figure.Item - 1).Concepts.Has(inputs.OfPower | inputs.OfInput)
}

// areStages finds "a 2:1 belt into a 14:1 gearbox": two ratios in one breath, the last a gearbox's, and no coupling between them.
func (s *settler) areStages(first, second *claim.Claim) bool {
	from, to := first.Figure.Item, second.Figure.Item
	isGearbox := func(it scan.Item) bool { return it.Concepts.Has(inputs.OfGearbox) }
	isStages := func(it scan.Item) bool { return it.Concepts.Has(inputs.OfGearbox | inputs.OfSeveral) }
	return first.Figure.Scope.Sentence == second.Figure.Scope.Sentence && to-from <= 2*label.Reach && second.Standing == claim.Stated &&
		first.Input.Accepts(inputs.Value{Number: first.Value().Number * second.Value().Number}) &&
		(slices.ContainsFunc(s.Items[from:second.Figure.Label.To], isGearbox) || s.sentenceHas(from, isStages) || to == from+2 && s.At(from+1).Is(vocabulary.Chats) && s.sentenceHas(from, isGearbox)) &&
		!s.Says(from, to, vocabulary.Coupling|vocabulary.Or|vocabulary.Not|vocabulary.But)
}

// keep leaves the winner of two claims in first, and the loser as a leftover.
func (s *settler) keep(first *claim.Claim, second claim.Claim, secondWins bool, class claim.Class) {
	if secondWins {
		*first, second = second, *first
	}
	s.Leftovers = append(s.Leftovers, claim.Left(s.Message, second.Figure, class))
}

// mergeStall takes a stall torque beside a rated one. A servo's is a little above it; a DC motor's is its peak.
func (s *settler) mergeStall(first *claim.Claim, stalled claim.Claim, firstIsStalled bool) {
	const peakFrom = 1.6
	if firstIsStalled {
		*first, stalled = stalled, *first
	}
	peak := inputs.Peak
	if first.Input.ID == inputs.OutputTorque {
		peak = inputs.OutputPeak
	}
	if stalled.Value().Base() > peakFrom*first.Value().Base() && !s.Facts.Known(peak) {
		s.Facts[peak] = stalled.Value()
		return
	}
	s.keep(first, stalled, false, claim.NotDuty)
}

func (s *settler) mergeTemperatures(first *claim.Claim, second claim.Claim) bool {
	one, other := first.Value(), second.Value()
	extreme := (first.Figure.Label.Concepts | second.Figure.Label.Concepts).HasAny(inputs.Extents|inputs.OfPeak) || first.Figure.Label.Highest || second.Figure.Label.Highest
	atCoupling := func(c *claim.Claim) bool { return c.Figure.Label.Roles&vocabulary.Coupling != 0 }
	sameBreath := second.Figure.Scope.Sentence == first.Figure.Scope.Sentence
	// "18 °C as a rule, but it gets to 33 °C"
	rises := sameBreath && other.Base() > one.Base() && (one.Low != nil || s.At(second.Figure.Item-1).Is(vocabulary.To) && !second.Figure.Label.Vague)
	switch {
	case first.Figure.Assumed != second.Figure.Assumed && first.Owner == second.Owner:
		s.keep(first, second, first.Figure.Assumed, claim.Outdated)
	case atCoupling(first) != atCoupling(&second) && min(one.Base(), other.Base()) > coldFromC:
		s.keep(first, second, atCoupling(&second), claim.NotAir)
	case s.IsProse() && sameBreath && s.namesPlace(first.Figure.Label.From, first.Figure.Item) && s.namesPlace(min(first.Figure.Label.To, second.Figure.Label.From), second.Figure.Item):
		return false // two rooms
	case min(one.Base(), other.Base()) <= coldFromC, extreme && !s.IsProse() && (sameBreath || s.IsTerse()), rises && (one.Low != nil || s.At(first.Figure.Item-1).Is(vocabulary.From)):
		first.Readings = []inputs.Value{inputs.Span(one, other)}
	case rises:
		s.keep(first, second, true, claim.NotDuty)
	default:
		return false
	}
	return true
}

func (s *settler) namesPlace(from, to int) bool {
	return slices.ContainsFunc(s.Items[from:to], func(it scan.Item) bool { return it.Concepts == inputs.OfAmbient })
}
