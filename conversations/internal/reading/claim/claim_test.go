package claim

import (
	"fmt"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
)

// story is enough talk to make a message a mail.
const story = "Hello, I hope that you can help us with this one, because we are not sure what we should do and we would like to know what you think as soon as you can. "

var standings = map[Standing]string{Spare: " spare", Guessed: " guessed", Vague: " vague"}

func placedIn(text string, context intent.Context) Placed {
	message := scan.Scan(text, "", context.Open != "")
	scopes := scope.Of(message)
	meant := intent.Read(message, scopes, context)
	return Place(message, label.Figures(message, scopes), &meant, context)
}

// claimsIn lists the claims of a text, and then its leftovers that have a class.
func claimsIn(text string) string {
	var all []string
	placed := placedIn(text, intent.Context{})
	for _, c := range placed.Claims {
		all = append(all, strings.TrimSpace(fmt.Sprintf("%s %g%s %s", c.Input.ID, c.Value().Number, standings[c.Standing], c.Yields)))
	}
	for _, left := range placed.Leftovers {
		if left.Class != Unrelated {
			all = append(all, text[left.Start:left.End]+" is "+string(left.Class))
		}
	}
	return strings.Join(all, "; ")
}

func TestWhatEachFigureClaims(t *testing.T) {
	for text, want := range map[string]string{
		"10 Nm, peak 22, 3000 rpm, 400 V":  "torque 10; peak 22; speed 3000",
		"the zorp has 200 Nm":              "torque 200 vague",
		"20:1 worm gearbox":                "gear_ratio 20",
		"oil at 80 C, ambient 30 C":        "temperature 30; 80 C is not_air",
		"shaft 24 mm, keyway 8 mm":         "motor_shaft 24; 8 mm is not_shaft",
		"bolts tightened to 25 Nm":         "25 Nm is not_duty",
		"7.5 kW (10 hp)":                   "power 7.5",
		"40 hp, not 30 hp":                 "power 40; 30 hp is withdrawn",
		"the old coupling was rated 95 Nm": "torque 95 rating",
		"20 Nm, and 50 Nm for 2 seconds":   "torque 20; peak 50",
		story + "The speed is 3000 rpm in production, 4200 when it is fast": "speed 3000; speed 4200 spare",
		story + "The reducer is rated for 500 Nm.":                          "torque 500 not_duty",
		story + "The saw has 14 hp, but that is nothing to do with this.":   "14 hp is withdrawn",
	} {
		if got := claimsIn(text); got != want {
			t.Errorf("%q gave %q, want %q", strings.TrimPrefix(text, story), got, want)
		}
	}
}

func TestABareNumberAnswersTheOpenQuestion(t *testing.T) {
	got := placedIn("1450", intent.Context{Open: inputs.Speed})
	if len(got.Claims) != 1 || got.Claims[0].Input.ID != inputs.Speed || got.Claims[0].Value().Base() != 1450 || !got.Bare {
		t.Errorf("got %+v", got)
	}
}

func TestAValueOutOfRangeIsRefused(t *testing.T) {
	got := placedIn("speed 9000000 rpm", intent.Context{})
	if want := (Problem{OutOfRange, inputs.Speed, "9000000 rpm"}); len(got.Claims) > 0 || len(got.Problems) != 1 || got.Problems[0] != want {
		t.Errorf("got %+v", got)
	}
}
