package blockkit

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

const (
	// maxMessageBlocks is one less than Slack allows, which leaves room for Message.Under.
	maxMessageBlocks = 49
	// maxBlocksSize is in bytes of JSON. With the notification it stays under the 13 200 characters
	// at which Slack has refused messages, and under Socket Mode's 20 KB for an acknowledgement.
	maxBlocksSize   = 12000
	maxNotification = 200
	maxPlainText    = 12000
)

// Message is ready to send. It is stored while it is owed, so its JSON is part of the stored format.
type Message struct {
	// Text is shown in notifications.
	Text   string          `json:"text"`
	Blocks json.RawMessage `json:"blocks,omitempty"`
	// Plain is the whole message as escaped text, for when Slack refuses the blocks.
	Plain string `json:"plain,omitempty"`
}

// WithoutBlocks returns the message as text alone.
func (m Message) WithoutBlocks() Message {
	if m.Plain == "" {
		return Message{Text: m.Text}
	}
	return Message{Text: m.Plain}
}

// Under returns the message with a line of the bot's own above it.
func (m Message) Under(line string) Message {
	if len(m.Blocks) == 0 {
		return Message{Text: Escape(line) + "\n\n" + m.Text}
	}
	note := parts(true, smallPrint("", []string{line})...)[0].json
	return Message{Text: m.Text, Blocks: slices.Concat([]byte("["), note, []byte(","), m.Blocks[1:]), Plain: Escape(line) + "\n\n" + m.Plain}
}

// Superseded returns the message without its controls, under a line that says why.
func (m Message) Superseded(line string) Message {
	if len(m.Blocks) == 0 {
		// It is text alone, which ends with the words for its buttons.
		if end := strings.LastIndex(m.Text, "\n\n["); end >= 0 {
			m.Text = m.Text[:end]
		}
		return Message{Text: Escape(line) + "\n\n" + m.Text}
	}
	// Draw puts the controls last. No text can look like their start, since its quotes are escaped.
	body, _, _ := bytes.Cut(m.Blocks[1:len(m.Blocks)-1], []byte(`,{"type":"actions"`))
	return Message{Text: Escape(line) + " · " + m.Text, Blocks: join(append(parts(true, titled(line, "")...), part{json: body}))}
}

// Notice is a message of one short paragraph.
func Notice(text string) Message { return Message{Text: Escape(text)} }

// Frame is what the bot puts round a reply.
type Frame struct {
	// Value gives the value that Slack hands back when a button is pressed. It ends with the action.
	Value func(conversations.Action) string
	// Byline is small print above the reply. It is mrkdwn, and must not quote a user.
	Byline string
	// Shortened is said when part of the reply had to be left out.
	Shortened string
	// Table allows a table block, for a message that goes through chat.postMessage.
	Table bool
}

// part is one block of a message.
type part struct {
	json []byte
	// vital parts are the last to be left out.
	vital bool
}

// Draw lays out a reply: the headline, the sections in order, then the buttons.
func Draw(reply conversations.Reply, frame Frame) Message {
	var body []part
	if frame.Byline != "" {
		body = parts(true, slack.NewContextBlock("", markup(frame.Byline)))
	}
	body = append(body, parts(true, titled(reply.Headline, "")...)...)
	tabled := -1
	if frame.Table {
		tabled = slices.IndexFunc(reply.Sections, isTable)
	}
	for i, s := range reply.Sections {
		draw := drawSection
		if i == tabled {
			draw = table
		}
		body = append(body, parts(s.Kind == conversations.Warnings, draw(s)...)...)
	}
	foot := parts(true, controls(reply.Buttons, reply.Menu, frame.Value)...)
	if !fits(body, foot) {
		if tabled >= 0 { // its lines take less room
			frame.Table = false
			return Draw(reply, frame)
		}
		foot = append(parts(true, smallPrint("", []string{frame.Shortened})...), foot...)
		for len(body) > 0 && !fits(body, foot) {
			body = withoutLast(body)
		}
	}
	return Message{
		Text:   Escape(clip(reply.Headline, maxNotification)),
		Blocks: join(append(body, foot...)),
		Plain:  plainText(reply),
	}
}

func parts(vital bool, blocks ...slack.Block) []part {
	encoded := make([]part, len(blocks))
	for i, block := range blocks {
		encoded[i].vital = vital
		encoded[i].json, _ = json.Marshal(block) // blocks hold only strings and booleans
	}
	return encoded
}

func fits(body, foot []part) bool {
	return len(body)+len(foot) <= maxMessageBlocks && size(body)+size(foot) <= maxBlocksSize
}

// size is that of the parts as a JSON array.
func size(all []part) int {
	total := 1
	for _, p := range all {
		total += len(p.json) + 1
	}
	return total
}

// withoutLast drops the last part that is not vital, or else the last part.
func withoutLast(body []part) []part {
	for i, p := range slices.Backward(body) {
		if !p.vital {
			return slices.Delete(body, i, i+1)
		}
	}
	return body[:len(body)-1]
}

func join(all []part) json.RawMessage {
	array := append(make([]byte, 0, size(all)), '[')
	for i, p := range all {
		if i > 0 {
			array = append(array, ',')
		}
		array = append(array, p.json...)
	}
	return append(array, ']')
}

// plainText ends with the words that do what the buttons would have done.
func plainText(reply conversations.Reply) string {
	var words []string
	for _, b := range slices.Concat(reply.Buttons, reply.Menu) {
		if b.Word != "" {
			words = append(words, "["+b.Word+"]")
		}
	}
	text := strings.TrimSpace(reply.PlainText() + "\n\n" + strings.Join(words, " "))
	if end := fitting(text, maxPlainText); end < len(text) {
		text = text[:end] + "…"
	}
	return Escape(text)
}
