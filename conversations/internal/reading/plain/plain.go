// Package plain is the reader's first stage: a message as it arrived in, plain text out.
package plain

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"couplingbot/conversations/internal/reading/atom"
)

var (
	slackMarkup = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`<(@|#|!|https?://|mailto:|tel:)([^<>|]*)(?:\|([^<>]*))?>`)
	})
	address = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`https?://\S+|[\w.+-]+@[\w-]+\.[\w.-]+`) })

	entities = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">")
)

// plainRunes gives the plain spelling of what keyboards and word processors put in.
var plainRunes = map[rune]string{
	'\u202f': string(atom.ThinSpace), '\u2009': string(atom.ThinSpace), '\u2007': string(atom.ThinSpace),
	'\u200b': "", '\ufeff': "", '\u00ad': "", '\r': "", '`': " ",
	'“': `"`, '”': `"`, '″': `"`, '’': "'", '‘': "'", '′': "'", '¿': " ", '¡': " ", '„': " ", '«': " ", '»': " ",
	'–': "-", '—': "-", '‑': "-", '‐': "-", '→': "->", '…': "...", '：': ":",
	'º': "°", '˚': "°", '℃': "°C", '℉': "°F", 'μ': "µ", '⌀': "Ø", '∅': "Ø", 'ϕ': "φ", '⋅': "·", '∙': "·",
	'½': " 1/2", '¼': " 1/4", '¾': " 3/4", '⅓': " 1/3", '⅔': " 2/3", '⅛': " 1/8", '⅜': " 3/8", '⅝': " 5/8", '⅞': " 7/8", '⁄': "/",
}

var superscripts = map[rune]byte{'⁻': '-', '⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9'}

// Plain is a message without its markup.
type Plain struct {
	Text string
	// Mentions is true when the message names a person or a group.
	Mentions bool
	// Struck are the struck pieces that held a figure.
	Struck []string
}

// Of takes out Slack's markup, emoji and struck text, and evens out the characters.
func Of(text string) Plain {
	mentions := false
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
	text, struck := withoutStruck(withoutEmoji(norm.NFC.String(text)))
	return Plain{unfoldTables(strings.TrimSpace(withoutQuotes(evenOut([]rune(text))))), mentions, struck}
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
			out.WriteRune(atom.ThinSpace) // the Swiss 1'450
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
