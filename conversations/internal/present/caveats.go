package present

import (
	"maps"
	"math"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// remark is an assumption or a warning: a kind for programs, and its words.
type remark struct {
	Kind string `json:"kind"`
	Text string `json:"text"`
}

func textsOf(remarks []remark) []string {
	lines := make([]string, len(remarks))
	for i, r := range remarks {
		lines[i] = r.Text
	}
	return slices.Compact(lines)
}

// derived lists the figures that were worked out from what was said.
func (v Voice) derived(o *request.Outcome) []string {
	var items []string
	facts, values := o.Request.Facts, &o.Values
	switch {
	case values.Gearbox.Place == inputs.AfterGearbox && values.SpeedRPM == 0:
	case values.Gearbox.Place == inputs.AfterGearbox:
		items = append(items, v.say("derived.geared", v.amount(values.TorqueNm, "Nm"), v.amount(values.SpeedRPM, "rpm")))
	case !facts.Known(inputs.Torque) && facts.Known(inputs.Power):
		items = append(items, v.say("derived.torque", v.amount(values.NominalTorqueNm(), "Nm")))
	}
	if !o.Request.Ring && values.LoadInertiaKgm2 > 0 && (!facts.Known(inputs.LoadInertia) || facts[inputs.LoadInertia].Base() != values.LoadInertiaKgm2) {
		items = append(items, v.say("derived.inertia", v.amount(values.LoadInertiaKgm2, "kg·m²")))
	}
	return items
}

// hinted are the assumptions whose remedy a user would not guess.
var hinted = []string{string(sizing.AssumedMachine), string(sizing.AssumedNoKey), string(sizing.AssumedShaftYield), string(sizing.AssumedHardness), string(sizing.AssumedHubs), string(sizing.AssumedVersion), "gear_place", "pulley_mass"}

// assumptions lists what the answer rests on. A customer's sheet has no use for the hints on what to type.
func (v Voice) assumptions(o *request.Outcome, withHints bool) []string {
	remarks := v.assumed(o)
	for i, r := range remarks {
		if withHints && slices.Contains(hinted, r.Kind) {
			remarks[i].Text += v.say("hint." + r.Kind)
		}
	}
	lines := textsOf(remarks)
	if o.Coupling != nil && !o.Checking() && len(distinctRings(o.Coupling)) > 0 {
		lines = append(lines, v.ringBasis(o.Coupling))
	}
	return lines
}

// ringBasis says what the locking rings beside a coupling were sized for.
func (v Voice) ringBasis(result *sizing.Result) string {
	duty, _ := result.RingDuty()
	material := v.amount(duty.HubYieldMPa, "N/mm²")
	if result.Duty.Ring.HubYieldMPa == 0 {
		material = sizing.DefaultHubMaterial
	}
	return v.say("assumed.ring_basis", v.number(duty.ServiceFactor), string(duty.HubForm), material)
}

func (v Voice) assumed(o *request.Outcome) []remark {
	remarks := append(v.notedPoints(o), v.taken(o)...)
	note := func(applies bool, kind string, args ...string) {
		if applies {
			remarks = append(remarks, remark{kind, v.say("assumed."+kind, args...)})
		}
	}
	if temperature := o.Request.Facts[inputs.Temperature]; o.Ring == nil && temperature.Origin == inputs.Assumed {
		note(true, "temperature", v.value(inputs.Temperature, temperature), v.quote(temperature.Words))
	}
	if o.Ring != nil {
		duty := o.Ring.Duty
		for _, assumption := range o.Ring.Assumptions {
			switch kind := string(assumption); assumption {
			case sizing.AssumedServiceFactor:
				note(true, kind, v.number(duty.ServiceFactor), v.value("masses", inputs.Value{Choice: string(duty.Masses)}), v.value(inputs.Shock, inputs.Value{Choice: string(duty.Shock)}))
			case sizing.AssumedShaftYield:
				note(true, kind, v.amount(duty.ShaftYieldMPa, "N/mm²"))
			case sizing.AssumedHubMaterial:
				note(true, kind, sizing.DefaultHubMaterial, v.amount(duty.HubYieldMPa, "N/mm²"))
			default:
				note(true, kind)
			}
		}
		note(o.Checking() && o.Values.MotorShaftMM+o.Values.LoadShaftMM == 0, "ring_shaft", v.diameter(duty.ShaftMM))
		note(duty.HubBoreMM > 0 && duty.HubBoreMM <= duty.ShaftMM, "rebored", v.diameter(duty.HubBoreMM))
		return remarks
	}
	values, disc := &o.Values, o.ShownCoupling() != nil && o.ShownCoupling().Family.IsGTR()
	for _, assumption := range o.Coupling.Assumptions {
		kind := string(assumption)
		switch {
		case assumption == sizing.AssumedApplication && disc:
			kind = "disc_application"
		case assumption == sizing.AssumedMachine, assumption == sizing.AssumedClass:
			text := v.say("assumed."+kind, v.machine(values.Machine), v.machine(string(values.LoadClass())))
			if !disc && values.StiffnessFactor == 0 {
				text += v.say("assumed.with_factor", v.number(o.Coupling.Duty.StiffnessFactor))
			}
			remarks = append(remarks, remark{kind, capitalised(text)})
			continue
		}
		note(true, kind, v.assumedValue(assumption, &o.Coupling.Duty))
	}
	if starting := o.Request.Facts[inputs.Starting]; slices.Contains(o.Coupling.Assumptions, sizing.AssumedPeak) && starting.Choice != "" {
		note(true, "starting", v.value(inputs.Starting, starting))
	}
	note(values.Gearbox.Place == inputs.AfterGearbox && !o.Request.Facts.Known(inputs.OutputTorque), "gear_losses")
	note(values.Gearbox.Ratio > 0 && values.Gearbox.Place == "", "gear_place")
	note(values.MechanismKgm2 > 0 && (values.Screw.MassKg == 0 && values.Screw.LengthMM > 0 || values.Cylinder.MassKg == 0 && values.Cylinder.LengthMM > 0), "steel")
	note(values.MechanismKgm2 > 0 && values.Pulley.OuterMM > 0 && values.Pulley.MassKg == 0, "pulley_mass")
	if id := o.Request.Facts.MissingForMechanism(); id != "" && values.LoadInertiaKgm2 == 0 {
		note(true, "mechanism", v.label(id))
	}
	return remarks
}

func (v Voice) machine(id string) string {
	if id == "" {
		return ""
	}
	return v.value(inputs.Machine, inputs.Value{Choice: id})
}

func (v Voice) assumedValue(assumption sizing.Assumption, duty *sizing.Duty) string {
	switch assumption {
	case sizing.AssumedTorque:
		return v.amount(duty.TorqueNm, "Nm")
	case sizing.AssumedLowSpeed:
		return v.amount(duty.MinSpeedRPM, "rpm")
	case sizing.AssumedShock:
		return capitalised(v.value(inputs.Shock, inputs.Value{Choice: string(duty.Shock)}))
	case sizing.AssumedPeak, sizing.AssumedHolding:
		return v.amount(duty.PeakTorqueNm, "Nm")
	case sizing.AssumedApplication:
		return v.number(duty.StiffnessFactor)
	case sizing.AssumedStarts:
		return v.number(*duty.StartsPerHour)
	case sizing.AssumedMotorShaft:
		return v.diameter(duty.MotorShaftMM)
	case sizing.AssumedDamping:
		return v.number(duty.Damping)
	case sizing.AssumedFrequency:
		return v.amount(duty.AlternatingHz, "Hz")
	case sizing.AssumedInertia:
		switch {
		case duty.MotorInertiaKgm2 > 0:
			return capitalised(v.label(inputs.LoadInertia))
		case duty.LoadInertiaKgm2 > 0:
			return capitalised(v.label(inputs.MotorInertia))
		}
		return v.say("word.inertia")
	case sizing.AssumedReversing:
		if *duty.Reversing {
			return capitalised(v.value("reversing", inputs.Value{Choice: inputs.Yes}))
		}
		return capitalised(v.value("reversing", inputs.Value{Choice: inputs.No}))
	}
	return ""
}

const hollowShaft = "hollow_shaft"

var alarming = []string{notConsidered, hollowShaft, string(sizing.WarnBendingNear), string(sizing.WarnVibration), string(sizing.WarnShaftConfirmed),
	string(sizing.WarnStainless), string(sizing.WarnNotStainless), string(sizing.WarnAPI610), string(sizing.WarnNoAPI610), string(sizing.WarnVerticalSpacer)}

// warnings sets apart the alarms: reasons not to order at all, which must be read before the order codes.
func (v Voice) warnings(o *request.Outcome) (alarms, others []string) {
	alarms = v.suspicions(o)
	for _, r := range v.warned(o) {
		if slices.Contains(alarming, r.Kind) {
			alarms = append(alarms, r.Text)
		} else {
			others = append(others, r.Text)
		}
	}
	return alarms, slices.Compact(others)
}

func (v Voice) warned(o *request.Outcome) []remark {
	remarks := append(v.notConsidered(o), v.beyondMotor(o)...)
	var warnings []sizing.Warning
	if o.Ring != nil {
		warnings = o.Ring.Warnings
	} else {
		warnings = o.Coupling.Warnings
	}
	for _, warning := range warnings {
		remarks = append(remarks, remark{string(warning.Kind), v.warning(warning)})
	}
	facts := o.Request.Facts
	if o.Coupling != nil && (facts.Known(inputs.ServiceFactor) || facts.Known(inputs.AxialForce)) {
		remarks = append(remarks, remark{"ring_only", v.say("warning.ring_only")})
	}
	if c := o.ShownCoupling(); c != nil && c.Family.IsGTR() && (facts.Known(inputs.Hardness) || facts.Known(inputs.HubType)) {
		wishes := facts.With(nil)
		maps.DeleteFunc(wishes, func(id inputs.ID, _ inputs.Value) bool { return id != inputs.Hardness && id != inputs.HubType })
		remarks = append(remarks, remark{notConsidered, v.say("warning.no_spider_wish", strings.Join(v.echo(o.Request, wishes), ", "))})
	}
	if o.Ring != nil && facts[inputs.Hollow].Choice == inputs.Yes && !facts.Known(inputs.ShaftBore) {
		remarks = append(remarks, remark{hollowShaft, v.say("warning.hollow_shaft")})
	}
	if o.Ring != nil && facts.Known(inputs.MotorShaft) && facts.Known(inputs.LoadShaft) {
		remarks = append(remarks, remark{"one_shaft", v.say("warning.one_shaft", v.diameter(o.Ring.Duty.ShaftMM))})
	}
	return remarks
}

func (v Voice) warning(w sizing.Warning) string {
	key := "warning." + string(w.Kind)
	switch w.Kind {
	case sizing.WarnErratum:
		return v.erratum(w.Erratum)
	case sizing.WarnKeyedFallback:
		return v.say(key, v.shaftName(w.Side))
	case sizing.WarnNonStandard, sizing.WarnRingShrinkDisc:
		return v.say(key, v.diameter(w.Value))
	case sizing.WarnKeyPeak, sizing.WarnShaftPeak, sizing.WarnShaftConfirmed, sizing.WarnRingShaft:
		return v.say(key, v.shaftName(w.Side), v.number(math.Round(w.Value)))
	case sizing.WarnInertia:
		return v.say(key, v.roughly(w.Value, "kg·m²"))
	case sizing.WarnVibration:
		if w.Value == 0 {
			return v.say(key)
		}
		return v.say(key) + " " + v.say("warning.vibration_speed", v.roughly(w.Value, "rpm"))
	case sizing.WarnGripUnknown, sizing.WarnPowerMismatch, sizing.WarnReducedGrip:
		return v.say(key, v.amount(w.Value, "Nm"))
	case sizing.WarnResonance, sizing.WarnBendingNear:
		return v.say(key, v.roughly(w.Value, "rpm"))
	case sizing.WarnBendingUnknown:
		if w.Value == 0 {
			return v.say(key)
		}
		return v.say(key) + " " + v.say("warning.bending_estimate", v.roughly(w.Value, "rpm"))
	}
	return v.say(key, v.number(w.Value))
}

// erratum says that a figure is not the printed one. The reasons are in the errata file.
func (v Voice) erratum(e catalog.Erratum) string {
	if e.Effect == catalog.Doubtful {
		return v.say("erratum.doubtful", e.Part, e.Used)
	}
	return v.say("erratum.corrected", e.Part, v.say("erratum."+e.Field))
}
