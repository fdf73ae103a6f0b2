package scan

import (
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// spelledAt reads a number in words, and the names of what is not a number, so that those can be refused by name.
func (s *scanner) spelledAt(i int) Number {
	if number := s.Dialect.Word(s.atoms[i].Key).Number; math.IsNaN(number) || math.IsInf(number, 0) {
		return Number{Value: number, next: i + 1}
	}
	const mostWords = 8
	var f Number
	var thousands, last float64
	for at := i; at < i+mostWords; at++ {
		a := s.atoms.At(at)
		value, isNumber := s.Dialect.Word(a.Key).Number, s.is(at, vocabulary.IsNumber)
		switch {
		case !isNumber && at > i && (a.Is("-") || s.is(at, vocabulary.And|vocabulary.Indefinite)):
			continue
		case !isNumber:
			f.Value += thousands
			return f
		case value == 1000:
			thousands, f.Value = max(1, f.Value)*value, 0
		case value == 100:
			f.Value = max(1, f.Value) * value
		case value == 20 && last == 4, value < 1 && last > 0 && (s.is(at-1, vocabulary.IsNumber) || !s.is(at-1, vocabulary.And|vocabulary.Indefinite)):
			f.Value += last*value - last
		case last > 10 && last < 100 && value >= 10 && value < 100 && f.Value < 100:
			f.Value = 100*f.Value + value // "seventeen-forty"
		case last > 0 && value >= last:
			return Number{} // "two five horsepower motors"
		default:
			f.Value += value
		}
		f.spelled, f.next, last = true, at+1, value
	}
	return Number{}
}

// toOne reports whether "to one" stands at an atom, as it does in a ratio.
func (s *scanner) toOne(i int) bool {
	one := s.atoms.At(i + 1)
	return s.atoms.At(i).Kind == atom.Word && s.is(i, vocabulary.To) && (one.Is("1") || s.Dialect.Word(one.Key).Number == 1 && !s.is(i+1, vocabulary.Indefinite)) &&
		!s.is(i+2, vocabulary.Filler)
}

// inchAndFractionAt reads "an inch and a quarter", or returns nil.
func (s *scanner) inchAndFractionAt(i int) *Quantity {
	if s.is(i, vocabulary.Indefinite) || s.Dialect.Word(s.atoms.At(i).Key).Number == 1 {
		i++
	}
	if !s.is(i, vocabulary.Inches) || !s.is(i+1, vocabulary.And) {
		return nil
	}
	at := i + 2
	if s.is(at, vocabulary.Indefinite) {
		at++
	}
	unit, fraction := s.unitAt(i), s.unsignedAt(at, units.Plain)
	if unit.dimensionOr(units.Plain) != units.Length || !fraction.found() || fraction.Value >= 1 {
		return nil
	}
	return &Quantity{First: Number{Value: 1 + fraction.Value, next: fraction.next}, Unit: unit.Unit, next: fraction.next}
}

// namesTorque reports whether "rated torque" or its like stands at an atom, as it does after "three times".
func (s *scanner) namesTorque(i int) bool {
	if s.is(i, vocabulary.Definite) {
		i++
	}
	word, _ := s.phraseAt(i)
	return word != nil && word.Concepts.HasAny(inputs.OfTorque|inputs.OfNominal)
}
