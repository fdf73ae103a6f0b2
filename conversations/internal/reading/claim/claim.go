// Package claim is the reader's fourth stage: labelled figures in, each one's claim on an input out.
package claim

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
)

// Figure is a labelled quantity, and whether anything came of it.
type Figure struct {
	label.Figure
	Used bool
}

// Claim is one value on its way to an input. Several may want the same one; package settle decides.
type Claim struct {
	Input *inputs.Input
	// Readings has more than one value when the text is ambiguous.
	Readings []inputs.Value
	Figure   *Figure
	// Sided is false for a shaft or an inertia whose side is not stated.
	Sided bool
}

// ProblemKind is why a value was refused.
type ProblemKind string

// The kinds of problem.
const (
	OutOfRange  ProblemKind = "range"
	UnknownUnit ProblemKind = "unit"
)

// Problem is a value that was refused.
type Problem struct {
	Kind  ProblemKind
	Input inputs.ID
	// Text quotes the value.
	Text string
}

// Placed is what became of a message's figures.
type Placed struct {
	Figures  []*Figure
	Claims   []Claim
	Doubts   []inputs.Doubt
	Problems []Problem
	// Ignored quotes the halves of pairs that were not used.
	Ignored []string
	// Unitless are the inputs that came with no unit, and were given the usual one.
	Unitless []inputs.ID
	// Bare is true for a lone number that answers the open question, and Labelled when some value came with its name.
	Bare, Labelled bool
}

// Place finds the input that each figure is for.
func Place(message *scan.Message, figures []label.Figure, meant intent.Intent, context intent.Context) Placed {
	r := placer{Message: message, Context: context, Facts: meant.Facts, AboutRing: meant.AboutRing, Strangers: meant.Strangers}
	for _, figure := range figures {
		r.Figures = append(r.Figures, &Figure{figure, meant.Taken[figure.Item]})
	}
	r.assignAll()
	return r.Placed
}

// placer is a Place in progress.
type placer struct {
	*scan.Message
	intent.Context
	Facts     inputs.Facts
	AboutRing bool
	Strangers int
	Placed
}

// figureAt returns the figure that is an item, or nil.
func (r *placer) figureAt(item int) *Figure {
	if i, found := slices.BinarySearchFunc(r.Figures, item, func(f *Figure, item int) int { return f.Item - item }); found {
		return r.Figures[i]
	}
	return nil
}
