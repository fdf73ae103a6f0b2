package inputs

import (
	"slices"
	"sync"

	"couplingbot/conversations/internal/units"
)

// The inputs that code refers to by name.
const (
	Torque         ID = "torque"
	Power          ID = "power"
	Frame          ID = "frame"
	Peak           ID = "peak"
	PeakRatio      ID = "peak_ratio"
	Speed          ID = "speed"
	RatedSpeed     ID = "rated_speed"
	Temperature    ID = "temperature"
	MinTemperature ID = "min_temperature"
	MotorInertia   ID = "motor_inertia"
	LoadInertia    ID = "load_inertia"
	InertiaRatio   ID = "inertia_ratio"
	MotorShaft     ID = "motor_shaft"
	LoadShaft      ID = "load_shaft"
	Distance       ID = "distance"
	MaxOuter       ID = "max_outer"
	MaxLength      ID = "max_length"
	Starts         ID = "starts"
	Radial         ID = "radial"
	Axial          ID = "axial"
	Angular        ID = "angular"
	AxialForce     ID = "axial_force"
	HubDiameter    ID = "hub_diameter"
	HubYield       ID = "hub_yield"
	RingCount      ID = "ring_count"
	ServiceFactor  ID = "service_factor"

	Lead             ID = "lead"
	MovingMass       ID = "moving_mass"
	ScrewDiameter    ID = "screw_diameter"
	ScrewLength      ID = "screw_length"
	ScrewMass        ID = "screw_mass"
	PulleyDiameter   ID = "pulley_diameter"
	PulleyMass       ID = "pulley_mass"
	CylinderDiameter ID = "cylinder_diameter"
	CylinderBore     ID = "cylinder_bore"
	CylinderLength   ID = "cylinder_length"
	CylinderMass     ID = "cylinder_mass"
	GearRatio        ID = "gear_ratio"
	GearPlace        ID = "gear_place"
	OutputSpeed      ID = "output_speed"
	OutputTorque     ID = "output_torque"
	OutputPeak       ID = "output_peak"

	Machine        ID = "machine"
	Driver         ID = "driver"
	Starting       ID = "starting"
	MotorModel     ID = "motor_model"
	NEMAFrame      ID = "nema_frame"
	Poles          ID = "poles"
	Mains          ID = "mains"
	Alternating    ID = "alternating"
	Stainless      ID = "stainless"
	Vertical       ID = "vertical"
	API610         ID = "api_610"
	ShaftConfirmed ID = "shaft_confirmed"
	HubBore        ID = "hub_bore"
	Hollow         ID = "hollow"
	ShaftBore      ID = "shaft_bore"
	ShaftYield     ID = "shaft_yield"

	Application ID = "application"
	Shock       ID = "shock"
	Family      ID = "family"
	Spacer      ID = "spacer"
	Hardness    ID = "hardness"
	HubType     ID = "hub_type"
	Keyway      ID = "keyway"
	Spindle     ID = "spindle"
	RingSeries  ID = "ring_series"
	HubMaterial ID = "hub_material"
)

// The widest values that are accepted: well past any part, and short of nonsense.
const (
	minTorqueNm, maxTorqueNm       = 0.001, 1e6
	minInertiaKgm2, maxInertiaKgm2 = 1e-10, 1e6
	minRPM, maxRPM                 = 0.01, 500000
	minShaftMM, maxShaftMM         = 1, 500
	minCelsius, maxCelsius         = -200, 1000
	minMassKg, maxMassKg           = 0.001, 1e6
	maxLengthMM                    = 20000
)

var table = sync.OnceValue(func() []Input {
	return slices.Concat(motorRows(), dutyRows(), shaftRows(), loadRows(), mechanismRows(), gearboxRows(), driveRows(), choiceRows(), ringRows())
})

func dutyRows() []Input {
	return []Input{{
		ID: Torque, Label: Text{"torque", "couple"}, Cues: []Concepts{OfTorque},
		Dimension: units.Torque, Min: minTorqueNm, Max: maxTorqueNm, OnForm: true,
		Question:  Text{"What is the nominal torque? The motor's power will do too.", "Quel est le couple nominal ? La puissance du moteur convient aussi."},
		Example:   Text{"10 Nm", "10 Nm"},
		SetNumber: func(r *Request, nm float64) { r.TorqueNm = nm },
	}, {
		ID: Power, Label: Text{"power", "puissance"}, Cues: []Concepts{OfPower},
		Dimension: units.Power, Min: 0.1, Max: 2e7, OnForm: true,
		Example: Text{"7.5 kW", "7,5 kW"}, Default: Text{"Used when no torque is given.", "Sert quand le couple n'est pas donné."},
		SetNumber: func(r *Request, w float64) { r.PowerW = w },
	}, {
		ID: Peak, Label: Text{"peak torque", "couple de pointe"}, Cues: []Concepts{OfTorque | OfPeak, OfTorque | OfMost},
		Dimension: units.Torque, Min: minTorqueNm, Max: maxTorqueNm, OnForm: true,
		Question: Text{"What is the peak torque?", "Quel est le couple de pointe ?"},
		Example:  Text{"22 Nm", "22 Nm"}, Default: Text{"If empty: 3 × nominal.", "Si vide : 3 × le nominal."},
		SetNumber: func(r *Request, nm float64) { r.PeakTorqueNm = nm },
	}, {
		ID: PeakRatio, Label: Text{"peak over nominal", "pointe sur nominal"}, Cues: []Concepts{OfPeak, OfTorque | OfMost},
		Dimension: units.Multiple, Min: 1, Max: 20, Example: Text{"2.5 ×", "2,5 ×"},
		SetNumber: func(r *Request, ratio float64) { r.PeakRatio = ratio },
	}, {
		ID: Speed, Label: Text{"speed", "vitesse"}, Cues: []Concepts{OfSpeed},
		Dimension: units.Speed, Min: minRPM, Max: maxRPM, OnForm: true,
		Question: Text{"What is the speed?", "Quelle est la vitesse ?"}, Example: Text{"3000 rpm", "3000 tr/min"},
		SetNumber: func(r *Request, rpm float64) { r.SpeedRPM = rpm },
	}, {
		ID: RatedSpeed, Label: Text{"speed at full power", "vitesse à pleine puissance"},
		Dimension: units.Speed, Min: minRPM, Max: maxRPM, Example: Text{"1450 rpm", "1450 tr/min"},
		SetNumber: func(r *Request, rpm float64) { r.RatedRPM = rpm },
	}, {
		ID: Temperature, Label: Text{"temperature", "température"}, Cues: []Concepts{OfTemperature},
		Dimension: units.Temperature, Min: minCelsius, Max: maxCelsius, OnForm: true,
		Question: Text{"What is the temperature around the coupling?", "Quelle est la température autour de l'accouplement ?"}, Example: Text{"40 °C", "40 °C"},
		SetNumber: func(r *Request, c float64) { r.TemperatureC = c },
	}, {
		ID: MinTemperature, Label: Text{"lowest temperature", "température minimale"}, Cues: []Concepts{OfTemperature | OfLeast},
		Dimension: units.Temperature, Min: minCelsius, Max: maxCelsius, Example: Text{"-10 °C", "-10 °C"},
		SetNumber: func(r *Request, c float64) { r.MinTemperatureC = &c },
	}, {
		ID: MotorInertia, Label: Text{"motor inertia", "inertie moteur"}, Cues: []Concepts{OfInertia | OfMotor},
		Dimension: units.Inertia, Min: minInertiaKgm2, Max: maxInertiaKgm2, OnForm: true,
		Question: Text{"What is the motor's inertia? Its data sheet calls it rotor inertia.", "Quelle est l'inertie du moteur ? Sa fiche l'appelle inertie du rotor."},
		Example:  Text{"0.0058 kg·m²", "0,0058 kg·m²"}, Default: Text{"If empty: the whole peak passes through.", "Si vide : toute la pointe est transmise."},
		SetNumber: func(r *Request, j float64) { r.MotorInertiaKgm2 = j },
	}, {
		ID: LoadInertia, Label: Text{"load inertia", "inertie charge"}, Cues: []Concepts{OfInertia, OfInertia | OfLoad},
		Dimension: units.Inertia, Min: minInertiaKgm2, Max: maxInertiaKgm2, OnForm: true,
		Question: Text{"What is the load's inertia?", "Quelle est l'inertie de la charge ?"},
		Example:  Text{"0.0038 kg·m²", "0,0038 kg·m²"}, Default: Text{"Or describe it: ball screw 10 mm lead, 50 kg load.", "Ou décrivez-la : vis à billes pas 10 mm, charge 50 kg."},
		SetNumber: func(r *Request, j float64) { r.LoadInertiaKgm2 = j },
	}, {
		ID: InertiaRatio, Label: Text{"inertia ratio", "rapport d'inertie"},
		Min: 0.01, Max: 1000, Example: Text{"3", "3"},
		SetNumber: func(r *Request, ratio float64) { r.InertiaRatio = ratio },
	}, {
		ID: Starts, Label: Text{"starts", "démarrages"}, Cues: []Concepts{OfStarts},
		Dimension: units.Rate, Min: 0, Max: 100000, OnForm: true,
		Question: Text{"How many starts an hour?", "Combien de démarrages par heure ?"},
		Example:  Text{"100/h", "100/h"}, Default: Text{"If empty: 600 an hour, or 100 for a general drive.", "Si vide : 600 par heure, ou 100 en usage général."},
		SetNumber: func(r *Request, starts float64) { r.StartsPerHour = &starts },
	}, {
		ID: "stiffness_factor", Label: Text{"stiffness factor", "facteur de rigidité"},
		Min: 1, Max: 20, Example: Text{"4", "4"},
		SetNumber: func(r *Request, factor float64) { r.StiffnessFactor = factor },
	}}
}

func shaftRows() []Input {
	return []Input{{
		ID: MotorShaft, Label: Text{"motor shaft", "arbre moteur"}, Cues: []Concepts{OfShaft, OfShaft | OfMotor},
		Dimension: units.Length, Min: minShaftMM, Max: maxShaftMM, OnForm: true,
		Question: Text{"What is the shaft's diameter?", "Quel est le diamètre de l'arbre ?"},
		Example:  Text{"24 mm", "24 mm"}, Default: Text{"If empty: the bores that hold are listed.", "Si vide : les alésages qui tiennent sont indiqués."},
		SetNumber: func(r *Request, mm float64) { r.MotorShaftMM = mm },
	}, {
		ID: LoadShaft, Label: Text{"load shaft", "arbre charge"}, Cues: []Concepts{OfShaft | OfLoad},
		Dimension: units.Length, Min: minShaftMM, Max: maxShaftMM, OnForm: true,
		Question: Text{"What is the load shaft's diameter?", "Quel est le diamètre de l'arbre côté charge ?"}, Example: Text{"20 mm", "20 mm"},
		SetNumber: func(r *Request, mm float64) { r.LoadShaftMM = mm },
	}, {
		ID: Distance, Label: Text{"distance between shaft ends", "distance entre bouts d'arbres"},
		Dimension: units.Length, Min: 1, Max: maxLengthMM, OnForm: true,
		Question: Text{"What is the distance between the shaft ends?", "Quelle est la distance entre les bouts d'arbres ?"},
		Example:  Text{"1200 mm", "1200 mm"}, Default: Text{"Only for a coupling with a spacer.", "Seulement pour un accouplement à entretoise."},
		SetNumber: func(r *Request, mm float64) { r.DistanceMM = mm },
	}, {
		ID: MaxOuter, Label: Text{"largest outside diameter", "diamètre extérieur maximal"},
		Dimension: units.Length, Min: 1, Max: maxLengthMM, Example: Text{"60 mm", "60 mm"},
		SetNumber: func(r *Request, mm float64) { r.MaxOuterMM = mm },
	}, {
		ID: MaxLength, Label: Text{"largest overall length", "longueur totale maximale"},
		Dimension: units.Length, Min: 1, Max: maxLengthMM, Example: Text{"80 mm", "80 mm"},
		SetNumber: func(r *Request, mm float64) { r.MaxLengthMM = mm },
	}, {
		ID: Radial, Label: Text{"radial misalignment", "désalignement radial"}, Cues: []Concepts{OfRadial, OfMisalignment, OfRadial | OfMisalignment},
		Dimension: units.Length, Min: 0, Max: 500, OnForm: true, Example: Text{"0.05 mm", "0,05 mm"},
		SetNumber: func(r *Request, mm float64) { r.RadialMM = &mm },
	}, {
		ID: Axial, Label: Text{"axial misalignment", "désalignement axial"}, Cues: []Concepts{OfAxial, OfAxial | OfMisalignment},
		Dimension: units.Length, Min: 0, Max: 100, OnForm: true, Example: Text{"0.3 mm", "0,3 mm"},
		SetNumber: func(r *Request, mm float64) { r.AxialMM = &mm },
	}, {
		ID: Angular, Label: Text{"angular misalignment", "désalignement angulaire"}, Cues: []Concepts{OfAngular, OfMisalignment, OfAngular | OfMisalignment},
		Dimension: units.Angle, Min: 0, Max: 45, OnForm: true, Example: Text{"0.2°", "0,2°"},
		SetNumber: func(r *Request, deg float64) { r.AngularDeg = &deg },
	}, {
		ID: "stiffness", Label: Text{"least torsional stiffness", "rigidité minimale en torsion"},
		Dimension: units.Stiffness, Min: 1, Max: 1e9, Example: Text{"20000 Nm/rad", "20000 Nm/rad"},
		SetNumber: func(r *Request, nmRad float64) { r.MinStiffnessNmRad = nmRad },
	}}
}

func loadRows() []Input {
	torque := func(row Input) Input {
		row.Dimension, row.Min, row.Max, row.Example = units.Torque, minTorqueNm, maxTorqueNm, Text{"30 Nm", "30 Nm"}
		return row
	}
	return []Input{torque(Input{
		ID: "load_peak", Label: Text{"load-side peak", "pointe côté charge"},
		Cues:      []Concepts{OfTorque | OfPeak | OfLoadSide},
		SetNumber: func(r *Request, nm float64) { r.LoadPeakTorqueNm = nm },
	}), torque(Input{
		ID: "accelerating_load", Label: Text{"load torque while accelerating", "couple résistant en accélération"},
		SetNumber: func(r *Request, nm float64) { r.PeakUnderLoad, r.AcceleratingLoadNm = true, nm },
	}), torque(Input{
		ID: Alternating, Label: Text{"alternating torque", "couple alterné"}, Cues: []Concepts{OfTorque | OfAlternating},
		Question:  Text{"What is the alternating torque? The maker of the engine or the piston machine knows it.", "Quel est le couple alterné ? Le constructeur du moteur ou de la machine à pistons le connaît."},
		SetNumber: func(r *Request, nm float64) { r.AlternatingNm = nm },
	}), torque(Input{
		ID: "load_alternating", Label: Text{"load-side alternating torque", "couple alterné côté charge"}, Cues: []Concepts{OfTorque | OfAlternating | OfLoadSide},
		SetNumber: func(r *Request, nm float64) { r.LoadAlternatingNm = nm },
	}), torque(Input{
		ID: "short_circuit", Label: Text{"short-circuit torque", "couple de court-circuit"},
		SetNumber: func(r *Request, nm float64) { r.ShortCircuitNm = nm },
	}), {
		ID: "frequency", Label: Text{"excitation frequency", "fréquence d'excitation"}, Cues: []Concepts{OfAlternating},
		Dimension: units.Frequency, Min: 0.01, Max: 10000, Example: Text{"25 Hz", "25 Hz"},
		SetNumber: func(r *Request, hz float64) { r.AlternatingHz = hz },
	}, {
		ID: "damping", Label: Text{"damping", "amortissement"},
		Min: 0.05, Max: 3, Example: Text{"0.8", "0,8"},
		SetNumber: func(r *Request, psi float64) { r.Damping = psi },
	}}
}
