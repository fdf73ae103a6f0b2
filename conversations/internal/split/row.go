package split

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// isDrive is false for a title, and for a note such as "Ambient | 30 °C".
func (r *tableReader) isDrive(row []string) bool {
	filled := distinct(row)
	if len(filled) == 0 || len(filled) == 1 && !isValue(filled[0]) {
		return false
	}
	if first := filled[0]; len(filled) <= 3 && len(filled) < len(r.columns) && !hasDigit(first) && len(first) > 2 && r.known.column(first).input != "" {
		return false
	}
	const longestMark = 12
	name := cellAt(row, r.name)
	for x, c := range r.columns {
		// "Z | tbd | ?" is a drive that lacks its figures.
		if cell := cellAt(row, x); c.input != "" && cell != "" && len(cell) <= longestMark && kindOfName(name) > noName && (isBlank(cell) || strings.ContainsAny(cell[:1], "#=")) {
			return true
		}
		if cell := cellAt(row, x); x != r.name && x != r.quantity && (hasDigit(cell) || words().Ditto.has(cell)) && (c.measures || c.phrase(cell).gives) {
			return true
		}
	}
	return false
}

func (r *tableReader) piece(row []string, gave []bool) Piece {
	piece := Piece{Name: oneLine(cellAt(row, r.name))}
	var lines []string
	for x, cell := range row {
		switch {
		case x == r.name || isBlank(cell):
		case x >= len(r.columns) && isValue(cell):
			// A decimal comma in a file with commas between its cells moves every figure after it.
			piece.Unreadable = []Cell{{ShiftedRow, strings.Join(row, " | ")}}
			return piece
		case x >= len(r.columns):
			lines = append(lines, oneLine(cell))
		case x == r.quantity:
			count, err := strconv.Atoi(strings.TrimSuffix(strings.TrimSuffix(strings.ReplaceAll(strings.Trim(strings.Fields(cell)[0], "x×"), ",", "."), ".00"), ".0"))
			const most = 100_000
			if piece.Quantity = count; err != nil || count < 1 || count > most {
				piece.Quantity, piece.Unreadable = 0, append(piece.Unreadable, Cell{Quantity, r.columns[x].heading + ": " + cell})
			}
		default:
			c := r.columns[x]
			if rest, quantity := r.countIn(c, cell); quantity > 0 {
				if piece.Quantity, gave[x], cell = quantity, true, rest; isBlank(cell) {
					continue
				}
			}
			switch p := c.phrase(r.byDecimalMark(c, cell)); {
			case p.unreadable:
				piece.Unreadable, gave[x] = append(piece.Unreadable, Cell{c.input, c.heading + ": " + oneLine(cell)}), true
			case p.gives:
				lines, gave[x] = append(lines, p.text), true
			}
		}
	}
	piece.Text = strings.Join(lines, "\n")
	return piece
}

// countIn takes "2 off" out of a remark, in a table with no column for the quantity.
func (r *tableReader) countIn(c *column, cell string) (rest string, quantity int) {
	if c.measures || r.quantity >= 0 || !hasDigit(cell) {
		return cell, 0
	}
	return withoutQuantity(cell)
}

// byDecimalMark settles 1,250 and 1.250 by the table's other figures. The reader knows a speed's thousands by itself.
func (r *tableReader) byDecimalMark(c *column, cell string) string {
	if r.decimalMark == "" || c.input == "" || inputs.Named(c.input).Dimension == units.Speed || !r.grouped.MatchString(cell) {
		return cell
	}
	at := strings.IndexAny(cell, ".,")
	if cell[at:at+1] == r.decimalMark {
		return cell[:at+4] + "0" + cell[at+4:]
	}
	r.Regrouped = cell
	return cell[:at] + cell[at+1:]
}

// noteUnused names a column that gave nothing once, and any other cell that gave nothing beside its drive.
func (r *tableReader) noteUnused(gave []bool) {
	for x, c := range r.columns {
		if x == r.name || x == r.quantity || slices.Contains(r.unitColumns, x) || !gave[x] && (c.heading == "#" || words().Name.has(strings.Trim(c.heading, ".°"))) {
			continue
		}
		for i := range r.Pieces {
			piece := &r.Pieces[i]
			switch cell, _ := r.countIn(c, cellAt(piece.Row, x)); {
			case isBlank(cell) || words().Ditto.has(cell) || words().No.has(cell):
			case !gave[x] && !slices.Contains(r.UnusedColumns, c.heading):
				r.UnusedColumns = append(r.UnusedColumns, c.heading)
			case gave[x] && !c.phrase(cell).gives && !c.phrase(cell).unreadable:
				piece.Unused = append(piece.Unused, c.heading+": "+oneLine(cell))
			}
		}
	}
}

// markOf returns the decimal mark of the figures that can be read in one way only, if they agree.
func (r *tableReader) markOf(rows [][]string) (mark string) {
	for _, row := range rows {
		for x, c := range r.columns {
			figure, _, _ := strings.Cut(cellAt(row, x), " ")
			at := strings.IndexAny(figure, ".,")
			if !c.measures || at < 0 || !cells().number.MatchString(figure) || r.grouped.MatchString(figure) {
				continue
			}
			if mark != "" && mark != figure[at:at+1] {
				return ""
			}
			mark = figure[at : at+1]
		}
	}
	return mark
}

// holdsUnits is true of a column with units and no figures. One unit that is not known must not hide the others.
func holdsUnits(rows [][]string, x int) bool {
	seen, found := map[string]bool{}, false
	for _, row := range rows {
		if cell := cellAt(row, x); !isBlank(cell) && !seen[cell] {
			if isValue(cell) {
				return false
			}
			seen[cell], found = true, found || isInputUnit(cell)
		}
	}
	const mostUnits = 6
	return found && len(seen) <= mostUnits && !slices.ContainsFunc([]string{"A", "M", "AP", "MC"}, func(hub string) bool { return seen[hub] })
}
