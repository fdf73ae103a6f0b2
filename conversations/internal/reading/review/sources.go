package review

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/odds"
)

// isSureOf reports whether a source may fill a gap. No rule bears it out, so the less its figure says for itself, the more it needs.
func (r *reviewer) isSureOf(source odds.Source, chance float64) bool {
	isOther := func(left claim.Leftover) bool {
		return left.Class != claim.Unrelated && left.Item == source.Figure.Figure.Item
	}
	needed := sure
	if source.Figure.Bare || slices.ContainsFunc(r.Leftovers, isOther) {
		needed = verySure
	}
	return r.complete*chance >= needed && !r.isSpent(source.Figure, r.Facts)
}

func (r *reviewer) isWorthHeeding(source odds.Source, chance float64) bool {
	return chance >= heedAbove && r.isUnexplained(source)
}

// isUnexplained reports whether a source has a figure that the rules left over without knowing what it is. They are then no witness against it.
func (r *reviewer) isUnexplained(source odds.Source) bool {
	return slices.ContainsFunc(r.Leftovers, func(left claim.Leftover) bool {
		return left.Class == claim.Unrelated && source.Uses(left.Item)
	})
}

// isSpent reports whether some facts use a number as often as the message has it.
func (r *reviewer) isSpent(m *odds.Mention, facts inputs.Facts) bool {
	left := 0
	var last *label.Figure
	for _, other := range r.Mentions {
		if other.Figure != nil && other.Value.Number == m.Value.Number && other.Figure != last {
			left, last = left+1, other.Figure
		}
	}
	for _, value := range facts {
		if value.Number == m.Value.Number {
			left--
		}
	}
	return left <= 0
}

// undoubted returns some facts without those that the odds are against.
func (r *reviewer) undoubted(facts inputs.Facts) inputs.Facts {
	duty := dutyOf(facts)
	for _, slot := range r.slots {
		if r.On(duty, slot) < doubtBelow {
			facts = added(facts, among(facts, slot))
		}
	}
	return facts
}

// claimMentions takes the figures of a source off the leftovers, now that they are used or asked about.
func (r *reviewer) claimMentions(source odds.Source) {
	r.Leftovers = slices.DeleteFunc(r.Leftovers, func(left claim.Leftover) bool { return source.Uses(left.Item) })
}
