package claim

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

func (r *placer) lengthRow(q *Figure) *inputs.Input {
	// Outside these, a length that nothing calls a shaft is not taken for one.
	const thinnestMM, thickestMM = 3, 120
	l := &q.Label
	c, sizeMM := l.Concepts, q.First.Value
	if unit := q.UnitOfFirst(); unit != nil {
		sizeMM = unit.ToBase(sizeMM)
	}
	mechanism := c & inputs.Mechanisms
	if mechanism == 0 && !c.HasAny(inputs.Sides|inputs.OfHub) && (c.HasAny(inputs.Shapes) || !l.Strange) {
		mechanism = r.mechanismBefore(q)
	}
	hollow := mechanism == inputs.OfCylinder && c.Has(inputs.OfShaft) && len(r.Claims) > 0 && r.Claims[len(r.Claims)-1].Input.ID == inputs.CylinderDiameter &&
		r.At(q.Item-1).Is(vocabulary.Bore)
	switch {
	case r.isSpacerDistance(q):
		return inputs.Named(inputs.Distance)
	case c.Has(inputs.OfOtherLength):
		return nil
	case c.Has(inputs.OfMisalignment), c.HasAny(inputs.Directions) && (!c.Has(inputs.OfShaft) || sizeMM < thinnestMM):
		return inputs.BestRow(units.Length, c&(inputs.Directions|inputs.OfMisalignment))
	case hollow && !c.Has(inputs.OfSeveral):
		return inputs.Named(inputs.CylinderBore)
	case c.Has(inputs.OfShaft|inputs.OfLength) && q.Link != scan.TimesLink:
		return nil
	case c.Has(inputs.OfShaft), q.Fit, r.At(q.Item+1).Is(vocabulary.One) && r.followsShaft(q):
	case c.Has(inputs.OfHub):
		if c.Has(inputs.OfLength) {
			return nil
		}
		return inputs.Named(inputs.HubDiameter)
	case mechanism == inputs.OfPulley && c.Has(inputs.OfLength):
		return nil
	case mechanism != 0:
		return inputs.BestRow(units.Length, mechanism|c&(inputs.OfLength|inputs.OfInside))
	case c.Has(inputs.OfLength), c.Has(inputs.OfOutside) && !r.shaftAwaitsSize(q), sizeMM > thickestMM, sizeMM < thinnestMM && q.Unit != nil:
		return nil
	case l.Wordy && !c.HasAny(inputs.OfRound|inputs.OfBoth|inputs.Sides|inputs.OfDiameter) && q.Link == scan.NoLink && r.Seen.Has(inputs.OfShaft) && !r.Seen.Has(inputs.OfSeveral):
		return nil
	case l.Strange && !c.HasAny(inputs.OfRound|inputs.OfBoth) && q.Link == scan.NoLink && !l.SideFollows && (!c.HasAny(inputs.Sides) || !r.followsShaft(q)):
		return nil
	}
	return inputs.BestRow(units.Length, inputs.OfShaft|c&inputs.Sides)
}

// isSpacerDistance reports whether a length is called just "distance" in a request for a spacer.
// A bare "length" is left to be asked, as it may be the coupling's overall length.
func (r *placer) isSpacerDistance(q *Figure) bool {
	spaced := func(facts inputs.Facts) bool {
		return facts.Known(inputs.Spacer) || facts[inputs.Family].Choice == string(catalog.GTRSpacer)
	}
	at := q.Item - 1
	if r.At(at).Is(vocabulary.Filler) {
		at--
	}
	return (spaced(r.Facts) || spaced(r.Known)) && r.At(at).Is(vocabulary.Distance) &&
		!r.At(at-1).IsWord() && !r.At(q.Item+1).IsWord()
}

// shaftAwaitsSize reports whether the sentence has named a shaft since its last value, as in "hollow shaft, 30 mm OD".
func (r *placer) shaftAwaitsSize(q *Figure) bool {
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach) && r.figureAt(i) == nil && r.Items[i].Kind != scan.StopItem; i-- {
		if r.Items[i].Concepts.Has(inputs.OfShaft) {
			return true
		}
	}
	return false
}

// followsShaft reports whether the value just before was a shaft, as in "a 48 mm shaft and the pump a 38 mm one".
func (r *placer) followsShaft(q *Figure) bool {
	if len(r.Claims) == 0 {
		return false
	}
	last := r.Claims[len(r.Claims)-1]
	return last.Input.IsShaft() && q.Item <= last.Figure.Item+label.Reach/2+1
}

// mechanismBefore returns the screw, pulley or cylinder that the value just before was about.
func (r *placer) mechanismBefore(q *Figure) inputs.Concepts {
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach); i-- {
		it := r.Items[i]
		if mechanism := it.Concepts & inputs.Mechanisms; mechanism != 0 {
			return mechanism
		}
		if it.Kind == scan.StopItem && r.Text[it.Start] != '\n' || it.Concepts.HasAny(inputs.OfShaft|inputs.OfMotor) && i < q.Item-2 {
			break
		}
	}
	return 0
}

func (r *placer) massRow(q *Figure) *inputs.Input {
	c := q.Label.Concepts
	mechanism := c & inputs.Mechanisms
	// A mass straight after the screw's own size is the screw's: "screw 20 mm 3 kg".
	afterScrew := len(r.Claims) > 0 && r.Claims[len(r.Claims)-1].Figure.Item == q.Item-1 &&
		(r.Claims[len(r.Claims)-1].Input.ID == inputs.ScrewDiameter || r.Claims[len(r.Claims)-1].Input.ID == inputs.ScrewLength)
	switch {
	case c.Has(inputs.OfMotor):
		return nil
	case c.Has(inputs.OfMoving), mechanism == 0 && c.Has(inputs.OfLoad):
	case mechanism != 0 && (mechanism == inputs.OfCylinder || !r.At(q.Item-1).Is(vocabulary.Connector)):
		return inputs.BestRow(units.Mass, mechanism)
	case afterScrew:
		return inputs.Named(inputs.ScrewMass)
	case r.mechanismBefore(q) == inputs.OfCylinder:
		return inputs.Named(inputs.CylinderMass)
	case q.Label.Strange:
		return nil
	}
	return inputs.Named(inputs.MovingMass)
}
