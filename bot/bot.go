// Package bot puts the dialogue into Slack.
//
// A request comes in over Socket Mode (socket.go) or signed HTTP (http.go) and
// becomes a job (job.go): a message (events.go), the slash command (command.go),
// a button (buttons.go), the form (form.go) or App Home (home.go). A job runs
// conversations.Step on the stored state (turn.go), and commits the event's marker,
// the new state and the reply in one step (commit.go). Only then is the request
// acknowledged. A turn that needs a file or a thread is stored instead, and taken
// after the acknowledgement (queue.go).
//
// internal/content reads what a message carries, and internal/fetch gets what it points to.
// internal/blockkit draws the replies, and internal/delivery takes them from the store to Slack.
//
// A bot keeps nothing of a conversation in its process, so any number of them
// may share one store.
package bot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/slack-go/slack"
	"golang.org/x/sync/errgroup"

	"couplingbot/bot/internal/delivery"
	"couplingbot/bot/internal/fetch"
	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

// LeaseTime is the lease that a bot's store must grant.
const LeaseTime = delivery.LeaseTime

// drainTime bounds the wait for replies in hand when the bot is stopped.
const drainTime = 12 * time.Second

// Config is what Run needs.
type Config struct {
	BotToken string
	// AppToken selects Socket Mode. Without it, SigningSecret and Listener are needed.
	AppToken      string
	SigningSecret string
	// APIURL is the base of the Web API. If empty, it is Slack's.
	APIURL string
	// Listener serves HTTP mode, health and metrics. In Socket Mode it may be nil.
	Listener net.Listener
	Store    store.Store
	// RequestsPerMinute limits each user. Zero is no limit.
	RequestsPerMinute int
	Version           string
	Log               *slog.Logger
	// Stock is the distributor's list. It may be nil.
	Stock *conversations.StockFile
	// Letterhead is the distributor's name and logo on the PDF. It may be empty.
	Letterhead conversations.Letterhead
}

// The errors of Run when Slack refuses a token. They wrap Slack's reason.
var (
	ErrBotToken = errors.New("the bot token was refused")
	ErrAppToken = errors.New("the app token was refused")
)

// settings are what only tests change.
type settings struct {
	dialogue func(conversations.State, conversations.Input) (conversations.State, conversations.Reply)
	// fetchPatience is how long a file or a thread is tried for before its message is answered without it.
	fetchPatience time.Duration
	socket        socketTiming
}

var usualSettings = settings{dialogue: conversations.Step, fetchPatience: 30 * time.Second, socket: usualSocketTiming}

type bot struct {
	settings
	// self is who the bot is, and in which workspace.
	self    slack.AuthTestResponse
	api     *slack.Client
	client  *http.Client
	fetcher fetch.Fetcher
	stock   *conversations.StockFile
	store   store.Store
	sender  *delivery.Sender
	courier *delivery.Courier
	limiter *limiter
	lanes   lanes
	crew    crew
	// heavy has a place for each queued turn that may be worked out at once. A long list takes much memory.
	heavy   chan struct{}
	metrics *metrics.Metrics
	log     *slog.Logger

	// receiving is set while Slack can reach this replica and it is not draining.
	receiving atomic.Bool
	// errands are the calls to Slack that are not owed, such as drawing App Home.
	errands sync.WaitGroup
}

// Run serves Slack until ctx ends. It then stops taking requests,
// finishes those in hand, delivers their replies and returns nil.
func Run(ctx context.Context, config Config) error { return run(ctx, config, usualSettings) }

func run(ctx context.Context, config Config, s settings) error {
	if config.AppToken == "" && (config.SigningSecret == "" || config.Listener == nil) {
		return errors.New("HTTP mode needs a signing secret and a listener")
	}
	b, err := newBot(config, s)
	if err != nil {
		return err
	}
	if err := b.identify(ctx); errors.Is(err, context.Canceled) {
		return nil // stopped before it began
	} else if err != nil {
		return err
	}

	b.crew = newCrew()
	defer b.crew.dismiss()
	mode := "socket"
	if config.AppToken == "" {
		mode = "http"
		b.receiving.Store(true)
	}
	b.log.Info("serving", "mode", mode, "version", config.Version, "bot_user", b.self.UserID)
	running, ctx := errgroup.WithContext(ctx)
	if config.AppToken != "" {
		running.Go(func() error { return b.serveSocket(ctx) })
	}
	if config.Listener != nil {
		running.Go(func() error { return serveHTTP(ctx, config.Listener, b.routes(config), b.log) })
	}
	running.Go(func() error {
		b.courier.Poll(ctx)
		b.receiving.Store(false)
		b.log.Info("draining")
		return nil
	})
	err = running.Wait()
	b.courier.Drain(drainTime)
	b.errands.Wait()
	b.log.Info("stopped")
	return err
}

func newBot(config Config, s settings) (*bot, error) {
	apiURL, err := url.Parse(strings.TrimRight(cmp.Or(config.APIURL, slack.APIURL), "/") + "/")
	if err != nil {
		return nil, errors.New("the Web API's base is not a URL")
	}
	client := web.NewClient()
	b := &bot{
		settings: s,
		api: slack.New(config.BotToken, slack.OptionHTTPClient(client),
			slack.OptionAPIURL(apiURL.String()), slack.OptionAppLevelToken(config.AppToken)),
		client:  client,
		store:   config.Store,
		stock:   config.Stock,
		heavy:   make(chan struct{}, 2),
		limiter: newLimiter(config.RequestsPerMinute),
		log:     cmp.Or(config.Log, slog.Default()),
	}
	b.metrics = metrics.New(config.Version, b.backlog, func() float64 { return b.courier.LongestWait().Seconds() })
	api := web.API{Client: client, URL: apiURL, Token: config.BotToken}
	b.fetcher = fetch.Fetcher{API: api, Log: b.log, Metrics: b.metrics}
	b.sender = delivery.NewSender(api, b.api, b.log, b.metrics, func() conversations.SheetOptions {
		return conversations.SheetOptions{Letterhead: config.Letterhead, Stock: config.Stock.Current()}
	})
	b.courier = delivery.NewCourier(b.store, b.sender, delivery.Hooks{
		ThreadConversation: func(channel, timestamp string) string { return string(threadConversation(channel, timestamp)) },
		TakeTurn:           b.takeQueued,
		Divert:             b.divert,
	})
	return b, nil
}

// identify learns the bot's user id, by which it knows its mentions, and its workspace.
func (b *bot) identify(ctx context.Context) error {
	const attempts = 4
	for attempt := 1; ; attempt++ {
		call, cancel := context.WithTimeout(ctx, web.CallTime)
		identity, err := b.api.AuthTestContext(call)
		cancel()
		switch {
		case err == nil:
			b.self = *identity
			return nil
		case web.RefusesToken(err):
			return fmt.Errorf("%w (%w)", ErrBotToken, err)
		case attempt == attempts:
			return fmt.Errorf("cannot reach Slack: %w", err)
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(time.Duration(attempt) * 500 * time.Millisecond):
		}
	}
}

func (b *bot) backlog() float64 {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	count, err := b.store.Backlog(ctx)
	if err != nil {
		return math.NaN()
	}
	return float64(count)
}
