// Package reading takes a message as people write it, and knows where it has not understood.
//
// Each stage is a package that takes a value and returns one:
//
//	plain    markup, emoji, struck text and tables → plain text
//	scan     text → words, part codes, and quantities with their units
//	scope    items → what each is in: a quoted mail, a sentence about the old part
//	intent   items → commands, choices, demands, and where the coupling sits
//	label    items → each quantity with the words that belong to it
//	claim    figures → claims on inputs, and leftovers that are known to be harmless
//	settle   claims → one value for each input, or an open point
//	odds     a long first message → the odds on each value of the duty, from fitted weights
//	review   the settled values and those odds → fewer points where the two agree, and more where they do not
//
// No stage holds a word of any language: those are data, in package vocabulary.
package reading

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/reading/plain"
	"couplingbot/conversations/internal/reading/review"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
	"couplingbot/conversations/internal/reading/settle"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/messages"
)

// Context is what the conversation knows that bears on a message.
type Context = intent.Context

// Reading is what a message says.
type Reading struct {
	// Facts are the values, each with its evidence.
	Facts inputs.Facts
	// Cleared are the inputs that the message takes back.
	Cleared []inputs.ID
	// Points are what the message leaves open.
	Points   []inputs.Point
	Problems []claim.Problem
	// Unused are the figures that are no input, and known to be harmless.
	Unused []Unused
	// Demands quotes what the catalogues cannot weigh.
	Demands []string
	// Unitless are the inputs that came with no unit, and were given the usual one.
	Unitless []inputs.ID

	Command vocabulary.Command
	// Point is the number after "not relevant", or zero.
	Point int
	// Parts are the codes that name one size; they may not exist.
	Parts []catalog.Part
	// Ranges are the codes that name a whole family or series; they are in Facts too.
	Ranges []catalog.Part
	// Check, Ring and Coupling are true when the message asks for a check, asks for a locking ring alone, or speaks of a coupling.
	Check, Ring, Coupling bool
	// Opens is true when the message reads as a new customer's, and Amends when it says that it changes something.
	Opens, Amends bool
	// NewMatter is true when it says outright that it is another request.
	NewMatter bool

	// Language is the one to answer in. It is empty when the message does not tell; Certain is false when it gives only a hint.
	Language messages.Language
	Certain  bool
	// Prose is true for a mail or a story.
	Prose bool
	// Strangers counts the words that a request has no need of.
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
	return len(r.Facts)+len(r.Cleared)+len(r.Points)+len(r.Problems)+len(r.Parts)+len(r.Demands) == 0 && r.Command == "" && !r.Ring && !r.Check
}

// Read reads one message. Its time grows in proportion to the text's length.
func Read(text string, context Context) Reading {
	cleaned := plain.Of(text)
	message, figures, placed, meant := claims(cleaned.Text, context)
	var weighed *odds.Odds
	if needsSecondOpinion(message) && len(context.Known) == 0 && !context.Field {
		weighed = odds.Of(message, figures, &placed, &meant)
	}
	if weighed != nil {
		if ring, sure := review.WantsRing(weighed); sure && ring != meant.Ring && len(meant.Parts) == 0 {
			context.Wanted = map[bool]intent.Part{true: intent.ARing, false: intent.ACoupling}[ring]
			message, _, placed, meant = claims(cleaned.Text, context)
		}
	}
	settled := review.Reviewed{Settled: settle.Claims(message, &placed, &meant, context)}
	if weighed != nil {
		settled = review.Against(weighed, message, settled.Settled, meant.AboutRing)
	}

	return Reading{
		Facts: settled.Facts, Cleared: meant.Cleared, Points: settled.Points, Problems: placed.Problems, Demands: meant.Demands,
		Unused:   unused(message, cleaned.Struck, settled.SetAside, meant.Unused, settled.Leftovers, slices.ContainsFunc(inputs.Loads, settled.Facts.Known)),
		Unitless: slices.DeleteFunc(placed.Unitless, func(id inputs.ID) bool { return !settled.Facts.Known(id) }),
		Command:  meant.Command, Point: meant.Point, Parts: meant.Parts, Ranges: meant.Ranges,
		Check: meant.Check, Ring: meant.Ring, Coupling: meant.Coupling, Opens: meant.Opens, Amends: meant.Amends, NewMatter: message.Said&vocabulary.NewMatter != 0 && len(settled.Facts) > 0,
		Language: message.Dialect.AnswerIn, Certain: message.Dialect.Certain, Prose: message.IsProse(), Strangers: meant.Strangers,
		Bare: meant.Bare || placed.Bare, Labelled: placed.Labelled, Mentions: cleaned.Mentions, Plain: cleaned.Text,
		Unnamed: len(figures) > 0 && len(figures) == len(message.Items) && !placed.Labelled &&
			!slices.ContainsFunc(figures, func(f label.Figure) bool { return f.Unit != nil }),
	}
}

// needsSecondOpinion is true of prose and of a long plate, unless the rules know every word.
func needsSecondOpinion(message *scan.Message) bool {
	const longPlate = 250
	return message.Strangers > 0 && (message.IsProse() || len(message.Text) >= longPlate)
}

// claims runs the stages from scan to claim.
func claims(text string, context Context) (*scan.Message, []label.Figure, claim.Placed, intent.Intent) {
	message := scan.Scan(text, context.Language, context.Open != "")
	scopes := scope.Of(message)
	meant := intent.Read(message, scopes, context)
	figures := label.Figures(message, scopes)
	return message, figures, claim.Place(message, figures, &meant, context), meant
}

// Describe returns a first message as package odds sees it, for fitting its weights.
func Describe(text string) *odds.Case {
	message, figures, placed, meant := claims(plain.Of(text).Text, Context{})
	return odds.Describe(message, figures, &placed, &meant)
}
