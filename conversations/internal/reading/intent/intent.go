// Package intent reads all that a message says without a figure: a command, part codes, choices, and what it is about.
package intent

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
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

// Intent is what the words of a message ask for.
type Intent struct {
	Command vocabulary.Command
	// Facts are the choices, and what is said not to be known.
	Facts inputs.Facts
	// Cleared are the inputs that the message takes back.
	Cleared []inputs.ID
	// Parts are the codes that name one size; they may not exist.
	Parts []catalog.Part
	// Ranges are the codes that name a whole family or series; they are in Facts too.
	Ranges []catalog.Part
	// Check, Ring and Coupling are true when the message asks for a check, asks for a locking ring alone, or speaks of a coupling.
	Check, Ring, Coupling bool
	// AboutRing is true when the conversation is about a ring after this message.
	AboutRing bool
	// Bare is true for a "don't know" that answers the open question.
	Bare bool
	// Strangers counts the words that mean nothing here.
	Strangers int

	// Taken are the quantities, by item, that turned out to be sizes of parts.
	Taken map[int]bool
	// Names are the items that looked like a choice and are none.
	Names []int
	// Ignored quotes the codes that were not used.
	Ignored []string
}

// Read returns the intent of a message.
func Read(message *scan.Message, context Context) Intent {
	r := reader{Message: message, context: context, Intent: Intent{Facts: inputs.Facts{}, Taken: map[int]bool{}, Strangers: message.Unknown}}
	if !r.readCommand() {
		r.readWords()
	}
	return r.Intent
}

// reader is a Read in progress.
type reader struct {
	*scan.Message
	context Context
	Intent
}
