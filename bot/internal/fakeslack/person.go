package fakeslack

import (
	"cmp"
	"encoding/json"
	"strings"
	"time"
)

// Person is a user of the workspace. What a Person does returns once the bot has acknowledged it.
type Person struct {
	ID string
	// App is the bot id on the posts of an app, or of a person who writes through one.
	App string
	// Team is the workspace.
	Team string
	s    *Server
}

// Person returns the user with this id, which starts with "U".
func (s *Server) Person(id string) Person { return Person{ID: id, Team: Team, s: s} }

// Workflow returns an app that posts as no user.
func (s *Server) Workflow(botID string) Person { return Person{App: botID, s: s} }

// MessageEvent is the inner event of a message or a mention.
type MessageEvent struct {
	Type        string `json:"type"`
	Subtype     string `json:"subtype,omitempty"`
	User        string `json:"user,omitempty"`
	BotID       string `json:"bot_id,omitempty"`
	Channel     string `json:"channel,omitempty"`
	ChannelType string `json:"channel_type,omitempty"`
	Text        string `json:"text,omitempty"`
	Timestamp   string `json:"ts,omitempty"`
	Thread      string `json:"thread_ts,omitempty"`
	Tab         string `json:"tab,omitempty"`
	UserTeam    string `json:"user_team,omitempty"`

	Attachments []Attachment    `json:"attachments,omitempty"`
	Files       []SharedFile    `json:"files,omitempty"`
	Blocks      json.RawMessage `json:"blocks,omitempty"`

	Edited *editStamp `json:"edited,omitempty"`
	// Changed and Previous are set on a message_changed.
	Changed  *MessageEvent `json:"message,omitempty"`
	Previous *MessageEvent `json:"previous_message,omitempty"`
}

type editStamp struct {
	Timestamp string `json:"ts"`
}

// OwnThread is the thread that the message is in or opens.
func (m MessageEvent) OwnThread() Place {
	return Place{Channel: m.Channel, Thread: cmp.Or(m.Thread, m.Timestamp)}
}

func newRequest[T any](s *Server, kind Kind, payload T) Request {
	encoded, err := json.Marshal(payload)
	if err != nil {
		s.t.Fatal(err)
	}
	return Request{kind, encoded}
}

// Wrap puts an inner event in its callback, under a new event id.
func (s *Server) Wrap(event MessageEvent) Request {
	s.mu.Lock()
	shared := s.shared[event.Channel]
	s.mu.Unlock()
	return newRequest(s, Event, struct {
		Type    string       `json:"type"`
		EventID string       `json:"event_id"`
		Event   MessageEvent `json:"event"`
		Shared  bool         `json:"is_ext_shared_channel"`
	}{"event_callback", s.newID("Ev"), event, shared})
}

// Write puts a message with the text, attachments, files and blocks of m in a place, and tells the bot nothing yet.
func (p Person) Write(place Place, m MessageEvent) MessageEvent {
	m.Type, m.User, m.BotID, m.UserTeam = "message", p.ID, p.App, p.Team
	m.Channel, m.ChannelType, m.Timestamp, m.Thread = place.Channel, "channel", p.s.NewTimestamp(), place.Thread
	if strings.HasPrefix(place.Channel, "D") {
		m.ChannelType = "im"
	}
	if p.ID == "" {
		m.Subtype = "bot_message"
	} else if len(m.Files) > 0 {
		m.Subtype = "file_share"
	}
	p.s.record(m)
	return m
}

// Events returns what Slack sends for a message: two events for a mention.
func (s *Server) Events(m MessageEvent) []Request {
	return append([]Request{s.Wrap(m)}, s.mentionIn(m)...)
}

func (s *Server) mentionIn(m MessageEvent) []Request {
	if m.ChannelType == "im" || !strings.Contains(m.Text+string(m.Blocks), Mention) {
		return nil
	}
	m.Type, m.ChannelType = "app_mention", ""
	return []Request{s.Wrap(m)}
}

// Compose returns a new message's timestamp and its Events.
func (p Person) Compose(place Place, text string) (timestamp string, events []Request) {
	m := p.Write(place, MessageEvent{Text: text})
	return m.Timestamp, p.s.Events(m)
}

// Send is Write, and returns once the bot has acknowledged the message's events.
func (p Person) Send(place Place, m MessageEvent) MessageEvent {
	p.s.t.Helper()
	m = p.Write(place, m)
	for _, event := range p.s.Events(m) {
		p.s.Deliver(event)
	}
	return m
}

// Say posts a text, and returns the thread that it is in or opens.
func (p Person) Say(place Place, text string) Place {
	p.s.t.Helper()
	return p.Send(place, MessageEvent{Text: text}).OwnThread()
}

// Change alters a message, and returns the events that it has delivered for that. A new
// text is an edit, which fires a mention again. Other changes are Slack's own, as when a link unfurls.
func (s *Server) Change(m *MessageEvent, alter func(*MessageEvent)) (events []Request) {
	s.t.Helper()
	before := s.withThread(*m)
	if alter(m); m.Text != before.Text {
		m.Edited = &editStamp{s.NewTimestamp()}
		events = s.mentionIn(*m)
	}
	s.record(*m)
	events = append(events, s.Wrap(MessageEvent{
		Type: "message", Subtype: "message_changed", Channel: m.Channel, ChannelType: m.ChannelType,
		Timestamp: s.NewTimestamp(), Changed: new(s.withThread(*m)), Previous: &before,
	}))
	for _, event := range events {
		s.Deliver(event)
	}
	return events
}

// Edit is a Change of some words in the text.
func (s *Server) Edit(m *MessageEvent, from, to string) []Request {
	s.t.Helper()
	if !strings.Contains(m.Text, from) {
		s.t.Fatalf("%q is not in %q", from, m.Text)
	}
	return s.Change(m, func(m *MessageEvent) { m.Text = strings.Replace(m.Text, from, to, 1) })
}

// OpenHome opens App Home and returns the page.
func (p Person) OpenHome() View {
	p.s.t.Helper()
	p.s.Deliver(p.s.Wrap(MessageEvent{Type: "app_home_opened", User: p.ID, Channel: DirectChannel(p.ID), Tab: "home"}))
	return p.s.Views(p.ID).Next()
}

// Privately is the place of the person's ephemeral messages in a channel.
func (p Person) Privately(channel string) Place { return Place{Channel: channel, Only: p.ID} }

// Direct is the place of the person's direct messages with the bot.
func (p Person) Direct() Place { return Place{Channel: DirectChannel(p.ID)} }

func (p Person) newTrigger() string {
	id := p.s.newID("trigger-")
	p.s.mu.Lock()
	defer p.s.mu.Unlock()
	p.s.triggers[id] = trigger{p.ID, time.Now().Add(ackTime)}
	return id
}

// Command runs /coupling. A message in the acknowledgement appears in its feed.
func (p Person) Command(channel, text string) {
	p.s.t.Helper()
	ack := p.s.Deliver(newRequest(p.s, Command, map[string]string{
		"command": "/coupling", "text": text, "user_id": p.ID, "team_id": p.Team, "channel_id": channel, "is_enterprise_install": "false",
		"trigger_id": p.newTrigger(), "response_url": p.s.newResponseURL(p.ID, channel, false),
	}))
	if len(ack) == 0 {
		return
	}
	var body response
	if err := decodeStrictly(ack, &body); err != nil {
		p.s.t.Fatalf("the command's acknowledgement is no message: %v", err)
	}
	p.s.show(body.place(channel, p.ID), body.Text, body.Blocks)
}
