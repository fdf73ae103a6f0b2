package present

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// Form is the inputs as fields. Package conversations publishes it, and describes its parts.
type Form struct {
	Title, Submit, Close string
	Fields               []Field
}

// Field is a text field, or a choice when it has Choices.
type Field struct {
	Name, Label, Example, Hint, Value string
	Choices                           []Choice
}

// Choice is one option of a Field.
type Choice struct{ Value, Label string }

// ringFields are the form's fields when a locking ring alone is wanted.
var ringFields = []inputs.ID{inputs.Torque, inputs.Peak, inputs.MotorShaft, inputs.Shock, inputs.AxialForce, inputs.ServiceFactor,
	"masses", inputs.HubDiameter, inputs.HubBore, inputs.ShaftBore, inputs.HubMaterial, inputs.HubYield, "hub_form", "positioning", inputs.RingCount, inputs.RingSeries}

// NoChoice lets a choice be taken back, which a select does not otherwise allow.
const NoChoice = "-"

// Form returns the form, filled with what is known.
func (v Voice) Form(q request.Request) Form {
	form := Form{Title: v.say("form.title"), Submit: v.say("form.submit"), Close: v.say("form.close")}
	if q.Ring {
		form.Title = v.say("form.ring_title")
	}
	for _, input := range inputs.All() {
		standing := input.OnForm && !q.Ring || q.Ring && slices.Contains(ringFields, input.ID)
		if !standing && !q.Facts.Answered(input.ID) && input.ID != q.Open && (input.ID != inputs.GearPlace || !q.Facts.HasGearbox()) {
			continue
		}
		field := Field{Name: string(input.ID), Label: capitalised(v.labelIn(q, input.ID)), Example: v.example(q, input.ID), Value: v.FieldText(q.Facts, input.ID)}
		if !q.Ring {
			field.Hint = input.Default.In(v.lang)
		}
		if input.IsMenu() {
			field.Choices = append(field.Choices, Choice{NoChoice, v.say("form.no_choice")})
			for _, option := range input.Options {
				field.Choices = append(field.Choices, Choice{option.Value, option.Label.In(v.lang)})
			}
		}
		form.Fields = append(form.Fields, field)
	}
	return form
}

// FieldText is what the form shows for an input.
func (v Voice) FieldText(facts inputs.Facts, id inputs.ID) string {
	switch value, given := facts[id]; {
	case !given:
		return ""
	case value.Unknown && inputs.Named(id).IsMenu():
		return NoChoice
	case value.Unknown:
		return v.say("word.unknown")
	case value.Choice != "":
		return value.Choice
	default:
		return value.Typed(v.lang)
	}
}

// Required says that a field must be filled in.
func (v Voice) Required(q request.Request, id inputs.ID) string {
	return v.say("form.required", v.question(q, id))
}

// NotAChoice says that a field holds none of its choices.
func (v Voice) NotAChoice() string { return v.say("form.not_a_choice") }

// Unreadable says why the text of a field gave no value.
func (v Voice) Unreadable(input *inputs.Input, said *reading.Reading) string {
	switch {
	case len(said.Problems) > 0:
		return v.problem(said.Problems[0])
	case len(said.Points) > 0 && said.Points[0].Kind == inputs.Ambiguous:
		return v.say("form.ambiguous", v.either(v.readings(request.Request{}, said.Points[0])))
	}
	return v.say("form.unreadable", input.Example.In(v.lang))
}
