package odds

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Mention is one way to take one number: "38" has a mention as millimetres, one as °C, and more.
type Mention struct {
	Figure *label.Figure
	Value  inputs.Value
	// Dimension is Plain for a gear ratio.
	Dimension units.Dimension
	// Bare is true where the unit is supplied here.
	Bare bool
	// Revises is true above a quoted mail that has figures, after a word such as "edit" or "instead", and in the lines after a complete duty.
	Revises bool

	// from and to are the items of a sentence.
	from, to int
	form     form
	base     float64
	features []feature
}

// form is which number of its figure a mention takes, and how.
type form uint8

const (
	whole form = iota
	firstOfTwo
	secondOfTwo
	quotient
	asThousands form = 8
)

// span is the values, in the base unit, that a unit is tried for.
type span struct {
	unit     string
	from, to float64
}

// bareSpans are the units that a number with none may be in.
var bareSpans = []span{
	{"mm", 3, 200}, {"in", 3, 130}, {"°C", -50, 120}, {"°F", -45, 70}, {"rpm", 2, 30000}, {"Nm", 1, 20000}, {"kW", 100, 400000}, {"/h", 1, 4000}, {"×", 1.1, 8},
}

// spans are the values that are worth weighing, of each dimension that a duty has.
var spans = map[units.Dimension]span{
	units.Torque: {"", 1e-3, 1e6}, units.Power: {"", 1, 1e7}, units.Speed: {"", 0.01, 1e5}, units.Temperature: {"", -80, 1500}, units.Inertia: {"", 1e-9, 1e5},
	units.Length: {"", 1, 6000}, units.Rate: {"", 0.1, 1e5}, units.Multiple: {"", 1, 12}, units.Plain: {"", 1, 3000},
}

func mentionsOf(message *scan.Message, figures []label.Figure, meant *intent.Intent) []Mention {
	list := mentionList{{Dimension: units.Foreign}}
	for i := range figures {
		f := &figures[i]
		if f.Scope.Header && f.Unit == nil || message.NumbersPlace(&f.Quantity) {
			continue
		}
		list.addRatio(f, meant.Gearbox.Words != "")
		switch f.Link {
		case scan.NoLink:
			list.addNumber(message, f, f.First, f.Unit, whole)
		case scan.RatioLink:
		default:
			list.addNumber(message, f, f.First, f.UnitOfFirst(), firstOfTwo)
			list.addNumber(message, f, f.Second, f.Unit, secondOfTwo)
		}
	}
	list.markRevisions(message, figures)
	from := 0
	for to := range len(message.Items) + 1 {
		if kind := message.At(to).Kind; kind == scan.StopItem || kind == scan.NoItem {
			if to > from+2 {
				list = append(list, Mention{Dimension: units.Foreign, from: from, to: to})
			}
			from = to + 1
		}
	}
	return list
}

type mentionList []Mention

func (list *mentionList) markRevisions(message *scan.Message, figures []label.Figure) {
	const reach = 30
	quotes := slices.ContainsFunc(figures, func(f label.Figure) bool { return f.Scope.Depth > 0 && f.Unit != nil })
	// end is that of the line by which the message has given a load, a speed and a temperature.
	var seen [units.Foreign + 1]bool
	end := 0
	for ; end < len(message.Items) && (!message.EndsLine(end) || !seen[units.Speed] || !seen[units.Temperature] || !seen[units.Torque] && !seen[units.Power]); end++ {
		if q := message.Items[end].Quantity; q != nil {
			seen[q.Dimension()] = true
		}
	}
	for i := range (*list)[1:] {
		m := &(*list)[i+1]
		f := m.Figure
		told := message.Says(max(figures[0].Item, f.Item-reach), f.Item, vocabulary.Correction) || f.Scope.Has(vocabulary.Correction|vocabulary.Change|vocabulary.New)
		m.Revises = f.Scope.Depth == 0 && (quotes || told || f.Item > end && message.Says(f.Item-4, f.Item, vocabulary.Filler|vocabulary.Chats))
	}
}

func (list *mentionList) addRatio(f *label.Figure, geared bool) {
	low, high := min(f.First.Value, f.Second.Value), f.Highest()
	switch plain := units.Base(units.Plain); {
	case f.Unit != nil && f.Unit.Symbol != "×" || f.Starts:
	case f.Link == scan.RatioLink && low > 0 && (low == 1 || geared), f.Link != scan.NoLink && low == 1:
		list.add(f, high/low, plain, quotient, false)
	case f.First.Numerator == 1 && geared:
		list.add(f, f.First.Denominator, plain, quotient, false)
	case f.Link == scan.NoLink && (geared || f.Label.Input != nil && f.Label.Input.ID == inputs.GearRatio) && high > 1 && high <= 500:
		list.add(f, high, plain, whole, true)
	}
}

func (list *mentionList) addNumber(message *scan.Message, f *label.Figure, number scan.Number, unit *units.Unit, how form) {
	switch {
	case f.Starts && unit == nil:
		list.add(f, number.Value, units.Base(units.Rate), how, false)
		return
	case unit != nil && unit.Symbol == "°":
		list.add(f, number.Value, units.Named("°C"), how, true)
		list.add(f, number.Value, units.Named("°F"), how, true)
		return
	case unit != nil && unit.Symbol == "thou", unit != nil && unit.Symbol == "in" && how == firstOfTwo && f.FirstUnit == nil:
		list.add(f, number.Value, units.Named("mm"), how, true) // "42 mil", and the 24 of 24 / 3/4"
	case unit != nil && unit.Symbol == "per min":
		list.add(f, number.Value, units.Named("rpm"), how, true)
	}
	if unit != nil {
		list.add(f, number.Value, unit, how, false)
		if number.Mark != 0 {
			list.add(f, number.Thousands, unit, how|asThousands, false)
		}
		return
	}
	for _, span := range bareSpans {
		unit, value := units.Named(span.unit), number.Value
		if number.Mark != 0 && unit.Dimension == units.Speed {
			value = number.Thousands
		}
		if base := unit.ToBase(value); base >= span.from && base <= span.to && (!unit.Has(units.Imperial) || message.Imperial || number.Mark != 0 || number.Denominator > 0) {
			list.add(f, value, unit, how, true)
		}
	}
}

func (list *mentionList) add(f *label.Figure, number float64, unit *units.Unit, how form, bare bool) {
	base := unit.ToBase(number)
	if span, weighed := spans[unit.Dimension]; weighed && base >= span.from && base <= span.to {
		*list = append(*list, Mention{Figure: f, Value: inputs.Value{Number: number, Unit: unit.Symbol}, Dimension: unit.Dimension, Bare: bare, form: how, base: base})
	}
}

// EndsRange reports whether a mention is the upper end of a range whose ends have one unit.
func (m *Mention) EndsRange() bool {
	f := m.Figure
	return m.form == secondOfTwo && f.Link == scan.RangeLink && f.First.Value < f.Second.Value && f.UnitOfFirst() == f.Unit
}
