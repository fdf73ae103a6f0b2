package reading

import (
	"strings"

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
		case a.kind == wordAtom, a.kind == symbolAtom && strings.Contains(`/"'°%×€$£`, a.key):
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
		if strings.HasSuffix(r.typed(last), "N") && r.typed(first)[0] == 'm' {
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
		return next.is("2") || next.is("3") || len(a.key) > 1 && r.runsOn(last+2)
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
		word := lexicon().next[after.key]
		label := word != nil && word.entry != nil && word.entry.concepts&^inputs.OfLeast != 0
		more = !label && !after.is("ø")
	}
	switch {
	case more:
		return unitMatch{Unit: units.Base(units.Foreign), end: unit.end + 2}
	case (next.is("2") || next.is("3")) && !r.runsOn(unit.end+1):
		return unitMatch{Unit: units.Base(units.Foreign), end: unit.end + 1}
	}
	return unit
}

// toleranceAt reads a fit such as "h6" or "H7", and returns the atom after it, or zero.
func (r *reader) toleranceAt(i int) int {
	letter, grade := r.atomAt(i), r.atomAt(i+1)
	isLetter := letter.kind == wordAtom && (letter.is("js") || len(letter.key) == 1 && strings.Contains("fghjkmnp", letter.key))
	if isLetter && grade.glued && len(grade.key) == 1 && grade.key >= "5" && grade.key <= "9" && !r.runsOn(i+2) {
		return i + 2
	}
	return 0
}

// heading is a unit that stands before its value, as in "Torque [Nm] 4.77" or on a nameplate.
type heading struct {
	unitMatch
	power int
}

// headingAt reads such a unit, with its power of ten, up to the number that it is for.
func (r *reader) headingAt(i int) heading {
	var h heading
	at, bracket := i, r.atomAt(i).is("(") || r.atomAt(i).is("[")
	if bracket {
		at++
	}
	if power, end := r.scaleAt(at); end > 0 {
		h.power, at = power, end
	}
	if h.unitMatch = r.unitAt(at); h.Unit == nil {
		return heading{}
	}
	// Bare, the short ones are more often words: "a", "in", "min", "Mn", "x".
	typed := r.text[r.atoms[at].start:r.atoms[h.end-1].end]
	plain := len(typed) > 1 || typed == "V" || typed == "A" || typed == "W"
	if word, end := r.phraseAt(at); word != nil && end >= h.end {
		plain = typed == "A" && end == h.end || typed == "PH" || typed == "Ph"
	}
	inCell := r.atomAt(at-1).is("|") || r.atomAt(at-1).is("\t")
	if !bracket && !inCell && (!plain || h.Dimension == units.Multiple) {
		return heading{}
	}
	if power, end := r.scaleAt(h.end); end > 0 {
		h.power, h.end = power, end
	}
	for a := r.atomAt(h.end); a.kind == symbolAtom && strings.Contains(")]:=|\t.", a.key) && h.end < i+20; a = r.atomAt(h.end) {
		h.end++
	}
	if f := r.figureAt(h.end, units.Plain); !f.found() || f.spelled {
		return heading{}
	}
	return h
}

// unitsLead reports whether a run of numbers and units that starts with the number at i ends on a
// number. Each unit then belongs to the number after it, as in "HP 15 RPM 1770".
func (r *reader) unitsLead(i int) bool {
	const mostPairs = 8
	for pair := range mostPairs {
		f := r.figureAt(i, units.Plain)
		if !f.found() || f.spelled {
			return false
		}
		unit := r.unitAt(f.end)
		if unit.Unit == nil {
			return pair > 0
		}
		for i = unit.end; r.atomAt(i).is(":") || r.atomAt(i).is("=") || r.atomAt(i).is("."); {
			i++
		}
	}
	return true
}
