package reading

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
)

// request is one line of a file in testdata. The requests are model-labelled;
// want holds, in SI units, every value of corpusKeys that the text states.
type request struct {
	Text string             `json:"text"`
	Want map[string]float64 `json:"want"`
	// Ask marks a request that a careful reader would have to ask about.
	Ask bool `json:"ask"`
	// Differs marks a request that the reader is known to read otherwise than its label.
	Differs bool `json:"differs"`
}

var corpusKeys = map[inputs.ID]string{
	inputs.Torque: "torque_nm", inputs.Peak: "peak_torque_nm", inputs.Power: "power_w", inputs.Speed: "speed_rpm",
	inputs.Temperature: "temperature_c", inputs.MinTemperature: "min_temperature_c",
	inputs.MotorInertia: "motor_inertia_kgm2", inputs.LoadInertia: "load_inertia_kgm2",
	inputs.MotorShaft: "motor_shaft_mm", inputs.LoadShaft: "load_shaft_mm", inputs.Starts: "starts_per_hour",
	inputs.Radial: "radial_misalignment_mm", inputs.Axial: "axial_misalignment_mm", inputs.Angular: "angular_misalignment_deg",
	inputs.Distance: "dbse_mm",
}

// unlabelled are the inputs that the requests have no label for.
var unlabelled = []inputs.ID{"stiffness", inputs.AxialForce, inputs.MaxOuter, inputs.MaxLength, inputs.RatedSpeed}

func corpus(t testing.TB) []request { return requestsIn(t, "testdata/requests.jsonl") }

func requestsIn(t testing.TB, path string) []request {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	var requests []request
	for lines := bufio.NewScanner(file); lines.Scan(); {
		var r request
		if err := json.Unmarshal(lines.Bytes(), &r); err != nil {
			t.Fatal(err)
		}
		requests = append(requests, r)
	}
	return requests
}

// disputed reports whether a point offers another value for an input.
func disputed(got Reading, id inputs.ID) bool {
	return slices.ContainsFunc(got.Points, func(p inputs.Point) bool { return len(p.Readings) > 0 && p.Readings[0].Known(id) })
}

// grade returns the values that were read wrongly, and those that were not read.
func grade(want request, got Reading) (misread, missed []string) {
	values := map[string]float64{}
	for id, value := range got.Facts {
		if value.Choice == "" && !value.Unknown && value.Origin != inputs.Assumed && !disputed(got, id) && !slices.Contains(unlabelled, id) {
			values[cmp.Or(corpusKeys[id], string(id))] = value.Base()
		}
	}
	if temperature := got.Facts[inputs.Temperature]; temperature.Low != nil {
		values["min_temperature_c"] = temperature.LowBase()
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if wanted, stated := want.Want[key]; !stated || math.Abs(values[key]-wanted) > 1e-4*math.Abs(wanted)+1e-12 {
			misread = append(misread, fmt.Sprintf("%s = %g, want %g", key, values[key], wanted))
		}
	}
	for key := range want.Want {
		if _, read := values[key]; !read {
			missed = append(missed, key)
		}
	}
	asked := len(got.Points)+len(got.Problems) > 0
	if asked && !want.Ask {
		missed = append(missed, fmt.Sprintf("a needless question: %v %v", got.Points, got.Problems))
	}
	// With no torque at all, the dialogue asks for one.
	if want.Ask && !asked && (got.Facts.Known(inputs.Torque) || got.Facts.Known(inputs.Power)) {
		missed = append(missed, "no question")
	}
	return misread, missed
}

func TestEveryUsualRequestIsUnderstood(t *testing.T) {
	for _, want := range corpus(t) {
		if misread, missed := grade(want, Read(want.Text, Context{})); len(misread)+len(missed) > 0 {
			t.Errorf("%q\n\t%s", want.Text, strings.Join(slices.Concat(misread, missed), "; "))
		}
	}
}

// TestMoreRequests allows a question or an unused number, within bounds, but no new misreading.
// COUPLINGBOT_CORPUS names another file, to try the reader on requests that it was not tuned to.
func TestMoreRequests(t *testing.T) {
	requests := requestsIn(t, cmp.Or(os.Getenv("COUPLINGBOT_CORPUS"), "testdata/more_requests.jsonl"))
	misreads, understood := 0, 0
	for _, want := range requests {
		misread, missed := grade(want, Read(want.Text, Context{}))
		if len(missed) > 0 && testing.Verbose() {
			t.Logf("%q\n\t%s", want.Text, missed)
		}
		if len(misread) > 0 {
			misreads++
		} else if len(missed) == 0 {
			understood++
		}
		if (len(misread) > 0) != want.Differs {
			t.Errorf("%q\n\tmisread: %q; marked as differing: %v", want.Text, misread, want.Differs)
		}
	}
	t.Logf("%d requests: %d understood, %d misread", len(requests), understood, misreads)
	if understood*10 < len(requests)*9 {
		t.Error("under 90 % are understood")
	}
}
