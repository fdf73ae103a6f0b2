// Package label is the reader's fifth stage: items in, each quantity with the words that belong to it out.
package label

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
	"couplingbot/conversations/internal/units"
)

// Figure is a quantity with its label.
type Figure struct {
	scan.Quantity
	Label Label
	Scope scope.Scope
}

// Label is what the words around a quantity say of it.
type Label struct {
	Concepts inputs.Concepts
	// Input is set when a word names one input outright.
	Input *inputs.Input
	// Implies is what a label right before a bare number makes it.
	Implies units.Dimension
	// Clash is a noun right before the quantity that its unit does not fit.
	Clash units.Dimension
	// Tight is true when nothing but "=" or "is" stands between the label and the number.
	Tight bool
	// Strange is true when unknown words stand beside it.
	Strange bool
	// SideFollows is true when a side comes after the value, as in "2 in on the motor".
	SideFollows bool
	// Wordy is true when the value is part of a sentence, and not of a list.
	Wordy bool
	// Far is true when the word for a shaft is in an earlier clause, and nothing else can be meant.
	Far bool
	// Foreign is true after a word such as "quantity".
	Foreign bool
	Clause
}

// labeller is a message whose figures are being labelled.
type labeller struct {
	*scan.Message
	figures []*Figure
}

// classes of concept: a value takes one of each, so two of a class belong to two values.
var classes = [...]inputs.Concepts{inputs.Nouns, inputs.Sides | inputs.Mechanisms | inputs.OfMoving, inputs.TorqueKinds, inputs.Directions, inputs.Shapes, inputs.Ends}

// add takes a word's concepts, unless a nearer word has said otherwise. The
// marks of another subject, such as "keyway", count only beside the value.
func (l *Label) add(concepts inputs.Concepts, adjacent bool) {
	if !adjacent {
		concepts &^= inputs.Others | inputs.OfLength | inputs.OfHub | inputs.OfInside | inputs.OfOutside | inputs.OfBoth
	}
	if l.Concepts.HasAny(inputs.Sides) {
		concepts &^= inputs.Sides | inputs.Mechanisms | inputs.OfLoadSide
	}
	for _, rivals := range [...]inputs.Concepts{inputs.OfMost | inputs.OfLeast, inputs.Directions, inputs.Ends} {
		if l.Concepts.HasAny(rivals) {
			concepts &^= rivals
		}
	}
	l.Concepts |= concepts
}

func (l *Label) addSide(concepts inputs.Concepts) {
	if !l.Concepts.HasAny(inputs.Sides) {
		l.Concepts |= concepts & inputs.Sides
	}
}
