package delivery

import (
	"bytes"
	"cmp"
	"context"
	"log/slog"
	"net/url"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/metrics"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
)

// Sender makes single attempts to get a parcel to Slack.
type Sender struct {
	api      web.API
	uploader *slack.Client
	log      *slog.Logger
	metrics  *metrics.Metrics
	// sheetOptions is asked as each sheet is made, since the stock list changes.
	sheetOptions func() conversations.SheetOptions
}

// NewSender returns a sender that posts through api, and leaves the three steps of an upload to uploader.
func NewSender(api web.API, uploader *slack.Client, log *slog.Logger, m *metrics.Metrics, sheetOptions func() conversations.SheetOptions) *Sender {
	return &Sender{api: api, uploader: uploader, log: log, metrics: m, sheetOptions: sheetOptions}
}

// posted says where a message landed. It is zero for one sent through a response_url.
type posted struct {
	channel, timestamp string
	// message is what is shown there: its blocks, or else its text.
	message blockkit.Message
}

// sendMessage tries the address, then the one other way that its readers can be reached.
func (s *Sender) sendMessage(ctx context.Context, parcel Parcel) (posted, error) {
	to, message := parcel.To, *parcel.Message
	if to.Private {
		err := s.respond(ctx, to, slack.ResponseTypeEphemeral, message)
		if code := web.RefusalCode(err); code != "" {
			s.fellBack("direct_message", code)
			return s.post(ctx, Address{User: to.User}, message)
		}
		return posted{}, err
	}

	where, err := s.post(ctx, to, message)
	if !cannotPost(err) || to.ResponseURL == "" {
		return where, err
	}
	s.fellBack("response_url", web.RefusalCode(err))
	if parcel.Share != nil {
		return posted{}, s.respond(ctx, to, slack.ResponseTypeInChannel, parcel.Share.Uninvited)
	}
	second := s.respond(ctx, to, slack.ResponseTypeEphemeral, message)
	if web.RefusalCode(second) != "" {
		return posted{}, err // which leaves the direct message open
	}
	return posted{}, second
}

func (s *Sender) post(ctx context.Context, to Address, message blockkit.Message) (where posted, err error) {
	err = s.orPlainText(message, func(message blockkit.Message) error {
		form := url.Values{
			"channel": {cmp.Or(to.Channel, to.User)}, "text": {message.Text},
			"mrkdwn": {"false"}, "parse": {"none"}, "unfurl_links": {"false"}, "unfurl_media": {"false"},
		}
		if to.Thread != "" {
			form.Set("thread_ts", to.Thread)
		}
		if len(message.Blocks) > 0 {
			form.Set("blocks", string(message.Blocks))
		}
		answer, err := s.api.Call(ctx, "chat.postMessage", form)
		if err == nil {
			where = posted{answer.Channel, answer.Timestamp, blockkit.Message{Text: message.Text, Blocks: message.Blocks}}
		}
		return err
	})
	return where, err
}

// update replaces a message. Slack keeps its old blocks unless it is given others, or an empty list.
func (s *Sender) update(ctx context.Context, channel string, update Update) error {
	return s.orPlainText(update.Message, func(message blockkit.Message) error {
		_, err := s.api.Call(ctx, "chat.update", url.Values{
			"channel": {channel}, "ts": {update.Timestamp}, "parse": {"none"},
			"text": {message.Text}, "blocks": {cmp.Or(string(message.Blocks), "[]")},
		})
		return err
	})
}

// orPlainText sends the message, and sends it again as text if its blocks are refused.
func (s *Sender) orPlainText(message blockkit.Message, send func(blockkit.Message) error) error {
	err := send(message)
	if !blocksRefused(err) || len(message.Blocks) == 0 {
		return err
	}
	s.fellBack("plain_text", web.RefusalCode(err))
	return send(message.WithoutBlocks())
}

func (s *Sender) upload(ctx context.Context, parcel Parcel) error {
	name, file, err := parcel.Sheet.file(parcel.Queued.Local(), s.sheetOptions())
	if err != nil {
		return err
	}
	// The upload has its own time, or a file that is slow to make would never be sent.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), attemptTimeout)
	defer cancel()
	_, err = s.uploader.UploadFileContext(ctx, slack.UploadFileParameters{
		Filename: name, Title: name, Reader: bytes.NewReader(file), FileSize: len(file),
		Channel: parcel.To.Channel, ThreadTimestamp: parcel.To.Thread,
		InitialComment: blockkit.Escape(parcel.Sheet.Comment),
	})
	return err
}

func (s Sheet) file(date time.Time, options conversations.SheetOptions) (name string, data []byte, err error) {
	var state conversations.State
	if err := state.UnmarshalBinary(s.State); err != nil {
		return "", nil, web.Refusal{Code: "unreadable_reply", Cause: conversations.ErrUnreadableState}
	}
	if !s.Attachment {
		name, data, err = state.SheetWith(date, options)
	} else if attachment := state.Current().Attachment; attachment != nil {
		name = attachment.Name
		data, err = attachment.Bytes()
	}
	if err != nil || len(data) == 0 {
		return "", nil, web.Refusal{Code: "sheet_failed", Cause: err}
	}
	return name, data, nil
}

// Whisper makes one attempt at a private notice, for when the store cannot hold it.
func (s *Sender) Whisper(ctx context.Context, to Address, notice blockkit.Message) {
	if to.User == "" {
		return
	}
	to.Private = to.Channel != "" // without a channel it is a direct message
	if _, err := s.sendMessage(ctx, Parcel{To: to, Message: &notice}); err != nil {
		s.log.Warn("a notice was not sent", "user", to.User, "error", web.WithoutURL(err))
	}
}

func (s *Sender) fellBack(way, code string) {
	s.metrics.Fallbacks.WithLabelValues(way).Inc()
	s.log.Warn("Slack refused a reply; trying another way", "way", way, "code", code)
}
