package present

import (
	"slices"
	"strconv"
	"strings"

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
	reply := Reply{Status: request.Info, Headline: v.say("title.alternatives"), Buttons: []Button{v.button(vocabulary.ShowInputs)}, Result: true, Basis: Basis{outcome: o}}
	for i, line := range lines {
		if o.Ring != nil {
			reply.add(Codes, line, request.RingCode(o.Ring.Alternatives[i].Choice))
		} else {
			reply.add(Codes, line, request.CodesOf(o.Coupling.Alternatives[i].Coupling.Parts())...)
		}
	}
	if o.Coupling != nil {
		v.sideBySide(&reply, o)
	} else {
		v.ringsSideBySide(&reply, o)
	}
	reply.add(Aside, "", v.say("aside.alternatives"))
	return reply
}

// sideBySide gives the short form a table of the alternatives under the answer, and then the codes of each.
func (v Voice) sideBySide(reply *Reply, o *request.Outcome) {
	table := newTable(v.say("column.part"), v.say("column.envelope"), v.say("column.margin"))
	row := func(name string, c *sizing.Coupling) {
		var envelope string
		if c.OuterMM > 0 && c.LengthMM > 0 {
			envelope = v.diameter(c.OuterMM) + "×" + v.number(c.LengthMM)
		}
		table.addRow(name, envelope, v.marginCell(c.Checks))
	}
	if o.Status == request.Recommended || o.Status == request.Pass {
		row(v.say("column.chosen", v.withoutHubs(o.Coupling.Coupling)), o.Coupling.Coupling)
	}
	for i, alternative := range o.Coupling.Alternatives {
		number, tradeoff := strconv.Itoa(i+1)+". ", v.say("tradeoff."+string(alternative.Tradeoff))
		row(number+v.withoutHubs(alternative.Coupling), alternative.Coupling)
		section := &reply.Sections[i]
		section.Abridged, section.Short = true, []Section{{Kind: Codes, Title: number + tradeoff, Lines: counted(section.Lines)}}
	}
	reply.Sections[0].Short = slices.Insert(reply.Sections[0].Short, 0, table)
}

// withoutHubs names a coupling for a table's cell. Its codes name the hubs.
func (v Voice) withoutHubs(c *sizing.Coupling) string {
	name := strings.TrimSpace(string(c.Family) + " " + c.Size + " " + string(c.Spacer))
	if c.Family.IsGTR() {
		return name
	}
	return name + ", " + v.hardness(c.Hardness)
}

// ringsSideBySide is sideBySide for rings, whose one code is in the table.
func (v Voice) ringsSideBySide(reply *Reply, o *request.Outcome) {
	table := newTable(v.say("column.part"), v.say("column.margin"))
	if o.Status == request.Recommended || o.Status == request.Pass {
		table.addRow(v.say("column.chosen", v.ringSummary(o.Ring.Choice)), v.marginCell(o.Ring.Choice.Checks))
	}
	var doubts Reply
	for i, alternative := range o.Ring.Alternatives {
		table.addRow(v.pair(v.say("tradeoff."+string(alternative.Tradeoff)), v.ringSummary(alternative.Choice)), v.marginCell(alternative.Choice.Checks))
		if doubt := v.doubtsOn(alternative.Choice.Ring.Part()); doubt != "" {
			doubts.add(Warnings, "", strings.TrimPrefix(doubt, ". "))
		}
		reply.Sections[i].Abridged = true
	}
	reply.Sections[0].Short = slices.Concat(doubts.Sections, []Section{table})
}

func (v Voice) marginCell(checks sizing.Checks) string {
	governing := checks.Governing()
	if governing == nil {
		return ""
	}
	share, _ := governing.Usage()
	return v.marginFigure(100 - percent(share, governing.Outcome == sizing.Failed))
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
