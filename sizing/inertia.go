package sizing

import "math"

// SteelCylinderKg is the mass of a steel cylinder; innerMM is zero for a solid one.
func SteelCylinderKg(outerMM, innerMM, lengthMM float64) float64 {
	return steel.densityKgM3 * math.Pi / 4 * (outerMM*outerMM - innerMM*innerMM) * lengthMM / 1e9
}

// CylinderInertiaKgm2 is the inertia of a cylinder about its axis; innerMM is zero for a solid one.
func CylinderInertiaKgm2(massKg, outerMM, innerMM float64) float64 {
	return massKg * (outerMM*outerMM + innerMM*innerMM) / 8 / 1e6
}

// TravelInertiaKgm2 is the inertia, at the shaft, of a mass that moves travelMM
// in one turn: a screw's lead, or π times the diameter of a pulley or pinion.
func TravelInertiaKgm2(massKg, travelMM float64) float64 {
	return massKg * square(travelMM/1000/(2*math.Pi))
}

func square(x float64) float64 { return x * x }

// GearedInertiaKgm2 is a load's inertia as seen from the fast side of a reduction gear.
func GearedInertiaKgm2(inertiaKgm2, ratio float64) float64 { return inertiaKgm2 / (ratio * ratio) }
