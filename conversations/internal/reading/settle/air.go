package settle

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// contrastTemperatures reads a sentence that sets two warm temperatures against each other, and has the coupling at only one of them.
func (s *settler) contrastTemperatures(claims []claim.Claim) []claim.Claim {
	others := map[int]bool{}
	for i := range claims {
		c := &claims[i]
		if !mayBeWarmAir(c) || !s.isAtCoupling(c.Figure.Item) {
			continue
		}
		for _, step := range []int{-1, 1} {
			if other, celsius := s.nextTemperature(c.Figure.Item, step); celsius > coldFromC && !s.isAtCoupling(other) {
				c.Standing, c.Yields, c.Owner, others[other] = claim.Stated, "", inputs.OfAmbient, true
			}
		}
	}
	return s.leave(claims, claim.NotAir, func(c *claim.Claim) bool { return others[c.Figure.Item] })
}

func mayBeWarmAir(c *claim.Claim) bool {
	celsius := c.Value().Base()
	return c.Input.ID == inputs.Temperature && celsius > coldFromC && celsius <= claim.HottestRoomC && c.Standing != claim.Spare && (c.Yields == "" || c.Yields == claim.NotAir)
}

// nextTemperature returns the item and the height of the nearest temperature in one direction, in the same sentence; or zeros.
func (s *settler) nextTemperature(item, step int) (at int, celsius float64) {
	for i := item + step; i != item+3*step*label.Reach && s.At(i).Kind != scan.NoItem && !s.endsThought(i); i += step {
		if q := s.Items[i].Quantity; q != nil && q.Dimension() == units.Temperature {
			return i, q.Unit.ToBase(q.Highest())
		}
	}
	return 0, 0
}

// endsThought reports whether an item ends a sentence. What follows a semicolon is often the other half of a contrast.
func (s *settler) endsThought(i int) bool { return s.At(i).Kind == scan.StopItem && s.Typed(i) != ";" }

// isAtCoupling reports whether "the coupling" is named on the way to a temperature, since the last figure or "but".
func (s *settler) isAtCoupling(item int) bool {
	for i := item - 1; i >= max(0, item-2*label.Reach) && s.Items[i].Kind != scan.StopItem && s.Items[i].Quantity == nil && !s.Items[i].Is(vocabulary.But); i-- {
		if s.Items[i].Is(vocabulary.Coupling) {
			return !s.At(i - 1).Is(vocabulary.Indefinite)
		}
	}
	return false
}
