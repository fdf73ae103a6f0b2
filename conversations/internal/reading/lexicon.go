package reading

import (
	"slices"
	"strings"
	"sync"

	"couplingbot/conversations/internal/inputs"
)

// entry is all that one word or phrase can mean.
type entry struct {
	concepts inputs.Concepts
	role     role
	// input is set when the phrase names one input outright.
	input   *inputs.Input
	choices []choice
	command Command

	english, french bool
}

// choice is an option of an input; rank is its place in that input's list.
type choice struct {
	input *inputs.Input
	rank  int
}

// tree holds the phrases, one atom to a level. It is one map, and not a map
// in each node, because it is built at every start of a short command.
type tree struct {
	edges map[edge]*node
	// atoms is room for cutting up the phrase that is being learnt.
	atoms []atom
}

// edge leads from a node, or from nil at the root, by one atom.
type edge struct {
	from *node
	key  string
}

type node struct {
	entry
	// ends is true where a phrase does.
	ends bool
}

// learn files phrases, and lets set say what they mean.
func (t *tree) learn(words inputs.Text, shared string, set func(*entry)) {
	for i, list := range []string{words.English, words.French, shared} {
		for phrase := range strings.SplitSeq(list, "|") {
			if phrase == "" {
				continue
			}
			at := t.grow(phrase)
			at.ends, at.english, at.french = true, at.english || i != 1, at.french || i != 0
			set(&at.entry)
		}
	}
}

func (t *tree) grow(phrase string) *node {
	var at *node
	t.atoms = appendAtoms(t.atoms[:0], phrase)
	for _, a := range t.atoms {
		if a.is("-") {
			continue
		}
		next := t.edges[edge{at, a.key}]
		if next == nil {
			next = &node{}
			t.edges[edge{at, a.key}] = next
		}
		at = next
	}
	return at
}

var lexicon = sync.OnceValue(func() *tree {
	const aboutAsManyNodes = 3000
	root := &tree{edges: make(map[edge]*node, aboutAsManyNodes)}
	for _, term := range inputs.Vocabulary() {
		root.learn(term.Words, term.Shared, func(e *entry) { e.concepts |= term.Means })
	}
	rows := inputs.All()
	for i := range rows {
		learnInput(root, &rows[i])
	}
	for _, row := range grammar() {
		root.learn(row.words, row.shared, func(e *entry) { e.role = row.role })
	}
	for _, row := range commands {
		root.learn(row.words, row.shared, func(e *entry) { e.command = row.command })
	}
	return root
})

func learnInput(root *tree, input *inputs.Input) {
	name := func(e *entry) { e.input = input }
	root.learn(input.Names, input.Symbols, name)
	// A label that is made of concepts is read as those, so that more words can qualify it.
	if input.Cues == nil {
		root.learn(input.Label, "", name)
	}
	for rank, option := range input.Options {
		if option.Words == (inputs.Text{}) {
			continue
		}
		choose := func(e *entry) {
			if !slices.Contains(e.choices, choice{input, rank}) {
				e.choices = append(e.choices, choice{input, rank})
			}
		}
		root.learn(option.Words, "", choose)
		root.learn(option.Label, "", choose)
	}
}

// phraseAt returns the longest phrase of the lexicon that starts at an atom, and the atom after it.
func (r *reader) phraseAt(i int) (found *entry, end int) {
	var at *node
	edges := lexicon().edges
	for j := i; j < len(r.atoms); j++ {
		a := r.atoms[j]
		if j > i && a.is("-") && a.glued && r.runsOn(j+1) && r.atomAt(j+1).kind == wordAtom {
			continue
		}
		if at = edges[edge{at, a.key}]; at == nil {
			break
		}
		if at.ends && r.phraseMayEnd(i, j) {
			found, end = &at.entry, j+1
		}
	}
	return found, end
}

// phraseMayEnd keeps a phrase from taking a number that is a value, as "C45" would from "C 45 Nm",
// or half a word, as "a" would from "a4".
func (r *reader) phraseMayEnd(first, last int) bool {
	if r.atoms[last].kind != numberAtom {
		return r.atoms[first].kind != numberAtom || !r.runsOn(last+1)
	}
	if r.runsOn(last + 1) {
		return false
	}
	// "d1 m..." is a label and a word; "C 45 Nm" is a value.
	if r.atoms[last].glued && r.atoms[last].end-r.atoms[last].start == 1 {
		return true
	}
	unit := r.unitAt(last + 1)
	return unit.Unit == nil || unit.foreign()
}
