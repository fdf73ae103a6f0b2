// Package document turns files, as people save them, into text and rows, and rows into files.
// It knows encodings, separators, workbooks and mail, and nothing of couplings.
//
//	Read      a file of any readable kind → its text, sheets and attachments
//	Sheets    a CSV or xlsx file of any length → rows
//	Blocks    text → the tables that were pasted into it
//	Mail      text → its newest words, its signature and the history that it quotes
//	XLSX, CSV rows → a file in which no cell can become a formula
package document

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"
)

// The limits on a file.
const (
	MaxBytes    = 5 << 20
	MaxUnpacked = 50 << 20
)

// File is a file's content, with its name and media type as its sender gave them.
type File struct {
	Name, MediaType string
	Data            []byte
}

// Document is what a file holds.
type Document struct {
	Text   string
	Sheets []Sheet
	// Attached are the files of an e-mail, not yet read.
	Attached []File
}

// Sheet is a table. From Sheets, Rows[i] is row i+1 of its file. Cells are trimmed, and rows end at their last filled cell.
type Sheet struct {
	Name string
	Rows [][]string
	// Prose is the text that the rows were cut from, where its commas may as well be those of sentences and figures.
	Prose string
	// Cut is true where the sheet goes on past Rows.
	Cut bool
	// Hidden is true for a hidden sheet, which has no Rows.
	Hidden bool
	// Raw is true where the workbook was too vast to look at the formats of its cells.
	Raw bool
	// HiddenRows and StruckCells count what was left empty, because the sender hid it or struck it out.
	HiddenRows, StruckCells int
}

// Cause is why a file was not read. It names a text of package present.
type Cause string

// The causes.
const (
	Unsupported Cause = "unsupported"
	Picture     Cause = "picture"
	PDF         Cause = "pdf"
	OldOffice   Cause = "old_office" // also a workbook with a password, which has the same container
	TooLarge    Cause = "too_large"
	Inflated    Cause = "inflated"
	Damaged     Cause = "damaged"
	Empty       Cause = "empty"
)

// Error is the error of every function here that reads a file.
type Error struct {
	Cause Cause
	// Err is what a library reported, if any.
	Err error
}

func (e *Error) Error() string {
	switch e.Cause {
	case TooLarge:
		return fmt.Sprintf("the file is over %d MB", MaxBytes>>20)
	case Inflated:
		return fmt.Sprintf("the file unpacks to over %d MB", MaxUnpacked>>20)
	case OldOffice:
		return "the file has a password or is in an old Office format; save it as xlsx or CSV"
	case Damaged:
		return fmt.Sprintf("the file is damaged: %v", e.Err)
	case Empty:
		return "the file is empty"
	}
	return "the file is neither CSV nor xlsx"
}

func (e *Error) Unwrap() error { return e.Err }

type kind uint8

const (
	otherKind kind = iota
	textKind
	csvKind
	xlsxKind
	mailKind
)

func kindOf(name, mediaType string) kind {
	switch strings.ToLower(path.Ext(name)) {
	case ".csv", ".tsv", ".tab":
		return csvKind
	case ".txt", ".text", ".md":
		return textKind
	case ".xlsx", ".xlsm":
		return xlsxKind
	case ".eml":
		return mailKind
	}
	switch mediaType, _, _ = strings.Cut(strings.ToLower(mediaType), ";"); mediaType {
	case "text/csv", "text/tab-separated-values":
		return csvKind
	case "text/plain":
		return textKind
	case "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet":
		return xlsxKind
	case "message/rfc822":
		return mailKind
	}
	return otherKind
}

// Readable reports whether a file's name or media type is that of a kind that is read.
func Readable(name, mediaType string) bool { return kindOf(name, mediaType) != otherKind }

// WhyUnreadable tells by its name and media type what a file is that is not read.
func WhyUnreadable(name, mediaType string) Cause {
	switch extension := strings.ToLower(path.Ext(name)); {
	case extension == ".pdf" || mediaType == "application/pdf":
		return PDF
	case strings.HasPrefix(mediaType, "image/") || slices.Contains([]string{".jpg", ".jpeg", ".png", ".gif", ".heic", ".webp", ".bmp", ".tif", ".tiff"}, extension):
		return Picture
	case extension == ".xls" || extension == ".msg":
		return OldOffice
	}
	return Unsupported
}

// sniff goes by the first bytes, since a file's name is often wrong. It returns true for a workbook, and false for text.
func sniff(file File) (workbook bool, err error) {
	starts := func(magic string) bool { return bytes.HasPrefix(file.Data, []byte(magic)) }
	switch {
	case len(file.Data) == 0:
		return false, &Error{Cause: Empty}
	case starts("PK\x03\x04"):
		return true, nil
	case starts("%PDF-"):
		return false, &Error{Cause: PDF}
	case starts("\x89PNG"), starts("\xff\xd8\xff"), starts("GIF8"):
		return false, &Error{Cause: Picture}
	case starts("\xd0\xcf\x11\xe0"):
		return false, &Error{Cause: OldOffice}
	case starts(`{\rtf`), isBinary(file.Data):
		return false, &Error{Cause: WhyUnreadable(file.Name, file.MediaType)}
	}
	return false, nil
}

// Read cuts a sheet at these bounds, which are well past any list of drives.
const mostRows, mostColumns, mostCells = 4000, 2000, 250_000

// Read reads a request's file.
func Read(file File) (Document, error) {
	if len(file.Data) > MaxBytes {
		return Document{}, &Error{Cause: TooLarge}
	}
	workbook, err := sniff(file)
	if err != nil {
		return Document{}, err
	}
	if workbook {
		sheets, err := readWorkbook(file.Data, true)
		return Document{Sheets: sheets}, err
	}
	kind := kindOf(file.Name, file.MediaType)
	if kind == mailKind || kind == otherKind && looksLikeMail(file.Data) {
		return readMail(file.Data)
	}
	text := Decode(file.Data)
	if strings.TrimSpace(text) == "" {
		return Document{}, &Error{Cause: Empty}
	}
	if isHTML(text) {
		return Document{Text: htmlText(text)}, nil
	}
	separator, regular := separatorOf(text)
	// Commas in a text file are left to Blocks, since sentences have them too.
	if kind != csvKind && (!regular || separator == ',') {
		return Document{Text: text}, nil
	}
	sheet, err := readCSV(text, separator, true)
	if separator == ',' && !strings.Contains(text, `"`) && !slices.ContainsFunc(sheet.Rows, hasBareFigures) {
		sheet.Prose = text
	}
	return Document{Sheets: []Sheet{sheet}}, err
}

// hasBareFigures is true of a row with two cells that are only numbers, as no sentence cut at its commas has.
func hasBareFigures(row []string) bool {
	return len(slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" || strings.Trim(cell, "0123456789.-") != "" })) > 1
}

// Sheets reads every row of a CSV file, or of a workbook's visible sheets. A workbook's
// numbers come as they are stored, with a decimal point and without their format.
func Sheets(name string, data []byte) ([]Sheet, error) {
	workbook, err := sniff(File{Name: name, Data: data})
	if err != nil {
		return nil, err
	}
	if workbook {
		sheets, err := readWorkbook(data, false)
		return slices.DeleteFunc(sheets, func(s Sheet) bool { return s.Hidden }), err
	}
	text := Decode(data)
	separator, _ := separatorOf(text)
	sheet, err := readCSV(text, separator, false)
	return []Sheet{sheet}, err
}

// Tidy returns a row with its cells trimmed, and without the empty ones at its end.
func Tidy(row []string) []string {
	var tidied []string
	for i, cell := range slices.Backward(row) {
		if cell = strings.Trim(strings.TrimSpace(cell), "\u200b\ufeff"); cell != "" {
			if tidied == nil {
				tidied = make([]string, i+1)
			}
			tidied[i] = cell
		}
	}
	return tidied
}

// filler counts what goes into a sheet, to cut a long one short.
type filler struct {
	Sheet
	bounded     bool
	rows, cells int
}

// put sets the row of a number, and reports whether there is room for more.
func (f *filler) put(number int, row []string) bool {
	if row = Tidy(row); len(row) == 0 {
		return true
	}
	f.rows, f.cells = f.rows+1, f.cells+len(row)
	if f.Cut = f.bounded && (f.rows > mostRows || f.cells > mostCells || len(row) > mostColumns); f.Cut {
		return false
	}
	f.Rows = append(append(f.Rows, make([][]string, max(0, number-1-len(f.Rows)))...), row)
	return true
}
