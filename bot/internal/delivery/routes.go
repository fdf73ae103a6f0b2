package delivery

import (
	"context"
	"errors"
	"time"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations/store"
)

// sendParcel gets a parcel to its readers by the first way that is open, and stores what follows from that.
func (c *Courier) sendParcel(ctx context.Context, conversation string, parcel Parcel) error {
	if parcel.Sheet != nil {
		err := c.sendSheet(ctx, conversation, parcel)
		if web.RefusalCode(err) != "" {
			c.sender.Whisper(ctx, Address{User: parcel.To.User}, blockkit.Notice(parcel.Sheet.Apology))
		}
		return err
	}
	if parcel.Message == nil {
		return web.Refusal{Code: "unreadable_reply"}
	}
	where, err := c.sender.sendMessage(ctx, parcel)
	switch to := parcel.To; {
	case parcel.Share != nil:
		c.carryOn(where, parcel.Share.Record)
		c.enter(c.hooks.ThreadConversation(where.channel, where.timestamp), where, parcel.Standing)
	case err == nil && !to.Private:
		c.enter(conversation, where, parcel.Standing)
	case cannotPost(err) && !to.Private && to.Channel != "" && to.User != "":
		c.sender.fellBack("direct_message", web.RefusalCode(err))
		return c.divert(ctx, conversation, parcel)
	}
	return err
}

// divert sends a reply that its channel refuses to the one who asked.
func (c *Courier) divert(ctx context.Context, conversation string, parcel Parcel) error {
	message, record, err := c.hooks.Divert(ctx, conversation, *parcel.Message)
	if err != nil {
		return err
	}
	where, err := c.sender.post(ctx, Address{User: parcel.To.User}, message)
	c.carryOn(where, record)
	c.enter(c.hooks.ThreadConversation(where.channel, where.timestamp), where, parcel.Standing)
	return err
}

// carryOn gives the thread under a message, if one was posted, its copy of a conversation.
func (c *Courier) carryOn(where posted, record []byte) {
	if where.timestamp != "" && record != nil {
		c.followUp(store.Change{Conversation: c.hooks.ThreadConversation(where.channel, where.timestamp), State: record})
	}
}

// sendSheet uploads to the thread, or else by direct message. An upload needs the id of
// the direct channel, which posting the comment there reveals without a further scope.
// The upload is then a parcel of its own, so that its retries do not repeat the comment.
func (c *Courier) sendSheet(ctx context.Context, conversation string, parcel Parcel) error {
	if !parcel.To.Private && parcel.To.Channel != "" {
		err := c.sender.upload(ctx, parcel)
		if !cannotPost(err) || parcel.Sheet.Comment == "" || parcel.To.User == "" {
			return err
		}
		c.sender.fellBack("direct_message", web.RefusalCode(err))
	}
	direct := Address{User: parcel.To.User}
	where, err := c.sender.post(ctx, direct, blockkit.Notice(parcel.Sheet.Comment))
	if err != nil {
		return err
	}
	bare := *parcel.Sheet
	direct.Channel, bare.Comment = where.channel, ""
	c.followUp(store.Change{Conversation: conversation, Event: "sheet:" + parcel.Queued.Format(time.RFC3339Nano)}, Parcel{To: direct, Sheet: &bare})
	return nil
}

// followUp commits what a post has made possible. A refusal means that it is there already.
func (c *Courier) followUp(change store.Change, parcels ...Parcel) {
	c.persist(func(ctx context.Context) error {
		err := c.Commit(ctx, change, parcels...)
		if errors.Is(err, store.ErrConflict) || errors.Is(err, store.ErrDuplicate) {
			return nil
		}
		return err
	})
}
