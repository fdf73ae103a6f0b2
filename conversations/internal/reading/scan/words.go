package scan

import (
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// typed returns an atom as it was typed.
func (s *scanner) typed(i int) string {
	a := s.atoms.At(i)
	return s.Text[a.Start:a.End]
}

// is reports whether one atom, on its own, has any of some roles.
func (s *scanner) is(i int, roles vocabulary.Roles) bool {
	return s.Dialect.Word(s.atoms.At(i).Key).Is(roles)
}

// phraseAt returns the longest phrase of the vocabulary that starts at an atom, and the atom after it.
func (s *scanner) phraseAt(i int) (found *vocabulary.Entry, end int) {
	return s.Dialect.Phrase(s.atoms, i, s.phraseMayEnd)
}

// phraseMayEnd keeps a phrase from taking a number that is a value, as "C45" would from "C 45 Nm",
// or half a word, as "a" would from "a4".
func (s *scanner) phraseMayEnd(first, last int) bool {
	if s.atoms[last].Kind != atom.Number {
		return s.atoms[first].Kind != atom.Number || !s.atoms.RunsOn(last+1)
	}
	// The steel "A 50" is no article with a number.
	if s.atoms.RunsOn(last+1) || last == first+1 && s.is(first, vocabulary.Indefinite|vocabulary.And) && s.typed(first) == s.atoms[first].Key && !s.atoms[last].Glued {
		return false
	}
	// "d1 m..." is a label and a word; "C 45 Nm" is a value.
	if s.atoms[last].Glued && s.atoms[last].End-s.atoms[last].Start == 1 {
		return true
	}
	unit := s.unitAt(last + 1)
	return unit.Unit == nil || unit.foreign()
}
