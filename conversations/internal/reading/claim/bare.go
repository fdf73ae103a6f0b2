package claim

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// bareDimension says what a number with no unit is: by its label, or as the second of "inertia: motor 0.005, load 0.003".
func (r *placer) bareDimension(q *label.Figure) units.Dimension {
	l, last, before := &q.Label, r.lastClaim(q), r.At(q.Item-1)
	switch {
	case r.NumbersPlace(&q.Quantity):
		return units.Plain
	case last != nil && r.isSpeedOf(last, q):
		return units.Speed
	case r.isPeakRatio(q):
		return units.Multiple
	case r.IsProse() && l.Implies == units.Torque && !l.Concepts.Has(inputs.OfTorque) && (last == nil || last.Input.Dimension != units.Torque),
		r.IsProse() && l.Implies == units.Length && l.Concepts.Has(inputs.OfShaft) && !r.namesShaft(q):
		return units.Plain
	case l.Implies != units.Plain:
		return l.Implies
	case l.Concepts.Has(inputs.OfStarts), r.countsCycles(q):
		return units.Rate
	case q.Fit, r.isTwoBores(q), before.Concepts.HasAny(inputs.Mechanisms), l.Concepts.HasAny(inputs.OfInside|inputs.OfOutside) && r.mechanismBefore(q) != 0:
		return units.Length
	case q.First.Value < 0 && l.Concepts.Has(inputs.OfLeast):
		return units.Temperature
	case last != nil && !l.Strange && last.Input.Dimension == units.Inertia && before.Concepts.HasAny(inputs.Sides):
		return units.Inertia
	case last != nil && !l.Strange && last.Input.Dimension == units.Torque && l.Concepts.HasAny(inputs.OfMost|inputs.OfNominal|inputs.OfPeak) &&
		(q.Scope.Sentence <= last.Figure.Scope.Sentence+1 || !r.IsProse()):
		return units.Torque
	case q.Scope.Corrects && l.Concepts.HasAny(inputs.OfNominal|inputs.OfPeak) && !l.Concepts.HasAny(inputs.Nouns) && r.claimed(inputs.Torque):
		return units.Torque
	case r.mayBeOtherSpeed(q), r.isPlateSpeed(q):
		return units.Speed
	case r.mayBeAir(q):
		return units.Temperature
	case r.mayBeShaft(q):
		return units.Length
	}
	return units.Plain
}

// isPeakRatio finds a nameplate's "starting torque / rated torque: 2.4".
func (r *placer) isPeakRatio(q *label.Figure) bool {
	const least, most = 1.2, 4.5
	if !r.IsProse() || q.First.Value < least || q.First.Value > most || !r.claimed(inputs.Power) {
		return false
	}
	var line inputs.Concepts
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach) && r.Items[i].IsWord(); i-- {
		line |= r.Items[i].Concepts
	}
	return line.Has(inputs.OfPeak | inputs.OfTorque | inputs.OfNominal)
}

// mayBeOtherSpeed finds the 3450 of "1725 rpm, but it will see 3450 flat out", and the 2930 of "the invoice says 2930".
func (r *placer) mayBeOtherSpeed(q *label.Figure) bool {
	cued := q.Label.Highest || q.Scope.Has(vocabulary.Duty) || isMainsSpeed(q) && r.IsProse() && r.At(q.Item-1).IsWord() && !q.Label.Foreign
	rivals := func(c Claim) bool { return c.Input.ID == inputs.Speed && alike(c.Value().Base(), q.First.Value) }
	return cued && q.Link == scan.NoLink && !r.isCount(q) && q.First.Value >= synchronousRPM[0] && slices.ContainsFunc(r.recentClaims(label.Reach), rivals)
}

// isPlateSpeed finds the 980 of "six pole, 980 on the plate", where a power has no other speed to go with.
func (r *placer) isPlateSpeed(q *label.Figure) bool {
	return !r.hasSpeed && r.IsProse() && isMainsSpeed(q) && q.Link == scan.NoLink && !q.Label.Vague && q.Label.Roles&vocabulary.Rated != 0 && r.claimed(inputs.Power)
}

// synchronousRPM are the speeds of motors with two to eight poles, at 50 and 60 Hz.
var synchronousRPM = []float64{750, 900, 1000, 1200, 1500, 1800, 3000, 3600}

func isMainsSpeed(q *label.Figure) bool {
	const slip = 0.92
	return slices.ContainsFunc(synchronousRPM, func(rpm float64) bool { return q.First.Value <= rpm && q.First.Value >= slip*rpm })
}

// isSpeedOf finds the speed in "40 hp at 1775": just after a power, and as fast as motors on the mains turn.
func (r *placer) isSpeedOf(power *Claim, q *label.Figure) bool {
	follows := power.Input.ID == inputs.Power || power.Input.ID == inputs.Torque && r.At(q.Item-1).Is(vocabulary.At)
	unnamed := q.Link == scan.NoLink && q.Label.Implies == units.Plain && !r.isCount(q)
	return follows && unnamed && isMainsSpeed(q) && q.Scope.Sentence == power.Figure.Scope.Sentence
}

// isTwoBores finds "an 8x10 coupler". Larger pairs, as "19x25", are as often its outside diameter and its length.
func (r *placer) isTwoBores(q *label.Figure) bool {
	const smallestOutsideMM = 16
	named := r.At(q.Item-1).Is(vocabulary.Coupling) || r.At(q.Item+1).Is(vocabulary.Coupling)
	return named && q.Link == scan.TimesLink && q.First.Value >= thinnestMM && q.First.Value < smallestOutsideMM && alike(q.First.Value, q.Second.Value)
}

// countsCycles finds the 15 of "15 batches an hour, each one a start".
func (r *placer) countsCycles(q *label.Figure) bool {
	return r.IsProse() && r.At(q.Item+1).IsWord() && r.Says(q.Item+2, q.Item+4, vocabulary.Hour) && !r.claimed(inputs.Starts) && r.Names(q.Item+3, q.Item+label.Reach, inputs.OfStarts)
}
