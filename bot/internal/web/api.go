package web

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/slack-go/slack"
)

// API is the Web API, for the methods that take or give messages. slack-go's own calls take blocks
// only as its own types, and decode every block of an answer, which is slow and fails on some.
type API struct {
	// Client must follow no redirect by itself.
	Client *http.Client
	URL    *url.URL
	Token  string
}

// Answer has the fields that are read of the Web API's answers.
type Answer struct {
	OK        bool              `json:"ok"`
	Error     string            `json:"error"`
	Channel   string            `json:"channel"`
	Timestamp string            `json:"ts"`
	File      json.RawMessage   `json:"file"`
	Messages  []json.RawMessage `json:"messages"`
	Metadata  struct {
		Cursor string `json:"next_cursor"`
	} `json:"response_metadata"`
}

// Call calls a method. Its errors are those that slack-go would give.
func (a API) Call(ctx context.Context, method string, form url.Values) (got Answer, err error) {
	const maxAnswer = 16 << 20
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, a.URL.String()+method, strings.NewReader(form.Encode()))
	if err != nil {
		return got, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Authorization", "Bearer "+a.Token)
	response, err := a.Client.Do(request)
	if err != nil {
		return got, err
	}
	defer response.Body.Close()
	if err := StatusError(response); err != nil {
		return got, err
	}
	if err := json.NewDecoder(io.LimitReader(response.Body, maxAnswer)).Decode(&got); err != nil || got.OK {
		return got, err
	}
	return got, slack.SlackErrorResponse{Err: got.Error}
}
