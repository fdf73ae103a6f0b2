package sizing

import (
	"cmp"

	"couplingbot/catalog"
)

// Driver is what turns the coupling.
type Driver string

// The drivers.
const (
	ElectricMotor Driver = "electric"
	Engine        Driver = "engine" // of internal combustion
	Stepper       Driver = "stepper"
	OtherDriver   Driver = "other" // hydraulic, pneumatic or a turbine: as even as an electric motor, but in no table of them
)

// severity is what a machine or a driver asks of a coupling.
type severity struct {
	stiffnessFactor float64
	shock           Shock
}

var classes = map[catalog.LoadClass]severity{
	catalog.SmoothLoad: {1.5, LightShock},
	catalog.UnevenLoad: {2, MediumShock},
	catalog.RoughLoad:  {2.5, StrongShock},
	catalog.MotionLoad: {1.5, LightShock}, // its application gives the factor
}

// engineFactor is what an engine adds to S_D.
const engineFactor = 1

// stiffnessFactors lie in both makers' ranges; 1.5 is the factor of the GAS motor table.
var stiffnessFactors = map[Application]float64{Servo: 4, Positioning: 5, Encoder: 10, GeneralDrive: 1.5}

// ImpliedApplication is the given application, or else the one that the machine, the driver or a power implies.
// It is empty for a drive that is known by its torque alone.
func (d *Duty) ImpliedApplication() Application {
	switch machine := catalog.MachineNamed(d.Machine); {
	case d.Application != "":
		return d.Application
	case d.Driver == Stepper, machine != nil && machine.Class == catalog.MotionLoad && d.Driver != Engine:
		return Servo
	case machine != nil, d.Driver == Engine, d.PowerW > 0, d.FromPower, d.MotorFrame != "":
		return GeneralDrive
	}
	return ""
}

// LacksMachine reports whether the duty is a general drive of which nothing says what it drives.
func (d *Duty) LacksMachine() bool {
	return d.Machine == "" && d.Application == "" && d.ImpliedApplication() == GeneralDrive
}

// LoadClass is that of the machine. With none, a stated application is smooth, and any other general drive uneven.
func (d *Duty) LoadClass() catalog.LoadClass {
	if machine := catalog.MachineNamed(d.Machine); machine != nil {
		return machine.Class
	}
	if d.LacksMachine() {
		return catalog.UnevenLoad
	}
	return catalog.SmoothLoad
}

// severity is that of the application, the machine and the driver together.
func (d *Duty) severity() severity {
	s := classes[d.LoadClass()]
	s.stiffnessFactor = max(s.stiffnessFactor, stiffnessFactors[cmp.Or(d.ImpliedApplication(), Servo)])
	if d.Driver == Engine {
		s = severity{s.stiffnessFactor + engineFactor, StrongShock}
	}
	return s
}

// ImpliedShock is the given shocks, or else those of a named machine or an engine. It is empty when nothing tells.
func (d *Duty) ImpliedShock() Shock {
	if d.Shock != "" || d.Machine == "" && d.Driver != Engine {
		return d.Shock
	}
	return d.severity().shock
}

// NeedsDamping reports whether the green spider, which damps least, is chosen only on request.
func (d *Duty) NeedsDamping() bool { return d.severity().shock == StrongShock }

// pulses reports whether the torque swings with every turn.
func (d *Duty) pulses() bool {
	machine := catalog.MachineNamed(d.Machine)
	return d.Driver == Engine || machine != nil && machine.Piston
}
