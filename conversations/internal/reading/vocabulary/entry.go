// Package vocabulary is the words that the reader knows, and what each can mean.
//
// They are data: one file for each language in words/, whose README describes
// the format. [For] finds the languages of a message, and its [Dialect] looks words up.
package vocabulary

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// Entry is all that one word or phrase means in one language.
type Entry struct {
	// Concepts say what a figure beside the word is.
	Concepts inputs.Concepts
	Roles    Roles
	// Input is set when the phrase names one input outright.
	Input   *inputs.Input
	Choices []Choice
	Command Command
	// Number is the value of a word that IsNumber.
	Number float64
}

// Choice is an option of an input; Rank is its place in that input's list.
type Choice struct {
	Input *inputs.Input
	Rank  int
}

// Value is the choice as a fact.
func (c Choice) Value() inputs.Value { return inputs.Value{Choice: c.Input.Options[c.Rank].Value} }

// Nothing is the entry of what is no word of the vocabulary.
var Nothing = &Entry{}

// Is reports whether the word has any of the roles.
func (e *Entry) Is(roles Roles) bool { return e.Roles&roles != 0 }

// Labels reports whether the word says something about a number beside it.
func (e *Entry) Labels() bool { return e.Concepts != 0 || e.Input != nil && e.Input.Options == nil }

// Chooses reports whether the word is first of all an option of the input.
func (e *Entry) Chooses(id inputs.ID) bool { return len(e.Choices) > 0 && e.Choices[0].Input.ID == id }

// Option returns the option of an input that the word can name, or "".
func (e *Entry) Option(id inputs.ID) string {
	for _, choice := range e.Choices {
		if choice.Input.ID == id {
			return choice.Value().Choice
		}
	}
	return ""
}

// Dimension is that of the bare number which the word would label; Plain when it would label none.
func (e *Entry) Dimension() units.Dimension {
	if e.Input != nil && e.Input.Dimension != units.Plain {
		return e.Input.Dimension
	}
	return e.Concepts.Dimension()
}

// meaningful is false for a word that has only the roles which help to read a number.
func (e *Entry) meaningful() bool {
	return e.Concepts != 0 || e.Roles&^numberRoles != 0 || e.Input != nil || e.Choices != nil || e.Command != ""
}

// absorb adds the meanings of another entry.
func (e *Entry) absorb(other *Entry) {
	e.Concepts, e.Roles = e.Concepts|other.Concepts, e.Roles|other.Roles
	e.Input, e.Command, e.Number = cmp.Or(e.Input, other.Input), cmp.Or(e.Command, other.Command), cmp.Or(e.Number, other.Number)
	for _, choice := range other.Choices {
		if !slices.Contains(e.Choices, choice) {
			e.Choices = append(slices.Clip(e.Choices), choice)
		}
	}
}
