package inputs

import (
	"maps"
	"slices"

	"couplingbot/catalog"
)

// Taking returns the facts under one reading of a point. A peak that was another torque's goes with it.
func (f Facts) Taking(reading Facts) Facts {
	if len(reading) == 0 {
		return f
	}
	f = f.With(reading)
	f.DropSuperseded(reading)
	if r := f.Request(); !reading.Known(f.PeakInput()) && r.PeakTorqueNm > 0 && r.PeakTorqueNm < r.NominalTorqueNm() {
		delete(f, Peak)
		delete(f, OutputPeak)
	}
	return f
}

// rivals are other ways to say the same thing: a new value on one side retires the old ones on the other.
var rivals = [][2][]ID{
	{{Torque}, {Power}},
	{{Peak}, {PeakRatio}},
	{{OutputPeak}, {Peak, PeakRatio}},
	{{HubMaterial}, {HubYield, OtherMaterial}},
	{{LoadInertia}, append([]ID{InertiaRatio}, MechanismInputs...)},
}

// DropSuperseded deletes the values that some fresh ones, which are among the facts already, put out of date.
func (f Facts) DropSuperseded(fresh Facts) {
	retire := func(newer, older []ID) {
		if slices.ContainsFunc(newer, fresh.Known) {
			maps.DeleteFunc(f, func(id ID, _ Value) bool { return slices.Contains(older, id) && !fresh.Answered(id) })
		}
	}
	for _, pair := range rivals {
		retire(pair[0], pair[1])
		retire(pair[1], pair[0])
	}
	if f[GearPlace].Choice == AfterGearbox {
		retire([]ID{Torque, Power}, []ID{OutputTorque})
		retire([]ID{OutputTorque}, []ID{Torque, Power})
	}
	if fresh[GearPlace].Choice == NoGearbox {
		retire([]ID{GearPlace}, []ID{GearRatio})
	}
	// "The 150 Nm is the peak", beside a power.
	if fresh.Known(Peak) && f.Known(Power) && f[Torque].Equal(fresh[Peak]) {
		retire([]ID{Peak}, []ID{Torque})
	}
	// With the motor's speed, either of these gives the other.
	if f.Known(Speed) {
		retire([]ID{GearRatio}, []ID{OutputSpeed})
		retire([]ID{OutputSpeed}, []ID{GearRatio})
	}
	retire([]ID{Power}, []ID{RatedSpeed})
	retire([]ID{Frame}, []ID{NEMAFrame})
	retire([]ID{NEMAFrame}, []ID{Frame})
	if fresh[Hollow].Choice == No {
		retire([]ID{Hollow}, []ID{ShaftBore})
	}
	// What was confirmed was the old figures.
	retire(append([]ID{MotorShaft, LoadShaft, Speed, GearRatio, GearPlace, OutputSpeed}, Loads...), []ID{ShaftConfirmed})
	// A disc coupling has no spider, and none of TRASCO's hubs or spacers.
	trascoOnly := []ID{Hardness, HubType, Spacer, Spindle}
	retire([]ID{Stainless, API610}, trascoOnly)
	if family := f[Family].Choice; family == AnyGTR || catalog.Family(family).IsGTR() {
		retire([]ID{Family}, trascoOnly)
		retire(trascoOnly, []ID{Family})
	}
}

// StandsInFor reports whether some facts are another way to give an input, as a power is for a torque.
func StandsInFor(id ID, facts Facts) bool {
	return id == Torque && facts.Known(MotorModel) || slices.ContainsFunc(rivals, func(pair [2][]ID) bool {
		return slices.Contains(pair[0], id) && slices.ContainsFunc(pair[1], facts.Known)
	})
}
