package blockkit

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

// maxFieldText is far above any value, and keeps a pasted page out of a field.
const maxFieldText = 300

// MoreAction is the action id of the button that shows the rest of the form.
const MoreAction = "form_more"

// Entry is what a field of an open form holds.
type Entry struct{ ActionID, Value string }

// Untouched reports whether the field holds what it was first shown with. That is never known of an earlier release's form.
func (e Entry) Untouched() bool { return strings.HasSuffix(e.ActionID, fingerprint(e.Value)) }

// fingerprint ends a field's action id, which so remembers the first value without taking room in the metadata.
func fingerprint(value string) string {
	sum := sha256.Sum256([]byte(strings.TrimSpace(value)))
	return "=" + hex.EncodeToString(sum[:8])
}

// Form draws the few fields that the form opens with, and a button for the rest.
// A field's block id is its name, which is how its value comes back and how an error finds it.
func Form(form conversations.Form, metadata string) slack.ModalViewRequest {
	var blocks []slack.Block
	for _, field := range form.Fields {
		if field.Group == "" {
			blocks = append(blocks, input(form, field, firstEntry(field)))
		}
	}
	if len(blocks) < len(form.Fields) {
		blocks = append(blocks, slack.NewActionBlock("", button(MoreAction, "more", form.More, false)))
	}
	return modal(form, blocks, metadata)
}

// WholeForm draws all the fields: first those that are open, by name and with what they hold, and then the rest in their groups.
func WholeForm(form conversations.Form, open map[string]Entry, metadata string) slack.ModalViewRequest {
	titles, groups := []string{""}, map[string][]slack.Block{}
	for _, field := range form.Fields {
		entry, isOpen := open[field.Name]
		if isOpen {
			field.Group = ""
		} else {
			entry = firstEntry(field)
		}
		if !slices.Contains(titles, field.Group) {
			titles = append(titles, field.Group)
		}
		// The field that can stand in for it is now there.
		field.Required = field.Required && field.Unless == ""
		groups[field.Group] = append(groups[field.Group], input(form, field, entry))
	}
	blocks := groups[""]
	for _, title := range titles[1:] {
		blocks = append(append(blocks, slack.NewHeaderBlock(plain(title, maxHeader))), groups[title]...)
	}
	return modal(form, blocks, metadata)
}

// firstEntry has a new id: under one that it has seen, Slack shows the old input in place of the initial value.
func firstEntry(field conversations.Field) Entry {
	value := clip(field.Value, maxFieldText)
	return Entry{ActionID: "value-" + rand.Text()[:8] + fingerprint(value), Value: value}
}

func modal(form conversations.Form, blocks []slack.Block, metadata string) slack.ModalViewRequest {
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

func input(form conversations.Form, field conversations.Field, entry Entry) slack.Block {
	label := field.Label
	if field.Required {
		label += " (" + form.RequiredMark + ")"
	}
	block := slack.NewInputBlock(field.Name, plain(label, maxLabel), optional(field.Hint, maxLabel), fieldElement(field, entry))
	block.Optional = !field.Required
	return block
}

func fieldElement(field conversations.Field, entry Entry) slack.BlockElement {
	placeholder := optional(field.Example, maxPlaceholder)
	if len(field.Choices) == 0 {
		text := slack.NewPlainTextInputBlockElement(placeholder, entry.ActionID)
		text.InitialValue, text.MaxLength = clip(entry.Value, maxFieldText), maxFieldText
		return text
	}
	menu := slack.NewOptionsSelectBlockElement(slack.OptTypeStatic, placeholder, entry.ActionID)
	for _, choice := range field.Choices {
		option := slack.NewOptionBlockObject(choice.Value, plain(choice.Label, maxOptionText), nil)
		menu.Options = append(menu.Options, option)
		if choice.Value == entry.Value {
			menu.InitialOption = option
		}
	}
	return menu
}

// FieldError fits a message under a field, where Slack shows it as plain text.
func FieldError(message string) string { return clip(message, maxFieldText) }
