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

// trustDutyPoint finds the one power or torque of the newest text that is given with its speed. That is the drive.
// A power that comes before it with no speed is another machine's, and a torque that comes before it in a tale of trouble the failed part's.
func (s *settler) trustDutyPoint(claims []claim.Claim) {
	at := -1
	for i := range claims {
		c, speed := &claims[i], speedBeside(claims, i)
		if speed == nil || c.Yields != "" || speed.Yields != "" || c.Figure.Scope.Has(vocabulary.Elsewhere) || c.Standing == claim.Spare {
			continue
		}
		if at >= 0 && (c.Figure.Scope.Depth == 0 || claims[at].Figure.Scope.Depth > 0) {
			return
		}
		if at < 0 {
			at = i
		}
	}
	if at < 0 {
		return
	}
	// With no past to tell of, two powers are a contradiction.
	const bygone = vocabulary.Trouble | vocabulary.Old | vocabulary.Change | vocabulary.New | vocabulary.NewMatter
	duty := claims[at].Figure.Scope
	claims[at].Standing = claim.Stated
	if claims[at+1].Standing != claim.Spare {
		claims[at+1].Standing = claim.Stated
	}
	for i := range claims[:at] {
		c := &claims[i]
		switch scope := c.Figure.Scope; {
		case c.Yields != "" || scope.Depth != duty.Depth || scope.Sentence == duty.Sentence:
		case c.Input.ID == inputs.Power && claims[at].Input.ID == inputs.Power && (scope.Has(bygone) || s.Says(c.Figure.Item, claims[at].Figure.Item, bygone)):
			c.Yields = claim.NotDuty
		case c.Input.ID == inputs.Torque && s.Said&vocabulary.Trouble != 0 && !isCalledLoad(c):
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
		if c.Input.ID != inputs.Power && duty.Input.ID == inputs.Power && ratio > 1/leastRatio && ratio < leastRatio {
			duty = c
		}
	}
}

// mayBePeakOf reports whether a torque is said in one breath with the duty, or as a height that is reached, and as no rival to it.
func (s *settler) mayBePeakOf(c, duty *claim.Claim) bool {
	f, from := c.Figure, duty.Figure
	const rivals = vocabulary.Elsewhere | vocabulary.Old | vocabulary.Change | vocabulary.New | vocabulary.Wish
	if f.Scope.Depth != from.Scope.Depth || f.Scope.Corrects || (f.Scope.Mood&^from.Scope.Mood)&rivals != 0 || f.Link != scan.NoLink ||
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

// bearsOut reports whether a torque is the one that the power gives on its side of the drive.
func (d drive) bearsOut(c *claim.Claim) bool {
	const near = 1.15
	rpm := map[inputs.ID]float64{inputs.Torque: d[inputs.Speed], inputs.OutputTorque: d.outputRPM()}[c.Input.ID]
	return rpm > 0 && d[inputs.Power] > 0 && timesApart(c.Value().Base(), inputs.TorqueNm(d[inputs.Power], rpm)) <= near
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
		} else if c.Yields == "" && c.Figure.Unit != nil && !s.isCited(c, claims) {
			above[kind(c)] = append(above[kind(c)], c)
		}
	}
	for _, figures := range above {
		if c := figures[0]; len(figures) == 1 && below[c.Input.ID] && mayCorrect(c) && slices.Contains(core, c.Input.ID) && !c.Figure.Scope.Has(vocabulary.Elsewhere) {
			c.Standing = claim.Stated
		}
	}
}

// isCited reports whether a value stands in a quoted mail too.
func (s *settler) isCited(c *claim.Claim, claims []claim.Claim) bool {
	return slices.ContainsFunc(claims[max(0, len(claims)-4*mostRivals):], func(o claim.Claim) bool { return o.Figure.Scope.Depth > 0 && o.Value().Equal(c.Value()) })
}
