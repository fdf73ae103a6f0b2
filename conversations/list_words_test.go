package conversations

import (
	"slices"
	"testing"
)

func (c *talk) counts(want ...int) {
	c.t.Helper()
	var got []int
	for _, drive := range drivesOf(c.t, c.last) {
		got = append(got, max(1, drive.Quantity))
	}
	if !slices.Equal(got, want) {
		c.t.Fatalf("quantities %v, want %v:\n%s", got, want, c.last.PlainText())
	}
}

const (
	threeAxes = "3000 rpm 30 C. X: 2.4 Nm, shafts 19/16. Y: 4.8 Nm, shafts 19/20. Z: 7.2 Nm, shafts 22/20. "
	yAlone    = "Y = 4.8 Nm, shafts 19/20, 3000 rpm, 30 C"
)

func hot(drive string) string { return but(drive, "30 C", "70 C") }

func TestPlainWordsAboutADriveAreApplied(t *testing.T) {
	for text, want := range map[string][]string{
		"Z is cancelled.":                       {xAlone, yAlone},
		"\nZ: not needed":                       {xAlone, yAlone},
		"The former is at 70 C":                 {hot(xAlone), yAlone, zAlone},
		"X is cancelled.":                       {yAlone, zAlone},
		"we no longer need Y":                   {xAlone, zAlone},
		"X is now at 70 C, and Y is cancelled.": {hot(xAlone), zAlone},
		"the last one is at 70 C":               {xAlone, yAlone, hot(zAlone)},
		"The first one is at 70 C":              {hot(xAlone), yAlone, zAlone},
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(threeAxes + text).lists(want...) })
		t.Run("later "+text, func(t *testing.T) { newTalk(t).say(threeAxes).say(text).lists(want...) })
	}
	for text, want := range map[string][]string{
		"all except Z: 70 C":                         {hot(xAlone), hot(yAlone), zAlone},
		"70 C for all except Z":                      {hot(xAlone), hot(yAlone), zAlone},
		"Z: 30 C, the others 70 C":                   {hot(xAlone), hot(yAlone), zAlone},
		"Sorry, the Z motor shaft is 28 mm, not 22.": {xAlone, yAlone, but(zAlone, "22/", "28/")},
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(threeAxes).say(text).lists(want...) })
	}
	const pump, fan = "pump 15 kW 1450 rpm 30 C", "fan 3 kW 2900 rpm 30 C"
	for text, want := range map[string][]string{
		"Sorry, the Z motor shaft is 28 mm, not 22.\n\nOn Monday Anna wrote:\n> 3000 rpm, 30 C\n> X: 2.4 Nm, shafts 19/16\n> Z: 7.2 Nm, shafts 22/20": {xAlone, but(zAlone, "22/", "28/")},
		"30 °C\nPompe centrifuge : 15 kW, 1450 tr/min\nVentilateur : 3 kW, 2900 tr/min\nAttention, la pompe est à 70 °C.":                             {"Pompe centrifuge = centrifugal " + hot(pump), "Ventilateur = " + fan},
		"All at 30 C except the fan, which is at 70 C.\n1) pump 15 kW 1450 rpm\n2) fan 3 kW 2900 rpm":                                                 {"1 = " + pump, "2 = " + hot(fan)},
		"30 C\nAxis Nm rpm d1 d2\nX 2.4 3000 19 16\nZ 7.2 3000 22 20":                                                                                 {xAlone, zAlone},
		"Pump A: 15 kW, 1450 rpm, 30 C. Pump B: same but 22 kW":                                                                                       {"Pump A = " + pump, "Pump B = " + but(pump, "15 kW", "22 kW")},
		"1) pump 15 kW 1450 rpm\n2) fan 3 kW 2900 rpm\n3) as item 1 but at 70 C\n30 C":                                                                {"1 = " + pump, "2 = " + fan, "3 = " + hot(pump)},
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).lists(want...) })
	}
}

func TestQuantitiesReachTheOrder(t *testing.T) {
	for text, want := range map[string][]int{"We need 5 of each.": {5, 5, 5}, "Two of each please.": {2, 2, 2}, "3 of X and 2 of Z": {3, 1, 2}, "Two of X and three of Z": {2, 1, 3}, "\nX: qty 3\nZ: qty 2": {3, 1, 2}} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(threeAxes+text).lists(xAlone, yAlone, zAlone).counts(want...) })
		t.Run("later "+text, func(t *testing.T) { newTalk(t).say(threeAxes).say(text).lists(xAlone, yAlone, zAlone).counts(want...) })
	}
	for _, text := range []string{
		"a) 3x pump, 15 kW, 1450 rpm\nb) fan, 3 kW, 2900 rpm\n30 C",
		"Tag,kW,rpm,No. req'd\nP-1,15,1450,3\nF-2,3,2900,1",
		"Tag,kW,rpm,Remarks\nP-1,15,1450,3 off\nF-2,3,2900,ATEX",
	} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).counts(3, 1) })
	}
	newTalk(t).say("3000 rpm 30 C. X: 2.4 Nm. Z: 7.2 Nm. Shafts 19 each.").counts(1, 1)
}

func TestWordsThatCameToNothingAreQuoted(t *testing.T) {
	for _, text := range []string{"Peak torques are 20 Nm, 30 Nm and 90 Nm respectively.", "ATEX for all except Z.", "All at 70 C except the big one."} {
		t.Run(text, func(t *testing.T) {
			newTalk(t).say(threeAxes+"\n"+text).gets(Invalid, text).without("GES").say("all: 30 C").without("GES").say("not relevant").lists(xAlone, yAlone, zAlone)
		})
	}
	for _, text := range []string{"Z may be cancelled.", "Z is not cancelled.", "Is Z cancelled?"} {
		t.Run(text, func(t *testing.T) {
			newTalk(t).say(threeAxes+text).gets(Invalid, text, "for the 2 with a part only").say("Z: not relevant").lists(xAlone, yAlone, zAlone)
		})
	}
	for _, text := range []string{"Y is on hold.", "A dozen of each.", "We need 4 off.", "We build three identical machines.", "The big one is cancelled."} {
		t.Run(text, func(t *testing.T) {
			newTalk(t).say(threeAxes+text).gets(Recommended, "I did not apply “"+text).without("To order, in all").say("all: not relevant").gets(Recommended, "To order, in all")
		})
	}
	newTalk(t).say("Please quote for X, Y and Z.\n"+threeAxes).gets(Recommended, "To order, in all")
}

func TestAValueAfterTheLastDriveIsNotItsOwnForThat(t *testing.T) {
	for _, text := range []string{threeAxes + "It is 70 C at X.", threeAxes + "The second is at 70 C.", "30 C. Feed pump: 15 kW 1450 rpm. Drain pump: 4 kW 1450 rpm. Fan: 3 kW 2900 rpm. The pump is at 70 C."} {
		t.Run(text, func(t *testing.T) { newTalk(t).say(text).gets(Invalid, "which drives").without("GES") })
	}
}

func TestARaggedRowOfASpacedTableStaysADrive(t *testing.T) {
	for row, status := range map[string]Status{"Y 18 3000 24": Incomplete, "Y 18 3000 24 25 7": Invalid} {
		newTalk(t).say("30 C\nAxis Nm rpm d1 d2\nX 2.4 3000 19 16\nZ 7.2 3000 22 20\n"+row).gets(status, "3 drives", "for the 2 with a part only")
	}
}

func TestRunningProseGetsAHintToNameItsDrives(t *testing.T) {
	newTalk(t).say("We have a pump, 15 kW at 1450 rpm, and also a fan, 7.5 kW at 2900 rpm. 30 C.").gets(Incomplete, "a name before each")
}
