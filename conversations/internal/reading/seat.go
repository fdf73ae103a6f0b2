package reading

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
)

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
	if len(loose) == 2 && len(free) == 2 && r.loadComesFirst(loose[0].quantity, loose[1].quantity) {
		slices.Reverse(free)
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

// loadComesFirst reports whether the sentences around two values speak of the load and then of the motor.
func (r *reader) loadComesFirst(first, second *quantity) bool {
	one, other := first.label.subject, second.label.subject
	if one == 0 {
		one, other = r.sideAfter(first), cmp.Or(r.sideAfter(second), other)
	}
	return one != other && (one == inputs.OfLoad && other != 0 || other == inputs.OfMotor)
}

func (r *reader) sideAfter(q *quantity) inputs.Concepts {
	for i := q.item + 1; i < min(len(r.items), q.item+labelReach) && r.items[i].kind != stopItem; i++ {
		if next := r.items[i].quantity; next != nil && next.dimension() == q.dimension() {
			break
		}
		if side := r.items[i].concepts & inputs.Sides; side != 0 {
			return side
		}
	}
	return 0
}

// joins tells the "to" of "a stepper to an 8 mm rod" from that of "the shaft is turned to 8 mm": an article follows it.
func (r *reader) joins(to item) bool {
	next, _, _ := strings.Cut(strings.TrimSpace(r.text[to.end:]), " ")
	return slices.Contains([]string{"a", "an", "un", "une"}, strings.ToLower(next))
}

// seatAlone places a lone shaft or inertia. The table's default holds until the conversation knows better.
func (r *reader) seatAlone(c *claim, motor, load inputs.ID) {
	wholeRequest := len(r.claims) > 2
	before := r.itemAt(c.quantity.item - 1)
	for at := c.quantity.item - 2; before.role == filler || before.concepts.Has(inputs.OfShaft); at-- {
		before = r.itemAt(at)
	}
	switch {
	case isShaft(c.input) && before.role == toWord && c.quantity.label.concepts.Has(inputs.OfShaft) && r.joins(before) && !r.aboutRing() && len(r.Known) == 0:
		c.input = inputs.Named(load) // "a stepper to an 8 mm rod"
	case !isShaft(c.input) || r.aboutRing() || wholeRequest || !r.Known.Known(motor):
	case !r.Known.Known(load):
		c.input = inputs.Named(load)
	default:
		value := c.readings[0]
		r.doubt(c.quantity, c.quantity, []inputs.Facts{{motor: value}, {load: value}, {motor: value, load: value}})
		c.input = nil
	}
}
