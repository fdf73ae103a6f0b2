package settle

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
)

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

// tieSpeeds lets a speed share the fate of the torque that it is given with, and keeps a power whose speed is believed.
func tieSpeeds(claims []claim.Claim) {
	for i := range claims {
		switch c, speed := &claims[i], speedBeside(claims, i); {
		case speed == nil || speed.Yields != "":
		case c.Input.ID == inputs.Torque && c.Yields != "" && c.Yields != claim.Outdated && !speed.Figure.Scope.Has(vocabulary.Duty):
			speed.Yields = claim.Rating
		case c.Input.ID == inputs.Power && c.Yields == claim.NotDuty && speed.Value().Base() < fastestServoRPM:
			c.Yields = ""
		}
	}
}

// trustDuty finds the drive's own power or torque, and lets the others give way that a story tells of on the way to it:
// an earlier motor's power, the failed part's torque, and a torque in a mail below.
func (s *settler) trustDuty(claims []claim.Claim) {
	at := dutyAmong(claims)
	if at < 0 {
		return
	}
	duty, speed := &claims[at], speedBeside(claims, at)
	if speed != nil && speed.Standing != claim.Spare {
		duty.Standing, speed.Standing = claim.Stated, claim.Stated
	}
	// A heater or a boiler is further from the motor's power than a slipped decimal point.
	const otherScale = 15
	// With no past to tell of between them, two powers are a contradiction.
	const bygone = vocabulary.Trouble | vocabulary.Old | vocabulary.Change | vocabulary.New | vocabulary.NewMatter | vocabulary.Elsewhere
	lastBygone := duty.Figure.Item
	for lastBygone >= 0 && !s.Items[lastBygone].Is(bygone) {
		lastBygone--
	}
	for i := range claims {
		c := &claims[i]
		scope, own := c.Figure.Scope, duty.Figure.Scope
		earlier := scope.Depth == own.Depth && scope.Sentence < own.Sentence
		isTorque, rivalsPower := c.Input.ID == inputs.Torque, c.Input.ID == inputs.Power && duty.Input.ID == inputs.Power && speed != nil
		switch {
		case c.Yields != "":
		case isTorque && speed != nil && own.Depth == 0 && scope.Depth > 0:
			c.Yields = claim.Outdated
		case isTorque && earlier && s.Said&vocabulary.Trouble != 0 && !isCalledLoad(c):
			c.Yields = claim.Rating
		case rivalsPower && c.Figure.Unit != nil && timesApart(c.Value().Base(), duty.Value().Base()) > otherScale,
			rivalsPower && earlier && (scope.Has(bygone) || c.Figure.Item < lastBygone):
			c.Yields = claim.NotDuty
		}
	}
}

// isCalledLoad reports whether any word says that a torque is one that the drive gives or needs.
func isCalledLoad(c *claim.Claim) bool {
	return c.Figure.Scope.Has(vocabulary.Duty|vocabulary.Wish) || c.Figure.Label.Highest || c.Figure.Label.Concepts.HasAny(inputs.OfTorque|inputs.Ends)
}

// withoutSecondDrive drops a very fast spindle's power and speed, where a far slower drive has been given before it:
// it is a router's, and the coupling is for its axis.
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
