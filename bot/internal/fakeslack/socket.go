package fakeslack

import (
	"context"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

const (
	maxSockets = 10
	maxAckSize = 20 << 10
)

type envelope struct {
	Type    Kind            `json:"type,omitempty"`
	ID      string          `json:"envelope_id,omitempty"`
	Payload json.RawMessage `json:"payload,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

// socket is one Socket Mode connection.
type socket struct {
	conn   *websocket.Conn
	closed chan struct{}

	mu      sync.Mutex
	waiting map[string]chan json.RawMessage
}

func (c *socket) write(e envelope) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.conn.WriteJSON(e)
}

// Greeting is what a new connection is told. The zero value is a hello, after which it gets requests.
type Greeting struct {
	NoHello bool
	// Disconnect is the reason of a disconnect that follows at once.
	Disconnect string
}

// Greet sets what later connections are told.
func (s *Server) Greet(greeting Greeting) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.greeting = greeting
}

// SocketsOpened counts the Socket Mode connections ever made.
func (s *Server) SocketsOpened() int { return int(s.opened.Load()) }

func (s *Server) greet(c *socket) (err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.greeting.NoHello {
		err = c.write(envelope{Type: "hello"})
	}
	if s.greeting.Disconnect != "" {
		return c.write(envelope{Type: "disconnect", Reason: s.greeting.Disconnect})
	}
	if err == nil && !s.greeting.NoHello {
		if s.sockets = append(s.sockets, c); len(s.sockets) > maxSockets {
			s.t.Error("Slack allows only ten Socket Mode connections")
		}
	}
	return err
}

func (s *Server) serveSocket(w http.ResponseWriter, r *http.Request) {
	upgrader := websocket.Upgrader{CheckOrigin: func(*http.Request) bool { return true }}
	conn, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return
	}
	defer conn.Close()
	c := &socket{conn: conn, closed: make(chan struct{}), waiting: map[string]chan json.RawMessage{}}
	defer close(c.closed)
	s.opened.Add(1)
	if s.greet(c) != nil {
		return
	}
	defer s.forget(c)
	go c.ping()

	for {
		_, data, err := conn.ReadMessage()
		if err != nil {
			return
		}
		var ack envelope
		if json.Unmarshal(data, &ack) != nil || len(data) >= maxAckSize {
			s.t.Errorf("Slack would drop an acknowledgement of %d bytes: %.100s", len(data), data)
			continue
		}
		c.mu.Lock()
		if waiter, found := c.waiting[ack.ID]; found {
			waiter <- ack.Payload
			delete(c.waiting, ack.ID)
		}
		c.mu.Unlock()
	}
}

// ping does as Slack does. The connection answers the bot's own pings while it is read.
func (c *socket) ping() {
	for c.conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(patience)) == nil {
		select {
		case <-c.closed:
			return
		case <-time.After(5 * time.Second):
		}
	}
}

func (s *Server) forget(c *socket) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.sockets = slices.DeleteFunc(s.sockets, func(other *socket) bool { return other == c })
}

// Sockets counts the Socket Mode connections that get requests.
func (s *Server) Sockets() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.sockets)
}

// RefreshSockets asks every connection to be replaced, as Slack does every few hours.
func (s *Server) RefreshSockets() {
	s.mu.Lock()
	old := s.sockets
	s.sockets = nil
	s.mu.Unlock()
	for _, c := range old {
		_ = c.write(envelope{Type: "disconnect", Reason: "refresh_requested"}) // it may be gone already
	}
}

func (s *Server) offerOverSocket(ctx context.Context, request Request) ([]byte, error) {
	s.mu.Lock()
	sockets := slices.Clone(s.sockets)
	s.mu.Unlock()
	if len(sockets) == 0 {
		return nil, errors.New("the bot is not connected")
	}
	c, id, ack := sockets[rand.IntN(len(sockets))], s.newID("envelope-"), make(chan json.RawMessage, 1)
	c.mu.Lock()
	c.waiting[id] = ack
	c.mu.Unlock()
	if err := c.write(envelope{Type: request.Kind, ID: id, Payload: request.Payload}); err != nil {
		return nil, err
	}
	select {
	case body := <-ack:
		return body, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
