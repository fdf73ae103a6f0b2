package claim

import (
	"math"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// restates reports whether a figure is the one before it in another unit, as in "7.5 kW (10 hp)".
func (r *placer) restates(previous, q *label.Figure) bool {
	if previous == nil || previous.Unit == nil || q.Unit == nil || q.Dimension() != previous.Dimension() || q.Unit == previous.Unit || q.Item > previous.Item+4 {
		return false
	}
	opener := r.At(q.Item - 1)
	if opener.Quantity == nil && !opener.Is(vocabulary.Connector|vocabulary.Filler) || !r.done[previous.Item] {
		return false
	}
	a, b := q.Unit.ToBase(q.First.Value), previous.Unit.ToBase(previous.First.Value)
	// In brackets, "3/4 inch (19 mm)" is rounded more than two shafts could differ.
	const rounding = 0.025
	r.done[q.Item] = units.Close(a, b, q.Dimension()) || r.Typed(q.Item-1) == "(" && math.Abs(a-b) <= rounding*max(a, b)
	return r.done[q.Item]
}

// assign files a figure's claim, or else returns what the figure is.
func (r *placer) assign(q *label.Figure) Class {
	l := &q.Label
	switch {
	case q.Scope.Header, l.Foreign && r.isNamedByLabel(q) && !(q.Link == scan.RatioLink && r.geared() && q.Second.Value == 1), r.isNEMAFrame(q):
		return Unrelated
	case r.IsProse() && r.isDismissed(q):
		return Withdrawn
	case l.Negated:
		r.Denied = append(r.Denied, q)
		return Withdrawn
	case r.corrects(q), r.readPeriod(q), r.readRatio(q):
		return Unrelated
	}
	r.reinterpretUnit(q)
	if r.refusesClash(q) || r.mayBePeak(q) {
		return Unrelated
	}
	t := r.answeredBy(q)
	if t.input == nil {
		t = r.targetOf(q)
	}
	if t.input == nil || !r.inContext(q, t.input) {
		return t.class
	}
	// A word after a bare number is its unit, if a label says what kind of unit to expect.
	if q.Unit == nil && !q.Fit && (q.Suffix || l.Strange && r.At(q.Item+1).Kind == scan.UnknownItem && (!r.IsProse() || !t.input.IsShaft())) {
		if l.Tight || r.Open == t.input.ID && r.Quantities == 1 && len(r.Items) <= 3 {
			r.refuse(UnknownUnit, t.input, q)
		}
		return Unrelated
	}
	r.Labelled = r.Labelled || l.Concepts.HasAny(inputs.Nouns|inputs.OfPeak) || l.Input != nil
	r.claimFigures(q, r.weighed(q, t))
	return t.class
}

// isNamedByLabel reports whether a label such as "class" or "current" outweighs what looks like a unit after its number.
func (r *placer) isNamedByLabel(q *label.Figure) bool {
	d := q.Dimension()
	return q.Unit == nil || d == units.Multiple && !r.meant.AboutRing || strings.HasSuffix(r.Typed(q.Item), ")") || d == units.Length && !q.Label.Concepts.Has(inputs.OfShaft)
}

// target is the input that a figure is for, and how surely. With no input, class says what the figure is.
type target struct {
	input    *inputs.Input
	standing Standing
	owner    inputs.Concepts
	class    Class
}

func stated(id inputs.ID) target { return target{input: inputs.Named(id), standing: Stated} }

// as returns the same target for another input.
func (t target) as(id inputs.ID) target {
	t.input = inputs.Named(id)
	switch id {
	case inputs.MotorShaft, inputs.MotorInertia:
		t.owner = inputs.OfMotor
	case inputs.LoadShaft, inputs.LoadInertia:
		t.owner = inputs.OfLoad
	}
	return t
}

// narrowestGapMM is less than any coupling leaves between its shafts: a narrower gap in a story is a roller's or a blade's.
const narrowestGapMM = 5

func (r *placer) targetOf(q *label.Figure) target {
	l := &q.Label
	dimension := q.Dimension()
	if q.Unit == nil {
		dimension = r.bareDimension(q)
	}
	switch next, last := r.At(q.Item+1), r.lastClaim(q); {
	case dimension == units.Multiple && next.Kind == scan.PartItem && next.Part.Kind == catalog.RingPart:
		return stated(inputs.RingCount) // "2 × S205 024x035"
	case dimension == units.Frequency && last != nil && last.Figure.Label.Concepts.Has(inputs.OfAlternating):
		return r.row(q, dimension, inputs.OfAlternating) // "3 Nm alternating at 25 Hz"
	case l.Input != nil && l.Input.ID == inputs.Distance && r.IsProse() && q.Unit != nil && sizeMM(q) < narrowestGapMM:
		return target{class: NotShaft}
	case l.Input != nil && !l.Concepts.HasAny(inputs.OfLength|inputs.Others):
		return stated(l.Input.ID).as(l.Input.ID)
	case dimension == units.Length:
		return r.lengthTarget(q)
	case dimension == units.Mass:
		return target{input: r.massRow(q), standing: Stated}
	case dimension == units.Temperature:
		return r.temperatureTarget(q)
	case dimension == units.Plain, dimension == units.Foreign:
		return target{}
	case dimension == units.Power && slices.ContainsFunc(r.Items[l.From:l.To], func(it scan.Item) bool { return it.Concepts.Has(inputs.OfPower | inputs.OfOtherPower) }):
		return target{input: inputs.Named(inputs.Power), standing: Stated, class: NotDuty}
	case dimension == units.Torque && l.Concepts.Has(inputs.OfPeak|inputs.OfOtherTorque):
		return target{input: inputs.Named(inputs.Peak), standing: Spare}
	case l.Concepts.HasAny(inputs.Others & inputs.Bearing(dimension)), r.isOthersTorque(q, dimension),
		dimension == units.Force && l.Concepts.Has(inputs.OfRadial),
		dimension == units.Power && l.Concepts.Has(inputs.OfPeak) && r.Quantities > 1,
		dimension == units.Inertia && l.Concepts&inputs.Sides == inputs.OfGearbox,
		dimension == units.Torque && l.Concepts.Has(inputs.OfLeast):
		return target{class: NotDuty}
	case dimension == units.Rate && r.countsStarts(q) && r.IsProse():
		return stated(inputs.Starts)
	case dimension == units.Rate && r.countsStarts(q):
		return r.row(q, dimension, inputs.OfStarts)
	case dimension == units.Rate:
		return target{}
	case dimension == units.Multiple && q.Unit == nil:
		return stated(inputs.PeakRatio)
	case dimension == units.Multiple && r.IsProse() && (r.clauseHas(q, inputs.OfPeak) || (r.clauseHas(q, inputs.OfTorque) || r.isTimesThat(q)) && q.Unit.ToBase(q.First.Value) > 1) &&
		!r.clauseHas(q, inputs.OfSpeed|inputs.OfPower):
		return r.row(q, dimension, inputs.OfPeak)
	case dimension == units.Stiffness:
		return target{input: inputs.Named("stiffness"), standing: standingOf(q)}
	case dimension == units.Stress && r.meant.AboutRing && q.Unit.Symbol != "psi":
		return target{input: inputs.Named(inputs.HubYield), standing: standingOf(q)}
	case dimension == units.Force && r.meant.AboutRing:
		return r.row(q, dimension, inputs.OfForce)
	}
	concepts := l.Concepts | inputs.Noun(dimension)
	if dimension == units.Torque && (r.lastsSeconds(q) || r.isPeakBySentence(q)) {
		l.Concepts = l.Concepts&^inputs.OfNominal | inputs.OfPeak
		concepts = l.Concepts | inputs.OfTorque
	}
	// "max continuous torque" is nominal.
	if concepts.Has(inputs.OfNominal) && !concepts.Has(inputs.OfPeak) {
		concepts &^= inputs.OfMost
	}
	return r.row(q, dimension, concepts)
}

func (r *placer) row(q *label.Figure, dimension units.Dimension, concepts inputs.Concepts) target {
	return target{input: inputs.BestRow(dimension, concepts), standing: standingOf(q), owner: q.Label.Concepts & (inputs.Sides | inputs.Ends)}
}

func standingOf(q *label.Figure) Standing {
	if q.Label.Vague {
		return Vague
	}
	return Stated
}

// isOthersTorque finds "the bolts were done up to 180 Nm", where the telling word is not beside the figure.
func (r *placer) isOthersTorque(q *label.Figure, dimension units.Dimension) bool {
	if dimension != units.Torque && dimension != units.Power || q.Label.Concepts.HasAny(inputs.OfNominal|inputs.OfPeak|inputs.OfStandstill) || r.hasSpeedBeside(q) {
		return false
	}
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach) && (r.Items[i].IsWord() || r.Items[i].Quantity != nil && r.Items[i].Quantity.Dimension() != dimension); i-- {
		if it := r.Items[i]; it.Concepts.HasAny(inputs.Others & inputs.Bearing(dimension)) {
			return true
		} else if it.Concepts.HasAny(inputs.Sides|inputs.Nouns) || it.Is(vocabulary.Duty|vocabulary.Wish|vocabulary.And|vocabulary.Coupling) {
			break
		}
	}
	return false
}

// countsStarts reports whether a rate is one of starts. In a story, "it starts 2 or 3 times a day" gives none.
func (r *placer) countsStarts(q *label.Figure) bool {
	if q.Unit != nil {
		counted := r.Dialect.Word(q.After.Key).Is(vocabulary.Times) || r.Dialect.Word(q.Digits.Key).Is(vocabulary.Times) || q.After.Is("-")
		return q.Label.Concepts.Has(inputs.OfStarts) || counted || r.IsProse() && r.sentenceHas(q, inputs.OfStarts)
	}
	return !r.IsProse() || r.Dialect.Word(atom.Key(r.lastWord(q))).Is(vocabulary.Hour) ||
		q.Label.Roles&vocabulary.Hour != 0 || r.Typed(q.Item-2) == "?" && r.At(q.Item-3).Is(vocabulary.Hour) || q.Starts && r.sentenceSays(q, vocabulary.Hour) && !r.sentenceSays(q, vocabulary.OtherPeriod)
}

func (r *placer) lastWord(q *label.Figure) string {
	typed := r.Typed(q.Item)
	return typed[strings.LastIndexAny(typed, " /'")+1:]
}

// inContext keeps a mass or a pitch from being an input where nothing speaks of a screw or a pulley.
func (r *placer) inContext(q *label.Figure, input *inputs.Input) bool {
	switch input.ID {
	case r.Open:
		return true
	case inputs.MovingMass:
		return r.Seen.HasAny(inputs.OfScrew|inputs.OfPulley) || q.Label.Concepts.Has(inputs.OfMoving|inputs.OfMass) ||
			r.Known.Known(inputs.Lead) || r.Known.Known(inputs.PulleyDiameter) || r.claimed(inputs.Lead)
	case inputs.Lead:
		return r.Seen.HasAny(inputs.OfScrew|inputs.OfMoving) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.ScrewDiameter) || r.Open == inputs.LoadInertia ||
			q.Unit != nil && !r.Seen.Has(inputs.OfPulley) && !r.Dialect.DecimalComma
	case inputs.HubYield:
		return q.Unit != nil || r.meant.AboutRing // "RE 40" is a motor too
	case inputs.RingCount:
		return r.meant.AboutRing && !r.IsProse() || r.meant.Strangers == 0 || q.Scope.Has(vocabulary.Wish) && q.First.Value == 1
	}
	return true
}

func (r *placer) claimed(id inputs.ID) bool {
	const reach = 8
	return slices.ContainsFunc(r.recentClaims(reach), func(c Claim) bool { return c.Input.ID == id })
}
