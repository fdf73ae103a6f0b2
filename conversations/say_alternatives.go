package conversations

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/reading"
)

func (v voice) alternativeLines(o *outcome) []string {
	var lines []string
	if o.ring != nil {
		for _, alternative := range o.ring.Alternatives {
			lines = append(lines, v.pair(v.say("tradeoff."+string(alternative.Tradeoff)), v.ringSummary(alternative.Choice))+v.doubtsOn(alternative.Choice.Ring.Part()))
		}
		return lines
	}
	for _, alternative := range o.coupling.Alternatives {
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
func (v voice) doubtsOn(part catalog.Part) string {
	for _, erratum := range part.Errata() {
		if erratum.Effect == catalog.Doubtful {
			return ". " + v.erratum(erratum)
		}
	}
	return ""
}

func (v voice) alternatives(o *outcome) Reply {
	lines := v.alternativeLines(o)
	if len(lines) == 0 {
		return v.notice("no_alternatives", v.button(reading.ShowInputs))
	}
	reply := Reply{Status: Info, Headline: v.say("title.alternatives"), Buttons: []Button{v.button(reading.ShowInputs)}, outcome: o}
	for i, line := range lines {
		if o.ring != nil {
			reply.add(Codes, line, ringCode(o.ring.Alternatives[i].Choice))
		} else {
			reply.add(Codes, line, codesOf(o.coupling.Alternatives[i].Coupling.Parts())...)
		}
	}
	reply.add(Aside, "", v.say("aside.alternatives"))
	return reply
}
