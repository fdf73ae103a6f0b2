package claim

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// nominalOf gives the nominal torque that goes with each other torque.
var nominalOf = map[inputs.ID]inputs.ID{inputs.Peak: inputs.Torque, inputs.OutputPeak: inputs.OutputTorque, inputs.Alternating: inputs.Torque}

// mayBePeak asks about a lone torque after "what is the peak torque?", which may as well be a new nominal one.
func (r *placer) mayBePeak(q *label.Figure) bool {
	nominal := nominalOf[r.Open]
	if nominal == "" || r.Field || len(r.Items) > 1 || q.Dimension() != units.Torque || q.Link != scan.NoLink || !r.Known.Known(nominal) {
		return false
	}
	torque := inputs.Named(nominal)
	if value := r.values(q, torque, q.First, q.Unit)[0]; torque.Accepts(value) && (value.Base() > r.Known[nominal].Base() || r.Open == inputs.Alternating) {
		r.doubt(q, []inputs.Facts{{r.Open: value}, {nominal: value}})
	}
	return r.done[q.Item]
}

// answeredBy returns the open input, if the figure is the message's one value and says nothing to the contrary.
func (r *placer) answeredBy(q *label.Figure) target {
	const mostStrangers = 2
	open, l := inputs.Named(r.Open), &q.Label
	if open == nil || open.Options != nil || r.Quantities > 1 || l.Input != nil || r.meant.Strangers > mostStrangers {
		return target{}
	}
	answer := stated(open.ID).as(open.ID)
	if open.IsShaft() && r.Known.HasGearbox() {
		answer.owner |= inputs.OfBoth // the one at the coupling, whoever's it is
	}
	if q.Unit == nil {
		if l.Implies != units.Plain && !units.SameKind(l.Implies, open.Dimension) || r.At(q.Item-1).Kind == scan.UnknownItem ||
			l.Concepts.HasAny(inputs.Sides|inputs.TorqueKinds&^inputs.OfMost|inputs.Directions|inputs.OfHub|inputs.Others) {
			return target{}
		}
		if r.Open == inputs.Speed && !r.Field && r.Known.Known(inputs.Poles) && (q.First.Value == 50 || q.First.Value == 60) {
			answer = stated(inputs.Mains) // the question offers that
		}
		r.Bare = l.Implies == units.Plain && !q.Fit
		return answer
	}
	plain := !l.Concepts.HasAny(^(inputs.Noun(open.Dimension) | inputs.OfDiameter | inputs.OfOutside | inputs.OfRound | inputs.OfMass | inputs.OfGD2))
	switch {
	case !plain, l.Vague && open.IsShaft():
	case open.ID == inputs.GearRatio && q.Dimension() == units.Speed:
		return stated(inputs.OutputSpeed)
	// "make it 12 Nm" is a new nominal torque, even while the peak is asked for.
	case open.Dimension == q.Dimension() && (nominalOf[open.ID] == "" || r.Field || len(r.Items) == 1 && !r.Known.Known(nominalOf[open.ID])):
		return answer
	}
	return target{}
}
