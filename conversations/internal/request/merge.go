package request

import (
	"maps"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

const maxDoubts = 3

// Merged is a request after a message, with what became of the message.
type Merged struct {
	Request Request
	// Afresh is true when the message was a new request, and nothing was inherited.
	Afresh   bool
	Refusals []Refusal
	// Ignored quotes the figures that were not used.
	Ignored []string
}

// Merge takes in what a message says. What is valid is kept even when some is refused.
func (q Request) Merge(said reading.Reading) Merged {
	next := q
	q.chooseReading(&said)
	afresh := q.startsAfresh(&said)
	if afresh {
		next = Request{Brief: next.Brief}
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
		next.Parts, said.Ignored = CodesOf(parts[:keep]), append(said.Ignored, CodesOf(parts[keep:])...)
	case said.Ring != next.Ring && (said.Ring || said.Coupling):
		next.Ring, next.Parts = said.Ring, nil
	}

	facts := next.Facts.With(said.Facts)
	for _, id := range said.Cleared {
		delete(facts, id)
	}
	dropSuperseded(facts, said.Facts)
	var refusals []Refusal
	for _, problem := range said.Problems {
		refusals = append(refusals, Refusal{Input: problem.Input, Problem: &problem})
	}
	refusals = append(refusals, refuseContradictions(facts, next.Facts, said.Facts)...)
	next.Facts = facts

	settled := func(doubt inputs.Doubt) bool {
		return slices.ContainsFunc(doubt.Readings, func(reading inputs.Facts) bool { return overlaps(reading, said.Facts) })
	}
	next.Doubts = append(slices.DeleteFunc(slices.Clone(next.Doubts), settled), said.Doubts...)
	for _, doubt := range next.Doubts[min(maxDoubts, len(next.Doubts)):] {
		said.Ignored = append(said.Ignored, doubt.Text)
	}
	next.Doubts = next.Doubts[:min(maxDoubts, len(next.Doubts))]
	return Merged{next, afresh, refusals, said.Ignored}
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
func (q Request) chooseReading(said *reading.Reading) {
	if !said.Bare || len(q.Doubts) == 0 {
		return
	}
	typed, given := said.Facts[q.Open]
	if len(said.Doubts) == 1 {
		typed, given = said.Doubts[0].Readings[0][q.Open]
	}
	matches := slices.DeleteFunc(slices.Clone(q.Doubts[0].Readings), func(facts inputs.Facts) bool {
		return !given || len(facts) > 1 || facts[q.Open].Number != typed.Number
	})
	if len(matches) == 1 {
		said.Facts, said.Doubts = matches[0], nil
	}
}

// startsAfresh is true for a whole new request after an answer, which must not inherit the last customer's shafts.
func (q Request) startsAfresh(said *reading.Reading) bool {
	has := said.Facts.Known
	load := has(inputs.Torque) || has(inputs.Power)
	whole := has(inputs.Speed) && has(inputs.Temperature) || said.Ring && (has(inputs.MotorShaft) || len(said.Parts) > 0)
	return q.Answer != "" && load && whole
}

// rivals are other ways to say the same thing: a new value on one side retires the old ones on the other.
var rivals = [][2][]inputs.ID{
	{{inputs.Torque}, {inputs.Power}},
	{{inputs.Peak}, {inputs.PeakRatio}},
	{{inputs.HubMaterial}, {inputs.HubYield, inputs.OtherMaterial}},
	{{inputs.LoadInertia}, append([]inputs.ID{inputs.InertiaRatio}, MechanismInputs...)},
}

// MechanismInputs are what a load's inertia is worked out from.
var MechanismInputs = []inputs.ID{inputs.Lead, inputs.MovingMass, inputs.ScrewDiameter, inputs.ScrewLength, inputs.ScrewMass,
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

// StandsInFor reports whether some facts are another way to give an input, as a power is for a torque.
func StandsInFor(id inputs.ID, facts inputs.Facts) bool {
	return slices.ContainsFunc(rivals, func(pair [2][]inputs.ID) bool {
		return slices.Contains(pair[0], id) && slices.ContainsFunc(pair[1], facts.Known)
	})
}
