package bot

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/delivery"
	"couplingbot/bot/internal/fetch"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
)

// A turn that could delay its acknowledgement is committed as it came, into the conversation's
// outbox. The courier hands it back to takeQueued under a lease, on whichever replica lives.
// The record names the last such turn, so that every later one queues behind it.

// heavySize is the size from which a record is that of a long list of drives, whose turns a busy replica may not finish in time.
const heavySize = 8 << 10

func (t turn) mustWait(found loaded) bool {
	if found.notes.Waiting != "" || found.size > heavySize {
		return true
	}
	m := t.Message
	return m != nil && (m.Content.NeedsFetching() || m.wantsThread(found.state, m.unfetched()))
}

// queue is the decision to take a turn later.
func (b *bot) queue(ctx context.Context, id conversationID, found loaded, t turn) decision {
	if t.Form != nil {
		// Only the acknowledgement can show a form's errors.
		if now := b.decideForm(id, found, t); now.outcome == refused {
			return now
		}
	}
	next := found.record
	if t.Message != nil && !found.live {
		m := *t.Message
		m.Loss, t.Message = found.loss, &m
		if m.Content.Text == "" {
			next.state = next.state.WithLanguage(b.lastLanguage(ctx, t.To.User))
		}
	}
	next.notes.Waiting, next.notes.Audience = t.Marker, next.notes.Audience.with(t.Audience)
	encoded, err := json.Marshal(t)
	parcel := delivery.Parcel{To: t.To, Turn: encoded}
	if t.Message == nil || !t.Message.mayBeTalk() {
		parcel.Message = new(notice(next.state.Language(), textNotTaken))
	}
	return decision{next: &next, parcels: []delivery.Parcel{parcel}, outcome: queued, err: err}
}

// takeQueued fetches what a queued turn needs, and takes it unless another replica has.
func (b *bot) takeQueued(ctx context.Context, conversation string, encoded json.RawMessage, age time.Duration) error {
	var t turn
	if json.Unmarshal(encoded, &t) != nil {
		return web.Refusal{Code: "unreadable_turn"}
	}
	id, marker := conversationID(conversation), "taken:"+t.Marker
	found, snapshot, err := b.load(ctx, id, marker)
	if err != nil || snapshot.Seen {
		return err
	}
	var got fetched
	if t.Message != nil {
		got, err = b.fetch(ctx, fetch.Attempt{Fetcher: b.fetcher, Last: age >= b.fetchPatience}, found.state, t)
	}
	if err != nil {
		return err
	}
	if errors.Is(ctx.Err(), context.Canceled) {
		return ctx.Err() // a drain cut the fetch short, and the next replica may do better
	}

	b.heavy <- struct{}{}
	defer func() { <-b.heavy }()
	// The fetch may have used up the attempt's time. Should the lease run out too, the marker keeps the turn single.
	ctx = context.WithoutCancel(ctx)
	return b.decideOnce(ctx, id, marker, func(found loaded) decision {
		d := b.decide(ctx, id, found, t, got)
		if len(d.problems) > 0 { // the form has closed long since
			d = notify(t.To, found.state.Language(), textNotTaken, refused)
		}
		if found.notes.Waiting == t.Marker {
			if d.next == nil {
				d.next = &found.record
			}
			d.next.notes.Waiting = ""
		}
		return d
	}).err
}

func (b *bot) fetch(ctx context.Context, attempt fetch.Attempt, state conversations.State, t turn) (got fetched, err error) {
	own, err := attempt.Files(ctx, t.Message.Content)
	if err != nil {
		return got, err
	}
	if got.message = own[0]; !t.Message.wantsThread(state, got) {
		return got, nil
	}
	thread, read, err := attempt.Thread(ctx, t.To.Channel, t.To.Thread, got.message.ID)
	if err != nil {
		return got, err
	}
	var above []content.Content
	for _, m := range thread {
		if m.Written() && !b.isOwn(m) {
			carried, _ := content.Of(m, b.self.UserID)
			above = append(above, carried)
		}
	}
	got.threadLost = !read
	got.thread, err = attempt.Files(ctx, above...)
	return got, err
}
