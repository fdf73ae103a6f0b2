package fakeslack

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// answer has the fields of every answer of the Web API.
type answer struct {
	OK        bool           `json:"ok"`
	Error     string         `json:"error,omitempty"`
	UserID    string         `json:"user_id,omitempty"`
	Channel   string         `json:"channel,omitempty"`
	Timestamp string         `json:"ts,omitempty"`
	URL       string         `json:"url,omitempty"`
	UploadURL string         `json:"upload_url,omitempty"`
	FileID    string         `json:"file_id,omitempty"`
	Files     []fileRef      `json:"files,omitempty"`
	BotID     string         `json:"bot_id,omitempty"`
	Team      string         `json:"team_id,omitempty"`
	File      *SharedFile    `json:"file,omitempty"`
	Messages  []MessageEvent `json:"messages,omitempty"`
	HasMore   bool           `json:"has_more,omitempty"`
	Metadata  struct {
		Cursor string `json:"next_cursor"`
	} `json:"response_metadata,omitzero"`
}

type fileRef struct {
	ID string `json:"id"`
}

// trigger lets a form be opened once, for three seconds.
type trigger struct {
	user string
	end  time.Time
}

func writeJSON(w http.ResponseWriter, a answer) {
	a.OK = a.Error == ""
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(a) // the bot may have been killed
}

// violation fails the test, and is Slack's refusal.
func (s *Server) violation(code string, problem error) answer {
	s.t.Errorf("Slack would refuse this with %s: %v", code, problem)
	return answer{Error: code}
}

func (s *Server) serveAPI(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return // the bot was killed in mid-request
	}
	form := url.Values{}
	if !strings.HasPrefix(r.Header.Get("Content-Type"), "application/json") {
		form, _ = url.ParseQuery(string(body)) // what is malformed is then missing
	}
	method := r.PathValue("method")
	token, want := cmp.Or(form.Get("token"), strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")), BotToken
	if method == "apps.connections.open" {
		want = AppToken
	}
	if token != want {
		writeJSON(w, answer{Error: "invalid_auth"})
		return
	}
	place := Place{Channel: cmp.Or(form.Get("channel"), form.Get("channel_id")), Thread: form.Get("thread_ts")}
	if method == "chat.postMessage" && strings.HasPrefix(place.Channel, "U") {
		place.Channel = DirectChannel(place.Channel)
	}
	if method == "chat.update" {
		place.Thread = form.Get("ts")
	}
	if !s.injectFault(w, r, Call{Method: method, Place: place, HasBlocks: form.Has("blocks") && form.Get("blocks") != "[]"}) {
		writeJSON(w, s.call(method, place, form, body))
	}
}

func (s *Server) call(method string, place Place, form url.Values, body []byte) answer {
	s.mu.Lock()
	outside := s.left[place.Channel]
	s.mu.Unlock()
	if outside {
		return answer{Error: "not_in_channel"}
	}
	switch method {
	case "auth.test":
		return answer{UserID: BotUser, BotID: BotID, Team: Team}
	case "apps.connections.open":
		return answer{URL: "ws" + strings.TrimPrefix(s.server.URL, "http") + "/socket"}
	case "chat.postMessage":
		if form.Has("link_names") || form.Get("parse") == "full" {
			return s.violation("invalid_arguments", errors.New("the text would be searched for @here"))
		}
		return s.show(place, form.Get("text"), []byte(form.Get("blocks")))
	case "chat.update":
		return s.updateMessage(form)
	case "views.update":
		return s.updateView(body)
	case "conversations.replies":
		return s.replies(form)
	case "files.info":
		return s.describeFile(form.Get("file"))
	case "views.open", "views.publish":
		return s.showView(method, body)
	case "files.getUploadURLExternal":
		return s.beginUpload(form)
	case "files.completeUploadExternal":
		return s.completeUpload(place, form)
	default:
		return s.violation("unknown_method", errors.New(method))
	}
}

// show checks a message and puts it in its place.
func (s *Server) show(place Place, text string, blocks []byte) answer {
	if place.Channel == "" {
		return s.violation("channel_not_found", errors.New("no channel"))
	}
	message := Message{Place: place, Timestamp: s.NewTimestamp(), Text: text, BlocksJSON: string(blocks)}
	if !s.trusting.Load() {
		var err error
		if message.Blocks, err = ReadMessage(text, blocks); err != nil {
			return s.violation("invalid_blocks", err)
		}
	}
	if place.Only == "" {
		s.keep(message)
		s.record(MessageEvent{Type: "message", User: BotUser, BotID: BotID, Channel: place.Channel, Text: text, Timestamp: message.Timestamp, Thread: place.Thread})
	}
	s.Feed(place).add(message)
	return answer{Channel: place.Channel, Timestamp: message.Timestamp}
}

func (s *Server) showView(method string, body []byte) answer {
	var request struct {
		TriggerID string          `json:"trigger_id"`
		UserID    string          `json:"user_id"`
		View      json.RawMessage `json:"view"`
	}
	err := json.Unmarshal(body, &request)
	view, broken := ReadView(request.View)
	if err = errors.Join(err, broken); err != nil || (view.Type == "modal") != (method == "views.open") {
		return s.violation("invalid_arguments", fmt.Errorf("%s of a %s: %w", method, view.Type, err))
	}
	if method == "views.open" {
		s.mu.Lock()
		used := s.triggers[request.TriggerID]
		delete(s.triggers, request.TriggerID)
		s.mu.Unlock()
		if time.Now().After(used.end) {
			return s.violation("expired_trigger_id", errors.New("the trigger is unknown, used or late"))
		}
		request.UserID = used.user
	}
	view.ID, view.Hash = s.newID("V"), s.newID("hash-")
	s.mu.Lock()
	s.forms[view.ID] = openView{request.UserID, view.Hash}
	s.mu.Unlock()
	s.Views(request.UserID).add(view)
	return answer{}
}

func (s *Server) beginUpload(form url.Values) answer {
	length, err := strconv.Atoi(form.Get("length"))
	if err != nil || length <= 0 || form.Get("filename") == "" {
		return s.violation("invalid_arguments", errors.New("an upload needs a name and a length"))
	}
	id := s.newID("F")
	s.mu.Lock()
	defer s.mu.Unlock()
	s.uploads[id] = &File{Name: form.Get("filename"), length: length}
	return answer{FileID: id, UploadURL: s.server.URL + "/upload/" + id}
}

func (s *Server) serveUpload(w http.ResponseWriter, r *http.Request) {
	part, _, err := r.FormFile("file")
	var content []byte
	if err == nil {
		content, err = io.ReadAll(part)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if file := s.uploads[r.PathValue("id")]; err == nil && file != nil {
		file.Content = content
	} else {
		w.WriteHeader(http.StatusBadRequest)
	}
}

func (s *Server) completeUpload(place Place, form url.Values) answer {
	var files []fileRef
	if err := json.Unmarshal([]byte(form.Get("files")), &files); err != nil || len(files) != 1 {
		return s.violation("invalid_arguments", errors.New("files must name one upload"))
	}
	s.mu.Lock()
	file := s.uploads[files[0].ID]
	delete(s.uploads, files[0].ID)
	s.mu.Unlock()

	var r rules
	r.require(file != nil && len(file.Content) == file.length, "the file was not uploaded at its declared length")
	r.require(place.Channel != "" && strings.ContainsAny(place.Channel[:1], "CGD"), "channel_id must be a channel, not a user")
	r.escaped(form.Get("initial_comment"))
	if len(r.broken) > 0 {
		return s.violation("invalid_arguments", errors.Join(r.broken...))
	}
	s.Feed(place).add(Message{Place: place, Timestamp: s.NewTimestamp(), Text: form.Get("initial_comment"), File: file})
	return answer{Files: files}
}
