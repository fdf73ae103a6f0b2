// Package scope is the reader's third stage: items in, and for each what the text around it is about.
//
// It tells the newer text from a quoted mail, and a sentence about the old part from one about the motor.
package scope

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// Scope is what holds at one item.
type Scope struct {
	// Depth is 0 in the newest text, and grows with each mail that is quoted.
	Depth int
	// Header is true in a line of a mail's head, such as its date.
	Header bool
	// Sentence counts the sentences and lines before this one.
	Sentence int
	// Subject is the motor, gearbox or load that was last spoken of, in this sentence or an earlier one.
	// Parties are all those that this sentence has named so far.
	Subject, Parties inputs.Concepts
	// OnPart is true while the talk is of a coupling or its spider.
	OnPart bool
	// Mood is what the sentence has said so far of its figures: some of the roles in Moods.
	Mood vocabulary.Roles
	// Corrects is true once this mail has said that it corrects something.
	Corrects bool
}

// Moods are the roles that bear on the rest of their sentence.
const Moods = vocabulary.Old | vocabulary.Existing | vocabulary.New | vocabulary.Was | vocabulary.Wish | vocabulary.Rated | vocabulary.Limit |
	vocabulary.Trouble | vocabulary.Elsewhere | vocabulary.Duty | vocabulary.Change | vocabulary.DontKnow

// Has reports whether the sentence is in any of some moods.
func (s Scope) Has(moods vocabulary.Roles) bool { return s.Mood&moods != 0 }

// Of returns the scope of each item of a message.
func Of(message *scan.Message) []Scope {
	scopes := make([]Scope, len(message.Items))
	var now Scope
	var mail layers
	// partNamed lets "It was rated 60 Nm" follow a sentence about the coupling, whatever else that one named.
	partNamed := false
	for i, it := range message.Items {
		if i == 0 || message.EndsLine(i-1) {
			depth, header := mail.line(message, i)
			if depth != now.Depth {
				now, partNamed = Scope{Sentence: now.Sentence}, false
			}
			now.Depth, now.Header = depth, header
		}
		now = now.after(message, i)
		scopes[i] = now
		switch {
		case it.Kind == scan.StopItem:
			now.OnPart = now.OnPart || partNamed
			now.Sentence, now.Parties, now.Mood, partNamed = now.Sentence+1, 0, 0, false
		case it.Is(vocabulary.Parts):
			partNamed = true
		case it.Quantity != nil && !now.OnPart && inputs.Noun(it.Quantity.Dimension()) != 0:
			partNamed = false
		}
	}
	return scopes
}

// after returns the scope once an item has been read.
func (s Scope) after(message *scan.Message, i int) Scope {
	const past = vocabulary.Old | vocabulary.Existing | vocabulary.Was
	it, before := message.Items[i], message.At(i-1)
	switch party := it.Concepts & inputs.Sides; {
	case it.Is(vocabulary.Parts):
		s.OnPart = true
	case party == inputs.Rotor:
		s.Subject = 0
	case party == inputs.OfLoad && s.OnPart && !opensClause(message, i) && !message.At(i+1).Concepts.Has(inputs.OfShaft):
		s.Subject, s.Parties = party, s.Parties|party // "the coupling on the pump" is still the coupling
	case party != 0:
		// The age of "the old coupling on the pump" is not the pump's.
		if s.OnPart && !before.Is(past) && !message.At(i+1).Is(past) {
			s.Mood &^= past | vocabulary.Rated | vocabulary.Limit
		}
		s.Subject, s.Parties, s.OnPart = party, s.Parties|party, false
	case it.Is(vocabulary.Duty):
		if s.OnPart && before.Kind == scan.CommaItem {
			s.Mood &^= past | vocabulary.Rated | vocabulary.Limit
		}
		s.OnPart = false
	}
	switch {
	case it.Is(vocabulary.New | vocabulary.But), it.Is(vocabulary.To) && before.Quantity != nil && s.Has(vocabulary.Change):
		s.Mood &^= past | vocabulary.Rated | vocabulary.Limit | vocabulary.Elsewhere
	case s.Corrects && (it.Is(vocabulary.Pronoun) && before.Kind == scan.CommaItem || message.Typed(i) == ":" && !before.Labels() && !before.Is(past)):
		s.Mood &^= past | vocabulary.Rated | vocabulary.Elsewhere // "I read the old sheet, it is 55"
	case it.Is(vocabulary.Old):
		s.Mood &^= vocabulary.New | vocabulary.Wish
	}
	if it.Kind == scan.CommaItem || it.Is(vocabulary.But) || it.IsSeparator() || message.Typed(i) == ":" {
		s.Mood &^= vocabulary.DontKnow // a doubt is of its own clause
	}
	s.Mood |= it.Roles & Moods
	s.Corrects = s.Corrects || it.Is(vocabulary.Correction|vocabulary.Change)
	return s
}

// opensClause reports whether a word, with its article, is the first of a clause.
func opensClause(message *scan.Message, i int) bool {
	before := message.At(message.Skip(i-1, -1, vocabulary.Definite|vocabulary.Indefinite))
	return !before.IsWord() || before.Is(vocabulary.And|vocabulary.But) || message.At(i-1).Quantity != nil
}
