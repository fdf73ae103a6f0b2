package vocabulary

import (
	"math"

	"couplingbot/conversations/internal/reading/atom"
)

// learner fills a lexicon.
type learner struct {
	*lexicon
	// joins holds the senses that were made of two others, so that phrases share them.
	joins map[[2]sense]sense
	// atoms is room for cutting up the phrase that is being learnt.
	atoms atom.List
}

func newLearner(languages int) *learner {
	const aboutAsManyNodes = 24000
	return &learner{joins: map[[2]sense]sense{}, lexicon: &lexicon{
		languages: make([]language, languages),
		edges:     make(map[fingerprint]node, aboutAsManyNodes),
		senses:    make([]sense, languages, languages*aboutAsManyNodes),
		entries:   []*Entry{noSense: nil},
	}}
}

// senseOf takes an entry into the lexicon.
func (l *learner) senseOf(entry *Entry) sense {
	if len(l.entries) > math.MaxUint16 {
		panic("the vocabulary has more meanings than type sense can count")
	}
	l.entries = append(l.entries, entry)
	return sense(len(l.entries) - 1)
}

// learn adds a meaning to a phrase.
func (l *learner) learn(language int, phrase string, meaning sense) {
	at := root
	l.atoms = atom.Append(l.atoms[:0], phrase)
	for _, a := range l.atoms {
		if a.Is("-") {
			continue
		}
		way := edge(at, a.Key)
		if at = l.edges[way]; at == root {
			at = node(len(l.edges) + 1)
			l.edges[way] = at
			l.senses = append(l.senses, make([]sense, len(l.languages))...)
		}
	}
	if at == root {
		panic("the vocabulary has a phrase without a word: " + phrase)
	}
	row := l.row(at)
	row[language] = l.joined(row[language], meaning)
}

func (l *learner) joined(one, other sense) sense {
	if one == noSense {
		return other
	}
	pair := [2]sense{one, other}
	if l.joins[pair] == noSense {
		both := *l.entries[one]
		both.absorb(l.entries[other])
		l.joins[pair] = l.senseOf(&both)
	}
	return l.joins[pair]
}

// shareCommon gives a word of one language also the meanings that it has in all.
func (l *learner) shareCommon() {
	for _, n := range l.edges {
		row := l.row(n)
		for language, own := range row {
			if row[common] != noSense && own != noSense && language != common {
				row[language] = l.joined(own, row[common])
			}
		}
	}
}
