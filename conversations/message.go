package conversations

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/messages"
)

// message takes a typed message.
func (t *turn) message() Reply {
	if length := utf8.RuneCountInString(t.input.Text); length > MaxTextLength {
		if t.input.Overheard {
			return Reply{Status: Silent}
		}
		return t.refusal([]string{t.say("invalid.too_long", t.number(float64(length)), t.number(MaxTextLength))}, t.Request.evaluate())
	}
	said := reading.Read(t.input.Text, t.context())
	if t.input.Overheard && !t.meantForUs(&said) {
		return Reply{Status: Silent}
	}
	t.followLanguage(&said)
	t.Request.Brief = t.Request.Brief || t.input.OneLine

	switch {
	case said.Command == reading.WhyNot:
		return t.whyNot(said)
	case said.Command != "" && len(said.Facts)+len(said.Parts)+len(said.Doubts)+len(said.Problems) == 0:
		return t.obey(said.Command)
	case said.Empty():
		return t.nothingRead(&said)
	case slices.ContainsFunc(said.Parts, func(part catalog.Part) bool { return !part.Exists() }):
		return t.unknownPart(said)
	case t.isLookUp(&said):
		return t.lookUp(said.Parts, &said)
	case t.isOverview(&said):
		// Looking at a range does not pin it, but a motor frame is a first input.
		if frame, given := said.Facts[inputs.Frame]; given {
			t.commit(request{Facts: inputs.Facts{inputs.Frame: frame}, Brief: t.Request.Brief})
		}
		return t.lookUp(said.Ranges[:1], &said)
	}
	return t.absorb(said)
}

func (t *turn) context() reading.Context {
	return reading.Context{Known: t.Request.Facts, Open: t.Request.Open, Ring: t.Request.Ring, Language: t.lang}
}

// meantForUs decides on a message in the thread that does not mention the bot.
// Silence is the safer mistake: the message can be repeated with a mention.
func (t *turn) meantForUs(said *reading.Reading) bool {
	const fewStrangers, someStrangers = 2, 6
	takesPart := t.knows(t.input.User)
	switch {
	case said.Mentions:
		return false
	case t.Closed:
		return takesPart && (said.Command == reading.Undo || said.Command == reading.Restart)
	case said.Command == reading.Undo, said.Command == reading.Restart, said.Command == reading.Cancel,
		said.Command == reading.Neither, said.Command == reading.Choose, said.Bare:
		return takesPart && (!said.Bare || said.Strangers == 0 || len(said.Problems) > 0)
	case said.Command != "":
		return said.Command != reading.WhyNot || len(said.Parts)+len(said.Facts) > 0
	case said.Empty():
		return false
	case said.Unnamed && !takesPart:
		return false
	case !hasNumbers(said.Facts) && len(said.Doubts)+len(said.Problems) == 0:
		return said.Strangers == 0 && (len(said.Facts)+len(said.Parts)+len(said.Cleared) > 0 || takesPart)
	case said.Labelled || len(said.Facts) > 2:
		return said.Strangers <= someStrangers || len(said.Facts) > 1
	}
	return said.Strangers <= fewStrangers && (takesPart || said.Strangers <= 1)
}

func hasNumbers(facts inputs.Facts) bool {
	for _, value := range facts {
		if value.Choice == "" && !value.Unknown {
			return true
		}
	}
	return false
}

// followLanguage keeps to the conversation's language unless a message is plainly in the other.
func (t *turn) followLanguage(said *reading.Reading) {
	switch {
	case said.Command == reading.English:
		t.LanguageChosen = true
		t.speak(messages.English)
	case said.Command == reading.French:
		t.LanguageChosen = true
		t.speak(messages.French)
	case said.Language != "" && !t.LanguageChosen && (said.Certain || len(t.Request.Facts) == 0):
		t.speak(said.Language)
	}
}

func (t *turn) nothingRead(said *reading.Reading) Reply {
	if similar := catalog.Similar(said.Plain); len(similar) > 0 && strings.ContainsAny(said.Plain, "0123456789") && !said.Unnamed {
		return t.suggest(said.Plain, similar)
	}
	switch {
	case len(said.Ignored) > 0:
		t.notes = append(t.notes, t.say("note.not_placed", t.quoteAll(said.Ignored)))
	case len(t.Request.Facts) == 0:
		t.notes = append(t.notes, t.say("note.welcome"))
	default:
		t.notes = append(t.notes, t.say("note.no_value"))
	}
	if t.Request.Answer != "" && t.Request.evaluate().sized() {
		return Reply{Status: Info, Headline: t.notes[0], Buttons: []Button{t.button(reading.ShowAnswer), t.button(reading.Restart), t.button(reading.Help)}}
	}
	return t.advance(t.Request)
}

// isLookUp tells "what is this part" from "will this part do".
func (t *turn) isLookUp(said *reading.Reading) bool {
	if len(said.Parts) == 0 || said.Check || len(said.Doubts)+len(said.Problems) > 0 {
		return false
	}
	facts := t.Request.Facts.With(said.Facts)
	return !hasNumbers(said.Facts) || !facts.Known(inputs.Torque) && !facts.Known(inputs.Power) && !facts.Known(inputs.Speed)
}

// isOverview is true for the name of a range, or a motor frame, that opens a conversation on its own.
func (t *turn) isOverview(said *reading.Reading) bool {
	return len(said.Ranges) > 0 && len(t.Request.Facts) == 0 && !hasNumbers(said.Facts) && len(said.Doubts)+len(said.Problems) == 0 &&
		!said.Check && !strings.HasPrefix(strings.ToLower(said.Plain), "ring")
}

// lookUp shows the cards of some parts, and leaves a sizing in progress as it is.
func (t *turn) lookUp(parts []catalog.Part, said *reading.Reading) Reply {
	const mostCards = 4
	var unused []string
	if said != nil {
		parts, unused = t.completeParts(parts, said)
	}
	parts = slices.Compact(parts)
	for _, part := range parts[min(mostCards, len(parts)):] {
		unused = append(unused, part.String())
	}
	parts = parts[:min(mostCards, len(parts))]
	// A look-up within a sizing leaves that as the conversation's answer; one that was picked by button takes its place.
	if said == nil || !hasNumbers(t.Request.Facts) {
		t.Card = codesOf(parts)
	}
	reply := t.cards(parts)
	if len(unused) > 0 {
		reply.Sections = append(reply.Sections, Section{Kind: Aside, Lines: []string{t.say("note.ignored", t.quoteAll(unused))}})
	}
	return reply
}

// completeParts gives a code the colour or the bore that stands beside it, and quotes the values that are left.
func (t *turn) completeParts(parts []catalog.Part, said *reading.Reading) (completed []catalog.Part, unused []string) {
	facts := maps.Clone(said.Facts)
	for _, part := range parts {
		if part.Hardness == "" && (part.Kind == catalog.SpiderPart || part.Kind == catalog.CouplingPart && !part.IsGTR()) {
			if part.Hardness = catalog.Hardness(facts[inputs.Hardness].Choice); !part.Exists() {
				part.Hardness = ""
			}
		}
		if part.Kind == catalog.HubPart && part.Sized() && part.BoreMM == 0 && facts.Known(inputs.MotorShaft) {
			part.BoreMM = facts[inputs.MotorShaft].Base()
			delete(facts, inputs.MotorShaft)
		}
		completed = append(completed, part)
	}
	for _, input := range inputs.All() {
		if input.Options == nil && facts.Known(input.ID) {
			unused = append(unused, t.value(input.ID, facts[input.ID]))
		}
	}
	return completed, append(unused, said.Ignored...)
}

// unknownPart keeps the values that came with a code that is not listed, and offers the nearest codes.
func (t *turn) unknownPart(said reading.Reading) Reply {
	unknown := said.Parts[slices.IndexFunc(said.Parts, func(part catalog.Part) bool { return !part.Exists() })].String()
	said.Parts = nil
	next, _ := t.merged(&said)
	t.commit(next)
	return t.suggest(unknown, catalog.Similar(unknown))
}

func (t *turn) suggest(typed string, similar []catalog.Part) Reply {
	// The buttons of an earlier suggestion must not open these.
	if len(t.Suggested) > 0 {
		t.Revision++
	}
	t.Suggested = codesOf(similar)
	return t.didYouMean(typed, t.Suggested)
}

func codesOf(parts []catalog.Part) []string {
	var codes []string
	for _, part := range parts {
		codes = append(codes, part.String())
	}
	return codes
}

func scanCodes(codes []string) []catalog.Part {
	var parts []catalog.Part
	for _, code := range codes {
		if part, length := catalog.ScanPart(code); length > 0 && part.Exists() {
			parts = append(parts, part)
		}
	}
	return parts
}
