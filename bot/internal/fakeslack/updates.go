package fakeslack

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
)

// address names a message that everybody in its channel can see.
type address struct{ channel, timestamp string }

// Updates returns the later versions of a message.
func (s *Server) Updates(message Message) *Feed[Message] {
	return feedOf(s, s.updates, address{message.Place.Channel, message.Timestamp})
}

// keep remembers a message of the bot's for chat.update.
func (s *Server) keep(message Message) {
	if s.trusting.Load() {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.posted[address{message.Place.Channel, message.Timestamp}] = message
}

// updateMessage is chat.update, which knows no ephemeral message, and keeps the old blocks unless it is given others.
func (s *Server) updateMessage(form url.Values) answer {
	at := address{form.Get("channel"), form.Get("ts")}
	if s.trusting.Load() {
		return answer{Channel: at.channel, Timestamp: at.timestamp}
	}
	s.mu.Lock()
	message, found := s.posted[at]
	s.mu.Unlock()
	switch {
	case !found:
		return s.violation("message_not_found", fmt.Errorf("the bot has posted nothing at %+v", at))
	case form.Has("link_names") || form.Get("parse") != "none":
		return s.violation("invalid_arguments", errors.New("unlike a post, an update is searched for links unless parse is none"))
	}
	message.Text = form.Get("text")
	if blocks := form.Get("blocks"); blocks == "[]" {
		message.BlocksJSON = ""
	} else if blocks != "" {
		message.BlocksJSON = blocks
	}
	var err error
	if message.Blocks, err = ReadMessage(message.Text, []byte(message.BlocksJSON)); err != nil {
		return s.violation("invalid_blocks", err)
	}
	s.keep(message)
	s.record(MessageEvent{Type: "message", User: BotUser, BotID: BotID, Channel: at.channel, Text: message.Text, Timestamp: at.timestamp, Thread: message.Place.Thread})
	s.Updates(message).add(message)
	return answer{Channel: at.channel, Timestamp: at.timestamp}
}

// openView is a form that a user has before them.
type openView struct{ user, hash string }

// updateView is views.update. With a hash, it refuses to replace any version but that one.
func (s *Server) updateView(body []byte) answer {
	var request struct {
		ID   string          `json:"view_id"`
		Hash string          `json:"hash"`
		View json.RawMessage `json:"view"`
	}
	err := json.Unmarshal(body, &request)
	view, broken := ReadView(request.View)
	if err = errors.Join(err, broken); err != nil || view.Type != "modal" {
		return s.violation("invalid_arguments", fmt.Errorf("views.update of a %s: %w", view.Type, err))
	}
	view.ID, view.Hash = request.ID, s.newID("hash-")
	s.mu.Lock()
	open, found := s.forms[request.ID]
	current := found && (request.Hash == "" || request.Hash == open.hash)
	if current {
		s.forms[request.ID] = openView{open.user, view.Hash}
	}
	s.mu.Unlock()
	switch {
	case !found:
		return s.violation("not_found", errors.New("no such view"))
	case !current:
		return answer{Error: "hash_conflict"}
	}
	s.Views(open.user).add(view)
	return answer{}
}
