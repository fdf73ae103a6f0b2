package inputs

import "couplingbot/conversations/internal/units"

// Concepts is a set of the ideas that labels are made of: "inertie du moteur"
// and "rotor J" are both OfInertia with OfMotor.
type Concepts uint64

// The concepts: nouns first, then what qualifies them.
const (
	OfTorque Concepts = 1 << iota
	OfPower
	OfSpeed
	OfTemperature
	OfInertia
	OfShaft
	OfStarts
	OfMisalignment
	OfMass
	OfForce

	OfPeak
	OfNominal
	OfStandstill
	OfMost
	OfCap // "up to", which unlike "max" makes no peak of a torque
	OfLeast
	OfAlternating
	OfMotor
	OfLoad
	OfGearbox // with OfMotor, a gearmotor
	OfOutput
	OfInput
	OfPace // with OfInput or OfOutput, an end of a reducer that is named by its speed: "the fast side"
	OfLoadSide
	OfSeveral
	OfBoth
	OfSame // "and so is the pump's"
	OfRadial
	OfAxial
	OfAngular
	OfHub
	OfScrew
	OfPulley
	OfCylinder
	OfDiameter
	OfRound // the sign Ø
	OfInside
	OfOutside // of a body, or of the weather: on its own it makes no length
	OfLength
	OfSpace // the room that a coupling has
	OfMoving
	OfGD2
	OfEnd     // a place on a drive, as in "pump side 28" or "19 mm spindle"
	OfAmbient // the air around the coupling, as against OfProcess
	OfProcess
	OfEnclosure  // with OfOtherTemperature, a housing
	OfArithmetic // a sum in words, which the reader does not do: "double it", "40 degrees hotter"
	// These mark a figure that is of the right dimension, but about something else.
	OfOtherLength
	OfOtherTorque
	OfOtherTemperature
	OfOtherSpeed
	OfOtherPower
)

// Sets of concepts.
const (
	Nouns = OfPeak - 1
	Sides = OfMotor | OfLoad | OfGearbox
	// Rotor is a word that belongs to a motor or to a load, whichever is spoken of.
	Rotor       = OfMotor | OfLoad
	Ends        = OfOutput | OfInput
	Mechanisms  = OfScrew | OfPulley | OfCylinder
	TorqueKinds = OfPeak | OfNominal | OfStandstill | OfMost | OfLeast | OfAlternating
	Extents     = OfMost | OfCap | OfLeast | OfNominal
	Directions  = OfRadial | OfAxial | OfAngular
	Others      = OfOtherLength | OfOtherTorque | OfOtherTemperature | OfOtherSpeed | OfOtherPower
	Shapes      = OfDiameter | OfInside | OfOutside | OfLength | OfHub | OfBoth | OfAmbient | OfProcess | OfSpace | Others
)

// Has reports whether all the given concepts are in the set.
func (c Concepts) Has(all Concepts) bool { return c&all == all }

// HasAny reports whether any of the given concepts is in the set.
func (c Concepts) HasAny(some Concepts) bool { return c&some != 0 }

// Noun returns the concept that a unit implies without any label. Lengths and masses imply none.
func Noun(dimension units.Dimension) Concepts {
	switch dimension {
	case units.Torque:
		return OfTorque
	case units.Power:
		return OfPower
	case units.Speed:
		return OfSpeed
	case units.Temperature:
		return OfTemperature
	case units.Inertia:
		return OfInertia
	}
	return 0
}

// Bearing returns the concepts that can tell one figure of a dimension from another.
func Bearing(dimension units.Dimension) Concepts {
	switch dimension {
	case units.Torque:
		return OfTorque | OfPeak | OfNominal | OfStandstill | OfMost | OfLeast | OfAlternating | OfLoadSide | Ends | OfOtherTorque
	case units.Power:
		return OfPower | OfPeak | OfOtherTorque | OfOtherPower
	case units.Speed:
		return OfSpeed | OfStarts | Ends | OfOtherSpeed
	case units.Temperature:
		return OfTemperature | OfLeast | OfOtherTemperature | OfAmbient | OfProcess
	case units.Inertia:
		return OfInertia | Sides | OfBoth | OfGD2 | OfOtherTorque
	case units.Length:
		return OfShaft | OfMisalignment | Sides | OfSeveral | OfBoth | OfRadial | OfAxial | OfHub | Mechanisms | OfDiameter | OfRound | OfInside | OfOutside | OfLength | OfEnd | Ends | OfSpace | OfOtherLength
	case units.Angle:
		return OfMisalignment | OfAngular | OfTemperature | OfAmbient | OfProcess | OfLeast | OfOtherTemperature | OfOtherLength
	case units.Rate:
		return OfStarts
	case units.Frequency:
		return OfAlternating
	case units.Mass:
		return OfMass | OfMoving | Sides | Mechanisms | OfForce | OfAxial | OfRadial
	case units.Force:
		return OfForce | OfAxial | OfRadial | OfOtherLength
	case units.Multiple:
		return OfPeak | OfTorque | OfMost | OfStarts
	case units.Plain:
		return ^Concepts(0)
	}
	return 0
}

// Dimension is that of the bare number which the concepts would label; Plain when they would label none.
func (c Concepts) Dimension() units.Dimension {
	switch {
	case c.HasAny(OfTorque | OfPeak | OfStandstill | OfOtherTorque):
		return units.Torque
	case c.Has(OfPower):
		return units.Power
	case c.Has(OfSpeed):
		return units.Speed
	case c.Has(OfTemperature):
		return units.Temperature
	case c.Has(OfInertia):
		return units.Inertia
	case c.Has(OfStarts):
		return units.Rate
	case c.Has(OfAngular):
		return units.Angle
	case c.Has(OfForce):
		return units.Force
	case c.Has(OfMass):
		return units.Mass
	case c.HasAny(OfShaft | OfDiameter | OfRadial | OfAxial | OfMisalignment | OfHub | OfLength | OfOtherLength):
		return units.Length
	}
	return units.Plain
}
