package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

var peakOf = map[inputs.ID]inputs.ID{inputs.Power: inputs.Peak, inputs.Torque: inputs.Peak, inputs.OutputTorque: inputs.OutputPeak}

func isPeak(c *claim.Claim) bool { return c.Input.ID == inputs.Peak || c.Input.ID == inputs.OutputPeak }

// findPeak takes a second torque for the peak, where none is stated, and it follows the duty and is a few times as large.
func (s *settler) findPeak(claims []claim.Claim) {
	const leastRatio, mostRatio = 1.2, 4
	at := slices.IndexFunc(claims, func(c claim.Claim) bool { return c.Yields == "" && peakOf[c.Input.ID] != "" })
	isNominal := func(c claim.Claim) bool {
		return c.Yields == "" && peakOf[c.Input.ID] != "" && c.Input.ID != inputs.Power && c.Figure.Label.Concepts.Has(inputs.OfNominal)
	}
	at = max(at, slices.IndexFunc(claims, isNominal))
	stated := slices.ContainsFunc(claims, func(c claim.Claim) bool {
		return (isPeak(&c) || c.Input.ID == inputs.PeakRatio) && c.Yields == "" && c.Standing != claim.Spare
	})
	if at < 0 || stated {
		return
	}
	duty := &claims[at]
	dutyNm := duty.Value().Base()
	if duty.Input.ID == inputs.Power {
		dutyNm = inputs.TorqueNm(dutyNm, s.driveOf(claims)[inputs.Speed])
	}
	for i := at + 1; i < len(claims); i++ {
		c := &claims[i]
		isTorque := isPeak(c) || c.Input.ID == inputs.Torque || c.Input.ID == inputs.OutputTorque
		if ratio := c.Value().Base() / dutyNm; isTorque && ratio >= leastRatio && ratio <= mostRatio && !s.isRivalOf(c, duty) && s.isToldAsPeak(c, duty) {
			c.Input, c.Standing, duty.Standing = inputs.Named(peakOf[duty.Input.ID]), claim.Stated, claim.Stated
			return
		}
	}
}

// isRivalOf reports whether any word makes a torque another nominal one, a rating, or another machine's.
func (s *settler) isRivalOf(c, duty *claim.Claim) bool {
	const kinds, ratings = inputs.OfNominal | inputs.OfStandstill | inputs.OfAlternating, vocabulary.Rated | vocabulary.Limit | vocabulary.Parts | vocabulary.Or
	f, own := c.Figure, duty.Figure.Scope
	corrects := f.Scope.Depth != own.Depth || s.mayCorrect(c) && f.Scope.Sentence != own.Sentence
	rated := f.Label.Concepts.HasAny(kinds) || f.Label.Roles&ratings != 0 && !f.Label.Highest
	return c.Yields != "" || corrects || rated || f.Link != scan.NoLink || f.Scope.Has(vocabulary.Elsewhere)
}

// isToldAsPeak reports whether a torque is said in one breath with the duty, or as a height that is reached.
// After an unknown word, which may be another machine's name, it must go on to say when.
func (s *settler) isToldAsPeak(c, duty *claim.Claim) bool {
	f, from := c.Figure, duty.Figure
	when := s.At(f.Item+1).Is(vocabulary.Connector) && !s.At(f.Item+1).IsSeparator() && s.At(f.Item+2).IsWord()
	oneBreath := duty.Input.ID != inputs.Power && f.Scope.Sentence == from.Scope.Sentence && f.Item-from.Item <= 2*label.Reach &&
		!s.Says(from.Item, f.Item, vocabulary.Or|vocabulary.Not|vocabulary.Rated)
	// A plate only lists its brake; a sentence about one says what it does to the shaft.
	brakes := isPeak(c) && f.Item-f.Label.From > 1
	return brakes || (oneBreath || f.Label.Highest) && (!f.Label.Vague || when)
}
