package conversations

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
)

func TestThePlaceIsAskedOnceWhateverFollows(t *testing.T) {
	c := newTalk(t).oneLine("4 kW 1450 rpm, 20:1 gearbox, 30 C, motor shaft 28, gearbox input 24, gearbox output 45, drum shaft 50").asks("place")
	c.say("make it 3 kW").asks("place").say("drum shaft 55").asks("place").say("35 C").say("undo").asks("place")
	c.say("after the gearbox").understands("motor_shaft_mm", 45).understands("load_shaft_mm", 55).understands("temperature_c", 30).understands("torque_nm", 395.1)
}

// TestEveryQuestionLeadsOn follows up each long message that leaves a point open.
func TestEveryQuestionLeadsOn(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 2))
	for name, m := range longMessages(t) {
		c := newTalk(t).oneLine(m.Text)
		asked := len(c.result().OpenPoints)
		if asked == 0 {
			continue
		}
		fork := func() *talk { return &talk{t, c.state, c.last} }
		before := c.state.record.Request
		if after := fork().say("angular misalignment 0.1°").state.record.Request; len(after.Points) != len(before.Points) {
			t.Errorf("%s: another value changed the points from %v to %v", name, before.Points, after.Points)
		}
		if after := fork().say("angular misalignment 0.1°").say("undo").state.record.Request; !after.Same(before) {
			t.Errorf("%s: undo gave %+v", name, after)
		}
		if !fork().say("cancel").state.record.Closed {
			t.Errorf("%s cannot be cancelled", name)
		}

		// A button and its word do the same, and neither goes round in a circle.
		const mostPresses = 8
		for presses := 0; len(c.result().OpenPoints) > 0; presses++ {
			buttons := slices.DeleteFunc(slices.Clone(c.last.Buttons), func(b Button) bool { return !strings.HasPrefix(string(b.Action), "point:") })
			if presses == mostPresses || len(buttons) == 0 {
				t.Fatalf("%s is stuck at:\n%s", name, c.last.PlainText())
			}
			button := buttons[random.IntN(len(buttons))]
			typed := fork().say(button.Word)
			// To type a figure of a gearbox's output is to say that there is one after all.
			ungeared := c.state.record.Request.Facts[inputs.GearPlace].Choice == inputs.NoGearbox
			// Two points may offer the same value, and its word then answers the first.
			shared := slices.ContainsFunc(buttons, func(other Button) bool { return other.Word == button.Word && other.Label != button.Label })
			if c.press(button.Label); !ungeared && !shared && (typed.last.Status != c.last.Status || typed.state.record.Request.Answer != c.state.record.Request.Answer) {
				t.Errorf("%s: the button %q gives:\n%s\nand its word %q:\n%s", name, button.Label, c.last.Headline, button.Word, typed.last.Headline)
			}
		}
	}
}

// TestWhatIsAskedForCanBeGiven answers the question that each long message leaves, with a bare value and in the form.
func TestWhatIsAskedForCanBeGiven(t *testing.T) {
	for name, m := range longMessages(t) {
		c := newTalk(t).oneLine(m.Text)
		q := c.state.record.Request
		open := inputs.Named(q.Open)
		if open == nil || open.Options != nil || len(c.result().OpenPoints) > 0 {
			continue
		}
		// Unlike the example, this is over any nominal torque.
		answer := open.Example.English
		if values := q.Facts.Request(); open.ID == inputs.Peak || open.ID == inputs.OutputPeak {
			answer = fmt.Sprintf("peak %.0f Nm", 4*values.NominalTorqueNm()+1)
		} else if open.ID == inputs.Alternating {
			answer = "alternating " + answer
		}
		fork := &talk{t, c.state, c.last}
		if after := c.say(answer).state.record.Request; !after.Facts.Known(open.ID) {
			t.Errorf("%s: %q is not taken as %s:\n%s", name, answer, open.ID, c.last.PlainText())
		}
		// A form is refused whole while another field is missing.
		faults := fork.submitting(FieldValue{string(open.ID), strings.TrimPrefix(answer, "peak ")}).last.FieldErrors
		if slices.ContainsFunc(faults, func(e FieldError) bool { return e.Name == string(open.ID) }) || faults == nil && !fork.state.record.Request.Facts.Known(open.ID) {
			t.Errorf("%s: the form's %s is not taken: %+v", name, open.ID, faults)
		}
	}
}

// 4 kW at 1450 rpm is 26.34 Nm.
const geared, motorNm = "4 kW 1450 rpm, gearbox 20:1, conveyor, 30 C, shafts 40/40", 26.34

func TestThePlaceIsAnsweredInOwnWords(t *testing.T) {
	for reply, want := range map[string]float64{
		"before": motorNm, "on the motor side": motorNm, "côté moteur": motorNm, "the gearbox comes after the coupling": motorNm, "not on the output side": motorNm,
		"after": 20 * motorNm, "not before the gearbox, after it": 20 * motorNm, "it's not on the input side": 20 * motorNm,
		"pas avant le réducteur, après": 20 * motorNm, "no sorry, on the conveyor side": 20 * motorNm, "it connects the gearbox to the drum": 20 * motorNm,
	} {
		t.Run(reply, func(t *testing.T) {
			newTalk(t).oneLine(geared).asks("place").gets(Incomplete, "motor shaft 40 mm").say(reply).gets(Recommended).understands(torqueKey, want)
		})
	}
	newTalk(t).oneLine(geared).say("the gearbox is a good one").asks("place").gets(Incomplete, "nothing has changed")
	newTalk(t).oneLine(geared).say("gearbox output speed 72 rpm").asks("place")
	newTalk(t).oneLine(geared).say("no gearbox").gets(Recommended).without("gear ratio 20 ·")
}

func TestAFollowUpBesideAGearbox(t *testing.T) {
	before := func() *talk { return newTalk(t).oneLine(geared).say("before") }
	before().say("and the one for the output side? shafts 60/60").isSizedOn(duty{torqueKey: 20 * motorNm, motorShaftKey: 60, loadShaftKey: 60})
	before().say("sorry, it's on the conveyor side, shafts 45/45").isSizedOn(duty{torqueKey: 20 * motorNm, loadShaftKey: 45})
	before().say("motor side 28").isSizedOn(duty{torqueKey: motorNm, motorShaftKey: 28})
	newTalk(t).oneLine(geared).say("after").say("put it on the motor side instead").understands(torqueKey, motorNm)

	newTalk(t).oneLine("gearmotor 2.2 kW, 25 C").say("output 70 rpm").say("shafts 35/40").say("peak torque 800 Nm").isSizedOn(duty{peakKey: 800})
	after := func() *talk {
		return newTalk(t).oneLine("motor 20 Nm 1450 rpm, 20:1, coupling after the gearbox, 25 C, shafts 40/40")
	}
	after().say("peak 900 Nm").isSizedOn(duty{peakKey: 900})
	after().say("peak 60 Nm").isSizedOn(duty{peakKey: 1200})
	after().say("torque 450 Nm").isSizedOn(duty{torqueKey: 450})
	after().say("torque 22 Nm").isSizedOn(duty{torqueKey: 440})
}

func TestACorrectionByNumberAlone(t *testing.T) {
	pump := func() *talk { return newTalk(t).oneLine("7.5 kW 1500 rpm pump, 32 C, shafts 38/32") }
	pump().say("not 38 but 42").isSizedOn(duty{motorShaftKey: 42, loadShaftKey: 32})
	pump().say("sorry, it's 35 not 32").asks("ambiguous").press("Load shaft 35 mm").isSizedOn(duty{loadShaftKey: 35, temperatureKey: 32})
}

func TestATorqueBesideAPowerMayBeThePeak(t *testing.T) {
	// 7.5 kW at 1500 rpm is 47.75 Nm.
	asked := func() *talk { return newTalk(t).oneLine("7.5 kW 1500 rpm, 25 C, torque 400 Nm").asks("mismatch") }
	asked().say("not relevant").isSizedOn(duty{torqueKey: 47.75, peakKey: 0})
	asked().say("peak 400 Nm").isSizedOn(duty{torqueKey: 47.75, peakKey: 400})
}

func TestARingForTheNextPulley(t *testing.T) {
	newTalk(t).oneLine("ring for a pulley, shaft 40 mm, 300 Nm").say("We need a locking ring for a pulley on a 60 mm shaft").asks("earlier")
	newTalk(t).oneLine(workedExample).say("they also need a locking ring for a pulley on a 45 mm shaft").without("GES").understands(motorShaftKey, 45)
}

func TestAPointIsAnsweredByRank(t *testing.T) {
	for words, nm := range map[string]float64{"the bigger one": 1250, "the smaller": 1.25, "the first": 1.25, "the second one": 1250, "le plus grand": 1250} {
		newTalk(t).oneLine("1,250 Nm 3000 rpm 30 C").asks("ambiguous").say(words).understands("torque_nm", nm)
	}
	newTalk(t).oneLine("10 Nm 3000 rpm 30 C").say("the first").gets(Recommended, "no value")
}

func TestAValueIsChangedByItsNumber(t *testing.T) {
	newTalk(t).oneLine("7.5 kW 1450 rpm pump 25 C shfts 38 n 32").understands("load_shaft_mm", 32).
		say("change 38 to 42").understands("motor_shaft_mm", 42).understands("load_shaft_mm", 32)
}

func TestADeniedValueIsNotTaken(t *testing.T) {
	newTalk(t).oneLine("10 Nm 3000 rpm, it is not at 60 C").gets(Incomplete, "temperature").lacks("temperature_c")
}
