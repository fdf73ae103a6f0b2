package request

import (
	"cmp"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// outcome is sized, with what would improve the answer.
func (q Request) outcome() *Outcome {
	o := q.sized()
	o.Suspects = suspects(q.Facts, &o.Values)
	if o.Coupling == nil || o.Status != Recommended && o.Status != Pass {
		return o
	}
	facts, result := q.Facts, o.Coupling
	if o.Status == Recommended {
		o.WhatIfs = slices.DeleteFunc(sizing.WhatIfs(o.Values.Duty, result), func(whatIf sizing.WhatIf) bool { return facts.Answered(o.InputBehind(whatIf)) })
	}
	switch {
	case result.Duty.MotorShaftMM == 0 && !facts.Answered(inputs.MotorShaft):
		o.Open = inputs.MotorShaft
	case result.Duty.LoadShaftMM == 0 && !facts.Answered(inputs.LoadShaft):
		o.Open = inputs.LoadShaft
	case o.Vibrates() && !facts.Answered(inputs.Alternating):
		o.Open = inputs.Alternating
	case len(o.WhatIfs) > 0:
		o.Open = o.InputBehind(o.WhatIfs[0])
	}
	return o
}

// sized sizes or checks the facts as they stand, whatever points are open.
func (q Request) sized() *Outcome {
	o := &Outcome{Request: q, Values: q.Facts.Request(), Status: Incomplete}
	parts := ScanCodes(q.Parts)
	if o.Open = q.missing(&o.Values, parts); o.Open != "" {
		return o
	}
	if q.hingesOnMachine(&o.Values) {
		o.Open = inputs.Machine
		return o
	}
	if q.Ring {
		o.evaluateRing(parts)
	} else {
		o.evaluateCoupling(parts)
	}
	if o.Err != nil {
		o.Status, o.Coupling, o.Ring = Invalid, nil, nil
	}
	return o
}

func (o *Outcome) evaluateCoupling(parts []catalog.Part) {
	var result sizing.Result
	o.Coupling = &result
	if len(parts) > 0 {
		if result, o.Err = sizing.Verify(o.Values.Duty, parts); o.Err == nil {
			o.Status = verdictOf(result.Coupling.Checks)
		}
	} else if result, o.Err = sizing.Size(o.Values.Duty); result.Coupling == nil {
		o.Status = None
	} else {
		o.Status = Recommended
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

// InputBehind is the input whose value would end an assumption.
func (o *Outcome) InputBehind(whatIf sizing.WhatIf) inputs.ID {
	switch whatIf.Assumption {
	case sizing.AssumedPeak:
		if o.Values.Gearbox.Place == inputs.AfterGearbox {
			return inputs.OutputPeak
		}
		return inputs.Peak
	case sizing.AssumedApplication:
		return inputs.Application
	case sizing.AssumedMachine:
		return inputs.Machine
	case sizing.AssumedShock:
		return inputs.Shock
	case sizing.AssumedStarts:
		return inputs.Starts
	}
	if o.Values.LoadInertiaKgm2 == 0 {
		return inputs.LoadInertia
	}
	return inputs.MotorInertia
}

// RingDuty is the request as a locking ring alone is sized on it.
func (o *Outcome) RingDuty() sizing.RingDuty {
	v := &o.Values
	return sizing.RingDuty{TorqueNm: v.NominalTorqueNm(), PeakTorqueNm: max(v.PeakTorqueNm, v.LoadPeakTorqueNm),
		ShaftMM: cmp.Or(v.MotorShaftMM, v.LoadShaftMM), Shock: v.ImpliedShock(), ShaftConfirmed: v.ShaftsConfirmed, MaxOuterMM: v.MaxOuterMM, RingOptions: v.Ring}
}

func (o *Outcome) evaluateRing(parts []catalog.Part) {
	var result sizing.RingResult
	o.Ring = &result
	if len(parts) > 0 {
		if result, o.Err = sizing.VerifyRing(o.RingDuty(), parts[0]); o.Err == nil {
			o.Status = verdictOf(result.Choice.Checks)
		}
		return
	}
	if result, o.Err = sizing.SizeRing(o.RingDuty()); result.Choice == nil {
		o.Status = None
	} else {
		o.Status = Recommended
	}
}
