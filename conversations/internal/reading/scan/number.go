package scan

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Number is one number as written.
type Number struct {
	Value float64
	// A lone mark before three digits, as in "1,250", also reads as Thousands. Mark is that mark, and zero otherwise.
	Mark      byte
	Thousands float64
	// Tail is the last group of "2 100", which may be a number of its own; it is zero where that is unlikely.
	Tail float64
	// The two halves of a fraction, which may be two shafts instead.
	Numerator, Denominator float64
	// Mistyped is true for "4O", whose letter O was read as a zero, and for "1?.5".
	Mistyped bool
	// spelled is true for a number in words, which counts only before a unit.
	spelled bool
	// next is the atom after it; zero when there is no number.
	next int
}

func (f Number) found() bool { return f.next > 0 }

var groupedNumber = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:,\d{3})+(\.\d+)?|(?:\.\d{3})+(,\d+)?)$`)
})

// parseNumber reads the digits and marks of one atom. A date or a version is no number.
func parseNumber(text string) (f Number, ok bool) {
	marks := strings.Count(text, ".") + strings.Count(text, ",")
	if marks > 1 {
		if !groupedNumber().MatchString(text) {
			return f, false
		}
		text = strings.ReplaceAll(text, string(text[strings.IndexAny(text, ".,")]), "")
	} else if at := strings.IndexAny(text, ".,"); at >= 1 && at <= 3 && len(text) == at+4 && text[0] != '0' {
		f.Mark = text[at]
		f.Thousands, _ = strconv.ParseFloat(text[:at]+text[at+1:], 64)
	}
	// Too many digits give an infinity, which no range accepts.
	f.Value, _ = strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return f, true
}

func isWhole(a atom.Atom) bool { return a.Kind == atom.Number && !strings.ContainsAny(a.Key, ".,") }

func (s *scanner) wholeAt(i int) float64 {
	value, _ := strconv.ParseFloat(s.atoms.At(i).Key, 64)
	return value
}

// numberAt reads a number with its sign, groups, fraction and power of ten.
// owner is the dimension of a label just before it, which a following group of digits must not contradict.
func (s *scanner) numberAt(i int, owner units.Dimension) Number {
	sign, at := s.signAt(i)
	f := s.unsignedAt(at, owner)
	f.Value, f.Thousands = sign*f.Value, sign*f.Thousands
	return f
}

// signAt reads a sign that belongs to the number after it, and not a hyphen after a word or a range's dash.
func (s *scanner) signAt(i int) (sign float64, next int) {
	a, before := s.atoms.At(i), s.atoms.At(i-1)
	free := !a.Glued || before.Kind == atom.Newline || before.Kind == atom.Symbol && !before.Is(`"`) && !before.Is("°") && !before.Is(")")
	switch {
	case a.Is("−"), s.is(i, vocabulary.Minus), a.Is("-") && free && s.atoms.At(i+1).Glued:
		return -1, i + 1
	case a.Is("-") && before.Kind == atom.Word && s.is(i-1, vocabulary.From|vocabulary.To|vocabulary.Between):
		return -1, i + 1
	case s.is(i, vocabulary.Plus) && s.is(i-1, vocabulary.To), a.Is("±"), a.Is("+") && (s.atoms.At(i+1).Glued || s.is(i-1, vocabulary.To|vocabulary.And)):
		return 1, i + 1
	case a.Is("+") && s.atoms.At(i+1).Is("/") && s.atoms.At(i+2).Is("-"):
		return 1, i + 3
	}
	return 1, i
}

func (s *scanner) unsignedAt(i int, owner units.Dimension) Number {
	a := s.atoms.At(i)
	if a.Kind == atom.Word {
		return s.withDecimals(s.spelledAt(i), i)
	}
	if a.Kind != atom.Number {
		return Number{}
	}
	if power, end := s.powerOfTenAt(i); end > 0 && s.atoms.At(i+1).Is("^") {
		// After "×" it is the scale of a heading, and no value.
		if before := s.atoms.At(i - 1); before.Is("x") || before.Is("×") {
			return Number{}
		}
		return Number{Value: scaled(1, power), next: end}
	}
	// The French "4,6.10-3" is one atom up to its exponent.
	if mantissa, found := strings.CutSuffix(a.Key, ".10"); found {
		if power, end := s.exponentAt(i + 1); end > 0 && (power < 0 || s.atoms.At(i+1).Is("^")) {
			if f, ok := parseNumber(mantissa); ok {
				return Number{Value: scaled(f.Value, power), next: end}
			}
		}
	}
	if other := cmp.Or(s.fractionAt(i), s.mistypedAt(i)); other.found() {
		return other
	}
	f, ok := parseNumber(a.Key)
	if !ok {
		return Number{}
	}
	f.next = i + 1
	if longer := s.continued(i, f); longer.found() && (owner == units.Plain || s.fitsOwner(longer.next, owner) || s.mustJoin(i, f, owner) || longer.Denominator > 0 && (owner == units.Power || s.atoms.At(i+1).Is("-"))) {
		f = longer
	}
	if power, end := s.scaleAt(f.next); end > 0 {
		return Number{Value: scaled(f.Value, power), next: end}
	}
	if k := s.atoms.At(f.next); k.Is("k") && k.Glued && s.unitAt(f.next+1).Unit != nil && s.unitAt(f.next).next == f.next+1 {
		return Number{Value: scaled(f.Value, 3), next: f.next + 1}
	}
	return s.withDecimals(s.withWords(f), i)
}

// mistypedAt reads digits with the letter O among them, before a unit. A lone small "o" is a degree sign.
func (s *scanner) mistypedAt(i int) Number {
	const mostAtoms = 5
	digits, end := s.atoms[i].Key, i+1
	for ; end < i+mostAtoms && s.atoms.RunsOn(end) && strings.Trim(s.atoms[end].Key, "o0123456789") == ""; end++ {
		digits += strings.ReplaceAll(s.atoms[end].Key, "o", "0")
	}
	f, ok := parseNumber(digits)
	if !ok || end == i+1 || end == i+2 && s.typed(i+1) == "o" || s.unitAt(end).Unit == nil {
		return Number{}
	}
	return Number{Value: f.Value, Mistyped: true, next: end}
}

// scaled multiplies by a power of ten in decimal, so that 58e-4 is exactly what 0.0058 is.
func scaled(value float64, power int) float64 {
	result, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', -1, 64)+"e"+strconv.Itoa(power), 64)
	return result
}

// mustJoin reports whether two groups of digits cannot be two numbers, whatever their label: "24 000", or a shaft of "1 500".
func (s *scanner) mustJoin(i int, first Number, owner units.Dimension) bool {
	const thinnestShaftMM = 4
	group := s.atoms.At(i + 1)
	return group.Thin || strings.HasPrefix(group.Key, "0") || owner == units.Length && first.Value < thinnestShaftMM
}

// fitsOwner reports whether the unit at i, if any, is one that the label's dimension allows.
func (s *scanner) fitsOwner(i int, owner units.Dimension) bool {
	unit := s.unitAt(i)
	if unit.Unit == nil {
		starts, _ := s.phraseAt(i)
		return owner != units.Foreign && (starts == nil || !starts.Concepts.Has(inputs.OfStarts) || owner == units.Rate)
	}
	return units.SameKind(unit.Dimension, owner) || owner == units.Force && unit.Dimension == units.Mass
}

// continued reads on from a whole number into "1 1/4", "1-1/4" or "1 500".
func (s *scanner) continued(i int, whole Number) Number {
	const largestMixed = 12
	a := s.atoms[i]
	if !isWhole(a) || len(a.Key) > 3 || a.Key[0] == '0' {
		return Number{}
	}
	next := i + 1
	if s.atoms.At(next).Is("-") && s.atoms.At(next).Glued {
		next++
	}
	if fraction := s.fractionAt(next); fraction.found() && whole.Value <= largestMixed {
		return Number{Value: whole.Value + fraction.Value, Denominator: fraction.Denominator, next: fraction.next}
	}
	digits, end := a.Key, i+1
	for group := s.atoms.At(end); group.Kind == atom.Number && !strings.ContainsAny(digits, ".,") && end < i+4; group = s.atoms.At(end) {
		if head, _, _ := strings.Cut(strings.Replace(group.Key, ",", ".", 1), "."); len(head) != 3 || !group.Thin && group.Start != s.atoms[end-1].End+1 {
			break
		}
		digits, end = digits+group.Key, end+1
	}
	f, ok := parseNumber(digits)
	if end == i+1 || !ok {
		return Number{}
	}
	f.next = end
	if end == i+2 && whole.Value > 1 && !s.atoms[i+1].Thin && s.atoms[i+1].Key[0] != '0' {
		f.Tail = f.Value - 1000*whole.Value
	}
	return f
}

// fractionAt reads "3/4", but leaves "5/8 mm" and "24/20" to be two numbers.
func (s *scanner) fractionAt(i int) Number {
	slash, below := s.atoms.At(i+1), s.atoms.At(i+2)
	if !isWhole(s.atoms.At(i)) || !slash.Is("/") || !slash.Glued || !below.Glued || !isWhole(below) {
		return Number{}
	}
	top, bottom := s.wholeAt(i), s.wholeAt(i+2)
	binary := bottom <= 64 && math.Exp2(math.Round(math.Log2(bottom))) == bottom
	unit := s.unitAt(i + 3)
	if unit.Unit != nil && unit.Symbol == "×" {
		unit.Unit = nil // 5/8 x 2
	}
	usual := binary && math.Mod(top, 2) == 1
	switch {
	case top == 0 || top >= bottom:
		return Number{}
	case unit.Unit == nil && (!usual || bottom > 16 && top > 13):
		return Number{}
	case unit.Unit != nil && unit.Symbol != "in" && (unit.Dimension != units.Power || top > 3) && (!usual || bottom > 4 || unit.Symbol == "mm"):
		return Number{}
	}
	return Number{Value: top / bottom, Numerator: top, Denominator: bottom, next: i + 3}
}
