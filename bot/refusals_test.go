package bot

import (
	"testing"

	"couplingbot/bot/internal/fakeslack"
)

func (w *workspace) refuseInChannel(code string) {
	w.Intercept(func(call fakeslack.Call) (fault fakeslack.Fault) {
		if call.Place.Channel == channel {
			fault.Code = code
		}
		return fault
	})
}

func TestARefusedReplyToAMentionGoesToTheAsker(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		for _, code := range []string{
			"restricted_action", "restricted_action_read_only_channel", "restricted_action_thread_locked",
			"restricted_action_non_threadable_channel", "restricted_action_thread_only_channel", "cannot_reply_to_message",
		} {
			w.refuseInChannel(code)
			w.ask(workedExample)
			w.awaitDelivery()
			if w.Feed(w.asker.Direct()).Unread() == 0 {
				t.Fatalf("%s ends in silence", code)
			}
			diverted := w.expect(w.asker.Direct(), "does not let me reply", "24/28")

			under := fakeslack.Place{Channel: diverted.Place.Channel, Thread: diverted.Timestamp}
			w.asker.Press(diverted, "PDF")
			w.expectPDF(under)
			w.asker.Say(under, "make it 70 C")
			w.expectAnswer(under, "28/38")
		}
	})
}

func TestAReplyToAButtonThatIsRefusedBothWaysGoesToTheAsker(t *testing.T) {
	t.Parallel()
	w := start(t)
	form := w.openForm(w.expect(w.ask(workedExample)))
	w.refuseInChannel("restricted_action")
	w.submit(form, map[string]string{"temperature": "70 C"})
	w.expectAnswer(w.asker.Direct(), "28/38")
}

func TestARefusedReplyToAWorkflowHasNowhereToGo(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.refuseInChannel("restricted_action")
	w.Workflow("BFLOW").Say(inChannel, fakeslack.Mention+" "+workedExample)
	w.awaitMetric(`dropped_replies_total{code="restricted_action"} 1`)
}

func TestOrgLoginRequiredIsTriedAgain(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "chat.postMessage", fakeslack.Fault{Code: "org_login_required"}))
	thread := w.ask(workedExample)
	w.awaitDelivery()
	if w.Feed(thread).Unread() == 0 {
		t.Fatal("the reply was dropped")
	}
	w.expectAnswer(thread, "24/28")
}

func TestAPrivateAnswerAppearsWhereItsMessageIsSeen(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		parent := w.colleague.Write(inChannel, fakeslack.MessageEvent{Text: workedExample})
		reply := w.colleague.Write(parent.OwnThread(), fakeslack.MessageEvent{Text: workedExample})
		w.asker.ShortcutOn(shortcutID, parent)
		w.awaitDelivery()
		if w.Feed(w.asker.Privately(channel)).Unread() == 0 {
			t.Fatal("the answer to a message with replies is not in the channel")
		}
		private := w.expectAnswer(w.asker.Privately(channel), "24/28")
		w.asker.ShortcutOn(shortcutID, reply)
		w.expectAnswer(fakeslack.Place{Channel: channel, Thread: parent.Timestamp, Only: w.asker.ID}, "24/28")

		// The same goes for a notice after a button.
		w.asker.Press(private, "share")
		shared := w.expect(inChannel)
		w.colleague.Say(fakeslack.Place{Channel: channel, Thread: shared.Timestamp}, "thanks, I will call them tomorrow")
		w.Interact(w.asker.Click(shared, fakeslack.Element{ActionID: "a", Value: "junk"}))
		w.expect(w.asker.Privately(channel), "no longer work")
	})
}
