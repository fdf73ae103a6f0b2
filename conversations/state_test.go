package conversations

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
)

// TestFormatOneOpens must pass in every later release. Never regenerate its file: add one for a new format.
func TestFormatOneOpens(t *testing.T) {
	stored, err := os.ReadFile("testdata/state_v1.json")
	if err != nil {
		t.Fatal(err)
	}
	c := newTalk(t)
	if err := c.state.UnmarshalBinary(stored); err != nil {
		t.Fatal(err)
	}
	c.overhear("asker", "réponse").gets(Incomplete, "« 1,250 kW »")
	c.say("aucun").gets(Pass, "GESA 24/28 F20", "88,5 lb·in", "-10 à 40 °C", "inertie moteur 58 kg·cm²", "inertie charge inconnu", "usage général")
	c.say("undo").say("undo").say("undo").gets(Recommended, "À commander")
	c.say("undo").gets(Recommended, "usage général retiré")
}

func TestDamagedStatesAreRefused(t *testing.T) {
	for _, stored := range []string{``, `[]`, `{}`, `{"v":2}`, `{"v":3}`, `{"v":2,"drives":{}}`, `{"v":2,"drives":"AAAA"}`,
		`{"v":2,"drives":{"drives":[{"row":["a"],"table":3}]}}`, `{"v":2,"drives":{"drives":[{}],"past":[{"count":1,"drives":{"4":{}}}]}}`,
		`{"v":1,"request":{"facts":{"torque":{"n":1,"u":"furlong"}}}}`,
		`{"v":1,"request":{"facts":{"colour":{"c":"red"}}}}`, `{"v":1,"request":{"doubts":[{"text":"x"}]}}`} {
		if err := new(State).UnmarshalBinary([]byte(stored)); !errors.Is(err, ErrUnreadableState) {
			t.Errorf("%s: got %v", stored, err)
		}
	}
}

// released is a conversation as e4f6db7 stored it, with the buttons of its last reply.
type released struct {
	State    json.RawMessage `json:"state"`
	Revision int             `json:"revision"`
	Buttons  []Button        `json:"buttons"`
}

func (r released) press(t *testing.T, label string) *talk {
	t.Helper()
	c := newTalk(t)
	if err := c.state.UnmarshalBinary(r.State); err != nil {
		t.Fatal(err)
	}
	return c.pressOn(Reply{Revision: r.Revision, Buttons: r.Buttons}, label)
}

// TestButtonsOfFormatOneGoOn must pass in every later release. Never regenerate its file.
func TestButtonsOfFormatOneGoOn(t *testing.T) {
	stored := linesOf[released](t, "testdata/buttons_v1.jsonl")
	doubt, geared, inertia, answered := stored[0], stored[1], stored[2], stored[3]
	doubt.press(t, "Torque 1.25 Nm").understands("torque_nm", 1.25)
	doubt.press(t, "Torque 1250 Nm").understands("torque_nm", 1250)
	doubt.press(t, "None of these").gets(Incomplete, "torque").lacks("torque_nm")
	// That release took the coupling to be before the gearbox, without asking.
	geared.press(t, "Calculation").gets(Info, "24/28").say("45 C").asks("place").without("“”").press("Before the gearbox").gets(Recommended, "24/28", "98 ShA")
	inertia.press(t, "Don't know").understands("torque_nm", 10).without("load's inertia?")
	answered.press(t, "Alternatives").say("35 C").gets(Recommended, "GESA 24/28 F24")
	for _, conversation := range stored {
		for _, button := range conversation.Buttons {
			conversation.press(t, button.Label).without("belongs to an earlier message")
		}
	}
}

// TestEvidenceAndPointsOpen holds the fields that format 1 has beyond those of e4f6db7. Never regenerate its file.
func TestEvidenceAndPointsOpen(t *testing.T) {
	stored, err := os.ReadFile("testdata/state_v1_points.json")
	if err != nil {
		t.Fatal(err)
	}
	c := newTalk(t)
	if err := c.state.UnmarshalBinary(stored); err != nil {
		t.Fatal(err)
	}
	c.say("25 C").say("undo").asks("shape", "spare", "place")
	// 4 kW at 1450 rpm is 26.34 Nm, and twenty times that behind the gearbox.
	c.say("after the gearbox").say("not relevant 1").say("not relevant").gets(Recommended, "food grade", "25 °C (assumed)").understands("torque_nm", 526.8)
}

// TestFormatTwoOpens holds a short list as plain JSON, and a long one packed. Never regenerate its file.
func TestFormatTwoOpens(t *testing.T) {
	stored, err := os.ReadFile("testdata/state_v2.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	first, second, _ := bytes.Cut(stored, []byte("\n"))
	short, long := newTalk(t), newTalk(t)
	if err := errors.Join(short.state.UnmarshalBinary(first), long.state.UnmarshalBinary(second)); err != nil {
		t.Fatal(err)
	}
	short.say("answer").gets(Invalid, "X × 2", "Y: I can read “1,250 Nm”", "Z: ", "peak", "as given for another drive")
	short.edit("1766200000.000200", "Y: 60 C", "Y: 70 C").gets(Invalid, "60 °C → 70 °C").say("Y: 1250 Nm").say("Z: peak 20 Nm").
		lists("X = 2.4 Nm 3000 rpm 30 C", "Y = 1250 Nm 100 rpm 70 C", "Z = 7.2 Nm, peak 20 Nm, 2000 rpm 30 C")

	_, alone := sample(20)
	long.say("undo").lists(alone...)
	if text, err := long.last.Attachment.CSV(); err != nil || !strings.Contains(string(text), "D20,31.8,79.50,3000,60,38,19,") {
		t.Errorf("%v:\n%s", err, text)
	}
	long.say("undo").lists(xAlone, zAlone)
}

// An earlier release refuses format 2, so no conversation is written in it without need.
func TestOnlyAListIsStoredInFormatTwo(t *testing.T) {
	c := newTalk(t)
	for _, step := range [][2]string{{"10 Nm", `{"v":1`}, {twoAxes, `{"v":2`}, {"restart", `{"v":1`}} {
		if stored, err := c.say(step[0]).state.MarshalBinary(); err != nil || !strings.HasPrefix(string(stored), step[1]) {
			t.Errorf("after %q: %s, %v", step[0], stored, err)
		}
	}
}
