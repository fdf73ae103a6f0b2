package claim

import (
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// readRatio claims a gear ratio by its form, as in "20:1", "1/20" or "25 to 1", and reports whether it did.
func (r *placer) readRatio(q *label.Figure) bool {
	l := &q.Label
	named := l.Input != nil && l.Input.ID == inputs.GearRatio || r.Open == inputs.GearRatio && r.Quantities == 1
	// The symbol i is a word too, and so names a ratio only where there is a gearbox.
	named = named || r.geared() && (r.Typed(q.Item-1) == "i" || r.Typed(q.Item-2) == "i" && r.Typed(q.Item-1) == ":") && (!r.At(q.Item+1).IsWord() || r.At(q.Item+1).Labels() && r.At(q.Item+2).Quantity != nil)
	beside := r.At(r.Skip(q.Item-1, -1, vocabulary.Filler)).Concepts.Has(inputs.OfGearbox) || r.At(q.Item+1).Concepts.Has(inputs.OfGearbox)
	// "01:40" is a time of day.
	if q.Unit != nil && q.Unit.Symbol != "×" || strings.HasPrefix(q.Digits.Key, "0") || l.Input != nil && !named || l.Concepts.HasAny(inputs.OfInertia|inputs.OfPeak|inputs.OfOtherSpeed) && !named {
		return false
	}
	ratio, t := max(q.First.Value, q.Second.Value), stated(inputs.GearRatio)
	toOne := q.Link != scan.NoLink && min(q.First.Value, q.Second.Value) == 1
	switch {
	case q.Link == scan.RatioLink && toOne:
		if !named && !r.geared() && l.Vague {
			t.standing = Spare
		}
	case toOne && q.Link != scan.TimesLink && (named || beside || r.geared() && q.Link == scan.RangeLink && q.Second.Value == 1):
	case q.First.Numerator == 1 && (named || beside && q.First.Denominator > 8):
		ratio = q.First.Denominator
	case q.Link == scan.RatioLink && (named || beside) && q.Second.Value > 0:
		ratio /= min(q.First.Value, q.Second.Value)
	case q.Link == scan.NoLink && named && !r.geared() && r.IsProse() && l.Input != nil:
		t.standing = Spare // "a factor of 2" may be anything
	case q.Link == scan.NoLink && named:
	case q.Link == scan.NoLink && beside && !named && !l.Concepts.HasAny(inputs.OfShaft|inputs.OfRound|inputs.Ends) && !q.Fit && r.lastShaft(q) == nil && !r.IsProse():
		t.standing = Guessed // "gearbox 20"
	default:
		return false
	}
	if ratio == 1 && !named && r.Quantities > 1 {
		return false // a bevel box of 1:1 changes nothing
	}
	r.Labelled = r.Labelled || named || beside
	r.claim(q, r.weighed(q, t), []inputs.Value{{Number: ratio}})
	return true
}
