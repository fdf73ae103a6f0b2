package vocabulary

import (
	"errors"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/units"
)

// Unit returns the unit for a spelling in lower case, with no accents, spaces, dots or dashes, or nil.
// Units are the same in every dialect, since a nameplate keeps its own wherever it is quoted.
func Unit(spelling []byte) *units.Unit { return builtIn().unit(spelling) }

func (l *lexicon) unit(spelling []byte) *units.Unit {
	return l.units[l.spellings[fingerprint(maphash.Bytes(seed, spelling))]]
}

func (l *lexicon) learnUnits(files []file) error {
	forms := map[string][]string{}
	for _, f := range files {
		for word, list := range f.UnitWords {
			for form := range list.all {
				if form = atom.Key(form); !slices.Contains(forms[word], form) {
					forms[word] = append(forms[word], form)
				}
			}
		}
	}
	const aboutAsManySpellings = 12000
	l.spellings, l.units = make(map[fingerprint]uint16, aboutAsManySpellings), []*units.Unit{nil} // which an unknown spelling finds
	var problems []error
	for _, f := range files {
		for symbol, list := range f.Units {
			unit := units.Named(symbol)
			if unit == nil {
				return fmt.Errorf("vocabulary: no unit is called %q", symbol)
			}
			l.units = append(l.units, unit)
			for pattern := range list.all {
				expand(atom.Key(pattern), forms, func(spelling string) {
					key := fingerprint(maphash.String(seed, spelling))
					if other := l.units[l.spellings[key]]; other != nil && other != unit {
						problems = append(problems, fmt.Errorf("vocabulary: %q is both %s and %s", spelling, other.Symbol, symbol))
					}
					l.spellings[key] = uint16(len(l.units) - 1)
				})
			}
		}
	}
	return errors.Join(problems...)
}

// expand writes a pattern out: {word} stands for each form of the word, and {word?} also for none.
func expand(pattern string, forms map[string][]string, found func(spelling string)) {
	before, rest, open := strings.Cut(pattern, "{")
	if !open {
		found(pattern)
		return
	}
	word, after, _ := strings.Cut(rest, "}")
	word, optional := strings.CutSuffix(word, "?")
	if optional {
		expand(before+after, forms, found)
	}
	for _, form := range forms[word] {
		expand(before+form+after, forms, found)
	}
}
