package conversations

import (
	"slices"
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

// Form is the inputs as fields. All of them are optional to the front end:
// Step says which are missing or wrong, in Reply.FieldErrors.
type Form struct {
	Title, Submit, Close string
	Fields               []Field
}

// Field is a text field, or a choice when it has Choices.
type Field struct {
	Name, Label string
	// Example is a placeholder, and Hint a line of help. Either may be empty.
	Example, Hint string
	// Value is the known text, or the Value of the chosen Choice; it may be empty.
	Value   string
	Choices []Choice
}

// Choice is one option of a Field.
type Choice struct{ Value, Label string }

// ringFields are the form's fields when a locking ring alone is wanted.
var ringFields = []inputs.ID{inputs.Torque, inputs.Peak, inputs.MotorShaft, inputs.Shock, inputs.AxialForce, inputs.ServiceFactor,
	"masses", inputs.HubDiameter, inputs.HubMaterial, inputs.HubYield, "hub_form", "positioning", inputs.RingCount, inputs.RingSeries}

// noChoice lets a choice be taken back, which a select does not otherwise allow.
const noChoice = "-"

// Form returns the form, filled with what is known.
func (s State) Form() Form {
	v, q := voice{s.Language()}, s.record.Request
	form := Form{Title: v.say("form.title"), Submit: v.say("form.submit"), Close: v.say("form.close")}
	if q.Ring {
		form.Title = v.say("form.ring_title")
	}
	for _, input := range inputs.All() {
		standing := input.OnForm && !q.Ring || q.Ring && slices.Contains(ringFields, input.ID)
		if !standing && !q.Facts.Answered(input.ID) && input.ID != q.Open && (input.ID != inputs.GearPlace || !q.Facts.Known(inputs.GearRatio)) {
			continue
		}
		field := Field{Name: string(input.ID), Label: capitalised(v.labelIn(q, input.ID)), Example: input.Example.In(v.lang), Value: v.fieldText(q.Facts, input.ID)}
		if !q.Ring {
			field.Hint = input.Default.In(v.lang)
		}
		if input.Options != nil {
			field.Choices = append(field.Choices, Choice{noChoice, v.say("form.no_choice")})
		}
		for _, option := range input.Options {
			field.Choices = append(field.Choices, Choice{option.Value, option.Label.In(v.lang)})
		}
		form.Fields = append(form.Fields, field)
	}
	return form
}

func (v voice) fieldText(facts inputs.Facts, id inputs.ID) string {
	switch value, given := facts[id]; {
	case !given:
		return ""
	case value.Unknown:
		return v.say("word.unknown")
	case value.Choice != "":
		return value.Choice
	default:
		return value.Typed(v.lang)
	}
}

// submit takes a whole form or none of it.
func (t *turn) submit(fields []FieldValue) Reply {
	said := reading.Reading{Facts: inputs.Facts{}}
	var faults []FieldError
	fault := func(id inputs.ID, message string) {
		if !slices.ContainsFunc(faults, func(e FieldError) bool { return e.Name == string(id) }) {
			faults = append(faults, FieldError{string(id), message})
		}
	}
	for _, field := range fields {
		input, text := inputs.Named(inputs.ID(field.Name)), strings.TrimSpace(field.Value)
		switch {
		case input == nil || text == t.fieldText(t.Request.Facts, input.ID):
		case text == "" || text == noChoice:
			said.Cleared = append(said.Cleared, input.ID)
		default:
			facts, problem := t.readField(input, text, t.Request.Facts.With(said.Facts))
			if said.Facts = said.Facts.With(facts); problem != "" {
				fault(input.ID, problem)
			}
		}
	}
	// One field may fill another, as "24/20" does.
	said.Cleared = slices.DeleteFunc(said.Cleared, said.Facts.Answered)

	// The form shows every value, so what it holds is the whole request: no doubt is left, and nothing starts afresh.
	shown := t.Request
	t.Request.Doubts, t.Request.Answer, t.Request.Brief = nil, "", true
	next, refusals := t.merged(&said)
	t.Request = shown
	onForm := func(id inputs.ID) bool {
		return slices.ContainsFunc(fields, func(field FieldValue) bool { return field.Name == string(id) })
	}
	for _, r := range refusals {
		if !onForm(r.input) {
			r.input = inputs.ID(fields[0].Name)
		}
		fault(r.input, r.text)
	}
	for _, id := range next.allMissing() {
		if onForm(id) {
			fault(id, t.say("form.required", t.question(next, id)))
		}
	}
	if len(faults) > 0 {
		return Reply{Status: Invalid, Headline: faults[0].Message, FieldErrors: faults}
	}
	return t.advance(next)
}

// allMissing lists what a form must still be given, by supplying an example for each gap in turn.
func (q request) allMissing() []inputs.ID {
	var ids []inputs.ID
	for {
		values := q.Facts.Request()
		id := q.missing(&values, scanCodes(q.Parts))
		if id == "" || slices.Contains(ids, id) {
			return ids
		}
		ids = append(ids, id)
		q.Facts = q.Facts.With(reading.Read(inputs.Named(id).Example.English, reading.Context{Open: id, Field: true}).Facts)
	}
}

func (t *turn) readField(input *inputs.Input, text string, known inputs.Facts) (facts inputs.Facts, problem string) {
	if input.Options != nil {
		if input.Option(text) == nil {
			return nil, t.say("form.not_a_choice")
		}
		return inputs.Facts{input.ID: {Choice: text}}, ""
	}
	if length := utf8.RuneCountInString(text); length > MaxTextLength {
		return nil, t.say("invalid.too_long", t.number(float64(length)), t.number(MaxTextLength))
	}
	said := reading.Read(text, reading.Context{Known: known, Open: input.ID, Field: true, Ring: t.Request.Ring, Language: t.lang})
	switch {
	case len(said.Problems) > 0:
		return nil, t.problem(said.Problems[0])
	case len(said.Doubts) > 0:
		return nil, t.say("form.ambiguous", t.either(t.readings(said.Doubts[0])))
	case len(said.Facts) == 0 || len(said.Ignored) > 0 || !said.Facts.Answered(input.ID) && !standsInFor(input.ID, said.Facts):
		return nil, t.say("form.unreadable", input.Example.In(t.lang))
	}
	return said.Facts, ""
}

// standsInFor reports whether some facts are another way to give an input, as a power is for a torque.
func standsInFor(id inputs.ID, facts inputs.Facts) bool {
	return slices.ContainsFunc(rivals, func(pair [2][]inputs.ID) bool {
		return slices.Contains(pair[0], id) && slices.ContainsFunc(pair[1], facts.Known)
	})
}
