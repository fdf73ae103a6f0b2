package claim

import (
	"cmp"
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// This file holds the turns of phrase in which a number does not mean what its unit says.

// isNEMAFrame finds the frame 56C of an American nameplate.
func (r *placer) isNEMAFrame(q *label.Figure) bool {
	it := r.Items[q.Item]
	beside := r.At(q.Item+1).Is(vocabulary.ForeignLabel) || q.Label.Foreign || r.Imperial
	return r.Text[it.Start:it.End] == "56C" && beside && !q.Label.Concepts.Has(inputs.OfTemperature)
}

// corrects reads "12 not 10": the new number takes the place, and the unit, of the value that has the old one.
func (r *placer) corrects(q *label.Figure) bool {
	// "change 38 to 42"
	if q.Link == scan.RangeLink && q.Scope.Has(vocabulary.Change) && !r.IsProse() && q.Label.Concepts == 0 && r.holdsNumber(q.First.Value) {
		was, now := *q, *q
		now.First, now.Link, now.FirstUnit = q.Second, scan.NoLink, nil
		return r.replaces(&now, &was)
	}
	old := r.replacedBy(q)
	return old != nil && r.replaces(q, old)
}

func (r *placer) holdsNumber(number float64) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(r.Known)), func(v inputs.Value) bool { return v.Number == number })
}

func (r *placer) replaces(q, old *label.Figure) bool {
	const reach = 12
	fits := func(input *inputs.Input, was inputs.Value) bool {
		return was.Number == old.First.Value && input.Options == nil && (q.Unit == nil || q.Unit.Dimension == input.Dimension)
	}
	unitFor := func(was inputs.Value) *units.Unit { return cmp.Or(q.Unit, units.Named(was.Unit)) }
	for i := len(r.Claims) - 1; i >= max(0, len(r.Claims)-reach); i-- {
		if c := r.Claims[i]; fits(c.Input, c.Value()) {
			r.Claims, r.done[old.Item], q.Unit = slices.Delete(r.Claims, i, i+1), true, unitFor(c.Value())
			r.claim(q, target{input: c.Input, standing: Stated, owner: c.Owner}, r.values(q, c.Input, q.First, q.Unit))
			return true
		}
	}
	var matches []*inputs.Input
	rows := inputs.All()
	for i := range rows {
		if r.Known.Known(rows[i].ID) && q.Label.Concepts|old.Label.Concepts == 0 && fits(&rows[i], r.Known[rows[i].ID]) {
			matches = append(matches, &rows[i])
		}
	}
	if len(matches) == 0 {
		return false
	}
	r.done[old.Item] = true
	r.Leftovers = slices.DeleteFunc(r.Leftovers, func(left Leftover) bool { return left.Item == old.Item })
	if input := matches[0]; len(matches) == 1 {
		t := stated(input.ID).as(input.ID)
		if q.Unit = unitFor(r.Known[input.ID]); input.IsShaft() {
			t.owner |= inputs.OfBoth
		}
		r.claim(q, t, r.values(q, input, q.First, q.Unit))
		return true
	}
	var readings []inputs.Facts
	for _, input := range matches {
		readings = append(readings, inputs.Facts{input.ID: r.values(q, input, q.First, unitFor(r.Known[input.ID]))[0]})
	}
	r.doubt(q, readings)
	return true
}

// replacedBy returns the 10 of "12, not 10" and of "not 10 but 12", or nil.
func (r *placer) replacedBy(q *label.Figure) *label.Figure {
	at := q.Item + 1
	for it := r.At(at); it.Kind == scan.CommaItem || it.Is(vocabulary.And); it = r.At(at) {
		at++
	}
	switch before := r.figureAt(q.Item - 2); {
	case q.Link != scan.NoLink:
	case r.At(at).Is(vocabulary.Not):
		return r.figureAt(at + 1)
	case before != nil && before.Label.Negated && r.At(q.Item-1).Is(vocabulary.But) && len(r.Known) > 0:
		return before
	}
	return nil
}

// perHour returns how many of a unit of time there are in an hour; zero for any other word.
func perHour(word *vocabulary.Entry) float64 {
	for role, count := range map[vocabulary.Roles]float64{vocabulary.Second: 3600, vocabulary.Minute: 60, vocabulary.Hour: 1} {
		if word.Is(role) {
			return count
		}
	}
	return 0
}

// readPeriod reads "one start every 30 seconds" as 120 starts an hour.
func (r *placer) readPeriod(q *label.Figure) bool {
	perHour := perHour(r.Dialect.Word(q.After.Key))
	starts := r.At(q.Item - 2)
	if perHour == 0 || q.First.Value <= 0 || !r.At(q.Item-1).Is(vocabulary.Every) {
		return false
	}
	count := 1.0
	switch {
	case starts.Quantity != nil && starts.Quantity.Starts && len(r.Claims) > 0 && r.Claims[len(r.Claims)-1].Figure == r.figureAt(q.Item-2):
		count, r.Claims = starts.Quantity.First.Value, r.Claims[:len(r.Claims)-1]
	case !starts.Concepts.HasAny(inputs.OfStarts | inputs.OfPeak):
		return false
	}
	r.claim(q, stated(inputs.Starts), []inputs.Value{{Number: count * perHour / q.First.Value, Unit: "/h"}})
	return true
}
