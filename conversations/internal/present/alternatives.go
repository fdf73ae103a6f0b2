package present

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

func (v Voice) alternativeLines(o *request.Outcome) []string {
	var lines []string
	if o.Ring != nil {
		for _, alternative := range o.Ring.Alternatives {
			lines = append(lines, v.pair(v.say("tradeoff."+string(alternative.Tradeoff)), v.ringSummary(alternative.Choice))+v.doubtsOn(alternative.Choice.Ring.Part()))
		}
		return lines
	}
	for _, alternative := range o.Coupling.Alternatives {
		c := alternative.Coupling
		text := v.coupling(c)
		if governing := c.Checks.Governing(); governing != nil {
			share, _ := governing.Usage()
			text += " " + v.say("tradeoff.usage", v.number(float64(percent(share, false))))
		}
		lines = append(lines, v.pair(v.say("tradeoff."+string(alternative.Tradeoff)), text))
	}
	return lines
}

// doubtsOn keeps a doubtful tightening torque from being shown without its warning.
func (v Voice) doubtsOn(part catalog.Part) string {
	for _, erratum := range part.Errata() {
		if erratum.Effect == catalog.Doubtful {
			return ". " + v.erratum(erratum)
		}
	}
	return ""
}

// Alternatives lists the other parts that pass.
func (v Voice) Alternatives(o *request.Outcome) Reply {
	lines := v.alternativeLines(o)
	if len(lines) == 0 {
		return v.notice("no_alternatives", v.button(vocabulary.ShowInputs))
	}
	reply := Reply{Status: request.Info, Headline: v.say("title.alternatives"), Buttons: []Button{v.button(vocabulary.ShowInputs)}, Basis: Basis{outcome: o}}
	for i, line := range lines {
		if o.Ring != nil {
			reply.add(Codes, line, request.RingCode(o.Ring.Alternatives[i].Choice))
		} else {
			reply.add(Codes, line, request.CodesOf(o.Coupling.Alternatives[i].Coupling.Parts())...)
		}
	}
	reply.add(Aside, "", v.say("aside.alternatives"))
	return reply
}

// WhyNot says how a part that was not chosen fares; rival is nil where none is made.
func (v Voice) WhyNot(rival *request.Outcome) Reply {
	if rival == nil {
		return v.notice("not_made")
	}
	reply := Reply{Status: rival.Status, Headline: v.headline(rival), Basis: Basis{outcome: rival}}
	if rival.Status == request.Pass || rival.Status == request.Recommended {
		reply.Headline = v.say("verdict.passes_too", v.shownName(rival))
		if c := rival.ShownCoupling(); c != nil && c.Hardness == catalog.Green && rival.Values.NeedsDamping() {
			reply.add(Prose, "", v.say("verdict.green_damps_least"))
		} else {
			reply.add(Prose, "", v.say("verdict.order_of_choice"))
		}
	}
	reply.add(List, "", v.failures(rival.Checks())...)
	reply.add(Codes, "", v.allWorking(rival.Checks().With(sizing.Failed))...)
	if bars := v.bars(rival); len(bars) > 0 {
		reply.Sections = append(reply.Sections, Section{Kind: Usage, Bars: bars})
	}
	return reply
}
