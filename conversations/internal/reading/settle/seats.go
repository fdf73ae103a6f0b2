package settle

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// seat gives the shafts, or the inertias, that came without a side to the sides that are free. Each mail is seated on its own.
func (s *settler) seat(claims []claim.Claim, motor, load inputs.ID) []claim.Claim {
	type mail struct {
		depth    int
		outdated bool
	}
	var order []mail
	pairs := map[mail][]*claim.Claim{}
	for i := range claims {
		if c := &claims[i]; (c.Input.ID == motor || c.Input.ID == load) && c.Standing != claim.Spare {
			key := mail{c.Figure.Scope.Depth, c.Yields == claim.Outdated}
			if pairs[key] == nil {
				order = append(order, key)
			}
			pairs[key] = append(pairs[key], c)
		}
	}
	for i, key := range order {
		amends := slices.ContainsFunc(order[i+1:min(len(order), i+mostRivals)], func(other mail) bool { return other.depth > key.depth })
		s.seatTogether(pairs[key], motor, load, amends || key.outdated && len(order) > 1)
	}
	return slices.DeleteFunc(claims, func(c claim.Claim) bool { return c.Readings == nil })
}

// seatTogether seats the values of one mail. Where that amends another, a value with no side cannot take the free one.
func (s *settler) seatTogether(claims []*claim.Claim, motor, load inputs.ID, amends bool) {
	free := []inputs.ID{motor, load}
	var loose []*claim.Claim
	for _, c := range claims {
		if c.Owner&inputs.Sides != 0 {
			free = slices.DeleteFunc(free, func(id inputs.ID) bool { return id == c.Input.ID })
		} else {
			loose = append(loose, c)
		}
	}
	if len(loose) == 1 && len(free) == 2 {
		s.seatAlone(loose[0], motor, load, amends)
		return
	}
	// The word "shaft" has first call on a side. Where that leaves too many, or the mail amends one value, none can take it.
	named := slices.DeleteFunc(slices.Clone(loose), func(c *claim.Claim) bool { return !c.Figure.Label.Concepts.HasAny(inputs.OfShaft | inputs.OfInertia) })
	if len(loose) > len(free) || amends && len(loose) == 1 && len(named) == 0 {
		if len(named) > len(free) {
			named = nil
		}
		for _, c := range loose {
			if len(named) == 0 || !slices.Contains(named, c) {
				c.Standing, c.Owner = claim.Spare, 0
			}
		}
		loose = named
	}
	if len(loose) == 2 && s.loadComesFirst(loose[0].Figure, loose[1].Figure) {
		slices.Reverse(free)
	}
	for i, c := range loose {
		c.Input = inputs.Named(free[i])
	}
}

// loadComesFirst reports whether the sentences around two values speak of the load and then of the motor.
func (s *settler) loadComesFirst(first, second *label.Figure) bool {
	one, other := first.Scope.Subject&first.Scope.Parties, second.Scope.Subject&second.Scope.Parties
	if one == 0 {
		one, other = s.sideAfter(first), cmp.Or(s.sideAfter(second), other)
	}
	return one != other && (one == inputs.OfLoad && other != 0 || other == inputs.OfMotor)
}

func (s *settler) sideAfter(q *label.Figure) inputs.Concepts {
	for i := q.Item + 1; i < min(len(s.Items), q.Item+label.Reach) && s.Items[i].Kind != scan.StopItem; i++ {
		if next := s.Items[i].Quantity; next != nil && next.Dimension() == q.Dimension() {
			break
		}
		if side := s.Items[i].Concepts & inputs.Sides; side != 0 {
			return side
		}
	}
	return 0
}

// seatAlone places a lone shaft or inertia: by what its sentence is about, else as the table or the conversation has it.
func (s *settler) seatAlone(c *claim.Claim, motor, load inputs.ID, amends bool) {
	scope := c.Figure.Scope
	at := c.Figure.Item - 1
	for at > c.Figure.Label.From && (s.At(at).Is(vocabulary.Filler) || s.At(at).Concepts.Has(inputs.OfShaft)) {
		at--
	}
	// "a stepper to an 8 mm rod", but not "the shaft is turned to 8 mm".
	joined := s.At(at).Is(vocabulary.To) && s.At(at+1).Is(vocabulary.Indefinite) && len(s.Known) == 0
	itsOfLoad := scope.Parties == 0 && scope.Subject == inputs.OfLoad && s.At(c.Figure.Label.From).Is(vocabulary.Its)
	switch {
	case !c.Input.IsShaft():
		// On a motor's data sheet, the one inertia is the rotor's.
		if scope.Subject.Has(inputs.OfMotor) && (scope.Parties == inputs.OfMotor || scope.Parties == 0 && (s.Seen.Has(inputs.OfNominal) || s.IsProse())) {
			c.Input = inputs.Named(motor)
		}
		if value := c.Value(); (s.IsProse() || !s.IsTerse() && s.Seen.Has(inputs.OfNominal)) && scope.Parties == 0 && len(c.Readings) == 1 {
			readings := []inputs.Facts{{motor: value}, {load: value}}
			if c.Input.ID == load && !s.Seen.Has(inputs.OfNominal) {
				slices.Reverse(readings)
			}
			s.ask(c, readings)
		}
	case joined, s.IsProse() && (itsOfLoad || scope.Parties == inputs.OfLoad && !s.followsPower(c.Figure.Item)):
		c.Input = inputs.Named(load)
	case amends && scope.Subject&scope.Parties != inputs.OfMotor && !s.followsPower(c.Figure.Item):
		c.Standing = claim.Spare
	case s.isOfUnknownMachine(c):
		s.ask(c, []inputs.Facts{{motor: c.Value()}, {load: c.Value()}})
	case s.Quantities > 2 || !s.Known.Known(motor) || scope.Parties == inputs.OfMotor:
	case !s.Known.Known(load):
		c.Input = inputs.Named(load)
	default:
		value := c.Value()
		s.ask(c, []inputs.Facts{{motor: value}, {load: value}, {motor: value, load: value}})
	}
}

// ask puts a point in the place of a claim, which seat then drops.
func (s *settler) ask(c *claim.Claim, readings []inputs.Facts) {
	s.Points = append(s.Points, inputs.Point{Text: c.Figure.Label.Words, Readings: readings})
	c.Readings = nil
}

// followsPower reports whether a power stands just before an item, as in "pump, 4 kW, 28 mm shaft", which describes the motor.
func (s *settler) followsPower(item int) bool {
	return slices.ContainsFunc(s.Items[max(0, item-label.Reach):item], func(it scan.Item) bool {
		return it.Quantity != nil && it.Quantity.Dimension() == units.Power
	})
}

// isOfUnknownMachine reports whether a story gives its one shaft in a sentence that has an unknown word, and nothing of the motor.
func (s *settler) isOfUnknownMachine(c *claim.Claim) bool {
	f := c.Figure
	return s.IsProse() && len(s.Known) == 0 && !s.meant.AboutRing && len(c.Readings) == 1 && f.Scope.Parties == 0 && !s.followsPower(f.Item) &&
		s.sentenceHas(f.Item, func(it scan.Item) bool { return it.Kind == scan.UnknownItem || it.Is(vocabulary.Its) })
}
