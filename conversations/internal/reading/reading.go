// Package reading takes a message as people write it.
//
// Each stage is a package that takes a value and returns one: plain takes out the markup,
// scan finds the words and quantities, intent reads the words, label gives each quantity
// those that belong to it, claim finds its input, and settle decides between rivals.
// All the words are data, in package vocabulary.
package reading

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/plain"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/settle"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/messages"
)

// Context is what the conversation knows that bears on a message.
type Context = intent.Context

// Reading is what a message says.
type Reading struct {
	Facts inputs.Facts
	// Cleared are the inputs that the message takes back.
	Cleared  []inputs.ID
	Doubts   []inputs.Doubt
	Problems []claim.Problem
	// Ignored quotes the numbers that were not used.
	Ignored []string
	// Unitless are the inputs that came with no unit, and were given the usual one.
	Unitless []inputs.ID

	Command vocabulary.Command
	// Parts are the codes that name one size; they may not exist.
	Parts []catalog.Part
	// Ranges are the codes that name a whole family or series; they are in Facts too.
	Ranges []catalog.Part
	// Check and Ring are true when the message asks for a check, or for a locking ring alone.
	Check, Ring bool
	// Coupling is true when the message speaks of a coupling.
	Coupling bool

	// Language is empty when the message does not tell; Certain is false when it gives only a hint.
	Language messages.Language
	Certain  bool
	// Strangers counts the words that mean nothing here.
	Strangers int
	// Bare is true when the message is only a number, or "don't know", that answers the open question.
	Bare bool
	// Unnamed is true when the message is nothing but numbers with no unit.
	Unnamed bool
	// Labelled is true when some value came with its name.
	Labelled bool
	// Mentions is true when the message names a person or a group.
	Mentions bool
	// Plain is the message without its markup.
	Plain string
}

// Empty reports whether the message held nothing to act on.
func (r *Reading) Empty() bool {
	return len(r.Facts)+len(r.Cleared)+len(r.Doubts)+len(r.Problems)+len(r.Parts) == 0 && r.Command == "" && !r.Ring && !r.Check
}

// Read reads one message. Its time grows in proportion to the text's length.
func Read(text string, context Context) Reading {
	text, mentions := plain.Text(text)
	message := scan.Scan(text, context.Language, context.Open != "")
	meant := intent.Read(message, context)
	placed := claim.Place(message, label.Figures(message), meant, context)
	settled := settle.Claims(message, placed, meant, context)
	return Reading{
		Facts: settled.Facts, Cleared: meant.Cleared, Doubts: settled.Doubts, Problems: settled.Problems, Unitless: settled.Unitless,
		Ignored: slices.Concat(meant.Ignored, settled.Ignored, unused(message, settled.Figures, meant.Names)),
		Command: meant.Command, Parts: meant.Parts, Ranges: meant.Ranges, Check: meant.Check, Ring: meant.Ring, Coupling: meant.Coupling,
		Language: message.Dialect.AnswerIn, Certain: message.Dialect.Certain, Strangers: meant.Strangers,
		Bare: meant.Bare || settled.Bare, Labelled: settled.Labelled, Mentions: mentions, Plain: text,
		Unnamed: message.Quantities > 0 && message.Quantities == len(message.Items) && !settled.Labelled &&
			!slices.ContainsFunc(settled.Figures, func(f *claim.Figure) bool { return f.Unit != nil }),
	}
}

// unused quotes every item with a digit that nothing used, joining those that touch.
func unused(message *scan.Message, figures []*claim.Figure, names []int) (quotes []string) {
	start, end := -1, -1
	flush := func() {
		if start >= 0 {
			quotes = append(quotes, message.Quote(start, end))
		}
		start = -1
	}
	for i, it := range message.Items {
		left := it.Kind == scan.NameItem || slices.Contains(names, i)
		if it.Quantity != nil {
			left, figures = !figures[0].Used, figures[1:]
		}
		if !left {
			continue
		}
		from := it.Start
		if before := message.At(i - 1); before.Is(vocabulary.ForeignLabel) || before.Kind == scan.UnknownItem && it.Quantity != nil && it.Quantity.Unit == nil {
			from = before.Start
		}
		if start < 0 || from > end+1 || from == end+1 && message.Text[end] == '\n' {
			flush()
			start = from
		}
		end = it.End
	}
	flush()
	return quotes
}
