package split

import (
	"regexp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/reading"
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
			if last := len(columns) - 1; known.bestHeader(columns[last:]) > known.bestHeader(columns[:last]) {
				slices.Reverse(columns) // the headings are on the right
			}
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
		for end < len(rows) && !h.startsTable(rows[end:]) {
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
		if words().Quantity.inText(heading) || words().Wanted.inText(heading) && words().Number.inText(heading) {
			r.quantity = x
			continue
		}
		// A name is best under a heading for one, then in words, then before the figures.
		score := 0
		// The first row of "Output | 90 kW" and "Speed | 990 rpm" names no drive.
		measure := len(rows) == 1 && hasLetter(cellAt(rows[0], x)) && holdsValue(cellAt(rows[0], x))
		if !measure && slices.ContainsFunc(rows, func(row []string) bool { return cellAt(row, x) != "" }) {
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
