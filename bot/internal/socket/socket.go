// Package socket is one Socket Mode connection.
//
// slack-go's client is not used: it reconnects without a pause, keeps the reason for a
// disconnect to itself, ends on a 404, and takes up to a minute to notice a dead connection.
package socket

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/gorilla/websocket"
	"github.com/slack-go/slack"

	"couplingbot/bot/internal/web"
)

const (
	maxEnvelope = 1 << 20
	// maxAcknowledgement is the size from which Slack drops one in silence.
	maxAcknowledgement = 20 << 10
	writeTime          = 2 * time.Second
)

// Envelope is a message from Slack, or the acknowledgement of one.
type Envelope struct {
	Type    string          `json:"type,omitempty"`
	ID      string          `json:"envelope_id"`
	Payload json.RawMessage `json:"payload,omitempty"`
	Reason  string          `json:"reason,omitempty"`
}

// Ended is the error of a connection that had been opened.
type Ended struct {
	// Reason is the one in Slack's disconnect, or else "silent" or "closed".
	Reason string
	cause  error
}

func (e Ended) Error() string {
	if e.cause == nil {
		return "Slack ended the connection: " + e.Reason
	}
	return e.cause.Error()
}

// Routine reports the refresh that Slack asks for every few hours.
func (e Ended) Routine() bool { return e.Reason == "refresh_requested" || e.Reason == "warning" }

// Conn is a connection on which Slack has said hello.
type Conn struct {
	ws        *websocket.Conn
	silence   time.Duration
	envelopes chan Envelope
	// failure is why envelopes was closed.
	failure error
	closed  chan struct{}
	writing sync.Mutex
}

// Open connects and waits for hello. The connection ends when nothing has come for silence, though it is pinged.
func Open(ctx context.Context, api *slack.Client, silence time.Duration) (*Conn, error) {
	ctx, cancel := context.WithTimeout(ctx, web.CallTime)
	defer cancel()
	_, address, err := api.StartSocketModeContext(ctx)
	if err != nil {
		return nil, err
	}
	dialer := websocket.Dialer{Proxy: http.ProxyFromEnvironment, WriteBufferSize: maxAcknowledgement} // one frame for each
	ws, response, err := dialer.DialContext(ctx, address, http.Header{"Origin": {"https://api.slack.com"}})
	if response != nil {
		response.Body.Close()
	}
	if err != nil {
		return nil, err
	}
	c := &Conn{ws: ws, silence: silence, envelopes: make(chan Envelope), closed: make(chan struct{})}
	go c.read()
	go c.ping()
	if _, err := c.await(ctx, func(e Envelope) bool { return e.Type == "hello" }); err != nil {
		c.Close()
		return nil, fmt.Errorf("wait for hello: %w", err)
	}
	return c, nil
}

// Next returns the next request, of a known type or not. Its error is Ended, or that of ctx.
func (c *Conn) Next(ctx context.Context) (Envelope, error) {
	return c.await(ctx, func(e Envelope) bool { return e.ID != "" })
}

func (c *Conn) await(ctx context.Context, wanted func(Envelope) bool) (Envelope, error) {
	for {
		select {
		case <-ctx.Done():
			return Envelope{}, ctx.Err()
		case e, open := <-c.envelopes:
			switch {
			case !open:
				return e, c.failure
			case e.Type == "disconnect":
				return e, Ended{Reason: cmp.Or(e.Reason, "closed")}
			case wanted(e):
				return e, nil
			}
		}
	}
}

func (c *Conn) read() {
	defer close(c.envelopes)
	alive := func(string) error { return c.ws.SetReadDeadline(time.Now().Add(c.silence)) }
	pong := c.ws.PingHandler()
	c.ws.SetPingHandler(func(data string) error { return cmp.Or(alive(data), pong(data)) })
	c.ws.SetPongHandler(alive)
	c.ws.SetReadLimit(maxEnvelope)
	for {
		_ = alive("") // on a closed connection, the read fails too
		_, data, err := c.ws.ReadMessage()
		if err != nil {
			c.failure = Ended{"closed", err}
			if failed, ok := errors.AsType[net.Error](err); ok && failed.Timeout() {
				c.failure = Ended{"silent", err}
			}
			return
		}
		var e Envelope
		_ = json.Unmarshal(data, &e) // fills what it can, so that an odd request is still acknowledged
		select {
		case c.envelopes <- e:
		case <-c.closed:
			return
		}
	}
}

func (c *Conn) ping() {
	for {
		select {
		case <-c.closed:
			return
		case <-time.After(c.silence / 3):
			_ = c.ws.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeTime)) // the reader notices
		}
	}
}

// Acknowledge returns once the acknowledgement is written. payload may be nil.
func (c *Conn) Acknowledge(id string, payload json.RawMessage) error {
	data, err := json.Marshal(Envelope{ID: id, Payload: payload})
	if err != nil {
		return err
	}
	if len(data) >= maxAcknowledgement {
		return fmt.Errorf("it has %d bytes, which Slack would drop", len(data))
	}
	c.writing.Lock()
	defer c.writing.Unlock()
	err = cmp.Or(c.ws.SetWriteDeadline(time.Now().Add(writeTime)), c.ws.WriteMessage(websocket.TextMessage, data))
	if err != nil {
		_ = c.ws.Close() // no later write can succeed, so the reader must end too
	}
	return err
}

// Close says goodbye and ends the connection. It must be called once, after the last call of Next.
func (c *Conn) Close() {
	defer c.ws.Close()
	defer close(c.closed)
	goodbye := websocket.FormatCloseMessage(websocket.CloseNormalClosure, "")
	if c.ws.WriteControl(websocket.CloseMessage, goodbye, time.Now().Add(writeTime)) != nil {
		return
	}
	// Closing with data unread would reset the connection, and could lose the last acknowledgements.
	ctx, cancel := context.WithTimeout(context.Background(), 250*time.Millisecond)
	defer cancel()
	_, _ = c.await(ctx, func(Envelope) bool { return false })
}
