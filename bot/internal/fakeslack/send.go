package fakeslack

import (
	"bytes"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strconv"
	"time"
)

// Kind is the kind of a request to the bot, by its name in Socket Mode.
type Kind string

// The kinds.
const (
	Event       Kind = "events_api"
	Command     Kind = "slash_commands"
	Interaction Kind = "interactive"
)

// ackTime is how long Slack waits for an acknowledgement.
const ackTime = 3 * time.Second

// Request is one request to the bot. A command's Payload is an object of strings.
type Request struct {
	Kind    Kind
	Payload json.RawMessage
}

// RouteTo sends later requests as signed HTTP, each to any of these base URLs.
// Until it is called, they go to any Socket Mode connection.
func (s *Server) RouteTo(replicas ...string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.replicas = replicas
}

// Offer sends a request once, and returns the body of its acknowledgement.
func (s *Server) Offer(request Request) ([]byte, error) {
	wait := ackTime
	if request.Kind != Event {
		wait = patience // it is not retried, and a busy machine must not fail a test
	}
	ctx, cancel := context.WithTimeout(context.Background(), wait)
	defer cancel()
	s.mu.Lock()
	replicas := s.replicas
	s.mu.Unlock()
	if len(replicas) == 0 {
		return s.offerOverSocket(ctx, request)
	}
	return s.offerOverHTTP(ctx, replicas[rand.IntN(len(replicas))], request)
}

// Deliver sends a request that must be acknowledged. As Slack does, it tries an event again,
// though sooner and for longer, and any other request only once.
func (s *Server) Deliver(request Request) []byte {
	s.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(200 * time.Millisecond) {
		body, err := s.Offer(request)
		if err == nil {
			return body
		}
		if request.Kind != Event || time.Now().After(deadline) {
			s.t.Fatalf("%s was not acknowledged: %v", request.Kind, err)
		}
	}
}

func (s *Server) offerOverHTTP(ctx context.Context, replica string, request Request) ([]byte, error) {
	path, contentType, body := "/slack/events", "application/json", []byte(request.Payload)
	if request.Kind != Event {
		form := url.Values{"payload": {string(request.Payload)}}
		path, contentType = "/slack/interactions", "application/x-www-form-urlencoded"
		if request.Kind == Command {
			var fields map[string]string
			if err := json.Unmarshal(request.Payload, &fields); err != nil {
				return nil, err
			}
			path, form = "/slack/commands", url.Values{}
			for name, value := range fields {
				form.Set(name, value)
			}
		}
		body = []byte(form.Encode())
	}
	post, err := http.NewRequestWithContext(ctx, http.MethodPost, replica+path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	post.Header = Sign(SigningSecret, time.Now(), body)
	post.Header.Set("Content-Type", contentType)
	response, err := s.client.Do(post)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	ack, err := io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("status %d: %s", response.StatusCode, ack)
	}
	return ack, err
}

// Sign returns the headers with which Slack signs a body.
func Sign(secret string, at time.Time, body []byte) http.Header {
	timestamp := strconv.FormatInt(at.Unix(), 10)
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte("v0:" + timestamp + ":"))
	mac.Write(body)
	return http.Header{"X-Slack-Request-Timestamp": {timestamp}, "X-Slack-Signature": {"v0=" + hex.EncodeToString(mac.Sum(nil))}}
}
