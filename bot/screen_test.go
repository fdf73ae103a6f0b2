package bot

import (
	"context"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
	"unicode/utf8"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
)

func labels(elements []fakeslack.Element) (all []string) {
	for _, element := range elements {
		if element.Label == nil {
			all = append(all, "…")
		} else {
			all = append(all, element.Label.Text)
		}
	}
	return all
}

func (w *workspace) hasControls(message fakeslack.Message, want ...string) {
	w.t.Helper()
	if got := labels(message.Blocks.Controls()); !slices.Equal(got, want) {
		w.t.Errorf("got the controls %q, want %q, under:\n%s", got, want, message.Content())
	}
}

func (w *workspace) isAtMost(message fakeslack.Message, characters int) {
	w.t.Helper()
	if length := utf8.RuneCountInString(message.Content()); length > characters {
		w.t.Errorf("%d characters, want at most %d:\n%s", length, characters, message.Content())
	}
}

// expectSuperseded waits for an answer to be marked.
func (w *workspace) expectSuperseded(answer fakeslack.Message) {
	w.t.Helper()
	marked := w.Updates(answer).Next()
	if mark, rest, _ := strings.Cut(marked.Content(), "\n"); !strings.Contains(mark, "Superseded") || rest != answer.Content() {
		w.t.Errorf("the answer became:\n%s", marked.Content())
	}
	w.hasControls(marked)
}

// expectStanding stops the bot, so that all its updates are made, and finds none of these messages.
func (w *workspace) expectStanding(messages ...fakeslack.Message) {
	w.t.Helper()
	w.stop()
	for _, message := range messages {
		if w.Updates(message).Unread() > 0 {
			w.t.Errorf("this was updated:\n%s", message.Content())
		}
	}
}

func TestTheAnswerIsShortAndItsControlsLeadToTheRest(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask(workedExample)
		answer := w.expect(thread, "1 × GESA 24/28 F24", "1 × GESA 24/28 F20", "1 × AES 24/28 R", "Ø55 × 78 mm", "20 % margin", "Not in this order")
		w.isAtMost(answer, 750)
		w.hasControls(answer, "Details", "Alternatives", "Change inputs", "PDF", "…")
		w.asker.Press(answer, "Details")
		w.expect(thread, "4 × M5 at 6 Nm", "73.26 / 120 Nm", "nut M30x1.5")
		w.asker.Press(answer, "Calculation")
		w.expect(thread, "Calculation", "73.26")
		w.hasControls(w.command(workedExample), "Details", "Alternatives", "Change inputs", "Share in channel", "…")
		w.expectStanding(answer)
	})
}

func TestAQuestionHasItsOwnButtonsAndAMenu(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask("10 Nm 3000 rpm 40 C")
		question := w.expect(thread, "inertia")
		w.hasControls(question, "Don't know", "Work it out", "…")
		w.holds(w.openForm(question).Blocks.Content(), "Load inertia")
		w.asker.Press(question, "Restart")
		w.hasControls(w.expect(thread, "afresh"), "Open the form", "…")
	})
}

func TestAFollowUpSupersedesTheAnswersBeforeIt(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask(workedExample)
		first := w.expect(thread)
		w.asker.Press(first, "Details")
		details := w.expect(thread)
		w.asker.Say(thread, "GESA 38/45 F30")
		card := w.expect(thread, "38/45")

		w.asker.Say(thread, "make it 35 C")
		second := w.expect(thread, "40 °C → 35 °C", "stays the same", "1 × GESA 24/28 F24")
		w.isAtMost(second, 299)
		w.expectSuperseded(first)
		w.expectSuperseded(details)

		w.colleague.Press(first, "PDF") // from a screen that has not been redrawn
		w.expect(fakeslack.Place{Channel: channel, Thread: thread.Thread, Only: w.colleague.ID}, "earlier message")
		w.asker.Press(second, "Undo")
		third := w.expect(thread, "35 °C → 40 °C")
		w.expectSuperseded(second)
		w.expectStanding(first, card, third)
	})
}

func TestDirectAndSharedAnswersAreSupersededToo(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Say(w.asker.Direct(), workedExample)
	direct := w.expect(w.asker.Direct())
	w.asker.Say(w.asker.Direct(), "restart")
	w.expect(w.asker.Direct(), "afresh")
	w.expectSuperseded(direct)

	w.asker.Press(w.command(workedExample), "share")
	shared := w.expect(inChannel, "Shared by")
	w.awaitDelivery()
	thread := fakeslack.Place{Channel: channel, Thread: shared.Timestamp}
	w.colleague.Say(thread, fakeslack.Mention+" make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.expectSuperseded(shared)
}

func TestNoFaultOfAnUpdateHoldsUpOrRepeatsAReply(t *testing.T) {
	for name, fault := range map[string]fakeslack.Fault{
		"refused": {Code: "cant_update_message"}, "500": {Status: http.StatusInternalServerError}, "429": {RetryAfter: 3600},
	} {
		t.Run(name, func(t *testing.T) {
			inBothTransports(t, func(_ *testing.T, w *workspace) {
				tried := make(chan struct{}, 1000)
				w.Intercept(func(call fakeslack.Call) fakeslack.Fault {
					if call.Method != "chat.update" {
						return fakeslack.Fault{}
					}
					tried <- struct{}{}
					return fault
				})
				thread := w.ask(workedExample)
				w.expect(thread)
				w.asker.Say(thread, "make it 35 C")
				w.expect(thread, "35 °C")
				<-tried
				w.asker.Say(thread, "make it 70 C")
				w.expectAnswer(thread, "28/38")
			})
		})
	}
}

func TestAReplyPassesAnUpdateThatIsUnderWay(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.ask(workedExample)
	first := w.expect(thread)
	release := w.hold("chat.update")
	w.asker.Say(thread, "make it 35 C")
	second := w.expect(thread, "35 °C")
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	release()
	w.expectSuperseded(first)
	w.expectSuperseded(second)
}

func TestAnUpdateIsRetriedAndAlsoMarksAnAnswerInPlainText(t *testing.T) {
	t.Parallel()
	w := start(t)
	passing := failFirst(1, "chat.update", fakeslack.Fault{Status: http.StatusBadGateway})
	w.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if fault := passing(call); fault.Status != 0 || !call.HasBlocks {
			return fault
		}
		return fakeslack.Fault{Code: "invalid_blocks"}
	})
	thread := w.ask(workedExample)
	first := w.expect(thread, "[details]", "[undo]")
	w.asker.Say(thread, "make it 70 C")
	w.expect(thread, "28/38")
	marked := w.Updates(first).Next().Content()
	if w.holds(marked, "Superseded", "1 × GESA 24/28 F24"); strings.Contains(marked, "[undo]") {
		t.Errorf("it still offers commands:\n%s", marked)
	}
}

func TestRatingsAndAlternativesAreTablesOrElseText(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		w.expect(w.ask("GESA 24/28 F20"), "Spider | Nominal / maximum", "98 ShA red | 60 / 120 Nm")
		w.command("GESA 24/28 F20", "With 98 ShA red: 60 Nm nominal, 120 Nm maximum")
		thread := w.ask(workedExample)
		w.asker.Press(w.expect(thread), "Alternatives")
		w.expect(thread, "Part | Size, mm | Margin", "The answer: TRASCO ES 24/28, 98 ShA red | Ø55×78 | 20 %", "1 × GESA 28/38 F24")
	})
}

func fieldNames(form fakeslack.View, required bool) (names []string) {
	for _, block := range form.Blocks {
		if block.Type == "input" && (!required || !block.Optional && strings.HasSuffix(block.Label.Text, "(required)")) {
			names = append(names, block.ID)
		}
	}
	return names
}

func TestTheFormOpensShortAndKeepsWhatWasTypedWhenItGrows(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		w.asker.Command(channel, "")
		form := w.Views(w.asker.ID).Next()
		if all, required := fieldNames(form, false), fieldNames(form, true); len(all) != 6 || !slices.Equal(required, []string{"torque", "speed", "temperature"}) {
			t.Errorf("it opens with %q, of which %q are required", all, required)
		}
		w.asker.PressInForm(form, map[string]string{"speed": "1500", "temperature": "25"}, "More inputs")
		whole := w.Views(w.asker.ID).Next()
		w.asker.PressInForm(form, nil, "More inputs") // a double click
		if all := fieldNames(whole, false); len(all) < 19 || whole.ID != form.ID {
			t.Errorf("it grew to %q", all)
		}
		w.submit(whole, map[string]string{"power": "7.5 kW", "machine": "centrifugal pump"})
		w.expect(w.asker.Privately(channel), "7.5 kW", "1500 rpm", "25 °C", "47.75 Nm")
		if w.stop(); w.Views(w.asker.ID).Unread() > 0 {
			t.Error("the double click drew the form again")
		}
	})
}

func TestAFormLeftOpenKeepsAColleaguesCorrection(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask(workedExample)
		form := w.openForm(w.expect(thread))
		w.colleague.Say(thread, "make it 70 C, radial misalignment 0.02 mm")
		w.expectAnswer(thread, "28/38")
		w.asker.PressInForm(form, map[string]string{"load_shaft": "22"}, "More inputs")
		w.submit(w.Views(w.asker.ID).Next(), map[string]string{"peak": ""})
		w.expect(thread, "70 °C", "0.02 mm", "F22", "22 Nm dropped")
	})
}

func TestAFormWhoseConversationIsGoneUsesAllItsFields(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.asker.Say(w.asker.Direct(), workedExample)
	form := w.openForm(w.expect(w.asker.Direct()))
	w.Interact(w.asker.Click(fakeslack.Message{}, w.Button(w.asker.OpenHome().Blocks, "size a coupling")))
	w.submit(w.Views(w.asker.ID).Next(), map[string]string{"torque": "7.5 kW", "speed": "1500", "temperature": "25"})
	w.expect(w.asker.Direct(), "7.5 kW")
	w.submit(form, nil)
	w.expect(w.asker.Direct(), "10 Nm", "GESA 24/28 F20")
}

func TestHomeTellsSizingsApartByDateAndReference(t *testing.T) {
	t.Parallel()
	w := start(t)
	before := time.Now().Format(time.DateOnly)
	for _, customer := range []string{"Example Ltd", "Sample Works"} {
		w.expect(w.ask(workedExample + "\nref " + customer))
	}
	w.awaitDelivery()
	home := strings.ReplaceAll(w.asker.OpenHome().Blocks.Content(), time.Now().Format(time.DateOnly), before)
	w.holds(home, before+" · Example Ltd", before+" · Sample Works")
}

// These are the action ids and values of an answer's buttons, and the fields of the form, as the first release drew them.
func TestEveryButtonAndTheFormOfTheFirstReleaseStillWork(t *testing.T) {
	for id, want := range map[string]string{
		"why#0": "73.26", "alternatives#1": "pass too", "form#2": "40 °C → 70 °C", "pdf#3": "24/28", "undo#4": "Undone", "restart#5": "afresh",
	} {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			old, s := restore(t, "testdata/format-1.json")
			w := start(t, keptIn(s))
			thread := fakeslack.Place{Channel: channel, Thread: old.Thread}
			for _, owed := range []fakeslack.Place{thread, thread, inChannel} {
				w.expect(owed)
			}
			action, _, _ := strings.Cut(id, "#")
			value := strings.TrimSuffix(old.CalculationButton, "why") + action
			w.Interact(w.asker.Click(fakeslack.Message{Place: thread}, fakeslack.Element{ActionID: id, Value: value}))
			if action == "form" {
				form := fakeslack.View{ID: "V1", Metadata: old.FormMetadata}
				for name, text := range map[string]string{"torque": "10 Nm", "power": "", "speed": "3000 rpm", "temperature": "40 °C", "radial": ""} {
					form.Blocks = append(form.Blocks, fakeslack.Block{Type: "input", ID: name, Optional: true, Element: &fakeslack.Element{ActionID: "value-ABCDEFGH", InitialValue: text}})
				}
				w.submit(form, map[string]string{"temperature": "70"})
			}
			w.expect(thread, want)
		})
	}
}

// replayingStore reports a conflict for a write of the answers that it has made, as Redis does when it is sent one again.
type replayingStore struct {
	store.Store
	replayed atomic.Bool
}

func (s *replayingStore) Commit(ctx context.Context, change store.Change) (*store.Lease, error) {
	lease, err := s.Store.Commit(ctx, change)
	if err == nil && strings.HasPrefix(change.Conversation, "answers:") && len(change.Previous) > 0 && !s.replayed.Swap(true) {
		return nil, store.ErrConflict
	}
	return lease, err
}

func TestAnAnswerIsMarkedThoughTheStoresAnswerWasLost(t *testing.T) {
	t.Parallel()
	w := start(t, keptIn(&replayingStore{Store: store.NewMemory(usualLifetimes)}))
	thread := w.ask(workedExample)
	first := w.expect(thread)
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.expectSuperseded(first)
}
