package acceptance

import (
	"net/http"
	"os/exec"
	"strings"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store/redistest"
)

var persistent = []string{"appendonly yes", "appendfsync always"}

func TestTheBotRidesOutARedisOutage(t *testing.T) {
	inBothTransports(t, func(t *testing.T, way transport) {
		redis := redistest.Start(t, persistent...)
		s := newSite(t, way, "REDIS_URL="+redis.URL())
		p := s.startReplica()
		thread := s.begin()
		redis.Kill()

		p.awaitReadiness(http.StatusServiceUnavailable)
		if status, _ := p.get("/healthz"); status != http.StatusOK {
			t.Errorf("/healthz gives %d, which would have the bot restarted", status)
		}
		s.asker.Command(inChannel.Channel, workedExample)
		holds(t, s.Feed(s.asker.Privately(inChannel.Channel)).Next().Content(), workedAnswer...)
		_, events := s.asker.Compose(thread, "40")
		if _, err := s.Offer(events[0]); err == nil {
			t.Error("an event was acknowledged though it is not stored")
		}

		redis.Restart()
		s.Deliver(events[0])
		holds(t, s.Feed(thread).Next().Content(), workedAnswer...)
		p.awaitReadiness(http.StatusOK)
	})
}

func TestTheBotStartsBeforeRedis(t *testing.T) {
	t.Parallel()
	redis := redistest.Start(t)
	redis.Kill()
	s := newSite(t, overHTTP, "REDIS_URL="+redis.URL())
	p := launch(t, program(t, "couplingbot"), t.TempDir(), s.settings...)
	p.awaitReadiness(http.StatusServiceUnavailable)
	redis.Restart()
	s.admit(p)
	s.finish(s.begin())
}

func TestAConversationSurvivesASentinelFailover(t *testing.T) {
	t.Parallel()
	url, master, replica := redistest.StartSentinel(t)
	s := newSite(t, overHTTP, "REDIS_URL="+url, "REDIS_MODE=sentinel")
	p := s.startReplica()
	thread := s.begin()
	p.awaitDelivery()

	// What has not reached the replica is lost by design, so wait for a later write to arrive there.
	check(t, master.Client().Set(t.Context(), "last", 1, 0).Err())
	heir := replica.Client()
	redistest.Await(t, "replication", func() bool { return heir.Exists(t.Context(), "last").Val() == 1 })
	master.Kill()

	s.finish(thread)
	holds(t, heir.Info(t.Context(), "replication").Val(), "role:master")
}

func TestConversationsSpreadOverACluster(t *testing.T) {
	t.Parallel()
	url, nodes := redistest.StartCluster(t)
	s := newSite(t, overHTTP, "REDIS_URL="+url, "REDIS_MODE=cluster", "USER_RATE_LIMIT=0")
	s.startReplica()
	s.startReplica()
	for range 50 {
		s.finish(s.begin())
	}
	holds(t, s.asker.OpenHome().Blocks.Content(), "24/28")
	for i, node := range nodes {
		if len(node.Client().Keys(t.Context(), "*:state:*").Val()) == 0 {
			t.Errorf("node %d holds no conversation", i)
		}
	}
}

func TestTLSAndAPassword(t *testing.T) {
	t.Parallel()
	redis, certificate := redistest.StartTLS(t, redisPassword)
	url := "REDIS_URL=rediss://:" + redisPassword + "@" + redis.Addr
	s := newSite(t, overHTTP, url, "REDIS_CA_FILE="+certificate)
	s.startReplica()
	s.finish(s.begin())

	holds(t, s.failToStart("REDIS_URL=rediss://:wrong@"+redis.Addr), "REDIS_URL", "password was refused")
	distrustful := launch(t, program(t, "couplingbot"), t.TempDir(), append(s.settings, "REDIS_CA_FILE=")...)
	redistest.Await(t, "the certificate to be refused", func() bool { return strings.Contains(distrustful.log(), "certificate") })
}

func TestKeysTakeThePrefixAndExpire(t *testing.T) {
	t.Parallel()
	redis := redistest.Start(t)
	s := newSite(t, overHTTP, "REDIS_URL="+redis.URL(), "REDIS_KEY_PREFIX=sales:", "CONVERSATION_TTL=2d")
	p := s.startReplica()
	s.finish(s.begin())
	p.awaitDelivery()
	s.asker.OpenHome() // which waits for the recent list to be written

	const day = 24 * time.Hour
	lifetimes := map[string]time.Duration{"state": 2 * day, "recent": 2 * day, "recent-order": 2 * day, "seen": 25 * time.Hour, "existed": 92 * day}
	client := redis.Client()
	redistest.Await(t, "the answer to be noted", func() bool { return len(client.Keys(t.Context(), "*:state:answers:*").Val()) > 0 })
	keys := client.Keys(t.Context(), "*").Val()
	for _, key := range keys {
		parts := strings.Split(key, ":")
		if left := client.TTL(t.Context(), key).Val(); parts[0] != "sales" || left < 0 || (lifetimes[parts[2]]-left).Abs() > 10*time.Minute {
			t.Errorf("%s expires in %v", key, left)
		}
	}
	if len(keys) != 8 {
		t.Errorf("two turns left the keys %q, want 8", keys)
	}
}

func TestARefusedTokenIsNamed(t *testing.T) {
	t.Parallel()
	s := newSite(t, overSocket)
	holds(t, s.failToStart("SLACK_BOT_TOKEN=xoxb-revoked"), "SLACK_BOT_TOKEN", "invalid_auth", "OAuth & Permissions")
	holds(t, s.failToStart("SLACK_APP_TOKEN=xapp-revoked"), "SLACK_APP_TOKEN", "invalid_auth", "Basic Information")
	s.Intercept(func(call fakeslack.Call) (fault fakeslack.Fault) {
		if call.Method == "apps.connections.open" {
			fault.Code = "missing_scope"
		}
		return fault
	})
	holds(t, s.failToStart("LOG_LEVEL=info"), "SLACK_APP_TOKEN", "missing_scope", "connections:write")
}

// failToStart returns the last line of a bot that ends because of one setting.
func (s *site) failToStart(setting string) string {
	s.t.Helper()
	command := exec.CommandContext(s.t.Context(), program(s.t, "couplingbot"), "serve")
	command.Dir = s.t.TempDir()
	command.Env = append(append([]string{"HTTP_ADDR=127.0.0.1:0"}, s.settings...), setting)
	output, err := command.CombinedOutput()
	if err == nil {
		s.t.Errorf("with %s the bot ended with status 0", setting)
	}
	lines := strings.Split(strings.TrimSpace(string(output)), "\n")
	return lines[len(lines)-1]
}
