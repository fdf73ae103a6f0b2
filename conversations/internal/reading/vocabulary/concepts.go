package vocabulary

import "couplingbot/conversations/internal/inputs"

// conceptNames are the keys of the table "concepts".
var conceptNames = map[string]inputs.Concepts{
	"torque": inputs.OfTorque, "power": inputs.OfPower, "speed": inputs.OfSpeed, "temperature": inputs.OfTemperature,
	"inertia": inputs.OfInertia, "shaft": inputs.OfShaft, "starts": inputs.OfStarts, "misalignment": inputs.OfMisalignment,
	"mass": inputs.OfMass, "force": inputs.OfForce, "peak": inputs.OfPeak, "nominal": inputs.OfNominal,
	"standstill": inputs.OfStandstill, "most": inputs.OfMost, "least": inputs.OfLeast, "alternating": inputs.OfAlternating,
	"motor": inputs.OfMotor, "load": inputs.OfLoad, "load_side": inputs.OfLoadSide, "several": inputs.OfSeveral,
	"same": inputs.OfSame, "both": inputs.OfBoth, "radial": inputs.OfRadial, "axial": inputs.OfAxial, "angular": inputs.OfAngular, "hub": inputs.OfHub,
	"screw": inputs.OfScrew, "pulley": inputs.OfPulley, "cylinder": inputs.OfCylinder, "diameter": inputs.OfDiameter,
	"round": inputs.OfRound, "inside": inputs.OfInside, "outside": inputs.OfOutside, "length": inputs.OfLength,
	"moving": inputs.OfMoving, "gd2": inputs.OfGD2, "end": inputs.OfEnd, "ambient": inputs.OfAmbient, "process": inputs.OfProcess,
	"other_length": inputs.OfOtherLength, "other_torque": inputs.OfOtherTorque, "other_temperature": inputs.OfOtherTemperature,
	"other_speed": inputs.OfOtherSpeed, "enclosure": inputs.OfEnclosure, "arithmetic": inputs.OfArithmetic,
	"other_power": inputs.OfOtherPower, "gearbox": inputs.OfGearbox, "output": inputs.OfOutput, "input": inputs.OfInput, "pace": inputs.OfPace, "space": inputs.OfSpace, "cap": inputs.OfCap,
}
