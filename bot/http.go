package bot

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"time"

	"github.com/slack-go/slack"
)

// The routes of HTTP mode.
const (
	eventsPath       = "/slack/events"
	commandsPath     = "/slack/commands"
	interactionsPath = "/slack/interactions"
)

const maxBody = 1 << 20

func (b *bot) routes(config Config) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "ok") })
	mux.HandleFunc("GET /readyz", b.serveReadiness)
	mux.Handle("GET /metrics", b.metrics.Handler)
	if config.AppToken != "" {
		return mux
	}

	handle := func(path string, read func(*http.Request, []byte) (job, error)) {
		mux.Handle("POST "+path, b.signed(config.SigningSecret, read))
	}
	handle(eventsPath, func(_ *http.Request, body []byte) (job, error) { return b.eventJob(body), nil })
	handle(commandsPath, func(r *http.Request, body []byte) (job, error) {
		r.Body = io.NopCloser(bytes.NewReader(body))
		command, err := slack.SlashCommandParse(r)
		return b.commandJob(command), err
	})
	handle(interactionsPath, func(_ *http.Request, body []byte) (job, error) {
		form, err := url.ParseQuery(string(body))
		return b.interactionJob([]byte(form.Get("payload"))), err
	})
	return mux
}

// signed lets read see a body only after its timestamp, size and signature have passed.
func (b *bot) signed(secret string, read func(*http.Request, []byte) (job, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		reject := func(status int, reason string) {
			b.metrics.Rejected.WithLabelValues(reason).Inc()
			b.log.Warn("an HTTP request was refused", "path", r.URL.Path, "reason", reason)
			http.Error(w, reason, status)
		}
		verifier, err := slack.NewSecretsVerifier(r.Header, secret)
		if errors.Is(err, slack.ErrExpiredTimestamp) {
			reject(http.StatusUnauthorized, "stale_timestamp")
			return
		} else if err != nil {
			reject(http.StatusUnauthorized, "bad_signature")
			return
		}
		body, err := io.ReadAll(io.TeeReader(http.MaxBytesReader(w, r.Body, maxBody), &verifier))
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			reject(http.StatusRequestEntityTooLarge, "too_large")
			return
		}
		if err != nil || verifier.Ensure() != nil {
			reject(http.StatusUnauthorized, "bad_signature")
			return
		}
		j, err := read(r, body)
		if err != nil {
			reject(http.StatusBadRequest, "malformed")
			return
		}

		switch done := b.accept(j)(); {
		case done.outcome == failed:
			http.Error(w, "not stored; send it again", http.StatusServiceUnavailable)
		case done.body != nil:
			w.Header().Set("Content-Type", "application/json")
			_, _ = w.Write(done.body) // if Slack has hung up, it tells the user
		}
	}
}

func (b *bot) serveReadiness(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), time.Second)
	defer cancel()
	switch {
	case !b.receiving.Load():
		http.Error(w, "not connected to Slack, or draining", http.StatusServiceUnavailable)
	case b.store.Ping(ctx) != nil:
		http.Error(w, "the store cannot be reached", http.StatusServiceUnavailable)
	default:
		fmt.Fprintln(w, "ready")
	}
}

// serveHTTP serves until ctx ends, and then until the requests in hand are answered.
func serveHTTP(ctx context.Context, listener net.Listener, handler http.Handler, log *slog.Logger) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       10 * time.Second,
		WriteTimeout:      10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          slog.NewLogLogger(log.Handler(), slog.LevelWarn),
	}
	log.Info("listening", "address", listener.Addr().String())
	ended := make(chan error, 1)
	go func() { ended <- server.Serve(listener) }()
	select {
	case err := <-ended:
		return fmt.Errorf("serve HTTP: %w", err)
	case <-ctx.Done():
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), jobTime+time.Second)
	defer cancel()
	if server.Shutdown(ctx) != nil {
		return server.Close() // what is left has not finished sending its request
	}
	return nil
}
