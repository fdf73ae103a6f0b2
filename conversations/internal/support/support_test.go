package support

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"couplingbot/catalog"
)

func TestEveryTopicIsWhole(t *testing.T) {
	scopes := []string{"trasco", "gtr", "gas", "ring", "any ring", "spider", "several spiders", "hub", "blue", "yellow", "red", "green", "GESS", "LR1", "LR3", "GTR/S", "GTR/D", "GTR/DBSE",
		"GESA", "GESAP", "GESM", "GESMC", "GES2M", "GESF"}
	for _, topic := range topics() {
		if TopicNamed(topic.ID) != topic || topic.Name.English == "" || topic.Name.French == "" || topic.Cues.English == "" {
			t.Errorf("%s is a duplicate, or lacks a name or cues", topic.ID)
		}
		for _, id := range topic.Beats {
			if TopicNamed(id) == nil {
				t.Errorf("%s beats %s, which is no topic", topic.ID, id)
			}
		}
		for _, fact := range topic.Facts {
			for _, scope := range fact.About {
				if !slices.Contains(scopes, scope) && catalog.RingSeriesNamed(scope) == nil {
					t.Errorf("%s: a fact is about %q", topic.ID, scope)
				}
			}
			for _, source := range fact.Sources() {
				if source.Title == "" || source.Sections == "" && source.Title != Manuals && topic.ID != "maker" {
					t.Errorf("%s: source %q", topic.ID, fact.Source)
				}
			}
			if !slices.Equal(numbersIn(fact.English), numbersIn(fact.French)) || strings.Count(fact.English, "\n") != strings.Count(fact.French, "\n") || fact.French == "" {
				t.Errorf("%s: the languages differ:\n%s\n%s", topic.ID, fact.English, fact.French)
			}
		}
	}
	for id := range figureRows {
		if TopicNamed(id) == nil {
			t.Errorf("the figure %s has no topic", id)
		}
	}
}

var number = regexp.MustCompile(`-?\d+(?:[.,]\d+)?`)

func numbersIn(text string) []string {
	numbers := number.FindAllString(strings.ReplaceAll(text, ",", "."), -1)
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// TestEveryCueCanMatch finds a cue written with a capital, an accent or a digit joined to a letter.
func TestEveryCueCanMatch(t *testing.T) {
	all := []cues{topicCues()}
	for _, cs := range lexicon().roles {
		all = append(all, cs)
	}
	for _, name := range lexicon().names {
		if all = append(all, name.cues); name.part.Kind == 0 {
			t.Errorf("a name stands for no part: %v", name.cues)
		}
	}
	for _, cs := range all {
		for _, filed := range cs {
			for _, c := range filed {
				for _, spelling := range slices.Concat(slices.Concat(c.phrases...)...) {
					bare := strings.TrimSuffix(spelling, "*")
					if w := split(bare); spelling != anyNumber && (len(w) != 1 || w[0].text != bare) {
						t.Errorf("%q is not one plain word", spelling)
					}
				}
			}
		}
	}
}

// TestTheFactsAgreeWithTheTables holds the comparisons that the facts make against package catalog.
func TestTheFactsAgreeWithTheTables(t *testing.T) {
	for _, size := range catalog.TrascoSizes() {
		for i := 1; i < len(size.Spiders); i++ {
			softer, harder := size.Spiders[i-1], size.Spiders[i]
			about := map[catalog.Hardness]float64{catalog.Yellow: 1 / 0.5, catalog.Red: 1 / 0.6, catalog.Green: 1.25}[harder.Hardness]
			if ratio := harder.NominalNm / softer.NominalNm / about; ratio < 0.8 || ratio > 1.2 || harder.RadialMM > softer.RadialMM || harder.StaticStiffnessNmRad < softer.StaticStiffnessNmRad {
				t.Errorf("%s: %s against %s", size.Name, harder.Hardness, softer.Hardness)
			}
		}
	}
	centring := TopicNamed("centring").factOn("ring").English
	centred, notCentred, _ := strings.Cut(centring, "0.04 mm")
	for _, series := range catalog.AllRingSeries() {
		inside := series.Kind != catalog.ShrinkDisc && series.Kind != catalog.RigidSleeve
		if strings.Contains(centred, series.Name) != series.SelfCentring || inside && strings.Contains(notCentred, series.Name) == series.SelfCentring {
			t.Errorf("%s in %q", series.Name, centring)
		}
		if TopicNamed(Purpose).factOn(series.Name) == nil {
			t.Errorf("nothing says what %s is for", series.Name)
		}
	}
}

func TestPartsAreNamedLoosely(t *testing.T) {
	for text, want := range map[string]string{
		"a 28/38": "TRASCO ES 28/38", "the green spider": "AES V", "size 42 in red": "TRASCO ES 42 98 ShA", "an M hub in size 24": "GESM 24/28", "le moyeu 2M du 38/45": "GES2M 38/45",
		"A hub came loose": "TRASCO ES", "GESA 24/28 or GESM": "GESA 24/28, GESM 24/28", "GTR 4 and 5": "GTR 4, GTR 5", "disc coupling size 3": "GTR 3", "shrink disc": "S600-03",
		"S110, 40 x 53": "S110 040x053", "shafts 19/24": "", "the gas turbine": "", "on the 12th": "", "after 14 weeks": "", "Rotex GS 24/28": "", "it's 200 mm": "",
		"le trasco est-il isolant": "TRASCO ES", "the red ring": "TRASCO ES 98 ShA",
	} {
		if got := strings.Join(Codes(Read(text).Parts), ", "); got != want {
			t.Errorf("%q names %q, want %q", text, got, want)
		}
	}
}

func TestQuantity(t *testing.T) {
	for text, want := range map[string]int{
		"20 pcs": 20, "qty: 12": 12, "need 5 couplings": 5, "4 off": 4, "10 × GESA 24/28 F20": 10, "AES 24/28 R x 6": 6, "price for 8": 8, "quantité 30": 30, "3 pièces": 3,
		"10 Nm 3000 rpm": 0, "S110 40x53": 0, "a 24/28 coupling": 0, "size 42 coupling": 0, "price for 28/38": 0, "price for 20 mm bore": 0, "shaft 20 GESA 24/28": 0, "2.5 units": 0,
		"shafts 19 x 24": 0, "a 2 piece hub": 0, "price for 42": 0, "shaft 35 ring 200 Nm": 0, "a 42 coupling": 0, "1 000 pcs": 1000, "1,000 pcs": 1000, "shaft 24 set screw": 0,
	} {
		if got, _ := Quantity(text); got != want {
			t.Errorf("%q: %d, want %d", text, got, want)
		}
	}
}

// BenchmarkLoad is what the first question of a process pays.
func BenchmarkLoad(b *testing.B) {
	names, _ := fs.Glob(files, "topics/*.toml")
	for b.Loop() {
		all := cues{}
		for _, name := range names {
			for _, topic := range decode[topicFile](name).Topics {
				all.add(topic.Cues, topic)
			}
		}
		decode[wordFile]("words.toml")
	}
}
