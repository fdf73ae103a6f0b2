package request

import (
	"cmp"
	"encoding/json"
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// The bounds that keep a stored conversation small, and a question readable.
const maxPoints, maxReadings, maxDemands = 6, 7, 5

// Key names a point for as long as it is open, so that its buttons outlive the answers to the others.
func Key(point inputs.Point) string {
	sum := fnv.New32a()
	_ = json.NewEncoder(sum).Encode(point) // a hash takes all that is written, and a point holds only what encodes
	return strconv.FormatUint(uint64(sum.Sum32()), 36)
}

// Pick settles a point with one of its readings.
func (q Request) Pick(point inputs.Point, reading int) Request {
	chosen := point.Readings[reading].With(nil)
	for id, value := range chosen {
		if point.Kind != inputs.Earlier {
			chosen[id] = value.From(cmp.Or(value.Words, point.Text), inputs.Stated)
		}
	}
	q = q.without(point).taking(chosen)
	q.Points = narrowed(q.Points, chosen)
	return q
}

// Ranked returns the reading that "the second" or "the bigger one" means. Only values of one input can be compared.
func Ranked(point inputs.Point, rank vocabulary.Command) (reading int, found bool) {
	count := len(point.Readings)
	if point.Kind != inputs.Ambiguous && point.Kind != inputs.Mismatch || count < 2 {
		return 0, false
	}
	if place, byPlace := map[vocabulary.Command]int{vocabulary.PickFirst: 0, vocabulary.PickSecond: 1, vocabulary.PickLast: count - 1}[rank]; byPlace {
		return place, true
	}
	id := slices.Sorted(maps.Keys(point.Readings[count-1]))[0]
	sizes := map[float64]int{}
	for i, facts := range point.Readings {
		if len(facts) == 1 && facts[id].Number != 0 {
			sizes[facts[id].Base()] = i
		}
	}
	sorted := slices.Sorted(maps.Keys(sizes))
	switch {
	case len(sorted) < 2:
		return 0, false
	case rank == vocabulary.PickLower:
		return sizes[sorted[0]], true
	}
	return sizes[sorted[len(sorted)-1]], true
}

// Dismiss settles a point as not relevant.
func (q Request) Dismiss(point inputs.Point) Request {
	switch point.Kind {
	case inputs.Place:
		return q.Pick(point, len(point.Readings)-1)
	case inputs.Mismatch:
		return q.Pick(point, 1) // the point quotes the torque, so that is what goes
	case inputs.Unlikely:
		if values := q.Facts.Request(); !values.Idles() {
			q.Facts = q.Facts.With(inputs.Facts{inputs.ShaftConfirmed: {Choice: inputs.Yes}})
		}
	}
	return q.without(point)
}

func (q Request) without(point inputs.Point) Request {
	key := Key(point)
	q.Points = slices.DeleteFunc(slices.Clone(q.Points), func(other inputs.Point) bool { return Key(other) == key })
	return q
}

// taking returns the request under one reading.
func (q Request) taking(reading inputs.Facts) Request {
	q.Facts = q.Facts.Taking(reading)
	return q
}

// narrowed returns the points once some facts are given. A reading that they contradict is gone, and so is a point that has none left.
func narrowed(points []inputs.Point, given inputs.Facts) (open []inputs.Point) {
	for _, point := range points {
		var readings []inputs.Facts
		for _, reading := range point.Readings {
			switch {
			case point.Kind == inputs.Place && !given.Known(inputs.GearPlace):
				rest := reading.With(nil)
				maps.DeleteFunc(rest, func(id inputs.ID, _ inputs.Value) bool { return given.Answered(id) })
				readings = append(readings, rest)
			case !overlaps(reading, given):
				readings = append(readings, reading)
			}
		}
		// Of an ambiguity, what is left is no longer all that may be meant.
		if len(readings) == len(point.Readings) || len(readings) > 0 && point.Kind == inputs.Spare {
			point.Readings = readings
			open = append(open, point)
		}
	}
	return open
}

func overlaps(a, b inputs.Facts) bool {
	for id := range a {
		if b.Answered(id) {
			return true
		}
	}
	return false
}

// picked finds the one reading that a message repeats, as the words of its button do. A bare "1250" needs no unit for that.
func (q Request) picked(said *reading.Reading) (point inputs.Point, choice int, found bool) {
	typed := said.Facts
	if said.Bare && len(said.Points) == 1 {
		typed = said.Points[0].Readings[0]
	}
	repeats := func(reading inputs.Facts) bool {
		for id, value := range typed {
			if said.Bare && len(reading) == 1 {
				value.Unit = reading[id].Unit
			}
			if !reading.Answered(id) || !reading[id].Equal(value) {
				return false
			}
		}
		return len(typed) > 0
	}
	for _, point := range q.Points {
		if place := typed[inputs.GearPlace]; point.Kind == inputs.Place && place.Choice != "" {
			choice = slices.IndexFunc(point.Readings, func(r inputs.Facts) bool { return r[inputs.GearPlace].Equal(place) })
			return point, choice, choice >= 0
		}
		whole := func(reading inputs.Facts) bool { return len(reading) == len(typed) && repeats(reading) }
		choice = slices.IndexFunc(point.Readings, whole)
		if choice >= 0 && point.Kind != inputs.Earlier && !slices.ContainsFunc(point.Readings[choice+1:], whole) {
			return point, choice, true
		}
	}
	return inputs.Point{}, 0, false
}

// joined adds a message's points to those that are open. The coupling has one place, so two points about that become one.
func joined(open, fresh []inputs.Point) []inputs.Point {
	for _, point := range fresh {
		at := slices.IndexFunc(open, func(p inputs.Point) bool { return p.Kind == inputs.Place })
		if point.Kind != inputs.Place || at < 0 {
			open = append(open, point)
			continue
		}
		readings := slices.Clone(open[at].Readings)
		for i, old := range readings {
			if same := slices.IndexFunc(point.Readings, func(r inputs.Facts) bool { return r[inputs.GearPlace].Equal(old[inputs.GearPlace]) }); same >= 0 {
				readings[i] = old.With(point.Readings[same])
			}
		}
		open[at].Readings = readings
	}
	return open
}

// bounded returns the points to store. Those that there is no room for become one that must be dismissed.
func bounded(points []inputs.Point) (kept []inputs.Point) {
	var more []string
	for _, point := range points {
		switch {
		case slices.ContainsFunc(kept, func(other inputs.Point) bool { return other.Kind == point.Kind && sameReadings(other, point) }):
		case len(point.Readings) > maxReadings, len(kept) == maxPoints, point.Kind == inputs.Many:
			more = append(more, point.Text)
		default:
			kept = append(kept, point.Bare())
		}
	}
	if len(more) > 0 {
		const named = 3
		kept = append(kept, inputs.Point{Kind: inputs.Many, Text: strings.Join(more[:min(named, len(more))], " / ")})
	}
	return kept
}

func sameReadings(a, b inputs.Point) bool {
	return slices.EqualFunc(a.Readings, b.Readings, func(a, b inputs.Facts) bool { return maps.EqualFunc(a, b, inputs.Value.Equal) })
}
