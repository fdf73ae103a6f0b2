package fetch

import (
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
)

// stub answers in place of the network, and opens no socket.
type stub func(*http.Request) *http.Response

func (s stub) RoundTrip(r *http.Request) (*http.Response, error) {
	response := s(r)
	response.Request = r
	return response, nil
}

func attemptOn(network stub) Attempt {
	client, zero := web.NewClient(), func() float64 { return 0 }
	client.Transport = network
	return Attempt{Fetcher: Fetcher{
		API: web.API{Client: client, URL: &url.URL{Scheme: "http", Host: "proxy.example:8000", Path: "/api/"}, Token: "token"},
		Log: slog.New(slog.DiscardHandler), Metrics: metrics.New("test", zero, zero),
	}}
}

func ok(body io.Reader) *http.Response {
	return &http.Response{StatusCode: http.StatusOK, ContentLength: -1, Body: io.NopCloser(body)}
}

func fetchOne(t *testing.T, a Attempt, address string) conversations.File {
	t.Helper()
	messages, err := a.Files(t.Context(), content.Content{Files: []content.File{{Name: "a.csv", URL: address}}})
	if err != nil {
		t.Fatal(err)
	}
	return messages[0].Enclosed.Files[0]
}

func TestTheTokenGoesOnlyToSlackAndTheAPI(t *testing.T) {
	const slack, api = "https://files.slack.com/a", "http://proxy.example:8000/a"
	for _, c := range []struct {
		// Each hop redirects to the next. sent has "+" for a request with the token, and "-" for one without.
		hops []string
		sent string
		want conversations.Unfetched
	}{
		{[]string{slack, "https://files-origin.slack.com/b", api}, "+++", ""},
		{[]string{slack, "https://cdn.example/signed"}, "+-", ""},
		{[]string{slack, "https://cdn.example/signed", "https://slack.com/api/anything"}, "+--", ""},
		{[]string{slack, "https://files.slack.com.cdn.example/a"}, "+-", ""},
		{[]string{slack, "http://files.slack.com/a"}, "+", conversations.FileElsewhere},
		{[]string{api, "http://proxy.example:8001/a"}, "+", conversations.FileElsewhere},
		{[]string{api, "http://sub.proxy.example:8000/a"}, "+", conversations.FileElsewhere},
		{[]string{"https://cdn.example/a"}, "", conversations.FileElsewhere},
		{[]string{"https://files.slack.com@cdn.example/a"}, "", conversations.FileElsewhere},
		{slices.Repeat([]string{slack}, 20), "++++++", conversations.FileUnavailable},
	} {
		sent := ""
		file := fetchOne(t, attemptOn(func(r *http.Request) *http.Response {
			sent += map[string]string{"Bearer token": "+", "": "-"}[r.Header.Get("Authorization")]
			response := ok(strings.NewReader("data"))
			if len(sent) < len(c.hops) {
				response.StatusCode, response.Header = http.StatusFound, http.Header{"Location": {c.hops[len(sent)]}}
			}
			return response
		}), c.hops[0])
		if sent != c.sent || file.Unfetched != c.want || (string(file.Data) == "data") != (c.want == "") {
			t.Errorf("%q: sent %q and got %+v, want %q and %q", c.hops, sent, file, c.sent, c.want)
		}
	}
}

func TestADownloadStopsAtTheLimitWhateverItsSizeWasSaidToBe(t *testing.T) {
	for size, want := range map[int]conversations.Unfetched{conversations.MaxFileSize: "", 3 * conversations.MaxFileSize: conversations.FileTooLarge} {
		body := strings.NewReader(strings.Repeat("x", size))
		file := fetchOne(t, attemptOn(func(*http.Request) *http.Response { return ok(body) }), "https://files.slack.com/a")
		if read := size - body.Len(); file.Unfetched != want || read > conversations.MaxFileSize+1 {
			t.Errorf("%d bytes: read %d and got %q, want %q", size, read, file.Unfetched, want)
		}
	}
}

func TestOfManyFilesTheNewestAreFetchedAndTheRestNamed(t *testing.T) {
	thread := slices.Repeat([]content.Content{{Files: []content.File{{Name: "a.csv", URL: "https://files.slack.com/a"}}}}, 12)
	messages, err := attemptOn(func(*http.Request) *http.Response { return ok(strings.NewReader("data")) }).Files(t.Context(), thread...)
	if err != nil {
		t.Fatal(err)
	}
	for i, m := range messages {
		if file := m.Enclosed.Files[0]; (file.Unfetched == conversations.FileUnavailable) != (i < 2) {
			t.Errorf("message %d has %+v", i, file)
		}
	}
}

func TestAnEndlessThreadIsNotReadInPart(t *testing.T) {
	pages := 0
	above, read, err := attemptOn(func(*http.Request) *http.Response {
		pages++
		return ok(strings.NewReader(fmt.Sprintf(`{"ok":true,"messages":[{"ts":"1.%06d"}],"response_metadata":{"next_cursor":"more"}}`, pages)))
	}).Thread(t.Context(), "C1", "1.000001", "2.000000")
	if len(above) > 0 || read || err != nil || pages != maxPages {
		t.Errorf("after %d pages: %d messages, read %v, error %v", pages, len(above), read, err)
	}
}
