package delivery

import (
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/slack-go/slack"
)

// refusal is a failure that no retry can mend.
type refusal struct {
	// code is Slack's name for the error, or one of the same kind.
	code  string
	cause error
}

func (r refusal) Error() string {
	if r.cause == nil {
		return r.code
	}
	return r.code + ": " + r.cause.Error()
}

// Slack's error codes, by what to do about them.
var (
	passingCodes    = []string{"internal_error", "fatal_error", "service_unavailable", "request_timeout", "ratelimited", "rate_limited", "team_added_to_org"}
	badBlocksCodes  = []string{"invalid_blocks", "invalid_blocks_format", "msg_blocks_too_long", "msg_too_long"}
	cannotPostCodes = []string{"not_in_channel", "channel_not_found", "restricted_action", "restricted_action_read_only_channel", "posting_to_channel_denied", "no_permission"}
)

// RefusalCode names an error of Slack's that no retry can mend. It is empty for any other.
func RefusalCode(err error) string {
	if refused, ok := errors.AsType[refusal](err); ok {
		return refused.code
	}
	if answer, ok := errors.AsType[slack.SlackErrorResponse](err); ok && !slices.Contains(passingCodes, answer.Err) {
		return answer.Err
	}
	if status, ok := errors.AsType[slack.StatusCodeError](err); ok && !passingStatus(status.Code) {
		return "http_" + strconv.Itoa(status.Code)
	}
	return ""
}

func passingStatus(code int) bool {
	return code >= 500 || code == http.StatusTooManyRequests || code == http.StatusRequestTimeout
}

func blocksRefused(err error) bool { return slices.Contains(badBlocksCodes, RefusalCode(err)) }

func cannotPost(err error) bool { return slices.Contains(cannotPostCodes, RefusalCode(err)) }

// retryAfter is the wait that Slack asked for, or zero.
func retryAfter(err error) time.Duration {
	if limited, ok := errors.AsType[*slack.RateLimitedError](err); ok {
		return limited.RetryAfter
	}
	return 0
}

// withoutURL keeps a response or upload URL, which is a secret, out of the log.
func withoutURL(err error) error {
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return failed.Err
	}
	return err
}
