package bot

import (
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/messages"
)

func (w *workspace) press(message fakeslack.Message, label string) {
	w.t.Helper()
	w.Interact(w.asker.Click(message, w.Button(message.Blocks, label)))
}

func (w *workspace) expectNoCode(place fakeslack.Place, want ...string) fakeslack.Message {
	w.t.Helper()
	message := w.expect(place, want...)
	if content := message.Content(); strings.Contains(content, "GES") || strings.Contains(content, "AES") {
		w.t.Errorf("an order code is given while a point is open:\n%s", content)
	}
	return message
}

func TestOpenPointsAreSettledByTheButtonsOfOneMessage(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask("0.75 kW 1400 rpm :+1: ~10:1~ 20:1 worm gearbox, 30 C, conveyor, Jm 58 kgcm2, Jl 38 kgcm2, the zorp has 900 Nm")
		question := w.expectNoCode(thread, "2 points", "zorp has 900 Nm", "Where does the coupling sit?")
		w.press(question, "2. After it; motor's figures")
		w.expectNoCode(thread, "zorp has 900 Nm")
		// The first message's buttons still hold for the point that is left.
		w.press(question, "1. Not relevant")
		// 750 W at 1400 rpm is 5.116 Nm.
		w.expect(thread, "102.3 Nm", "70 rpm", "AES")
	})
}

func TestTheMostPointsFitInAMessage(t *testing.T) {
	w := start(t)
	thread := w.ask("10 Nm 3000 rpm 40 C, shafts 24/20, splined shaft, 5:1 gearbox" +
		strings.Repeat(", the zorp has 900 Nm, the blip has 9000 rpm, the quux has 110 C, the wug has 90 kW, the fep has 28 mm", 3))
	if content := w.expectNoCode(thread, "points").Content(); strings.Contains(content, say(messages.English, textShortened)) {
		t.Errorf("the question was cut:\n%s", content)
	}
}

func TestTheNextCustomerInTheSameDirectMessagesInheritsNothing(t *testing.T) {
	w := start(t)
	w.asker.Say(w.asker.Direct(), workedExample)
	w.expect(w.asker.Direct(), "GESA 24/28 F24")
	w.asker.Say(w.asker.Direct(), "Another customer: 7.5 kW at 1450 rpm")
	if content := w.expectNoCode(w.asker.Direct(), "7.5 kW").Content(); strings.Contains(content, "24 mm") || strings.Contains(content, "22 Nm") {
		t.Errorf("the first customer's values are kept:\n%s", content)
	}
}
