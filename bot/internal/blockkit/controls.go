package blockkit

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

const (
	maxButtonsInRow = 25
	maxMenuOptions  = 5
	// menuPrefix opens a menu's action id. The rest is a button's value without its action, for which an option's value has too little room.
	menuPrefix = "menu#"
)

// Chosen returns the value that a button in place of a menu's option would have had.
func Chosen(actionID, option string) (value string, isMenu bool) {
	start, isMenu := strings.CutPrefix(actionID, menuPrefix)
	return start + option, isMenu
}

// controls draws the buttons, and after them the menu. What a menu has no room for gets a button.
func controls(buttons, menu []conversations.Button, value func(conversations.Action) string) (rows []slack.Block) {
	spare := max(0, len(menu)-maxMenuOptions)
	var elements []slack.BlockElement
	for i, b := range slices.Concat(buttons, menu[:spare]) {
		// The position keeps the ids distinct, as Slack demands.
		elements = append(elements, button(string(b.Action)+"#"+strconv.Itoa(i), value(b.Action), b.Label, b.Primary))
	}
	if len(menu) > 0 {
		overflow := slack.NewOverflowBlockElement(menuPrefix + value(""))
		for _, b := range menu[spare:] {
			overflow.Options = append(overflow.Options, slack.NewOptionBlockObject(string(b.Action), plain(b.Label, maxOptionText), nil))
		}
		elements = append(elements, overflow)
	}
	for row := range slices.Chunk(elements, maxButtonsInRow) {
		rows = append(rows, slack.NewActionBlock("", row...))
	}
	return rows
}

func button(actionID, value, label string, primary bool) *slack.ButtonBlockElement {
	element := slack.NewButtonBlockElement(actionID, value, plain(label, maxButtonText))
	if primary {
		element.Style = slack.StylePrimary
	}
	return element
}
