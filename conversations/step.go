// Package conversations is the dialogue: what was said, what to ask next and what to answer.
//
// A turn is [Step], a pure function from a [State] and an [Input] to the next
// State and a [Reply]. Threads, slash commands, buttons, the form and the
// terminal all go through it, and each only draws the Reply.
//
// Within a turn, data passes once through three packages under internal: reading
// turns text into claims, request merges them and calls package sizing, and present
// puts the outcome into words. Before them, intake gathers a message's files and tables, and
// for several drives, package drives keeps a request for each. Package store keeps a State
// between turns.
package conversations

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
	"couplingbot/conversations/messages"
)

// Step is one turn. It is pure and does not change state's memory, so a caller
// may run it again after losing a race.
func Step(state State, input Input) (State, Reply) {
	t := &turn{record: state.record, input: input, news: present.News{Before: state.record.Request}, voice: state.voice()}
	var reply Reply
	switch {
	case input.Press != nil:
		reply = published(t.pressAny(*input.Press))
	case input.Form != nil:
		reply = t.submit(input.Form)
	default:
		reply = published(t.receive())
	}
	if input.Press != nil || input.Form != nil {
		t.keepPaper(state.record)
	}
	reply = t.stocked(reply)
	if reply.Status == Silent || len(reply.FieldErrors) > 0 {
		return state, state.stamp(reply)
	}
	t.tidy(state.record)
	t.forgetUnshown(state.record.Request, reply)
	t.meet(input.User)
	next := State{t.record}
	reply.basis = reply.basis.WithWorkbook(input.Batch)
	return next, next.stamp(reply)
}

// turn is a Step in progress.
type turn struct {
	record
	voice present.Voice
	input Input
	// news is said before the answer or the question: what changed, what was not used.
	news     present.News
	listNews present.ListNews
}

func (s State) stamp(reply Reply) Reply {
	reply.Language, reply.Revision = s.Language(), s.record.Revision
	reply.basis = reply.basis.Or(s.record.Request)
	if results, wanted := reply.basis.Drives(); wanted {
		reply.Attachment = &Attachment{s.voice().WorkbookName(results), s.voice(), results}
	}
	return reply
}

// forgetUnshown keeps the next turn from calling an order "the same" that was never shown, as after a message that was refused in part.
func (t *turn) forgetUnshown(before request.Request, reply Reply) {
	if reply.Result || t.Request.Answer == "" || t.Request.Same(before) {
		return
	}
	now, was := t.Request.Evaluate(), before.Evaluate()
	if now.Sized() && !slices.Equal(request.CodesOf(partsToOrder(now)), request.CodesOf(partsToOrder(was))) {
		t.Request.Answer = ""
	}
}

func (t *turn) speak(lang messages.Language) { t.Language, t.voice = lang, present.In(lang) }

func (t *turn) note(note present.Note) { t.news.Notes = append(t.news.Notes, note) }

// absorb merges what was said into the request, and answers or asks.
func (t *turn) absorb(said reading.Reading) present.Reply {
	merged := t.Request.Merge(said)
	if merged.Relation != request.Continues {
		t.news.Before = request.Request{}
	}
	if merged.Relation == request.Replaces {
		t.note(present.NewRequest)
	}
	t.news.Unused, t.news.Unitless = merged.Unused, inputs.Facts{}
	for _, id := range said.Unitless {
		t.news.Unitless[id] = said.Facts[id]
	}
	if said.Check && len(merged.Request.Parts) == 0 && !hasNumbers(said.Facts) {
		t.note(present.WhichPart)
	}
	// A reply that only repeats the question's words would otherwise get the same question with no sign of why.
	if len(said.Points) > 0 && len(said.Facts)+len(merged.Refusals) == 0 && merged.Request.Same(t.Request) {
		t.note(present.NoValue)
	}
	if len(merged.Refusals) == 0 {
		return t.advance(merged.Request)
	}
	t.commit(merged.Request)
	// The refused value is the one to give again.
	t.Request.Open = merged.Refusals[0].Input
	return t.voice.Refusals(merged.Refusals, t.Request.Evaluate(), t.news)
}

// advance moves on to a changed request, and answers it or asks for what it lacks.
func (t *turn) advance(next request.Request) present.Reply {
	t.commit(next)
	return t.respond()
}

func (t *turn) commit(next request.Request) {
	t.Closed, t.Card, t.Suggested = false, nil, nil
	if !next.Same(t.Request) {
		t.History = t.History.With(t.Request, next)
		t.Revision++
	}
	t.Request = next
}

func (t *turn) respond() present.Reply {
	o := t.Request.Evaluate()
	t.Request.Open, t.Request.Answer = o.Open, cmp.Or(o.ShortAnswer(), t.news.Before.Answer)
	if len(t.Request.Facts) == 0 {
		t.Request.Answer = ""
	}
	if o.Sized() && strings.Contains(t.input.Text, "?") {
		asked := support.Read(t.input.Text)
		t.news.AsksOfHubs = asked.About("tightening") || asked.About(support.Grip)
	}
	return t.voice.Outcome(o, t.news)
}
