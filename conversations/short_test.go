package conversations

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// SIT's worked example, less the three values that are also the usual assumptions.
const phoneExample = "10 Nm, peak 22 Nm, 3000 rpm, Jm 58 kgcm2, Jl 38 kgcm2, 40 C, shafts 24/20"

// shows is gets, for the short form.
func (c *talk) shows(texts ...string) *talk {
	c.t.Helper()
	short := c.last.Short().PlainText()
	for _, text := range texts {
		if wanted := !strings.HasPrefix(text, "not "); strings.Contains(short, strings.TrimPrefix(text, "not ")) != wanted {
			c.t.Fatalf("want %q in:\n%s", text, short)
		}
	}
	return c
}

func (c *talk) showsAtMost(characters int) *talk {
	c.t.Helper()
	if short := c.last.Short().PlainText(); utf8.RuneCountInString(short) > characters {
		c.t.Fatalf("%d characters, want at most %d:\n%s", utf8.RuneCountInString(short), characters, short)
	}
	return c
}

func TestTheShortAnswerLeavesTheFullOneAsItIs(t *testing.T) {
	c := newTalk(t).say(phoneExample).showsAtMost(750).
		shows("10 Nm · peak 22 Nm · 3000 rpm · 40 °C", "Assumed\nServo or machine tool (factor 4) · 600 starts/h · Light shocks",
			"1 × GESA 24/28 F24", "Ø55 × 78 mm", "✅ 20 % margin on nominal torque", "Not checked: misalignment", "not M5").
		gets(Recommended, "4 × M5 at 6 Nm", "48 / 60 Nm").without("1 × GESA")
	if full := c.last; len(full.Menu) > 0 || slices.ContainsFunc(full.Buttons, func(b Button) bool { return b.Action == "details" }) {
		t.Errorf("the full reply has the controls of the short one: %+v, %+v", full.Buttons, full.Menu)
	}
	c.pressOn(c.last.Short(), "Details").shows("4 × M5 at 6 Nm", "48 / 60 Nm", "Locking rings: service factor 3")
	c.say("français").showsAtMost(750).shows("20 % de marge")
}

func TestDetailsCanBeTypedAndInATerminalAreTheCalculation(t *testing.T) {
	c := newTalk(t).say(phoneExample)
	c.say("details").shows("Details: TRASCO ES 24/28", "How hard each limit is used")
	c.step(Input{Text: "details", Unabridged: true}).shows("Calculation: TRASCO ES 24/28")
	newTalk(t).say("X: 2.4 Nm, shaft 19. Z: 7.2 Nm, shaft 22. 3000 rpm, 30 C").say("Z: details").shows("Z – Details", "7.2 Nm")
}

func TestTheShortAnswerCountsCodesAndMarksWhatWasNotSaid(t *testing.T) {
	newTalk(t).oneLine("10 Nm 3000 rpm 40 C").shows("2 × GESA 24/28\n", "Inertia unknown", "Peak 30 Nm (3 × nominal)", "Give me the shafts")
	// 7500 W at 1500 rpm is 47.75 Nm.
	newTalk(t).oneLine("7.5 kW 1500 rpm pump, 25 C, shafts 38/32").shows("Worked out: torque from the power 47.75 Nm")
	// The load hub holds 92 Nm and bears 82.45.
	newTalk(t).say("10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2 40 C shafts 24/20").shows("🔶 Tight: 10 % margin on load hub grip", "not ✅")
	newTalk(t).oneLine("check GESA 24/28 F20, 30 Nm, 3000 rpm, 40 C").shows("Nominal torque: 144 Nm, limit 60 Nm", "not margin", "not To order")
}

func TestWhatIsPutRoundAnAnswerStaysInItsShortForm(t *testing.T) {
	photo := Enclosures{Files: []File{{Name: "plate.jpg", Unfetched: FileUnsupported}}}
	for want, input := range map[string]Input{
		"A-100":                    {Text: phoneExample, Stock: stockOf(t, priceList)},
		"plate.jpg":                {Text: phoneExample, Enclosed: photo},
		"thread":                   {Text: "can you size this?", Thread: []Message{{ID: "1", Text: phoneExample}}},
		"Not used: “400 V”":        {Text: phoneExample + ", 400 V"},
		"food grade":               {Text: phoneExample + ", food grade"},
		"Other causes to rule out": {Text: "my red 24/28 melted, why? 10 Nm 3000 rpm 80 C"},
		"Example Ltd":              {Text: phoneExample + "\nref Example Ltd"},
		"4 × M5 at 6 Nm":           {Text: phoneExample + ". What is the tightening torque?"},
		"oil":                      {Text: phoneExample + ". Is the spider oil resistant?"},
	} {
		t.Run(want, func(t *testing.T) { newTalk(t).step(input).shows(want, "not How hard") })
	}
	newTalk(t).step(Input{ID: "1", Text: phoneExample}).
		step(Input{ID: "1", Text: strings.Replace(phoneExample, "40 C", "35 C", 1), Edit: &Edit{Was: phoneExample}}).shows("your edit", "40 °C → 35 °C")
}

func TestAFollowUpSaysWhatChanged(t *testing.T) {
	c := newTalk(t).say(phoneExample)
	c.say("make it 35 C").showsAtMost(299).shows("40 °C → 35 °C", "The order stays the same", "1 × GESA 24/28 F20", "600 starts/h", "not Understood")
	c.say("forget the peak").showsAtMost(299).shows("stays the same", "Peak 30 Nm (3 × nominal)", "Tight")
	c.say("load shaft 22").shows("The order codes change", "GESA 24/28 F20", "1 × GESA 24/28 F22", "Understood", "not same").without("stays the same")
	c.say("make it 70 C").shows("The answer before: TRASCO ES 24/28", "1 × GESA 28/38 F22", "not same")

	newTalk(t).oneLine("10 Nm 3000 rpm 40 C").say("35 C").showsAtMost(299).shows("stays the same", "As before", "A shaft is still missing")
	newTalk(t).say(phoneExample+", food grade").say("35 C").shows("stays the same", "food grade")
}

func TestAFollowUpToAListLeavesOutTheDrivesThatAreAsTheyWere(t *testing.T) {
	c := newTalk(t).say("X: 2.4 Nm, shafts 19/16. Y: 4.8 Nm, shafts 19/19. 3000 rpm, 30 C").say("X: 25 C")
	c.showsAtMost(299).shows("30 °C → 25 °C", "stays the same", "2 × GESA 24/28 F19", "X: ✅", "not 4.8 Nm").gets(Recommended, "4.8 Nm")
	c.pressOn(c.last.Short(), "Details").shows("4.8 Nm", "Inertia unknown")
	c.say("X: load shaft 18").shows("The order codes change", "4.8 Nm", "not same")
}

func TestAnOrderThatWasNeverShownIsNotCalledTheSame(t *testing.T) {
	newTalk(t).say(phoneExample).say("load shaft 22, temperature 9000 C").gets(Invalid).say("temperature 35 C").shows("F22", "not same")
}

func TestAnUntouchedFieldChangesNothing(t *testing.T) {
	form := Input{Form: []FieldValue{{"torque", "9 Nm"}, {"temperature", "40 °C"}}, Untouched: []string{"temperature"}}
	newTalk(t).say(phoneExample).say("35 C").step(form).understands("temperature_c", 35).understands("torque_nm", 9)
	// The field still shows the value, so it is asked for outside the form.
	newTalk(t).say(phoneExample).say("forget the temperature").step(form).gets(Incomplete, "temperature")
}

func TestAFormRequiresWhatItsRequestCannotDoWithout(t *testing.T) {
	for text, want := range map[string][]string{
		"":                      {"torque", "speed", "temperature"},
		"7.5 kW 1500 rpm":       {"speed", "temperature"}, // a torque would do for the power
		"ring 200 Nm, shaft 35": {"torque", "motor_shaft"},
		"LR3, 10 Nm, 3000 rpm":  {"torque", "speed", "temperature", "distance"},
	} {
		var got []string
		for _, field := range newTalk(t).say(text).state.Form().Fields {
			if field.Required && field.Group == "" {
				got = append(got, field.Name)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q requires %q, want %q", text, got, want)
		}
	}
}

func TestAQuestionBesideAListAsksForItsPart(t *testing.T) {
	newTalk(t).say("X: 2.4 Nm, shaft 19. Z: 7.2 Nm, shaft 22. 3000 rpm, 30 C").
		say("what's the gap?").gets(Incomplete, "Which part").say("28/38").gets(Found, "20 mm")
}
