package reading

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

type atomKind uint8

const (
	noAtom atomKind = iota
	wordAtom
	numberAtom
	symbolAtom
	newlineAtom
)

// atom is a run of letters, a run of digits with its decimal marks, or one other character.
type atom struct {
	kind atomKind
	// glued is true when no space comes before it, and thin when only one no-break space does.
	glued, thin bool
	// key is the text in lower case and without accents.
	key        string
	start, end int
}

func (a atom) is(key string) bool { return a.key == key }

func (a atom) isOneOf(keys ...string) bool { return slices.Contains(keys, a.key) }

func (a atom) alphanumeric() bool { return a.kind == wordAtom || a.kind == numberAtom }

var accents = strings.NewReplacer("é", "e", "è", "e", "ê", "e", "ë", "e", "à", "a", "â", "a", "î", "i", "ï", "i", "ô", "o", "ù", "u", "û", "u", "ç", "c", "œ", "oe")

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func split(text string) []atom { return appendAtoms(make([]atom, 0, len(text)/3+1), text) }

func appendAtoms(atoms []atom, text string) []atom {
	previousEnd := -1
	for at := 0; at < len(text); {
		r, width := utf8.DecodeRuneInString(text[at:])
		if r != '\n' && r != '\t' && unicode.IsSpace(r) {
			at += width
			continue
		}
		a := atom{start: at, end: at + width, glued: at == previousEnd}
		a.thin = previousEnd >= 0 && text[previousEnd:at] == string(thinSpace)
		afterWord := a.glued && atoms[len(atoms)-1].kind != symbolAtom || a.glued && atoms[len(atoms)-1].is(".")
		switch {
		case isDigit(text[at]), r == '.' && at+1 < len(text) && isDigit(text[at+1]) && (!afterWord || atoms[len(atoms)-1].kind == newlineAtom):
			a.kind, a.end = numberAtom, endOfNumber(text, at+1)
			a.key = text[at:a.end]
		case r == 'Ø' || r == 'ø' || r == 'φ' || r == 'Φ':
			a.kind, a.key = wordAtom, string(unicode.ToLower(r))
		case unicode.IsLetter(r):
			a.kind, a.end = wordAtom, endOfWord(text, at)
			a.key = keyOf(text[at:a.end])
		case r == '\n':
			a.kind, a.key = newlineAtom, "\n"
		default:
			a.kind, a.key = symbolAtom, text[at:a.end]
		}
		atoms = append(atoms, a)
		at, previousEnd = a.end, a.end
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

// keyOf leaves "à" its accent, which tells it from the English "a".
func keyOf(word string) string {
	word = strings.ToLower(word)
	if word == "à" || utf8.RuneCountInString(word) == len(word) {
		return word
	}
	return accents.Replace(word)
}

// atomAt returns the zero atom outside the text, so that callers can look about freely.
func (r *reader) atomAt(i int) atom {
	if i < 0 || i >= len(r.atoms) {
		return atom{}
	}
	return r.atoms[i]
}

// typed returns an atom as it was typed.
func (r *reader) typed(i int) string {
	a := r.atomAt(i)
	return r.text[a.start:a.end]
}

// runsOn reports whether a letter or a digit is glued on at i.
func (r *reader) runsOn(i int) bool { return r.atomAt(i).glued && r.atomAt(i).alphanumeric() }
