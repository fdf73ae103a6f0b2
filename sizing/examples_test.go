package sizing

import (
	"errors"
	"math"
	"slices"
	"testing"

	"couplingbot/catalog"
)

// workedExample is SIT's own, from "Example of selection".
func workedExample() Duty {
	return Duty{TorqueNm: 10, PeakTorqueNm: 22, SpeedRPM: 3000, MotorInertiaKgm2: 0.0058, LoadInertiaKgm2: 0.0038, TemperatureC: 40,
		MotorShaftMM: 24, LoadShaftMM: 20, StartsPerHour: new(600.0), Shock: LightShock, StiffnessFactor: 4}
}

func sized(t *testing.T, change func(*Duty)) Result {
	t.Helper()
	duty := workedExample()
	change(&duty)
	result, err := Size(duty)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %g, want %g", what, got, want)
	}
}

func warned(warnings []Warning, kind WarningKind) bool {
	return slices.ContainsFunc(warnings, func(w Warning) bool { return w.Kind == kind })
}

func checkOf(t *testing.T, checks Checks, kind CheckKind) Check {
	t.Helper()
	index := slices.IndexFunc(checks, func(check Check) bool { return check.Kind == kind })
	if index < 0 {
		t.Fatalf("no %s check in %+v", kind, checks)
	}
	return checks[index]
}

func partOf(t *testing.T, code string) catalog.Part {
	t.Helper()
	part, length := catalog.ScanPart(code)
	if length != len(code) {
		t.Fatalf("%q is no code", code)
	}
	return part
}

func TestTrascoExamples(t *testing.T) {
	for _, c := range []struct {
		name            string
		change          func(*Duty)
		size            string
		hardness        catalog.Hardness
		hubs            catalog.HubType
		nominal, peak   float64
		motorNm, loadNm float64
	}{
		{"worked example", func(*Duty) {}, "24/28", catalog.Red, "A", 48, 73.26, 113, 92},
		{"no peak", func(d *Duty) { d.PeakTorqueNm = 0 }, "24/28", catalog.Red, "A", 48, 82.45, 113, 92},
		{"hot", func(d *Duty) { d.TemperatureC = 70 }, "28/38", catalog.Red, "A", 72, 110.23, 225, 185},
		{"cold", func(d *Duty) { d.TemperatureC = -35 }, "28/38", catalog.Yellow, "A", 40, 61.24, 225, 185},
		{"green", func(d *Duty) { d.TorqueNm, d.LoadShaftMM = 14, 24 }, "24/28", catalog.Green, "A", 67.2, 92.46, 113, 113},
		{"inch shaft", func(d *Duty) { d.LoadShaftMM = 19.05 }, "24/28", catalog.Red, "A", 48, 73.26, 113, 87},
		{"tiny", func(d *Duty) {
			d.TorqueNm, d.PeakTorqueNm, d.SpeedRPM, d.TemperatureC = 0.4, 0.6, 600, 25
			d.MotorInertiaKgm2, d.LoadInertiaKgm2, d.MotorShaftMM, d.LoadShaftMM = 54e-7, 100e-7, 5, 8
		}, "12", catalog.Red, "MC", 1.6, 2.50, 3.6, 4.1},
		{"large", func(d *Duty) {
			d.TorqueNm, d.PeakTorqueNm, d.SpeedRPM, d.TemperatureC, d.StartsPerHour, d.Shock = 120, 300, 1500, 30, new(100.0), MediumShock
			d.MotorInertiaKgm2, d.LoadInertiaKgm2, d.MotorShaftMM, d.LoadShaftMM = 0.05, 0.08, 48, 45
		}, "55", catalog.Red, "A", 480, 803.78, 1284, 1185},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := sized(t, c.change).Coupling
			if got.Size != c.size || got.Hardness != c.hardness || got.Hubs[0].Type != c.hubs || got.Hubs[1].Type != c.hubs {
				t.Fatalf("got %v", got.Parts())
			}
			near(t, "required nominal", got.RequiredNominalNm, c.nominal, 0.005)
			near(t, "required peak", got.RequiredPeakNm, c.peak, 0.005)
			near(t, "motor hub", got.Hubs[0].TorqueNm, c.motorNm, 0)
			near(t, "load hub", got.Hubs[1].TorqueNm, c.loadNm, 0)
		})
	}
}

func TestWorkedExampleInFull(t *testing.T) {
	result := sized(t, func(*Duty) {})
	if len(result.Assumptions)+len(result.Warnings) > 0 {
		t.Errorf("assumptions %v, warnings %v", result.Assumptions, result.Warnings)
	}
	for side, want := range []struct {
		code  string
		hubMM float64
	}{{"S205 024x035", 41.5}, {"S205 020x030", 35.5}} {
		if got := result.Rings[side]; got.Ring.Part().String() != want.code || got.MinHubMM != want.hubMM {
			t.Errorf("ring %v in a hub of %g, want %v", got.Ring.Part(), got.MinHubMM, want)
		}
	}
	if result.Smaller.Size != "19/24" || checkOf(t, result.Smaller.Checks, NominalTorque).Outcome != Failed {
		t.Errorf("the next size down is %+v", result.Smaller)
	}
	// 30/π · √(8130 · 0.00987 / (0.005935 · 0.003935))
	near(t, "resonance", result.Coupling.ResonanceRPM, 17701, 1)
	if checkOf(t, result.Coupling.Checks, Misalignment).Outcome != NotChecked {
		t.Error("a misalignment that was not given counts as checked")
	}
}

func TestGreenOffersTheNextSizeInRed(t *testing.T) {
	first := sized(t, func(d *Duty) { d.TorqueNm, d.LoadShaftMM = 14, 24 }).Alternatives[0].Coupling
	if first.Size != "28/38" || first.Hardness != catalog.Red {
		t.Errorf("first alternative is %v", first.Parts())
	}
}

func TestInchShaftIsNonStandardAndHasNoRing(t *testing.T) {
	result := sized(t, func(d *Duty) { d.LoadShaftMM = 19.05 })
	if !warned(result.Warnings, WarnNonStandard) || result.Rings[1].Ring != nil || result.Rings[1].ShaftListed {
		t.Errorf("warnings %v, ring %+v", result.Warnings, result.Rings[1])
	}
}

func TestKeyedHubWhereNoFrictionHubHolds(t *testing.T) {
	result := sized(t, func(d *Duty) { d.LoadShaftMM = 16 })
	hubs := result.Coupling.Hubs
	if hubs[0].Keyway || !hubs[1].Keyway || hubs[1].Type != catalog.HubM || !warned(result.Warnings, WarnKeyedFallback) {
		t.Errorf("got %v with %v", result.Coupling.Parts(), result.Warnings)
	}
	// 22 Nm on a 5 × 5 key that bears on 2 mm, over 1.3 × 16 mm, in aluminium at a peak.
	key := checkOf(t, result.Coupling.Checks, KeyPressure)
	near(t, "key pressure", key.Required, 2*22000/(16*2*20.8), 1e-9)
	if key.Outcome != Passed || key.Allowed != 270 || warned(result.Warnings, WarnKeyPressure) {
		t.Errorf("key check %+v, warnings %v", key, result.Warnings)
	}
}

func TestUnknownShaftsGiveTheBoresThatHold(t *testing.T) {
	result := sized(t, func(d *Duty) { d.PeakTorqueNm, d.MotorShaftMM, d.LoadShaftMM = 0, 0, 0 })
	if hub := result.Coupling.Hubs[1]; hub.Type != catalog.HubA || hub.MinBoreMM != 19 || hub.MaxBoreMM != 28 || result.Rings[1].ShaftMM != 19 {
		t.Errorf("hub %+v, ring %+v", hub, result.Rings[1])
	}
}

func TestTooFastNamesSpeed(t *testing.T) {
	result := sized(t, func(d *Duty) { d.SpeedRPM = 16000 })
	if result.Coupling != nil || !slices.Equal(result.NoFit.Changes, []Change{{Kind: Speed, Value: 15500, Unit: "rpm"}}) {
		t.Errorf("got %+v, %+v", result.Coupling, result.NoFit)
	}
}

func TestPeaksAndAlternatingTorque(t *testing.T) {
	// With A hubs of size 24/28, m = 0.005935 / 0.003935 = 1.50826.
	pin := func(t *testing.T, change func(*Duty)) Checks {
		duty := workedExample()
		change(&duty)
		result, err := Verify(duty, []catalog.Part{partOf(t, "GESA 24/28"), partOf(t, "AES 24/28 R")})
		if err != nil {
			t.Fatal(err)
		}
		return result.Coupling.Checks
	}
	// 30 · 1.5 · 0.60132 · 1.6 · 1.2 + 48
	near(t, "load-side peak", checkOf(t, pin(t, func(d *Duty) { d.LoadPeakTorqueNm = 30 }), PeakTorque).Required, 99.95, 0.01)
	// (13.1565 + 10) · 1.6 · 1.2 + 48
	near(t, "peak under load", checkOf(t, pin(t, func(d *Duty) { d.PeakUnderLoad = true }), PeakTorque).Required, 92.46, 0.01)

	checks := pin(t, func(d *Duty) { d.AlternatingNm, d.ThroughResonance = 2, true })
	// V_R = √(1 + 0.016211) / 0.127324 = 7.9174; 2 · 7.9174 · 0.39868 · 1.92 + 48
	near(t, "through resonance", checkOf(t, checks, ResonanceTorque).Required, 60.12, 0.01)
	// V_fi = 1.02908 at 3000 of 17 701 rpm; 2 · 0.39868 · 1.02908 · 1.2 · √5 · 4
	near(t, "alternating", checkOf(t, checks, AlternatingTorque).Required, 8.807, 0.005)
	near(t, "T_KW", checkOf(t, checks, AlternatingTorque).Allowed, 15, 0)

	blind := pin(t, func(d *Duty) { d.AlternatingNm, d.LoadInertiaKgm2 = 1, 0 })
	if checkOf(t, blind, AlternatingTorque).Outcome != NotChecked {
		t.Error("an alternating torque passes with its amplification unknown")
	}
}

func TestSpacers(t *testing.T) {
	gess := sized(t, func(d *Duty) { d.RadialMM = new(0.4) }).Coupling
	if gess.Spacer != catalog.SpacerGESS || gess.Size != "24/28" || gess.LengthMM != 112 {
		t.Fatalf("got %v, %g long", gess.Parts(), gess.LengthMM)
	}
	near(t, "GESS radial", gess.Flex.RadialMM, 0.534, 0.001) // (112 − 60 − 18) · tan 0.9°

	result := sized(t, func(d *Duty) { d.DistanceMM = 1200 })
	lr3 := result.Coupling
	if lr3.Spacer != catalog.SpacerLR3 || lr3.Size != "28/38" || lr3.LengthMM != 1250 || lr3.Hubs[1].TorqueNm != 78 {
		t.Fatalf("got %v, %g long", lr3.Parts(), lr3.LengthMM)
	}
	near(t, "LR3 radial", lr3.Flex.RadialMM, 18.22, 0.01)     // (1250 − 70 − 20) · tan 0.9°
	near(t, "LR3 stiffness", lr3.StiffnessNmRad, 1729.4, 0.1) // 1 / (2/4200 + 1.116/10936)
	near(t, "LR3 twist", lr3.TwistDeg, 0.729, 0.001)
	if checkOf(t, lr3.Checks, BendingSpeed).Outcome != NotChecked || !warned(result.Warnings, WarnBendingUnknown) {
		t.Errorf("the lost speed graph is not owned up to: %v", result.Warnings)
	}
	if long := sized(t, func(d *Duty) { d.DistanceMM = 3000 }); long.Coupling != nil {
		t.Errorf("3 m at 3000 rpm whirls, but got %v", long.Coupling.Parts())
	}
}

func TestSlimSpindleHubHasItsLowerRating(t *testing.T) {
	result := sized(t, func(d *Duty) {
		d.TorqueNm, d.PeakTorqueNm, d.MotorShaftMM, d.LoadShaftMM, d.Wish.Spindle = 3, 6, 0, 0, "32x25"
	})
	got := result.Coupling
	// 14.4 Nm is over the 14 Nm of the slim hub in red, though under the spider's 17.
	if got.Hardness != catalog.Green || checkOf(t, got.Checks, NominalTorque).Allowed != 17 || !warned(result.Warnings, WarnGripUnknown) {
		t.Errorf("got %v with %v", got.Parts(), result.Warnings)
	}
}

func TestGTR(t *testing.T) {
	hot := sized(t, func(d *Duty) { d.TemperatureC = 120 })
	if got := hot.Coupling; got.Family != catalog.GTRDouble || got.Size != "0" || got.RequiredNominalNm != 40 || got.Hubs[1].TorqueNm != 60 {
		t.Errorf("got %v for %g Nm", got.Parts(), got.RequiredNominalNm)
	}
	if !warned(hot.Warnings, WarnThermalFactor) || warned(hot.Warnings, WarnOnRequest) || hot.NoSpider[0].Kind != Heat {
		t.Errorf("warnings %v, no spider for %v", hot.Warnings, hot.NoSpider)
	}
	// S205 024x035 is wider than the largest bore, 32; S205 020x030 needs 35.5 of the hub's 45.
	if *hot.Rings[0].FitsGTRHub || !*hot.Rings[1].FitsGTRHub {
		t.Error("the rings' fit in the GTR hubs is wrong")
	}

	huge, err := Size(Duty{TorqueNm: 40000, SpeedRPM: 100, TemperatureC: 20, Application: GeneralDrive})
	if err != nil || huge.Coupling.Size != "15" {
		t.Errorf("got %+v, %v", huge.Coupling, err)
	}

	spacer := sized(t, func(d *Duty) { d.Wish.Family, d.DistanceMM = catalog.GTRSpacer, 1000 }).Coupling
	near(t, "stiffness", spacer.StiffnessNmRad, 9338.5, 0.1) // 1 / (2/80 000 + 0.985/12 000)
	near(t, "weight", spacer.WeightKg, 6.625, 0.001)         // 1.7 + 5 · 0.985
	near(t, "radial", spacer.Flex.RadialMM, 8.661, 0.001)    // 992.5 · tan 0.5°

	if offset := sized(t, func(d *Duty) { d.Wish.Family, d.RadialMM = catalog.GTRSingle, new(0.1) }); offset.Coupling != nil {
		t.Errorf("a GTR/S takes a radial offset: %v", offset.Coupling.Parts())
	}
}

func TestGASComesFromItsTableOnly(t *testing.T) {
	pump := Duty{PowerW: 7500, SpeedRPM: 1450, TemperatureC: 25, Application: GeneralDrive, Wish: Wish{Family: catalog.GAS}}
	result, err := Size(pump)
	if err != nil || result.Coupling.Size != "1" || result.GAS.Motor.Frame != "132M" || result.Duty.MotorShaftMM != 38 {
		t.Fatalf("got %+v, %v", result, err)
	}
	for _, check := range result.Coupling.Checks {
		if check.Kind != MotorTable && (check.Outcome != NotChecked || check.Allowed != 0) {
			t.Errorf("a GAS has a rating: %+v", check)
		}
	}

	servo := sized(t, func(d *Duty) { d.Wish.Family = catalog.GASSG })
	if servo.Coupling != nil {
		t.Errorf("a GAS/SG was sized with no ratings: %v", servo.Coupling.Parts())
	}
	// 22 · 0.0038/0.0096 · 1 · 1.2 · 1.6 + 48
	near(t, "ComInTec's peak", checkOf(t, servo.GAS.Requirements, PeakTorque).Required, 64.72, 0.01)

	for name, change := range map[string]func(*Duty){
		"warm":   func(d *Duty) { d.TemperatureC = 35 },
		"shocks": func(d *Duty) { d.Shock = StrongShock },
		"60 Hz":  func(d *Duty) { d.SpeedRPM = 1750 },
	} {
		duty := pump
		change(&duty)
		if result, _ := Size(duty); result.Coupling != nil {
			t.Errorf("%s: the table was stretched to %v", name, result.Coupling.Parts())
		}
	}
}

func TestVerify(t *testing.T) {
	for _, c := range []struct {
		codes   []string
		fails   CheckKind
		nearest string
	}{
		{[]string{"GESA 24/28 F20"}, "", ""},
		{[]string{"GESA 24/28 F20", "AES 24/28 R", "GESA 24/28 F24"}, "", ""},
		{[]string{"AES 24/28 G"}, NominalTorque, "AES 24/28 R"},
		{[]string{"GESM 24/28 F20"}, HubGrip, "AES 28/38 R"},
		{[]string{"GESA 24/28 F22"}, Bore, "AES 24/28 R"},
		{[]string{"TRASCO ES 19/24"}, NominalTorque, "AES 24/28 R"},
	} {
		var parts []catalog.Part
		for _, code := range c.codes {
			parts = append(parts, partOf(t, code))
		}
		result, err := Verify(workedExample(), parts)
		if err != nil {
			t.Fatal(err)
		}
		if c.fails == "" {
			if !result.Coupling.Checks.Pass() {
				t.Errorf("%v fails: %+v", c.codes, result.Coupling.Checks.With(Failed))
			}
			continue
		}
		checkOf(t, result.Coupling.Checks.With(Failed), c.fails)
		if got := result.Alternatives[0].Coupling.Parts()[2].String(); got != c.nearest {
			t.Errorf("%v: nearest is %v, want %s", c.codes, result.Alternatives[0].Coupling.Parts(), c.nearest)
		}
	}
	if _, err := Verify(workedExample(), []catalog.Part{partOf(t, "GESA 24/28"), partOf(t, "AES 28/38 R")}); !errors.Is(err, ErrNoSuchPart) {
		t.Errorf("mixed sizes gave %v", err)
	}
}

func TestWhatIfNamesThePeakThatChangesTheSize(t *testing.T) {
	duty := Duty{TorqueNm: 4, SpeedRPM: 3000, TemperatureC: 20}
	result, _ := Size(duty)
	// 19/24 green takes 42 Nm: (42 − 16) / (1.5 · 1.6) = 10.8 Nm of peak.
	got := WhatIfs(duty, &result)[0]
	if result.Coupling.Size != "24/28" || got.Assumption != AssumedPeak || got.Size != "19/24" || got.Value != 10 || got.Larger {
		t.Errorf("%s, with %+v", result.Coupling.Size, got)
	}
}

func TestInvalidDuties(t *testing.T) {
	for name, change := range map[string]func(*Duty){
		"no torque":  func(d *Duty) { d.TorqueNm = 0 },
		"negative":   func(d *Duty) { d.TorqueNm = -1 },
		"NaN":        func(d *Duty) { d.TemperatureC = math.NaN() },
		"low peak":   func(d *Duty) { d.PeakTorqueNm = 5 },
		"no length":  func(d *Duty) { d.Wish.Spacer = catalog.SpacerLR3 },
		"odd shocks": func(d *Duty) { d.Shock = "wild" },
	} {
		duty := workedExample()
		change(&duty)
		if _, err := Size(duty); !errors.Is(err, ErrInvalidDuty) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func BenchmarkSize(b *testing.B) {
	for _, c := range []struct {
		name   string
		change func(*Duty)
	}{
		{"worked example", func(*Duty) {}},
		{"keyed", func(d *Duty) { d.LoadShaftMM = 16 }},
		{"spacer", func(d *Duty) { d.DistanceMM = 1200 }},
		{"GTR for heat", func(d *Duty) { d.TemperatureC = 120 }},
		{"GTR for torque", func(d *Duty) { *d = Duty{TorqueNm: 5000, SpeedRPM: 500, TemperatureC: 20} }},
		{"standard motor", func(d *Duty) { *d = Duty{PowerW: 7500, SpeedRPM: 1500, TemperatureC: 25, Application: GeneralDrive} }},
		{"nothing fits", func(d *Duty) { d.SpeedRPM = 16000 }},
		{"no spacer fits", func(d *Duty) { d.DistanceMM = 3000 }},
		{"no spacer fits any shaft", func(d *Duty) { d.DistanceMM, d.MotorShaftMM, d.LoadShaftMM = 9000, 0, 0 }},
	} {
		duty := workedExample()
		c.change(&duty)
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Size(duty); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestATorqueMayBeThatOfAnySpeedInTheRange(t *testing.T) {
	// 1000 W gives 9.55 Nm at 1000 rpm, and 3.18 Nm at 3000 rpm.
	for lowestRPM, want := range map[float64]bool{0: true, 1000: false, 2000: true} {
		result := sized(t, func(d *Duty) { d.TorqueNm, d.PowerW, d.SpeedRPM, d.MinSpeedRPM = 10, 1000, 3000, lowestRPM })
		if got := warned(result.Warnings, WarnPowerMismatch); got != want {
			t.Errorf("from %g rpm: warned %t", lowestRPM, got)
		}
	}
}
