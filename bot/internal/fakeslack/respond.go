package fakeslack

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"time"
)

// responseURL takes five messages in half an hour.
type responseURL struct {
	user, channel string
	afterButton   bool
	uses          int
	end           time.Time
}

// response is the body of a post to a response URL, and of a slash command's acknowledgement.
type response struct {
	Type            string          `json:"response_type"`
	Text            string          `json:"text"`
	Blocks          json.RawMessage `json:"blocks"`
	Thread          string          `json:"thread_ts"`
	ReplaceOriginal *bool           `json:"replace_original"`
}

func (r response) place(channel, user string) Place {
	if r.Type == "in_channel" {
		user = ""
	}
	return Place{Channel: channel, Thread: r.Thread, Only: user}
}

func (s *Server) newResponseURL(user, channel string, afterButton bool) string {
	id := s.newID("secret-response-")
	s.mu.Lock()
	defer s.mu.Unlock()
	s.responses[id] = &responseURL{user: user, channel: channel, afterButton: afterButton, end: time.Now().Add(30 * time.Minute)}
	return s.server.URL + "/respond/" + id
}

// ExpireResponseURLs lets half an hour pass for those given out so far.
func (s *Server) ExpireResponseURLs() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, target := range s.responses {
		target.end = time.Time{}
	}
}

func (s *Server) serveResponseURL(w http.ResponseWriter, r *http.Request) {
	data, err := io.ReadAll(r.Body)
	if err != nil {
		return // the bot was killed in mid-request
	}
	var body response
	if err := decodeStrictly(data, &body); err != nil {
		http.Error(w, s.violation("invalid_payload", err).Error, http.StatusBadRequest)
		return
	}
	s.mu.Lock()
	target := s.responses[r.PathValue("id")]
	expired := target == nil || time.Now().After(target.end)
	s.mu.Unlock()
	if expired {
		http.Error(w, "expired_url", http.StatusNotFound)
		return
	}
	place := body.place(target.channel, target.user)
	if s.injectFault(w, r, Call{Method: "response_url", Place: place, HasBlocks: len(body.Blocks) > 0}) {
		return
	}

	s.mu.Lock()
	target.uses++
	usedUp := target.uses > 5
	s.mu.Unlock()
	switch {
	case usedUp:
		http.Error(w, s.violation("used_url", errors.New("a sixth use")).Error, http.StatusNotFound)
	case target.afterButton && (body.ReplaceOriginal == nil || *body.ReplaceOriginal):
		s.t.Error("Slack would overwrite the message whose button was pressed")
	default:
		if shown := s.show(place, body.Text, body.Blocks); shown.Error != "" {
			http.Error(w, shown.Error, http.StatusBadRequest)
		} else {
			_, _ = io.WriteString(w, "ok")
		}
	}
}
