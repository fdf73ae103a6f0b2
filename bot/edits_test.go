package bot

import (
	"testing"

	"couplingbot/bot/internal/fakeslack"
)

func TestAnEditOfAValueIsACorrectionTakenOnce(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		for _, place := range []fakeslack.Place{inChannel, w.asker.Direct()} {
			m := w.asker.Send(place, fakeslack.MessageEvent{Text: fakeslack.Mention + " " + workedExample})
			if place == inChannel {
				place = m.OwnThread()
			}
			w.expectAnswer(place, "24/28")
			first := w.Edit(&m, "40 C", "70 C")
			w.expectAnswer(place, "28/38")
			w.Edit(&m, "70 C", "40 C")
			w.expectAnswer(place, "24/28")
			for _, late := range first {
				w.Deliver(late)
			}
			w.Edit(&m, "40 C", "70 C")
			w.expectAnswer(place, "28/38")
		}
	})
}

func TestAnEditInTheThreadAboveIsACorrection(t *testing.T) {
	t.Parallel()
	w := start(t)
	parent := w.colleague.Send(inChannel, fakeslack.MessageEvent{Text: workedExample})
	w.Edit(&parent, "3000 rpm", "2900 rpm")
	thread := w.asker.Say(parent.OwnThread(), fakeslack.Mention+" can you size this?")
	w.expect(thread, "24/28", "2900")
	w.Edit(&parent, "40 C", "70 C")
	w.expectAnswer(thread, "28/38")
}

func TestAnyOtherChangeToAMessageIsSilent(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		m := w.asker.Send(inChannel, fakeslack.MessageEvent{Text: fakeslack.Mention + " helo, " + workedExample})
		thread := m.OwnThread()
		answer := w.expect(thread)
		w.Change(&m, func(*fakeslack.MessageEvent) {}) // it has a reply now
		w.Change(&m, func(m *fakeslack.MessageEvent) { m.Attachments = []fakeslack.Attachment{fakeslack.Preview("70 C")} })
		w.Edit(&m, "helo", "hello")
		talk := w.colleague.Send(thread, fakeslack.MessageEvent{Text: "<@UASKER> it was 30 C at lunch"})
		w.Edit(&talk, "30 C", "70 C")
		own := fakeslack.MessageEvent{User: fakeslack.BotUser, BotID: fakeslack.BotID, Channel: channel, Thread: thread.Thread, Timestamp: answer.Timestamp, Text: "40 C"}
		w.Edit(&own, "40 C", "70 C")
		w.Change(&m, func(m *fakeslack.MessageEvent) { m.Subtype, m.Text = "tombstone", "This message was deleted." })
		w.awaitDelivery()
	})
}
