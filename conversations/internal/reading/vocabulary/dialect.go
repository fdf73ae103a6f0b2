package vocabulary

import (
	"strings"

	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/messages"
)

// Dialect is the vocabulary as one message uses it: its own language first, then the others in it.
type Dialect struct {
	// AnswerIn is empty when the message does not tell; Certain is false when it gives only a hint.
	AnswerIn messages.Language
	Certain  bool
	// DecimalComma is true in a language that writes 1,5 for one and a half.
	DecimalComma bool
	// DecimalWord is the "point" of "one point five".
	DecimalWord string

	lexicon *lexicon
	// order is the languages to look a word up in.
	order []int
}

// For finds the languages of a message. Where it does not tell, the conversation's goes first.
func For(text string, atoms atom.List, spoken messages.Language) Dialect {
	return builtIn().dialect(text, atoms, spoken)
}

func (l *lexicon) dialect(text string, atoms atom.List, spoken messages.Language) Dialect {
	hits, own := l.count(text, atoms)
	lead := english
	if spoken == messages.French {
		lead = french
	}
	for lang := english; lang < len(hits); lang++ {
		if hits[lang] > hits[lead] {
			lead = lang
		}
	}
	d := Dialect{lexicon: l, order: []int{lead, english, french}, DecimalComma: l.languages[lead].decimalComma, DecimalWord: l.languages[lead].decimalWord}
	margin := hits[lead]
	for lang := english; lang < len(hits); lang++ {
		// A quoted mail may be in another language than the note above it, but one word of it is chance.
		const longMessage = 40
		enoughWords := 2
		if len(atoms) > longMessage {
			enoughWords++
		}
		if lang > french && lang != lead && own[lang] >= enoughWords {
			d.order = append(d.order, lang)
		}
		if l.languages[lang].answerIn != l.languages[lead].answerIn {
			margin = min(margin, hits[lead]-hits[lang])
		}
	}
	if margin > 0 {
		d.AnswerIn, d.Certain = l.languages[lead].answerIn, margin > 1
	}
	d.order = append(d.order, common)
	return d
}

// count returns how many words of a message each language has, and how many of those no other has.
func (l *lexicon) count(text string, atoms atom.List) (hits, own []int) {
	hits, own = make([]int, len(l.languages)), make([]int, len(l.languages))
	for i := 0; i < len(atoms); {
		longest, next := root, i+1
		l.phrasesAt(atoms, i, func(n node, end int) { longest, next = n, end })
		switch typed := text[atoms[i].Start:atoms[i].End]; {
		case longest == root && l.compoundIn(atoms[i].Key) != common:
			lang := l.compoundIn(atoms[i].Key)
			hits[lang]++
			own[lang]++
		case longest == root && len(typed) > len(atoms[i].Key):
			for lang := range l.languages {
				if strings.ContainsAny(typed, l.languages[lang].letters) {
					hits[lang]++
				}
			}
		case longest != root && l.in(longest, common) == nil:
			for lang, s := range l.row(longest) {
				if s == noSense {
					continue
				}
				if hits[lang]++; l.speakers(longest) == 1 {
					own[lang]++
				}
			}
		}
		i = next
	}
	return hits, own
}

func (d *Dialect) entry(n node) *Entry {
	for _, language := range d.order {
		if entry := d.lexicon.in(n, language); entry != nil {
			return entry
		}
	}
	return Nothing
}

// Word returns what one atom's key means on its own.
func (d *Dialect) Word(key string) *Entry { return d.entry(d.lexicon.word(key)) }

// Phrase returns the longest phrase that starts at an atom and may end where it does, and the atom after it; or nil.
func (d *Dialect) Phrase(atoms atom.List, i int, mayEnd func(first, last int) bool) (found *Entry, end int) {
	d.lexicon.phrasesAt(atoms, i, func(n node, after int) {
		if entry := d.entry(n); entry.meaningful() && mayEnd(i, after-1) {
			found, end = entry, after
		}
	})
	return found, end
}

// After returns the atom after the longest phrase with a role that starts at an atom, or zero.
func (d *Dialect) After(atoms atom.List, i int, role Roles) (end int) {
	d.lexicon.phrasesAt(atoms, i, func(n node, after int) {
		if d.entry(n).Is(role) {
			end = after
		}
	})
	return end
}
