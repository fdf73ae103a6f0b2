package settle

import (
	"cmp"
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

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
	plainlyMotors := has(high, inputs.OfMotor) && !has(high, inputs.OfNominal) && high.Figure.Scope.Mood&^vocabulary.Duty == 0
	apart := !s.IsTerse() && low.Figure.Scope.Sentence != high.Figure.Scope.Sentence && !has(low, inputs.OfLeast)
	switch {
	case running(low) && !running(high) && (tops(low) || high.Figure.Label.Highest && high.Value().Low != nil) && low.Input.ID == inputs.Speed:
		if rated := high.Value(); rated.Low != nil || !high.Figure.Label.Highest {
			rated.Number, rated.Low = *cmp.Or(rated.Low, &rated.Number), nil
			s.Facts[inputs.RatedSpeed] = rated
		} else {
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, high.Figure, claim.Rating))
		}
		*first = low
	case s.isRated(&high) && (has(low, inputs.OfLeast) || s.isOfPeak(&low) || s.opensRange(&low)):
		*first = low
		s.keep(first, high, true, claim.NotDuty)
	case s.isRated(&low) && (tops(high) || s.isWholeStory() && isOurs(&high)), has(low, inputs.OfNominal) && plainlyMotors:
		// Below its rated speed a motor gives no more torque.
		top := high.Value()
		*first, top.Low = high, nil
		first.Readings = []inputs.Value{inputs.Span(low.Value(), top)}
	case s.IsProse() && s.hasPower, apart && (s.IsProse() || has(high, inputs.Sides) || high.Figure.Scope.Parties != 0):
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

// isRated reports whether a speed is called rated, or stands with the power.
func (s *settler) isRated(speed *claim.Claim) bool {
	return speed.Value().Low == nil && !speed.Figure.Label.Highest && (speed.Figure.Label.Concepts.Has(inputs.OfNominal) || s.followsPower(speed.Figure.Item))
}

// opensRange finds the speed in "from 300 rpm up to".
func (s *settler) opensRange(speed *claim.Claim) bool {
	after := s.At(speed.Figure.Item + 1)
	return s.At(speed.Figure.Item-1).Is(vocabulary.From) && (after.Is(vocabulary.To) || after.Concepts.Has(inputs.OfCap))
}

// isOfPeak finds the speed in "max torque 300 Nm at 1500 rpm".
func (s *settler) isOfPeak(speed *claim.Claim) bool {
	at := speed.Figure.Item
	torque := s.At(at - 2).Quantity
	return torque != nil && torque.Dimension() == units.Torque && s.Names(at-6, at, inputs.OfMost|inputs.OfPeak)
}

// withoutUnreached drops a motor's highest speed where the drive is said to be limited to less.
func (s *settler) withoutUnreached(claims []claim.Claim) []claim.Claim {
	limit := slices.IndexFunc(claims, func(c claim.Claim) bool {
		return c.Input.ID == inputs.Speed && c.Standing == claim.Stated && c.Figure.Label.Highest && isOurs(&c)
	})
	if limit < 0 || !s.IsProse() {
		return claims
	}
	rpm, at := claims[limit].Value().Base(), claims[limit].Figure.Item
	return s.leave(claims, claim.Rating, func(c *claim.Claim) bool {
		return c.Value().Base() > rpm && c.Figure.Item < at && !c.Figure.Scope.Has(vocabulary.Duty) && s.sentenceHas(c.Figure.Item, isMost)
	})
}

// isOurs reports whether a speed is told as what the writer's drive does, and not as a plate's.
func isOurs(speed *claim.Claim) bool {
	return speed.Figure.Scope.Has(vocabulary.Duty) || speed.Figure.Label.Roles&(vocabulary.Duty|vocabulary.Pronoun) != 0
}

func isMost(it scan.Item) bool { return it.Concepts.Has(inputs.OfMost) }

// doubtFrequency raises the speed that a motor would reach at a frequency above that of the mains, where no such speed is given.
func (s *settler) doubtFrequency() {
	const highestHz, fastestMotorRPM = 400, 3600
	mains, most := 60.0, scan.Item{}
	for i, it := range s.Items {
		q := it.Quantity
		if q == nil || q.Dimension() != units.Frequency || q.Unit.Symbol != "Hz" {
			continue
		}
		if q.First.Value == 50 || !s.Imperial {
			mains = 50
		}
		// The 60 Hz of a nameplate is no more than its other rating.
		driven := q.Highest() != 60 || s.sentenceHas(i, func(it scan.Item) bool { return it.Is(vocabulary.Duty) })
		if driven && q.Highest() <= highestHz && (most.Quantity == nil || q.Highest() > most.Quantity.Highest()) {
			most = it
		}
	}
	id, speed := inputs.Speed, s.Facts[inputs.Speed]
	onMains := s.Facts.Known(inputs.Power) && speed.Base() >= slowestMotorRPM && speed.Base() <= fastestMotorRPM
	if !s.Facts.Known(id) && s.Facts.Known(inputs.OutputSpeed) {
		id, speed, onMains = inputs.OutputSpeed, s.Facts[inputs.OutputSpeed], true // a gearmotor's plate
	}
	if !onMains || speed.Low != nil || most.Quantity == nil || most.Quantity.Highest() <= mains || s.Seen.Has(inputs.OfAlternating) {
		return
	}
	top := inputs.Value{Number: math.Round(speed.Number * most.Quantity.Highest() / mains), Unit: speed.Unit}
	s.Points = append(s.Points, inputs.Point{Kind: inputs.Spare, Text: s.Quote(most.Start, most.End), Readings: []inputs.Facts{{id: inputs.Span(speed, top)}}})
	s.Leftovers = slices.DeleteFunc(s.Leftovers, func(left claim.Leftover) bool { return left.Start == most.Start })
}
