package reading

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// settle turns claims into facts. Where two want one input, it merges them, or it asks.
func (r *reader) settle() {
	r.dropOutdated()
	r.dropGuessedShafts()
	r.seatPair(inputs.MotorShaft, inputs.LoadShaft)
	r.seatPair(inputs.MotorInertia, inputs.LoadInertia)
	held := map[inputs.ID]*claim{}
	disputed := map[inputs.ID]bool{}
	for i := range r.claims {
		c := &r.claims[i]
		if c.input == nil {
			continue
		}
		id := c.input.ID
		switch first := held[id]; {
		case disputed[id]:
			c.quantity.used = false
		case len(c.readings) > 1:
			var readings []inputs.Facts
			for _, value := range c.readings {
				readings = append(readings, inputs.Facts{id: value})
			}
			r.doubt(c.quantity, c.quantity, readings)
		case first == nil:
			held[id], r.Facts[id] = c, c.readings[0]
		case !r.reconcile(first, c):
			disputed[id] = true
			delete(r.Facts, id)
			r.doubt(first.quantity, c.quantity, rivalReadings(first, c))
		}
	}
	r.Unitless = slices.DeleteFunc(r.Unitless, func(id inputs.ID) bool { return !r.Facts.Known(id) })
}

// dropOutdated lets go of "the old motor's 3 kW" when the message has another value of that kind.
func (r *reader) dropOutdated() {
	current := map[units.Dimension]bool{}
	for _, c := range r.claims {
		current[c.input.Dimension] = current[c.input.Dimension] || c.quantity.label.age != oldWord && (!isShaft(c.input) || c.quantity.label.age == newWord)
	}
	r.dropClaims(func(c claim) bool { return c.quantity.label.age == oldWord && current[c.input.Dimension] })
}

// dropGuessedShafts lets go of a length among unknown words, when the message names a shaft properly elsewhere.
func (r *reader) dropGuessedShafts() {
	named := slices.ContainsFunc(r.claims, func(c claim) bool {
		return isShaft(c.input) && c.quantity.label.concepts.Has(inputs.OfShaft) && !c.quantity.label.strange
	})
	r.dropClaims(func(c claim) bool {
		l := &c.quantity.label
		return named && isShaft(c.input) && !c.sided && l.strange && !l.concepts.Has(inputs.OfShaft)
	})
}

func (r *reader) dropClaims(drop func(claim) bool) {
	r.claims = slices.DeleteFunc(r.claims, func(c claim) bool {
		dropped := drop(c)
		c.quantity.used = c.quantity.used && !dropped
		return dropped
	})
}

// coldFromC is how low one of two temperatures must be for them to read as winter and summer.
const coldFromC = 10

// reconcile merges a second value for an input into the facts, and reports whether it could.
func (r *reader) reconcile(first, second *claim) bool {
	id := first.input.ID
	one, other := r.Facts[id], second.readings[0]
	concepts := first.quantity.label.concepts | second.quantity.label.concepts
	oneStill, otherStill := first.quantity.label.concepts.Has(inputs.OfStandstill), second.quantity.label.concepts.Has(inputs.OfStandstill)
	switch dimension := first.input.Dimension; {
	case second.quantity.label.age == newWord && first.quantity.label.age != newWord:
		r.keep(first, second, true)
	case closeTo(one.Base(), other.Base(), dimension) && other.Low == nil:
	case id == inputs.Temperature && first.quantity.label.concepts.Has(inputs.OfAmbient) != second.quantity.label.concepts.Has(inputs.OfAmbient) &&
		!second.quantity.label.concepts.HasAny(inputs.OfMost|inputs.OfPeak):
		r.keep(first, second, second.quantity.label.concepts.Has(inputs.OfAmbient))
	case id == inputs.Temperature && (min(one.Base(), other.Base()) <= coldFromC || r.seen.HasAny(inputs.OfMost|inputs.OfLeast|inputs.OfPeak)),
		id == inputs.Speed && (concepts.HasAny(extents) || r.seen.HasAny(inputs.OfMost|inputs.OfLeast)):
		r.Facts[id] = span(one, other)
	case id == inputs.MinTemperature:
		r.keep(first, second, other.Base() < one.Base())
	case id == inputs.Peak, id == inputs.PeakRatio:
		r.keep(first, second, other.Base() > one.Base())
	case id == inputs.Torque && oneStill != otherStill:
		// A servo's stall torque is a little above its rated one; a DC motor's is its peak.
		const peakFrom = 1.6
		r.keep(first, second, oneStill)
		if stalled := *second; stalled.readings[0].Base() > peakFrom*r.Facts[id].Base() && !r.seen.HasAny(inputs.OfPeak|inputs.OfMost) {
			r.Facts[inputs.Peak], stalled.quantity.used = stalled.readings[0], true
		}
	case dimension == units.Length && isShaft(first.input) && first.quantity.label.concepts.Has(inputs.OfShaft) && !second.quantity.label.concepts.HasAny(inputs.OfShaft|inputs.OfRound):
		r.keep(first, second, false)
	default:
		return false
	}
	return true
}

// keep leaves the winner of two claims in first and in the facts, and the loser in second, unused.
func (r *reader) keep(first, second *claim, secondWins bool) {
	if secondWins {
		*first, *second = *second, *first
	}
	r.Facts[first.input.ID], second.quantity.used = first.readings[0], false
}

func rivalReadings(first, second *claim) []inputs.Facts {
	id, one, other := first.input.ID, first.readings[0], second.readings[0]
	if id == inputs.Temperature {
		return []inputs.Facts{{id: one}, {id: other}, {id: span(one, other)}}
	}
	if id != inputs.Torque {
		return []inputs.Facts{{id: one}, {id: other}}
	}
	if one.Base() > other.Base() {
		one, other = other, one
	}
	return twoTorques(one, other)
}
