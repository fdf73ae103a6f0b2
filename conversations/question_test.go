package conversations

import (
	"encoding/json"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"couplingbot/catalog"
)

// leads asserts the last reply's status, and that its first line holds each text.
func (c *talk) leads(status Status, texts ...string) *talk {
	c.t.Helper()
	for _, text := range texts {
		if !strings.Contains(c.last.Headline, text) {
			c.t.Fatalf("no %q in the first line of:\n%s", text, c.last.PlainText())
		}
	}
	return c.gets(status).without("What is the nominal torque")
}

func TestAQuestionGetsItsAnswerFirst(t *testing.T) {
	ask := func(text string) *talk { return newTalk(t).say(text) }
	ask("what gap between the hubs on a 28/38?").leads(Found, "20 mm", "s = 2.5 mm").gets(Found, "Sources: SIT").without("rpm").
		press("Card: TRASCO ES 28/38").gets(Found, "GESA 28/38", "13 200 rpm")
	ask("max temperature of the green spider?").leads(None, "No temperature range is printed", "Yellow takes -40 to +90 °C", "red -30 to +90 °C", "end at +80 °C").gets(None, "Ask the maker, SIT")
	ask("red or yellow spider, which is better?").gets(Found, "Red, 98 ShA: for more torque", "Yellow, 92 ShA: for more give")
	ask("what shaft tolerance does a locking ring need?").leads(Found, "series by series", "Ra 0.6").gets(Found, "H6/j6", "other series: not known")
	ask("is AES 24/28 R oil resistant?").leads(None, "polyurethane", "say nothing", "oil").gets(None, "Ask the maker, SIT")
	ask("price and lead time for GESA 28/38 F25").leads(None, "no stock list")
	ask("quel écart entre les moyeux d'un 28/38 ?").leads(Found, "20 mm entre les moyeux", "2,5 mm")
}

// The figures are read from the catalogues' tables.
func TestEveryFigureOfACardCanBeAsked(t *testing.T) {
	for question, want := range map[string][]string{
		"nominal torque of a size 42 with the yellow spider":      {"265 Nm", "530 Nm"},
		"rated torque of GESAP 24/28-50 with the red spider?":     {"43 Nm", "86 Nm"},
		"how much torque does a GESM 24/28 hold on a 19 mm shaft": {"43 Nm on Ø19"},
		"quel couple tient un moyeu A 28/38 sur un arbre de 24 ?": {"225 Nm sur Ø24"},
		"what does the clamp of a GTR/D 3 hold on 25 mm?":         {"221 Nm"},
		"tightening torque for a GESA 28/38?":                     {"8 × M5 at 6 Nm"},
		"can I tighten the GESM 24/28 screw to 15 Nm?":            {"M6 at 11 Nm"},
		"screw torque GTR/S 4":                                    {"(S2) to 39 Nm", "(S1) to 43 Nm"},
		"nut torque of S205 30x40?":                               {"340 Nm"},
		"max speed of a 28/38?":                                   {"13 200 rpm", "8500 rpm", "5850 rpm"},
		"vitesse max GTR 6":                                       {"6300 tr/min"},
		"will a 28/38 take a 40 mm shaft?":                        {"no hub takes Ø40", "Ø38"},
		"max bore of GESP 24/28?":                                 {"Ø28"},
		"OD of size 55?":                                          {"120 mm"},
		"how long is a 19/24 with compact hubs?":                  {"50 mm long"},
		"length of GTR/D 2":                                       {"150 mm"},
		"what does a GTR/D 5 weigh":                               {"15.2 kg"},
		"inertia of GESA 38/45?":                                  {"0.00096 kg·m²"},
		"torsional stiffness of the green 38/45":                  {"9900 Nm/rad static", "33 500 Nm/rad dynamic", "6160 N/mm"},
		"how much misalignment can a 24/28 red take?":             {"1.4 mm axial", "0.1 mm radial", "0.9°"},
		"does GTR/S 3 take radial offset?":                        {"no radial offset"},
		"min DBSE for GTR/DBSE 4?":                                {"156 mm"},
		"tube diameter of LR3 28/38?":                             {"Ø60"},
		"what axial force does S103 40x65 hold?":                  {"62 kN"},
		"hub pressure S540 50x80":                                 {"170 N/mm²", "276 N/mm²"},
		"width of S110 40x53?":                                    {"f = 56 mm"},
		"what fit for a shrink disc on a 60 mm shaft?":            {"H6/g6", "0.048 mm"},
		"what key for GESF 24/28 F20?":                            {"6 mm wide"},
		"is a GESM 48 aluminium or steel?":                        {"is steel"},
		"what sizes does LR1 come in?":                            {"14, 19/24, 24/28, 28/38, 38/45."},
		"torque of a 38/45 with the red spider?":                  {"325 Nm"},
		"speed 28/38 A hub":                                       {"13 200 rpm"},
		"what is the inertia of a 42 with M hubs?":                {"0.003095"},
		"temprature range, red spider":                            {"-30 to +90"},
		"outer diameter 38/45?":                                   {"80 mm"},
		"max bore 24/28?":                                         {"Ø32"},
		"torque rating size 48":                                   {"525 Nm"},
		"largest torque of a GTR?":                                {"65 000 Nm"},
	} {
		t.Run(question, func(t *testing.T) { newTalk(t).say(question).leads(Found, want...).gets(Found, "Sources") })
	}
}

func TestWhatIsNotKnownIsSaid(t *testing.T) {
	for question, want := range map[string][]string{
		"how heavy is the spider AES 28/38 R?":     {"Not known", "SIT"},
		"inertia of GESMC 24/28?":                  {"Not known", "SIT"},
		"what is the screw torque, GESM 19/24 F22": {"no tightening torque is printed", "SIT"},
		"max speed of S110 40x53?":                 {"Not known", "EF MECANIC"},
		"rated torque of GAS 2?":                   {"no ratings", "ComInTec"},
		"shaft tolerance for an S200?":             {"my copy of the catalogue lacks", "EF MECANIC"},
		"can I mount a TRASCO vertically?":         {"Not known", "SIT"},
		"does the GTR smell of anything?":          {"I don't know", "ComInTec"},
		"l'anneau est-il recyclable ?":             {"Je ne sais pas", "SIT"},
		"is there a blue spider for size 65?":      {"AES 65 B (80 ShA blue) is not in the catalogue", "92 ShA, 98 ShA, 64 ShD"},
	} {
		t.Run(question, func(t *testing.T) { newTalk(t).say(question).leads(None).gets(None, want...) })
	}
	newTalk(t).say("tightening torque S110 80x100").gets(Found, "83 Nm, is probably wrong")
}

func TestAQuestionIsAboutTheThreadsPart(t *testing.T) {
	c := newTalk(t).say(workedExample).gets(Recommended, "GESA 24/28 F24")
	before, answer := c.state.record.Request, c.last
	c.say("what's the gap?").leads(Found, "24/28", "18 mm").
		say("how tight do the screws go?").leads(Found, "4 × M5 at 6 Nm").
		say("max temp of the spider?").leads(Found, "red", "-30 to +90 °C").
		say("can the yellow spider take 100 C?").leads(Found, "yellow", "-40 to +90 °C").
		say("is there a stainless version?").leads(None, "No stainless TRASCO ES").
		say("gap on a 42?").leads(Found, "26 mm").say("and the 48?").leads(Found, "28 mm").
		say("and the gap on a 25/30?").leads(Invalid, "25/30").say("max speed of the XK-40?").leads(Incomplete, "Which part").
		say("will it survive on Mars?").leads(None, "I don't know")
	if !c.state.record.Request.Same(before) || c.state.Current().PlainText() != answer.PlainText() {
		t.Errorf("the sizing changed:\n%s", c.state.Current().PlainText())
	}
	c.pressOn(answer, answer.Buttons[0].Label).gets(Info)
	c.say("how did you calculate that?").gets(Info).say("is there anything smaller?").gets(Info).say("would a 19/24 do?").leads(Fail, "19/24")
	c.say("is it all right at 60 C?").understands("temperature_c", 60).say("what about yellow?").gets(Recommended, "92 ShA")

	newTalk(t).oneLine("10 Nm 3000 rpm").say("max temperature of the red spider?").gets(Found, "waits for: temperature").say("40").gets(Recommended).understands("temperature_c", 40)
	newTalk(t).say("GESA 24/28").say("max speed?").leads(Found, "15 500 rpm")
	newTalk(t).say("what's the tightening torque?").leads(Incomplete, "Which part").say("GESA 24/28").leads(Found, "6 Nm")
	newTalk(t).say("what's the gap?").leads(Incomplete, "Which part").say("28/38").leads(Found, "20 mm")
}

func TestAnAnswerCanBeShownAgain(t *testing.T) {
	c := newTalk(t).say("what's the gap?").say("28/38")
	if again := c.state.Current(); again.PlainText() != c.last.PlainText() {
		t.Errorf("%s", again.PlainText())
	}
	c.say("français").leads(Found, "20 mm entre les moyeux").say("restart").say("quel écart ?").leads(Incomplete, "De quelle pièce")
	newTalk(t).say("6 mm to 7 mm coupler").say("français").leads(Found, "Ces tailles acceptent")
	newTalk(t).sayWith(stockOf(t, priceList), "price of AES 24/28 R?").say("français").leads(Info, "pas conservés")
}

func TestShaftsThatLookLikeASizeStayShafts(t *testing.T) {
	for _, text := range []string{"shafts 19/24", "bores are 19/24", "19/24 mm shafts", "the diameters: 19/24", "can you do shafts 19/24?"} {
		newTalk(t).oneLine("10 Nm 3000 rpm 30 C").say(text).gets(Recommended).understands("motor_shaft_mm", 19).understands("load_shaft_mm", 24)
	}
}

func TestAWishInTheMiddleOfASizingIsNoQuestion(t *testing.T) {
	newTalk(t).say(workedExample).say("Must be the green spider, the last one made a noise on the test rig").gets(Recommended, "AES 24/28 V")
}

func TestAQuestionBesideARequest(t *testing.T) {
	newTalk(t).say(workedExample+". Is the spider oil resistant?").gets(Recommended, "GESA 24/28 F24", "polyurethane")
	newTalk(t).say("can a 28/38 red take 150 Nm?").leads(Incomplete, "160 Nm nominal").gets(Incomplete, "What is the speed").understands("torque_nm", 150)
}

func TestAnOverheardQuestionIsAnsweredOnlyIfPlain(t *testing.T) {
	c := newTalk(t).say(workedExample)
	c.overhear("colleague", "what's the gap on a 28/38?").leads(Found, "20 mm")
	c.overhear("asker", "max speed?").gets(Found, "rpm")
	for _, text := range []string{"did you call the customer back?", "what price did we give them?", "<@U2> what's the gap on a 28/38?", "how long is the meeting?", "my laptop broke again"} {
		c.overhear("asker", text).gets(Silent)
	}
}

func TestAFailureGetsItsCausesAndACheck(t *testing.T) {
	melted := func() *talk {
		return newTalk(t).say("spider melted after 3 weeks on GESM 24/28, why?").leads(Found, "torsional vibration", "misalignment").gets(Found, "check GESM 24/28 against its duty", "KTR")
	}
	// 11 kW at 1450 rpm is 72 Nm, above the red spider's 60.
	const duty = "11 kW 1450 rpm pump, 30 C, shafts 24/24"
	melted().say(duty).leads(Fail, "nominal torque", "24/28")
	melted().press("Check it against its duty").gets(Incomplete).say(duty).leads(Fail, "nominal torque", "24/28", "hubs M")
	melted().oneLine("New request: " + duty).gets(Recommended)
	newTalk(t).say("the red 24/28 melted, why? "+duty).leads(Fail, "nominal torque").gets(Fail, "Other causes", "torsional vibration")
	newTalk(t).say("GESA 28/38 spider melted. 2 kW 1450 rpm pump, 30 C, shafts 24/24").gets(Pass, "does not explain", "torsional vibration")
	newTalk(t).oneLine("the old spider melted, we need a new coupling: " + duty).gets(Recommended)

	newTalk(t).say(workedExample).say("it melted, why?").gets(Found, "send “check GESA 24/28").say("make it 11 Nm").gets(Recommended)

	newTalk(t).say("size 42 GTR/DBSE 15 melted, 10 Nm").gets(Incomplete)

	for symptom, want := range map[string]string{
		"the coupling is making a clicking noise": "loose hub screws", "jaws broke on a 38/45": "overload", "the hub keeps slipping on the shaft": "peak torque",
		"la bague S110 patine sur l'arbre": "lubrifiant", "locking ring won't come off": "jacked off", "GTR discs cracked, any idea?": "oscillates",
		"the spider is worn out already": "misalignment",
	} {
		newTalk(t).say(symptom).leads(Found, want)
	}
}

func TestOtherMakersCodes(t *testing.T) {
	ask := func(text string) *talk { return newTalk(t).say(text) }
	ask("equivalent of Rotex GS 24 98 ShA, bores 19 and 24").leads(Found, "24/28", "same diameter, length and 60 Nm").
		gets(Found, "GESA 24/28 F19", "GESA 24/28 F24", "AES 24/28 R", "55 mm", "78 mm", "Not known", "KTR-N 45510").without("Lower").
		say("what's the tightening torque?").leads(Found, "GESA 24/28", "6 Nm")
	ask("equivalent of Rotex GS 65 98 ShA").leads(Found, "TRASCO ES 65", "rated lower: 900 Nm against 940 Nm")
	ask("equivalent of TLK 110 40x53").leads(Found, "S110 040x053 has those diameters", "No other figure of that ring is known")
	ask("ROTEX GS 28 64 ShD").gets(Found, "AES 28/38 V", "Give me the two bores").say("bores 24 and 28").gets(Found, "GESA 28/38 F24", "GESA 28/38 F28", "AES 28/38 V")
	ask("cross ref Rotex GS 14 92 ShA, bores 8 and 10").gets(Found, "GESM 14 F8", "Length: 35 mm", "GESM 14 F8 holds 3.3 Nm, which is less")
	ask("Rotex GS 28 72 ShD equivalent").leads(Found, "200 Nm against 260 Nm").gets(Found, "no 72 ShD")
	ask("Rotex GS 90 equivalent").leads(Found, "TRASCO ES 75", "1920 Nm against 3600 Nm").gets(Found, "ours 160 mm, theirs 200 mm", "I took 98 ShA")
	ask("equivalent of Rotex GS 19, bores 19 and 28").gets(None, "do not take Ø19 and Ø28").without("GES")
	ask("équivalent ROBA-ES 28 ?").leads(Found, "28/38", "je ne connais pas le couple").gets(Found, "Écart entre les moyeux : 20 mm")
	ask("equivalent of Rotex GS 19/24?").gets(Found, "Give me the two bores")
	ask("equivalent of Rotex GS 24, bores 19 and 24").say("100 Nm 1500 rpm 30 C").leads(Fail, "24/28")
	ask("Clampex KTR 250 for a 30 mm shaft").leads(Found, "S110 030x041")
	ask("Clampex KTR 250 40x65").gets(Found, "has no size 40 × 65", "S540 040x065")
	ask("locking ring 40x60, what do we have?").leads(None, "None of our rings").gets(None, "S702 040x062")
	ask("can I put our spider in a Rotex GS 24?").leads(None, "Not known")
	for _, text := range []string{"what's our equivalent to a Rotex 28?", "equivalent of Rotex 28/38 92 ShA"} {
		ask(text).leads(None, "A standard ROTEX is not a ROTEX GS").gets(None, "from the duty").without("GES", "Nm")
	}
	for _, text := range []string{"customer has a Lovejoy L095, what do we have?", "equivalent of Rotex GS 100", "equivalent of Acme ZX-40"} {
		ask(text).leads(None, "not in my tables").gets(None, "from the duty")
	}
}

func TestBoresAloneListTheirSizes(t *testing.T) {
	c := newTalk(t).say("6 mm to 7 mm coupler").leads(Found, "Ø6 and Ø7", "7, 9, 12, 14").
		gets(Found, "TRASCO ES 7 holds 1 Nm", "TRASCO ES 9 holds 2.3 Nm", "TRASCO ES 12 holds 3.8 Nm", "TRASCO ES 14 holds 7.4 Nm")
	c.oneLine("0.3 Nm 1000 rpm 25 C").gets(Recommended, "F6", "F7")
	newTalk(t).say("8x10 coupler").leads(Found, "Ø8 and Ø10")
	newTalk(t).say("shafts 100 and 110").leads(Found, "GTR 9").without("TRASCO ES 75")
	newTalk(t).say("6 mm to 90 mm coupler").leads(None, "No size")
	newTalk(t).say("which locking rings fit a 35 mm shaft?").gets(Found, "S110 035x047: holds 740 Nm", "S200 035x060: holds 700 Nm on Ø35, not self-centring")
}

func TestTheAnswerIsInTheJSON(t *testing.T) {
	var result struct {
		Status  string
		Answers []struct {
			Topic          string
			Known          bool
			Lines, Sources []string
		}
	}
	if err := json.Unmarshal(newTalk(t).say("what gap on a 28/38?").last.JSON(), &result); err != nil {
		t.Fatal(err)
	}
	if a := result.Answers; result.Status != "found" || len(a) != 1 || a[0].Topic != "gap" || !a[0].Known || !strings.Contains(a[0].Lines[0], "20 mm") || len(a[0].Sources) != 1 {
		t.Errorf("%+v", result)
	}
}

// TestNoRequestIsTakenForAQuestion runs over every message that the reader is tested on.
func TestNoRequestIsTakenForAQuestion(t *testing.T) {
	long := messageFiles()
	short, _ := filepath.Glob("internal/reading/testdata/*.jsonl")
	for _, path := range append(long, short...) {
		for line, m := range linesOf[message](t, path) {
			turn := &turn{input: Input{Text: m.Text}, voice: State{}.voice()}
			if said := turn.read(); turn.recognise(&said) != nil {
				t.Errorf("%s:%d: %q", path, line+1, m.Text)
			}
		}
	}
}

var validAction = regexp.MustCompile(`^[A-Za-z0-9_:-]{1,40}$`)

// TestEveryPartAnswersEveryTopic finds a table row that a figure cannot read, and a button that does not lead back to its part.
func TestEveryPartAnswersEveryTopic(t *testing.T) {
	topics := []string{"rated torque, grip and tightening torque", "speed, max bore and outer diameter", "length, dimensions and gap", "weight, inertia and stiffness",
		"misalignment, axial force and pressure", "tolerance, material and keyway", "shortest spacer and tube diameter"}
	for i, part := range catalog.AllParts() {
		// The rings of a series are read alike.
		if part.Kind == catalog.MotorPart || part.Kind == catalog.RingPart && i%7 != 0 {
			continue
		}
		c := newTalk(t)
		for _, topic := range topics {
			if c.say(topic + " of " + part.String() + "?"); c.last.Status != Found && c.last.Status != None {
				t.Fatalf("%s of %s:\n%s", topic, part, c.last.PlainText())
			}
		}
		if button := c.last.Buttons[0]; !validAction.MatchString(string(button.Action)) {
			t.Errorf("%s: action %q", part, button.Action)
		}
		c.press("Card: "+part.String()).leads(Found, part.String())
	}
}

func TestNoQuestionBreaksATurn(t *testing.T) {
	pieces := strings.Split("what|is the|gap|torque|max bore|price|sizes|equivalent|melted|slipping|why|and|or|with|tolerance|keyway|weight|difference|?|,|28/38|size 42|size 4|size 99|25/30|"+
		"GESA|GESAP 24/28-50|GESM 19/24 F22|GESP|AES|AESP 14|green|blue|spider|hub|M hub|ring|40x65|33x70|S110|S300 20x25|S600|GTR|GTR/DBSE 15|GAS 2|LR3 14|GESS|"+
		"Rotex GS|Rotex GS 8|ROBA-ES 14|Clampex 400|72 ShD|24|40 mm|20 pcs|10 Nm|3000 rpm|30 C|couple|bague", "|")
	stock := stockOf(t, priceList)
	random := rand.New(rand.NewPCG(11, 0))
	for range 200 {
		c := newTalk(t)
		for range 6 {
			words := make([]string, 1+random.IntN(6))
			for i := range words {
				words[i] = pieces[random.IntN(len(pieces))]
			}
			c.sayWith(stock, strings.Join(words, " "))
			assertWorded(t, c.state.Current(), "")
			if buttons := c.last.Buttons; len(buttons) > 0 && buttons[0].Action != OpenForm && random.IntN(2) == 0 {
				c.step(Input{Press: &Press{buttons[0].Action, c.last.Revision}, Stock: stock})
			}
		}
	}
}

func BenchmarkQuestion(b *testing.B) {
	for b.Loop() {
		Step(State{}, Input{Text: "what gap between the hubs on a 28/38?"})
	}
}

func TestAThinShaftGetsNoKeyway(t *testing.T) {
	ask := func(text string) *talk { return newTalk(t).say(text) }
	ask("6 mm to 7 mm coupler").gets(Found, "too thin for a keyway").without("F6, keyed", "19/24")
	ask("7 mm to 8 mm coupler").gets(Found, "GESF 19/24 F7, keyed", "I check it by its pressure").without("too thin")
	ask("equivalent of Rotex GS 19, bores 6 and 19").gets(None, "too thin for a keyway").without("GESF")
	ask("equivalent of Rotex GS 14, keyed, bores 6 and 10").gets(None, "too thin for a keyway").without("GESF")
	ask("will a 19/24 take a 6 mm shaft?").leads(Found, "too thin for a keyway")
	ask("what key for GESF 14 F6?").leads(Found, "no key for Ø6")
	ask("what torque does a GESF 24/28 hold?").gets(Found, "I will check the key")
}

// SIT prints 65 mm for size 28/38, and a Dk of 72.6 mm for its M hub.
func TestADiameterComesWithTheSweepOfTheScrew(t *testing.T) {
	newTalk(t).say("diameter of a 28/38").leads(Found, "65 mm", "over the screw of a clamp hub").gets(Found, "72.6 mm")
	newTalk(t).say("dimensions of GESM 28/38").leads(Found, "65 mm", "72.6 mm")
	newTalk(t).say("OD of GESA 28/38").leads(Found, "65 mm").without("screw")
}
