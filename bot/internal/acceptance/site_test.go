package acceptance

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store/redistest"
)

// SIT's worked example, in the parts in which the tests tell it.
const (
	torques       = "torque 10 Nm, peak 22 Nm, 600 starts/h, light shocks, stiffness factor 4"
	speed         = "3000 rpm"
	inertias      = "motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2"
	shafts        = "motor shaft 24 mm, load shaft 20 mm"
	workedExample = torques + ", " + speed + ", " + inertias + ", " + shafts + ", 40 C"
)

// workedAnswer is what its answer names.
var workedAnswer = []string{"24/28", "98 ShA", "S205 024x035", "S205 020x030"}

const redisPassword = "test-redis-password"

var inChannel = fakeslack.Place{Channel: "CSALES"}

// transport is the setting that selects one.
type transport string

const (
	overHTTP   transport = "SLACK_SIGNING_SECRET=" + fakeslack.SigningSecret
	overSocket transport = "SLACK_APP_TOKEN=" + fakeslack.AppToken
)

func inBothTransports(t *testing.T, test func(*testing.T, transport)) {
	t.Parallel()
	for name, way := range map[string]transport{"http": overHTTP, "socket": overSocket} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, way)
		})
	}
}

// site is a Slack workspace and the replicas that serve it.
type site struct {
	*fakeslack.Server
	t        testing.TB
	asker    fakeslack.Person
	way      transport
	settings []string
	replicas []*process
}

func newSite(t testing.TB, way transport, settings ...string) *site {
	return siteOn(t, fakeslack.Start(t), way, settings...)
}

func siteOn(t testing.TB, server *fakeslack.Server, way transport, settings ...string) *site {
	s := &site{Server: server, t: t, way: way}
	s.asker = s.Person("UASKER")
	s.settings = append([]string{"SLACK_BOT_TOKEN=" + fakeslack.BotToken, "SLACK_API_URL=" + s.APIURL(), string(way), "LOG_LEVEL=debug"}, settings...)
	t.Cleanup(s.ExpectAllRead)
	return s
}

func (s *site) startReplica() *process {
	s.t.Helper()
	return s.admit(launch(s.t, program(s.t, "couplingbot"), s.t.TempDir(), s.settings...))
}

// admit sends Slack's requests to p too, once it is ready.
func (s *site) admit(p *process) *process {
	s.t.Helper()
	p.awaitReadiness(http.StatusOK)
	s.replicas = append(slices.DeleteFunc(s.replicas, func(r *process) bool { return r.command.ProcessState != nil }), p)
	if s.way == overSocket {
		redistest.Await(s.t, "the replicas to connect", func() bool { return s.Sockets() == len(s.replicas) })
		return p
	}
	var urls []string
	for _, replica := range s.replicas {
		urls = append(urls, replica.url)
	}
	s.RouteTo(urls...)
	return p
}

// begin opens a conversation that lacks only the temperature, and reads the question.
func (s *site) begin() fakeslack.Place {
	s.t.Helper()
	thread := s.asker.Say(inChannel, fakeslack.Mention+" "+strings.TrimSuffix(workedExample, ", 40 C"))
	holds(s.t, s.Feed(thread).Next().Content(), "temperature")
	return thread
}

// finish gives the temperature as a bare number, which only the stored question explains.
func (s *site) finish(thread fakeslack.Place) {
	s.t.Helper()
	s.asker.Say(thread, "40")
	holds(s.t, s.Feed(thread).Next().Content(), workedAnswer...)
}

func holds(t testing.TB, text string, want ...string) {
	t.Helper()
	for _, part := range want {
		if !strings.Contains(strings.ReplaceAll(text, "\u00a0", " "), part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}
