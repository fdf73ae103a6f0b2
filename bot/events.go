package bot

import (
	"cmp"
	"context"
	"encoding/json"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/slack-go/slack/slackevents"

	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

// event holds the few fields that the bot reads. slackevents.ParseEvent would
// decode every block of every message in every channel, and fails on types it does not know.
type event struct {
	Type        slackevents.EventsAPIType `json:"type"`
	Subtype     string                    `json:"subtype"`
	User        string                    `json:"user"`
	BotID       string                    `json:"bot_id"`
	Channel     string                    `json:"channel"`
	ChannelType string                    `json:"channel_type"`
	Text        string                    `json:"text"`
	Timestamp   string                    `json:"ts"`
	Thread      string                    `json:"thread_ts"`
	Tab         string                    `json:"tab"`
	Edited      struct {
		Timestamp string `json:"ts"`
	} `json:"edited"`
}

// eventJob reads an Events API payload. What it does not know is acknowledged and ignored.
func (b *bot) eventJob(payload []byte) job {
	var callback struct {
		Type      string `json:"type"`
		Challenge string `json:"challenge"`
		Event     event  `json:"event"`
	}
	err := json.Unmarshal(payload, &callback)
	switch e := callback.Event; {
	case err != nil: // other events give these fields other types
	case callback.Type == slackevents.URLVerification:
		return job{kind: "verification", run: func(context.Context) result {
			return acknowledgeWith(struct {
				Challenge string `json:"challenge"`
			}{callback.Challenge}, handled)
		}}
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

func (b *bot) messageJob(e event) job {
	j := job{kind: "message", byCrew: true}
	text, mentioned := withoutMention(e.Text, b.self)
	direct := e.ChannelType == "im" || strings.HasPrefix(e.Channel, "D")
	addressed := direct || mentioned || e.Type == slackevents.AppMention
	if !e.fromPerson() || e.User == b.self || e.editedLate() || (!addressed && e.Thread == "") {
		return j
	}

	input := conversations.Input{Text: text, User: e.User, Overheard: !addressed}
	to := delivery.Address{User: e.User, Channel: e.Channel, Thread: cmp.Or(e.Thread, e.Timestamp)}
	j.lane = threadConversation(to.Channel, to.Thread)
	if direct {
		j.lane, to.Thread = directConversation(e.User), e.Thread
	}
	id := j.lane
	j.run = func(ctx context.Context) result {
		if direct && e.Thread != "" {
			// A thread in direct messages has a conversation of its own only under a shared answer.
			own := threadConversation(e.Channel, e.Thread)
			snapshot, err := b.store.Load(ctx, string(own), "")
			if err != nil {
				return result{outcome: failed, err: err}
			}
			if len(snapshot.State) > 0 {
				id = own
			}
		}
		// A mention comes twice under different event ids, so its timestamp is the marker.
		return b.takeMessage(ctx, id, e.Timestamp, input, to)
	}
	return j
}

func (b *bot) takeMessage(ctx context.Context, id conversationID, marker string, input conversations.Input, to delivery.Address) result {
	// Only what is meant for the bot is counted, and once however often the turn is retried.
	admit := sync.OnceValues(func() (bool, bool) { return b.limiter.admit(input.User, time.Now()) })
	return b.takeTurn(ctx, id, marker, func(found loaded) decision {
		if !found.live && found.loss == "" && input.Overheard {
			return decision{}
		}
		if !found.live && input.Text == "" {
			found.state = found.state.WithLanguage(b.lastLanguage(ctx, input.User))
		}
		next, reply := b.step(found.record, input)
		if reply.Status == conversations.Silent {
			return decision{}
		}
		if admitted, tell := admit(); tell {
			return notify(to, reply.Language, textTooFast, limited)
		} else if !admitted {
			return decision{outcome: limited}
		}
		if found.loss != "" {
			reply = withNote(reply, found.loss)
		}
		return answer(id, next, reply, to)
	})
}

func (e event) fromPerson() bool {
	written := e.Subtype == "" || e.Subtype == "file_share" || e.Subtype == "thread_broadcast"
	return written && e.BotID == "" && e.User != "" && e.User != "USLACKBOT" && e.Channel != "" && e.Timestamp != ""
}

// editedLate reports an edit, which fires app_mention again, of a message whose marker may have expired.
func (e event) editedLate() bool {
	if e.Edited.Timestamp == "" {
		return false
	}
	written, _ := strconv.ParseFloat(e.Timestamp, 64)
	edited, _ := strconv.ParseFloat(e.Edited.Timestamp, 64)
	return edited-written > (store.EventMemory - time.Hour).Seconds()
}

// withoutMention removes each "<@self>" and "<@self|name>" from text.
func withoutMention(text, self string) (rest string, mentioned bool) {
	var kept strings.Builder
	for {
		before, after, found := strings.Cut(text, "<@"+self)
		end := strings.IndexByte(after, '>')
		if !found || end < 0 {
			return strings.TrimSpace(kept.String() + text), mentioned
		}
		if end == 0 || after[0] == '|' {
			kept.WriteString(before + " ")
			text, mentioned = after[end+1:], true
		} else { // another user, whose id starts as the bot's does
			kept.WriteString(before + "<@" + self)
			text = after
		}
	}
}
