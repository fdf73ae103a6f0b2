package bot

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"sync"
	"time"

	"github.com/slack-go/slack"
	"github.com/slack-go/slack/socketmode"

	"couplingbot/bot/internal/socket"
	"couplingbot/bot/internal/web"
)

// socketTiming holds the waits of Socket Mode.
type socketTiming struct {
	// silence is how long a connection may send nothing, though it is pinged, before it counts as dead.
	silence time.Duration
	// spacing is the least time from one attempt to connect to the next. It doubles with each failure, up to maxSpacing.
	spacing, maxSpacing time.Duration
	// steady is how long a connection must last for the failures before it to be forgotten.
	steady time.Duration
}

var usualSocketTiming = socketTiming{silence: 12 * time.Second, spacing: time.Second, maxSpacing: 12 * time.Second, steady: 30 * time.Second}

// serveSocket takes requests over Socket Mode until ctx ends or the app token is refused.
func (b *bot) serveSocket(ctx context.Context) error {
	var closing sync.WaitGroup
	defer closing.Wait()
	spacing := b.socket.spacing
	for {
		began := time.Now()
		err := b.serveConnection(ctx, &closing)
		b.receiving.Store(false)
		if ctx.Err() != nil {
			return nil //nolint:nilerr // the error is that of being stopped
		}
		if web.RefusesToken(err) {
			return fmt.Errorf("%w (%w)", ErrAppToken, err)
		}

		ended, _ := errors.AsType[socket.Ended](err)
		reason, lasted := cmp.Or(ended.Reason, "not_opened"), time.Since(began)
		if ended.Routine() || lasted > b.socket.steady {
			spacing = b.socket.spacing
		}
		// The jitter keeps replicas that failed together from coming back together.
		wait := max(spacing+rand.N(spacing/4)-lasted, web.RetryAfter(err))
		b.metrics.Disconnects.WithLabelValues(reason).Inc()
		if ended.Routine() {
			b.log.Info("Slack asked for a new connection", "reason", reason)
		} else {
			b.log.Warn("not connected to Slack", "reason", reason, "wait", wait.String(), "error", web.WithoutURL(err))
			spacing = min(2*spacing, b.socket.maxSpacing)
			b.client.CloseIdleConnections() // what dropped the socket may have dropped these too
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(wait):
		}
	}
}

// serveConnection returns why one connection takes no more requests. It is closed later, after their acknowledgements.
func (b *bot) serveConnection(ctx context.Context, closing *sync.WaitGroup) error {
	conn, err := socket.Open(ctx, b.api, b.socket.silence)
	if err != nil {
		return err
	}
	var jobs sync.WaitGroup
	defer closing.Go(func() {
		jobs.Wait()
		conn.Close()
	})
	b.receiving.Store(true)
	b.log.Info("connected to Slack")
	for {
		request, err := conn.Next(ctx)
		if err != nil {
			return err
		}
		// Never run here: a stalled reader answers no pings.
		run := b.accept(b.socketJob(request))
		jobs.Go(func() {
			if r := run(); r.outcome != failed {
				if err := conn.Acknowledge(request.ID, r.body); err != nil {
					b.log.Warn("an acknowledgement was not sent", "error", err)
				}
			}
		})
	}
}

func (b *bot) socketJob(request socket.Envelope) (j job) {
	j.kind = "other"
	defer func() {
		// In HTTP mode net/http does this.
		if recover() != nil {
			b.log.Error("reading a request panicked", "stack", string(debug.Stack()))
		}
	}()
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
	return j
}
