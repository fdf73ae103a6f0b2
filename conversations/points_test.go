package conversations

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"couplingbot/conversations/internal/present"
)

const twoPoints = "10 Nm 3000 rpm 30 C, motor shaft 24 mm. The zorble is 200 Nm. The flurb is 22 mm."

func TestOneMessageAsksAboutAllPoints(t *testing.T) {
	c := newTalk(t).oneLine(twoPoints).asks("spare", "spare").gets(Incomplete, "1. ", "“zorble is 200 Nm”", "2. ", "“flurb is 22 mm”")
	question := c.last
	// Both buttons of the one message work, in either order.
	c.pressOn(question, "2. Load shaft 22 mm").asks("spare").pressOn(question, "1. Not relevant").isSizedOn(duty{torqueKey: 10, loadShaftKey: 22})
	c.pressOn(question, "1. Torque 200 Nm").gets(Info, "earlier message")
	c.say("undo").asks("spare").say("undo").asks("spare", "spare")
}

func TestEveryButtonOfAPointCanBeTyped(t *testing.T) {
	for _, text := range []string{twoPoints, "1,250 Nm, 3000 rpm, 20 C", "5.5 kW 1440 rpm, 20:1 gearbox, 30 C", "100 Nm 300 rpm, gearbox 5:1, 30 C",
		"torque 200 Nm, 7.5 kW, 1450 rpm, 30 C", "10 Nm 3000 rpm 30 C, zorble 5:1", "10 Nm or 40 Nm, 3000 rpm, 30 C", "90 Nm 25 rpm 20 C, 18 mm square shaft"} {
		for _, lang := range []string{"english", "français"} {
			start := func() *talk { return newTalk(t).oneLine(text).say(lang) }
			for _, button := range start().gets(Incomplete).last.Buttons {
				if !strings.HasPrefix(string(button.Action), present.PointAction) {
					continue
				}
				pressed, typed := start().press(button.Label), start().say(button.Word)
				if !reflect.DeepEqual(pressed.result().Duty, typed.result().Duty) || pressed.last.Status != typed.last.Status || pressed.last.Headline != typed.last.Headline {
					t.Errorf("%q: pressing %q gives\n%s\n\nbut typing %q gives\n%s", text, button.Label, pressed.last.PlainText(), button.Word, typed.last.PlainText())
				}
			}
		}
	}
}

func TestAPointThatChangesNothingIsANote(t *testing.T) {
	// 24/28 red takes 60 Nm, and 10 · 1.2 · 4 = 48 at 40 °C. At 35 °C the factor is the same.
	c := newTalk(t).oneLine(workedExample+". The zorble is 35 C.").gets(Recommended, "GESA 24/28 F20", "“zorble is 35 C” is not used", "same order")
	// A point stays open: at 14 Nm the temperature decides the spider.
	c.say("temperature 40 C").gets(Recommended).without("zorble")
	c = newTalk(t).oneLine(workedExample+". The zorble is 9000 rpm.").gets(Recommended, "zorble")
	c.say("make it 700 Nm, peak 1000 Nm, shafts 70/70").asks("spare")
}

func TestAFormLeavesAPointOpen(t *testing.T) {
	newTalk(t).oneLine(twoPoints).submitting(FieldValue{"load_shaft", "20"}).asks("spare").gets(Incomplete, "zorble")
}

func TestTooManyPointsAreNeverDropped(t *testing.T) {
	text := "10 Nm 3000 rpm 30 C."
	for nm := range 12 {
		text += fmt.Sprintf(" The zorble is 10.%d1 Nm.", nm)
	}
	c := newTalk(t).oneLine(text+" The flurb is 900 Nm.").gets(Incomplete, "more figures than I can place")
	if stored, _ := c.state.MarshalBinary(); len(stored) > 3000 {
		t.Errorf("%d bytes", len(stored))
	}
}

func TestEveryValueKnowsItsWords(t *testing.T) {
	c := newTalk(t).oneLine("gearmotor: rated torque 50 Nm at 70 rpm, room temperature, 30 mm")
	want := []publicEvidence{
		{"temperature", "assumed", "room temperature"}, {"motor_shaft", "guessed", "30 mm"},
		{"output_speed", "stated", "70 rpm"}, {"output_torque", "stated", "gearmotor: rated torque 50 Nm"}, {"gear_place", "worked_out", "gearmotor"},
	}
	if got := c.gets(Recommended, "30 mm (guessed)").result().Evidence; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	c.say("why").gets(Info, "gearbox output shaft 30 mm, guessed from “30 mm”", "gearbox output speed 70 rpm, from “70 rpm”")
}

// TestASecondFigureNeverGivesAnotherOrder adds to a clean request a figure in words that the reader does not know.
func TestASecondFigureNeverGivesAnotherOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 740))
	between := func(low, high float64) string {
		return strconv.FormatFloat(low*math.Pow(high/low, random.Float64()), 'f', random.IntN(3), 64)
	}
	word := func() string {
		return oneOf(random, "zor", "flu", "quen", "bli", "skra", "vum") + oneOf(random, "ble", "rbin", "xter", "mpet", "dge", "zzing", "ped", "nks")
	}
	asked, unchanged := 0, 0
	for range 4000 {
		clean := cleanRequest(random)
		figure := oneOf(random, between(1, 3000)+" Nm", between(5, 900)+" lb-ft", between(1, 90)+" kW", between(1, 90)+" hp", between(20, 20000)+" rpm",
			between(5, 200)+" C", "-"+between(5, 60)+" °C", between(40, 300)+" F", between(2, 90)+":1", between(4, 110)+" mm", "Ø"+between(4, 110), between(1, 4)+" inch",
			between(1, 900)+" kgcm2", between(10, 3000)+"/h", between(10, 3000)+" times an hour", between(1, 9)+"°", between(900, 90000)+" Nm/rad", between(1, 90)+" kN")
		phrase := fmt.Sprintf(oneOf(random, "%[1]s %[2]s", "%[2]s %[1]s", "the %[1]s is %[2]s", "%[1]s: %[2]s", "%[2]s at the %[1]s", "%[1]s %[3]s %[2]s",
			"our %[1]s %[3]s up to %[2]s", "with a %[2]s %[1]s", "the %[1]s is rated %[2]s", "max %[1]s %[2]s", "%[1]s (%[2]s)", "the %[1]s now has %[2]s"), word(), figure, word())
		joint := oneOf(random, ", ", ". ", "\n", "; ", " and ", " ")
		text := oneOf(random, clean+joint+phrase, clean+joint+phrase, phrase+oneOf(random, ", ", ". ", "\n")+clean)

		_, before := Step(State{}, Input{Text: clean, OneLine: true})
		_, after := Step(State{}, Input{Text: text, OneLine: true})
		switch number := strings.FieldsFunc(figure, func(r rune) bool { return !unicode.IsDigit(r) })[0]; {
		case !after.Status.Answered():
			asked++
		case after.Status != before.Status || !slices.Equal(orderOf(after), orderOf(before)):
			t.Errorf("%q\ngives %v, and without the figure %v", text, orderOf(after), orderOf(before))
		case !strings.Contains(strings.ReplaceAll(after.PlainText(), " ", ""), number):
			t.Errorf("%q does not name the figure:\n%s", text, after.PlainText())
		default:
			unchanged++
		}
	}
	if asked < 500 || unchanged < 500 {
		t.Errorf("%d asked and %d unchanged: one of the two is hardly tried", asked, unchanged)
	}
}

// cleanRequest has some of the optional inputs, so that a stray figure finds both rivals and gaps.
func cleanRequest(random *rand.Rand) string {
	torqueNm := math.Round(math.Pow(10, 0.3+2.2*random.Float64()))
	shaft := math.Round(9 * math.Cbrt(torqueNm))
	if random.IntN(8) == 0 {
		return fmt.Sprintf("ring %g Nm, shaft %g", torqueNm, 5*math.Ceil(shaft/5))
	}
	return oneOf(random, fmt.Sprintf("%g Nm", torqueNm), fmt.Sprintf("torque %g Nm", torqueNm), fmt.Sprintf("%.2f kW", torqueNm/6.6)) + ", " +
		oneOf(random, "1450 rpm", "speed 1450 rpm") + ", " + oneOf(random, "25 C", "ambient 40 C", "temperature 55 °C") +
		oneOf(random, "", fmt.Sprintf(", shafts %g/%g", shaft, shaft-1), fmt.Sprintf(", motor shaft %g mm", shaft)) +
		oneOf(random, "", "", ", Jm 58 kgcm2", ", Jm 58 kgcm2, Jl 38 kgcm2") + oneOf(random, "", ", pump", ", 100 starts/h")
}

func orderOf(reply Reply) []string {
	if i := slices.IndexFunc(reply.Sections, func(s Section) bool { return s.Kind == Codes }); i >= 0 {
		return reply.Sections[i].Lines
	}
	return nil
}

// TestUsualRequestsRaiseNoPoint takes the reader's own requests through a whole turn.
func TestUsualRequestsRaiseNoPoint(t *testing.T) {
	for _, m := range linesOf[message](t, "internal/reading/testdata/requests.jsonl") {
		if c := newTalk(t).oneLine(m.Text); !m.Ask && (len(c.result().OpenPoints) > 0 || len(c.state.record.Request.Points) > 0 || c.last.Status == Invalid) {
			t.Errorf("%q:\n%s", m.Text, c.last.PlainText())
		}
	}
}

func TestATorqueThatWouldTwistItsShaftIsDoubted(t *testing.T) {
	// 900 Nm on 20 mm is a shear stress of 16 T / (π d³) = 573 MPa.
	const mail = "Hello, I hope that you can help us with this one, because we are not sure what we should order for it. " +
		"The torque is 900 Nm at 100 rpm, the motor shaft is 20 mm, and the ambient is 30 C."
	newTalk(t).oneLine(mail).asks("unlikely").say("torque 90 Nm").gets(Recommended).understands("torque_nm", 90)
	if c := newTalk(t).oneLine(mail).say("confirmed").understands("torque_nm", 900); !c.last.Status.Answered() {
		t.Errorf("it is asked again:\n%s", c.last.PlainText())
	}
}

func TestAnOutputTorqueIsHeldAgainstTheMotors(t *testing.T) {
	c := newTalk(t).oneLine("motor 10 Nm 1500 rpm, 10:1 gearbox, coupling after the gearbox, output torque 400 Nm, 30 C").asks("mismatch")
	c.press("Torque 10 Nm").gets(Recommended).understands("torque_nm", 100)
}
