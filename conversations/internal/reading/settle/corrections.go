package settle

import (
	"math"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// withoutMentions drops the value that a correction only cites from below, as in "the 20 C was wrong: it is 68 C".
func (s *settler) withoutMentions(claims []claim.Claim) []claim.Claim {
	rivals := slices.Clone(claims[:min(len(claims), mostRivals)])
	return s.leave(claims, claim.Withdrawn, func(c *claim.Claim) bool {
		at := c.Figure.Scope
		return at.Corrects &&
			slices.ContainsFunc(rivals, func(o claim.Claim) bool { return o.Figure.Scope.Depth > at.Depth && o.Value().Equal(c.Value()) }) &&
			slices.ContainsFunc(rivals, func(o claim.Claim) bool {
				return o.Figure.Scope.Depth == at.Depth && o.Standing == claim.Stated && !o.Value().Equal(c.Value())
			})
	})
}

// newest lets a mail beat those that it quotes, a new value an old one, and "now 60 C" what came before it.
func (s *settler) newest(claims []claim.Claim) []claim.Claim {
	sure := func(c *claim.Claim) bool {
		scope := c.Figure.Scope
		return c.Yields == "" && !scope.Has(vocabulary.Elsewhere) && !c.Figure.Assumed && (c.Standing == claim.Stated || c.Standing == claim.Vague && scope.Corrects)
	}
	renews := func(c *claim.Claim) bool {
		// "Now" after a temperature is the time of day, and after a power a change of motor.
		opened := c.Figure.Scope.Has(vocabulary.New) || c.Input.ID == inputs.Power && s.IsProse()
		return opened && (!s.IsProse() || c.Figure.Label.Roles&vocabulary.New != 0) || c.Figure.Label.Roles&vocabulary.Correction != 0
	}
	depth, renewed := math.MaxInt, false
	for i := range claims {
		if c := &claims[i]; sure(c) && c.Figure.Scope.Depth <= depth {
			depth, renewed = c.Figure.Scope.Depth, renews(c) || renewed && c.Figure.Scope.Depth == depth
		}
	}
	if depth == math.MaxInt {
		return claims
	}
	winner := claims[slices.IndexFunc(claims, func(c claim.Claim) bool { return sure(&c) && c.Figure.Scope.Depth == depth && (renews(&c) || !renewed) })]
	hearsay := s.IsProse() && winner.Input.ID == inputs.Power && winner.Figure.Scope.Has(vocabulary.Rated)
	return s.leave(claims, claim.Outdated, func(c *claim.Claim) bool {
		// Of two quoted mails, the upper need not be the later word; nor is that of someone who does not know, or only cites a paper.
		firstHand := s.Said&vocabulary.DontKnow == 0 && !hearsay
		overrules := depth == 0 && (firstHand || c.Standing != claim.Stated) || winner.Figure.Scope.Corrects || renewed
		older := c.Figure.Scope.Depth > depth && overrules || c.Yields == claim.Outdated || renewed && !renews(c) && c.Figure.Item < winner.Figure.Item
		// The rated speed that a newer, higher one is added to still gives the torque.
		return older && !agree(c.Value(), winner.Value(), c.Input) && !s.extends(&winner, c)
	})
}

// extends reports whether a claim is a further end of another's range, as "up to 2100 rpm" is, and no correction of it.
func (s *settler) extends(c, other *claim.Claim) bool {
	return c.Input.ID == inputs.Speed && other.Yields == "" && s.isHighest(c) && c.Value().Base() > other.Value().Base()
}

// doubtUnread raises a point for words that change the figures and give no new one: a sum, or a correction above a quoted mail.
func (s *settler) doubtUnread(claims []claim.Claim) {
	at := slices.IndexFunc(s.Items, func(it scan.Item) bool { return it.Concepts.Has(inputs.OfArithmetic) })
	onlyQuoted := len(claims) > 0 && !slices.ContainsFunc(claims, func(c claim.Claim) bool { return c.Figure.Scope.Depth == 0 })
	if at < 0 && onlyQuoted && len(s.Points) == 0 && len(s.meant.Corrections) > 0 {
		at = s.meant.Corrections[0]
	}
	if at < 0 {
		return
	}
	first, last := at, at
	for first > at-label.Reach/3 && s.At(first-1).IsWord() {
		first--
	}
	for last < at+label.Reach/3 && (s.At(last+1).IsWord() || s.At(last+1).Quantity != nil) {
		last++
	}
	s.Points = append(s.Points, inputs.Point{Kind: inputs.Unread, Text: s.Quote(s.Items[first].Start, s.Items[last].End)})
}

// mayCorrect reports whether a claim may be there to replace another. A story's "we changed the spider" corrects nothing.
func (s *settler) mayCorrect(c *claim.Claim) bool {
	scope := c.Figure.Scope
	return scope.Has(vocabulary.New|vocabulary.Change) || scope.Corrects && (s.quotes || s.Said&vocabulary.Correction != 0)
}

// trustCorrections believes the one figure of its kind in a mail that corrects another, where the mail below gives that input.
func (s *settler) trustCorrections(claims []claim.Claim) {
	above, below := map[units.Dimension][]*claim.Claim{}, map[inputs.ID]bool{}
	for i := range claims {
		if c := &claims[i]; c.Figure.Scope.Depth > 0 {
			below[c.Input.ID] = true
		} else if (c.Yields == "" || c.Yields == claim.NotDuty) && c.Figure.Unit != nil && !s.isCited(c, claims) {
			above[kind(c)] = append(above[kind(c)], c)
		}
	}
	for _, figures := range above {
		if c := figures[0]; len(figures) == 1 && below[c.Input.ID] && s.mayCorrect(c) && slices.Contains(core, c.Input.ID) && !c.Figure.Scope.Has(vocabulary.Elsewhere) {
			c.Standing, c.Yields = claim.Stated, ""
		}
	}
}

// isCited reports whether a value stands in a quoted mail too.
func (s *settler) isCited(c *claim.Claim, claims []claim.Claim) bool {
	return slices.ContainsFunc(claims[max(0, len(claims)-4*mostRivals):], func(o claim.Claim) bool { return o.Figure.Scope.Depth > 0 && o.Value().Equal(c.Value()) })
}
