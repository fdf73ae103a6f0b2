package present

import (
	"strings"
	"unicode/utf8"
)

// addTable appends rows under their header, with the same as aligned lines for a front end that draws no tables.
func (r *Reply) addTable(title string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i := range row {
			// Slack refuses a whole message for one empty cell.
			if row[i] == "" {
				row[i] = "–"
			}
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(row[i]))
		}
	}
	section := Section{Kind: Codes, Title: title, Rows: rows}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			line.WriteString(cell + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell)+2))
		}
		section.Lines = append(section.Lines, strings.TrimRight(line.String(), " "))
	}
	r.Sections = append(r.Sections, section)
}
