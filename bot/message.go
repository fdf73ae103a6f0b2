package bot

import (
	"context"

	"couplingbot/bot/internal/content"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// messageTurn is a message, an edit of one, or the shortcut used on one.
type messageTurn struct {
	Content content.Content `json:"content"`
	// Was is set on an edit, to the text before it.
	Was *string `json:"was,omitempty"`
	// Author is a user, or an app that posted as none.
	Author    string `json:"author"`
	ByApp     bool   `json:"by_app,omitempty"`
	Overheard bool   `json:"overheard,omitempty"`
	// UnderOthers is set on a reply in a channel's thread.
	UnderOthers bool `json:"under_others,omitempty"`
	// Loss is what loaded said before the turn was queued, which made the conversation live.
	Loss textKey `json:"loss,omitempty"`
}

// fetched is a message with all that could be had of what it points to.
type fetched struct {
	message conversations.Message
	thread  []conversations.Message
	// threadLost is set if the thread was wanted and could not be read.
	threadLost bool
}

// unfetched is what a message gives by itself. m may be nil.
func (m *messageTurn) unfetched() fetched {
	if m == nil {
		return fetched{}
	}
	return fetched{message: m.Content.Message()}
}

func (m *messageTurn) input(got fetched) conversations.Input {
	input := conversations.Input{
		ID: got.message.ID, Text: got.message.Text, Enclosed: got.message.Enclosed, Thread: got.thread,
		User: m.Author, Overheard: m.Overheard,
	}
	if m.Was != nil {
		input.Edit = &conversations.Edit{Was: *m.Was}
	}
	return input
}

// passesBy reports a message that cannot be for the bot, whatever it says.
func (m *messageTurn) passesBy(found loaded) bool {
	if m.ByApp && found.notes.AppTurns > maxAppTurns {
		return true
	}
	// A whole request revives an expired thread without a mention, but a file does not.
	return !found.live && (m.Was != nil || (m.Overheard && (found.loss == "" || m.Content.NeedsFetching())))
}

// mayBeTalk reports a message that costs nothing to fetch, and of which only the dialogue can tell whether it is for the bot.
func (m *messageTurn) mayBeTalk() bool {
	return (m.Overheard || m.Was != nil) && !m.Content.NeedsFetching()
}

func (m *messageTurn) wantsThread(state conversations.State, got fetched) bool {
	return m.UnderOthers && m.Was == nil && !m.Overheard && state.WantsThread(m.input(got))
}

func (b *bot) decideMessage(ctx context.Context, id conversationID, found loaded, t turn, got fetched) decision {
	m := t.Message
	if m.passesBy(found) {
		return decision{}
	}
	input := m.input(got)
	input.OneLine, input.Stock = id.isPrivate(), b.stockFor(id, found, t)
	if !found.live && input.Text == "" {
		found.state = found.state.WithLanguage(b.lastLanguage(ctx, t.To.User))
	}
	next, reply := b.step(found.record, input)
	switch {
	case reply.Status == conversations.Silent:
		return decision{}
	case m.ByApp && found.notes.AppTurns == maxAppTurns:
		d := notify(t.To, reply.Language, textAppsInThread, limited)
		d.next = &found.record
		return d
	}
	for _, note := range []textKey{found.loss, m.Loss} {
		if note != "" {
			reply = withNote(reply, note)
		}
	}
	if got.threadLost {
		warning := conversations.Section{Kind: conversations.Warnings, Lines: []string{say(reply.Language, textNoThread)}}
		reply.Sections = append([]conversations.Section{warning}, reply.Sections...)
	}
	return answer(id, next, reply, t.To)
}

// languageOfText is the language in which a text would be answered.
func (b *bot) languageOfText(text string) messages.Language {
	_, reply := b.step(record{}, conversations.Input{Text: text})
	return reply.Language
}
