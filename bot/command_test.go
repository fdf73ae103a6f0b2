package bot

import (
	"bytes"
	"testing"

	"couplingbot/bot/internal/fakeslack"
)

// command runs /coupling and returns its private reply.
func (w *workspace) command(text string, want ...string) fakeslack.Message {
	w.t.Helper()
	w.asker.Command(channel, text)
	return w.expect(w.asker.Privately(channel), want...)
}

func TestASharedAnswerCarriesOnInItsThread(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		private := w.command(workedExample, "24/28", "98 ShA")
		w.asker.Press(private, "share")
		shared := w.expect(inChannel, "Shared by <@UASKER>", "24/28")
		w.asker.Press(private, "share")
		w.expect(w.asker.Privately(channel), "shared already")
		w.awaitDelivery()

		thread := fakeslack.Place{Channel: channel, Thread: shared.Timestamp}
		w.colleague.Press(shared, "calculation")
		w.expect(thread, "73.")
		w.colleague.Say(thread, "make it 70 C")
		w.expectAnswer(thread, "28/38")
	})
}

func TestSharingWorksWhereTheBotIsNotAMember(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Leave(channel)
	w.asker.Press(w.command(workedExample), "share")
	if shared := w.expect(inChannel, "24/28", "Invite me"); len(shared.Blocks.Buttons()) > 0 {
		t.Error("the shared answer has buttons that lead nowhere")
	}
}

func TestAnOldAnswerIsNotShared(t *testing.T) {
	t.Parallel()
	w := start(t)
	old := w.command(workedExample)
	w.asker.Submit(w.openForm(old), map[string]string{"temperature": "70 C"})
	w.expectAnswer(w.asker.Privately(channel), "28/38")
	w.asker.Press(old, "share")
	w.expect(w.asker.Privately(channel), "old answer")
}

func TestALookUpCanBeShared(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Press(w.command("GESA 24/28 F20", "92 Nm"), "share")
	w.expect(inChannel, "92 Nm")
}

func TestTheShortcutSizesACustomersMessagePrivately(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		w.asker.Shortcut(shortcutID, inChannel, "Hello, we need a coupling for 10 Nm at 3000 rpm, 40 °C, Jm 58 kgcm2, Jl 38 kgcm2. Thanks")
		w.asker.Press(w.expectAnswer(w.asker.Privately(channel), "24/28"), "share")
		w.expect(inChannel, "24/28")
	})
}

func (w *workspace) expectPDF(place fakeslack.Place) {
	w.t.Helper()
	if file := w.Feed(place).Next().File; file == nil || !bytes.HasPrefix(file.Content, []byte("%PDF-")) {
		w.t.Fatalf("the next message in %+v is no PDF", place)
	} else {
		w.holds(file.Name, ".pdf")
	}
}

func TestTheSheetGoesToTheThreadOrElseByDirectMessage(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask(workedExample)
		answer := w.expect(thread)
		w.asker.Press(answer, "PDF")
		w.expectPDF(thread)

		w.Leave(channel)
		w.colleague.Press(answer, "PDF")
		w.expect(w.colleague.Direct())
		w.expectPDF(w.colleague.Direct())
	})
}

func TestAPrivateSheetStaysPrivate(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(2, "files.completeUploadExternal", fakeslack.Fault{Status: 500}))
	w.asker.Press(w.command(workedExample), "PDF")
	w.expect(w.asker.Privately(channel), "by direct message")
	w.expect(w.asker.Direct())
	w.expectPDF(w.asker.Direct())
}

func TestARefusedSheetIsOwnedUpTo(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "files.getUploadURLExternal", fakeslack.Fault{Code: "file_uploads_disabled"}))
	w.asker.Press(w.expect(w.ask(workedExample)), "PDF")
	w.expect(w.asker.Direct(), "could not upload the PDF")
	w.awaitMetric(`dropped_replies_total{code="file_uploads_disabled"} 1`)
}

func TestAButtonOnAnOldAnswerChangesNothing(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.ask(workedExample)
	old := w.expect(thread)
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.asker.Press(old, "PDF")
	w.expect(fakeslack.Place{Channel: channel, Thread: thread.Thread, Only: w.asker.ID}, "earlier message")
}

func TestAReplayedPressIsTakenOnce(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.ask(workedExample)
	answer := w.expect(thread)
	click := w.asker.Click(answer, w.Button(answer.Blocks, "calculation"))
	w.Interact(click)
	w.Interact(click)
	w.expect(thread, "73.")
}
