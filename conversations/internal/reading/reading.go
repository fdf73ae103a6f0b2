// Package reading takes a message as people write it, in English or French.
//
// The text is cleaned of markup (clean.go) and cut into atoms (atoms.go). Atoms
// are gathered into items: words of the lexicon, part codes, and quantities with
// their units (items.go, figure.go, unit.go, quantity.go). Each quantity gets
// the words around it as a label (cut.go, label.go), and the label picks its row
// in package inputs (assign.go). Values that want the same row are then
// reconciled (settle.go). Whatever has two readings becomes a [Doubt], and
// every number that is not used is listed in [Reading.Ignored].
package reading

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/messages"
)

// Context is what the conversation knows that bears on a message.
type Context struct {
	Known inputs.Facts
	// Open is the input that was last asked for; a bare number answers it.
	Open inputs.ID
	// Field marks the text of the form field for Open, which needs no label.
	Field bool
	// Ring is true while the conversation is about a locking ring alone.
	Ring     bool
	Language messages.Language
}

// Reading is what a message says.
type Reading struct {
	Facts inputs.Facts
	// Cleared are the inputs that the message takes back.
	Cleared  []inputs.ID
	Doubts   []Doubt
	Problems []Problem
	// Ignored quotes the numbers that were not used.
	Ignored []string
	// Unitless are the inputs that came with no unit, and were given the usual one.
	Unitless []inputs.ID

	Command Command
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

// Doubt is a piece of text with more than one reading. It is stored as JSON.
type Doubt struct {
	Text     string         `json:"text"`
	Readings []inputs.Facts `json:"readings"`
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

// Empty reports whether the message held nothing to act on.
func (r *Reading) Empty() bool {
	return len(r.Facts)+len(r.Cleared)+len(r.Doubts)+len(r.Problems)+len(r.Parts) == 0 && r.Command == "" && !r.Ring && !r.Check
}

// Read reads one message. Its time grows in proportion to the text's length.
func Read(text string, context Context) Reading {
	plain, mentions := clean(text)
	r := &reader{Context: context, text: plain, atoms: split(plain)}
	r.Facts, r.Mentions, r.Plain = inputs.Facts{}, mentions, plain
	r.gather()
	r.weighLanguage()
	if r.readCommand() {
		return r.Reading
	}
	r.readWords()
	r.attachLabels()
	r.assignAll()
	r.settle()
	r.listIgnored()
	r.Unnamed = len(r.quantities) > 0 && len(r.quantities) == len(r.items) && !r.Labelled &&
		!slices.ContainsFunc(r.quantities, func(q *quantity) bool { return q.unit != nil })
	return r.Reading
}

// reader holds one message on its way through the steps.
type reader struct {
	Context
	Reading
	text  string
	atoms []atom
	items []item
	// quantities are those of items, in order.
	quantities []*quantity
	claims     []claim

	englishHits, frenchHits int
	// imperial is true when any unit in the message is; seen is all the concepts in it.
	imperial           bool
	seen               inputs.Concepts
	mentionsLeadOrMass bool
	// dashes counts the dashes that stand alone, as bullets and separators do.
	dashes int
}

func (r *reader) weighLanguage() {
	lead := r.frenchHits - r.englishHits
	switch {
	case lead > 0:
		r.Reading.Language = messages.French
	case lead < 0:
		r.Reading.Language = messages.English
	}
	r.Certain = max(lead, -lead) >= 2
}

func (r *reader) inFrench() bool {
	return r.Reading.Language == messages.French || r.Reading.Language == "" && r.Context.Language == messages.French
}

func (r *reader) aboutRing() bool { return r.Reading.Ring || r.Context.Ring && !r.Coupling }

// quote returns a span of the text, cut short if it is long.
func (r *reader) quote(start, end int) string {
	const most = 40
	runes := []rune(r.text[start:end])
	if len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return string(runes)
}

// listIgnored quotes every item with a digit that nothing used, joining those that touch.
func (r *reader) listIgnored() {
	start, end := -1, -1
	flush := func() {
		if start >= 0 {
			r.Ignored = append(r.Ignored, r.quote(start, end))
		}
		start = -1
	}
	for i := range r.items {
		it := &r.items[i]
		if it.kind != nameItem && (it.kind != quantityItem || it.quantity.used) {
			continue
		}
		from := it.start
		if before := r.itemAt(i - 1); before.role == foreignLabel || before.kind == strangerItem && it.kind == quantityItem && it.quantity.unit == nil {
			from = before.start
		}
		if start < 0 || from > end+1 || from == end+1 && r.text[end] == '\n' {
			flush()
			start = from
		}
		end = it.end
	}
	flush()
}
