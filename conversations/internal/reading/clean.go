package reading

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
)

var (
	slackMarkup = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`<(@|#|!|https?://|mailto:|tel:)([^<>|]*)(?:\|([^<>]*))?>`)
	})
	address = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`https?://\S+|[\w.+-]+@[\w-]+\.[\w.-]+`) })

	entities = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">")
)

// thinSpace stands for every no-break space, which between digits always groups thousands.
const thinSpace = '\u00a0'

// plainRunes gives the plain spelling of what keyboards and word processors put in.
var plainRunes = map[rune]string{
	'\u202f': string(thinSpace), '\u2009': string(thinSpace), '\u2007': string(thinSpace),
	'\u200b': "", '\ufeff': "", '\u00ad': "", '\r': "", '`': " ",
	'“': `"`, '”': `"`, '″': `"`, '’': "'", '‘': "'", '′': "'", '«': " ", '»': " ",
	'–': "-", '—': "-", '‑': "-", '‐': "-", '→': "->", '…': "...", '：': ":",
	'º': "°", '˚': "°", '℃': "°C", '℉': "°F", 'μ': "µ", '⌀': "Ø", '∅': "Ø", 'ϕ': "φ", '⋅': "·", '∙': "·",
	'½': " 1/2", '¼': " 1/4", '¾': " 3/4", '⅓': " 1/3", '⅔': " 2/3", '⅛': " 1/8", '⅜': " 3/8", '⅝': " 5/8", '⅞': " 7/8", '⁄': "/",
}

var superscripts = map[rune]byte{'⁻': '-', '⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9'}

// clean takes out Slack's markup and evens out the characters. It reports whether someone is mentioned.
func clean(text string) (plain string, mentions bool) {
	if strings.Contains(text, "<") {
		text = slackMarkup().ReplaceAllStringFunc(text, func(link string) string {
			parts := slackMarkup().FindStringSubmatch(link)
			switch kind, target, label := parts[1], parts[2], parts[3]; {
			case kind == "@" || kind == "!":
				mentions = true
			case kind == "tel:" && label == "":
				return target
			case kind != "#" && kind != "mailto:" && !strings.HasSuffix(target, "/"+label):
				// Slack makes a link of anything like a host name, such as "N.cm" or "lb.in".
				return label
			}
			return " "
		})
	}
	text = entities.Replace(strings.ToValidUTF8(text, " "))
	if strings.Contains(text, "://") || strings.Contains(text, "@") {
		text = address().ReplaceAllString(text, " ")
	}
	return unfoldTables(strings.TrimSpace(evenOut([]rune(text)))), mentions
}

func evenOut(runes []rune) string {
	at := func(i int) rune {
		if i < 0 || i >= len(runes) {
			return '\n'
		}
		return runes[i]
	}
	var out strings.Builder
	out.Grow(len(runes))
	for i, r := range runes {
		switch {
		case r == '*':
			// Between two characters, or two spaces, it multiplies; otherwise it is emphasis.
			if isWordRune(at(i-1)) && isWordRune(at(i+1)) || at(i-1) == ' ' && at(i+1) == ' ' {
				out.WriteRune('·')
			}
		case r == '_':
			// "J_L" is one symbol, and "J_load" two words.
			subscript := unicode.IsLetter(at(i-1)) && !isWordRune(at(i-2)) && isWordRune(at(i+1)) && (!isWordRune(at(i+2)) || !isWordRune(at(i+3)))
			if !subscript {
				out.WriteByte(' ')
			}
		case (r == '\'' || r == '’') && unicode.IsDigit(at(i-1)) && unicode.IsDigit(at(i+1)) && unicode.IsDigit(at(i+3)):
			out.WriteRune(thinSpace) // the Swiss 1'450
		case r < unicode.MaxASCII && r != '`' && r != '\r':
			out.WriteRune(r)
		case superscripts[r] != 0:
			if superscripts[at(i-1)] == 0 {
				out.WriteByte('^')
			}
			out.WriteByte(superscripts[r])
		case r >= '！' && r <= '～':
			out.WriteRune(r - '！' + '!')
		default:
			if plain, found := plainRunes[r]; found {
				out.WriteString(plain)
			} else {
				out.WriteRune(r)
			}
		}
	}
	return out.String()
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// unfoldTables rewrites a row of headings over a row of figures as one "heading: figure" to a line.
func unfoldTables(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := 0; i+1 < len(lines); i++ {
		next := i + 1
		if strings.Contains(lines[next], "--") && strings.Trim(lines[next], "|-: ") == "" && next+1 < len(lines) {
			next++
		}
		headings, figures := cells(lines[i]), cells(lines[next])
		if len(headings) < 2 || len(headings) != len(figures) || !allCells(headings, isHeading) || !allCells(figures, isFigure) {
			continue
		}
		for j := range headings {
			headings[j] += ": " + figures[j]
		}
		lines[i], lines[next] = strings.Join(headings, "\n"), ""
		i = next
	}
	return strings.Join(lines, "\n")
}

func cells(line string) []string {
	for _, separator := range []string{"|", "\t", ";", "  "} {
		if strings.Contains(strings.TrimSpace(line), separator) {
			var found []string
			for cell := range strings.SplitSeq(line, separator) {
				if cell = strings.TrimSpace(cell); cell != "" {
					found = append(found, cell)
				}
			}
			return found
		}
	}
	return strings.Fields(line)
}

func allCells(cells []string, are func(string) bool) bool {
	for _, cell := range cells {
		if !are(cell) {
			return false
		}
	}
	return true
}

func isFigure(cell string) bool {
	digits := strings.TrimLeft(cell, "+-−Ø.")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9'
}

// isHeading allows the digits of a unit, as in "kgm2", and no others.
func isHeading(cell string) bool {
	return !isFigure(cell) && !strings.ContainsAny(cell, "3456789:=") || cell == "1/min"
}
