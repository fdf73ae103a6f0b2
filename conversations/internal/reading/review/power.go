package review

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/units"
)

// findRatedSpeed takes the speed at which a plate's power gives its torque, where the drive runs at another. The two then do not disagree.
func (r *reviewer) findRatedSpeed() {
	if !r.Facts.Known(inputs.Torque) || !r.Facts.Known(inputs.Power) || !r.Facts.Known(inputs.Speed) || r.Facts.Known(inputs.RatedSpeed) {
		return
	}
	gives := func(rpm float64) bool {
		return units.Close(inputs.TorqueNm(r.Facts[inputs.Power].Base(), rpm), r.Facts[inputs.Torque].Base(), units.Torque)
	}
	rated := slices.IndexFunc(r.Mentions, func(m odds.Mention) bool { return m.Dimension == units.Speed && !m.Bare && gives(m.Value.Base()) })
	if rated >= 0 && !gives(r.Facts[inputs.Speed].Base()) && !gives(r.Facts[inputs.Speed].LowBase()) {
		m := &r.Mentions[rated]
		r.Facts[inputs.RatedSpeed] = m.Value.From(m.Figure.Label.Words, inputs.WorkedOut)
		r.claimMentions(odds.Source{Figure: m})
	}
}

// weighMismatch sets aside a power that does not give the torque, where the odds are sure of the torque. It is then another motor's.
func (r *reviewer) weighMismatch() {
	points := r.Facts.Mismatches()
	if len(points) == 0 || !r.Facts.Known(inputs.Power) {
		return
	}
	without := r.Facts.With(nil)
	delete(without, inputs.Power)
	if r.complete*r.On(dutyOf(without), odds.Torque) >= sure {
		r.Facts = without
	}
}
