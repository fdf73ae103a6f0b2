package label

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// Clause is the words on both sides of a figure, up to a comma, a stop or another figure.
// A label takes only the words that name the figure; these tell how far to trust it.
type Clause struct {
	// From and To are the first item of the clause, and the one after its last.
	From, To int
	// Roles are those of its words.
	Roles vocabulary.Roles
	// Highest is true after "max" or "up to", or before "at most".
	Highest bool
	// Vague is true when an unknown word may be what the figure is about.
	Vague bool
	// Negated is true after "not", "instead of" or "ignore".
	Negated bool
	// Words quotes the figure with the words that name it.
	Words string
}

func inClause(it scan.Item) bool {
	return (it.IsWord() || it.Kind == scan.NameItem) && !it.Is(vocabulary.But) && !it.IsSeparator()
}

func (m labeller) clause(q *Figure) Clause {
	c := Clause{From: q.Item, To: q.Item + 1}
	for c.From > q.Item-Reach && inClause(m.At(c.From-1)) {
		c.From--
	}
	for c.To < q.Item+Reach && inClause(m.At(c.To)) && !m.Items[c.To].Is(vocabulary.And) {
		c.To++
	}
	// The words before the next figure are mostly that one's.
	if m.At(c.To).Quantity != nil {
		c.To = min(c.To, m.endOfPostfix(q.Item+1, c.To), q.Item+3)
	}
	for _, it := range m.Items[c.From:c.To] {
		c.Roles |= it.Roles
		c.Highest = c.Highest || it.Concepts.HasAny(inputs.OfMost|inputs.OfCap)
	}
	c.Vague, c.Negated, c.Words = m.isVague(q, c), m.isNegated(q), m.words(q, c)
	return c
}

// names reports whether a word can say what a figure is.
func names(it scan.Item, q *Figure) bool {
	return it.Concepts.HasAny(inputs.Nouns|inputs.Sides|inputs.Ends|inputs.OfAmbient|inputs.OfPeak|inputs.OfStandstill) ||
		it.Is(vocabulary.Air|vocabulary.Weather) || fitsOutright(it, q)
}

// isVague looks back for what names the figure, and just after it. "The cutter's torque" is vague too.
func (m labeller) isVague(q *Figure, c Clause) bool {
	after := m.Skip(q.Item+1, 1, vocabulary.Filler|vocabulary.At)
	namedAfter := after < c.To && (names(m.Items[after], q) || m.Items[after].Concepts.Has(inputs.OfNominal)) && m.At(c.To).Quantity == nil
	unknownAfter := isUnknownName(m.At(after))
	for i := q.Item - 1; i >= c.From; i-- {
		switch it := m.Items[i]; {
		case isUnknownName(it) && m.IsProse() && (m.isVerb(i) || m.isSpeaker(i)):
			return false
		case isUnknownName(it):
			return !namedAfter
		case it.Is(vocabulary.Pronoun), it.Is(vocabulary.Duty) && m.IsProse():
			return false
		case it.Concepts != 0 && it.Concepts&^inputs.Sides == 0:
			return unknownAfter && !m.IsProse()
		case names(it, q):
			return isUnknownName(m.At(i-1)) && !it.Concepts.HasAny(inputs.Sides|inputs.OfAmbient)
		}
	}
	// "As for the cutter, 200 Nm", and "the cutter (200 Nm)".
	opener := m.At(c.From - 1)
	apposed := (opener.Kind == scan.CommaItem && c.From == q.Item || m.Typed(c.From-1) == "(") && isUnknownName(m.At(c.From-2))
	return unknownAfter || apposed && !namedAfter && (m.At(c.From-3).Quantity == nil || opener.Kind != scan.CommaItem)
}

// isSpeaker finds the name in a pasted chat's "[10:42] sam: 3 kW".
func (m labeller) isSpeaker(i int) bool {
	const reach = 4
	return m.Typed(i+1) == ":" && slices.ContainsFunc(m.Items[max(0, i-reach):i], func(it scan.Item) bool { return it.Quantity != nil && it.Quantity.Link == scan.RatioLink })
}

// isVerb reports whether an unknown word follows "we" or "it", and so is no name of a thing.
func (m labeller) isVerb(i int) bool {
	return m.At(i - 1).Is(vocabulary.Pronoun)
}

// isUnknownName leaves out a single letter, which is a symbol, as in "M max".
func isUnknownName(it scan.Item) bool { return it.Kind == scan.UnknownItem && it.End-it.Start > 1 }

func (m labeller) isNegated(q *Figure) bool {
	before := m.At(m.Skip(q.Item-1, -1, vocabulary.Indefinite|vocabulary.Definite|vocabulary.From|vocabulary.At))
	return before.Is(vocabulary.Not|vocabulary.Forget) && !fitsOutright(before, q)
}

// words takes in a few words on each side, as far as they name the figure or may be what it is about.
func (m labeller) words(q *Figure, c Clause) string {
	const back, forward = 4, 2
	first, last := q.Item, q.Item
	telling := func(it scan.Item) bool { return it.Labels() || it.Kind == scan.UnknownItem }
	for i := q.Item - 1; i >= max(c.From, q.Item-back); i-- {
		if telling(m.Items[i]) && m.Items[q.Item].Start-m.Items[i].Start <= mostLeadingBytes {
			first = i
		}
	}
	for i := q.Item + 1; i < min(c.To, q.Item+1+forward) && m.At(c.To).Quantity == nil; i++ {
		if telling(m.Items[i]) {
			last = i
		}
	}
	return m.Quote(m.Items[first].Start, m.Items[last].End)
}

// mostLeadingBytes leaves room in a quote for the figure itself.
const mostLeadingBytes = 28
