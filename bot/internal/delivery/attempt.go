package delivery

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/conversations/store"
)

const (
	minBackoff = 250 * time.Millisecond
	maxBackoff = 30 * time.Second
	// patience is how long a reply is retried.
	patience = 24 * time.Hour
)

// deliver makes one attempt at the lease's parcel, and returns the lease on the next, if any.
func (c *Courier) deliver(lease store.Lease, parcel Parcel) (next *store.Lease) {
	channel := cmp.Or(parcel.To.Channel, parcel.To.User)
	if wait := c.throttle.remaining(channel); wait > 0 {
		c.postpone(lease, wait)
		return nil
	}
	err := withoutURL(c.attempt(lease.Conversation, parcel))
	age, code := time.Since(parcel.Queued), RefusalCode(err)
	switch {
	case err == nil:
		c.metrics.Deliveries.WithLabelValues("sent").Inc()
		c.metrics.ReplyDelay.Observe(age.Seconds())
	case code != "" || age > patience:
		code = cmp.Or(code, "out_of_time")
		c.metrics.Dropped.WithLabelValues(code).Inc()
		c.log.Error("gave up on a reply", "conversation", lease.Conversation, "code", code, "error", err)
	default:
		outcome, wait := "failed", backoff(age)
		if asked := retryAfter(err); asked > 0 {
			outcome, wait = "throttled", asked
			c.throttle.hold(channel, wait)
		}
		c.metrics.Deliveries.WithLabelValues(outcome).Inc()
		c.log.Warn("a reply will be tried again", "conversation", lease.Conversation, "wait", wait.String(), "error", err)
		c.postpone(lease, wait)
		return nil
	}
	c.persist(func(ctx context.Context) (err error) {
		next, err = c.store.Done(ctx, lease)
		return err
	})
	return next
}

// backoff waits half as long as the reply has waited already. That grows
// exponentially, and needs no count of attempts to be shared between replicas.
func backoff(age time.Duration) time.Duration {
	wait := min(max(age/2, minBackoff), maxBackoff)
	return wait - rand.N(wait/4)
}

func (c *Courier) postpone(lease store.Lease, wait time.Duration) {
	// The store counts whole milliseconds, and must not round a Retry-After down.
	due := time.Now().Add(wait + 2*time.Millisecond)
	c.persist(func(ctx context.Context) error { return c.store.Postpone(ctx, lease, max(0, time.Until(due))) })
}

func (c *Courier) attempt(conversation string, parcel Parcel) (err error) {
	defer func() {
		// A parcel that panics would otherwise end every replica that claims it.
		if recover() != nil {
			err = refusal{code: "panic", cause: errors.New(string(debug.Stack()))}
		}
	}()
	ctx, cancel := context.WithTimeout(c.work, attemptTimeout)
	defer cancel()
	if parcel.Sheet != nil {
		err := c.sendSheet(ctx, conversation, parcel)
		if RefusalCode(err) != "" {
			c.sender.Whisper(ctx, Address{User: parcel.To.User}, blockkit.Notice(parcel.Sheet.Apology))
		}
		return err
	}
	if parcel.Message == nil {
		return refusal{code: "unreadable_reply"}
	}
	where, err := c.sender.sendMessage(ctx, parcel)
	if err == nil && parcel.Share != nil && where.timestamp != "" {
		c.followUp(store.Change{Conversation: c.threadConversation(where.channel, where.timestamp), State: parcel.Share.Record})
	}
	return err
}

// sendSheet uploads to the thread, or else by direct message. An upload needs the id of
// the direct channel, which posting the comment there reveals without a further scope.
// The upload is then a parcel of its own, so that its retries do not repeat the comment.
func (c *Courier) sendSheet(ctx context.Context, conversation string, parcel Parcel) error {
	if !parcel.To.Private && parcel.To.Channel != "" {
		err := c.sender.upload(ctx, parcel)
		if !cannotPost(err) || parcel.Sheet.Comment == "" {
			return err
		}
		c.sender.fellBack("direct_message", RefusalCode(err))
	}
	direct := Address{User: parcel.To.User}
	where, err := c.sender.post(ctx, direct, blockkit.Notice(parcel.Sheet.Comment))
	if err != nil {
		return err
	}
	direct.Channel = where.channel
	c.followUp(store.Change{Conversation: conversation, Event: "sheet:" + parcel.Queued.Format(time.RFC3339Nano)},
		Parcel{To: direct, Sheet: &Sheet{State: parcel.Sheet.State, Apology: parcel.Sheet.Apology}})
	return nil
}

// followUp commits what a post has made possible. A refusal means that it is there already.
func (c *Courier) followUp(change store.Change, parcels ...Parcel) {
	c.persist(func(ctx context.Context) error {
		err := c.Commit(ctx, change, parcels...)
		if errors.Is(err, store.ErrConflict) || errors.Is(err, store.ErrDuplicate) {
			return nil
		}
		return err
	})
}
