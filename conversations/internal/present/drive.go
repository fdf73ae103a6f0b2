package present

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
	"couplingbot/sizing"
)

// DriveAction opens the action of a button that is about one drive of a list. Its place, a colon and that action follow.
// It is stored in Slack's buttons: never change it.
const DriveAction = "d"

// Drive gives one drive of a list the full reply that it would get alone.
func (v Voice) Drive(result drives.Result) Reply {
	if len(result.Faults) > 0 {
		return v.refusal(v.faults(result), result.Outcome)
	}
	news := News{Unitless: inputs.Facts{}}
	for _, text := range result.Unused {
		news.Unused = append(news.Unused, reading.Unused{Text: text})
	}
	for _, id := range result.Unitless {
		if value, given := result.Request.Facts[id]; given {
			news.Unitless[id] = value
		}
	}
	reply := v.Outcome(result.Outcome, news)
	reply.prepend(Warnings, textsOf(append(v.unheeded(result), v.borrowed(result)...))...)
	return reply
}

// Named puts a drive's name on a reply about it, and on its buttons.
func (v Voice) Named(reply Reply, name string, place int) Reply {
	reply.Headline = v.say("drives.named", name, reply.Headline)
	reply.Buttons = append(v.buttonsOf(reply.Buttons, name, place), v.button(vocabulary.ShowAnswer))
	return reply
}

// buttonsOf keeps the buttons that act on one drive. Those that steer the conversation belong to the whole list.
func (v Voice) buttonsOf(buttons []Button, name string, place int) (named []Button) {
	const longestAction = 40
	for _, button := range buttons {
		command := vocabulary.Command(button.Action)
		if !strings.Contains(string(command), ":") && !IsDetail(command) && command != vocabulary.Choose {
			continue
		}
		if !strings.HasPrefix(string(command), AsideAction) {
			button.Action, button.Word = Action(DriveAction+strconv.Itoa(place)+":")+button.Action, v.pair(name, button.Word)
		}
		if len(button.Action) <= longestAction {
			named = append(named, button)
		}
	}
	return named
}

// IsDetail reports whether a command shows more of one drive.
func IsDetail(command vocabulary.Command) bool {
	return command == vocabulary.Details || command == vocabulary.Calculation || command == vocabulary.Alternatives
}

func (v Voice) faults(result drives.Result) (lines []string) {
	for _, fault := range result.Faults {
		switch refusal, refused := fault.Refusal(); {
		case refused:
			lines = append(lines, v.Reason(refusal))
		case fault.Input == split.ShiftedRow:
			lines = append(lines, v.say("drives.shifted", v.quote(fault.Text)))
		case fault.Input == split.Sentence:
			lines = append(lines, v.say("drives.sentence", v.quote(fault.Text)))
		case fault.Input == split.Unapplied:
			lines = append(lines, v.say("drives.unapplied", v.quote(fault.Text)))
		default:
			lines = append(lines, v.say("drives.unreadable", v.quote(fault.Text)))
		}
	}
	return lines
}

// openPoints says all that a drive waits for.
func (v Voice) openPoints(result drives.Result) []string {
	o, lines := result.Outcome, v.faults(result)
	if !result.Open() {
		return nil
	}
	if o.Err != nil {
		return []string{v.Outcome(o, News{}).Headline}
	}
	for i, point := range o.Asked {
		if lines = append(lines, v.pointQuestion(o, point)); len(o.Asked) > 1 {
			lines[i] = strconv.Itoa(i+1) + ". " + lines[i]
		}
	}
	var lacking []string
	for _, id := range o.Lacking {
		lacking = append(lacking, v.labelIn(o.Request, id))
	}
	if len(lacking) > 0 {
		lines = append(lines, v.say("drives.lacks", strings.Join(lacking, ", ")))
	}
	return lines
}

// whyNoPart says why nothing fits a drive, or its part fails.
func (v Voice) whyNoPart(result drives.Result) []string {
	if o := result.Outcome; !result.Open() && o.Status != request.Recommended && o.Status != request.Pass {
		return append([]string{strings.TrimSuffix(v.headline(o), ".") + "."}, v.failures(o.Checks())...)
	}
	return nil
}

// partOf names a drive's result in a few words.
func (v Voice) partOf(result drives.Result) string {
	o := result.Outcome
	name := strings.TrimSuffix(o.ShortAnswer(), request.FailsMark)
	switch {
	case result.Open():
		return v.say("drives.open")
	case o.Status == request.None:
		return v.say("drives.unfit")
	case o.Status == request.Fail:
		return v.say("drives.fails", name)
	case o.Status == request.Pass:
		return v.say("drives.passes", name)
	case o.Status == request.Incomplete:
		return v.say("drives.no_rating", name)
	case o.Ring != nil:
		return request.RingCode(o.Ring.Choice)
	}
	return name
}

// governingOf returns the limit that a drive's part uses hardest, and what is left of it in percent; no name where there is none.
func (v Voice) governingOf(result drives.Result) (name string, margin int) {
	if result.Open() || result.Outcome.Status == request.None {
		return "", 0
	}
	check := result.Outcome.Checks().Governing()
	if check == nil {
		return "", 0
	}
	share, _ := check.Usage()
	return v.checkName(*check), 100 - percent(share, check.Outcome == sizing.Failed)
}

// inDuty are the inputs that the table of drives shows.
var inDuty = []inputs.ID{inputs.Torque, inputs.Power, inputs.Speed, inputs.Temperature, inputs.MotorShaft, inputs.LoadShaft}

// dutyOfDrive gives the main values as they were typed, with the motor's shaft first.
func (v Voice) dutyOfDrive(result drives.Result) string {
	var values []string
	facts, shafts := result.Outcome.Request.Facts, [2]string{"?", "?"}
	for _, id := range inDuty {
		switch value := facts[id]; {
		case !facts.Known(id):
		case id == inputs.MotorShaft:
			shafts[0] = strings.TrimPrefix(v.diameter(value.Base()), "Ø")
		case id == inputs.LoadShaft:
			shafts[1] = strings.TrimPrefix(v.diameter(value.Base()), "Ø")
		default:
			values = append(values, value.Typed(v.lang))
		}
	}
	// What a power or a motor's model comes to is the figure to check.
	if nm := result.Outcome.Values.NominalTorqueNm(); nm > 0 && !facts.Known(inputs.Torque) {
		values = slices.Insert(values, 0, v.amount(nm, "Nm"))
	}
	if result.Request.Ring && shafts[0] != "?" {
		values = append(values, "Ø"+shafts[0])
	} else if shafts != [2]string{"?", "?"} {
		values = append(values, "Ø"+shafts[0]+"/"+shafts[1])
	}
	return strings.Join(values, " · ")
}

// understood echoes all of a drive's values.
func (v Voice) understood(result drives.Result) string {
	q := result.Outcome.Request
	return strings.Join(slices.Concat(q.Parts, v.echo(q, q.Facts), v.derived(result.Outcome)), " · ")
}

func (v Voice) borrowed(result drives.Result) (remarks []remark) {
	for _, id := range result.Borrowed {
		if value, given := result.Request.Facts[id]; given {
			remarks = append(remarks, remark{"borrowed_" + string(id), v.say("drives.borrowed", capitalised(v.label(id))+" "+v.value(id, value))})
		}
	}
	return remarks
}

func (v Voice) unheeded(result drives.Result) (remarks []remark) {
	if len(result.Unheeded) > 0 {
		remarks = append(remarks, remark{"unheeded", v.say("drives.unheeded", v.quoteAll(result.Unheeded))})
	}
	return remarks
}

func (v Voice) assumedOf(result drives.Result) []remark {
	remarks := v.borrowed(result)
	for _, id := range result.Unitless {
		if value, given := result.Request.Facts[id]; given {
			remarks = append(remarks, remark{"unitless_" + string(id), v.say("note.unitless", v.label(id), v.value(id, value))})
		}
	}
	if !result.Open() {
		remarks = append(remarks, v.assumed(result.Outcome)...)
	}
	return remarks
}

// warningsOf sets apart the alarms, as warnings does.
func (v Voice) warningsOf(result drives.Result) (alarms, others []remark) {
	o := result.Outcome
	alarms = v.unheeded(result)
	if result.Open() {
		for _, text := range v.suspicions(o) {
			alarms = append(alarms, remark{"implausible", text})
		}
	} else {
		kinds := map[string]string{}
		for _, r := range v.warned(o) {
			kinds[r.Text] = r.Kind
		}
		grave, mild := v.warnings(o)
		for _, text := range grave {
			alarms = append(alarms, remark{cmp.Or(kinds[text], "implausible"), text})
		}
		for _, text := range mild {
			others = append(others, remark{kinds[text], text})
		}
	}
	if o.Status == request.Recommended && o.Coupling != nil && (o.Coupling.Duty.MotorShaftMM == 0 || o.Coupling.Duty.LoadShaftMM == 0) {
		others = append(others, remark{"no_shafts", v.say("drives.no_shafts")})
	}
	if len(result.Unused) > 0 {
		others = append(others, remark{"unused", v.say("note.ignored", v.quoteAll(result.Unused))})
	}
	return alarms, others
}
