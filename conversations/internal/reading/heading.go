package reading

import (
	"couplingbot/conversations/internal/units"
)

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
	if !bracket && !inCell && (!plain || h.Dimension == units.Multiple || h.Dimension == units.Angle) {
		return heading{}
	}
	if power, end := r.scaleAt(h.end); end > 0 {
		h.power, h.end = power, end
	}
	for a := r.atomAt(h.end); a.isOneOf(")", "]", ":", "=", "|", "\t", ".") && h.end < i+20; a = r.atomAt(h.end) {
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
