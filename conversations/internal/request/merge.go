package request

import (
	"maps"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

// Merged is a request after a message, with what became of the message.
type Merged struct {
	Request Request
	// Relation is not Continues when nothing was inherited.
	Relation Relation
	Refusals []Refusal
	// Unused are the figures and codes that are no input.
	Unused []reading.Unused
}

// Merge takes in what a message says. What is valid is kept even when some is refused.
func (q Request) Merge(said reading.Reading) Merged { return q.merge(said, q.RelationTo(&said)) }

// Submit is Merge for a form. That shows every value, so nothing starts afresh. It shows no point, so each stays open until a field settles it.
func (q Request) Submit(said reading.Reading) Merged {
	q.Brief = true
	return q.merge(said, Continues)
}

func (q Request) merge(said reading.Reading, relation Relation) Merged {
	m := Merged{Request: q, Relation: relation, Unused: said.Unused}
	next := &m.Request
	// A figure of the gearbox's output does not say where the coupling sits, once that is being asked.
	if asking := slices.ContainsFunc(q.Points, func(p inputs.Point) bool { return p.Kind == inputs.Place }); asking && relation == Continues &&
		said.Facts[inputs.GearPlace].Origin == inputs.WorkedOut && !said.Facts.Known(inputs.MotorShaft) && !said.Facts.Known(inputs.LoadShaft) {
		said.Facts = said.Facts.With(nil)
		delete(said.Facts, inputs.GearPlace)
	}
	switch point, choice, picked := q.picked(&said); {
	case m.Relation == MayReplace:
		*next = Request{Brief: q.Brief, Ring: q.Ring && !said.Opens}
		said.Points = append(q.earlier(said.Facts), said.Points...)
	case m.Relation == Replaces:
		*next = Request{Brief: q.Brief}
	case picked && said.Bare:
		*next, said.Facts, said.Points = q.Pick(point, choice), nil, nil
	case picked:
		*next = q.Pick(point, choice)
	}
	// Whoever wrote a mail is not there to be asked for an inertia.
	next.Brief = next.Brief || said.Prose
	m.takeParts(&said)

	facts := next.Facts.With(said.Facts)
	for _, id := range said.Cleared {
		delete(facts, id)
	}
	dropSuperseded(facts, said.Facts)
	dropOtherSide(facts, next.Facts, said.Facts)
	for _, problem := range said.Problems {
		m.Refusals = append(m.Refusals, Refusal{Input: problem.Input, Problem: &problem})
	}
	m.Refusals = append(m.Refusals, refuseContradictions(facts, next.Facts, said.Facts)...)
	// A value in place of an earlier one is what a point about unread words asks for.
	if overlaps(next.Facts, said.Facts) || said.Facts.Known(inputs.Peak) {
		next.Points = slices.DeleteFunc(slices.Clone(next.Points), func(p inputs.Point) bool { return p.Kind == inputs.Unread })
	}
	next.Facts = facts

	next.Points = bounded(joined(narrowed(next.Points, said.Facts), said.Points))
	for _, demand := range said.Demands {
		if len(next.Demands) < maxDemands && !slices.ContainsFunc(next.Demands, func(other string) bool { return strings.EqualFold(other, demand) }) {
			next.Demands = append(slices.Clip(next.Demands), demand)
		}
	}
	return m
}

// takeParts sets what is to be checked, and whether the request is about a ring.
func (m *Merged) takeParts(said *reading.Reading) {
	next := &m.Request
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
		next.Parts = CodesOf(parts[:keep])
		for _, code := range CodesOf(parts[keep:]) {
			m.Unused = append(slices.Clip(m.Unused), reading.Unused{Text: code})
		}
	case said.Ring != next.Ring && (said.Ring || said.Coupling):
		next.Ring, next.Parts = said.Ring, nil
	}
}

// dropOtherSide drops the shafts when the coupling moves across its gearbox, where it joins two others.
func dropOtherSide(facts, old, fresh inputs.Facts) {
	if old.Known(inputs.GearPlace) && fresh.Known(inputs.GearPlace) && old.AfterGearbox() != fresh.AfterGearbox() {
		maps.DeleteFunc(facts, func(id inputs.ID, _ inputs.Value) bool { return inputs.Named(id).IsShaft() && !fresh.Answered(id) })
	}
}

// rivals are other ways to say the same thing: a new value on one side retires the old ones on the other.
var rivals = [][2][]inputs.ID{
	{{inputs.Torque}, {inputs.Power}},
	{{inputs.Peak}, {inputs.PeakRatio}},
	{{inputs.OutputPeak}, {inputs.Peak, inputs.PeakRatio}},
	{{inputs.HubMaterial}, {inputs.HubYield, inputs.OtherMaterial}},
	{{inputs.LoadInertia}, append([]inputs.ID{inputs.InertiaRatio}, inputs.MechanismInputs...)},
}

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
	if facts[inputs.GearPlace].Choice == inputs.AfterGearbox {
		retire([]inputs.ID{inputs.Torque, inputs.Power}, []inputs.ID{inputs.OutputTorque})
		retire([]inputs.ID{inputs.OutputTorque}, []inputs.ID{inputs.Torque, inputs.Power})
	}
	if fresh[inputs.GearPlace].Choice == inputs.NoGearbox {
		retire([]inputs.ID{inputs.GearPlace}, []inputs.ID{inputs.GearRatio})
	}
	// "The 150 Nm is the peak", beside a power.
	if fresh.Known(inputs.Peak) && facts.Known(inputs.Power) && facts[inputs.Torque].Equal(fresh[inputs.Peak]) {
		retire([]inputs.ID{inputs.Peak}, []inputs.ID{inputs.Torque})
	}
	// With the motor's speed, either of these gives the other.
	if facts.Known(inputs.Speed) {
		retire([]inputs.ID{inputs.GearRatio}, []inputs.ID{inputs.OutputSpeed})
		retire([]inputs.ID{inputs.OutputSpeed}, []inputs.ID{inputs.GearRatio})
	}
	retire([]inputs.ID{inputs.Power}, []inputs.ID{inputs.RatedSpeed})
	retire([]inputs.ID{inputs.Frame}, []inputs.ID{inputs.NEMAFrame})
	retire([]inputs.ID{inputs.NEMAFrame}, []inputs.ID{inputs.Frame})
	if fresh[inputs.Hollow].Choice == inputs.No {
		retire([]inputs.ID{inputs.Hollow}, []inputs.ID{inputs.ShaftBore})
	}
	// What was confirmed was the old figures.
	retire(append([]inputs.ID{inputs.MotorShaft, inputs.LoadShaft, inputs.Speed, inputs.GearRatio, inputs.GearPlace, inputs.OutputSpeed}, inputs.Loads...), []inputs.ID{inputs.ShaftConfirmed})
	// A disc coupling has no spider, and none of TRASCO's hubs or spacers.
	trascoOnly := []inputs.ID{inputs.Hardness, inputs.HubType, inputs.Spacer, inputs.Spindle}
	retire([]inputs.ID{inputs.Stainless, inputs.API610}, trascoOnly)
	if family := facts[inputs.Family].Choice; family == inputs.AnyGTR || catalog.Family(family).IsGTR() {
		retire([]inputs.ID{inputs.Family}, trascoOnly)
		retire(trascoOnly, []inputs.ID{inputs.Family})
	}
}

// StandsInFor reports whether some facts are another way to give an input, as a power is for a torque.
func StandsInFor(id inputs.ID, facts inputs.Facts) bool {
	return id == inputs.Torque && facts.Known(inputs.MotorModel) || slices.ContainsFunc(rivals, func(pair [2][]inputs.ID) bool {
		return slices.Contains(pair[0], id) && slices.ContainsFunc(pair[1], facts.Known)
	})
}
