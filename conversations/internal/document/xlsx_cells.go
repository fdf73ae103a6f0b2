package document

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"
)

// cellViewer tells what a sheet's cells show.
type cellViewer struct {
	book   *excelize.File
	sheet  *Sheet
	styles map[int]*excelize.Style
}

func showCells(book *excelize.File, sheet *Sheet) error {
	viewer, width := cellViewer{book, sheet, map[int]*excelize.Style{}}, 0
	for y, row := range sheet.Rows {
		if width = max(width, len(row)); len(row) == 0 {
			continue
		}
		// A formula with no stored result looks empty, also at the end of a row.
		row = append(row, make([]string, width-len(row))...)
		for x, stored := range row {
			name, err := excelize.CoordinatesToCellName(x+1, y+1)
			if err == nil {
				row[x], err = viewer.show(name, stored)
			}
			if err != nil {
				return err
			}
		}
		sheet.Rows[y] = Tidy(row)
	}
	return nil
}

// show returns a number with all its digits, and with what its format adds to its meaning: a unit, a percent sign, or that it is a date.
func (v *cellViewer) show(name, stored string) (string, error) {
	kind, err := v.book.GetCellType(v.sheet.Name, name)
	if err != nil {
		return "", err
	}
	numeric := kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber
	if stored == "" {
		// A formula whose result is the empty text is not numeric. Any other was never worked out.
		formula, err := v.book.GetCellFormula(v.sheet.Name, name)
		if formula == "" || !numeric {
			return "", err
		}
		return "=" + formula, err
	}
	style, err := v.style(name)
	if err != nil {
		return "", err
	}
	number, notNumber := strconv.ParseFloat(stored, 64)
	numeric = numeric && notNumber == nil
	switch {
	case style.Font != nil && style.Font.Strike:
		v.sheet.StruckCells++
		return "", nil
	case kind == excelize.CellTypeBool:
		return v.book.GetCellValue(v.sheet.Name, name)
	case !numeric:
		return stored, nil
	}
	literal, codes := splitFormat(style)
	switch id := style.NumFmt; {
	case id == 9 || id == 10 || strings.Contains(codes, "%"):
		return exact(100*number) + " %", nil
	case id >= 14 && id <= 22 || id >= 45 && id <= 47 || strings.ContainsAny(codes, "ydhms"):
		// Excel makes a date of "3/4" or "1.5", and stores a count of days.
		date, err := excelize.ExcelDateToTime(max(0, number), false)
		return date.Format("2006-01-02"), err
	case strings.ContainsFunc(literal, func(r rune) bool { return unicode.IsLetter(r) && r != 'Ø' || r == '°' || r == '"' }):
		return exact(number) + " " + strings.TrimSpace(strings.Trim(literal, "Ø ")), nil
	}
	return exact(number), nil
}

func (v *cellViewer) style(name string) (*excelize.Style, error) {
	id, err := v.book.GetCellStyle(v.sheet.Name, name)
	if err == nil && v.styles[id] == nil {
		// Some writers leave the styles out.
		if v.styles[id], _ = v.book.GetStyle(id); v.styles[id] == nil {
			v.styles[id] = &excelize.Style{}
		}
	}
	return v.styles[id], err
}

// splitFormat parts a custom format such as 0.0 "kW" into its literal text and its codes.
func splitFormat(style *excelize.Style) (literal, codes string) {
	if style.CustomNumFmt == nil {
		return "", ""
	}
	format := []rune(strings.ReplaceAll(*style.CustomNumFmt, "General", "0"))
	for i := 0; i < len(format) && format[i] != ';'; i++ {
		switch rest := format[i+1:]; {
		case format[i] == '"' && slices.Contains(rest, '"'):
			length := slices.Index(rest, '"')
			literal, i = literal+string(rest[:length]), i+length+1
		case format[i] == '[' && slices.Contains(rest, ']'):
			i += slices.Index(rest, ']') + 1
		case format[i] == '\\' && len(rest) > 0:
			literal, i = literal+string(rest[0]), i+1
		case format[i] == '_' || format[i] == '*':
			i++
		case format[i] == '°':
			literal += "°"
		default:
			codes += strings.ToLower(string(format[i]))
		}
	}
	return literal, codes
}

// exact writes a number without the noise of binary fractions, and so that its point cannot be taken for a thousands separator.
func exact(number float64) string {
	const digits = 12
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', digits, 64), 64)
	text := strconv.FormatFloat(rounded, 'f', -1, 64)
	if whole, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 && whole != "0" {
		text += "0"
	}
	return text
}
