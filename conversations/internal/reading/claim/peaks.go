package claim

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// lastsSeconds finds "50 Nm for 2 seconds".
func (r *placer) lastsSeconds(q *label.Figure) bool {
	time := r.At(r.Skip(q.Item+1, 1, vocabulary.Filler|vocabulary.Chats|vocabulary.Connector)).Quantity
	return time != nil && time.Dimension() == units.Foreign && r.At(q.Item+1).IsWord() && r.Dialect.Word(time.After.Key).Is(vocabulary.Second)
}

// isPeakBySentence finds a peak that an earlier clause names: "the starting torque, by the maker's sheet, is 850 Nm".
func (r *placer) isPeakBySentence(q *label.Figure) bool {
	const otherKinds = inputs.Nouns | inputs.Sides | inputs.Ends | inputs.OfNominal | inputs.OfStandstill | inputs.OfAlternating
	ofPart := q.Scope.OnPart && !q.Scope.Has(vocabulary.Wish)
	if !r.IsProse() || q.Unit == nil || q.Link != scan.NoLink || ofPart || q.Label.Concepts.HasAny(otherKinds) || r.At(q.Label.From-1).Kind != scan.CommaItem {
		return false
	}
	named := false
	for i := q.Item - 1; i >= max(0, q.Item-2*label.Reach) && r.Items[i].Kind != scan.StopItem; i-- {
		it := r.Items[i]
		if it.Quantity != nil && it.Quantity.Dimension() != units.Speed {
			return false
		}
		named = named || it.Concepts.Has(inputs.OfPeak) && r.At(i-1).Quantity == nil
	}
	return named
}

// isFarAbove reports whether a peak that is given to a machine, in a sentence of its own, is out of all proportion to the torque before it.
func (r *placer) isFarAbove(q *label.Figure) bool {
	const mostRatio = 8
	return q.Unit != nil && q.Scope.Parties.Has(inputs.OfLoad) && !r.geared() && slices.ContainsFunc(r.recentClaims(label.Reach), func(c Claim) bool {
		return c.Input.ID == inputs.Torque && c.Figure.Scope.Sentence < q.Scope.Sentence && q.Unit.ToBase(q.First.Value) > mostRatio*c.Value().Base()
	})
}

// isTimesThat finds the peak in "290 Nm, and up to 2.8 times that".
func (r *placer) isTimesThat(q *label.Figure) bool {
	sameBreath := r.lastClaim(q) != nil && r.lastClaim(q).Figure.Scope.Sentence == q.Scope.Sentence
	return (q.Label.Highest && q.Unit.Symbol == "×" || sameBreath) && r.At(q.Item+1).Kind == scan.WordItem && r.At(q.Item+1).Concepts&^inputs.OfNominal == 0 &&
		slices.ContainsFunc(r.recentClaims(2), func(c Claim) bool { return c.Input.ID == inputs.Torque }) && r.At(q.Item+2).Quantity == nil
}
