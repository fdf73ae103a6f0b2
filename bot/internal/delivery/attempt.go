package delivery

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"couplingbot/bot/internal/web"
	"couplingbot/conversations/store"
)

const (
	minBackoff = 250 * time.Millisecond
	maxBackoff = 30 * time.Second
	// maxUnansweredBackoff is short, so that replies resume soon after the network does. Slack feels none of these retries.
	maxUnansweredBackoff = 4 * time.Second
	// patience is how long a reply is retried.
	patience = 24 * time.Hour
)

// deliver makes one attempt at the lease's parcel, and returns the lease on the next, if any.
func (c *Courier) deliver(lease store.Lease, parcel Parcel) (next *store.Lease) {
	owedSince := parcel.Queued
	if parcel.Update != nil {
		owedSince = time.Time{} // nobody waits for it
	}
	c.waiting.note(lease.Conversation, owedSince, 0)
	var wait time.Duration
	switch {
	case parcel.Turn != nil:
		wait = c.takeTurn(lease.Conversation, parcel)
	case parcel.Update != nil:
		wait = c.update(lease.Conversation, parcel)
	default:
		wait = c.send(lease.Conversation, parcel)
	}
	if wait > 0 {
		c.waiting.note(lease.Conversation, owedSince, wait)
		c.postpone(lease, wait)
		return nil
	}
	c.waiting.remove(lease.Conversation)
	c.persist(func(ctx context.Context) (err error) {
		next, err = c.store.Done(ctx, lease)
		return err
	})
	return next
}

// takeTurn returns the wait before the next attempt, or zero if the parcel is done with.
func (c *Courier) takeTurn(conversation string, parcel Parcel) (wait time.Duration) {
	err := c.attempt(func(ctx context.Context) error {
		return c.hooks.TakeTurn(ctx, conversation, parcel.Turn, time.Since(parcel.Queued))
	})
	switch age := time.Since(parcel.Queued); {
	case err == nil:
		return 0
	case web.RefusalCode(err) != "" || age > patience:
		c.log.Error("gave up on a turn", "conversation", conversation, "error", web.WithoutURL(err))
		return c.send(conversation, parcel)
	default:
		wait = cmp.Or(web.RetryAfter(err), min(backoff(age), maxUnansweredBackoff))
		c.log.Warn("a turn will be tried again", "conversation", conversation, "wait", wait.String(), "error", web.WithoutURL(err))
		return wait
	}
}

// send returns the wait before the next attempt, or zero if the parcel is done with.
func (c *Courier) send(conversation string, parcel Parcel) (wait time.Duration) {
	channel := cmp.Or(parcel.To.Channel, parcel.To.User)
	if wait := c.throttle.remaining(channel); wait > 0 {
		return wait
	}
	err := c.attempt(func(ctx context.Context) error { return c.sendParcel(ctx, conversation, parcel) })
	age, code := time.Since(parcel.Queued), web.RefusalCode(err)
	switch {
	case err == nil:
		c.metrics.Deliveries.WithLabelValues("sent").Inc()
		c.metrics.ReplyDelay.Observe(age.Seconds())
		return 0
	case code != "" || age > patience:
		code = cmp.Or(code, "out_of_time")
		c.metrics.Dropped.WithLabelValues(code).Inc()
		c.log.Error("gave up on a reply", "conversation", conversation, "code", code, "error", web.WithoutURL(err))
		return 0
	}
	outcome, wait := "failed", backoff(age)
	if asked := web.RetryAfter(err); asked > 0 {
		outcome, wait = "throttled", asked
		c.throttle.hold(channel, wait)
	} else if web.Unanswered(err) {
		wait = min(wait, maxUnansweredBackoff)
	}
	c.metrics.Deliveries.WithLabelValues(outcome).Inc()
	c.log.Warn("a reply will be tried again", "conversation", conversation, "wait", wait.String(), "error", web.WithoutURL(err))
	return wait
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

func (c *Courier) attempt(try func(context.Context) error) (err error) {
	defer func() {
		// A parcel that panics would otherwise be tried for ever.
		if recover() != nil {
			err = web.Refusal{Code: "panic", Cause: errors.New("the attempt panicked: " + string(debug.Stack()))}
		}
	}()
	ctx, cancel := context.WithTimeout(c.work, attemptTimeout)
	defer cancel()
	return try(ctx)
}
