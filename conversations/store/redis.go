package store

import (
	"context"
	"crypto/rand"
	"embed"
	"errors"
	"fmt"
	mathrand "math/rand/v2"
	"strconv"
	"time"

	"github.com/redis/go-redis/v9"
)

//go:embed scripts/*.lua
var scriptFiles embed.FS

type scripts struct{ commit, due, advance, postpone, remember *redis.Script }

func loadScripts() (scripts, error) {
	clock, err := scriptFiles.ReadFile("scripts/clock.lua")
	load := func(name string) *redis.Script {
		source, readErr := scriptFiles.ReadFile("scripts/" + name + ".lua")
		err = errors.Join(err, readErr)
		return redis.NewScript(string(clock) + string(source))
	}
	loaded := scripts{load("commit"), load("due"), load("advance"), load("postpone"), load("remember")}
	return loaded, err
}

// replyIDLength is the length of the random id that opens each item of an outbox.
const replyIDLength = 12

// newCaller names one commit or one claim, and then the holder of the lease that it gets.
// It is a number because each marker holds one, and Redis keeps numbers small.
func newCaller() int64 { return mathrand.Int64() }

type redisStore struct {
	client    redis.UniversalClient
	scripts   scripts
	shards    [shardCount]shard
	lifetimes Lifetimes
	opened    time.Time
	watches   [shardCount]watch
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
	id, keys, caller := change.Conversation, r.shard(change.Conversation), newCaller()
	args := []any{ // go-redis's own signature
		id, caller, change.Event, change.Previous, change.State,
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
		[]string{keys.state(id), keys.existed(id), keys.seen(id, change.Event), keys.outbox(id), keys.due(), keys.holder(id)}, args...).Int64()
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
		return &Lease{Conversation: id, Reply: change.Replies[0], replyID: firstID, until: result, holder: caller}, nil
	}
}

func (r *redisStore) Done(ctx context.Context, lease Lease) (*Lease, error) {
	next, err := r.advance(ctx, lease.Conversation, lease.holder, lease.until, lease.replyID)
	if err != nil {
		return nil, fmt.Errorf("record a reply as sent: %w", err)
	}
	return next, nil
}

// advance runs advance.lua, which names the arguments that a holder adds.
func (r *redisStore) advance(ctx context.Context, conversation string, caller int64, held ...any) (*Lease, error) {
	keys := r.shard(conversation)
	result, err := r.scripts.advance.Run(ctx, r.client,
		[]string{keys.outbox(conversation), keys.due(), keys.holder(conversation)},
		append([]any{conversation, caller, r.lifetimes.Lease.Milliseconds()}, held...)...).StringSlice()
	if err != nil || len(result) == 0 {
		return nil, err
	}
	until, err := strconv.ParseInt(result[0], 10, 64)
	if err != nil {
		return nil, err
	}
	item := result[1]
	cut := min(replyIDLength, len(item)) // a damaged item is handed out too, so that it can be dropped
	return &Lease{Conversation: conversation, Reply: []byte(item[cut:]), replyID: item[:cut], until: until, holder: caller}, nil
}

func (r *redisStore) Postpone(ctx context.Context, lease Lease, delay time.Duration) error {
	keys := r.shard(lease.Conversation)
	defer r.watches[shardNumber(lease.Conversation)].owing.Store(true)
	err := r.scripts.postpone.Run(ctx, r.client, []string{keys.due(), keys.holder(lease.Conversation)},
		lease.Conversation, lease.until, delay.Milliseconds()).Err()
	if err != nil {
		return fmt.Errorf("postpone a reply: %w", err)
	}
	return nil
}

func (r *redisStore) Backlog(ctx context.Context) (int, error) { return r.owing(ctx, r.shards[:]) }

func (r *redisStore) owing(ctx context.Context, shards []shard) (int, error) {
	pipe := r.client.Pipeline()
	var counts []*redis.IntCmd
	for _, keys := range shards {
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

// Ping reads from one shard, or in a Cluster from all: a PING would reach one node only.
func (r *redisStore) Ping(ctx context.Context) error {
	shards := r.shards[:1]
	if _, spread := r.client.(*redis.ClusterClient); spread {
		shards = r.shards[:]
	}
	_, err := r.owing(ctx, shards)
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
