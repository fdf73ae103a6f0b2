package bot

import (
	"context"
	"time"

	"couplingbot/conversations"
	"couplingbot/conversations/messages"
	"couplingbot/conversations/store"
)

// recentSizing is a copy of a conversation as its user last saw it answered. Being a copy,
// it shows nothing that was said later in a channel that the user may have left.
type recentSizing struct {
	key   string
	state conversations.State
}

// remember adds an answer to the user's recent sizings. The list is a convenience, so a failure is only logged.
func (b *bot) remember(ctx context.Context, user string, id conversationID, answered record) {
	key := digest(string(id))
	if id.isDirect() {
		key = digest(answered.state.Summary()) // direct messages hold one request after another
	}
	encoded, err := answered.encode()
	if err == nil {
		err = b.store.Remember(ctx, user, store.Entry{Key: key, Value: encoded})
	}
	if err != nil {
		b.log.Warn("a sizing was not added to the recent list", "conversation", id, "error", err)
	}
}

// recentSizings returns the readable ones, newest first.
func (b *bot) recentSizings(ctx context.Context, user string) ([]recentSizing, error) {
	entries, err := b.store.Recent(ctx, user)
	var sizings []recentSizing
	for _, entry := range entries {
		if r, err := decodeRecord(entry.Value); err == nil {
			sizings = append(sizings, recentSizing{entry.Key, r.state})
		}
	}
	return sizings, err
}

// lastLanguage is for when there is no text to tell the language from.
func (b *bot) lastLanguage(ctx context.Context, user string) messages.Language {
	ctx, cancel := context.WithTimeout(ctx, 500*time.Millisecond) // a form may be waiting to open
	defer cancel()
	sizings, _ := b.recentSizings(ctx, user) // English will do while the store is down
	return languageOf(sizings)
}

func languageOf(sizings []recentSizing) messages.Language {
	if len(sizings) == 0 {
		return messages.English
	}
	return sizings[0].state.Language()
}
