package conversations

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"couplingbot/catalog"
)

func oneOf(random *rand.Rand, options ...string) string { return options[random.IntN(len(options))] }

// randomRequest wanders over all the families and most of the inputs.
func randomRequest(random *rand.Rand) string {
	torqueNm := math.Round(math.Pow(10, 4.5*random.Float64())) / 2
	shaft := math.Round(9 * math.Cbrt(torqueNm))
	if random.IntN(5) == 0 {
		return fmt.Sprintf("ring %g Nm, shaft %g, %s, %s", torqueNm, 5*math.Ceil(shaft/5), oneOf(random, append([]string{"", "", "axial positioning", "3 rings"}, seriesNames()...)...),
			oneOf(random, "", "hub 90 mm", "axial force 3 kN", "Ft 22"))
	}
	return strings.Join([]string{
		oneOf(random, fmt.Sprintf("%g Nm", torqueNm), fmt.Sprintf("%g Nm", torqueNm), "7.5 kW", "0.37 kW"), oneOf(random, "300 rpm", "1450 rpm", "2950 rpm", "9000 rpm"),
		oneOf(random, "20 C", "25 C", "-35 to 60 C", "160 C"), oneOf(random, "", fmt.Sprintf("shafts %g/%g", shaft, shaft-1)),
		oneOf(random, "", "Jm 0.01 kgm2, Jl 0.02 kgm2"), oneOf(random, "", "pump", "pump", "positioning", "strong shocks", "2000 starts/h"),
		oneOf(random, "", "", "", "GTR/S", "GTR", "GAS", "GAS/SG", "GESS", "AP hubs", "2M hubs", "F hubs", "blue", "keyed", "no keyway", "spindle 50x45", "LR1, dbse 900 mm", "GTR/DBSE, dbse 900 mm"),
		oneOf(random, "", "", "dbse 20 mm", "radial 0.3 mm", "alternating 1 Nm", "short circuit 900 Nm", "stiffness 90000 Nm/rad", "ATEX", "through resonance"),
	}, ", ")
}

func seriesNames() []string {
	var names []string
	for _, series := range catalog.AllRingSeries() {
		names = append(names, series.Name)
	}
	return names
}

// TestWhatIsRecommendedPassesWhenItsCodesAreTypedBack also words every reply behind every answer, in both languages.
func TestWhatIsRecommendedPassesWhenItsCodesAreTypedBack(t *testing.T) {
	random := rand.New(rand.NewPCG(69002, 4))
	recommended := 0
	for i := range 400 {
		request := randomRequest(random)
		c := newTalk(t).oneLine(request).say([]string{"english", "français"}[i%2])
		answer := c.last
		c.say("why").say("alternatives").say("pdf")
		if answer.Status != Recommended {
			continue
		}
		recommended++
		codes := answer.Sections[slices.IndexFunc(answer.Sections, func(s Section) bool { return s.Kind == Codes })].Lines
		for _, code := range codes {
			newTalk(t).say(code).gets(Found)
		}
		if c.say("check " + strings.Join(codes, " + ")); c.last.Status != Pass {
			t.Fatalf("%s\ngave %v, which then:\n%s", request, codes, c.last.PlainText())
		}
	}
	if recommended < 130 {
		t.Errorf("only %d requests had an answer", recommended)
	}
}

func TestSheetsHaveAtMostThreePages(t *testing.T) {
	random := rand.New(rand.NewPCG(740, 4))
	requests := []string{workedExample, workedExample + ", radial 0.1 mm, axial 0.1 mm, angular 0.1°, alternating 1 Nm, through resonance, load peak 20 Nm, under load, " +
		"short circuit 50 Nm, dbse 1200 mm, stiffness 100 Nm/rad, ATEX, service factor 2, axial force 1 kN, hub 80 mm C45, power 3 kW, reversing"}
	for range 10 {
		requests = append(requests, randomRequest(random))
	}
	for i, request := range requests {
		state := newTalk(t).oneLine(request).state.WithLanguage(languages[i%2])
		name, pdf, err := state.Sheet(time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC))
		pages := bytes.Count(pdf, []byte("/Type /Page\n"))
		if err != nil || !strings.HasSuffix(name, ".pdf") || pages < 1 || pages > 3 {
			t.Errorf("%s: %q has %d pages, %v", request, name, pages, err)
		}
	}
	if _, _, err := newTalk(t).say("10 Nm").state.Sheet(time.Time{}); err == nil {
		t.Error("a question has a sheet")
	}
}

func TestALongConversationStaysSmall(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	c := newTalk(t)
	for i := range 60 {
		c.step(Input{Text: oneOf(random, workedExample, randomRequest(random), "restart", "1,250 Nm", "60 C"), User: fmt.Sprintf("U%010d", i)})
		if stored, _ := c.state.MarshalBinary(); len(stored) > 3000 {
			t.Fatalf("%d bytes: %s", len(stored), stored)
		}
	}
}

func FuzzStep(f *testing.F) {
	f.Add(workedExample, "shafts 24/20")
	f.Add("ring 20 Nm shaft 15", "why not S106")
	f.Add("check GESA 24/28 F20 AES 24/28 R", "1,250 Nm 3000 rpm -10 to 60 C")
	f.Add("7.5 kW 1500 rpm gearbox 5:1", "after the gearbox")
	f.Fuzz(func(t *testing.T, first, second string) {
		c := newTalk(t).oneLine(first).say(second)
		if status := c.result().Status; !slices.Contains([]string{"recommended", "none", "incomplete", "invalid", "pass", "fail", "found"}, status) {
			t.Errorf("JSON status %q", status)
		}
		c.say("why").submitting().say("undo")
	})
}

// TestScrapsOfMessagesAreSurvived joins pieces of the long messages at random, which reaches turns of the reader that no sentence does.
func TestScrapsOfMessagesAreSurvived(t *testing.T) {
	var messages [][]string
	for _, m := range longMessages(t) {
		messages = append(messages, strings.Split(m.Text, " "))
	}
	random := rand.New(rand.NewPCG(8, 3))
	scraps := func() string {
		var words []string
		for range 1 + random.IntN(12) {
			from := messages[random.IntN(len(messages))]
			first := random.IntN(len(from))
			words = append(words, from[first:min(len(from), first+1+random.IntN(9))]...)
		}
		return strings.Join(words, " ")
	}
	// Each step asserts that the reply is worded, and that the state opens again.
	for range 300 {
		c := newTalk(t).say(scraps()).say(scraps()).without("“”")
		if buttons := c.last.Buttons; len(buttons) > 0 {
			c.press(buttons[random.IntN(len(buttons))].Label)
		}
	}
	newTalk(t).say("ratio 20").say("28 not 20 30")
}
