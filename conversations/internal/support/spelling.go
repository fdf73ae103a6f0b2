package support

import (
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"
)

// shortestRespelt keeps short words as they are: one slip would make too many of them another word.
const shortestRespelt = 6

// topicWords are the long words that raise a figure's or a fact's topic by themselves.
var topicWords = sync.OnceValue(func() (list []string) {
	for _, filed := range topicCues() {
		for _, c := range filed {
			if len(c.phrases) == 1 && len(c.phrases[0]) == 1 && !c.topic.Symptom {
				list = append(list, c.phrases[0][0]...)
			}
		}
	}
	slices.Sort(list)
	return slices.DeleteFunc(slices.Compact(list), func(spelling string) bool { return len(spelling) < shortestRespelt || strings.HasSuffix(spelling, "*") })
})

// respell mends a slip of the keyboard in a topic's word, and reports whether it changed a word.
func respell(w words) (changed bool) {
	for i := range w {
		if it := &w[i]; !it.known && !it.isNumber && len(it.text) >= shortestRespelt {
			if at := slices.IndexFunc(topicWords(), func(spelling string) bool { return isSlipFor(it.text, spelling) }); at >= 0 {
				it.text, changed = topicWords()[at], true
			}
		}
	}
	return changed
}

// isSlipFor allows two letters swapped, and in a longer word one letter too many, too few or wrong.
func isSlipFor(typed, spelling string) bool {
	if typed[0] != spelling[0] {
		return false
	}
	for i := 1; i+1 < len(typed); i++ {
		if typed[:i]+typed[i+1:i+2]+typed[i:i+1]+typed[i+2:] == spelling {
			return true
		}
	}
	return len(spelling) > shortestRespelt && levenshtein.ComputeDistance(typed, spelling) == 1
}
