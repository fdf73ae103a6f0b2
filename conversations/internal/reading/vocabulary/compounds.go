package vocabulary

import (
	"strings"

	"couplingbot/conversations/internal/inputs"
)

// Derived returns the meaning of a word that is not listed but made of listed ones, or nil.
func (d *Dialect) Derived(key string) *Entry {
	const shortestStem = 4
	const plain = inputs.OfLoad | inputs.Mechanisms | inputs.OfAmbient | inputs.OfProcess | inputs.Others
	for _, lang := range d.order {
		for _, ending := range d.lexicon.languages[lang].endings {
			stem, found := strings.CutSuffix(key, ending)
			if !found || len(stem) < shortestStem {
				continue
			}
			// A verb's ending makes no thing of a thing: "pressed" is no press.
			if word := d.Word(stem); word.Roles == Everyday && word.Concepts == 0 || word.Concepts != 0 && word.Concepts&^plain == 0 && (len(ending) == 1 || strings.HasSuffix(ending, "s") || d.DecimalComma) {
				return word
			}
		}
		if last, leading := d.lexicon.split(lang, key); last != nil {
			return qualified(last, leading)
		}
	}
	return nil
}

// compoundIn returns the language in which a word is a compound of two known ones, or else common.
func (l *lexicon) compoundIn(key string) int {
	for lang := range l.languages {
		if last, leading := l.split(lang, key); last != nil && leading != 0 {
			return lang
		}
	}
	return common
}

// split returns the last part of a word such as "Pumpenwelle", which says what the thing is, and what
// is known of the parts before it. The last is nil where the word is no compound of that language.
func (l *lexicon) split(lang int, key string) (last *Entry, leading inputs.Concepts) {
	const shortestLast, longestWord = 4, 48
	for cut := 2; l.languages[lang].joints != nil && cut <= len(key)-shortestLast && len(key) <= longestWord; cut++ {
		if last := l.noun(lang, key[cut:]); last != nil {
			return last, l.leadingConcepts(lang, key[:cut])
		}
	}
	return nil, 0
}

// noun returns a word of one language that can be part of a compound, or nil.
func (l *lexicon) noun(lang int, key string) *Entry {
	if entry := l.in(l.word(key), lang); entry != nil && (entry.Labels() || entry.Is(Parts|Ring|ForeignLabel|Weather)) {
		return entry
	}
	return nil
}

// leadingConcepts reads the parts before the last, from the right and as far as they are known.
func (l *lexicon) leadingConcepts(lang int, head string) (concepts inputs.Concepts) {
	const shortestInside = 4
	for _, joint := range l.languages[lang].joints {
		stem, joined := strings.CutSuffix(head, joint)
		for cut := 0; joined && (cut == 0 || cut <= len(stem)-shortestInside); cut++ {
			if part := l.noun(lang, stem[cut:]); part != nil {
				if cut > 1 {
					concepts = l.leadingConcepts(lang, stem[:cut]) & (inputs.Ends | inputs.TorqueKinds)
				}
				return concepts | part.Concepts
			}
		}
	}
	return 0
}

// qualified keeps of the leading parts only what bears on the last: a pump's shaft is a load's, but a pump room is a room.
func qualified(last *Entry, leading inputs.Concepts) *Entry {
	word := *last
	switch {
	case last.Concepts.HasAny(inputs.Nouns | inputs.OfDiameter | inputs.OfLength | inputs.OfEnd):
		word.Concepts |= leading &^ inputs.Mechanisms
	case last.Concepts.HasAny(inputs.OfMotor | inputs.Ends):
		word.Concepts |= leading & inputs.OfGearbox
	}
	return &word
}
