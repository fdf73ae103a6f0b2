package claim

import (
	"math"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Outside these, a length that nothing calls a shaft is not taken for one.
const thinnestMM, thickestMM = 3, 120

func (r *placer) lengthTarget(q *label.Figure) target {
	l := &q.Label
	c, mechanism := l.Concepts, r.mechanismOf(q)
	last := r.lastClaim(q)
	if r.isShaftOfThing(q) {
		c &^= inputs.OfOtherLength
	}
	switch {
	case r.isSpacerDistance(q):
		return stated(inputs.Distance)
	case r.isSpacerLength(q):
		return target{input: inputs.Named(inputs.Distance), standing: r.unlessInStory()}
	case r.isSizeLimit(q):
		return r.limitTarget(q)
	case r.isBounded(q) && c.HasAny(inputs.OfLength|inputs.OfDiameter|inputs.OfRound) && !c.HasAny(inputs.OfShaft|inputs.Sides|inputs.OfHub|inputs.OfOtherLength) && !q.Label.Vague:
		t := r.limitTarget(q)
		t.standing = min(t.standing, r.unlessInStory())
		return t
	case r.isBounded(q) && q.Label.Vague && q.Unit != nil && !r.IsProse() && c&^inputs.Extents == 0:
		return target{input: inputs.Named(inputs.MaxOuter), standing: Spare}
	case c.Has(inputs.OfOtherLength), r.Typed(q.Item-1) == "x" && r.At(q.Item-2).Quantity != nil && r.At(q.Item-2).Quantity.Link == scan.TimesLink,
		r.Typed(q.Item-1) == "x" && r.lastShaft(q) != nil && sizeMM(q) > r.lastShaft(q).Value().Base():
		return target{class: NotShaft}
	case c.Has(inputs.OfMisalignment), c.HasAny(inputs.Directions) && (!c.HasAny(inputs.OfShaft|inputs.Sides) || sizeMM(q) < thinnestMM):
		return target{input: inputs.BestRow(units.Length, c&(inputs.Directions|inputs.OfMisalignment)), standing: Stated}
	case mechanism == inputs.OfCylinder && last != nil && last.Input.ID == inputs.CylinderDiameter && r.At(q.Item-1).Is(vocabulary.Bore):
		return stated(inputs.CylinderBore)
	case c.Has(inputs.OfLength) && q.Link != scan.TimesLink && (c.HasAny(inputs.OfShaft|inputs.OfHub) || mechanism == 0 || mechanism == inputs.OfPulley):
		return target{class: NotShaft}
	case r.meant.Facts[inputs.Hollow].Choice == inputs.Yes && c.Has(inputs.OfOutside) && !r.clauseHas(q, inputs.OfHub|inputs.OfPulley):
		return r.tubeTarget(q)
	case r.meant.AboutRing && r.isShaftBore(q):
		return stated(inputs.ShaftBore)
	case r.meant.AboutRing && r.clauseHas(q, inputs.OfHub|inputs.OfPulley) && (l.Roles&vocabulary.Bore != 0 || c.Has(inputs.OfInside)):
		return r.hubBoreTarget(q)
	case c.Has(inputs.OfShaft), q.Fit, c.HasAny(inputs.Ends|inputs.OfEnd) && r.shaftSized(q):
		return r.shaftTarget(q)
	case c.Has(inputs.OfHub) && (r.meant.AboutRing || !r.IsProse()):
		return stated(inputs.HubDiameter)
	case mechanism != 0 && r.worksOutInertia(q, mechanism):
		return target{input: inputs.BestRow(units.Length, mechanism|c&(inputs.OfLength|inputs.OfInside)), standing: Stated}
	case c.Has(inputs.OfLength), c.Has(inputs.OfPulley) && !l.SideFollows, c.Has(inputs.OfOutside) && !r.shaftAwaitsSize(q), !r.shaftSized(q), r.isSizeOfPart(q),
		q.Link == scan.TimesLink && r.IsProse() && q.FirstUnit == nil && !c.HasAny(inputs.OfRound|inputs.OfMotor):
		return target{class: NotShaft}
	}
	return r.shaftTarget(q)
}

// isShaftOfThing finds "the module shaft is 30" and "a 30 mm jackshaft", which are shafts whatever has them.
func (r *placer) isShaftOfThing(q *label.Figure) bool {
	at := r.Skip(q.Item-1, -1, vocabulary.Filler)
	before, after := r.At(at), r.At(q.Item+1)
	namedAfter := after.Concepts.Has(inputs.OfShaft) && !after.Is(vocabulary.Bore) && !r.At(q.Item+2).Concepts.Has(inputs.OfOtherLength)
	namedBefore := before.Concepts == inputs.OfShaft && !before.Is(vocabulary.Bore) && r.At(at-1).Concepts == inputs.OfOtherLength
	return namedAfter || namedBefore && !after.Concepts.Has(inputs.OfOtherLength)
}

// sizeMM is the first number of a length. A bare one is in inches where a shaft could not be in millimetres.
func sizeMM(q *label.Figure) float64 {
	if unit := q.UnitOfFirst(); unit != nil {
		return unit.ToBase(q.First.Value)
	}
	if q.First.Denominator > 0 {
		return units.Named("in").ToBase(q.First.Value)
	}
	return q.First.Value
}

func (r *placer) shaftSized(q *label.Figure) bool {
	size := sizeMM(q)
	if q.Unit == nil && q.First.Denominator == 0 && size != math.Trunc(size) && size < thickestMM/25.4 && r.Imperial {
		size *= 25.4
	}
	return size >= thinnestMM && size <= thickestMM
}

// isSizeOfPart finds the "65 mm" of "it was a 65 mm jaw coupling".
func (r *placer) isSizeOfPart(q *label.Figure) bool {
	return q.Scope.OnPart && q.Link != scan.ListLink && !q.Label.Concepts.HasAny(inputs.Sides|inputs.OfBoth) &&
		(r.isRatingOfPart(q) || q.Label.Concepts.Has(inputs.OfDiameter) && r.Said&vocabulary.Trouble != 0 && !q.Scope.Has(vocabulary.Wish))
}

// isSizeLimit finds "must fit in a 50 mm housing" and "max outer diameter 35 mm".
func (r *placer) isSizeLimit(q *label.Figure) bool {
	c := q.Label.Concepts
	for i := q.Label.From; i < q.Label.To; i++ {
		it := r.Items[i]
		if it.Concepts.Has(inputs.OfSpace) && (i < q.Item || !c.Has(inputs.OfShaft)) && !r.saysShaft(q) {
			return !c.HasAny(inputs.Directions | inputs.OfMisalignment)
		}
	}
	bounded := r.isBounded(q) || q.Scope.OnPart && q.Scope.Has(vocabulary.Wish)
	return bounded && !c.HasAny(inputs.OfShaft|inputs.Sides|inputs.OfHub) && (c.Has(inputs.OfOutside) || c.Has(inputs.OfLength) && q.Scope.OnPart)
}

// isBounded finds "max 50", "under 50" and "< 50".
func (r *placer) isBounded(q *label.Figure) bool {
	before := r.At(q.Item - 1)
	return q.Label.Highest || before.Is(vocabulary.Near) && r.At(q.Item-2).Labels() || strings.ContainsAny(r.Text[before.Start:r.Items[q.Item].Start], "<≤")
}

// isSpacerLength finds "spacer 3000 mm" and "a 3 m spacer". A few millimetres are a washer's.
func (r *placer) isSpacerLength(q *label.Figure) bool {
	const shortestMM = 40
	isSpacer := func(it scan.Item) bool { return it.Input != nil && it.Input.ID == inputs.Spacer }
	before := r.Skip(q.Item-1, -1, vocabulary.Filler)
	if r.At(before).Concepts == inputs.OfLength {
		before--
	}
	return (isSpacer(r.At(before)) || isSpacer(r.At(q.Item+1))) && sizeMM(q) >= shortestMM && !r.meant.AboutRing
}

// unlessInStory is Stated in a short request. In a story the figure may be of something else.
func (r *placer) unlessInStory() Standing {
	if r.IsProse() {
		return Spare
	}
	return Stated
}

// saysShaft tells "must fit a 24 mm shaft" from "must fit in a 50 mm bore".
func (r *placer) saysShaft(q *label.Figure) bool {
	return slices.ContainsFunc(r.Items[max(q.Label.From, q.Item-2):min(q.Label.To, q.Item+3)], func(it scan.Item) bool {
		return it.Concepts.Has(inputs.OfShaft) && !it.Is(vocabulary.Bore)
	})
}

func (r *placer) limitTarget(q *label.Figure) target {
	var c inputs.Concepts
	for _, it := range r.Items[q.Label.From:q.Label.To] {
		c |= it.Concepts
	}
	switch {
	case c.HasAny(inputs.OfDiameter|inputs.OfRound|inputs.OfOutside|inputs.OfShaft) || q.Link == scan.TimesLink:
		return stated(inputs.MaxOuter)
	case c.Has(inputs.OfLength):
		return stated(inputs.MaxLength)
	}
	// Which way the room is short is not said; package settle offers both.
	return target{input: inputs.Named(inputs.MaxOuter), standing: Spare}
}

// isSpacerDistance reports whether a length is called just "distance" in a request for a spacer.
// A bare "length" is left to be asked, as it may be the coupling's overall length.
func (r *placer) isSpacerDistance(q *label.Figure) bool {
	spaced := func(facts inputs.Facts) bool {
		return facts.Known(inputs.Spacer) || facts[inputs.Family].Choice == string(catalog.GTRSpacer)
	}
	at := r.Skip(q.Item-1, -1, vocabulary.Filler)
	return (spaced(r.meant.Facts) || spaced(r.Known)) && r.At(at).Is(vocabulary.Distance) && !r.At(at-1).IsWord() && !r.At(q.Item+1).IsWord()
}

// shaftAwaitsSize reports whether the sentence has named a shaft since its last value, as in "hollow shaft, 30 mm OD".
func (r *placer) shaftAwaitsSize(q *label.Figure) bool {
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach) && r.Items[i].Quantity == nil && r.Items[i].Kind != scan.StopItem; i-- {
		if r.Items[i].Concepts.Has(inputs.OfShaft) {
			return true
		}
	}
	return false
}
