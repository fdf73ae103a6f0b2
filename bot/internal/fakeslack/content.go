package fakeslack

import (
	"html"
	"strings"
)

// Message is something that the bot posted.
type Message struct {
	Place     Place
	Timestamp string
	Text      string
	Blocks    Blocks
	// BlocksJSON is the blocks as they were sent.
	BlocksJSON string
	// File is set on the message that shares one.
	File *File
}

// File is an upload.
type File struct {
	Name    string
	Content []byte
	length  int
}

// View is a form or an App Home page.
type View struct {
	ID         string `json:"-"`
	Hash       string `json:"-"`
	Type       string `json:"type"`
	CallbackID string `json:"callback_id"`
	Metadata   string `json:"private_metadata"`
	Title      *Text  `json:"title"`
	Submit     *Text  `json:"submit"`
	Close      *Text  `json:"close"`
	Blocks     Blocks `json:"blocks"`
}

// Blocks are those of a message or a view.
type Blocks []Block

// Block has the fields of every block type that the server knows. Any other field is refused.
type Block struct {
	Type      string    `json:"type"`
	ID        string    `json:"block_id"`
	Text      *Text     `json:"text"`
	Fields    []Text    `json:"fields"`
	Expand    bool      `json:"expand"`
	Accessory *Element  `json:"accessory"`
	Elements  []Element `json:"elements"`
	Label     *Text     `json:"label"`
	Hint      *Text     `json:"hint"`
	Element   *Element  `json:"element"`
	Optional  bool      `json:"optional"`
	Rows      [][]cell  `json:"rows"`
	Columns   []struct {
		Align     string `json:"align"`
		IsWrapped bool   `json:"is_wrapped"`
	} `json:"column_settings"`
}

// Text is a text object.
type Text struct {
	Type     string `json:"type"`
	Text     string `json:"text"`
	Emoji    *bool  `json:"emoji"`
	Verbatim bool   `json:"verbatim"`
}

// Element is a button, a menu, an input, or a text of a context block.
type Element struct {
	Type          string   `json:"type"`
	ActionID      string   `json:"action_id"`
	Label         *Text    `json:"text"`
	Value         string   `json:"value"`
	Style         string   `json:"style"`
	Placeholder   *Text    `json:"placeholder"`
	InitialValue  string   `json:"initial_value"`
	MaxLength     int      `json:"max_length"`
	Options       []Option `json:"options"`
	InitialOption *Option  `json:"initial_option"`

	// text is set on a text of a context block.
	text *Text
}

// Option is one choice of a select.
type Option struct {
	Text  Text   `json:"text"`
	Value string `json:"value"`
}

// UnmarshalJSON tells a text, whose "text" is a string, from an element, whose "text" is an object.
func (e *Element) UnmarshalJSON(data []byte) error {
	var text Text
	if decodeStrictly(data, &text) == nil && (text.Type == "plain_text" || text.Type == "mrkdwn") {
		*e = Element{Type: text.Type, text: &text}
		return nil
	}
	type fields Element
	return decodeStrictly(data, (*fields)(e))
}

// Content is the message as it is read.
func (m Message) Content() string {
	if len(m.Blocks) == 0 {
		return html.UnescapeString(m.Text)
	}
	return m.Blocks.Content()
}

// Content is the text of the blocks, without their buttons.
func (blocks Blocks) Content() string {
	var lines []string
	for _, block := range blocks {
		for _, row := range block.Rows {
			var cells []string
			for _, c := range row {
				cells = append(cells, c.Text)
			}
			lines = append(lines, strings.Join(cells, " | "))
		}
		texts := []*Text{block.Label, block.Text}
		for _, element := range block.Elements {
			texts = append(texts, element.text)
		}
		for _, text := range texts {
			if text != nil && text.Type == "mrkdwn" {
				lines = append(lines, html.UnescapeString(text.Text))
			} else if text != nil {
				lines = append(lines, text.Text)
			}
		}
	}
	return strings.Join(lines, "\n")
}

// Buttons returns all that can be pressed, from the top: each button, and each option of a menu.
func (blocks Blocks) Buttons() (buttons []Element) {
	for _, control := range blocks.Controls() {
		if control.Type != "overflow" {
			buttons = append(buttons, control)
		}
		for _, option := range control.Options {
			buttons = append(buttons, Element{Type: control.Type, ActionID: control.ActionID, Label: &option.Text, Value: option.Value})
		}
	}
	return buttons
}

// Controls returns the buttons and menus, from the top.
func (blocks Blocks) Controls() (buttons []Element) {
	for _, block := range blocks {
		if block.Accessory != nil {
			buttons = append(buttons, *block.Accessory)
		}
		if block.Type == "actions" {
			buttons = append(buttons, block.Elements...)
		}
	}
	return buttons
}

// Initial is what an input holds before anybody types.
func (e Element) Initial() string {
	if e.InitialOption != nil {
		return e.InitialOption.Value
	}
	return e.InitialValue
}
