package review

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// revisable are the inputs that people correct with a bare number.
var revisable = []inputs.ID{
	inputs.Power, inputs.Torque, inputs.OutputTorque, inputs.Peak, inputs.OutputPeak, inputs.Speed, inputs.OutputSpeed, inputs.GearRatio, inputs.MotorShaft, inputs.LoadShaft,
}

// doubtRevisions asks about a number that comes after the duty and is left over, where it is of the size of a value that it may replace.
func (r *reviewer) doubtRevisions(message *scan.Message) {
	for _, m := range r.Mentions {
		if !m.Revises || !r.isLeftOver(m.Figure) || !standsAlone(message, m.Figure) {
			continue
		}
		f := m.Figure
		number := f.First.Value
		if f.First.Mark != 0 && (f.First.Mark == ',') != message.Dialect.DecimalComma {
			number = f.First.Thousands
		}
		if readings := revisionsOf(r.Facts, number); readings != nil {
			text := message.Quote(message.Items[f.Item-1].Start, message.Items[f.Item].End)
			r.Points = append(r.Points, inputs.Point{Kind: inputs.Spare, Text: text, Readings: readings})
			r.claimMentions(odds.Source{Figure: &m})
		}
	}
}

// revisionsOf returns a reading for each value that a number could replace, in that value's unit. A number that repeats one has none.
func revisionsOf(facts inputs.Facts, number float64) (readings []inputs.Facts) {
	const mostTimes = 2.1
	for _, id := range revisable {
		old := facts[id]
		if old.Number == number {
			return nil
		}
		if value := (inputs.Value{Number: number, Unit: old.Unit}); max(number/old.Number, old.Number/number) <= mostTimes && inputs.Named(id).Accepts(value) {
			readings = append(readings, inputs.Facts{id: value})
		}
	}
	return readings
}

func (r *reviewer) isLeftOver(f *label.Figure) bool {
	return slices.ContainsFunc(r.Leftovers, func(left claim.Leftover) bool {
		return left.Item == f.Item && (left.Class == claim.Unrelated || left.Class == claim.NotShaft)
	})
}

// standsAlone tells "make that 7200" and "a 15 in its place" from "week 23", "40 cows", "on 14 May" and "the 16 was a spacer".
func standsAlone(message *scan.Message, f *label.Figure) bool {
	const small = vocabulary.Filler | vocabulary.Chats | vocabulary.Separates | vocabulary.Near
	const firstYear, lastYear = 2001, 2039
	before, after, number := message.At(f.Item-1), message.At(f.Item+1), f.First.Value
	initial, _ := utf8.DecodeRuneInString(message.Typed(f.Item + 1))
	bare := f.Unit == nil && f.Link == scan.NoLink && !f.Suffix && !f.Label.Foreign && !f.Scope.Header
	counts := after.Quantity != nil || after.IsWord() && (!after.Is(small) || unicode.IsUpper(initial))
	cited := before.Is(vocabulary.Definite) && !after.Is(vocabulary.Correction)
	return bare && before.Is(small) && !counts && !cited && number > 0 && (number < 1 || message.Typed(f.Item)[0] != '0') && (number < firstYear || number > lastYear)
}

// dropsRevision reports whether to settle a point with the facts that are kept would throw away a later figure for an earlier one.
func (r *reviewer) dropsRevision(point inputs.Point, kept inputs.Facts) bool {
	revises := func(facts inputs.Facts) bool {
		for _, value := range facts {
			if slices.ContainsFunc(r.Mentions, func(m odds.Mention) bool { return m.Revises && m.Value.Number == value.Number }) {
				return true
			}
		}
		return false
	}
	return slices.ContainsFunc(point.Readings, func(reading inputs.Facts) bool {
		return revises(added(reading, kept)) && !revises(replaced(kept, reading))
	})
}
