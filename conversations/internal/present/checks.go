package present

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

func (v Voice) checkName(check sizing.Check) string {
	if check.Side == "" {
		return v.say("check." + string(check.Kind))
	}
	return v.say("check."+string(check.Kind)+"_side", v.say("side."+string(check.Side)))
}

// percent never rounds a failure down to 100, nor a pass up past it.
func percent(share float64, failed bool) int {
	const largest = 9999
	rounded := int(math.Round(min(100*share, largest)))
	if failed {
		return max(rounded, 101)
	}
	return min(rounded, 100)
}

func (v Voice) bars(o *request.Outcome) []Bar {
	checks := o.Checks()
	governing := checks.Governing()
	var bars []Bar
	for i := range checks {
		check := &checks[i]
		share, ok := check.Usage()
		if !ok {
			continue
		}
		bar := Bar{Label: capitalised(v.checkName(*check)), Percent: percent(share, check.Outcome == sizing.Failed),
			Figures: v.number(check.Required) + " / " + v.amount(check.Allowed, check.Unit)}
		if check.Outcome == sizing.Failed {
			bar.Mark = v.say("mark.fails")
		} else if check == governing {
			bar.Mark = v.say("mark.governs")
		}
		bars = append(bars, bar)
	}
	return bars
}

// figures gives a check's demand and its limit.
func (v Voice) figures(check sizing.Check) string {
	required, allowed := v.amount(check.Required, check.Unit), v.amount(check.Allowed, check.Unit)
	switch {
	case check.Kind == sizing.RingPositioning || check.Kind == sizing.MotorTable:
		return v.say("figures." + string(check.Kind) + "_" + string(check.Outcome))
	case check.Kind == sizing.BendingSpeed && check.Allowed > 0:
		return v.say("figures.bending_"+string(check.Outcome), required, allowed)
	case check.Outcome == sizing.NotChecked && check.Required == 0:
		return v.say("figures.no_input")
	case check.Outcome == sizing.NotChecked && check.Kind == sizing.RingHubDiameter:
		return v.say("figures.no_hub", required)
	case check.Outcome == sizing.NotChecked:
		return v.say("figures.no_rating", required)
	case check.Kind == sizing.RingHubDiameter:
		return v.say("figures.hub", required, allowed)
	case check.Kind == sizing.Cold:
		return v.say("figures.down_to", required, allowed)
	case check.AllowedMin > 0 && check.Allowed == 0:
		return v.say("figures.down_to", required, v.amount(check.AllowedMin, check.Unit))
	case check.AllowedMin > 0 && check.AllowedMin == check.Allowed:
		return v.say("figures.exactly", required, allowed)
	case check.AllowedMin > 0:
		return v.say("figures.exactly", required, v.span(check.AllowedMin, check.Allowed, check.Unit))
	}
	return v.say("figures.up_to", required, allowed)
}

func (v Voice) checkLine(check sizing.Check) string {
	return v.pair(capitalised(v.checkName(check)), v.figures(check))
}

func (v Voice) failures(checks sizing.Checks) []string {
	var lines []string
	for _, check := range checks.With(sizing.Failed) {
		lines = append(lines, v.checkLine(check)+".")
	}
	return lines
}

// working writes out a check's formulas with their numbers.
func (v Voice) working(check sizing.Check) []string {
	var lines []string
	for _, factor := range check.Factors {
		if factor.Formula != "" {
			lines = append(lines, factor.Symbol+" = "+v.equation(factor.Formula, check.Factors, factor.Value, factor.Unit))
		}
	}
	if check.Formula != "" {
		lines = append(lines, v.equation(check.Formula, check.Factors, check.Required, check.Unit))
	}
	return lines
}

func (v Voice) equation(formula string, factors []sizing.Factor, result float64, unit string) string {
	inSymbol := func(r rune) bool { return unicode.IsLetter(r) || r == '_' }
	var filled strings.Builder
	for rest := formula; rest != ""; {
		start := strings.IndexFunc(rest, inSymbol)
		if start < 0 {
			filled.WriteString(rest)
			break
		}
		symbol := strings.FieldsFunc(rest[start:], func(r rune) bool { return !inSymbol(r) })[0]
		filled.WriteString(rest[:start])
		if i := slices.IndexFunc(factors, func(factor sizing.Factor) bool { return factor.Symbol == symbol }); i >= 0 {
			filled.WriteString(v.number(factors[i].Value))
		} else {
			filled.WriteString(symbol)
		}
		rest = rest[start+len(symbol):]
	}
	return formula + " = " + filled.String() + " = " + v.amount(result, unit)
}

// legend explains the symbols of some checks.
func (v Voice) legend(checks sizing.Checks) string {
	var symbols, items []string
	for _, check := range checks {
		for _, factor := range check.Factors {
			if !slices.Contains(symbols, factor.Symbol) {
				symbols, items = append(symbols, factor.Symbol), append(items, factor.Symbol+" "+v.say("symbol."+factor.Symbol))
			}
		}
	}
	return strings.Join(items, " · ")
}

var outcomeSigns = map[sizing.Outcome]string{sizing.Passed: "✓", sizing.Failed: "✗", sizing.NotChecked: "?"}

// Calculation shows every check with its numbers, and why the next size down fails.
func (v Voice) Calculation(o *request.Outcome) Reply {
	reply := Reply{Status: request.Info, Headline: v.say("title.calculation", v.headline(o)), Basis: Basis{outcome: o}}
	checks := o.Checks()
	var plain, sources []string
	for _, check := range checks {
		line := outcomeSigns[check.Outcome] + " " + v.checkLine(check)
		if working := v.working(check); len(working) > 0 {
			reply.add(Codes, line, working...)
		} else {
			plain = append(plain, line)
		}
		if !slices.Contains(sources, check.Source) {
			sources = append(sources, check.Source)
		}
	}
	reply.add(Prose, "", plain...)
	if o.Coupling != nil {
		v.addCouplingWorking(&reply, o)
	}
	reply.add(List, v.say("title.sources"), v.sources(o.Request)...)
	if legend := v.legend(checks); legend != "" {
		reply.add(Aside, "", legend)
	}
	if len(sources) > 0 {
		reply.add(Aside, "", v.say("aside.sources", strings.Join(sources, "; ")))
	}
	reply.Buttons = []Button{v.button(vocabulary.ShowInputs), v.button(vocabulary.Sheet)}
	return reply
}

func (v Voice) addCouplingWorking(reply *Reply, o *request.Outcome) {
	result := o.Coupling
	if c := result.Coupling; c != nil && !c.Family.IsGAS() {
		reply.add(Prose, v.say("title.properties"), capitalised(strings.Join(v.properties(c, true), " · ")))
	}
	if smaller := result.Smaller; smaller != nil {
		reply.add(List, v.say("title.why_not", v.coupling(smaller)), v.failures(smaller.Checks)...)
	}
	reply.add(List, v.say("title.no_spider"), v.failures(result.NoSpider)...)
	if !o.Checking() {
		for _, choice := range distinctRings(result) {
			reply.add(Codes, v.say("title.ring_working", request.RingCode(choice), v.amount(choice.TorqueNm, "Nm")), v.allWorking(choice.Checks)...)
		}
	}
	var costs []string
	for _, whatIf := range o.WhatIfs {
		costs = append(costs, v.whatIf(whatIf))
	}
	reply.add(List, v.say("title.costs"), costs...)
}

func (v Voice) allWorking(checks sizing.Checks) []string {
	var lines []string
	for _, check := range checks {
		lines = append(lines, v.working(check)...)
	}
	return lines
}
