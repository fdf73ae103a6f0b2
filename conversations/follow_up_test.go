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
			if c.press(button.Label); typed.last.Status != c.last.Status || typed.state.record.Request.Answer != c.state.record.Request.Answer {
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
