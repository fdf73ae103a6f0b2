package bot

import (
	"context"
	"encoding/json"
	"fmt"
	"sync"
	"time"

	"github.com/slack-go/slack"
	"github.com/slack-go/slack/socketmode"
)

// ackFlushTime lets the last acknowledgements leave: slack-go queues them, and does not say when they are written.
const ackFlushTime = 250 * time.Millisecond

// serveSocket takes requests over Socket Mode until ctx ends. slack-go reconnects by itself.
func (b *bot) serveSocket(ctx context.Context) error {
	client := socketmode.New(b.api, socketmode.OptionReadLimit(maxBody))
	// The connection outlives ctx, to carry the acknowledgements of the jobs in hand.
	connection, hangUp := context.WithCancel(context.WithoutCancel(ctx))
	defer hangUp()
	ended := make(chan error, 1)
	go func() { ended <- client.RunContext(connection) }()

	var jobs sync.WaitGroup
	defer jobs.Wait()
	for {
		select {
		case <-ctx.Done():
			jobs.Wait()
			time.Sleep(ackFlushTime)
			return nil
		case err := <-ended:
			return socketError(err)
		case e := <-client.Events:
			if err := b.noteConnection(e); err != nil {
				return err
			}
			if request := requestOf(e); request.EnvelopeID != "" {
				// Never run here: a stalled reader of Events stalls the pings too.
				run := b.accept(b.socketJob(request))
				jobs.Go(func() { b.acknowledge(connection, client, request.EnvelopeID, run()) })
			}
		}
	}
}

func socketError(err error) error {
	if refusesToken(err) {
		return fmt.Errorf("%w (%w)", ErrAppToken, err)
	}
	return fmt.Errorf("cannot connect in Socket Mode: %w", err)
}

// noteConnection follows the connection's state. It returns the refusals that slack-go would retry for ever.
func (b *bot) noteConnection(e socketmode.Event) error {
	switch data := e.Data.(type) {
	case *slack.ConnectingEvent:
		b.receiving.Store(false)
	case *socketmode.ConnectedEvent:
		b.receiving.Store(true)
		b.log.Info("connected to Slack")
	case *slack.ConnectionErrorEvent:
		if refusesToken(data.ErrorObj) {
			return socketError(data.ErrorObj)
		}
		b.log.Warn("cannot connect to Slack", "wait", data.Backoff.String(), "error", data.ErrorObj)
	}
	return nil
}

// requestOf also recovers the request of an event that slack-go could not parse, which still needs its acknowledgement.
func requestOf(e socketmode.Event) (request socketmode.Request) {
	if bad, ok := e.Data.(*socketmode.ErrorBadMessage); ok {
		_ = json.Unmarshal(bad.Message, &request) // fills what it can
	} else if e.Request != nil {
		request = *e.Request
	}
	return request
}

func (b *bot) socketJob(request socketmode.Request) job {
	switch request.Type {
	case socketmode.RequestTypeEventsAPI:
		return b.eventJob(request.Payload)
	case socketmode.RequestTypeInteractive:
		return b.interactionJob(request.Payload)
	case socketmode.RequestTypeSlashCommands:
		var command slack.SlashCommand
		if json.Unmarshal(request.Payload, &command) == nil {
			return b.commandJob(command)
		}
	}
	return job{kind: "other"}
}

func (b *bot) acknowledge(ctx context.Context, client *socketmode.Client, envelope string, r result) {
	if r.outcome == failed {
		return
	}
	response := socketmode.Response{EnvelopeID: envelope}
	if r.body != nil {
		response.Payload = r.body
	}
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	if err := client.SendCtx(ctx, response); err != nil {
		b.log.Warn("an acknowledgement was not sent", "error", err)
	}
}
