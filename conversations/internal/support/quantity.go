package support

import (
	"strconv"
	"strings"

	"couplingbot/catalog"
)

// mostWanted is the largest number that is taken for a quantity.
const mostWanted = 100000

// Quantity returns how many a message asks for, as in "20 pcs", "qty 20" or "20 × GESA 24/28", with the number as typed. It is zero where it does not say.
func Quantity(text string) (count int, typed string) {
	w := split(text)
	readNames(text, w)
	for i := 0; i < len(w); i++ {
		first := i
		count, i = w.wholeNumber(i)
		if count > 0 && count <= mostWanted && w.isQuantity(text, first, i) {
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

// Wanted is so many of one part.
type Wanted struct {
	Part  catalog.Part
	Count int
}

// Order returns the order codes in a message, each with its own count, as in "2 × GESA 24/28 F20, 1 × AES 24/28 R".
// A quantity that stands by no code, as in "10 sets of …", multiplies them all.
func Order(text string) (order []Wanted) {
	w, rest := split(text), []byte(text)
	blank := func(first, last int) {
		w.name(first, last+1)
		for at := w[first].start; at < w[last].start+len(w[last].typed); at++ {
			rest[at] = ' '
		}
	}
	for i := 0; i < len(w); i++ {
		part, length := catalog.ScanPart(text[w[i].start:])
		if length == 0 || !part.Sized() {
			continue
		}
		last, count := i, 1
		for last+1 < len(w) && w[last+1].start < w[i].start+length {
			last++
		}
		before := i - 1
		if it := w.at(before); it.text == "x" || afterQuantity.cues().at(w, before) {
			before--
		}
		if after := w.at(last + 1); before >= 0 && !w[i].opens && w.count(before) > 0 {
			count, i = w.count(before), before
		} else if after.text == "x" && !after.opens && last+2 < len(w) && w.count(last+2) > 0 {
			count, last = w.count(last+2), last+2
		}
		blank(i, last)
		order, i = append(order, Wanted{part, count}), last
	}
	sets, _ := Quantity(string(rest))
	for i := range order {
		order[i].Count = min(mostWanted, order[i].Count*max(1, sets))
	}
	return order
}

// count returns the whole number that ends at a word, or zero.
func (w words) count(last int) int {
	for first := max(0, last-1); first <= last; first++ {
		if number, end := w.wholeNumber(first); end == last && number <= mostWanted {
			return number
		}
	}
	return 0
}
