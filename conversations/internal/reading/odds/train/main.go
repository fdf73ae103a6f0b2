// Command train fits the weights of package odds to files of labelled messages.
//
//	train WEIGHTS MESSAGES...
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"os"

	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/odds"
)

// message is one line of a file in conversations/testdata/messages.
type message struct {
	Text   string             `json:"text"`
	Want   map[string]float64 `json:"want"`
	Ring   bool               `json:"ring"`
	Spider string             `json:"spider"`
	Ask    bool               `json:"ask"`
}

var slots = map[string]odds.Slot{
	"torque_nm": odds.Torque, "peak_torque_nm": odds.Peak, "speed_rpm": odds.Speed, "temperature_c": odds.Highest, "min_temperature_c": odds.Lowest,
	"motor_shaft_mm": odds.DrivingShaft, "load_shaft_mm": odds.DrivenShaft, "starts_per_hour": odds.Starts,
	"motor_inertia_kgm2": odds.MotorInertia, "load_inertia_kgm2": odds.LoadInertia, "dbse_mm": odds.Distance,
}

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: train WEIGHTS MESSAGES...")
	}
	var examples []odds.Example
	for _, path := range os.Args[2:] {
		more, err := read(path)
		if err != nil {
			log.Fatal(err)
		}
		examples = append(examples, more...)
	}
	if err := os.WriteFile(os.Args[1], odds.Fit(examples), 0o644); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: fitted to %d messages\n", os.Args[1], len(examples))
}

func read(path string) (examples []odds.Example, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for i, line := range bytes.Split(bytes.TrimSpace(data), []byte("\n")) {
		var m message
		if err := json.Unmarshal(line, &m); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+1, err)
		}
		if described := reading.Describe(m.Text); described != nil {
			examples = append(examples, m.example(described))
		}
	}
	return examples, nil
}

func (m message) example(described *odds.Case) odds.Example {
	example := odds.Example{Case: described, Want: odds.Duty{}}
	for key, slot := range slots {
		if value, given := m.Want[key]; given {
			example.Want[slot] = value
		}
	}
	if m.Ring {
		example.Want[odds.Ring], example.Unlabelled = 1, odds.NotOfRings
	}
	if m.Spider != "" {
		example.Want[odds.Colour] = 1
	}
	if m.Ask {
		example.Want[odds.Question] = 1
	}
	return example
}
