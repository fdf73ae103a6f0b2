package bot

import (
	"context"
	"encoding/json"
	"runtime/debug"
	"time"

	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
)

// jobTime leaves a margin within the three seconds that Slack waits for an acknowledgement.
const jobTime = 2 * time.Second

// job is one request from Slack, whichever transport brought it.
type job struct {
	// kind labels it in metrics and logs.
	kind string
	// lane is shared by the jobs that must run in order of arrival. It may be empty.
	lane conversationID
	// byCrew is for the jobs that come in numbers, and that never wait for Slack.
	byCrew bool
	// run is nil for a request that is only acknowledged.
	run func(context.Context) result
}

// outcome labels a job in metrics and logs.
type outcome string

const (
	handled outcome = "handled"
	// queued: the turn is stored, and is taken once what it needs has been fetched.
	queued    outcome = "queued"
	ignored   outcome = "ignored"
	duplicate outcome = "duplicate"
	limited   outcome = "limited"
	refused   outcome = "refused"
	// degraded: something failed, and the user has been told.
	degraded outcome = "degraded"
	// failed: nothing is safe, so the request is not acknowledged and Slack sends it again.
	failed outcome = "failed"
)

type result struct {
	outcome outcome
	// body goes back with the acknowledgement, if set.
	body json.RawMessage
	// problems are those of a form that is refused.
	problems []conversations.FieldError
	err      error
}

// accept gives the job its place in line at once. The function that it returns
// must be called once: it waits for the job's turn and runs it.
func (b *bot) accept(j job) func() result {
	arrived := time.Now()
	ahead, leave := b.lanes.join(j.lane)
	return func() (r result) {
		<-ahead
		// Not the transport's context: a job that has begun is finished, also in a drain.
		ctx, cancel := context.WithDeadline(context.Background(), arrived.Add(jobTime))
		defer cancel()
		switch {
		case j.run == nil:
			r.outcome = ignored
		case j.byCrew:
			b.crew.do(func() { r = b.runSafely(ctx, j) })
		default:
			r = b.runSafely(ctx, j)
		}
		leave()
		b.report(j, r, time.Since(arrived))
		return r
	}
}

func (b *bot) runSafely(ctx context.Context, j job) (r result) {
	defer func() {
		// The panic's value is not logged, because it may quote a message.
		if recover() != nil {
			b.log.Error("a request panicked", "kind", j.kind, "stack", string(debug.Stack()))
			r = result{outcome: failed}
		}
	}()
	return j.run(ctx)
}

func (b *bot) report(j job, r result, took time.Duration) {
	b.metrics.Requests.WithLabelValues(j.kind, string(r.outcome)).Inc()
	b.metrics.AckDelay.Observe(took.Seconds())
	if r.err != nil {
		b.log.Warn("request", "kind", j.kind, "outcome", r.outcome, "conversation", j.lane, "error", r.err)
	} else {
		b.log.Debug("request", "kind", j.kind, "outcome", r.outcome, "conversation", j.lane, "took", took)
	}
}

// runErrand does something for which the acknowledgement need not wait, and which may be lost.
func (b *bot) runErrand(errand func(context.Context)) {
	b.errands.Go(func() {
		defer func() {
			if recover() != nil {
				b.log.Error("an errand panicked", "stack", string(debug.Stack()))
			}
		}()
		ctx, cancel := context.WithTimeout(context.Background(), web.CallTime)
		defer cancel()
		errand(ctx)
	})
}

// acknowledgeWith is the result that sends body back as JSON.
func acknowledgeWith[Body any](body Body, why outcome) result {
	encoded, err := json.Marshal(body)
	return result{outcome: why, body: encoded, err: err}
}
