package bot

import (
	"context"
	"runtime/debug"
	"sync"
	"time"

	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
)

// turn is one thing that somebody did in a conversation: exactly one of Message, Press, Form and Reopen.
// It may wait in the store, so its JSON is part of the stored format.
type turn struct {
	// Marker is the same for a replay, and for no other turn.
	Marker string           `json:"marker"`
	To     delivery.Address `json:"to"`
	// Audience is known only where an event brought the turn.
	Audience audience `json:"audience,omitempty"`
	// Outsider is set for a user of another workspace.
	Outsider bool `json:"outsider,omitempty"`

	Message *messageTurn `json:"message,omitempty"`
	Press   *pressTurn   `json:"press,omitempty"`
	Form    *formTurn    `json:"form,omitempty"`
	// Reopen is a record of the recent list.
	Reopen []byte `json:"reopen,omitempty"`
}

// take gives a turn its effect exactly once: now, or after what it must wait for.
func (b *bot) take(ctx context.Context, id conversationID, t turn) result {
	// A user is counted once, however often the decision is made again.
	admit := sync.OnceValues(func() (bool, bool) { return b.limiter.admit(t.Message.Author, time.Now()) })
	return b.decideOnce(ctx, id, t.Marker, func(found loaded) decision {
		var d decision
		switch {
		case t.Message != nil && t.Message.passesBy(found):
			return d
		case t.mustWait(found):
			d = b.queue(ctx, id, found, t)
		default:
			d = b.decide(ctx, id, found, t, t.Message.unfetched())
		}
		// Interactions are counted as they come, but of messages only those that are meant for the bot.
		if t.Message == nil || id.isPrivate() || d.next == nil || (d.outcome == queued && t.Message.mayBeTalk()) {
			return d
		}
		if admitted, tell := admit(); tell {
			return notify(t.To, d.next.state.Language(), textTooFast, limited)
		} else if !admitted {
			return decision{outcome: limited}
		}
		return d
	})
}

// decide runs the dialogue on a turn whose time has come. got is what a message's input is made from.
func (b *bot) decide(ctx context.Context, id conversationID, found loaded, t turn, got fetched) (d decision) {
	switch {
	case t.Message != nil:
		d = b.decideMessage(ctx, id, found, t, got)
	case t.Press != nil:
		d = b.decidePress(id, found, t)
	case t.Form != nil:
		d = b.decideForm(id, found, t)
	default:
		d = decideReopen(id, t)
	}
	if d.next != nil {
		// The notes are those of the place, and so outlive a record that is replaced.
		d.next.notes = notes{Waiting: found.notes.Waiting, Audience: found.notes.Audience.with(t.Audience)}
		if t.Message != nil && t.Message.ByApp {
			d.next.notes.AppTurns = found.notes.AppTurns + 1
		}
	}
	return d
}

// step is conversations.Step, except that a panic leaves the state as it was and is answered.
func (b *bot) step(before record, input conversations.Input) (after record, reply conversations.Reply) {
	after = before
	defer func() {
		// The panic's value is not logged, because it may quote the message.
		if recover() != nil {
			b.log.Error("the dialogue panicked", "stack", string(debug.Stack()))
			lang := before.state.Language()
			reply = conversations.Reply{Status: conversations.Invalid, Language: lang, Headline: say(lang, textFault)}
			if input.Overheard {
				reply.Status = conversations.Silent
			}
		}
	}()
	after.state, reply = b.dialogue(before.state, input)
	return after, reply
}

// answer is the decision to store next and send the reply that came with it, and then the reply's file.
func answer(id conversationID, next record, reply conversations.Reply, to delivery.Address) decision {
	d := decision{next: &next, status: reply.Status, user: to.User}
	var sheet *delivery.Sheet
	switch {
	case reply.Status == conversations.SheetWanted:
		sheet = &delivery.Sheet{Comment: reply.Headline, Apology: say(reply.Language, textNoSheet)}
	case reply.Attachment != nil:
		sheet = &delivery.Sheet{Attachment: true, Comment: say(reply.Language, textList), Apology: say(reply.Language, textNoList)}
		if to.Private {
			reply = withNote(reply, textListByDM)
		}
	}
	if reply.Status != conversations.SheetWanted {
		d.parcels = append(d.parcels, delivery.Parcel{To: to, Message: new(draw(id, next.epoch, reply, "")), Standing: standing(next.epoch, reply)})
	}
	if sheet != nil {
		sheet.State, d.err = next.state.MarshalBinary()
		d.parcels = append(d.parcels, delivery.Parcel{To: to, Sheet: sheet})
	}
	return d
}
