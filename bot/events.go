package bot

import (
	"cmp"
	"context"
	"encoding/json"
	"strconv"
	"strings"
	"time"

	"github.com/slack-go/slack/slackevents"

	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations/store"
)

// event holds the few fields that the bot reads. slackevents.ParseEvent fails on types it does not know.
type event struct {
	content.Message
	Type        slackevents.EventsAPIType `json:"type"`
	Channel     string                    `json:"channel"`
	ChannelType string                    `json:"channel_type"`
	Tab         string                    `json:"tab"`
	// Changed and Previous are set on a message_changed.
	Changed  *content.Message `json:"message"`
	Previous *content.Message `json:"previous_message"`

	// shared is set in a channel that another company reads.
	shared bool
}

// eventJob reads an Events API payload. What it does not know is acknowledged and ignored.
func (b *bot) eventJob(payload []byte) job {
	var callback struct {
		Type      string `json:"type"`
		Challenge string `json:"challenge"`
		Event     event  `json:"event"`
		Shared    bool   `json:"is_ext_shared_channel"`
	}
	err := json.Unmarshal(payload, &callback)
	callback.Event.shared = callback.Shared
	switch e := callback.Event; {
	case err != nil: // other events give these fields other types
	case callback.Type == slackevents.URLVerification:
		return job{kind: "verification", run: func(context.Context) result {
			return acknowledgeWith(struct {
				Challenge string `json:"challenge"`
			}{callback.Challenge}, handled)
		}}
	case e.Type == slackevents.Message && e.Subtype == "message_changed":
		return b.editJob(e)
	case e.Type == slackevents.Message || e.Type == slackevents.AppMention:
		return b.messageJob(e)
	case e.Type == slackevents.AppHomeOpened && e.Tab == "home":
		return job{kind: "home", run: func(context.Context) result {
			b.showHome(e.User, "")
			return result{outcome: handled}
		}}
	}
	return job{kind: "other"}
}

func (e event) isDirect() bool { return e.ChannelType == "im" || strings.HasPrefix(e.Channel, "D") }

func (b *bot) messageJob(e event) job {
	if !b.mayAsk(e.Message) || editedLate(e.Message) {
		return job{kind: "message"}
	}
	carried, mentioned := content.Of(e.Message, b.self.UserID)
	// An app is heard only when it mentions the bot, even in direct messages.
	addressed := mentioned || e.Type == slackevents.AppMention || (e.isDirect() && !e.ByApp())
	if !addressed && (e.Thread == "" || e.ByApp()) {
		return job{kind: "message"}
	}
	// A mention comes twice under different event ids, so its timestamp is the marker.
	return b.turnJob("message", e, e.Message, e.Timestamp, messageTurn{Content: carried, Overheard: !addressed})
}

// editJob passes on a change of text. Slack also sends message_changed for a new reply or a link's preview.
func (b *bot) editJob(e event) job {
	if e.Changed == nil || e.Previous == nil || !b.mayAsk(*e.Changed) {
		return job{kind: "edit"}
	}
	now, _ := content.Of(*e.Changed, b.self.UserID)
	was, _ := content.Of(*e.Previous, b.self.UserID)
	if now.Text == was.Text {
		return job{kind: "edit"}
	}
	// Slack stamps an edit to the second only, so the texts tell two of one second apart.
	marker := "edit:" + digest(now.ID, cmp.Or(e.Changed.Edited.Timestamp, e.Timestamp), was.Text, now.Text)
	return b.turnJob("edit", e, *e.Changed, marker, messageTurn{Content: content.Content{ID: now.ID, Text: now.Text}, Was: &was.Text})
}

// turnJob finds the conversation of the message m, which the event e brought.
func (b *bot) turnJob(kind string, e event, m content.Message, marker string, said messageTurn) job {
	if e.Channel == "" {
		return job{kind: kind}
	}
	inThread := m.Thread != "" && m.Thread != m.Timestamp
	said.Author, said.ByApp, said.UnderOthers = m.Author(), m.ByApp(), inThread && !e.isDirect()
	t := turn{
		Marker: marker, Message: &said, Audience: ownCompany, Outsider: b.isOutsider(m.UserTeam),
		To: delivery.Address{User: m.User, Channel: e.Channel, Thread: cmp.Or(m.Thread, m.Timestamp)},
	}
	if e.shared || t.Outsider {
		t.Audience = twoCompanies
	}
	lane := threadConversation(e.Channel, t.To.Thread)
	if e.isDirect() {
		if lane = directConversation(said.Author); !inThread {
			t.To.Thread = ""
		}
	}
	return job{kind: kind, lane: lane, byCrew: true, run: func(ctx context.Context) result {
		id := lane
		if e.isDirect() && inThread {
			// A thread in direct messages has a conversation of its own only under a shared or diverted answer.
			own := threadConversation(e.Channel, m.Thread)
			snapshot, err := b.store.Load(ctx, string(own), "")
			if err != nil {
				return result{outcome: failed, err: err}
			}
			if len(snapshot.State) > 0 {
				id = own
			}
		}
		if said.ByApp && said.Was == nil {
			return b.takeFromApp(ctx, id, t)
		}
		return b.take(ctx, id, t)
	}}
}

func (b *bot) isOwn(m content.Message) bool {
	return m.User == b.self.UserID || (m.BotID != "" && m.BotID == b.self.BotID)
}

// mayAsk leaves out Slackbot, whose reminders and set responses repeat what others wrote.
func (b *bot) mayAsk(m content.Message) bool {
	return m.Written() && !b.isOwn(m) && m.User != "USLACKBOT"
}

// editedLate reports an edit, which fires app_mention again, of a message whose marker may have expired.
func editedLate(m content.Message) bool {
	return m.Edited.Timestamp != "" && between(m.Timestamp, m.Edited.Timestamp) > store.EventMemory-time.Hour
}

// between is the time from one of Slack's timestamps to another.
func between(earlier, later string) time.Duration {
	from, _ := strconv.ParseFloat(earlier, 64)
	to, _ := strconv.ParseFloat(later, 64)
	return time.Duration((to - from) * float64(time.Second))
}
