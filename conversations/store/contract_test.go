package store_test

import (
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// opener returns an empty store.
type opener func(*testing.T, store.Lifetimes) store.Store

var (
	lasting            = store.Lifetimes{Conversation: time.Hour, Lease: time.Hour}
	briefLeases        = store.Lifetimes{Conversation: time.Hour, Lease: 200 * time.Millisecond}
	briefConversations = store.Lifetimes{Conversation: 20 * time.Millisecond, Lease: time.Hour}
)

func TestMemory(t *testing.T) {
	t.Parallel()
	testContract(t, func(_ *testing.T, lifetimes store.Lifetimes) store.Store { return store.NewMemory(lifetimes) })
}

func TestRedis(t *testing.T) {
	t.Parallel()
	testContract(t, redisOpener(redistest.Start(t).URL(), store.Standalone))
}

func TestRedisCluster(t *testing.T) {
	t.Parallel()
	url, _ := redistest.StartCluster(t)
	testContract(t, redisOpener(url, store.Cluster))
}

// redisOpener keeps the stores apart by their key prefixes alone.
func redisOpener(url string, mode store.Mode) opener {
	return func(t *testing.T, lifetimes store.Lifetimes) store.Store {
		return openRedis(t, store.RedisConfig{URL: url, Mode: mode, KeyPrefix: rand.Text() + ":"}, lifetimes)
	}
}

func openRedis(t *testing.T, config store.RedisConfig, lifetimes store.Lifetimes) store.Store {
	t.Helper()
	s, err := store.OpenRedis(config, lifetimes)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

func testContract(t *testing.T, open opener) {
	for _, rule := range []struct {
		name      string
		lifetimes store.Lifetimes
		test      func(*testing.T, store.Store)
	}{
		{"a commit is read back", lasting, commitIsReadBack},
		{"a refused commit writes nothing", lasting, refusedCommitWritesNothing},
		{"replies alone leave the state", lasting, repliesAloneLeaveTheState},
		{"racing turns all count once", lasting, racingTurnsAllCountOnce},
		{"a conversation expires", briefConversations, conversationExpires},
		{"replies leave in order", lasting, repliesLeaveInOrder},
		{"recording twice drops one reply", lasting, recordingTwiceDropsOneReply},
		{"a postponed queue waits alone", lasting, postponedQueueWaitsAlone},
		{"a lease that ran out is taken over", briefLeases, leaseIsTakenOver},
		{"racing claims share nothing", lasting, racingClaimsShareNothing},
		{"the recent list is short and ordered", lasting, recentListIsShortAndOrdered},
	} {
		t.Run(rule.name, func(t *testing.T) { rule.test(t, open(t, rule.lifetimes)) })
	}
}

func commitIsReadBack(t *testing.T, s store.Store) {
	check(t, s.Ping(t.Context()))
	wantSnapshot(t, s, "a", "e1", store.Snapshot{})
	state := []byte("any\x00bytes\xff")
	if lease := commit(t, s, store.Change{Conversation: "a", Event: "e1", State: state}); lease != nil {
		t.Error("got a lease though no reply is owed")
	}
	wantSnapshot(t, s, "a", "e1", store.Snapshot{State: state, Seen: true})
	wantSnapshot(t, s, "a", "e2", store.Snapshot{State: state})
	wantSnapshot(t, s, "b", "e1", store.Snapshot{})
}

func refusedCommitWritesNothing(t *testing.T, s store.Store) {
	one, two := []byte("one"), []byte("two")
	commit(t, s, store.Change{Conversation: "a", Event: "e1", State: one})
	for _, refusal := range []struct {
		event    string
		previous []byte
		want     error
	}{
		{"e1", one, store.ErrDuplicate},
		{"e1", nil, store.ErrDuplicate},
		{"e2", nil, store.ErrConflict},
		{"e2", two, store.ErrConflict},
	} {
		_, err := s.Commit(t.Context(), store.Change{Conversation: "a", Event: refusal.event, Previous: refusal.previous, State: two, Replies: replies("r")})
		if !errors.Is(err, refusal.want) {
			t.Errorf("event %s after %q: got %v, want %v", refusal.event, refusal.previous, err, refusal.want)
		}
	}
	wantSnapshot(t, s, "a", "e2", store.Snapshot{State: one})
	wantBacklog(t, s, 0)
}

func repliesAloneLeaveTheState(t *testing.T, s store.Store) {
	commit(t, s, store.Change{Conversation: "a", State: []byte("one")})
	lease := commit(t, s, store.Change{Conversation: "a", Replies: replies("notice")})
	wantSnapshot(t, s, "a", "", store.Snapshot{State: []byte("one")})
	wantQueue(t, s, lease, "notice")
}

// Each of 20 events is offered by two racers, and adds one to a counter.
func racingTurnsAllCountOnce(t *testing.T, s store.Store) {
	const events = 20
	leases := make(chan *store.Lease, 2*events)
	var racers sync.WaitGroup
	for i := range 2 * events {
		racers.Go(func() {
			for err := store.ErrConflict; errors.Is(err, store.ErrConflict); {
				var lease *store.Lease
				lease, err = increment(t, s, strconv.Itoa(i/2))
				if lease != nil {
					leases <- lease
				}
			}
		})
	}
	racers.Wait()
	wantSnapshot(t, s, "a", "", store.Snapshot{State: []byte(strconv.Itoa(events))})
	if len(leases) != 1 {
		t.Fatalf("%d racers got the lease, want 1", len(leases))
	}
	var counts []string
	for i := range events {
		counts = append(counts, strconv.Itoa(i+1))
	}
	wantQueue(t, s, <-leases, counts...)
}

func increment(t *testing.T, s store.Store, event string) (*store.Lease, error) {
	snapshot, err := s.Load(t.Context(), "a", event)
	if err != nil {
		return nil, err
	}
	count, _ := strconv.Atoi(string(snapshot.State))
	next := strconv.Itoa(count + 1)
	return s.Commit(t.Context(), store.Change{Conversation: "a", Event: event, Previous: snapshot.State, State: []byte(next), Replies: replies(next)})
}

func conversationExpires(t *testing.T, s store.Store) {
	check(t, s.Remember(t.Context(), "user", store.Entry{Key: "a", Value: []byte("one")}))
	lease := commit(t, s, store.Change{Conversation: "a", Event: "e1", State: []byte("one"), Replies: replies("owed")})
	time.Sleep(2 * briefConversations.Conversation)
	wantSnapshot(t, s, "a", "e1", store.Snapshot{Expired: true, Seen: true})
	wantRecent(t, s, "user")
	wantBacklog(t, s, 1)
	wantQueue(t, s, lease, "owed")
	commit(t, s, store.Change{Conversation: "a", Event: "e2", State: []byte("anew")})
}

func repliesLeaveInOrder(t *testing.T, s store.Store) {
	lease := commit(t, s, store.Change{Conversation: "a", Replies: replies("1", "2")})
	if second := commit(t, s, store.Change{Conversation: "a", Replies: replies("3")}); second != nil {
		t.Error("a second lease was granted on one queue")
	}
	if claimed := claim(t, s); len(claimed) != 0 {
		t.Errorf("claimed %d queues that are held", len(claimed))
	}
	wantBacklog(t, s, 1)
	wantQueue(t, s, lease, "1", "2", "3")
	wantBacklog(t, s, 0)
	wantQueue(t, s, commit(t, s, store.Change{Conversation: "a", Replies: replies("4")}), "4")
}

func recordingTwiceDropsOneReply(t *testing.T, s store.Store) {
	lease := commit(t, s, store.Change{Conversation: "a", Replies: replies("same", "same")})
	done(t, s, *lease)
	again := done(t, s, *lease)
	wantBacklog(t, s, 1)
	wantQueue(t, s, again, "same")
}

func postponedQueueWaitsAlone(t *testing.T, s store.Store) {
	slow := commit(t, s, store.Change{Conversation: "slow", Replies: replies("s1")})
	quick := commit(t, s, store.Change{Conversation: "quick", Replies: replies("q1")})
	check(t, s.Postpone(t.Context(), *slow, time.Minute))
	check(t, s.Postpone(t.Context(), *quick, 0))
	if lease := commit(t, s, store.Change{Conversation: "slow", Replies: replies("s2")}); lease != nil {
		t.Error("a new reply cut the wait short")
	}
	claimed := claim(t, s)
	if len(claimed) != 1 {
		t.Fatalf("claimed %d queues, want 1", len(claimed))
	}
	wantQueue(t, s, &claimed[0], "q1")
}

func leaseIsTakenOver(t *testing.T, s store.Store) {
	late := commit(t, s, store.Change{Conversation: "a", Replies: replies("1", "2")})
	heir := awaitClaim(t, s)
	if string(heir.Reply) != "1" {
		t.Fatalf("took over %q, want the first reply", heir.Reply)
	}
	check(t, s.Postpone(t.Context(), *late, time.Hour))
	if next := done(t, s, *late); next != nil {
		t.Error("the first holder kept a lease that was taken over")
	}
	wantQueue(t, s, &heir, "1", "2")
}

func racingClaimsShareNothing(t *testing.T, s store.Store) {
	const queues = 40
	for i := range queues {
		check(t, s.Postpone(t.Context(), *commit(t, s, store.Change{Conversation: strconv.Itoa(i), Replies: replies("r")}), 0))
	}
	var claims [4][]store.Lease
	var racers sync.WaitGroup
	for i := range claims {
		racers.Go(func() { claims[i], _ = s.Claim(t.Context(), 1000) })
	}
	racers.Wait()
	all := slices.Concat(claims[:]...)
	distinct := map[string]bool{}
	for _, lease := range all {
		distinct[lease.Conversation] = true
	}
	if len(all) != queues || len(distinct) != queues {
		t.Errorf("got %d leases on %d queues, want %d of each", len(all), len(distinct), queues)
	}
}

func recentListIsShortAndOrdered(t *testing.T, s store.Store) {
	for i := range 12 {
		check(t, s.Remember(t.Context(), "user", store.Entry{Key: strconv.Itoa(i), Value: []byte("old")}))
	}
	check(t, s.Remember(t.Context(), "user", store.Entry{Key: "5", Value: []byte("new")}))
	check(t, s.Remember(t.Context(), "user", store.Entry{Key: "5", Value: []byte("newer")}))
	wantRecent(t, s, "user", "5=newer", "11=old", "10=old", "9=old", "8=old", "7=old", "6=old", "4=old", "3=old", "2=old")
	wantRecent(t, s, "another")
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func replies(texts ...string) (bodies [][]byte) {
	for _, text := range texts {
		bodies = append(bodies, []byte(text))
	}
	return bodies
}

func commit(t *testing.T, s store.Store, change store.Change) *store.Lease {
	t.Helper()
	lease, err := s.Commit(t.Context(), change)
	check(t, err)
	return lease
}

func claim(t *testing.T, s store.Store) []store.Lease {
	t.Helper()
	leases, err := s.Claim(t.Context(), 100)
	check(t, err)
	return leases
}

func awaitClaim(t *testing.T, s store.Store) store.Lease {
	t.Helper()
	var claimed []store.Lease
	redistest.Await(t, "a reply to fall due", func() bool {
		claimed, _ = s.Claim(t.Context(), 100)
		return len(claimed) > 0
	})
	return claimed[0]
}

func done(t *testing.T, s store.Store, lease store.Lease) *store.Lease {
	t.Helper()
	next, err := s.Done(t.Context(), lease)
	check(t, err)
	return next
}

func wantSnapshot(t *testing.T, s store.Store, conversation, event string, want store.Snapshot) {
	t.Helper()
	got, err := s.Load(t.Context(), conversation, event)
	check(t, err)
	if string(got.State) != string(want.State) || got.Expired != want.Expired || got.Seen != want.Seen {
		t.Errorf("Load(%q, %q) = %+v, want %+v", conversation, event, got, want)
	}
}

// wantQueue works through the queue behind lease.
func wantQueue(t *testing.T, s store.Store, lease *store.Lease, want ...string) {
	t.Helper()
	var got []string
	for ; lease != nil && len(got) <= len(want); lease = done(t, s, *lease) {
		got = append(got, string(lease.Reply))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the queue held %q, want %q", got, want)
	}
}

func wantBacklog(t *testing.T, s store.Store, want int) {
	t.Helper()
	got, err := s.Backlog(t.Context())
	check(t, err)
	if got != want {
		t.Errorf("%d conversations owe a reply, want %d", got, want)
	}
}

func wantRecent(t *testing.T, s store.Store, user string, want ...string) {
	t.Helper()
	entries, err := s.Recent(t.Context(), user)
	check(t, err)
	var got []string
	for _, entry := range entries {
		got = append(got, fmt.Sprintf("%s=%s", entry.Key, entry.Value))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the recent list is %q, want %q", got, want)
	}
}
