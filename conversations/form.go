package conversations

import (
	"slices"
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
)

// Form is the inputs as fields. A front end may leave all of them optional:
// Step says which are missing or wrong, in Reply.FieldErrors.
type Form struct {
	Title, Submit, Close string
	Fields               []Field
	// More labels the control that shows the fields which have a Group, and RequiredMark is the word for a Required one.
	More, RequiredMark string
}

// Field is a text field, or a choice when it has Choices.
type Field struct {
	Name, Label string
	// Example is a placeholder, and Hint a line of help. Either may be empty.
	Example, Hint string
	// Value is the known text, or the Value of the chosen Choice; it may be empty.
	Value   string
	Choices []Choice
	// Required fields must be filled in, unless the field that Unless names is.
	Required bool
	Unless   string
	// Group is the title of the fields that it goes with. It is empty for the few that a form opens with.
	Group string
}

// Choice is one option of a Field.
type Choice struct{ Value, Label string }

// Form returns the form, filled with what is known.
func (s State) Form() Form {
	worded := s.voice().Form(s.record.Request)
	form := Form{Title: worded.Title, Submit: worded.Submit, Close: worded.Close, More: worded.More, RequiredMark: worded.RequiredMark}
	for _, f := range worded.Fields {
		field := Field{Name: f.Name, Label: f.Label, Example: f.Example, Hint: f.Hint, Value: f.Value, Required: f.Required, Unless: f.Unless, Group: f.Group}
		for _, choice := range f.Choices {
			field.Choices = append(field.Choices, Choice(choice))
		}
		form.Fields = append(form.Fields, field)
	}
	return form
}

// submit takes all that was changed in a form, or none of it.
func (t *turn) submit(fields []FieldValue) Reply {
	said := reading.Reading{Facts: inputs.Facts{}}
	var faults []FieldError
	fault := func(id inputs.ID, message string) {
		if !slices.ContainsFunc(faults, func(e FieldError) bool { return e.Name == string(id) }) {
			faults = append(faults, FieldError{Name: string(id), Message: message})
		}
	}
	for _, field := range fields {
		input, text := inputs.Named(inputs.ID(field.Name)), strings.TrimSpace(field.Value)
		switch {
		case input == nil || slices.Contains(t.input.Untouched, field.Name) || text == t.voice.FieldText(t.Request.Facts, input.ID):
		case text == "" || text == present.NoChoice:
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

	merged := t.Request.Submit(said)
	next := merged.Request
	onForm := func(id inputs.ID) bool {
		return slices.ContainsFunc(fields, func(field FieldValue) bool { return field.Name == string(id) })
	}
	for _, r := range merged.Refusals {
		if !onForm(r.Input) {
			r.Input = inputs.ID(fields[0].Name)
		}
		fault(r.Input, t.voice.Reason(r))
	}
	for _, id := range next.AllMissing() {
		// A value that was dropped while the form was open still shows in it, so an error there would make no sense.
		dropped := slices.Contains(t.input.Untouched, string(id)) &&
			slices.ContainsFunc(fields, func(field FieldValue) bool { return field.Name == string(id) && field.Value != "" })
		if onForm(id) && !dropped {
			fault(id, t.voice.Required(next, id))
		}
	}
	if len(faults) > 0 {
		return Reply{Status: Invalid, Headline: faults[0].Message, FieldErrors: faults}
	}
	return published(t.advance(next))
}

func (t *turn) readField(input *inputs.Input, text string, known inputs.Facts) (facts inputs.Facts, problem string) {
	if input.IsMenu() {
		if input.Option(text) == nil {
			return nil, t.voice.NotAChoice()
		}
		return inputs.Facts{input.ID: {Choice: text}}, ""
	}
	if length := utf8.RuneCountInString(text); length > MaxTextLength {
		return nil, t.voice.TooLong(length, MaxTextLength)
	}
	said := reading.Read(text, reading.Context{Known: known, Open: input.ID, Field: true, Ring: t.Request.Ring, Language: t.voice.Language()})
	placed := said.Facts.Answered(input.ID) || inputs.StandsInFor(input.ID, said.Facts)
	if !placed || len(said.Problems)+len(said.Points)+len(said.Unused) > 0 {
		return nil, t.voice.Unreadable(input, &said)
	}
	return said.Facts, ""
}
