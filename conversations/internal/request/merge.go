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
	point, choice, picked := q.picked(&said)
	switch {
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
	facts.DropSuperseded(said.Facts)
	dropOtherSide(facts, next.Facts, said.Facts)
	for _, problem := range said.Problems {
		m.Refusals = append(m.Refusals, Refusal{Input: problem.Input, Problem: &problem})
	}
	m.Refusals = append(m.Refusals, refuseContradictions(facts, next.Facts, said.Facts)...)
	// A value in place of an earlier one is what a point about unread words asks for. The words of a button answer its own point only.
	if !picked && (overlaps(next.Facts, said.Facts) || said.Facts.Known(inputs.Peak)) {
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
