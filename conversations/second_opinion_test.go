package conversations

import (
	"strings"
	"testing"

	"couplingbot/conversations/internal/intake"
)

// The tests of the reader's review, through a whole turn. None of these messages is among those that the weights were fitted to.

const preamble = "Good morning, we are overhauling the transfer pump in our east plant next month and would like a price for a new coupling. "

func TestAPointThatTheOddsAreSureOfIsClosedAndShown(t *testing.T) {
	c := newTalk(t).oneLine(preamble + "The motor is 11 kW at 1465 rpm, motor shaft 42 mm, pump shaft 38 mm, ambient 30 °C. " +
		"The last job you quoted for us was a 4 kW one, which is running fine.").gets(Recommended)
	// 9549.3 × 11 / 1465
	if c.understands("torque_nm", 71.7); !strings.Contains(c.last.PlainText(), "4 kW”") {
		t.Errorf("the other power is not named:\n%s", c.last.PlainText())
	}
}

func TestAFigureThatNoRuleKnowsIsOffered(t *testing.T) {
	c := newTalk(t).oneLine(preamble + "The motor is 11 kW at 1465 rpm, shafts 42 and 38 mm. The hut gets to 36 in summer.")
	if !strings.Contains(c.last.PlainText(), "temperature 36 °C") {
		t.Errorf("36 °C is neither offered nor used:\n%s", c.last.PlainText())
	}
}

func TestAFasterSpeedKeepsTheTorqueOfThePlate(t *testing.T) {
	c := newTalk(t).oneLine(preamble + "The motor is 11 kW, 1465 on the plate, but on the inverter we push it to 1900. Shafts 42 and 38 mm, ambient 30 °C.")
	c.gets(Recommended).understands("speed_rpm", 1900).understands("torque_nm", 71.7)
}

func TestValuesThatTheOddsAreAgainstMustBeConfirmed(t *testing.T) {
	const mail = preamble + "The motor is 11 kW at 1465 rpm for now, but we have not decided on the new motor yet and nobody knows how much bigger it will be. Shafts 42 and 38 mm, ambient 30 °C."
	newTalk(t).oneLine(mail).asks("unsure").say("confirmed").gets(Recommended).understands("torque_nm", 71.7)
	newTalk(t).oneLine(mail).say("make it 15 kW").gets(Recommended).understands("torque_nm", 97.77)
}

func TestALaterNumberThatMayBeACorrectionIsNeverDropped(t *testing.T) {
	const duty = preamble + "The motor is 11 kW at 1465 rpm, motor shaft 42 mm, pump shaft 38 mm, ambient 30 °C.\n\n"
	for later, offered := range map[string]string{
		"Just heard that they have ordered a 22 instead.": "power 22 kW",
		"Jo: good catch, make that 2930":                  "speed 2930 rpm",
		"PS The fitter has turned it down to 32.":         "load shaft 32 mm",
	} {
		if text := newTalk(t).oneLine(duty + later).last.PlainText(); !strings.Contains(text, offered) {
			t.Errorf("after %q, %s is neither offered nor used:\n%s", later, offered, text)
		}
	}
	for _, later := range []string{"We need it on 14 May.", "The last one was fitted in 2019.", "We have 20 cows."} {
		if text := newTalk(t).oneLine(duty + later).last.PlainText(); strings.Contains(text, "Is it") {
			t.Errorf("%q is taken for a correction:\n%s", later, text)
		}
	}
}

func TestTwoPulleysAreARatio(t *testing.T) {
	c := newTalk(t).oneLine(preamble + "The 4 kW motor does 1440 rpm and has a pulley of 100 mm, belted to a pulley of 200 mm on a layshaft. Both shafts are 30 mm, ambient 30 °C.")
	if c.gets(Incomplete); !strings.Contains(c.last.PlainText(), "gear ratio 2") {
		t.Errorf("the ratio is not offered:\n%s", c.last.PlainText())
	}
}

func TestOneDriveWithAColonOrABracketIsNoList(t *testing.T) {
	for _, text := range []string{
		"Dalla scheda: motore 4 kW a 1400 giri, rapporto 1:28, giri in uscita 50, coppia in uscita 610 Nm.",
		"A servo rated 5.2 Nm goes into a 40:1 planetary. The coupling I need is after it, on a 40 mm shaft.",
		"Pour le BE : entre le moteur (11 kW, 1460 tr/min, arbre 42) et le réducteur, qui sort 1900 Nm à 52 tr/min.",
	} {
		if content := intake.Gather(intake.Message{Text: text}); len(content.Drives) > 0 {
			t.Errorf("%q is taken for %d drives", text, len(content.Drives))
		}
	}
}
