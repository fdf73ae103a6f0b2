package bot

import (
	"cmp"
	"context"
	"errors"
	"time"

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
	// size is that of the stored record, in bytes.
	size int
}

// decision is what a turn wants committed. With no next and no parcels, nothing is written.
type decision struct {
	next    *record
	parcels []delivery.Parcel
	// status is that of the dialogue's reply to user, if the dialogue ran.
	status conversations.Status
	user   string
	// outcome is reported in place of handled or ignored, if set.
	outcome outcome
	// problems are those of a form that is refused.
	problems []conversations.FieldError
	// then is called once the decision is committed, if set.
	then func()
	err  error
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
			return loaded{record: stored, live: true, size: len(snapshot.State)}, snapshot, nil
		}
		b.log.Error("a conversation cannot be read", "conversation", id, "error", err)
		loss = textUnreadable
	}
	return loaded{record: newRecord(conversations.State{}), loss: loss}, snapshot, nil
}

// decideOnce makes an event take effect exactly once. decide is called again
// whenever another replica changed the conversation first.
func (b *bot) decideOnce(ctx context.Context, id conversationID, event string, decide func(loaded) decision) result {
	for {
		found, snapshot, err := b.load(ctx, id, event)
		if err != nil {
			return result{outcome: failed, err: err}
		}
		if snapshot.Seen {
			return result{outcome: duplicate}
		}
		d := decide(found)
		if d.next == nil && len(d.parcels) == 0 && d.err == nil {
			return result{outcome: cmp.Or(d.outcome, ignored), problems: d.problems}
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
		if d.status.Answered() {
			d.next.notes.Answered = time.Now().Unix()
		}
		change.State, err = d.next.encode()
	}
	if err != nil {
		return err
	}
	if err := b.courier.Commit(ctx, change, d.parcels...); err != nil {
		return err
	}
	if d.then != nil {
		d.then()
	}
	if d.status != "" {
		b.metrics.Turns.WithLabelValues(string(d.status)).Inc()
	}
	if d.status.Answered() && d.user != "" {
		b.remember(d.user, store.Entry{Key: recentKey(conversationID(change.Conversation), d.next.state), Value: change.State})
	}
	return nil
}
