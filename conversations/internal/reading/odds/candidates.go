package odds

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// candidate is a value that a slot could have. Its score is the sum of its terms'.
type candidate struct {
	kind  kind
	value float64
	// timesTorque is true for a peak that is given as a multiple.
	timesTorque bool
	terms       []term
}

// term is a mention in one role.
type term struct {
	mention int
	role    role
}

type kind uint8

const (
	figured kind = iota // a value that the figures give
	lacking             // no value
	hidden              // a value that no figure gives, as one that is told in words
)

// role is a part that a mention can play. The weights score each mention for each role.
// A slot's number is the role of giving its value outright.
type role uint8

const (
	asPower role = role(Slots) + iota
	asSpeedOfPower
	asSpeedOfPowerBeforeGearbox
	asTorqueBeforeGearbox
	asSpeedBeforeGearbox
	asPeakBeforeGearbox
	asRatio
	asStepUp
	asStage
	asPeakRatio
	// A power can stand right beside its speed, or be nearer to another.
	asBeside
	asApart
	// Words can show that a slot's value is lacking or hidden. Each slot has a role for either.
	showsLacking
	showsHidden = showsLacking + role(Slots)
	roles       = showsHidden + role(Slots)
)

// outright is the dimension of the mentions that can give a slot's value as they stand.
var outright = map[Slot]units.Dimension{
	Torque: units.Torque, Speed: units.Speed, Peak: units.Torque, Highest: units.Temperature, Lowest: units.Temperature, DrivingShaft: units.Length,
	DrivenShaft: units.Length, MotorInertia: units.Inertia, LoadInertia: units.Inertia, Starts: units.Rate, Distance: units.Length,
}

// listCandidates reports false where there would be too many.
func (c *Case) listCandidates() bool {
	const mostWorkedOut = 20000
	for slot := range Slots {
		for i := range c.Mentions {
			// The message or any one sentence may show a gap, a ring or a question. A figure may raise a question too.
			m := &c.Mentions[i]
			if m.Figure == nil && (slot < Ring || i == 0) {
				c.candidates[slot] = append(c.candidates[slot], candidate{kind: lacking, terms: []term{{i, showsLacking + role(slot)}}})
			}
			if m.Figure == nil || slot == Question && !m.Bare {
				c.candidates[slot] = append(c.candidates[slot], candidate{kind: hidden, terms: []term{{i, showsHidden + role(slot)}}})
			}
		}
		if dimension, found := outright[slot]; found {
			c.candidates[slot] = append(c.candidates[slot], c.each(dimension, role(slot), true)...)
		}
	}
	gearings := c.gearings()
	powers, speeds := c.each(units.Power, asPower, true), c.each(units.Speed, asSpeedOfPower, true)
	if len(powers)*len(speeds)*(1+len(gearings)) > mostWorkedOut {
		return false
	}
	times, over := func(a, b float64) float64 { return a * b }, func(a, b float64) float64 { return a / b }
	motorTorques := slices.Concat(c.each(units.Torque, asTorqueBeforeGearbox, false),
		c.torquesOf(c.each(units.Power, asPower, false), c.each(units.Speed, asSpeedOfPowerBeforeGearbox, true)))
	c.candidates[Torque] = slices.Concat(c.candidates[Torque], c.torquesOf(powers, speeds), combine(motorTorques, gearings, times))
	c.candidates[Speed] = append(c.candidates[Speed], combine(c.each(units.Speed, asSpeedBeforeGearbox, true), gearings, over)...)
	c.candidates[Peak] = append(c.candidates[Peak], combine(c.each(units.Torque, asPeakBeforeGearbox, false), gearings, times)...)
	for _, multiple := range c.each(units.Multiple, asPeakRatio, true) {
		multiple.timesTorque = true
		c.candidates[Peak] = append(c.candidates[Peak], multiple)
	}
	return true
}

// each returns the mentions of a dimension in one role, with or without the bare ones.
func (c *Case) each(dimension units.Dimension, as role, bareToo bool) (found []candidate) {
	for i := range c.Mentions {
		if m := &c.Mentions[i]; m.Dimension == dimension && (bareToo || !m.Bare) {
			found = append(found, candidate{value: m.base, terms: []term{{i, as}}})
		}
	}
	return found
}

// gearings returns what a gearbox could multiply the torque by: a ratio, its inverse, or two ratios in a row.
func (c *Case) gearings() []candidate {
	gearings := c.each(units.Plain, asRatio, true)
	stages := c.each(units.Plain, asStage, false)
	for i, stepUp := range c.each(units.Plain, asStepUp, false) {
		stepUp.value = 1 / stepUp.value
		gearings = append(gearings, stepUp)
		gearings = append(gearings, combine(stages[:i], stages[i:i+1], func(a, b float64) float64 { return a * b })...)
	}
	return gearings
}

func combine(ones, others []candidate, by func(a, b float64) float64) []candidate {
	combined := make([]candidate, 0, len(ones)*len(others))
	for _, one := range ones {
		for _, other := range others {
			combined = append(combined, candidate{value: by(one.value, other.value), terms: slices.Concat(one.terms, other.terms)})
		}
	}
	return combined
}

// in returns the candidate's value in a duty.
func (c *candidate) in(duty Duty) float64 {
	if c.timesTorque {
		return c.value * duty[Torque]
	}
	return c.value
}

// torquesOf returns the torque of each power at each speed. A plate with two lines has two of either, and they go in pairs.
func (c *Case) torquesOf(powers, speeds []candidate) []candidate {
	const beside = 4
	itemOf := func(t term) int { return c.Mentions[t.mention].Figure.Item }
	apart := func(a, b term) int { return max(itemOf(a)-itemOf(b), itemOf(b)-itemOf(a)) }
	torques := combine(powers, speeds, inputs.TorqueNm)
	for i := range torques {
		power, speed := torques[i].terms[0], torques[i].terms[1]
		hasNearer := func(of term, among []candidate) bool {
			return slices.ContainsFunc(among, func(other candidate) bool {
				return !c.Mentions[other.terms[0].mention].Bare && apart(of, other.terms[0]) < apart(power, speed)
			})
		}
		switch {
		case hasNearer(power, speeds) && hasNearer(speed, powers):
			torques[i].terms = append(torques[i].terms, term{speed.mention, asApart})
		case apart(power, speed) <= beside:
			torques[i].terms = append(torques[i].terms, term{speed.mention, asBeside})
		}
	}
	return torques
}
