// Package content takes out of a Slack message all that its writer put in: the text,
// forwards, e-mails, pasted tables and the places of files. Events, the shortcut
// and the messages of a thread all go through Of.
package content

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"couplingbot/conversations"
)

// Message holds the few fields of a message that the bot reads. slack-go's own type would
// decode every block of every message in every channel, and fail as a whole on an odd one.
type Message struct {
	Subtype   string `json:"subtype"`
	User      string `json:"user"`
	BotID     string `json:"bot_id"`
	UserTeam  string `json:"user_team"`
	Text      string `json:"text"`
	Timestamp string `json:"ts"`
	// Thread equals Timestamp on a message that has replies.
	Thread string `json:"thread_ts"`
	Edited struct {
		Timestamp string `json:"ts"`
	} `json:"edited"`

	Blocks      json.RawMessage `json:"blocks"`
	Attachments json.RawMessage `json:"attachments"`
	Files       json.RawMessage `json:"files"`
}

// Written tells what a person or an app wrote from Slack's own notices, such as who joined.
func (m Message) Written() bool {
	return slices.Contains([]string{"", "file_share", "thread_broadcast", "bot_message"}, m.Subtype) && m.Author() != "" && m.Timestamp != ""
}

// ByApp reports a post of a workflow or a bot, or of a person through an app.
func (m Message) ByApp() bool { return m.BotID != "" || m.Subtype == "bot_message" }

// Author is the user, or the app where there is none.
func (m Message) Author() string { return cmp.Or(m.User, m.BotID) }

// Content is what a message carries. It waits in the store until its files
// are fetched, so its JSON is part of the stored format.
type Content struct {
	// ID is the message's timestamp.
	ID       string                `json:"id"`
	Text     string                `json:"text,omitempty"`
	Forwards []string              `json:"forwards,omitempty"`
	Tables   []conversations.Table `json:"tables,omitempty"`
	Files    []File                `json:"files,omitempty"`
}

// Of returns a message's content without the mentions of the user self, and whether its own text had one.
func Of(m Message, self string) (c Content, mentioned bool) {
	c.ID = m.Timestamp
	blocks := list[block](m.Blocks)
	if m.User == self {
		blocks = nil // the ratings in an answer of the bot's are nobody's duty
	}
	c.Text, mentioned = withoutMention(withBlocks(m.Text, blocks), self)
	c.addTables(blocks)
	c.addAttachments(m)
	c.addFiles(m.Files)
	for i, forward := range c.Forwards {
		c.Forwards[i], _ = withoutMention(forward, self)
	}
	return c, mentioned
}

// list decodes what it can of an array. A field of an unexpected type stays empty, and the rest is kept.
func list[T any](data json.RawMessage) (items []T) {
	if len(data) > 0 {
		_ = json.Unmarshal(data, &items)
	}
	return items
}

func (c *Content) addForward(lines ...string) {
	if text := strings.TrimSpace(strings.Join(lines, "\n")); text != "" {
		c.Forwards = append(c.Forwards, text)
	}
}

// withoutMention removes each "<@self>" and "<@self|name>" from text.
func withoutMention(text, self string) (rest string, mentioned bool) {
	var kept strings.Builder
	for {
		before, after, found := strings.Cut(text, "<@"+self)
		end := strings.IndexByte(after, '>')
		if !found || end < 0 {
			return strings.TrimSpace(kept.String() + text), mentioned
		}
		if end == 0 || after[0] == '|' {
			kept.WriteString(before + " ")
			text, mentioned = after[end+1:], true
		} else { // another user, whose id starts as the bot's does
			kept.WriteString(before + "<@" + self)
			text = after
		}
	}
}
