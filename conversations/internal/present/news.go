package present

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// News is what a turn has to tell besides its outcome.
type News struct {
	// Before is the request that the turn found, to say what changed.
	Before request.Request
	Notes  []Note
	// Unused are the figures that are no input, and Unplaced those of a message that gave nothing else.
	Unused, Unplaced []reading.Unused
	// Unitless are the values that came with no unit.
	Unitless inputs.Facts
	// AsksOfHubs is set when the message asks what the hubs hold or how they are tightened, which the short form otherwise leaves out.
	AsksOfHubs bool
}

// Note is a fixed sentence, by its name in the table "note" of the texts.
type Note string

// The notes.
const (
	Welcome       Note = "welcome"
	NoValue       Note = "no_value"
	NewRequest    Note = "new_request"
	NoAnswerYet   Note = "no_answer_yet"
	NothingToUndo Note = "nothing_to_undo"
	Undone        Note = "undone"
	Restarted     Note = "restarted"
	WhichPart     Note = "which_part"
)

// Outcome gives the answer, or else the next question.
func (v Voice) Outcome(o *request.Outcome, news News) Reply {
	changes, sameOrder := v.changes(news.Before, o)
	notes := slices.Concat(changes, v.notes(news))
	var reply Reply
	switch {
	case o.Err != nil:
		text := v.say("invalid.duty")
		if errors.Is(o.Err, sizing.ErrNoSuchPart) {
			text = v.say("invalid.parts", strings.Join(o.Request.Parts, " + "))
		}
		reply = v.refusal(append([]string{text}, notes...), o)
		reply.Buttons = append(reply.Buttons, v.button(vocabulary.Choose))
	case o.Sized():
		if reply = v.answer(o, notes); sameOrder != nil && !news.AsksOfHubs && (o.Status == request.Recommended || o.Status == request.Pass) {
			reply.abridge(v.followUp(sameOrder, o, notes))
		} else {
			reply.abridge(v.short(o, notes, news.AsksOfHubs))
		}
	default:
		reply = v.ask(o, notes)
	}
	reply.outcome, reply.ignored = o, news.Unused
	return reply
}

// Unchanged answers a message that gave nothing, without repeating the answer that stands.
func (v Voice) Unchanged(news News) Reply {
	return Reply{Status: request.Info, Headline: v.notes(news)[0], Buttons: []Button{v.button(vocabulary.ShowAnswer), v.button(vocabulary.Restart), v.button(vocabulary.Help)}}
}

func (v Voice) notes(news News) []string {
	var lines []string
	for _, note := range news.Notes {
		lines = append(lines, v.say("note."+string(note)))
	}
	// "I can't tell what it is" would be untrue of a figure whose kind is known.
	if slices.ContainsFunc(news.Unplaced, func(u reading.Unused) bool { return u.Class != claim.Unrelated }) {
		lines = append(lines, v.say("note.no_value")+" "+v.say("note.ignored", v.quoteUnused(news.Unplaced)))
	} else if len(news.Unplaced) > 0 {
		lines = append(lines, v.say("note.not_placed", v.quoteUnused(news.Unplaced)))
	}
	if len(news.Unused) > 0 {
		lines = append(lines, v.say("note.ignored", v.quoteUnused(news.Unused)))
	}
	for _, id := range slices.Sorted(maps.Keys(news.Unitless)) {
		lines = append(lines, v.say("note.unitless", v.label(id), v.value(id, news.Unitless[id])))
	}
	return lines
}

// quoteUnused puts first the figures that look like inputs, each with what it was taken for.
func (v Voice) quoteUnused(unused []reading.Unused) string {
	var classed, unrelated []string
	for _, u := range unused {
		if u.Class == claim.Unrelated {
			unrelated = append(unrelated, v.quote(u.Text))
		} else {
			classed = append(classed, v.quote(u.Text)+" ("+v.say("unused."+string(u.Class))+")")
		}
	}
	return v.listSome(append(classed, unrelated...))
}

// changes says what a turn changed in a request that already had an answer, or that had the value before.
// If the verdict and every order code are as they were, it also returns the outcome before.
func (v Voice) changes(before request.Request, o *request.Outcome) (lines []string, sameOrder *request.Outcome) {
	now := o.Request
	var changed []string
	rows := inputs.All()
	for i := range rows {
		id := rows[i].ID
		old, had := before.Facts[id]
		value, has := now.Facts[id]
		switch {
		case had && has && !old.Equal(value):
			changed = append(changed, v.labelIn(now, id)+" "+v.value(id, old)+" → "+v.value(id, value))
		case had && !has && len(now.Facts) > 0:
			changed = append(changed, v.say("change.dropped", v.echo(before, inputs.Facts{id: old})[0]))
		case !had && has && before.Answer != "":
			changed = append(changed, v.echo(now, inputs.Facts{id: value})...)
		}
	}
	if len(changed) == 0 {
		return nil, nil
	}
	lines = append(lines, v.say("change.inputs", strings.Join(changed, " · ")))
	switch answer := o.ShortAnswer(); {
	case answer == "" || before.Answer == "":
	case answer != before.Answer:
		lines = append(lines, v.say("change.was", v.shortAnswer(before.Answer)))
	case o.Status == request.None:
		lines = append(lines, v.say("change.still_nothing"))
	default:
		// The stored name leaves out the bores, a spacer's length and the number of rings.
		switch was := before.Evaluate(); {
		case !was.Sized() || was.Status != o.Status:
			lines = append(lines, v.say("change.size"))
		case slices.Equal(was.Codes(), o.Codes()):
			return append(lines, v.say("change.same")), was
		default:
			lines = append(lines, v.say("change.codes", strings.Join(countedCodes(was), ", ")))
		}
	}
	return lines, nil
}

func (v Voice) shortAnswer(answer string) string {
	if answer == request.NothingFits {
		return v.say("change.nothing")
	}
	if name, fails := strings.CutSuffix(answer, request.FailsMark); fails {
		return v.say("change.failed", name)
	}
	return answer
}

// Summary describes a request in one short line.
func (v Voice) Summary(q request.Request) string {
	var values []string
	for _, id := range []inputs.ID{inputs.MotorModel, inputs.Torque, inputs.Power, inputs.Frame, inputs.Speed, inputs.OutputTorque, inputs.OutputSpeed, inputs.Temperature} {
		if q.Facts.Known(id) {
			values = append(values, v.value(id, q.Facts[id]))
		}
	}
	if q.Answer == "" {
		return strings.Join(values, ", ")
	}
	return strings.Join(values, ", ") + " → " + v.shortAnswer(q.Answer)
}
