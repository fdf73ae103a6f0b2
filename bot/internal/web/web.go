// Package web is the bot's HTTP client: which hosts it trusts, how it gets rid
// of dead connections, and which of Slack's errors a retry can mend.
package web

import (
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// CallTime bounds one call to Slack. The client has no timeout of its own, so every caller sets this on its context.
const CallTime = 10 * time.Second

// NewClient returns a client that follows no redirect: one could lead a checked URL, and the token, to any host.
func NewClient() *http.Client {
	const (
		idleConnections = 200 // the default of 2 would redial for most replies of a burst
		connectTime     = 5 * time.Second
		pingTime        = 4 * time.Second
	)
	return &http.Client{
		Transport: transport{&http.Transport{
			Proxy:               http.ProxyFromEnvironment,
			DialContext:         (&net.Dialer{Timeout: connectTime}).DialContext,
			TLSHandshakeTimeout: connectTime,
			MaxIdleConnsPerHost: idleConnections,
			WriteBufferSize:     6 << 10, // an answer leaves in one write
			ReadBufferSize:      2 << 10,
			IdleConnTimeout:     time.Minute,
			// All calls share one HTTP/2 connection, which is never idle while they are retried.
			// Only a ping shows that a NAT or a VPN has dropped it.
			ForceAttemptHTTP2: true,
			HTTP2:             &http.HTTP2Config{SendPingTimeout: pingTime, PingTimeout: pingTime, WriteByteTimeout: 2 * pingTime},
		}},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

// transport empties its pool when a call gets no answer. HTTP/1 has no ping,
// and each dead connection in the pool would otherwise cost an attempt of its own.
type transport struct{ *http.Transport }

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	response, err := t.Transport.RoundTrip(request)
	if err != nil {
		t.CloseIdleConnections()
	}
	return response, err
}

// Trusted reports whether address is on Slack's hosts or on that of the configured API.
func Trusted(api *url.URL, address string) bool {
	target, err := url.Parse(address)
	if err != nil {
		return false
	}
	if target.Scheme == api.Scheme && strings.EqualFold(target.Host, api.Host) {
		return true
	}
	host := "." + strings.ToLower(target.Host)
	return target.Scheme == "https" && (strings.HasSuffix(host, ".slack.com") || strings.HasSuffix(host, ".slack-gov.com"))
}
