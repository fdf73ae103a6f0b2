package present

import (
	"slices"

	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

// steering are the commands that are about the conversation, and answer nothing.
var steering = []vocabulary.Command{vocabulary.Undo, vocabulary.Restart, vocabulary.Cancel, vocabulary.Help}

// Controls divides the buttons for a small screen: those that the reply is about, and a menu of the rest.
func (r Reply) Controls() (row, menu []Button) {
	command := func(b Button) vocabulary.Command { return vocabulary.Command(b.Action) }
	abridged := slices.ContainsFunc(r.Buttons, func(b Button) bool { return b.ShortOnly })
	// The form is how to answer only a question that has no buttons of its own.
	hasAnswers := r.Status == request.Incomplete && !abridged && slices.ContainsFunc(r.Buttons, func(b Button) bool {
		return !slices.Contains(steering, command(b)) && command(b) != vocabulary.ShowInputs
	})
	for _, b := range r.Buttons {
		if slices.Contains(steering, command(b)) || abridged && command(b) == vocabulary.Calculation || hasAnswers && command(b) == vocabulary.ShowInputs {
			menu = append(menu, b)
		} else {
			row = append(row, b)
		}
	}
	if len(menu) < 2 {
		return r.Buttons, nil
	}
	return row, menu
}

func (v Voice) detailsButton() Button {
	button := v.button(vocabulary.Details)
	button.ShortOnly = true
	return button
}

// FullAnswer is the answer with nothing left out, even on a small screen.
func (v Voice) FullAnswer(o *request.Outcome) Reply {
	reply := v.answer(o, nil)
	reply.Status, reply.Headline, reply.outcome = request.Info, v.say("short.details", reply.Headline), o
	reply.Buttons = []Button{v.button(vocabulary.Calculation), v.button(vocabulary.ShowInputs), v.button(vocabulary.Sheet)}
	return reply
}
