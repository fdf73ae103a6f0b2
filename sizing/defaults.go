package sizing

import (
	"cmp"

	"couplingbot/catalog"
)

// Assumption names something that was not given and that the result rests on.
// The value that was taken is in the result's Duty.
type Assumption string

// The assumptions.
const (
	AssumedTorque        Assumption = "torque"         // from the motor frame
	AssumedLowSpeed      Assumption = "low_speed"      // full power at the low end of the speed range
	AssumedPeak          Assumption = "peak_torque"    // DefaultPeakRatio times the nominal torque
	AssumedInertia       Assumption = "inertia"        // the whole peak passes through
	AssumedApplication   Assumption = "application"    // Servo
	AssumedMachine       Assumption = "machine"        // none is named, so it is uneven
	AssumedClass         Assumption = "load_class"     // of the named machine
	AssumedEngine        Assumption = "engine"         // what it adds to the stiffness factor
	AssumedHolding       Assumption = "holding_torque" // a stepper's is its peak too
	AssumedNoKey         Assumption = "no_key"         // on a stepper's shaft, or one with a flat
	AssumedRigidShafts   Assumption = "rigid_shafts"   // for the resonance
	AssumedShaftYield    Assumption = "shaft_yield"    // of a hollow shaft
	AssumedStarts        Assumption = "starts"         // by application
	AssumedShock         Assumption = "shock"          // by the machine and the driver
	AssumedMotorShaft    Assumption = "motor_shaft"    // from the motor table
	AssumedDamping       Assumption = "damping"        // ψ
	AssumedFrequency     Assumption = "frequency"      // one torque cycle a revolution
	AssumedReversing     Assumption = "reversing"      // all but a general drive reverse
	AssumedHardness      Assumption = "hardness"       // of a checked part
	AssumedHubs          Assumption = "hubs"           // of a checked part
	AssumedVersion       Assumption = "version"        // of a checked GTR
	AssumedServiceFactor Assumption = "ring_service"   // by masses and shocks
	AssumedHubMaterial   Assumption = "ring_material"
	AssumedHubForm       Assumption = "ring_form"
)

// DefaultPeakRatio is the peak torque that is assumed, as a multiple of the nominal one.
const DefaultPeakRatio = 3

const (
	defaultDamping     = 0.8
	servoStartsPerHour = 600
	driveStartsPerHour = 100
)

// shockFactors are SIT's S_A and S_L.
var shockFactors = map[Shock]float64{LightShock: 1.5, MediumShock: 1.8, StrongShock: 2.2}

// conditions is a duty with its defaults filled in, ready to hold parts against.
type conditions struct {
	Duty
	given  *Duty
	shafts [2]float64
	motor  *catalog.Motor
	// The temperature and start factors are zero past the ends of their tables.
	temperatureFactor, startFactor, shockFactor float64
	// needsDamping rules out the green spider, unless it is asked for.
	needsDamping bool
	// The pins below come from a part that is being checked.
	size      string
	hubWishes [2]hubWish
	checking  bool

	scratch *trial
}

// hubWish is what is asked of one side's hub.
type hubWish struct {
	hubType catalog.HubType
	// name tells the two AP hubs of one size apart.
	name   string
	keyway *bool
	// boreMM is the bore of an existing hub that matches neither shaft.
	boreMM float64
}

func newConditions(given *Duty, scratch *trial) *conditions {
	c := &conditions{Duty: *given, given: given, motor: given.StandardMotor(), scratch: scratch}
	c.TorqueNm = given.NominalTorqueNm()
	if c.Driver == Stepper {
		c.PeakTorqueNm = cmp.Or(c.PeakTorqueNm, c.TorqueNm)
	}
	c.PeakTorqueNm = cmp.Or(c.PeakTorqueNm, DefaultPeakRatio*c.TorqueNm)
	c.Application = cmp.Or(given.ImpliedApplication(), Servo)
	usual := given.severity()
	c.StiffnessFactor, c.Shock = cmp.Or(c.StiffnessFactor, usual.stiffnessFactor), cmp.Or(c.Shock, usual.shock)
	c.needsDamping = given.NeedsDamping()
	c.Damping = cmp.Or(c.Damping, defaultDamping)
	c.AlternatingHz = cmp.Or(c.AlternatingHz, c.SpeedRPM/60)
	if c.PeakUnderLoad {
		c.AcceleratingLoadNm = cmp.Or(c.AcceleratingLoadNm, c.TorqueNm)
	}
	general := c.Application == GeneralDrive
	starts := float64(servoStartsPerHour)
	if general {
		starts = driveStartsPerHour
	}
	c.StartsPerHour = cmp.Or(c.StartsPerHour, &starts)
	c.Reversing = cmp.Or(c.Reversing, new(!general))
	// A servo of the same power and speed has another shaft than the table's induction motor.
	if c.MotorShaftMM == 0 && c.motor != nil && (general || c.MotorFrame != "") {
		c.MotorShaftMM = c.motor.ShaftMM()
	}
	c.shafts = [2]float64{c.MotorShaftMM, c.LoadShaftMM}
	c.temperatureFactor, _ = catalog.TemperatureFactors().At(c.TemperatureC)
	c.startFactor, _ = catalog.StartFactors().At(*c.StartsPerHour)
	c.shockFactor = shockFactors[c.Shock]
	c.setWish(c.Wish)
	return c
}

func (c *conditions) setWish(wish Wish) {
	c.Wish = wish
	hub := hubWish{hubType: wish.Hub, keyway: wish.Keyway}
	c.hubWishes = [2]hubWish{hub, hub}
	for _, spindle := range catalog.Spindles() {
		if spindle.Spindle == wish.Spindle {
			c.size = catalog.Trasco(spindle.Hub).Name
			c.hubWishes[0].hubType = catalog.HubAP
			c.hubWishes[1] = hubWish{hubType: catalog.HubAP, name: spindle.Hub}
		}
	}
}

// wishing returns the same duty under another wish, with no part pinned.
func (c *conditions) wishing(wish Wish) *conditions {
	other := *c
	other.size, other.checking = "", false
	other.setWish(wish)
	return &other
}

func (c *conditions) coldestC() float64 { return valueOr(c.MinTemperatureC, c.TemperatureC) }

func (c *conditions) inertiasKnown() bool { return c.MotorInertiaKgm2 > 0 && c.LoadInertiaKgm2 > 0 }

func (c *conditions) alternates() bool { return c.AlternatingNm > 0 || c.LoadAlternatingNm > 0 }

func (c *conditions) misalignmentGiven() bool {
	return c.RadialMM != nil || c.AxialMM != nil || c.AngularDeg != nil
}

// assumptions lists the defaults that the method of a family reads.
func (c *conditions) assumptions(family catalog.Family) []Assumption {
	given, disc := c.given, family.IsGTR()
	var list []Assumption
	note := func(applies bool, assumption Assumption) {
		if applies {
			list = append(list, assumption)
		}
	}
	note(given.TorqueNm == 0 && given.PowerW == 0, AssumedTorque)
	note(given.TorqueNm == 0 && given.PowerW > 0 && given.MinSpeedRPM > 0, AssumedLowSpeed)
	note(given.PeakTorqueNm == 0 && c.Driver != Stepper, AssumedPeak)
	note(given.PeakTorqueNm == 0 && c.Driver == Stepper, AssumedHolding)
	note(!disc && !c.inertiasKnown(), AssumedInertia)
	note(given.Application == "" && c.Application == Servo && (disc || given.StiffnessFactor == 0), AssumedApplication)
	note(given.LacksMachine(), AssumedMachine)
	note(c.Machine != "" && c.Machine != string(c.LoadClass()) && c.LoadClass() != catalog.MotionLoad && (c.Application == GeneralDrive || c.Shock != LightShock) &&
		(given.Shock == "" || given.StiffnessFactor == 0), AssumedClass)
	note(c.Driver == Engine && !disc && given.StiffnessFactor == 0, AssumedEngine)
	note(c.lacksKey(0) && !c.tooThinForKey(0), AssumedNoKey)
	note(!disc && given.StartsPerHour == nil, AssumedStarts)
	note(given.Shock == "", AssumedShock)
	note(disc && given.Reversing == nil, AssumedReversing)
	note(given.MotorShaftMM != c.MotorShaftMM, AssumedMotorShaft)
	note(family == catalog.TrascoES && c.alternates() && given.Damping == 0, AssumedDamping)
	note(!disc && c.alternates() && given.AlternatingHz == 0, AssumedFrequency)
	return list
}
