package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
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
		(slices.ContainsFunc(s.Items[from:second.Figure.Label.To], isGearbox) || s.sentenceHas(from, isStages)) &&
		!slices.ContainsFunc(s.Items[from:to], func(it scan.Item) bool {
			return it.Is(vocabulary.Coupling | vocabulary.Or | vocabulary.Not | vocabulary.But)
		})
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
	rises := sameBreath && other.Base() > one.Base() && (one.Low != nil || s.At(second.Figure.Item-1).Is(vocabulary.To))
	switch {
	case first.Figure.Assumed != second.Figure.Assumed && first.Owner == second.Owner:
		s.keep(first, second, first.Figure.Assumed, claim.Outdated)
	case atCoupling(first) != atCoupling(&second) && min(one.Base(), other.Base()) > coldFromC:
		s.keep(first, second, atCoupling(&second), claim.NotAir)
	case s.IsProse() && sameBreath && s.namesPlace(first.Figure.Label.From, first.Figure.Item) && s.namesPlace(min(first.Figure.Label.To, second.Figure.Label.From), second.Figure.Item):
		return false // two rooms
	case min(one.Base(), other.Base()) <= coldFromC, extreme && !s.IsProse(), rises && (one.Low != nil || s.At(first.Figure.Item-1).Is(vocabulary.From)):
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

// mergeSpeeds holds a speed at which the drive runs against the one at which the motor gives its power.
func (s *settler) mergeSpeeds(first *claim.Claim, second claim.Claim) bool {
	low, high := *first, second
	if low.Value().Base() > high.Value().Base() {
		low, high = high, low
	}
	has := func(c claim.Claim, concepts inputs.Concepts) bool { return c.Figure.Label.Concepts.HasAny(concepts) }
	tops := func(c claim.Claim) bool { return s.isHighest(&c) || c.Value().Low != nil }
	running := func(c claim.Claim) bool {
		return c.Figure.Scope.Has(vocabulary.Duty) || c.Figure.Label.Roles&vocabulary.Duty != 0
	}
	switch {
	case running(low) && !running(high) && (tops(low) || high.Figure.Label.Highest && high.Value().Low != nil) && low.Input.ID == inputs.Speed:
		if rated := high.Value(); rated.Low != nil || !high.Figure.Label.Highest {
			rated.Number, rated.Low = *cmp.Or(rated.Low, &rated.Number), nil
			s.Facts[inputs.RatedSpeed] = rated
		} else {
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, high.Figure, claim.Rating))
		}
		*first = low
	case s.isRated(&high) && (has(low, inputs.OfLeast) || s.isOfPeak(&low) || s.At(low.Figure.Item-1).Is(vocabulary.From) && s.At(low.Figure.Item+1).Is(vocabulary.To)):
		*first = low
		s.keep(first, high, true, claim.NotDuty)
	case tops(high) && s.isRated(&low), has(low, inputs.OfNominal) && has(high, inputs.OfMotor) && !has(high, inputs.OfNominal) && high.Figure.Scope.Mood&^vocabulary.Duty == 0:
		// Below its rated speed a motor gives no more torque.
		top := high.Value()
		*first, top.Low = high, nil
		first.Readings = []inputs.Value{inputs.Span(low.Value(), top)}
	case s.IsProse() && (s.hasPower || low.Figure.Scope.Sentence != high.Figure.Scope.Sentence && !has(low, inputs.OfLeast)):
		return false // either may be some other shaft's, or a limit
	case tops(high), has(high, inputs.OfPeak), has(low, inputs.OfLeast), has(low, inputs.OfNominal) && !s.IsProse():
		*first = high
		first.Readings = []inputs.Value{inputs.Span(low.Value(), high.Value())}
	default:
		return false
	}
	return true
}

// isHighest reports whether a speed is called the highest, or is one that an inverter runs the motor up to.
func (s *settler) isHighest(speed *claim.Claim) bool {
	return speed.Figure.Label.Highest || s.sentenceHas(speed.Figure.Item, func(it scan.Item) bool {
		return it.Concepts.Has(inputs.OfOtherPower) && !it.Concepts.Has(inputs.OfPower)
	})
}

// sentenceHas reports whether a word before an item, in its sentence, passes a test.
func (s *settler) sentenceHas(item int, test func(scan.Item) bool) bool {
	for i := item - 1; i >= max(0, item-2*label.Reach) && s.Items[i].Kind != scan.StopItem; i-- {
		if test(s.Items[i]) {
			return true
		}
	}
	return false
}

// isRated reports whether a speed is called rated, or stands with the power.
func (s *settler) isRated(speed *claim.Claim) bool {
	return speed.Value().Low == nil && !speed.Figure.Label.Highest && (speed.Figure.Label.Concepts.Has(inputs.OfNominal) || s.followsPower(speed.Figure.Item))
}

// isOfPeak finds the speed in "max torque 300 Nm at 1500 rpm".
func (s *settler) isOfPeak(speed *claim.Claim) bool {
	at := speed.Figure.Item
	torque := s.At(at - 2).Quantity
	return torque != nil && torque.Dimension() == units.Torque && slices.ContainsFunc(s.Items[max(0, at-6):at], func(it scan.Item) bool {
		return it.Concepts.HasAny(inputs.OfMost | inputs.OfPeak)
	})
}
