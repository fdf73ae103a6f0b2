package bot

import (
	"bytes"
	"context"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// SIT's worked example, whose answer is a 24/28 with the 98 ShA spider; at 70 °C it is a 28/38.
const (
	workedExample = "torque 10 Nm, peak 22 Nm, speed 3000 rpm, motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2, " +
		"temperature 40 C, motor shaft 24 mm, load shaft 20 mm, 600 starts/h, light shocks, stiffness factor 4"
	allButTemperature = "10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2"
	frenchRequest     = "couple 10 Nm, 3000 tr/min, inertie moteur 0,0058 kg.m², inertie charge 0,0038 kg.m², 40°C"
)

const channel = "CSALES"

var inChannel = fakeslack.Place{Channel: channel}

// workspace is a running bot and its Slack. When the test ends, every message
// must have been read, and the log must hold no secret and no message text.
type workspace struct {
	*fakeslack.Server
	t *testing.T
	// asker and colleague are two people in it.
	asker, colleague fakeslack.Person
	store            *switchedStore
	url              string
	log              lockedBuffer
	// stop drains the bot.
	stop func()
	// panics is set by a test that causes a panic.
	panics bool
}

// setup is what a bot is started with.
type setup struct {
	Config
	settings
}

type option func(*setup)

func overSocket(config *setup) { config.AppToken = fakeslack.AppToken }

func keptIn(s store.Store) option { return func(config *setup) { config.Store = s } }

var usualLifetimes = store.Lifetimes{Conversation: time.Hour, Lease: LeaseTime}

// inBothTransports runs test once over HTTP and once in Socket Mode.
func inBothTransports(t *testing.T, test func(*testing.T, *workspace), options ...option) {
	t.Parallel()
	t.Run("http", func(t *testing.T) { test(t, start(t, options...)) })
	t.Run("socket", func(t *testing.T) { test(t, start(t, append(options, overSocket)...)) })
}

func start(t *testing.T, options ...option) *workspace {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	w := &workspace{Server: fakeslack.Start(t), t: t, url: "http://" + listener.Addr().String()}
	w.asker, w.colleague = w.Person("UASKER"), w.Person("UCOLLEAGUE")
	config := setup{settings: usualSettings, Config: Config{
		BotToken: fakeslack.BotToken, SigningSecret: fakeslack.SigningSecret, APIURL: w.APIURL(), Listener: listener,
		Store: store.NewMemory(usualLifetimes), Version: "test",
		Log: slog.New(slog.NewJSONHandler(&w.log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}}
	for _, apply := range options {
		apply(&config)
	}
	w.store = &switchedStore{Store: config.Store}
	config.Store = w.store

	ctx, cancel := context.WithCancel(context.Background())
	ended := make(chan error, 1)
	go func() { ended <- run(ctx, config.Config, config.settings) }()
	w.stop = sync.OnceFunc(func() {
		cancel()
		if err := <-ended; err != nil {
			t.Errorf("Run: %v", err)
		}
	})
	t.Cleanup(w.finish)
	if config.AppToken == "" {
		w.RouteTo(w.url)
	} else {
		redistest.Await(t, "the bot to connect", func() bool { return w.Sockets() == 1 })
	}
	w.awaitStatus("/readyz", http.StatusOK)
	return w
}

func (w *workspace) finish() {
	w.stop()
	w.ExpectAllRead()
	log := w.log.String()
	for _, secret := range []string{fakeslack.BotToken, fakeslack.AppToken, fakeslack.SigningSecret, "secret-", "rpm"} {
		if strings.Contains(log, secret) {
			w.t.Errorf("the log holds %q", secret)
		}
	}
	if strings.Contains(log, "panicked") != w.panics {
		w.t.Errorf("a panic is expected in the log: %v", w.panics)
	}
	if w.t.Failed() {
		w.t.Log(log)
	}
}

// ask mentions the bot in the channel, and returns the new thread.
func (w *workspace) ask(text string) fakeslack.Place {
	w.t.Helper()
	return w.asker.Say(inChannel, fakeslack.Mention+" "+text)
}

// expect reads the next message in a place, which must hold each of want, in any case.
func (w *workspace) expect(place fakeslack.Place, want ...string) fakeslack.Message {
	w.t.Helper()
	message := w.Feed(place).Next()
	w.holds(message.Content(), want...)
	return message
}

// expectAnswer is expect, for what the headline holds.
func (w *workspace) expectAnswer(place fakeslack.Place, want ...string) fakeslack.Message {
	w.t.Helper()
	message := w.Feed(place).Next()
	w.holds(message.Text, want...)
	return message
}

func (w *workspace) holds(text string, want ...string) {
	w.t.Helper()
	plain := strings.NewReplacer("\u00a0", " ", "\u202f", " ")
	for _, part := range want {
		if !strings.Contains(strings.ToLower(plain.Replace(text)), strings.ToLower(plain.Replace(part))) {
			w.t.Fatalf("%q is missing from:\n%s", part, text)
		}
	}
}

func (w *workspace) get(path string) (status int, body string) {
	w.t.Helper()
	response, err := http.Get(w.url + path)
	if err != nil {
		w.t.Fatal(err)
	}
	defer response.Body.Close()
	data, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(data)
}

func (w *workspace) awaitStatus(path string, want int) {
	w.t.Helper()
	redistest.Await(w.t, path, func() bool {
		status, _ := w.get(path)
		return status == want
	})
}

// awaitMetric waits for a whole line of /metrics, given without the prefix.
func (w *workspace) awaitMetric(line string) {
	w.t.Helper()
	redistest.Await(w.t, line, func() bool {
		_, body := w.get("/metrics")
		return strings.Contains(body, "\ncouplingbot_"+line+"\n")
	})
}

func (w *workspace) awaitDelivery() { w.awaitMetric("conversations_owing 0") }

// switchedStore can be switched off, and counts the calls that requests cause.
type switchedStore struct {
	store.Store
	down           atomic.Bool
	loads, commits atomic.Int64
}

var errDown = errors.New("the store is switched off")

func (s *switchedStore) Load(ctx context.Context, conversation, event string) (store.Snapshot, error) {
	if s.loads.Add(1); s.down.Load() {
		return store.Snapshot{}, errDown
	}
	return s.Store.Load(ctx, conversation, event)
}

func (s *switchedStore) Commit(ctx context.Context, change store.Change) (*store.Lease, error) {
	if !strings.HasPrefix(change.Conversation, "answers:") { // the courier's own, after a reply
		s.commits.Add(1)
	}
	if s.down.Load() {
		return nil, errDown
	}
	return s.Store.Commit(ctx, change)
}

func (s *switchedStore) Done(ctx context.Context, lease store.Lease) (*store.Lease, error) {
	if s.down.Load() {
		return nil, errDown
	}
	return s.Store.Done(ctx, lease)
}

func (s *switchedStore) Recent(ctx context.Context, user string) ([]store.Entry, error) {
	if s.down.Load() {
		return nil, errDown
	}
	return s.Store.Recent(ctx, user)
}

type lockedBuffer struct {
	mu     sync.Mutex
	buffer bytes.Buffer
}

func (b *lockedBuffer) Write(data []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.buffer.Write(data)
}

func (b *lockedBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.buffer.String()
}

func (w *workspace) textFile(name, text string) fakeslack.SharedFile {
	return w.Host(name, "text/plain", []byte(text))
}

func withFiles(text string, files ...fakeslack.SharedFile) fakeslack.MessageEvent {
	return fakeslack.MessageEvent{Text: text, Files: files}
}

// askWith mentions the bot in the channel with all that m carries, and returns the new thread.
func (w *workspace) askWith(m fakeslack.MessageEvent) fakeslack.Place {
	w.t.Helper()
	m.Text = fakeslack.Mention + " " + m.Text
	return w.asker.Send(inChannel, m).OwnThread()
}
