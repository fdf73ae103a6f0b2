package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/sizing"
)

// slowestMotorRPM is under the speed of an eight-pole motor. Beside a gearbox, a slower shaft is its output, unless a servo turns it.
const slowestMotorRPM = 650

var outputs = map[inputs.ID]inputs.ID{inputs.Speed: inputs.OutputSpeed, inputs.Torque: inputs.OutputTorque, inputs.Peak: inputs.OutputPeak}

func isOutput(id inputs.ID) bool {
	return id == inputs.OutputSpeed || id == inputs.OutputTorque || id == inputs.OutputPeak
}

// hasGearbox reports whether the message's figures must be placed around a gearbox.
func (s *settler) hasGearbox(claims []claim.Claim) bool {
	said := s.meant.Gearbox
	if said.Place == inputs.NoGearbox {
		s.Facts[inputs.GearPlace] = inputs.Value{Choice: said.Place}
		return false
	}
	// The torque that is given for a ring is that of its own shaft, whatever drives it.
	isTorque := func(c claim.Claim) bool {
		return c.Input.ID == inputs.Torque && c.Figure.Scope.Subject != inputs.OfMotor
	}
	if s.meant.AboutRing && slices.ContainsFunc(claims, isTorque) && !slices.ContainsFunc(claims, func(c claim.Claim) bool { return c.Input.ID == inputs.Power || c.Input.ID == inputs.GearRatio }) {
		return false
	}
	return said.Words != "" || s.Known.HasGearbox() ||
		slices.ContainsFunc(claims, func(c claim.Claim) bool {
			return c.Standing != claim.Spare && (c.Input.ID == inputs.GearRatio || isOutput(c.Input.ID))
		})
}

// drive is the first trusted value of each input, in base units, to hold the others against.
type drive map[inputs.ID]float64

func (s *settler) driveOf(claims []claim.Claim) drive {
	d := drive{}
	for id, value := range s.Known {
		if value.Choice == "" && !value.Unknown {
			d[id] = value.Base()
		}
	}
	for _, c := range slices.Backward(claims) {
		if c.Standing != claim.Spare && c.Yields == "" {
			d[c.Input.ID] = c.Value().Base()
		}
	}
	for _, c := range claims {
		// What drives a speed increaser is the slowest of all.
		if s.Said&vocabulary.StepUp != 0 && c.Input.ID == inputs.Speed && c.Yields == "" && d[inputs.Speed] > 0 {
			d[inputs.Speed] = min(d[inputs.Speed], c.Value().Base())
		}
	}
	return d
}

func (d drive) outputRPM() float64 {
	if d[inputs.OutputSpeed] == 0 && d[inputs.GearRatio] > 0 {
		return d[inputs.Speed] / d[inputs.GearRatio]
	}
	return d[inputs.OutputSpeed]
}

// highestPeakRatio is more than any motor's peak, over its nominal torque.
const highestPeakRatio = 6

func (d drive) motorNm() float64 {
	if d[inputs.Torque] == 0 && d[inputs.Speed] > 0 {
		return inputs.TorqueNm(d[inputs.Power], d[inputs.Speed])
	}
	return d[inputs.Torque]
}

func (d drive) outputNm() float64 {
	if d[inputs.Power] > 0 && d.outputRPM() > 0 {
		return cmp.Or(d[inputs.OutputTorque], inputs.TorqueNm(d[inputs.Power], d.outputRPM()))
	}
	return cmp.Or(d[inputs.OutputTorque], d[inputs.Torque]*d[inputs.GearRatio])
}

// toOutput moves the speeds and torques of a gearbox's output to their own inputs: by their words, and else by their size.
func (s *settler) toOutput(claims []claim.Claim) {
	if s.Known[inputs.GearPlace].Choice == inputs.AfterGearboxAsSaid || s.Field {
		return
	}
	for _, id := range []inputs.ID{inputs.Speed, inputs.Torque, inputs.Peak} {
		d := s.driveOf(claims)
		for i := range claims {
			if c := &claims[i]; c.Input.ID == id && s.isAtOutput(c, d, standsWith(claims, i)) {
				c.Input = inputs.Named(outputs[id])
			}
		}
	}
}

// standsWith returns the speed or nominal torque that a claim stands with, in its own sentence or else the one before or after; or nil.
func standsWith(claims []claim.Claim, i int) *claim.Claim {
	for _, apart := range []int{0, 1} {
		for _, at := range []int{i - 1, i + 1, i - 2, i + 2} {
			if at < 0 || at >= len(claims) {
				continue
			}
			other, id := &claims[at], claims[at].Input.ID
			gap := other.Figure.Scope.Sentence - claims[i].Figure.Scope.Sentence
			if max(gap, -gap) == apart && (id == inputs.Speed || isOutput(id) || id == inputs.Torque && claims[i].Input.ID == inputs.Peak) {
				return other
			}
		}
	}
	return nil
}

func (s *settler) isAtOutput(c *claim.Claim, d drive, beside *claim.Claim) bool {
	value, scope := c.Value().Base(), c.Figure.Scope
	output, saidInput := c.Owner.Has(inputs.OfOutput), c.Owner.Has(inputs.OfInput)
	ofMotor := scope.Subject == inputs.OfMotor && scope.Parties != 0 && (!output || !scope.Parties.Has(inputs.OfGearbox))
	// A bare motor has an output torque too.
	saidOutput := output && (!ofMotor || s.meant.Gearbox.Geared || c.Input.ID == inputs.Speed)
	// A follow-up changes the figure that the conversation has.
	answersForMotor := s.Open == c.Input.ID && s.Known[inputs.GearPlace].Choice == inputs.BeforeGearbox
	amendsOutput := s.Known.Known(outputs[c.Input.ID]) && !s.Known.Known(c.Input.ID) && !ofMotor && !answersForMotor
	if c.Input.ID == inputs.Speed && s.Said&vocabulary.StepUp != 0 {
		return output || value > d[inputs.Speed]
	}
	if c.Input.ID == inputs.Speed {
		slow := s.isTooSlowForMotor(c, d, ofMotor)
		return !saidInput && (saidOutput || slow || amendsOutput && value < slowestMotorRPM)
	}
	if c.Owner.Has(inputs.OfGearbox) && !saidInput {
		return true
	}
	if d[inputs.Power] > 0 && d[inputs.Speed] > 0 && d.outputRPM() > 0 && c.Input.ID == inputs.Torque {
		// The power tells: it is nearer, by ratio, to one of the two torques that it gives.
		value = c.Readings[len(c.Readings)-1].Base()
		return value*value > inputs.TorqueNm(d[inputs.Power], d[inputs.Speed])*inputs.TorqueNm(d[inputs.Power], d.outputRPM())
	}
	switch {
	case saidOutput, saidInput:
		return saidOutput
	case c.Input.ID == inputs.Peak && !ofMotor && d.motorNm() > 0 && value > highestPeakRatio*d.motorNm():
		return true
	case c.Input.ID == inputs.Peak && !ofMotor && (s.Open == inputs.OutputPeak || d[inputs.Speed] == 0) && d.outputRPM() > 0:
		return value >= d.outputNm() || value < d.motorNm() || d.outputRPM() > d[inputs.Speed] && d[inputs.Speed] > 0
	case c.Input.ID == inputs.Torque && !ofMotor && s.Known.Known(inputs.Torque) && s.Known[inputs.GearPlace].Choice == inputs.AfterGearbox && d[inputs.GearRatio] > 0:
		// It amends whichever of the two torques it is nearer to, by ratio.
		motorNm := s.Known[inputs.Torque].Base()
		return value*value > motorNm*motorNm*d[inputs.GearRatio]
	case c.Input.ID == inputs.Peak && d[inputs.OutputTorque] > 0 && (!ofMotor || beside == nil || beside.Input.ID != inputs.Torque):
		return value >= d[inputs.OutputTorque]
	case ofMotor && !s.meant.Gearbox.Geared, c.Figure.Label.Concepts.Has(inputs.OfStandstill) && c.Input.ID == inputs.Torque && d[inputs.GearRatio] > 0 && !s.meant.Gearbox.Geared:
		return false
	}
	return amendsOutput || beside != nil && isOutput(beside.Input.ID) || scope.Subject.Has(inputs.OfGearbox|inputs.OfMotor)
}

// isTooSlowForMotor reports whether a speed that no word places is the output's by its size.
func (s *settler) isTooSlowForMotor(c *claim.Claim, d drive, ofMotor bool) bool {
	rpm, parties, hasRatio := c.Value().Base(), c.Figure.Scope.Parties, d[inputs.GearRatio] > 0
	switch servo := s.Known.With(s.Facts)[inputs.Application].Choice == string(sizing.Servo); {
	case rpm >= slowestMotorRPM:
		return false
	case d[inputs.Power] > 0 && !servo, s.meant.Gearbox.Geared, parties.Has(inputs.OfGearbox) && !hasRatio:
		return true
	case ofMotor:
		return false
	case !hasRatio, d[inputs.Speed] > rpm:
		return true
	}
	// The only speed may be what drives the gearbox, where its sentence goes on to name that.
	at, gearbox := c.Figure.Item, s.meant.Gearbox.Item
	drivesIt := s.IsProse() && at < gearbox && gearbox-at <= label.Reach && !slices.ContainsFunc(s.Items[at:gearbox], func(it scan.Item) bool { return it.Kind == scan.StopItem })
	return parties != 0 && !drivesIt
}

// stepUp turns the ratio of a speed increaser into its output speed, since a ratio otherwise means a reduction.
func (s *settler) stepUp() {
	ratio, speed := s.Facts[inputs.GearRatio], s.Facts[inputs.Speed]
	if s.Said&vocabulary.StepUp == 0 || !s.Facts.Known(inputs.GearRatio) {
		return
	}
	delete(s.Facts, inputs.GearRatio)
	speed.Number, speed.Low = speed.Number*ratio.Number, nil
	if s.Facts.Known(inputs.Speed) && !s.Facts.Known(inputs.OutputSpeed) && inputs.Named(inputs.OutputSpeed).Accepts(speed) {
		s.Facts[inputs.OutputSpeed] = speed.From(ratio.Words, inputs.WorkedOut)
	}
}

// disputeRatio raises a point where the ratio does not give the output speed: there is another stage, or an inverter.
func (s *settler) disputeRatio() {
	const slip = 1.12
	ratio, speed, output := s.Facts[inputs.GearRatio], s.Facts[inputs.Speed], s.Facts[inputs.OutputSpeed]
	if !s.Facts.Known(inputs.GearRatio) || !s.Facts.Known(inputs.Speed) || !s.Facts.Known(inputs.OutputSpeed) {
		return
	}
	if off := speed.Base() / ratio.Number / output.Base(); off > slip || off < 1/slip {
		delete(s.Facts, inputs.GearRatio)
		delete(s.Facts, inputs.OutputSpeed)
		s.Points = append(s.Points, inputs.Point{Text: ratio.Words + " / " + output.Words, Readings: []inputs.Facts{{inputs.OutputSpeed: output}, {inputs.GearRatio: ratio}}})
	}
}

// bearsOut reports whether a claim is of the output torque that the motor gives.
func (d drive) bearsOut(c *claim.Claim) bool {
	const near = 1.15
	return c.Input.ID == inputs.OutputTorque && d[inputs.Power] > 0 && d.outputRPM() > 0 &&
		timesApart(c.Value().Base(), inputs.TorqueNm(d[inputs.Power], d.outputRPM())) <= near
}
