// Command baseline is the least that a Slack bot with Redis can do, for the
// benchmark to measure couplingbot against. It checks the signature, writes once
// to Redis, acknowledges, and posts the fixed reply in REPLY_TEXT and REPLY_BLOCKS.
package main

import (
	"encoding/json"
	"io"
	"log"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"os"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/slack-go/slack"
)

func main() {
	options, err := redis.ParseURL(os.Getenv("REDIS_URL"))
	if err != nil {
		log.Fatal(err)
	}
	listener, err := net.Listen("tcp", os.Getenv("HTTP_ADDR"))
	if err != nil {
		log.Fatal(err)
	}
	client := &http.Client{Timeout: 10 * time.Second, Transport: &http.Transport{MaxIdleConnsPerHost: 200}}
	h := handler{
		redis: redis.NewClient(options), slack: slack.New(os.Getenv("SLACK_BOT_TOKEN"), slack.OptionHTTPClient(client)),
		secret: os.Getenv("SLACK_SIGNING_SECRET"), postURL: os.Getenv("SLACK_API_URL") + "/chat.postMessage",
		text: os.Getenv("REPLY_TEXT"), blocks: os.Getenv("REPLY_BLOCKS"),
	}
	slog.New(slog.NewJSONHandler(os.Stderr, nil)).Info("listening", "address", listener.Addr().String())
	log.Fatal(http.Serve(listener, h))
}

type handler struct {
	redis                         *redis.Client
	slack                         *slack.Client
	secret, postURL, text, blocks string
}

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method == http.MethodGet {
		return // ready
	}
	verifier, err := slack.NewSecretsVerifier(r.Header, h.secret)
	if err != nil {
		w.WriteHeader(http.StatusUnauthorized)
		return
	}
	body, err := io.ReadAll(io.TeeReader(r.Body, &verifier))
	var callback struct {
		Event struct {
			Channel, TS string
			Thread      string `json:"thread_ts"`
		}
	}
	if err != nil || verifier.Ensure() != nil || json.Unmarshal(body, &callback) != nil {
		w.WriteHeader(http.StatusUnauthorized)
		return
	}
	event := callback.Event
	if h.redis.Set(r.Context(), event.Channel+event.TS, 1, time.Hour).Err() != nil {
		w.WriteHeader(http.StatusServiceUnavailable)
		return
	}
	go func() {
		_, _, err := h.slack.PostMessage(event.Channel, slack.MsgOptionTS(event.Thread), slack.MsgOptionText(h.text, false),
			slack.UnsafeMsgOptionEndpoint(h.postURL, func(values url.Values) { values.Set("blocks", h.blocks) }))
		if err != nil {
			log.Print(err)
		}
	}()
}
