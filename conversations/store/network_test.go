package store_test

import (
	"context"
	"fmt"
	"math"
	"net/url"
	"strings"
	"testing"
	"time"

	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

func TestAWriteThatIsReplayedAfterALostAnswerKeepsItsResult(t *testing.T) {
	t.Parallel()
	network := startRelay(t, redistest.Start(t).Addr)
	s := openRedis(t, store.RedisConfig{URL: "redis://" + network.address}, lasting)
	// This loads the scripts, so that no lost answer is a mere request to load one.
	check(t, s.Postpone(t.Context(), *commit(t, s, store.Change{Conversation: "warm", Replies: replies("r")}), 0))
	wantQueue(t, s, &claim(t, s)[0], "r")
	losingAnswer := func(write func()) {
		t.Helper()
		network.loseAnswerTo.Store(new("outbox:a"))
		if write(); network.loseAnswerTo.Load() != nil {
			t.Fatal("no answer was lost")
		}
	}

	var lease, second *store.Lease
	losingAnswer(func() {
		lease = commit(t, s, store.Change{Conversation: "a", Event: "e1", State: []byte("one"), Replies: replies("1")})
	})
	losingAnswer(func() {
		second = commit(t, s, store.Change{Conversation: "a", Event: "e2", Previous: []byte("one"), State: []byte("two"), Replies: replies("2")})
	})
	if lease == nil || second != nil {
		t.Fatalf("the commits got the leases %v and %v, want only the first", lease, second)
	}
	if losingAnswer(func() { lease = done(t, s, *lease) }); lease == nil {
		t.Fatal("the next reply must wait for the lease to run out")
	}
	check(t, s.Postpone(t.Context(), *lease, 0))
	var claimed []store.Lease
	if losingAnswer(func() { claimed = claim(t, s) }); len(claimed) != 1 {
		t.Fatalf("claimed %d queues, want 1", len(claimed))
	}
	wantQueue(t, s, &claimed[0], "2")
}

// loadWithin is a Load with the time that a turn has.
func loadWithin(t *testing.T, s store.Store) error {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
	defer cancel()
	_, err := s.Load(ctx, "a", "")
	return err
}

func TestAConnectionDroppedInSilenceCostsNoTurn(t *testing.T) {
	t.Parallel()
	network := startRelay(t, redistest.Start(t).Addr)
	s := openRedis(t, store.RedisConfig{URL: "redis://" + network.address}, lasting)
	check(t, loadWithin(t, s))
	network.droppedUpTo.Store(network.connections.Load())
	check(t, loadWithin(t, s))
}

func TestASentinelThatFallsSilentIsLeftForAnother(t *testing.T) {
	t.Parallel()
	direct, master, _ := redistest.StartSentinel(t)
	sentinel, err := url.Parse(direct)
	check(t, err)
	first, second := startRelay(t, sentinel.Host), startRelay(t, sentinel.Host)
	second.droppedUpTo.Store(math.MaxInt64)
	s := openRedis(t, store.RedisConfig{URL: "redis://" + first.address + "?master_name=main&addr=" + second.address, Mode: store.Sentinel}, lasting)
	check(t, s.Ping(t.Context()))

	first.droppedUpTo.Store(math.MaxInt64)
	second.droppedUpTo.Store(0)
	check(t, master.Client().ClientKillByFilter(t.Context(), "TYPE", "normal").Err())
	redistest.Await(t, "the other Sentinel to be asked", func() bool { return loadWithin(t, s) == nil })
}

func TestEachNodeProvesItsOwnNameOrTheFirstHosts(t *testing.T) {
	t.Parallel()
	for _, mode := range []store.Mode{store.Sentinel, store.Cluster} {
		for secondHost, accepted := range map[string]bool{"127.0.0.1": true, "localhost": true, "another.example": false} {
			t.Run(string(mode)+"/"+secondHost, func(t *testing.T) {
				t.Parallel()
				url, authorities := redistest.StartTLSPair(t, mode == store.Sentinel, secondHost)
				s := openRedis(t, store.RedisConfig{URL: url, Mode: mode, RootCAs: authorities}, lasting)
				if err := s.Ping(t.Context()); (err == nil) != accepted || (err != nil && !strings.Contains(err.Error(), "certificate")) {
					t.Errorf("got %v, want it accepted: %v", err, accepted)
				}
			})
		}
	}
}

// Time runs ten times as fast here as in the bot, whose lease is 15 s and which claims twice a second.
func TestAnIdleStoreIsQuietAndStillTakesOver(t *testing.T) {
	t.Parallel()
	const second = 100 * time.Millisecond
	server, lifetimes := redistest.Start(t), store.Lifetimes{Conversation: time.Hour, Lease: 15 * second}
	idle, dead := openRedis(t, store.RedisConfig{URL: server.URL()}, lifetimes), openRedis(t, store.RedisConfig{URL: server.URL()}, lifetimes)
	client := server.Client()
	commands := func() (count float64) { // those inside scripts too
		_, err := fmt.Sscan(client.InfoMap(t.Context(), "stats").Item("Stats", "total_commands_processed"), &count)
		check(t, err)
		return count
	}
	claim(t, idle)
	before, began := commands(), time.Now()
	for range 30 {
		time.Sleep(second / 2)
		claim(t, idle)
	}
	if rate := (commands() - before) / (float64(time.Since(began)) / float64(second)); rate > 5 {
		t.Errorf("%.1f commands a second, want 5 at most", rate)
	}

	commit(t, dead, store.Change{Conversation: "a", Replies: replies("owed")})
	end := time.Now().Add(lifetimes.Lease + 2*time.Millisecond)
	for ; ; time.Sleep(second / 2) {
		over := time.Now().After(end)
		if len(claim(t, idle)) > 0 {
			return
		} else if over {
			t.Fatal("the first Claim after the lease's end did not take it over")
		}
	}
}
