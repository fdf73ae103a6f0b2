package store

import (
	"bytes"
	"context"
	"crypto/rand"
	"slices"
	"sync"
	"time"
)

// NewMemory returns a store that lives and dies with the process.
func NewMemory(lifetimes Lifetimes) Store {
	return &memory{
		lifetimes: lifetimes,
		states:    expiring[string, []byte]{},
		existed:   expiring[string, struct{}]{},
		seen:      expiring[marker, struct{}]{},
		recent:    expiring[string, []Entry]{},
		queues:    map[string]*queue{},
	}
}

type memory struct {
	lifetimes Lifetimes

	mu        sync.Mutex
	states    expiring[string, []byte]
	existed   expiring[string, struct{}]
	seen      expiring[marker, struct{}]
	recent    expiring[string, []Entry]
	queues    map[string]*queue
	nextSweep time.Time
}

type marker struct{ conversation, event string }

// queue is never empty.
type queue struct {
	replies []queuedReply
	due     int64 // Unix milliseconds
	// holder is that of the last lease, or 0 once it is given up.
	holder int64
}

type queuedReply struct {
	id   string
	body []byte
}

func (m *memory) Load(_ context.Context, conversation, event string) (Snapshot, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	state, live := m.states.get(conversation)
	_, existed := m.existed.get(conversation)
	_, seen := m.seen.get(marker{conversation, event})
	return Snapshot{State: bytes.Clone(state), Expired: existed && !live, Seen: seen}, nil
}

func (m *memory) Commit(_ context.Context, change Change) (*Lease, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	id := change.Conversation
	if _, seen := m.seen.get(marker{id, change.Event}); seen {
		return nil, ErrDuplicate
	}
	if len(change.State) > 0 {
		if current, _ := m.states.get(id); !bytes.Equal(current, change.Previous) {
			return nil, ErrConflict
		}
		m.states.set(id, bytes.Clone(change.State), m.lifetimes.Conversation)
		m.existed.set(id, struct{}{}, m.lifetimes.Conversation+expiryMemory)
	}
	if change.Event != "" {
		m.seen.set(marker{id, change.Event}, struct{}{}, EventMemory)
	}
	if len(change.Replies) == 0 {
		return nil, nil
	}

	q, owedBefore := m.queues[id]
	if !owedBefore {
		q = &queue{}
		m.queues[id] = q
	}
	for _, reply := range change.Replies {
		q.replies = append(q.replies, queuedReply{rand.Text(), bytes.Clone(reply)})
	}
	if owedBefore {
		return nil, nil
	}
	return m.lease(id, q, newCaller()), nil
}

func (m *memory) lease(conversation string, q *queue, holder int64) *Lease {
	q.due, q.holder = time.Now().Add(m.lifetimes.Lease).UnixMilli(), holder
	first := q.replies[0]
	return &Lease{Conversation: conversation, Reply: bytes.Clone(first.body), replyID: first.id, until: q.due, holder: holder}
}

func (m *memory) Claim(_ context.Context, limit int) ([]Lease, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.sweep()
	var leases []Lease
	now := time.Now().UnixMilli()
	for conversation, q := range m.queues {
		if q.due <= now && len(leases) < limit {
			leases = append(leases, *m.lease(conversation, q, newCaller()))
		}
	}
	return leases, nil
}

// sweep frees what has expired. It rides on Claim, which is called all day.
func (m *memory) sweep() {
	if time.Now().Before(m.nextSweep) {
		return
	}
	m.nextSweep = time.Now().Add(10 * time.Minute)
	m.states.sweep()
	m.existed.sweep()
	m.seen.sweep()
	m.recent.sweep()
}

func (m *memory) Done(_ context.Context, lease Lease) (*Lease, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	q := m.queues[lease.Conversation]
	if q == nil {
		return nil, nil
	}
	if q.replies[0].id == lease.replyID {
		q.replies = q.replies[1:]
	}
	if len(q.replies) == 0 {
		delete(m.queues, lease.Conversation)
		return nil, nil
	}
	if q.holder != lease.holder {
		return nil, nil
	}
	return m.lease(lease.Conversation, q, lease.holder), nil
}

func (m *memory) Postpone(_ context.Context, lease Lease, delay time.Duration) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if q := m.queues[lease.Conversation]; q != nil && q.due == lease.until {
		q.due, q.holder = time.Now().Add(delay).UnixMilli(), 0
	}
	return nil
}

func (m *memory) Backlog(context.Context) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return len(m.queues), nil
}

func (m *memory) Remember(_ context.Context, user string, entry Entry) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	earlier, _ := m.recent.get(user)
	entries := []Entry{{entry.Key, bytes.Clone(entry.Value)}}
	for _, other := range earlier {
		if other.Key != entry.Key && len(entries) < MaxRecent {
			entries = append(entries, other)
		}
	}
	m.recent.set(user, entries, m.lifetimes.Conversation)
	return nil
}

func (m *memory) Recent(_ context.Context, user string) ([]Entry, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	entries, _ := m.recent.get(user)
	return slices.Clone(entries), nil
}

func (m *memory) Ping(context.Context) error { return nil }

func (m *memory) Close() error { return nil }
