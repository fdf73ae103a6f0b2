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

// isPeakBySentence finds a peak that its own clause does not name: the second torque of "12 Nm running, and up to 30 Nm when it jams",
// and that of "the starting torque, by the maker's sheet, is 850 Nm".
func (r *placer) isPeakBySentence(q *label.Figure) bool {
	const leastRatio = 1.4
	l := &q.Label
	if !r.IsProse() || q.Unit == nil || q.Link != scan.NoLink || q.Scope.OnPart && !q.Scope.Has(vocabulary.Wish) || l.Concepts.HasAny(inputs.OfPeak|inputs.OfStandstill|inputs.OfAlternating|inputs.Ends) {
		return false
	}
	named := false
	for i := q.Item - 1; i >= max(0, q.Item-2*label.Reach) && r.Items[i].Kind != scan.StopItem; i-- {
		it := r.Items[i]
		if it.Quantity == nil || it.Quantity.Dimension() == units.Speed {
			named = named || it.Concepts.Has(inputs.OfPeak) && !l.Concepts.HasAny(inputs.Nouns|inputs.OfNominal|inputs.Sides) && r.At(l.From-1).Kind == scan.CommaItem && r.At(i-1).Quantity == nil
			continue
		}
		first := r.claimOf(i)
		if first == nil || first.Input.ID != inputs.Torque || first.Yields != "" {
			return false
		}
		// What follows must say when: "and 30 Nm" alone may be another machine's.
		after := r.At(q.Item + 1)
		when := after.Is(vocabulary.Filler|vocabulary.Chats|vocabulary.At|vocabulary.Connector) && !after.IsSeparator() && !r.At(q.Item+2).Concepts.HasAny(inputs.Sides|inputs.Ends) && r.At(q.Item+2).Quantity == nil
		steady := first.Figure.Label.Concepts.Has(inputs.OfNominal)
		return q.Unit.ToBase(q.First.Value) >= leastRatio*first.Value().Base() && !r.namesMachine(l.From, q.Item) && (named || l.Highest && (steady || when) || steady && when)
	}
	return named
}

func (r *placer) namesMachine(from, to int) bool {
	return slices.ContainsFunc(r.Items[from:to], func(it scan.Item) bool {
		return it.Concepts.HasAny(inputs.OfGearbox|inputs.OfLoad) || it.Kind == scan.UnknownItem
	})
}

// claimOf returns the claim of a figure that is not far back, or nil.
func (r *placer) claimOf(item int) *Claim {
	for i := len(r.Claims) - 1; i >= 0 && r.Claims[i].Figure.Item >= item; i-- {
		if r.Claims[i].Figure.Item == item {
			return &r.Claims[i]
		}
	}
	return nil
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
	return q.Label.Highest && q.Unit.Symbol == "×" && r.At(q.Item+1).Kind == scan.WordItem && r.At(q.Item+1).Concepts&^inputs.OfNominal == 0 &&
		slices.ContainsFunc(r.recentClaims(2), func(c Claim) bool { return c.Input.ID == inputs.Torque }) && r.At(q.Item+2).Quantity == nil
}
