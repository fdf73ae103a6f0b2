package document

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// separators are in the order of trust: a comma may be a decimal one.
const separators = "\t;|,"

func newCSVReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	// Lazy quotes let an inch mark stand in a cell.
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	return reader
}

// declaredSeparator reads the first line that Excel understands, "sep=;". It returns zero where there is none.
func declaredSeparator(text string) rune {
	line, _, _ := strings.Cut(text, "\n")
	if rest, found := strings.CutPrefix(strings.ToLower(strings.Trim(line, `"`)), "sep="); found && rest != "" && strings.Contains(separators, rest[:1]) {
		return rune(rest[0])
	}
	return 0
}

// separatorOf returns the separator that cuts the most lines alike. The text is regular if that is nearly all of them.
func separatorOf(text string) (separator rune, regular bool) {
	if declared := declaredSeparator(text); declared != 0 {
		return declared, true
	}
	const sample, sampleBytes = 60, 128 << 10
	text = text[:min(len(text), sampleBytes)]
	separator = ','
	best := 0
	for _, candidate := range separators {
		reader, alike, headed, rows := newCSVReader(text, candidate), map[int]int{}, map[int]bool{}, 0
		for ; rows < sample; rows++ {
			row, err := reader.Read()
			if err != nil {
				break
			}
			if width := len(row); width > 1 {
				alike[width]++
				headed[width] = headed[width] || !strings.ContainsAny(row[0]+row[1], "0123456789")
			}
		}
		// A later separator must do far better.
		toBeat := 2 * best
		for _, width := range slices.Sorted(maps.Keys(alike)) {
			// Lines that only share their commas, with no header, are more likely sentences.
			score := alike[width]
			if headed[width] {
				score *= 4
			}
			if score > toBeat {
				separator, best, toBeat = candidate, score, score
				regular = headed[width] && alike[width] > 1 && 5*alike[width] >= 4*rows
			}
		}
	}
	return separator, regular
}

func readCSV(text string, separator rune, bounded bool) (Sheet, error) {
	if declaredSeparator(text) != 0 {
		text = text[len(strings.SplitN(text, "\n", 2)[0]):]
	}
	if bounded && strings.Count(text, string(separator)) > 8*mostCells {
		return Sheet{Cut: true}, nil
	}
	sheet, reader := filler{bounded: bounded}, newCSVReader(text, separator)
	for {
		start := reader.InputOffset()
		row, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return sheet.Sheet, nil
		}
		if err != nil {
			return Sheet{}, &Error{Damaged, err}
		}
		line, _ := reader.FieldPos(0)
		for i, cell := range row {
			// A quote that is never closed would swallow the rows after it.
			if strings.Contains(strings.TrimSpace(cell), "\n") && !closes(text[start:reader.InputOffset()], cell) {
				return Sheet{}, &Error{Damaged, fmt.Errorf("the quotation mark in line %d is not closed", line)}
			}
			row[i] = unguarded(cell)
		}
		if separator == '|' && isRule(row) {
			continue
		}
		if bounded {
			line = min(line, len(sheet.Rows)+2) // one empty row stands for any number
		}
		if !sheet.put(line, row) {
			return sheet.Sheet, nil
		}
	}
}

// closes reports whether a record holds a cell in proper quotes.
func closes(record, cell string) bool {
	return strings.Contains(record, `"`+strings.ReplaceAll(cell, `"`, `""`)+`"`)
}

// unguarded takes off what keeps a cell from being a formula or a number: the ' that CSV writes, or Excel's ="0042".
func unguarded(cell string) string {
	if rest, found := strings.CutPrefix(cell, "'"); found && isRisky(rest) {
		return rest
	}
	if len(cell) > 2 && strings.HasPrefix(cell, `="`) && strings.Count(cell, `"`) == 2 && strings.HasSuffix(cell, `"`) {
		return cell[2 : len(cell)-1]
	}
	return cell
}

// isRule is true of the line of dashes under a header.
func isRule(row []string) bool {
	line := strings.Join(row, "")
	return strings.Contains(line, "---") && strings.Trim(line, "-:+= ") == ""
}
