package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// seatPair gives the shafts, or the inertias, that came without a side to the sides that are free.
func (r *settler) seatPair(motor, load inputs.ID) {
	free := []inputs.ID{motor, load}
	var loose []*claim.Claim
	for i := range r.Claims {
		switch c := &r.Claims[i]; {
		case c.Input == nil || c.Input.ID != motor && c.Input.ID != load:
		case c.Sided:
			free = slices.DeleteFunc(free, func(id inputs.ID) bool { return id == c.Input.ID })
		default:
			loose = append(loose, c)
		}
	}
	if len(loose) == 1 && len(free) == 2 {
		r.seatAlone(loose[0], motor, load)
		return
	}
	if len(loose) == 2 && len(free) == 2 && r.loadComesFirst(loose[0].Figure, loose[1].Figure) {
		slices.Reverse(free)
	}
	for i, c := range loose {
		switch {
		case i < len(free):
			c.Input = inputs.Named(free[i])
		case !c.Figure.Label.Concepts.HasAny(inputs.Nouns):
			c.Input, c.Figure.Used = nil, false
		}
	}
}

// loadComesFirst reports whether the sentences around two values speak of the load and then of the motor.
func (r *settler) loadComesFirst(first, second *claim.Figure) bool {
	one, other := first.Label.Subject, second.Label.Subject
	if one == 0 {
		one, other = r.sideAfter(first), cmp.Or(r.sideAfter(second), other)
	}
	return one != other && (one == inputs.OfLoad && other != 0 || other == inputs.OfMotor)
}

func (r *settler) sideAfter(q *claim.Figure) inputs.Concepts {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+label.Reach) && r.Items[i].Kind != scan.StopItem; i++ {
		if next := r.Items[i].Quantity; next != nil && next.Dimension() == q.Dimension() {
			break
		}
		if side := r.Items[i].Concepts & inputs.Sides; side != 0 {
			return side
		}
	}
	return 0
}

// joins tells the "to" of "a stepper to an 8 mm rod" from that of "the shaft is turned to 8 mm": an article follows it.
func (r *settler) joins(to int) bool { return r.At(to + 1).Is(vocabulary.Indefinite) }

// seatAlone places a lone shaft or inertia. The table's default holds until the conversation knows better.
func (r *settler) seatAlone(c *claim.Claim, motor, load inputs.ID) {
	wholeRequest := len(r.Claims) > 2
	at := c.Figure.Item - 1
	for r.At(at).Is(vocabulary.Filler) || r.At(at).Concepts.Has(inputs.OfShaft) {
		at--
	}
	switch {
	case c.Input.IsShaft() && r.At(at).Is(vocabulary.To) && c.Figure.Label.Concepts.Has(inputs.OfShaft) && r.joins(at) && !r.AboutRing && len(r.Known) == 0:
		c.Input = inputs.Named(load) // "a stepper to an 8 mm rod"
	case !c.Input.IsShaft() || r.AboutRing || wholeRequest || !r.Known.Known(motor):
	case !r.Known.Known(load):
		c.Input = inputs.Named(load)
	default:
		value := c.Readings[0]
		r.doubt(c.Figure, c.Figure, []inputs.Facts{{motor: value}, {load: value}, {motor: value, load: value}})
		c.Input = nil
	}
}
