package catalog

import (
	"math"
	"slices"
	"testing"
)

func TestKeys(t *testing.T) {
	// DIN 6885-1 for metric shafts and for 1/4 inch; ANSI B17.1 for 5/8, 1 and 1-3/8 inch.
	for shaftMM, want := range map[float64][2]float64{8: {2, 0.8}, 10: {3, 1.2}, 19: {6, 2.5}, 32: {10, 3}, 200: {45, 10}, 6.35: {2, 0.8},
		15.875: {4.7625, 2.38125}, 25.4: {6.35, 3.175}, 34.925: {7.9375, 3.96875}} {
		if key := KeyFor(shaftMM); key.WidthMM != want[0] || math.Abs(key.BearingMM()-want[1]) > 1e-9 {
			t.Errorf("Ø%g has %+v", shaftMM, key)
		}
	}
	if KeyFor(6) != nil || KeyFor(205) != nil {
		t.Error("a key is given outside the tables")
	}
	// The search for the thinnest shaft that holds relies on this.
	for mm := 8.0; mm <= 200; mm++ {
		if KeyFor(mm).BearingMM() < KeyFor(mm-1).BearingMM() {
			t.Errorf("the key of Ø%g bears on less than the one before", mm)
		}
	}
}

func TestNEMAFramesHaveTheKeysOfTheirShafts(t *testing.T) {
	for _, frame := range NEMAFrames() {
		if !SameDiameter(frame.ShaftMM, 25.4*frame.ShaftIn) || frame.KeyIn > 0 && !SameDiameter(KeyFor(frame.ShaftMM).WidthMM, 25.4*frame.KeyIn) {
			t.Errorf("%+v", frame)
		}
	}
}

func TestServoMotorsAgreeWithThemselves(t *testing.T) {
	for i, m := range ServoMotors() {
		if m.RatedRPM > 0 && (math.Abs(m.RatedNm*m.RatedRPM*math.Pi/30/m.PowerW-1) > 0.06 || m.MaxRPM < m.RatedRPM) ||
			m.PeakNm < 2*m.ContinuousNm() || m.ContinuousNm() < m.RatedNm || m.Seen != "maker" && m.Seen != "second-hand" {
			t.Errorf("%+v", m)
		}
		if found, length := ScanServoMotor(m.Model + ", 30 C"); len(found) != 1 || found[0] != &ServoMotors()[i] || length != len(m.Model) {
			t.Errorf("%s is read as %d motors", m.Model, len(found))
		}
	}
}

func TestMachines(t *testing.T) {
	if len(Machines()) < 60 {
		t.Errorf("only %d machines", len(Machines()))
	}
	for i, m := range Machines() {
		known := slices.Contains([]LoadClass{SmoothLoad, UnevenLoad, RoughLoad, MotionLoad}, m.Class)
		if !known || m.Piston && m.Class != RoughLoad || MachineNamed(m.ID) != &Machines()[i] {
			t.Errorf("%+v", m)
		}
	}
}

func TestAGTRDIsItsHubsAndTheDistanceBetweenThem(t *testing.T) {
	for _, size := range GTRSizes() {
		if math.Abs(2*size.HubLengthMM+size.DoubleDistanceMM()-size.DoubleLengthMM) > 1e-9 {
			t.Errorf("GTR/D %s is %g long, with hubs of %g that stand %g apart", size.Name, size.DoubleLengthMM, size.HubLengthMM, size.DoubleDistanceMM())
		}
	}
}
