package conversations

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
	"couplingbot/sizing"
)

// present gives the answer, or else the next question.
func (v voice) present(o *outcome, notes []string) Reply {
	var reply Reply
	switch {
	case o.err != nil:
		text := v.say("invalid.duty")
		if errors.Is(o.err, sizing.ErrNoSuchPart) {
			text = v.say("invalid.parts", strings.Join(o.request.Parts, " + "))
		}
		reply = v.refusal(append([]string{text}, notes...), o)
		reply.Buttons = append(reply.Buttons, v.button(reading.Choose))
	case o.sized():
		reply = v.answer(o, notes)
	default:
		reply = v.ask(o, notes)
	}
	reply.outcome = o
	return reply
}

func (v voice) ask(o *outcome, notes []string) Reply {
	q := o.request
	reply := Reply{Status: Incomplete, Headline: v.question(q, o.open)}
	input := inputs.Named(o.open)
	if len(q.Doubts) > 0 {
		reply.Headline, reply.Buttons = v.doubt(q.Doubts[0])
	} else {
		reply.Buttons = v.answerButtons(input)
		if q.Facts.Answered(o.open) {
			notes = append(slices.Clip(notes), v.say("note.needed", v.labelIn(q, o.open)))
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

func (v voice) soFar(o *outcome) []string {
	lines := []string{v.say("note.so_far", strings.Join(slices.Concat(o.request.Parts, v.echo(o.request, o.request.Facts)), " · "))}
	if motor := o.values.StandardMotor(); motor != nil && !o.request.Ring {
		lines = append(lines, v.say("gas.row", v.motor(motor), v.gasSizes(motor)))
	}
	return lines
}

func (v voice) steeringButtons(q request) []Button {
	form := v.button(reading.ShowInputs)
	form.Label = v.say("button.fill_in")
	if len(q.Facts)+len(q.Doubts)+len(q.Parts) == 0 {
		return []Button{form, v.button(reading.Help), v.button(reading.Cancel)}
	}
	return []Button{form, v.button(reading.Undo), v.button(reading.Restart), v.button(reading.Cancel), v.button(reading.Help)}
}

// question asks for one input, with an example.
func (v voice) question(q request, id inputs.ID) string {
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
		return text + " " + v.say("ask.inertia", input.Example.In(v.lang))
	}
	return text + " " + v.say("ask.example", input.Example.In(v.lang))
}

// answerButtons are the quick answers to a question.
func (v voice) answerButtons(input *inputs.Input) []Button {
	var buttons []Button
	for _, option := range input.Options {
		label := option.Label.In(v.lang)
		buttons = append(buttons, Button{Label: capitalised(label), Action: Action(setAction + ":" + string(input.ID) + ":" + option.Value), Word: label})
	}
	mayBeUnknown := input.ID == inputs.LoadInertia || slices.Contains(mechanismInputs, input.ID)
	if mayBeUnknown {
		buttons = append(buttons, Button{Label: v.say("button.unknown"), Action: Action(unknownAction + ":" + string(input.ID)), Word: v.say("command.unknown"), Primary: true})
	}
	if input.ID == inputs.LoadInertia {
		buttons = append(buttons, v.button(reading.WorkItOut))
	}
	return buttons
}

// readings words each reading of a doubt so that it can be typed back.
func (v voice) readings(doubt reading.Doubt) []string {
	var options []string
	for _, facts := range doubt.Readings {
		var values []string
		for _, input := range inputs.All() {
			if value, given := facts[input.ID]; given {
				values = append(values, v.label(input.ID)+" "+value.Typed(v.lang))
			}
		}
		options = append(options, strings.Join(values, " + "))
	}
	return options
}

func (v voice) doubt(doubt reading.Doubt) (question string, buttons []Button) {
	options := v.readings(doubt)
	for i, option := range options {
		buttons = append(buttons, Button{Label: capitalised(option), Action: Action(pickAction + ":" + strconv.Itoa(i)), Word: option})
	}
	return v.say("ask.doubt", v.quote(doubt.Text), v.either(options)), append(buttons, v.button(reading.Neither))
}

// problem names a refused value, and what is accepted in its place.
func (v voice) problem(problem reading.Problem) string {
	const unitsShown = 7
	input := inputs.Named(problem.Input)
	if problem.Kind == reading.OutOfRange {
		return v.say("invalid.range", v.quote(problem.Text), v.label(input.ID), v.span(input.Min, input.Max, units.Base(input.Dimension).Symbol))
	}
	var symbols []string
	imperial := 0
	for _, unit := range units.All() {
		// The first few metric units, and two in inches.
		if unit.Dimension == input.Dimension && (len(symbols) < unitsShown-2 && !unit.Has(units.Imperial) || unit.Has(units.Imperial) && imperial < 2) {
			if symbols = append(symbols, cmp.Or(units.SymbolIn(v.lang, unit.Symbol), v.say("word.no_unit"))); unit.Has(units.Imperial) {
				imperial++
			}
		}
	}
	return v.say("invalid.unit", v.quote(problem.Text), v.label(input.ID), v.either(symbols))
}

// refusal says what was wrong, and that the rest is kept.
func (v voice) refusal(lines []string, o *outcome) Reply {
	reply := Reply{Status: Invalid, Headline: lines[0], Buttons: v.steeringButtons(o.request), outcome: &outcome{request: o.request, ignored: o.ignored}}
	reply.add(Prose, "", lines[1:]...)
	if len(o.request.Facts) > 0 {
		reply.add(Aside, "", v.say("note.kept", strings.Join(v.echo(o.request, o.request.Facts), " · ")))
	}
	if o.sized() {
		reply.Buttons = append(reply.Buttons, v.button(reading.ShowAnswer))
	}
	return reply
}

func (v voice) suspicions(o *outcome) []string {
	var lines []string
	for _, s := range o.suspects {
		line := v.say("suspect.value", capitalised(v.labelIn(o.request, s.id)), v.value(s.id, o.request.Facts[s.id]), v.amount(o.values.NominalTorqueNm(), "Nm"))
		if s.likely == nil {
			line += " " + v.say("suspect.units")
		} else {
			line += " " + v.say("suspect.likely", s.likely.Typed(v.lang))
		}
		lines = append(lines, line)
	}
	return lines
}

// changes says what a turn changed in a request that already had an answer, or that had the value before.
func (v voice) changes(before request, o *outcome) []string {
	now := o.request
	var changed, lines []string
	rows := inputs.All()
	for i := range rows {
		id := rows[i].ID
		old, had := before.Facts[id]
		value, has := now.Facts[id]
		switch {
		case had && has && !old.Equal(value):
			changed = append(changed, v.labelIn(now, id)+" "+v.value(id, old)+" → "+v.value(id, value))
		case had && !has && len(now.Facts) > 0:
			changed = append(changed, v.say("change.dropped", v.echo(now, inputs.Facts{id: old})[0]))
		case !had && has && before.Answer != "":
			changed = append(changed, v.echo(now, inputs.Facts{id: value})...)
		}
	}
	if len(changed) == 0 {
		return nil
	}
	lines = append(lines, v.say("change.inputs", strings.Join(changed, " · ")))
	switch answer := o.shortAnswer(); {
	case answer == "" || before.Answer == "":
	case answer == before.Answer:
		lines = append(lines, v.say("change.same"))
	default:
		lines = append(lines, v.say("change.was", v.shortAnswer(before.Answer)))
	}
	return lines
}

func (v voice) shortAnswer(answer string) string {
	if answer == nothingFits {
		return v.say("change.nothing")
	}
	if name, fails := strings.CutSuffix(answer, failsMark); fails {
		return v.say("change.failed", name)
	}
	return answer
}

func (v voice) notice(name string, buttons ...Button) Reply {
	return Reply{Status: Info, Headline: v.say("notice." + name), Buttons: buttons}
}

func (v voice) didYouMean(typed string, codes []string) Reply {
	reply := Reply{Status: Invalid, Headline: v.say("invalid.part", v.quote(typed))}
	if len(codes) > 0 {
		reply.Headline += " " + v.say("invalid.did_you_mean", v.either(codes))
	}
	for i, code := range codes {
		reply.Buttons = append(reply.Buttons, Button{Label: code, Action: Action(cardAction + ":" + strconv.Itoa(i)), Word: code})
	}
	reply.Buttons = append(reply.Buttons, v.button(reading.Help))
	return reply
}

// Examples returns requests that show what the bot can do.
func Examples(lang messages.Language) []string {
	return strings.Split(voice{lang}.say("help.examples"), "\n")
}

func (v voice) help() Reply {
	reply := Reply{Status: Info, Headline: v.say("help.headline"), Buttons: []Button{v.button(reading.ShowInputs), v.button(reading.ShowAnswer)}}
	reply.add(Codes, v.say("help.try"), Examples(v.lang)...)
	reply.add(List, v.say("help.then"), strings.Split(v.say("help.commands"), "\n")...)
	var labels []string
	for _, input := range inputs.All() {
		labels = append(labels, input.Label.In(v.lang))
	}
	reply.add(Aside, "", v.say("help.inputs", strings.Join(labels, ", ")))
	return reply
}

func (v voice) inertiaHelp() Reply {
	reply := Reply{Status: Info, Headline: v.say("help.inertia"), Buttons: v.answerButtons(inputs.Named(inputs.LoadInertia))[:1]}
	reply.add(Codes, "", strings.Split(v.say("help.mechanisms"), "\n")...)
	return reply
}

// listInputs stands in for the form where there is none.
func (v voice) listInputs(q request) Reply {
	reply := Reply{Status: Info, Headline: v.say("notice.inputs"), Buttons: []Button{v.button(reading.ShowInputs), v.button(reading.ShowAnswer)}}
	reply.add(List, "", v.echo(q, q.Facts)...)
	return reply
}
