// Package atom cuts a text into its smallest pieces, which both the vocabulary and the scanner are made of.
package atom

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// ThinSpace stands for every no-break space, which between digits always groups thousands.
const ThinSpace = '\u00a0'

// Kind is what an atom is made of.
type Kind uint8

// The kinds. None is that of an atom outside the text.
const (
	None Kind = iota
	Word
	Number
	Symbol
	Newline
)

// Atom is a run of letters, a run of digits with its decimal marks, or one other character.
type Atom struct {
	Kind Kind
	// Glued is true when no space comes before it, and Thin when only one no-break space does.
	Glued, Thin bool
	// Key is the text in lower case and without accents.
	Key        string
	Start, End int
}

// Is reports whether the atom has that key.
func (a Atom) Is(key string) bool { return a.Key == key }

// IsOneOf reports whether the atom has any of the keys.
func (a Atom) IsOneOf(keys ...string) bool { return slices.Contains(keys, a.Key) }

// List is the atoms of a text, in order.
type List []Atom

// At returns the zero atom outside the text, so that callers can look about freely.
func (l List) At(i int) Atom {
	if i < 0 || i >= len(l) {
		return Atom{}
	}
	return l[i]
}

// RunsOn reports whether a letter or a digit is glued on at i.
func (l List) RunsOn(i int) bool {
	a := l.At(i)
	return a.Glued && (a.Kind == Word || a.Kind == Number)
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

// Split cuts a text up.
func Split(text string) List { return Append(make(List, 0, len(text)/3+1), text) }

// Append is Split into room that the caller has.
func Append(atoms List, text string) List {
	previousEnd := -1
	for at := 0; at < len(text); {
		r, width := utf8.DecodeRuneInString(text[at:])
		if r != '\n' && r != '\t' && unicode.IsSpace(r) {
			at += width
			continue
		}
		a := Atom{Start: at, End: at + width, Glued: at == previousEnd}
		a.Thin = previousEnd >= 0 && text[previousEnd:at] == string(ThinSpace)
		afterWord := a.Glued && atoms[len(atoms)-1].Kind != Symbol || a.Glued && atoms[len(atoms)-1].Is(".")
		switch {
		case isDigit(text[at]), r == '.' && at+1 < len(text) && isDigit(text[at+1]) && (!afterWord || atoms[len(atoms)-1].Kind == Newline):
			a.Kind, a.End = Number, endOfNumber(text, at+1)
			a.Key = text[at:a.End]
		case r == 'Ø' || r == 'ø' || r == 'φ' || r == 'Φ':
			a.Kind, a.Key = Word, string(unicode.ToLower(r))
		case unicode.IsLetter(r):
			a.Kind, a.End = Word, endOfWord(text, at)
			a.Key = Key(text[at:a.End])
		case r == '\n':
			a.Kind, a.Key = Newline, "\n"
		default:
			a.Kind, a.Key = Symbol, text[at:a.End]
		}
		atoms = append(atoms, a)
		at, previousEnd = a.End, a.End
	}
	return atoms
}

func endOfNumber(text string, at int) int {
	for at < len(text) && (isDigit(text[at]) || (text[at] == '.' || text[at] == ',') && at+1 < len(text) && isDigit(text[at+1])) {
		at++
	}
	return at
}

func endOfWord(text string, at int) int {
	for at < len(text) {
		r, width := utf8.DecodeRuneInString(text[at:])
		if !unicode.IsLetter(r) || r == 'Ø' {
			break
		}
		at += width
	}
	return at
}

// Key returns a word in lower case and without accents. One letter keeps its accent, which tells "à" from "a" and "è" from "e".
func Key(word string) string {
	word = strings.ToLower(word)
	if letters := utf8.RuneCountInString(word); letters == 1 || letters == len(word) {
		return word
	}
	return ligatures.Replace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(word)))
}

var ligatures = strings.NewReplacer("œ", "oe", "ß", "ss")
