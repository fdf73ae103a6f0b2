package reading

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// link is what joins the two figures of a quantity.
type link uint8

const (
	noLink    link = iota
	rangeLink      // "10-20", "10 to 20", "between 10 and 20"
	listLink       // "24/20", "24 and 20"
	timesLink      // "24 x 50"
	ratioLink      // "5:1"
	orLink         // "24 or 28"
)

// quantity is one figure, or two that share a label, with their units.
type quantity struct {
	first, second figure
	link          link
	// unit is nil for a bare number. firstUnit is set when the first figure has one of its own.
	unit, firstUnit *units.Unit
	perMinute       bool
	// fit is true after a tolerance such as h6, which only a shaft has.
	fit bool
	// dashed is true after a dash that stands alone, and may be a minus.
	dashed bool
	// suffix is true when a word that is no unit is glued on.
	suffix bool

	// item is the quantity's place among the items; end is the atom after it.
	item, end int
	label     label
	used      bool
}

func (q *quantity) dimension() units.Dimension {
	if q.unit == nil && q.label.concepts == inputs.OfStarts {
		return units.Rate
	}
	if q.unit == nil {
		return units.Plain
	}
	return q.unit.Dimension
}

// lead is what stands just before a number.
type lead struct {
	heading heading
	// owner is the dimension that a label gives it; Foreign for a label such as "NEMA".
	owner            units.Dimension
	between, several bool
}

// quantityAt reads the quantity that starts at an atom, or returns nil.
func (r *reader) quantityAt(i int, before lead) *quantity {
	first := r.figureAt(i, before.owner)
	if !first.found() {
		return nil
	}
	q := &quantity{first: first, end: first.end}
	claimed := before.heading.Unit != nil || before.owner == units.Foreign
	if after := r.unitAt(q.end); after.Unit == nil || !claimed && !r.atomAt(after.end).is(":") && !r.atomAt(after.end).is("=") || !r.unitsLead(i) {
		r.readUnit(q, &q.first)
	}
	if first.spelled && (q.unit == nil || q.unit.Dimension > units.Length && q.unit.Dimension != units.Rate) {
		return nil
	}
	if before.owner != units.Foreign || q.unit != nil || before.heading.Unit != nil {
		r.readSecond(q, before)
	}
	if h := before.heading; h.Unit != nil && (q.unit == nil || q.unit == h.Unit) {
		q.unit, q.perMinute = h.Unit, h.perMinute
		q.scale(h.power)
	}
	q.suffix = r.runsOn(q.end) && q.unit == nil && !q.fit && !q.label.concepts.Has(inputs.OfStarts)
	return q
}

func (q *quantity) scale(power int) {
	if power != 0 {
		q.first = figure{value: scaled(q.first.value, power), end: q.first.end}
		q.second = figure{value: scaled(q.second.value, power), end: q.second.end}
	}
}

// readUnit reads what may follow a figure: its unit, a fit, a power of ten, "starts an hour".
func (r *reader) readUnit(q *quantity, f *figure) {
	if end := r.toleranceAt(q.end); end > 0 {
		q.fit, q.end = true, end
	}
	at := q.end
	if word, end := r.phraseAt(at); word != nil && word.namesStarts() && r.countsStarts(at, end) {
		q.label.concepts, at, q.end = inputs.OfStarts, end, end
		r.count(word)
		if next := r.atomAt(at); next.isOneOf("heure", "hour", "horaires") {
			q.end++
			return
		}
		if period, end := r.phraseAt(at); period != nil && period.role == otherPeriod {
			q.unit, q.end = units.Base(units.Foreign), end
			return
		}
	}
	// In a table the unit has a cell of its own, and in a data sheet it may have brackets.
	opened := r.atomAt(at).is("|") || r.atomAt(at).is("\t") || r.atomAt(at).is("[") || r.atomAt(at).is("(") || r.atomAt(at).is("-") && r.atomAt(at).glued
	if opened {
		at++
	}
	unit := r.unitAt(at)
	if unit.Unit == nil || opened && r.atomAt(unit.end).kind == numberAtom || r.isLabelNotUnit(at, unit) {
		return
	}
	if q.label.concepts.Has(inputs.OfStarts) && unit.Dimension != units.Rate && !unit.perMinute {
		return
	}
	q.unit, q.perMinute, q.end = unit.Unit, unit.perMinute, unit.end
	if unit.french {
		r.frenchHits++
	}
	if tenths := r.atomAt(q.end); unit.Symbol == "kW" && tenths.glued && isWhole(tenths) && len(tenths.key) <= 2 && !r.runsOn(q.end+1) {
		f.value += scaled(r.wholeAt(q.end), -len(tenths.key)) // the French 1kW5
		q.end++
	}
	if closing := r.atomAt(q.end); opened && (closing.is("]") || closing.is(")")) {
		q.end++
	}
	if power, end := r.scaleAt(q.end); end > 0 && unit.Dimension == units.Inertia {
		*f, q.end = figure{value: scaled(f.value, power), end: f.end}, end
	}
	if end := r.toleranceAt(q.end); end > 0 {
		q.fit, q.end = true, end
	}
	if r.atomAt(q.end).is("below") && (r.atomAt(q.end+1).is("zero") || r.atomAt(q.end+1).is("0")) {
		f.value, q.end = -f.value, q.end+2
	}
}

// countsStarts tells "600 starts" from "shaft 24 starts 600" and "3000 starts under load".
func (r *reader) countsStarts(at, end int) bool {
	next := r.atomAt(end)
	labelled := r.itemAt(len(r.items) - 1).concepts.HasAny(inputs.Nouns &^ inputs.OfStarts)
	if rate := r.unitAt(end); rate.Unit != nil && rate.Dimension == units.Rate {
		next = r.atomAt(rate.end)
		labelled = labelled && next.kind == numberAtom && r.unitAt(rate.end+1).Unit == nil
	}
	return r.atomAt(at).kind == wordAtom && !labelled && !next.is(":") && !next.is("=")
}

// isLabelNotUnit keeps "24 x 50", "10 T = 40" and "3000 min temperature" from losing a word to a unit.
func (r *reader) isLabelNotUnit(at int, unit unitMatch) bool {
	if unit.Dimension == units.Multiple && unit.Symbol != "%" {
		return r.atomAt(unit.end).kind == numberAtom && r.unitAt(unit.end+1).dimensionOr(units.Length) == units.Length || r.atomAt(unit.end).is("ø")
	}
	if r.atomAt(at).glued {
		return false
	}
	if len(r.atomAt(at).key) == 1 && unit.end == at+1 && r.atomAt(unit.end).is("=") {
		return true
	}
	word, end := r.phraseAt(at)
	return word != nil && end >= unit.end && (word.concepts != 0 || word.choices != nil) && (unit.foreign() || end > unit.end)
}

func (u unitMatch) dimensionOr(fallback units.Dimension) units.Dimension {
	if u.Unit == nil {
		return fallback
	}
	return u.Dimension
}

// linkAt reads what may join two figures, and returns the atom after it.
func (r *reader) linkAt(i int, before lead) (link, int) {
	a, next := r.atomAt(i), r.atomAt(i+1)
	switch {
	case a.is("-") && next.is(">"):
		return rangeLink, i + 2
	case a.is("-") && (a.glued || !next.glued), a.is("~"), a.is("÷"), a.is("a") && r.typed(i) == "a", a.is("−") && a.glued:
		return rangeLink, i + 1
	case a.is("/"), a.is(",") && before.several:
		return listLink, i + 1
	case a.is("x"), a.is("×"):
		return timesLink, i + 1
	case a.is(":") && a.glued && next.glued:
		return ratioLink, i + 1
	case (a.is("or") || a.is("ou")) && next.isOneOf("a", "an", "the", "un", "une", "le", "la"):
		return orLink, i + 2
	case a.is("or"), a.is("ou"):
		return orLink, i + 1
	case a.kind == numberAtom && before.several:
		return listLink, i
	}
	switch word, end := r.phraseAt(i); {
	case word == nil:
	case word.role == toWord, word.role == andWord && before.between:
		return rangeLink, end
	case word.role == andWord:
		return listLink, end
	}
	return noLink, i
}

// readSecond joins a second figure to the quantity, if it is of the same kind.
func (r *reader) readSecond(q *quantity, before lead) {
	if r.readSpread(q) {
		return
	}
	kind, at := r.linkAt(q.end, before)
	spacedDash := r.atomAt(q.end).is("-") && !r.atomAt(q.end).glued && at == q.end+1
	if r.atomAt(at).is("ø") {
		at++
	}
	other := quantity{first: r.figureAt(at, units.Plain)}
	if kind == noLink || !other.first.found() || other.first.spelled {
		return
	}
	other.end = other.first.end
	// In "AMPS 19/9.5 RPM 1765", the unit is the next number's.
	if before.heading.Unit == nil || !r.unitsLead(at) {
		r.readUnit(&other, &other.first)
	}
	if other.unit == nil && !other.fit && r.runsOn(other.end) && !r.atomAt(other.end).is("x") {
		return
	}
	bothLengths := q.dimension() == units.Length && (other.unit == nil || other.dimension() == units.Length)
	switch {
	case other.label.concepts != q.label.concepts && q.label.concepts != 0:
		return
	case q.unit == nil && other.unit != nil && before.owner != units.Plain && !sameKind(before.owner, other.dimension()):
		return // "arbre 24 à 3000 tr/min"
	case q.unit == nil && other.label.concepts != 0 && before.owner != units.Plain:
		return // "shaft 24 and 600 starts"
	case q.unit == nil && kind == listLink && r.atomAt(q.end).kind == wordAtom && before.owner == units.Plain && !pairable(other.dimension()):
		return // "qty 2 and 10 Nm"
	case kind == orLink && q.unit != nil:
		return // each has its unit, so they meet as rivals
	case q.unit != nil && bothLengths && (r.atomAt(q.end).kind != wordAtom || kind != listLink || before.several || before.owner == units.Plain && !r.labelAt(other.end)):
	case q.unit != nil && (kind != rangeLink || spacedDash || !sameKind(q.dimension(), other.dimension())):
		return
	}
	q.link, q.second, q.firstUnit, q.end = kind, other.first, q.unit, other.end
	q.fit, q.label = q.fit || other.fit, other.label
	if other.unit != nil {
		q.unit, q.perMinute = other.unit, other.perMinute
	}
}

func (r *reader) labelAt(i int) bool {
	word, _ := r.phraseAt(i)
	return word != nil && !word.concepts.Has(inputs.OfSeveral) && (word.labels() || word.role == filler)
}

func pairable(dimension units.Dimension) bool {
	return dimension == units.Plain || dimension == units.Length || dimension == units.Inertia
}

// readSpread reads "20 ± 5 °C" as the range that it is.
func (r *reader) readSpread(q *quantity) bool {
	_, at := r.signAt(q.end)
	if !r.atomAt(q.end).is("±") && at != q.end+3 {
		return false
	}
	spread := quantity{first: r.figureAt(at, units.Plain)}
	if spread.end = spread.first.end; !spread.first.found() {
		return false
	}
	r.readUnit(&spread, &spread.first)
	by := spread.first.value
	if spread.dimension() == units.Multiple {
		by, spread.unit = q.first.value*spread.unit.ToBase(by), q.unit
	}
	if q.unit != nil && q.unit != spread.unit || spread.dimension() == units.Length || spread.unit == nil {
		return false
	}
	middle := q.first.value
	q.first, q.second = figure{value: middle - by, end: q.first.end}, figure{value: middle + by, end: spread.first.end}
	q.link, q.unit, q.end = rangeLink, spread.unit, spread.end
	return true
}
