package stock

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var (
	errNoNumber  = errors.New("is no number")
	errAmbiguous = errors.New("could have thousands or decimals, and no other cell shows which")
)

// blanks are what a list writes where it has no figure.
var blanks = []string{"", "-", "--", "–", "?", "n/a", "na", "#n/a", "null", "nc", "n.c.", "poa", "p.o.a.", "tbc", "tba", "call", "on request", "sur demande", "sur devis", "nous consulter", "auf anfrage"}

func isBlank(cell string) bool { return slices.Contains(blanks, strings.ToLower(cell)) }

// splitNumber parts a cell such as "€ 1 234,50" into its digits and the text around them.
func splitNumber(cell string) (digits, around string) {
	start, end := strings.IndexFunc(cell, unicode.IsDigit), strings.LastIndexFunc(cell, unicode.IsDigit)+1
	if start < 0 {
		return "", cell
	}
	if start > 0 && (cell[start-1] == '.' || cell[start-1] == ',') && (start == 1 || !unicode.IsLetter(rune(cell[start-2]))) {
		start--
	}
	digits = strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '\'' || r == '’' {
			return -1
		}
		return r
	}, cell[start:end])
	around = cell[:start] + cell[end:]
	if strings.Contains(around, "-") {
		digits, around = "-"+digits, strings.Replace(around, "-", "", 1)
	}
	return digits, strings.TrimSpace(around)
}

// decimalMark returns the mark that some digits show to be the decimal one, or zero where they do not show it.
func decimalMark(digits string) byte {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return 0
	}
	mark, whole := digits[last], strings.TrimPrefix(digits[:last], "-")
	switch {
	case strings.IndexByte(whole, mark) >= 0:
		return '.' + ',' - mark
	case len(digits)-last-1 != 3, strings.ContainsAny(whole, ".,"), len(whole) > 3, whole == "0", whole == "":
		return mark
	}
	return 0
}

// parseNumber reads digits whose decimal mark, where they do not show it, is the file's.
func parseNumber(digits string, fileMark byte) (float64, error) {
	mark := decimalMark(digits)
	if mark == 0 && strings.ContainsAny(digits, ".,") {
		if mark = fileMark; mark == 0 {
			return 0, errAmbiguous
		}
	}
	whole, fraction := digits, ""
	if at := strings.IndexByte(digits, mark); mark != 0 && at >= 0 {
		whole, fraction = digits[:at], "."+digits[at+1:]
	}
	groups := strings.FieldsFunc(whole, func(r rune) bool { return r == '.' || r == ',' })
	if len(groups) > 1 && slices.ContainsFunc(groups[1:], func(group string) bool { return len(group) != 3 }) {
		return 0, errNoNumber
	}
	const largest = 1e9
	number, err := strconv.ParseFloat(strings.Join(groups, "")+fraction, 64)
	if err != nil || math.Abs(number) > largest {
		return 0, errNoNumber
	}
	return number, nil
}

var currencies = []string{"€", "£", "$", "EUR", "GBP", "USD", "CHF", "CAD", "AUD", "SEK", "NOK", "DKK", "PLN", "CZK", "MAD", "TND"}

// currencyIn returns the currency that a text names, or nothing.
func currencyIn(text string) string {
	words := strings.FieldsFunc(strings.ToUpper(text), func(r rune) bool { return !unicode.IsLetter(r) })
	for _, currency := range slices.Backward(currencies) {
		if slices.Contains(words, currency) || len([]rune(currency)) == 1 && strings.Contains(text, currency) {
			return currency
		}
	}
	return ""
}
