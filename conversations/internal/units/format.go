package units

import (
	"math"
	"strconv"
	"strings"

	"couplingbot/conversations/messages"
)

// groupSeparator is a space, which is safe in both languages, where a comma or a point is not.
const groupSeparator = " "

// Figure prints a number to so many significant digits, in a way that reads back without a doubt.
func Figure(lang messages.Language, x float64, digits int) string {
	size := math.Abs(x)
	if x == 0 {
		return "0"
	}
	var text string
	if size < 1e-4 || size >= 1e12 || math.IsNaN(x) {
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
		power, _ := strconv.Atoi(exponent)
		text = trimZeros(mantissa) + "e" + strconv.Itoa(power)
	} else {
		decimals := max(0, digits-1-int(math.Floor(math.Log10(size))))
		text = group(trimZeros(strconv.FormatFloat(x, 'f', decimals, 64)))
		// 1.375 could be thousands, and 1.3750 cannot.
		if _, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 && size >= 1 && size < 1000 {
			text += "0"
		}
	}
	if lang == messages.French {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}

// Rounded prints a figure that was worked out: to four digits, but to three
// between 1 and 10, where a third decimal would look like thousands.
func Rounded(lang messages.Language, x float64) string {
	if size := math.Abs(x); size >= 1 && size < 10 {
		return Figure(lang, x, 3)
	}
	return Figure(lang, x, 4)
}

func trimZeros(text string) string {
	if strings.Contains(text, ".") {
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

func group(text string) string {
	end := strings.IndexByte(text, '.')
	if end < 0 {
		end = len(text)
	}
	start := strings.IndexAny(text, "0123456789")
	if end-start <= 4 {
		return text
	}
	for at := end - 3; at > start; at -= 3 {
		text = text[:at] + groupSeparator + text[at:]
	}
	return text
}

// SymbolIn returns a unit's symbol as a language writes it.
func SymbolIn(lang messages.Language, symbol string) string {
	if lang == messages.French {
		switch symbol {
		case "rpm":
			return "tr/min"
		case "rev/s":
			return "tr/s"
		case "per min":
			return "par min"
		case "per s":
			return "par s"
		}
	}
	return symbol
}

// With puts a unit's symbol after a figure.
func With(lang messages.Language, figure, symbol string) string {
	if symbol == "" || symbol == "°" || symbol == "/h" {
		return figure + symbol
	}
	return figure + " " + SymbolIn(lang, symbol)
}
