package store_test

import (
	"context"
	"errors"
	"math"
	"strconv"
	"sync"
	"testing"

	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// The commands that share a pipeline meet scripts that are not loaded yet, each other's refusals, and a lost answer.
func TestEachCallerOfABurstGetsItsOwnAnswer(t *testing.T) {
	t.Parallel()
	network := startRelay(t, redistest.Start(t).Addr)
	s := openRedis(t, store.RedisConfig{URL: "redis://" + network.address}, lasting)
	for _, round := range []string{"cold", "lost"} {
		network.loseAnswerTo.Store(new("outbox:lost50"))
		var callers sync.WaitGroup
		for i := range 200 {
			callers.Go(func() {
				name := round + strconv.Itoa(i)
				change := store.Change{Conversation: name, Event: "e", State: []byte(name), Replies: replies(name)}
				lease, err := s.Commit(t.Context(), change)
				if err != nil || lease == nil {
					t.Errorf("%s got the lease %v, %v", name, lease, err)
					return
				}
				if _, err := s.Commit(t.Context(), change); !errors.Is(err, store.ErrDuplicate) {
					t.Errorf("%s was taken again: %v", name, err)
				}
				if found, err := s.Load(t.Context(), name, ""); err != nil || string(found.State) != name {
					t.Errorf("%s loaded %q, %v", name, found.State, err)
				}
				if next, err := s.Done(t.Context(), *lease); err != nil || next != nil {
					t.Errorf("%s still owes %v, %v", name, next, err)
				}
			})
		}
		callers.Wait()
	}
	if network.loseAnswerTo.Load() != nil {
		t.Error("no answer was lost")
	}
}

func TestACallerLeavesWhileAnEarlierCommandHangs(t *testing.T) {
	t.Parallel()
	network := startRelay(t, redistest.Start(t).Addr)
	network.droppedUpTo.Store(math.MaxInt64)
	s := openRedis(t, store.RedisConfig{URL: "redis://" + network.address + "?read_timeout=1m"}, lasting)
	hanging := make(chan error, 1)
	go func() {
		_, err := s.Load(t.Context(), "a", "")
		hanging <- err
	}()
	redistest.Await(t, "the first command to leave", func() bool { return network.connections.Load() > 0 })

	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if _, err := s.Load(ctx, "b", ""); !errors.Is(err, context.Canceled) || len(hanging) > 0 {
		t.Errorf("got %v, and waited for the first: %v", err, len(hanging) > 0)
	}
}
