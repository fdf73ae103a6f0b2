package present

import (
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

func (v Voice) notice(name string, buttons ...Button) Reply {
	return Reply{Status: request.Info, Headline: v.say("notice." + name), Buttons: buttons}
}

// Stale answers a button of a reply that no longer stands.
func (v Voice) Stale() Reply {
	reply := v.notice("stale", v.button(vocabulary.ShowAnswer))
	reply.Personal = true
	return reply
}

// Cancelled closes a conversation.
func (v Voice) Cancelled() Reply { return v.notice("cancelled", v.button(vocabulary.Undo)) }

// SheetWanted asks the front end to deliver the sheet of an answer.
func (v Voice) SheetWanted(o *request.Outcome) Reply {
	return Reply{Status: request.SheetWanted, Headline: v.say("sheet.comment", v.headline(o))}
}

// DidYouMean refuses a code, and offers the nearest.
func (v Voice) DidYouMean(typed string, codes []string) Reply {
	reply := Reply{Status: request.Invalid, Headline: v.say("invalid.part", v.quote(typed))}
	if len(codes) > 0 {
		reply.Headline += " " + v.say("invalid.did_you_mean", v.either(codes))
	}
	for i, code := range codes {
		reply.Buttons = append(reply.Buttons, Button{Label: code, Action: Action(CardAction + ":" + strconv.Itoa(i)), Word: code})
	}
	reply.Buttons = append(reply.Buttons, v.button(vocabulary.Help))
	return reply
}

// Examples returns requests that show what the bot can do.
func (v Voice) Examples() []string {
	return strings.Split(v.say("help.examples"), "\n")
}

// Help says what the bot can do.
func (v Voice) Help() Reply {
	reply := Reply{Status: request.Info, Headline: v.say("help.headline"), Buttons: []Button{v.button(vocabulary.ShowInputs), v.button(vocabulary.ShowAnswer)}}
	reply.add(Codes, v.say("help.try"), v.Examples()...)
	reply.add(List, v.say("help.then"), strings.Split(v.say("help.commands"), "\n")...)
	var labels []string
	for _, input := range inputs.All() {
		labels = append(labels, input.Label.In(v.lang))
	}
	reply.add(Aside, "", v.say("help.inputs", strings.Join(labels, ", ")))
	return reply
}

// InertiaHelp says how to describe a load.
func (v Voice) InertiaHelp() Reply {
	reply := Reply{Status: request.Info, Headline: v.say("help.inertia"), Buttons: v.answerButtons(inputs.Named(inputs.LoadInertia))[:1]}
	reply.add(Codes, "", strings.Split(v.say("help.mechanisms"), "\n")...)
	return reply
}

// ListInputs stands in for the form where there is none.
func (v Voice) ListInputs(q request.Request) Reply {
	reply := Reply{Status: request.Info, Headline: v.say("notice.inputs"), Buttons: []Button{v.button(vocabulary.ShowInputs), v.button(vocabulary.ShowAnswer)}}
	reply.add(List, "", v.echo(q, q.Facts)...)
	return reply
}
