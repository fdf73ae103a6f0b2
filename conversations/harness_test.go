package conversations

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/messages"
)

// workedExample is SIT's own, from "Example of selection".
const workedExample = "torque 10 Nm, peak 22 Nm, speed 3000 rpm, motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2, temperature 40 C, " +
	"motor shaft 24 mm, load shaft 20 mm, 600 starts/h, light shocks, stiffness factor 4"

var languages = []messages.Language{messages.English, messages.French}

// talk is a conversation that a test reads as a transcript. Its state goes through storage between turns.
type talk struct {
	t     testing.TB
	state State
	last  Reply
}

func newTalk(t testing.TB) *talk { return &talk{t: t} }

func (c *talk) step(input Input) *talk {
	c.t.Helper()
	before, _ := c.state.MarshalBinary()
	next, reply := Step(c.state, input)
	if after, _ := c.state.MarshalBinary(); string(after) != string(before) {
		c.t.Fatalf("%+v changed the state that it was given", input)
	}
	stored, err := next.MarshalBinary()
	if err == nil {
		err = c.state.UnmarshalBinary(stored)
	}
	if err != nil {
		c.t.Fatalf("after %+v: %v", input, err)
	}
	if c.last = reply; reply.Status != Silent {
		assertWorded(c.t, reply, input.Text)
	}
	return c
}

// assertWorded fails on a reply with a missing text or a misfilled one.
func assertWorded(t testing.TB, reply Reply, typed string) {
	t.Helper()
	short := reply.Short()
	text := reply.PlainText() + "\n" + short.PlainText()
	for _, section := range reply.Sections {
		for _, line := range section.Lines {
			if section.Kind == Warnings && !strings.Contains(short.PlainText(), line) {
				t.Fatalf("%q: the short form hides the warning %q", typed, line)
			}
		}
	}
	for _, button := range slices.Concat(reply.Buttons, short.Buttons) {
		text += "\n" + button.Label + button.Word
	}
	for _, flaw := range []string{"⟦", "%!", "NaN", "Inf"} {
		if reply.Headline == "" || strings.Contains(text, flaw) && !strings.Contains(strings.ToLower(typed), strings.ToLower(flaw)) {
			t.Fatalf("%q gave:\n%s", typed, text)
		}
	}
}

func (c *talk) say(text string) *talk {
	c.t.Helper()
	return c.step(Input{Text: text, User: "asker"})
}

func (c *talk) oneLine(text string) *talk {
	c.t.Helper()
	return c.step(Input{Text: text, User: "asker", OneLine: true})
}

func (c *talk) overhear(user, text string) *talk {
	c.t.Helper()
	return c.step(Input{Text: text, User: user, Overheard: true})
}

func (c *talk) press(label string) *talk {
	c.t.Helper()
	return c.pressOn(c.last, label)
}

func (c *talk) pressOn(reply Reply, label string) *talk {
	c.t.Helper()
	for _, button := range reply.Buttons {
		if button.Label == label {
			return c.step(Input{Press: &Press{button.Action, reply.Revision}, User: "asker"})
		}
	}
	c.t.Fatalf("no button %q in %+v", label, reply.Buttons)
	return c
}

// gets asserts the last reply's status, and that it holds each text.
func (c *talk) gets(status Status, texts ...string) *talk {
	c.t.Helper()
	got := c.last.PlainText()
	if c.last.Status != status {
		c.t.Fatalf("status %s, want %s:\n%s", c.last.Status, status, got)
	}
	for _, text := range texts {
		if !strings.Contains(got, text) {
			c.t.Fatalf("no %q in:\n%s", text, got)
		}
	}
	return c
}

func (c *talk) without(texts ...string) *talk {
	c.t.Helper()
	for _, text := range texts {
		if got := c.last.PlainText(); strings.Contains(got, text) {
			c.t.Fatalf("%q is in:\n%s", text, got)
		}
	}
	return c
}

// publicResult is the JSON as a program outside would declare it.
type publicResult struct {
	Status   string                     `json:"status"`
	Duty     map[string]json.RawMessage `json:"duty"`
	Coupling struct {
		Family            string      `json:"family"`
		Size              string      `json:"size"`
		Hardness          string      `json:"hardness"`
		RequiredNominalNm float64     `json:"required_nominal_nm"`
		RequiredPeakNm    float64     `json:"required_peak_nm"`
		Codes             []string    `json:"codes"`
		Hubs              []publicHub `json:"hubs"`
	} `json:"coupling"`
	OpenPoints   []publicPoint    `json:"open_points"`
	Evidence     []publicEvidence `json:"evidence"`
	LockingRings []publicRing     `json:"locking_rings"`
}

type publicPoint struct {
	Kind     string   `json:"kind"`
	Text     string   `json:"text"`
	Readings []string `json:"readings"`
}

type publicEvidence struct {
	Input  string `json:"input"`
	Origin string `json:"origin"`
	Words  string `json:"words"`
}

type publicHub struct {
	Side     string  `json:"side"`
	Type     string  `json:"type"`
	Keyway   bool    `json:"keyway"`
	BoreMM   float64 `json:"bore_mm"`
	TorqueNm float64 `json:"torque_nm"`
	Code     string  `json:"code"`
}

type publicRing struct {
	Side     string  `json:"side"`
	Code     string  `json:"code"`
	TorqueNm float64 `json:"torque_nm"`
	MinHubMM float64 `json:"min_hub_diameter_mm"`
}

func (c *talk) result() publicResult {
	c.t.Helper()
	var result publicResult
	if err := json.Unmarshal(c.last.JSON(), &result); err != nil {
		c.t.Fatal(err)
	}
	return result
}

// understands asserts one figure of the JSON duty, to three digits.
func (c *talk) understands(key string, want float64) *talk {
	c.t.Helper()
	var got float64
	if raw := c.result().Duty[key]; json.Unmarshal(raw, &got) != nil || math.Abs(got-want) > 0.003*math.Abs(want) {
		c.t.Fatalf("%s = %s, want %g:\n%s", key, raw, want, c.last.PlainText())
	}
	return c
}

// lacks asserts that the JSON duty has none of some figures.
func (c *talk) lacks(keys ...string) *talk {
	c.t.Helper()
	for _, key := range keys {
		if raw := c.result().Duty[key]; raw != nil {
			c.t.Fatalf("%s = %s:\n%s", key, raw, c.last.PlainText())
		}
	}
	return c
}

// asks asserts that no part is given, and that the open points are of some kinds.
func (c *talk) asks(kinds ...string) *talk {
	c.t.Helper()
	var got []string
	result := c.gets(Incomplete).without("GES", "AES", "GTR").result()
	for _, point := range result.OpenPoints {
		got = append(got, point.Kind)
	}
	if !slices.Equal(got, kinds) || result.Status != "incomplete" || len(result.Coupling.Codes)+len(result.LockingRings) > 0 {
		c.t.Fatalf("open points %q, want %q:\n%s", got, kinds, c.last.JSON())
	}
	return c
}
