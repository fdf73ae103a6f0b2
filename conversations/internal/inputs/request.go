package inputs

import (
	"cmp"
	"math"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

// Request is the facts in base units: a duty, and what some of its figures are worked out from.
type Request struct {
	sizing.Duty
	PeakRatio    float64
	InertiaRatio float64
	// RatedRPM is the speed at which the motor gives its power, where the drive runs slower.
	RatedRPM float64

	// Motor is the model that was named, or nil. Taken are the figures that come from it, or from a frame or poles.
	Motor   *catalog.ServoMotor
	Taken   []Taken
	frame   *catalog.NEMAFrame
	poles   int
	mainsHz float64

	LeadMM, MovingKg        float64
	Screw, Pulley, Cylinder Body
	Gearbox                 Gearbox
	// MechanismKgm2 is the load inertia that was worked out, before any gearbox; zero when none was.
	MechanismKgm2 float64
}

// Body is a round part that turns with the load.
type Body struct{ OuterMM, InnerMM, LengthMM, MassKg float64 }

// inertiaKgm2 takes the body for steel when only its length is known. It is zero when too little is.
func (b Body) inertiaKgm2() float64 {
	massKg := cmp.Or(b.MassKg, sizing.SteelCylinderKg(b.OuterMM, b.InnerMM, b.LengthMM))
	if b.OuterMM <= b.InnerMM {
		return 0
	}
	return sizing.CylinderInertiaKgm2(massKg, b.OuterMM, b.InnerMM)
}

// Request converts the facts, which is the one place where users' units are left behind.
func (f Facts) Request() Request {
	var r Request
	rows := table()
	for i := range rows {
		switch row := &rows[i]; {
		case !f.Known(row.ID):
		case row.Options != nil:
			row.SetChoice(&r, f[row.ID].Choice)
		default:
			row.SetNumber(&r, f[row.ID].Base())
		}
	}
	if f.Known(HubYield) {
		r.Ring.HubYieldMPa = f[HubYield].Base()
	}
	if speed := f[Speed]; speed.Low != nil {
		r.MinSpeedRPM = speed.LowBase()
	}
	if temperature := f[Temperature]; temperature.Low != nil && r.MinTemperatureC == nil {
		r.MinTemperatureC = new(temperature.LowBase())
	}
	if speed := f[OutputSpeed]; speed.Low != nil {
		r.Gearbox.OutputMinRPM = speed.LowBase()
	}
	if r.TorqueNm == 0 && r.RatedRPM > 0 {
		r.TorqueNm = TorqueNm(r.PowerW, r.RatedRPM)
	}
	if r.LoadInertiaKgm2 == 0 {
		r.MechanismKgm2 = r.mechanismKgm2()
		r.LoadInertiaKgm2 = r.MechanismKgm2
	}
	if r.Screw.OuterMM > 0 && r.Screw.LengthMM > 0 {
		r.LoadStiffnessNmRad = sizing.SteelShaftNmRad(r.Screw.OuterMM, r.Screw.LengthMM)
	}
	r.applyMotor(f.AfterGearbox())
	r.applyGearbox()
	r.PeakTorqueNm = cmp.Or(r.PeakTorqueNm, r.PeakRatio*r.NominalTorqueNm())
	r.LoadInertiaKgm2 = cmp.Or(r.LoadInertiaKgm2, r.InertiaRatio*r.MotorInertiaKgm2)
	return r
}

// Twists reports whether the nominal torque is more than a steel shaft of that diameter is ever given to carry.
func (r *Request) Twists(shaftMM float64) bool {
	return sizing.ShearMPa(r.NominalTorqueNm(), shaftMM) > sizing.MaxShearMPa
}

// Idles reports whether both shafts are far thicker than the nominal torque calls for, as those behind a gearbox are for the motor's.
// The bound is ours: the shafts of the IEC table's motors carry more.
func (r *Request) Idles() bool {
	const leastMPa = 1.5
	thinnerMM := min(r.MotorShaftMM, r.LoadShaftMM)
	return thinnerMM > 0 && r.NominalTorqueNm() > 0 && sizing.ShearMPa(r.NominalTorqueNm(), thinnerMM) < leastMPa
}

// Loads are the ways to say how hard a coupling works.
var Loads = []ID{Torque, Power, OutputTorque, MotorModel}

// TorqueNm is the torque of a power at a speed.
func TorqueNm(powerW, rpm float64) float64 {
	return (&sizing.Duty{PowerW: powerW, SpeedRPM: rpm}).NominalTorqueNm()
}

// mechanismKgm2 is zero while a screw or a pulley lacks its moving mass: too small
// a load inertia would understate the peak, where an unknown one does not.
func (r *Request) mechanismKgm2() float64 {
	travelMM := cmp.Or(r.LeadMM, math.Pi*r.Pulley.OuterMM)
	linear := travelMM > 0 || r.MovingKg > 0 || r.Screw != Body{}
	screwUnknown := r.LeadMM > 0 && r.Screw.inertiaKgm2() == 0
	if linear && (travelMM == 0 || r.MovingKg == 0 || screwUnknown) || r.Cylinder != (Body{}) && r.Cylinder.inertiaKgm2() == 0 {
		return 0
	}
	return sizing.TravelInertiaKgm2(r.MovingKg, travelMM) + r.Screw.inertiaKgm2() + r.Pulley.inertiaKgm2() + r.Cylinder.inertiaKgm2()
}

// MissingForMechanism returns the next input that a half-described load still needs, or "".
func (f Facts) MissingForMechanism() ID {
	screw := f.Known(Lead) || f.Known(ScrewDiameter) || f.Known(ScrewLength) || f.Known(ScrewMass)
	pulley := f.Known(PulleyDiameter) || f.Known(PulleyMass)
	cylinder := f.Known(CylinderDiameter) || f.Known(CylinderBore) || f.Known(CylinderLength) || f.Known(CylinderMass)
	for _, need := range []struct {
		applies bool
		id      ID
	}{
		{screw, Lead}, {pulley, PulleyDiameter}, {screw || pulley, MovingMass},
		{screw, ScrewDiameter}, {screw && !f.Known(ScrewMass), ScrewLength},
		{cylinder, CylinderDiameter}, {cylinder && !f.Known(CylinderLength), CylinderMass},
	} {
		if need.applies && !f.Known(need.id) {
			return need.id
		}
	}
	return ""
}
