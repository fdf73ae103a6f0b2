package document

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// readWorkbook reads each sheet as a stream. For a request it then looks at what a person would see in the cells.
func readWorkbook(data []byte, request bool) (sheets []Sheet, err error) {
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	// excelize indexes by what the file says, and a damaged one can make it panic.
	defer func() {
		if cause := recover(); cause != nil {
			sheets, err = nil, &Error{Damaged, fmt.Errorf("%v", cause)}
		}
	}()
	// With both limits alike, nothing is written to disk.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpacked, UnzipXMLSizeLimit: MaxUnpacked})
	if err != nil {
		return nil, &Error{Damaged, err}
	}
	defer book.Close()
	for _, name := range book.GetSheetList() {
		sheet, err := streamSheet(book, name, request)
		if err != nil {
			return nil, &Error{Damaged, err}
		}
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, &Error{Damaged, errors.New("it has no sheet")}
	}
	if request {
		err = look(book, sheets)
	}
	return sheets, err
}

// checkArchive goes by the sizes that the archive declares, which package zip holds it to.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return &Error{Damaged, err}
	}
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, MaxUnpacked+1); unpacked > MaxUnpacked {
			return &Error{Cause: Inflated}
		}
	}
	if !slices.ContainsFunc(archive.File, func(part *zip.File) bool {
		return strings.HasPrefix(part.Name, "xl") && strings.HasSuffix(part.Name, "workbook.xml")
	}) {
		return &Error{Cause: Unsupported}
	}
	return nil
}

func streamSheet(book *excelize.File, name string, request bool) (Sheet, error) {
	sheet := filler{Sheet: Sheet{Name: name}, bounded: request}
	visible, err := book.GetSheetVisible(name)
	if sheet.Hidden = !visible; err != nil || !visible {
		return sheet.Sheet, err
	}
	rows, err := book.Rows(name)
	if err != nil {
		return Sheet{}, err
	}
	for number := 1; rows.Next(); number++ {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return Sheet{}, err
		}
		if request && rows.GetRowOpts().Hidden && len(Tidy(row)) > 0 {
			sheet.HiddenRows++
		} else if !sheet.put(number, row) {
			break
		}
	}
	return sheet.Sheet, rows.Close()
}

// look gives the cells their formats, and fills the merged ones.
func look(book *excelize.File, sheets []Sheet) error {
	detailed := dropCellsIfVast(book)
	for i := range sheets {
		sheet := &sheets[i]
		if len(sheet.Rows) == 0 {
			continue
		}
		sheet.Raw = !detailed
		merges, err := book.GetMergeCells(sheet.Name, true)
		if err == nil && detailed && !sheet.Cut {
			err = showCells(book, sheet)
		}
		if err != nil {
			return &Error{Damaged, err}
		}
		fillMerged(sheet, merges)
	}
	return nil
}

// dropCellsIfVast reports whether the workbook is small enough to be asked about its cells, for which excelize
// builds every cell up to the farthest. If not, it takes them out, since all else in a sheet is cheap.
func dropCellsIfVast(book *excelize.File) (kept bool) {
	const mostBytes = 6 << 20
	farOut := regexp.MustCompile(` r="(?:[A-Z]{3}|[A-Z]*\d{6})`)
	parts, size, vast := map[string][]byte{}, 0, false
	for key, value := range book.Pkg.Range {
		name, _ := key.(string)
		if part, ok := value.([]byte); ok && strings.HasPrefix(name, "xl/worksheets/") {
			parts[name], size = part, size+len(part)
			vast = vast || size > mostBytes || farOut.Match(part)
		}
	}
	for name, part := range parts {
		const tag = "sheetData>"
		if start, end := bytes.Index(part, []byte(tag)), bytes.LastIndex(part, []byte("</"+tag)); vast && start >= 0 && end > start {
			book.Pkg.Store(name, slices.Concat(part[:start+len(tag)], part[end:]))
		}
	}
	return !vast
}

// fillMerged gives a merged cell's value to each cell that it covers, in the rows that hold anything.
func fillMerged(sheet *Sheet, merges []excelize.MergeCell) {
	width := 0
	for _, row := range sheet.Rows {
		width = max(width, len(row))
	}
	for _, merge := range merges {
		left, top, errStart := excelize.CellNameToCoordinates(merge.GetStartAxis())
		right, bottom, errEnd := excelize.CellNameToCoordinates(merge.GetEndAxis())
		if errStart != nil || errEnd != nil || top > len(sheet.Rows) || left > len(sheet.Rows[top-1]) || sheet.Rows[top-1][left-1] == "" {
			continue
		}
		value := sheet.Rows[top-1][left-1]
		right = min(right, width)
		for y := top - 1; y < min(bottom, len(sheet.Rows)); y++ {
			if row := sheet.Rows[y]; len(row) > 0 {
				row = append(row, make([]string, max(0, right-len(row)))...)
				for x := left - 1; x < right; x++ {
					row[x] = value
				}
				sheet.Rows[y] = row
			}
		}
	}
}
