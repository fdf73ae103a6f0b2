package conversations

import (
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/messages"
)

func TestOneQuestionAtATime(t *testing.T) {
	c := newTalk(t)
	c.say("").gets(Incomplete, "nominal torque", "10 Nm")
	c.say("10").gets(Incomplete, "speed", "torque 10 Nm")
	c.say("40 °C").gets(Incomplete, "What is the speed")
	c.say("3000").gets(Incomplete, "inertia", "don't know")
	c.say("Jm 58 kgcm2, Jl 38 kgcm2").gets(Recommended, "24/28, 98 ShA", "shafts 24/19")
	c.say("24/20").gets(Recommended, "GESA 24/28 F24", "GESA 24/28 F20", "The order codes change. They were: 2 × GESA 24/28,").without("shafts 24/19")
	c.say("make it 60 C").gets(Recommended, "28/38", "temperature 40 °C → 60 °C", "The answer before: TRASCO ES 24/28")
	c.say("undo").gets(Recommended, "GESA 24/28 F20", "Undone")
	c.press("Calculation").gets(Info, "10 · 1.2 · 4 = 48 Nm", "next size down, TRASCO ES 19/24", "limit 21 Nm")
}

func TestShaftsOneAtATime(t *testing.T) {
	c := newTalk(t).oneLine("10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2 40C")
	c.say("24").understands("motor_shaft_mm", 24).gets(Recommended, "the other shaft")
	c.say("20").understands("load_shaft_mm", 20)
	c.say("shaft 22").gets(Incomplete, "more than one way").press("Load shaft 22 mm").gets(Recommended, "F24", "F22")
}

func TestDontKnow(t *testing.T) {
	for _, answer := range []string{"don't know", "no idea", "I don’t know the inertia", "je ne sais pas"} {
		newTalk(t).say("10 Nm 3000 rpm 20 C").gets(Incomplete, "inertia").say(answer).gets(Recommended, "TRASCO ES")
	}
	newTalk(t).say("10 Nm 3000 rpm 20 C").press("Don't know").gets(Recommended, "whole peak passes")
	newTalk(t).say("10 Nm").say("no idea").gets(Incomplete, "can't size anything without the speed")
}

func TestAHalfDescribedLoadIsAskedAbout(t *testing.T) {
	c := newTalk(t).say("1 Nm 3000 rpm 20 C").press("Work it out").gets(Info, "ball screw")
	c.say("ball screw 10 mm lead").gets(Incomplete, "What mass")
	c.say("5").gets(Incomplete, "screw's diameter")
	c.say("20").gets(Incomplete, "How long")
	c.say("screw 3 kg").gets(Recommended).understands("load_inertia_kgm2", 1.63e-4)
}

func TestAGearboxIsNotGuessedAt(t *testing.T) {
	c := newTalk(t).oneLine("1.5 kW 1400 rpm 20 C, gearbox 20:1").gets(Incomplete, "Where does the coupling sit")
	c.press("After it; motor's figures").gets(Recommended).understands("torque_nm", 204.6).understands("speed_rpm", 70)
}

func TestWhatAnAssumptionCosts(t *testing.T) {
	// 19/24 green takes 42 Nm: (42 − 16) / (1.5 · 1.6) = 10.8 Nm of peak.
	c := newTalk(t).oneLine("4 Nm 3000 rpm 20 C, shafts 19/19").gets(Recommended, "ES 24/28", "With a peak of 10 Nm or less, TRASCO ES 19/24 would do", "What is the peak torque?")
	c.say("10 Nm").gets(Incomplete, "peak torque 10 Nm or torque 10 Nm").say("undo")
	c.say("10").gets(Recommended, "ES 19/24").understands("torque_nm", 4)
}

func TestDoubtsAreSettledByButtonOrByTyping(t *testing.T) {
	const request = "1,250 kW, 3000 rpm, 20 C"
	newTalk(t).oneLine(request).press("Power 1.25 kW").gets(Recommended).understands("power_w", 1250)
	newTalk(t).oneLine(request).say("1250").understands("power_w", 1.25e6)
	newTalk(t).oneLine(request).say("power 2 kW").gets(Recommended).understands("power_w", 2000)
	newTalk(t).oneLine(request).press("None of these").gets(Incomplete, "nominal torque")
}

func TestALikelyUnitIsOneButtonAway(t *testing.T) {
	newTalk(t).say(changed("0.0058", "58")).press("Motor inertia 58 kg·cm²").gets(Recommended, "73.26").without("hard to believe")
}

func TestBadInputIsNamedAndTheRestKept(t *testing.T) {
	for text, want := range map[string]string{
		"torque -5 Nm":                       "“-5 Nm” as the torque: I accept 0.001 to 1 000 000 Nm",
		"0 Nm":                               "“0 Nm” as the torque",
		"torque NaN":                         "“NaN” as the torque",
		"1e99 Nm":                            "“1e99 Nm” as the torque",
		"torque 10 bananas":                  "unit in “10 bananas”. For the torque I accept Nm",
		"inertia 12 kg-cm":                   "unit in “12 kg-cm”",
		"peak 5 Nm":                          "peak torque of 5 Nm is below the nominal torque of 10 Nm",
		"30 Nm":                              "peak torque of 22 Nm is below the nominal torque of 30 Nm",
		"15 kW":                              "peak torque of 22 Nm is below the nominal torque of 47.75 Nm",
		"temperature -300 C":                 "“-300 C” as the temperature",
		"min temperature 50 C":               "lowest temperature of 50 °C",
		strings.Repeat("é", MaxTextLength+1): "4001 characters, and I read at most 4000",
	} {
		c := newTalk(t).say(workedExample).say(text).gets(Invalid, want)
		if c.result().Status != "invalid" {
			t.Errorf("%q: JSON status %s", text, c.result().Status)
		}
		c.say("answer").gets(Recommended, "73.26 / 92")
	}
	c := newTalk(t).say("10 Nm peak 5 Nm 3000 rpm").gets(Invalid, "Kept: torque 10 Nm · speed 3000 rpm")
	c.say("25").understands("peak_torque_nm", 25)
	newTalk(t).say("").say("1e99").gets(Invalid, "“1e99” as the torque")
}

func TestSteeringByWordAndByButton(t *testing.T) {
	for _, steer := range []func(c *talk, word string) *talk{
		func(c *talk, word string) *talk { return c.say(strings.ToLower(word)) }, (*talk).press,
	} {
		start := func() *talk { return newTalk(t).say("10 Nm").say("3000 rpm") }
		steer(start(), "Undo").gets(Incomplete, "What is the speed", "torque 10 Nm")
		steer(start(), "Help").gets(Info, "why not 19/24").say("don't know").gets(Incomplete, "temperature")
		steer(start(), "Restart").gets(Incomplete, "nominal torque").without("3000").say("undo").gets(Incomplete, "speed 3000 rpm")
		cancelled := steer(start(), "Cancel").gets(Info, "Cancelled")
		cancelled.overhear("asker", "40 C").gets(Silent)
		cancelled.say("5 Nm").gets(Incomplete, "What is the speed")
	}
	newTalk(t).say("undo").gets(Incomplete, "nothing to undo")
}

func TestButtonsOfAnOldAnswer(t *testing.T) {
	c := newTalk(t).say(workedExample)
	first := c.last
	c.pressOn(first, "Calculation").pressOn(first, "Alternatives").gets(Info, "AES 28/38 R").pressOn(first, "PDF").gets(SheetWanted)
	second := c.say("70 C").last
	c.pressOn(first, "Calculation").gets(Info, "earlier message").press("Where we are").gets(Recommended, "28/38")
	c.pressOn(second, "Undo").gets(Recommended, "ES 24/28").pressOn(second, "Undo").gets(Info, "earlier message")
}

func TestAThreadWithOtherPeopleInIt(t *testing.T) {
	c := newTalk(t).say("10 Nm")
	for _, text := range []string{"3000", "lunch at 12?", "thanks!", "cancel", "no idea", "<@U2> is it 3000 rpm?", "I drove 40 km to see that pump yesterday",
		"the office is freezing today, barely 15 C by my desk", "red wine or white?", strings.Repeat("x", MaxTextLength+1)} {
		c.overhear("bystander", text).gets(Silent)
	}
	c.overhear("asker", "let me ask the customer").gets(Silent)
	c.overhear("asker", "back in 5").gets(Silent)
	c.overhear("colleague", "the customer says it runs at 60 C").gets(Incomplete, "temperature 60 °C")
	c.overhear("asker", "3000").gets(Incomplete, "speed 3000 rpm")
	c.overhear("asker", "don't know").gets(Recommended)
	c.overhear("bystander", "24/20").gets(Silent)
	c.overhear("bystander", "why not 19/24").gets(Fail)
}

func TestAWholeNewRequestInheritsNothing(t *testing.T) {
	c := newTalk(t).oneLine(workedExample).say("50 Nm 1500 rpm 20 C").gets(Recommended, "started afresh").without("F24", "0.0058")
	c.say("undo").gets(Recommended, "73.26 / 92")
}

func TestPinsLookUpsAndChecksWithinAConversation(t *testing.T) {
	c := newTalk(t).say(workedExample)
	c.say("yellow").gets(Recommended, "28/38, 92 ShA")
	c.say("GTR/S").gets(Recommended, "GTR/S 0", "no radial offset", "92 ShA yellow dropped")
	c.say("forget the family").gets(Recommended, "24/28, 98 ShA")
	c.say("AES 19/24 V").gets(Found, "21 Nm nominal")
	c.say("why not yellow").gets(Fail, "48 Nm, limit 35 Nm")
	c.say("check GESM 24/28").gets(Fail, "limit 45 Nm")
	c.press("Choose for me").gets(Recommended, "hubs A")
	c.say("LR3").gets(Incomplete, "distance between the shaft ends").say("1200").gets(Recommended, "GESLR 28/38 DBSE=1200mm", "not checked")
	c.say("ring, hub 45 mm").gets(Recommended, "Locking ring S205 024x035")
	c.say("S205 024x036").gets(Invalid).press("S205 024x035").gets(Found, "178 Nm")
}

func TestLookingAtARangePinsNothing(t *testing.T) {
	newTalk(t).say("S110").gets(Found, "080x100").say("GTR").gets(Found, "Size 15").say(workedExample).gets(Recommended, "TRASCO ES 24/28", "S205")
	newTalk(t).say("IEC 132M").gets(Found).oneLine("1450 rpm, 25 C").gets(Recommended, "Torque 49 Nm", "Motor shaft Ø38")
}

func TestTheLanguageFollowsTheRequestUntilItIsChosen(t *testing.T) {
	c := newTalk(t).say("il me faut un accouplement pour 10 Nm").gets(Incomplete, "Quelle est la vitesse")
	c.say("3000 rpm").gets(Incomplete, "inertie")
	c.say("couple -1 Nm").gets(Invalid, "j'accepte")
	c.say("in English please").gets(Incomplete, "inertia")
	c.say("je ne sais pas, et la température est de 40 °C").gets(Recommended, "Understood")
	if c.state.WithLanguage(messages.French).Form().Submit != "Dimensionner" {
		t.Error("the form is not in French")
	}
	newTalk(t).oneLine("10 Nm 3000 rpm 40 C en français").gets(Recommended, "Compris")
}

func TestNumbersThatAreNotUsedAreNamed(t *testing.T) {
	newTalk(t).oneLine("RFQ 2024-0871: 12 pcs, 60 Nm, 1000 rpm, 20 C, 400 V").gets(Recommended, "Not used:", "2024-0871", "12 pcs", "400 V")
	newTalk(t).oneLine("torque 10, speed 3000, temp 40").gets(Recommended, "No unit came with the torque: I read 10 Nm")
}

// submitting sends the form as it is shown, with some fields changed.
func (c *talk) submitting(changes ...FieldValue) *talk {
	c.t.Helper()
	var fields []FieldValue
	for _, field := range c.state.Form().Fields {
		value := FieldValue{field.Name, field.Value}
		if i := slices.IndexFunc(changes, func(change FieldValue) bool { return change.Name == field.Name }); i >= 0 {
			value = changes[i]
		}
		fields = append(fields, value)
	}
	return c.step(Input{Form: fields, User: "asker"})
}

func (c *talk) faultsAt(names ...string) {
	c.t.Helper()
	var got []string
	for _, fault := range c.last.FieldErrors {
		got = append(got, fault.Name)
	}
	if !slices.Equal(got, names) {
		c.t.Fatalf("errors %v, want them at %v", c.last.FieldErrors, names)
	}
}

func TestForm(t *testing.T) {
	c := newTalk(t)
	c.submitting().faultsAt("torque", "speed", "temperature")
	c.submitting(FieldValue{"torque", "1,250"}, FieldValue{"speed", "40 C"}, FieldValue{"temperature", "hot"}).faultsAt("torque", "speed", "temperature")
	c.submitting(FieldValue{"torque", "10"}, FieldValue{"peak", "5"}, FieldValue{"speed", "3000"}, FieldValue{"temperature", "40"}).faultsAt("peak")
	c.submitting(FieldValue{"torque", "88.5 in-lb"}, FieldValue{"peak", "22 Nm"}, FieldValue{"speed", "3000"}, FieldValue{"temperature", "104F"},
		FieldValue{"motor_inertia", "58 kgcm2"}, FieldValue{"load_inertia", "0.0038 kgm2"}, FieldValue{"motor_shaft", "24/20"},
		FieldValue{"shock", "light"}).gets(Recommended, "GESA 24/28 F20", "88.5 lb·in (10 Nm)")

	revision := c.last.Revision
	if c.submitting().gets(Recommended); c.last.Revision != revision {
		t.Error("a form that was not touched changed the request")
	}
	c.submitting(FieldValue{"hardness", "92 ShA"}, FieldValue{"peak", ""}).gets(Recommended, "92 ShA yellow spider", "Peak torque 30 Nm")
	c.submitting(FieldValue{"hardness", present.NoChoice}, FieldValue{"load_inertia", "pulley 60 mm, 20 kg load"}).understands("load_inertia_kgm2", 0.018)
	c.submitting(FieldValue{"torque", "3 kW"}).gets(Recommended).understands("torque_nm", 9.549)

	for _, field := range c.state.Form().Fields {
		if slices.Contains([]string{"application", "shock", "hub_type"}, field.Name) && len(field.Choices) < 3 {
			t.Errorf("%s is not a choice", field.Name)
		}
	}
}
