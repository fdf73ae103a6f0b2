package reading

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

func isShaft(input *inputs.Input) bool {
	return input.ID == inputs.MotorShaft || input.ID == inputs.LoadShaft
}

func (r *reader) lengthRow(q *quantity) *inputs.Input {
	// Outside these, a length that nothing calls a shaft is not taken for one.
	const thinnestMM, thickestMM = 3, 120
	l := &q.label
	c, sizeMM := l.concepts, q.first.value
	if unit := q.unitOfFirst(); unit != nil {
		sizeMM = unit.ToBase(sizeMM)
	}
	mechanism := c & inputs.Mechanisms
	if mechanism == 0 && !c.HasAny(inputs.Sides|inputs.OfHub) && (c.HasAny(shapes) || !l.strange) {
		mechanism = r.mechanismBefore(q)
	}
	hollow := mechanism == inputs.OfCylinder && c.Has(inputs.OfShaft) && len(r.claims) > 0 && r.claims[len(r.claims)-1].input.ID == inputs.CylinderDiameter &&
		r.wordAt(q.item-1) != "shaft"
	switch {
	case r.isSpacerDistance(q):
		return inputs.Named(inputs.Distance)
	case c.Has(inputs.OfOtherLength):
		return nil
	case c.Has(inputs.OfMisalignment), c.HasAny(directions) && (!c.Has(inputs.OfShaft) || sizeMM < thinnestMM):
		return bestRow(units.Length, c&(directions|inputs.OfMisalignment))
	case hollow && !c.Has(inputs.OfSeveral):
		return inputs.Named(inputs.CylinderBore)
	case c.Has(inputs.OfShaft|inputs.OfLength) && q.link != timesLink:
		return nil
	case c.Has(inputs.OfShaft), q.fit, r.atomAt(q.end).is("one") && r.followsShaft(q):
	case c.Has(inputs.OfHub):
		if c.Has(inputs.OfLength) {
			return nil
		}
		return inputs.Named(inputs.HubDiameter)
	case mechanism == inputs.OfPulley && c.Has(inputs.OfLength):
		return nil
	case mechanism != 0:
		return bestRow(units.Length, mechanism|c&(inputs.OfLength|inputs.OfInside))
	case c.Has(inputs.OfLength), c.Has(inputs.OfOutside) && !r.shaftAwaitsSize(q), sizeMM > thickestMM, sizeMM < thinnestMM && q.unit != nil:
		return nil
	case l.wordy && !c.HasAny(inputs.OfRound|inputs.OfBoth|inputs.Sides|inputs.OfDiameter) && q.link == noLink && r.seen.Has(inputs.OfShaft) && !r.seen.Has(inputs.OfSeveral):
		return nil
	case l.strange && !c.HasAny(inputs.OfRound|inputs.OfBoth) && q.link == noLink && !l.sideFollows && (!c.HasAny(inputs.Sides) || !r.followsShaft(q)):
		return nil
	}
	return bestRow(units.Length, inputs.OfShaft|c&inputs.Sides)
}

// isSpacerDistance reports whether a length is called just "distance" in a request for a spacer.
// A bare "length" is left to be asked, as it may be the coupling's overall length.
func (r *reader) isSpacerDistance(q *quantity) bool {
	spaced := func(facts inputs.Facts) bool {
		return facts.Known(inputs.Spacer) || facts[inputs.Family].Choice == string(catalog.GTRSpacer)
	}
	at := q.item - 1
	if r.itemAt(at).role == filler {
		at--
	}
	return (spaced(r.Facts) || spaced(r.Known)) && r.wordAt(at) == "distance" &&
		!isWords(r.itemAt(at-1)) && !isWords(r.itemAt(q.item+1))
}

// shaftAwaitsSize reports whether the sentence has named a shaft since its last value, as in "hollow shaft, 30 mm OD".
func (r *reader) shaftAwaitsSize(q *quantity) bool {
	for i := q.item - 1; i >= max(0, q.item-labelReach) && r.items[i].quantity == nil && r.items[i].kind != stopItem; i-- {
		if r.items[i].concepts.Has(inputs.OfShaft) {
			return true
		}
	}
	return false
}

// followsShaft reports whether the value just before was a shaft, as in "a 48 mm shaft and the pump a 38 mm one".
func (r *reader) followsShaft(q *quantity) bool {
	if len(r.claims) == 0 {
		return false
	}
	last := r.claims[len(r.claims)-1]
	return isShaft(last.input) && q.item <= last.quantity.item+labelReach/2+1
}

// mechanismBefore returns the screw, pulley or cylinder that the value just before was about.
func (r *reader) mechanismBefore(q *quantity) inputs.Concepts {
	for i := q.item - 1; i >= max(0, q.item-labelReach); i-- {
		it := r.items[i]
		if mechanism := it.concepts & inputs.Mechanisms; mechanism != 0 {
			return mechanism
		}
		if it.kind == stopItem && r.text[it.start] != '\n' || it.concepts.HasAny(inputs.OfShaft|inputs.OfMotor) && i < q.item-2 {
			break
		}
	}
	return 0
}

func (r *reader) massRow(q *quantity) *inputs.Input {
	c := q.label.concepts
	mechanism := c & inputs.Mechanisms
	// A mass straight after the screw's own size is the screw's: "screw 20 mm 3 kg".
	afterScrew := len(r.claims) > 0 && r.claims[len(r.claims)-1].quantity.item == q.item-1 &&
		(r.claims[len(r.claims)-1].input.ID == inputs.ScrewDiameter || r.claims[len(r.claims)-1].input.ID == inputs.ScrewLength)
	switch {
	case c.Has(inputs.OfMotor):
		return nil
	case c.Has(inputs.OfMoving), mechanism == 0 && c.Has(inputs.OfLoad):
	case mechanism != 0 && (mechanism == inputs.OfCylinder || r.itemAt(q.item-1).role != connector):
		return bestRow(units.Mass, mechanism)
	case afterScrew:
		return inputs.Named(inputs.ScrewMass)
	case r.mechanismBefore(q) == inputs.OfCylinder:
		return inputs.Named(inputs.CylinderMass)
	case q.label.strange:
		return nil
	}
	return inputs.Named(inputs.MovingMass)
}
