package odds

import (
	"cmp"
	"math"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// ofRivals holds a mention against the others of its dimension, since "which of them" is most of the question.
func (d *describer) ofRivals(m *Mention) (fs features) {
	dimension, at := int(m.Dimension), m.Figure.Scope
	var before, after *Mention
	var earlier, later, higher, lower int
	for i := 1; i < len(d.mentions) && d.mentions[i].Figure != nil; i++ {
		rival := &d.mentions[i]
		same := rival.Figure != m.Figure && rival.Value.Number == m.Value.Number && (rival.Dimension == m.Dimension)
		there, follows := rival.Figure.Scope, rival.Figure.Item > m.Figure.Item
		newer := cmp.Compare(at.Depth, there.Depth)
		if same {
			fs.add("repeated", newer, flag(follows), flag(rival.Figure.Label.Negated), flag(there.Corrects), flag(rival.Bare))
			fs.add("repeated after", d.token(rival.Figure.Item-1))
			fs.add("repeated before", d.token(rival.Figure.Item+1))
			fs.addEach("repeated in mood", 0, uint64(there.Mood))
		}
		isLoad := func(m *Mention) bool { return m.Dimension == units.Torque || m.Dimension == units.Power }
		if rival.Figure == m.Figure || rival.Bare && !d.claims(rival) || rival.Dimension != m.Dimension && (!isLoad(m) || !isLoad(rival)) || same {
			continue
		}
		if rival.Dimension != m.Dimension {
			fs.add("other load", dimension, newer, flag(follows))
			continue
		}
		sameSide := rival.Figure.Label.Concepts&inputs.Sides == m.Figure.Label.Concepts&inputs.Sides
		fs.add("rival", dimension, newer, flag(follows), flag(sameSide), flag(there.Sentence == at.Sentence))
		fs.addEach("rival label", dimension, uint64(rival.Figure.Label.Concepts))
		if sameSide {
			fs.addEach("rival mood", newer, uint64(there.Mood))
		}
		higher, lower = higher+flag(rival.base > m.base), lower+flag(rival.base < m.base)
		if !follows {
			before, earlier = rival, earlier+1
		} else if later++; after == nil {
			after = rival
		}
	}
	fs.add("order", dimension, min(earlier, 3), min(later, 3))
	fs.add("rank", dimension, min(higher, 3), min(lower, 3))
	for side, rival := range []*Mention{before, after} {
		if rival != nil {
			apart := min(3, max(rival.Figure.Scope.Sentence-at.Sentence, at.Sentence-rival.Figure.Scope.Sentence))
			fs.add("next rival", dimension, side, max(-8, min(8, step(m.base/rival.base, 2))), min(apart, 1))
			fs.add("next rival apart", dimension, side, apart)
			fs.add("next rival word", side, d.token(rival.Figure.Item-1))
			fs.addEach("next rival label", side, uint64(rival.Figure.Label.Concepts))
		}
	}
	for i := range d.figures {
		if f := &d.figures[i]; f != m.Figure && f.Unit != nil && f.Item >= m.Figure.Item-8 && f.Item <= m.Figure.Item+8 {
			fs.add("beside", dimension, int(f.Dimension()), flag(f.Item > m.Figure.Item))
		}
	}
	return fs
}

// claims reports whether the rules took a mention as it stands.
func (d *describer) claims(m *Mention) bool {
	for i := range d.placed.Claims {
		if c := &d.placed.Claims[i]; c.Figure.Item == m.Figure.Item && c.Value().Unit == m.Value.Unit {
			return true
		}
	}
	return false
}

// drive is a rough idea of the drive, from the best claim on each input. Zero is not known.
type drive struct{ torqueNm, powerW, fastRPM, slowRPM, ratio, thinMM, thickMM float64 }

func driveOf(placed *claim.Placed) (d drive) {
	for _, standing := range []claim.Standing{claim.Stated, claim.Vague, claim.Guessed} {
		var found drive
		for _, c := range placed.Claims {
			if c.Standing != standing || c.Yields != "" {
				continue
			}
			switch value := c.Value().Base(); {
			case c.Input.ID == inputs.Torque, c.Input.ID == inputs.OutputTorque:
				found.torqueNm = cmp.Or(found.torqueNm, value)
			case c.Input.ID == inputs.Power:
				found.powerW = cmp.Or(found.powerW, value)
			case c.Input.ID == inputs.GearRatio:
				found.ratio = cmp.Or(found.ratio, value)
			case c.Input.Dimension == units.Speed:
				d.fastRPM, d.slowRPM = max(d.fastRPM, value), min(cmp.Or(d.slowRPM, value), value)
			case c.Input.IsShaft():
				d.thickMM, d.thinMM = max(d.thickMM, value), min(cmp.Or(d.thinMM, value), value)
			}
		}
		d.torqueNm, d.powerW, d.ratio = cmp.Or(d.torqueNm, found.torqueNm), cmp.Or(d.powerW, found.powerW), cmp.Or(d.ratio, found.ratio)
	}
	return d
}

// torques returns the torque at the motor and at the slowest shaft.
func (d drive) torques() (fastNm, slowNm float64) {
	if d.powerW == 0 || d.fastRPM == 0 {
		return d.torqueNm, d.torqueNm * cmp.Or(d.ratio, 1)
	}
	return inputs.TorqueNm(d.powerW, d.fastRPM), inputs.TorqueNm(d.powerW, min(d.slowRPM, d.fastRPM/cmp.Or(d.ratio, 1)))
}

func shearStep(torqueNm, shaftMM float64) int {
	if torqueNm <= 0 || shaftMM <= 0 {
		return math.MinInt16
	}
	return max(-3, min(10, step(sizing.ShearMPa(torqueNm, shaftMM), 1)))
}

// nearness is fine near 1, where two figures bear each other out, and coarse far from it.
func nearness(a, b float64) int {
	if a <= 0 || b <= 0 {
		return math.MinInt16
	}
	if fine := step(a/b, 8); fine >= -3 && fine <= 3 {
		return 100 + fine
	}
	return max(-7, min(7, step(a/b, 1.5)))
}

// ofFit describes how a mention's size goes with the rest of the drive.
func (d *describer) ofFit(m *Mention) (fs features) {
	fastNm, slowNm := d.drive.torques()
	torqueNm := m.base
	switch m.Dimension {
	case units.Length:
		fs.add("shear at motor", shearStep(fastNm, m.base))
		fs.add("shear at output", shearStep(slowNm, m.base), flag(slowNm > fastNm))
		fs.add("to thinnest", nearness(m.base, d.drive.thinMM))
		fs.add("to thickest", nearness(m.base, d.drive.thickMM))
		return fs
	case units.Inertia:
		fs.add("rotor", step(m.base/math.Pow(max(fastNm, 0.01), 1.5), 1))
		return fs
	case units.Speed:
		fs.add("to geared speed", nearness(m.base*d.drive.ratio, d.drive.fastRPM))
		fs.add("gives torque", nearness(inputs.TorqueNm(d.drive.powerW, m.base), d.drive.torqueNm))
		torqueNm = inputs.TorqueNm(d.drive.powerW, m.base)
	case units.Plain:
		fs.add("to speeds", nearness(m.base*d.drive.slowRPM, d.drive.fastRPM))
		torqueNm = fastNm * m.base
	case units.Power:
		torqueNm = inputs.TorqueNm(m.base, cmp.Or(d.drive.fastRPM, 1500))
	case units.Torque:
		fs.add("to motor torque", nearness(m.base, fastNm), flag(d.drive.powerW > 0))
		fs.add("to output torque", nearness(m.base, slowNm), flag(slowNm > fastNm))
	default:
		return nil
	}
	fs.add("on thinnest", int(m.Dimension), shearStep(torqueNm, d.drive.thinMM))
	fs.add("on thickest", int(m.Dimension), shearStep(torqueNm, d.drive.thickMM))
	return fs
}

// ofDrive describes what bears on every figure: the kind of request, and where the coupling sits.
func (d *describer) ofDrive(meant *intent.Intent) (fs features) {
	g := meant.Gearbox
	fs.add("gearbox "+g.Place, flag(g.Words != ""), flag(g.Geared), flag(g.Disputed))
	fs.add("ring", flag(meant.Ring), flag(meant.Coupling))
	fs.addEach("said", 0, uint64(d.Said&(vocabulary.StepUp|vocabulary.Correction|vocabulary.DontKnow|vocabulary.Change)))
	if fastNm, slowNm := d.drive.torques(); g.Words != "" || slowNm > 2*fastNm {
		fs.add("thinnest at motor", shearStep(fastNm, d.drive.thinMM))
		fs.add("thickest at output", shearStep(slowNm, d.drive.thickMM))
		fs.add("thinnest at output", shearStep(slowNm, d.drive.thinMM))
		for _, c := range d.placed.Claims {
			if c.Input.IsShaft() {
				fs.add("has shaft", int(c.Owner&(inputs.Sides|inputs.Ends)>>16))
			}
		}
	}
	return fs
}
