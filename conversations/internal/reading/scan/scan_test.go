package scan

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

var links = map[Link]string{RangeLink: "to", ListLink: "and", TimesLink: "by", RatioLink: ":", OrLink: "or"}

func quantitiesIn(text string) string {
	var all []string
	for _, it := range Scan(text, "", false).Items {
		if q := it.Quantity; q != nil {
			written := fmt.Sprint(q.First.Value)
			if q.Link != NoLink {
				written += fmt.Sprint(" ", links[q.Link], " ", q.Second.Value)
			}
			if q.Unit != nil {
				written += " " + q.Unit.Symbol
			}
			all = append(all, written)
		}
	}
	return strings.Join(all, "; ")
}

func TestQuantities(t *testing.T) {
	for text, want := range map[string]string{
		"10Nm at 1 450 tr/min":                "10 Nm; 1450 rpm",
		"58 x 10^-4 kg·m^2":                   "0.0058 kg·m²",
		"last year 2-3/8 in":                  "2.375 in",
		"an inch and a quarter":               "1.25 in",
		"between -20 and +40 °C":              "-20 to 40 °C",
		"20 ± 5 °C":                           "15 to 25 °C",
		"shafts 24/20, key 8 x 7, 20:1":       "24 and 20; 8 by 7; 20 : 1",
		"HP 15 RPM 1770":                      "15 hp; 1770 rpm",
		"H.P. 7 1/2   R.P.M. 1150":            "7.5 hp; 1150 rpm",
		"i 20.42   Nm 295":                    "20.42; 295 Nm",
		"Torque [Nm] 4.77":                    "4.77 Nm",
		"1kW5":                                "1.5 kW",
		"axle 1/2 inch once it is off":        "0.5 in",
		"one point five kilowatt":             "1.5 kW",
		"a point seven five kW motor":         "0.75 kW",
		"duty point 15 kW":                    "15 kW",
		"7 and a half kW":                     "7.5 kW",
		"1.5 thousand Nm":                     "1500 Nm",
		"shafts 12 and a half inch":           "12; 0.5 in",
		"le couple est de soixante-quinze Nm": "75 Nm",
		"le moteur de deux virgule deux kW":   "2.2 kW",
		"one and one-eighth inches":           "1.125 in",
		"half a horsepower":                   "0.5 hp",
		"a ten-to-one box":                    "10 : 1",
		"twice its rated torque":              "2 ×",
		"five to thirty degrees C":            "5 to 30 °C",
		"20C ±1":                              "19 to 21 °C",
		"1:3 in a box":                        "1 : 3",
		"réducteur au 1/80e":                  "1 and 80",
		"slats 15-30 °C":                      "15 to 30 °C",
		"IP55, M8, installed 12/06/2019, S1":  "",
	} {
		if got := quantitiesIn(text); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}

func TestItemsAndStops(t *testing.T) {
	for text, want := range map[string][]Kind{
		"GESF 24/28 F20, zorp IP55":  {PartItem, CommaItem, UnknownItem, NameItem},
		"max. speed":                 {WordItem, WordItem},
		"speed? 1450":                {WordItem, QuantityItem},
		"conveyor? Shaft is":         {WordItem, StopItem, WordItem, WordItem},
		"put it in. Shaft":           {WordItem, WordItem, WordItem, StopItem, WordItem},
		"pump\nmotor":                {WordItem, StopItem, WordItem},
		"room temperature":           {QuantityItem},
		"room temperature: about 30": {WordItem, WordItem, WordItem, QuantityItem},
	} {
		var got []Kind
		for _, it := range Scan(text, "", false).Items {
			got = append(got, it.Kind)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q gave %v, want %v", text, got, want)
		}
	}
}
