package reading

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

func (r *reader) claimShafts(q *quantity, input *inputs.Input, sided bool, both func(first, second inputs.ID)) {
	c := q.label.concepts
	several := c.Has(inputs.OfSeveral)
	first := r.values(q, input, q.first, q.unitOfFirst())
	pairOf := func(motor, load inputs.Value) inputs.Facts {
		return inputs.Facts{inputs.MotorShaft: motor, inputs.LoadShaft: load}
	}
	mm := func(size float64) inputs.Value { return inputs.Value{Number: size, Unit: "mm"} }
	asksBoth := several || r.Open == inputs.MotorShaft && !r.Field && !r.aboutRing()
	// A shaft is at least half as long again as it is thick; two shafts are seldom so far apart.
	lengthwise := q.link == timesLink && (!several && (c.HasAny(inputs.OfShaft|inputs.OfRound|inputs.Sides) || q.second.value > 2*q.first.value))
	switch {
	case q.link == noLink && q.unit == nil && asksBoth && !c.Has(inputs.OfBoth) && q.first.numerator >= 3 && q.first.denominator >= 8:
		inch := inputs.Value{Number: q.first.value, Unit: "in"}
		r.doubt(q, q, []inputs.Facts{pairOf(mm(q.first.numerator), mm(q.first.denominator)), pairOf(inch, inch)})
	case q.link == noLink && q.unit == nil && asksBoth && r.twoByComma(q):
		motor := math.Floor(q.first.value)
		r.doubt(q, q, []inputs.Facts{pairOf(mm(motor), mm(math.Round(100*(q.first.value-motor)))), pairOf(mm(q.first.value), mm(q.first.value))})
	case q.link == ratioLink:
	case q.link == noLink || lengthwise:
		if lengthwise {
			r.ignoreFigure(q, false)
		}
		if c.Has(inputs.OfBoth) || several && !c.HasAny(inputs.Sides) && !r.anotherShaftFollows(q) && !r.followsShaft(q) {
			r.claim(q, inputs.Named(inputs.MotorShaft), first, true)
			input, sided = inputs.Named(inputs.LoadShaft), true
		}
		r.claim(q, input, first, sided)
	case q.link == rangeLink && c.Has(inputs.OfShaft) && !several && q.firstUnit == nil && r.atoms[q.first.end].is("-"),
		q.link == rangeLink && !several && q.label.subject == inputs.OfLoad && q.firstUnit == nil:
		if q.label.subject == inputs.OfLoad {
			input = inputs.Named(inputs.LoadShaft)
		}
		second := r.values(q, input, q.second, q.unit)
		r.doubt(q, q, []inputs.Facts{pairOf(first[0], second[0]), {input.ID: first[0]}, {input.ID: second[0]}})
	case r.loadNamedFirst(q):
		both(inputs.LoadShaft, inputs.MotorShaft)
	default:
		both(inputs.MotorShaft, inputs.LoadShaft)
	}
}

// loadNamedFirst reports whether the words near a pair say "load and motor" or "load/motor", in that order.
func (r *reader) loadNamedFirst(q *quantity) bool {
	for i := max(0, q.item-labelReach); i < min(len(r.items), q.item+labelReach); i++ {
		if !r.items[i].concepts.Has(inputs.OfLoad) {
			continue
		}
		next := i + 1
		if link := r.itemAt(next); link.role == andWord || link.role == toWord || link.entry == separatorEntry {
			next = r.skipFillers(next + 1)
		} else if r.text[r.items[i].end:max(r.items[i].end, link.start)] != "/" {
			continue
		}
		if r.itemAt(next).concepts.Has(inputs.OfMotor) {
			return true
		}
	}
	return false
}

// twoByComma reports whether "24,20" could be two shafts.
func (r *reader) twoByComma(q *quantity) bool {
	key := r.atoms[q.first.end-1].key
	return len(key) == 5 && key[2] == ',' && key[3] != '0'
}

func (r *reader) anotherShaftFollows(q *quantity) bool {
	for i := q.item + 1; i < min(len(r.items), q.item+labelReach); i++ {
		if next := r.items[i].quantity; next != nil {
			return next.dimension() == units.Length && !next.label.concepts.HasAny(inputs.OfLength|others|directions) && next.label.input == nil
		}
	}
	return false
}
