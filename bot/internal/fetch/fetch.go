// Package fetch gets from Slack what a message only points to: its files, and the thread above it.
package fetch

import (
	"log/slog"
	"time"

	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
)

// Fetcher reads with the bot's token.
type Fetcher struct {
	API     web.API
	Log     *slog.Logger
	Metrics *metrics.Metrics
}

// Attempt is one try at all that a message needs. Its methods return an error only where another try may do better.
type Attempt struct {
	Fetcher
	// Last does without what a passing fault withholds, so that the message is answered.
	Last bool
}

// longestWait is the longest Retry-After that a conversation is held up for.
const longestWait = time.Minute

// settle counts one fetch, and returns its error if it is to be tried again.
func (a Attempt) settle(kind string, err error) error {
	outcome, retry := "fetched", error(nil)
	switch {
	case err == nil:
	case web.RefusalCode(err) == "" && !a.Last && web.RetryAfter(err) <= longestWait:
		outcome, retry = "failed", err
	default:
		outcome = "given_up"
		a.Log.Warn("a message is answered without something that it points to", "kind", kind, "error", web.WithoutURL(err))
	}
	a.Metrics.Fetches.WithLabelValues(kind, outcome).Inc()
	return retry
}
