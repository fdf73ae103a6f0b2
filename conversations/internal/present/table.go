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

// newTable starts a table whose rows are too wide to be aligned on a phone. Without tables, it is drawn as a list.
func newTable(header ...string) Section { return Section{Kind: List, Rows: [][]string{header}} }

func (s *Section) addRow(cells ...string) {
	var named []string
	for i := range cells {
		if cells[i] == "" {
			cells[i] = "–"
		} else if i > 0 {
			named = append(named, s.Rows[0][i]+" "+cells[i])
		}
	}
	s.Rows, s.Lines = append(s.Rows, cells), append(s.Lines, strings.Join(append([]string{cells[0]}, named...), " · "))
}
