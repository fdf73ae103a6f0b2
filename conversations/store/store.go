// Package store keeps conversations between turns: their state, the events
// that they have already taken, and the replies that they owe.
//
// A turn is a Load, a pure step and a Commit. Commit writes the event's marker,
// the new state and the replies owed in one atomic step, and only if the state
// is still the one that was loaded. The replies of a conversation form a queue
// that one Lease at a time works through, so they leave in order. A lease that
// runs out passes to the next caller of Claim, which is how one process takes
// over from a dead one.
//
// States and replies are opaque bytes here. NewMemory and OpenRedis give the
// two implementations, and one test suite holds both to this contract.
package store

import (
	"context"
	"errors"
	"time"
)

// Store is safe for concurrent use. An error other than ErrDuplicate and
// ErrConflict leaves it unknown whether a write happened; every write may be repeated.
type Store interface {
	// Load returns what is known of a conversation, and whether it has taken event.
	Load(ctx context.Context, conversation, event string) (Snapshot, error)
	// Commit makes the whole change or none of it. If the change owes replies and
	// the conversation owed none before, the caller gets the lease on them.
	Commit(ctx context.Context, change Change) (*Lease, error)

	// Claim leases conversations whose replies are due and that nobody holds, about
	// limit of them at most. The leases that it returns beside an error are valid.
	// What another process left may be found only by a later call, up to a third of a lease after it was left.
	Claim(ctx context.Context, limit int) ([]Lease, error)
	// Done records that the lease's reply is no longer owed, even if the lease has
	// run out. It returns a fresh lease on the next reply, or nil when there is
	// none or another caller has claimed the conversation.
	Done(ctx context.Context, lease Lease) (*Lease, error)
	// Postpone gives the lease up, and keeps its reply and those behind it from Claim
	// for delay. It does nothing when another caller has claimed the conversation.
	Postpone(ctx context.Context, lease Lease, delay time.Duration) error
	// Backlog counts the conversations that owe a reply.
	Backlog(ctx context.Context) (int, error)

	// Remember puts entry first in the user's list, in place of any with its Key.
	// The list keeps MaxRecent entries, and expires as a conversation does.
	Remember(ctx context.Context, user string, entry Entry) error
	// Recent returns the user's list, newest first.
	Recent(ctx context.Context, user string) ([]Entry, error)

	// Ping reports whether the store can be reached.
	Ping(ctx context.Context) error
	Close() error
}

// Snapshot is a conversation as it was loaded.
type Snapshot struct {
	// State is empty when there is no conversation.
	State []byte
	// Expired tells a conversation that ran out from one that never was.
	Expired bool
	// Seen is set when the event has been committed before.
	Seen bool
}

// Change is what one turn leaves behind.
type Change struct {
	Conversation string
	// Event names the cause of the change. If empty, duplicates are not looked for.
	Event string
	// State replaces Previous and restarts the expiry. If it is empty,
	// the stored state is neither compared nor touched.
	Previous, State []byte
	// Replies join the end of the conversation's queue.
	Replies [][]byte
}

// Lease is the sole right to send the first reply that a conversation owes,
// for Lifetimes.Lease from when it was granted.
type Lease struct {
	Conversation string
	Reply        []byte

	replyID string
	// until is when the lease ends, in Unix milliseconds on the store's clock.
	// A later lease always ends later, so it also tells holders apart.
	until int64
	// holder stays the same as a lease is renewed, so that a Done whose answer was lost can be repeated.
	holder int64
}

// Entry is one item of a user's recent list.
type Entry struct {
	Key   string
	Value []byte
}

// Lifetimes says how long things last. Both must be a millisecond or more.
type Lifetimes struct {
	// Conversation counts from the last change of state.
	Conversation time.Duration
	Lease        time.Duration
}

const (
	// MaxRecent is the length of a user's recent list.
	MaxRecent = 10
	// EventMemory is how long an event is known as taken: an hour more than it can be delayed.
	EventMemory = 25 * time.Hour
	// expiryMemory is how long after its end a conversation is still reported as Expired.
	expiryMemory = 90 * 24 * time.Hour
)

// The refusals of Commit. Nothing has been written.
var (
	ErrDuplicate = errors.New("the event has been taken before")
	ErrConflict  = errors.New("the conversation changed since it was loaded")
)
