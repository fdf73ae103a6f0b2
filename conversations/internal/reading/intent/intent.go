// Package intent is the reader's fourth stage. It reads all that a message says without a
// figure: a command, part codes, choices, demands, and what the message is about.
package intent

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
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
	// Wanted is the part that the message asks for, where that has been found by other means than its words.
	Wanted Part
}

// Part is a kind of part; zero is not known.
type Part uint8

// The kinds of part.
const (
	ACoupling Part = iota + 1
	ARing
)

// Intent is what the words of a message ask for.
type Intent struct {
	Command vocabulary.Command
	// Point is the number after "not relevant", or zero.
	Point int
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
	// Opens is true when the message greets, or asks for a coupling, as a new customer's does; Amends when it says that it changes something.
	Opens, Amends bool
	Gearbox       Gearbox
	// Points are the choices that may be meant, and the shafts that no bore fits.
	Points []inputs.Point
	// Demands quotes what the catalogues cannot weigh.
	Demands []string
	// Corrections are the items by which the newest text says that it corrects something, unless it is a choice that it then makes.
	Corrections []int
	// Bare is true for a "don't know" that answers the open question.
	Bare bool
	// Strangers counts the words that mean nothing here.
	Strangers int

	// Taken are the quantities, by item, that turned out to be sizes of parts.
	Taken map[int]bool
	// Unused are the items that looked like a choice or a code, and are none.
	Unused map[int]bool
}

// Read returns the intent of a message.
func Read(message *scan.Message, scopes []scope.Scope, context Context) Intent {
	r := reader{Message: message, scopes: scopes, context: context, Intent: Intent{Facts: inputs.Facts{}, Taken: map[int]bool{}, Unused: map[int]bool{}, Strangers: message.Strangers}}
	if !r.readCommand() {
		r.readWords()
	}
	return r.Intent
}

// reader is a Read in progress.
type reader struct {
	*scan.Message
	scopes  []scope.Scope
	context Context
	// namesPart is true when the message has a part's code.
	namesPart bool
	Intent
}

// readWords takes in all that needs no number: codes, choices, and what the message is about.
func (r *reader) readWords() {
	r.namesPart = slices.ContainsFunc(r.Items, func(it scan.Item) bool { return it.Kind == scan.PartItem })
	r.readSubject()
	r.readGearbox()
	r.readMachine()
	r.readDriver()
	r.readMotors()
	ranks, chose := map[inputs.ID]int{}, false
	for i := range r.Items {
		switch it := &r.Items[i]; {
		case it.Kind == scan.PartItem:
			r.takePart(i)
		case it.Kind == scan.QuantityItem:
			r.readSize(i)
		case it.Is(vocabulary.Forget):
			r.readForget(i)
		case it.Is(vocabulary.DontKnow):
			r.readDontKnow(i)
		case it.Is(vocabulary.Not) && r.Quantities == 0 && (r.At(i+1).Input != nil && r.At(i+1).Input.Options == nil || r.At(i+1).Concepts.Has(inputs.OfSpace)):
			r.readForget(i) // "no size limit"
		case it.Choices != nil:
			r.readChoices(i, ranks)
		}
		r.readDemand(i)
		if s := r.scopes[i]; s.Depth == 0 && !s.Header {
			chose = chose || r.Items[i].Choices != nil && slices.Contains(pins, r.Items[i].Choices[0].Input.ID)
			if r.Items[i].Is(vocabulary.Correction) && !r.isNegated(i) || r.Items[i].Is(vocabulary.Not|vocabulary.Was) && r.sentenceHas(i, inputs.Nouns|inputs.OfMotor) {
				r.Corrections = append(r.Corrections, i)
			}
		}
	}
	if chose {
		r.Corrections = nil
	}
}
