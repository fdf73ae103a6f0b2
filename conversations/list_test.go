package conversations

import (
	"bytes"
	"encoding/json"
	"flag"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

type publicDrive struct {
	Name     string `json:"name"`
	Quantity int    `json:"quantity"`
	Missing  string `json:"missing"`
	publicResult
}

func drivesOf(t testing.TB, reply Reply) []publicDrive {
	t.Helper()
	var result struct {
		Drives []publicDrive `json:"drives"`
	}
	if err := json.Unmarshal(reply.JSON(), &result); err != nil {
		t.Fatal(err)
	}
	return result.Drives
}

// sameDrive compares a drive with the same asked alone: what was understood, and what to order.
func sameDrive(got, alone publicResult) bool {
	gotDuty, _ := json.Marshal(got.Duty)
	aloneDuty, _ := json.Marshal(alone.Duty)
	return got.Status == alone.Status && bytes.Equal(gotDuty, aloneDuty) && slices.Equal(got.Coupling.Codes, alone.Coupling.Codes) && slices.Equal(got.LockingRings, alone.LockingRings)
}

// lists asserts the drives of the last reply, each written as "name = the same drive asked alone".
func (c *talk) lists(want ...string) *talk {
	c.t.Helper()
	got := drivesOf(c.t, c.last)
	if len(got) != len(want) {
		c.t.Fatalf("%d drives, want %d:\n%s", len(got), len(want), c.last.PlainText())
	}
	for i, line := range want {
		name, text, _ := strings.Cut(line, " = ")
		if alone := newTalk(c.t).oneLine(text).result(); got[i].Name != name || !sameDrive(got[i].publicResult, alone) {
			c.t.Fatalf("%s is %s %s, want %s: %s %s\n%s", got[i].Name, got[i].Status, got[i].Duty, name, alone.Status, alone.Duty, c.last.PlainText())
		}
	}
	return c
}

// is asserts that the last reply is about one drive, the same as one asked alone.
func (c *talk) is(text string) *talk {
	c.t.Helper()
	if alone := newTalk(c.t).oneLine(text).result(); len(drivesOf(c.t, c.last)) > 0 || !sameDrive(c.result(), alone) {
		c.t.Fatalf("%s, want %s:\n%s", c.result().Duty, alone.Duty, c.last.PlainText())
	}
	return c
}

const (
	twoAxes = "X: 2.4 Nm, shafts 19/16. Z: 7.2 Nm, shafts 22/20. 3000 rpm, 30 C"
	xAlone  = "X = 2.4 Nm, shafts 19/16, 3000 rpm, 30 C"
	zAlone  = "Z = 7.2 Nm, shafts 22/20, 3000 rpm, 30 C"
)

func but(drive string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(drive) }

func TestDrivesInProse(t *testing.T) {
	for text, want := range map[string][]string{
		"X: 2.4 Nm, shaft 19. Z: 7.2 Nm, shaft 22. 3000 rpm, 30 C":                                      {"X = 2.4 Nm, shaft 19, 3000 rpm, 30 C", "Z = 7.2 Nm, shaft 22, 3000 rpm, 30 C"},
		"X axis: 2.4 Nm, 3000 rpm; Z axis: 7.2 Nm, 2000 rpm; ambient 30 C":                              {"X axis = axis, 2.4 Nm 3000 rpm 30 C", "Z axis = axis, 7.2 Nm 2000 rpm 30 C"},
		"X axis is 2.4 Nm with a 14 mm shaft, Z axis is 7.2 Nm with a 22 mm shaft, both 3000 rpm.":      {"X axis = axis, 2.4 Nm, shaft 14, 3000 rpm", "Z axis = axis, 7.2 Nm, shaft 22, 3000 rpm"},
		"All at 3000 rpm and 35 C. X: 2.4 Nm. Y: 3 Nm, 50 C. Z: 7.2 Nm. Peak 20 Nm.":                    {"X = 2.4 Nm 3000 rpm 35 C", "Y = 3 Nm 3000 rpm 50 C", "Z = 7.2 Nm, peak 20 Nm, 3000 rpm 35 C"},
		"*X:* 2.4 Nm, both shafts 19\n*Z:* 7.2 Nm. Both shafts 22\nBoth: 3000 rpm, 30 C":                {"X = 2.4 Nm, shafts 19/19, 3000 rpm, 30 C", "Z = 7.2 Nm, shafts 22/22, 3000 rpm, 30 C"},
		"Axe X : 2,4 Nm ; axe Z : 7,2 Nm. 3000 tr/min, 30 °C pour les deux.":                            {"Axe X = axis, 2.4 Nm 3000 rpm 30 C", "axe Z = axis, 7.2 Nm 3000 rpm 30 C"},
		"X-Achse: 2,4 Nm. Z-Achse: 7,2 Nm. Beide 3000 U/min, 30 °C.":                                    {"X-Achse = axis, 2.4 Nm 3000 rpm 30 C", "Z-Achse = axis, 7.2 Nm 3000 rpm 30 C"},
		"10 Nm 3000 rpm 40 C\n20 Nm 1500 rpm 30 C":                                                      {"1 = 10 Nm 3000 rpm 40 C", "2 = 20 Nm 1500 rpm 30 C"},
		"1) 10 Nm 3000 rpm 2) 20 Nm 1500 rpm. 30 C":                                                     {"1 = 10 Nm 3000 rpm 30 C", "2 = 20 Nm 1500 rpm 30 C"},
		"Pump 1 7.5 kW 1450 rpm, pump 2 11 kW 2900 rpm, 30 C":                                           {"Pump 1 = pump 7.5 kW 1450 rpm 30 C", "pump 2 = pump 11 kW 2900 rpm 30 C"},
		"Fan: 3 kW; Piston compressor: 22 kW. Both 1470 rpm, 25 C":                                      {"Fan = fan 3 kW 1470 rpm 25 C", "Piston compressor = piston compressor 22 kW 1470 rpm 25 C"},
		"Mixer: 4 kW; Pump: 7.5 kW, 2900 rpm, 30 C":                                                     {"Mixer = mixer 4 kW 30 C", "Pump = pump 7.5 kW 2900 rpm 30 C"},
		"X: Yaskawa SGM7J-04A; Z: Yaskawa SGM7J-08A. 30 C":                                              {"X = Yaskawa SGM7J-04A, 30 C", "Z = Yaskawa SGM7J-08A, 30 C"},
		"Pump: 4 kW 1450 rpm\nMixer: 960 rpm\nFan: 3 kW 2900 rpm\n30 C":                                 {"Pump = pump 4 kW 1450 rpm 30 C", "Mixer = mixer 960 rpm 30 C", "Fan = fan 3 kW 2900 rpm 30 C"},
		"X and Y: 2.4 Nm; Z: 7.2 Nm. 3000 rpm, 30 C":                                                    {"X = 2.4 Nm 3000 rpm 30 C", "Y = 2.4 Nm 3000 rpm 30 C", "Z = 7.2 Nm 3000 rpm 30 C"},
		"Pumps 1 and 2: 4 kW 1450 rpm 30 C":                                                             {"Pump 1 = pump 4 kW 1450 rpm 30 C", "Pump 2 = pump 4 kW 1450 rpm 30 C"},
		"X 2.4 Nm, Z = 7.2 Nm, 3000 rpm, 30 C":                                                          {"X = 2.4 Nm 3000 rpm 30 C", "Z = 7.2 Nm 3000 rpm 30 C"},
		"X: 2 Nm 3000 rpm 30 C; Y: same as X but 50 C; Z: to follow":                                    {"X = 2 Nm 3000 rpm 30 C", "Y = 2 Nm 3000 rpm 50 C", "Z = "},
		"10 Nm 3000 rpm 30 C for both. Drive A: shafts 19/16. Drive B: shafts 24/20.":                   {"Drive A = 10 Nm 3000 rpm 30 C shafts 19/16", "Drive B = 10 Nm 3000 rpm 30 C shafts 24/20"},
		"X: 2 Nm 3000 rpm\nZ: 7 Nm 2000 rpm. 300 starts/h.\nRoom is 28 C. ATEX zone 22.":                {"X = 2 Nm 3000 rpm 28 C ATEX", "Z = 7 Nm 2000 rpm 28 C ATEX, 300 starts/h"},
		"A: 10 Nm 3000 rpm 40 C; B: ring 200 Nm, shaft 35":                                              {"A = 10 Nm 3000 rpm 40 C", "B = ring 200 Nm, shaft 35"},
		"Infeed\nTorque: 10 Nm\nSpeed: 1500 rpm\n\nOutfeed\nTorque: 20 Nm\nSpeed: 1000 rpm\n\nAir 30 C": {"Infeed = 10 Nm 1500 rpm 30 C", "Outfeed = 20 Nm 1000 rpm 30 C"},
		"Z is really 60 C.\n\nOn Monday Ann wrote:\n> X: 2 Nm 3000 rpm 30 C\n> Z: 7 Nm 3000 rpm 30 C":   {"X = 2 Nm 3000 rpm 30 C", "Z = 7 Nm 3000 rpm 60 C"},
		"Hello,\n\n1. Feed pump: 7.5 kW, 1450 rpm\n2. Mixer - 4 kW, 960 rpm\n\nAmbient is 35 C everywhere. The mixer starts 200 times an hour.\n\nRegards\nBob, tel 555 0142": {
			"Feed pump = feed pump 7.5 kW 1450 rpm 35 C", "Mixer = mixer 4 kW 960 rpm 35 C, 200 starts/h"},
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).lists(want...) })
	}
}

func TestTheAspectsOfOneDriveAreNoList(t *testing.T) {
	for _, text := range []string{
		"Motor: 7.5 kW, 1450 rpm; Pump: 6.1 kW absorbed, 1450 rpm. 30 C",
		"Old motor: 4 kW 1450 rpm. New motor: 5.5 kW 1450 rpm. 30 C",
		"Running: 10 Nm 3000 rpm; Starting: 30 Nm 100 rpm; 30 C",
		"Case 1: 10 Nm 3000 rpm. Case 2: 14 Nm 1000 rpm. 30 C",
		"P1: 4 kW, P2: 3.5 kW, 1450 rpm, 30 C",
		"10 Nm 3000 rpm 30 C, misalignment X: 0.1 mm, Y: 0.05 mm",
		"Ann: it is 10 Nm at 3000 rpm\nBob: no, 12 Nm at 3000 rpm, 30 C",
		"\tMotor\tLoad\nShaft (mm)\t24\t20\nInertia (kgcm2)\t58\t38\n10 Nm 3000 rpm 40 C",
		"\tRated\tPeak\nTorque (Nm)\t10\t22\nSpeed (rpm)\t3000\t4000\n40 C",
		"V\tHz\tkW\trpm\n400\t50\t11\t1475\n460\t60\t12.6\t1775",
		"| | kW | rpm |\n| Motor | 4 | 1450 |\n| Pump | 3.4 | 1450 |",
	} {
		if got := drivesOf(t, newTalk(t).say(text).last); len(got) > 0 {
			t.Errorf("%d drives in %q", len(got), text)
		}
	}
}

func TestTheOrderIsSummed(t *testing.T) {
	// SIT's worked example takes one GESA 24/28 F24, one F20 and a red spider.
	c := newTalk(t).say("A: " + workedExample + ", qty 2\nB: " + workedExample + "\nC: 10 Nm 3000 rpm 400 C\nD: 12 Nm, 20 C")
	c.gets(Incomplete, "4 drives: 2 with a part, 1 with none that passes, 1 waiting", "A × 2", "for the 2 with a part only",
		"3 × GESA 24/28 F24", "3 × GESA 24/28 F20", "3 × AES 24/28 R", "D: I still need: speed", "C: Nothing")
	if d := drivesOf(t, c.last)[3]; d.Status != "incomplete" || d.Missing != "speed" || len(d.Coupling.Codes) > 0 {
		t.Errorf("%+v", d)
	}
	c.say("remove D").gets(None, "D: Removed").say("C: cancel").gets(Recommended, "To order, in all")
	c.say("B: qty 5").gets(Recommended, "7 × AES 24/28 R").say("remove A and B").gets(Info, "leave none")
}

func TestADriveIsAmendedByName(t *testing.T) {
	hotZ, hotX := but(zAlone, "30 C", "60 C"), but(xAlone, "30 C", "60 C")
	for text, want := range map[string][]string{
		"Z: 60 C": {xAlone, hotZ}, "z: 60 C": {xAlone, hotZ}, "Z 60 C": {xAlone, hotZ}, "*Z:* 60 C": {xAlone, hotZ}, "<@U1> Z axis: 60 C": {xAlone, hotZ},
		"make Z 60 C": {xAlone, hotZ}, "60 C for Z": {xAlone, hotZ}, "the Z axis is at 60 C": {xAlone, hotZ}, "axe Z : 60 °C": {xAlone, hotZ},
		"X and Z: 60 C": {hotX, hotZ}, "all: 60 C": {hotX, hotZ}, "make it 60 C": {hotX, hotZ},
		"X 40 C, Z 60 C":             {but(xAlone, "30 C", "40 C"), hotZ},
		"40 C for X and 60 C for Z":  {but(xAlone, "30 C", "40 C"), hotZ},
		"X: 3 Nm; Z: 8 Nm":           {but(xAlone, "2.4", "3"), but(zAlone, "7.2", "8")},
		"Z: 8 Nm, 2000 rpm, 60 C":    {xAlone, "Z = 8 Nm 2000 rpm 60 C shafts 22/20"},
		"Z: 8 not 7.2":               {xAlone, but(zAlone, "7.2", "8")},
		"Y: 5 Nm, shafts 19/19":      {xAlone, zAlone, "Y = 5 Nm 3000 rpm 30 C shafts 19/19"},
		"Z: 60 C. Y: 5 Nm, 1000 rpm": {xAlone, hotZ, "Y = 5 Nm 1000 rpm 30 C"},
	} {
		t.Run(text, func(t *testing.T) {
			newTalk(t).say(twoAxes).say(text).lists(want...).say("undo").lists(xAlone, zAlone)
		})
	}
	const pump, fan = "Feed pump = feed pump 7.5 kW 1450 rpm 30 C", "Fan = fan 3 kW 2900 rpm 30 C"
	for text, want := range map[string][]string{
		"the pump shaft is 32":              {pump + ", load shaft 32", fan},
		"Fan: motor shaft 28, fan shaft 30": {pump, fan + ", shafts 28/30"},
		"pump shaft 32, fan shaft 30":       {pump + ", load shaft 32", fan + ", load shaft 30"},
		"add Mixer: 4 kW 960 rpm":           {pump, fan, "Mixer = mixer 4 kW 960 rpm 30 C"},
		"forget the fan":                    {pump},
	} {
		newTalk(t).say("Feed pump: 7.5 kW 1450 rpm; Fan: 3 kW 2900 rpm. 30 C").say(text).lists(want...)
	}
	newTalk(t).say(twoAxes).say("Z: 60 C").gets(Recommended, "Z: ", "temperature 30 °C → 60 °C")
	newTalk(t).say("10 Nm 3000 rpm 40 C\n20 Nm 1500 rpm 30 C").say("2: 60 C").lists("1 = 10 Nm 3000 rpm 40 C", "2 = 20 Nm 1500 rpm 60 C").
		say("drive 1: shafts 24/20").lists("1 = 10 Nm 3000 rpm 40 C shafts 24/20", "2 = 20 Nm 1500 rpm 60 C")
	newTalk(t).say("A: 10 Nm 3000 rpm 40 C; C: 20 Nm 1500 rpm 30 C").say("A: 60 C").lists("A = 10 Nm 3000 rpm 60 C", "C = 20 Nm 1500 rpm 30 C").
		say("50 C").lists("A = 10 Nm 3000 rpm 50 C", "C = 20 Nm 1500 rpm 50 C")
}

func TestAValueOfNoPlainDriveChangesNone(t *testing.T) {
	for text, want := range map[string]string{
		"12 Nm": "Which drive", "shaft 24": "Which drive", "the others 60 C": "Which drive", "why": "“X: why”",
		"Y: 60 C": "no drive “Y”", "thanks": "changes no drive",
	} {
		t.Run(text, func(t *testing.T) {
			newTalk(t).say(twoAxes).say(text).gets(Info, want).say("answer").lists(xAlone, zAlone)
		})
	}
}

func TestEachDriveSettlesItsOwnPoints(t *testing.T) {
	c := newTalk(t).say("X: 1,250 Nm, 100 rpm; Y: 1,250 Nm, 200 rpm; Z: 10 Nm, peak 5 Nm, 300 rpm")
	first := c.gets(Invalid, "X, Y: I can read “1,250 Nm”", "I still need: temperature", "Z: ", "peak").without("GES").last
	c.pressOn(first, "X: Torque 1250 Nm").pressOn(first, "Y: Torque 1.25 Nm").say("30 C").gets(Invalid).say("Z: 30 C")
	c.say("Z: peak 25 Nm").lists("X = 1250 Nm 100 rpm 30 C", "Y = 1.25 Nm 200 rpm 30 C", "Z = 10 Nm, peak 25 Nm, 300 rpm 30 C")

	newTalk(t).say("X: 2 Nm, Z: 7 Nm; 3000 and 2000 rpm respectively; 30 C").gets(Invalid, "respectively").without("GES")
	newTalk(t).say("Name,Power,Speed,Temp\na,7.5,1450,30\nb,11,1450,30").gets(Incomplete).say("kW").lists("a = 7.5 kW 1450 rpm 30 C", "b = 11 kW 1450 rpm 30 C")

	// A bare number goes to the drives that wait for it, and to no other.
	newTalk(t).say("X: 2 Nm 3000 rpm 30 C; Y: 3 Nm 3000 rpm 35 C; Z: 7 Nm 3000 rpm").gets(Incomplete, "Z: I still need: temperature").
		say("60").lists("X = 2 Nm 3000 rpm 30 C", "Y = 3 Nm 3000 rpm 35 C", "Z = 7 Nm 3000 rpm 60 C")
	newTalk(t).say("X: 2 Nm 3000 rpm 30 C; Z: 7 Nm 3000 rpm").gets(Recommended, "Z: Temperature 30 °C, as given for another drive").
		say("Z: 35 C").without("another drive")
	// One of the two temperatures is out of date, and nothing says which.
	newTalk(t).say("It is 80 C for all of them.\nX: 10 Nm 3000 rpm 20 C\nZ: 12 Nm 3000 rpm 20 C").gets(Incomplete, "80", "20").without("GES").
		say("all: 80 C").lists("X = 10 Nm 3000 rpm 80 C", "Z = 12 Nm 3000 rpm 80 C")
}

func TestOneDriveOfAListCanBeLookedAt(t *testing.T) {
	alone := newTalk(t).oneLine(strings.TrimPrefix(zAlone, "Z = ")).last.Headline
	c := newTalk(t).say(twoAxes).say("Z").gets(Recommended, "Z – "+alone)
	c.press("Calculation").gets(Info, "Z – ", "7.2 · ").say("X: why").gets(Info, "X – ", "2.4 · ").say("Z: alternatives").gets(Info, "Z – ")
	c.say("can a red spider take 100 C?").gets(Found).say("what is the gap between the hubs for Z?").gets(Found, "Z – ")
	c.say("AES 24/28 R").gets(Found).say("français").gets(Recommended, "2 entraînements").lists(xAlone, zAlone)
	if got := c.state.Summary(); got != "2 entraînements : X, Z" {
		t.Error(got)
	}
}

func TestAListAndARequestTakeEachOthersPlace(t *testing.T) {
	const one = "10 Nm 3000 rpm 40 C"
	c := newTalk(t).oneLine(one+" shafts 24/20").say(twoAxes).lists(xAlone, zAlone).say("undo").is(one + " shafts 24/20")
	c.say(twoAxes).oneLine(one).is(one).say("undo").lists(xAlone, zAlone)
	c.say("X: 5 Nm; Z: 9 Nm. 1000 rpm, 20 C").lists("X = 5 Nm 1000 rpm 20 C", "Z = 9 Nm 1000 rpm 20 C").press("Undo").lists(xAlone, zAlone)
	stale := c.last
	c.press("Restart").gets(Incomplete, "torque").pressOn(stale, "Undo").gets(Info, "earlier message").say("undo").lists(xAlone, zAlone)
	c.say("cancel").overhear("asker", "undo").lists(xAlone, zAlone)
	c.step(Input{Form: []FieldValue{{"torque", "10"}, {"speed", "3000"}, {"temperature", "40"}}}).is(one).say("answer").is(one)
}

func TestTalkBesideAListIsLeftAlone(t *testing.T) {
	c := newTalk(t).say(twoAxes)
	for _, text := range []string{"thanks", "I will call them at 3", "Z is the one that broke last week, I think", "<@U2> Z: 60 C?", "X: 1 Nm 10 rpm 5 C; Z: 2 Nm 10 rpm 5 C", "undo"} {
		c.overhear("bystander", text).gets(Silent)
	}
	c.overhear("asker", "ok, I'll send them the quote for Z").gets(Silent).overhear("colleague", "Z: 60 C").lists(xAlone, but(zAlone, "30 C", "60 C"))
}

func TestThePDFCoversEveryDrive(t *testing.T) {
	pages := func(c *talk) int {
		name, pdf, err := c.say("pdf").gets(SheetWanted).state.Sheet(time.Unix(0, 0))
		if err != nil || !strings.HasSuffix(name, ".pdf") {
			t.Fatal(name, err)
		}
		return bytes.Count(pdf, []byte("/Type /Page\n"))
	}
	x, z := newTalk(t).oneLine(xAlone[4:]), newTalk(t).oneLine(zAlone[4:])
	if got, want := pages(newTalk(t).say(twoAxes)), 1+pages(x)+pages(z); got != want {
		t.Errorf("%d pages, want an overview and each drive's own: %d", got, want)
	}
	rows := Table{{"Name", "Torque (Nm)"}, {"🙂 泵", "1"}, {"b", "2"}}
	if got := pages(newTalk(t).step(Input{Text: "3000 rpm 30 C", Enclosed: Enclosures{Tables: []Table{rows}}})); got < 3 {
		t.Errorf("%d pages", got)
	}
}

// TestAnyTalkAboutAListIsSound relies on talk.step, which checks each turn's purity, its wording and its storage.
func TestAnyTalkAboutAListIsSound(t *testing.T) {
	pieces := []string{"X", "Z", "Y", "X:", "Z:", "Pump 2:", "1)", "2:", "all", "both", "and", "except", "remove", "undo", "why", "not relevant", "qty 3", "restart", "choose",
		"10 Nm", "1,250 Nm", "peak 3 Nm", "4 kW", "3000 rpm", "60 C", "900000 C", "40", "shaft 19", "20:1 gearbox", "ring", "GESA 24/28", "\n", ";", ".", "|", "\t", "Torque", "rpm", "é", "(", ">"}
	message := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 10), func(words []string) string { return strings.Join(words, " ") })
	seeded(t, func(r *rapid.T) {
		c, was := newTalk(t).step(Input{Text: twoAxes, ID: "1"}), twoAxes
		for range 4 {
			text := message.Draw(r, "text")
			switch buttons := c.last.Buttons; rapid.IntRange(0, 5).Draw(r, "how") {
			case 0:
				c.step(Input{Text: twoAxes + " " + text, ID: "1", Edit: &Edit{was}})
				was = twoAxes + " " + text
			case 1:
				if len(buttons) > 0 {
					c.step(Input{Press: &Press{rapid.SampledFrom(buttons).Draw(r, "button").Action, c.last.Revision}})
				}
			default:
				c.say(text)
			}
			if record := c.state.record; record.Drives.List != nil && len(record.Request.Facts) > 0 || !json.Valid(c.last.JSON()) {
				r.Fatalf("after %q: %+v", text, record)
			}
		}
	})
}

// seeded is rapid.Check with the same cases on every run, unless -rapid.seed asks for others.
func seeded(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}
