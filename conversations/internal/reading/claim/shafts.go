package claim

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

func (r *placer) claimShafts(q *Figure, input *inputs.Input, sided bool, both func(first, second inputs.ID)) {
	c := q.Label.Concepts
	several := c.Has(inputs.OfSeveral)
	first := r.values(q, input, q.First, q.UnitOfFirst())
	pairOf := func(motor, load inputs.Value) inputs.Facts {
		return inputs.Facts{inputs.MotorShaft: motor, inputs.LoadShaft: load}
	}
	mm := func(size float64) inputs.Value { return inputs.Value{Number: size, Unit: "mm"} }
	asksBoth := several || r.Open == inputs.MotorShaft && !r.Field && !r.AboutRing
	// A shaft is at least half as long again as it is thick; two shafts are seldom so far apart.
	lengthwise := q.Link == scan.TimesLink && (!several && (c.HasAny(inputs.OfShaft|inputs.OfRound|inputs.Sides) || q.Second.Value > 2*q.First.Value))
	switch {
	case q.Link == scan.NoLink && q.Unit == nil && asksBoth && !c.Has(inputs.OfBoth) && q.First.Numerator >= 3 && q.First.Denominator >= 8:
		inch := inputs.Value{Number: q.First.Value, Unit: "in"}
		r.doubt(q, q, []inputs.Facts{pairOf(mm(q.First.Numerator), mm(q.First.Denominator)), pairOf(inch, inch)})
	case q.Link == scan.NoLink && q.Unit == nil && asksBoth && r.twoByComma(q):
		motor := math.Floor(q.First.Value)
		r.doubt(q, q, []inputs.Facts{pairOf(mm(motor), mm(math.Round(100*(q.First.Value-motor)))), pairOf(mm(q.First.Value), mm(q.First.Value))})
	case q.Link == scan.RatioLink:
	case q.Link == scan.NoLink || lengthwise:
		if lengthwise {
			r.ignoreFigure(q, false)
		}
		if c.Has(inputs.OfBoth) || several && !c.HasAny(inputs.Sides) && !r.anotherShaftFollows(q) && !r.followsShaft(q) {
			r.claim(q, inputs.Named(inputs.MotorShaft), first, true)
			input, sided = inputs.Named(inputs.LoadShaft), true
		}
		r.claim(q, input, first, sided)
	case q.Link == scan.RangeLink && c.Has(inputs.OfShaft) && !several && q.FirstUnit == nil && q.After.Is("-"),
		q.Link == scan.RangeLink && !several && q.Label.Subject == inputs.OfLoad && q.FirstUnit == nil:
		if q.Label.Subject == inputs.OfLoad {
			input = inputs.Named(inputs.LoadShaft)
		}
		second := r.values(q, input, q.Second, q.Unit)
		r.doubt(q, q, []inputs.Facts{pairOf(first[0], second[0]), {input.ID: first[0]}, {input.ID: second[0]}})
	case r.loadNamedFirst(q):
		both(inputs.LoadShaft, inputs.MotorShaft)
	default:
		both(inputs.MotorShaft, inputs.LoadShaft)
	}
}

// loadNamedFirst reports whether the words near a pair say "load and motor" or "load/motor", in that order.
func (r *placer) loadNamedFirst(q *Figure) bool {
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
func (r *placer) twoByComma(q *Figure) bool {
	key := q.Digits.Key
	return len(key) == 5 && key[2] == ',' && key[3] != '0'
}

func (r *placer) anotherShaftFollows(q *Figure) bool {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+label.Reach); i++ {
		if next := r.figureAt(i); next != nil {
			return next.Dimension() == units.Length && !next.Label.Concepts.HasAny(inputs.OfLength|inputs.Others|inputs.Directions) && next.Label.Input == nil
		}
	}
	return false
}
