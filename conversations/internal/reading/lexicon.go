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

// node is a tree of phrases, one atom to a level.
type node struct {
	next  map[string]*node
	entry *entry
}

func (n *node) child(key string) *node {
	if n.next == nil {
		n.next = map[string]*node{}
	}
	if n.next[key] == nil {
		n.next[key] = &node{}
	}
	return n.next[key]
}

// learn files phrases, and lets set say what they mean.
func (n *node) learn(words inputs.Text, shared string, set func(*entry)) {
	for i, list := range []string{words.English, words.French, shared} {
		for phrase := range strings.SplitSeq(list, "|") {
			if phrase == "" {
				continue
			}
			at := n
			for _, a := range split(phrase) {
				if !a.is("-") {
					at = at.child(a.key)
				}
			}
			if at.entry == nil {
				at.entry = &entry{}
			}
			at.entry.english = at.entry.english || i != 1
			at.entry.french = at.entry.french || i != 0
			set(at.entry)
		}
	}
}

var lexicon = sync.OnceValue(func() *node {
	root := &node{}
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

func learnInput(root *node, input *inputs.Input) {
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
	at := lexicon()
	for j := i; j < len(r.atoms); j++ {
		a := r.atoms[j]
		if j > i && a.is("-") && a.glued && r.runsOn(j+1) && r.atomAt(j+1).kind == wordAtom {
			continue
		}
		if at = at.next[a.key]; at == nil {
			break
		}
		if at.entry != nil && r.phraseMayEnd(i, j) {
			found, end = at.entry, j+1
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
