package conversations

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
)

// The figures here were worked out by hand from the catalogues and docs/method.md.

func TestARequestIsSizedAsAnEngineerWould(t *testing.T) {
	for _, c := range []struct {
		text       string
		status     Status
		has, lacks []string
	}{
		// 142.9 Nm × 2.5, and that plus 3 × 142.9 × 2.2.
		{"22 kW 1470 rpm piston compressor, 25 C, shafts 48/45", Recommended, []string{"AES 55 R", "357.3 / 685", "1301 / 1370", "vibrates in torsion", "What is the alternating torque?"}, nil},
		{"22 kW 1470 rpm, 25 C, shafts 48/45", Recommended, []string{"an uneven machine", "285.8 /", "1058 /"}, []string{"Servo"}},
		{"7.5 kW 1450 rpm pump, 25 C, shafts 38/32", Recommended, []string{"AES 28/38 R", "29.4 / 180 N/mm²"}, []string{"Key pressure is"}},
		{"7.5 kW 1450 rpm pump, 25 C, shafts 38/10", None, []string{"633.2 N/mm²", "251.6 N/mm²", "A key would hold on a load shaft of"}, []string{"To order"}},
		{"NEMA 17 stepper 0.45 Nm, 600 rpm, 40 C, shafts 5 mm and 8 mm", Recommended, []string{"GESMC 12 F5\n", "GESMC 12 F8\n", "AES 12 R", "2.16 /", "3.46 /"}, []string{"SIT's rule", "would do"}},
		{"stepper 1.9 Nm holding, 600 rpm, 25 C, shafts 6.35/8", Recommended, []string{"GESMC 14 F6.35\n", "GESMC 14 F8\n", "6.46 / 7.4", "6.46 / 8", "SIT's rule"}, nil},
		{"pump 15 kW 2950 rpm 30 C shafts 42/32 DBSE 2000 mm", Recommended, []string{"GESLR 48 DBSE"}, nil},
		{"check GESLR 38/45 DBSE=2000mm, LR3, pump 15 kW 2950 rpm 30 C shafts 42/32", Fail, []string{"limit 2039 rpm"}, nil}, // 0.7 × 2913
		{"2.39 Nm peak 7.16 Nm 3000 rpm 30 C shafts 19/12, max outer diameter 35 mm", None, []string{"40 mm, limit 35 mm"}, []string{"To order"}},
		{"2.39 Nm peak 7.16 Nm 3000 rpm 30 C shafts 19/19, largest overall length 55 mm", Recommended, []string{"GESMC 24/28 F19"}, nil}, // 54 mm; size 19 slips
		{"ring 100 Nm, hollow shaft 25 mm, inner diameter 20 mm", None, []string{"622.2 N/mm²"}, []string{"To order"}},
		{"bague 100 Nm arbre creux 25 mm, diamètre intérieur 20 mm", None, []string{"622,2 N/mm²"}, nil},
		{"ring 100 Nm, hollow shaft 25 mm, inner diameter 20 mm, shaft yield strength 650 MPa", Recommended, []string{"S503 025x050"}, nil},
		{"ring 100 Nm, hollow shaft 25 mm", Recommended, []string{"its wall was not checked"}, nil},
		{"ring 150 Nm, shaft 30, hub bore 55 mm", Recommended, []string{"030x055", "Presses on the shaft with"}, nil},
		{"bague 150 Nm, arbre 30, moyeu alésé à 55 mm", Recommended, []string{"030x055"}, nil},
		{"ring 150 Nm, shaft 30, hub bore 56 mm", None, []string{"Hub's bore: 56 mm"}, nil},
		{"S600-03, 100 Nm, shaft 30, hub 40 mm", None, []string{"40 mm, where it takes 36 mm"}, nil},
		{"Yaskawa SGM7J-08A, load shaft 16 mm, 30 C", Recommended, []string{"GESA 19/24 F19", "GESA 19/24 F16", "AES 19/24 R", "torque 2.39 Nm, peak torque 8.36 Nm", "speed 3000 rpm", "nameplate"}, nil},
		{"10 HP 1760 rpm 215T frame, fan, 40 C", Recommended, []string{"F34.925"}, nil},
		{"15 kW 4-pole 50 Hz fan, 30 C", Recommended, []string{"speed 1440 rpm", "99.47 Nm"}, []string{"Not used"}},
		{"Kolbenpumpe 4 kW, 6-polig, 60 Hz, 30 °C", Recommended, []string{"speed 1152 rpm", "piston pump"}, nil},
		{"diesel engine 30 kW 2200 rpm, centrifugal pump, 30 C, shafts 40/35", Recommended, []string{"325.5 /", "Strong shocks", "vibrates in torsion"}, []string{"Not considered", "Motor table", " V\n"}},
		{"stone crusher 30 kW 980 rpm, star-delta, 30 C, shafts 60/60", Recommended, []string{"730.8 /", "(star-delta) lowers no peak"}, nil},
		{"5.5 kW 1450 rpm pump 30 C shafts 38/28, stainless", Recommended, []string{"GTR/D", "made to order"}, []string{"Not considered"}},
		{"5.5 kW 1450 rpm pump 30 C shafts 38/28, in a stainless tank", Recommended, []string{"TRASCO ES", "Not considered: “stainless”"}, nil},
		{"5.5 kW 1450 rpm pump 30 C shafts 38/28, API 610, vertical mounting", Recommended, []string{"GTR/D", "adapters", "spacer must be supported"}, nil},
		{"HG-KN43, 30 C, shafts 14/10", Recommended, []string{"more than the motor's"}, nil}, // 2 × 30 against 37.5 kg·mm²
		{"check GESF 28/38 F38 GESF 28/38 F14, 7.5 kW 1450 rpm pump 25 C", Fail, []string{"193.8 N/mm², limit 180", "Ø15 or more", "So would two keys"}, nil},
		{"check GESM 14 F6 C, 0.2 Nm 1000 rpm 25 C", Fail, []string{"for a keyway"}, nil},
	} {
		t.Run(c.text, func(t *testing.T) { newTalk(t).oneLine(c.text).gets(c.status, c.has...).without(c.lacks...) })
	}
}

func TestAConversationAsksWhatIsDrivenOnlyIfItMatters(t *testing.T) {
	const inertias = ", Jm 0.1 kgm2, Jl 5 kgm2"
	c := newTalk(t).say("22 kW 1470 rpm, 25 C, shafts 48/45"+inertias).gets(Incomplete, "What does it drive?")
	for _, answer := range []func(*talk) *talk{
		func(c *talk) *talk { return c.press("Rough machine").gets(Recommended, "357.3 /") },
		func(c *talk) *talk { return c.say("a hammer mill").gets(Recommended, "357.3 /") },
		func(c *talk) *talk { return c.press("Don't know").gets(Recommended, "285.8 /", "an uneven machine") },
		func(c *talk) *talk { return c.say("no idea").gets(Recommended, "285.8 /") },
		func(c *talk) *talk { return c.press("Machine axis or spindle").gets(Recommended, "571.7 /") },
		func(c *talk) *talk { return c.submitting(FieldValue{"machine", "fan"}).gets(Recommended, "214.4 /") },
	} {
		answer(&talk{t, c.state, c.last})
	}
	// The shafts alone call for size 42, whose yellow spider holds any class.
	newTalk(t).say("1.5 kW 1470 rpm, 25 C, shafts 48/48"+inertias).gets(Recommended, "AES 42 G")
}

func TestTheMachineAtTheCouplingIsFound(t *testing.T) {
	for words, want := range map[string]string{
		"gear pump, pump shaft 24":               "gear_pump",
		"crusher fan":                            "fan",
		"for the crusher line, pump shaft 24 mm": "pump",
		"piston type compressor":                 "piston_machine",
		"pompe à lobes":                          "lobe_pump",
		"Becherwerk, Umgebung":                   "bucket_elevator",
		"albero motore 28, frantoio":             "crusher",
		"eje motor 28, molino de bolas":          "ball_mill",
		"fan spindle 25 mm":                      "fan",
		"X axis":                                 "axis",
		"in a paper mill":                        "",
		"we saw a leak":                          "",
	} {
		if got := newTalk(t).oneLine("4 kW 1450 rpm 30 C, " + words).state.record.Request.Facts[inputs.Machine].Choice; got != want {
			t.Errorf("%q drives %q, want %q", words, got, want)
		}
	}
	newTalk(t).oneLine("22 kW 1470 rpm 25 C, a crusher and a fan").asks("ambiguous").press("Fan").gets(Recommended, "214.4 /")
	newTalk(t).oneLine("22 kW 1470 rpm 25 C, piston pump").say("pump shaft 45").gets(Recommended, "357.3 /")
}

func TestAMotorIsFoundByItsOrderNumber(t *testing.T) {
	for typed, want := range map[string]string{
		"1FK7063-2AF71-1RA0": "1FK7063-2AF7", "1fk7 063 2af71 1ra0": "1FK7063-2AF7", "1FK70632AF711RA0": "1FK7063-2AF7", "1FK2104-5AF00-0MA0": "1FK2104-5AF",
		"SGM7J-08AFC6S": "SGM7J-08A", "sgm7j 08a": "SGM7J-08A", "AM8032-1D20-0000": "AM8032-0D", "HG-KN43BJ": "HG-KN43", "AKM42G-ANCNR-00": "AKM42G",
		"SGM7A 15 Nm": "", "1FK7063-5AF71": "", "SGM7J-08 at 3000 rpm": "",
	} {
		if got := newTalk(t).oneLine(typed + ", load shaft 20, 35 C").state.record.Request.Facts[inputs.MotorModel].Choice; got != want {
			t.Errorf("%q is %q, want %q", typed, got, want)
		}
	}
	newTalk(t).say("1FK7063-2AF71-1RA0, load shaft 20, 35 C").gets(Recommended, "second-hand").
		understands("torque_nm", 11).understands("peak_torque_nm", 35).understands("motor_shaft_mm", 24).
		say("peak 20 Nm, motor shaft 19").understands("peak_torque_nm", 20).understands("motor_shaft_mm", 19).
		submitting(FieldValue{"motor_model", "sgm7j-08a"}).understands("torque_nm", 2.39)
	newTalk(t).oneLine("1FK7063, load shaft 20, 35 C").asks("ambiguous").press("Siemens 1FK7063-2AH7").understands("speed_rpm", 4500)
	newTalk(t).oneLine("AKM53, 35 C").asks("ambiguous").say("AKM53Q").understands("speed_rpm", 5500)
	newTalk(t).oneLine("MSK050C-0600, 30 C").gets(Incomplete, "nominal torque", "“MSK050C-0600” (a motor that is not in my list)")
	newTalk(t).oneLine("SGM7J, 30 C").gets(Incomplete, "give the whole model")
	newTalk(t).oneLine("SGM7J-08A at 8000 rpm, 30 C").gets(Recommended, "over the 6000 rpm")
	newTalk(t).oneLine("SGM7J-08A, 5:1 planetary, coupling on its output, 30 C").understands("torque_nm", 11.95).understands("peak_torque_nm", 41.8).lacks("motor_shaft_mm")
}

func TestFramesAndPoles(t *testing.T) {
	for words, shaftMM := range map[string]float64{"215TC": 34.925, "frame 284TS": 41.275, "56C frame": 15.875, "NEMA 48 frame": 12.7, "frame 56": 15.875} {
		newTalk(t).oneLine("1 hp 1750 rpm fan 25 C, "+words).understands("motor_shaft_mm", shaftMM)
	}
	newTalk(t).oneLine("conveyor 145 t/h 11 kW 1450 rpm 30 C").lacks("motor_shaft_mm")
	newTalk(t).oneLine("1/3 hp 1725 rpm NEMA 48 frame, fan, 25 C").gets(Recommended, "has no key").without("GESF 14 F12.7")
	newTalk(t).oneLine("15 kW 4 pole fan 30 C").gets(Incomplete, "mains frequency").say("50 Hz").understands("speed_rpm", 1440)
	newTalk(t).oneLine("15 kW 4 pole 50 Hz fan 30 C, 1475 rpm").understands("speed_rpm", 1475)
	newTalk(t).oneLine("15 kW 4 pole fan 30 C, 20 to 80 Hz").gets(Incomplete, "What is the speed?")
}

func TestAShaftThatWouldTwistOffMustBeConfirmed(t *testing.T) {
	// 16 × 300 000 / (π × 20³) is 191 N/mm², and the ring holds 377 Nm.
	const request = "ring 300 Nm, shaft 20 mm, service factor 1"
	c := newTalk(t).oneLine(request).gets(None, "twist the shaft off", "191 N/mm²").without("To order")
	c.press("The figures are right").gets(Recommended, "only because you confirmed").say("310 Nm").gets(None, "twist")
	newTalk(t).oneLine(request).say("confirmed").gets(Recommended)
}

func TestExamplesSuitTheDuty(t *testing.T) {
	c := newTalk(t).oneLine("930 Nm 300 rpm 25 C, conveyor, motor shaft 60").gets(Recommended, "“load shaft 55 mm”")
	if i := slices.IndexFunc(c.state.Form().Fields, func(f Field) bool { return f.Name == "peak" }); c.state.Form().Fields[i].Example != "2000 Nm" {
		t.Errorf("the peak's example is %+v", c.state.Form().Fields[i])
	}
}

// TestEveryListedMotor prints its counts with -v.
func TestEveryListedMotor(t *testing.T) {
	var pumps, servos []string
	for _, motor := range catalog.Motors() {
		pumps = append(pumps, fmt.Sprintf("%g W %g rpm IEC %s, centrifugal pump, 30 C, shafts %g mm/%[4]g mm", 1000*motor.PowerKW, 0.97*motor.RPM, motor.Frame, motor.ShaftMM()))
	}
	for _, motor := range catalog.ServoMotors() {
		text := motor.Model + ", 30 C"
		if motor.ShaftMM > 0 {
			text += fmt.Sprintf(", load shaft %g mm", motor.ShaftMM)
		}
		if motor.RatedRPM == 0 {
			text += ", 1500 rpm"
		}
		servos = append(servos, text)
	}
	for _, texts := range [][]string{pumps, servos} {
		counts := map[string]int{}
		for _, text := range texts {
			c := newTalk(t).oneLine(text)
			if !c.last.Status.Answered() {
				t.Errorf("%q is not answered:\n%s", text, c.last.PlainText())
			}
			kind := string(c.last.Status)
			if c.last.Status == Recommended {
				kind = fmt.Sprint(strings.Fields(c.last.Headline)[0], ", keyed: ", strings.Contains(c.last.Headline, "keyway"))
			}
			counts[kind]++
			t.Logf("%s: %s", text, c.last.Headline)
		}
		t.Logf("%d motors: %v", len(texts), counts)
	}
}

func TestLimitsAndSpacersInTheirUsualWords(t *testing.T) {
	const base = "5 Nm 3000 rpm 30 C shafts 19/16, "
	for key, wordings := range map[string][]string{
		"max_length_mm": {"max length 50 mm", "maximum length 50", "max overall length 50 mm", "length max 50 mm", "no longer than 50 mm", "coupling length under 50 mm",
			"longueur maxi 50 mm", "longueur totale maxi 50 mm"},
		"max_outer_mm":      {"max diameter 50 mm", "diamètre maxi 50 mm", "OD < 50 mm", "Ø ext. max 50"},
		"shaft_distance_mm": {"spacer 50 mm", "a 50 mm spacer", "spacer length 50", "entretoise de 50 mm"},
	} {
		for _, words := range wordings {
			t.Run(words, func(t *testing.T) { newTalk(t).oneLine(base+words).understands(key, 50) })
		}
	}
	newTalk(t).oneLine("5 Nm 3000 U/min 30 C Wellen 19/16, max. Außendurchmesser 50 mm").understands("max_outer_mm", 50)
	newTalk(t).oneLine(base + "zorp max 50 mm").asks("spare")
	newTalk(t).oneLine("ring 100 Nm, shaft 25 mm, max outer diameter 33 mm").gets(None, "limit 33 mm")
}

func TestDriversInTheirUsualWords(t *testing.T) {
	for words, want := range map[string]string{
		"NEMA23": "stepper", "NEMA 23 servo": "", "motopompe thermique": "engine", "diesel genset": "engine", "electric engine": "electric", "hydraulic motor": "other",
	} {
		if got := newTalk(t).oneLine("1.9 Nm 600 rpm 25 C, " + words).state.record.Request.Facts[inputs.Driver].Choice; got != want {
			t.Errorf("%q is %q, want %q", words, got, want)
		}
	}
	newTalk(t).oneLine("hydraulic motor 11 kW 1450 rpm, pump, 25 C").gets(Recommended).without("F42")
	newTalk(t).oneLine("CNC mill X axis 5 Nm 3000 rpm 30 C shafts 19/16").gets(Recommended, "GESA").without("Strong")
	newTalk(t).oneLine("check GESMC 14 F6.35, GESMC 14 F8, AES 14 R for Schrittmotor 1,2 Nm 600 U/min 25 °C Wellen 6,35/8").gets(Pass)
	newTalk(t).oneLine("stepper 1.9 Nm 600 rpm 25 C").say("it's a servo").gets(Recommended, "5.7 Nm, 3 × nominal")
	newTalk(t).oneLine("15 kW 4P fan 30 C").say("50").understands("speed_rpm", 1440)
}

func TestARingsShaftInItsUsualWords(t *testing.T) {
	for _, words := range []string{"on a tube OD 40 ID 20", "hollow shaft 40/20", "40 mm hollow shaft with a 20 mm bore"} {
		newTalk(t).oneLine("ring 100 Nm, "+words).understands("motor_shaft_mm", 40).understands("shaft_bore_mm", 20).say("solid shaft").lacks("shaft_bore_mm")
	}
	newTalk(t).oneLine("ring 100 Nm, 25 mm shaft in 42CrMo4").gets(Recommended, "Not considered: “42CrMo4”").lacks("hub_yield_mpa")
	newTalk(t).oneLine("ring for a pulley on a 1FK7063-2AF71").gets(Recommended, " 024x")
}

func TestADemandCanBeTakenBack(t *testing.T) {
	const base = "5 Nm 3000 rpm 30 C shafts 19/16, "
	for demand, retraction := range map[string]string{
		"stainless": "not stainless after all", "inox": "finalement pas d'inox", "API 610": "no API 610",
		"max diameter 30 mm": "no size limit", "max outer diameter 30 mm": "remove the diameter limit",
	} {
		newTalk(t).oneLine(base+demand).without("GESA 24/28 F19").say(retraction).gets(Recommended, "GESA 24/28 F19")
	}
	newTalk(t).oneLine(base+"stainless, red spider").gets(Recommended, "has no spider")
	newTalk(t).oneLine("22 kW 1470 rpm piston compressor, 25 C, shafts 48/45").say("why not 48 green").gets(Pass, "damps least")
}

func TestAGTRDSpansItsMiddlePieceAndBothPacks(t *testing.T) {
	const check = "check GTR/D 4, 100 Nm 1500 rpm 20 C, fan, DBSE " // 75 + 2 × 12
	newTalk(t).oneLine(check + "99 mm").gets(Pass).without("not your distance")
	newTalk(t).oneLine(check + "75 mm").gets(Fail)
}

// TestAnyChoicesTogetherAreWorded mixes the options of all inputs. The harness fails on a missing text, and so would a panic.
func TestAnyChoicesTogetherAreWorded(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	choices := slices.DeleteFunc(slices.Clone(inputs.All()), func(input inputs.Input) bool { return input.Options == nil })
	duties := []string{"10 Nm 1000 rpm 20 C", "22 kW 1470 rpm 25 C shafts 48/45", "0.4 Nm 600 rpm 30 C shafts 5/6, Jm 1 kgcm2, Jl 2 kgcm2", "ring 300 Nm shaft 30", "90 Nm 900 rpm 20 C shafts 30/12 DBSE 900"}
	for range 600 {
		text := duties[random.IntN(len(duties))] + []string{"", ", spindle", ", crusher"}[random.IntN(3)]
		for range 3 {
			input := choices[random.IntN(len(choices))]
			text += ", " + input.Options[random.IntN(len(input.Options))].Label.English
		}
		if c := newTalk(t).oneLine(text); c.last.Headline == "" || c.say("why").last.Headline == "" {
			t.Fatalf("%q gets no reply", text)
		}
	}
}
