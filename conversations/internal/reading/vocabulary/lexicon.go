package vocabulary

import (
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// lexicon holds the phrases as a tree, one atom to a level. It is one map, and
// not a map in each node, because it is built at every start of a short command.
type lexicon struct {
	languages []language
	edges     map[edge]*node
	units     map[string]*units.Unit
	// atoms is room for cutting up the phrase that is being learnt.
	atoms atom.List
}

type language struct {
	answerIn     messages.Language
	decimalComma bool
	// letters tell the language in a word that is not known.
	letters string
	// joints may stand between the parts of a compound word; nil in a language that has none.
	joints []string
	// endings may be added to a word without changing what it means here.
	endings []string
}

// edge leads from a node, or from nil at the root, by one atom.
type edge struct {
	from *node
	key  string
}

// node has a sense for each language in which a phrase ends here.
type node struct{ senses []sense }

type sense struct {
	language int
	*Entry
}

func (n *node) in(language int) *Entry {
	for _, s := range n.senses {
		if s.language == language {
			return s.Entry
		}
	}
	return nil
}

func newLexicon(languages int) *lexicon {
	const aboutAsManyNodes = 24000
	return &lexicon{languages: make([]language, languages), edges: make(map[edge]*node, aboutAsManyNodes)}
}

// learn adds a meaning to a phrase. Phrases share their entry until one of them gains a second meaning.
func (l *lexicon) learn(language int, phrase string, meaning *Entry) {
	var at *node
	l.atoms = atom.Append(l.atoms[:0], phrase)
	for _, a := range l.atoms {
		if a.Is("-") {
			continue
		}
		next := l.edges[edge{at, a.Key}]
		if next == nil {
			next = &node{}
			l.edges[edge{at, a.Key}] = next
		}
		at = next
	}
	for i, s := range at.senses {
		if s.language == language {
			at.senses[i].Entry = joined(s.Entry, meaning)
			return
		}
	}
	at.senses = append(at.senses, sense{language, meaning})
}

func joined(one, other *Entry) *Entry {
	both := *one
	both.absorb(other)
	return &both
}

// shareCommon gives a word of one language also the meanings that it has in all.
func (l *lexicon) shareCommon() {
	for _, n := range l.edges {
		shared := n.in(common)
		for i, s := range n.senses {
			if shared != nil && s.language != common {
				n.senses[i].Entry = joined(s.Entry, shared)
			}
		}
	}
}

// phrasesAt calls found with each phrase that starts at an atom, the shortest first, and the atom after it.
func (l *lexicon) phrasesAt(atoms atom.List, i int, found func(n *node, end int)) {
	var at *node
	for j := i; j < len(atoms); j++ {
		a := atoms[j]
		if j > i && a.Is("-") && a.Glued && atoms.RunsOn(j+1) && atoms[j+1].Kind == atom.Word {
			continue
		}
		if at = l.edges[edge{at, a.Key}]; at == nil {
			return
		}
		if len(at.senses) > 0 {
			found(at, j+1)
		}
	}
}
