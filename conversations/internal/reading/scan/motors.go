package scan

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// Motor is a motor's name: a NEMA frame, a stepper's size, or else an order number with the listed models that it may be.
type Motor struct {
	Frame   *catalog.NEMAFrame
	Stepper bool
	Models  []*catalog.ServoMotor
}

// motorAt reads a motor's name, and returns the atom after it.
func (s *scanner) motorAt(i int) (*Motor, int) {
	a := s.atoms[i]
	if s.atoms.RunsOn(i) && s.atoms.At(i-1).Kind != atom.Newline {
		return nil, 0
	}
	if a.Is("nema") && s.atoms.At(i+1).IsOneOf("8", "11", "14", "17", "23", "24", "34") && !s.atoms.RunsOn(i+2) {
		return &Motor{Stepper: true}, i + 2
	}
	number := i
	if a.Is("frame") && i+1 < len(s.atoms) {
		number++ // or "frame 56" would be read as IEC's
	}
	if frame, end := s.frameAt(number); frame != nil {
		return &Motor{Frame: frame}, end
	}
	models, length := catalog.ScanServoMotor(s.Text[a.Start:])
	if length == 0 {
		return nil, 0
	}
	end := i
	for end < len(s.atoms) && s.atoms[end].Start < a.Start+length {
		end++
	}
	return &Motor{Models: models}, end
}

// frameAt reads "215T", "NEMA 56" and "56C frame". A C or a D after a frame is its flange, and leaves the shaft as it is.
func (s *scanner) frameAt(i int) (*catalog.NEMAFrame, int) {
	if s.atoms[i].Kind != atom.Number || len(s.atoms[i].Key) < 2 || len(s.atoms[i].Key) > 3 {
		return nil, 0
	}
	typed, end := s.typed(i), i+1
	if s.atoms.RunsOn(end) {
		typed, end = typed+s.typed(end), end+1
	}
	name := strings.TrimRight(strings.ToUpper(typed), "CD")
	frame := catalog.NEMAFrameNamed(name)
	if frame == nil || s.atoms.RunsOn(end) || s.atoms.At(end).Is("/") && s.atoms.At(end).Glued && s.is(end+1, vocabulary.Hour|vocabulary.OtherPeriod) {
		return nil, 0
	}
	beside := func(word string) bool {
		return slices.ContainsFunc([]int{i - 2, i - 1, end}, func(at int) bool {
			return s.atoms.At(at).Is(word) && (at != i-2 || !s.atoms.At(i-1).Is(",") && s.atoms.At(i-1).Kind != atom.Number)
		})
	}
	// "56" is an IEC frame too, "NEMA 42" a stepper, and "48C" a temperature.
	called := beside("frame") && (s.Imperial || beside("nema") || typed != s.typed(i)) || s.atoms.At(i-1).Is("nema") && name != "42"
	if called || strings.Contains(typed, "T") {
		return frame, end
	}
	return nil, 0
}
