package claim

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// clauseHas reports whether a word of a figure's clause has any of some concepts.
func (r *placer) clauseHas(q *label.Figure, concepts inputs.Concepts) bool {
	return r.Names(q.Label.From, q.Label.To, concepts)
}

// sentenceHas reports whether a word near a figure, in its sentence, has any of some concepts.
func (r *placer) sentenceHas(q *label.Figure, concepts inputs.Concepts) bool {
	return r.nearby(q, func(it scan.Item) bool { return it.Concepts.HasAny(concepts) })
}

// sentenceSays is sentenceHas for roles.
func (r *placer) sentenceSays(q *label.Figure, roles vocabulary.Roles) bool {
	return r.nearby(q, func(it scan.Item) bool { return it.Is(roles) })
}

func (r *placer) nearby(q *label.Figure, test func(scan.Item) bool) bool {
	for _, step := range []int{-1, 1} {
		for i := q.Item + step; i != q.Item+step*label.Reach && r.At(i).Kind != scan.StopItem && r.At(i).Kind != scan.NoItem; i += step {
			if test(r.Items[i]) {
				return true
			}
		}
	}
	return false
}

// recentClaims returns the last few claims, oldest first.
func (r *placer) recentClaims(most int) []Claim { return r.Claims[max(0, len(r.Claims)-most):] }

// hasSpeedBeside finds the 22 Nm of "22 Nm at 650 rpm", which turns something.
func (r *placer) hasSpeedBeside(q *label.Figure) bool {
	speed := r.At(q.Item + 2).Quantity
	return r.At(q.Item+1).Is(vocabulary.At) && speed != nil && speed.Dimension() == units.Speed
}
