package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
)

// doubtStory holds the values of a mail or a story against each other, since any one of them may have been misread.
func (s *settler) doubtStory() {
	if !s.IsProse() {
		return
	}
	// A frame is built for several powers, and a story that lacks the power is usually about not knowing it.
	if frame := s.Facts[inputs.Frame]; s.Facts.Known(inputs.Frame) && !slices.ContainsFunc(inputs.Loads, s.Known.With(s.Facts).Known) {
		delete(s.Facts, inputs.Frame)
		s.Points = append(s.Points, inputs.Point{Kind: inputs.Spare, Text: frame.Words, Readings: []inputs.Facts{{inputs.Frame: frame}}})
	}
	request := s.Facts.Request()
	for _, id := range []inputs.ID{inputs.MotorShaft, inputs.LoadShaft} {
		if shaft := s.Facts[id]; s.Facts.Known(id) && request.Twists(shaft.Base()) {
			s.Points = append(s.Points, inputs.Point{Kind: inputs.Unlikely, Text: shaft.Words, Readings: []inputs.Facts{{id: shaft}}})
			return
		}
	}
}
