package blockkit

import (
	"slices"
	"strings"

	"github.com/slack-go/slack"
)

// The action ids of App Home's buttons.
const (
	NewSizingAction = "home_new"
	ReopenAction    = "home_reopen"
)

// HomePage is the content of App Home.
type HomePage struct {
	Title, Introduction, NewLabel string

	RecentTitle, ReopenLabel string
	// RecentNote stands under RecentTitle, and may be empty.
	RecentNote string
	Recent     []RecentSizing

	ExamplesTitle string
	Examples      []string
}

// RecentSizing is one row of the list. Key is the value of its button. Date and Reference may be empty.
type RecentSizing struct{ Key, Summary, Date, Reference string }

// Home draws App Home.
func Home(page HomePage) slack.HomeTabViewRequest {
	blocks := slices.Concat(
		[]slack.Block{slack.NewHeaderBlock(plain(page.Title, maxHeader))},
		plainSections(page.Introduction),
		[]slack.Block{slack.NewActionBlock("", button(NewSizingAction, "new", page.NewLabel, true)), slack.NewDividerBlock()},
		paragraph(page.RecentTitle, page.RecentNote),
	)
	for _, sizing := range page.Recent {
		row := section(plain(sizing.Summary, maxSectionText))
		row.Accessory = slack.NewAccessory(button(ReopenAction, sizing.Key, page.ReopenLabel, false))
		blocks = append(blocks, row)
		about := slices.DeleteFunc([]string{sizing.Date, sizing.Reference}, func(text string) bool { return text == "" })
		blocks = append(blocks, smallPrint("", []string{strings.Join(about, " · ")})...)
	}
	blocks = append(blocks, slack.NewDividerBlock())
	title := page.ExamplesTitle
	for _, example := range page.Examples {
		blocks = append(blocks, fixedWidth(title, []string{example})...)
		title = ""
	}
	return slack.HomeTabViewRequest{Type: slack.VTHomeTab, Blocks: slack.Blocks{BlockSet: blocks}}
}
