package split

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
)

// phrase is a cell in words that the reader takes.
type phrase struct {
	text string
	// gives is true where it adds to the request, and unreadable where it should and does not.
	gives, unreadable bool
}

// withUnit labels a cell, and gives the heading's unit to each figure in it that has none.
func (c *column) withUnit(cell string) string {
	label := c.label + ": "
	if c.label == "" {
		label = ""
	}
	switch {
	case c.unit == "":
		return label + cell
	case cells().number.MatchString(cell) && !cells().scale.MatchString(c.unit):
		return label + cell + " " + c.unit
	}
	message := scanned(cell)
	bare := slices.DeleteFunc(slices.Clone(message.Items), func(it scan.Item) bool { return it.Quantity == nil || it.Quantity.Unit != nil })
	if len(bare) > 0 && cells().scale.MatchString(c.unit) {
		return c.label + " (" + c.unit + "): " + cell
	}
	text := message.Text
	for _, it := range slices.Backward(bare) {
		end := it.End
		if it.Quantity.Fit {
			end = it.Quantity.Digits.End
		}
		text = text[:end] + " " + c.unit + " " + text[end:]
	}
	return label + strings.TrimSpace(text)
}

func isBlank(cell string) bool {
	return strings.Trim(cell, "-–—?/. ") == "" || words().Blank.has(cell)
}

// phrase words a cell that is not blank.
func (c *column) phrase(cell string) phrase {
	if c.elsewhere {
		return phrase{}
	}
	if c.input != "" && cells().number.MatchString(cell) {
		return phrase{text: c.withUnit(cell), gives: true, unreadable: c.strangeUnit}
	}
	found, known := c.phrases[cell]
	if !known {
		found = c.find(oneLine(cell))
		c.phrases[cell] = found
	}
	return found
}

func (c *column) find(cell string) phrase {
	gives := func(text string) bool {
		said := reading.Read(text, reading.Context{})
		said.Command = ""
		return !said.Empty()
	}
	text := c.withUnit(cell)
	switch {
	case strings.HasPrefix(cell, "=") || strings.HasPrefix(cell, "#") || cells().date.MatchString(cell) || cells().accounting.MatchString(cell):
		return phrase{unreadable: c.input != ""}
	case c.input != "":
		said := reading.Read(text, reading.Context{})
		// The heading alone may give a choice, as "Pump shaft" does.
		figure := slices.ContainsFunc(Given(&said), func(id inputs.ID) bool {
			return inputs.Named(id).Options == nil || id == inputs.Frame || id == inputs.GearPlace
		})
		if !figure && !hasDigit(cell) && c.input == inputs.GearRatio {
			return phrase{} // "direct"
		}
		return phrase{text: text, gives: true, unreadable: !figure && len(said.Points) == 0 || (len(said.Unused) > 0 || c.strangeUnit) && !hasLetter(cell)}
	case c.strangeUnit && !hasLetter(cell):
		return phrase{}
	case (!c.measures || !hasDigit(cell)) && words().Yes.has(cell):
		// "Keyway" alone is a length to the reader.
		if reading.Read("no "+c.label, reading.Context{}).Facts.Known(inputs.Keyway) {
			return phrase{text: "keyed", gives: true}
		}
		return phrase{text: c.label, gives: gives(c.label)}
	case (!c.measures || !hasDigit(cell)) && words().No.has(cell):
		return c.denial()
	case c.measures && hasDigit(cell):
		return phrase{text: text, gives: true} // a length or a mass may count only beside the other cells
	case !hasLetter(cell) && !gives(c.label+" "+cell) || !hasLetter(cell) && gives(c.label):
		return phrase{}
	}
	// The reader knows "medium shocks" and "frame 132M", and neither with a colon.
	return phrase{text: text, gives: gives(text)}.orWith(cell+" "+c.label, gives).orWith(c.label+" "+cell, gives)
}

func (p phrase) orWith(text string, gives func(string) bool) phrase {
	if !p.gives && gives(text) {
		return phrase{text: text, gives: true}
	}
	return p
}

// denial words a "no", unless the reader would take that for a yes.
func (c *column) denial() phrase {
	yes := reading.Read(c.label, reading.Context{})
	for _, text := range []string{"no " + c.label, "sans " + c.label} {
		no := reading.Read(text, reading.Context{})
		for id, value := range no.Facts {
			if !value.Equal(yes.Facts[id]) && len(no.Demands) == 0 {
				return phrase{text: text, gives: true}
			}
		}
	}
	return phrase{gives: !yes.Empty()}
}
