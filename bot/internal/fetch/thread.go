package fetch

import (
	"context"
	"encoding/json"
	"net/url"

	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/web"
)

const (
	// maxThread is the most messages of a thread that are read. Of a longer one none is, since the rest might correct them.
	maxThread = 1000
	// maxPages ends a cursor that leads nowhere. Slack gives some apps only 15 messages a page.
	maxPages = 100
)

// Thread returns the messages of a thread before the timestamp latest, oldest first, and whether it could be read.
func (a Attempt) Thread(ctx context.Context, channel, thread, latest string) (above []content.Message, read bool, err error) {
	if above, err = a.replies(ctx, channel, thread, latest); err != nil {
		return nil, false, a.settle("thread", err)
	}
	return above, true, a.settle("thread", nil)
}

func (f Fetcher) replies(ctx context.Context, channel, thread, latest string) (above []content.Message, err error) {
	form := url.Values{"channel": {channel}, "ts": {thread}, "limit": {"200"}}
	seen := map[string]bool{} // every page may start with the parent
	for range maxPages {
		page, err := f.API.Call(ctx, "conversations.replies", form)
		if err != nil {
			return nil, err
		}
		for _, raw := range page.Messages {
			var m content.Message
			_ = json.Unmarshal(raw, &m) // fills what it can
			// Timestamps have a fixed width, and so compare as text.
			if m.Timestamp < latest && !seen[m.Timestamp] {
				above, seen[m.Timestamp] = append(above, m), true
			}
		}
		if len(above) > maxThread {
			break
		}
		if page.Metadata.Cursor == "" {
			return above, nil
		}
		form.Set("cursor", page.Metadata.Cursor)
	}
	return nil, web.Refusal{Code: "thread_too_long"}
}
