package conversations

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
)

// message is one line of a file in testdata/messages. The messages are model-labelled:
// Want is the duty at the coupling, in SI units, as far as the text gives it.
type message struct {
	Text string             `json:"text"`
	Want map[string]float64 `json:"want"`
	// Ring and Spider are set where a locking ring alone is wanted, and where a colour is demanded.
	Ring   bool   `json:"ring"`
	Spider string `json:"spider"`
	// Ask marks a message that an engineer could not size without a question.
	Ask bool `json:"ask"`
	// Disputed says why the answer differs from the label for good: the label is mistaken, or the reader cannot tell.
	// Such a message counts as wrong, and fails no test.
	Disputed string `json:"disputed"`
}

// linesOf reads a file that has one JSON object to a line.
func linesOf[Row message | released](t testing.TB, path string) (rows []Row) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		var row Row
		if err := json.Unmarshal(line, &row); err != nil {
			t.Fatal(err)
		}
		rows = append(rows, row)
	}
	return rows
}

// messageFiles returns the files of testdata/messages. With -short it returns a few, as all take many minutes under the race detector.
func messageFiles() []string {
	pattern := "testdata/messages/*.jsonl"
	if testing.Short() {
		pattern = "testdata/messages/?1.jsonl"
	}
	paths, _ := filepath.Glob(pattern)
	return paths
}

// verdict is how the first reply to a message did.
type verdict string

const (
	right        verdict = "right with no question"
	rightlyAsked verdict = "asked, as the label says"
	needlessly   verdict = "asked, though the label has an answer"
	leftOut      verdict = "answered, with a stated value left out"
	noted        verdict = "answered on another reading, with the labelled one named as giving the same order"
	wrong        verdict = "answered on a wrong value"
)

// labelled are the keys of the labels, with their names in the JSON.
var labelled = map[string]string{
	"torque_nm": "torque_nm", "peak_torque_nm": "peak_torque_nm", "speed_rpm": "speed_rpm", "temperature_c": "temperature_c",
	"min_temperature_c": "min_temperature_c", "motor_shaft_mm": "motor_shaft_mm", "load_shaft_mm": "load_shaft_mm", "starts_per_hour": "starts_per_hour",
	"motor_inertia_kgm2": "motor_inertia_kgm2", "load_inertia_kgm2": "load_inertia_kgm2", "dbse_mm": "shaft_distance_mm",
}

var colours = map[string]string{"blue": "80 ShA", "yellow": "92 ShA", "red": "98 ShA", "green": "64 ShD"}

// judge holds the reply of "couplingbot size" against a label. A value is wrong if it is over 3 % (or 1 °C) from
// the label's, or the label has none; so is an answer where the label asks, the wrong kind of part, or a colour pinned unasked.
func judge(t testing.TB, m message) (verdict, []string) {
	c := newTalk(t).oneLine(m.Text)
	switch answered := c.last.Status.Answered(); {
	case !answered && m.Ask:
		return rightlyAsked, nil
	case !answered:
		return needlessly, []string{c.last.PlainText()}
	case m.Ask:
		return wrong, []string{"answered"}
	}
	wrongs, lost := c.differences(m)
	switch {
	case len(wrongs) > 0 && c.hasReadingFor(m):
		return noted, wrongs
	case len(wrongs) > 0:
		return wrong, append(wrongs, lost...)
	case len(lost) > 0:
		return leftOut, lost
	}
	return right, nil
}

// hasReadingFor reports whether some readings of the answer's open points leave no value wrong.
func (c *talk) hasReadingFor(m message) bool {
	if wrongs, _ := c.differences(m); len(wrongs) == 0 {
		return true
	}
	q := c.state.record.Request
	for _, point := range q.Evaluate().Noted {
		for reading := range point.Readings {
			picked := &talk{t: c.t, state: c.state}
			picked.state.record.Request = q.Pick(point, reading)
			if picked.last = picked.state.Current(); picked.hasReadingFor(m) {
				return true
			}
		}
	}
	return false
}

func (c *talk) differences(m message) (wrongs, lost []string) {
	q, duty := c.state.record.Request, c.result().Duty
	if q.Ring != m.Ring || len(q.Parts) > 0 || c.last.Status == Found {
		wrongs = append(wrongs, "another kind of request")
	}
	if pinned := q.Facts[inputs.Hardness].Choice; pinned != colours[m.Spider] {
		wrongs = append(wrongs, fmt.Sprintf("spider %q, want %q", pinned, colours[m.Spider]))
	}
	for _, key := range slices.Sorted(maps.Keys(labelled)) {
		// Labels give an inertia as stated, and the JSON as the coupling feels it. A ring is sized on torque and shaft alone.
		if strings.Contains(key, "inertia") && q.Facts.HasGearbox() || m.Ring && !strings.Contains(key, "torque") && key != "motor_shaft_mm" {
			continue
		}
		want, stated := m.Want[key]
		// A stepper's peak is its holding torque, which some labels repeat.
		if key == "peak_torque_nm" && want == m.Want["torque_nm"] && q.Facts[inputs.Driver].Choice == "stepper" && duty[key] == nil {
			continue
		}
		// A figure from the motor's model, frame or poles is shown as such, and is in no label.
		if !stated && slices.ContainsFunc(q.Facts.Request().Taken, func(taken inputs.Taken) bool { return strings.HasPrefix(key, string(taken.ID)) }) {
			continue
		}
		var got float64
		tolerance := 0.03 * math.Abs(want)
		switch {
		case strings.Contains(key, "temperature"):
			tolerance = 1
		case strings.HasSuffix(key, "_mm"):
			tolerance = 0.06
		}
		if read := json.Unmarshal(duty[labelled[key]], &got) == nil; read && (!stated || math.Abs(got-want) > tolerance) {
			wrongs = append(wrongs, fmt.Sprintf("%s = %g, want %g", key, got, want))
		} else if stated && !read {
			lost = append(lost, fmt.Sprintf("no %s %g", key, want))
		}
	}
	return wrongs, lost
}

// TestLongMessages prints the counts with -v. COUPLINGBOT_MESSAGES names other files, to measure on messages that the reader was not tuned to.
func TestLongMessages(t *testing.T) {
	paths := messageFiles()
	if pattern := os.Getenv("COUPLINGBOT_MESSAGES"); pattern != "" {
		paths, _ = filepath.Glob(pattern)
	}
	if len(paths) == 0 {
		t.Fatal("no messages")
	}
	total, rights := 0, 0
	for _, path := range paths {
		messages, counts := linesOf[message](t, path), map[verdict]int{}
		for line, m := range messages {
			v, details := judge(t, m)
			if counts[v]++; v == wrong && m.Disputed == "" {
				t.Errorf("%s:%d: %s: %s", path, line+1, v, strings.Join(details, "; "))
			} else if details != nil {
				t.Logf("%s:%d: %s: %q", path, line+1, v, details)
			}
		}
		t.Logf("%s: %d messages: %v", path, len(messages), counts)
		total, rights = total+len(messages)-counts[rightlyAsked], rights+counts[right]
	}
	if rights*4 < total*3 {
		t.Errorf("%d of the %d that have an answer are right with no question, which is under 75 %%", rights, total)
	}
}

// longMessages yields every seventh message of testdata/messages, under its file and line. All of them would make the property tests slow.
func longMessages(t *testing.T) iter.Seq2[string, message] {
	return func(yield func(string, message) bool) {
		for _, path := range messageFiles() {
			for line, m := range linesOf[message](t, path) {
				if line%7 == 0 && !yield(fmt.Sprintf("%s:%d", path, line+1), m) {
					return
				}
			}
		}
	}
}
