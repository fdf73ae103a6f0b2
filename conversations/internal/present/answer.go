package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// answer lays a result out in full: the verdict, what to order, how hard it works, and what it rests on.
func (v Voice) answer(o *request.Outcome, notes []string) Reply {
	reply := Reply{Status: o.Status, Headline: v.headline(o), Result: true}
	alarms, warnings := v.warnings(o)
	reply.add(Warnings, "", alarms...)
	reply.add(Prose, "", slices.Concat(v.verdictLines(o), notes)...)

	if o.Status != request.None {
		title := v.say("title.order")
		if o.Checking() {
			title = v.say("title.checked")
		}
		reply.add(Codes, title, o.Codes()...)
		reply.add(List, "", v.partLines(o)...)
	}
	if o.Coupling != nil {
		if !o.Checking() {
			reply.add(List, v.say("title.rings"), v.ringLines(o.Coupling)...)
		}
		reply.add(List, v.say("title.gas"), v.gasLines(o.Coupling)...)
	}
	if bars := v.bars(o); len(bars) > 0 {
		title := v.say("title.usage")
		if o.Status == request.None {
			title = v.say("title.nearest")
		}
		reply.Sections = append(reply.Sections, Section{Kind: Usage, Title: title, Bars: bars})
	}
	reply.add(Prose, v.say("title.understood"), strings.Join(slices.Concat(v.echo(o.Request, o.Request.Facts), v.derived(o)), " · "))
	reply.add(List, v.say("title.assumed"), v.assumptions(o, true)...)
	reply.add(Warnings, "", warnings...)
	reply.add(Aside, "", v.smallPrint(o)...)
	reply.add(Prose, "", v.nextSteps(o)...)
	reply.Buttons = v.resultButtons(o)
	return reply
}

func (v Voice) resultButtons(o *request.Outcome) []Button {
	var buttons []Button
	for _, s := range o.Suspects {
		if s.Likely != nil {
			word := v.label(s.ID) + " " + s.Likely.Typed(v.lang)
			buttons = append(buttons, Button{Label: capitalised(word), Action: Action(FixAction + ":" + string(s.ID)), Word: word, Primary: true})
		}
	}
	if o.AwaitsConfirmation() {
		word := v.value(inputs.ShaftConfirmed, inputs.Value{Choice: inputs.Yes})
		buttons = append(buttons, Button{Label: v.say("button.confirm"), Action: Action(SetAction + ":" + string(inputs.ShaftConfirmed) + ":" + inputs.Yes), Word: word})
	}
	buttons = append(buttons, v.detailsButton(), v.button(vocabulary.Calculation))
	if o.Checking() {
		buttons = append(buttons, v.button(vocabulary.Choose))
	} else if o.Status == request.Recommended {
		buttons = append(buttons, v.button(vocabulary.Alternatives))
	}
	return append(buttons, v.button(vocabulary.ShowInputs), v.button(vocabulary.Sheet), v.button(vocabulary.Undo), v.button(vocabulary.Restart))
}

// shownName describes the chosen part, or else the nearest miss.
func (v Voice) shownName(o *request.Outcome) string {
	if o.Ring != nil {
		return request.RingCode(o.ShownRing())
	}
	return v.coupling(o.ShownCoupling())
}

func (v Voice) headline(o *request.Outcome) string {
	checks := o.Checks()
	switch {
	case o.Status == request.Recommended && o.Ring != nil:
		return v.ringHeadline(o.Ring.Choice)
	case o.Status == request.Recommended:
		return v.shownName(o)
	case o.Status == request.Pass && slices.ContainsFunc(checks, mattersUnchecked):
		return v.say("verdict.pass_partly", v.shownName(o))
	case o.Status == request.Pass:
		return v.say("verdict.pass", v.shownName(o))
	case o.Status == request.Fail:
		return v.say("verdict.fail", v.shownName(o), v.limitNames(checks))
	case o.Status == request.Incomplete:
		return v.say("verdict.no_rating", v.shownName(o))
	case o.AwaitsConfirmation():
		return v.say("verdict.twists")
	case o.Ring == nil && o.Coupling.NoFit == nil:
		return v.say("verdict.gas")
	case o.Ring == nil && o.ShownCoupling() == nil:
		return v.say("verdict.not_made")
	}
	return v.say("verdict.none", v.limitNames(checks))
}

// mattersUnchecked leaves out the misalignment that nobody gave, which every answer would otherwise have to plead.
func mattersUnchecked(check sizing.Check) bool {
	return check.Outcome == sizing.NotChecked && check.Kind != sizing.Misalignment
}

func (v Voice) limitNames(checks sizing.Checks) string {
	var names []string
	for _, check := range checks.With(sizing.Failed) {
		names = append(names, v.checkName(check))
	}
	return strings.Join(names, ", ")
}

// verdictLines say why a part fails or nothing fits, and what would work.
func (v Voice) verdictLines(o *request.Outcome) []string {
	var lines []string
	if o.AwaitsConfirmation() {
		return append(v.failures(o.Checks()), v.say("verdict.confirm"))
	}
	if o.Status == request.None && (o.Ring != nil || o.ShownCoupling() != nil) {
		lines = append(lines, v.say("verdict.nearest", v.shownName(o)))
	}
	lines = append(lines, v.failures(o.Checks())...)
	if slices.ContainsFunc(o.Checks().With(sizing.Failed), func(check sizing.Check) bool { return check.Kind == sizing.ShaftStress }) {
		lines = append(lines, v.say("verdict.doubt_figures"))
	}
	lines = append(lines, v.keyRemedies(o.ShownCoupling())...)
	var changes []sizing.Change
	switch {
	case o.Ring != nil:
		changes = o.Ring.Changes
	case o.Coupling.NoFit != nil:
		changes = o.Coupling.NoFit.Changes
	case len(o.Coupling.NoSpider) > 0:
		lines = append(lines, v.say("verdict.no_spider", v.limitNames(o.Coupling.NoSpider)))
	}
	if len(changes) > 0 {
		lines = append(lines, v.say("verdict.would_work", v.wantedChanges(changes)))
	}
	if o.Status != request.Recommended {
		offers := v.alternativeLines(o)
		if lines = append(lines, offers...); len(offers) == 0 && o.Status == request.Fail {
			lines = append(lines, v.say("verdict.nothing_passes"))
		}
	}
	return lines
}

// keyRemedies says what would hold where a key does not.
func (v Voice) keyRemedies(c *sizing.Coupling) (lines []string) {
	if c == nil {
		return nil
	}
	for _, check := range c.Checks.With(sizing.Failed) {
		at := slices.IndexFunc(c.Hubs, func(hub sizing.Hub) bool { return hub.Side == check.Side })
		if check.Kind != sizing.KeyPressure || at < 0 {
			continue
		}
		key := "verdict.larger_key"
		if check.Required <= sizing.TwoKeysRatio*check.Allowed {
			key = "verdict.two_keys"
		}
		lines = append(lines, v.say(key, v.shaftName(check.Side), v.diameter(c.Hubs[at].LeastKeyedMM)))
	}
	return lines
}

func (v Voice) wantedChanges(changes []sizing.Change) string {
	var wanted []string
	for _, change := range changes {
		var text string
		switch change.Kind {
		case sizing.NominalTorque:
			text = v.say("wanted.torque", v.atMost(change.Value, "Nm"))
		case sizing.OuterDiameter, sizing.OverallLength, sizing.RingHubBore, sizing.RingHubSeat:
			text = v.say("wanted."+string(change.Kind), v.amount(change.Value, "mm"))
		case sizing.BendingSpeed:
			text = v.say("wanted.bending_speed", v.atMost(change.Value, "rpm"))
		case sizing.RingHollowShaft:
			text = v.say("wanted.ring_hollow_shaft")
		case sizing.Bore, sizing.Keyway:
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

func (v Voice) shaftName(side sizing.Side) string {
	if side == "" {
		return v.say("word.shaft")
	}
	return v.say("shaft." + string(side))
}

// smallPrint names what was not checked, and gives the limits that the fitter must keep to.
func (v Voice) smallPrint(o *request.Outcome) []string {
	var lines, unchecked []string
	if o.Status == request.None {
		return nil
	}
	if c := o.ShownCoupling(); c != nil && c.Family == catalog.TrascoES && c.Hubs[0].TorqueNm+c.Hubs[1].TorqueNm > 0 {
		lines = append(lines, v.say("aside.fit"))
	}
	for _, check := range o.Checks().With(sizing.NotChecked) {
		switch check.Kind {
		case sizing.Misalignment:
			lines = append(lines, v.say("aside.misalignment", v.flex(o.ShownCoupling().Flex)))
		case sizing.Bore:
			if len(o.ShownCoupling().Hubs) > 0 && !slices.Contains(lines, v.say("aside.no_shaft")) {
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
func (v Voice) nextSteps(o *request.Outcome) []string {
	var lines []string
	if o.Vibrates() && o.Status != request.Fail && !o.Request.Facts.Answered(inputs.Alternating) {
		example := v.quote(v.label(inputs.Alternating) + " " + v.example(o.Request, inputs.Alternating))
		lines = append(lines, v.say("whatif.ask", inputs.Named(inputs.Alternating).Question.In(v.lang), example))
	} else if len(o.WhatIfs) > 0 {
		id := o.InputBehind(o.WhatIfs[0])
		input := inputs.Named(id)
		example := v.label(id) + " " + v.example(o.Request, id)
		if input.Options != nil {
			example = v.whatIfChoice(o.WhatIfs[0])
		} else if first := o.WhatIfs[0]; first.Assumption == sizing.AssumedPeak && !first.Larger {
			example = v.label(id) + " " + v.amount(first.Value, "Nm")
		}
		// Only one question is open at a time, so that a bare number has one meaning.
		request := v.say("whatif.tell", v.quote(example))
		if o.Open == id && id != inputs.Machine {
			request = v.say("whatif.ask", input.Question.In(v.lang), v.quote(example))
		}
		lines = append(lines, v.whatIf(o.WhatIfs[0])+" "+request)
	}
	switch {
	case o.Open == inputs.MotorShaft && o.Coupling.Duty.LoadShaftMM == 0:
		lines = append(lines, v.say("next.shafts", v.exampleBore(o.Coupling, 0), v.exampleBore(o.Coupling, 1)))
	case o.Open == inputs.MotorShaft, o.Open == inputs.LoadShaft:
		side := slices.Index([]inputs.ID{inputs.MotorShaft, inputs.LoadShaft}, o.Open)
		lines = append(lines, v.say("next.shaft", v.quote(v.labelIn(o.Request, o.Open)+" "+v.exampleBore(o.Coupling, side)+" mm")))
	}
	return lines
}

func (v Voice) whatIfChoice(whatIf sizing.WhatIf) string {
	if whatIf.Assumption == sizing.AssumedMachine {
		return v.machine(string(whatIf.Class))
	}
	if whatIf.Assumption == sizing.AssumedShock {
		return v.value(inputs.Shock, inputs.Value{Choice: string(whatIf.Shock)})
	}
	return v.value(inputs.Application, inputs.Value{Choice: string(whatIf.Application)})
}

func (v Voice) whatIf(whatIf sizing.WhatIf) string {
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
	case sizing.AssumedMachine:
		condition = v.say("whatif.machine", v.whatIfChoice(whatIf))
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
