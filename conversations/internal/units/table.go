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

var words = map[string][]string{
	"n":     {"n", "newton", "newtons"},
	"m":     {"m", "meter", "meters", "metre", "metres"},
	"cm":    {"cm", "centimeter", "centimeters", "centimetre", "centimetres"},
	"mm":    {"mm", "millimeter", "millimeters", "millimetre", "millimetres"},
	"kg":    {"kg", "kgs", "kgf", "kp", "kilo", "kilos", "kilogram", "kilograms", "kilogramme", "kilogrammes"},
	"g":     {"g", "gf", "gr", "gm", "gram", "grams", "gramme", "grammes"},
	"lb":    {"lb", "lbs", "lbf", "lbm", "pound", "pounds", "poundforce", "poundsforce", "livre", "livres"},
	"oz":    {"oz", "ozf", "ozs", "ounce", "ounces", "once", "onces"},
	"in":    {"in", "inch", "inches", "po", "pouce", "pouces"},
	"ft":    {"ft", "foot", "feet", "pi", "pied", "pieds"},
	"2":     {"2", "squared", "carre", "carres"},
	"s":     {"s", "sec", "second", "seconde"},
	"min":   {"min", "mn", "minute", "m"},
	"h":     {"h", "hr", "hour", "heure"},
	"per":   {"/", "per", "par", "a", "an", "every", "each"},
	"turn":  {"r", "t", "u", "tr", "trs", "rev", "revs", "rot", "tour", "tours", "turns", "giri", "revolution", "revolutions", "rotations"},
	"deg":   {"°", "deg", "degs", "degree", "degrees", "degre", "degres"},
	"/":     {"", "/"},
	"times": {"", "times", "fois", "x", "1"},
}

var table = []Unit{
	{Symbol: "", Dimension: Plain, factor: 1},

	{"Nm", Torque, 1, 0, 0, "{n}{m}|newtonpermeter|metrenewton|metresnewton|metresnewtons"},
	{"kNm", Torque, 1000, 0, 0, "k{n}{m}|kilo{n}{m}|mkn"},
	{"daNm", Torque, 10, 0, 0, "dan{m}|mdan|deca{n}{m}"},
	{"Ncm", Torque, 0.01, 0, Small, "{n}{/}{cm}|cnm|cmn"},
	{"mNm", Torque, 0.001, 0, Small, "mnm|milli{n}{m}"},
	{"Nmm", Torque, 0.001, 0, Small, "{n}{mm}"},
	{"kgf·m", Torque, gravity, 0, 0, "{kg}{m}|{m}{kg}"},
	{"kgf·cm", Torque, gravity / 100, 0, 0, "{kg}{/}{cm}|cm{kg}"},
	{"gf·cm", Torque, gravity / 1e5, 0, Small, "{g}{/}cm"},
	{"lb·in", Torque, poundN * inchM, 0, Imperial, "{lb}{/}{in}|{in}{/}{lb}|\"{lb}"},
	{"lb·ft", Torque, poundN * footM, 0, Imperial, "{lb}{/}{ft}|{ft}{/}{lb}"},
	{"oz·in", Torque, ounceN * inchM, 0, Imperial, "{oz}{/}{in}|{in}{/}{oz}"},
	{"oz·ft", Torque, ounceN * footM, 0, Imperial, "ozft|ftoz"},

	{"W", Power, 1, 0, Small, "w|watt|watts"},
	{"kW", Power, 1000, 0, 0, "kw|kilowatt|kilowatts"},
	{"MW", Power, 1e6, 0, 0, "mw|megawatt|megawatts"},
	{"hp", Power, 550 * poundN * footM, 0, Imperial, "hp|bhp|horsepower|horse"},
	{"CV", Power, 75 * gravity, 0, 0, "cv|ch|ps|cheval|chevaux|chevauxvapeur"},

	{"rpm", Speed, 1, 0, Small, "rpm|rpms|rmp|tpm|upm|trmin|trmn|{turn}{per}{min}|{turn}minute|toursmin|tours|trs|min1|mn1|trmin1|1/min|/min|/mn"},
	{"krpm", Speed, 1000, 0, 0, "krpm"},
	{"rad/s", Speed, 30 / math.Pi, 0, 0, "rad/{s}|rads1|radians{per}{s}"},
	{"rev/s", Speed, 60, 0, 0, "rps|{turn}{per}{s}"},

	{"°C", Temperature, 1, 0, 0, "c|oc|{deg}c|{deg}celsius|{deg}centigrade|celsius|celcius|{deg}celcius|centigrade"},
	{"°F", Temperature, 5.0 / 9, -160.0 / 9, Imperial, "f|{deg}f|{deg}fahrenheit|fahrenheit|farenheit|{deg}farenheit"},
	{"K", Temperature, 1, -273.15, 0, "k|kelvin|kelvins|{deg}k"},

	{"kg·m²", Inertia, 1, 0, 0, "{kg}{/}{m}{2}|kgsqm|nms2|nmsec2|m2kg"},
	{"kg·cm²", Inertia, 1e-4, 0, 0, "{kg}{/}{cm}{2}"},
	{"kg·mm²", Inertia, 1e-6, 0, Small, "{kg}mm{2}"},
	{"g·cm²", Inertia, 1e-7, 0, Small, "{g}{/}cm{2}"},
	{"g·m²", Inertia, 1e-3, 0, 0, "gm2"},
	{"g·mm²", Inertia, 1e-9, 0, Small, "gmm2"},
	{"kgf·m·s²", Inertia, gravity, 0, 0, "{kg}m{s}2"},
	{"kgf·cm·s²", Inertia, gravity / 100, 0, 0, "{kg}cm{s}2"},
	{"gf·cm·s²", Inertia, gravity / 1e5, 0, 0, "{g}cm{s}2"},
	{"lb·in²", Inertia, poundKg * inchM * inchM, 0, Imperial, "{lb}{/}{in}{2}|lbsqin"},
	{"lb·ft²", Inertia, poundKg * footM * footM, 0, Imperial, "{lb}{/}{ft}{2}|lbsqft"},
	{"oz·in²", Inertia, ounceKg * inchM * inchM, 0, Imperial, "{oz}{in}{2}"},
	{"lb·in·s²", Inertia, poundN * inchM, 0, Imperial, "{lb}in{s}2|{lb}inch{s}2|{lb}po{s}2|{in}{lb}{s}2"},
	{"lb·ft·s²", Inertia, poundN * footM, 0, Imperial, "{lb}ft{s}2|{lb}foot{s}2|{ft}{lb}{s}2|slug{ft}{2}"},
	{"oz·in·s²", Inertia, ounceN * inchM, 0, Imperial, "{oz}in{s}2|{oz}inch{s}2|{oz}po{s}2|{in}{oz}{s}2"},
	// GD² takes the diameter of gyration for the radius, so it is four times the inertia.
	{"kg·m² GD²", Inertia, 0.25, 0, 0, "kgm2gd2"},

	{"mm", Length, 1, 0, Small, "{mm}|m/m|mm{per}{turn}|mm/turn"},
	{"cm", Length, 10, 0, 0, "{cm}"},
	{"m", Length, 1000, 0, 0, "{m}"},
	{"µm", Length, 0.001, 0, Small, "µm|um|micron|microns"},
	{"in", Length, 25.4, 0, Imperial, "{in}|ins|\"|''|depouce|ofaninch|in{per}rev"},
	{"ft", Length, 304.8, 0, Imperial, "{ft}"},
	{"thou", Length, 0.0254, 0, Imperial, "thou|mil|mils|thousandths"},

	{"°", Angle, 1, 0, 0, "{deg}"},
	{"arcmin", Angle, 1.0 / 60, 0, 0, "arcmin|arcminute|arcminutes|minutesofarc|minutesd'arc|'"},
	{"mrad", Angle, 0.18 / math.Pi, 0, 0, "mrad"},

	{"/h", Rate, 1, 0, Small, "{times}{per}{h}|h1|hourly"},
	{"per min", Rate, 60, 0, 0, "{times}{per}minute|permin|parmin"},
	{"per s", Rate, 3600, 0, 0, "/{s}|pers|pars|persecond|parseconde|asecond"},

	{"Hz", Frequency, 1, 0, 0, "hz|hertz"},

	{"kg", Mass, 1, 0, 0, "{kg}"},
	{"g", Mass, 0.001, 0, Small, "g|gram|grams|gramme|grammes"},
	{"t", Mass, 1000, 0, 0, "tonne|tonnes|t"},
	{"lb", Mass, poundKg, 0, Imperial, "{lb}"},
	{"oz", Mass, ounceKg, 0, Imperial, "oz|ounce|ounces"},

	{"N", Force, 1, 0, Small, "{n}"},
	{"kN", Force, 1000, 0, 0, "kn|kilo{n}"},
	{"daN", Force, 10, 0, 0, "dan"},
	{"mN", Force, 0.001, 0, Small, ""},
	{"lbf", Force, poundN, 0, Imperial, ""},
	{"kgf", Force, gravity, 0, 0, ""},

	{"N/mm²", Stress, 1, 0, Small, "n/mm2|mpa"},
	{"ksi", Stress, 1000 * poundN / (25.4 * 25.4), 0, Imperial, "ksi"},
	{"psi", Stress, poundN / (25.4 * 25.4), 0, Imperial, "psi"},

	{"Nm/rad", Stiffness, 1, 0, Small, "nm{per}rad"},
	{"kNm/rad", Stiffness, 1000, 0, 0, "knm{per}rad"},
	{"Nm/deg", Stiffness, 180 / math.Pi, 0, 0, "nm{per}{deg}"},
	{"Nm/arcmin", Stiffness, 60 * 180 / math.Pi, 0, 0, "nm{per}arcmin"},
	{"lb·in/rad", Stiffness, poundN * inchM, 0, Imperial, "{lb}in/rad|in{lb}/rad"},

	{"×", Multiple, 1, 0, 0, "x|×|times|fois"},
	{"%", Multiple, 0.01, 0, 0, "%|percent|pourcent"},

	{"?", Foreign, 1, 0, 0, "v|kv|vac|vdc|vca|vcc|volt|volts|amp|amps|ampere|amperes|arms|ma|kva|ohm|ohms|mh|db|dba|bar|bars|" +
		"l|litre|litres|liter|liters|gpm|cfm|cc|gal|gallons|ton|tons|km|kwh|ms|s|sec|seconds|secondes|min|mins|mn|minutes|" +
		"h|hr|hrs|hour|hours|heure|heures|day|days|jour|jours|week|weeks|semaine|semaines|month|months|mois|year|years|an|ans|" +
		"pc|pcs|piece|pieces|pce|pces|unit|units|unite|unites|off|ea|couplings|couplers|accouplements|sets|motors|moteurs|" +
		"pumps|pompes|machines|axes|pole|poles|phase|phases|ph|shifts|equipes|€|$|£|eur|euro|euros|usd|dollars|am|pm|th|nd|rd|" +
		"january|february|march|april|june|july|august|september|october|november|december|janvier|fevrier|mars|avril|mai|" +
		"juin|juillet|aout|septembre|octobre|novembre|decembre"},
}
