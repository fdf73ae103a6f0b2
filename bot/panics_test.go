package bot

import (
	"context"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

// The panics quote the message, which the log must not.
func TestAPanicInTheDialogueHarmsOnlyItsTurn(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		w.panics = true
		sound, struck := w.ask(workedExample), w.ask(workedExample)
		w.expect(sound)
		w.expect(struck)
		w.asker.Say(struck, "poison, overheard")
		w.asker.Say(struck, fakeslack.Mention+" poison 1500 rpm")
		w.expect(struck, "went wrong")
		w.asker.Send(struck, withFiles(fakeslack.Mention+" poison", w.textFile("drive.txt", "1500 rpm")))
		w.expect(struck, "went wrong")
		w.command("poison", "went wrong")
		for _, thread := range []fakeslack.Place{sound, struck} {
			w.asker.Say(thread, "make it 70 C")
			w.expectAnswer(thread, "28/38")
		}
	}, func(config *setup) {
		config.dialogue = func(state conversations.State, input conversations.Input) (conversations.State, conversations.Reply) {
			if strings.Contains(input.Text, "poison") {
				panic(input.Text)
			}
			return conversations.Step(state, input)
		}
	})
}

// panickyStore panics once, in the first call whose description starts with the text that it is armed with.
type panickyStore struct {
	store.Store
	armed atomic.Pointer[string]
}

func (s *panickyStore) strike(call string) {
	if start := s.armed.Load(); start != nil && strings.HasPrefix(call, *start) && s.armed.CompareAndSwap(start, nil) {
		panic("3000 rpm")
	}
}

func (s *panickyStore) Commit(ctx context.Context, change store.Change) (*store.Lease, error) {
	s.strike("commit " + change.Event)
	return s.Store.Commit(ctx, change)
}

func (s *panickyStore) Done(ctx context.Context, lease store.Lease) (*store.Lease, error) {
	next, err := s.Store.Done(ctx, lease)
	s.strike("done")
	return next, err
}

func (s *panickyStore) Remember(ctx context.Context, user string, entry store.Entry) error {
	s.strike("remember")
	return s.Store.Remember(ctx, user, entry)
}

func startPanicky(t *testing.T) (*workspace, *panickyStore) {
	t.Parallel()
	s := &panickyStore{Store: store.NewMemory(store.Lifetimes{Conversation: time.Hour, Lease: 2 * time.Second})}
	w := start(t, keptIn(s), overSocket)
	w.panics = true
	return w, s
}

func TestAPanicAroundATurnLeavesItToSlacksRetry(t *testing.T) {
	w, s := startPanicky(t)
	s.armed.Store(new("commit"))
	timestamp, events := w.asker.Compose(inChannel, fakeslack.Mention+" "+workedExample)
	if _, err := w.Offer(events[0]); err == nil {
		t.Error("a turn that panicked was acknowledged")
	}
	s.armed.Store(new("remember"))
	w.expectAnswer(w.ask(workedExample), "24/28")
	w.Deliver(events[0])
	w.expectAnswer(fakeslack.Place{Channel: channel, Thread: timestamp}, "24/28")
	w.holds(w.asker.OpenHome().Blocks.Content(), "24/28")
}

func TestAPanicAroundAQueuedTurnIsOwnedUpTo(t *testing.T) {
	w, s := startPanicky(t)
	s.armed.Store(new("commit taken:"))
	thread := w.askWith(withFiles("", w.textFile("drive.txt", workedExample)))
	w.expect(thread, "Send it again")
	w.expectAnswer(w.ask(workedExample), "24/28")
	w.asker.Say(thread, workedExample)
	w.expectAnswer(thread, "24/28")
}

func TestAPanicInADeliveryHoldsUpOnlyItsConversation(t *testing.T) {
	w, s := startPanicky(t)
	release := w.hold("chat.postMessage")
	struck := w.ask(workedExample)
	w.asker.Say(struck, "make it 70 C")
	s.armed.Store(new("done"))
	release()
	w.awaitLog("panicked")
	w.expectAnswer(w.ask(workedExample), "24/28")
	w.expectAnswer(struck, "24/28")
	w.expectAnswer(struck, "28/38") // when the lease has run out
}

func TestAPanicInSendingDropsOnlyThatReply(t *testing.T) {
	w, s := startPanicky(t)
	private := w.command(workedExample)
	release := w.hold("chat.postMessage")
	w.asker.Press(private, "share")
	s.armed.Store(new("commit")) // that of the shared answer's thread, within the attempt
	release()
	w.expect(inChannel, "24/28")
	w.awaitMetric(`dropped_replies_total{code="panic"} 1`)
	w.asker.Press(private, "PDF")
	w.expect(w.asker.Privately(channel))
	w.expect(w.asker.Direct())
	w.expectPDF(w.asker.Direct())
}
