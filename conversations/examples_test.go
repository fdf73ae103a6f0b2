package conversations

import (
	"slices"
	"strings"
	"testing"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/messages"
)

func changed(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(workedExample) }

func TestWorkedExampleAsJSON(t *testing.T) {
	c := newTalk(t).oneLine(workedExample)
	for key, want := range map[string]float64{"torque_nm": 10, "peak_torque_nm": 22, "speed_rpm": 3000, "temperature_c": 40,
		"motor_inertia_kgm2": 0.0058, "load_inertia_kgm2": 0.0038, "motor_shaft_mm": 24, "load_shaft_mm": 20, "starts_per_hour": 600} {
		c.understands(key, want)
	}
	got := c.result()
	coupling := got.Coupling
	if got.Status != "recommended" || coupling.Family != "TRASCO ES" || coupling.Size != "24/28" || coupling.Hardness != "98 ShA" ||
		coupling.RequiredNominalNm != 48 || coupling.RequiredPeakNm != 73.26 {
		t.Errorf("got %+v", got)
	}
	if !slices.Equal(coupling.Hubs, []publicHub{{"motor", "A", false, 24, 113, "GESA 24/28 F24"}, {"load", "A", false, 20, 92, "GESA 24/28 F20"}}) {
		t.Errorf("hubs %+v", coupling.Hubs)
	}
	if !slices.Equal(got.LockingRings, []publicRing{{"motor", "S205 024x035", 178, 41.5}, {"load", "S205 020x030", 112, 35.5}}) {
		t.Errorf("rings %+v", got.LockingRings)
	}
	if text := string(c.last.JSON()); !strings.Contains(text, `"assumptions": []`) || !strings.Contains(text, `"warnings": []`) {
		t.Errorf("empty lists are not written as such:\n%s", text)
	}
}

func TestExampleRequests(t *testing.T) {
	for _, c := range []struct {
		text   string
		status Status
		want   []string
	}{
		{changed("peak 22 Nm, ", ""), Recommended, []string{"24/28, 98 ShA", "Peak torque 30 Nm", "82.45 / 120"}},
		{changed("40 C", "70 °C"), Recommended, []string{"28/38, 98 ShA", "72 / 160", "110.2 / 225", "110.2 / 185"}},
		{changed("40 C", "−35 °C"), Recommended, []string{"28/38, 92 ShA", "40 / 95", "61.24 / 225"}},
		{changed("10 Nm", "14 Nm", "20 mm", "24 mm"), Recommended, []string{"24/28, 64 ShD", "67.2 / 75", "92.46 / 113"}},
		{changed("20 mm", `3/4"`), Recommended, []string{"GESA 24/28 F19.05", "holds 87 Nm", "non-standard", "no locking ring has that bore", "0.75 in (19.05 mm)"}},
		{changed("20 mm", "16"), Recommended, []string{"GESM 24/28 F16 C", "No friction hub holds on the load shaft", "66.11 / 270 N/mm²"}},
		{changed("40 C", "120 C"), Recommended, []string{"GTR/D 0", "thermal factor"}},
		{changed("3000", "16 000"), None, []string{"The limit: speed", "would pass with speed 15 500 rpm"}},
		{"0.4 Nm, peak 0.6, 600 rpm, 54 and 100 g·cm², 25 °C, shafts 5 and 8", Recommended, []string{"ES 12, 98 ShA", "hubs MC", "1.6 / 9", "2.5 / 3.6", "2.5 / 4.1"}},
		{"120 Nm, peak 300, 1500 rpm, 0.05 and 0.08 kg·m², 30 °C, shafts 48 and 45, 100 starts, medium shocks", Recommended,
			[]string{"ES 55, 98 ShA", "480 / 685", "803.8 / 1284", "803.8 / 1185", "GESA 55: the catalogue's table is faulty"}},
		{"10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2 40C", Recommended, []string{"24/28, 98 ShA", "Ø19 to Ø28", "Peak torque 30 Nm", "600 starts", "Light shocks", "stiffness factor 4", "shafts 24/19"}},
		{"7.5 kW 1500 rpm IEC 132M pump 25C", Recommended, []string{"GAS 1 92 ShA, GAS 1 98 ShA or GAS 1 64 ShD", "Motor shaft Ø38"}},
		{"7.5 kW 1500 rpm pump 25C GAS", Recommended, []string{"GAS ST GR.1 M1-M1 d1=38 H7 92 ShA", "no ratings"}},
		{workedExample + ", GAS/SG", None, []string{"maker's ratings", "nominal torque 48 Nm, peak torque 64.72 Nm"}},
		{"7.5 kW 1500 rpm", Incomplete, []string{"IEC 132M"}},
		{"IEC 132M", Found, []string{"7.5 kW at 1500 rpm, 49 Nm, Ø38 shaft"}},

		{"check S106 020x047, 20 Nm, light masses, strong shocks, hub 58 mm XC38", Fail, []string{"the hub needs 67.9 mm", "nearest that passes"}},
		{"ring 20 Nm, shaft 15, light masses, strong shocks, hub 58 mm XC38, axial positioning", Recommended, []string{"S110 015x024", "80 Nm is needed", "Ø38.7"}},
		{"ring S111, shaft 38, 550 Nm, service factor 1", Recommended, []string{"49.11 kN", "4 × M6 10.9 at 14 Nm gives 50.4 kN"}},
		// 35 · √((400 + 0.8 · 45) / (400 − 0.8 · 45)) = 38.31
		{"keyless bushing 20 Nm shaft 24, yield strength 400 MPa, form B", Recommended, []string{"S205 024x035", "Ø38.4"}},
		{"frette 100 Nm, arbre 25, moyeu alu", Incomplete, []string{"limite élastique"}},
		{"ring 100 Nm shaft 23", None, []string{"The limit: bore", "Ø24 shaft"}},
		{"check GESA 24/28 F20, " + workedExample, Pass, []string{"Passes: TRASCO ES 24/28", "73.26 / 92", "The spider is the red one"}},
		{"check 24/28 yellow, " + workedExample, Fail, []string{"48 Nm, limit 35 Nm", "nearest that passes: TRASCO ES 24/28, 98 ShA"}},
		{"check 2 × S205 024x035, 80 Nm", Pass, []string{"240 / 284.8"}}, // 1.6 · 178
		{"check GTR/D 4, 100 Nm, 1500 rpm, 20 C", Pass, []string{"400 / 700", "A1 (keyway)", "Key pressure"}},
		{"which clamping ring and ring hardness for T=10 Nm n=3000 T=20°C?", Recommended, []string{"TRASCO ES 24/28", "speed 3000 rpm"}},
		{workedExample + ", alternating 3 Nm at 25 Hz", Recommended, []string{"excitation frequency 25 Hz"}},
		// SIT's MC 14 holds 7.4 Nm on Ø6, but only 5.8 on Ø14.
		{"check GESMC 14, 0.5 Nm, peak 0.5, 600 rpm, 20 C, stiffness factor 8", Pass, []string{"holds on Ø6 to Ø15 (5.8 Nm or more)"}},
		{"check GESA 28/38 F28 yellow, 40 Nm, 2000 rpm, 55 C", Fail, []string{"Load hub: holds 373 Nm on Ø38"}},
		{"check GAS 1, " + workedExample, Incomplete, []string{"no ratings"}},
		{"check GESAP 24/28 F25, 10 Nm, 3000 rpm, 20 C", Pass, []string{"Passes the checks that can be made", "is not printed"}},
		{"why not 19/24, " + workedExample, Fail, []string{"48 Nm, limit 21 Nm"}},

		{"GESA 24/28 F20", Found, []string{"92 Nm on Ø20", "4 × M5 at 6 Nm", "15 500 rpm", "Mounting"}},
		{"aes 24/28 r", Found, []string{"98 ShA", "60 Nm nominal, 120 Nm maximum", "-30 to +90 °C", "1.4 mm axial, 0.1 mm radial, 0.9° angular"}},
		{"S 110 080 x 100", Found, []string{"7650 Nm", "83 Nm, is probably wrong"}},
		{"GTR/D 4", Found, []string{"700 Nm", "8500 rpm", "1.2 mm radial"}},
		{"GSEA 24/28 F20", Invalid, []string{"Did you mean GESA 24/28 F20"}},

		{"1,250 Nm", Incomplete, []string{"1.25 Nm or torque 1250 Nm"}},
		{"NEMA 23", Incomplete, []string{"nominal torque", "stepper motor"}},
		{"couple 10 Nm, 3000 tr/min, inertie moteur 0,0058 kg.m², 40°C", Recommended, []string{"anneau", "Compris", "0,0058 kg·m²"}},
		{"500 Nm 1500 rpm 20 C shaft 4 mm", None, []string{"Did you mean 4 in?"}},
		{changed("0.0058", "58"), Recommended, []string{"Did you mean 58 kg·cm²?"}},
		{workedExample + ", ATEX", Recommended, []string{"2014/34/EU"}},
		{changed("3000", "12000"), Recommended, []string{"34.56 m/s"}}, // π · 0.055 m · 200 /s
		{changed("3000", "15000"), Recommended, []string{"resonates near 18 000 rpm"}},
	} {
		t.Run(c.text[max(0, len(c.text)-40):], func(t *testing.T) { newTalk(t).oneLine(c.text).gets(c.status, c.want...) })
	}
}

func TestReasonsNotToOrderComeBeforeTheOrderCodes(t *testing.T) {
	for text, alarm := range map[string]string{
		"22 kW 1470 rpm piston compressor, 25 C": "vibrates in torsion",
		changed("0.0058", "58"):                  "Did you mean 58 kg·cm²?",
	} {
		answer := newTalk(t).oneLine(text).gets(Recommended, alarm, "To order").last.PlainText()
		if strings.Index(answer, alarm) > strings.Index(answer, "To order") {
			t.Errorf("%q comes after the order codes:\n%s", alarm, answer)
		}
	}
}

func TestLoadInertiaIsWorkedOut(t *testing.T) {
	for text, want := range map[string]float64{
		"ball screw 10 mm lead, 5 kg load, screw 20 mm 3 kg":                         1.63e-4,  // Omron's servo selection guide
		"vis à billes pas 10 mm, charge 50 kg, vis 20 mm, longueur 800 mm":           2.253e-4, // 50 · (0.01/2π)² + 1.973 · 0.02²/8
		"The table weighs 80 kg and is driven by a 25 x 10 ball screw, 1200 mm long": 5.639e-4, // 80 · (0.01/2π)² + 4.624 · 0.025²/8
		"pulley 60 mm, 20 kg load":                                                   0.018,    // 20 · 0.03²
		"rack and pinion, pinion 50 mm, moving mass 120 kg":                          0.075,
		"hollow cylinder OD 200 mm ID 150 mm, mass 12 kg":                            0.09375, // 12 · (0.2² + 0.15²)/8
		"solid steel cylinder 200 mm diameter 50 mm long":                            0.06165,
		"load inertia 0.5 kgm2, gearbox 10:1":                                        0.005,
		"Jm 0.002 kgm2, inertia ratio 3:1":                                           0.006,
	} {
		newTalk(t).oneLine(text).understands("load_inertia_kgm2", want)
	}
}

func TestTheHelpsOwnExamplesWork(t *testing.T) {
	for _, lang := range []messages.Language{messages.English, messages.French} {
		for _, example := range Examples(lang) {
			if c := newTalk(t).oneLine(example); !c.last.Status.Answered() {
				t.Errorf("%q gave:\n%s", example, c.last.PlainText())
			}
		}
		for _, example := range present.In(lang).InertiaHelp().Sections[0].Lines {
			if c := newTalk(t).oneLine(example); c.result().Duty["load_inertia_kgm2"] == nil {
				t.Errorf("%q gave:\n%s", example, c.last.PlainText())
			}
		}
	}
}

func BenchmarkTurn(b *testing.B) {
	for name, text := range map[string]string{"worked example": workedExample, "with assumptions": "4 Nm 3000 rpm 20 C"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, reply := Step(State{}, Input{Text: text, OneLine: true}); reply.Status != Recommended {
					b.Fatal(reply.PlainText())
				}
			}
		})
	}
}

func TestEveryPartHasACardInBothLanguages(t *testing.T) {
	for _, part := range catalog.AllParts() {
		for _, lang := range languages {
			_, reply := Step(State{}.WithLanguage(lang), Input{Text: part.String()})
			assertWorded(t, reply, part.String())
			if reply.Status != Found || !strings.HasPrefix(reply.Headline, part.String()) || len(reply.Sections[0].Lines) == 0 {
				t.Fatalf("%v:\n%s", part, reply.PlainText())
			}
		}
	}
}
