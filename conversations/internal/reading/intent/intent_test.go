package intent

import (
	"slices"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
	"couplingbot/conversations/internal/reading/vocabulary"
)

func intentOf(text string) Intent {
	message := scan.Scan(text, "", false)
	return Read(message, scope.Of(message), Context{})
}

func TestThePlaceOfTheCoupling(t *testing.T) {
	for text, want := range map[string]string{
		"coupling between the motor and the gearbox":            inputs.BeforeGearbox,
		"the motor-to-gearbox coupling":                         inputs.BeforeGearbox,
		"a motor, then the coupling, then a gearbox":            inputs.BeforeGearbox,
		"coupling from the reducer to the drum":                 inputs.AfterGearbox,
		"coupling between the gearhead and the pump rotor":      inputs.AfterGearbox,
		"accouplement en sortie du réducteur":                   inputs.AfterGearbox,
		"Kupplung zwischen Getriebe und Trommel":                inputs.AfterGearbox,
		"speed increaser, with the coupling on the fast side":   inputs.AfterGearbox,
		"a reducer, with the coupling on the fast side":         inputs.BeforeGearbox,
		"20:1 worm gearbox":                                     "",
		"a coupling between motor and pump, without a gearbox.": inputs.NoGearbox,
	} {
		if got := intentOf(text).Gearbox; got.Place != want || got.Disputed {
			t.Errorf("%q gave %+v, want %q", text, got, want)
		}
	}
}

func TestAColourIsPinnedOnlyAsAWish(t *testing.T) {
	for text, want := range map[string]string{
		"10 Nm, 3000 rpm, red":                               "98 ShA",
		"the yellow spider cracked, so we want a red spider": "98 ShA",
		"the old red spider melted":                          "",
		"a red motor":                                        "",
	} {
		if got := intentOf(text).Facts[inputs.Hardness].Choice; got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}

func TestWhatWantsARing(t *testing.T) {
	for text, want := range map[string]bool{
		"fix a sprocket on a 30 mm shaft":         true,
		"keyless locking ring for a 30 mm shaft":  true,
		"a coupling for the shaft of a pulley":    false,
		"ring frame drive, 45 kW, shafts 60 / 50": false,
	} {
		if got := intentOf(text).Ring; got != want {
			t.Errorf("%q gave %t", text, got)
		}
	}
}

func TestCommandsDemandsAndShapes(t *testing.T) {
	if got := intentOf("not relevant 2"); got.Command != vocabulary.Neither || got.Point != 2 {
		t.Errorf("got %+v", got)
	}
	got := intentOf("food grade, 18 mm square shaft with a square key")
	if !slices.Equal(got.Demands, []string{"food grade"}) || len(got.Points) != 1 || got.Points[0].Kind != inputs.NotRound {
		t.Errorf("got %+v", got)
	}
}
