package units

import "math"

// Exact by definition.
const (
	gravity = 9.80665
	inchM   = 0.0254
	footM   = 0.3048
	poundKg = 0.45359237
	ounceKg = poundKg / 16
	poundN  = poundKg * gravity
	ounceN  = ounceKg * gravity
)

// table is every unit. How each is spelt is in the files of package vocabulary.
var table = []Unit{
	{Symbol: "", Dimension: Plain, factor: 1},

	{"Nm", Torque, 1, 0, 0},
	{"kNm", Torque, 1000, 0, 0},
	{"daNm", Torque, 10, 0, 0},
	{"Ncm", Torque, 0.01, 0, Small},
	{"mNm", Torque, 0.001, 0, Small},
	{"Nmm", Torque, 0.001, 0, Small},
	{"kgf·m", Torque, gravity, 0, 0},
	{"kgf·cm", Torque, gravity / 100, 0, 0},
	{"gf·cm", Torque, gravity / 1e5, 0, Small},
	{"lb·in", Torque, poundN * inchM, 0, Imperial},
	{"lb·ft", Torque, poundN * footM, 0, Imperial},
	{"oz·in", Torque, ounceN * inchM, 0, Imperial},
	{"oz·ft", Torque, ounceN * footM, 0, Imperial},

	{"W", Power, 1, 0, Small},
	{"kW", Power, 1000, 0, 0},
	{"MW", Power, 1e6, 0, 0},
	{"hp", Power, 550 * poundN * footM, 0, Imperial},
	{"CV", Power, 75 * gravity, 0, 0},

	{"rpm", Speed, 1, 0, Small},
	{"krpm", Speed, 1000, 0, 0},
	{"rad/s", Speed, 30 / math.Pi, 0, 0},
	{"rev/s", Speed, 60, 0, 0},

	{"°C", Temperature, 1, 0, 0},
	{"°F", Temperature, 5.0 / 9, -160.0 / 9, Imperial},
	{"K", Temperature, 1, -273.15, 0},

	{"kg·m²", Inertia, 1, 0, 0},
	{"kg·cm²", Inertia, 1e-4, 0, 0},
	{"kg·mm²", Inertia, 1e-6, 0, Small},
	{"g·cm²", Inertia, 1e-7, 0, Small},
	{"g·m²", Inertia, 1e-3, 0, 0},
	{"g·mm²", Inertia, 1e-9, 0, Small},
	{"kgf·m·s²", Inertia, gravity, 0, 0},
	{"kgf·cm·s²", Inertia, gravity / 100, 0, 0},
	{"gf·cm·s²", Inertia, gravity / 1e5, 0, 0},
	{"lb·in²", Inertia, poundKg * inchM * inchM, 0, Imperial},
	{"lb·ft²", Inertia, poundKg * footM * footM, 0, Imperial},
	{"oz·in²", Inertia, ounceKg * inchM * inchM, 0, Imperial},
	{"lb·in·s²", Inertia, poundN * inchM, 0, Imperial},
	{"lb·ft·s²", Inertia, poundN * footM, 0, Imperial},
	{"oz·in·s²", Inertia, ounceN * inchM, 0, Imperial},
	// GD² takes the diameter of gyration for the radius, so it is four times the inertia.
	{"kg·m² GD²", Inertia, 0.25, 0, 0},

	{"mm", Length, 1, 0, Small},
	{"cm", Length, 10, 0, 0},
	{"m", Length, 1000, 0, 0},
	{"µm", Length, 0.001, 0, Small},
	{"in", Length, 25.4, 0, Imperial},
	{"ft", Length, 304.8, 0, Imperial},
	{"thou", Length, 0.0254, 0, Imperial},

	{"°", Angle, 1, 0, 0},
	{"arcmin", Angle, 1.0 / 60, 0, 0},
	{"mrad", Angle, 0.18 / math.Pi, 0, 0},

	{"/h", Rate, 1, 0, Small},
	{"per min", Rate, 60, 0, 0},
	{"per s", Rate, 3600, 0, 0},

	{"Hz", Frequency, 1, 0, 0},

	{"kg", Mass, 1, 0, 0},
	{"g", Mass, 0.001, 0, Small},
	{"t", Mass, 1000, 0, 0},
	{"lb", Mass, poundKg, 0, Imperial},
	{"oz", Mass, ounceKg, 0, Imperial},

	{"N", Force, 1, 0, Small},
	{"kN", Force, 1000, 0, 0},
	{"daN", Force, 10, 0, 0},
	{"mN", Force, 0.001, 0, Small},
	{"lbf", Force, poundN, 0, Imperial},
	{"kgf", Force, gravity, 0, 0},

	{"N/mm²", Stress, 1, 0, Small},
	{"ksi", Stress, 1000 * poundN / (25.4 * 25.4), 0, Imperial},
	{"psi", Stress, poundN / (25.4 * 25.4), 0, Imperial},

	{"Nm/rad", Stiffness, 1, 0, Small},
	{"kNm/rad", Stiffness, 1000, 0, 0},
	{"Nm/deg", Stiffness, 180 / math.Pi, 0, 0},
	{"Nm/arcmin", Stiffness, 60 * 180 / math.Pi, 0, 0},
	{"lb·in/rad", Stiffness, poundN * inchM, 0, Imperial},

	{"×", Multiple, 1, 0, 0},
	{"%", Multiple, 0.01, 0, 0},

	{"?", Foreign, 1, 0, 0},
}
