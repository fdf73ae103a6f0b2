package bot

import (
	"context"
	"time"

	"couplingbot/conversations"
	"couplingbot/conversations/messages"
	"couplingbot/conversations/store"
)

// recentTimeout keeps the list, which may be on a Cluster node that is down, from holding up an acknowledgement or a form.
const recentTimeout = 500 * time.Millisecond

// recentSizing is a copy of a conversation as its user last saw it answered. Being a copy,
// it shows nothing that was said later in a channel that the user may have left.
type recentSizing struct {
	key   string
	state conversations.State
	// stored is the record that state was read from.
	stored []byte
	// date is empty in a copy that an earlier release made.
	date string
}

// recentKey gives a conversation one place in the list. Direct messages hold one request after another, so each gets its own.
func recentKey(id conversationID, answered conversations.State) string {
	if id.isDirect() {
		return digest(answered.Summary() + answered.Reference())
	}
	return digest(string(id))
}

// recentLane keeps the writes and reads of one user's list in order.
func recentLane(user string) conversationID { return conversationID("recent:" + user) }

// remember adds an answered record to the user's list. The list is a convenience,
// so the acknowledgement does not wait for it, and a failure is only logged.
func (b *bot) remember(user string, entry store.Entry) {
	ahead, leave := b.lanes.join(recentLane(user))
	b.runErrand(func(ctx context.Context) {
		defer leave()
		ctx, cancel := context.WithTimeout(ctx, jobTime)
		defer cancel()
		<-ahead
		if err := b.store.Remember(ctx, user, entry); err != nil {
			b.log.Warn("a sizing was not added to the recent list", "user", user, "error", err)
		}
	})
}

// recentSizings returns the readable ones, newest first.
func (b *bot) recentSizings(ctx context.Context, user string) ([]recentSizing, error) {
	select {
	case <-b.lanes.idle(recentLane(user)):
	case <-ctx.Done():
	}
	entries, err := b.store.Recent(ctx, user)
	var sizings []recentSizing
	for _, entry := range entries {
		if r, err := decodeRecord(entry.Value); err == nil {
			sizing := recentSizing{key: entry.Key, state: r.state, stored: entry.Value}
			if r.notes.Answered > 0 {
				sizing.date = time.Unix(r.notes.Answered, 0).Format(time.DateOnly)
			}
			sizings = append(sizings, sizing)
		}
	}
	return sizings, err
}

// lastLanguage is for when there is no text to tell the language from.
func (b *bot) lastLanguage(ctx context.Context, user string) messages.Language {
	ctx, cancel := context.WithTimeout(ctx, recentTimeout)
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
