package conversations

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

// wishInputs are the choices that "why not" can be asked about.
var wishInputs = []inputs.ID{inputs.Hardness, inputs.HubType, inputs.Family, inputs.Spacer, inputs.RingSeries}

// whyNot answers "why not 19/24" or "why not yellow" for the duty at hand, which the same line may give.
func (t *turn) whyNot(said reading.Reading) present.Reply {
	if slices.ContainsFunc(said.Parts, func(part catalog.Part) bool { return !part.Exists() }) {
		return t.unknownPart(said)
	}
	parts, wishes := said.Parts, inputs.Facts{}
	for _, id := range wishInputs {
		if said.Facts.Known(id) {
			wishes[id] = said.Facts[id]
			delete(said.Facts, id)
		}
	}
	said.Parts, said.Ring, said.Coupling = nil, false, false
	if said.Command = ""; !said.Empty() {
		if reply := t.absorb(said); reply.Status == request.Invalid || !t.Request.Evaluate().Sized() {
			return reply
		}
	}
	o := t.Request.Evaluate()
	if !o.Sized() || len(parts)+len(wishes) == 0 {
		return t.detail(vocabulary.Calculation)
	}
	return t.voice.WhyNot(o.Rival(parts, wishes))
}
