package store

import (
	"context"
	"crypto/rand"
	"embed"
	"errors"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
)

//go:embed scripts/*.lua
var scriptFiles embed.FS

type scripts struct{ commit, claim, advance, postpone, remember *redis.Script }

func loadScripts() (scripts, error) {
	clock, err := scriptFiles.ReadFile("scripts/clock.lua")
	load := func(name string) *redis.Script {
		source, readErr := scriptFiles.ReadFile("scripts/" + name + ".lua")
		err = errors.Join(err, readErr)
		return redis.NewScript(string(clock) + string(source))
	}
	loaded := scripts{load("commit"), load("claim"), load("advance"), load("postpone"), load("remember")}
	return loaded, err
}

const (
	// replyIDLength is the length of the random id that opens each item of an outbox.
	replyIDLength = 12
	// outageGrace keeps Claim off a shard that has just come back. Leases ran out
	// during the outage, and their living holders must first record what they sent.
	outageGrace = 3 * time.Second
)

type redisStore struct {
	client    redis.UniversalClient
	scripts   scripts
	shards    [shardCount]shard
	lifetimes Lifetimes
	// failedAt is when each shard last failed a Claim.
	failedAt [shardCount]atomic.Pointer[time.Time]
}

func (r *redisStore) shard(name string) shard { return r.shards[shardNumber(name)] }

func (r *redisStore) Load(ctx context.Context, conversation, event string) (Snapshot, error) {
	keys := r.shard(conversation)
	values, err := r.client.MGet(ctx, keys.state(conversation), keys.existed(conversation), keys.seen(conversation, event)).Result()
	if err != nil {
		return Snapshot{}, fmt.Errorf("load a conversation: %w", err)
	}
	state, live := values[0].(string)
	return Snapshot{State: []byte(state), Expired: !live && values[1] != nil, Seen: values[2] != nil}, nil
}

func (r *redisStore) Commit(ctx context.Context, change Change) (*Lease, error) {
	id, keys := change.Conversation, r.shard(change.Conversation)
	args := []any{ // go-redis's own signature
		id, change.Event, change.Previous, change.State,
		r.lifetimes.Conversation.Milliseconds(), (r.lifetimes.Conversation + expiryMemory).Milliseconds(),
		EventMemory.Milliseconds(), r.lifetimes.Lease.Milliseconds(),
	}
	var firstID string
	for i, reply := range change.Replies {
		replyID := rand.Text()[:replyIDLength]
		if i == 0 {
			firstID = replyID
		}
		args = append(args, append([]byte(replyID), reply...))
	}
	result, err := r.scripts.commit.Run(ctx, r.client,
		[]string{keys.state(id), keys.existed(id), keys.seen(id, change.Event), keys.outbox(id), keys.due()}, args...).Int64()
	switch {
	case err != nil:
		return nil, fmt.Errorf("commit a turn: %w", err)
	case result == -1:
		return nil, ErrDuplicate
	case result == -2:
		return nil, ErrConflict
	case result == 0:
		return nil, nil
	default:
		return &Lease{Conversation: id, Reply: change.Replies[0], replyID: firstID, until: result}, nil
	}
}

// Claim asks all shards at once, so that a Cluster node that is down holds up no other.
func (r *redisStore) Claim(ctx context.Context, limit int) ([]Lease, error) {
	var (
		mu      sync.Mutex
		leases  []Lease
		failure error
		running sync.WaitGroup
	)
	for number := range r.shards {
		running.Go(func() {
			claimed, err := r.claimShard(ctx, number, (limit+shardCount-1)/shardCount)
			mu.Lock()
			defer mu.Unlock()
			leases = append(leases, claimed...)
			if err != nil {
				r.failedAt[number].Store(new(time.Now()))
				failure = fmt.Errorf("claim replies: %w", err)
			}
		})
	}
	running.Wait()
	return leases, failure
}

func (r *redisStore) claimShard(ctx context.Context, number, limit int) ([]Lease, error) {
	if failed := r.failedAt[number].Load(); failed != nil && time.Since(*failed) < outageGrace {
		limit = 0 // still asks, so that the grace counts from the end of the outage
	}
	result, err := r.scripts.claim.Run(ctx, r.client, []string{r.shards[number].due()}, r.lifetimes.Lease.Milliseconds(), limit).StringSlice()
	if err != nil {
		return nil, err
	}
	var leases []Lease
	for _, conversation := range result[1:] {
		lease, err := r.advance(ctx, conversation, result[0], r.lifetimes.Lease.Milliseconds())
		if err != nil {
			return leases, err
		}
		if lease != nil {
			leases = append(leases, *lease)
		}
	}
	return leases, nil
}

func (r *redisStore) Done(ctx context.Context, lease Lease) (*Lease, error) {
	next, err := r.advance(ctx, lease.Conversation, lease.until, r.lifetimes.Lease.Milliseconds(), lease.replyID)
	if err != nil {
		return nil, fmt.Errorf("record a reply as sent: %w", err)
	}
	return next, nil
}

// advance runs advance.lua, which names the arguments that follow the conversation.
func (r *redisStore) advance(ctx context.Context, conversation string, args ...any) (*Lease, error) {
	keys := r.shard(conversation)
	result, err := r.scripts.advance.Run(ctx, r.client,
		[]string{keys.outbox(conversation), keys.due()}, append([]any{conversation}, args...)...).StringSlice()
	if err != nil || len(result) == 0 {
		return nil, err
	}
	until, err := strconv.ParseInt(result[0], 10, 64)
	if err != nil {
		return nil, err
	}
	item := result[1]
	cut := min(replyIDLength, len(item)) // a damaged item is handed out too, so that it can be dropped
	return &Lease{Conversation: conversation, Reply: []byte(item[cut:]), replyID: item[:cut], until: until}, nil
}

func (r *redisStore) Postpone(ctx context.Context, lease Lease, delay time.Duration) error {
	err := r.scripts.postpone.Run(ctx, r.client, []string{r.shard(lease.Conversation).due()},
		lease.Conversation, lease.until, delay.Milliseconds()).Err()
	if err != nil {
		return fmt.Errorf("postpone a reply: %w", err)
	}
	return nil
}

func (r *redisStore) Backlog(ctx context.Context) (int, error) {
	pipe := r.client.Pipeline()
	var counts []*redis.IntCmd
	for _, keys := range r.shards {
		counts = append(counts, pipe.ZCard(ctx, keys.due()))
	}
	if _, err := pipe.Exec(ctx); err != nil {
		return 0, fmt.Errorf("count the replies owed: %w", err)
	}
	total := 0
	for _, count := range counts {
		total += int(count.Val())
	}
	return total, nil
}

func (r *redisStore) Remember(ctx context.Context, user string, entry Entry) error {
	keys := r.shard(user)
	err := r.scripts.remember.Run(ctx, r.client, []string{keys.recentOrder(user), keys.recentValues(user)},
		entry.Key, entry.Value, MaxRecent, r.lifetimes.Conversation.Milliseconds()).Err()
	if err != nil {
		return fmt.Errorf("add to a recent list: %w", err)
	}
	return nil
}

func (r *redisStore) Recent(ctx context.Context, user string) ([]Entry, error) {
	keys := r.shard(user)
	pipe := r.client.Pipeline()
	order := pipe.ZRevRange(ctx, keys.recentOrder(user), 0, -1)
	values := pipe.HGetAll(ctx, keys.recentValues(user))
	if _, err := pipe.Exec(ctx); err != nil {
		return nil, fmt.Errorf("read a recent list: %w", err)
	}
	var entries []Entry
	for _, key := range order.Val() {
		if value, found := values.Val()[key]; found {
			entries = append(entries, Entry{key, []byte(value)})
		}
	}
	return entries, nil
}

// Ping reads from every shard: a PING would reach one Cluster node only.
func (r *redisStore) Ping(ctx context.Context) error {
	_, err := r.Backlog(ctx)
	switch {
	case err == nil:
		return nil
	case redis.IsAuthError(err):
		return fmt.Errorf("%w: %w", ErrPassword, errors.Unwrap(err))
	default:
		return fmt.Errorf("reach Redis: %w", errors.Unwrap(err))
	}
}

func (r *redisStore) Close() error { return r.client.Close() }
