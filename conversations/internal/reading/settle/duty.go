package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// This file weighs the powers and torques of a story by where they stand and how large they are, whatever the words around them.

// isWholeStory reports whether the message is a first, long one, whose writer admits to no doubt.
// Only there may a figure's place or size settle what its words leave open.
func (s *settler) isWholeStory() bool {
	return s.IsProse() && len(s.Known) == 0 && s.Said&vocabulary.DontKnow == 0
}

func isLoadFigure(c *claim.Claim) bool {
	return c.Input.ID == inputs.Power || c.Input.ID == inputs.Torque
}

// speedBeside returns the speed that a power or a torque is given with, as in "7.5 kW at 1450 rpm"; or nil.
func speedBeside(claims []claim.Claim, i int) *claim.Claim {
	const reach = 6
	if i+1 == len(claims) || !isLoadFigure(&claims[i]) {
		return nil
	}
	load, speed := &claims[i], &claims[i+1]
	if speed.Input.ID != inputs.Speed || speed.Figure.Scope.Sentence != load.Figure.Scope.Sentence || speed.Figure.Item > load.Figure.Item+reach {
		return nil
	}
	return speed
}

// dutyAmong returns the place of the one power or torque that is given with its speed, or else of the one that is called the load; or -1.
// The newest text need not share that with the mails below it, but one quoted mail is no better than another.
func dutyAmong(claims []claim.Claim) int {
	withSpeed := func(i int) bool { speed := speedBeside(claims, i); return speed != nil && speed.Yields == "" }
	called := func(i int) bool { return claims[i].Input.ID == inputs.Power || isCalledLoad(&claims[i]) }
	for _, test := range []func(int) bool{withSpeed, called} {
		var found []int
		for i := range claims {
			if c := &claims[i]; isLoadFigure(c) && c.Yields == "" && c.Standing != claim.Spare && !c.Figure.Scope.Has(vocabulary.Elsewhere) && test(i) {
				found = append(found, i)
			}
		}
		if len(found) == 1 || len(found) > 1 && claims[found[0]].Figure.Scope.Depth == 0 && claims[found[1]].Figure.Scope.Depth > 0 {
			return found[0]
		}
		if len(found) > 1 {
			break
		}
	}
	return -1
}

// trustDuty finds the drive's own power or torque, and lets the others give way that a story tells of on the way to it:
// an earlier motor's power, the failed part's torque, and a torque in a mail below.
func (s *settler) trustDuty(claims []claim.Claim) {
	for i := range claims {
		switch c, speed := &claims[i], speedBeside(claims, i); {
		case speed == nil || speed.Yields != "":
		case c.Input.ID == inputs.Torque && c.Yields != "" && c.Yields != claim.Outdated && !speed.Figure.Scope.Has(vocabulary.Duty):
			speed.Yields = claim.Rating
		case c.Input.ID == inputs.Power && c.Yields == claim.NotDuty && speed.Value().Base() < fastestServoRPM:
			c.Yields = "" // a speed is not taken without its power
		}
	}
	at := dutyAmong(claims)
	if at < 0 {
		return
	}
	duty, speed := &claims[at], speedBeside(claims, at)
	if speed != nil && speed.Standing != claim.Spare {
		duty.Standing, speed.Standing = claim.Stated, claim.Stated
	}
	// With no past to tell of, two powers are a contradiction.
	const bygone = vocabulary.Trouble | vocabulary.Old | vocabulary.Change | vocabulary.New | vocabulary.NewMatter | vocabulary.Elsewhere
	for i := range claims {
		c := &claims[i]
		scope, own := c.Figure.Scope, duty.Figure.Scope
		earlier := scope.Depth == own.Depth && scope.Sentence < own.Sentence
		switch id := c.Input.ID; {
		case c.Yields != "":
		case id == inputs.Torque && own.Depth == 0 && scope.Depth > 0 && speed != nil:
			c.Yields = claim.Outdated
		case id == inputs.Power && earlier && speed != nil && duty.Input.ID == id && (scope.Has(bygone) || s.Says(c.Figure.Item, duty.Figure.Item, bygone)):
			c.Yields = claim.NotDuty
		case id == inputs.Torque && earlier && s.Said&vocabulary.Trouble != 0 && !isCalledLoad(c):
			c.Yields = claim.Rating
		}
	}
}

// isCalledLoad reports whether any word says that a torque is one that the drive gives or needs.
func isCalledLoad(c *claim.Claim) bool {
	return c.Figure.Scope.Has(vocabulary.Duty|vocabulary.Wish) || c.Figure.Label.Highest || c.Figure.Label.Concepts.HasAny(inputs.OfTorque|inputs.Ends)
}

var peaks = map[inputs.ID]inputs.ID{inputs.Torque: inputs.Peak, inputs.OutputTorque: inputs.OutputPeak}

// findPeak takes a second torque for the peak, where it follows the duty and is a few times as large.
func (s *settler) findPeak(claims []claim.Claim) {
	const leastRatio, mostRatio = 1.2, 4
	if slices.ContainsFunc(claims, func(c claim.Claim) bool {
		return (c.Input.ID == inputs.Peak || c.Input.ID == inputs.OutputPeak || c.Input.ID == inputs.PeakRatio) && c.Yields == "" && c.Standing != claim.Spare
	}) {
		return
	}
	var duty *claim.Claim
	for i := range claims {
		c := &claims[i]
		isPeak := c.Input.ID == inputs.Peak || c.Input.ID == inputs.OutputPeak
		if c.Yields != "" || !isLoadFigure(c) && c.Input.ID != inputs.OutputTorque && (!isPeak || duty == nil) {
			continue
		}
		if duty == nil || duty.Input.ID == inputs.Power && c.Figure.Label.Concepts.Has(inputs.OfNominal) {
			duty = c
			continue
		}
		dutyNm, id := duty.Value().Base(), peaks[duty.Input.ID]
		if duty.Input.ID == inputs.Power {
			dutyNm, id = s.driveOf(claims[:i]).motorNm(), inputs.Peak
		}
		ratio := c.Value().Base() / dutyNm
		if c.Input.ID != inputs.Power && ratio >= leastRatio && ratio <= mostRatio && s.mayBePeakOf(c, duty) {
			c.Input, c.Standing, duty.Standing = inputs.Named(id), claim.Stated, claim.Stated
			return
		}
	}
}

// mayBePeakOf reports whether a torque is said in one breath with the duty, or as a height that is reached, and as no rival to it.
func (s *settler) mayBePeakOf(c, duty *claim.Claim) bool {
	f, from := c.Figure, duty.Figure
	if f.Scope.Depth != from.Scope.Depth || s.mayCorrect(c) && f.Scope.Sentence != from.Scope.Sentence || f.Scope.Has(vocabulary.Elsewhere) || f.Link != scan.NoLink ||
		f.Label.Concepts.HasAny(inputs.OfNominal|inputs.OfStandstill|inputs.OfAlternating) || f.Label.Roles&(vocabulary.Rated|vocabulary.Limit|vocabulary.Parts|vocabulary.Or) != 0 && !f.Label.Highest {
		return false
	}
	oneBreath := f.Scope.Sentence == from.Scope.Sentence && f.Item-from.Item <= 2*label.Reach && duty.Input.ID != inputs.Power
	if oneBreath && !s.Says(from.Item, f.Item, vocabulary.Or|vocabulary.Not|vocabulary.Rated) {
		return !f.Label.Vague || f.Label.Highest || s.At(f.Item+1).IsWord()
	}
	// A plate only lists its brake; a sentence about one says what it does to the shaft.
	told := f.Item-f.Label.From > 1 && !c.Figure.Scope.Header
	return f.Label.Highest || told && (c.Input.ID == inputs.Peak || c.Input.ID == inputs.OutputPeak)
}

// withoutSecondDrive drops a power that comes with a speed of its own, after a torque that has another speed and is not that power's:
// the spindle of a router whose axis wants the coupling.
func (s *settler) withoutSecondDrive(claims []claim.Claim) []claim.Claim {
	const farApart = 4
	if s.meant.Gearbox.Words != "" {
		return claims
	}
	for i := range claims {
		speed := speedBeside(claims, i)
		if speed == nil || claims[i].Input.ID != inputs.Power || speed.Value().Base() <= fastestServoRPM {
			continue
		}
		first, from, to := s.driveOf(claims[:i]), claims[i].Figure, speed.Figure
		if first[inputs.Torque] > 0 && first[inputs.Speed] > 0 && speed.Value().Base() > farApart*first[inputs.Speed] {
			return s.leave(claims, claim.NotDuty, func(c *claim.Claim) bool { return c.Figure == from || c.Figure == to })
		}
		break
	}
	return claims
}

// fastestServoRPM is above the rated speed of any motor that feeds an axis.
const fastestServoRPM = 8000

// trustCorrections believes the one figure of its kind in a mail that corrects another, where the mail below gives that input.
func (s *settler) trustCorrections(claims []claim.Claim) {
	above, below := map[units.Dimension][]*claim.Claim{}, map[inputs.ID]bool{}
	for i := range claims {
		if c := &claims[i]; c.Figure.Scope.Depth > 0 {
			below[c.Input.ID] = true
		} else if (c.Yields == "" || c.Yields == claim.NotDuty) && c.Figure.Unit != nil && !s.isCited(c, claims) {
			above[kind(c)] = append(above[kind(c)], c)
		}
	}
	for _, figures := range above {
		if c := figures[0]; len(figures) == 1 && below[c.Input.ID] && s.mayCorrect(c) && slices.Contains(core, c.Input.ID) && !c.Figure.Scope.Has(vocabulary.Elsewhere) {
			c.Standing, c.Yields = claim.Stated, ""
		}
	}
}

// isCited reports whether a value stands in a quoted mail too.
func (s *settler) isCited(c *claim.Claim, claims []claim.Claim) bool {
	return slices.ContainsFunc(claims[max(0, len(claims)-4*mostRivals):], func(o claim.Claim) bool { return o.Figure.Scope.Depth > 0 && o.Value().Equal(c.Value()) })
}
