package claim

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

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
	case q.Link == scan.RangeLink && q.FirstUnit == nil && r.At(q.Item-1).Is(vocabulary.From) && q.Scope.Has(vocabulary.Old|vocabulary.Change|vocabulary.Was):
		// "bored out from 24 to 28"
		r.Leftovers = append(r.Leftovers, Leftover{r.Items[q.Item].Start, q.Digits.End, q.Item, Outdated})
		t.class = ""
		r.claim(q, t, r.values(q, t.input, q.Second, q.Unit))
	case q.Link == scan.NoLink || lengthwise:
		if lengthwise {
			r.Leftovers = append(r.Leftovers, Leftover{q.After.Start, r.Items[q.Item].End, q.Item, NotShaft})
		}
		switch {
		case r.meant.AboutRing:
		case c.Has(inputs.OfBoth) && !r.At(q.Item-1).Concepts.HasAny(inputs.Sides) && !q.Label.SideFollows:
			t.owner = inputs.OfBoth
		case several && q.Scope.Parties.Has(inputs.OfMotor) && !r.At(q.Item-1).Concepts.HasAny(inputs.Sides) && !q.Label.SideFollows && r.sentenceHas(q, inputs.OfBoth) && r.isFirstShaft(q):
			t.owner = inputs.OfBoth // "both the motor and the fan have 5/8 shafts"
		case several && t.owner == 0:
			t.owner = inputs.OfSeveral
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
