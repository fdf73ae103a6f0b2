package sizing

import (
	"cmp"
	"math"

	"couplingbot/catalog"
)

const (
	// gasTableToC is the top of the first thermal column, in which the table's 27 °C lies.
	gasTableToC = 30
	// gasAluminium is M, the lower of the two material coefficients.
	gasAluminium = 0.25
	// An induction motor runs a little under its synchronous speed, and 10 hp is sold as 7.5 kW.
	slipShare      = 0.85
	powerTolerance = 0.025
)

// gasShockFactors are ComInTec's K.
var gasShockFactors = map[Shock]float64{LightShock: 1, MediumShock: 1.4, StrongShock: 1.8}

// GASAdvice is what can be said of a GAS, whose catalogue has a motor table and no ratings.
type GASAdvice struct {
	// Motor is the duty's row of the table, or nil.
	Motor *catalog.Motor
	// Covered reports whether the table's sizes hold for the duty.
	Covered bool
	// Requirements are the torques to look for in the maker's ratings. None of them is ever Passed.
	Requirements Checks
}

// StandardMotor returns the GAS table's row for the frame or the power at the
// speed, or nil. Of a frame's several powers it takes the highest.
func (d *Duty) StandardMotor() *catalog.Motor {
	if d.MotorFrame == "" && d.PowerW == 0 || d.Driver != "" && d.Driver != ElectricMotor {
		return nil
	}
	var found *catalog.Motor
	motors := catalog.Motors()
	for i := range motors {
		motor := &motors[i]
		atSpeed := d.SpeedRPM <= motor.RPM && d.SpeedRPM >= slipShare*motor.RPM
		atPower := d.PowerW == 0 || math.Abs(d.PowerW/1000/motor.PowerKW-1) <= powerTolerance
		if atSpeed && atPower && (d.MotorFrame == "" || d.MotorFrame == motor.Frame) && (found == nil || motor.PowerKW > found.PowerKW) {
			found = motor
		}
	}
	return found
}

// gasTableCovers reports whether the duty is the plain one that the table was made for.
func (c *conditions) gasTableCovers() bool {
	const coldestC = -30 // the start of the first thermal column
	if c.motor == nil || c.Application != GeneralDrive || c.TemperatureC > gasTableToC || c.coldestC() < coldestC {
		return false
	}
	ratedNm := max(c.motor.TorqueNm, c.motor.PowerKW*1000/radiansPerSecond(c.SpeedRPM)) * (1 + powerTolerance)
	smooth := c.Shock == LightShock && c.startFactor == 1 && !c.alternates() && c.ShortCircuitNm == 0 &&
		max(c.PeakTorqueNm, c.LoadPeakTorqueNm) <= DefaultPeakRatio*ratedNm
	return smooth && c.TorqueNm <= ratedNm && c.StiffnessFactor <= stiffnessFactors[GeneralDrive] &&
		c.MotorShaftMM <= max(c.motor.FirstShaftMM, c.motor.SecondShaftMM) && c.DistanceMM == 0
}

func (c *conditions) gasAdvice() *GASAdvice {
	return &GASAdvice{Motor: c.motor, Covered: c.gasTableCovers(), Requirements: c.gasRequirements()}
}

func (c *conditions) gasRequirements() Checks {
	if heat, starts := c.spiderLimits(); heat.Outcome == Failed || starts.Outcome == Failed {
		heat.Source, starts.Source = sourceGASMethod, sourceGASMethod
		return Checks{heat, starts}.With(Failed)
	}
	thermal, rigidity := Factor{"f_T", c.temperatureFactor, "", ""}, Factor{"f_R", c.StiffnessFactor, "", ""}
	running := []Factor{{"C_mot", c.TorqueNm, "Nm", ""}, thermal, rigidity}
	motorShare, loadShare := 1.0, 1.0
	if c.inertiasKnown() {
		motorShare = c.LoadInertiaKgm2 / (c.MotorInertiaKgm2 + c.LoadInertiaKgm2)
		loadShare = max(motorShare, 1-motorShare)
	}
	start, share := Factor{"C_S", c.PeakTorqueNm, "Nm", ""}, Factor{"j", motorShare, "", ""}
	if c.LoadPeakTorqueNm*loadShare > c.PeakTorqueNm*motorShare {
		start.Value, share.Value = c.LoadPeakTorqueNm, loadShare
	}
	shock := gasShockFactors[c.Shock]
	peakNm := start.Value*share.Value*shock*c.temperatureFactor*c.startFactor + c.spiderNominalNm()
	checks := Checks{
		unchecked(NominalTorque, c.spiderNominalNm(), 0, "Nm", sourceGASMethod).from("C_mot · f_T · f_R", running),
		unchecked(PeakTorque, peakNm, 0, "Nm", sourceGASMethod).from("C_S · j · K · f_T · f_A + C_mot · f_T · f_R",
			append([]Factor{start, share, {"K", shock, "", ""}, {"f_A", c.startFactor, "", ""}}, running...)),
	}
	if swingNm := max(c.AlternatingNm, c.LoadAlternatingNm); swingNm > 0 {
		frequency := frequencyFactor(c.AlternatingHz)
		checks = append(checks, unchecked(AlternatingTorque, swingNm*frequency*thermal.Value*rigidity.Value/gasAluminium, 0, "Nm", sourceGASMethod).
			from("C_alt · f_F · f_T · f_R / M", []Factor{{"C_alt", swingNm, "Nm", ""}, {"f_F", frequency, "", ""}, thermal, rigidity, {"M", gasAluminium, "", ""}}))
	}
	return checks
}

// gasFromTable returns the table's coupling for the duty, or nil where the table does not hold.
func (c *conditions) gasFromTable() *Coupling {
	if !c.gasTableCovers() {
		return nil
	}
	for _, hardness := range c.hardnessOrder() {
		if size := c.motor.GASSize(hardness); size != "" {
			return c.gasCoupling(size, hardness)
		}
	}
	return nil
}

// gasCoupling holds a size against the table, which is the only check that can be made.
func (c *conditions) gasCoupling(size string, hardness catalog.Hardness) *Coupling {
	family := catalog.GAS
	if c.Wish.Family == catalog.GASSG {
		family = catalog.GASSG
	}
	table := unchecked(MotorTable, 0, 0, "", sourceGASTable)
	if c.gasTableCovers() {
		needed := cmp.Or(c.motor.GASSize(hardness), "none")
		table.Outcome = verdict(catalog.GASRank(needed) >= 0 && catalog.GASRank(size) >= catalog.GASRank(needed))
	}
	coupling := &Coupling{Family: family, Size: size, Hardness: hardness, Checks: append(Checks{table}, c.gasRequirements()...)}
	coupling.build.gasBoresMM = c.shafts
	coupling.Checks = append(coupling.Checks, unchecked(Bore, c.LoadShaftMM, 0, "mm", sourceGASTable).on(LoadSide))
	coupling.Checks = append(coupling.Checks, c.gasShaftChecks()...)
	for _, check := range coupling.Checks {
		switch check.Kind {
		case NominalTorque:
			coupling.RequiredNominalNm = check.Required
		case PeakTorque:
			coupling.RequiredPeakNm = check.Required
		}
	}
	return coupling
}

// gasShaftChecks can fail but not pass a key, since the length of a GAS hub is not printed.
func (c *conditions) gasShaftChecks() (checks Checks) {
	t := trial{conditions: c, withWorking: true}
	for side, shaftMM := range c.shafts {
		if key := t.keyCheck(shaftMM, keySeat{math.Inf(1), steelYieldMPa}); key.Outcome == Failed {
			checks = append(checks, key.on(sides[side]))
		}
		if stress, made := t.shaftCheck(side); made && stress.Outcome == Failed {
			checks = append(checks, stress)
		}
	}
	return checks
}
