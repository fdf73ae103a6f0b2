package sizing

import (
	"math"
	"math/rand/v2"
	"testing"

	"couplingbot/catalog"
)

const trials = 3000

func pick[T float64 | Application | Shock](random *rand.Rand, values ...T) T {
	return values[random.IntN(len(values))]
}

func randomDuty(random *rand.Rand) Duty {
	logUniform := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	duty := Duty{
		TorqueNm: logUniform(0.05, 20000), SpeedRPM: logUniform(50, 15000), TemperatureC: pick(random, -35.0, -25, 20, 35, 60, 80, 120),
		Application: pick(random, "", Servo, Positioning, GeneralDrive), Shock: pick(random, "", MediumShock, StrongShock),
		StartsPerHour: new(pick(random, 0.0, 150, 600, 1600, 2000)),
	}
	duty.PeakTorqueNm = duty.TorqueNm * pick(random, 0, 1, 2.2, 5)
	if random.IntN(2) == 0 {
		duty.MotorInertiaKgm2, duty.LoadInertiaKgm2 = logUniform(1e-5, 1), logUniform(1e-5, 1)
	}
	if usualMM := 9 * math.Cbrt(duty.TorqueNm); random.IntN(3) > 0 {
		duty.MotorShaftMM, duty.LoadShaftMM = math.Round(usualMM), math.Round(usualMM*logUniform(0.7, 1.3))
	}
	if random.IntN(5) == 0 {
		duty.RadialMM = new(logUniform(0.02, 1))
	}
	return duty
}

// tier ranks the stages of the order of choice: a later one is reached only when the earlier ones fail.
func tier(duty Duty, c *Coupling) int {
	rank := 0
	if c.Family.IsGTR() {
		rank = 6
	} else if c.Spacer != "" {
		rank = 3
	}
	if duty.Application != GeneralDrive && (c.Hubs[0].Keyway || c.Hubs[1].Keyway) {
		rank += 2
	} else if c.Hubs[0].Eased || c.Hubs[1].Eased {
		rank++
	}
	return rank
}

func TestChoiceProperties(t *testing.T) {
	random := rand.New(rand.NewPCG(740, 2))
	answered := 0
	for range trials {
		duty := randomDuty(random)
		result, err := Size(duty)
		if err != nil {
			t.Fatal(err)
		}
		chosen := result.Coupling
		if chosen == nil {
			if result.NoFit.Nearest.Checks.Pass() || len(result.NoFit.Changes) == 0 {
				t.Fatalf("%+v: nothing fits, and no limit is named", duty)
			}
			continue
		}
		answered++
		assertPasses(t, duty, chosen)
		for _, alternative := range result.Alternatives {
			assertPasses(t, duty, alternative.Coupling)
		}
		assertNoSmallerSizePasses(t, duty, chosen)

		more := duty
		ratio := 1 + random.Float64()
		more.TorqueNm, more.PeakTorqueNm = ratio*duty.TorqueNm, ratio*duty.PeakTorqueNm
		stronger, _ := Size(more)
		if next := stronger.Coupling; next != nil {
			before, after := tier(duty, chosen), tier(more, next)
			if after < before || after == before && next.build.sizeIndex() < chosen.build.sizeIndex() {
				t.Fatalf("%+v: %v, but %v for %.2f times the torque", duty, chosen.Parts(), next.Parts(), ratio)
			}
		}
	}
	if answered < trials/2 {
		t.Errorf("only %d of %d duties had an answer", answered, trials)
	}
}

// assertPasses reads the checks, and works the DIN 740-2 ones out again from the catalogue.
func assertPasses(t *testing.T, duty Duty, c *Coupling) {
	t.Helper()
	for _, check := range c.Checks {
		if share, ok := check.Usage(); check.Outcome == Failed || ok && share > 1+1e-6 || check.Outcome == Passed && check.Allowed == 0 {
			t.Fatalf("%+v: %v has %+v", duty, c.Parts(), check)
		}
	}
	if c.Family != catalog.TrascoES {
		return
	}
	size := catalog.Trasco(c.Size)
	motorHub, loadHub := size.Hub(c.Hubs[0].Type, c.Size), size.Hub(c.Hubs[1].Type, c.Size)
	heat := map[float64]float64{-35: 1, -25: 1, 20: 1, 35: 1.2, 60: 1.4, 80: 1.8}[duty.TemperatureC]
	starts := map[float64]float64{0: 1, 150: 1.2, 600: 1.6, 1600: 1.8}[*duty.StartsPerHour]
	stiffness := map[Application]float64{"": 4, Servo: 4, Positioning: 5, GeneralDrive: 1.5}[duty.Application]
	peak := map[Shock]float64{"": 1.5, MediumShock: 1.8, StrongShock: 2.2}[duty.Shock] * max(duty.PeakTorqueNm, 3*duty.TorqueNm*boolTo(duty.PeakTorqueNm == 0))
	if duty.MotorInertiaKgm2 > 0 {
		load := duty.LoadInertiaKgm2 + loadHub.InertiaKgm2
		peak *= load / (load + duty.MotorInertiaKgm2 + motorHub.InertiaKgm2)
	}
	nominal := duty.TorqueNm * heat * stiffness
	peak = peak*starts*heat + nominal
	spider := size.Spider(c.Hardness)
	if heat*starts == 0 || nominal > spider.NominalNm || peak > spider.MaxNm || math.Abs(peak/c.RequiredPeakNm-1) > 1e-9 {
		t.Fatalf("%+v: %v, but it needs %g and %g Nm", duty, c.Parts(), nominal, peak)
	}
	for _, hub := range c.Hubs {
		if hub.Eased && (hub.BoreMM > 6 || hub.TorqueNm < peak-nominal+nominal/stiffness) || !hub.Eased && !hub.Keyway && hub.TorqueNm < peak {
			t.Fatalf("%+v: %v slips at %g Nm", duty, hub.Part, peak)
		}
	}
}

func boolTo(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// assertNoSmallerSizePasses goes through Verify with every spider and hub, so it shares none of the search's short cuts.
func assertNoSmallerSizePasses(t *testing.T, duty Duty, chosen *Coupling) {
	t.Helper()
	index := chosen.build.sizeIndex()
	for below := max(0, index-2); below < index; below++ {
		var parts []catalog.Part
		if chosen.Family.IsGTR() {
			parts = append(parts, catalog.Part{Kind: catalog.CouplingPart, Family: chosen.Family, Size: catalog.GTRSizes()[below].Name})
		} else if size := catalog.TrascoSizes()[below]; size.Has(chosen.Spacer) {
			for _, spider := range size.Spiders {
				parts = append(parts, catalog.Part{Kind: catalog.SpiderPart, Family: catalog.TrascoES, Size: size.Name, Hardness: spider.Hardness, Spacer: chosen.Spacer})
			}
		}
		for _, part := range parts {
			if result, err := Verify(duty, []catalog.Part{part}); err == nil && result.Coupling.Checks.Pass() && tier(duty, result.Coupling) <= tier(duty, chosen) {
				t.Fatalf("%+v: %v, though %v passes", duty, chosen.Parts(), result.Coupling.Parts())
			}
		}
	}
}
