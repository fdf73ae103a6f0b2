// Package odds is the reader's second opinion on a long message: figures in, the odds on each value of the duty out.
//
// The other stages go by rules, and a rule cannot tell how sure it is. This one has no rules. It lists every value that the
// message's figures could give (candidates.go), describes each figure by what stands around it (features.go), and scores
// those descriptions with weights that were fitted to labelled messages (network.go). README.md says how to fit them again.
package odds

import (
	"math"

	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// Slot is one value of the duty at the coupling.
type Slot uint8

// The slots. The last three are 1 or not given: a locking ring alone is wanted, a spider's colour is demanded, an engineer would have to ask.
const (
	Torque Slot = iota
	Speed
	Peak
	Highest
	Lowest
	DrivingShaft
	DrivenShaft
	MotorInertia
	LoadInertia
	Starts
	Distance
	Ring
	Colour
	Question
	Slots
)

// NotOfRings are the slots that a locking ring is not sized on.
var NotOfRings = []Slot{Speed, Highest, Lowest, DrivenShaft, MotorInertia, LoadInertia, Starts, Distance}

// Duty has a value in base units for each slot that is given.
type Duty map[Slot]float64

// Case is a message as the weights see it.
type Case struct {
	// Mentions are the ways to take its numbers. The first stands for the message as a whole.
	Mentions   []Mention
	candidates [Slots][]candidate
}

// Describe returns nil for a message with too many figures to be about one drive.
func Describe(message *scan.Message, figures []label.Figure, placed *claim.Placed, meant *intent.Intent) *Case {
	const mostFigures = 60
	if len(figures) > mostFigures {
		return nil
	}
	c := &Case{Mentions: mentionsOf(message, figures, meant)}
	if !c.listCandidates() {
		return nil
	}
	describe(c.Mentions, message, figures, placed, meant)
	return c
}

// Odds are the chances of a case's candidates, which add up to 1 in each slot.
type Odds struct {
	*Case
	chances [Slots][]float64
}

// Of returns the odds on a message, or nil where [Describe] does.
func Of(message *scan.Message, figures []label.Figure, placed *claim.Placed, meant *intent.Intent) *Odds {
	if described := Describe(message, figures, placed, meant); described != nil {
		return storedNetwork().weigh(described)
	}
	return nil
}

// On returns the chance that a duty is right in one slot, by having that value or by having none.
func (o *Odds) On(duty Duty, slot Slot) (chance float64) {
	for _, i := range o.matching(duty, slot) {
		chance += o.chances[slot][i]
	}
	return chance
}

// Lists reports whether a duty's value in a slot is one that the figures give, or none. The odds on any other are a rough guess.
func (o *Odds) Lists(duty Duty, slot Slot) bool {
	return o.candidates[slot][o.matching(duty, slot)[0]].kind != hidden
}

// matching returns the candidates that give a duty's value. A value that no figure gives is a hidden one.
func (c *Case) matching(duty Duty, slot Slot) []int {
	where := func(test func(*candidate) bool) (found []int) {
		for i := range c.candidates[slot] {
			if test(&c.candidates[slot][i]) {
				found = append(found, i)
			}
		}
		return found
	}
	want, given := duty[slot]
	if !given {
		return where(func(c *candidate) bool { return c.kind == lacking })
	}
	tolerance := slot.tolerance(want)
	if found := where(func(c *candidate) bool { return c.kind == figured && math.Abs(c.in(duty)-want) <= tolerance }); found != nil {
		return found
	}
	return where(func(c *candidate) bool { return c.kind == hidden })
}

// tolerance is how far from a value another may be, and still be the same one after rounding.
func (s Slot) tolerance(value float64) float64 {
	switch outright[s] {
	case units.Temperature:
		return 0.7
	case units.Length:
		return 0.06
	default:
		return 0.02 * value
	}
}

// odds turns each mention's scores into chances.
func (c *Case) odds(scores [][roles]float32) *Odds {
	o := &Odds{Case: c}
	for slot, candidates := range c.candidates {
		chances, best, total := make([]float64, len(candidates)), math.Inf(-1), 0.0
		for i, candidate := range candidates {
			for _, term := range candidate.terms {
				chances[i] += float64(scores[term.mention][term.role])
			}
			best = max(best, chances[i])
		}
		for i := range chances {
			chances[i] = math.Exp(chances[i] - best)
			total += chances[i]
		}
		for i := range chances {
			chances[i] /= total
		}
		o.chances[slot] = chances
	}
	return o
}
