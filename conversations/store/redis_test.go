package store_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

func TestKeysOfTheWrongTypeAreReplaced(t *testing.T) {
	t.Parallel()
	server := redistest.Start(t)
	client, s := server.Client(), openRedis(t, store.RedisConfig{URL: server.URL()}, lasting)
	lease := commit(t, s, store.Change{Conversation: "a", State: []byte("one"), Replies: replies("lost")})
	for _, pattern := range []string{"*:state:a", "*:outbox:a"} {
		key := client.Keys(t.Context(), pattern).Val()[0]
		check(t, client.Del(t.Context(), key).Err())
		check(t, client.SAdd(t.Context(), key, "junk").Err())
	}

	wantSnapshot(t, s, "a", "", store.Snapshot{Expired: true})
	commit(t, s, store.Change{Conversation: "a", State: []byte("anew"), Replies: replies("kept")})
	wantSnapshot(t, s, "a", "", store.Snapshot{State: []byte("anew")})
	wantQueue(t, s, done(t, s, *lease), "kept")
}

func TestAHolderRecordsFirstAfterAnOutage(t *testing.T) {
	t.Parallel()
	server := redistest.Start(t, "appendonly yes", "appendfsync always")
	holder := openRedis(t, store.RedisConfig{URL: server.URL()}, briefLeases)
	rival := openRedis(t, store.RedisConfig{URL: server.URL()}, briefLeases)
	commit(t, holder, store.Change{Conversation: "a", Replies: replies("sent")})

	server.Kill()
	time.Sleep(briefLeases.Lease)
	beforeFailure := time.Now()
	if _, err := rival.Claim(t.Context(), 100); err == nil {
		t.Fatal("Claim worked without Redis")
	}
	server.Restart()
	awaitClaim(t, rival)
	if waited := time.Since(beforeFailure); waited < 3*time.Second {
		t.Errorf("the rival took over after %v, which leaves the holder no time", waited)
	}
}

func TestAWrongPasswordIsToldFromAnOutage(t *testing.T) {
	t.Parallel()
	server := redistest.Start(t, "requirepass right")
	for userPart, want := range map[string]error{":right@": nil, ":wrong@": store.ErrPassword, "": store.ErrPassword} {
		s := openRedis(t, store.RedisConfig{URL: "redis://" + userPart + server.Addr}, lasting)
		if err := s.Ping(t.Context()); !errors.Is(err, want) {
			t.Errorf("with %q: got %v, want %v", userPart, err, want)
		}
	}
}

func TestBadConfigurationIsNamedWithoutThePassword(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		config store.RedisConfig
		want   string
	}{
		{store.RedisConfig{URL: "localhost:6379"}, "must look like redis://"},
		{store.RedisConfig{URL: "redis://:hunter%2@localhost"}, "percent-encoded"},
		{store.RedisConfig{URL: "redis://:12/hunter2@localhost"}, "percent-encoded"},
		{store.RedisConfig{URL: "redis://:hunter2@localhost?colour=red"}, "colour"},
		{store.RedisConfig{URL: "redis://:hunter2@localhost", Mode: store.Sentinel}, "master_name"},
		{store.RedisConfig{URL: "redis://:hunter2@localhost?master_name=main"}, "sentinel mode"},
		{store.RedisConfig{URL: "redis://:hunter2@localhost", Mode: "ring"}, `not "ring"`},
		{store.RedisConfig{URL: "redis://:hunter2@localhost", KeyPrefix: "{a}"}, "hash tag"},
	} {
		_, err := store.OpenRedis(c.config, lasting)
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "hunter") {
			t.Errorf("%+v: got %v, want an error about %q", c.config, err, c.want)
		}
	}
}
