package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/sizing"
)

// answer lays a result out for a phone: the verdict, what to order, how hard it works, and what it rests on.
func (v voice) answer(o *outcome, notes []string) Reply {
	reply := Reply{Status: o.status, Headline: v.headline(o)}
	alarms, warnings := v.warnings(o)
	reply.add(Warnings, "", alarms...)
	reply.add(Prose, "", slices.Concat(v.verdictLines(o), notes)...)

	if o.status != None {
		title := v.say("title.order")
		if o.checking() {
			title = v.say("title.checked")
		}
		reply.add(Codes, title, o.codes()...)
		reply.add(List, "", v.partLines(o)...)
	}
	if o.coupling != nil {
		if !o.checking() {
			reply.add(List, v.say("title.rings"), v.ringLines(o.coupling)...)
		}
		reply.add(List, v.say("title.gas"), v.gasLines(o.coupling)...)
	}
	if bars := v.bars(o); len(bars) > 0 {
		title := v.say("title.usage")
		if o.status == None {
			title = v.say("title.nearest")
		}
		reply.Sections = append(reply.Sections, Section{Kind: Usage, Title: title, Bars: bars})
	}
	reply.add(Prose, v.say("title.understood"), strings.Join(slices.Concat(v.echo(o.request, o.request.Facts), v.derived(o)), " · "))
	reply.add(List, v.say("title.assumed"), v.assumptions(o, true)...)
	reply.add(Warnings, "", warnings...)
	reply.add(Aside, "", v.smallPrint(o)...)
	reply.add(Prose, "", v.nextSteps(o)...)
	reply.Buttons = v.resultButtons(o)
	return reply
}

func (v voice) resultButtons(o *outcome) []Button {
	var buttons []Button
	for _, s := range o.suspects {
		if s.likely != nil {
			word := v.label(s.id) + " " + s.likely.Typed(v.lang)
			buttons = append(buttons, Button{Label: capitalised(word), Action: Action(fixAction + ":" + string(s.id)), Word: word, Primary: true})
		}
	}
	buttons = append(buttons, v.button(reading.Calculation))
	if o.checking() {
		buttons = append(buttons, v.button(reading.Choose))
	} else if o.status == Recommended {
		buttons = append(buttons, v.button(reading.Alternatives))
	}
	return append(buttons, v.button(reading.ShowInputs), v.button(reading.Sheet), v.button(reading.Undo), v.button(reading.Restart))
}

// checks returns those of the chosen part, or else of the nearest miss.
func (o *outcome) checks() sizing.Checks {
	if choice := o.shownRing(); choice != nil {
		return choice.Checks
	}
	if coupling := o.shownCoupling(); coupling != nil {
		return coupling.Checks
	}
	if o.coupling.GAS != nil && o.coupling.NoFit == nil {
		return o.coupling.GAS.Requirements
	}
	return nil
}

func (o *outcome) shownRing() *sizing.RingChoice {
	switch {
	case o.ring == nil:
		return nil
	case o.ring.Choice == nil:
		return o.ring.Nearest
	}
	return o.ring.Choice
}

func (o *outcome) shownCoupling() *sizing.Coupling {
	switch {
	case o.coupling == nil:
		return nil
	case o.coupling.NoFit != nil:
		return o.coupling.NoFit.Nearest
	}
	return o.coupling.Coupling
}

func (o *outcome) codes() []string {
	if o.ring != nil {
		return []string{ringCode(o.ring.Choice)}
	}
	return codesOf(o.coupling.Coupling.Parts())
}

// shownName describes the chosen part, or else the nearest miss.
func (v voice) shownName(o *outcome) string {
	if o.ring != nil {
		return ringCode(o.shownRing())
	}
	return v.coupling(o.shownCoupling())
}

func (v voice) headline(o *outcome) string {
	checks := o.checks()
	switch {
	case o.status == Recommended && o.ring != nil:
		return v.ringHeadline(o.ring.Choice)
	case o.status == Recommended:
		return v.shownName(o)
	case o.status == Pass && slices.ContainsFunc(checks, mattersUnchecked):
		return v.say("verdict.pass_partly", v.shownName(o))
	case o.status == Pass:
		return v.say("verdict.pass", v.shownName(o))
	case o.status == Fail:
		return v.say("verdict.fail", v.shownName(o), v.limitNames(checks))
	case o.status == Incomplete:
		return v.say("verdict.no_rating", v.shownName(o))
	case o.ring == nil && o.coupling.NoFit == nil:
		return v.say("verdict.gas")
	case o.ring == nil && o.shownCoupling() == nil:
		return v.say("verdict.not_made")
	}
	return v.say("verdict.none", v.limitNames(checks))
}

// mattersUnchecked leaves out the misalignment that nobody gave, which every answer would otherwise have to plead.
func mattersUnchecked(check sizing.Check) bool {
	return check.Outcome == sizing.NotChecked && check.Kind != sizing.Misalignment
}

func (v voice) limitNames(checks sizing.Checks) string {
	var names []string
	for _, check := range checks.With(sizing.Failed) {
		names = append(names, v.checkName(check))
	}
	return strings.Join(names, ", ")
}

// verdictLines say why a part fails or nothing fits, and what would work.
func (v voice) verdictLines(o *outcome) []string {
	var lines []string
	if o.status == None && (o.ring != nil || o.shownCoupling() != nil) {
		lines = append(lines, v.say("verdict.nearest", v.shownName(o)))
	}
	lines = append(lines, v.failures(o.checks())...)
	var changes []sizing.Change
	switch {
	case o.ring != nil:
		changes = o.ring.Changes
	case o.coupling.NoFit != nil:
		changes = o.coupling.NoFit.Changes
	case len(o.coupling.NoSpider) > 0:
		lines = append(lines, v.say("verdict.no_spider", v.limitNames(o.coupling.NoSpider)))
	}
	if len(changes) > 0 {
		lines = append(lines, v.say("verdict.would_work", v.wantedChanges(changes)))
	}
	if o.status != Recommended {
		offers := v.alternativeLines(o)
		if lines = append(lines, offers...); len(offers) == 0 && o.status == Fail {
			lines = append(lines, v.say("verdict.nothing_passes"))
		}
	}
	return lines
}

func (v voice) wantedChanges(changes []sizing.Change) string {
	var wanted []string
	for _, change := range changes {
		var text string
		switch change.Kind {
		case sizing.NominalTorque:
			text = v.say("wanted.torque", v.atMost(change.Value, "Nm"))
		case sizing.Bore:
			text = v.say("wanted.bore", v.shaftName(change.Side), v.diameter(change.Value))
		case sizing.RingHubDiameter, sizing.RingHubPressure, sizing.RingPositioning, sizing.Misalignment, sizing.RadialOffset:
			text = v.say("wanted." + string(change.Kind))
		default:
			text = v.say("wanted.limit", v.say("check."+string(change.Kind)), v.amount(change.Value, change.Unit))
		}
		wanted = append(wanted, text)
	}
	return strings.Join(wanted, v.say("word.and"))
}

func (v voice) shaftName(side sizing.Side) string {
	if side == "" {
		return v.say("word.shaft")
	}
	return v.say("shaft." + string(side))
}

// smallPrint names what was not checked, and gives the limits that the fitter must keep to.
func (v voice) smallPrint(o *outcome) []string {
	var lines, unchecked []string
	if o.status == None {
		return nil
	}
	if c := o.shownCoupling(); c != nil && c.Family == catalog.TrascoES && c.Hubs[0].TorqueNm+c.Hubs[1].TorqueNm > 0 {
		lines = append(lines, v.say("aside.fit"))
	}
	for _, check := range o.checks().With(sizing.NotChecked) {
		switch check.Kind {
		case sizing.Misalignment:
			lines = append(lines, v.say("aside.misalignment", v.flex(o.shownCoupling().Flex)))
		case sizing.Bore:
			if len(o.shownCoupling().Hubs) > 0 && !slices.Contains(lines, v.say("aside.no_shaft")) {
				lines = append(lines, v.say("aside.no_shaft"))
			}
		case sizing.HubGrip, sizing.KeyPressure, sizing.ThermalFactor, sizing.BendingSpeed, sizing.RingScrews:
			// Each of these has its warning, or waits for a shaft.
		default:
			unchecked = append(unchecked, v.checkName(check))
		}
	}
	if len(unchecked) > 0 {
		lines = append(lines, v.say("aside.unchecked", strings.Join(unchecked, ", ")))
	}
	return lines
}

// nextSteps offers to take the shafts, and asks for the one assumption that matters most.
func (v voice) nextSteps(o *outcome) []string {
	var lines []string
	if len(o.whatIfs) > 0 {
		id := o.inputBehind(o.whatIfs[0])
		input := inputs.Named(id)
		example := v.label(id) + " " + input.Example.In(v.lang)
		if input.Options != nil {
			example = v.whatIfChoice(o.whatIfs[0])
		}
		// Only one question is open at a time, so that a bare number has one meaning.
		request := v.say("whatif.tell", v.quote(example))
		if o.open == id {
			request = v.say("whatif.ask", input.Question.In(v.lang), v.quote(example))
		}
		lines = append(lines, v.whatIf(o.whatIfs[0])+" "+request)
	}
	switch {
	case o.open == inputs.MotorShaft && o.coupling.Duty.LoadShaftMM == 0:
		lines = append(lines, v.say("next.shafts"))
	case o.open == inputs.MotorShaft, o.open == inputs.LoadShaft:
		lines = append(lines, v.say("next.shaft", v.quote(v.label(o.open)+" "+inputs.Named(o.open).Example.In(v.lang))))
	}
	return lines
}

func (v voice) whatIfChoice(whatIf sizing.WhatIf) string {
	if whatIf.Assumption == sizing.AssumedShock {
		return v.value(inputs.Shock, inputs.Value{Choice: string(whatIf.Shock)})
	}
	return v.value(inputs.Application, inputs.Value{Choice: string(whatIf.Application)})
}

func (v voice) whatIf(whatIf sizing.WhatIf) string {
	var condition string
	switch whatIf.Assumption {
	case sizing.AssumedPeak:
		if condition = v.say("whatif.peak_below", v.amount(whatIf.Value, "Nm")); whatIf.Larger {
			condition = v.say("whatif.peak_above", v.amount(whatIf.Value, "Nm"))
		}
	case sizing.AssumedInertia:
		condition = v.say("whatif.inertia")
	case sizing.AssumedStarts:
		condition = v.say("whatif.starts", v.number(whatIf.Value))
	case sizing.AssumedApplication:
		condition = v.say("whatif.application", v.whatIfChoice(whatIf))
	default:
		condition = v.say("whatif.shock", v.whatIfChoice(whatIf))
	}
	name := string(whatIf.Family) + " " + whatIf.Size
	switch {
	case whatIf.Size == "":
		return v.say("whatif.none", condition)
	case whatIf.Larger:
		return v.say("whatif.larger", condition, name)
	}
	return v.say("whatif.smaller", condition, name)
}
