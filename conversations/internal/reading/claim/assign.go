package claim

import (
	"maps"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

func (r *placer) assignAll() {
	var previous *Figure
	for _, q := range r.Figures {
		if !q.Used && !r.restates(previous, q) {
			r.assign(q)
		}
		previous = q
	}
}

// restates reports whether a quantity is the one before it in another unit, as in "7.5 kW (10 hp)".
func (r *placer) restates(previous, q *Figure) bool {
	if previous == nil || previous.Unit == nil || q.Dimension() != previous.Dimension() || q.Unit == previous.Unit || q.Item > previous.Item+4 {
		return false
	}
	opener := r.At(q.Item - 1)
	if !opener.Is(vocabulary.Separates) && !opener.Is(vocabulary.Filler) || opener.Is(vocabulary.To) || opener.Is(vocabulary.And) {
		return false
	}
	q.Used = previous.Used && units.Close(q.Unit.ToBase(q.First.Value), previous.Unit.ToBase(previous.First.Value), q.Dimension())
	return q.Used
}

func (r *placer) assign(q *Figure) {
	l := &q.Label
	if l.Negated || l.Foreign && q.Unit == nil || r.isNEMAFrame(q) || r.corrects(q) || r.readPeriod(q) {
		return
	}
	r.reinterpretUnit(q)
	if r.refusesClash(q) {
		return
	}
	// After "what is the peak torque?", a lone torque may as well be a new nominal one.
	if r.Open == inputs.Peak && !r.Field && len(r.Items) == 1 && q.Dimension() == units.Torque && q.Link == scan.NoLink && r.Known.Known(inputs.Torque) {
		torque := inputs.Named(inputs.Torque)
		if value := r.values(q, torque, q.First, q.Unit)[0]; torque.Accepts(value) && value.Base() > r.Known[inputs.Torque].Base() {
			r.doubt(q, q, []inputs.Facts{{inputs.Peak: value}, {inputs.Torque: value}})
			return
		}
	}
	input := r.answeredBy(q)
	if input == nil {
		input = r.rowFor(q)
	}
	if input == nil || !r.inContext(q, input) {
		return
	}
	// A word after a bare number is its unit, if a label says what kind of unit to expect.
	if q.Unit == nil && (q.Suffix || l.Strange && r.At(q.Item+1).Kind == scan.UnknownItem) {
		if l.Tight || r.Open == input.ID && len(r.Figures) == 1 && len(r.Items) <= 3 {
			r.refuse(UnknownUnit, input, q)
		}
		return
	}
	r.Labelled = r.Labelled || l.Concepts.HasAny(inputs.Nouns|inputs.OfPeak) || l.Input != nil
	r.claimFigures(q, input)
}

// answeredBy returns the open input, if the quantity is the message's one value and says nothing to the contrary.
func (r *placer) answeredBy(q *Figure) *inputs.Input {
	const mostStrangers = 2
	open, l := inputs.Named(r.Open), &q.Label
	if open == nil || open.Options != nil || len(r.Figures) > 1 || l.Input != nil || r.Strangers > mostStrangers {
		return nil
	}
	if q.Unit == nil {
		if l.Implies != units.Plain && !units.SameKind(l.Implies, open.Dimension) || l.Concepts.HasAny(inputs.Sides|inputs.TorqueKinds&^inputs.OfMost|inputs.Directions|inputs.OfHub|inputs.Others) ||
			r.At(q.Item-1).Kind == scan.UnknownItem {
			return nil
		}
		r.Bare = l.Implies == units.Plain && !q.Fit
		return open
	}
	plain := !l.Concepts.HasAny(^(inputs.Noun(open.Dimension) | inputs.OfDiameter | inputs.OfOutside | inputs.OfRound | inputs.OfMass | inputs.OfGD2))
	// "make it 12 Nm" is a new nominal torque, even while the peak is asked for.
	if open.Dimension == q.Dimension() && plain && (open.ID != inputs.Peak || r.Field || len(r.Items) == 1 && !r.Known.Known(inputs.Torque)) {
		return open
	}
	return nil
}

func (r *placer) rowFor(q *Figure) *inputs.Input {
	l := &q.Label
	dimension := q.Dimension()
	if q.Unit == nil {
		dimension = r.bareDimension(q)
	}
	switch next := r.At(q.Item + 1); {
	case dimension == units.Multiple && next.Kind == scan.PartItem && next.Part.Kind == catalog.RingPart:
		return inputs.Named(inputs.RingCount) // "2 × S205 024x035"
	case dimension == units.Frequency && len(r.Claims) > 0 && r.Claims[len(r.Claims)-1].Figure.Label.Concepts.Has(inputs.OfAlternating):
		return inputs.BestRow(dimension, inputs.OfAlternating) // "3 Nm alternating at 25 Hz"
	case l.Input != nil && !l.Concepts.HasAny(inputs.OfLength|inputs.Others):
		return l.Input
	case dimension == units.Length:
		return r.lengthRow(q)
	case dimension == units.Mass:
		return r.massRow(q)
	case l.Concepts.HasAny(inputs.Others & inputs.Bearing(dimension)),
		dimension == units.Force && l.Concepts.Has(inputs.OfRadial),
		dimension == units.Power && l.Concepts.Has(inputs.OfPeak) && len(r.Figures) > 1,
		dimension == units.Temperature && l.Concepts.Has(inputs.OfProcess) && !l.Concepts.Has(inputs.OfAmbient),
		dimension == units.Torque && l.Concepts.Has(inputs.OfLeast):
		return nil
	case dimension == units.Stiffness:
		return inputs.Named("stiffness")
	case dimension == units.Stress && r.AboutRing && q.Unit.Symbol != "psi":
		return inputs.Named(inputs.HubYield)
	case dimension == units.Force && r.AboutRing:
		return inputs.Named(inputs.AxialForce)
	}
	concepts := l.Concepts | inputs.Noun(dimension)
	// "max continuous torque" is nominal.
	if concepts.Has(inputs.OfNominal) && !concepts.Has(inputs.OfPeak) {
		concepts &^= inputs.OfMost
	}
	return inputs.BestRow(dimension, concepts)
}

// bareDimension says what a number with no unit is: by its label, or as the second of "inertia: motor 0.005, load 0.003".
func (r *placer) bareDimension(q *Figure) units.Dimension {
	l := &q.Label
	switch {
	case l.Implies != units.Plain:
		return l.Implies
	case l.Concepts.Has(inputs.OfStarts):
		return units.Rate
	case q.Fit, r.At(q.Item - 1).Concepts.HasAny(inputs.Mechanisms),
		l.Concepts.HasAny(inputs.OfInside|inputs.OfOutside) && r.mechanismBefore(q) != 0:
		return units.Length
	case !l.Strange && l.Concepts.HasAny(inputs.Sides) && l.Concepts.Has(inputs.OfEnd):
		return units.Length
	case q.First.Value < 0 && l.Concepts.Has(inputs.OfLeast):
		return units.Temperature
	case l.Strange || len(r.Claims) == 0:
		return units.Plain
	}
	last := r.Claims[len(r.Claims)-1]
	if q.Item > last.Figure.Item+label.Reach/2 {
		return units.Plain
	}
	before, after := r.At(q.Item-1), r.At(q.Item+1)
	switch dimension := last.Input.Dimension; {
	case r.followsShaft(q) && l.Concepts.HasAny(inputs.Sides) && (before.Labels() || after.Labels() || after.Is(vocabulary.Filler)):
		l.Concepts |= inputs.OfShaft
		return dimension
	case dimension == units.Inertia && before.Concepts.HasAny(inputs.Sides),
		dimension == units.Torque && l.Concepts.HasAny(inputs.OfMost|inputs.OfNominal|inputs.OfPeak):
		return dimension
	}
	return units.Plain
}

// inContext keeps a mass or a pitch from being an input where nothing speaks of a screw or a pulley.
func (r *placer) inContext(q *Figure, input *inputs.Input) bool {
	switch input.ID {
	case r.Open:
		return true
	case inputs.MovingMass:
		return r.Seen.HasAny(inputs.OfScrew|inputs.OfPulley) || q.Label.Concepts.Has(inputs.OfMoving|inputs.OfMass) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.PulleyDiameter) || r.claimed(inputs.Lead)
	case inputs.Lead:
		return r.Seen.HasAny(inputs.OfScrew|inputs.OfMoving) || r.Known.Known(inputs.Lead) || r.Known.Known(inputs.ScrewDiameter) || r.Open == inputs.LoadInertia ||
			q.Unit != nil && !r.Seen.Has(inputs.OfPulley) && !r.Dialect.DecimalComma
	case inputs.ScrewDiameter:
		// The screw of a compressor or a conveyor has no lead and moves no table.
		return r.Known.Known(inputs.Lead) || r.Open == inputs.LoadInertia || q.Link == scan.TimesLink || r.mentionsLeadOrMass()
	case inputs.HubYield:
		return q.Unit != nil || r.AboutRing // "RE 40" is a motor too
	case inputs.RingCount:
		return r.AboutRing || r.Strangers == 0
	}
	return true
}

func (r *placer) claimed(id inputs.ID) bool {
	const reach = 8
	for _, c := range r.Claims[max(0, len(r.Claims)-reach):] {
		if c.Input.ID == id {
			return true
		}
	}
	return false
}

func (r *placer) quoteQuantities(first, last *Figure) string {
	return r.Quote(r.Items[first.Item].Start, r.Items[last.Item].End)
}

func (r *placer) refuse(kind ProblemKind, input *inputs.Input, q *Figure) {
	end := r.Items[q.Item].End
	if next := r.At(q.Item + 1); kind == UnknownUnit && q.Unit == nil && !q.Suffix && next.Kind == scan.UnknownItem {
		end = next.End
	}
	q.Used = true
	r.Problems = append(r.Problems, Problem{kind, input.ID, r.Quote(r.Items[q.Item].Start, end)})
}

// doubt files a question, leaving out the readings that are out of range. With none left it refuses the value.
func (r *placer) doubt(first, last *Figure, readings []inputs.Facts) {
	var refusedBy *inputs.Input
	readings = slices.DeleteFunc(readings, func(facts inputs.Facts) bool {
		for _, id := range slices.Sorted(maps.Keys(facts)) {
			if input := inputs.Named(id); !input.Accepts(facts[id]) {
				refusedBy = input
				return true
			}
		}
		return false
	})
	if len(readings) == 0 {
		r.refuse(OutOfRange, refusedBy, first)
		return
	}
	first.Used, last.Used = true, true
	text := r.quoteQuantities(first, first)
	if last != first {
		text += " / " + r.quoteQuantities(last, last)
	}
	r.Doubts = append(r.Doubts, inputs.Doubt{Text: text, Readings: readings})
}

func (r *placer) mentionsLeadOrMass() bool {
	return slices.ContainsFunc(r.Items, func(it scan.Item) bool {
		return it.Input != nil && it.Input.ID == inputs.Lead || it.Quantity != nil && it.Quantity.Dimension() == units.Mass
	})
}
