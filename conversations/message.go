package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/messages"
)

// message takes a typed message.
func (t *turn) message() present.Reply {
	said := t.read()
	said.Command = t.meaningOf(said.Command)
	asked := t.recognise(&said)
	if t.input.Overheard && !t.askedOfUs(asked, &said) {
		return present.Reply{Status: request.Silent}
	}
	t.followLanguage(&said)
	if asked != nil {
		return t.answer(asked, &said)
	}
	t.Request.Brief = t.Request.Brief || t.input.OneLine
	if said.Command == vocabulary.Restart || said.Command == vocabulary.Cancel {
		t.Aside.Last = lastAsked{}
	}

	switch {
	case said.Command == vocabulary.WhyNot:
		return t.whyNot(said)
	case said.Command == vocabulary.Neither && said.Point > 0:
		return t.dismiss(said.Point)
	case said.Command != "" && len(said.Facts)+len(said.Parts)+len(said.Points)+len(said.Problems) == 0:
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
			t.commit(request.Request{Facts: inputs.Facts{inputs.Frame: frame}, Brief: t.Request.Brief})
		}
		return t.lookUp(said.Ranges[:1], &said)
	case t.isBoresAlone(&said):
		return t.boresAlone(said)
	}
	return t.sizeAndAnswer(said)
}

// read reads the message in the light of the conversation, unless it is a new request, which that would only colour.
func (t *turn) read() reading.Reading {
	q, lang := t.Request, t.voice.Language()
	if len(q.Facts)+len(q.Points) > 0 {
		if alone := reading.Read(t.input.Text, reading.Context{Language: lang}); q.RelationTo(&alone) != request.Continues {
			return alone
		}
	}
	return reading.Read(t.input.Text, reading.Context{Known: q.Facts, Open: q.Open, Ring: q.Ring, Language: lang})
}

// meaningOf takes "yes" and "no" as answers to "is this the same drive?". At any other time they are only talk.
func (t *turn) meaningOf(command vocabulary.Command) vocabulary.Command {
	answer, isAnswer := map[vocabulary.Command]vocabulary.Command{vocabulary.Yes: vocabulary.Same, vocabulary.No: vocabulary.Restart}[command]
	switch {
	case !isAnswer:
		return command
	case slices.ContainsFunc(t.Request.Evaluate().Asked, func(p inputs.Point) bool { return p.Kind == inputs.Earlier }):
		return answer
	}
	return ""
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
		return takesPart && (said.Command == vocabulary.Undo || said.Command == vocabulary.Restart)
	case said.Command == vocabulary.Undo, said.Command == vocabulary.Restart, said.Command == vocabulary.Cancel,
		said.Command == vocabulary.Neither, said.Command == vocabulary.Same, said.Command == vocabulary.Choose, said.Bare:
		return takesPart && (!said.Bare || said.Strangers == 0 || len(said.Problems) > 0)
	case said.Command != "":
		return said.Command != vocabulary.WhyNot || len(said.Parts)+len(said.Facts) > 0
	case said.Empty():
		return false
	case said.Unnamed && !takesPart:
		return false
	case !hasNumbers(said.Facts) && len(said.Points)+len(said.Problems) == 0:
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
	return facts.Known(inputs.MotorModel) // a model is a whole duty
}

// followLanguage keeps to the conversation's language unless a message is plainly in the other.
func (t *turn) followLanguage(said *reading.Reading) {
	switch {
	case said.Command == vocabulary.English:
		t.LanguageChosen = true
		t.speak(messages.English)
	case said.Command == vocabulary.French:
		t.LanguageChosen = true
		t.speak(messages.French)
	case said.Language != "" && !t.LanguageChosen && (said.Certain || len(t.Request.Facts) == 0):
		t.speak(said.Language)
	}
}

func (t *turn) nothingRead(said *reading.Reading) present.Reply {
	if similar := catalog.Similar(said.Plain); len(similar) > 0 && strings.ContainsAny(said.Plain, "0123456789") && !said.Unnamed {
		return t.suggest(said.Plain, similar)
	}
	switch {
	case len(said.Unused) > 0:
		t.news.Unplaced = said.Unused
	case len(t.Request.Facts) == 0:
		t.note(present.Welcome)
	default:
		t.note(present.NoValue)
	}
	if t.Request.Answer != "" && t.Request.Evaluate().Sized() {
		return t.voice.Unchanged(t.news)
	}
	return t.advance(t.Request)
}
