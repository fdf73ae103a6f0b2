package sizing

import (
	"cmp"
	"slices"

	"couplingbot/catalog"
)

// WarningKind is something to know before ordering.
type WarningKind string

// The kinds of warning, with what Value holds.
const (
	WarnKeyedFallback   WarningKind = "keyed_fallback"      // no friction hub holds
	WarnKeyPressure     WarningKind = "key_pressure"        // not checked, as the shaft is unknown or has no listed key
	WarnKeyPeak         WarningKind = "key_peak"            // the pressure at the assumed peak
	WarnShaftPeak       WarningKind = "shaft_peak"          // the stress at the peak
	WarnShaftConfirmed  WarningKind = "shaft_confirmed"     // the stress at the nominal torque
	WarnReducedGrip     WarningKind = "reduced_grip_margin" // the torque that SIT's rule asks for
	WarnVibration       WarningKind = "torsional_vibration" // the resonance speed, or zero
	WarnInertia         WarningKind = "coupling_inertia"    // the coupling's own
	WarnStainless       WarningKind = "stainless"
	WarnNotStainless    WarningKind = "not_stainless"
	WarnAPI610          WarningKind = "api_610"
	WarnNoAPI610        WarningKind = "no_api_610"
	WarnVerticalSpacer  WarningKind = "vertical_spacer"
	WarnVerticalUnknown WarningKind = "vertical_unknown"
	WarnVerticalGAS     WarningKind = "vertical_gas"
	WarnRingShaft       WarningKind = "ring_shaft_pressure" // the pressure
	WarnGripUnknown     WarningKind = "grip_unknown"        // the torque that the hub must hold
	WarnNonStandard     WarningKind = "non_standard"        // the bore
	WarnBalance         WarningKind = "balance"             // the rim speed
	WarnResonance       WarningKind = "resonance"           // the resonance speed
	WarnAlternating     WarningKind = "alternating"         // its amplification is unknown
	WarnNoAlternating   WarningKind = "no_alternating"      // resonance is passed, with no torque to check it by
	WarnBendingUnknown  WarningKind = "bending_unknown"     // the estimate, or zero
	WarnBendingNear     WarningKind = "bending_near"        // the estimate
	WarnDistance        WarningKind = "distance"            // the coupling's own gap
	WarnShortest        WarningKind = "shortest_unknown"    // the shortest spacer is not printed
	WarnStiffness       WarningKind = "stiffness_unknown"
	WarnGTRMethod       WarningKind = "gtr_method"
	WarnThermalFactor   WarningKind = "thermal_factor"
	WarnOnRequest       WarningKind = "on_request"
	WarnNoRadial        WarningKind = "no_radial"
	WarnGASTable        WarningKind = "gas_table"
	WarnGASAluminium    WarningKind = "gas_aluminium"
	WarnATEX            WarningKind = "atex"
	WarnNoATEX          WarningKind = "no_atex"
	WarnPowerMismatch   WarningKind = "power_mismatch" // the torque that the power gives
	WarnErratum         WarningKind = "erratum"
	WarnRingCentring    WarningKind = "ring_centring"
	WarnRingElement     WarningKind = "ring_element"
	WarnRingScrews      WarningKind = "ring_screws"
	WarnRingSleeve      WarningKind = "ring_sleeve"
	WarnRingShrinkDisc  WarningKind = "ring_shrink_disc" // the hub's outer diameter
	WarnRingDerated     WarningKind = "ring_derated"     // the share that is lost, in percent
)

// Warning is one caveat on a result.
type Warning struct {
	Kind  WarningKind
	Side  Side
	Value float64
	// Erratum is set for WarnErratum.
	Erratum catalog.Erratum
}

const (
	balanceAboveMS = 30
	// Power and torque that differ by more than this ratio are not of the same shaft.
	powerMismatchRatio = 1.3
)

type warnings []Warning

func (w *warnings) add(applies bool, warning Warning) {
	if applies && !slices.Contains(*w, warning) {
		*w = append(*w, warning)
	}
}

// addErrata notes the corrections that the checks rest on, and every doubtful figure.
func (w *warnings) addErrata(errata []catalog.Erratum, checks Checks) {
	made := func(kind CheckKind) bool {
		return slices.ContainsFunc(checks, func(check Check) bool { return check.Kind == kind && check.Outcome != NotChecked })
	}
	for _, erratum := range errata {
		applies := true
		switch erratum.Field {
		case "radial_misalignment", "axial_misalignment":
			applies = made(Misalignment)
		case "axial":
			applies = made(RingAxialForce)
		case "grip":
			applies = slices.ContainsFunc(checks, func(check Check) bool { return check.Kind == HubGrip || check.Kind == InnerHubGrip })
		}
		w.add(applies, Warning{Kind: WarnErratum, Erratum: erratum})
	}
}

func (c *conditions) warnings(coupling *Coupling, rings []RingChoice) []Warning {
	var w warnings
	if c.given.TorqueNm > 0 && c.PowerW > 0 {
		fromPowerNm := c.PowerW / radiansPerSecond(c.SpeedRPM)
		// The power may be that of any speed in a range.
		mostNm := c.PowerW / radiansPerSecond(cmp.Or(c.MinSpeedRPM, c.SpeedRPM))
		w.add(max(fromPowerNm/c.TorqueNm, c.TorqueNm/mostNm) > powerMismatchRatio, Warning{Kind: WarnPowerMismatch, Value: fromPowerNm})
	}
	if coupling == nil {
		return w
	}
	if coupling.Family.IsGAS() {
		w.add(true, Warning{Kind: WarnGASTable})
		w.add(catalog.GASRank(coupling.Size) < catalog.GASRank("00"), Warning{Kind: WarnGASAluminium})
		if c.motor != nil {
			w.addErrata(c.motor.Errata(), coupling.Checks)
		}
	}
	c.warnOfHubs(&w, coupling)
	c.warnOfRunning(&w, coupling)
	c.warnOfVersions(&w, coupling.Family)
	for _, part := range coupling.Parts() {
		w.addErrata(part.Errata(), coupling.Checks)
	}
	for i := range rings {
		w.addRing(&rings[i])
		if !c.checking && slices.Contains(c.shafts[:], rings[i].ShaftMM) {
			w.addShaftPressure(&rings[i])
		}
	}
	return w
}

// warnOfVersions gives what a family's catalogue says of each special demand.
func (c *conditions) warnOfVersions(w *warnings, family catalog.Family) {
	hasSpacer := family == catalog.GTRDouble || family == catalog.GTRSpacer
	for _, demand := range []struct {
		made, met bool
		yes, no   WarningKind
	}{
		{c.ATEX, family == catalog.TrascoES, WarnATEX, WarnNoATEX},
		{c.Stainless, family.IsGTR(), WarnStainless, WarnNotStainless},
		{c.API610, family.IsGTR(), WarnAPI610, WarnNoAPI610},
		{c.Vertical && !family.IsGAS(), hasSpacer, WarnVerticalSpacer, WarnVerticalUnknown},
	} {
		w.add(demand.made && demand.met, Warning{Kind: demand.yes})
		w.add(demand.made && !demand.met, Warning{Kind: demand.no})
	}
	w.add(c.Vertical && family.IsGAS(), Warning{Kind: WarnVerticalGAS})
}

func (c *conditions) warnOfHubs(w *warnings, coupling *Coupling) {
	for side, hub := range coupling.Hubs {
		wish := c.hubWishes[side]
		asked := c.Application == GeneralDrive || valueOr(wish.keyway, false) || wish.alwaysKeyed()
		w.add(hub.Keyway && !asked, Warning{Kind: WarnKeyedFallback, Side: hub.Side})
		if hub.Keyway {
			c.warnOfKey(w, coupling, side)
		}
		if hub.BoreMM > 0 {
			w.addShaft(hub.Side, ShearMPa(c.TorqueNm, hub.BoreMM), ShearMPa(max(c.PeakTorqueNm, c.givenPeakNm()), hub.BoreMM), c.ShaftsConfirmed)
		}
		w.add(hub.Eased && coupling.Checks.Pass(), Warning{Kind: WarnReducedGrip, Value: coupling.RequiredPeakNm})
		w.add(!hub.Keyway && hub.TorqueNm == 0 && coupling.Checks.Pass(), Warning{Kind: WarnGripUnknown, Value: coupling.RequiredPeakNm})
		w.add(hub.NonStandard, Warning{Kind: WarnNonStandard, Side: hub.Side, Value: hub.BoreMM})
	}
	if !coupling.Checks.Pass() {
		return
	}
	for _, check := range coupling.Checks.With(NotChecked) {
		w.add(check.Kind == AlternatingTorque && coupling.Family == catalog.TrascoES, Warning{Kind: WarnAlternating})
		w.add(check.Kind == Stiffness, Warning{Kind: WarnStiffness})
		w.add(check.Kind == Distance && coupling.CutLengthMM == 0, Warning{Kind: WarnDistance, Value: check.Allowed})
		w.add(check.Kind == Distance && coupling.CutLengthMM > 0, Warning{Kind: WarnShortest})
	}
}

func (c *conditions) warnOfRunning(w *warnings, coupling *Coupling) {
	near := func(rpm float64) bool {
		return rpm >= nearResonanceFrom*coupling.ResonanceRPM && rpm <= nearResonanceTo*coupling.ResonanceRPM
	}
	w.add(near(c.SpeedRPM) || near(60*c.AlternatingHz), Warning{Kind: WarnResonance, Value: coupling.ResonanceRPM})
	w.add(c.given.pulses(), Warning{Kind: WarnVibration, Value: coupling.ResonanceRPM})
	w.add(c.MotorInertiaKgm2 > 0 && coupling.InertiaKgm2 > c.MotorInertiaKgm2, Warning{Kind: WarnInertia, Value: coupling.InertiaKgm2})
	w.add(c.ThroughResonance && !c.alternates(), Warning{Kind: WarnNoAlternating})
	w.add(coupling.RimSpeedMS > balanceAboveMS, Warning{Kind: WarnBalance, Value: coupling.RimSpeedMS})
	if coupling.CutLengthMM > 0 {
		kind := WarnBendingUnknown
		if coupling.BendingRPM > 0 && c.SpeedRPM > bendingShare*coupling.BendingRPM {
			kind = WarnBendingNear
		}
		w.add(true, Warning{Kind: kind, Value: coupling.BendingRPM})
	}
	if coupling.Family.IsGTR() {
		w.add(c.TemperatureC > plainThermalToC, Warning{Kind: WarnThermalFactor})
		w.add(c.TemperatureC > catalog.GTROnRequestAboveC, Warning{Kind: WarnOnRequest})
		w.add(coupling.Family == catalog.GTRSingle, Warning{Kind: WarnNoRadial})
		w.add(true, Warning{Kind: WarnGTRMethod})
	}
}

func (w *warnings) addRing(choice *RingChoice) {
	if choice.Ring == nil {
		return
	}
	series := choice.Ring.Series
	w.add(series.Kind == catalog.RingElement, Warning{Kind: WarnRingElement})
	w.add(series.Kind == catalog.OpenScrewsRing, Warning{Kind: WarnRingScrews})
	w.add(series.Kind == catalog.RigidSleeve, Warning{Kind: WarnRingSleeve})
	w.add(series.Kind == catalog.ShrinkDisc, Warning{Kind: WarnRingShrinkDisc, Value: choice.Ring.InnerMM})
	w.add(needsCentring(choice.Ring), Warning{Kind: WarnRingCentring})
	w.add(choice.share < 1, Warning{Kind: WarnRingDerated, Value: 100 * (1 - choice.share)})
	w.addErrata(choice.Ring.Errata(), choice.Checks)
}
