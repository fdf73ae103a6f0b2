package units

import (
	"math"
	"testing"

	"couplingbot/conversations/messages"
)

func TestFactors(t *testing.T) {
	// From NIST Special Publication 811, appendix B, and for the three with s² from the torques above them.
	for symbol, want := range map[string]float64{
		"lb·in": 0.1129848, "lb·ft": 1.355818, "oz·in": 0.007061552, "kgf·m": 9.80665, "hp": 745.6999, "CV": 735.4988,
		"lb·in²": 2.926397e-4, "lb·ft²": 4.214011e-2, "lb·in·s²": 0.1129848, "oz·in·s²": 0.007061552, "lb·ft·s²": 1.355818,
		"rad/s": 9.549297, "lbf": 4.448222, "ksi": 6.894757, "lb": 0.4535924,
	} {
		if got := Named(symbol).ToBase(1); math.Abs(got/want-1) > 1e-6 {
			t.Errorf("1 %s = %g, want %g", symbol, got, want)
		}
	}
	if got := Named("°F").ToBase(104); math.Abs(got-40) > 1e-9 {
		t.Errorf("104 °F = %g °C", got)
	}
}

func TestFigure(t *testing.T) {
	for x, want := range map[float64]string{
		73.2604: "73.26", 15500: "15 500", 3000: "3000", 0.0058: "0.0058", 5.4e-6: "5.4e-6", -35: "-35", 1.375: "1.3750", 99.996: "100",
	} {
		if got := Figure(messages.English, x, 4); got != want {
			t.Errorf("Figure(%g) = %q, want %q", x, got, want)
		}
	}
	if got := Figure(messages.French, 7.5, 4); got != "7,5" {
		t.Errorf("in French: %q", got)
	}
}
