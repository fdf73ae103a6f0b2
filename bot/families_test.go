package bot

import (
	"strconv"
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// Each request, and what its headline must name for the family to count as covered.
var familyRequests = []struct{ request, names string }{
	{workedExample, "24/28"},
	{allButTemperature + " 40 C", "24/28"},
	{strings.Replace(workedExample, "load shaft 20", "load shaft 16", 1), "24/28"},
	{strings.Replace(workedExample, "3000 rpm", "16000 rpm", 1), "speed"},
	{"0.4 Nm, peak 0.6 Nm, 600 rpm, Jm 54 gcm2, Jl 100 gcm2, 25 C, shafts 5 and 8", "MC"},
	{workedExample + ", GESS", "GESS"},
	{allButTemperature + " 40 C, LR1, distance between shaft ends 800 mm", "LR1"},
	{allButTemperature + " 40 C, LR3, distance between shaft ends 800 mm", "LR3"},
	{allButTemperature + " 120 C", "GTR"},
	{allButTemperature + " 40 C, GTR/S", "GTR/S"},
	{allButTemperature + " 40 C, GTR/D", "GTR/D"},
	{allButTemperature + " 40 C, GTR/DBSE, distance between shaft ends 500 mm", "GTR/DBSE"},
	{"7.5 kW 1500 rpm IEC 132M pump 25C, GAS, Jl 0.05 kgm2", "GAS 1"},
	{"7.5 kW 1500 rpm IEC 132M pump 25C, GAS/SG, Jl 0.05 kgm2", "GAS/SG 1"},
	{"7.5 kW 1500 rpm IEC 132M pump 25C", ""},
	{"ring 20 Nm, shaft 15, light masses, strong shocks, hub 58 mm XC38, axial positioning", "S110 015x024"},
	{"ring S111, shaft 38, 550 Nm, service factor 1", "S111"},
	{"check S106 020x047, 20 Nm, light masses, strong shocks, hub 58 mm XC38", "S106"},
	{"check 24/28 98 ShA, " + workedExample, "24/28"},
	{"check 19/24 98 ShA, " + workedExample, "19/24"},
	{"GESA 24/28 F20", "GESA 24/28 F20"},
	{"aes 24/28 r", "98"},
	{"S 110 080 x 100", "S110"},
	{"GTR/D 4", "GTR/D 4"},
	{"GESA 24/29", "24/28"},
	{"1,250 Nm", "1250"},
	{allButTemperature, ""},
	{"10 Nm 3000 rpm 40 C", ""},
	{"-10 Nm", "10"},
	{strings.Repeat("1 ", conversations.MaxTextLength), "4"},
	{"help", ""},
}

// The test server fails the test for any message, form or upload that Slack would refuse.
func TestEveryReplyAndButtonIsAcceptedInBothLanguages(t *testing.T) {
	t.Parallel()
	for lang, word := range map[messages.Language]string{messages.English: "english", messages.French: "français"} {
		t.Run(string(lang), func(t *testing.T) {
			w := start(t)
			for i, c := range familyRequests {
				w.asker = w.Person("U" + strconv.Itoa(i))
				reach := func() (fakeslack.Place, fakeslack.Message) {
					thread := w.ask(c.request)
					w.expectAnswer(thread, c.names)
					w.asker.Say(thread, fakeslack.Mention+" "+word)
					return thread, w.expect(thread)
				}
				w.command(c.request)
				_, reply := reach()
				for n := range reply.Blocks.Buttons() {
					thread, fresh := reach() // a press may change the conversation, so each gets its own
					button := fresh.Blocks.Buttons()[n]
					if value, _ := parseButtonValue(valueOf(button)); value.language != lang {
						t.Fatalf("%q is answered in %q", c.request, value.language)
					}
					w.pressAndRead(thread, fresh, button)
				}
				w.asker.OpenHome()
			}
			for _, example := range conversations.Examples(lang) {
				w.command(example)
			}
		})
	}
}

func valueOf(button fakeslack.Element) string {
	return pressedButton{ActionID: button.ActionID, Value: button.Value, Chosen: struct{ Value string }{button.Value}}.value()
}

func (w *workspace) pressAndRead(thread fakeslack.Place, message fakeslack.Message, button fakeslack.Element) {
	w.t.Helper()
	w.Interact(w.asker.Click(message, button))
	if value, _ := parseButtonValue(valueOf(button)); value.press.Action == conversations.OpenForm {
		if problems := w.asker.Submit(w.Views(w.asker.ID).Next(), nil); len(problems) > 0 {
			return
		}
	}
	content := w.Feed(thread).Next().Content()
	for _, unwanted := range []string{"⟦", "%!", say(messages.English, textShortened), say(messages.French, textShortened)} {
		if strings.Contains(content, unwanted) {
			w.t.Errorf("%q gives %q in:\n%s", button.Label.Text, unwanted, content)
		}
	}
}
