package settle

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// mostRivals bounds the work on a message that is a list of figures. Those after it are spares, and are asked about.
const mostRivals = 6

// decideAll decides each input that has a claim, and then raises the spares.
func (s *settler) decideAll(claims []claim.Claim) {
	var order []inputs.ID
	rivals := map[inputs.ID][]claim.Claim{}
	for _, c := range claims {
		if rivals[c.Input.ID] == nil {
			order = append(order, c.Input.ID)
		}
		rivals[c.Input.ID] = append(rivals[c.Input.ID], c)
	}
	var spares []claim.Claim
	for _, id := range order {
		spares = append(spares, s.decide(rivals[id])...)
	}
	s.pairDisputes(rivals[inputs.Power], rivals[inputs.Speed])
	if s.isWholeStory() {
		spares = s.withoutStrayLengths(s.fillFreeSide(spares))
	}
	for i := range spares {
		s.raise(&spares[i])
	}
}

// decide finds the one value of an input, or raises a point about its rivals. It returns the claims that are left as spares.
func (s *settler) decide(claims []claim.Claim) (spares []claim.Claim) {
	claims = s.withoutUnreached(s.newest(s.withoutMentions(claims)))
	spares, live := split(claims, func(c *claim.Claim) bool { return c.Standing == claim.Spare })
	if len(live) > mostRivals {
		spares, live = append(spares, live[mostRivals:]...), live[:mostRivals]
	}
	if trusted, vague := split(live, func(c *claim.Claim) bool { return c.Standing == claim.Stated || s.isWintersLow(c, live) }); len(trusted) > 0 {
		spares, live = append(spares, vague...), trusted
	}
	// A size that is called a shaft's beats one that only stands with a machine.
	if named, others := split(live, isNamedShaft); len(named) > 0 && s.IsProse() {
		spares, live = append(spares, others...), named
	}
	// The air's temperature beats one that nothing explains, but for a winter's low.
	if air, others := split(live, func(c *claim.Claim) bool { return c.Owner.Has(inputs.OfAmbient) }); len(air) > 0 && s.IsProse() {
		cold, warm := split(others, func(c *claim.Claim) bool { return c.Value().Base() <= coldFromC })
		if air[0].Figure.Label.Roles&vocabulary.Coupling != 0 {
			spares = s.leave(spares, claim.NotAir, func(c *claim.Claim) bool {
				return c.Value().Base() > claim.HottestRoomC && c.Figure.Item < air[0].Figure.Item && c.Figure.Scope.Sentence == air[0].Figure.Scope.Sentence
			})
			warm = s.leave(warm, claim.NotAir, func(c *claim.Claim) bool { return c.Value().Base() < air[0].Value().Base() })
		}
		spares, live = append(spares, warm...), slices.Concat(air, cold)
	}
	if len(live) == 0 {
		return spares
	}
	kept := []claim.Claim{live[0]}
	for _, c := range live[1:] {
		merged := false
		for i := 0; i < len(kept) && !merged; i++ {
			merged = s.merge(&kept[i], c)
		}
		if !merged {
			kept = append(kept, c)
		}
	}
	if c := kept[0]; len(kept) == 1 && len(c.Readings) == 1 {
		value := c.Value()
		if c.Standing == claim.Guessed {
			value.Origin = inputs.Guessed
		}
		if s.Facts[c.Input.ID] = value; c.Input.IsShaft() && (s.lastShaft == nil || c.Figure.Item > s.lastShaft.Item) {
			s.lastShaft = c.Figure
		}
	} else {
		s.Points = append(s.Points, s.dispute(kept))
	}
	return spares
}

func isNamedShaft(c *claim.Claim) bool {
	return c.Input.IsShaft() && (c.Figure.Fit || c.Figure.Label.Concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.Ends|inputs.OfRound|inputs.OfBoth) || c.Figure.Label.SideFollows)
}

// isWintersLow reports whether a cold temperature shares its sentence with the air's, whatever words stand by it.
func (s *settler) isWintersLow(c *claim.Claim, rivals []claim.Claim) bool {
	if c.Input.ID != inputs.Temperature || c.Value().Base() > coldFromC || !s.IsProse() {
		return false
	}
	// In "the zeolite is -6 C", the cold is of something else.
	item := c.Figure.Item
	named := c.Figure.Label.Vague && c.Figure.Label.Roles&vocabulary.Weather == 0 && !c.Figure.Label.Concepts.Has(inputs.OfLeast) && s.At(item-1).IsWord()
	return slices.ContainsFunc(rivals, func(other claim.Claim) bool {
		spans := other.Figure.Item == item+2 || other.Figure.Label.Roles&vocabulary.Weather != 0
		return (spans || !named && (other.Owner.Has(inputs.OfAmbient) || other.Figure.Label.Highest)) && other.Standing == claim.Stated && other.Figure.Scope.Sentence == c.Figure.Scope.Sentence
	})
}

func agree(a, b inputs.Value, input *inputs.Input) bool {
	return units.Close(a.Base(), b.Base(), input.Dimension)
}

// dispute is the point about values of which one is meant. The most demanding comes first.
func (s *settler) dispute(rivals []claim.Claim) inputs.Point {
	id := rivals[0].Input.ID
	var texts []string
	var values []inputs.Value
	for _, c := range rivals {
		text := c.Figure.Label.Words
		if len(rivals) == 1 {
			text = s.Quote(s.Items[c.Figure.Item].Start, s.Items[c.Figure.Item].End)
		}
		texts, values = append(texts, text), append(values, c.Readings...)
	}
	point := inputs.Point{Text: strings.Join(texts, " / ")}
	if len(rivals) > 1 {
		slices.SortStableFunc(values, func(a, b inputs.Value) int { return cmp.Compare(b.Base(), a.Base()) })
	}
	if id == inputs.Torque && len(rivals) == 2 && len(values) == 2 && !s.Seen.Has(inputs.OfPeak) {
		point.Readings = inputs.TwoTorques(values[1], values[0])
		return point
	}
	for _, value := range values {
		point.Readings = append(point.Readings, inputs.Facts{id: value})
	}
	// Two ratios are as likely two stages of one drive.
	if product := (inputs.Value{Number: values[0].Number * values[1].Number}); id == inputs.GearRatio && rivals[0].Input.Accepts(product) {
		point.Readings = slices.Insert(point.Readings, 0, inputs.Facts{id: product})
	}
	return point
}
