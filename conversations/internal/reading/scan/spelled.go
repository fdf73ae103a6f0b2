package scan

import (
	"fmt"
	"math"
	"strconv"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// spelledAt reads a number in words, and the names of what is not a number, so that those can be refused by name.
func (s *scanner) spelledAt(i int) Number {
	if number := s.Dialect.Word(s.atoms.At(i).Key).Number; math.IsNaN(number) || math.IsInf(number, 0) {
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
		case last > 0 && s.is(at-1, vocabulary.And) && s.fractionFollows(at):
			f.Value += value // the second "one" of "one and one-eighth"
		case value == 20 && last == 4, value < 1 && last > 0 && (s.is(at-1, vocabulary.IsNumber) || !s.is(at-1, vocabulary.And|vocabulary.Indefinite)):
			f.Value += last*value - last
		case last > 10 && last < 100 && value >= 10 && value < 100 && f.Value < 100 && !s.Dialect.DecimalComma:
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

// withWords adds what goes on in words after digits: "7 and a half", "1.5 thousand".
func (s *scanner) withWords(digits Number) Number {
	at := digits.next
	if scale := s.Dialect.Word(s.atoms.At(at).Key).Number; scale == 100 || scale == 1000 {
		return Number{Value: digits.Value * scale, next: at + 1}
	}
	if !s.is(at, vocabulary.And) || digits.Value != math.Trunc(digits.Value) {
		return digits
	}
	if at++; s.is(at, vocabulary.Indefinite) {
		at++
	}
	// "12 and a half inch" is two shafts.
	const mostInches = 6
	if share := s.spelledAt(at); share.found() && share.Value < 1 && (digits.Value <= mostInches || !s.is(share.next, vocabulary.Inches)) {
		return Number{Value: digits.Value + share.Value, next: share.next}
	}
	return digits
}

// withDecimals adds the "point five" that follows a whole number. Where the atom has no number, it reads "point seven five".
func (s *scanner) withDecimals(whole Number, i int) Number {
	const mostDigits = 4
	point := max(i, whole.next)
	if s.atoms.At(point).Kind != atom.Word || s.atoms[point].Key != s.Dialect.DecimalWord || whole.Value != math.Trunc(whole.Value) {
		return whole
	}
	digits, next := "", point+1
	for ; len(digits) < mostDigits && s.is(next, vocabulary.IsNumber) && s.Dialect.Word(s.atoms[next].Key).Number < 10; next++ {
		digits += fmt.Sprint(s.Dialect.Word(s.atoms[next].Key).Number)
	}
	switch after := s.atoms.At(next); {
	case digits != "" || !whole.found():
	case after.Kind == atom.Number:
		digits, next = after.Key, next+1
	case s.is(next, vocabulary.IsNumber):
		tail := s.spelledAt(next) // "zéro virgule soixante-quinze"
		digits, next = fmt.Sprint(tail.Value), tail.next
	}
	decimals, err := strconv.ParseFloat("0."+digits, 64)
	if err != nil || decimals == 0 {
		return whole
	}
	return Number{Value: whole.Value + decimals, spelled: whole.spelled || !whole.found(), next: next}
}

// fractionFollows reports whether a word such as "eighths" comes after an atom.
func (s *scanner) fractionFollows(i int) bool {
	if s.atoms.At(i + 1).Is("-") {
		i++
	}
	number := s.Dialect.Word(s.atoms.At(i + 1).Key).Number
	return number > 0 && number < 1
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

// hyphenedRatioAt reads "ten-to-one", or returns nil.
func (s *scanner) hyphenedRatioAt(i int) *Quantity {
	if !s.atoms.At(i+1).Glued || s.atoms[i].Kind == atom.Symbol {
		return nil
	}
	f := s.unsignedAt(i, units.Plain)
	at := f.next
	if !f.found() || !s.atoms.At(at).Is("-") || !s.is(at+1, vocabulary.To) || !s.atoms.At(at+2).Is("-") || s.unsignedAt(at+3, units.Plain).Value != 1 || f.Value == 1 {
		return nil
	}
	return &Quantity{First: f, Second: Number{Value: 1, next: at + 4}, Link: RatioLink, next: at + 4}
}

// shareOfUnitAt reads "half a horsepower" and "five-eighths of an inch", or returns nil.
func (s *scanner) shareOfUnitAt(i int) *Quantity {
	if !s.is(i, vocabulary.IsNumber) {
		return nil
	}
	f := s.spelledAt(i)
	at := f.next
	if s.is(at, vocabulary.Filler) && s.is(at+1, vocabulary.Indefinite) {
		at++
	}
	unit := s.unitAt(at + 1)
	if dimension := unit.dimensionOr(units.Plain); !f.found() || f.Value >= 1 || !s.is(at, vocabulary.Indefinite) || dimension != units.Power && dimension != units.Length {
		return nil
	}
	return &Quantity{First: f, Unit: unit.Unit, next: unit.next}
}

// twiceAt reads the multiple in "twice its rated torque", or returns nil.
func (s *scanner) twiceAt(i int) *Quantity {
	if !s.is(i, vocabulary.IsNumber) || s.atoms[i].Kind != atom.Word || !s.is(i, vocabulary.Times) || !s.namesTorque(i+1) {
		return nil
	}
	return &Quantity{First: s.spelledAt(i), Unit: units.Named("×"), next: i + 1}
}

// isSpelledFigure tells a figure in words from the numbers of everyday talk, such as "one of the two".
func (s *scanner) isSpelledFigure(q *Quantity) bool {
	const fewestMM = 8
	switch {
	case s.toOne(q.next), q.Unit == nil && s.is(q.next, vocabulary.To) && q.First.Value != 1 && s.isTemperatureAt(q.next+1):
		return true
	case q.Unit == nil && q.Starts:
		return s.is(q.next-1, vocabulary.Hour)
	case q.Unit == nil:
		// Whoever spells one shaft out may leave the unit off the other.
		return q.First.Value >= fewestMM && s.spellsLengths || q.First.Value > 1 && q.First.Value != math.Trunc(q.First.Value)
	case q.Dimension() == units.Multiple:
		return s.namesTorque(q.next)
	}
	return !q.After.Is("in") && q.Unit.Dimension <= units.Rate
}

// isTemperatureAt finds the end of "five to thirty degrees C".
func (s *scanner) isTemperatureAt(i int) bool {
	f := s.numberAt(i, units.Plain)
	return f.found() && units.SameKind(s.unitAt(f.next).dimensionOr(units.Plain), units.Temperature)
}

// namesTorque reports whether "rated torque" or its like stands at an atom, as it does after "three times". Right after a torque, "that" will do.
func (s *scanner) namesTorque(i int) bool {
	if s.is(i, vocabulary.Definite|vocabulary.Its) {
		if s.is(i, vocabulary.Definite) && s.followsTorque() {
			return true
		}
		i++
	}
	word, _ := s.phraseAt(i)
	return word != nil && word.Concepts.HasAny(inputs.OfTorque|inputs.OfNominal)
}

// followsTorque reports whether the sentence so far has a torque.
func (s *scanner) followsTorque() bool {
	const reach = 20
	for i := len(s.Items) - 1; i >= max(0, len(s.Items)-reach) && s.Items[i].Kind != StopItem; i-- {
		if q := s.Items[i].Quantity; q != nil && q.Dimension() == units.Torque {
			return true
		}
	}
	return false
}
