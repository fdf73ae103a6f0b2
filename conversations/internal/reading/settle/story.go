package settle

import (
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// isWholeStory reports whether the message is a first, long one, whose writer admits to no doubt.
// Only there may a figure's place or size settle what its words leave open.
func (s *settler) isWholeStory() bool {
	return s.IsProse() && len(s.Known) == 0 && s.Said&vocabulary.DontKnow == 0
}

// weighStory raises or lowers claims by where they stand and how large they are, whatever the words around them.
func (s *settler) weighStory(claims []claim.Claim) []claim.Claim {
	claims = s.withoutSecondDrive(claims)
	s.trustCorrections(claims)
	tieSpeeds(claims)
	s.trustDuty(claims)
	s.ownInertias(claims)
	s.trustSeasons(claims)
	return s.withoutEarlierHeat(s.contrastTemperatures(claims))
}

// doubtStory holds the values of a mail or a story against each other, since any one of them may have been misread.
func (s *settler) doubtStory() {
	if !s.IsProse() {
		return
	}
	// A frame is built for several powers, and a story that lacks the power is usually about not knowing it.
	if frame := s.Facts[inputs.Frame]; s.Facts.Known(inputs.Frame) && !slices.ContainsFunc(inputs.Loads, s.Known.With(s.Facts).Known) {
		delete(s.Facts, inputs.Frame)
		s.Points = append(s.Points, inputs.Point{Kind: inputs.Spare, Text: frame.Words, Readings: []inputs.Facts{{inputs.Frame: frame}}})
	}
	// "It is kept at 5 to 25 °C, even at -20 outside."
	if lowest := s.Facts[inputs.MinTemperature]; s.Facts.Known(inputs.MinTemperature) && s.Facts[inputs.Temperature].Low != nil {
		delete(s.Facts, inputs.MinTemperature)
		s.Points = append(s.Points, inputs.Point{Kind: inputs.Spare, Text: lowest.Words, Readings: []inputs.Facts{{inputs.MinTemperature: lowest}}})
	}
	s.doubtRotor()
	s.recallLeftovers()
	s.doubtRatedSpeed()
	request := s.Facts.Request()
	for _, id := range []inputs.ID{inputs.MotorShaft, inputs.LoadShaft} {
		if shaft := s.Facts[id]; s.Facts.Known(id) && (request.Twists(shaft.Base()) || request.Idles()) {
			s.Points = append(s.Points, inputs.Point{Kind: inputs.Unlikely, Text: shaft.Words, Readings: []inputs.Facts{{id: shaft}}})
			return
		}
	}
}

// doubtRatedSpeed leaves the speed to be asked for, where the one given is the motor's rated speed and the drive is to run above it.
func (s *settler) doubtRatedSpeed() {
	const aboveRated = inputs.OfOtherSpeed | inputs.OfCap
	at := slices.IndexFunc(s.Items, func(it scan.Item) bool { return it.Concepts.Has(aboveRated) })
	speed := s.Facts[inputs.Speed]
	if at >= 0 && s.Facts.Known(inputs.Speed) && speed.Low == nil && !s.sentenceHas(at, func(it scan.Item) bool { return it.Is(vocabulary.Not) || it.Concepts.Has(inputs.OfCap) }) {
		s.Facts[inputs.RatedSpeed] = speed
		delete(s.Facts, inputs.Speed)
	}
}

// doubtRotor raises a point about a motor's inertia that is too large for its torque, since a mill has a rotor too.
func (s *settler) doubtRotor() {
	motor, request := s.Facts[inputs.MotorInertia], s.Facts.Request()
	if !s.Facts.Known(inputs.MotorInertia) || s.Facts.HasGearbox() || !isTooHeavy(motor.Base(), request.NominalTorqueNm()) {
		return
	}
	swapped, asRead := inputs.Facts{inputs.LoadInertia: motor}, inputs.Facts{inputs.MotorInertia: motor}
	if s.Facts.Known(inputs.LoadInertia) {
		swapped[inputs.MotorInertia], asRead[inputs.LoadInertia] = s.Facts[inputs.LoadInertia], s.Facts[inputs.LoadInertia]
	}
	delete(s.Facts, inputs.MotorInertia)
	delete(s.Facts, inputs.LoadInertia)
	s.Points = append(s.Points, inputs.Point{Text: motor.Words, Readings: []inputs.Facts{swapped, asRead}})
}

// isTooHeavy reports whether an inertia is more than the rotor of a motor with some torque has.
// An induction motor has about 0.03 kg·m² at 36 Nm and 3 kg·m² at 720 Nm, and a servo less. The bound is ours.
func isTooHeavy(kgm2, motorNm float64) bool {
	const usualKgm2, mostTimes, leastKgm2 = 1.6e-4, 4, 0.1
	return motorNm > 0 && kgm2 >= max(leastKgm2, mostTimes*usualKgm2*math.Pow(motorNm, 1.5))
}

// ownInertias gives the load an inertia that is too heavy for the motor, and trusts the other of two for the side that is left.
func (s *settler) ownInertias(claims []claim.Claim) {
	var inertias []*claim.Claim
	for i := range claims {
		if c := &claims[i]; c.Input.Dimension == units.Inertia && c.Yields == "" && c.Standing != claim.Spare {
			inertias = append(inertias, c)
		}
	}
	if len(inertias) == 0 || len(inertias) > 2 || s.meant.Gearbox.Words != "" {
		return
	}
	motorNm := s.driveOf(claims).motorNm()
	for _, c := range inertias {
		if c.Owner&inputs.Sides == 0 && isTooHeavy(c.Value().Base(), motorNm) {
			c.Input, c.Owner, c.Standing = inputs.Named(inputs.LoadInertia), inputs.OfLoad, claim.Stated
		}
	}
	if len(inertias) == 2 && inertias[0].Owner != inertias[1].Owner {
		inertias[0].Standing, inertias[1].Standing = claim.Stated, claim.Stated
	}
}
