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

// contrastTemperatures reads a sentence that sets two warm temperatures against each other, and has the coupling at only one of them,
// or turns with a "but" from one that no room has.
func (s *settler) contrastTemperatures(claims []claim.Claim) []claim.Claim {
	others := map[int]bool{}
	for i := range claims {
		c := &claims[i]
		if !mayBeWarmAir(c) {
			continue
		}
		for _, step := range []int{-1, 1} {
			other, celsius := s.nextTemperature(c.Figure.Item, step)
			atCoupling := celsius > coldFromC && s.isAtCoupling(c.Figure.Item) && !s.isAtCoupling(other)
			awayFromHeat := step < 0 && celsius > claim.HottestRoomC && s.Says(other, c.Figure.Item, vocabulary.But)
			if atCoupling || awayFromHeat {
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

// withoutEarlierHeat drops a temperature that nothing calls the air's or a place's, where the message goes on to state the air's.
func (s *settler) withoutEarlierHeat(claims []claim.Claim) []claim.Claim {
	at := slices.IndexFunc(claims, func(c claim.Claim) bool {
		return mayBeWarmAir(&c) && c.Standing == claim.Stated && c.Yields == "" && c.Owner.Has(inputs.OfAmbient) && !c.Figure.Assumed
	})
	if at < 0 {
		return claims
	}
	air := claims[at].Figure
	return s.leave(claims, claim.NotAir, func(c *claim.Claim) bool {
		f := c.Figure
		placed := s.sentenceHas(f.Item, func(it scan.Item) bool {
			return it.Is(vocabulary.Coupling|vocabulary.Near|vocabulary.Weather) || it.Concepts.Has(inputs.OfInside)
		})
		justBefore := f.Item < air.Item && f.Scope.Depth == air.Scope.Depth && f.Scope.Sentence+1 >= air.Scope.Sentence
		return c.Input.ID == inputs.Temperature && c.Value().Base() > coldFromC && c.Standing != claim.Stated && justBefore && !placed
	})
}

// trustSeasons believes a cold and a warm temperature that one sentence gives for the seasons, or joins with no word between.
func (s *settler) trustSeasons(claims []claim.Claim) {
	for i := 1; i < len(claims); i++ {
		a, b := &claims[i-1], &claims[i]
		from, to := a.Figure.Item, b.Figure.Item
		cold, warm := min(a.Value().Base(), b.Value().Base()), max(a.Value().Base(), b.Value().Base())
		usable := func(c *claim.Claim) bool {
			return c.Input.ID == inputs.Temperature && c.Yields == "" && c.Standing != claim.Spare
		}
		if !usable(a) || !usable(b) || cold > coldFromC || warm <= coldFromC || warm > claim.HottestRoomC || a.Figure.Scope.Sentence != b.Figure.Scope.Sentence {
			continue
		}
		seasons := s.Says(from, min(to, from+label.Reach/3), vocabulary.Weather) && s.Says(to, b.Figure.Label.To, vocabulary.Weather)
		if seasons || to <= from+2 {
			a.Standing, b.Standing = claim.Stated, claim.Stated
		}
	}
}
