package sheet

import (
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/sfnt"
)

var regular = sync.OnceValue(func() *sfnt.Font {
	font, _ := sfnt.Parse(liberationsansregular.TTF) // it is part of the program
	return font
})

func hasGlyph(r rune) bool {
	index, err := regular().GlyphIndex(nil, r)
	// fpdf has widths for 16 bits only.
	return err == nil && index != 0 && r < unicode.ReplacementChar
}

// drawable replaces what the font lacks, such as an emoji in a drive's name, so that it does not vanish unseen.
func drawable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < unicode.MaxASCII || hasGlyph(r):
			return r
		case unicode.IsSpace(r):
			return '\u00a0'
		}
		return '?'
	}, text)
}
