package scan

import (
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// standsAlone tells a word from the start of a name such as "IP55", "M8" or "Q-55812".
// A label may have its value glued on, as in "Ø24".
func (s *scanner) standsAlone(word *vocabulary.Entry, start, end int) bool {
	last := s.atoms[end-1]
	if last.Kind != atom.Word || s.endOfName(end-1) == end {
		return true
	}
	return word.Labels() && (last.Is("ø") || last.Is("φ") || last.End-s.atoms[start].Start > 1)
}

// endOfName returns the end of a run of letters, digits and hyphens, or just
// the next atom when the run has no digit.
func (s *scanner) endOfName(i int) int {
	const longest = 24
	end, digits := i+1, s.atoms[i].Kind == atom.Number
	for end < i+longest {
		if s.atoms.At(end).Is("-") && s.atoms.At(end).Glued && s.atoms.RunsOn(end+1) {
			end++
		} else if !s.atoms.RunsOn(end) || s.atoms[end].Is("ø") {
			break
		}
		digits = digits || s.atoms[end].Kind == atom.Number
		end++
	}
	if !digits {
		return i + 1
	}
	return end
}

// dateAt returns the end of a date such as "12/06/2019", or zero.
func (s *scanner) dateAt(i int) int {
	const length = 5
	for at := i; at < i+length; at++ {
		a := s.atoms.At(at)
		if at > i && !a.Glued || (at-i)%2 == 0 && !isWhole(a) || (at-i)%2 == 1 && !a.Is("/") {
			return 0
		}
	}
	if len(s.atoms[i].Key) > 2 || len(s.atoms[i+2].Key) > 2 || len(s.atoms[i+4].Key) != 4 && s.atoms[i+2].Key[0] != '0' {
		return 0
	}
	return i + length
}

// referenceAt returns the end of a number such as "24-0877", whose second half no range would have, or zero.
func (s *scanner) referenceAt(i int) int {
	dash, second := s.atoms.At(i+1), s.atoms.At(i+2)
	if isWhole(s.atoms[i]) && dash.Is("-") && dash.Glued && second.Glued && isWhole(second) && len(second.Key) > 2 && second.Key[0] == '0' {
		return i + 3
	}
	return 0
}
