package scan

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// linkAt reads what may join two figures, and returns the atom after it.
func (s *scanner) linkAt(i int, before lead, bare bool) (Link, int) {
	a, next := s.atoms.At(i), s.atoms.At(i+1)
	switch {
	case a.Is("-") && next.Is(">"):
		return RangeLink, i + 2
	case a.Is("-") && (a.Glued || !next.Glued), a.Is("~"), a.Is("÷"), a.Is("a") && s.typed(i) == "a", a.Is("−") && a.Glued:
		return RangeLink, i + 1
	case a.Is("/"), a.Is(",") && before.several, s.typed(i) == "n":
		return ListLink, i + 1
	case a.Is("x"), a.Is("×"):
		return TimesLink, i + 1
	case a.Is(":") && a.Glued && next.Glued:
		return RatioLink, i + 1
	case s.is(i, vocabulary.Or) && s.is(i+1, vocabulary.Indefinite|vocabulary.Definite):
		return OrLink, i + 2
	case s.is(i, vocabulary.Or):
		return OrLink, i + 1
	case a.Kind == atom.Number && before.several:
		return ListLink, i
	}
	switch word, end := s.phraseAt(i); {
	case word == nil:
	case word.Is(vocabulary.To), word.Is(vocabulary.And) && before.between, bare && word.Concepts.Has(inputs.OfCap) && word.Is(vocabulary.Filler):
		return RangeLink, end
	case word.Is(vocabulary.And):
		return ListLink, end
	}
	return NoLink, i
}

// readSecond joins a second figure to the quantity, if it is of the same kind.
func (s *scanner) readSecond(q *Quantity, before lead) {
	if s.readSpread(q) {
		return
	}
	kind, at := s.linkAt(q.next, before, q.Unit == nil)
	dashed := s.atoms.At(q.next).Is("-") && s.atoms.At(q.next).Glued && s.atoms.At(at).Glued
	spacedDash := s.atoms.At(q.next).Is("-") && !s.atoms.At(q.next).Glued && at == q.next+1
	if s.atoms.At(at).Is("ø") {
		at++
	}
	other := Quantity{First: s.numberAt(at, units.Plain)}
	if kind == NoLink || !other.First.found() || other.First.spelled && !s.toOne(q.next) && (kind != RangeLink || !s.isTemperatureAt(at)) {
		return
	}
	other.next = other.First.next
	// In "AMPS 19/9.5 RPM 1765", the unit is the next number's.
	if before.heading.Unit == nil || !s.unitsLead(at) {
		s.readUnit(&other, &other.First)
	}
	if kind == RatioLink && other.Unit != nil && other.Unit.Symbol == "in" {
		other = Quantity{First: other.First, next: other.First.next} // "3:1 in a box", "1:3 ins Langsame"
	}
	if other.Unit == nil && q.First.Value == 1 && s.atoms.At(q.next).Is("/") && s.atoms.RunsOn(other.next) && s.atoms.At(other.next).Kind == atom.Word {
		other.next++ // "1/80e", "1/30th"
	}
	if other.Unit == nil && !other.Fit && s.atoms.RunsOn(other.next) && !s.atoms.At(other.next).Is("x") {
		return
	}
	bothLengths := q.Dimension() == units.Length && (other.Unit == nil || other.Dimension() == units.Length)
	switch {
	case q.Starts && !other.Starts:
		return
	case q.Unit == nil && dashed && other.Dimension() == units.Temperature && q.First.Value < other.First.Value && before.owner != units.Foreign:
	case q.Unit == nil && other.Unit != nil && before.owner != units.Plain && !before.between && !units.SameKind(before.owner, other.Dimension()):
		return // "arbre 24 à 3000 tr/min"
	case q.Unit == nil && other.Starts && before.owner != units.Plain:
		return // "shaft 24 and 600 starts"
	case q.Unit == nil && kind == ListLink && s.atoms.At(q.next).Kind == atom.Word && before.owner == units.Plain && !pairable(other.Dimension()):
		return // "qty 2 and 10 Nm"
	case kind == OrLink && q.Unit != nil:
		return // each has its unit, so they meet as rivals
	case q.Unit != nil && bothLengths && (s.atoms.At(q.next).Kind != atom.Word || kind != ListLink || before.several || before.owner == units.Plain && !s.labelAt(other.next)):
	case q.Unit != nil && (kind != RangeLink || spacedDash || !units.SameKind(q.Dimension(), other.Dimension())):
		return
	}
	q.Link, q.Second, q.FirstUnit, q.next = kind, other.First, q.Unit, other.next
	q.Fit, q.Starts = q.Fit || other.Fit, other.Starts
	if other.Unit != nil {
		q.Unit, q.PerMinute = other.Unit, other.PerMinute
	}
}

func (s *scanner) labelAt(i int) bool {
	word, _ := s.phraseAt(i)
	return word != nil && !word.Concepts.Has(inputs.OfSeveral) && (word.Labels() || word.Is(vocabulary.Filler))
}

func pairable(dimension units.Dimension) bool {
	return dimension == units.Plain || dimension == units.Length || dimension == units.Inertia
}

// readSpread reads "20 ± 5 °C" as the range that it is.
func (s *scanner) readSpread(q *Quantity) bool {
	_, at := s.signAt(q.next)
	if !s.atoms.At(q.next).Is("±") && at != q.next+3 {
		return false
	}
	spread := Quantity{First: s.numberAt(at, units.Plain)}
	if spread.next = spread.First.next; !spread.First.found() {
		return false
	}
	s.readUnit(&spread, &spread.First)
	by := spread.First.Value
	if spread.Unit == nil && q.Dimension() == units.Temperature {
		spread.Unit = q.Unit
	}
	if spread.Dimension() == units.Multiple {
		by, spread.Unit = q.First.Value*spread.Unit.ToBase(by), q.Unit
	}
	if q.Unit != nil && q.Unit != spread.Unit || spread.Dimension() == units.Length || spread.Unit == nil {
		return false
	}
	middle := q.First.Value
	q.First, q.Second = Number{Value: middle - by, next: q.First.next}, Number{Value: middle + by, next: spread.First.next}
	q.Link, q.Unit, q.next = RangeLink, spread.Unit, spread.next
	return true
}
