// Package fakeslack is a strict stand-in for Slack, on loopback, for tests.
//
// It serves the Web API methods that the bot uses, response URLs, files and
// Socket Mode, and sends signed HTTP requests. A Person acts in it, and a Feed shows
// what the bot said in one place. Whatever breaks one of Slack's documented
// rules is refused as Slack would refuse it, and fails the test.
//
// It reads JSON with types of its own, so that it does not share slack-go's mistakes.
package fakeslack

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// The app's credentials and identity.
const (
	BotToken      = "xoxb-test-bot-token"
	AppToken      = "xapp-test-app-token"
	SigningSecret = "test-signing-secret"
	BotUser       = "UBOT"
	BotID         = "BBOT"
	Team          = "TOURS"
	Mention       = "<@" + BotUser + ">"
)

// patience bounds every wait. It only ends tests that have failed already.
const patience = 2 * time.Minute

// Server is one workspace. The bot is in every channel that it has not been told to Leave.
type Server struct {
	t            testing.TB
	server       *httptest.Server
	client       *http.Client
	serial       atomic.Int64
	trusting     atomic.Bool
	network      *network
	noFilesScope atomic.Bool
	// opened counts the Socket Mode connections ever made.
	opened atomic.Int64

	mu        sync.Mutex
	intercept func(Call) Fault
	left      map[string]bool
	feeds     map[Place]*Feed[Message]
	views     map[string]*Feed[View]
	posted    map[address]Message
	updates   map[address]*Feed[Message]
	forms     map[string]openView
	triggers  map[string]trigger
	responses map[string]*responseURL
	uploads   map[string]*File
	throttled map[Place]time.Time
	replicas  []string
	sockets   []*socket
	greeting  Greeting
	shared    map[string]bool
	files     map[string]hostedFile
	threads   map[Place][]MessageEvent
}

// Start returns a server that ends with the test.
func Start(t testing.TB) *Server {
	s := newServer(t)
	s.server.Start()
	return s
}

// StartTLS is Start with TLS and HTTP/2, as Slack has them. The bot must trust CertificateFile.
func StartTLS(t testing.TB) *Server {
	s := newServer(t)
	s.server.EnableHTTP2 = true
	s.server.StartTLS()
	return s
}

func newServer(t testing.TB) *Server {
	s := &Server{
		t:      t,
		client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 500}},
		left:   map[string]bool{}, feeds: map[Place]*Feed[Message]{}, views: map[string]*Feed[View]{},
		posted: map[address]Message{}, updates: map[address]*Feed[Message]{}, forms: map[string]openView{},
		triggers: map[string]trigger{}, responses: map[string]*responseURL{},
		uploads: map[string]*File{}, throttled: map[Place]time.Time{},
		shared: map[string]bool{}, files: map[string]hostedFile{}, threads: map[Place][]MessageEvent{},
	}
	mux := http.NewServeMux()
	mux.HandleFunc("POST /api/{method}", s.serveAPI)
	mux.HandleFunc("POST /respond/{id}", s.serveResponseURL)
	mux.HandleFunc("POST /upload/{id}", s.serveUpload)
	mux.HandleFunc("GET /files/{name}", s.serveFile)
	mux.HandleFunc("GET /socket", s.serveSocket)
	s.server = httptest.NewUnstartedServer(mux)
	s.network = &network{Listener: s.server.Listener}
	s.server.Listener = s.network
	t.Cleanup(func() {
		s.client.CloseIdleConnections()
		s.server.CloseClientConnections()
		s.server.Close()
	})
	return s
}

// APIURL is the base of the Web API, without the trailing slash that slack-go needs.
func (s *Server) APIURL() string { return s.server.URL + "/api" }

// Leave takes the bot out of a channel.
func (s *Server) Leave(channel string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.left[channel] = true
}

// ShareWithAnotherCompany marks the later events of a channel as Slack Connect's.
func (s *Server) ShareWithAnotherCompany(channel string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.shared[channel] = true
}

// Trust stops the reading of messages' blocks, whose cost a benchmark must not count.
func (s *Server) Trust() { s.trusting.Store(true) }

// Call is a request of the bot's. Its Method is "response_url" for a post to one, and "download" for a file.
// The Thread of a chat.update is its message's timestamp, since that method has a rate limit of its own.
type Call struct {
	Method    string
	Place     Place
	HasBlocks bool
	// File is the name of a download.
	File string
}

// Fault is what a call gets in place of its answer. The zero value is no fault.
type Fault struct {
	// Code is one of Slack's error codes.
	Code string
	// Status is an HTTP status.
	Status int
	// RetryAfter, in seconds, makes it a 429. A call to the same place within that time fails the test.
	RetryAfter int
	// Hang leaves the call unanswered until the bot gives up.
	Hang bool
	// Redirect is the URL of a 302.
	Redirect string
	// BrokenOff is the start of a body whose connection then breaks.
	BrokenOff string
}

// Intercept has decide choose a fault for every later call. It is called concurrently, and may be nil.
func (s *Server) Intercept(decide func(Call) Fault) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.intercept = decide
}

// injectFault reports whether it has answered the call.
func (s *Server) injectFault(w http.ResponseWriter, r *http.Request, call Call) bool {
	s.mu.Lock()
	decide, until := s.intercept, s.throttled[call.Place]
	s.mu.Unlock()
	if early := time.Until(until); early > 0 {
		s.t.Errorf("Slack: %+v came %v before its Retry-After ended", call, early)
	}
	if decide == nil {
		return false
	}
	switch fault := decide(call); {
	case fault.Hang:
		<-r.Context().Done()
	case fault.Redirect != "":
		http.Redirect(w, r, fault.Redirect, http.StatusFound)
	case fault.BrokenOff != "":
		w.Header().Set("Content-Length", fmt.Sprint(2*len(fault.BrokenOff)))
		fmt.Fprint(w, fault.BrokenOff)
	case fault.RetryAfter > 0:
		s.mu.Lock()
		s.throttled[call.Place] = time.Now().Add(time.Duration(fault.RetryAfter) * time.Second)
		s.mu.Unlock()
		w.Header().Set("Retry-After", fmt.Sprint(fault.RetryAfter))
		w.WriteHeader(http.StatusTooManyRequests)
	case fault.Status != 0:
		http.Error(w, fault.Code, fault.Status)
	case fault.Code != "":
		writeJSON(w, answer{Error: fault.Code})
	default:
		return false
	}
	return true
}

func (s *Server) newID(prefix string) string { return fmt.Sprintf("%s%08d", prefix, s.serial.Add(1)) }

// NewTimestamp returns a message timestamp that is later than all before it.
func (s *Server) NewTimestamp() string {
	n := s.serial.Add(1)
	return fmt.Sprintf("%d.%06d", 1_850_000_000+n/1_000_000, n%1_000_000)
}

// DirectChannel is the channel of a user's direct messages with the bot.
func DirectChannel(user string) string { return "D" + strings.TrimPrefix(user, "U") }
