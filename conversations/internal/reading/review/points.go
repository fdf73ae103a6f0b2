package review

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
)

// trial is the likeliest way to settle the points that the odds have a say in.
type trial struct {
	// places has each such point's place among all, and picks the place of its likeliest choice.
	places, picks []int
	points        []inputs.Point
	facts         inputs.Facts
}

func (r *reviewer) tryPoints() (t trial) {
	const mostTrials = 200
	trials := 1
	for place, point := range r.Points {
		if choices := choicesOf(point); choices != nil && trials*len(choices) <= mostTrials {
			t.places, t.points, trials = append(t.places, place), append(t.points, point), trials*len(choices)
		}
	}
	t.picks = r.likeliestPicks(t.points, trials)
	t.facts = under(r.Facts, t.points, t.picks)
	return t
}

// stakes returns the slots that one of a trial's points bears on, and whether the odds list every value that it gives them.
func (r *reviewer) stakes(t trial, i int) (slots []odds.Slot, listed bool) {
	duty, listed := dutyOf(t.facts), true
	for pick := range choicesOf(t.points[i]) {
		other := dutyOf(under(r.Facts, t.points, slices.Replace(slices.Clone(t.picks), i, i+1, pick)))
		for _, slot := range r.differing(duty, other) {
			slots, listed = append(slots, slot), listed && r.Lists(other, slot)
		}
	}
	slices.Sort(slots)
	return slices.Compact(slots), listed
}

// widenPoints gives a point one more reading, where the odds are against all that it has, or see one that the rules did not.
// Otherwise they might all give one order, and the right one another.
func (r *reviewer) widenPoints() {
	t := r.tryPoints()
	for i, point := range t.points {
		slots, _ := r.stakes(t, i)
		rival := t.facts
		for _, slot := range slices.DeleteFunc(slices.Clone(r.slots), func(slot odds.Slot) bool { return !slices.Contains(slots, slot) }) {
			source, chance := r.Rival(dutyOf(rival), slot)
			if next := moved(rival, slot, source); next != nil && (chance > 0.5 && r.On(dutyOf(rival), slot) < doubtBelow || r.isWorthHeeding(source, chance)) {
				rival = next
				r.claimMentions(source)
			}
		}
		if more := added(rival, t.facts); len(more) > 0 && point.Kind != inputs.Place {
			fresh := choicesOf(point)[t.picks[i]].With(stated(more))
			if more.Known(inputs.OutputTorque) {
				delete(fresh, inputs.Torque) // it takes that one's place
			}
			// A speed is offered with and without that of the plate only where the odds cannot tell.
			readings := slices.DeleteFunc(slices.Clone(point.Readings), func(old inputs.Facts) bool {
				rest := added(fresh, old)
				return len(rest) == 1 && rest.Known(inputs.RatedSpeed) && r.On(dutyOf(rival), odds.Torque) >= sure
			})
			r.Points[t.places[i]].Readings = slices.Concat(readings, []inputs.Facts{fresh})
			t.facts = rival
		}
	}
}

// weighPoints closes the points that the odds are sure of, and puts the likeliest reading first in the others.
// It returns the facts under the likeliest readings, and the slots that are still open.
func (r *reviewer) weighPoints() (likeliest inputs.Facts, open []odds.Slot) {
	t, closed := r.tryPoints(), r.Facts
	var kept []inputs.Point
	for place, point := range r.Points {
		i := slices.Index(t.places, place)
		if i < 0 {
			kept = append(kept, point)
			continue
		}
		choices, best := choicesOf(point), t.picks[i]
		slots, listed := r.stakes(t, i)
		if len(slots) > 0 && listed && r.complete*r.chance(dutyOf(t.facts), slots) >= sure && !r.dropsRevision(point, t.facts) {
			closed = closed.Taking(guessed(closed, choices[best], point.Text))
			continue
		}
		if point.Kind == inputs.Ambiguous {
			point.Readings = slices.Concat(choices[best:best+1], choices[:best], choices[best+1:])
		}
		// A spare figure is left out while the order is the same either way. One that is likelier than its rival must not be.
		if rival := replaced(closed, choices[best]); point.Kind == inputs.Spare && len(point.Readings) == 1 && len(rival) > 0 {
			point = inputs.Point{Text: point.Text + " / " + wordsOf(rival), Readings: []inputs.Facts{choices[best], stated(rival)}}
			closed = added(closed, rival)
		}
		kept, open = append(kept, point), append(open, slots...)
	}
	// Two points can be about one input, and closing either settles both.
	settled := added(closed, r.Facts)
	r.Facts, r.Points = closed, slices.DeleteFunc(kept, func(p inputs.Point) bool {
		return p.Kind != inputs.Place && choicesOf(p) != nil && !slices.ContainsFunc(p.Readings, func(reading inputs.Facts) bool { return !givesAll(settled, reading) })
	})
	return t.facts, open
}

// likeliestPicks tries every combination of some points' choices, and returns the place of each in the best one.
func (r *reviewer) likeliestPicks(points []inputs.Point, trials int) (best []int) {
	bestChance := -1.0
	for trial := range trials {
		picks := make([]int, len(points))
		for i, point := range points {
			count := len(choicesOf(point))
			picks[i], trial = trial%count, trial/count
		}
		if chance := r.chance(dutyOf(under(r.Facts, points, picks)), r.slots); chance > bestChance {
			best, bestChance = picks, chance
		}
	}
	return best
}

func under(facts inputs.Facts, points []inputs.Point, picks []int) inputs.Facts {
	for i, pick := range picks {
		facts = facts.Taking(choicesOf(points[i])[pick])
	}
	return facts
}

// choicesOf returns the ways to settle a point, or nil if the odds have no say in it. A nil choice leaves the figure out.
func choicesOf(point inputs.Point) []inputs.Facts {
	for _, reading := range point.Readings {
		for id := range reading {
			if !isWeighed(id) {
				return nil
			}
		}
	}
	switch point.Kind {
	case inputs.Spare:
		return append([]inputs.Facts{nil}, point.Readings...)
	case inputs.Ambiguous, inputs.Place:
		return point.Readings
	default:
		return nil
	}
}
