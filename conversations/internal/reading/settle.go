package reading

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// settle turns claims into facts. Where two want one input, it merges them, or it asks.
func (r *reader) settle() {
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

// seatPair gives the shafts, or the inertias, that came without a side to the sides that are free.
func (r *reader) seatPair(motor, load inputs.ID) {
	free := []inputs.ID{motor, load}
	var loose []*claim
	for i := range r.claims {
		switch c := &r.claims[i]; {
		case c.input == nil || c.input.ID != motor && c.input.ID != load:
		case c.sided:
			free = slices.DeleteFunc(free, func(id inputs.ID) bool { return id == c.input.ID })
		default:
			loose = append(loose, c)
		}
	}
	if len(loose) == 1 && len(free) == 2 {
		r.seatAlone(loose[0], motor, load)
		return
	}
	for i, c := range loose {
		switch {
		case i < len(free):
			c.input = inputs.Named(free[i])
		case !c.quantity.label.concepts.HasAny(inputs.Nouns):
			c.input, c.quantity.used = nil, false
		}
	}
}

// seatAlone places a lone shaft or inertia. The table's default holds until the conversation knows better.
func (r *reader) seatAlone(c *claim, motor, load inputs.ID) {
	wholeRequest := len(r.claims) > 2
	switch {
	case !isShaft(c.input) || r.aboutRing() || wholeRequest || !r.Known.Known(motor):
	case !r.Known.Known(load):
		c.input = inputs.Named(load)
	default:
		value := c.readings[0]
		r.doubt(c.quantity, c.quantity, []inputs.Facts{{motor: value}, {load: value}, {motor: value, load: value}})
		c.input = nil
	}
}

// reconcile merges a second value for an input into the facts, and reports whether it could.
func (r *reader) reconcile(first, second *claim) bool {
	id := first.input.ID
	one, other := r.Facts[id], second.readings[0]
	concepts := first.quantity.label.concepts | second.quantity.label.concepts
	oneStill, otherStill := first.quantity.label.concepts.Has(inputs.OfStandstill), second.quantity.label.concepts.Has(inputs.OfStandstill)
	switch dimension := first.input.Dimension; {
	case closeTo(one.Base(), other.Base(), dimension) && other.Low == nil:
	case id == inputs.Temperature, id == inputs.Speed && (concepts.HasAny(extents) || r.seen.HasAny(inputs.OfMost|inputs.OfLeast)):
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
	case dimension == units.Length && isShaft(first.input) && !second.quantity.label.concepts.HasAny(inputs.OfShaft|inputs.OfRound):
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
	if id != inputs.Torque {
		return []inputs.Facts{{id: one}, {id: other}}
	}
	if one.Base() > other.Base() {
		one, other = other, one
	}
	return twoTorques(one, other)
}
