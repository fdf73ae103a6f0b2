package plain

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var (
	emoji = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`:(?:[a-z][a-z0-9_+'-]*|[+-]1|100|1234|8ball|\d(?:st|nd|rd)_\w+):`)
	})
	keycap = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d\x{fe0f}?\x{20e3}`) })
	struck = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`~~?([^~\s](?:[^~\n]*[^~\s])?)~~?`) })
)

// withoutEmoji takes out ":+1:" and its like, but leaves "motor:speed:3000" and "12:100:5" alone.
func withoutEmoji(text string) string {
	if strings.ContainsRune(text, '\u20e3') {
		text = keycap().ReplaceAllString(text, " ")
	}
	if strings.Count(text, ":") < 2 {
		return text
	}
	return replace(text, emoji(), func(start, end int) string {
		name := text[start+1 : end-1]
		plainWord := !strings.ContainsAny(name, "_+-0123456789")
		before, after := runeBefore(text, start), runeAfter(text, end)
		switch {
		case plainWord && (unicode.IsLetter(before) || unicode.IsDigit(after)), unicode.IsDigit(before) && unicode.IsDigit(after):
			return ""
		case before == ' ' && after == ' ' && isWordRune(runeBefore(text, start-1)) && unicode.IsUpper(runeAfter(text, end+1)):
			return "." // people end a sentence with one
		}
		return " "
	})
}

// withoutStruck takes out ~struck~ text, and returns the pieces of it that hold a figure.
func withoutStruck(text string) (rest string, pieces []string) {
	if strings.Count(text, "~") < 2 {
		return text, nil
	}
	rest = replace(text, struck(), func(start, end int) string {
		inside := strings.Trim(text[start:end], "~")
		// "5~40" is a range, "~20/~30" two rough values, and "3~" a nameplate's three phases.
		if isWordRune(runeBefore(text, start)) || isWordRune(runeAfter(text, end)) || strings.HasSuffix(inside, " 3") {
			return ""
		}
		if strings.ContainsAny(inside, "0123456789") {
			pieces = append(pieces, inside)
		}
		return " "
	})
	return rest, pieces
}

// replace puts other text in place of each match, but for those that it gets none for.
func replace(text string, pattern *regexp.Regexp, with func(start, end int) string) string {
	var out strings.Builder
	for at := 0; ; {
		match := pattern.FindStringIndex(text[at:])
		if match == nil {
			return out.String() + text[at:]
		}
		start, end := at+match[0], at+match[1]
		if other := with(start, end); other != "" {
			out.WriteString(text[at:start] + other)
			at = end
			continue
		}
		// Its closing mark may open the next.
		out.WriteString(text[at : end-1])
		at = end - 1
	}
}

func runeBefore(text string, at int) rune {
	r, _ := utf8.DecodeLastRuneInString(text[:at])
	return r
}

func runeAfter(text string, at int) rune {
	r, _ := utf8.DecodeRuneInString(text[at:])
	return r
}

// withoutQuotes takes out the mark that closes a quotation, which after a figure would read as inches.
// That is the last one before the line ends or another quotation opens.
func withoutQuotes(text string) string {
	if strings.Count(text, `"`) < 2 {
		return text
	}
	out, open, closing := []byte(text+"\n"), false, -1
	for i, b := range out {
		opens := b == '"' && (i == 0 || strings.ContainsRune(" \n(", rune(text[i-1]))) && isWordRune(runeAfter(text, i+1))
		if opens || b == '\n' {
			if closing >= 0 {
				out[closing] = ' '
			}
			open, closing = opens, -1
		} else if b == '"' && open {
			closing = i
		}
	}
	return string(out[:len(text)])
}
