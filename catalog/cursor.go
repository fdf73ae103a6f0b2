package catalog

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// cursor reads a code piece by piece. A method that finds nothing leaves it where it was.
type cursor struct {
	text string
	at   int
	// inHub is true within the code of a hub.
	inHub bool
}

// next returns the rune after any spaces on the same line, and where it ends.
func (c *cursor) next(from int) (rune, int) {
	for from < len(c.text) {
		r, width := utf8.DecodeRuneInString(c.text[from:])
		from += width
		if r == '\n' || !unicode.IsSpace(r) {
			return unicode.ToUpper(r), from
		}
	}
	return 0, from
}

// take consumes upper-case text, ignoring spaces on both sides of the comparison.
func (c *cursor) take(text string) bool {
	at := c.at
	for _, want := range text {
		if want == ' ' {
			continue
		}
		var got rune
		if got, at = c.next(at); got != want {
			return false
		}
	}
	c.at = at
	return true
}

// takeLetters is take, unless a letter follows; takeWord unless a letter or a digit does.
func (c *cursor) takeLetters(text string) bool {
	return c.takeUnless(text, unicode.IsLetter)
}

func (c *cursor) takeWord(text string) bool {
	return c.takeUnless(text, isWordRune)
}

func (c *cursor) takeUnless(text string, follows func(rune) bool) bool {
	start := c.at
	if c.take(text) && !follows(c.peek()) {
		return true
	}
	c.at = start
	return false
}

func (c *cursor) peek() rune {
	r, _ := utf8.DecodeRuneInString(c.text[c.at:])
	return r
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func (c *cursor) atWordEnd() bool { return !isWordRune(c.peek()) }

func (c *cursor) digits() string {
	first, end := c.next(c.at)
	if !isDigit(first) {
		return ""
	}
	start := end - 1
	for c.at = end; isDigit(c.peek()); {
		c.at++
	}
	return c.text[start:c.at]
}

// atDecimals reports whether a decimal mark and a digit come next.
func (c *cursor) atDecimals() bool {
	rest := c.text[c.at:]
	return len(rest) > 1 && (rest[0] == '.' || rest[0] == ',') && isDigit(rune(rest[1]))
}

// numberAfter consumes one of the markers and the number after it.
func (c *cursor) numberAfter(markers ...string) float64 {
	start := c.at
	for _, marker := range markers {
		if c.take(marker) {
			number := c.digits()
			if number != "" && c.atDecimals() {
				c.at++
				number += "." + c.digits()
			}
			if value, err := strconv.ParseFloat(number, 64); err == nil {
				return value
			}
		}
		c.at = start
	}
	return 0
}

// size reads a size of one or two digits, unless they begin a quantity, as in "GTR 10 Nm".
func (c *cursor) size() string {
	start := c.at
	_ = c.takeLetters("SIZE") || c.takeLetters("TAILLE") || c.take("GR.") || c.takeLetters("GR")
	size := c.digits()
	if size == "" || len(size) > 2 || c.atDecimals() || c.atUnit() {
		c.at = start
		return ""
	}
	return size
}

// unitStarts begin the units that may follow a number in a request.
var unitStarts = []string{"NM", "N.M", "N·M", "N-M", "N*M", "NCM", "KNM", "DAN", "KW", "W", "HP", "CV", "CH", "RPM", "TR", "MM", "KG", "IN", "FT", "LB", "OZ", "°", "°C", "°F", "SH", "SHA", "SHD", "SHORE"}

func (c *cursor) atUnit() bool {
	ahead := *c
	for _, unit := range unitStarts {
		if ahead.takeLetters(unit) {
			return true
		}
	}
	// "GTR 40 C" is a temperature, but in "GESM 14 C" the C is a keyway.
	if !c.inHub && ahead.takeLetters("C") {
		return true
	}
	// "GTR 1 500 rpm" is one speed, but "GTR 4 200 Nm" a size and a torque.
	return len(ahead.digits()) == 3 && (ahead.takeLetters("RPM") || ahead.takeLetters("TR"))
}

func (c *cursor) trascoSize() string {
	name := c.size()
	if name == "" {
		return ""
	}
	if second := c.numberAfter("/"); second > 0 {
		return name + "/" + strconv.Itoa(int(second))
	}
	if size := Trasco(name); size != nil {
		return size.Name
	}
	return name
}

func (c *cursor) hardness() Hardness {
	for _, hardness := range Hardnesses() {
		number, scale, _ := strings.Cut(string(hardness), " Sh")
		for _, shore := range []string{"SH", "SH.", "SH-", "SHORE"} {
			if c.takeWord(number + shore + scale) {
				return hardness
			}
		}
	}
	return ""
}

// bore reads "d1=24 H7 B".
func (c *cursor) bore(marker string) (float64, HubType) {
	bore := c.numberAfter(marker)
	if bore == 0 {
		return 0, ""
	}
	c.take("H7")
	for _, fixing := range []HubType{GTRKeyway, GTRClamp} {
		if c.takeWord(string(fixing)) {
			return bore, fixing
		}
	}
	return bore, ""
}

// distance reads "DBSE=1200mm". In any other unit it is left for the caller.
func (c *cursor) distance() float64 {
	start := c.at
	if distance := c.numberAfter("DBSE=", "LR1="); distance > 0 && c.takeWord("MM") {
		return distance
	}
	c.at = start
	return 0
}
