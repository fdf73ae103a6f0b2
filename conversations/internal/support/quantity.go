package support

import (
	"strconv"
	"strings"

	"couplingbot/catalog"
)

// Quantity returns how many a message asks for, as in "20 pcs", "qty 20" or "20 × GESA 24/28", with the number as typed. It is zero where it does not say.
func Quantity(text string) (count int, typed string) {
	const most = 100000
	w := split(text)
	readNames(text, w)
	for i := 0; i < len(w); i++ {
		first := i
		count, i = w.wholeNumber(i)
		if count > 0 && count <= most && w.isQuantity(text, first, i) {
			return count, text[w[first].start : w[i].start+len(w[i].typed)]
		}
	}
	return 0, ""
}

// wholeNumber reads "20", "1,000" or "1 000", and returns the place of its last word. It is zero for any other word.
func (w words) wholeNumber(i int) (number, last int) {
	const group = 3
	if !w[i].isNumber || w[i].naming {
		return 0, i
	}
	digits, thousands, grouped := strings.Cut(w[i].text, ".")
	if next := w.at(i + 1); !grouped && next.isNumber && next.gap == "" && len(next.text) == group && len(digits) < group {
		thousands, i = next.text, i+1
	} else if grouped && len(thousands) != group {
		return 0, i
	}
	number, _ = strconv.Atoi(digits + thousands) // zero if it is none
	return number, i
}

func (w words) isQuantity(text string, first, last int) bool {
	before, after := w.at(first-1), w.at(last+1)
	if w[first].gap == "/" || after.gap == "/" || !w[first].opens && (sizeWord.cues().at(w, first-1) || boreWord.cues().at(w, first-1)) {
		return false
	}
	code := last + 1
	if after.text == "x" {
		code++
	}
	if code < len(w) && !after.opens {
		if _, length := catalog.ScanPart(text[w[code].start:]); length > 0 {
			return true
		}
	}
	// A "2 piece hub" counts nothing.
	counted := afterQuantity.cues().at(w, last+1) && !after.opens && !hubWord.cues().at(w, last+2)
	return counted || beforeQuantity.cues().endAt(w, first-1) && !unitWord.cues().at(w, last+1) ||
		before.text == "x" && (before.opens || w.at(first-2).naming) && after.opens
}
