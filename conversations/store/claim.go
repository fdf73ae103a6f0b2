package store

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
)

const (
	// outageGrace keeps Claim off a shard that has just come back. Leases ran out
	// during the outage, and their living holders must first record what they sent.
	outageGrace = 3 * time.Second
	// maxGlanceInterval is the longest time between two looks at a shard in which nothing is owed.
	maxGlanceInterval = 5 * time.Second
)

// watch is what Claim remembers of one shard. Some hosts bill Redis by the command, so a shard in which
// nothing was owed gets one glance in a third of a lease. That finds another process's lease well before
// it ends, and from then on every Claim asks, so a takeover is no later for it.
type watch struct {
	// owing is set while the shard is thought to owe a reply.
	owing atomic.Bool
	// round counts the intervals up to the last glance.
	round atomic.Int64
	// failedAt is when the shard last failed a Claim.
	failedAt atomic.Pointer[time.Time]
}

// glanceDue is true once in each interval, at a moment that differs from shard to shard.
func (r *redisStore) glanceDue(number int) bool {
	interval := min(r.lifetimes.Lease/3, maxGlanceInterval)
	round := 1 + int64((time.Since(r.opened)+interval*time.Duration(number)/shardCount)/interval)
	return r.watches[number].round.Swap(round) != round
}

// Claim asks its shards at once, so that a Cluster node that is down holds up no other.
func (r *redisStore) Claim(ctx context.Context, limit int) ([]Lease, error) {
	var (
		mu      sync.Mutex
		leases  []Lease
		failure error
		running sync.WaitGroup
	)
	for number := range r.shards {
		watch := &r.watches[number]
		// Cleared before the shard is asked, so that a Postpone meanwhile is not forgotten.
		owing := watch.owing.Swap(false)
		if !r.glanceDue(number) && !owing {
			continue
		}
		running.Go(func() {
			claimed, err := r.claimShard(ctx, number, owing, (limit+shardCount-1)/shardCount)
			mu.Lock()
			defer mu.Unlock()
			leases = append(leases, claimed...)
			if err != nil {
				watch.owing.Store(true)
				watch.failedAt.Store(new(time.Now()))
				failure = fmt.Errorf("claim replies: %w", err)
			}
		})
	}
	running.Wait()
	return leases, failure
}

func (r *redisStore) claimShard(ctx context.Context, number int, owing bool, limit int) ([]Lease, error) {
	watch, dueKey := &r.watches[number], r.shards[number].due()
	if !owing {
		// One plain command, where a script counts as several.
		if found, err := r.client.Exists(ctx, dueKey).Result(); err != nil || found == 0 {
			return nil, err
		}
	}
	if failed := watch.failedAt.Load(); failed != nil && time.Since(*failed) < outageGrace {
		limit = 0 // still asks, so that the grace counts from the end of the outage
	}
	due, err := r.scripts.due.Run(ctx, r.client, []string{dueKey}, limit).StringSlice()
	if errors.Is(err, redis.Nil) {
		return nil, nil
	}
	watch.owing.Store(true)
	var leases []Lease
	for _, conversation := range due {
		lease, err := r.advance(ctx, conversation, newCaller())
		if err != nil {
			return leases, err
		}
		if lease != nil {
			leases = append(leases, *lease)
		}
	}
	return leases, err
}
