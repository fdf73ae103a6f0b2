package intent

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// isReplyOnGearbox is true for a short message in a conversation that has a gearbox.
func (r *reader) isReplyOnGearbox() bool {
	return !r.IsProse() && (r.context.Open == inputs.GearPlace || r.context.Known.HasGearbox())
}

// namesSideInReply finds "it is on the conveyor side", but not "conveyor side 45" or "45 on the conveyor side", which give a shaft.
func (r *reader) namesSideInReply(i int) bool {
	last := i
	if !r.Items[i].Concepts.HasAny(inputs.OfEnd | inputs.OfLoadSide) {
		last++
	}
	french := r.At(i-1).Concepts == inputs.OfEnd
	if french {
		last = i
	}
	if !r.Items[i].Concepts.HasAny(inputs.OfMotor|inputs.OfLoad|inputs.Ends) || !french && !r.At(last).Concepts.HasAny(inputs.OfEnd|inputs.OfLoadSide) {
		return false
	}
	const reach = 3
	for _, step := range []int{-1, 1} {
		for at := i + step; at != i+step*(reach+2) && (r.At(at).IsWord() || r.At(at).Quantity != nil); at += step {
			if it := r.Items[at]; it.Concepts.Has(inputs.OfShaft|inputs.OfSeveral) && step > 0 {
				break
			} else if it.Quantity != nil {
				return false
			}
		}
	}
	return true
}

func placeOfSide(side inputs.Concepts) string {
	if side.HasAny(inputs.OfLoad | inputs.OfOutput) {
		return inputs.AfterGearbox
	}
	return inputs.BeforeGearbox
}

// placeInReply reads a bare "before" or "after". In "the gearbox comes after it", it is said of the gearbox.
func (r *reader) placeInReply(i int) string {
	place := r.unlessDenied(i, r.Items[i].Choices[0].Value().Choice)
	for at := i - 1; r.At(at).IsWord(); at-- {
		if r.Items[at].Concepts.Has(inputs.OfGearbox) {
			return otherSide[place]
		}
	}
	return place
}

var otherSide = map[string]string{inputs.BeforeGearbox: inputs.AfterGearbox, inputs.AfterGearbox: inputs.BeforeGearbox}

// unlessDenied reads "not before the gearbox" as after it.
func (r *reader) unlessDenied(i int, place string) string {
	if r.At(r.Skip(i-1, -1, vocabulary.Filler|vocabulary.Definite|vocabulary.At)).Is(vocabulary.Not) && otherSide[place] != "" {
		return otherSide[place]
	}
	return place
}
