// Package inputs is the one table of what a request can say. The reader, the
// questions, the form, the help and the echo all go by it, so a new input is a
// new row in table.go.
package inputs

import (
	"math/bits"
	"slices"
	"sync"

	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// ID names an input, in forms and in stored conversations: never change one.
type ID string

// Text is the same thing in both languages.
type Text struct{ English, French string }

// In returns the text in a language.
func (t Text) In(lang messages.Language) string {
	if lang == messages.French {
		return t.French
	}
	return t.English
}

// Input is one row of the table. It takes a number, or else one of its Options.
type Input struct {
	ID    ID
	Label Text

	// The input is recognised by its Label, by its words in package vocabulary, or by all
	// the concepts of one of its Cues. Of several rows, the one with the fullest cue wins.
	Cues []Concepts

	Dimension units.Dimension
	// Min and Max are the valid range, in the base unit.
	Min, Max float64
	Options  []Option

	// Question is set for the inputs that the dialogue may ask for.
	Question Text
	Example  Text
	// Default says what is taken when the input is not given.
	Default Text
	// OnForm inputs are always on the form; the others only once they have a value.
	OnForm bool

	// One of these writes a value into a request; a number is in the base unit.
	SetNumber func(*Request, float64)
	SetChoice func(*Request, string)
}

// Option is one choice of an input.
type Option struct {
	// Value names the option in forms and in stored conversations: never change one.
	Value string
	Label Text
	// IsCode marks an option whose label is an order code, which catalog.ScanPart reads.
	IsCode bool
	// Quick options are the buttons of an input that has too many for a button each.
	Quick bool
	// Aliases are the catalogue's other names for it.
	Aliases []string
}

// All returns the table, in the order in which inputs are shown.
func All() []Input { return table() }

// Named returns the input with that ID, or nil.
func Named(id ID) *Input { return byID()[id] }

var byID = sync.OnceValue(func() map[ID]*Input {
	rows := table()
	index := make(map[ID]*Input, len(rows))
	for i := range rows {
		index[rows[i].ID] = &rows[i]
	}
	return index
})

// Option returns the option with that value, or nil.
func (in *Input) Option(value string) *Option {
	if i := slices.IndexFunc(in.Options, func(option Option) bool { return option.Value == value }); i >= 0 {
		return &in.Options[i]
	}
	return nil
}

// Accepts reports whether a value is of the input's kind and within its range.
func (in *Input) Accepts(value Value) bool {
	switch {
	case value.Unknown:
		return true
	case in.Options != nil:
		return in.Option(value.Choice) != nil
	}
	unit := units.Named(value.Unit)
	if unit == nil || unit.Dimension != in.Dimension || !in.covers(value.Base()) {
		return false
	}
	// Only a temperature is used at the low end of its range; the others may start from nothing.
	return value.Low == nil || in.covers(value.LowBase()) || value.LowBase() >= 0 && value.LowBase() < in.Min
}

func (in *Input) covers(x float64) bool {
	const rounding = 1e-9
	return x >= in.Min-rounding*max(in.Min, -in.Min) && x <= in.Max*(1+rounding)
}

// BestRow returns the input of a dimension whose cue the concepts fill best, or nil.
func BestRow(dimension units.Dimension, concepts Concepts) *Input {
	var best *Input
	fullest := 0
	rows := All()
	for i := range rows {
		if rows[i].Dimension != dimension {
			continue
		}
		for _, cue := range rows[i].Cues {
			// A later row is the more special, and wins a tie.
			if size := bits.OnesCount64(uint64(cue)); concepts.Has(cue) && size >= fullest {
				best, fullest = &rows[i], size
			}
		}
	}
	return best
}

// IsShaft reports whether the input is the diameter of one of the two shafts.
func (in *Input) IsShaft() bool { return in.ID == MotorShaft || in.ID == LoadShaft }

// IsMenu reports whether the input is chosen from a list. One with more options than a menu holds is typed.
func (in *Input) IsMenu() bool {
	const mostOptions = 99
	return in.Options != nil && len(in.Options) <= mostOptions
}
