package conversations

import (
	"strings"
	"testing"

	"couplingbot/conversations/messages"
)

// The keys of the JSON duty that these tests look at.
const (
	torqueKey, peakKey, speedKey, temperatureKey = "torque_nm", "peak_torque_nm", "speed_rpm", "temperature_c"
	motorShaftKey, loadShaftKey                  = "motor_shaft_mm", "load_shaft_mm"
)

// duty is what a message must be sized on. A zero is a figure that it must not have.
type duty map[string]float64

func (c *talk) isSizedOn(want duty) *talk {
	c.t.Helper()
	if !c.last.Status.Answered() {
		c.t.Fatalf("no answer:\n%s", c.last.PlainText())
	}
	for key, value := range want {
		if value == 0 {
			c.lacks(key)
		} else {
			c.understands(key, value)
		}
	}
	return c
}

// Torques from a power are 9549.3 · kW / rpm.
func TestRealMessagesAreUnderstood(t *testing.T) {
	for text, want := range map[string]duty{
		"3000 rpm, 40 C, 100 Nm :+1:":                                                                                       {torqueKey: 100},
		"3000 rpm, 40 C, 100 Nm:100::thumbsup::skin-tone-3:":                                                                {torqueKey: 100},
		"~50 Nm~ 100 Nm, 3000 rpm, ~25~ 40 C":                                                                               {torqueKey: 100, temperatureKey: 40, peakKey: 0},
		"~100 Nm, ~3000 rpm, 5~40 C":                                                                                        {torqueKey: 100, speedKey: 3000, temperatureKey: 40},
		"4 kW 1450 rpm, motor Ø28, gearbox Ø25, 30 C":                                                                       {torqueKey: 26.34, speedKey: 1450, motorShaftKey: 28, loadShaftKey: 25},
		"pump shaft 3/4 inch (19 mm), 3 HP 3450 rpm, 30 C":                                                                  {loadShaftKey: 19.05, motorShaftKey: 0},
		"servo 5 Nm 3000 rpm 30 C, 14 mm to 16 mm ball screw":                                                               {motorShaftKey: 14, loadShaftKey: 16},
		"2 Nm 600 rpm 20 C, 12mm one side, 8mm the other":                                                                   {motorShaftKey: 12, loadShaftKey: 8},
		"2 Nm 600 rpm 20 C, 1 1/8 keyed shaft":                                                                              {motorShaftKey: 28.575},
		"7.5 kW 1450 rpm 25 C, motor shaft 38, pump is 35":                                                                  {motorShaftKey: 38, loadShaftKey: 35},
		"7.5 kW 1450 rpm 25 C, pump is 35":                                                                                  {motorShaftKey: 0, loadShaftKey: 35},
		"10 Nm, 3000 tr/min, 25 °C, 24 côté moteur, 20 côté vis":                                                            {motorShaftKey: 24, loadShaftKey: 20},
		"3 Nm 500 rpm 20 C, I added 1/4in x 3/8 washers":                                                                    {motorShaftKey: 0, loadShaftKey: 0},
		"2 Nm 600 rpm 20 C, the axis moves 5mm between each pass":                                                           {motorShaftKey: 0, loadShaftKey: 0},
		"7.5 kW 1450 rpm pump, oil at 95 C, ambient 30 C":                                                                   {temperatureKey: 30},
		"10 Nm 3000 rpm, permissible temperature 80 C, it is 35 C":                                                          {temperatureKey: 35},
		"It is really 55 C there.\n> 12 Nm, 2000 rpm, ambient 25 C":                                                         {temperatureKey: 55, torqueKey: 12},
		"It is really 55 C there.\n\nOn 3 May, Ann wrote:\n&gt; 12 Nm, 2000 rpm, ambient 25 C":                              {temperatureKey: 55},
		"It is really 55 C there.\n-----Original Message-----\nFrom: Ann\nSent: 3 May 10:01\n12 Nm, 2000 rpm, ambient 25 C": {temperatureKey: 55},
		"> 12 Nm, 2000 rpm, ambient 25 C\nIt is really 55 C there.":                                                         {temperatureKey: 55},

		"5.5 kW 1440 rpm, 20:1 worm gearbox, coupling after the gearbox, 30 C":          {torqueKey: 729.5, speedKey: 72},
		"servo 4 Nm 3000 rpm, 5:1 planetary, coupling on its output, 35 C":              {torqueKey: 20, speedKey: 600},
		"5.5 kW 1440 rpm, reducer 20 to 1, coupling between motor and reducer, 30 C":    {torqueKey: 36.47, speedKey: 1440},
		"gearmotor 1.5 kW 70 rpm, 25 C":                                                 {torqueKey: 204.6, speedKey: 70},
		"motoréducteur 1,5 kW, 1400 tr/min, rapport 1/20, 25 °C":                        {torqueKey: 204.6, speedKey: 70},
		"3 kW 1440 rpm, 2:1 belt into a 15:1 gearbox, coupling on its output, 25 C":     {torqueKey: 596.8, speedKey: 48},
		"15 kW 1450 rpm, 1:3 speed increaser, coupling on its output, 25 C":             {torqueKey: 32.93, speedKey: 4350},
		"gearmotor 1.1 kW, 1455/49 rpm, i=29.88, Ma 215 Nm, 25 C":                       {torqueKey: 215, speedKey: 49},
		"The broken one was sold as good for 200 Nm. Motor 7.5 kW 1450 rpm, pump, 30 C": {torqueKey: 49.39},
		"we tightened the clamp screws to 10 Nm. Motor 3 kW 1450 rpm, pump, 25 C":       {torqueKey: 19.76},

		"Servo datasheet: rated torque 14 Nm, peak 42 Nm, 2000 rpm, inertia 46 kgcm2, 40 C": {"motor_inertia_kgm2": 0.0046, "load_inertia_kgm2": 0},
		"motore 7,5 kW, 1450 giri/min, albero motore 38 mm, albero pompa 32 mm, 35 °C":      {torqueKey: 49.39, motorShaftKey: 38, loadShaftKey: 32},
		"Nennmoment 12 Nm, Spitzenmoment 36 Nm, 3000 U/min, Motorwelle 24 mm, 40 °C":        {torqueKey: 12, peakKey: 36, speedKey: 3000, motorShaftKey: 24, temperatureKey: 40},
		"par 12 Nm, par de arranque 36 Nm, 3000 rpm, eje del motor 24 mm, 40 grados":        {torqueKey: 12, peakKey: 36, speedKey: 3000, motorShaftKey: 24, temperatureKey: 40},
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).oneLine(text).isSizedOn(want) })
	}
}

func TestOtherLanguagesAreAnsweredInEnglish(t *testing.T) {
	for _, text := range []string{
		"motore 7,5 kW, 1450 giri/min, albero motore 38 mm, albero pompa 32 mm, 35 °C",
		"Kreiselpumpe, 7,5 kW, 1450 U/min, Motorwelle 38 mm, Pumpenwelle 32 mm, 35 °C",
		"Motor 7,5 kW, 1450 U/min, Motorwelle 38 mm, Pumpenwelle 32 mm, Umgebung 35 °C",
		"bomba de 7,5 kW a 1450 rpm, eje del motor 38 mm, eje de la bomba 32 mm, 35 °C",
	} {
		c := newTalk(t)
		c.state = c.state.WithLanguage(messages.French)
		c.oneLine(text).gets(Recommended, "To order", "general drive", "F38", "F32")
	}
}

func TestWhatIsNoValue(t *testing.T) {
	asked := func() *talk { return newTalk(t).oneLine("10 Nm 3000 rpm").gets(Incomplete, "temperature") }
	asked().say("thanks :+1:").gets(Incomplete, "What is the temperature").lacks(temperatureKey)
	asked().say("~40~").gets(Incomplete, "What is the temperature", "taken back").lacks(temperatureKey)
	asked().say("the oil is at 80 C").gets(Incomplete, "What is the temperature", "not the air").lacks(temperatureKey)
	newTalk(t).oneLine("10 Nm, 3000 rpm, 4O C").asks("spare").lacks(temperatureKey).press("Temperature 40 °C").isSizedOn(duty{temperatureKey: 40})
	newTalk(t).oneLine("10 Nm, 3000 rpm, 4OC").gets(Incomplete).lacks(temperatureKey)
}

func TestRoomTemperatureIsShownAsAssumed(t *testing.T) {
	newTalk(t).oneLine("10 Nm 3000 rpm, room temperature").gets(Recommended, "25 °C (assumed)", "25 °C, for “room temperature”")
	newTalk(t).oneLine("10 Nm 3000 rpm, room temperature 45 C").isSizedOn(duty{temperatureKey: 45}).without("(assumed)")
	newTalk(t).oneLine("10 Nm 3000 rpm, room temperature unknown").gets(Incomplete).lacks(temperatureKey)
}

func TestAnOldPartsColourIsNoWish(t *testing.T) {
	newTalk(t).oneLine("the old blue spider failed. 6 kW 3600 rpm pump, 30 C").gets(Recommended, "98 ShA red").without("80 ShA blue")
	newTalk(t).oneLine("the old blue spider failed. We want a yellow spider. 6 kW 3600 rpm pump, 30 C").gets(Recommended, "92 ShA yellow spider")
	newTalk(t).oneLine("the broken one was rated 200 Nm, 1450 rpm, 30 C").asks("spare").lacks(torqueKey)
}

func TestAGearboxsOutputIsAskedFor(t *testing.T) {
	start := func() *talk {
		return newTalk(t).oneLine("gearmotor 1.5 kW 1400 rpm, output shaft 35 mm, conveyor, 25 C").gets(Incomplete, "gear ratio", "output speed")
	}
	for _, answer := range []string{"20", "20:1", "i = 20", "70 rpm", "output 70 rpm"} {
		start().say(answer).isSizedOn(duty{torqueKey: 204.6, speedKey: 70, motorShaftKey: 35})
	}
	start().say("don't know").gets(Incomplete, "can't size anything without")
}

func TestTheCouplingMovesAcrossItsGearbox(t *testing.T) {
	const plate = "gearmotor 1.1 kW, 1455/49 rpm, i=29.88, Ma 215 Nm, 25 C"
	for _, place := range []string{"on the output side", "after the gearbox"} {
		newTalk(t).oneLine(plate).say(place).isSizedOn(duty{torqueKey: 215, speedKey: 49})
	}
	c := newTalk(t).oneLine(plate).say("shafts 35/40").say("make it 240 Nm").isSizedOn(duty{torqueKey: 240, speedKey: 49})
	c.say("undo").say("before the gearbox").isSizedOn(duty{torqueKey: 7.219, speedKey: 1455, motorShaftKey: 0, loadShaftKey: 0})
}

func TestEachSideOfAGearboxHasItsShafts(t *testing.T) {
	start := func() *talk {
		return newTalk(t).oneLine("5.5 kW 1440 rpm, 20:1 gearbox, 30 C, motor shaft 38, input shaft 32, output shaft 60, conveyor shaft 55").asks("place")
	}
	start().press("Before the gearbox").isSizedOn(duty{torqueKey: 36.47, motorShaftKey: 38, loadShaftKey: 32})
	start().say("on the output side").isSizedOn(duty{torqueKey: 729.5, motorShaftKey: 60, loadShaftKey: 55})
}

func TestALimitOnTheSizeIsNoShaft(t *testing.T) {
	// TRASCO ES 19/24 is Ø40, and 28/38 is Ø65.
	const limited = " 2000 rpm 30 C, motor shaft 19 mm, must fit in a 50 mm bore housing"
	newTalk(t).oneLine("2 Nm"+limited).isSizedOn(duty{"max_outer_mm": 50, loadShaftKey: 0}).gets(Recommended, "19/24")
	c := newTalk(t).oneLine("8 Nm"+limited).gets(None, "55 mm, limit 50 mm").understands("max_outer_mm", 50).lacks(loadShaftKey)
	// The limit is searched under: a keyed 24/28 in place of the Ø65 that friction hubs need.
	c.say("max outer diameter 60 mm").gets(Recommended, "24/28", "keyway").say("max outer diameter 70 mm").gets(Recommended, "28/38")
}

func TestAShaftThatIsNotRoundGetsNoCode(t *testing.T) {
	for _, shaft := range []string{"18 mm square shaft", "the shaft is splined", "25 mm hex", "arbre cannelé de 25"} {
		newTalk(t).oneLine("90 Nm 25 rpm 20 C, " + shaft).asks("shape")
	}
	newTalk(t).oneLine("90 Nm 25 rpm 20 C, 18 mm square shaft").gets(Incomplete, "round bores only")
	newTalk(t).oneLine("90 Nm 25 rpm 20 C, 30 mm shaft with a square key").gets(Recommended)
}

func TestATorqueIsHeldAgainstThePower(t *testing.T) {
	newTalk(t).oneLine("Rated torque 2.39 Nm, 750 W, rated speed 3000 rpm, max speed 6000 rpm, 40 C").isSizedOn(duty{torqueKey: 2.39, speedKey: 6000}).without("far from", "disagree")
	start := func() *talk {
		return newTalk(t).oneLine("torque 200 Nm, 7.5 kW, 1450 rpm, 30 C").asks("mismatch").gets(Incomplete, "49.39 Nm")
	}
	start().press("Power 7.5 kW").isSizedOn(duty{torqueKey: 49.39})
	start().press("Torque 200 Nm").isSizedOn(duty{torqueKey: 200})
	newTalk(t).oneLine("torque 200 Nm, 7.5 kW, 30 C").say("1450").asks("mismatch")
}

func TestAPulleyWantsALockingRing(t *testing.T) {
	newTalk(t).oneLine("fix a sprocket on a 50 mm shaft without a keyway, 900 Nm").gets(Recommended, "Locking ring", "050x")
	newTalk(t).oneLine("900 Nm, 100 rpm, 20 C, shaft 50").gets(Recommended, "TRASCO").say("I need a locking ring, not a coupling").gets(Recommended, "Locking ring", "050x")
	newTalk(t).oneLine("I need a locking ring, not a coupling").say("900 Nm").say("50").gets(Recommended, "Locking ring", "050x")
}

func TestTheNextCustomerInheritsNothing(t *testing.T) {
	answered := func() *talk { return newTalk(t).oneLine(workedExample) }
	answered().say("Hello, we need a coupling for 8 Nm at 1450 rpm").gets(Incomplete, "started afresh", "temperature").lacks(motorShaftKey, loadShaftKey, peakKey)
	answered().say("make it 8 Nm at 1450 rpm").isSizedOn(duty{torqueKey: 8, motorShaftKey: 24})

	unsure := func() *talk { return answered().say("8 Nm at 1450 rpm").asks("earlier").lacks(motorShaftKey) }
	unsure().press("Same drive").isSizedOn(duty{torqueKey: 8, speedKey: 1450, motorShaftKey: 24, temperatureKey: 40})
	unsure().say("same drive").isSizedOn(duty{torqueKey: 8, loadShaftKey: 20})
	unsure().press("New request").gets(Incomplete, "temperature").lacks(motorShaftKey)
	unsure().say("new request").gets(Incomplete, "temperature").understands(torqueKey, 8)
	unsure().say("30 C").isSizedOn(duty{temperatureKey: 30, motorShaftKey: 0})
	answered().say("next enquiry: pump, shafts 38/32").gets(Incomplete, "started afresh").lacks(torqueKey)
	answered().say("We have a gearmotor with ratio 20 and an output shaft of 40 mm. Which coupling do you recommend?").lacks(torqueKey, loadShaftKey)
	unsure().say("yes").isSizedOn(duty{torqueKey: 8, loadShaftKey: 20})
	unsure().say("no").gets(Incomplete, "temperature").lacks(motorShaftKey)
	answered().overhear("asker", "yes").gets(Silent)
	newTalk(t).oneLine("gearmotor 1.5 kW 70 rpm, 25 C").say("10 Nm 300 rpm 30 C").isSizedOn(duty{torqueKey: 10, speedKey: 300}).without("gearbox")
}

func TestADemandThatCannotBeWeighedIsAWarning(t *testing.T) {
	answer := newTalk(t).oneLine("10 Nm 3000 rpm 30 C, must be food grade").gets(Recommended, "Not considered: “food grade”").last
	if first := answer.Sections[0]; first.Kind != Warnings || !strings.Contains(string(answer.JSON()), `"not_considered"`) {
		t.Errorf("the warning is not under the headline, or not in the JSON:\n%s", answer.PlainText())
	}
}

func TestWhatChangesTheFiguresUnseenIsAskedAbout(t *testing.T) {
	const rest = ", shafts 28 and 28 mm, ambient 25 C"
	for text, kind := range map[string]string{
		"3 kW motor 1450 rpm drives a countershaft by V-belt" + rest:                    "place",
		"1.5 kW at 1400 rpm, chain drive 15T to 45T" + rest:                             "place",
		"Servo 8 Nm 3000 rpm plus Neugart PLE80-10" + rest:                              "place",
		"Please double the torque below.\n> 15 Nm, 2000 rpm" + rest:                     "unread",
		"It's actually a 6 pole motor.\n> 5.5 kW, 1450 rpm" + rest:                      "unread",
		"Two 3 kW motors in tandem, 1450 rpm" + rest:                                    "unread",
		"Torque 15 Nm, holding brake 90 Nm, 3000 rpm" + rest:                            "spare",
		"11 kW motor, 2950 rpm at 50 Hz but we run it up to 300 Hz" + rest:              "spare",
		"15 Nm, 300 rpm. Ambient 25 C outside the oven, the coupling is inside at 140.": "spare",
		"Motor shaft 24 mm, driven side is a 25 mm square bar, 20 Nm, 300 rpm, 25 C":    "shape",
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).oneLine(text).asks(kind) })
	}
	doubled := func() *talk { return newTalk(t).oneLine(workedExample).say("double the speed").asks("unread") }
	doubled().say("6000 rpm").isSizedOn(duty{speedKey: 6000})
	doubled().say("radial 0.1 mm").asks("unread").press("Not relevant").isSizedOn(duty{speedKey: 3000})

	newTalk(t).oneLine("Replacing a Rotex GS 24 (60 Nm nominal, 120 Nm max). Servo gives 11 Nm, 3000 rpm" + rest).isSizedOn(duty{torqueKey: 11, peakKey: 0})
	newTalk(t).oneLine("Pulley slips on the 28 mm motor shaft, 4 kW 1450 rpm. Need something that grips.").gets(Recommended, "028x").without("GES")
	newTalk(t).oneLine("7.5 kW 1500 rpm, 25 C, ATEX zone 1").gets(Recommended, "⚠ ATEX")
}

func TestAStoryOfAHubWantsALockingRing(t *testing.T) {
	for text, code := range map[string]string{
		"We have a V-belt pulley that keeps wallowing out its keyway. I would like to fix it to the 45 mm shaft. Torque is 450 Nm at 600 rpm, ambient 25 C.": "045x",
		"We want to replace the taper lock in our motor pulley with something that does not work loose. Motor 11 kW, 1460 rpm, shaft 42 mm, ambient 25 C.":   "042x",
		"The pulley on our compressor has spun on its shaft. Shaft is 40 mm, 200 Nm at 900 rpm, ambient 30 C. Is there a better way of fixing it?":           "040x",
		"The flywheel sits on a 60 mm shaft, 900 Nm, 350 rpm, 25 C. Someone told me about Ringfeder or Tollok. Which one fits?":                              "060x",
		"Le pignon à chaîne a pris du jeu, la clavette est matée. Arbre 40 mm, 400 Nm, 60 tr/min, ambiance 25 °C. Nous voudrions un montage plus fiable.":    "040x",
	} {
		t.Run(code, func(t *testing.T) { newTalk(t).oneLine(text).gets(Recommended, code).without("GES", "GTR") })
	}
}

// TestAFigureThatWouldChangeThePartIsNeverPassedOver takes a question or the right value, but no answer on the first figure alone.
func TestAFigureThatWouldChangeThePartIsNeverPassedOver(t *testing.T) {
	const drive = "150 Nm at 750 rpm, shafts 45 and 40 mm, ambient 25 C. "
	for text, want := range map[string]duty{
		drive + "On start-up it shoots up to 900 for half a second.":                                            {peakKey: 900},
		drive + "When it jams we've seen 900 on the display. The old coupling lost all its teeth that way.":     {peakKey: 900},
		drive + "Beim Anfahren sind es kurz 900, und die Kupplung ist dabei schon gebrochen.":                   {peakKey: 900},
		drive + "In July we have had 75 up there.":                                                              {temperatureKey: 75},
		drive + "The pump on the other line peaks at 1100 Nm.":                                                  {peakKey: 0},
		drive + "The main press next to it hits 5000 Nm at peak.":                                               {peakKey: 0},
		"Pump nameplate: t max 140 C. " + drive:                                                                 {temperatureKey: 25},
		"11 kW, 1460 rpm, 25 C. The old one is rattling badly.\nPS: the plate says 30 kW.":                      {"power_w": 30000},
		"The torque I gave you was per roller.\n> " + drive:                                                     {torqueKey: 300},
		"7.5 kW, 1450 rpm, 25 C, motor shaft 38 mm. You sent one for a 28 mm pump shaft last time, ours is 32.": {loadShaftKey: 32},
	} {
		t.Run(text, func(t *testing.T) {
			if c := newTalk(t).oneLine(text); len(c.result().OpenPoints) == 0 {
				c.isSizedOn(want)
			} else {
				c.gets(Incomplete).without("GES", "GTR")
			}
		})
	}
	newTalk(t).oneLine(drive + "The site standard says no elastomers in couplings.").without("GES")
}

func TestShaftsThatTheTorqueBarelyLoadsAreDoubted(t *testing.T) {
	// 4 kW at 1440 rpm is 26.5 Nm, which on 50 mm is a shear stress of 16 T / (π d³) = 1.1 MPa.
	const mail = "Hello, I hope that you can help us with this one, because we would like to order it today if you have it. " +
		"The motor is 4 kW at 1440 rpm and goes through a zorp. The shafts are 50 and 55 mm, and the ambient is 30 C."
	newTalk(t).oneLine(mail).asks("unlikely").gets(Incomplete, "missed a gearbox").without("GES", "GTR").say("confirmed").gets(Recommended)
	newTalk(t).oneLine(mail).say("gearbox 20:1, coupling after the gearbox").understands(torqueKey, 530.5).without("missed a gearbox")
}

func TestAFormsNoIsNoDemand(t *testing.T) {
	newTalk(t).oneLine("10 Nm, 1000 rpm, 20 C\nATEX: no\nReversing: no").gets(Recommended).without("ATEX", "reversing")
}

func TestAMotorsNameMayOpenALine(t *testing.T) {
	newTalk(t).oneLine("please\n\nSGM7J-08A servo, 30 C").understands(speedKey, 3000)
}
