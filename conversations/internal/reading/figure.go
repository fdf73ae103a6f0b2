package reading

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"couplingbot/conversations/internal/units"
)

// figure is one number as written.
type figure struct {
	value float64
	// A lone mark before three digits, as in "1,250", also reads as thousands. mark is that mark, and zero otherwise.
	mark      byte
	thousands float64
	// tail is the last group of "2 100", which may be a number of its own; it is zero where that is unlikely.
	tail float64
	// The two halves of a fraction, which may be two shafts instead.
	numerator, denominator float64
	// spelled is true for a number in words, which counts only before a unit.
	spelled bool
	// end is the atom after it; zero when there is no figure.
	end int
}

func (f figure) found() bool { return f.end > 0 }

var groupedNumber = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:,\d{3})+(\.\d+)?|(?:\.\d{3})+(,\d+)?)$`)
})

// parseNumber reads the digits and marks of one atom. A date or a version is no number.
func parseNumber(text string) (f figure, ok bool) {
	marks := strings.Count(text, ".") + strings.Count(text, ",")
	if marks > 1 {
		if !groupedNumber().MatchString(text) {
			return f, false
		}
		text = strings.ReplaceAll(text, string(text[strings.IndexAny(text, ".,")]), "")
	} else if at := strings.IndexAny(text, ".,"); at >= 1 && at <= 3 && len(text) == at+4 && text[0] != '0' {
		f.mark = text[at]
		f.thousands, _ = strconv.ParseFloat(text[:at]+text[at+1:], 64)
	}
	// Too many digits give an infinity, which no range accepts.
	f.value, _ = strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return f, true
}

func isWhole(a atom) bool { return a.kind == numberAtom && !strings.ContainsAny(a.key, ".,") }

func (r *reader) wholeAt(i int) float64 {
	value, _ := strconv.ParseFloat(r.atomAt(i).key, 64)
	return value
}

// figureAt reads a number with its sign, groups, fraction and power of ten.
// owner is the dimension of a label just before it, which a following group of digits must not contradict.
func (r *reader) figureAt(i int, owner units.Dimension) figure {
	sign, at := r.signAt(i)
	f := r.unsignedAt(at, owner)
	f.value, f.thousands = sign*f.value, sign*f.thousands
	return f
}

// signAt reads a sign that belongs to the number after it, and not a hyphen after a word or a range's dash.
func (r *reader) signAt(i int) (sign float64, next int) {
	a, before := r.atomAt(i), r.atomAt(i-1)
	free := !a.glued || before.kind == newlineAtom || before.kind == symbolAtom && !before.is(`"`) && !before.is("°") && !before.is(")")
	switch {
	case a.is("−"), a.is("minus"), a.is("moins"), a.is("negative"), a.is("-") && free && r.atomAt(i+1).glued:
		return -1, i + 1
	case a.is("-") && (before.is("de") || before.is("from") || before.is("à") || before.is("to") || before.is("entre") || before.is("between")):
		return -1, i + 1
	case a.is("plus") && (before.is("à") || before.is("to")), a.is("±"), a.is("+") && (r.atomAt(i+1).glued || before.is("à") || before.is("to") || before.is("et") || before.is("and")):
		return 1, i + 1
	case a.is("+") && r.atomAt(i+1).is("/") && r.atomAt(i+2).is("-"):
		return 1, i + 3
	}
	return 1, i
}

func (r *reader) unsignedAt(i int, owner units.Dimension) figure {
	a := r.atomAt(i)
	if a.kind == wordAtom {
		return r.spelledAt(i)
	}
	if a.kind != numberAtom {
		return figure{}
	}
	if power, end := r.powerOfTenAt(i); end > 0 && r.atomAt(i+1).is("^") {
		// After "×" it is the scale of a heading, and no value.
		if before := r.atomAt(i - 1); before.is("x") || before.is("×") {
			return figure{}
		}
		return figure{value: scaled(1, power), end: end}
	}
	// The French "4,6.10-3" is one atom up to its exponent.
	if mantissa, found := strings.CutSuffix(a.key, ".10"); found {
		if power, end := r.exponentAt(i + 1); end > 0 && (power < 0 || r.atomAt(i+1).is("^")) {
			if f, ok := parseNumber(mantissa); ok {
				return figure{value: scaled(f.value, power), end: end}
			}
		}
	}
	if fraction := r.fractionAt(i); fraction.found() {
		return fraction
	}
	f, ok := parseNumber(a.key)
	if !ok {
		return figure{}
	}
	f.end = i + 1
	if longer := r.continued(i, f); longer.found() && (owner == units.Plain || r.fitsOwner(longer.end, owner) || r.mustJoin(i, f, owner)) {
		f = longer
	}
	if power, end := r.scaleAt(f.end); end > 0 {
		return figure{value: scaled(f.value, power), end: end}
	}
	if k := r.atomAt(f.end); k.is("k") && k.glued && r.unitAt(f.end+1).Unit != nil && r.unitAt(f.end).end == f.end+1 {
		return figure{value: scaled(f.value, 3), end: f.end + 1}
	}
	return f
}

// scaled multiplies by a power of ten in decimal, so that 58e-4 is exactly what 0.0058 is.
func scaled(value float64, power int) float64 {
	result, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', -1, 64)+"e"+strconv.Itoa(power), 64)
	return result
}

// mustJoin reports whether two groups of digits cannot be two numbers, whatever their label: "24 000", or a shaft of "1 500".
func (r *reader) mustJoin(i int, first figure, owner units.Dimension) bool {
	const thinnestShaftMM = 4
	group := r.atomAt(i + 1)
	return group.thin || strings.HasPrefix(group.key, "0") || owner == units.Length && first.value < thinnestShaftMM
}

// fitsOwner reports whether the unit at i, if any, is one that the label's dimension allows.
func (r *reader) fitsOwner(i int, owner units.Dimension) bool {
	unit := r.unitAt(i)
	if unit.Unit == nil {
		starts, _ := r.phraseAt(i)
		return owner != units.Foreign && (starts == nil || !starts.namesStarts() || owner == units.Rate)
	}
	return sameKind(unit.Dimension, owner) || owner == units.Force && unit.Dimension == units.Mass
}

// continued reads on from a whole number into "1 1/4", "1-1/4" or "1 500".
func (r *reader) continued(i int, whole figure) figure {
	const largestMixed = 12
	a := r.atoms[i]
	if !isWhole(a) || len(a.key) > 3 || a.key[0] == '0' {
		return figure{}
	}
	next := i + 1
	if r.atomAt(next).is("-") && r.atomAt(next).glued {
		next++
	}
	if fraction := r.fractionAt(next); fraction.found() && whole.value <= largestMixed {
		return figure{value: whole.value + fraction.value, denominator: fraction.denominator, end: fraction.end}
	}
	digits, end := a.key, i+1
	for group := r.atomAt(end); group.kind == numberAtom && !strings.ContainsAny(digits, ".,") && end < i+4; group = r.atomAt(end) {
		if head, _, _ := strings.Cut(strings.Replace(group.key, ",", ".", 1), "."); len(head) != 3 || !group.thin && group.start != r.atoms[end-1].end+1 {
			break
		}
		digits, end = digits+group.key, end+1
	}
	f, ok := parseNumber(digits)
	if end == i+1 || !ok {
		return figure{}
	}
	f.end = end
	if end == i+2 && whole.value > 1 && !r.atoms[i+1].thin && r.atoms[i+1].key[0] != '0' {
		f.tail = f.value - 1000*whole.value
	}
	return f
}

// fractionAt reads "3/4", but leaves "5/8 mm" and "24/20" to be two numbers.
func (r *reader) fractionAt(i int) figure {
	slash, below := r.atomAt(i+1), r.atomAt(i+2)
	if !isWhole(r.atomAt(i)) || !slash.is("/") || !slash.glued || !below.glued || !isWhole(below) {
		return figure{}
	}
	top, bottom := r.wholeAt(i), r.wholeAt(i+2)
	binary := bottom <= 64 && math.Exp2(math.Round(math.Log2(bottom))) == bottom
	unit := r.unitAt(i + 3)
	if unit.Unit != nil && unit.Symbol == "×" {
		unit.Unit = nil // 5/8 x 2
	}
	usual := binary && math.Mod(top, 2) == 1
	switch {
	case top == 0 || top >= bottom:
		return figure{}
	case unit.Unit == nil && (!usual || bottom > 16 && top > 13):
		return figure{}
	case unit.Unit != nil && unit.Symbol != "in" && (unit.Dimension != units.Power || top > 3) && (!usual || bottom > 4 || unit.Symbol == "mm"):
		return figure{}
	}
	return figure{value: top / bottom, numerator: top, denominator: bottom, end: i + 3}
}

// scaleAt reads "e-3" or "x 10^-4" after a number.
func (r *reader) scaleAt(i int) (power, end int) {
	a := r.atomAt(i)
	if a.is("e") && a.glued {
		next := r.atomAt(i + 1)
		if next.glued && isWhole(next) && len(next.key) <= 3 {
			return int(r.wholeAt(i + 1)), i + 2
		}
		return r.exponentAt(i + 1)
	}
	if a.is("x") || a.is("×") || a.is("·") || a.is(".") && !a.glued {
		i++
	}
	return r.powerOfTenAt(i)
}

// powerOfTenAt reads "10^-4" or "10-4".
func (r *reader) powerOfTenAt(i int) (power, end int) {
	if !r.atomAt(i).is("10") {
		return 0, 0
	}
	return r.exponentAt(i + 1)
}

// exponentAt reads "^3", "^-4", "^(-4)", "-4" or "+02", glued to what is before.
func (r *reader) exponentAt(i int) (power, end int) {
	if !r.atomAt(i).glued {
		return 0, 0
	}
	start, sign, marked := i, 1, r.atomAt(i).is("^")
	if marked {
		i++
	}
	bracket := r.atomAt(i).is("(")
	if bracket {
		i++
	}
	if a := r.atomAt(i); a.is("-") || a.is("−") {
		sign, i = -1, i+1
	} else if a.is("+") {
		i++
	}
	digits := r.atomAt(i)
	// Without a mark, "10-15" is a range; an exponent is smaller than ten.
	afterE := r.atomAt(start - 1).is("e")
	if i == start || !isWhole(digits) || !digits.glued || len(digits.key) > 3 || !marked && !afterE && (sign > 0 || r.wholeAt(i) > 9) {
		return 0, 0
	}
	if end = i + 1; bracket && r.atomAt(end).is(")") {
		end++
	}
	return sign * int(r.wholeAt(i)), end
}

// spelledAt reads a number in words, and the names of what is not a number, so that those can be refused by name.
func (r *reader) spelledAt(i int) figure {
	switch r.atoms[i].key {
	case "nan":
		return figure{value: math.NaN(), end: i + 1}
	case "inf", "infinity", "infini":
		return figure{value: math.Inf(1), end: i + 1}
	}
	const mostWords = 8
	var f figure
	var thousands, last float64
	for at := i; at < i+mostWords; at++ {
		a := r.atomAt(at)
		value, isNumber := numberWords[a.key]
		switch {
		case !isNumber && at > i && (a.is("-") || a.is("and") || a.is("a") || a.is("an") || a.is("et")):
			continue
		case !isNumber:
			f.value += thousands
			return f
		case value == 1000:
			thousands, f.value = max(1, f.value)*value, 0
		case value == 100:
			f.value = max(1, f.value) * value
		case value == 20 && last == 4, value < 1 && last > 0 && !r.atomAt(at-1).is("a") && !r.atomAt(at-1).is("et"):
			f.value += last*value - last
		case last > 0 && value >= last:
			return figure{} // "two five horsepower motors"
		default:
			f.value += value
		}
		f.spelled, f.end, last = true, at+1, value
	}
	return figure{}
}
