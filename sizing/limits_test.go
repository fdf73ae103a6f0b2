package sizing

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"couplingbot/catalog"
)

// keyBearingMM is h − t1 of DIN 6885-1, by the largest shaft of each key.
var keyBearingMM = [][2]float64{{8, 0.8}, {10, 1.2}, {12, 1.5}, {17, 2}, {22, 2.5}, {50, 3}, {58, 4}, {65, 4}, {75, 4.5}, {95, 5}, {110, 6}, {130, 7}, {150, 8}, {170, 9}, {200, 10}}

func bearingMM(shaftMM float64) float64 {
	if shaftMM > 44 && shaftMM <= 50 {
		return 3.5
	}
	return keyBearingMM[slices.IndexFunc(keyBearingMM, func(row [2]float64) bool { return shaftMM <= row[0] })][1]
}

// offered returns the chosen coupling and its alternatives, but for a GAS, whose hubs are not printed.
func offered(result *Result) (couplings []*Coupling) {
	if result.Coupling != nil {
		couplings = append(couplings, result.Coupling)
	}
	for _, alternative := range result.Alternatives {
		if !alternative.Coupling.Family.IsGAS() {
			couplings = append(couplings, alternative.Coupling)
		}
	}
	return couplings
}

func TestNoKeyIsOverItsLimitOrOnAThinShaft(t *testing.T) {
	random, keys := rand.New(rand.NewPCG(6885, 1)), 0
	for range trials {
		duty := randomDuty(random)
		duty.Driver = []Driver{"", "", Stepper, Engine}[random.IntN(4)]
		duty.LoadShaftMM = math.Round(duty.LoadShaftMM * pick(random, 0.4, 0.6, 1))
		result, _ := Size(duty)
		for _, c := range offered(&result) {
			for _, hub := range c.Hubs {
				shaftMM := max(hub.BoreMM, hub.MinBoreMM)
				if hub.BoreMM > 0 && 16000*duty.TorqueNm/(math.Pi*shaftMM*shaftMM*shaftMM) > 180 {
					t.Fatalf("%+v: %v on a shaft that twists off", duty, c.Parts())
				}
				if !hub.Keyway || shaftMM > 200 {
					continue
				}
				if keys++; shaftMM <= 6 || hub.Side == MotorSide && duty.Driver == Stepper {
					t.Fatalf("%+v: %v has a keyway where there is no key", duty, c.Parts())
				}
				lengthMM, yield := 0.0, 350.0
				if c.Family.IsGTR() {
					lengthMM = catalog.GTR(c.Size).HubLengthMM
				} else if lengthMM = catalog.Trasco(c.Size).Hub(hub.Type, c.Size).HubLengthMM; c.OuterMM <= 80 {
					yield = 200
				}
				perNm := 2000 / (shaftMM * bearingMM(shaftMM) * min(lengthMM, 1.3*shaftMM))
				if perNm*duty.TorqueNm > 0.9*yield*1.0001 || perNm*duty.PeakTorqueNm > 1.35*yield*1.0001 {
					t.Fatalf("%+v: the %s key of %v bears %g N/mm²", duty, hub.Side, c.Parts(), perNm*duty.TorqueNm)
				}
			}
		}
	}
	if keys < trials/4 {
		t.Errorf("only %d keys were tried", keys)
	}
}

func TestNoPartIsOutsideItsEnvelopeOrWhirls(t *testing.T) {
	random, smaller := rand.New(rand.NewPCG(35, 40)), 0
	for range trials / 3 {
		duty := randomDuty(random)
		duty.DistanceMM = pick(random, 0.0, 0, 0, 600, 2000)
		free, _ := Size(duty)
		if free.Coupling == nil {
			continue
		}
		duty.MaxOuterMM, duty.MaxLengthMM = free.Coupling.OuterMM*pick(random, 0.9, 1, 2), free.Coupling.LengthMM*pick(random, 0.8, 1, 2)
		result, _ := Size(duty)
		if result.Coupling != nil && result.Coupling.build != free.Coupling.build {
			smaller++
		}
		for _, c := range offered(&result) {
			if max(c.OuterMM, c.EnvelopeMM) > duty.MaxOuterMM || c.LengthMM > duty.MaxLengthMM || c.BendingRPM > 0 && duty.SpeedRPM > 0.7*c.BendingRPM {
				t.Fatalf("%+v: %v is Ø%g × %g and bends at %g rpm", duty, c.Parts(), c.EnvelopeMM, c.LengthMM, c.BendingRPM)
			}
		}
	}
	if smaller < 20 {
		t.Errorf("a limit led to another part only %d times", smaller)
	}
}

func TestARougherMachineNeverLowersARequiredTorque(t *testing.T) {
	random := rand.New(rand.NewPCG(25, 15))
	for range trials / 10 {
		duty := randomDuty(random)
		duty.Shock, duty.Driver = "", []Driver{"", Engine}[random.IntN(2)]
		// One part for all classes, since a hub's own inertia has a share in the peak.
		for _, codes := range [][]string{{"GESF 75", "AES 75 R"}, {"GTR/D 8"}} {
			var before Coupling
			for _, machine := range []string{"fan", "mixer", "crusher"} {
				var parts []catalog.Part
				for _, code := range codes {
					parts = append(parts, partOf(t, code))
				}
				duty.Machine = machine
				result, err := Verify(duty, parts)
				if err != nil {
					t.Fatal(err)
				}
				if c := result.Coupling; c.RequiredNominalNm < before.RequiredNominalNm || c.RequiredPeakNm < before.RequiredPeakNm {
					t.Fatalf("%+v: %g and %g Nm, after %g and %g", duty, c.RequiredNominalNm, c.RequiredPeakNm, before.RequiredNominalNm, before.RequiredPeakNm)
				}
				before = *result.Coupling
			}
		}
	}
}

// The search passes over parts that are sure to fail. The nearest miss does not, so it must never find one that passes.
func TestTheSearchSkipsNothingThatPasses(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 11))
	for range trials / 10 {
		duty := randomDuty(random)
		duty.DistanceMM, duty.Driver = pick(random, 0.0, 0, 20, 60, 800), []Driver{"", Stepper}[random.IntN(2)]
		c := newConditions(&duty, newTrial())
		quick, _, found := c.firstFit()
		slow, _ := c.nearest(c.stages(), allSizes)
		if passes := c.examine(slow).Checks.Pass(); passes != found || found && quick != slow {
			t.Fatalf("%+v: the search gives %v, and trying all gives %v", duty, found, c.examine(slow).Parts())
		}
	}
}

func TestRoughDrivesGetGreenOnlyOnRequest(t *testing.T) {
	// 100 Nm needs 910 Nm at the peak: size 42 holds 900 in red, and 1120 in green.
	duty := Duty{TorqueNm: 100, SpeedRPM: 1000, TemperatureC: 20, Machine: "crusher"}
	result, _ := Size(duty)
	for _, c := range offered(&result) {
		if c.Hardness == catalog.Green || c.Size == "42" {
			t.Errorf("got %v", c.Parts())
		}
	}
	duty.Wish.Hardness = catalog.Green
	if result, _ = Size(duty); result.Coupling.Size != "42" {
		t.Errorf("got %v", result.Coupling.Parts())
	}
}

func TestAScrewInSeriesLowersTheResonance(t *testing.T) {
	screwNmRad := SteelShaftNmRad(20, 800)
	near(t, "screw", screwNmRad, 1570.8, 0.1) // 80e9 · π · 0.02⁴ / 32 / 0.8
	rigid := sized(t, func(*Duty) {}).Coupling
	soft := sized(t, func(d *Duty) { d.LoadStiffnessNmRad = screwNmRad }).Coupling
	spiderNmRad := catalog.Trasco("24/28").Spider(catalog.Red).DynamicStiffnessNmRad
	near(t, "resonance", soft.ResonanceRPM, rigid.ResonanceRPM*math.Sqrt(screwNmRad/(screwNmRad+spiderNmRad)), 1e-6)
}

func TestAnAssumedPeakOnlyWarnsOfItsKey(t *testing.T) {
	// 142 N/mm² at 20 Nm on Ø12, and 427 at three times that.
	duty := Duty{TorqueNm: 20, SpeedRPM: 1000, TemperatureC: 20, Machine: "fan", MotorShaftMM: 24, LoadShaftMM: 12}
	assumed, _ := Size(duty)
	if assumed.Coupling.Size != "24/28" || !warned(assumed.Warnings, WarnKeyPeak) {
		t.Errorf("got %v with %v", assumed.Coupling.Parts(), assumed.Warnings)
	}
	duty.PeakTorqueNm = 60
	if given, _ := Verify(duty, assumed.Coupling.Parts()); checkOf(t, given.Coupling.Checks.With(Failed), KeyPressure).Side != LoadSide {
		t.Error("a given peak does not fail the key")
	}
}
