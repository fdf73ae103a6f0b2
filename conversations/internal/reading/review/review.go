// Package review is the reader's last stage, for a long first message: what the rules settled and the odds in, the two reconciled out.
//
// The rules and the odds make different mistakes. So a point is closed where the odds are sure of one of its readings (points.go).
// A gap is filled where they are sure of a value, and a value that they are against is asked about, but never replaced (values.go).
// The same goes for a spider's colour (colours.go). A figure that may be a correction is asked about whatever the odds (revisions.go).
package review

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/settle"
)

// The chances at which the odds are heeded. Each trades questions for wrong answers; ../odds/README.md says how they were set.
const (
	// sure settles a point, or fills a gap.
	sure = 0.85
	// verySure fills a gap with a number that has no unit, or that the rules took for something else.
	verySure = 0.98
	// sureOfWish tells a ring from a coupling, and a spider that is mentioned from one that is demanded.
	sureOfWish = 0.95
	// A value of the rules is asked about where its chance is under doubtBelow, or a figure that they cannot explain has one over heedAbove.
	doubtBelow, heedAbove = 0.3, 0.15
	// askAbove is the chance of a gap or a contradiction at which a complete duty must be confirmed.
	askAbove = 0.3
)

// Reviewed is a message after its review.
type Reviewed struct {
	settle.Settled
	// SetAside quotes the figures and colours that the odds left out.
	SetAside []string
}

// reviewer is an Against in progress.
type reviewer struct {
	*odds.Odds
	Reviewed
	// slots are those that the odds can speak for, in the order in which they are put right.
	slots []odds.Slot
	// complete is the chance that the message holds all that it takes to size.
	complete float64
}

// WantsRing reports whether a locking ring alone is wanted, and whether the odds are sure of that.
func WantsRing(o *odds.Odds) (ring, certain bool) {
	chance := o.On(odds.Duty{odds.Ring: 1}, odds.Ring)
	return chance > 0.5, max(chance, 1-chance) >= sureOfWish
}

// Against holds what the rules settled against the odds. ring is true for a request for a locking ring.
func Against(o *odds.Odds, message *scan.Message, settled settle.Settled, ring bool) Reviewed {
	r := reviewer{Odds: o, slots: slotsToWeigh(settled.Facts, ring), complete: o.On(nil, odds.Question)}
	r.Settled = settle.Settled{Facts: settled.Facts.With(nil), Points: slices.Clone(settled.Points), Leftovers: slices.Clone(settled.Leftovers)}
	r.weighColours(message)
	r.widenPoints()
	likeliest, open := r.weighPoints()
	r.weighValues(likeliest, open)
	r.doubtRevisions(message)
	r.findRatedSpeed()
	r.weighMismatch()
	r.setAsideLost(settled)
	return r.Reviewed
}

func slotsToWeigh(facts inputs.Facts, ring bool) []odds.Slot {
	// The odds know nothing of the motor lists.
	listed := slices.ContainsFunc(facts.Request().Taken, func(t inputs.Taken) bool { return t.ID == inputs.Speed || t.ID == inputs.Torque })
	var slots []odds.Slot
	if !listed {
		slots = []odds.Slot{odds.Speed, odds.Torque, odds.Peak}
	}
	slots = append(slots, odds.Highest, odds.Lowest, odds.DrivingShaft, odds.DrivenShaft, odds.MotorInertia, odds.LoadInertia, odds.Starts, odds.Distance)
	return slices.DeleteFunc(slots, func(slot odds.Slot) bool { return ring && slices.Contains(odds.NotOfRings, slot) })
}

// chance is that of a duty being right in all of some slots.
func (r *reviewer) chance(duty odds.Duty, slots []odds.Slot) float64 {
	const least = 1e-9 // so that one hopeless slot leaves the others their say
	chance := 1.0
	for _, slot := range slots {
		chance *= max(least, r.On(duty, slot))
	}
	return chance
}

// differing returns the slots in which two duties differ.
func (r *reviewer) differing(a, b odds.Duty) []odds.Slot {
	const rounding = 1e-3
	return slices.DeleteFunc(slices.Clone(r.slots), func(slot odds.Slot) bool {
		one, given := a[slot]
		other, givenToo := b[slot]
		return given == givenToo && math.Abs(one-other) <= rounding*math.Abs(one)
	})
}

// setAsideLost names each figure that the rules used or asked about, and the review does not.
func (r *reviewer) setAsideLost(ruled settle.Settled) {
	kept := figuresOf(r.Settled)
	for _, value := range figuresOf(ruled) {
		isKept := slices.ContainsFunc(kept, func(other inputs.Value) bool {
			return other.Number == value.Number && other.Words == value.Words || other.Unit == value.Unit && (other.Number == value.Number || other.Low != nil && *other.Low == value.Number)
		})
		if !isKept && !slices.Contains(r.SetAside, value.Words) {
			r.SetAside = append(r.SetAside, value.Words)
		}
	}
}

// figuresOf returns all the numbers that are used or asked about, each with some words.
func figuresOf(s settle.Settled) (values []inputs.Value) {
	for _, point := range append([]inputs.Point{{Readings: []inputs.Facts{s.Facts}}}, s.Points...) {
		for _, facts := range point.Readings {
			for _, id := range slices.Sorted(maps.Keys(facts)) {
				if value := facts[id]; value.Choice == "" && !value.Unknown {
					values = append(values, value.From(cmp.Or(value.Words, point.Text), value.Origin))
				}
			}
		}
	}
	return values
}

// wordsOf quotes the figures of some readings.
func wordsOf(readings ...inputs.Facts) string {
	const most = 3
	var words []string
	for _, value := range figuresOf(settle.Settled{Points: []inputs.Point{{Readings: readings}}}) {
		if value.Words != "" && !slices.Contains(words, value.Words) {
			words = append(words, value.Words)
		}
	}
	return strings.Join(words[:min(most, len(words))], " / ")
}
