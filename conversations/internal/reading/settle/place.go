package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/sizing"
)

// placeCoupling finds the side of the gearbox that the coupling is on, and with that its shafts. Where nothing tells, it asks.
func (s *settler) placeCoupling(shafts []claim.Claim) {
	s.stepUp()
	s.disputeRatio()
	place, origin := s.placeOf(shafts)
	choices := []string{place}
	facts := s.Known.With(s.Facts)
	// A torque that no word gives to the motor may be the output's.
	unsure := s.Facts.Known(inputs.Torque) && !facts.Known(inputs.Power) && !facts.Known(inputs.OutputSpeed) && !facts.Known(inputs.OutputTorque) &&
		(!s.Seen.Has(inputs.OfMotor) && facts[inputs.Speed].Number < slowestMotorRPM && !s.Known.Known(inputs.GearPlace) || place == "")
	if place == "" {
		choices = []string{inputs.BeforeGearbox, inputs.AfterGearbox}
	}
	if unsure && place != inputs.BeforeGearbox {
		choices = append(choices, inputs.AfterGearboxAsSaid)
	}
	if len(choices) == 1 {
		if s.Known[inputs.GearPlace].Choice != place || s.meant.Gearbox.Place != "" {
			s.Facts[inputs.GearPlace] = inputs.Value{Choice: place}.From(s.meant.Gearbox.Words, origin)
		}
		s.decideShafts(shafts, place)
		return
	}
	point := inputs.Point{Kind: inputs.Place, Text: cmp.Or(s.meant.Gearbox.Words, facts[inputs.GearRatio].Words)}
	for _, choice := range append(choices, inputs.NoGearbox) {
		there := settler{Message: s.Message, Context: s.Context, meant: s.meant, drive: s.drive, Settled: Settled{Facts: inputs.Facts{inputs.GearPlace: {Choice: choice}}}}
		there.decideShafts(shafts, choice)
		point.Readings = append(point.Readings, there.Facts)
	}
	s.Points = append(s.Points, point)
	for _, id := range []inputs.ID{inputs.MotorShaft, inputs.LoadShaft} {
		// A shaft that is the same wherever the coupling sits need not wait.
		if shaft, given := point.Readings[0][id]; given && !slices.ContainsFunc(point.Readings, func(facts inputs.Facts) bool { return !facts[id].Equal(shaft) }) {
			s.Facts[id] = shaft
		}
	}
	s.leave(shafts, claim.OtherShaft, func(c *claim.Claim) bool {
		return !slices.ContainsFunc(point.Readings, func(facts inputs.Facts) bool {
			return facts[inputs.MotorShaft].Equal(c.Value()) || facts[inputs.LoadShaft].Equal(c.Value())
		})
	})
}

// placeOf goes by the words, then by the conversation, then by which shafts and figures the customer thought worth giving.
func (s *settler) placeOf(shafts []claim.Claim) (string, inputs.Origin) {
	said, known := s.meant.Gearbox, s.Known[inputs.GearPlace].Choice
	var given struct{ motor, input, gearbox, output, load, unowned bool }
	hasInput := slices.ContainsFunc(shafts, isInput)
	for _, c := range shafts {
		before, after := sidesAt(&c, inputs.BeforeGearbox), sidesAt(&c, inputs.AfterGearbox)
		if c.Standing == claim.Spare || (c.Standing != claim.Stated || hasInput && after == inputs.OfLoad) && !isNamedShaft(&c) && s.IsProse() {
			continue
		}
		given.unowned = given.unowned || c.Owner == 0
		given.motor = given.motor || before == inputs.OfMotor && after == elsewhere
		given.input = given.input || before == inputs.OfLoad && after == elsewhere
		given.gearbox = given.gearbox || before == inputs.OfLoad && after == inputs.OfMotor
		given.output = given.output || before == elsewhere && after == inputs.OfMotor
		given.load = given.load || before == elsewhere && after == inputs.OfLoad
	}
	facts := s.Facts
	outputOnly := (facts.Known(inputs.OutputSpeed) || facts.Known(inputs.OutputTorque)) && !facts.Known(inputs.Speed) && !facts.Known(inputs.Torque)
	lookBefore := (given.motor && (given.input || given.gearbox) || given.unowned && given.input) && !given.output && !given.load
	lookAfter := (given.output || given.gearbox) && given.load && !given.input
	pairBefore := s.isWholeStory() && given.motor && given.input && !given.load && !given.unowned && !drivesInput(shafts)
	pairAfter := s.isWholeStory() && !given.motor && s.areTooThickForMotor(shafts)
	switch {
	// The words may be about another coupling of the same drive.
	case said.Disputed, said.Place == inputs.BeforeGearbox && lookAfter && !given.motor, said.Place == inputs.AfterGearbox && lookBefore && given.input:
		return "", inputs.Stated
	case said.Place == inputs.AfterGearbox && known == inputs.AfterGearboxAsSaid:
		return known, inputs.Stated
	case said.Place != "":
		return said.Place, inputs.Stated
	case known != "" && known != inputs.NoGearbox:
		return known, inputs.Stated
	case lookBefore:
		return inputs.BeforeGearbox, inputs.WorkedOut
	case pairBefore:
		return inputs.BeforeGearbox, inputs.WorkedOut
	case pairAfter:
		return inputs.AfterGearbox, inputs.WorkedOut
	case given.input:
		return "", inputs.Stated
	case said.Geared, s.meant.AboutRing && (facts.Known(inputs.OutputTorque) || s.Seen&inputs.Ends == inputs.OfOutput), outputOnly && !given.motor, given.output && !given.motor, lookAfter:
		return inputs.AfterGearbox, inputs.WorkedOut
	}
	return "", inputs.Stated
}

// areTooThickForMotor reports whether there are two shafts, both sized for the gearbox's output: the motor's torque would barely load them.
func (s *settler) areTooThickForMotor(shafts []claim.Claim) bool {
	// The shafts of the motors in the IEC table carry 2 to 25 MPa.
	const idleMPa, loadedMPa = 3, 12
	motorNm, outputNm := s.drive.motorNm(), s.drive.outputNm()
	return len(shafts) == 2 && motorNm > 0 && !slices.ContainsFunc(shafts, func(c claim.Claim) bool {
		return sizing.ShearMPa(motorNm, c.Value().Base()) > idleMPa || sizing.ShearMPa(outputNm, c.Value().Base()) < loadedMPa
	})
}

// drivesInput reports whether an input shaft is named right after an output, and so may be that of a second gearbox.
func drivesInput(shafts []claim.Claim) bool {
	at := slices.IndexFunc(shafts, isInput)
	return at > 0 && shafts[at-1].Owner.Has(inputs.OfOutput)
}
