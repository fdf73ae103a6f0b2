package present

import (
	"cmp"
	"encoding/json"
	"math"
	"strconv"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// figure is a number without the noise of binary fractions.
type figure float64

func (f figure) MarshalJSON() ([]byte, error) {
	const digits = 9
	if math.IsNaN(float64(f)) || math.IsInf(float64(f), 0) {
		return []byte("null"), nil
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(float64(f), 'g', digits, 64), 64)
	return json.Marshal(rounded)
}

// hundredths rounds a required torque as the catalogues print theirs, but leaves a tiny one its digits.
func hundredths(nm float64) figure {
	if nm < 1 {
		return figure(nm)
	}
	return figure(math.Round(100*nm) / 100)
}

func (v Voice) result(status request.Status, headline, text string, basis Basis) resultJSON {
	o := basis.Or(request.Request{}).outcome
	result := resultJSON{Status: status, Language: v.lang, Message: headline, Text: text, Duty: dutyOf(o.Request.Facts), Evidence: v.evidence(o.Request.Facts),
		Parts: basis.cards, Assumptions: []remark{}, LockingRings: []ringJSON{}, Alternatives: []alternativeJSON{}, Warnings: []remark{}}
	result.supportJSON = basis.support
	if !status.Answered() && status != request.Invalid {
		result.Status, result.Missing = request.Incomplete, o.Open
		if o.Open == "" && len(o.Lacking) > 0 {
			result.Missing = o.Lacking[0]
		}
	}
	for _, unused := range basis.ignored {
		result.Ignored = append(result.Ignored, unused.Text)
	}
	for _, point := range o.Noted {
		if point.Kind == inputs.Spare {
			result.Ignored = append(result.Ignored, point.Text)
		}
	}
	for _, point := range o.Asked {
		result.OpenPoints = append(result.OpenPoints, pointJSON{cmp.Or(string(point.Kind), "ambiguous"), point.Text, v.pointQuestion(o, point), v.readings(o.Request, point)})
		if point.Kind == inputs.Ambiguous {
			result.Ambiguous = append(result.Ambiguous, ambiguityJSON{point.Text, v.readings(o.Request, point)})
		}
	}
	for _, text := range v.suspicions(o) {
		result.Warnings = append(result.Warnings, remark{"implausible", text})
	}
	if o.Sized() {
		result.fill(v, o)
	} else if motor := o.Values.StandardMotor(); motor != nil {
		result.GAS = gasOf(&sizing.GASAdvice{Motor: motor})
	}
	return result
}

func (result *resultJSON) fill(v Voice, o *request.Outcome) {
	result.Assumptions = append(result.Assumptions, v.assumed(o)...)
	result.Warnings = append(result.Warnings, v.warned(o)...)
	for i, text := range v.alternativeLines(o) {
		alternative := alternativeJSON{Text: text}
		if o.Ring != nil {
			alternative.Tradeoff, alternative.Ring = o.Ring.Alternatives[i].Tradeoff, ringOf(o.Ring.Alternatives[i].Choice)
		} else {
			alternative.Tradeoff, alternative.couplingJSON = o.Coupling.Alternatives[i].Tradeoff, couplingOf(o.Coupling.Alternatives[i].Coupling)
		}
		result.Alternatives = append(result.Alternatives, alternative)
	}
	if o.Ring != nil {
		if result.NearestRing = ringOf(o.Ring.Nearest); o.Ring.Choice != nil {
			result.LockingRings = append(result.LockingRings, *ringOf(o.Ring.Choice))
		}
		return
	}
	result.Coupling, result.Smaller, result.GAS = couplingOf(o.Coupling.Coupling), couplingOf(o.Coupling.Smaller), gasOf(o.Coupling.GAS)
	if o.Coupling.NoFit != nil {
		result.Nearest = couplingOf(o.Coupling.NoFit.Nearest)
	}
	for i := range o.Coupling.Rings {
		if ring := ringOf(&o.Coupling.Rings[i]); ring != nil && !o.Checking() {
			result.LockingRings = append(result.LockingRings, *ring)
		}
	}
}

func (v Voice) evidence(facts inputs.Facts) (list []evidenceJSON) {
	for _, input := range inputs.All() {
		if value, given := facts[input.ID]; given {
			list = append(list, evidenceJSON{input.ID, v.value(input.ID, value), originName(value.Origin), value.Words})
		}
	}
	for _, taken := range facts.Request().Taken {
		list = append(list, evidenceJSON{taken.ID, v.takenValue(taken), originName(inputs.WorkedOut), facts[taken.From].Words})
	}
	return list
}

func dutyOf(facts inputs.Facts) dutyJSON {
	r := facts.Request()
	duty := dutyJSON{
		PeakTorqueNm: figure(r.PeakTorqueNm), MotorFrame: r.MotorFrame, MaxOuterMM: figure(r.MaxOuterMM), MaxLengthMM: figure(r.MaxLengthMM),
		SpeedRPM: figure(r.SpeedRPM), MinSpeedRPM: figure(r.MinSpeedRPM), MinTemperatureC: (*figure)(r.MinTemperatureC),
		MotorInertiaKgm2: figure(r.MotorInertiaKgm2), LoadInertiaKgm2: figure(r.LoadInertiaKgm2),
		MotorShaftMM: figure(r.MotorShaftMM), LoadShaftMM: figure(r.LoadShaftMM), DistanceMM: figure(r.DistanceMM),
		StartsPerHour: (*figure)(r.StartsPerHour), Application: r.ImpliedApplication(),
		Machine: r.Machine, Driver: r.Driver, MotorModel: facts[inputs.MotorModel].Choice, NEMAFrame: facts[inputs.NEMAFrame].Choice,
		HubBoreMM: figure(r.Ring.HubBoreMM), ShaftBoreMM: figure(r.Ring.ShaftBoreMM), StiffnessFactor: figure(r.StiffnessFactor), Shock: r.Shock,
		LoadPeakTorqueNm: figure(r.LoadPeakTorqueNm), AlternatingNm: figure(r.AlternatingNm), LoadAlternatingNm: figure(r.LoadAlternatingNm),
		ShortCircuitNm: figure(r.ShortCircuitNm), RadialMM: (*figure)(r.RadialMM), AxialMM: (*figure)(r.AxialMM), AngularDeg: (*figure)(r.AngularDeg),
		AxialForceN: figure(r.Ring.AxialForceN), ServiceFactor: figure(r.Ring.ServiceFactor),
		HubDiameterMM: figure(r.Ring.HubDiameterMM), HubYieldMPa: figure(r.Ring.HubYieldMPa), TorqueNm: figure(r.NominalTorqueNm()),
	}
	if facts.Known(inputs.Power) {
		duty.PowerW = figure(facts[inputs.Power].Base())
	}
	if facts.Known(inputs.Temperature) {
		duty.TemperatureC = new(figure(r.TemperatureC))
	}
	return duty
}

func couplingOf(c *sizing.Coupling) *couplingJSON {
	if c == nil {
		return nil
	}
	out := &couplingJSON{Family: c.Family, Spacer: c.Spacer, Size: c.Size, Hardness: c.Hardness, Codes: request.CodesOf(c.Parts()), Hubs: []hubJSON{},
		RequiredNominalNm: hundredths(c.RequiredNominalNm), RequiredPeakNm: hundredths(c.RequiredPeakNm), Checks: checksOf(c.Checks),
		OuterMM: figure(c.OuterMM), EnvelopeMM: figure(c.EnvelopeMM), InertiaKgm2: figure(c.InertiaKgm2), LengthMM: figure(c.LengthMM), WeightKg: figure(c.WeightKg), RadialCapacityMM: figure(c.Flex.RadialMM), StiffnessNmRad: figure(c.StiffnessNmRad),
		TwistDeg: figure(c.TwistDeg), ResonanceRPM: figure(c.ResonanceRPM), BendingRPM: figure(c.BendingRPM)}
	for _, hub := range c.Hubs {
		h := hubJSON{Side: hub.Side, Type: hub.Type, Keyway: hub.Keyway, BoreMM: figure(hub.BoreMM), NonStandard: hub.NonStandard, screwsJSON: screwsOf(hub.Screws)}
		if hub.BoreMM > 0 {
			h.TorqueNm = figure(hub.TorqueNm)
		} else {
			h.MinBoreMM, h.MaxBoreMM = figure(hub.MinBoreMM), figure(hub.MaxBoreMM)
		}
		if c.Family == catalog.TrascoES {
			h.Code = hub.Part.String()
		}
		out.Hubs = append(out.Hubs, h)
	}
	return out
}

func screwsOf(s catalog.Screws) screwsJSON {
	return screwsJSON{s.Count, s.Thread, s.Class, figure(s.TighteningNm)}
}

func checksOf(checks sizing.Checks) []checkJSON {
	out := make([]checkJSON, len(checks))
	for i, check := range checks {
		// In a check that was not made, zero stands for unknown.
		known := func(value float64) *figure {
			if value == 0 && (check.Outcome == sizing.NotChecked || check.Unit == "" || check.AllowedMin > 0) {
				return nil
			}
			return new(figure(value))
		}
		out[i] = checkJSON{Kind: check.Kind, Side: check.Side, Outcome: check.Outcome, Required: known(check.Required), Allowed: known(check.Allowed),
			AllowedMin: figure(check.AllowedMin), Unit: check.Unit, Formula: check.Formula, Source: check.Source}
		for _, factor := range check.Factors {
			out[i].Factors = append(out[i].Factors, factorJSON{factor.Symbol, figure(factor.Value), factor.Unit, factor.Formula})
		}
	}
	return out
}

func ringOf(choice *sizing.RingChoice) *ringJSON {
	if choice == nil || choice.Ring == nil {
		return nil
	}
	return &ringJSON{Side: choice.Side, Code: choice.Ring.Part().String(), Count: choice.Count, ShaftMM: figure(choice.Ring.ShaftMM),
		TorqueNm: figure(choice.TorqueNm), RequiredNm: hundredths(choice.RequiredNm), MinHubMM: figure(choice.MinHubMM), ShaftPressureMPa: figure(choice.ShaftPressureMPa),
		RequiredScrewKN: hundredths(choice.RequiredScrewKN), ScrewKN: figure(choice.ScrewKN), FitsGTRHub: choice.FitsGTRHub,
		screwsJSON: screwsOf(choice.Screws), Checks: checksOf(choice.Checks)}
}

func gasOf(advice *sizing.GASAdvice) *gasJSON {
	if advice == nil {
		return nil
	}
	out := &gasJSON{TableHolds: advice.Covered, Requirements: checksOf(advice.Requirements)}
	if motor := advice.Motor; motor != nil {
		out.Frame, out.ShaftMM = motor.Frame, figure(motor.ShaftMM())
		for _, hardness := range catalog.Hardnesses() {
			if size := motor.GASSize(hardness); size != "" {
				out.Sizes = append(out.Sizes, gasSizeJSON{hardness, size})
			}
		}
	}
	return out
}
