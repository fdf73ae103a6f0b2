package sizing

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/gocarina/gocsv"

	"couplingbot/catalog"
)

func TestHubFormulaGivesThePrintedTable(t *testing.T) {
	file, err := os.Open("testdata/hub_coefficients.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comment = '#'
	var cells []struct {
		Form        HubForm `csv:"form"`
		PressureMPa float64 `csv:"pressure_mpa"`
		YieldMPa    float64 `csv:"yield_mpa"`
		Printed     float64 `csv:"coefficient"`
	}
	if err := gocsv.UnmarshalCSV(reader, &cells); err != nil || len(cells) != 722 {
		t.Fatalf("%d cells, %v", len(cells), err)
	}
	for _, cell := range cells {
		name := fmt.Sprintf("hub form %s, Pm %g, Re %g", cell.Form, cell.PressureMPa, cell.YieldMPa)
		differs := math.Abs(hubCoefficient(cell.PressureMPa, cell.YieldMPa, cell.Form)-cell.Printed) > 0.02
		if listed := slices.ContainsFunc(catalog.Errata(), func(e catalog.Erratum) bool { return e.Part == name }); differs != listed {
			t.Errorf("%s: differs %v, in the errata %v", name, differs, listed)
		}
	}
}

// ringExample is EF MECANIC's own, from "Exemples d'application".
func ringExample() RingDuty {
	return RingDuty{TorqueNm: 20, Shock: StrongShock, RingOptions: RingOptions{Masses: LightMasses, HubDiameterMM: 58}}
}

func sizedRing(t *testing.T, duty RingDuty) RingResult {
	t.Helper()
	result, err := SizeRing(duty)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestRingExamples(t *testing.T) {
	checked, err := VerifyRing(ringExample(), partOf(t, "S106 020x047"))
	if err != nil {
		t.Fatal(err)
	}
	near(t, "hub for S106", checkOf(t, checked.Choice.Checks.With(Failed), RingHubDiameter).Required, 67.9, 0)
	if got := checked.Alternatives[0].Choice.Ring.Part().String(); got != "S205 020x030" {
		t.Errorf("nearest that passes is %s", got)
	}

	duty := ringExample()
	duty.ShaftMM, duty.Positioning = 15, true
	got := sizedRing(t, duty).Choice
	if got.Ring.Part().String() != "S110 015x024" || got.RequiredNm != 80 || got.MinHubMM != 38.7 {
		t.Errorf("got %v, %+v", got.Ring.Part(), got)
	}
	near(t, "torque with positioning", got.TorqueNm, 84.5, 1e-9)

	open := sizedRing(t, RingDuty{TorqueNm: 550, ShaftMM: 38, RingOptions: RingOptions{Series: "S111", ServiceFactor: 1}}).Choice
	near(t, "required screw force", open.RequiredScrewKN, 49.11, 0.005)
	near(t, "screw force", open.ScrewKN, 50.4, 1e-9)
	if open.Screws != (catalog.Screws{Count: 4, Thread: "M6", Class: "10.9", TighteningNm: 14}) {
		t.Errorf("screws %+v", open.Screws)
	}
}

func TestAxialForceAddsToTheTorque(t *testing.T) {
	got := sizedRing(t, RingDuty{TorqueNm: 100, ShaftMM: 40, RingOptions: RingOptions{AxialForceN: 20000}}).Choice
	near(t, "required", got.RequiredNm, 500, 1e-9) // 300 and 20 kN · 20 mm = 400
	// S400 040x065 prints 63 kN, but its 940 Nm imply 47.
	checked, _ := VerifyRing(RingDuty{TorqueNm: 1, RingOptions: RingOptions{AxialForceN: 50000}}, partOf(t, "S400 040x065"))
	near(t, "axial limit", checkOf(t, checked.Choice.Checks.With(Failed), RingAxialForce).Allowed, 47, 1e-9)
}

func TestRingsInARow(t *testing.T) {
	for code, want := range map[string]float64{"S200 020x047": 270 * 2.25, "S300 020x025": 47 * 1.86} {
		result, _ := VerifyRing(RingDuty{TorqueNm: 1, RingOptions: RingOptions{Count: 3}}, partOf(t, code))
		near(t, code, result.Choice.TorqueNm, want, 1e-9)
	}
	// The strongest ring for 20 mm holds 550 Nm.
	result := sizedRing(t, RingDuty{TorqueNm: 200, ShaftMM: 20})
	if first := result.Alternatives[0]; result.Choice != nil || first.Tradeoff != SeveralRings || first.Choice.Count != 2 {
		t.Errorf("got %+v", result)
	}
}

func TestEverySeriesCanBeChosen(t *testing.T) {
	for _, series := range catalog.AllRingSeries() {
		shaftMM := series.Rings[len(series.Rings)/2].ShaftMM
		got := sizedRing(t, RingDuty{TorqueNm: 10, ShaftMM: shaftMM, RingOptions: RingOptions{Series: series.Name}}).Choice
		if got == nil || got.Ring.Series.Name != series.Name || got.Ring.ShaftMM != shaftMM {
			t.Errorf("%s: got %+v", series.Name, got)
		}
	}
}

func TestHubThatWouldYieldFails(t *testing.T) {
	result, _ := VerifyRing(RingDuty{TorqueNm: 10, RingOptions: RingOptions{HubYieldMPa: 150}}, partOf(t, "S103 045x075"))
	near(t, "pressure", checkOf(t, result.Choice.Checks.With(Failed), RingHubPressure).Required, 176, 0)
}

func TestBallScrewInertia(t *testing.T) {
	// The worked example of Omron's servo selection guide.
	near(t, "inertia", TravelInertiaKgm2(5, 10)+CylinderInertiaKgm2(3, 20, 0), 1.63e-4, 0.005e-4)
}
