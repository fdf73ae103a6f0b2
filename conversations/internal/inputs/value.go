package inputs

import (
	"cmp"
	"maps"
	"slices"

	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// Value is what was said of one input, in the user's own unit. It is stored as JSON.
type Value struct {
	// Number is the upper end, when Low makes the value a range.
	Number float64  `json:"n,omitempty"`
	Low    *float64 `json:"low,omitempty"`
	Unit   string   `json:"u,omitempty"`
	Choice string   `json:"c,omitempty"`
	// Unknown is the answer "don't know".
	Unknown bool `json:"unknown,omitempty"`
	Evidence
}

// Evidence is where a value came from.
type Evidence struct {
	// Words quotes the message. It is empty for a button or a form's choice.
	Words  string `json:"w,omitempty"`
	Origin Origin `json:"o,omitempty"`
}

// Origin is how a value was placed. It is stored: never change one.
type Origin string

// The origins.
const (
	Stated    Origin = ""
	WorkedOut Origin = "worked_out"
	Guessed   Origin = "guessed" // no word says what it is
	Assumed   Origin = "assumed" // words in place of a figure, as "room temperature"
)

// From returns the value with its evidence.
func (v Value) From(words string, origin Origin) Value {
	v.Evidence = Evidence{words, origin}
	return v
}

// Base returns the number in the base unit.
func (v Value) Base() float64 { return units.Named(v.Unit).ToBase(v.Number) }

// LowBase returns the low end of a range in the base unit, or the number itself.
func (v Value) LowBase() float64 {
	if v.Low == nil {
		return v.Base()
	}
	return units.Named(v.Unit).ToBase(*v.Low)
}

// Equal reports whether two values say the same thing in the same unit, on whatever evidence.
func (v Value) Equal(other Value) bool {
	if (v.Low == nil) != (other.Low == nil) || v.Low != nil && *v.Low != *other.Low {
		return false
	}
	v.Low, other.Low, v.Evidence = nil, nil, other.Evidence
	return v == other
}

// typedDigits is enough to give back any figure as it was typed.
const typedDigits = 7

// Typed prints a number as its user gave it. The reader takes that back as the same value.
func (v Value) Typed(lang messages.Language) string {
	return v.print(lang, units.Named(v.Unit))
}

// Echo prints a number as its user gave it, with the base unit beside it.
func (v Value) Echo(lang messages.Language) string {
	unit := units.Named(v.Unit)
	text := v.Typed(lang)
	base := units.Base(unit.Dimension)
	if unit.Dimension == units.Power {
		base = units.Named("kW")
	}
	if unit.IsBase() || unit == base || unit.Dimension == units.Multiple {
		return text
	}
	return text + " (" + v.print(lang, base) + ")"
}

func (v Value) print(lang messages.Language, unit *units.Unit) string {
	figure := func(number float64) string {
		if unit.Symbol != v.Unit {
			return units.Rounded(lang, unit.FromBase(units.Named(v.Unit).ToBase(number)))
		}
		return units.Figure(lang, number, typedDigits)
	}
	text := figure(v.Number)
	if v.Low != nil {
		text = figure(*v.Low) + Text{" to ", " à "}.In(lang) + text
	}
	return units.With(lang, text, unit.Symbol)
}

// Facts is the values of a request, by input.
type Facts map[ID]Value

// Known reports whether the input has a value, other than "don't know".
func (f Facts) Known(id ID) bool {
	value, given := f[id]
	return given && !value.Unknown
}

// Answered reports whether the input has a value, or is known to be unknown.
func (f Facts) Answered(id ID) bool {
	_, given := f[id]
	return given
}

// With returns new facts: these, overlaid with others.
func (f Facts) With(others Facts) Facts {
	merged := make(Facts, len(f)+len(others))
	maps.Copy(merged, f)
	maps.Copy(merged, others)
	return merged
}

// Restore takes back the old values of some inputs, if none of them has a value now.
func (f Facts) Restore(old Facts, ids ...ID) {
	if slices.ContainsFunc(ids, f.Known) {
		return
	}
	for _, id := range ids {
		if old.Known(id) {
			f[id] = old[id]
		}
	}
}

// Span returns the range that covers two values, in the unit of the higher.
func Span(a, b Value) Value {
	if a.Base() > b.Base() {
		a, b = b, a
	}
	low := a
	if b.LowBase() < a.LowBase() {
		low = b
	}
	number := *cmp.Or(low.Low, &low.Number)
	if low.Unit != b.Unit {
		number = units.Named(b.Unit).FromBase(low.LowBase())
	}
	if b.Low = &number; number == b.Number {
		b.Low = nil
	}
	return b
}
