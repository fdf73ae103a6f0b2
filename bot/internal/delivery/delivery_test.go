package delivery

import (
	"net/url"
	"testing"
	"time"

	"couplingbot/bot/internal/web"
)

func TestOnlySlacksHostsAndTheAPIsAreTrusted(t *testing.T) {
	s := Sender{api: web.API{URL: &url.URL{Scheme: "http", Host: "proxy.example:8000"}}}
	for responseURL, want := range map[string]bool{
		"https://hooks.slack.com/commands/T1/1/x":     true,
		"https://hooks.slack-gov.com/actions/T1/1/x":  true,
		"http://proxy.example:8000/respond":           true,
		"http://proxy.example:8001/respond":           false,
		"http://hooks.slack.com/commands":             false,
		"https://hooks.slack.com.example/commands":    false,
		"https://not-slack.com.example/hooks.slack":   false,
		"https://hooks.slack.com@other.example/hooks": false,
		"https://other.example/?.slack.com":           false,
		"":                                            false,
	} {
		if got := s.trusts(responseURL); got != want {
			t.Errorf("trusts(%q) = %v, want %v", responseURL, got, want)
		}
	}
}

func TestBackoffGrowsToItsCap(t *testing.T) {
	for age, longest := range map[time.Duration]time.Duration{
		-time.Second: 250 * time.Millisecond, 0: 250 * time.Millisecond, 4 * time.Second: 2 * time.Second, time.Hour: 30 * time.Second,
	} {
		if wait := backoff(age); wait > longest || wait < longest*3/4 {
			t.Errorf("after %v the wait is %v, want a little under %v", age, wait, longest)
		}
	}
}

func TestALeaseOutlastsAnAttemptAndPassesOnWithin20Seconds(t *testing.T) {
	if attemptTimeout+storeTimeout >= LeaseTime {
		t.Error("a living replica could lose its lease in mid-post, and the reply be doubled")
	}
	if takeover := LeaseTime + pollInterval + storeTimeout; takeover > 20*time.Second {
		t.Errorf("a dead replica's replies could wait %v", takeover)
	}
}
