package document

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// isRisky is true of a cell that a spreadsheet could take for a formula.
func isRisky(cell string) bool {
	cell = strings.TrimLeft(cell, " \n")
	return cell != "" && strings.ContainsRune("=+-@\t\r", rune(cell[0]))
}

// CSV writes rows for a spreadsheet to open: with a byte-order mark, and with ' before a cell that could be a formula.
func CSV(rows [][]string) ([]byte, error) {
	out := bytes.NewBufferString("\ufeff")
	writer := csv.NewWriter(out)
	for _, row := range rows {
		guarded := make([]string, len(row))
		for i, cell := range row {
			if guarded[i] = cell; isRisky(cell) {
				guarded[i] = "'" + cell
			}
		}
		if err := writer.Write(guarded); err != nil {
			return nil, err
		}
	}
	writer.Flush()
	return out.Bytes(), writer.Error()
}

// XLSX writes sheets whose first rows are headers. A cell is a number where it plainly is one, and text otherwise.
func XLSX(sheets []Sheet) ([]byte, error) {
	book := excelize.NewFile()
	defer book.Close()
	const textFormat = 49 // keeps a cell text even when someone edits it
	header, err := book.NewStyle(&excelize.Style{NumFmt: textFormat, Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E3EAF3"}}})
	if err != nil {
		return nil, err
	}
	text, err := book.NewStyle(&excelize.Style{NumFmt: textFormat})
	if err != nil {
		return nil, err
	}
	taken := map[string]bool{}
	for i, sheet := range sheets {
		if sheet.Name = tabName(sheet.Name, taken); i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), sheet.Name)
		} else {
			_, err = book.NewSheet(sheet.Name)
		}
		if err == nil {
			err = writeSheet(book, sheet, header, text)
		}
		if err != nil {
			return nil, err
		}
	}
	out, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// tabName makes a name that Excel takes, and that no other sheet has.
func tabName(name string, taken map[string]bool) string {
	const most = 26
	letters := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, r) || r < ' ' || r > 0xffff {
			return ' '
		}
		return r
	}, name))
	stem := strings.TrimSpace(string(letters[:min(most, len(letters))]))
	name = stem
	for n := 2; name == "" || taken[strings.ToLower(name)]; n++ {
		name = strings.TrimSpace(stem + " " + strconv.Itoa(n))
	}
	taken[strings.ToLower(name)] = true
	return name
}

func writeSheet(book *excelize.File, sheet Sheet, header, text int) error {
	stream, err := book.NewStreamWriter(sheet.Name)
	if err != nil {
		return err
	}
	for x, width := range widthsOf(sheet.Rows) {
		if err := stream.SetColWidth(x+1, x+1, float64(width)); err != nil {
			return err
		}
	}
	if err := stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	for y, row := range sheet.Rows {
		cells := make([]any, len(row)) // the stream's own signature
		for x, cell := range row {
			number, isNumber := plainNumber(cell)
			switch {
			case y == 0:
				cells[x] = excelize.Cell{StyleID: header, Value: cell}
			case isRisky(cell):
				cells[x] = excelize.Cell{StyleID: text, Value: cell}
			case isNumber:
				cells[x] = number
			case cell != "":
				cells[x] = cell
			}
		}
		if err := stream.SetRow("A"+strconv.Itoa(y+1), cells); err != nil {
			return err
		}
	}
	return stream.Flush()
}

// plainNumber takes only a number that would be read from a workbook as this very text, and so not 007 or 1.450.
func plainNumber(cell string) (float64, bool) {
	number, err := strconv.ParseFloat(cell, 64)
	return number, err == nil && strings.Trim(cell, "0123456789.") == "" && exact(number) == cell
}

func widthsOf(rows [][]string) (widths []int) {
	const least, most = 7, 60
	for _, row := range rows {
		for x, cell := range row {
			if x == len(widths) {
				widths = append(widths, least)
			}
			widths[x] = min(most, max(widths[x], utf8.RuneCountInString(cell)+2))
		}
	}
	return widths
}
