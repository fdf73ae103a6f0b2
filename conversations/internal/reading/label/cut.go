package label

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Reach is how many items a label may stand from its value.
const Reach = 12

// Figures gives each quantity the words that belong to it. Where two share
// a clause, the words between them are cut in two. It works from the right,
// because a label after the last value shows that labels follow their values.
func Figures(message *scan.Message, scopes []scope.Scope) []Figure {
	figures := make([]Figure, 0, message.Quantities)
	m := labeller{Message: message}
	for i, it := range message.Items {
		if it.Quantity != nil {
			figures = append(figures, Figure{Quantity: *it.Quantity, Scope: scopes[i]})
			m.figures = append(m.figures, &figures[len(figures)-1])
			if it.Quantity.Starts {
				figures[len(figures)-1].Label.Concepts = inputs.OfStarts
			}
		}
	}
	cuts := make([]int, len(m.figures)+1)
	trailing := false
	for n := len(m.figures) - 1; n >= 0; n-- {
		q := m.figures[n]
		end := m.endOfWords(q.Item + 1)
		cut := m.endOfPostfix(q.Item+1, end)
		if m.At(end).Quantity != nil && cut == end {
			// "14 motor 16 spindle"
			paired := q.Unit == nil && end == m.Skip(q.Item+1, 1, vocabulary.Filler)+1 && !m.At(q.Item-1).Concepts.HasAny(inputs.Sides) && m.At(end-1).Concepts.HasAny(inputs.Sides)
			cut = m.bestCut(q, m.figures[n+1], (trailing && q.Unit != nil || paired && m.At(m.Skip(end+1, 1, vocabulary.Filler)).Concepts.HasAny(inputs.Sides|inputs.OfEnd)) && !m.labelsLead(n))
		}
		if end == q.Item+2 && q.Dimension() == units.Temperature && m.At(end-1).Concepts.Has(inputs.OfLeast) && m.At(end+1).Concepts.Has(inputs.OfMost) {
			cut = end // "5 °C min 40 °C max"
		}
		cuts[n+1] = cut
		trailing = m.score(q, q.Item+1, cut) > 0
	}
	var memory labelMemory
	for n, q := range m.figures {
		m.readPrefix(q, cuts[n], &memory)
		m.readPostfix(q, cuts[n+1])
		m.readAntecedent(q)
		m.readFarShaft(q)
		m.readRotor(q)
		if n > 0 {
			inheritFromDenied(q, m.figures[n-1])
		}
		l := &q.Label
		if l.Clause = m.clause(q); !l.Concepts.HasAny(inputs.Sides) && (q.Dimension() == units.Inertia || l.Concepts.HasAny(inputs.OfInertia|inputs.OfShaft)) && q.Link == scan.NoLink {
			l.Concepts |= memory.section
		}
	}
	return figures
}

func (m labeller) endOfWords(from int) int {
	end := from
	for end < from+2*Reach && m.At(end).IsWord() {
		end++
	}
	return end
}

// endOfPostfix is where the words after a value stop being about it.
func (m labeller) endOfPostfix(from, end int) int {
	for i := from; i < end; i++ {
		if extent := m.Skip(i+1, 1, vocabulary.Definite); i == from && m.At(extent).Concepts.HasAny(inputs.OfLeast|inputs.OfMost) && m.At(extent+1).Is(vocabulary.And) {
			continue // "2 °C at the coldest and…"
		}
		if it := m.Items[i]; it.Is(vocabulary.Separates) && !it.Labels() || it.Is(vocabulary.Its) || it.Is(vocabulary.DontKnow) || it.Is(vocabulary.ForeignLabel) {
			return i
		}
	}
	return end
}

// labelsLead reports whether the run of like values that ends at n opens with a label of the kind that follows it.
func (m labeller) labelsLead(n int) bool {
	const reach = 6
	q, first := m.figures[n], n
	for first > max(0, n-reach) && m.figures[first-1].Dimension() == q.Dimension() && m.endOfWords(m.figures[first-1].Item+1) == m.figures[first].Item {
		first--
	}
	var before, after inputs.Concepts
	bearing := inputs.Bearing(q.Dimension())
	// Words with another noun among them are the label of the value before.
	for i := m.figures[first].Item - 1; i >= m.figures[first].Item-3 && m.At(i).Kind == scan.WordItem && !m.Items[i].Concepts.HasAny(inputs.Nouns&^bearing); i-- {
		before |= m.Items[i].Concepts
	}
	for i := q.Item + 1; i < m.figures[n+1].Item; i++ {
		after |= m.Items[i].Concepts
	}
	for _, class := range classes[1:] {
		if before.HasAny(class&bearing) && after.HasAny(class&bearing) {
			return true
		}
	}
	return false
}

// bestCut divides the words between two values so that each gets the most that bears on it.
func (m labeller) bestCut(left, right *Figure, backwards bool) int {
	from, end := left.Item+1, right.Item
	best, bestScore := from, -1
	// Any word bears on a bare number, but one far off does not take the "shaft" of "a 50 mm shaft by the 4th".
	const far = 3
	if left.Unit != nil && right.Unit == nil && end-from > far {
		best += min(m.score(left, from, from+1), 1)
	}
	for cut := best; cut <= end; cut++ {
		if score := m.score(left, from, cut) + m.score(right, cut, end); score > bestScore || score == bestScore && backwards {
			best, bestScore = cut, score
		}
	}
	return best
}

// score counts the classes of concept, among some items, that bear on a quantity.
func (m labeller) score(q *Figure, from, to int) int {
	dimension := q.Dimension()
	var concepts inputs.Concepts
	named := 0
	for _, it := range m.Items[from:to] {
		concepts |= it.Concepts
		if fitsOutright(it, q) {
			named = 2
		}
	}
	bearing := inputs.Bearing(dimension)
	// "max" belongs to "speed" when it stands with it, though it does not change what a speed is.
	if concepts.HasAny(inputs.Noun(dimension)) {
		bearing |= inputs.Extents
	}
	for _, class := range classes {
		if concepts.HasAny(class & bearing) {
			named++
		}
	}
	return named
}

// fitsOutright reports whether the word names an input that the quantity could be.
func fitsOutright(e scan.Item, q *Figure) bool {
	if e.Input == nil || e.Input.Options != nil || q.Starts && e.Input.ID != inputs.Starts {
		return false
	}
	return q.Unit == nil || e.Input.Dimension == q.Dimension() || e.Input.Dimension == units.Plain && q.Unit.Symbol == "×"
}
