package settle

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
)

// story is enough talk to make a message a mail.
const story = "Hello, I hope that you can help us with this one, because we are not sure what we should do and we would like to know what you think as soon as you can. "

func written(facts inputs.Facts) string {
	var all []string
	for _, id := range slices.Sorted(maps.Keys(facts)) {
		if value := facts[id]; value.Choice != "" {
			all = append(all, value.Choice)
		} else {
			all = append(all, fmt.Sprintf("%s %g", id, value.Number))
		}
	}
	return strings.Join(all, ", ")
}

// settledIn lists the facts of a text, and then each point with its readings in brackets.
func settledIn(text string) string {
	message := scan.Scan(text, "", false)
	scopes := scope.Of(message)
	meant := intent.Read(message, scopes, intent.Context{})
	placed := claim.Place(message, label.Figures(message, scopes), &meant, intent.Context{})
	settled := Claims(message, &placed, &meant, intent.Context{})
	all := written(settled.Facts)
	for _, point := range settled.Points {
		var readings []string
		for _, reading := range point.Readings {
			readings = append(readings, written(reading))
		}
		all += " [" + strings.Join(readings, " | ") + "]"
	}
	return strings.TrimSpace(all)
}

func TestOneValueForEachInputOrAPoint(t *testing.T) {
	for text, want := range map[string]string{
		// Rivals.
		"1450 rpm, 2900 rpm":                           "[speed 2900 | speed 1450]",
		"speed 1450 rpm, the zorp has 2900 rpm":        "speed 1450 [speed 2900]",
		"the old coupling was rated 95 Nm, duty 30 Nm": "torque 30",
		"the old coupling was rated 95 Nm":             "[torque 95]",
		"5 °C min 40 °C max":                           "min_temperature 5, temperature 40",
		"1 démarrage par heure":                        "starts 1",
		"at room temperature in Lab 104":               "temperature 25",
		"temperature in hall 35":                       "temperature 35",
		"it is 30 °C in Bay 42":                        "temperature 30",
		"temperatura ambiente, sui 20 gradi":           "temperature 20",
		"room temperature, water 20 °C":                "temperature 25",
		"P1 1050 W, P2 750 W":                          "power 750",
		"kW 3.3 / 4.0\nRPM 1430 / 2880":                "power 3.3, speed 2880",

		// Corrections.
		"It is 7.5 kW.\n> 5.5 kW, 1450 rpm":                                       "power 7.5, speed 1450",
		"Correction: the pump shaft is 35\n> motor shaft 38 mm, pump shaft 32 mm": "load_shaft 35, pump, motor_shaft 38",
		"The old spider was rated 80 Nm.\n> torque 30 Nm":                         "torque 30",
		"It is good for 80 Nm.\n> torque 30 Nm":                                   "torque 30 [torque 80 | peak 80]",
		story + "The motor was swapped from the original 5.5 kW to a 7.5 kW.":     "power 7.5",
		story + "Max speed 6000 rpm. The drive is limited to 1800 rpm.":           "speed 1800",
		story + "The motor is 4 kW at 1450 rpm, and we run it above rated speed.": "power 4, rated_speed 1450",
		story + "The shaft is 8 mm and the torque is 900 Nm.":                     "motor_shaft 8, torque 900 [motor_shaft 8]",

		// Gearboxes.
		"4 kW, 1450 rpm, 20:1 gearbox":                               "gear_ratio 20, power 4, speed 1450 [before | after | none]",
		"gearmotor, 200 Nm at 70 rpm, shaft 35 mm":                   "after, motor_shaft 35, output_speed 70, output_torque 200",
		"gearmotor, 10 mm shaft on the motor, 12 mm on the drum":     "after, load_shaft 12, motor_shaft 10",
		"motor shaft 28 mm, gearbox input shaft 24 mm":               "before, load_shaft 24, motor_shaft 28",
		"after the gearbox, 1400 rpm, ratio 10, output speed 35 rpm": "after, speed 1400 [output_speed 35 | gear_ratio 10]",
	} {
		if got := settledIn(text); got != want {
			t.Errorf("%q gave %q, want %q", strings.TrimPrefix(text, story), got, want)
		}
	}
}

// assured is story without its doubt.
const assured = "Hello, I hope that you can help us with this one, because we would like to order it today and we would like to know what you think as soon as you can. "

// The words that the reader does not know are made up, so that only a figure's place and size can settle it.
func TestAStorysFiguresAreWeighedByPlaceAndSize(t *testing.T) {
	for text, want := range map[string]string{
		// The duty and the peak.
		assured + "We zorped a 5 kW 1450 rpm one.":                                "power 5, speed 1450",
		assured + "It is 22 kW at 1450 rpm. The zorp has 40 W.":                   "power 22, speed 1450",
		assured + "It is 22 kW at 1450 rpm. The zorp has 15 kW.":                  "power 22, speed 1450 [power 15]",
		assured + "The motor is 15 kW. The motor is 22 kW at 1450 rpm.":           "speed 1450 [power 22 | power 15]",
		assured + "The motor of 15 kW failed. The motor is 22 kW at 1450 rpm.":    "power 22, speed 1450",
		assured + "It cracked. The zorp had 95 Nm. It is 4 kW at 1450 rpm.":       "power 4, speed 1450",
		assured + "The torque is 100 Nm, and 250 Nm when it zorps.":               "peak 250, torque 100",
		assured + "The torque is 100 Nm, and the zorp 250 Nm.":                    "torque 100 [torque 250 | peak 250]",
		"4 kW 1450 rpm 50 Hz\n4.6 kW 1750 rpm 60 Hz\nWe are on 50 Hz.":            "power 4, speed 1450",
		assured + "It is 4 kW at 1450 rpm, and the zorp's inertia is 2 kgm2.":     "load_inertia 2, power 4, speed 1450",
		assured + "The torque is 45 Nm. I don't know if the 45 Nm is a true one.": "[torque 45] [torque 45]",

		// Shafts.
		assured + "The motor shaft is 38 mm. The zorp is 35 mm.":              "load_shaft 35, motor_shaft 38",
		story + "The motor shaft is 38 mm. The zorp is 35 mm.":                "motor_shaft 38 [load_shaft 35]",
		assured + "The motor shaft is 38 mm, and the zorp is 90 mm.":          "motor_shaft 38 [load_shaft 90]",
		assured + "The motor shaft is 38 mm, and the load shaft is 140 mm.":   "motor_shaft 38 [load_shaft 140]",
		assured + "The motor shaft is 38 mm, and the load shaft is the same.": "load_shaft 38, motor_shaft 38",
		assured + "The zorp shaft is 38 mm.":                                  "[motor_shaft 38 | load_shaft 38]",
		"8x10 coupler":                                                        "load_shaft 10, motor_shaft 8",
		"19x25 coupler":                                                       "",

		// The air.
		assured + "The zorp is at 70 C. The ambient is 30 C.":                "temperature 30",
		assured + "The ambient is 30 C. The zorp is at 70 C.":                "temperature 30 [temperature 70]",
		assured + "The room is 25 C; where the coupling zorps, we had 55 C.": "temperature 55",
	} {
		if got := settledIn(text); got != want {
			t.Errorf("%q gave %q, want %q", strings.TrimPrefix(strings.TrimPrefix(text, assured), story), got, want)
		}
	}
}
