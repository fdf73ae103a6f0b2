package bot

import (
	"cmp"
	"context"
	"strconv"

	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// click is a pressed button of a reply.
type click struct {
	buttonValue
	// private reaches its user alone, and public all who can see the conversation.
	private, public delivery.Address
}

func (b *bot) buttonJob(i interaction) job {
	value, readable := parseButtonValue(i.Actions[0].value())
	c := click{buttonValue: value, private: i.privately(), public: i.privately()}
	if c.conversation == "" {
		c.conversation = threadConversation(c.private.Channel, cmp.Or(i.Container.MessageTs, i.Message.Timestamp))
	}
	c.public.Private = c.conversation.isPrivate()
	if _, thread := c.conversation.thread(); thread != "" {
		c.public.Thread = thread
	}

	return job{kind: "button", lane: c.conversation, run: func(ctx context.Context) result {
		return b.guarded(c.private, c.language, func() result {
			switch {
			case !readable:
				return b.refuse(c, textButtonGone)
			case !c.conversation.visibleTo(c.private.User, c.private.Channel):
				return b.refuse(c, textNotYours)
			case c.press.Action == conversations.OpenForm:
				return b.pressOpenForm(ctx, c, i.TriggerID)
			case c.press.Action == shareAction:
				return b.pressShare(ctx, c)
			default:
				return b.take(ctx, c.conversation, turn{
					Marker: i.marker(), To: c.public, Outsider: b.isOutsider(i.User.Team),
					Press: &pressTurn{Action: c.press.Action, Revision: c.press.Revision, Epoch: c.epoch, Language: c.language, Private: c.private},
				})
			}
		})
	}}
}

func (b *bot) refuse(c click, why textKey) result {
	b.whisper(c.private, c.language, why)
	return result{outcome: refused}
}

// obstacle is the text that says why a button of this epoch cannot reach what was found, or is empty.
func (found loaded) obstacle(epoch string) textKey {
	switch {
	case found.loss == textUnreadable:
		return textButtonBroken
	case !found.live || found.epoch != epoch:
		return textButtonGone
	default:
		return ""
	}
}

// pressTurn is a press of one of the dialogue's buttons.
type pressTurn struct {
	Action   conversations.Action `json:"action"`
	Revision int                  `json:"revision"`
	Epoch    string               `json:"epoch"`
	Language messages.Language    `json:"language"`
	// Private reaches the one who pressed, alone.
	Private delivery.Address `json:"private"`
}

func (b *bot) decidePress(id conversationID, found loaded, t turn) decision {
	p := t.Press
	if why := found.obstacle(p.Epoch); why != "" {
		return notify(p.Private, p.Language, why, refused)
	}
	next, reply := b.step(found.record, conversations.Input{
		Press: &conversations.Press{Action: p.Action, Revision: p.Revision}, User: t.To.User, Stock: b.stockFor(id, found, t),
		OneLine: t.To.Private, // nobody can type into a private conversation, so it asks as little as it can
	})
	if reply.Status == conversations.Silent {
		return decision{}
	}
	to := t.To
	if reply.Personal {
		to = p.Private
	}
	d := answer(id, next, reply, to)
	if reply.Status == conversations.SheetWanted && t.To.Private {
		d.then = func() { b.whisper(p.Private, p.Language, textSheetByDM) }
	}
	return d
}

func (b *bot) pressOpenForm(ctx context.Context, c click, triggerID string) result {
	found, _, err := b.load(ctx, c.conversation, "")
	if err != nil {
		return result{outcome: failed, err: err}
	}
	if why := found.obstacle(c.epoch); why != "" {
		return b.refuse(c, why)
	}
	return b.formFromButton(ctx, triggerID, c.conversation, found.record, c.public)
}

// pressShare posts the answer in the channel, with a copy of the conversation for its thread.
func (b *bot) pressShare(ctx context.Context, c click) result {
	// Marked by revision and not by press, so that a double click shares once.
	r := b.decideOnce(ctx, c.conversation, "share:"+strconv.Itoa(c.press.Revision), func(found loaded) decision {
		reply := found.state.Current()
		why := found.obstacle(c.epoch)
		if why == "" && (reply.Revision != c.press.Revision || !reply.Status.Answered()) {
			why = textShareStale
		}
		if why != "" {
			b.whisper(c.private, c.language, why)
			return decision{outcome: refused}
		}

		copied := newRecord(found.state)
		encoded, err := copied.encode()
		byline := say(reply.Language, textSharedBy, "<@"+c.private.User+">")
		return decision{err: err, parcels: []delivery.Parcel{{
			To:       delivery.Address{User: c.private.User, Channel: c.private.Channel, ResponseURL: c.private.ResponseURL},
			Message:  new(draw("", copied.epoch, reply, byline)),
			Share:    &delivery.Share{Record: encoded, Uninvited: drawWithoutControls(withNote(reply, textSharedOnly), byline)},
			Standing: standing(copied.epoch, reply),
		}}}
	})
	if r.outcome == duplicate {
		b.whisper(c.private, c.language, textShareAgain)
	}
	return r
}
