package bot

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

func quickSocket(config *setup) {
	overSocket(config)
	config.socket.spacing, config.socket.maxSpacing = 50*time.Millisecond, 400*time.Millisecond
}

func (w *workspace) awaitSockets(opened int) {
	w.t.Helper()
	redistest.Await(w.t, "a new connection", func() bool { return w.SocketsOpened() >= opened })
}

func TestAReconnectOutlivesEveryErrorButARefusedToken(t *testing.T) {
	t.Parallel()
	for name, fault := range map[string]fakeslack.Fault{
		"unknown_error": {Code: "unknown_error"}, "org_login_required": {Code: "org_login_required"},
		"404": {Status: http.StatusNotFound}, "429": {RetryAfter: 1},
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t, quickSocket)
			w.Intercept(failFirst(1, "apps.connections.open", fault))
			w.RefreshSockets()
			w.expectAnswer(w.ask(workedExample), "24/28")
		})
	}
}

func TestOnlyARefusedTokenIsCalledOne(t *testing.T) {
	t.Parallel()
	slack := fakeslack.Start(t)
	unknown := failFirst(1, "auth.test", fakeslack.Fault{Code: "unknown_error"})
	slack.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if call.Method == "apps.connections.open" {
			return fakeslack.Fault{Code: "token_revoked"}
		}
		return unknown(call)
	})
	err := Run(t.Context(), Config{BotToken: fakeslack.BotToken, AppToken: fakeslack.AppToken, APIURL: slack.APIURL(), Store: store.NewMemory(usualLifetimes)})
	if !errors.Is(err, ErrAppToken) {
		t.Errorf("got %v, want the app token refused", err)
	}
}

func TestADisconnectCausesNoStorm(t *testing.T) {
	t.Parallel()
	for _, reason := range []string{"too_many_websockets", "link_disabled", "refresh_requested"} {
		t.Run(reason, func(t *testing.T) {
			w := start(t, quickSocket)
			w.Greet(fakeslack.Greeting{Disconnect: reason})
			began := time.Now()
			w.RefreshSockets()
			w.awaitSockets(6)
			// Four waits lie between five connections. Only a routine refresh does not double them.
			least := (50 + 100 + 200 + 400) * time.Millisecond
			if reason == "refresh_requested" {
				least = 4 * 50 * time.Millisecond
			}
			if took := time.Since(began); took < least {
				t.Errorf("five connections in %v, want at least %v", took, least)
			}
			w.holds(w.log.String(), reason)
			w.Greet(fakeslack.Greeting{})
			w.expectAnswer(w.ask(workedExample), "24/28")
		})
	}
}

func TestTheBotIsReadyOnlyAfterHello(t *testing.T) {
	t.Parallel()
	w := start(t, quickSocket)
	w.Greet(fakeslack.Greeting{NoHello: true})
	w.RefreshSockets()
	w.awaitSockets(2)
	time.Sleep(100 * time.Millisecond)
	if status, _ := w.get("/readyz"); status != http.StatusServiceUnavailable {
		t.Errorf("/readyz gives %d before hello", status)
	}
	if count := strings.Count(w.log.String(), `"connected to Slack"`); count != 1 {
		t.Errorf("%d connections are logged as a success, want 1", count)
	}
}

func TestASocketThatFallsSilentIsReplaced(t *testing.T) {
	t.Parallel()
	const silence = time.Second
	w := start(t, quickSocket, func(config *setup) { config.socket.silence = silence })
	w.DropConnections()
	w.awaitMetric(`socket_disconnects_total{reason="silent"} 1`)
	w.awaitSockets(2)
	time.Sleep(silence * 3 / 2)
	if opened := w.SocketsOpened(); opened != 2 {
		t.Errorf("%d connections were opened: one that is only quiet was replaced too", opened)
	}
	w.command(workedExample, "24/28")
}

func TestAStuckReplyShowsInTheMetrics(t *testing.T) {
	t.Parallel()
	w := start(t)
	release := w.hold("chat.postMessage")
	thread := w.ask(workedExample)
	const gauge = "\ncouplingbot_oldest_owed_reply_seconds "
	if _, metrics := w.get("/metrics"); !strings.Contains(metrics, gauge) {
		t.Fatal("there is no such metric")
	}
	redistest.Await(t, "the reply to age", func() bool {
		_, metrics := w.get("/metrics")
		return !strings.Contains(metrics, gauge+"0\n")
	})
	release()
	w.expect(thread)
	w.awaitMetric("oldest_owed_reply_seconds 0")
}
