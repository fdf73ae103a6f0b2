package bot

import (
	"cmp"
	"context"
	"encoding/json"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations/messages"
)

// shortcutID is the message shortcut's callback id in the manifest.
const shortcutID = "size_from_message"

// interaction holds the few fields that the bot reads. slack.InteractionCallback
// would fail as a whole on one odd block in the message that a shortcut is used on.
type interaction struct {
	Type        slack.InteractionType `json:"type"`
	CallbackID  string                `json:"callback_id"`
	TriggerID   string                `json:"trigger_id"`
	ResponseURL string                `json:"response_url"`
	User        struct {
		ID   string `json:"id"`
		Team string `json:"team_id"`
	} `json:"user"`
	Channel   struct{ ID string } `json:"channel"`
	Container slack.Container     `json:"container"`
	Message   content.Message     `json:"message"`
	Actions   []pressedButton     `json:"actions"`
	View      submittedView       `json:"view"`
}

type pressedButton struct {
	ActionID  string `json:"action_id"`
	Value     string `json:"value"`
	Timestamp string `json:"action_ts"`
	// Chosen is set in place of Value by a menu.
	Chosen struct{ Value string } `json:"selected_option"`
}

func (p pressedButton) value() string {
	if value, isMenu := blockkit.Chosen(p.ActionID, p.Chosen.Value); isMenu {
		return value
	}
	return p.Value
}

func (b *bot) interactionJob(payload []byte) job {
	var i interaction
	switch err := json.Unmarshal(payload, &i); {
	case err != nil || i.User.ID == "":
	case i.Type == slack.InteractionTypeViewSubmission:
		return b.formJob(i)
	case i.Type == slack.InteractionTypeMessageAction && i.CallbackID == shortcutID:
		return b.shortcutJob(i)
	case i.Type == slack.InteractionTypeBlockActions && len(i.Actions) == 1:
		switch i.Actions[0].ActionID {
		case blockkit.NewSizingAction, blockkit.ReopenAction:
			return b.homeButtonJob(i)
		case blockkit.MoreAction:
			return b.moreJob(i)
		}
		return b.buttonJob(i)
	}
	return job{kind: "other"}
}

// privately is the address at which only the user sees a reply, where they acted.
func (i interaction) privately() delivery.Address {
	to := delivery.Address{
		User: i.User.ID, Private: true, ResponseURL: i.ResponseURL,
		Channel: cmp.Or(i.Channel.ID, i.Container.ChannelID),
		Thread:  cmp.Or(i.Container.ThreadTs, i.Message.Thread),
	}
	// A message with replies names its own thread, but is seen in the channel, as a reply that was also sent there is.
	if to.Thread == cmp.Or(i.Container.MessageTs, i.Message.Timestamp) || i.Message.Subtype == "thread_broadcast" {
		to.Thread = ""
	}
	return to
}

// marker is the same for a replay of a button press, and for no other press.
func (i interaction) marker() string {
	return digest(i.User.ID, i.TriggerID, i.Actions[0].Timestamp, i.Actions[0].value())
}

// shortcutJob answers privately: the message may be in a channel that the customer reads.
func (b *bot) shortcutJob(i interaction) job {
	carried, _ := content.Of(i.Message, b.self.UserID)
	id := privateConversation(i.User.ID, i.TriggerID, i.ResponseURL, i.Message.Timestamp)
	t := turn{Marker: "shortcut", To: i.privately(), Outsider: b.isOutsider(i.User.Team), Message: &messageTurn{Content: carried, Author: i.User.ID}}
	return job{kind: "shortcut", lane: id, run: func(ctx context.Context) result {
		return b.guarded(t.To, b.languageOfText(carried.Text), func() result { return b.take(ctx, id, t) })
	}}
}

// guarded runs an interaction within its user's rate. Slack does not
// retry interactions, so when the store fails the user is asked to.
func (b *bot) guarded(to delivery.Address, lang messages.Language, run func() result) result {
	if admitted, tell := b.limiter.admit(to.User, time.Now()); !admitted {
		if tell {
			b.whisper(to, lang, textTooFast)
		}
		return result{outcome: limited}
	}
	r := run()
	if r.outcome == failed {
		b.whisper(to, lang, textTryAgain)
		r.outcome = degraded
	}
	return r
}

// whisper sends a private notice without the store.
func (b *bot) whisper(to delivery.Address, lang messages.Language, key textKey) {
	b.runErrand(func(ctx context.Context) { b.sender.Whisper(ctx, to, notice(lang, key)) })
}
