package delivery

import (
	"maps"
	"sync"
	"time"
)

// waiting knows how long the parcels that this replica is sending, or has put off, have been owed.
type waiting struct {
	mu      sync.Mutex
	parcels map[string]waitingParcel // by conversation
}

type waitingParcel struct {
	queued time.Time
	// forget is when another replica must have taken it, if this one has not come back to it.
	forget time.Time
}

// note records that a conversation's first parcel is attempted after wait.
func (w *waiting) note(conversation string, queued time.Time, wait time.Duration) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.parcels[conversation] = waitingParcel{queued, time.Now().Add(wait + LeaseTime)}
}

func (w *waiting) remove(conversation string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.parcels, conversation)
}

// sweep forgets what other replicas have taken.
func (w *waiting) sweep() {
	w.mu.Lock()
	defer w.mu.Unlock()
	now := time.Now()
	maps.DeleteFunc(w.parcels, func(_ string, p waitingParcel) bool { return p.forget.Before(now) })
}

// LongestWait is the age of the oldest reply that this replica is trying to send, or zero.
func (c *Courier) LongestWait() (longest time.Duration) {
	c.waiting.mu.Lock()
	defer c.waiting.mu.Unlock()
	for _, p := range c.waiting.parcels {
		if !p.queued.IsZero() {
			longest = max(longest, time.Since(p.queued))
		}
	}
	return longest
}
