package bot

import (
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
)

// hold keeps the calls of a method waiting until the function that it returns is called.
func (w *workspace) hold(method string) (release func()) {
	released := make(chan struct{})
	w.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if call.Method == method {
			<-released
		}
		return fakeslack.Fault{}
	})
	release = sync.OnceFunc(func() { close(released) })
	w.t.Cleanup(release)
	return release
}

func TestAFetchDelaysNeitherTheAcknowledgementNorOtherConversations(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		for method, begin := range map[string]func() fakeslack.Place{
			"download": func() fakeslack.Place { return w.askWith(withFiles("", w.textFile("drive.txt", workedExample))) },
			"conversations.replies": func() fakeslack.Place {
				return w.asker.Say(w.colleague.Say(inChannel, workedExample), fakeslack.Mention)
			},
		} {
			release := w.hold(method)
			thread := begin()
			w.colleague.Say(thread, "lunch anybody?")
			w.asker.Say(thread, "make it 70 C")
			w.expectAnswer(w.ask(workedExample), "24/28")
			release()
			w.expectAnswer(thread, "24/28")
			w.expectAnswer(thread, "28/38")
			w.awaitDelivery()
			w.asker.Say(thread, "make it 40 C")
			w.expectAnswer(thread, "24/28")
		}
		w.awaitMetric(`requests_total{kind="message",outcome="queued"} 6`)
	})
}

func TestButtonsFormsAndEditsWaitBehindAFile(t *testing.T) {
	t.Parallel()
	w := start(t)
	m := w.asker.Send(inChannel, fakeslack.MessageEvent{Text: fakeslack.Mention + " " + workedExample})
	thread := m.OwnThread()
	first := w.expect(thread)
	form := w.openForm(first)

	release := w.hold("download")
	w.asker.Send(thread, withFiles(fakeslack.Mention, w.textFile("site.txt", "temperature 70 C")))
	w.asker.Press(first, "PDF") // of an answer that the file outdates
	if problems := w.asker.Submit(form, map[string]string{"torque": "much"}); problems["torque"] == "" {
		t.Errorf("a waiting form shows %q, want its error at once", problems)
	}
	w.submit(form, map[string]string{"temperature": "35 C"})
	w.Edit(&m, "3000 rpm", "2900 rpm")
	release()

	w.expectAnswer(thread, "28/38")
	w.expect(fakeslack.Place{Channel: channel, Thread: thread.Thread, Only: w.asker.ID}, "earlier message")
	w.expect(thread, "24/28", "35 °C")
	w.expect(thread, "2900")
}

func TestAReopenedSizingWaitsBehindAFile(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.expect(w.ask(workedExample))
	home := w.asker.OpenHome()
	release := w.hold("download")
	w.asker.Send(w.asker.Direct(), withFiles("", w.textFile("hot.txt", strings.Replace(workedExample, "40 C", "70 C", 1))))
	w.Interact(w.asker.Click(fakeslack.Message{}, w.Button(home.Blocks, "reopen")))
	release()
	w.expectAnswer(w.asker.Direct(), "28/38")
	w.expectAnswer(w.asker.Direct(), "24/28")
}

func TestAFetchIsTriedAgainThroughPassingFaults(t *testing.T) {
	t.Parallel()
	w := start(t)
	for _, fault := range []fakeslack.Fault{{Status: http.StatusBadGateway}, {BrokenOff: "torque 1000 Nm 1500 rpm"}} {
		w.Intercept(failFirst(1, "download", fault))
		w.expectAnswer(w.askWith(withFiles("", w.textFile("drive.txt", workedExample))), "24/28")
	}
	w.Intercept(failFirst(1, "conversations.replies", fakeslack.Fault{RetryAfter: 1}))
	w.expectAnswer(w.asker.Say(w.colleague.Say(inChannel, workedExample), fakeslack.Mention), "24/28")
	w.awaitMetric(`fetches_total{kind="file",outcome="failed"} 2`)
}

// With so short a lease the turn is handed out again while its first holder still waits for the file.
func TestATurnThatTwoHoldersFetchIsTakenOnce(t *testing.T) {
	t.Parallel()
	w := start(t, keptIn(store.NewMemory(store.Lifetimes{Conversation: time.Hour, Lease: 2 * time.Second})))
	var both sync.WaitGroup
	both.Add(2)
	w.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if call.Method == "download" {
			both.Done()
			both.Wait()
		}
		return fakeslack.Fault{}
	})
	w.expectAnswer(w.askWith(withFiles("", w.textFile("drive.txt", workedExample))), "24/28")
	w.awaitDelivery()
}

func TestAFileInAnExpiredThreadSaysThatItStartsAnew(t *testing.T) {
	t.Parallel()
	const lifetime = 300 * time.Millisecond
	w := start(t, keptIn(store.NewMemory(store.Lifetimes{Conversation: lifetime, Lease: LeaseTime})))
	thread := w.ask(allButTemperature)
	w.expect(thread)
	time.Sleep(lifetime)
	file := w.textFile("drive.txt", workedExample)
	w.colleague.Send(thread, withFiles("for the record", file))
	w.asker.Send(thread, withFiles(fakeslack.Mention, file))
	w.expect(thread, "has expired", "24/28")
}
