package conversations

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// outcome is where a request stands: a question to ask, or a result to show.
type outcome struct {
	request request
	values  inputs.Request
	status  Status
	// open is the input to ask for: one that is missing, or after an answer one that would improve it.
	open inputs.ID

	// At most one of these is set.
	coupling *sizing.Result
	ring     *sizing.RingResult
	cards    []card
	// err says why the named parts could not be checked.
	err error

	whatIfs  []sizing.WhatIf
	suspects []suspect
	ignored  []string
}

func (o *outcome) sized() bool { return o.coupling != nil || o.ring != nil }

func (o *outcome) checking() bool { return len(o.request.Parts) > 0 }

func (q request) evaluate() *outcome {
	o := &outcome{request: q, values: q.Facts.Request(), status: Incomplete}
	o.suspects = suspects(q.Facts, &o.values)
	parts := scanCodes(q.Parts)
	if o.open = q.missing(&o.values, parts); o.open != "" {
		return o
	}
	if q.Ring {
		o.evaluateRing(parts)
	} else {
		o.evaluateCoupling(parts)
	}
	if o.err != nil {
		o.status, o.coupling, o.ring = Invalid, nil, nil
	}
	return o
}

// missing returns the next input without which there is no answer.
func (q request) missing(values *inputs.Request, parts []catalog.Part) inputs.ID {
	facts := q.Facts
	switch {
	case len(q.Doubts) > 0:
		for _, input := range inputs.All() {
			if q.Doubts[0].Readings[0].Answered(input.ID) {
				return input.ID
			}
		}
	case values.NominalTorqueNm() == 0 && (facts.Known(inputs.Speed) || !facts.Known(inputs.Power) && !facts.Known(inputs.Frame)):
		return inputs.Torque
	case !facts.Known(inputs.Speed) && (!q.Ring || values.TorqueNm == 0):
		return inputs.Speed
	case facts.Known(inputs.GearRatio) && values.GearPlace == "" && (!facts.Known(inputs.Torque) || values.LoadInertiaKgm2 == 0):
		return inputs.GearPlace
	case q.Ring:
		return q.missingForRing(parts)
	}
	if id := q.missingForInertia(values, parts); id != "" {
		return id
	}
	cutToLength := values.Wish.NeedsDistance() || slices.ContainsFunc(parts, func(part catalog.Part) bool {
		return sizing.Wish{Family: part.Family, Spacer: part.Spacer}.NeedsDistance()
	})
	switch {
	case !facts.Known(inputs.Temperature):
		return inputs.Temperature
	case cutToLength && values.DistanceMM == 0 && !slices.ContainsFunc(parts, func(part catalog.Part) bool { return part.DistanceMM > 0 }):
		return inputs.Distance
	}
	return ""
}

func (q request) missingForRing(parts []catalog.Part) inputs.ID {
	switch {
	case len(parts) == 0 && !q.Facts.Known(inputs.MotorShaft) && !q.Facts.Known(inputs.LoadShaft):
		return inputs.MotorShaft
	case q.Facts.Known(inputs.OtherMaterial) && !q.Facts.Known(inputs.HubYield):
		return inputs.HubYield
	}
	return ""
}

// missingForInertia asks once, and takes "don't know" for an answer at every step.
func (q request) missingForInertia(values *inputs.Request, parts []catalog.Part) inputs.ID {
	facts := q.Facts
	// Neither a GTR's size nor the GAS table depends on it.
	needless := values.Wish.Rigid || values.Wish.Family.IsGTR() || values.Wish.Family.IsGAS() || len(parts) > 0 && parts[0].Family != catalog.TrascoES
	if q.Brief || needless || facts.Answered(inputs.LoadInertia) || facts.Known(inputs.InertiaRatio) {
		return ""
	}
	switch id := facts.MissingForMechanism(); {
	case id != "" && !facts.Answered(id):
		return id
	case id == "" && values.MechanismKgm2 == 0 && !facts.Answered(inputs.MotorInertia):
		return inputs.LoadInertia
	}
	return ""
}

func (o *outcome) evaluateCoupling(parts []catalog.Part) {
	var result sizing.Result
	o.coupling = &result
	if len(parts) > 0 {
		if result, o.err = sizing.Verify(o.values.Duty, parts); o.err == nil {
			o.status = verdictOf(result.Coupling.Checks)
		}
	} else if result, o.err = sizing.Size(o.values.Duty); result.Coupling == nil {
		o.status = None
	} else {
		o.status = Recommended
		o.whatIfs = slices.DeleteFunc(sizing.WhatIfs(o.values.Duty, &result), func(whatIf sizing.WhatIf) bool {
			return o.request.Facts.Answered(o.inputBehind(whatIf))
		})
	}
	switch facts := o.request.Facts; {
	case o.status != Recommended && o.status != Pass:
	case result.Duty.MotorShaftMM == 0 && !facts.Answered(inputs.MotorShaft):
		o.open = inputs.MotorShaft
	case result.Duty.LoadShaftMM == 0 && !facts.Answered(inputs.LoadShaft):
		o.open = inputs.LoadShaft
	case len(o.whatIfs) > 0:
		o.open = o.inputBehind(o.whatIfs[0])
	}
}

// verdictOf is Incomplete for a GAS outside its motor table, on which no check at all can be made.
func verdictOf(checks sizing.Checks) Status {
	switch {
	case !checks.Pass():
		return Fail
	case len(checks.With(sizing.Passed)) == 0:
		return Incomplete
	}
	return Pass
}

// inputBehind is the input whose value would end an assumption.
func (o *outcome) inputBehind(whatIf sizing.WhatIf) inputs.ID {
	switch whatIf.Assumption {
	case sizing.AssumedPeak:
		return inputs.Peak
	case sizing.AssumedApplication:
		return inputs.Application
	case sizing.AssumedShock:
		return inputs.Shock
	case sizing.AssumedStarts:
		return inputs.Starts
	}
	if o.values.LoadInertiaKgm2 == 0 {
		return inputs.LoadInertia
	}
	return inputs.MotorInertia
}

func (o *outcome) ringDuty() sizing.RingDuty {
	v := &o.values
	return sizing.RingDuty{TorqueNm: v.NominalTorqueNm(), PeakTorqueNm: max(v.PeakTorqueNm, v.LoadPeakTorqueNm),
		ShaftMM: cmp.Or(v.MotorShaftMM, v.LoadShaftMM), Shock: v.Shock, RingOptions: v.Ring}
}

func (o *outcome) evaluateRing(parts []catalog.Part) {
	var result sizing.RingResult
	o.ring = &result
	if len(parts) > 0 {
		if result, o.err = sizing.VerifyRing(o.ringDuty(), parts[0]); o.err == nil {
			o.status = verdictOf(result.Choice.Checks)
		}
		return
	}
	if result, o.err = sizing.SizeRing(o.ringDuty()); result.Choice == nil {
		o.status = None
	} else {
		o.status = Recommended
	}
}

// A short answer is stored, so it holds codes and these marks, and no words.
const (
	nothingFits = "-"
	failsMark   = " ✗"
)

// shortAnswer names the result, so that the next turn can say whether it changed.
func (o *outcome) shortAnswer() string {
	var name string
	switch {
	case !o.sized():
		return ""
	case o.status == None:
		return nothingFits
	case o.ring != nil:
		name = o.ring.Choice.Ring.Part().String()
	default:
		name = couplingName(o.coupling.Coupling)
		var hubs []string
		for _, hub := range o.coupling.Coupling.Hubs {
			if hubs = append(hubs, string(hub.Type)); hub.Part.Keyway {
				hubs[len(hubs)-1] += "…C"
			}
		}
		if len(hubs) > 0 {
			name += ", " + strings.Join(hubs, " + ")
		}
	}
	if o.status == Fail {
		name += failsMark
	}
	return name
}

// couplingName is a coupling without its hubs, as it can be typed back in.
func couplingName(c *sizing.Coupling) string {
	name := catalog.Part{Kind: catalog.CouplingPart, Family: c.Family, Size: c.Size, Hardness: c.Hardness}.String()
	if c.Spacer != "" {
		name += " " + string(c.Spacer)
	}
	return name
}
