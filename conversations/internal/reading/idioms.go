package reading

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// This file holds the turns of phrase in which a number does not mean what its unit says.

// isNEMAFrame finds the frame 56C of an American nameplate.
func (r *reader) isNEMAFrame(q *quantity) bool {
	it := r.items[q.item]
	beside := r.itemAt(q.item+1).role == foreignLabel || q.label.foreign || r.imperial
	return r.text[it.start:it.end] == "56C" && beside && !q.label.concepts.Has(inputs.OfTemperature)
}

// corrects reads "12 not 10": the new number takes the place, and the unit, of the value that has the old one.
func (r *reader) corrects(q *quantity) bool {
	const reach = 12
	at := q.item + 1
	for it := r.itemAt(at); it.kind == commaItem || it.role == andWord; it = r.itemAt(at) {
		at++
	}
	old := r.itemAt(at + 1).quantity
	if r.itemAt(at).role != notWord || old == nil || q.link != noLink {
		return false
	}
	replace := func(input *inputs.Input, was inputs.Value) bool {
		if was.Number != old.first.value || input.Options != nil || q.unit != nil && q.unit.Dimension != input.Dimension {
			return false
		}
		if q.unit == nil {
			q.unit = units.Named(was.Unit)
		}
		old.used = true
		r.claim(q, input, r.values(q, input, q.first, q.unit), true)
		return true
	}
	for i := len(r.claims) - 1; i >= max(0, len(r.claims)-reach); i-- {
		if c := r.claims[i]; replace(c.input, c.readings[0]) {
			r.claims = slices.Delete(r.claims, i, i+1)
			return true
		}
	}
	rows := inputs.All()
	for i := range rows {
		if r.Known.Known(rows[i].ID) && q.label.concepts == 0 && replace(&rows[i], r.Known[rows[i].ID]) {
			return true
		}
	}
	return false
}

// periodsPerHour counts the units of time in an hour.
var periodsPerHour = map[string]float64{
	"s": 3600, "sec": 3600, "seconds": 3600, "secondes": 3600, "min": 60, "mins": 60, "mn": 60, "minutes": 60, "h": 1, "hours": 1, "heures": 1,
}

// readPeriod reads "one start every 30 seconds" as 120 starts an hour.
func (r *reader) readPeriod(q *quantity) bool {
	perHour := periodsPerHour[r.atomAt(q.first.end).key]
	starts := r.itemAt(q.item - 2)
	if perHour == 0 || q.first.value <= 0 || r.itemAt(q.item-1).role != everyWord {
		return false
	}
	count := 1.0
	switch {
	case starts.quantity != nil && starts.quantity.label.concepts.Has(inputs.OfStarts) && len(r.claims) > 0 && r.claims[len(r.claims)-1].quantity == starts.quantity:
		count, r.claims = starts.quantity.first.value, r.claims[:len(r.claims)-1]
	case !starts.concepts.HasAny(inputs.OfStarts | inputs.OfPeak):
		return false
	}
	r.claim(q, inputs.Named(inputs.Starts), []inputs.Value{{Number: count * perHour / q.first.value, Unit: "/h"}}, true)
	return true
}
