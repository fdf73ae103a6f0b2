package reading

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/plain"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

func TestAnyValueInAnyUnitReadsBackAsItself(t *testing.T) {
	random := rand.New(rand.NewPCG(811, 1))
	for _, input := range inputs.All() {
		for _, unit := range units.All() {
			if input.Options != nil || unit.Dimension != input.Dimension {
				continue
			}
			for range 20 {
				value := randomValue(random, &input, &unit)
				if !input.Accepts(value) || unit.Symbol == "K" && value.Number < 150 {
					continue
				}
				for _, lang := range []messages.Language{messages.English, messages.French} {
					known := inputs.Facts{inputs.Lead: {Number: 5, Unit: "mm"}}
					typed := value.Typed(lang)
					assertReads(t, typed, Context{Known: known, Open: input.ID, Field: true, Language: lang}, input.ID, value)
					assertReads(t, input.Label.In(lang)+" "+typed, Context{Known: known, Language: lang}, input.ID, value)
				}
			}
		}
	}
}

func randomValue(random *rand.Rand, input *inputs.Input, unit *units.Unit) inputs.Value {
	low := max(input.Min, input.Max*1e-9)
	base := low * math.Pow(input.Max/low, random.Float64())
	if input.Min < 0 {
		base = input.Min + random.Float64()*(input.Max-input.Min)
	}
	number, _ := strconv.ParseFloat(strconv.FormatFloat(unit.FromBase(base), 'g', 1+random.IntN(6), 64), 64)
	if input.ID == inputs.RingCount {
		number = math.Round(number)
	}
	return inputs.Value{Number: number, Unit: unit.Symbol}
}

func assertReads(t *testing.T, text string, context Context, id inputs.ID, want inputs.Value) {
	t.Helper()
	if got := Read(text, context); len(got.Facts) == 0 || !got.Facts[id].Equal(want) {
		t.Fatalf("%q for %s: got %v, doubts %v, problems %v; want %v", text, id, got.Facts, got.Points, got.Problems, want)
	}
}

func TestEveryChoiceReadsBackAsItself(t *testing.T) {
	for _, input := range inputs.All() {
		for _, option := range input.Options {
			for _, lang := range []messages.Language{messages.English, messages.French} {
				assertReads(t, option.Label.In(lang), Context{Ring: true, Language: lang}, input.ID, inputs.Value{Choice: option.Value})
			}
		}
	}
}

func TestBareDistanceIsTheShaftsOnlyForASpacer(t *testing.T) {
	want := inputs.Value{Number: 800, Unit: "mm"}
	for _, text := range []string{"LR1, distance 800 mm", "LR3 distance: 800 mm, 10 Nm", "GTR/DBSE, 10 Nm, distance de 800 mm"} {
		assertReads(t, text, Context{}, inputs.Distance, want)
	}
	assertReads(t, "distance 800 mm", Context{Known: inputs.Facts{inputs.Spacer: {Choice: "LR1"}}}, inputs.Distance, want)
	for _, text := range []string{"10 Nm, distance 800 mm", "LR1, travel distance 800 mm", "LR1, distance 800 mm to the wall", "LR1, length 800 mm"} {
		if got := Read(text, Context{}); got.Facts.Known(inputs.Distance) || len(got.Unused) != 1 {
			t.Errorf("%q: got %v, ignored %q; want the length named as ignored", text, got.Facts, got.Unused)
		}
	}
}

func TestOutsideNamesNoShaft(t *testing.T) {
	mm := func(size float64) inputs.Value { return inputs.Value{Number: size, Unit: "mm"} }
	weather := inputs.Facts{inputs.Temperature: {Number: 35, Low: new(10.0), Unit: "°C"}}
	tube := inputs.Facts{inputs.CylinderDiameter: mm(200), inputs.CylinderBore: mm(150)}
	for text, want := range map[string]inputs.Facts{
		"outside 10 to 35 °C":     weather,
		"en extérieur 10 à 35 °C": weather,
		"temperature outside 35":  {inputs.Temperature: {Number: 35, Unit: "°C"}},
		"35 outside":              {},
		"max 60 mm outside":       {inputs.MaxOuter: mm(60)},
		"OD 60 mm":                {},
		"shaft 20 mm, coupling outside diameter 60 mm":  {inputs.MotorShaft: mm(20)},
		"shaft outside diameter 20 mm":                  {inputs.MotorShaft: mm(20)},
		"cylinder outside 200 inside 150":               tube,
		"cylindre diamètre extérieur 200 intérieur 150": tube,
	} {
		if got := Read(text, Context{}); !maps.EqualFunc(got.Facts, want, inputs.Value.Equal) {
			t.Errorf("%q: got %v, want %v", text, got.Facts, want)
		}
	}
}

func TestWhatIsAmbiguousIsAsked(t *testing.T) {
	for _, text := range []string{
		"1,250 Nm", "1.500 Nm", "couple 2.387 Nm", "power 750", "inertia 58", "shafts 5/8", "shafts 24,20", "shaft 1.25", "shaft 20-24 mm", "10/22 Nm",
		"10 Nm or 14 Nm", "temp - 10 C", "torque 3 lbs", "10 hp, 100 degrees", "I need 2 100 Nm couplings",
	} {
		if got := Read(text, Context{}); len(got.Points) != 1 {
			t.Errorf("%q: facts %v, doubts %v, problems %v", text, got.Facts, got.Points, got.Problems)
		}
	}
}

// withOtherNumber changes the nth number of a text, and reports whether there was one.
func withOtherNumber(text string, n int) (string, bool) {
	for _, a := range atom.Split(text) {
		if a.Kind == atom.Number {
			if n--; n < 0 {
				return text[:a.Start] + "7" + text[a.Start:], true
			}
		}
	}
	return "", false
}

// TestEveryNumberIsAccountedFor changes each number of each request in turn: the reading must show it.
func TestEveryNumberIsAccountedFor(t *testing.T) {
	account := func(text string) string {
		r := Read(text, Context{})
		var values []string
		for _, input := range inputs.All() {
			if value := r.Facts[input.ID]; value.Unit != "" || value.Number != 0 {
				values = append(values, string(input.ID), value.Typed(messages.English))
			} else {
				values = append(values, value.Choice)
			}
		}
		values = append(values, r.Facts[inputs.MotorModel].Words) // an order number has digits that set no figure
		return fmt.Sprint(values, len(r.Points), r.Problems, r.Unused, r.Parts, r.Strangers, doubtTexts(r))
	}
	for _, request := range corpus(t) {
		plain := plain.Of(request.Text).Text
		before := account(plain)
		for n := 0; ; n++ {
			other, found := withOtherNumber(plain, n)
			if !found {
				break
			}
			if account(other) == before {
				t.Errorf("number %d of %q makes no difference, and is not named", n+1, plain)
			}
		}
	}
}

func doubtTexts(r Reading) (texts []string) {
	for _, doubt := range r.Points {
		texts = append(texts, doubt.Text)
	}
	return texts
}

func FuzzRead(f *testing.F) {
	for _, request := range corpus(f) {
		f.Add(request.Text, uint8(0))
	}
	for i, text := range []string{"", "1e", "1e99999 Nm", "1/0 in", "10^", "(((", "Ø", "24/", "- - -", "\xff\xfe", "<@", "20 ± Nm", "0/0", "shaft 1 1/2/3", "x 10^-4 kgm2"} {
		f.Add(text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, open uint8) {
		context := Context{}
		if rows := inputs.All(); open > 0 {
			context.Open, context.Field = rows[int(open)%len(rows)].ID, open > 127
		}
		got := Read(text, context)
		all := []inputs.Facts{got.Facts}
		for _, doubt := range got.Points {
			all = append(all, doubt.Readings...)
		}
		for _, facts := range all {
			for id, value := range facts {
				if !inputs.Named(id).Accepts(value) {
					t.Errorf("%q gave %s the value %+v", text, id, value)
				}
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	const usual = "torque 10 Nm, peak 22 Nm, speed 3000 rpm, motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2, temperature 40 C, motor shaft 24 mm, load shaft 20 mm. "
	run := func(name, text string) {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				Read(text, Context{})
			}
		})
	}
	run("usual", usual)
	run("mail", "Hi, sorry, the pump shaft is 35, not 32. The old red spider was rated 95 Nm and lasted 3 months.\n\nOn Tuesday, Sam wrote:\n"+
		"> We need a coupling between our 20:1 worm gearbox and the pump. The motor is 4 kW at 1450 rpm, 400 V. The output shaft is 40 mm and the pump shaft 32 mm.\n"+
		"> The oil runs at 80 C, and the room gets to 30 C in summer. Could you quote for 2 by Friday?\n> Regards, Sam, 555-0142")
	// The odds weigh each power at each speed and ratio, up to a bound that this is just under.
	var crowded strings.Builder
	for i := range 12 {
		fmt.Fprintf(&crowded, "The motor may have %d kW at %d rpm, I think. ", 3+i, 900+100*i)
	}
	run("crowded", crowded.String()+"The gearbox is 5:1 or 7:1 or 9:1, and the shafts are 42 and 48 mm.")
	// A steady rate across the lengths shows that the time is linear, on prose and on the worst that we could think of.
	for _, kind := range []struct{ name, text string }{{"prose", usual}, {"numbers", "1 "}, {"nameplate", "kW 7 "}, {"names", "a1-"}, {"labels", "motor shaft "}, {"brackets", "(<@"}} {
		for _, length := range []int{500, 1000, 4000} {
			run(fmt.Sprintf("%s/%d", kind.name, length), strings.Repeat(kind.text, length)[:length])
		}
	}
}
