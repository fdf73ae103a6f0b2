package bot

import (
	"context"
	"errors"
	"fmt"
	"time"

	"couplingbot/conversations/store"
)

// Another bot may answer each reply with a new mention. Such an exchange ends at the first
// mention that gets no reply, so two bounds suffice, and each is announced only once.
const (
	// maxAppTurns bounds the turns that apps take in one conversation with no person's between them.
	maxAppTurns = 5
	// maxAppRun bounds the mentions by one app in one channel, over all threads, with no appPause between them.
	maxAppRun = 20
	appPause  = 10 * time.Minute
)

// takeFromApp takes a mention by an app, unless its run in the channel has grown too long.
func (b *bot) takeFromApp(ctx context.Context, id conversationID, t turn) result {
	switch run, err := b.countAppRun(ctx, t); {
	case err != nil:
		return result{outcome: failed, err: err}
	case run <= maxAppRun:
		return b.take(ctx, id, t)
	case run == maxAppRun+1:
		lang := b.languageOfText(t.Message.Content.Text)
		return b.decideOnce(ctx, id, t.Marker, func(loaded) decision { return notify(t.To, lang, textAppsInChannel, limited) })
	default:
		return result{outcome: limited}
	}
}

// countAppRun returns the place of a mention in its app's run. The run is kept in
// the store as "LENGTH TIMESTAMP", so that it is the same at every replica.
func (b *bot) countAppRun(ctx context.Context, t turn) (int, error) {
	name, timestamp := "app:"+t.To.Channel+":"+t.Message.Author, t.Message.Content.ID
	for {
		snapshot, err := b.store.Load(ctx, name, timestamp)
		if err != nil {
			return 0, err
		}
		var (
			length int
			last   string
		)
		_, _ = fmt.Sscan(string(snapshot.State), &length, &last) // with no state, there is no run
		switch {
		case snapshot.Seen && last == timestamp:
			return length, nil
		case snapshot.Seen:
			return min(length, maxAppRun), nil // only the last one counted can be beyond the bound
		case last == "" || between(last, timestamp) > appPause:
			length = 0
		case length > maxAppRun:
			return length + 1, nil // not stored, so that the pause counts from the notice
		}
		length++
		_, err = b.store.Commit(ctx, store.Change{
			Conversation: name, Event: timestamp, Previous: snapshot.State, State: fmt.Append(nil, length, " ", timestamp),
		})
		if !errors.Is(err, store.ErrConflict) && !errors.Is(err, store.ErrDuplicate) {
			return length, err
		}
	}
}
