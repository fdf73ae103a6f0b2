package bot

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"

	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

// loaded is a conversation as a turn finds it. Unless it is live, its record is a new one.
type loaded struct {
	record
	live bool
	// loss is the text that says why an earlier conversation here is gone, if one is.
	loss textKey
}

// decision is what a turn wants committed. With no next and no parcel, nothing is written.
type decision struct {
	next   *record
	parcel *delivery.Parcel
	// status is that of the dialogue's reply to user, if the dialogue ran.
	status conversations.Status
	user   string
	// outcome is reported in place of handled or ignored, if set.
	outcome outcome
	err     error
}

func (b *bot) load(ctx context.Context, id conversationID, event string) (loaded, store.Snapshot, error) {
	snapshot, err := b.store.Load(ctx, string(id), event)
	var loss textKey
	switch {
	case err != nil || snapshot.Seen:
		return loaded{}, snapshot, err
	case snapshot.Expired:
		loss = textExpired
	case len(snapshot.State) > 0:
		stored, err := decodeRecord(snapshot.State)
		if err == nil {
			return loaded{record: stored, live: true}, snapshot, nil
		}
		b.log.Error("a conversation cannot be read", "conversation", id, "error", err)
		loss = textUnreadable
	}
	return loaded{record: newRecord(conversations.State{}), loss: loss}, snapshot, nil
}

// takeTurn makes an event take effect exactly once. decide is called again
// whenever another replica changed the conversation first.
func (b *bot) takeTurn(ctx context.Context, id conversationID, event string, decide func(loaded) decision) result {
	for {
		found, snapshot, err := b.load(ctx, id, event)
		if err != nil {
			return result{outcome: failed, err: err}
		}
		if snapshot.Seen {
			return result{outcome: duplicate}
		}
		d := decide(found)
		if d.next == nil && d.parcel == nil && d.err == nil {
			return result{outcome: cmp.Or(d.outcome, ignored)}
		}
		err = b.commit(ctx, store.Change{Conversation: string(id), Event: event, Previous: snapshot.State}, d)
		switch {
		case errors.Is(err, store.ErrConflict):
			continue
		case errors.Is(err, store.ErrDuplicate):
			return result{outcome: duplicate}
		case err != nil:
			return result{outcome: failed, err: err}
		}
		return result{outcome: cmp.Or(d.outcome, handled)}
	}
}

func (b *bot) commit(ctx context.Context, change store.Change, d decision) error {
	err := d.err
	if err == nil && d.next != nil {
		change.State, err = d.next.encode()
	}
	if err != nil {
		return err
	}
	var parcels []delivery.Parcel
	if d.parcel != nil {
		parcels = append(parcels, *d.parcel)
	}
	if err := b.courier.Commit(ctx, change, parcels...); err != nil {
		return err
	}
	if d.status != "" {
		b.metrics.Turns.WithLabelValues(string(d.status)).Inc()
	}
	if d.status.Answered() {
		b.remember(ctx, d.user, store.Entry{Key: recentKey(conversationID(change.Conversation), d.next.state), Value: change.State})
	}
	return nil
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
	after.state, reply = conversations.Step(before.state, input)
	return after, reply
}

// answer is the decision to store next and send the reply that came with it.
func answer(id conversationID, next record, reply conversations.Reply, to delivery.Address) decision {
	d := decision{next: &next, parcel: &delivery.Parcel{To: to}, status: reply.Status, user: to.User}
	if reply.Status == conversations.SheetWanted {
		d.parcel.Sheet = &delivery.Sheet{Comment: reply.Headline, Apology: say(reply.Language, textNoSheet)}
		d.parcel.Sheet.State, d.err = next.state.MarshalBinary()
	} else {
		d.parcel.Message = new(draw(id, next.epoch, reply, ""))
	}
	return d
}
