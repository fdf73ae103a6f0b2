package fakeslack

import (
	"encoding/json"
	"strings"
	"time"
)

// Person is a user of the workspace. What a Person does returns once the bot has acknowledged it.
type Person struct {
	ID string
	s  *Server
}

// Person returns the user with this id, which starts with "U".
func (s *Server) Person(id string) Person { return Person{id, s} }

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
	return newRequest(s, Event, struct {
		Type    string       `json:"type"`
		EventID string       `json:"event_id"`
		Event   MessageEvent `json:"event"`
	}{"event_callback", s.newID("Ev"), event})
}

// Compose returns a new message's timestamp and the events that Slack sends for it: two for a mention.
func (p Person) Compose(place Place, text string) (timestamp string, events []Request) {
	event := MessageEvent{
		Type: "message", User: p.ID, Channel: place.Channel, ChannelType: "channel",
		Text: text, Timestamp: p.s.NewTimestamp(), Thread: place.Thread,
	}
	if strings.HasPrefix(place.Channel, "D") {
		event.ChannelType = "im"
	}
	events = append(events, p.s.Wrap(event))
	if event.ChannelType != "im" && strings.Contains(text, Mention) {
		event.Type, event.ChannelType = "app_mention", ""
		events = append(events, p.s.Wrap(event))
	}
	return event.Timestamp, events
}

// Say posts a message, and returns the thread that it is in or opens.
func (p Person) Say(place Place, text string) Place {
	p.s.t.Helper()
	timestamp, events := p.Compose(place, text)
	for _, event := range events {
		p.s.Deliver(event)
	}
	if place.Thread == "" {
		place.Thread = timestamp
	}
	return place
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
		"command": "/coupling", "text": text, "user_id": p.ID, "channel_id": channel, "is_enterprise_install": "false",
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
