package bot

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
)

func TestOnlySignedRecentAndSmallRequestsAreRead(t *testing.T) {
	t.Parallel()
	w := start(t)
	post := func(path string, body []byte, header http.Header) (int, string) {
		request, _ := http.NewRequest(http.MethodPost, w.url+path, bytes.NewReader(body))
		request.Header = header
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		answer, _ := io.ReadAll(response.Body)
		return response.StatusCode, string(answer)
	}
	now, secret := time.Now(), fakeslack.SigningSecret
	challenge := []byte(`{"type":"url_verification","challenge":"echo me"}`)
	largest := append(bytes.Repeat([]byte(" "), 1<<20-len(challenge)), challenge...)
	for _, body := range [][]byte{challenge, largest} {
		if status, answer := post(eventsPath, body, fakeslack.Sign(secret, now, body)); status != http.StatusOK || answer != `{"challenge":"echo me"}` {
			t.Errorf("url_verification of %d bytes: got %d %s", len(body), status, answer)
		}
	}

	tooLarge := append([]byte(" "), largest...)
	for _, path := range []string{eventsPath, commandsPath, interactionsPath} {
		for name, header := range map[string]http.Header{
			"unsigned":       {},
			"another secret": fakeslack.Sign("another", now, challenge),
			"another body":   fakeslack.Sign(secret, now, []byte("{}")),
			"old":            fakeslack.Sign(secret, now.Add(-6*time.Minute), challenge),
			"in the future":  fakeslack.Sign(secret, now.Add(10*time.Minute), challenge),
		} {
			if status, _ := post(path, challenge, header); status != http.StatusUnauthorized {
				t.Errorf("%s, %s: got %d, want 401", path, name, status)
			}
		}
		if status, _ := post(path, tooLarge, fakeslack.Sign(secret, now, tooLarge)); status != http.StatusRequestEntityTooLarge {
			t.Errorf("%s, over 1 MB: got %d, want 413", path, status)
		}
	}
	w.awaitMetric(`rejected_requests_total{reason="stale_timestamp"} 6`)
}

func TestSocketModeOpensNoSlackRoutes(t *testing.T) {
	t.Parallel()
	w := start(t, overSocket)
	w.RouteTo(w.url)
	_, events := w.asker.Compose(inChannel, fakeslack.Mention)
	if _, err := w.Offer(events[0]); err == nil || !strings.Contains(err.Error(), "404") {
		t.Errorf("got %v, want a 404", err)
	}
}

func TestAForeignResponseURLIsNotCalled(t *testing.T) {
	t.Parallel()
	foreign := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the bot posted to a foreign host") }))
	defer foreign.Close()
	w := start(t)
	private := w.command(workedExample)
	click := w.asker.Click(private, w.Button(private.Blocks, "calculation"))
	click.ResponseURL = foreign.URL
	w.Interact(click)
	w.expect(w.asker.Direct(), "73.")
}

func TestAButtonOrFormReachesOnlyWhatItsUserCanSee(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Say(w.asker.Direct(), workedExample)
	private := w.command(workedExample)
	elsewhere := fakeslack.Message{Place: w.colleague.Privately("COTHER"), Timestamp: w.NewTimestamp()}
	for _, message := range []fakeslack.Message{private, w.expect(w.asker.Direct()), w.expect(w.ask(workedExample))} {
		for _, button := range message.Blocks.Buttons() {
			w.Interact(w.colleague.Click(elsewhere, button))
			w.expect(elsewhere.Place, "cannot see")
		}
		if problems := w.colleague.Submit(w.openForm(message), nil); len(problems) != 1 {
			t.Errorf("somebody else's form gave %q, want a refusal", problems)
		}
	}
	w.colleague.Press(private, "share")
	w.expect(w.colleague.Privately(channel), "cannot see")
	w.Interact(w.colleague.Click(elsewhere, fakeslack.Element{ActionID: "a", Value: "junk"}))
	w.expect(elsewhere.Place, "no longer work")
}

func TestTheRateLimitSaysSoAndSparesOthers(t *testing.T) {
	t.Parallel()
	w := start(t, func(config *setup) { config.RequestsPerMinute = 1 })
	thread := w.ask(workedExample)
	w.expectAnswer(thread, "24/28")
	w.asker.Say(thread, "make it -35 C")
	w.expect(thread, "too many requests")
	w.command(workedExample, "too many requests")

	w.colleague.Say(thread, "talk does not count")
	w.colleague.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38", "98 ShA")
}

func TestTheLimiterRefillsAndSpacesItsNotices(t *testing.T) {
	l, begin := newLimiter(2), time.Now()
	for _, c := range []struct {
		second         int
		admitted, tell bool
	}{{0, true, false}, {0, true, false}, {0, false, true}, {9, false, false}, {11, false, true}, {31, true, false}, {32, false, true}, {200, true, false}} {
		if admitted, tell := l.admit("U1", begin.Add(time.Duration(c.second)*time.Second)); admitted != c.admitted || tell != c.tell {
			t.Errorf("at %d s: admitted %v and tell %v, want %v and %v", c.second, admitted, tell, c.admitted, c.tell)
		}
	}
}
