package bot

import (
	"fmt"
	"testing"

	"couplingbot/bot/internal/fakeslack"
)

func TestAMentionByAWorkflowOrThroughAnAppIsAnswered(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		workflow, throughApp := w.Workflow("BFLOW"), w.Person("UASKER")
		throughApp.App = "BCRM"
		for _, app := range []fakeslack.Person{workflow, throughApp} {
			thread := app.Say(inChannel, fakeslack.Mention+" "+workedExample)
			w.expectAnswer(thread, "24/28")
			app.Say(thread, "make it -35 C") // with no mention
			w.colleague.Say(thread, "make it 70 C")
			w.expectAnswer(thread, "28/38", "98 ShA")
		}
		throughApp.Say(throughApp.Direct(), workedExample)

		blocks := fmt.Appendf(nil, `[{"type":"section","text":{"type":"mrkdwn","text":%q}}]`, fakeslack.Mention+" "+workedExample)
		w.expectAnswer(workflow.Send(inChannel, fakeslack.MessageEvent{Text: "New request", Blocks: blocks}).OwnThread(), "24/28")
		w.Workflow(fakeslack.BotID).Say(inChannel, fakeslack.Mention+" "+workedExample)
	})
}

func TestTwoBotsDoNotKeepEachOtherTalkingInAThread(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		echo := w.Workflow("BECHO")
		thread := echo.Say(inChannel, fakeslack.Mention+" "+workedExample)
		for range 5 {
			w.expect(thread, "24/28")
			echo.Say(thread, fakeslack.Mention+" "+workedExample)
		}
		w.expect(thread, "I stop here")
		echo.Say(thread, fakeslack.Mention+" "+workedExample)
		w.Workflow("BANOTHER").Send(thread, withFiles(fakeslack.Mention, w.textFile("drive.txt", workedExample)))

		w.asker.Say(thread, fakeslack.Mention+" make it 70 C")
		w.expectAnswer(thread, "28/38")
		echo.Say(thread, fakeslack.Mention+" make it 40 C")
		w.expectAnswer(thread, "24/28")
	})
}

func TestTwoBotsDoNotKeepEachOtherTalkingInEverNewThreads(t *testing.T) {
	t.Parallel()
	w := start(t)
	echo, request := w.Workflow("BECHO"), fakeslack.Mention+" "+workedExample
	for range 20 {
		w.expectAnswer(echo.Say(inChannel, request), "24/28")
	}
	w.expect(echo.Say(inChannel, request), "ten minutes")
	skipped := echo.Say(inChannel, request)

	w.expectAnswer(w.asker.Say(skipped, fakeslack.Mention), "24/28")
	w.expectAnswer(w.Workflow("BANOTHER").Say(inChannel, request), "24/28")
	afterAPause := echo.Write(inChannel, fakeslack.MessageEvent{Text: request})
	afterAPause.Timestamp = "1850000601.000000" // the test server's clock starts at 1850000000
	w.Deliver(w.Wrap(afterAPause))
	w.expectAnswer(afterAPause.OwnThread(), "24/28")
}
