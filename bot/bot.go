// Package bot puts the dialogue into Slack.
//
// A request comes in over Socket Mode (socket.go) or signed HTTP (http.go) and
// becomes a job (job.go): a message (events.go), the slash command (command.go),
// a button (buttons.go), the form (form.go) or App Home (home.go). A job runs
// conversations.Step on the stored state, and commits the event's marker, the
// new state and the reply in one step (turn.go). Only then is the request
// acknowledged. internal/blockkit draws the replies, and internal/delivery
// takes them from the store to Slack.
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
	"couplingbot/bot/internal/metrics"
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
}

// The errors of Run when Slack refuses a token. They wrap Slack's reason.
var (
	ErrBotToken = errors.New("the bot token was refused")
	ErrAppToken = errors.New("the app token was refused")
)

type bot struct {
	// self is the bot's own user id.
	self    string
	api     *slack.Client
	store   store.Store
	sender  *delivery.Sender
	courier *delivery.Courier
	limiter *limiter
	lanes   lanes
	crew    crew
	metrics *metrics.Metrics
	log     *slog.Logger

	// receiving is set while Slack can reach this replica and it is not draining.
	receiving atomic.Bool
	// errands are the calls to Slack that are not owed, such as drawing App Home.
	errands sync.WaitGroup
}

// Run serves Slack until ctx ends. It then stops taking requests,
// finishes those in hand, delivers their replies and returns nil.
func Run(ctx context.Context, config Config) error {
	if config.AppToken == "" && (config.SigningSecret == "" || config.Listener == nil) {
		return errors.New("HTTP mode needs a signing secret and a listener")
	}
	b, err := newBot(config)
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
	b.log.Info("serving", "mode", mode, "version", config.Version, "bot_user", b.self)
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

func newBot(config Config) (*bot, error) {
	apiURL, err := url.Parse(strings.TrimRight(cmp.Or(config.APIURL, slack.APIURL), "/") + "/")
	if err != nil {
		return nil, errors.New("the Web API's base is not a URL")
	}
	client := newHTTPClient()
	b := &bot{
		api: slack.New(config.BotToken, slack.OptionHTTPClient(client),
			slack.OptionAPIURL(apiURL.String()), slack.OptionAppLevelToken(config.AppToken)),
		store:   config.Store,
		limiter: newLimiter(config.RequestsPerMinute),
		log:     cmp.Or(config.Log, slog.Default()),
	}
	b.metrics = metrics.New(config.Version, b.backlog)
	b.sender = delivery.NewSender(b.api, apiURL, client, b.log, b.metrics)
	b.courier = delivery.NewCourier(b.store, b.sender, func(channel, timestamp string) string {
		return string(threadConversation(channel, timestamp))
	})
	return b, nil
}

func newHTTPClient() *http.Client {
	const idleConnections = 200 // the default of 2 would redial for most replies of a burst
	return &http.Client{
		Timeout: 10 * time.Second,
		Transport: &http.Transport{
			Proxy:               http.ProxyFromEnvironment,
			MaxIdleConnsPerHost: idleConnections,
			IdleConnTimeout:     time.Minute,
		},
		// A redirect could lead a checked response_url to any host.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

// identify learns the bot's user id, by which it knows its mentions.
func (b *bot) identify(ctx context.Context) error {
	const attempts = 4
	for attempt := 1; ; attempt++ {
		identity, err := b.api.AuthTestContext(ctx)
		switch {
		case err == nil:
			b.self = identity.UserID
			return nil
		case refusesToken(err):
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

// refusesToken tells Slack's own refusal, of a call that takes nothing but a token, from a fault on the way.
func refusesToken(err error) bool {
	_, answered := errors.AsType[slack.SlackErrorResponse](err)
	return answered && delivery.RefusalCode(err) != ""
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
