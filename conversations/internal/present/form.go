package present

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// Form is the inputs as fields. Package conversations publishes it, and describes its parts.
type Form struct {
	Title, Submit, Close string
	More, RequiredMark   string
	Fields               []Field
}

// Field is a text field, or a choice when it has Choices.
type Field struct {
	Name, Label, Example, Hint, Value string
	Choices                           []Choice
	Required                          bool
	Unless, Group                     string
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
	form := Form{Title: v.say("form.title"), Submit: v.say("form.submit"), Close: v.say("form.close"), More: v.say("form.more"), RequiredMark: v.say("form.required_mark")}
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
		if field.Required = needs(q, input.ID); !field.Required && !q.Facts.Answered(input.ID) && input.ID != q.Open {
			field.Group = v.groupOf(input.ID)
		}
		if input.ID == inputs.Torque && !q.Ring && !q.Facts.Answered(inputs.Power) {
			field.Label, field.Example, field.Unless = v.say("form.torque_or_power"), v.say("form.torque_or_power_example"), string(inputs.Power)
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

// opening are the fields that most requests need. The form opens with them, and with any that has a value or is asked for.
var opening = []inputs.ID{inputs.Torque, inputs.Peak, inputs.Speed, inputs.Temperature, inputs.MotorShaft, inputs.LoadShaft, inputs.HubDiameter}

// fieldGroups names the group of each other field. One that is not here is about the drive.
var fieldGroups = map[inputs.ID]string{
	inputs.Distance: "alignment", inputs.Radial: "alignment", inputs.Axial: "alignment", inputs.Angular: "alignment",
	inputs.HubType: "wishes", inputs.Hardness: "wishes", inputs.Family: "wishes", inputs.RingCount: "wishes", inputs.RingSeries: "wishes", "positioning": "wishes",
	inputs.HubBore: "hub", inputs.ShaftBore: "hub", inputs.HubMaterial: "hub", inputs.HubYield: "hub", "hub_form": "hub",
}

func (v Voice) groupOf(id inputs.ID) string {
	if slices.Contains(opening, id) {
		return ""
	}
	return v.say("form_group." + cmp.Or(fieldGroups[id], "drive"))
}

// needs reports whether a form would be refused without the input.
func needs(q request.Request, id inputs.ID) bool {
	q.Facts, q.Brief = q.Facts.With(nil), true
	delete(q.Facts, id)
	return slices.Contains(q.AllMissing(), id)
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
