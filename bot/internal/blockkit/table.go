package blockkit

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

// Slack's limits for a table. A message may hold one.
const (
	maxTableRows  = 100
	maxTableCells = 20
)

// beforeUnit finds the spaces at which a narrow cell must not wrap.
var beforeUnit = regexp.MustCompile(`(\d) (mm|Nm|°C|%|Sh[AD])`)

func isTable(s conversations.Section) bool {
	return len(s.Rows) > 0 && len(s.Rows) <= maxTableRows && len(s.Rows[0]) > 0 && len(s.Rows[0]) <= maxTableCells &&
		!slices.ContainsFunc(s.Rows, func(row []string) bool { return len(row) != len(s.Rows[0]) })
}

// table keeps its columns on a phone, where the same lines in a fixed width would wrap.
func table(s conversations.Section) []slack.Block {
	block := slack.NewTableBlock("")
	block.ColumnSettings = slices.Repeat([]slack.ColumnSetting{{Align: slack.ColumnAlignmentLeft, IsWrapped: true}}, len(s.Rows[0]))
	for _, row := range s.Rows {
		cells := make([]slack.TableCell, len(row))
		for i, text := range row {
			cells[i] = slack.NewTableRawTextCell(cmp.Or(beforeUnit.ReplaceAllString(strings.TrimSpace(text), "$1\u00a0$2"), "–")) // one empty cell would lose the whole message
		}
		block.AddRow(cells...)
	}
	return append(titled(s.Title, ""), block)
}
