package present

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// brief is an answer for one phone screen. It is in three parts, so that what is
// later put between the sections of the full answer, such as the stock, has its place here too.
type brief struct {
	// head is the warnings and the news, body what was understood and the order, and tail the rest.
	head, body, tail Reply
}

// abridge has the short answer stand for all the sections that the reply has so far.
func (r *Reply) abridge(short brief) {
	for i := range r.Sections {
		r.Sections[i].Abridged = true
	}
	last := len(r.Sections) - 1
	order := slices.IndexFunc(r.Sections, func(s Section) bool { return s.Kind == Codes })
	if order < 0 {
		order = last
	}
	r.Sections[0].Short = short.head.Sections
	r.Sections[order].Short = append(r.Sections[order].Short, short.body.Sections...)
	r.Sections[last].Short = append(r.Sections[last].Short, short.tail.Sections...)
}

// short keeps every warning and every assumption about the part. Screws, the other limits and the rings' figures are left to the details.
func (v Voice) short(o *request.Outcome, notes []string, withHubs bool) (s brief) {
	s.head = v.shortHead(o, notes)
	s.body.add(Prose, v.say("title.understood"), v.understoodLines(o)...)
	s.body.add(Prose, v.say("title.assumed"), assumedLines(v.assumedItems(o))...)
	v.addOrder(&s.body, o)
	if o.Status != request.None && (withHubs || o.Ring != nil || o.Coupling.Coupling.Family.IsGAS()) {
		s.tail.add(List, "", v.partLines(o)...)
	}
	s.tail.add(Prose, "", append(v.envelope(o), v.marginLine(o)...)...)
	if c := o.ShownCoupling(); o.Coupling != nil && (c == nil || c.Family.IsGAS()) {
		s.tail.add(List, v.say("title.gas"), v.gasLines(o.Coupling)...)
	}
	s.tail.add(Aside, "", slices.Concat(v.uncheckedLine(o), v.ringsLine(o))...)
	s.tail.add(Prose, "", v.nextSteps(o)...)
	return s
}

// followUp is for a change that leaves the order as it is. It has the order again, because the answer above is now superseded.
func (v Voice) followUp(before, o *request.Outcome, notes []string) brief {
	const mostCharacters = 295
	same := v.say("short.same_order")
	if o.Checking() {
		same = v.say("short.same_verdict")
	}
	derived := v.marked(without(v.derived(o), v.derived(before)))
	with := func(assumed []string) (s brief) {
		s.head = v.shortHead(o, slices.Concat(without(notes, []string{v.say("change.same")}), derived))
		s.body.add(Prose, v.say("title.assumed"), assumedLines(assumed)...)
		s.body.add(Codes, same, countedCodes(o)...)
		s.tail.add(Prose, "", v.marginLine(o)...)
		s.tail.add(Aside, "", without(v.uncheckedLine(o), v.uncheckedLine(before))...)
		if c := o.Coupling; c != nil && !o.Checking() && (c.Duty.MotorShaftMM == 0 || c.Duty.LoadShaftMM == 0) {
			s.tail.add(Aside, "", v.say("short.no_shaft"))
		}
		return s
	}
	assumed := v.assumedItems(o)
	s, fresh := with(assumed), without(assumed, v.assumedItems(before))
	if len(fresh) == len(assumed) || utf8.RuneCountInString(v.headline(o))+s.length() <= mostCharacters {
		return s
	}
	if len(fresh) == 0 {
		return with([]string{v.say("short.as_before")})
	}
	return with(append(fresh, v.say("short.rest_as_before")))
}

func without(items, known []string) []string {
	return slices.DeleteFunc(slices.Clone(items), func(item string) bool { return slices.Contains(known, item) })
}

// length is about the number of characters that are shown.
func (s brief) length() (characters int) {
	const markup = 5
	for _, section := range slices.Concat(s.head.Sections, s.body.Sections, s.tail.Sections) {
		characters += utf8.RuneCountInString(section.Title+strings.Join(section.Lines, "\n")) + markup
	}
	return characters
}

func (v Voice) shortHead(o *request.Outcome, notes []string) (head Reply) {
	alarms, others := v.warnings(o)
	head.add(Warnings, "", append(alarms, others...)...)
	head.add(Prose, "", slices.Concat(v.verdictLines(o), notes)...)
	return head
}

// glance groups the usual inputs, a line for each group. All others share a last line.
var glance = [][]inputs.ID{
	{inputs.Torque, inputs.Power, inputs.Peak, inputs.Speed, inputs.Temperature},
	{inputs.MotorShaft, inputs.LoadShaft},
	{inputs.MotorInertia, inputs.LoadInertia},
}

// understoodLines echoes every input, so that it can be held against the customer's message.
func (v Voice) understoodLines(o *request.Outcome) (lines []string) {
	q := o.Request
	rest := q.Facts.With(nil)
	for _, group := range glance {
		var items []string
		for _, id := range group {
			if value, given := rest[id]; given {
				items = append(items, v.terse(q, id, value))
				delete(rest, id)
			}
		}
		lines = append(lines, strings.Join(items, " · "))
	}
	lines = slices.Concat(lines, []string{strings.Join(v.echo(q, rest), " · ")}, v.marked(v.derived(o)))
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	for i := range lines {
		lines[i] = capitalised(lines[i])
	}
	return lines
}

// terse leaves out a label that the unit makes needless, and an inertia's second unit.
func (v Voice) terse(q request.Request, id inputs.ID, value inputs.Value) string {
	switch {
	case value.Unknown || value.Origin != inputs.Stated:
	case id == inputs.Torque, id == inputs.Power, id == inputs.Speed, id == inputs.Temperature:
		return v.value(id, value)
	case id == inputs.Peak:
		return v.say("short.peak", v.value(id, value))
	case id == inputs.LoadInertia && q.Facts.Known(inputs.MotorInertia):
		return v.say("short.load_inertia", value.Typed(v.lang))
	case id == inputs.MotorInertia, id == inputs.LoadInertia:
		return v.label(id) + " " + value.Typed(v.lang)
	}
	return v.echo(q, inputs.Facts{id: value})[0]
}

func (v Voice) marked(derived []string) (lines []string) {
	for _, item := range derived {
		lines = append(lines, v.pair(capitalised(v.say("mark.worked_out")), item))
	}
	return lines
}

// tersely are the assumptions of nearly every answer, which have a shorter wording.
var tersely = []sizing.Assumption{sizing.AssumedPeak, sizing.AssumedApplication, sizing.AssumedStarts}

// assumedItems are all the assumptions about the part. Those about the separate rings are in the details.
func (v Voice) assumedItems(o *request.Outcome) []string {
	remarks := v.assumed(o)
	for i, r := range remarks {
		if assumption := sizing.Assumption(r.Kind); o.Coupling != nil && slices.Contains(tersely, assumption) {
			remarks[i].Text = v.say("short_assumed."+r.Kind, v.assumedValue(assumption, &o.Coupling.Duty))
		} else if slices.Contains(hinted, r.Kind) {
			remarks[i].Text += v.say("hint." + r.Kind)
		}
	}
	return textsOf(remarks)
}

// assumedLines gives a sentence its own line, and joins the items of a few words.
func assumedLines(items []string) (lines []string) {
	const fewWords = 42
	var few []string
	for _, item := range items {
		if utf8.RuneCountInString(item) > fewWords {
			lines = append(lines, item)
		} else {
			few = append(few, item)
		}
	}
	if len(few) > 0 {
		lines = append(lines, strings.Join(few, " · "))
	}
	return lines
}

func (v Voice) addOrder(reply *Reply, o *request.Outcome) {
	switch {
	case o.Status == request.None:
	case o.Checking():
		reply.add(Codes, v.say("title.checked"), countedCodes(o)...)
	case o.Ring != nil:
		reply.add(Codes, v.say("title.order"), countedCodes(o)...)
	default:
		reply.add(Codes, v.say("short.order"), countedCodes(o)...)
	}
}

func countedCodes(o *request.Outcome) []string {
	if o.Ring != nil {
		return []string{strconv.Itoa(max(1, o.Ring.Choice.Count)) + " × " + o.Ring.Choice.Ring.Part().String()}
	}
	return counted(o.Codes())
}

// counted has each code once, with its quantity.
func counted(codes []string) (lines []string) {
	for i, code := range codes {
		if slices.Index(codes, code) == i {
			lines = append(lines, strconv.Itoa(len(codes)-len(without(codes, []string{code})))+" × "+code)
		}
	}
	return lines
}

// envelope is empty where the catalogue prints no dimensions.
func (v Voice) envelope(o *request.Outcome) []string {
	c := o.ShownCoupling()
	if c == nil || o.Status == request.None || c.OuterMM == 0 || c.LengthMM == 0 {
		return nil
	}
	text := v.say("short.envelope", v.diameter(c.OuterMM), v.amount(c.LengthMM, "mm"))
	if c.EnvelopeMM > c.OuterMM {
		text += ", " + v.say("property.envelope", v.amount(c.EnvelopeMM, "mm"))
	}
	return []string{text}
}

// marginLine names the limit that is used hardest. Where a part does not pass, the verdict has named its limits already.
func (v Voice) marginLine(o *request.Outcome) []string {
	check := o.Checks().Governing()
	if check == nil || o.Status != request.Recommended && o.Status != request.Pass {
		return nil
	}
	share, _ := check.Usage()
	left, key := 100-percent(share, false), "margin.easy"
	if left < tightMargin {
		key = "margin.tight"
	}
	return []string{v.say(key, strconv.Itoa(left), v.checkName(*check))}
}

// tightMargin is the margin, in percent, under which it is called tight. Its sign has another shape, so that no colour is needed to tell.
const tightMargin = 15

// marginFigure is a margin for a table's cell.
func (v Voice) marginFigure(left int) string {
	if left >= 0 && left < tightMargin {
		return v.say("margin.tight_cell", strconv.Itoa(left))
	}
	return strconv.Itoa(left) + " %"
}

// uncheckedLine names the checks that could not be made and have no warning of their own.
func (v Voice) uncheckedLine(o *request.Outcome) []string {
	if o.Status == request.None {
		return nil
	}
	var names []string
	for _, check := range o.Checks().With(sizing.NotChecked) {
		name := v.checkName(check)
		switch check.Kind {
		case sizing.Bore:
			name = v.say("short.bores")
		case sizing.HubGrip, sizing.KeyPressure, sizing.ThermalFactor, sizing.BendingSpeed, sizing.RingScrews:
			continue
		default:
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if c := o.ShownCoupling(); c != nil && c.Family == catalog.TrascoES && c.Hubs[0].TorqueNm+c.Hubs[1].TorqueNm > 0 {
		names = append(names, v.say("short.fit"))
	}
	if len(names) == 0 {
		return nil
	}
	return []string{v.say("aside.unchecked", strings.Join(names, ", "))}
}

// ringsLine names the separate locking rings.
func (v Voice) ringsLine(o *request.Outcome) []string {
	if o.Coupling == nil || o.Checking() || o.Status == request.None {
		return nil
	}
	var codes []string
	for _, choice := range distinctRings(o.Coupling) {
		code := request.RingCode(choice)
		if duty := o.Coupling.Duty; choice.ShaftMM != duty.MotorShaftMM && choice.ShaftMM != duty.LoadShaftMM {
			code = v.say("short.ring_if", code, v.diameter(choice.ShaftMM))
		}
		codes = append(codes, code)
	}
	if len(codes) == 0 {
		return nil
	}
	return []string{v.say("short.rings", strings.Join(codes, ", "))}
}
