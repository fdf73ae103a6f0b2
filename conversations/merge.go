package conversations

import (
	"maps"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

// absorb merges what was said into the request, and answers or asks. What is valid is kept even when some is refused.
func (t *turn) absorb(said reading.Reading) Reply {
	next, refusals := t.merged(&said)
	if len(said.Ignored) > 0 {
		t.notes = append(t.notes, t.say("note.ignored", t.quoteAll(said.Ignored)))
	}
	for _, id := range said.Unitless {
		t.notes = append(t.notes, t.say("note.unitless", t.label(id), t.value(id, said.Facts[id])))
	}
	if said.Check && len(next.Parts) == 0 && !hasNumbers(said.Facts) {
		t.notes = append(t.notes, t.say("note.which_part"))
	}
	if len(refusals) == 0 {
		reply := t.advance(next)
		reply.outcome.ignored = said.Ignored
		return reply
	}
	t.commit(next)
	o := t.Request.evaluate()
	// The refused value is the one to give again.
	t.Request.Open = refusals[0].input
	lines := make([]string, len(refusals))
	for i, r := range refusals {
		lines[i] = r.text
	}
	o.ignored = said.Ignored
	return t.refusal(slices.Concat(slices.Compact(lines[:min(maxDoubts, len(lines))]), t.notes), o)
}

// refused is why the value of an input was not taken.
type refused struct {
	input inputs.ID
	text  string
}

func (t *turn) merged(said *reading.Reading) (request, []refused) {
	next := t.Request
	t.chooseReading(said)
	if t.startsAfresh(said) {
		next = request{Brief: next.Brief}
		t.before = next
		t.notes = append(t.notes, t.say("note.new_request"))
	}
	isRing := func(part catalog.Part) bool { return part.Kind == catalog.RingPart }
	switch parts := said.Parts; {
	case len(parts) > 0:
		// A list pasted from an answer has rings after the coupling; one thing is checked at a time.
		const mostParts = 5
		next.Ring = isRing(parts[0])
		keep := 1
		for !next.Ring && keep < min(mostParts, len(parts)) && !isRing(parts[keep]) {
			keep++
		}
		next.Parts, said.Ignored = codesOf(parts[:keep]), append(said.Ignored, codesOf(parts[keep:])...)
	case said.Ring != next.Ring && (said.Ring || said.Coupling):
		next.Ring, next.Parts = said.Ring, nil
	}

	facts := next.Facts.With(said.Facts)
	for _, id := range said.Cleared {
		delete(facts, id)
	}
	dropSuperseded(facts, said.Facts)
	var refusals []refused
	for _, problem := range said.Problems {
		refusals = append(refusals, refused{problem.Input, t.problem(problem)})
	}
	refusals = append(refusals, t.refuseContradictions(facts, next.Facts, said.Facts)...)
	next.Facts = facts

	settled := func(doubt reading.Doubt) bool {
		return slices.ContainsFunc(doubt.Readings, func(reading inputs.Facts) bool { return overlaps(reading, said.Facts) })
	}
	next.Doubts = append(slices.DeleteFunc(slices.Clone(next.Doubts), settled), said.Doubts...)
	for _, doubt := range next.Doubts[min(maxDoubts, len(next.Doubts)):] {
		said.Ignored = append(said.Ignored, doubt.Text)
	}
	next.Doubts = next.Doubts[:min(maxDoubts, len(next.Doubts))]
	return next, refusals
}

func overlaps(a, b inputs.Facts) bool {
	for id := range a {
		if b.Answered(id) {
			return true
		}
	}
	return false
}

// chooseReading lets a bare "1250" pick the reading of the open doubt that has that number, with its unit.
func (t *turn) chooseReading(said *reading.Reading) {
	if !said.Bare || len(t.Request.Doubts) == 0 {
		return
	}
	typed, given := said.Facts[t.Request.Open]
	if len(said.Doubts) == 1 {
		typed, given = said.Doubts[0].Readings[0][t.Request.Open]
	}
	matches := slices.DeleteFunc(slices.Clone(t.Request.Doubts[0].Readings), func(facts inputs.Facts) bool {
		return !given || len(facts) > 1 || facts[t.Request.Open].Number != typed.Number
	})
	if len(matches) == 1 {
		said.Facts, said.Doubts = matches[0], nil
	}
}

// startsAfresh is true for a whole new request after an answer, which must not inherit the last customer's shafts.
func (t *turn) startsAfresh(said *reading.Reading) bool {
	has := said.Facts.Known
	load := has(inputs.Torque) || has(inputs.Power)
	whole := has(inputs.Speed) && has(inputs.Temperature) || said.Ring && (has(inputs.MotorShaft) || len(said.Parts) > 0)
	return t.Request.Answer != "" && load && whole
}

// rivals are other ways to say the same thing: a new value on one side retires the old ones on the other.
var rivals = [][2][]inputs.ID{
	{{inputs.Torque}, {inputs.Power}},
	{{inputs.Peak}, {inputs.PeakRatio}},
	{{inputs.HubMaterial}, {inputs.HubYield, inputs.OtherMaterial}},
	{{inputs.LoadInertia}, append([]inputs.ID{inputs.InertiaRatio}, mechanismInputs...)},
}

// mechanismInputs are what a load's inertia is worked out from.
var mechanismInputs = []inputs.ID{inputs.Lead, inputs.MovingMass, inputs.ScrewDiameter, inputs.ScrewLength, inputs.ScrewMass,
	inputs.PulleyDiameter, inputs.PulleyMass, inputs.CylinderDiameter, inputs.CylinderBore, inputs.CylinderLength, inputs.CylinderMass}

func dropSuperseded(facts, fresh inputs.Facts) {
	retire := func(newer, older []inputs.ID) {
		if slices.ContainsFunc(newer, fresh.Known) {
			maps.DeleteFunc(facts, func(id inputs.ID, _ inputs.Value) bool { return slices.Contains(older, id) && !fresh.Answered(id) })
		}
	}
	for _, pair := range rivals {
		retire(pair[0], pair[1])
		retire(pair[1], pair[0])
	}
	// A disc coupling has no spider, and none of TRASCO's hubs or spacers.
	trascoOnly := []inputs.ID{inputs.Hardness, inputs.HubType, inputs.Spacer, inputs.Spindle}
	if family := facts[inputs.Family].Choice; family == inputs.AnyGTR || catalog.Family(family).IsGTR() {
		retire([]inputs.ID{inputs.Family}, trascoOnly)
		retire(trascoOnly, []inputs.ID{inputs.Family})
	}
}

// refuseContradictions puts back the old value of a new one that cannot be true beside the others.
func (t *turn) refuseContradictions(facts, old, fresh inputs.Facts) []refused {
	var refusals []refused
	refuse := func(text string, suspects ...inputs.ID) {
		index := slices.IndexFunc(suspects, func(id inputs.ID) bool {
			return fresh.Known(id) && !fresh[id].Equal(old[id]) && facts[id].Equal(fresh[id])
		})
		id := suspects[max(0, index)]
		if delete(facts, id); index >= 0 && old.Answered(id) {
			facts[id] = old[id]
		}
		refusals = append(refusals, refused{id, text})
	}
	// Each pass takes one value back, and the old value that returns may clash in its turn.
	for range len(fresh) + 1 {
		r := facts.Request()
		switch nominalNm := r.NominalTorqueNm(); {
		case facts.Known(inputs.Peak) && r.PeakTorqueNm < nominalNm:
			refuse(t.say("invalid.peak", t.amount(r.PeakTorqueNm, "Nm"), t.amount(nominalNm, "Nm")), inputs.Peak, inputs.Torque, inputs.Power, inputs.Speed, inputs.Frame)
			facts.Restore(old, inputs.Torque, inputs.Power)
		case facts.Known(inputs.MinTemperature) && facts.Known(inputs.Temperature) && *r.MinTemperatureC > r.TemperatureC:
			refuse(t.say("invalid.min_temperature", t.amount(*r.MinTemperatureC, "°C"), t.amount(r.TemperatureC, "°C")), inputs.MinTemperature, inputs.Temperature)
		case r.Cylinder.InnerMM > 0 && r.Cylinder.OuterMM > 0 && r.Cylinder.InnerMM >= r.Cylinder.OuterMM:
			refuse(t.say("invalid.cylinder", t.amount(r.Cylinder.InnerMM, "mm"), t.amount(r.Cylinder.OuterMM, "mm")), inputs.CylinderBore, inputs.CylinderDiameter)
		default:
			return refusals
		}
	}
	return refusals
}
