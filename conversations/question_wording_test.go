package conversations

import "testing"

func TestAWeakCueAmongUnknownWordsIsNotAnswered(t *testing.T) {
	for _, text := range []string{
		"does the red spider work in space", "can I put the spider in liquid nitrogen", "can I order a sample of the GESM 24/28", "what colour is the box",
		"what's the carbon footprint of a GTR", "can I cut the LR3 tube myself", "is there a left hand thread version", "does the spider contain silicone", "can I wrap the hub in tape",
		"is there a problem if I paint the hub?", "how fast can you ship a GESA 24/28", "on peut chauffer le moyeu pour le monter", "how much wear is allowed on the spider",
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).gets(None) })
	}
	newTalk(t).say("torque for a green 42, customer is waiting on the phone").leads(Found, "560 Nm")
	newTalk(t).say("weight and price of GESA 42").leads(Found, "2.3 kg").gets(Found, "no stock list")
	newTalk(t).say("does the yellow spider cope with cold").leads(Found, "-40")
}

func TestALengthIsNotAlwaysABore(t *testing.T) {
	for text, want := range map[string]string{
		"will a GESA 24/28 fit inside a 60 mm tube":          "outer diameter 55 mm",
		"le 28/38 passe dans une lanterne de 70 mm ?":        "diamètre extérieur 65 mm",
		"can a 24/28 take 2 mm of offset":                    "0.1 mm radial",
		"will a 30 mm gearbox output go in a GESM 28/38":     "takes Ø30",
		"does a GESM 24/28 accept a 19 mm keyed motor shaft": "takes Ø19",
		"S110 on a 30 shaft, torque":                         "490 Nm",
		"what have you got for 12 and 16":                    "Ø12 and Ø16",
		"got anything for 20 x 25 shafts":                    "Ø20 and Ø25",
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).leads(Found, want) })
	}
}

func TestARemarkDoesNotGetTheTorqueQuestion(t *testing.T) {
	for text, want := range map[string]string{
		"coupling makes a banging sound when it starts": "loose hub screws", "red crumbs in the bell housing": "wears early", "hub has moved along the shaft": "peak torque",
		"discs are bent on the GTR": "broken discs", "l'accouplement a du jeu": "désalignement", "coupling jumps at low speed": "cannot tell the cause",
		"the coupling died after two weeks": "cannot tell the cause", "temperature factor at 60 C": "1.4 at 60 °C", "shock factor for heavy shocks": "2.2",
		"yellow spider at -35 C": "-40", "do I need a key with a locking ring": "needs no key", "how to get a self centring ring out": "extraction holes",
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).leads(Found, want) })
	}
	for _, text := range []string{"halogen free", "certificat matière 3.1", "my order is late", "coupling is wet inside", "hubs won't mate", "not sure which way round the ring goes", "l'étoile est-elle toxique", "on peut peindre le moyeu"} {
		t.Run(text, func(t *testing.T) {
			if c := newTalk(t).say(text); c.last.Status == Incomplete {
				t.Error(c.last.PlainText())
			}
		})
	}
	newTalk(t).say("10 Nm 3000 rpm").say("the coupling is noisy").leads(Found, "misalignment").gets(Found, "The sizing is as it was")
}

func TestTheOpeningOfARequestIsNoRemark(t *testing.T) {
	for _, text := range []string{"hello", "I need a coupling", "coupling for a pump", "can you size a coupling for my ball screw", "need a locking ring", "we have a new project with a mixer", "service factor 2"} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).gets(Incomplete, "What is the nominal torque") })
	}
	newTalk(t).say("coupling for a pump").say("let me ask the customer").gets(Incomplete, "What is the nominal torque")
	newTalk(t).say("10 Nm 3000 rpm").say("stainless if possible").gets(Incomplete, "stainless")
	// The fact comes first, and the wish is kept.
	c := newTalk(t).say("stainless version").gets(Incomplete, "GTR-SS", "To size one")
	c.oneLine("100 Nm 1500 rpm 30 C, shafts 25/25").gets(Recommended, "GTR").without("GESA")
}

func TestQuestionsBesideAListOfDrives(t *testing.T) {
	c := newTalk(t).say("X: 3 Nm 3000 rpm 30 C shafts 14/14\nY: 40 Nm 1500 rpm 30 C shafts 24/24").gets(Recommended, "19/24", "38/45")
	before := c.state.Current().PlainText()
	c.say("gap on a 42?").leads(Found, "26 mm").say("and the 48?").leads(Found, "28 mm").
		say("Y: what's the gap?").leads(Found, "Y", "38/45", "24 mm").
		say("what is the max speed of X").leads(Found, "X", "GESA 19/24", "21 000 rpm").
		say("what does a GESM 24/28 hold on a 19 mm shaft?").leads(Found, "43 Nm on Ø19").
		say("can the yellow spider take 100 C?").leads(Found, "-40 to +90 °C").
		say("start factor at 300 starts an hour?").leads(Found, "1.4 to 400").
		say("Y is noisy").leads(Found, "Y", "misalignment").
		say("equivalent of Rotex GS 24, bores 19 and 24").gets(Found, "GESA 24/28 F19").
		say("will it survive on Mars?").leads(None, "I don't know")
	if after := c.state.Current().PlainText(); after != before {
		t.Errorf("the list changed:\n%s", after)
	}
	c.say("all at 50 C").gets(Recommended, "30 °C → 50 °C")
}
