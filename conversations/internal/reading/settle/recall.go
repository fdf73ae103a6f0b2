package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// recallLeftovers makes a spare of a figure that was held harmless, where the value that was taken in its stead speaks against that.
func (s *settler) recallLeftovers() {
	var recalled []inputs.Point
	s.Leftovers = slices.DeleteFunc(s.Leftovers, func(left claim.Leftover) bool {
		q := s.Items[left.Item].Quantity
		if q == nil || q.Unit == nil || q.Assumed || left.Class == claim.Unrelated || left.Class == claim.Withdrawn || len(recalled) == mostRivals {
			return false
		}
		words := s.Quote(left.Start, left.End)
		value := inputs.Value{Number: q.Highest(), Unit: q.Unit.Symbol}.From(words, inputs.Stated)
		id := s.contradicted(left.Class, q.Dimension(), value.Base())
		if id == "" || !inputs.Named(id).Accepts(value) {
			return false
		}
		recalled = append(recalled, inputs.Point{Kind: inputs.Spare, Text: words, Readings: []inputs.Facts{{id: value}}})
		return true
	})
	s.Points = append(s.Points, recalled...)
}

// contradicted returns the input whose value is hard to believe beside a leftover, or nothing.
func (s *settler) contradicted(class claim.Class, dimension units.Dimension, left float64) inputs.ID {
	const clearly, warmRoomC = 1.1, 45
	over := func(id inputs.ID) bool { return s.Facts.Known(id) && s.Facts[id].Base() > clearly*left }
	// A drive that runs over a rating comes with a tale of trouble or of change.
	sound := s.Said&(vocabulary.Trouble|vocabulary.Old|vocabulary.Existing|vocabulary.Change|vocabulary.Was) == 0
	hotterThanRoom := s.Facts.Known(inputs.Temperature) && s.Facts[inputs.Temperature].Base() > claim.HottestRoomC
	onlyWinter := s.Facts.Known(inputs.Temperature) && s.Facts[inputs.Temperature].Base() <= coldFromC
	mayBeRoom := left > coldFromC && left <= claim.HottestRoomC && class != claim.Outdated && (class != claim.Rating || sound)
	switch {
	case dimension == units.Temperature && (hotterThanRoom && mayBeRoom || onlyWinter && class == claim.NotAir && mayBeRoom && left <= warmRoomC):
		return inputs.Temperature
	case class != claim.Rating, !sound:
	case dimension == units.Speed && over(inputs.Speed):
		return inputs.Speed
	case dimension == units.Torque && over(inputs.Torque):
		return inputs.Torque
	case dimension == units.Torque && over(inputs.OutputTorque):
		return inputs.OutputTorque
	}
	return ""
}
