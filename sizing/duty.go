package sizing

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"couplingbot/catalog"
)

// Duty is what a coupling must do. A zero or nil field is not given, and takes its default.
type Duty struct {
	// One of TorqueNm, PowerW and MotorFrame is required, with SpeedRPM and TemperatureC.
	TorqueNm   float64
	PowerW     float64
	MotorFrame string
	SpeedRPM   float64
	// MinSpeedRPM is the low end of a speed range, where a given power means the most torque.
	MinSpeedRPM     float64
	TemperatureC    float64
	MinTemperatureC *float64

	PeakTorqueNm     float64
	LoadPeakTorqueNm float64
	// PeakUnderLoad says that the peak comes while accelerating against
	// AcceleratingLoadNm, which is the nominal torque unless given.
	PeakUnderLoad      bool
	AcceleratingLoadNm float64
	ShortCircuitNm     float64

	AlternatingNm     float64
	LoadAlternatingNm float64
	AlternatingHz     float64
	Damping           float64
	// ThroughResonance forces the resonance check, even where the running speed lies below it.
	ThroughResonance bool

	MotorInertiaKgm2 float64
	LoadInertiaKgm2  float64
	MotorShaftMM     float64
	LoadShaftMM      float64
	// DistanceMM is between the shaft ends.
	DistanceMM float64

	// Machine is the ID of a catalog.Machine.
	Machine string
	Driver  Driver
	// FromPower says that TorqueNm was worked out from a power, as behind a gearbox. Like PowerW, it makes a general drive.
	FromPower bool
	// Geared says that the motor's side is a gearbox's output shaft, and FlatMotorShaft that it has a flat in place of a key.
	Geared, FlatMotorShaft bool
	// ShaftsConfirmed lets a shaft pass whose stress is over the limit.
	ShaftsConfirmed bool

	Application     Application
	StiffnessFactor float64
	StartsPerHour   *float64
	Shock           Shock
	Reversing       *bool
	Intermittent    bool

	RadialMM   *float64
	AxialMM    *float64
	AngularDeg *float64
	// MinStiffnessNmRad is the least static torsional stiffness that will do.
	MinStiffnessNmRad float64
	ATEX              bool
	// MaxOuterMM and MaxLengthMM are the room that the coupling has.
	MaxOuterMM, MaxLengthMM float64
	// LoadStiffnessNmRad is a spring in series with the coupling, such as a ball screw.
	LoadStiffnessNmRad float64
	// Stainless and API610 ask for a GTR, unless the wish names another family.
	Stainless, API610, Vertical bool

	Wish Wish
	Ring RingOptions
}

// Wish narrows the choice to what the user asks for.
type Wish struct {
	Family catalog.Family
	// Rigid asks for a disc coupling of any version.
	Rigid    bool
	Spacer   catalog.Spacer
	Hardness catalog.Hardness
	Hub      catalog.HubType
	Keyway   *bool
	// Spindle is a DIN 69002 size, such as "32x25".
	Spindle string
}

// Application sets the stiffness factor S_D, and the order of choice.
type Application string

// The applications.
const (
	Servo        Application = "servo" // machine tools too
	Positioning  Application = "positioning"
	Encoder      Application = "encoder"
	GeneralDrive Application = "general"
)

// Shock is how hard the drive is jolted.
type Shock string

// The levels of shock.
const (
	LightShock  Shock = "light"
	MediumShock Shock = "medium"
	StrongShock Shock = "strong"
)

// Side is one end of a coupling.
type Side string

// The sides.
const (
	MotorSide Side = "motor"
	LoadSide  Side = "load"
)

var sides = [2]Side{MotorSide, LoadSide}

// ErrInvalidDuty is wrapped by the error for a duty that cannot be sized.
var ErrInvalidDuty = errors.New("invalid duty")

// NeedsDistance reports whether the wish is for a spacer that is cut to length.
func (w Wish) NeedsDistance() bool {
	return w.Family == catalog.GTRSpacer || w.Spacer == catalog.SpacerLR1 || w.Spacer == catalog.SpacerLR3
}

// NominalTorqueNm returns the given torque, or else that of the power or the
// motor frame at the speed. It is zero when none of them tells.
func (d *Duty) NominalTorqueNm() float64 {
	switch {
	case d.TorqueNm > 0:
		return d.TorqueNm
	case d.PowerW > 0 && d.MinSpeedRPM > 0:
		return d.PowerW / radiansPerSecond(d.MinSpeedRPM)
	case d.PowerW > 0 && d.SpeedRPM > 0:
		return d.PowerW / radiansPerSecond(d.SpeedRPM)
	}
	if motor := d.StandardMotor(); motor != nil {
		return motor.TorqueNm
	}
	return 0
}

func radiansPerSecond(rpm float64) float64 { return rpm * math.Pi / 30 }

func (d *Duty) validate() error {
	err := requireMagnitudes(d.TorqueNm, d.PowerW, d.SpeedRPM, d.MinSpeedRPM, d.PeakTorqueNm, d.LoadPeakTorqueNm,
		d.AcceleratingLoadNm, d.ShortCircuitNm, d.AlternatingNm, d.LoadAlternatingNm, d.AlternatingHz, d.Damping,
		d.MotorInertiaKgm2, d.LoadInertiaKgm2, d.MotorShaftMM, d.LoadShaftMM, d.DistanceMM, d.StiffnessFactor,
		valueOr(d.StartsPerHour, 0), valueOr(d.RadialMM, 0), valueOr(d.AxialMM, 0), valueOr(d.AngularDeg, 0), d.MinStiffnessNmRad,
		d.MaxOuterMM, d.MaxLengthMM, d.LoadStiffnessNmRad,
		math.Abs(d.TemperatureC), math.Abs(valueOr(d.MinTemperatureC, 0)))
	switch {
	case err != nil:
		return err
	case d.SpeedRPM == 0:
		return fmt.Errorf("%w: no speed", ErrInvalidDuty)
	case d.NominalTorqueNm() == 0:
		return fmt.Errorf("%w: no torque", ErrInvalidDuty)
	case d.PeakTorqueNm > 0 && d.PeakTorqueNm < d.NominalTorqueNm():
		return fmt.Errorf("%w: the peak torque is below the nominal torque", ErrInvalidDuty)
	case d.Wish.NeedsDistance() && d.DistanceMM == 0:
		return fmt.Errorf("%w: no distance between the shaft ends", ErrInvalidDuty)
	case d.Application != "" && stiffnessFactors[d.Application] == 0:
		return fmt.Errorf("%w: unknown application %q", ErrInvalidDuty, d.Application)
	case d.Machine != "" && catalog.MachineNamed(d.Machine) == nil:
		return fmt.Errorf("%w: unknown machine %q", ErrInvalidDuty, d.Machine)
	case !slices.Contains([]Driver{"", ElectricMotor, Engine, Stepper, OtherDriver}, d.Driver):
		return fmt.Errorf("%w: unknown driver %q", ErrInvalidDuty, d.Driver)
	}
	return d.Ring.validate(d.Shock)
}

func requireMagnitudes(values ...float64) error {
	for _, value := range values {
		if value < 0 || math.IsNaN(value) || math.IsInf(value, 0) {
			return fmt.Errorf("%w: %v is negative or not a number", ErrInvalidDuty, value)
		}
	}
	return nil
}

func valueOr[T bool | float64](given *T, fallback T) T {
	if given == nil {
		return fallback
	}
	return *given
}
