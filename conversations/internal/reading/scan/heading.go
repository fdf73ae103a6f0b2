package scan

import (
	"strings"

	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/units"
)

// heading is a unit that stands before its value, as in "Torque [Nm] 4.77" or on a nameplate.
type heading struct {
	unitMatch
	power int
}

// headingAt reads such a unit, with its power of ten, up to the number that it is for.
func (s *scanner) headingAt(i int) heading {
	var h heading
	at, bracket := i, s.atoms.At(i).Is("(") || s.atoms.At(i).Is("[")
	if bracket {
		at++
	}
	if power, end := s.scaleAt(at); end > 0 {
		h.power, at = power, end
	}
	if h.unitMatch = s.unitAt(at); h.Unit == nil {
		return heading{}
	}
	// Bare, the short ones are more often words: "a", "in", "min", "Mn", "x".
	typed := s.Text[s.atoms[at].Start:s.atoms[h.next-1].End]
	plain := len(typed) > 1 || typed == "V" || typed == "A" || typed == "W"
	if word, end := s.phraseAt(at); word != nil && end >= h.next {
		plain = typed == "A" && end == h.next || typed == "PH" || typed == "Ph"
	}
	inCell := s.atoms.At(at-1).Is("|") || s.atoms.At(at-1).Is("\t")
	if !bracket && !inCell && (!plain || h.Dimension == units.Multiple || h.Dimension == units.Angle) {
		return heading{}
	}
	// Of "kW (HP) 55 (75)" the first is meant. Of "kW/HP 55/75", the pair would read as a range.
	if other := s.unitAt(h.next + 1); s.atoms.At(h.next).Is("(") && other.dimensionOr(units.Plain) == h.Dimension {
		h.next = other.next
	}
	if s.atoms.At(i-1).Is("/") && s.unitAt(i-2).dimensionOr(units.Plain) == h.Dimension && s.atoms.At(i-3).Kind != atom.Number {
		return heading{}
	}
	if power, end := s.scaleAt(h.next); end > 0 {
		h.power, h.next = power, end
	}
	for a := s.atoms.At(h.next); a.IsOneOf(")", "]", ":", "=", "|", "\t", ".") && h.next < i+20; a = s.atoms.At(h.next) {
		h.next++
	}
	// "…over two weeks. 10 HP" has a full stop, and "R.P.M. 1150" has none.
	stops := s.atoms.At(h.next-1).Is(".") && !s.atoms.At(h.next).Glued && h.Dimension == units.Foreign && typed == strings.ToLower(typed)
	if f := s.numberAt(h.next, units.Plain); !f.found() || f.spelled || stops {
		return heading{}
	}
	return h
}

// unitsLead reports whether a run of numbers and units that starts with the number at i ends on a
// number. Each unit then belongs to the number after it, as in "HP 15 RPM 1770".
func (s *scanner) unitsLead(i int) bool {
	const mostPairs = 8
	for pair := range mostPairs {
		f := s.numberAt(i, units.Plain)
		if !f.found() || f.spelled {
			return false
		}
		unit := s.unitAt(f.next)
		if unit.Unit == nil {
			return pair > 0
		}
		for i = unit.next; s.atoms.At(i).Is(":") || s.atoms.At(i).Is("=") || s.atoms.At(i).Is("."); {
			i++
		}
	}
	return true
}
