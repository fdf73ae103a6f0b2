package fakeslack

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

func decodeStrictly[T any](data []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}

// ReadMessage returns a message's blocks, and every rule that the message breaks.
func ReadMessage(text string, blocksJSON []byte) (Blocks, error) {
	var (
		blocks Blocks
		r      rules
	)
	r.length("text", text, 1, 40000)
	r.escaped(text)
	if len(blocksJSON) > 0 {
		if err := decodeStrictly(blocksJSON, &blocks); err != nil {
			return nil, err
		}
		r.length("text and blocks", text+string(blocksJSON), 1, 13200)
		r.blocks(blocks, 50, false)
	}
	return blocks, errors.Join(r.broken...)
}

// ReadView returns a view, and every rule that it breaks.
func ReadView(data []byte) (View, error) {
	var (
		view View
		r    rules
	)
	if err := decodeStrictly(data, &view); err != nil {
		return view, err
	}
	r.length("private_metadata", view.Metadata, 0, 3000)
	r.length("callback_id", view.CallbackID, 0, 255)
	r.blocks(view.Blocks, 100, view.Type == "modal")
	if view.Type == "modal" {
		r.plain("form title", view.Title, 24)
		r.plain("submit", view.Submit, 24)
		r.optional("close", view.Close, 24)
	}
	return view, errors.Join(r.broken...)
}

// rules collects what is broken.
type rules struct{ broken []error }

func (r *rules) require(holds bool, problem string) {
	if !holds {
		r.broken = append(r.broken, errors.New(problem))
	}
}

func (r *rules) count(what string, n, least, most int) {
	if n < least || n > most {
		r.broken = append(r.broken, fmt.Errorf("%s: %d is outside %d to %d", what, n, least, most))
	}
}

func (r *rules) length(what, text string, least, most int) {
	r.count("length of "+what, utf8.RuneCountInString(text), least, most)
}

// intended is the only markup that the bot means to write: escapes, and a user's mention.
var intended = regexp.MustCompile(`&(amp|lt|gt);|<@U[A-Z0-9]+>`)

// escaped is the project's rule, not Slack's: Slack would ring the channel.
func (r *rules) escaped(text string) {
	r.require(!strings.ContainsAny(intended.ReplaceAllString(text, ""), "<>&"), "unescaped markup in "+text)
}

func (r *rules) text(what string, text *Text, most int) {
	if text == nil {
		r.require(false, what+" is missing")
		return
	}
	r.length(what, text.Text, 1, most)
	if text.Type == "mrkdwn" {
		r.require(text.Verbatim, "mrkdwn without verbatim makes links and mentions of "+text.Text)
		r.require(text.Emoji == nil, "mrkdwn takes no emoji field")
		r.escaped(text.Text)
	} else {
		r.require(text.Type == "plain_text" && !text.Verbatim, what+" is no valid text object")
	}
}

func (r *rules) plain(what string, text *Text, most int) {
	r.text(what, text, most)
	r.require(text == nil || text.Type == "plain_text", what+" must be plain_text")
}

func (r *rules) optional(what string, text *Text, most int) {
	if text != nil {
		r.plain(what, text, most)
	}
}

func (r *rules) distinct(what string, ids []string) {
	ids = slices.DeleteFunc(ids, func(id string) bool { return id == "" })
	slices.Sort(ids)
	r.require(len(ids) == len(slices.Compact(ids)), what+" is used twice")
}

func (r *rules) blocks(blocks Blocks, most int, inForm bool) {
	r.count("blocks", len(blocks), 1, most)
	var ids []string
	tables := 0
	for _, block := range blocks {
		if block.Type == "table" {
			tables++
		}
		ids = append(ids, block.ID)
		r.length("block_id", block.ID, 0, 255)
		r.require(inForm || block.Type != "input", "an input outside a form")
		r.block(block)
	}
	r.distinct("a block_id", ids)
	r.count("tables", tables, 0, 1)
}

func (r *rules) block(block Block) {
	switch block.Type {
	case "divider":
	case "header":
		r.plain("header", block.Text, 150)
	case "section":
		if block.Text != nil || len(block.Fields) == 0 {
			r.text("section text", block.Text, 3000)
		}
		r.count("fields", len(block.Fields), 0, 10)
		for _, field := range block.Fields {
			r.text("field", &field, 2000)
		}
		if block.Accessory != nil {
			r.button(*block.Accessory)
		}
	case "context":
		r.count("elements of a context", len(block.Elements), 1, 10)
		for _, element := range block.Elements {
			r.text("context text", element.text, 3000)
		}
	case "actions":
		r.count("elements of actions", len(block.Elements), 1, 25)
		var ids []string
		for _, element := range block.Elements {
			ids = append(ids, element.ActionID)
			if element.Type == "overflow" {
				r.menu(element)
			} else {
				r.button(element)
			}
		}
		r.distinct("an action_id", ids)
	case "table":
		r.table(block)
	case "input":
		r.plain("label", block.Label, 2000)
		r.optional("hint", block.Hint, 2000)
		r.require(block.Element != nil, "an input has no element")
		if block.Element != nil {
			r.input(*block.Element)
		}
	default:
		r.require(false, "unknown block type "+block.Type)
	}
}

func (r *rules) table(table Block) {
	r.count("rows", len(table.Rows), 1, 100)
	for _, row := range table.Rows {
		r.count("cells", len(row), 1, 20)
		for _, c := range row {
			r.require(c.Type == "raw_text" && c.Text != "", "a cell is empty, or no text")
		}
	}
	for _, column := range table.Columns {
		r.require(slices.Contains([]string{"left", "center", "right"}, column.Align), "a column has no alignment")
	}
}

func (r *rules) button(button Element) {
	r.require(button.Type == "button", "not a button: "+button.Type)
	r.plain("button text", button.Label, 75)
	r.length("button value", button.Value, 0, 2000)
	r.length("action_id", button.ActionID, 1, 255)
	r.require(slices.Contains([]string{"", "primary", "danger"}, button.Style), "unknown style "+button.Style)
}

// menu keeps to the two options that Slack once demanded.
func (r *rules) menu(menu Element) {
	r.length("action_id", menu.ActionID, 1, 255)
	r.require(menu.Label == nil && menu.Value == "" && menu.InitialOption == nil, "an overflow menu has only options")
	r.options(menu, 2, 5)
}

func (r *rules) options(element Element, least, most int) {
	r.count("options", len(element.Options), least, most)
	var values []string
	for _, option := range element.Options {
		values = append(values, option.Value)
		r.plain("option text", &option.Text, 75)
		r.length("option value", option.Value, 1, 75)
	}
	r.require(element.InitialOption == nil || slices.Contains(values, element.InitialOption.Value), "initial_option is not among the options")
	r.distinct("an option's value", values)
}

func (r *rules) input(input Element) {
	r.length("action_id", input.ActionID, 1, 255)
	r.optional("placeholder", input.Placeholder, 150)
	switch input.Type {
	case "plain_text_input":
		r.count("max_length", input.MaxLength, 0, 3000)
		if input.MaxLength > 0 {
			r.length("initial_value", input.InitialValue, 0, input.MaxLength)
		}
	case "static_select", "radio_buttons":
		r.options(input, 1, map[string]int{"static_select": 100, "radio_buttons": 10}[input.Type])
	default:
		r.require(false, "unknown input type "+input.Type)
	}
}
