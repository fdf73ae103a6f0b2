package scan

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// unitMatch is a unit as written. Its Unit is nil when there is none.
type unitMatch struct {
	*units.Unit
	next int
	// perMinute marks "/min", which is a speed unless it counts starts.
	perMinute bool
}

func (u unitMatch) foreign() bool { return u.Unit != nil && u.Dimension == units.Foreign }

// unitAt reads the longest unit that starts at an atom.
func (s *scanner) unitAt(i int) unitMatch {
	const mostAtoms = 9
	var room [48]byte
	var best unitMatch
	spelling := room[:0]
	for j := i; j < i+mostAtoms && len(spelling) < len(room)/2; j++ {
		a := s.atoms.At(j)
		switch {
		case j > i && s.joinsUnit(j, spelling):
			continue
		case !a.Glued && best.next == j && j > i && len(a.Key) == 1 && (!a.Is("s") || s.typed(j) == "S") && !a.Is("/") && inputs.Noun(best.Dimension) != 0:
			return s.finished(best) // "21 Nm M max" is not in N·mm, nor "1800 RPM S2" in rpm/s²
		case a.Kind == atom.Word, a.IsOneOf("/", `"`, "'", "°", "%", "×", "€", "$", "£"):
		case a.Is("2") && a.Glued && j > i, a.Is("1") && (a.Glued && j > i || s.atoms.At(j+1).Is("/")):
		default:
			return s.finished(best)
		}
		spelling = append(spelling, a.Key...)
		if unit := s.spelledUnit(spelling, i, j); unit != nil && s.unitMayEnd(j) {
			best = unitMatch{Unit: unit, next: j + 1, perMinute: unit.Dimension == units.Speed && (spelling[0] == '/' || spelling[0] == '1')}
		}
	}
	return s.finished(best)
}

// joinsUnit reports whether an atom is a dot, a dash or the like between the parts of one unit.
func (s *scanner) joinsUnit(i int, before []byte) bool {
	switch s.atoms.At(i).Key {
	case "·", "^", "•":
		return true
	case "-", "−":
		return s.atoms.At(i+1).Glued && (s.atoms.At(i).Glued || s.atoms.At(i+1).Is("1"))
	case ".":
		abbreviated := string(before) == "in" || string(before) == "ft" || string(before) == "lb" || string(before) == "oz" || string(before) == "deg"
		return s.atoms.At(i).Glued && (s.atoms.At(i+1).Glued || abbreviated)
	}
	return false
}

// spelledUnit looks a spelling up, minding the few that differ only by a capital.
func (s *scanner) spelledUnit(spelling []byte, first, last int) *units.Unit {
	switch string(spelling) {
	case "a":
		if s.typed(first) == "A" {
			return units.Base(units.Foreign)
		}
	case "oc":
		if s.typed(first)[0] == 'O' {
			return nil // "4OC" is a slip for 40 C
		}
	case "mn":
		if s.typed(first) == "mN" {
			return units.Named("mN")
		}
		if s.typed(first) == "m" && s.typed(last) == "N" {
			return units.Base(units.Torque) // the French mètre-newton
		}
	}
	return vocabulary.Unit(spelling)
}

func (s *scanner) unitMayEnd(last int) bool {
	a, next := s.atoms[last], s.atoms.At(last+1)
	switch {
	case a.Kind == atom.Word && next.Is("'") && s.atoms.RunsOn(last+2):
		return false // "c'est", "m'a"
	case a.Is("'"):
		return !s.atoms.RunsOn(last + 1)
	case a.Is("in") && !a.Glued && next.Kind == atom.Word:
		// "24 in the drawing" is no length, and "1 in shaft" is.
		word, _ := s.phraseAt(last + 1)
		return next.Is("x") || word != nil && (word.Concepts != 0 || word.Input != nil || word.Is(vocabulary.Separates))
	case a.Kind == atom.Word && next.Kind == atom.Number && next.Glued:
		// "10Nm3000rpm" is two values, "m3" one other unit, and "60C20" a name.
		return next.Is("2") || next.Is("3") || a.Is("kw") || len(a.Key) > 1 && s.atoms.RunsOn(last+2)
	}
	return true
}

// finished turns a unit into a foreign one when more follows it, as in "Nm/A", "mm2" or "rpm/s".
func (s *scanner) finished(unit unitMatch) unitMatch {
	next, after := s.atoms.At(unit.next), s.atoms.At(unit.next+1)
	if unit.Unit == nil || !next.Glued {
		return unit
	}
	more := next.Is("^") && after.Kind == atom.Number
	if (next.Is("/") || next.Is("·") || next.Is("-") && len(after.Key) <= 3) && after.Glued && after.Kind == atom.Word {
		label := s.Dialect.Word(after.Key).Concepts&^inputs.OfLeast != 0
		more = !label && !after.Is("ø")
	}
	switch {
	case more:
		return unitMatch{Unit: units.Base(units.Foreign), next: unit.next + 2}
	case (next.Is("2") || next.Is("3")) && !s.atoms.RunsOn(unit.next+1) && unit.Symbol != "kW":
		return unitMatch{Unit: units.Base(units.Foreign), next: unit.next + 1}
	}
	return unit
}

// toleranceAt reads a fit such as "h6" or "H7", and returns the atom after it, or zero.
func (s *scanner) toleranceAt(i int) int {
	letter, grade := s.atoms.At(i), s.atoms.At(i+1)
	isLetter := letter.IsOneOf("f", "g", "h", "j", "js", "k", "m", "n", "p")
	if isLetter && grade.Glued && len(grade.Key) == 1 && grade.Key >= "5" && grade.Key <= "9" && !s.atoms.RunsOn(i+2) {
		return i + 2
	}
	return 0
}
