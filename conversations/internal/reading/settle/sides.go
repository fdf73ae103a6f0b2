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

// decideShafts finds the two shafts that a coupling at some place joins.
func (s *settler) decideShafts(shafts []claim.Claim, place string) {
	var own []claim.Claim
	driven := slices.ContainsFunc(shafts, func(c claim.Claim) bool { side := sidesAt(&c, place); return side == 0 || side.Has(inputs.OfLoad) })
	hasInput := slices.ContainsFunc(shafts, isInput)
	hasOutput := slices.ContainsFunc(shafts, func(c claim.Claim) bool { return c.Owner.HasAny(inputs.OfGearbox | inputs.Ends) })
	for _, c := range shafts {
		if c.Owner == inputs.OfGearbox && hasInput {
			c.Owner |= inputs.OfOutput
		}
		if c.Owner == inputs.OfMotor && s.meant.Gearbox.Geared && !hasOutput {
			c.Owner |= inputs.OfGearbox // people call a gearmotor the motor
		}
		if c.Owner == inputs.OfSeveral {
			if c.Owner = inputs.OfBoth; hasOtherSize(shafts, &c) {
				c.Owner = 0
			}
		}
		sides := sidesAt(&c, place)
		if place == inputs.NoGearbox && c.Owner&^inputs.Ends == 0 && s.Seen.Has(inputs.Ends) && sides != 0 {
			sides ^= inputs.OfMotor | inputs.OfLoad // with no machine named, they are the coupling's own input and output
		}
		if s.meant.AboutRing && sides != elsewhere {
			// A ring has one shaft, whoever's it is.
			sides = inputs.OfMotor
		}
		if place == inputs.BeforeGearbox && c.Owner == inputs.OfInput|inputs.OfLoad && !slices.ContainsFunc(shafts, isGearboxInput) {
			sides = inputs.OfLoad // the machine is the gearbox, by another name
		}
		if sides == elsewhere && (c.Owner.Has(inputs.OfInput) || c.Owner == inputs.OfLoad && len(shafts) == 2) && !driven && !s.meant.AboutRing {
			sides, c.Standing = inputs.OfLoad, claim.Spare // it may be that of a second gearbox, or the gearbox's own pinion
		}
		switch sides {
		case elsewhere:
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, claim.OtherShaft))
		case inputs.OfMotor | inputs.OfLoad:
			own = append(own, onSide(c, inputs.MotorShaft, inputs.OfMotor), onSide(c, inputs.LoadShaft, inputs.OfLoad))
		case inputs.OfLoad:
			own = append(own, onSide(c, inputs.LoadShaft, sides))
		default:
			own = append(own, onSide(c, inputs.MotorShaft, sides))
		}
	}
	s.decideAll(s.seat(own, inputs.MotorShaft, inputs.LoadShaft))
}

func isInput(c claim.Claim) bool { return c.Owner.Has(inputs.OfInput) }

func isGearboxInput(c claim.Claim) bool { return isInput(c) && !c.Owner.Has(inputs.OfLoad) }

// hasOtherSize reports whether a shaft's own mail states one of another size.
func hasOtherSize(shafts []claim.Claim, c *claim.Claim) bool {
	return slices.ContainsFunc(shafts[:min(len(shafts), 2*mostRivals)], func(other claim.Claim) bool {
		return other.Standing != claim.Spare && other.Figure.Scope.Depth == c.Figure.Scope.Depth && other.Yields == c.Yields && !agree(other.Value(), c.Value(), c.Input)
	})
}

func onSide(c claim.Claim, id inputs.ID, owner inputs.Concepts) claim.Claim {
	c.Input, c.Owner = inputs.Named(id), owner
	return c
}

// elsewhere is the side of a shaft that the coupling is not on.
const elsewhere = inputs.OfOtherLength

// sidesAt returns the side of a coupling at some place that a shaft is on: OfMotor for the driving one, OfLoad, both, or zero if unsaid.
func sidesAt(c *claim.Claim, place string) inputs.Concepts {
	owner := c.Owner &^ inputs.OfSeveral
	if owner.Has(inputs.OfBoth) {
		return cmp.Or(owner&(inputs.OfMotor|inputs.OfLoad), inputs.OfMotor|inputs.OfLoad)
	}
	type sides struct{ before, after, none inputs.Concepts }
	var side sides
	switch {
	case owner == 0:
	case owner.Has(inputs.OfLoad):
		side = sides{elsewhere, inputs.OfLoad, inputs.OfLoad}
	case owner.Has(inputs.OfInput):
		side = sides{inputs.OfLoad, elsewhere, inputs.OfLoad}
	case owner&inputs.Sides == inputs.OfMotor:
		side = sides{inputs.OfMotor, elsewhere, inputs.OfMotor}
	case owner.HasAny(inputs.OfOutput | inputs.OfMotor):
		side = sides{elsewhere, inputs.OfMotor, inputs.OfMotor}
	default:
		side = sides{inputs.OfLoad, inputs.OfMotor, inputs.OfLoad}
	}
	switch place {
	case inputs.BeforeGearbox:
		return side.before
	case inputs.NoGearbox:
		return side.none
	}
	return side.after
}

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
	switch {
	case !c.Input.IsShaft():
		// On a motor's data sheet, the one inertia is the rotor's.
		if scope.Subject.Has(inputs.OfMotor) && (scope.Parties == inputs.OfMotor || scope.Parties == 0 && (s.Seen.Has(inputs.OfNominal) || s.IsProse())) {
			c.Input = inputs.Named(motor)
		}
		if value := c.Value(); s.IsProse() && scope.Parties == 0 && len(c.Readings) == 1 {
			readings := []inputs.Facts{{motor: value}, {load: value}}
			if c.Input.ID == load && !s.Seen.Has(inputs.OfNominal) {
				slices.Reverse(readings)
			}
			s.ask(c, readings)
		}
	case joined, scope.Parties == inputs.OfLoad && s.IsProse() && !s.followsPower(c.Figure.Item):
		c.Input = inputs.Named(load)
	case amends && scope.Subject&scope.Parties != inputs.OfMotor:
		c.Standing = claim.Spare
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
