package present

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

func (v Voice) ask(o *request.Outcome, notes []string) Reply {
	q := o.Request
	var reply Reply
	if len(o.Asked) > 0 {
		reply = v.askPoints(o)
	} else {
		reply = Reply{Status: request.Incomplete, Headline: v.question(q, o.Open), Buttons: v.answerButtons(inputs.Named(o.Open))}
		if q.Facts.Answered(o.Open) {
			notes = append(slices.Clip(notes), v.say("note.needed", v.labelIn(q, o.Open)))
		}
		var waiting []string
		for _, point := range o.Noted {
			if point.Kind == inputs.Spare {
				waiting = append(waiting, point.Text)
			}
		}
		if len(waiting) > 0 {
			notes = append(slices.Clip(notes), v.say("point.waiting", v.quoteAll(waiting)))
		}
	}
	reply.add(Prose, "", notes...)
	reply.add(Warnings, "", v.suspicions(o)...)
	if len(q.Facts) > 0 {
		reply.add(Aside, "", v.soFar(o)...)
	}
	reply.Buttons = append(reply.Buttons, v.steeringButtons(q)...)
	return reply
}

func (v Voice) soFar(o *request.Outcome) []string {
	lines := []string{v.say("note.so_far", strings.Join(slices.Concat(o.Request.Parts, v.echo(o.Request, o.Request.Facts)), " · "))}
	lines = append(lines, textsOf(v.taken(o))...)
	if motor := o.Values.StandardMotor(); motor != nil && !o.Request.Ring {
		lines = append(lines, v.say("gas.row", v.motor(motor), v.gasSizes(motor)))
	}
	return lines
}

func (v Voice) steeringButtons(q request.Request) []Button {
	form := v.button(vocabulary.ShowInputs)
	form.Label = v.say("button.fill_in")
	if len(q.Facts)+len(q.Points)+len(q.Parts) == 0 {
		return []Button{form, v.button(vocabulary.Help), v.button(vocabulary.Cancel)}
	}
	return []Button{form, v.button(vocabulary.Undo), v.button(vocabulary.Restart), v.button(vocabulary.Cancel), v.button(vocabulary.Help)}
}

// question asks for one input, with an example.
func (v Voice) question(q request.Request, id inputs.ID) string {
	input := inputs.Named(id)
	text := input.Question.In(v.lang)
	if text == "" {
		text = v.say("ask.value", v.labelIn(q, id))
	}
	switch {
	case input.Options != nil:
		return text
	case id == inputs.Torque && q.Facts.Known(inputs.Frame):
		text = v.say("ask.frame_no_row") + " " + text
	case id == inputs.LoadInertia:
		return text + " " + v.say("ask.inertia", v.example(q, id))
	case id == inputs.Speed && q.Facts.Known(inputs.Poles):
		return text + " " + v.say("ask.mains")
	}
	return text + " " + v.say("ask.example", v.example(q, id))
}

// answerButtons are the quick answers to a question.
func (v Voice) answerButtons(input *inputs.Input) []Button {
	var buttons []Button
	hasQuick := slices.ContainsFunc(input.Options, func(option inputs.Option) bool { return option.Quick })
	for _, option := range input.Options {
		if hasQuick && !option.Quick {
			continue
		}
		label := option.Label.In(v.lang)
		buttons = append(buttons, Button{Label: capitalised(label), Action: Action(SetAction + ":" + string(input.ID) + ":" + option.Value), Word: label})
	}
	mayBeUnknown := input.ID == inputs.LoadInertia || input.ID == inputs.Machine || slices.Contains(inputs.MechanismInputs, input.ID)
	if mayBeUnknown {
		buttons = append(buttons, Button{Label: v.say("button.unknown"), Action: Action(UnknownAction + ":" + string(input.ID)), Word: v.say("command.unknown"), Primary: input.Options == nil})
	}
	if input.ID == inputs.LoadInertia {
		buttons = append(buttons, v.button(vocabulary.WorkItOut))
	}
	return buttons
}

func (v Voice) suspicions(o *request.Outcome) []string {
	var lines []string
	for _, s := range o.Suspects {
		line := v.say("suspect.value", capitalised(v.labelIn(o.Request, s.ID)), v.value(s.ID, o.Request.Facts[s.ID]), v.amount(o.Values.NominalTorqueNm(), "Nm"))
		if s.Likely == nil {
			line += " " + v.say("suspect.units")
		} else {
			line += " " + v.say("suspect.likely", s.Likely.Typed(v.lang))
		}
		lines = append(lines, line)
	}
	return lines
}
