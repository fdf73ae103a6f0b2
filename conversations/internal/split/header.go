package split

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// ResultMark ends the heading of the first column that the bot adds to a customer's rows.
// When such a file comes back, that column and those after it are not the customer's words.
const ResultMark = "(couplingbot)"

// IsOwnSheet is true of a sheet that has none of the customer's words, but only what the bot wrote.
func IsOwnSheet(rows [][]string) bool {
	return len(rows) > 0 && strings.HasSuffix(cellAt(rows[0], 0), ResultMark)
}

// headings remembers the columns of one sheet by their headings, since finding the header tries many cells.
type headings map[string]*column

func (h headings) column(heading string) *column {
	if h[heading] == nil {
		h[heading] = columnOf(heading)
	}
	return h[heading]
}

// measured counts the different quantities that a row names. A row that holds a value names none.
func (h headings) measured(row []string) int {
	if slices.ContainsFunc(row, isValue) {
		return 0
	}
	seen := map[string]bool{}
	for _, cell := range row {
		if cell != "" && (h.column(cell).measures || words().Motor.has(cell)) {
			seen[cell] = true
		}
	}
	// Beside a note such as "ambient 30 C", a few words are more likely a sentence.
	const sure = 3
	if len(seen) < sure && slices.ContainsFunc(row, holdsValue) {
		return 0
	}
	return len(seen)
}

// deepestHeader is how many rows may stand above a header.
const deepestHeader = 60

// bestHeader weighs the row that is most like a header. A symbol counts for little, since a drive may be called D1 or M2 too.
func (h headings) bestHeader(rows [][]string) (best int) {
	for _, row := range rows[:min(len(rows), deepestHeader)] {
		if h.measured(row) == 0 {
			continue
		}
		worded, symbols := 0, 0
		for _, cell := range slices.Compact(slices.Sorted(slices.Values(row))) {
			if measures := h.column(cell).measures; measures && !hasDigit(h.column(cell).label) && !tag().MatchString(cell) {
				worded++
			} else if measures || words().Motor.has(cell) {
				symbols++
			}
		}
		best = max(best, 5*worded+min(symbols, 9))
	}
	return best
}

// headerAt returns the header that a row is or is a part of, and the rows that it takes up; nil where there is none.
// A header may have a row of groups above it, and a row of units or sides below.
func (h headings) headerAt(rows [][]string, at, least int) (header []string, from, to int) {
	header, from, to = rows[at], at, at+1
	if slices.ContainsFunc(header, isValue) || len(header) == 0 {
		return nil, 0, 0
	}
	for ; to < len(rows) && to < at+3 && h.measured(header) > 0 && qualifies(rows[to], rows[to-1]); to++ {
		header = h.combined(header, rows[to])
	}
	if h.measured(header) < least {
		return nil, 0, 0
	}
	if at > 0 && len(distinct(rows[at-1])) > 1 && qualifies(rows[at-1], rows[at]) {
		header, from = h.combined(rows[at-1], header), at-1
	}
	return header, from, to
}

// startsTable is true where rows open with another header, and not with a drive in words or a last row of units.
func (h headings) startsTable(rows [][]string) bool {
	const reach = 4
	return h.measured(rows[0]) > 1 && (h.column(distinct(rows[0])[1]).measures || !slices.ContainsFunc(rows[0], hasDigit)) &&
		slices.ContainsFunc(rows[1:min(len(rows), reach)], func(row []string) bool { return slices.ContainsFunc(row, isValue) })
}

// qualifies is true of a row that has only units and words such as "motor" or "peak", where it differs from its neighbour.
func qualifies(row, neighbour []string) bool {
	found := 0
	for i, cell := range row {
		switch {
		case isBlank(cell), cell == cellAt(neighbour, i), words().Name.inText(cell) && !hasDigit(cell), words().Quantity.has(cell), strings.Trim(cell, "[]()-") == "":
		case unitOf(strings.Trim(cell, "()[] ")) != nil:
			found += 2
		case isValue(cell) || hasDigit(cell) && !tag().MatchString(cell):
			return false
		case slices.ContainsFunc(scanned(cell).Items, func(it scan.Item) bool { return it.Labels() || it.Is(vocabulary.Rated) }):
			found++
		default:
			found--
		}
	}
	return found > 1
}

// isInputUnit takes one letter for a name or a hub, unless it is a temperature's. So too "M3", which is no input's unit.
func isInputUnit(cell string) bool {
	unit := unitOf(cell)
	return unit != nil && unit.Dimension != units.Foreign && (len(cell) > 1 || cell == "C" || cell == "F" || cell == "W")
}

func isRowOfUnits(row []string) bool {
	found, others := 0, 0
	for _, cell := range row {
		switch cell = strings.Trim(cell, "()[] "); {
		case isValue(cell):
			return false
		case isInputUnit(cell):
			found++
		case !isBlank(cell):
			others++
		}
	}
	return found > 0 && others <= found
}

// combined joins two rows of a header. An empty cell above goes on from the left, as a merged one does in CSV,
// where the heading under it needs that.
func (h headings) combined(upper, lower []string) []string {
	header, group := make([]string, max(len(upper), len(lower))), ""
	for i := range header {
		above, below := cellAt(upper, i), cellAt(lower, i)
		if isBlank(below) || below == above || strings.Trim(below, "[]()-") == "" {
			below = ""
		}
		repeated := slices.Index(lower, below) != i || slices.Contains(lower[min(i+1, len(lower)):], below)
		if above != "" {
			group = above
		} else if below != "" && (repeated || h.column(below).input == "") && cellAt(lower, i-1) != "" {
			above = group
		}
		if unit := strings.Trim(below, "()[] "); above != "" && unit != "" && (unitOf(unit) != nil || isRowOfUnits(lower) && h.column(above).measures && !scanned(unit).At(0).Labels()) {
			below = "(" + unit + ")"
		}
		header[i] = strings.TrimSpace(above + " " + below)
	}
	return header
}

func cellAt(row []string, i int) string {
	if i < 0 || i >= len(row) {
		return ""
	}
	return row[i]
}

// distinct returns a row's filled cells, with a merged one once.
func distinct(row []string) []string {
	return slices.Compact(slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" }))
}

// turned returns a table with its columns as rows.
func turned(rows [][]string) [][]string {
	var columns [][]string
	for y, row := range rows {
		for x, cell := range row {
			if x == len(columns) {
				columns = append(columns, make([]string, len(rows)))
			}
			columns[x][y] = cell
		}
	}
	for x := range columns {
		columns[x] = document.Tidy(columns[x])
	}
	return slices.DeleteFunc(columns, func(column []string) bool { return len(column) == 0 })
}

// AsText writes rows that are no table of drives as the reader takes them.
func AsText(rows [][]string) string {
	var lines []string
	for _, row := range rows {
		filled := slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" })
		switch merged := distinct(row); {
		case len(merged) == 1 && !isValue(merged[0]):
			lines = append(lines, merged[0])
		case len(filled) > 0:
			lines = append(lines, oneLine(strings.Join(filled, " | ")))
		}
	}
	return strings.Join(lines, "\n")
}
