package scan

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Link is what joins the two numbers of a quantity.
type Link uint8

// The links.
const (
	NoLink    Link = iota
	RangeLink      // "10-20", "10 to 20", "between 10 and 20"
	ListLink       // "24/20", "24 and 20"
	TimesLink      // "24 x 50"
	RatioLink      // "5:1"
	OrLink         // "24 or 28"
)

// Quantity is one number, or two that share a label, with their units.
type Quantity struct {
	First, Second Number
	Link          Link
	// Unit is nil for a bare number. FirstUnit is set when the first number has one of its own.
	Unit, FirstUnit *units.Unit
	// Digits is the last atom of the first number, and After the atom that follows it.
	Digits, After atom.Atom
	// PerMinute marks "/min", which is a speed unless it counts starts.
	PerMinute bool
	// Starts is true for "600 starts", with or without "an hour".
	Starts bool
	// Fit is true after a tolerance such as h6, which only a shaft has.
	Fit bool
	// Dashed is true after a dash that stands alone, and may be a minus.
	Dashed bool
	// Assumed is true for words that stand for a value, as "room temperature" does.
	Assumed bool
	// Suffix is true when a word that is no unit is glued on.
	Suffix bool

	// Item is the quantity's place among the items; next is the atom after it.
	Item, next int
}

// Dimension is that of the unit; Plain for a bare number.
func (q *Quantity) Dimension() units.Dimension {
	switch {
	case q.Unit != nil:
		return q.Unit.Dimension
	case q.Starts:
		return units.Rate
	}
	return units.Plain
}

// Highest is the larger of the two numbers, or the only one.
func (q *Quantity) Highest() float64 {
	if q.Link == NoLink {
		return q.First.Value
	}
	return max(q.First.Value, q.Second.Value)
}

// UnitOfFirst is the first number's unit: its own, or else the one that the two share.
func (q *Quantity) UnitOfFirst() *units.Unit { return cmp.Or(q.FirstUnit, q.Unit) }

// lead is what stands just before a number.
type lead struct {
	heading heading
	// owner is the dimension that a label gives it; Foreign for a label such as "NEMA".
	owner            units.Dimension
	between, several bool
}

// quantityAt reads the quantity that starts at an atom, or returns nil.
func (s *scanner) quantityAt(i int, before lead) *Quantity {
	if idiom := cmp.Or(s.inchAndFractionAt(i), s.hyphenedRatioAt(i), s.shareOfUnitAt(i), s.twiceAt(i)); idiom != nil {
		return idiom
	}
	first := s.numberAt(i, before.owner)
	if !first.found() {
		return nil
	}
	q := &Quantity{First: first, next: first.next, Digits: s.atoms[first.next-1], After: s.atoms.At(first.next)}
	claimed := before.heading.Unit != nil || before.owner == units.Foreign
	if after := s.unitAt(q.next); after.Unit == nil || !claimed && !s.atoms.At(after.next).Is(":") && !s.atoms.At(after.next).Is("=") || !s.unitsLead(i) {
		s.readUnit(q, &q.First)
	}
	if first.spelled && !s.isSpelledFigure(q) {
		return nil
	}
	toOne := s.atoms.At(q.next).Is(":") && s.atoms.At(q.next+1).Is("1")
	if before.owner != units.Foreign || q.Unit != nil || before.heading.Unit != nil || toOne {
		s.readSecond(q, before)
	}
	if h := before.heading; h.Unit != nil && (q.Unit == nil || q.Unit == h.Unit) {
		q.Unit, q.PerMinute = h.Unit, h.perMinute
		q.scale(h.power)
	}
	q.Suffix = s.atoms.RunsOn(q.next) && q.Unit == nil && !q.Fit && !q.Starts
	return q
}

func (q *Quantity) scale(power int) {
	if power != 0 {
		q.First = Number{Value: scaled(q.First.Value, power), next: q.First.next}
		q.Second = Number{Value: scaled(q.Second.Value, power), next: q.Second.next}
	}
}

// readUnit reads what may follow a figure: its unit, a fit, a power of ten, "starts an hour".
func (s *scanner) readUnit(q *Quantity, f *Number) {
	if end := s.toleranceAt(q.next); end > 0 {
		q.Fit, q.next = true, end
	}
	if end := s.Dialect.After(s.atoms, q.next, vocabulary.BelowZero); end > 0 {
		f.Value, q.next = -f.Value, end // "10 below zero F"
	}
	if s.atoms.RunsOn(q.next) && s.is(q.next, vocabulary.Everyday) && s.is(q.next, vocabulary.Filler) {
		q.next++ // "40ish"
	}
	at := q.next
	if word, end := s.phraseAt(at); word != nil && word.Concepts.Has(inputs.OfStarts) && s.countsStarts(at, end) {
		q.Starts, at, q.next = true, end, end
		s.Seen |= word.Concepts
		if s.is(at, vocabulary.Hour) {
			q.next++
			return
		}
		if period, end := s.phraseAt(at); period != nil && period.Is(vocabulary.OtherPeriod) {
			q.Unit, q.next = units.Base(units.Foreign), end
			return
		}
	}
	// In a table the unit has a cell of its own, and in a data sheet it may have brackets.
	opened := s.atoms.At(at).Is("|") || s.atoms.At(at).Is("\t") || s.atoms.At(at).Is("[") || s.atoms.At(at).Is("(") || s.atoms.At(at).Is("-") && s.atoms.At(at).Glued
	if opened {
		at++
	}
	unit := s.unitAt(at)
	if unit.Unit == nil || opened && (s.atoms.At(unit.next).Kind == atom.Number || s.atoms.At(unit.next).Is("-") && s.atoms.At(unit.next+1).Kind == atom.Number) || s.isLabelNotUnit(at, unit) {
		return
	}
	// On a nameplate, "i 20.4   Nm 295" has its columns set apart, and its units first.
	if apart := s.atoms.At(at).Start-s.atoms.At(at-1).End > 1; apart && !opened && (s.atoms.At(unit.next).Kind == atom.Number || s.atoms.At(unit.next).Is("/")) {
		return
	}
	if s.atoms.At(at-1).Is("-") && unit.Dimension == units.Temperature && unit.next == at+1 && len(s.atoms[at].Key) == 1 {
		return // "bin 22-C"
	}
	if q.Starts && unit.Dimension != units.Rate && !unit.perMinute {
		return
	}
	q.Unit, q.PerMinute, q.next = unit.Unit, unit.perMinute, unit.next
	if tenths := s.atoms.At(q.next); unit.Symbol == "kW" && tenths.Glued && isWhole(tenths) && len(tenths.Key) <= 2 && !s.atoms.RunsOn(q.next+1) {
		f.Value += scaled(s.wholeAt(q.next), -len(tenths.Key)) // the French 1kW5
		q.next++
	}
	if closing := s.atoms.At(q.next); opened && (closing.Is("]") || closing.Is(")")) {
		q.next++
	}
	if power, end := s.scaleAt(q.next); end > 0 && unit.Dimension == units.Inertia {
		*f, q.next = Number{Value: scaled(f.Value, power), next: f.next}, end
	}
	if end := s.toleranceAt(q.next); end > 0 {
		q.Fit, q.next = true, end
	}
	if end := s.Dialect.After(s.atoms, q.next, vocabulary.BelowZero); end > 0 {
		f.Value, q.next = -f.Value, end
	}
}

// countsStarts tells "600 starts" from "shaft 24 starts 600" and "3000 starts under load".
func (s *scanner) countsStarts(at, end int) bool {
	next := s.atoms.At(end)
	labelled := s.At(len(s.Items) - 1).Concepts.HasAny(inputs.Nouns &^ inputs.OfStarts)
	if rate := s.unitAt(end); rate.Unit != nil && rate.Dimension == units.Rate {
		next = s.atoms.At(rate.next)
		labelled = labelled && next.Kind == atom.Number && s.unitAt(rate.next+1).Unit == nil
	}
	return s.atoms.At(at).Kind == atom.Word && !labelled && !next.Is(":") && !next.Is("=")
}

// isLabelNotUnit keeps "24 x 50", "10 T = 40" and "3000 min temperature" from losing a word to a unit.
func (s *scanner) isLabelNotUnit(at int, unit unitMatch) bool {
	if unit.Dimension == units.Multiple && unit.Symbol != "%" {
		return s.atoms.At(unit.next).Kind == atom.Number && s.unitAt(unit.next+1).dimensionOr(units.Length) == units.Length || s.atoms.At(unit.next).Is("ø")
	}
	if s.typed(at) == "w" && s.atoms.At(at+1).Is("/") && s.atoms.At(at+1).Glued && !s.atoms.At(at).Glued {
		return true // "with"
	}
	if (s.typed(at) == "n" || s.typed(at) == "a") && !s.atoms.At(at).Glued && s.atoms.At(at+1).Kind == atom.Number {
		return true // "38 n 32", "da 3 a 35"
	}
	if s.atoms.At(at).Glued {
		return false
	}
	if len(s.atoms.At(at).Key) == 1 && unit.next == at+1 && s.atoms.At(unit.next).Is("=") {
		return true
	}
	word, end := s.phraseAt(at)
	return word != nil && end >= unit.next && ((word.Concepts != 0 || word.Choices != nil) && (unit.foreign() || end > unit.next) || word.Input != nil && end > unit.next)
}

func (u unitMatch) dimensionOr(fallback units.Dimension) units.Dimension {
	if u.Unit == nil {
		return fallback
	}
	return u.Dimension
}
