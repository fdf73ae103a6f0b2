package reading

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// labelReach is how many items a label may stand from its value.
const labelReach = 12

// attachLabels gives each quantity the words that belong to it. Where two share
// a clause, the words between them are cut in two. It works from the right,
// because a label after the last value shows that labels follow their values.
func (r *reader) attachLabels() {
	cuts := make([]int, len(r.quantities)+1)
	trailing := false
	for n := len(r.quantities) - 1; n >= 0; n-- {
		q := r.quantities[n]
		end := r.endOfWords(q.item + 1)
		cut := r.endOfPostfix(q.item+1, end)
		if next := r.itemAt(end).quantity; next != nil && cut == end {
			cut = r.bestCut(q, next, trailing && q.unit != nil && !r.labelsLead(n))
		}
		cuts[n+1] = cut
		trailing = r.score(q, q.item+1, cut) > 0
	}
	var memory labelMemory
	for n, q := range r.quantities {
		r.readPrefix(q, cuts[n], &memory)
		r.readPostfix(q, cuts[n+1])
		l := &q.label
		if l.subject, l.age = memory.subject, memory.age; !l.concepts.HasAny(inputs.Sides) && (q.dimension() == units.Inertia || l.concepts.HasAny(inputs.OfInertia|inputs.OfShaft)) && q.link == noLink {
			l.concepts |= memory.section
		}
	}
}

func isWords(it item) bool { return it.kind == wordItem || it.kind == strangerItem }

func (r *reader) endOfWords(from int) int {
	end := from
	for end < from+2*labelReach && isWords(r.itemAt(end)) {
		end++
	}
	return end
}

// endOfPostfix is where the words after a value stop being about it.
func (r *reader) endOfPostfix(from, end int) int {
	for i := from; i < end; i++ {
		if it := r.items[i]; it.role.separates() && !it.labels() || it.role == itsWord || it.role == dontKnow || it.role == foreignLabel {
			return i
		}
	}
	return end
}

// labelsLead reports whether the run of like values that ends at n opens with a label of the kind that follows it.
func (r *reader) labelsLead(n int) bool {
	const reach = 6
	q, first := r.quantities[n], n
	for first > max(0, n-reach) && r.quantities[first-1].dimension() == q.dimension() && r.endOfWords(r.quantities[first-1].item+1) == r.quantities[first].item {
		first--
	}
	var before, after inputs.Concepts
	bearing := inputs.Bearing(q.dimension())
	// Words with another noun among them are the label of the value before.
	for i := r.quantities[first].item - 1; i >= r.quantities[first].item-3 && r.itemAt(i).kind == wordItem && !r.items[i].concepts.HasAny(inputs.Nouns&^bearing); i-- {
		before |= r.items[i].concepts
	}
	for i := q.item + 1; i < r.quantities[n+1].item; i++ {
		after |= r.items[i].concepts
	}
	for _, class := range classes[1:] {
		if before.HasAny(class&bearing) && after.HasAny(class&bearing) {
			return true
		}
	}
	return false
}

// bestCut divides the words between two values so that each gets the most that bears on it.
func (r *reader) bestCut(left, right *quantity, backwards bool) int {
	from, end := left.item+1, right.item
	best, bestScore := from, -1
	for cut := from; cut <= end; cut++ {
		if score := r.score(left, from, cut) + r.score(right, cut, end); score > bestScore || score == bestScore && backwards {
			best, bestScore = cut, score
		}
	}
	return best
}

// score counts the classes of concept, among some items, that bear on a quantity.
func (r *reader) score(q *quantity, from, to int) int {
	dimension := q.dimension()
	var concepts inputs.Concepts
	named := 0
	for _, it := range r.items[from:to] {
		concepts |= it.concepts
		if it.fitsOutright(q) {
			named = 2
		}
	}
	bearing := inputs.Bearing(dimension)
	// "max" belongs to "speed" when it stands with it, though it does not change what a speed is.
	if concepts.HasAny(inputs.Noun(dimension)) {
		bearing |= extents
	}
	for _, class := range classes {
		if concepts.HasAny(class & bearing) {
			named++
		}
	}
	return named
}

// fitsOutright reports whether the word names an input that the quantity could be.
func (e *entry) fitsOutright(q *quantity) bool {
	if e.input == nil || e.input.Options != nil {
		return false
	}
	return q.unit == nil || e.input.Dimension == q.dimension() || e.input.Dimension == units.Plain && q.unit.Symbol == "×"
}
