package content

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"couplingbot/conversations"
)

// block is any node of a message's blocks: a block, an element, a text object or a table's cell.
type block struct {
	Type     string    `json:"type"`
	Text     words     `json:"text"`
	Elements []block   `json:"elements"`
	Fields   []block   `json:"fields"`
	Rows     [][]block `json:"rows"`
	// Value is the number in a raw_number cell.
	Value json.RawMessage `json:"value"`
	User  string          `json:"user_id"`
	Style struct {
		Strike bool `json:"strike"`
	} `json:"style"`
}

// words is a string, or the string inside a text object.
type words string

func (w *words) UnmarshalJSON(data []byte) error {
	var object struct {
		Text string `json:"text"`
	}
	if json.Unmarshal(data, &object.Text) != nil {
		_ = json.Unmarshal(data, &object) // an error here would end the decoding of all other blocks
	}
	*w = words(object.Text)
	return nil
}

// withBlocks adds to a message's text what only its blocks say. A person's text repeats
// their rich text, but an app's may be a mere notification above the fields of a form.
func withBlocks(text string, blocks []block) string {
	typed := text
	for _, b := range blocks {
		said := b.Type == "section" || b.Type == "header" || b.Type == "context" || b.Type == "markdown" || b.Type == "rich_text"
		if !said {
			continue
		}
		if more := b.plain(); !repeats(typed, b, more) {
			text += "\n" + more
		}
	}
	return text
}

// repeats reports whether text holds what a block says. Rich text is spelled
// otherwise in the text, with markup and links, so there the figures decide.
func repeats(text string, b block, says string) bool {
	if b.Type != "rich_text" || text == "" {
		return strings.Contains(text, says)
	}
	noDigit := func(r rune) bool { return !unicode.IsDigit(r) }
	typed := strings.FieldsFunc(text, noDigit)
	return !slices.ContainsFunc(strings.FieldsFunc(says, noDigit), func(figure string) bool { return !slices.Contains(typed, figure) })
}

func (b block) plain() string {
	switch {
	case b.Style.Strike:
		return " " // withdrawn by its writer
	case b.Type == "user":
		return "<@" + b.User + ">"
	case b.Type == "raw_number":
		return b.number()
	}
	var parts []string
	if b.Text != "" {
		parts = append(parts, string(b.Text))
	}
	for _, field := range b.Fields {
		// A field's label stands on a line above its value.
		label, value, labelled := strings.Cut(field.plain(), "\n")
		if labelled {
			label = strings.Trim(label, "*: ") + ": " + value
		}
		parts = append(parts, label)
	}
	for _, element := range b.Elements {
		parts = append(parts, element.plain())
	}
	if b.Type == "rich_text_section" || b.Type == "rich_text_quote" || b.Type == "rich_text_preformatted" {
		return strings.Join(parts, "")
	}
	return strings.Join(parts, "\n")
}

// number prefers a cell's value to its text, which may be rounded or grouped, unless the text has a unit.
func (b block) number() string {
	value, err := strconv.ParseFloat(strings.Trim(string(b.Value), `"`), 64)
	if err != nil || strings.ContainsFunc(string(b.Text), func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(`%°"`, r) }) {
		return cmp.Or(string(b.Text), strings.Trim(string(b.Value), `"`))
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

func (c *Content) addTables(blocks []block) {
	for _, b := range blocks {
		var table conversations.Table
		for _, row := range b.Rows {
			cells := make([]string, len(row))
			for i, cell := range row {
				cells[i] = strings.TrimSpace(cell.plain())
			}
			table = append(table, cells)
		}
		// Slack may give one table in two places, which would double its drives.
		if len(table) > 0 && !slices.ContainsFunc(c.Tables, func(other conversations.Table) bool { return slices.EqualFunc(other, table, slices.Equal) }) {
			c.Tables = append(c.Tables, table)
		}
	}
}
