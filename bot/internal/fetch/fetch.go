// Package fetch gets from Slack what a message only points to: its files, and the thread above it.
package fetch

import (
	"context"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
)

// Fetcher reads with the bot's token.
type Fetcher struct {
	// Client must follow no redirect by itself.
	Client  *http.Client
	APIURL  *url.URL
	Token   string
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

// answer has the fields that are read of the Web API's answers. The messages stay
// raw, where slack-go would lose a whole thread over one block that it does not know.
type answer struct {
	OK       bool              `json:"ok"`
	Error    string            `json:"error"`
	File     json.RawMessage   `json:"file"`
	Messages []json.RawMessage `json:"messages"`
	Metadata struct {
		Cursor string `json:"next_cursor"`
	} `json:"response_metadata"`
}

func (f Fetcher) call(ctx context.Context, method string, form url.Values) (got answer, err error) {
	const maxAnswer = 16 << 20
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, f.APIURL.String()+method, strings.NewReader(form.Encode()))
	if err != nil {
		return got, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Authorization", "Bearer "+f.Token)
	response, err := f.Client.Do(request)
	if err != nil {
		return got, err
	}
	defer response.Body.Close()
	if err := web.StatusError(response); err != nil {
		return got, err
	}
	if err := json.NewDecoder(io.LimitReader(response.Body, maxAnswer)).Decode(&got); err != nil || got.OK {
		return got, err
	}
	return got, slack.SlackErrorResponse{Err: got.Error}
}
