package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// raise makes an open point of a spare, with each input that it could be.
func (s *settler) raise(c *claim.Claim) {
	facts := s.Known.With(s.Facts)
	point := inputs.Point{Kind: inputs.Spare, Text: c.Figure.Label.Words}
	for _, value := range c.Readings {
		ids := s.mayBe(c, value, facts)
		// A brake's torque matters only above the peak that is assumed without it.
		if request := facts.Request(); c.Figure.Label.Concepts.Has(inputs.OfOtherTorque) && value.Base() <= max(request.PeakTorqueNm, sizing.DefaultPeakRatio*request.NominalTorqueNm()) {
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, claim.NotDuty))
			return
		}
		if slices.ContainsFunc(ids, func(id inputs.ID) bool { return facts.Known(id) && isKnownAs(value, facts[id], c.Input) }) {
			// It only says again what is known.
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, claim.Unrelated))
			return
		}
		for _, id := range ids {
			reading := inputs.Facts{id: value}
			switch {
			case id == inputs.Temperature && facts[id].Low != nil && value.Base() > facts[id].Base():
				reading[id] = inputs.Span(facts[id], value)
			case id == inputs.GearRatio && !facts.Known(inputs.GearPlace):
				reading[inputs.GearPlace] = inputs.Value{Choice: inputs.AfterGearbox}
			}
			if inputs.Named(id).Accepts(reading[id]) {
				point.Readings = append(point.Readings, reading)
			}
		}
	}
	if len(point.Readings) == 0 {
		s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, claim.NotShaft))
		return
	}
	s.Points = append(s.Points, point)
}

func isKnownAs(value, known inputs.Value, input *inputs.Input) bool {
	return value.Low == nil && (value.Base() == known.Base() || value.Unit != known.Unit && agree(value, known, input))
}

// mayBe returns the inputs that a spare value could be.
func (s *settler) mayBe(c *claim.Claim, value inputs.Value, facts inputs.Facts) []inputs.ID {
	switch id := c.Input.ID; {
	case id == inputs.Torque && !facts.Known(inputs.Peak) && c.Yields == "" && exceedsNominal(value, facts):
		return []inputs.ID{inputs.Torque, inputs.Peak}
	case id == inputs.Temperature && facts.Known(id) && value.Base() <= coldFromC && value.Base() < facts[id].Base():
		return []inputs.ID{inputs.MinTemperature}
	case id == inputs.MaxOuter:
		return []inputs.ID{inputs.MaxOuter, inputs.MaxLength}
	case c.Input.IsShaft() && s.meant.AboutRing:
		// "A 90 mm pulley" and "a 50 mm belt" give their own sizes.
		if s.Facts.Known(inputs.MotorShaft) && s.Names(c.Figure.Item+1, c.Figure.Label.To, inputs.OfLoad) && !c.Figure.Label.SideFollows && !isNamedShaft(c) {
			return nil
		}
		if facts.Known(inputs.MotorShaft) && value.Base() > facts[inputs.MotorShaft].Base() && !c.Figure.Label.Concepts.Has(inputs.OfShaft) {
			return []inputs.ID{inputs.MotorShaft, inputs.HubDiameter}
		}
		return []inputs.ID{inputs.MotorShaft}
	case c.Input.IsShaft():
		return s.shaftsFor(c, value, facts)
	case c.Input.Dimension == units.Inertia && c.Owner == 0:
		return freeOrBoth(facts, inputs.LoadInertia, inputs.MotorInertia)
	}
	return []inputs.ID{c.Input.ID}
}

func exceedsNominal(value inputs.Value, facts inputs.Facts) bool {
	const clearly = 1.1
	request := facts.Request()
	return request.NominalTorqueNm() > 0 && value.Base() > clearly*request.NominalTorqueNm()
}

// shaftsFor returns the shafts that a length could be. One of quite another size is no rival to a shaft that is stated.
func (s *settler) shaftsFor(c *claim.Claim, value inputs.Value, facts inputs.Facts) []inputs.ID {
	const mostApartIfNamed = 5
	ids := []inputs.ID{c.Input.ID}
	if c.Owner == 0 {
		ids = freeOrBoth(facts, inputs.MotorShaft, inputs.LoadShaft)
	}
	return slices.DeleteFunc(ids, func(id inputs.ID) bool {
		mate := s.Facts[map[inputs.ID]inputs.ID{inputs.MotorShaft: inputs.LoadShaft, inputs.LoadShaft: inputs.MotorShaft}[id]].Base()
		if s.IsProse() && s.Facts.Known(id) && mate > 0 && timesApart(value.Base(), mate) > farthestApart {
			return true
		}
		apart := timesApart(value.Base(), facts[id].Base())
		return s.Facts.Known(id) && (apart > mostApartIfNamed || apart > mostApart && !c.Figure.Label.Concepts.Has(inputs.OfShaft))
	})
}

func freeOrBoth(facts inputs.Facts, one, other inputs.ID) []inputs.ID {
	if facts.Known(one) == facts.Known(other) {
		return []inputs.ID{one, other}
	}
	return slices.DeleteFunc([]inputs.ID{one, other}, facts.Known)
}

// fillFreeSide takes a spare length for the one shaft that is not given, if it is the only one near the other's size.
func (s *settler) fillFreeSide(spares []claim.Claim) []claim.Claim {
	free := freeOrBoth(s.Facts, inputs.MotorShaft, inputs.LoadShaft)
	if len(free) != 1 || s.lastShaft == nil || s.meant.AboutRing || slices.ContainsFunc(s.Points, func(p inputs.Point) bool { return len(p.Readings) > 0 && p.Readings[0].Known(free[0]) }) {
		return spares
	}
	givenMM := s.Facts[inputs.MotorShaft].Base() + s.Facts[inputs.LoadShaft].Base()
	fitting, rest := split(spares, func(c *claim.Claim) bool {
		return c.Input.IsShaft() && (c.Owner == 0 || c.Input.ID == free[0]) && timesApart(c.Value().Base(), givenMM) <= mostApart
	})
	if len(fitting) != 1 {
		return spares
	}
	c := fitting[0]
	scope := c.Figure.Scope
	ofThePast := c.Yields != "" || s.mayCorrect(&c) || scope.Has(vocabulary.Elsewhere|vocabulary.Was|vocabulary.Trouble)
	follows := c.Figure.Item > s.lastShaft.Item && (c.Owner != 0 || scope.Sentence <= s.lastShaft.Scope.Sentence+1)
	if ofThePast || !follows || len(c.Readings) > 1 {
		return spares
	}
	s.Facts[free[0]] = c.Value().From(c.Value().Words, inputs.Guessed)
	return rest
}

// mostApart is the ratio of two sizes beyond which one is no rival to the other, nor its usual mate.
const mostApart = 1.6

// farthestApart is more than the ratio of any two shafts that one coupling joins.
const farthestApart = 2.4

func timesApart(a, b float64) float64 { return max(a/b, b/a) }

// withoutStrayLengths drops a length that nothing calls a shaft, where every shaft is given in another sentence.
func (s *settler) withoutStrayLengths(spares []claim.Claim) []claim.Claim {
	if s.lastShaft == nil || !s.Facts.Known(inputs.MotorShaft) || !s.Facts.Known(inputs.LoadShaft) && !s.meant.AboutRing {
		return spares
	}
	return s.leave(spares, claim.NotShaft, func(c *claim.Claim) bool {
		return c.Input.IsShaft() && !isNamedShaft(c) && !s.mayCorrect(c) && c.Figure.Scope.Depth == s.lastShaft.Scope.Depth && c.Figure.Scope.Sentence != s.lastShaft.Scope.Sentence
	})
}
