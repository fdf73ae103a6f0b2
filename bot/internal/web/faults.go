package web

import (
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/slack-go/slack"
)

// Refusal is a failure that no retry can mend.
type Refusal struct {
	// Code is Slack's name for the error, or one of the same kind.
	Code  string
	Cause error
}

func (r Refusal) Error() string {
	if r.Cause == nil {
		return r.Code
	}
	return r.Code + ": " + r.Cause.Error()
}

var (
	// passingCodes are Slack's errors that go away. The last two come while a workspace moves into an organisation.
	passingCodes = []string{
		"internal_error", "fatal_error", "service_unavailable", "request_timeout", "ratelimited", "rate_limited",
		"team_added_to_org", "org_login_required",
	}
	// tokenCodes say that a token is wrong, or is of no use any more.
	tokenCodes = []string{
		"not_authed", "invalid_auth", "account_inactive", "token_revoked", "token_expired",
		"missing_scope", "not_allowed_token_type", "user_removed_from_team", "team_disabled",
	}
)

// RefusalCode names an error of Slack's that no retry can mend. It is empty for any other.
func RefusalCode(err error) string {
	if refused, ok := errors.AsType[Refusal](err); ok {
		return refused.Code
	}
	if answer, ok := errors.AsType[slack.SlackErrorResponse](err); ok && !slices.Contains(passingCodes, answer.Err) {
		return answer.Err
	}
	if status, ok := errors.AsType[slack.StatusCodeError](err); ok && !PassingStatus(status.Code) {
		return "http_" + strconv.Itoa(status.Code)
	}
	return ""
}

// RefusesToken tells Slack's refusal of a token from every other error.
func RefusesToken(err error) bool { return slices.Contains(tokenCodes, RefusalCode(err)) }

// PassingStatus reports an HTTP status that is worth a retry.
func PassingStatus(code int) bool {
	return code >= 500 || code == http.StatusTooManyRequests || code == http.StatusRequestTimeout
}

// StatusError is nil for a 200, and otherwise the error that slack-go would give.
func StatusError(response *http.Response) error {
	seconds, err := strconv.Atoi(response.Header.Get("Retry-After"))
	switch {
	case response.StatusCode == http.StatusTooManyRequests && err == nil:
		return &slack.RateLimitedError{RetryAfter: time.Duration(seconds) * time.Second}
	case response.StatusCode != http.StatusOK:
		return slack.StatusCodeError{Code: response.StatusCode, Status: response.Status}
	default:
		return nil
	}
}

// RetryAfter is the wait that Slack asked for, or zero.
func RetryAfter(err error) time.Duration {
	if limited, ok := errors.AsType[*slack.RateLimitedError](err); ok {
		return limited.RetryAfter
	}
	return 0
}

// Unanswered reports a call that did not reach Slack, or whose answer did not come back.
func Unanswered(err error) bool {
	_, onTheWay := errors.AsType[*url.Error](err)
	return onTheWay
}

// WithoutURL keeps the URL of a response, a file or a socket, which is a secret, out of the log.
func WithoutURL(err error) error {
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return failed.Err
	}
	return err
}
