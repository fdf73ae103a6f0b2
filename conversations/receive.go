package conversations

import (
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// WantsThread reports whether a message opens the conversation with no figures of its own, so that Input.Thread would be read.
func (s State) WantsThread(input Input) bool {
	if s.record.Revision > 0 || input.Overheard {
		return false
	}
	said := reading.Read(input.Text, reading.Context{Language: s.Language()})
	return !hasNumbers(said.Facts) && len(said.Parts) == 0 && said.Command == ""
}

// receive takes a message with all that it carries.
func (t *turn) receive() present.Reply {
	if t.input.Edit != nil {
		if t.input.Edit.Was == t.input.Text {
			return present.Reply{Status: request.Silent}
		}
		return t.message()
	}
	messages := []Message{{Text: t.input.Text, Enclosed: t.input.Enclosed}}
	if len(t.input.Thread) > 0 && (State{t.record}).WantsThread(t.input) {
		messages = append(messages, t.input.Thread...)
	}
	var texts []string
	for _, message := range messages {
		texts = append(append(texts, message.Text), message.Enclosed.Forwards...)
		for _, table := range message.Enclosed.Tables {
			for _, row := range table {
				texts = append(texts, strings.Join(row, " | "))
			}
		}
		for _, file := range message.Enclosed.Files {
			texts = append(texts, string(file.Data))
		}
	}
	t.input.Text = strings.Join(texts, "\n")
	if length := utf8.RuneCountInString(t.input.Text); length > MaxTextLength {
		if t.input.Overheard {
			return present.Reply{Status: request.Silent}
		}
		return t.voice.RefuseLength(length, MaxTextLength, t.Request.Evaluate())
	}
	return t.message()
}
