// Package conversations is the dialogue: what was said, what to ask next and what to answer.
//
// A turn is [Step], a pure function from a [State] and an [Input] to the next
// State and a [Reply]. Threads, slash commands, buttons, the form and the
// terminal all go through it, and each only draws the Reply.
//
// Within a turn, package reading turns text into facts, and merge.go merges
// them into the request. evaluate.go finds what is still missing or calls
// package sizing, and the say_*.go files put the outcome into words from the
// catalogues in texts/. Package store keeps a State between turns.
package conversations

import (
	"cmp"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/messages"
)

// Step is one turn. It is pure and does not change state's memory, so a caller
// may run it again after losing a race.
func Step(state State, input Input) (State, Reply) {
	t := &turn{record: state.record, input: input, before: state.record.Request, voice: voice{state.Language()}}
	var reply Reply
	switch {
	case input.Press != nil:
		reply = t.press(*input.Press)
	case input.Form != nil:
		reply = t.submit(input.Form)
	default:
		reply = t.message()
	}
	if reply.Status == Silent || len(reply.FieldErrors) > 0 {
		return state, state.stamp(reply)
	}
	t.meet(input.User)
	next := State{t.record}
	return next, next.stamp(reply)
}

// turn is a Step in progress.
type turn struct {
	record
	voice
	input  Input
	before request
	// notes are said before the answer or the question: what changed, what was not used.
	notes []string
}

func (s State) stamp(reply Reply) Reply {
	reply.Language, reply.Revision = s.Language(), s.record.Revision
	if reply.outcome == nil {
		reply.outcome = &outcome{request: s.record.Request}
	}
	return reply
}

func (t *turn) speak(lang messages.Language) { t.Language, t.voice = lang, voice{lang} }

// The actions that carry an argument after a colon. The others are the commands of package reading.
const (
	pickAction    = "pick"    // the place of a reading in the open doubt
	setAction     = "set"     // an input and one of its options
	unknownAction = "unknown" // an input
	fixAction     = "fix"     // an input whose unit looks wrong
	cardAction    = "card"    // the place of a part among those suggested
)

func (t *turn) press(press Press) Reply {
	verb, argument, _ := strings.Cut(string(press.Action), ":")
	command := reading.Command(verb)
	if press.Revision != t.Revision && command != reading.Help && command != reading.ShowAnswer {
		return t.notice("stale", t.button(reading.ShowAnswer))
	}
	next := t.Request
	index, _ := strconv.Atoi(argument)
	id, option, _ := strings.Cut(argument, ":")
	input := inputs.Named(inputs.ID(id))
	switch {
	case verb == pickAction && len(next.Doubts) > 0 && index >= 0 && index < len(next.Doubts[0].Readings):
		return t.absorb(reading.Reading{Facts: next.Doubts[0].Readings[index]})
	case verb == cardAction && index >= 0 && index < len(t.Suggested):
		return t.lookUp(scanCodes(t.Suggested[index:index+1]), nil)
	case verb == setAction && input != nil && input.Option(option) != nil:
		return t.absorb(reading.Reading{Facts: inputs.Facts{input.ID: {Choice: option}}})
	case verb == unknownAction && input != nil && input.Options == nil:
		return t.absorb(reading.Reading{Facts: inputs.Facts{input.ID: {Unknown: true}}})
	case verb == fixAction:
		for _, suspect := range suspects(next.Facts, new(next.Facts.Request())) {
			if suspect.id == inputs.ID(id) && suspect.likely != nil {
				return t.absorb(reading.Reading{Facts: inputs.Facts{suspect.id: *suspect.likely}})
			}
		}
	}
	return t.obey(command)
}

// obey carries out a command, whether typed or pressed.
func (t *turn) obey(command reading.Command) Reply {
	next := t.Request
	switch command {
	case reading.Help:
		return t.help()
	case reading.WorkItOut:
		return t.inertiaHelp()
	case reading.ShowInputs:
		return t.listInputs(t.Request)
	case reading.English, reading.French, reading.ShowAnswer:
		reply := State{t.record}.Current()
		t.Request.Open = reply.outcome.open
		return reply
	case reading.Undo:
		return t.undo()
	case reading.Restart:
		t.notes = append(t.notes, t.say("note.restarted"))
		return t.advance(request{})
	case reading.Cancel:
		t.commit(request{})
		t.Closed = true
		return t.notice("cancelled", t.button(reading.Undo))
	case reading.Choose:
		next.Parts, next.Ring = nil, next.Ring && len(next.Parts) > 0
		return t.advance(next)
	case reading.Neither:
		next.Doubts = next.Doubts[min(1, len(next.Doubts)):]
		return t.advance(next)
	case reading.Calculation, reading.Alternatives, reading.Sheet:
		return t.detail(command)
	}
	return t.notice("stale", t.button(reading.ShowAnswer))
}

// detail gives what sits behind an answer's buttons.
func (t *turn) detail(command reading.Command) Reply {
	o := t.Request.evaluate()
	switch {
	case !o.sized():
		return t.present(o, []string{t.say("note.no_answer_yet")})
	case command == reading.Calculation:
		return t.calculation(o)
	case command == reading.Alternatives:
		return t.alternatives(o)
	}
	return Reply{Status: SheetWanted, Headline: t.say("sheet.comment", t.headline(o))}
}

func (t *turn) undo() Reply {
	if len(t.History) == 0 {
		return t.present(t.Request.evaluate(), []string{t.say("note.nothing_to_undo")})
	}
	last := len(t.History) - 1
	restored := t.History[last].restore(t.Request)
	t.History, t.Request, t.Closed = t.History[:last], restored, false
	t.Revision++
	t.notes = append(t.notes, t.say("note.undone"))
	return t.respond()
}

// advance moves on to a changed request, and answers it or asks for what it lacks.
func (t *turn) advance(next request) Reply {
	t.commit(next)
	return t.respond()
}

func (t *turn) commit(next request) {
	t.Closed, t.Card, t.Suggested = false, nil, nil
	if !next.same(t.Request) {
		t.remember(next)
		t.Revision++
	}
	t.Request = next
}

func (t *turn) respond() Reply {
	o := t.Request.evaluate()
	t.Request.Open, t.Request.Answer = o.open, cmp.Or(o.shortAnswer(), t.before.Answer)
	if len(t.Request.Facts) == 0 {
		t.Request.Answer = ""
	}
	return t.present(o, append(t.changes(t.before, o), t.notes...))
}
