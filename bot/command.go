package bot

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

// commandJob answers /coupling in the acknowledgement itself. That works in channels
// that the bot has not joined and while the store is down, and leaves no reply owed.
func (b *bot) commandJob(command slack.SlashCommand) job {
	id := privateConversation(command.UserID, command.TriggerID, command.ResponseURL, command.Text)
	return job{kind: "command", lane: id, run: func(ctx context.Context) result {
		if admitted, _ := b.limiter.admit(command.UserID, time.Now()); !admitted {
			return acknowledgeWith(delivery.Ephemeral(notice(b.lastLanguage(ctx, command.UserID), textTooFast)), limited)
		}
		// The epoch is fixed, so that a replay draws the same buttons. The name is never used again.
		start := record{epoch: "0"}
		text := strings.TrimSpace(command.Text)
		if text == "" {
			start.state = start.state.WithLanguage(b.lastLanguage(ctx, command.UserID))
			to := delivery.Address{User: command.UserID, Channel: command.ChannelID, Private: true, ResponseURL: command.ResponseURL}
			if b.openForm(ctx, command.TriggerID, id, start, to) {
				return result{outcome: handled}
			}
			// Without its form, a bare command gets the first question, whose button opens the form.
		}
		stock := b.stock.Current() // the answer is shown to its user alone
		if b.isOutsider(command.TeamID) {
			stock = stock.WithoutPrices()
		}
		return b.answerCommand(ctx, id, start, conversations.Input{Text: text, User: command.UserID, OneLine: true, Stock: stock})
	}}
}

func (b *bot) answerCommand(ctx context.Context, id conversationID, start record, input conversations.Input) result {
	next, reply := b.step(start, input)
	why := handled
	err := b.commit(ctx, store.Change{Conversation: string(id), Event: "command"}, decision{next: &next, status: reply.Status, user: input.User})
	switch {
	case errors.Is(err, store.ErrDuplicate), errors.Is(err, store.ErrConflict):
		why = duplicate
	case err != nil:
		r := acknowledgeWith(delivery.Ephemeral(drawWithoutControls(withNote(reply, textNotSaved), "")), degraded)
		r.err = err
		return r
	}
	return acknowledgeWith(delivery.Ephemeral(draw(id, next.epoch, reply, "")), why)
}
