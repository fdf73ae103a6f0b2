package review

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
)

var mainSlots = []odds.Slot{odds.Torque, odds.Speed, odds.Highest, odds.DrivingShaft, odds.DrivenShaft}

// topics are the slots that are asked about together, since a figure that leaves one often goes to another.
var topics = [][]odds.Slot{
	{odds.Torque, odds.Speed, odds.Peak}, {odds.Highest, odds.Lowest}, {odds.DrivingShaft, odds.DrivenShaft, odds.Distance}, {odds.MotorInertia, odds.LoadInertia}, {odds.Starts},
}

// weighValues fills the gaps that the odds are sure of, and raises a point about the values that they are against.
// The slots that are open have a point already.
func (r *reviewer) weighValues(likeliest inputs.Facts, open []odds.Slot) {
	rival := likeliest
	var unsure []odds.Slot
	for _, slot := range r.slots {
		duty := dutyOf(rival)
		_, given := duty[slot]
		source, chance := r.Rival(duty, slot)
		doubted := r.On(duty, slot) < doubtBelow
		// A point about the speed opens the torque too, but does not ask whether the power is this drive's at all.
		asked := slices.Contains(open, slot) && (slot != odds.Torque || source.Given || r.asksAboutLoad())
		if asked || isBeyond(rival, slot) || !doubted && !r.isWorthHeeding(source, chance) {
			continue
		}
		next, filled := moved(rival, slot, source), moved(r.Facts, slot, source)
		switch {
		case next == nil && !doubted:
			continue
		case next == nil && given && slot <= odds.Speed:
			// The whole drive may be another, so it is no use to offer single figures.
			r.askToConfirm(mainSlots)
			return
		case next == nil && given:
			unsure = append(unsure, slot)
			continue
		case !given && (slot == odds.MotorInertia || slot == odds.LoadInertia) && !r.isUnexplained(source):
			continue // few labels have a brake's or a gearbox's, so the rules know better
		case next == nil, !given && (chance < 0.5 || r.isSpent(source.Figure, r.undoubted(rival))):
			continue
		case !given && filled != nil && r.isSureOf(source, chance) && r.onlyAdds(filled):
			r.Facts, likeliest = filled, likeliest.With(added(filled, r.Facts))
		}
		rival = next
		r.claimMentions(source)
	}
	for _, topic := range topics {
		r.dispute(likeliest, rival, topic)
	}
	if len(unsure) == 0 && 1-r.complete > askAbove && r.looksComplete(likeliest, open) {
		unsure = mainSlots
	}
	r.askToConfirm(unsure)
}

// onlyAdds reports whether some facts have all that the rules found.
func (r *reviewer) onlyAdds(facts inputs.Facts) bool { return len(added(r.Facts, facts)) == 0 }

// dispute raises the point between the rules' facts and their rival, if they differ on a topic.
func (r *reviewer) dispute(ruled, rival inputs.Facts, topic []odds.Slot) {
	readings := []inputs.Facts{stated(among(added(rival, ruled), topic...)), stated(among(added(ruled, rival), topic...))}
	for id := range readings[1] {
		delete(r.Facts, id)
	}
	if r.chance(dutyOf(ruled), topic) > r.chance(dutyOf(rival), topic) {
		slices.Reverse(readings)
	}
	point := inputs.Point{Text: wordsOf(readings...), Readings: slices.DeleteFunc(readings, func(reading inputs.Facts) bool { return len(reading) == 0 })}
	if len(point.Readings) == 1 {
		point.Kind = inputs.Spare
	}
	if len(point.Readings) > 0 {
		r.Points = append(r.Points, point)
	}
}

// looksComplete reports whether some facts would be answered with no question about the load or the speed, and none for a missing input.
func (r *reviewer) looksComplete(facts inputs.Facts, open []odds.Slot) bool {
	duty := dutyOf(facts)
	return !slices.ContainsFunc([]odds.Slot{odds.Torque, odds.Speed, odds.Highest}, func(slot odds.Slot) bool {
		_, given := duty[slot]
		return slices.Contains(r.slots, slot) && !given || slot != odds.Highest && slices.Contains(open, slot)
	})
}

// askToConfirm raises the point about the values of some slots, for which there are no others to offer.
func (r *reviewer) askToConfirm(slots []odds.Slot) {
	doubted := among(r.Facts, slots...)
	// One point that calls all the figures into question is enough.
	doubtsAll := func(p inputs.Point) bool { return p.Kind == inputs.Unlikely || p.Kind == inputs.Unread }
	if len(doubted) > 0 && !slices.ContainsFunc(r.Points, doubtsAll) {
		r.Points = append(r.Points, inputs.Point{Kind: inputs.Unsure, Text: wordsOf(doubted), Readings: []inputs.Facts{doubted}})
	}
}

func (r *reviewer) asksAboutLoad() bool {
	return slices.ContainsFunc(r.Points, func(p inputs.Point) bool {
		return p.Kind == inputs.Place || slices.ContainsFunc(p.Readings, func(reading inputs.Facts) bool { return slices.ContainsFunc(inputs.Loads, reading.Known) })
	})
}

// isBeyond reports whether the odds have no say in a slot's value.
func isBeyond(facts inputs.Facts, slot odds.Slot) bool {
	const longestUsualMM = 500 // few labels have a longer spacer
	temperature := facts[inputs.Temperature]
	// A mild lowest temperature changes no part, and stands or falls with the other end of its range.
	return slot == odds.Lowest && temperature.Low != nil && temperature.LowBase() >= 0 ||
		slot == odds.Distance && facts[inputs.Distance].Base() > longestUsualMM
}
