package bot

import (
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// failFirst gives the first n calls of a method the fault.
func failFirst(n int64, method string, fault fakeslack.Fault) func(fakeslack.Call) fakeslack.Fault {
	var calls atomic.Int64
	return func(call fakeslack.Call) fakeslack.Fault {
		if call.Method == method && calls.Add(1) <= n {
			return fault
		}
		return fakeslack.Fault{}
	}
}

func TestRepliesKeepTheirOrderThroughPassingFaults(t *testing.T) {
	t.Parallel()
	for name, fault := range map[string]fakeslack.Fault{
		"429":             {RetryAfter: 1},
		"429 and no wait": {Status: http.StatusTooManyRequests},
		"503":             {Status: http.StatusServiceUnavailable},
		"internal_error":  {Code: "internal_error"},
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			w.Intercept(failFirst(2, "chat.postMessage", fault))
			thread := w.ask(workedExample)
			w.asker.Say(thread, "make it 70 C")
			w.expectAnswer(thread, "24/28")
			w.expectAnswer(thread, "28/38")

			w.Intercept(failFirst(1, "response_url", fault))
			w.asker.Press(w.command(workedExample), "calculation")
			w.expect(w.asker.Privately(channel), "73.")
		})
	}
}

func TestACallThatHangsIsTriedAgain(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "chat.postMessage", fakeslack.Fault{Hang: true}))
	w.expectAnswer(w.ask(workedExample), "24/28")
	w.awaitMetric(`deliveries_total{outcome="failed"} 1`)
}

func TestAThrottledChannelHoldsUpOnlyItself(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "chat.postMessage", fakeslack.Fault{RetryAfter: 3600}))
	w.ask(workedExample)
	w.awaitMetric(`deliveries_total{outcome="throttled"} 1`)
	w.ask(workedExample)
	w.expectAnswer(w.asker.Say(fakeslack.Place{Channel: "COTHER"}, fakeslack.Mention+workedExample), "24/28")
	w.awaitMetric("conversations_owing 2")
}

func TestAReplyThatCannotBeMendedIsDroppedAtOnce(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "chat.postMessage", fakeslack.Fault{Code: "is_archived"}))
	thread := w.ask(workedExample)
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.awaitMetric(`dropped_replies_total{code="is_archived"} 1`)
	w.holds(w.log.String(), "gave up on a reply")
}

func TestAnUnreadableReplyDoesNotBlockThoseBehindIt(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.ask(workedExample)
	w.expect(thread)
	w.awaitDelivery()
	lease, err := w.store.Commit(t.Context(), store.Change{
		Conversation: string(threadConversation(channel, thread.Thread)), Replies: [][]byte{[]byte("junk"), []byte("{}")},
	})
	if err != nil || w.store.Postpone(t.Context(), *lease, 0) != nil {
		t.Fatal(err)
	}
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.awaitMetric(`dropped_replies_total{code="unreadable_reply"} 2`)
}

func TestRefusedBlocksAreSentAsText(t *testing.T) {
	t.Parallel()
	w := start(t)
	private := w.command(workedExample)
	w.Intercept(func(call fakeslack.Call) (fault fakeslack.Fault) {
		if call.HasBlocks {
			fault.Code = "invalid_blocks"
		}
		return fault
	})
	w.expect(w.ask(workedExample), "24/28", "S205 024x035")
	w.asker.Press(private, "calculation")
	w.expect(w.asker.Privately(channel), "73.")
	w.awaitMetric(`fallbacks_total{way="plain_text"} 2`)
}

func TestWhileTheStoreIsDown(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		private := w.command(workedExample)
		form := w.openForm(private)
		w.store.down.Store(true)

		if alone := w.command(workedExample, "24/28", "cannot reach my storage"); len(alone.Blocks.Buttons()) > 0 {
			t.Error("an answer that is not stored has buttons")
		}
		w.asker.Press(private, "calculation")
		w.expect(w.asker.Privately(channel), "try again")
		if problems := w.asker.Submit(form, nil); len(problems) != 1 {
			t.Errorf("the form shows %q, want one error that keeps it open", problems)
		}
		w.holds(w.asker.OpenHome().Blocks.Content(), "cannot reach my storage")
		timestamp, events := w.asker.Compose(inChannel, fakeslack.Mention+workedExample)
		if _, err := w.Offer(events[0]); err == nil {
			t.Error("an event was acknowledged though it is not stored")
		}

		w.store.down.Store(false)
		w.Deliver(events[0])
		w.expectAnswer(fakeslack.Place{Channel: channel, Thread: timestamp}, "24/28")
	})
}

func TestAPostIsRecordedOnceTheStoreIsBack(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(func(fakeslack.Call) fakeslack.Fault {
		w.store.down.Store(true)
		return fakeslack.Fault{}
	})
	w.asker.Say(w.asker.Direct(), workedExample)
	w.expect(w.asker.Direct())
	w.awaitMetric(`deliveries_total{outcome="sent"} 1`)
	w.awaitMetric("conversations_owing 1")
	w.store.down.Store(false)
	w.awaitDelivery()
}

func TestADrainDeliversWhatIsInHand(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		release := make(chan struct{})
		w.Intercept(func(fakeslack.Call) fakeslack.Fault {
			<-release
			return fakeslack.Fault{}
		})
		thread := w.ask(workedExample)
		w.asker.Say(thread, "make it 70 C")
		var stopping sync.WaitGroup
		stopping.Go(w.stop)
		w.awaitLog("draining")
		close(release)
		stopping.Wait()

		if got := w.Feed(thread).Unread(); got != 2 {
			t.Fatalf("%d replies were sent before the bot stopped, want 2", got)
		}
		w.expectAnswer(thread, "24/28")
		w.expectAnswer(thread, "28/38")
	})
}

func (w *workspace) awaitLog(text string) {
	w.t.Helper()
	redistest.Await(w.t, text, func() bool { return strings.Contains(w.log.String(), text) })
}
