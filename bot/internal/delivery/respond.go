package delivery

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"regexp"
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/web"
)

// Response is a message as a response_url takes it, and as a slash command's acknowledgement does.
type Response struct {
	Type   string          `json:"response_type"`
	Text   string          `json:"text"`
	Blocks json.RawMessage `json:"blocks,omitempty"`
	Thread string          `json:"thread_ts,omitempty"`
	// ReplaceOriginal is always false, and must be sent: after a button Slack's default is true.
	ReplaceOriginal bool `json:"replace_original"`
}

// Ephemeral returns the response that only its user sees.
func Ephemeral(message blockkit.Message) Response {
	return Response{Type: slack.ResponseTypeEphemeral, Text: message.Text, Blocks: message.Blocks}
}

// respond posts to the address's response_url. slack-go's own call drops the
// body of a refusal, which tells refused blocks from an expired URL.
func (s *Sender) respond(ctx context.Context, to Address, responseType string, message blockkit.Message) error {
	if !s.trusts(to.ResponseURL) {
		return web.Refusal{Code: "untrusted_response_url"}
	}
	return s.orPlainText(message, func(message blockkit.Message) error {
		body, err := json.Marshal(Response{Type: responseType, Text: message.Text, Blocks: message.Blocks, Thread: to.Thread})
		if err != nil {
			return web.Refusal{Code: "unreadable_reply", Cause: err}
		}
		request, err := http.NewRequestWithContext(ctx, http.MethodPost, to.ResponseURL, bytes.NewReader(body))
		if err != nil {
			return err
		}
		request.Header.Set("Content-Type", "application/json")
		response, err := s.api.Client.Do(request)
		if err != nil {
			return err
		}
		defer response.Body.Close()
		return responseError(response)
	})
}

// trusts reports whether a response_url is on Slack's hosts or the configured API's.
func (s *Sender) trusts(responseURL string) bool { return web.Trusted(s.api.URL, responseURL) }

var errorCode = regexp.MustCompile(`^[a-z_]{3,40}$`)

// responseError reads an answer, which is a bare word or the Web API's JSON.
func responseError(response *http.Response) error {
	body, _ := io.ReadAll(io.LimitReader(response.Body, 4096)) // the status decides if the body is cut
	var answer struct{ Error string }
	if json.Unmarshal(body, &answer) != nil {
		answer.Error = strings.TrimSpace(string(body))
	}
	named := slack.SlackErrorResponse{Err: answer.Error}
	if blocksRefused(named) || (errorCode.MatchString(answer.Error) && !web.PassingStatus(response.StatusCode)) {
		return named
	}
	return web.StatusError(response)
}
