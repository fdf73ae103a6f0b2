package blockkit

import (
	"crypto/rand"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

// maxFieldText is far above any value, and keeps a pasted page out of a field.
const maxFieldText = 300

// Form draws the form as a modal. A field's block id is its name, which is
// how its value comes back and how an error finds it.
func Form(form conversations.Form, metadata string) slack.ModalViewRequest {
	// Under ids that it has seen, Slack shows the old input in place of the initial value.
	actionID := "value-" + rand.Text()[:8]
	blocks := make([]slack.Block, len(form.Fields))
	for i, field := range form.Fields {
		input := slack.NewInputBlock(field.Name, plain(field.Label, maxLabel), optional(field.Hint, maxLabel), fieldElement(field, actionID))
		input.Optional = true // the dialogue knows which fields a request needs
		blocks[i] = input
	}
	return slack.ModalViewRequest{
		Type:            slack.VTModal,
		CallbackID:      "sizing_form",
		Title:           plain(form.Title, maxFormTitle),
		Submit:          plain(form.Submit, maxFormTitle),
		Close:           optional(form.Close, maxFormTitle),
		Blocks:          slack.Blocks{BlockSet: blocks},
		PrivateMetadata: metadata,
	}
}

func fieldElement(field conversations.Field, actionID string) slack.BlockElement {
	placeholder := optional(field.Example, maxPlaceholder)
	if len(field.Choices) == 0 {
		text := slack.NewPlainTextInputBlockElement(placeholder, actionID)
		text.InitialValue, text.MaxLength = clip(field.Value, maxFieldText), maxFieldText
		return text
	}
	menu := slack.NewOptionsSelectBlockElement(slack.OptTypeStatic, placeholder, actionID)
	for _, choice := range field.Choices {
		option := slack.NewOptionBlockObject(choice.Value, plain(choice.Label, maxOptionText), nil)
		menu.Options = append(menu.Options, option)
		if choice.Value == field.Value {
			menu.InitialOption = option
		}
	}
	return menu
}

// FieldError fits a message under a field, where Slack shows it as plain text.
func FieldError(message string) string { return clip(message, maxFieldText) }
