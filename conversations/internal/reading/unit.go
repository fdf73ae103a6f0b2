package reading

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// unitMatch is a unit as written. Its Unit is nil when there is none.
type unitMatch struct {
	*units.Unit
	end int
	// perMinute marks "/min", which is a speed unless it counts starts.
	perMinute bool
	french    bool
}

func (u unitMatch) foreign() bool { return u.Unit != nil && u.Dimension == units.Foreign }

// sameKind lets a bare degree be a temperature.
func sameKind(a, b units.Dimension) bool {
	return a == b || a == units.Angle && b == units.Temperature || a == units.Temperature && b == units.Angle
}

// unitAt reads the longest unit that starts at an atom.
func (r *reader) unitAt(i int) unitMatch {
	const mostAtoms = 9
	var room [48]byte
	var best unitMatch
	spelling := room[:0]
	for j := i; j < i+mostAtoms && len(spelling) < len(room)/2; j++ {
		a := r.atomAt(j)
		switch {
		case j > i && r.joinsUnit(j, spelling):
			continue
		case !a.glued && best.end == j && j > i && len(a.key) == 1 && !a.is("s") && !a.is("/") && inputs.Noun(best.Dimension) != 0:
			return r.finished(best) // "21 Nm M max" is not in N·mm
		case a.kind == wordAtom, a.isOneOf("/", `"`, "'", "°", "%", "×", "€", "$", "£"):
		case a.is("2") && a.glued && j > i, a.is("1") && (a.glued && j > i || r.atomAt(j+1).is("/")):
		default:
			return r.finished(best)
		}
		spelling = append(spelling, a.key...)
		if unit := r.spelledUnit(spelling, i, j); unit != nil && r.unitMayEnd(j) {
			best = unitMatch{Unit: unit, end: j + 1, perMinute: unit.Dimension == units.Speed && (spelling[0] == '/' || spelling[0] == '1')}
			best.french = unit.Symbol == "CV" && spelling[0] == 'c' || unit.Dimension == units.Speed && spelling[0] == 't'
		}
	}
	return r.finished(best)
}

// joinsUnit reports whether an atom is a dot, a dash or the like between the parts of one unit.
func (r *reader) joinsUnit(i int, before []byte) bool {
	switch r.atomAt(i).key {
	case "·", "^", "•":
		return true
	case "-", "−":
		return r.atomAt(i+1).glued && (r.atomAt(i).glued || r.atomAt(i+1).is("1"))
	case ".":
		abbreviated := string(before) == "in" || string(before) == "ft" || string(before) == "lb" || string(before) == "oz" || string(before) == "deg"
		return r.atomAt(i).glued && (r.atomAt(i+1).glued || abbreviated)
	}
	return false
}

// spelledUnit looks a spelling up, minding the few that differ only by a capital.
func (r *reader) spelledUnit(spelling []byte, first, last int) *units.Unit {
	switch string(spelling) {
	case "a":
		if r.typed(first) == "A" {
			return units.Base(units.Foreign)
		}
	case "mn":
		if r.typed(first) == "mN" {
			return units.Named("mN")
		}
		if r.typed(first) == "m" && r.typed(last) == "N" {
			return units.Base(units.Torque) // the French mètre-newton
		}
	}
	return units.Spelled(spelling)
}

func (r *reader) unitMayEnd(last int) bool {
	a, next := r.atoms[last], r.atomAt(last+1)
	switch {
	case a.kind == wordAtom && next.is("'") && r.runsOn(last+2):
		return false // "c'est", "m'a"
	case a.is("'"):
		return !r.runsOn(last + 1)
	case a.is("in") && !a.glued && next.kind == wordAtom:
		// "24 in the drawing" is no length, and "1 in shaft" is.
		word, _ := r.phraseAt(last + 1)
		return next.is("x") || word != nil && (word.concepts != 0 || word.input != nil || word.role.separates())
	case a.kind == wordAtom && next.kind == numberAtom && next.glued:
		// "10Nm3000rpm" is two values, "m3" one other unit, and "60C20" a name.
		return next.is("2") || next.is("3") || a.is("kw") || len(a.key) > 1 && r.runsOn(last+2)
	}
	return true
}

// finished turns a unit into a foreign one when more follows it, as in "Nm/A", "mm2" or "rpm/s".
func (r *reader) finished(unit unitMatch) unitMatch {
	next, after := r.atomAt(unit.end), r.atomAt(unit.end+1)
	if unit.Unit == nil || !next.glued {
		return unit
	}
	more := next.is("^") && after.kind == numberAtom
	if (next.is("/") || next.is("·") || next.is("-") && len(after.key) <= 3) && after.glued && after.kind == wordAtom {
		word := lexicon().edges[edge{nil, after.key}]
		label := word != nil && word.concepts&^inputs.OfLeast != 0
		more = !label && !after.is("ø")
	}
	switch {
	case more:
		return unitMatch{Unit: units.Base(units.Foreign), end: unit.end + 2}
	case (next.is("2") || next.is("3")) && !r.runsOn(unit.end+1) && unit.Symbol != "kW":
		return unitMatch{Unit: units.Base(units.Foreign), end: unit.end + 1}
	}
	return unit
}

// toleranceAt reads a fit such as "h6" or "H7", and returns the atom after it, or zero.
func (r *reader) toleranceAt(i int) int {
	letter, grade := r.atomAt(i), r.atomAt(i+1)
	isLetter := letter.isOneOf("f", "g", "h", "j", "js", "k", "m", "n", "p")
	if isLetter && grade.glued && len(grade.key) == 1 && grade.key >= "5" && grade.key <= "9" && !r.runsOn(i+2) {
		return i + 2
	}
	return 0
}
