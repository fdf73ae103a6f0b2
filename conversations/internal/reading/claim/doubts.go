package claim

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// doubtCorrections raises a point for a figure above a quoted mail that came to nothing, where it may stand for one of that mail's values.
func (r *placer) doubtCorrections() {
	if len(r.Claims) == 0 {
		return
	}
	const mostQuoted = 24
	quoted := r.recentClaims(mostQuoted)
	r.Leftovers = slices.DeleteFunc(r.Leftovers, func(left Leftover) bool {
		q := r.figureAt(left.Item)
		if left.Class == Withdrawn || r.done[q.Item] || !r.isPlainValue(q) || !r.mayCorrect(q) {
			return false
		}
		const mostReadings = 4
		var readings []inputs.Facts
		for _, c := range quoted {
			value := inputs.Value{Number: q.First.Value, Unit: c.Value().Unit}
			if q.Unit != nil {
				value.Unit = q.Unit.Symbol
			}
			earlier := c.Figure.Scope.Depth > q.Scope.Depth || q.Unit == nil && r.sentenceSays(q, vocabulary.Correction) && !c.Figure.Scope.Corrects
			if earlier && c.Input.Accepts(value) && value.Base() != c.Value().Base() && alike(value.Base(), c.Value().Base()) && len(readings) < mostReadings {
				readings = append(readings, inputs.Facts{c.Input.ID: value})
			}
		}
		// "The 40 that I gave you" only cites the mail below.
		if r.At(q.Item-1).Is(vocabulary.Definite) && slices.ContainsFunc(quoted, func(c Claim) bool { return c.Value().Number == q.First.Value }) {
			return false
		}
		if len(readings) > 0 {
			r.Points = append(r.Points, inputs.Point{Kind: inputs.Spare, Text: q.Label.Words, Readings: readings})
		}
		return len(readings) > 0
	})
}

// isPlainValue is false for a pair, a date such as "12.05", the 2 of "edit 2:" and a number that is labelled as no input.
func (r *placer) isPlainValue(q *label.Figure) bool {
	numbersEdit := r.At(q.Item-1).Is(vocabulary.Correction) && r.Typed(q.Item+1) == ":"
	return q.Link == scan.NoLink && !q.Label.Foreign && !q.Scope.Header && (q.Unit != nil || q.First.Mark == 0 && !numbersEdit)
}

// mayCorrect is true in a mail that says it corrects but has given no value yet, and false for the numbers of a signature.
func (r *placer) mayCorrect(q *label.Figure) bool {
	corrects := q.Scope.Corrects || q.Scope.Has(vocabulary.New) || r.At(q.Item+2).Is(vocabulary.Not)
	if q.Unit != nil {
		return corrects && r.Claims[0].Figure.Scope.Depth > q.Scope.Depth
	}
	return corrects && r.At(q.Item-1).Kind == scan.WordItem && r.At(q.Item+1).Quantity == nil && !r.isCount(q)
}

// alike reports whether two sizes are near enough to be of the same thing, or of two shafts that one coupling joins.
func alike(a, b float64) bool {
	const most = 2.6
	return a <= most*b && b <= most*a
}

// doubtBareRivals makes a spare of a number that came to nothing, where it could be in the unit of a value before it:
// "3000 rpm in production, 4200 when it rewinds".
func (r *placer) doubtBareRivals() {
	const mostBack = 8
	var rivals []Claim
	r.Leftovers = slices.DeleteFunc(r.Leftovers, func(left Leftover) bool {
		q := r.figureAt(left.Item)
		if left.Class != Unrelated || r.done[q.Item] || !r.standsBare(q) {
			return false
		}
		number := q.First.Value
		if q.First.Mark != 0 && (q.First.Mark == ',') != r.Dialect.DecimalComma {
			number = q.First.Thousands
		}
		after, _ := slices.BinarySearchFunc(r.Claims, q.Item, func(c Claim, item int) int { return c.Figure.Item - item })
		for i := after - 1; i >= max(0, after-mostBack); i-- {
			c := &r.Claims[i]
			value := inputs.Value{Number: number, Unit: c.Value().Unit}.From(q.Label.Words, inputs.Stated)
			if input := r.rivalled(c, q, value, i == after-1); input != nil && input.Accepts(value) {
				rivals = append(rivals, Claim{Input: input, Readings: []inputs.Value{value}, Figure: q, Owner: c.Owner, Standing: Spare})
				return true
			}
		}
		return false
	})
	r.Claims = append(r.Claims, rivals...)
}

// rivalled returns the input that a bare number may be for, going by an earlier claim; or nil.
// Its size is enough right after that claim. Further off, its sentence must give a cue as well.
func (r *placer) rivalled(c *Claim, q *label.Figure, value inputs.Value, last bool) *inputs.Input {
	const leastPeak, mostPeak = 1.3, 10
	was := c.Value().Number
	near := last && q.Item-c.Figure.Item <= 2*label.Reach && q.Scope.Sentence <= c.Figure.Scope.Sentence+1
	reaches := q.Label.Highest || q.Label.Roles&(vocabulary.Coupling|vocabulary.Pronoun) != 0 && r.At(q.Item-1).Is(vocabulary.At|vocabulary.To)
	switch {
	case c.Input.Dimension == units.Temperature:
		seasonal := r.sentenceSays(q, vocabulary.Weather) && value.Base() <= HottestRoomC && value.Number > was
		afterFrost := was <= 0 && value.Base() <= hottestUsualC
		warmer := value.Number > was && (reaches || q.Scope.Sentence == c.Figure.Scope.Sentence && value.Base() <= HottestRoomC)
		if seasonal || near && (alike(value.Number, was) || afterFrost || warmer) {
			return c.Input
		}
	case c.Yields != "":
	case c.Input.IsShaft():
		if last && q.Scope.Sentence == c.Figure.Scope.Sentence && alike(value.Number, was) {
			return c.Input
		}
	case near && inputs.Noun(c.Input.Dimension) != 0 && alike(value.Number, was):
		return c.Input
	case c.Input.ID == inputs.Torque && value.Number > leastPeak*was && value.Number < mostPeak*was && (r.sentenceHas(q, inputs.OfPeak) || q.Scope.Has(vocabulary.Trouble)):
		return inputs.Named(inputs.Peak)
	}
	return nil
}

// standsBare reports whether a number has no unit, and no word beside it that it could count or name.
func (r *placer) standsBare(q *label.Figure) bool {
	before, after := r.At(q.Item-1), r.At(q.Item+1)
	const things = inputs.Sides | inputs.Others | inputs.OfProcess
	plain := q.Unit == nil && q.Link == scan.NoLink && !q.Label.Foreign && !q.Scope.Header && !q.Suffix &&
		!strings.HasPrefix(q.Digits.Key, "0") && q.Label.Implies == units.Plain
	afterTalk := before.Kind == scan.CommaItem || before.Is(vocabulary.Filler|vocabulary.Chats|vocabulary.Separates|vocabulary.Its) ||
		before.Concepts.HasAny(inputs.Extents|inputs.OfPeak)
	cited := before.IsSeparator() || before.Is(vocabulary.Definite) || r.Typed(q.Item-1) == "("
	ofUnknown := r.At(q.Item-2).Kind == scan.UnknownItem && before.Kind != scan.CommaItem && !before.Is(vocabulary.To) && !r.sentenceHas(q, inputs.OfPeak)
	ofThing := q.Label.Concepts.HasAny(things) || q.Label.Roles&vocabulary.Pronoun == 0 && r.Names(q.Label.From, q.Item, things&^inputs.Sides)
	counts := after.Kind == scan.UnknownItem || after.Quantity != nil || after.Is(vocabulary.OtherPeriod|vocabulary.Parts) ||
		after.Concepts.HasAny(inputs.Sides|inputs.OfLength|inputs.OfDiameter|inputs.OfOtherLength)
	return plain && afterTalk && !cited && !ofUnknown && !ofThing && !counts
}
