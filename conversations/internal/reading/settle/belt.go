package settle

import (
	"cmp"
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// doubtBelt raises a point about two pulleys or sprockets of different sizes, which make a ratio that the message does not give.
func (s *settler) doubtBelt() {
	const leastTimes, mostTimes = 1.15, 12
	facts := s.Known.With(s.Facts)
	if !s.IsProse() || s.meant.AboutRing || facts[inputs.GearPlace].Choice == inputs.BeforeGearbox || facts.Known(inputs.OutputSpeed) || facts.Known(inputs.OutputTorque) {
		return
	}
	var first *scan.Item
	for _, item := range s.sizesOfPulleys() {
		it := &s.Items[item]
		if first == nil || item-first.Quantity.Item > 2*label.Reach {
			first = it
			continue
		}
		ratio := it.Quantity.First.Value / first.Quantity.First.Value
		if times := timesApart(ratio, 1); times < leastTimes || times > mostTimes {
			continue
		}
		point := inputs.Point{Kind: inputs.Unread, Text: s.Quote(first.Start, it.End)}
		if overall := (inputs.Value{Number: math.Round(100*ratio*cmp.Or(facts[inputs.GearRatio].Number, 1)) / 100}); ratio > 1 && inputs.Named(inputs.GearRatio).Accepts(overall) {
			point.Kind, point.Readings = inputs.Spare, []inputs.Facts{{inputs.GearRatio: overall, inputs.GearPlace: {Choice: inputs.AfterGearbox}}}
		}
		s.Points = append(s.Points, point)
		s.Leftovers = slices.DeleteFunc(s.Leftovers, func(left claim.Leftover) bool { return left.Item == item || left.Item == first.Quantity.Item })
		return
	}
}

// sizesOfPulleys returns the leftover lengths and bare numbers that have a pulley just before them in their sentence, or right after them.
func (s *settler) sizesOfPulleys() (items []int) {
	for _, left := range s.Leftovers {
		q := s.Items[left.Item].Quantity
		if q == nil || q.Link != scan.NoLink || q.Unit != nil && q.Dimension() != units.Length && q.Unit.Symbol != "t" {
			continue
		}
		if s.Names(left.Item-label.Reach/2, left.Item+2, inputs.OfPulley) {
			items = append(items, left.Item)
		}
	}
	slices.Sort(items)
	return slices.Compact(items)
}
