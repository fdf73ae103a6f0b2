package bot

import (
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
)

// formButton returns the message's button that opens the form, whatever its label.
func (w *workspace) formButton(message fakeslack.Message) fakeslack.Element {
	w.t.Helper()
	for _, button := range message.Blocks.Buttons() {
		if strings.HasPrefix(button.ActionID, string(conversations.OpenForm)+"#") || button.Value == string(conversations.OpenForm) {
			return button
		}
	}
	w.t.Fatalf("no button opens the form under:\n%s", message.Content())
	return fakeslack.Element{}
}

func (w *workspace) openForm(message fakeslack.Message) fakeslack.View {
	w.t.Helper()
	w.Interact(w.asker.Click(message, w.formButton(message)))
	return w.Views(w.asker.ID).Next()
}

func (w *workspace) submit(form fakeslack.View, typed map[string]string) {
	w.t.Helper()
	if problems := w.asker.Submit(form, typed); len(problems) > 0 {
		w.t.Fatalf("the form was refused: %q", problems)
	}
}

func completeForm() map[string]string {
	return map[string]string{"torque": "10 Nm", "speed": "3000", "temperature": "40", "peak": "22 Nm"}
}

func TestABareCommandOpensTheFormWhichShowsErrorsAtTheirFields(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		w.asker.Command(channel, "")
		form := w.Views(w.asker.ID).Next()
		typed := completeForm()
		typed["torque"] = "-5 Nm"
		if problems := w.asker.Submit(form, typed); len(problems) != 1 || problems["torque"] == "" {
			t.Errorf("got the errors %q, want one at the torque", problems)
		}
		w.submit(form, completeForm())
		w.submit(form, completeForm()) // a replay
		w.expectAnswer(w.asker.Privately(channel), "24/28", "98 ShA")
	})
}

func TestAnIncompleteCommandLeadsToAFilledForm(t *testing.T) {
	t.Parallel()
	w := start(t)
	form := w.openForm(w.command("10 Nm Jm 58 kgcm2 Jl 38 kgcm2", "speed", "Answer with the buttons"))
	w.submit(form, map[string]string{"speed": "3000", "temperature": "40"})
	w.expectAnswer(w.asker.Privately(channel), "24/28", "98 ShA")
}

func TestAFormChangesItsThreadAndKeepsTheRest(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.ask(workedExample)
	w.submit(w.openForm(w.expect(thread)), map[string]string{"temperature": "-35 C"})
	w.holds(w.expectAnswer(thread, "28/38", "92 ShA").Content(), "F24", "F20")
}

func TestAFormLeftOpenTooLongAnswersByDirectMessage(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Command(channel, "")
	w.ExpireResponseURLs()
	w.submit(w.Views(w.asker.ID).Next(), completeForm())
	w.expectAnswer(w.asker.Direct(), "24/28")
}

func TestABareCommandAsksWhenTheFormDoesNotOpen(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(2, "views.open", fakeslack.Fault{Status: 500}))
	question := w.command("", "torque")
	w.Interact(w.asker.Click(question, w.formButton(question)))
	w.expect(w.asker.Privately(channel), "did not open the form")
	w.openForm(question)
}

func TestHomeListsAndReopensTheUsersOwnSizings(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		w.holds(w.asker.OpenHome().Blocks.Content(), "None yet", conversations.Examples("en")[0])
		thread := w.ask(workedExample)
		w.expect(thread)
		w.colleague.Say(thread, "make it 70 C")
		w.expectAnswer(thread, "28/38")

		home := w.asker.OpenHome()
		if content := home.Blocks.Content(); strings.Contains(content, "28/38") {
			t.Errorf("Home shows what somebody else did later:\n%s", content)
		}
		reopen := w.Button(home.Blocks, "reopen")
		w.Interact(w.asker.Click(fakeslack.Message{}, reopen))
		w.expectAnswer(w.asker.Direct(), "24/28")
		w.holds(w.Views(w.asker.ID).Next().Blocks.Content(), "Reopened")
		w.asker.Say(w.asker.Direct(), "make it -35 C")
		w.expectAnswer(w.asker.Direct(), "28/38", "92 ShA")

		stranger := w.Person("USTRANGER")
		w.Interact(stranger.Click(fakeslack.Message{}, reopen))
		w.holds(w.Views(stranger.ID).Next().Blocks.Content(), "no longer kept")
	})
}

func TestHomeStartsANewSizingInPlaceOfTheDirectOne(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Say(w.asker.Direct(), workedExample)
	replaced := w.expect(w.asker.Direct(), "F24")

	w.Interact(w.asker.Click(fakeslack.Message{}, w.Button(w.asker.OpenHome().Blocks, "size a coupling")))
	w.submit(w.Views(w.asker.ID).Next(), completeForm())
	if fresh := w.expectAnswer(w.asker.Direct(), "24/28"); strings.Contains(fresh.Content(), "F24") {
		t.Error("the new sizing kept the old one's shafts")
	}
	w.asker.Press(replaced, "calculation")
	w.expect(w.asker.Privately(w.asker.Direct().Channel), "replaced")
}

func TestTheLastLanguageIsUsedWhereThereIsNoText(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Button(w.command(frenchRequest, "24/28").Blocks, "partager")
	w.holds(w.asker.OpenHome().Blocks.Content(), "Vos derniers calculs")
	w.asker.Command(channel, "")
	w.holds(w.Views(w.asker.ID).Next().Blocks.Content(), "vitesse")
	w.expectAnswer(w.ask(""), "couple")
	w.holds(w.colleague.OpenHome().Blocks.Content(), "Your recent sizings")
}
