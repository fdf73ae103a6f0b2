package plain

import (
	"slices"
	"strings"
	"testing"
)

func TestOf(t *testing.T) {
	for text, want := range map[string]string{
		"100 Nm :+1: 3000 rpm":                        "100 Nm 3000 rpm",
		"40 C :100: :skin-tone-2:":                    "40 C",
		"all season :maple_leaf: Pump runs hot":       "all season . Pump runs hot",
		"motor:speed:3000 at 12:100:5":                "motor:speed:3000 at 12:100:5",
		"~5 kW~ 7.5 kW":                               "7.5 kW",
		"5~40 C, shafts ~20/~30":                      "5~40 C, shafts ~20/~30",
		"*10 Nm* and 2*3":                             "10 Nm and 2·3",
		"<@U1> 20 <http://N.cm|N.cm> &gt; 5":          "20 N.cm > 5",
		"see https://example.com/24/28 a@example.com": "see",
		"58 × 10⁻⁴ kg·m², 1½″, 1'450":                 "58 × 10^-4 kg·m^2, 1 1/2\", 1 450",
		`he said "shaft is 38" and "a 1/2" key"`:      `he said "shaft is 38 and "a 1/2" key`,
		`1/2" and 3/4"`:                               `1/2" and 3/4"`,
		"J_L 3":                                       "JL 3",
	} {
		if got := strings.Join(strings.Fields(Of(text).Text), " "); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}

func TestStruckFiguresAndMentionsAreKept(t *testing.T) {
	got := Of("<!here> ~old~ ~5 kW~ 7.5 kW")
	if !got.Mentions || !slices.Equal(got.Struck, []string{"5 kW"}) {
		t.Errorf("got %+v", got)
	}
}

func TestATableIsUnfolded(t *testing.T) {
	got := Of("Motor | Load\nShaft | 24 | 30").Text
	if !strings.Contains(got, "Motor Shaft: 24") || !strings.Contains(got, "Load Shaft: 30") {
		t.Errorf("got %q", got)
	}
}
