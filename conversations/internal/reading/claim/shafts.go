package claim

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// shaftTarget weighs a length as a shaft, and finds whose it is.
func (r *placer) shaftTarget(q *label.Figure) target {
	l := &q.Label
	t := target{input: inputs.Named(inputs.MotorShaft), standing: Guessed, owner: r.ownerOf(q)}
	if t.owner.Has(inputs.OfLoad) {
		t.input = inputs.Named(inputs.LoadShaft)
	}
	switch c := l.Concepts; {
	case c.Has(inputs.OfShaft) && r.namesShaft(q), q.Fit, c.HasAny(inputs.Ends|inputs.OfEnd) && (t.owner != 0 || !l.Vague), c.Has(inputs.OfBoth) && !l.Vague,
		c.Has(inputs.OfRound) && (t.owner != 0 || !l.Strange):
		t.standing = Stated
	case t.owner == 0 && (l.Vague || l.Strange):
		t.standing = Spare
	}
	// Beside a gearbox there are four shafts. The first in a sentence about one machine is that machine's.
	if last := r.lastShaft(q); t.owner == 0 && r.geared() && q.Scope.Parties == q.Scope.Subject && !l.Strange && (last == nil || last.Figure.Scope.Sentence != q.Scope.Sentence) {
		t.owner = q.Scope.Subject
	}
	return t
}

// namesShaft reports whether a length's word for a shaft is its own, and not that of "a 1 inch shaft and a 2 inch pump".
func (r *placer) namesShaft(q *label.Figure) bool {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+5) && r.Items[i].IsWord(); i++ {
		if r.Items[i].Concepts.Has(inputs.OfShaft) {
			return true
		}
	}
	for i := q.Item - 1; i >= q.Label.From; i-- {
		switch it := r.Items[i]; {
		case it.Concepts.Has(inputs.OfShaft):
			return true
		case it.Is(vocabulary.And), it.Is(vocabulary.Weather):
			return false
		}
	}
	return true
}

// ownerOf returns the machine that a length's own words give it to: "pump is 35", "28 on the motor", "a 25 mm roller shaft".
func (r *placer) ownerOf(q *label.Figure) inputs.Concepts {
	const whose = inputs.Sides | inputs.Ends
	l := &q.Label
	if l.Concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.OfRound) || q.Fit {
		return l.Concepts & whose
	}
	if l.SideFollows {
		return l.Concepts & whose
	}
	before, after := r.At(r.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.Chats|vocabulary.Its|vocabulary.At)), r.At(r.Skip(q.Item+1, 1, vocabulary.Filler|vocabulary.At))
	if (before.Concepts|after.Concepts)&l.Concepts&whose != 0 {
		return l.Concepts & whose
	}
	return 0
}

// mayBeShaft reports whether a bare number stands with a machine as a shaft's size does. "Pump 3 failed" is a name.
func (r *placer) mayBeShaft(q *label.Figure) bool {
	const thinnestBareMM = 5
	l := &q.Label
	whole := q.First.Value == math.Trunc(q.First.Value)
	if !r.shaftSized(q) || q.Suffix || q.Link == scan.RatioLink || q.Link == scan.RangeLink && q.After.Is("-") || whole && q.First.Value < thinnestBareMM || r.At(q.Item+1).Kind == scan.UnknownItem && r.lastShaft(q) == nil {
		return false
	}
	named := l.Concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.Ends|inputs.OfBoth) && !l.Concepts.HasAny(inputs.Nouns&^inputs.OfShaft)
	return named || r.ownerOf(q) != 0 || r.lastShaft(q) != nil && r.lastShaft(q).Figure.Scope.Sentence == q.Scope.Sentence && alike(sizeMM(q), r.lastShaft(q).Value().Base())
}

// lastShaft returns the claim just before a figure, if that is of a shaft; else nil.
func (r *placer) lastShaft(q *label.Figure) *Claim {
	if last := r.lastClaim(q); last != nil && last.Input.IsShaft() {
		return last
	}
	return nil
}

// pairShafts trusts a guess that stands beside a shaft of like size, as in "motor shaft 38, pump is 35" and "motor 42, pump 32".
func (r *placer) pairShafts() {
	var previous *Claim
	for i := range r.Claims {
		c := &r.Claims[i]
		if !c.Input.IsShaft() || c.Standing == Spare {
			continue
		}
		if previous != nil && arePair(previous, c) {
			previous.Standing, c.Standing = Stated, Stated
		}
		previous = c
	}
}

func arePair(a, b *Claim) bool {
	apart := b.Figure.Scope.Sentence - a.Figure.Scope.Sentence
	trusted := func(c, other *Claim) bool {
		return c.Standing == Stated || c.Owner != 0 && c.Owner != other.Owner || apart == 0 && other.Standing == Stated && !c.Figure.Label.Wordy
	}
	return apart <= 2 && alike(a.Value().Base(), b.Value().Base()) && trusted(a, b) && trusted(b, a)
}

func (r *placer) claimShafts(q *label.Figure, t target) {
	c := q.Label.Concepts
	several := c.Has(inputs.OfSeveral)
	first := r.values(q, t.input, q.First, q.UnitOfFirst())
	pairOf := func(motor, load inputs.Value) inputs.Facts {
		return inputs.Facts{inputs.MotorShaft: motor, inputs.LoadShaft: load}
	}
	mm := func(size float64) inputs.Value { return inputs.Value{Number: size, Unit: "mm"} }
	asksBoth := several || r.Open == inputs.MotorShaft && !r.Field && !r.meant.AboutRing
	onLoad := q.Scope.Parties.Has(inputs.OfLoad) && q.Scope.Subject.Has(inputs.OfLoad)
	// A shaft is at least half as long again as it is thick; two shafts are seldom so far apart.
	lengthwise := q.Link == scan.TimesLink && !several && (c.HasAny(inputs.OfShaft|inputs.OfRound|inputs.Sides|inputs.Ends) || q.Second.Value > 2*q.First.Value)
	switch {
	case q.Link == scan.NoLink && q.Unit == nil && asksBoth && !c.Has(inputs.OfBoth) && q.First.Numerator >= 3 && q.First.Denominator >= 8 && !r.IsProse():
		inch := inputs.Value{Number: q.First.Value, Unit: "in"}
		r.doubt(q, []inputs.Facts{pairOf(mm(q.First.Numerator), mm(q.First.Denominator)), pairOf(inch, inch)})
	case q.Link == scan.NoLink && q.Unit == nil && asksBoth && r.twoByComma(q):
		motor := math.Floor(q.First.Value)
		r.doubt(q, []inputs.Facts{pairOf(mm(motor), mm(math.Round(100*(q.First.Value-motor)))), pairOf(mm(q.First.Value), mm(q.First.Value))})
	case q.Link == scan.RatioLink:
	case q.Link == scan.NoLink || lengthwise:
		if lengthwise {
			r.Leftovers = append(r.Leftovers, Leftover{q.After.Start, r.Items[q.Item].End, q.Item, NotShaft})
		}
		if !r.meant.AboutRing && (c.Has(inputs.OfBoth) || several && t.owner == 0 && !r.anotherShaftFollows(q) && r.lastShaft(q) == nil) {
			t.owner = inputs.OfBoth
		}
		r.claim(q, t, first)
	case q.Link == scan.RangeLink && c.Has(inputs.OfShaft) && !several && q.FirstUnit == nil && q.After.Is("-"),
		q.Link == scan.RangeLink && !several && onLoad && q.FirstUnit == nil:
		if onLoad {
			t = t.as(inputs.LoadShaft)
		}
		second := r.values(q, t.input, q.Second, q.Unit)
		r.doubt(q, []inputs.Facts{pairOf(first[0], second[0]), {t.input.ID: first[0]}, {t.input.ID: second[0]}})
	default:
		r.claimTwoShafts(q, t)
	}
}

// claimTwoShafts takes "24/20" or "14 mm to 16 mm" as the two ends of the coupling, the driving one first.
func (r *placer) claimTwoShafts(q *label.Figure, t target) {
	driving, driven := r.values(q, t.input, q.First, q.UnitOfFirst()), r.values(q, t.input, q.Second, q.Unit)
	// Two units, each with its own number, are not how a range or a size is written.
	if t.standing == Guessed && q.FirstUnit != nil && q.Link != scan.TimesLink && !q.Label.Vague && alike(driving[0].Base(), driven[0].Base()) {
		t.standing = Stated
	}
	if r.loadNamedFirst(q) {
		driving, driven = driven, driving
	}
	r.claim(q, target{inputs.Named(inputs.MotorShaft), t.standing, inputs.OfBoth | inputs.OfMotor, t.class}, driving)
	r.claim(q, target{inputs.Named(inputs.LoadShaft), t.standing, inputs.OfBoth | inputs.OfLoad, t.class}, driven)
}

// loadNamedFirst reports whether the words near a pair say "load and motor" or "load/motor", in that order.
func (r *placer) loadNamedFirst(q *label.Figure) bool {
	for i := max(0, q.Item-label.Reach); i < min(len(r.Items), q.Item+label.Reach); i++ {
		if !r.Items[i].Concepts.Has(inputs.OfLoad) {
			continue
		}
		next := i + 1
		if link := r.At(next); link.Is(vocabulary.And) || link.Is(vocabulary.To) || link.IsSeparator() {
			next = r.Skip(next+1, 1, vocabulary.Filler|vocabulary.Size)
		} else if r.Text[r.Items[i].End:max(r.Items[i].End, link.Start)] != "/" {
			continue
		}
		if r.At(next).Concepts.Has(inputs.OfMotor) {
			return true
		}
	}
	return false
}

// twoByComma reports whether "24,20" could be two shafts.
func (r *placer) twoByComma(q *label.Figure) bool {
	key := q.Digits.Key
	return len(key) == 5 && key[2] == ',' && key[3] != '0'
}

func (r *placer) anotherShaftFollows(q *label.Figure) bool {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+label.Reach); i++ {
		if next := r.figureAt(i); next != nil {
			return (next.Dimension() == units.Length || next.Unit == nil && next.Label.Concepts.HasAny(inputs.Sides)) && !next.Label.Concepts.HasAny(inputs.OfLength|inputs.Others|inputs.Directions) && next.Label.Input == nil
		}
	}
	return false
}
