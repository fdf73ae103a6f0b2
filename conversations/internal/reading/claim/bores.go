package claim

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// isShaftBore finds the 20 of "hollow shaft 25 mm, inner diameter 20 mm" and of "25 mm shaft with a 20 mm bore".
func (r *placer) isShaftBore(q *label.Figure) bool {
	inside := q.Label.Concepts.Has(inputs.OfInside) || q.Label.Roles&vocabulary.Bore != 0
	if !inside || r.clauseHas(q, inputs.OfHub|inputs.OfPulley) || q.Label.Concepts.Has(inputs.OfOutside) {
		return false
	}
	if last := r.lastShaft(q); last != nil {
		return sizeMM(q) < last.Value().Base()
	}
	return q.Label.Concepts.Has(inputs.OfInside) && r.Known.Known(inputs.MotorShaft) && sizeMM(q) < r.Known[inputs.MotorShaft].Base()
}

// hubBoreTarget takes a hub's bore as made, unless it is the most that the hub could be bored to. A story may mean either.
func (r *placer) hubBoreTarget(q *label.Figure) target {
	switch {
	case q.Label.Highest, !r.Says(q.Item-4, q.Item+3, vocabulary.Bore) && !q.Label.Concepts.Has(inputs.OfInside):
		return target{class: NotShaft}
	case r.IsProse():
		return target{input: inputs.Named(inputs.HubBore), standing: Spare}
	}
	return stated(inputs.HubBore)
}

// tubeTarget takes the outside of a hollow shaft for the shaft, or for the hub where it is pushed over a thinner one.
func (r *placer) tubeTarget(q *label.Figure) target {
	if last := r.lastShaft(q); last != nil && last.Value().Base() < sizeMM(q) {
		return stated(inputs.HubDiameter)
	}
	return stated(inputs.MotorShaft)
}
