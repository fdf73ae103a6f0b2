package label

import (
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
)

func figuresOf(text string) []Figure {
	message := scan.Scan(text, "", false)
	return Figures(message, scope.Of(message))
}

func TestEachFigureGetsItsOwnWords(t *testing.T) {
	const telling = inputs.Sides | inputs.OfPeak | inputs.OfLeast | inputs.Ends
	motor, load := inputs.OfMotor, inputs.OfLoad
	for text, want := range map[string][]inputs.Concepts{
		"motor shaft 24 mm pump shaft 20 mm":         {motor, load},
		"24 mm motor 20 mm pump":                     {motor, load},
		"38 on the motor 28 on the pump":             {motor, load},
		"24 côté moteur, 20 côté pompe":              {motor, load},
		"the pump's shaft, which is 35 mm":           {load},
		"the pump shaft is not 32 mm, it is 35":      {load, load},
		"peak torque at 3000 rpm: 22 Nm":             {inputs.OfPeak, inputs.OfPeak},
		"2 °C at the coldest and 28 °C in summer":    {inputs.OfLeast, 0},
		"it goes to the gearbox input, 55 mm, there": {inputs.OfGearbox | inputs.OfInput},
	} {
		figures := figuresOf(text)
		if len(figures) != len(want) {
			t.Fatalf("%q has %d figures", text, len(figures))
		}
		for i, f := range figures {
			if got := f.Label.Concepts & telling; got != want[i] {
				t.Errorf("%q: figure %d has %b, want %b", text, i+1, got, want[i])
			}
		}
	}
}

func TestHowFarALabelIsToBeTrusted(t *testing.T) {
	for text, want := range map[string]Clause{
		"the motor torque is 200 Nm": {Words: "motor torque is 200 Nm"},
		"the zorp has 200 Nm":        {Words: "zorp has 200 Nm", Vague: true},
		"up to 3000 rpm":             {Words: "up to 3000 rpm", Highest: true},
		"instead of 30 hp":           {Words: "30 hp", Negated: true},
	} {
		got := figuresOf(text)[0].Label.Clause
		if got.From, got.To, got.Roles = 0, 0, 0; got != want {
			t.Errorf("%q gave %+v, want %+v", text, got, want)
		}
	}
}
