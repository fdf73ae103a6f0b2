package scan

import (
	"math"

	"couplingbot/conversations/internal/reading/vocabulary"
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
		case last > 0 && value >= last:
			return Number{} // "two five horsepower motors"
		default:
			f.Value += value
		}
		f.spelled, f.next, last = true, at+1, value
	}
	return Number{}
}
