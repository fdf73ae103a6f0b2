package conversations

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/sizing"
)

// wishInputs are the choices that "why not" can be asked about.
var wishInputs = []inputs.ID{inputs.Hardness, inputs.HubType, inputs.Family, inputs.Spacer, inputs.RingSeries}

// whyNot answers "why not 19/24" or "why not yellow" for the duty at hand, which the same line may give.
func (t *turn) whyNot(said reading.Reading) Reply {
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
		if reply := t.absorb(said); !reply.outcome.sized() {
			return reply
		}
	}
	o := t.Request.evaluate()
	if !o.sized() || len(parts)+len(wishes) == 0 {
		return t.detail(reading.Calculation)
	}
	return t.explainAbsence(o, parts, wishes)
}

// explainAbsence holds the part or the wish that was not chosen against the same duty.
func (v voice) explainAbsence(o *outcome, parts []catalog.Part, wishes inputs.Facts) Reply {
	other := o.request
	other.Facts, other.Parts = other.Facts.With(wishes), nil
	var rival *outcome
	chosen := o.shownCoupling()
	switch {
	case len(parts) > 0 && parts[0].Kind == catalog.RingPart:
		other.Ring, other.Parts = true, codesOf(parts[:1])
		rival = other.evaluate()
	case len(parts) > 0 || chosen != nil && chosen.Family == catalog.TrascoES && !wishes.Known(inputs.Family) && !wishes.Known(inputs.RingSeries):
		part := catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES}
		if len(parts) > 0 {
			part = parts[0]
		} else {
			part.Size = chosen.Size
		}
		other.Ring, other.Parts = false, []string{part.String()}
		rival = &outcome{request: other, values: other.Facts.Request()}
		duty := rival.values.Duty
		duty.Wish = wishes.Request().Wish
		duty.Wish.Keyway = rival.values.Wish.Keyway
		coupling, err := sizing.WhyNot(duty, part)
		if err != nil {
			return v.notice("not_made")
		}
		rival.coupling, rival.status = &sizing.Result{Duty: duty, Coupling: coupling}, verdictOf(coupling.Checks)
	default:
		other.Ring = other.Ring || wishes.Known(inputs.RingSeries)
		rival = other.evaluate()
	}
	if !rival.sized() {
		return v.notice("not_made")
	}
	reply := Reply{Status: rival.status, Headline: v.headline(rival), outcome: rival}
	if rival.status == Pass || rival.status == Recommended {
		reply.Headline = v.say("verdict.passes_too", v.shownName(rival))
		reply.add(Prose, "", v.say("verdict.order_of_choice"))
	}
	reply.add(List, "", v.failures(rival.checks())...)
	reply.add(Codes, "", v.allWorking(rival.checks().With(sizing.Failed))...)
	if bars := v.bars(rival); len(bars) > 0 {
		reply.Sections = append(reply.Sections, Section{Kind: Usage, Bars: bars})
	}
	return reply
}
