package odds

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
)

func caseOf(text string) *Case {
	message := scan.Scan(text, "", false)
	scopes := scope.Of(message)
	meant := intent.Read(message, scopes, intent.Context{})
	figures := label.Figures(message, scopes)
	placed := claim.Place(message, figures, &meant, intent.Context{})
	return Describe(message, figures, &placed, &meant)
}

func TestEveryValueThatTheFiguresGiveIsListed(t *testing.T) {
	o := storedNetwork().weigh(caseOf("A 3 kW motor at 1440 rpm, peak 2.5 x rated, into a gearbox of 4:1 and then 5:1. Shaft 1-1/2, up to 104 F."))
	// 9549.3 × 3 / 1440 = 19.89 Nm.
	for slot, values := range map[Slot][]float64{
		Torque: {19.89, 79.58, 99.47, 397.9, 4.974}, Speed: {1440, 360, 72, 5760}, Peak: {2.5 * 19.89}, DrivingShaft: {38.1}, Highest: {40},
	} {
		for _, value := range values {
			duty := Duty{Torque: 19.89}
			if duty[slot] = value; !o.Lists(duty, slot) {
				t.Errorf("slot %d does not list %g", slot, value)
			}
		}
	}
	if o.Lists(Duty{Torque: 250}, Torque) {
		t.Error("250 Nm is listed, and no figure gives it")
	}
	for slot, chances := range o.chances {
		total := 0.0
		for _, chance := range chances {
			total += chance
		}
		if math.Abs(total-1) > 1e-9 {
			t.Errorf("the chances of slot %d add up to %g", slot, total)
		}
	}
}

func TestAListOfFiguresHasNoOdds(t *testing.T) {
	if caseOf(strings.Repeat("4 kW at 1450 rpm. ", 31)) != nil {
		t.Error("62 figures are taken for one drive")
	}
}

// No rule knows either word, so only the fit can tell them apart.
func TestAFitLearnsAWordFromItsLabels(t *testing.T) {
	text := func(zorp, blick int, zorpFirst bool) string {
		if zorpFirst {
			return fmt.Sprintf("The zorp is %d °C. The blick is %d °C.", zorp, blick)
		}
		return fmt.Sprintf("The blick is %d °C. The zorp is %d °C.", blick, zorp)
	}
	random := rand.New(rand.NewPCG(8, 3))
	var examples []Example
	for i := range 60 {
		degrees := random.Perm(30)
		zorp, blick := 20+2*degrees[0], 20+2*degrees[1]
		examples = append(examples, Example{Case: caseOf(text(zorp, blick, i%2 == 0)), Want: Duty{Highest: float64(zorp)}})
	}
	fitted := decode(string(Fit(examples)))
	for _, zorpFirst := range []bool{true, false} {
		for _, pair := range [][2]int{{33, 61}, {61, 33}} {
			if chance := fitted.weigh(caseOf(text(pair[0], pair[1], zorpFirst))).On(Duty{Highest: float64(pair[0])}, Highest); chance < 0.8 {
				t.Errorf("%q: the chance of the zorp's is %.2f", text(pair[0], pair[1], zorpFirst), chance)
			}
		}
	}
}

func TestTheWeightsFitTheNetwork(t *testing.T) {
	if want := rows*width + 4*int(roles)*width; len(stored) != want {
		t.Errorf("weights.bin has %d bytes, want %d: fit it again, as README.md says", len(stored), want)
	}
}
