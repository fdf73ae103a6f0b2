package delivery

import (
	"context"
	"encoding/json"
	"log/slog"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations/store"
)

const (
	// LeaseTime is how long a dead replica's replies wait. It exceeds attemptTimeout
	// plus storeTimeout, so that a living replica finishes an attempt within its lease.
	LeaseTime = 15 * time.Second

	attemptTimeout = web.CallTime
	storeTimeout   = 2 * time.Second
	pollInterval   = 500 * time.Millisecond
	// maxWorking stops the claiming of more work. New turns are always delivered at once.
	maxWorking = 256
)

// Hooks are what the courier must ask of the bot, which alone knows what a conversation holds.
type Hooks struct {
	// ThreadConversation names the conversation of the thread under a message.
	ThreadConversation func(channel, timestamp string) string
	// TakeTurn takes a parcel's Turn, which has waited for age. It is called again after an error that is no refusal.
	TakeTurn func(ctx context.Context, conversation string, turn json.RawMessage, age time.Duration) error
	// Divert redraws a message for its user's direct messages, and returns the record for the thread under it, if any.
	Divert func(ctx context.Context, conversation string, message blockkit.Message) (blockkit.Message, []byte, error)
}

// Courier delivers what is committed through it, and what other replicas left undone.
// Each conversation has its own goroutine, so a slow one holds up no other.
type Courier struct {
	store   store.Store
	sender  *Sender
	log     *slog.Logger
	metrics *metrics.Metrics
	hooks   Hooks

	throttle throttle
	waiting  waiting
	workers  sync.WaitGroup
	working  atomic.Int64
	// work outlives the polling, so that a drain lets attempts finish.
	work      context.Context
	abortWork context.CancelFunc
}

// NewCourier returns a courier that delivers its own commits at once. Poll makes it look for more.
func NewCourier(s store.Store, sender *Sender, hooks Hooks) *Courier {
	c := &Courier{
		store: s, sender: sender, log: sender.log, metrics: sender.metrics,
		hooks:    hooks,
		waiting:  waiting{parcels: map[string]waitingParcel{}},
		throttle: throttle{until: map[string]time.Time{}},
	}
	c.work, c.abortWork = context.WithCancel(context.Background())
	return c
}

// Commit stores the change with the parcels as its replies, and starts to deliver them.
// Its errors are those of store.Store's Commit.
func (c *Courier) Commit(ctx context.Context, change store.Change, parcels ...Parcel) (err error) {
	if change.Replies, err = encode(parcels); err != nil {
		return err
	}
	lease, err := c.store.Commit(ctx, change)
	if lease != nil {
		c.start(*lease, parcels[0])
	}
	return err
}

// Poll takes up retries that fall due and leases that ran out, until ctx ends.
func (c *Courier) Poll(ctx context.Context) {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	reachable := true
	for {
		c.waiting.sweep()
		err := c.claim()
		switch {
		case err != nil && reachable:
			c.log.Error("the store cannot be reached", "error", err)
		case err == nil && !reachable:
			c.log.Info("the store is back")
		}
		reachable = err == nil
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
	}
}

func (c *Courier) claim() error {
	ctx, cancel := context.WithTimeout(c.work, storeTimeout)
	defer cancel()
	leases, err := c.store.Claim(ctx, max(0, maxWorking-int(c.working.Load())))
	for _, lease := range leases {
		c.start(lease, decode(lease.Reply))
	}
	return err
}

// Drain waits for the deliveries in hand, and after limit hands the rest back to the store.
// Poll must have returned, and Commit must not be called any more.
func (c *Courier) Drain(limit time.Duration) {
	timer := time.AfterFunc(limit, c.abortWork)
	c.workers.Wait()
	timer.Stop()
	c.abortWork()
}

// start works through a conversation's replies, of which parcel is the first.
func (c *Courier) start(first store.Lease, parcel Parcel) {
	c.working.Add(1)
	c.workers.Go(func() {
		defer c.working.Add(-1)
		defer func() {
			// The lease runs out, and the conversation is then taken up again.
			if recover() != nil {
				c.log.Error("a delivery panicked", "conversation", first.Conversation, "stack", string(debug.Stack()))
			}
		}()
		for next := c.deliver(first, parcel); next != nil; {
			next = c.deliver(*next, decode(next.Reply))
		}
	})
}

// persist repeats a write to the store until it succeeds, or the drain runs out of time.
// It is for the writes that follow a post: giving up on one would double the reply.
func (c *Courier) persist(write func(context.Context) error) {
	for {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(c.work), storeTimeout)
		err := write(ctx)
		cancel()
		if err == nil {
			return
		}
		select {
		case <-c.work.Done():
			c.log.Error("stopped before a delivery was recorded; it may be repeated", "error", err)
			return
		case <-time.After(pollInterval / 2):
		}
	}
}
