// Package settle is the reader's last stage: claims in, one value for each input out.
package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Settled is what a message says of the inputs.
type Settled struct {
	Facts inputs.Facts
	claim.Placed
}

// Claims merges the claims that want one input, or asks about them.
func Claims(message *scan.Message, placed claim.Placed, meant intent.Intent, context intent.Context) Settled {
	r := settler{Message: message, Context: context, AboutRing: meant.AboutRing, Settled: Settled{inputs.Facts{}.With(meant.Facts), placed}}
	r.settle()
	return r.Settled
}

// settler is a Claims in progress.
type settler struct {
	*scan.Message
	intent.Context
	AboutRing bool
	Settled
}

// doubt files a question about one figure or two.
func (r *settler) doubt(first, last *claim.Figure, readings []inputs.Facts) {
	first.Used, last.Used = true, true
	text := r.Quote(r.Items[first.Item].Start, r.Items[first.Item].End)
	if last != first {
		text += " / " + r.Quote(r.Items[last.Item].Start, r.Items[last.Item].End)
	}
	r.Doubts = append(r.Doubts, inputs.Doubt{Text: text, Readings: readings})
}

// settle turns claims into facts. Where two want one input, it merges them, or it asks.
func (r *settler) settle() {
	r.dropOutdated()
	r.dropGuessedShafts()
	r.seatPair(inputs.MotorShaft, inputs.LoadShaft)
	r.seatPair(inputs.MotorInertia, inputs.LoadInertia)
	held := map[inputs.ID]*claim.Claim{}
	disputed := map[inputs.ID]bool{}
	for i := range r.Claims {
		c := &r.Claims[i]
		if c.Input == nil {
			continue
		}
		id := c.Input.ID
		switch first := held[id]; {
		case disputed[id]:
			c.Figure.Used = false
		case len(c.Readings) > 1:
			var readings []inputs.Facts
			for _, value := range c.Readings {
				readings = append(readings, inputs.Facts{id: value})
			}
			r.doubt(c.Figure, c.Figure, readings)
		case first == nil:
			held[id], r.Facts[id] = c, c.Readings[0]
		case !r.reconcile(first, c):
			disputed[id] = true
			delete(r.Facts, id)
			r.doubt(first.Figure, c.Figure, rivalReadings(first, c))
		}
	}
	r.Unitless = slices.DeleteFunc(r.Unitless, func(id inputs.ID) bool { return !r.Facts.Known(id) })
}

// dropOutdated lets go of "the old motor's 3 kW" when the message has another value of that kind.
func (r *settler) dropOutdated() {
	current := map[units.Dimension]bool{}
	for _, c := range r.Claims {
		current[c.Input.Dimension] = current[c.Input.Dimension] || c.Figure.Label.Age != vocabulary.Old && (!c.Input.IsShaft() || c.Figure.Label.Age == vocabulary.New)
	}
	r.dropClaims(func(c claim.Claim) bool { return c.Figure.Label.Age == vocabulary.Old && current[c.Input.Dimension] })
}

// dropGuessedShafts lets go of a length among unknown words, when the message names a shaft properly elsewhere.
func (r *settler) dropGuessedShafts() {
	named := slices.ContainsFunc(r.Claims, func(c claim.Claim) bool {
		return c.Input.IsShaft() && c.Figure.Label.Concepts.Has(inputs.OfShaft) && !c.Figure.Label.Strange
	})
	r.dropClaims(func(c claim.Claim) bool {
		l := &c.Figure.Label
		return named && c.Input.IsShaft() && !c.Sided && l.Strange && !l.Concepts.Has(inputs.OfShaft)
	})
}

func (r *settler) dropClaims(drop func(claim.Claim) bool) {
	r.Claims = slices.DeleteFunc(r.Claims, func(c claim.Claim) bool {
		dropped := drop(c)
		c.Figure.Used = c.Figure.Used && !dropped
		return dropped
	})
}

// coldFromC is how low one of two temperatures must be for them to read as winter and summer.
const coldFromC = 10

// reconcile merges a second value for an input into the facts, and reports whether it could.
func (r *settler) reconcile(first, second *claim.Claim) bool {
	id := first.Input.ID
	one, other := r.Facts[id], second.Readings[0]
	concepts := first.Figure.Label.Concepts | second.Figure.Label.Concepts
	oneStill, otherStill := first.Figure.Label.Concepts.Has(inputs.OfStandstill), second.Figure.Label.Concepts.Has(inputs.OfStandstill)
	switch dimension := first.Input.Dimension; {
	case second.Figure.Label.Age == vocabulary.New && first.Figure.Label.Age != vocabulary.New:
		r.keep(first, second, true)
	case units.Close(one.Base(), other.Base(), dimension) && other.Low == nil:
	case id == inputs.Temperature && first.Figure.Label.Concepts.Has(inputs.OfAmbient) != second.Figure.Label.Concepts.Has(inputs.OfAmbient) &&
		!second.Figure.Label.Concepts.HasAny(inputs.OfMost|inputs.OfPeak):
		r.keep(first, second, second.Figure.Label.Concepts.Has(inputs.OfAmbient))
	case id == inputs.Temperature && (min(one.Base(), other.Base()) <= coldFromC || r.Seen.HasAny(inputs.OfMost|inputs.OfLeast|inputs.OfPeak)),
		id == inputs.Speed && (concepts.HasAny(inputs.Extents) || r.Seen.HasAny(inputs.OfMost|inputs.OfLeast)):
		r.Facts[id] = inputs.Span(one, other)
	case id == inputs.MinTemperature:
		r.keep(first, second, other.Base() < one.Base())
	case id == inputs.Peak, id == inputs.PeakRatio:
		r.keep(first, second, other.Base() > one.Base())
	case id == inputs.Torque && oneStill != otherStill:
		// A servo's stall torque is a little above its rated one; a DC motor's is its peak.
		const peakFrom = 1.6
		r.keep(first, second, oneStill)
		if stalled := *second; stalled.Readings[0].Base() > peakFrom*r.Facts[id].Base() && !r.Seen.HasAny(inputs.OfPeak|inputs.OfMost) {
			r.Facts[inputs.Peak], stalled.Figure.Used = stalled.Readings[0], true
		}
	case dimension == units.Length && first.Input.IsShaft() && first.Figure.Label.Concepts.Has(inputs.OfShaft) && !second.Figure.Label.Concepts.HasAny(inputs.OfShaft|inputs.OfRound):
		r.keep(first, second, false)
	default:
		return false
	}
	return true
}

// keep leaves the winner of two claims in first and in the facts, and the loser in second, unused.
func (r *settler) keep(first, second *claim.Claim, secondWins bool) {
	if secondWins {
		*first, *second = *second, *first
	}
	r.Facts[first.Input.ID], second.Figure.Used = first.Readings[0], false
}

func rivalReadings(first, second *claim.Claim) []inputs.Facts {
	id, one, other := first.Input.ID, first.Readings[0], second.Readings[0]
	if id == inputs.Temperature {
		return []inputs.Facts{{id: one}, {id: other}, {id: inputs.Span(one, other)}}
	}
	if id != inputs.Torque {
		return []inputs.Facts{{id: one}, {id: other}}
	}
	if one.Base() > other.Base() {
		one, other = other, one
	}
	return inputs.TwoTorques(one, other)
}
