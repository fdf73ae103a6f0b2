package odds

import "slices"

// Source is a value for a slot, with the mentions that give it.
type Source struct {
	// Given is false where the slot has no value, and then all else is zero.
	Given bool
	Value float64
	// Figure is the torque, power, speed or other figure that the value comes from. It is nil for a value that no figure gives.
	Figure *Mention
	// PowerSpeed is the speed at which a power is given.
	PowerSpeed *Mention
	// Gearing is what the ratios multiply a torque by; it is zero where there are none.
	Gearing float64
	Ratios  []*Mention
}

// Uses reports whether the value comes from the figure at an item.
func (s Source) Uses(item int) bool {
	return slices.ContainsFunc(append([]*Mention{s.Figure, s.PowerSpeed}, s.Ratios...), func(m *Mention) bool { return m != nil && m.Figure.Item == item })
}

// Rival returns the likeliest value of a slot, other than the one that a duty has.
func (o *Odds) Rival(duty Duty, slot Slot) (source Source, chance float64) {
	own, best := o.matching(duty, slot), -1
	var byKind [hidden + 1]float64
	for i, chance := range o.chances[slot] {
		switch kind := o.candidates[slot][i].kind; {
		case slices.Contains(own, i):
		case kind != figured:
			byKind[kind] += chance
		case best < 0 || chance > o.chances[slot][best]:
			best = i
		}
	}
	if chance = max(byKind[lacking], byKind[hidden]); best < 0 || chance > o.chances[slot][best] {
		return Source{Given: byKind[hidden] > byKind[lacking]}, chance
	}
	c := &o.candidates[slot][best]
	source = Source{Given: true, Value: c.in(duty), Figure: &o.Mentions[c.terms[0].mention]}
	for _, term := range c.terms[1:] {
		m := &o.Mentions[term.mention]
		switch term.role {
		case asSpeedOfPower, asSpeedOfPowerBeforeGearbox:
			source.PowerSpeed = m
		case asStepUp:
			source.Gearing, source.Ratios = 1/m.base, []*Mention{m}
		case asRatio, asStage:
			source.Gearing, source.Ratios = max(1, source.Gearing)*m.base, append(source.Ratios, m)
		}
	}
	rival := Duty{Torque: duty[Torque]}
	rival[slot] = source.Value
	return source, o.On(rival, slot)
}
