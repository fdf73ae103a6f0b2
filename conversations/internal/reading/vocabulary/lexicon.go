package vocabulary

import (
	"hash/maphash"

	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// lexicon holds the phrases as a tree, one atom to a level. Its large parts hold numbers, and neither
// strings nor pointers: they are quick to build at every start, and the garbage collector passes over them.
type lexicon struct {
	languages []language
	edges     map[fingerprint]node
	// senses has a row for each node, with a column for each language.
	senses  []sense
	entries []*Entry
	// spellings gives places in units.
	spellings map[fingerprint]uint16
	units     []*units.Unit
}

type language struct {
	answerIn     messages.Language
	decimalComma bool
	decimalWord  string
	// letters tell the language in a word that is not known.
	letters string
	// joints may stand between the parts of a compound word; nil in a language that has none.
	joints []string
	// endings may be added to a word without changing what it means here.
	endings []string
}

// node is a phrase, or the start of one. No edge leads to the root, so that also stands for no node.
type node int32

const root node = 0

// sense is a place in the lexicon's entries. It is noSense where no phrase of that language ends.
type sense uint16

const noSense sense = 0

// fingerprint stands for a text. With 64 bits, about one unknown word in 10¹⁴ has that of a known one.
type fingerprint uint64

var seed = maphash.MakeSeed()

// edge names the way from a node by one atom.
func edge(from node, key string) fingerprint {
	return fingerprint(maphash.String(seed, key)) + fingerprint(from)
}

// word returns the node of one atom's key, or root.
func (l *lexicon) word(key string) node { return l.edges[edge(root, key)] }

// row returns a node's sense in each language.
func (l *lexicon) row(n node) []sense { return l.senses[int(n)*len(l.languages):][:len(l.languages)] }

// in returns what a node means in a language, or nil.
func (l *lexicon) in(n node, language int) *Entry { return l.entries[l.row(n)[language]] }

// speakers counts the languages in which a phrase ends at a node.
func (l *lexicon) speakers(n node) (count int) {
	for _, s := range l.row(n) {
		if s != noSense {
			count++
		}
	}
	return count
}

// phrasesAt calls found with each phrase that starts at an atom, the shortest first, and the atom after it.
func (l *lexicon) phrasesAt(atoms atom.List, i int, found func(n node, end int)) {
	at := root
	for j := i; j < len(atoms); j++ {
		a := atoms[j]
		if j > i && a.Is("-") && a.Glued && atoms.RunsOn(j+1) && atoms[j+1].Kind == atom.Word {
			continue
		}
		if at = l.edges[edge(at, a.Key)]; at == root {
			return
		}
		if l.speakers(at) > 0 {
			found(at, j+1)
		}
	}
}
