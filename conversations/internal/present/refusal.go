package present

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/units"
)

// Refusals says what was wrong with a message, and that the rest is kept.
func (v Voice) Refusals(refusals []request.Refusal, o *request.Outcome, news News) Reply {
	const most = 3
	var lines []string
	for _, refusal := range refusals[:min(most, len(refusals))] {
		lines = append(lines, v.Reason(refusal))
	}
	reply := v.refusal(append(slices.Compact(lines), v.notes(news)...), o)
	reply.ignored = news.Unused
	return reply
}

// Reason says why one value was refused.
func (v Voice) Reason(refusal request.Refusal) string {
	if refusal.Problem != nil {
		return v.problem(*refusal.Problem)
	}
	clash := refusal.Clash
	return v.say("invalid."+string(clash.Kind), v.amount(clash.Value, clash.Unit), v.amount(clash.Other, clash.Unit))
}

// TooLong says that a text has more characters than are read.
func (v Voice) TooLong(length, most int) string {
	return v.say("invalid.too_long", v.number(float64(length)), v.number(float64(most)))
}

// RefuseLength refuses a message for its length.
func (v Voice) RefuseLength(length, most int, o *request.Outcome) Reply {
	return v.refusal([]string{v.TooLong(length, most)}, o)
}

// problem names a refused value, and what is accepted in its place.
func (v Voice) problem(problem claim.Problem) string {
	const unitsShown = 7
	input := inputs.Named(problem.Input)
	if problem.Kind == claim.OutOfRange {
		return v.say("invalid.range", v.quote(problem.Text), v.label(input.ID), v.span(input.Min, input.Max, units.Base(input.Dimension).Symbol))
	}
	var symbols []string
	imperial := 0
	for _, unit := range units.All() {
		// The first few metric units, and two in inches.
		if unit.Dimension == input.Dimension && (len(symbols) < unitsShown-2 && !unit.Has(units.Imperial) || unit.Has(units.Imperial) && imperial < 2) {
			if symbols = append(symbols, cmp.Or(units.SymbolIn(v.lang, unit.Symbol), v.say("word.no_unit"))); unit.Has(units.Imperial) {
				imperial++
			}
		}
	}
	return v.say("invalid.unit", v.quote(problem.Text), v.label(input.ID), v.either(symbols))
}

// refusal says what was wrong, and that the rest is kept.
func (v Voice) refusal(lines []string, o *request.Outcome) Reply {
	reply := Reply{Status: request.Invalid, Headline: lines[0], Buttons: v.steeringButtons(o.Request), Basis: Basis{outcome: &request.Outcome{Request: o.Request, Asked: o.Asked}}}
	reply.add(Prose, "", lines[1:]...)
	if len(o.Request.Facts) > 0 {
		reply.add(Aside, "", v.say("note.kept", strings.Join(v.echo(o.Request, o.Request.Facts), " · ")))
	}
	if o.Sized() {
		reply.Buttons = append(reply.Buttons, v.button(vocabulary.ShowAnswer))
	}
	return reply
}
