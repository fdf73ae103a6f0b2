package bot

import (
	"context"
	"slices"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// showHome draws the user's App Home, with a note over the recent sizings if one is given.
func (b *bot) showHome(user string, note textKey) {
	b.runErrand(func(ctx context.Context) {
		storeCtx, cancel := context.WithTimeout(ctx, jobTime)
		defer cancel()
		sizings, err := b.recentSizings(storeCtx, user)
		if err != nil {
			note = textHomeDown
		}
		view := blockkit.Home(homePage(sizings, note))
		if _, err := b.api.PublishViewContext(ctx, slack.PublishViewContextRequest{UserID: user, View: view}); err != nil {
			b.log.Warn("App Home was not drawn", "user", user, "error", err)
		}
	})
}

func homePage(sizings []recentSizing, note textKey) blockkit.HomePage {
	lang := languageOf(sizings)
	page := blockkit.HomePage{
		Title: say(lang, textHomeTitle), Introduction: say(lang, textHomeIntro), NewLabel: say(lang, textHomeNew),
		RecentTitle: say(lang, textHomeRecent), ReopenLabel: say(lang, textHomeReopen),
		ExamplesTitle: say(lang, textHomeExamples), Examples: conversations.Examples(lang),
	}
	for _, sizing := range sizings {
		row := blockkit.RecentSizing{Key: sizing.key, Summary: sizing.state.Summary(), Date: sizing.date, Reference: sizing.state.Reference()}
		listed := slices.ContainsFunc(page.Recent, func(other blockkit.RecentSizing) bool {
			return other.Summary == row.Summary && other.Reference == row.Reference
		})
		if row.Summary != "" && !listed {
			page.Recent = append(page.Recent, row)
		}
	}
	if note == "" && len(page.Recent) == 0 {
		note = textHomeEmpty
	}
	if note != "" {
		page.RecentNote = say(lang, note)
	}
	return page
}

// homeButtonJob starts or reopens a sizing in the user's direct messages, in place of the conversation there.
func (b *bot) homeButtonJob(i interaction) job {
	id, to := directConversation(i.User.ID), delivery.Address{User: i.User.ID}
	return job{kind: "button", lane: id, run: func(ctx context.Context) result {
		sizings, err := b.recentSizings(ctx, to.User)
		lang := languageOf(sizings)
		return b.guarded(to, lang, func() result {
			if err != nil {
				return result{outcome: failed, err: err}
			}
			if i.Actions[0].ActionID == blockkit.NewSizingAction {
				return b.formFromButton(ctx, i.TriggerID, id, newRecord(conversations.State{}.WithLanguage(lang)), to)
			}
			chosen := slices.IndexFunc(sizings, func(s recentSizing) bool { return s.key == i.Actions[0].Value })
			if chosen < 0 {
				b.showHome(to.User, textHomeGone)
				return result{outcome: refused}
			}
			r := b.take(ctx, id, turn{Marker: i.marker(), To: to, Reopen: sizings[chosen].stored})
			if r.outcome == handled || r.outcome == queued {
				b.showHome(to.User, textHomeReopened)
			}
			return r
		})
	}}
}

// decideReopen puts a record of the recent list in place of the conversation.
func decideReopen(id conversationID, t turn) decision {
	old, err := decodeRecord(t.Reopen)
	if err != nil {
		return notify(t.To, messages.English, textHomeGone, refused)
	}
	return answer(id, newRecord(old.state), old.state.Current(), t.To)
}
