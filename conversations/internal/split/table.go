package split

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/units"
)

// Table is a table of drives, with a drive in each row whichever way it came.
type Table struct {
	Header []string
	Pieces []Piece
	// UnusedColumns are the headings over figures that gave nothing, and EmptyRows the names with no figures beside them.
	UnusedColumns, EmptyRows []string
	// Regrouped quotes a figure that was read by the decimal mark of the other cells.
	Regrouped string
}

// Rows finds the tables of drives in a sheet, and returns the text around them.
// It finds none where the rows are the sides, the states or the versions of one drive.
func Rows(rows [][]string) (tables []Table, around string) { return rowsWith(rows, 1) }

// Block is Rows for lines of a text. Where only commas or spaces line them up, it takes more to make a header.
func Block(block document.Block) (tables []Table, around string) {
	return rowsWith(block.Rows, 1+weight(!strings.ContainsAny(block.Text, "\t|"), 1))
}

// rowsWith needs a header to name at least so many quantities.
func rowsWith(rows [][]string, fewest int) (tables []Table, around string) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return len(row) == 0 })
	known := headings{}
	// A title or a note is no heading of a column.
	var body, notes [][]string
	for _, row := range rows {
		if filled := distinct(row); len(filled) == 1 && !isValue(filled[0]) && !known.column(filled[0]).measures {
			notes = append(notes, row)
		} else {
			body = append(body, row)
		}
	}
	const mostHeadings = 200
	read, above := rows, ""
	if len(body) <= mostHeadings {
		if columns := turned(body); known.bestHeader(columns) > known.bestHeader(rows) {
			read, above = columns, AsText(notes)+"\n"
		}
	}
	// One quantity is enough for a header only where two are not to be had.
	for least := 2; least >= fewest; least-- {
		if tables, around, found := known.tables(read, least); len(tables) > 0 {
			return tables, above + around
		} else if found {
			break
		}
	}
	return nil, AsText(rows)
}

// tables reads a sheet with a drive in each row. A later header starts another table.
func (h headings) tables(rows [][]string, least int) (tables []Table, around string, found bool) {
	var notes [][]string
	for at, taken := 0, 0; at < len(rows) && at < taken+deepestHeader; {
		header, from, to := h.headerAt(rows, at, least)
		if header == nil {
			if at++; at == len(rows) || at == taken+deepestHeader {
				notes = append(notes, rows[taken:]...)
			}
			continue
		}
		end := to
		for end < len(rows) && (h.measured(rows[end]) < 2 || !h.column(distinct(rows[end])[1]).measures && slices.ContainsFunc(rows[end], hasDigit)) {
			end++
		}
		// A table with its drives in columns often has its units in the last.
		body := rows[to:end]
		if i := slices.IndexFunc(body, isRowOfUnits); i >= 0 {
			header, body = h.combined(header, body[i]), slices.Concat(body[:i], body[i+1:])
		}
		reader := h.readerOf(header, body)
		table, footer := reader.read(body)
		switch {
		case len(table.Pieces) == 0:
			notes = append(notes, rows[taken:end]...)
		case len(table.Pieces) > 1 && reader.isOneDrive(table.Pieces):
			notes, found = append(notes, rows[taken:end]...), true
		default:
			tables, notes, found = append(tables, table), slices.Concat(notes, rows[taken:max(taken, from)], footer), true
		}
		at, taken = end, end
	}
	return tables, AsText(notes), found
}

// tableReader turns the rows under one header into pieces.
type tableReader struct {
	known   headings
	columns []*column
	// name and quantity are the places of those columns, or -1.
	name, quantity int
	// unitColumns hold the unit of the cell before.
	unitColumns []int
	// decimalMark is the one that the cells agree on, or empty.
	decimalMark string
	grouped     *regexp.Regexp
	// ownResults is true of a file that the bot wrote.
	ownResults bool
	Table
}

func (h headings) readerOf(header []string, rows [][]string) *tableReader {
	r := &tableReader{known: h, name: -1, quantity: -1, grouped: regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}(?: ?[^\d.,].*)?$`)}
	if i := slices.IndexFunc(header, func(cell string) bool { return strings.HasSuffix(cell, ResultMark) }); i >= 0 {
		header, r.ownResults = header[:i], true
	}
	r.Header = header
	bestName, measuredYet := 0, false
	for x, heading := range header {
		c := h.column(heading)
		r.columns, measuredYet = append(r.columns, c), measuredYet || c.measures
		if x > 0 && r.columns[x-1].measures && holdsUnits(rows, x) {
			r.unitColumns = append(r.unitColumns, x)
			continue
		}
		if c.measures {
			continue
		}
		if words().Quantity.inText(heading) {
			r.quantity = x
			continue
		}
		// A name is best under a heading for one, then in words, then before the figures.
		score := 0
		if slices.ContainsFunc(rows, func(row []string) bool { return cellAt(row, x) != "" }) {
			lettered := !slices.ContainsFunc(rows, func(row []string) bool { return cells().number.MatchString(cellAt(row, x)) })
			titled := words().Name.inText(heading) || heading == "#"
			score = weight(titled, 4) + weight(lettered && (titled || !measuredYet), 2) + weight(!measuredYet && (titled || lettered || heading == ""), 1)
		}
		if score > bestName {
			r.name, bestName = x, score
		}
	}
	r.decimalMark = r.markOf(rows)
	return r
}

func weight(is bool, points int) int {
	if is {
		return points
	}
	return 0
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

// read returns the table, and the notes under it. A note between rows holds for the rows down to the next one.
func (r *tableReader) read(rows [][]string) (Table, [][]string) {
	var notes [][]string
	var above []string
	section, gave := "", make([]bool, len(r.columns))
	for _, row := range rows {
		if r.ownResults {
			row = row[:min(len(row), len(r.columns))]
		}
		switch name := cellAt(row, r.name); {
		case words().Total.has(strings.Trim(name, ": ")) || len(row) > 0 && words().Total.has(strings.Trim(row[0], ": ")):
			continue
		case !r.isDrive(row):
			if kind := kindOfName(name); kind >= tagName && len(distinct(row)) < 3 || kind > noName && r.name > 0 && isValue(row[0]) {
				r.EmptyRows = append(r.EmptyRows, name)
			} else {
				notes = append(notes, row)
			}
			continue
		case len(notes) > 0:
			section, notes = AsText(notes), nil
			if said := reading.Read(section, reading.Context{}); said.Empty() && len(said.Unused) == 0 {
				section = ""
			}
		}
		filled := slices.Clone(row)
		for x, cell := range filled {
			if words().Ditto.has(cell) && cellAt(above, x) != "" {
				filled[x] = above[x]
			}
		}
		for _, x := range r.unitColumns {
			if x < len(filled) && !isBlank(filled[x]) {
				if !isBlank(filled[x-1]) && !hasLetter(filled[x-1]) {
					filled[x-1] += " " + filled[x]
				}
				filled[x] = ""
			}
		}
		piece := r.piece(filled, gave)
		if piece.Row, above = row, filled; section != "" {
			piece.Text = Above(piece.Text, section)
		}
		if r.Pieces = append(r.Pieces, piece); len(r.Pieces) > MaxDrives {
			break
		}
	}
	r.noteUnused(gave)
	return r.Table, notes
}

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
			switch cell := cellAt(piece.Row, x); {
			case isBlank(cell) || words().Ditto.has(cell) || words().No.has(cell):
			case !gave[x] && !slices.Contains(r.UnusedColumns, c.heading):
				r.UnusedColumns = append(r.UnusedColumns, c.heading)
			case gave[x] && !c.phrase(cell).gives && !c.phrase(cell).unreadable:
				piece.Unused = append(piece.Unused, c.heading+": "+oneLine(cell))
			}
		}
	}
}

// isOneDrive is true of rows such as "Motor" and "Pump", "Old" and "New", or those of a nameplate at 50 and 60 Hz.
func (r *tableReader) isOneDrive(pieces []Piece) bool {
	const mostAspects = 6
	if len(pieces) > mostAspects {
		return false
	}
	aspects, loaded, named := 0, 0, 0
	for _, piece := range pieces {
		aspects += weight(IsAspect(piece.Name), 1)
		loaded += weight(gistOf(piece.Text).load, 1)
		named += weight(kindOfName(piece.Name) >= machineName, 1)
	}
	supply := slices.ContainsFunc(r.Header, regexp.MustCompile(`(?i)\b(?:hz|v|volts?|voltage)\b`).MatchString)
	heading := cellAt(r.Header, r.name)
	return 2*aspects >= len(pieces) || aspects > 0 && loaded < 2 || loaded == 0 && named < len(pieces) || supply && named == 0 && !words().Name.inText(heading) ||
		words().Aspect.inText(heading) && !words().Name.inText(heading) && named == 0
}
