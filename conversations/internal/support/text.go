package support

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// word is a run of letters, a number or a sign.
type word struct {
	// text is in lower case with no accents, and typed is as it was written.
	text, typed string
	// start is its byte in the message, and gap the punctuation before it.
	start int
	gap   string
	// sentence counts from zero; opens is true for the first word of a clause.
	sentence int
	opens    bool
	isNumber bool
	number   float64
	// naming marks a word of a part's name, known any word that was understood, and cued one that raised a topic.
	naming, known, cued bool
	// otherLength marks the number of a length that is no bore, as in "a 70 mm housing". No cue takes it.
	otherLength bool
}

type words []word

// at returns an empty word beyond either end.
func (w words) at(i int) *word {
	if i < 0 || i >= len(w) {
		return &word{opens: true}
	}
	return &w[i]
}

// name marks the words from start up to end as a part's name.
func (w words) name(start, end int) {
	for i := start; i < end; i++ {
		w[i].naming, w[i].known = true, true
	}
}

type runeClass uint8

const (
	separator runeClass = iota
	letter
	digit
	sign
)

func classOf(r rune) runeClass {
	switch {
	case strings.ContainsRune("°Øø%×", r):
		return sign
	case r >= '0' && r <= '9':
		return digit
	case unicode.IsLetter(r), unicode.Is(unicode.Mn, r):
		return letter
	}
	return separator
}

func split(text string) words {
	var list words
	start, last, class := 0, 0, separator
	for at, r := range text + " " {
		next := classOf(r)
		if class == digit && (r == '.' || r == ',') && at+1 < len(text) && classOf(rune(text[at+1])) == digit && !strings.ContainsAny(text[start:at], ".,") {
			continue
		}
		if next == class && class != sign {
			continue
		}
		if class != separator {
			list = append(list, list.next(text[start:at], start, strings.Trim(text[last:start], " \t")))
			last = at
		}
		start, class = at, next
	}
	return list
}

func (w words) next(typed string, start int, gap string) word {
	const longestAbbreviation = len("max")
	before := w.at(len(w) - 1)
	next := word{text: fold(typed), typed: typed, start: start, gap: gap, sentence: before.sentence, opens: len(w) == 0 || strings.ContainsAny(gap, ",;:?!\n") || gap == "-" && start > before.start+len(before.typed)+1}
	if strings.ContainsAny(gap, "?!\n") || strings.Contains(gap, ".") && (before.isNumber || len(before.text) > longestAbbreviation) {
		next.sentence, next.opens = next.sentence+1, true
	}
	if next.isNumber = classOf(rune(typed[0])) == digit; next.isNumber {
		next.text = strings.Replace(typed, ",", ".", 1)
		next.number, _ = strconv.ParseFloat(next.text, 64) // digits with one point at most
	}
	return next
}

func fold(typed string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r == '×':
			return 'x'
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(typed))
}

func (w words) nameless(text string) string {
	blanked := []byte(text)
	for _, it := range w {
		if it.naming && it.isNumber {
			copy(blanked[it.start:], strings.Repeat(" ", len(it.typed)))
		}
	}
	return string(blanked)
}
