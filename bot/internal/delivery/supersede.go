package delivery

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations/store"
)

// An answer that a later reply supersedes is marked so, and loses its buttons. That is a courtesy, since its
// buttons refuse by themselves. So the answers that stand are kept, and the updates that need a retry are queued,
// under a name of their own in the store, where no fault can hold up or repeat a reply.

// Standing says which state of its conversation a Message is about.
type Standing struct {
	// Version is the same for all replies between two changes of the request.
	Version string `json:"version"`
	// Mark is put over the message once a reply of another Version follows. It is empty unless the message is an answer.
	Mark string `json:"mark,omitempty"`
}

// Update replaces a message in the parcel's channel.
type Update struct {
	Timestamp string           `json:"ts"`
	Message   blockkit.Message `json:"message"`
}

// ledger is what is stored of a conversation's posted replies. Its JSON is part of the stored format.
type ledger struct {
	// Newest is the timestamp of the latest reply, and Version that reply's.
	Newest  string           `json:"newest"`
	Version string           `json:"version"`
	Answers []standingAnswer `json:"answers,omitempty"`
}

// standingAnswer is an answer, with the update that will mark it.
type standingAnswer struct {
	Version string `json:"version"`
	Update
}

const (
	// maxStanding bounds the answers of one version that are kept. The first is always among them.
	maxStanding = 6
	// updatePatience is how long a mark is retried.
	updatePatience = time.Hour
	// updateLimit names Slack's rate limit of chat.update, which is not that of a channel's new messages.
	updateLimit = "chat.update"
)

// with enters a reply, and returns the answers that are superseded now. Replies may be entered in any order.
func (l ledger) with(timestamp string, standing Standing, message blockkit.Message) (next ledger, superseded []Update) {
	next = ledger{Newest: l.Newest, Version: l.Version}
	if timestamp > l.Newest { // Slack's timestamps are of one width
		next.Newest, next.Version = timestamp, standing.Version
	}
	answers := l.Answers
	if standing.Mark != "" {
		answers = append(slices.Clip(answers), standingAnswer{standing.Version, Update{timestamp, message.Superseded(standing.Mark)}})
	}
	for _, answer := range answers {
		if answer.Version == next.Version {
			next.Answers = append(next.Answers, answer)
		} else {
			superseded = append(superseded, answer.Update)
		}
	}
	if len(next.Answers) > maxStanding {
		next.Answers = slices.Delete(next.Answers, 1, 2)
	}
	return next, superseded
}

// enter notes a posted reply in its conversation's ledger, and marks what that supersedes, in the background.
func (c *Courier) enter(conversation string, where posted, standing *Standing) {
	if standing == nil || where.timestamp == "" {
		return
	}
	name := "answers:" + conversation
	c.workers.Go(func() {
		err := c.attempt(func(ctx context.Context) error {
			superseded, err := c.writeLedger(ctx, name, where, *standing)
			for _, update := range superseded {
				parcel := Parcel{To: Address{Channel: where.channel}, Update: &update, Queued: time.Now()}
				if wait := c.update(name, parcel); wait > 0 {
					c.followUp(store.Change{Conversation: name}, parcel)
				}
			}
			return err
		})
		if err != nil {
			c.log.Warn("an earlier answer may not be marked as superseded", "conversation", conversation, "error", err)
		}
	})
}

// writeLedger returns what any of its tries found superseded: a write that reads as a conflict may have been
// made all the same, if its answer was lost. To mark an answer twice does no harm.
func (c *Courier) writeLedger(ctx context.Context, name string, where posted, standing Standing) (superseded []Update, _ error) {
	ctx, cancel := context.WithTimeout(ctx, storeTimeout)
	defer cancel()
	for {
		snapshot, err := c.store.Load(ctx, name, "")
		if err != nil {
			return superseded, err
		}
		var before ledger
		if json.Unmarshal(snapshot.State, &before) != nil {
			before = ledger{} // there is none yet, or it is damaged
		}
		next, found := before.with(where.timestamp, standing, where.message)
		superseded = append(superseded, found...)
		state, err := json.Marshal(next)
		if err == nil {
			_, err = c.store.Commit(ctx, store.Change{Conversation: name, Previous: snapshot.State, State: state})
		}
		if !errors.Is(err, store.ErrConflict) {
			return superseded, err
		}
	}
}

// update returns the wait before the next attempt, or zero if the parcel is done with.
func (c *Courier) update(conversation string, parcel Parcel) (wait time.Duration) {
	age := time.Since(parcel.Queued)
	if wait := c.throttle.remaining(updateLimit); wait > 0 && age <= updatePatience {
		return wait
	} else if wait > 0 {
		return 0
	}
	err := c.attempt(func(ctx context.Context) error { return c.sender.update(ctx, parcel.To.Channel, *parcel.Update) })
	if err == nil {
		return 0
	}
	if web.RefusalCode(err) != "" || age > updatePatience {
		c.log.Warn("a superseded answer was not marked", "conversation", conversation, "error", web.WithoutURL(err))
		return 0
	}
	c.throttle.hold(updateLimit, web.RetryAfter(err))
	return cmp.Or(web.RetryAfter(err), backoff(age))
}
