// Package intake gathers all that a message carries into one [Content]: the words of one request, or several
// drives and the words that they share. Whatever it leaves out gets a [Notice].
//
// Package document opens the files, and package split finds the drives.
package intake

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/reference"
	"couplingbot/conversations/internal/split"
)

// The limits of one message.
const (
	// MaxText counts characters, but for those of signatures, quoted mails and lists of drives.
	MaxText  = 4000
	MaxFiles = 10
)

// Message is a text with what it carries.
type Message struct {
	Text     string
	Forwards []string
	Tables   [][][]string
	Files    []File
	// AsList makes a list of a table even if it has one drive.
	AsList bool
}

// File is a file, or else why there is none. Unfetched names a text of package present.
type File struct {
	document.File
	Unfetched string
}

// Content is what a message says.
type Content struct {
	// Text is the request, or what the Drives share.
	Text string
	// Carried is Text without the words that were typed beside the tables, forwards and files.
	Carried string
	// Reference is the customer's, or nil, and Typed the message's own text without it. Gather leaves both to its caller.
	Reference *reference.Found
	Typed     string
	// Drives is empty for a message about one drive or none.
	Drives []Drive
	Tables []Table
	// Unreadable are the cells of the one drive that should hold a value, and do not.
	Unreadable []split.Cell
	// File names the first file that gave any drives.
	File    string
	Notices []Notice
	// Length is set where the text is too long, and TooMany where the drives are. Nothing is read then.
	Length  int
	TooMany bool
}

// Drive is one of several drives. Table is the place of its table in Content.Tables, if it has a Row.
type Drive struct {
	split.Piece
	Table int
}

// Table is the head of a table that drives came from. It is stored as JSON.
type Table struct {
	Name   string   `json:"name,omitempty"`
	Header []string `json:"header"`
}

// Notice tells what was left out, or how something was taken.
type Notice struct {
	Kind NoticeKind
	// Subject is a file, a sheet or a quote. Detail is a cause of package document, a reason of File.Unfetched, or a count.
	Subject, Detail string
}

// NoticeKind names a text of package present.
type NoticeKind string

// The kinds of notice.
const (
	UnreadFile    NoticeKind = "unread_file"
	UnreadSheet   NoticeKind = "unread_sheet"
	HiddenSheet   NoticeKind = "hidden_sheet"
	HiddenRows    NoticeKind = "hidden_rows"
	RawCells      NoticeKind = "raw_cells"
	StruckCells   NoticeKind = "struck_cells"
	UnusedColumns NoticeKind = "unused_columns"
	EmptyRows     NoticeKind = "empty_rows"
	Regrouped     NoticeKind = "regrouped"
	RepeatedTable NoticeKind = "repeated_table"
	QuotedTable   NoticeKind = "quoted_table"
	Trimmed       NoticeKind = "trimmed"
	HistoryCut    NoticeKind = "history_cut"
	Cancelled     NoticeKind = "cancelled"
	MaybeSeveral  NoticeKind = "maybe_several"
)

// The Details of a file past MaxFiles, and of one that gave nothing.
const tooManyFiles, noFigures = "too_many", "no_figures"

// gatherer is a Gather in progress.
type gatherer struct {
	Content
	asList bool
	// typed is the message's own text, tabled that of its tables, and enclosed that of its forwards and files.
	typed            string
	tabled, enclosed []string
	// singles are the tables with one drive, which are a list only beside another.
	singles []found
	// length counts the characters that MaxText is about.
	length, files int
}

// found is a table of drives, with the sheet and the file that it is in.
type found struct {
	split.Table
	sheet, file string
}

// Gather reads a message. One with only a short text about one drive comes back as it is.
func Gather(message Message) Content {
	g := &gatherer{asList: message.AsList}
	g.typed = g.text(message.Text, "", true)
	for _, rows := range message.Tables {
		tidied := make([][]string, len(rows))
		for i, row := range rows {
			tidied[i] = document.Tidy(row)
		}
		g.sheet(document.Sheet{Rows: tidied}, "", true)
	}
	for _, forward := range message.Forwards {
		g.enclosed = append(g.enclosed, g.text(forward, "", false))
	}
	for _, file := range message.Files {
		g.file(file)
	}
	g.settleSingles()
	return g.finish()
}

func (g *gatherer) notice(kind NoticeKind, subject, detail string) {
	if n := (Notice{kind, subject, detail}); !slices.Contains(g.Notices, n) {
		g.Notices = append(g.Notices, n)
	}
}

func (g *gatherer) file(file File) {
	if g.files++; g.files > MaxFiles {
		g.notice(UnreadFile, file.Name, tooManyFiles)
		return
	}
	if file.Unfetched == string(document.Unsupported) {
		file.Unfetched = string(document.WhyUnreadable(file.Name, file.MediaType))
	}
	if file.Unfetched != "" {
		g.notice(UnreadFile, file.Name, file.Unfetched)
		return
	}
	doc, err := document.Read(file.File)
	if refused := (*document.Error)(nil); errors.As(err, &refused) {
		g.notice(UnreadFile, file.Name, string(refused.Cause))
		return
	}
	drives, tabled, enclosed := len(g.Drives)+len(g.singles)+len(g.Notices), len(g.tabled), len(g.enclosed)
	if doc.Text != "" {
		g.enclosed = append(g.enclosed, g.text(doc.Text, file.Name, false))
	}
	for _, sheet := range doc.Sheets {
		g.sheet(sheet, file.Name, len(doc.Sheets) == 1)
	}
	gained := strings.Join(slices.Concat(g.tabled[tabled:], g.enclosed[enclosed:]), "\n")
	if drives == len(g.Drives)+len(g.singles)+len(g.Notices) && len(doc.Attached) == 0 && !g.TooMany && len(gained) <= MaxText && !matters(gained) {
		g.notice(UnreadFile, file.Name, noFigures)
	}
	for _, attached := range doc.Attached {
		inner := File{File: attached}
		if !document.Readable(attached.Name, attached.MediaType) {
			inner.Unfetched = string(document.Unsupported)
		}
		g.file(inner)
	}
}

func (g *gatherer) sheet(sheet document.Sheet, file string, alone bool) {
	name := sheet.Name
	if alone {
		name = file
	}
	if sheet.Hidden {
		g.notice(HiddenSheet, sheet.Name, "")
	}
	if sheet.HiddenRows > 0 {
		g.notice(HiddenRows, name, strconv.Itoa(sheet.HiddenRows))
	}
	if sheet.Raw && !sheet.Cut {
		g.notice(RawCells, file, "")
	}
	if sheet.StruckCells > 0 {
		g.notice(StruckCells, name, strconv.Itoa(sheet.StruckCells))
	}
	if split.IsOwnSheet(sheet.Rows) {
		return
	}
	tables, around := split.Rows(sheet.Rows)
	for _, table := range tables {
		g.table(found{table, sheet.Name, file})
	}
	// A cover sheet may hold what the drives share. A long one is about something else.
	const longestCover = 1500
	switch {
	case len(tables) > 0:
		g.TooMany = g.TooMany || sheet.Cut
		g.tabled = append(g.tabled, g.counted(around))
	case sheet.Cut && alone:
		g.TooMany = true
	case sheet.Prose != "":
		g.enclosed = append(g.enclosed, g.text(sheet.Prose, file, false))
	case alone:
		g.tabled = append(g.tabled, g.prose(strings.TrimSpace(around), file))
	case len(around) > longestCover:
		g.notice(UnreadSheet, sheet.Name, "")
	default:
		g.tabled = append(g.tabled, g.counted(around))
	}
}

func (g *gatherer) counted(text string) string {
	g.length += utf8.RuneCountInString(text)
	return text
}

func (g *gatherer) table(table found) {
	if len(table.UnusedColumns) > 0 {
		g.notice(UnusedColumns, strings.Join(table.UnusedColumns, ", "), "")
	}
	if len(table.EmptyRows) > 0 {
		g.notice(EmptyRows, strings.Join(table.EmptyRows, ", "), "")
	}
	if table.Regrouped != "" {
		g.notice(Regrouped, table.Regrouped, strings.NewReplacer(".", "", ",", "").Replace(table.Regrouped))
	}
	if len(table.Pieces) == 1 {
		g.singles = append(g.singles, table)
		return
	}
	g.list(table)
}

// list takes a table's drives, unless they came before, as in a mail's text and again in its attachment.
func (g *gatherer) list(table found) {
	for i := range g.Tables {
		earlier := slices.DeleteFunc(slices.Clone(g.Drives), func(d Drive) bool { return d.Row == nil || d.Table != i })
		if slices.EqualFunc(earlier, table.Pieces, func(d Drive, p split.Piece) bool { return d.Name == p.Name && d.Text == p.Text }) {
			g.notice(RepeatedTable, strings.Join(table.Header, ", "), "")
			return
		}
	}
	for _, piece := range table.Pieces {
		g.add(Drive{piece, len(g.Tables)}, table.file)
	}
	g.Tables = append(g.Tables, Table{table.sheet, table.Header})
}

func (g *gatherer) add(drive Drive, file string) {
	if g.Drives = append(g.Drives, drive); g.File == "" {
		g.File = file
	}
	if length := utf8.RuneCountInString(drive.Text); length > MaxText {
		g.Length = max(g.Length, length)
	}
}

// settleSingles takes a sheet with one drive for a drive of a list where there are others like it, and else for a part of the one request.
func (g *gatherer) settleSingles() {
	isDrive := func(table found) bool {
		return split.HasDuty(table.Pieces[0].Text) && !split.IsAspect(table.title())
	}
	var texts []string
	for _, table := range g.singles {
		if text := table.Pieces[0].Text; isDrive(table) && table.title() != "" && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	several := len(texts) > 1 || len(g.Drives) > 0
	for _, table := range g.singles {
		piece := &table.Pieces[0]
		if several && isDrive(table) || g.asList && len(g.singles) == 1 && len(g.Drives) == 0 {
			piece.Name = table.title()
			g.list(table)
			continue
		}
		g.tabled = append(g.tabled, g.counted(piece.Alone()))
		g.Unreadable = append(g.Unreadable, piece.Unreadable...)
		for _, cell := range piece.Unused {
			g.notice(UnusedColumns, cell, "")
		}
	}
}

// title is what the one drive of a table is called: by its row, its sheet or its file.
func (f found) title() string {
	switch name := f.Pieces[0].Name; {
	case name != "" && !split.IsPlaceholder(name):
		return name
	case f.sheet != "" && !split.IsPlaceholder(f.sheet):
		return f.sheet
	}
	return strings.TrimSuffix(f.file, path.Ext(f.file))
}

func (g *gatherer) finish() Content {
	if g.length > MaxText {
		g.Length = g.length
	}
	switch {
	case g.TooMany || len(g.Drives) > split.MaxDrives:
		return Content{Notices: g.Notices, TooMany: true}
	case g.Length > 0:
		return Content{Notices: g.Notices, Length: g.Length}
	}
	join := func(texts ...string) string {
		return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return strings.TrimSpace(text) == "" }), "\n\n")
	}
	g.Carried = join(slices.Concat(g.tabled, g.enclosed)...)
	// Tables go first, where no quoted mail is above them. What someone types over a forward corrects it.
	switch older := join(g.enclosed...); {
	case older == "" && join(slices.Clone(g.tabled)...) == "":
		g.Text = g.typed
	case older != "" && strings.ContainsAny(split.Plain(g.typed), "0123456789"):
		g.Text = split.Above(join(append(g.tabled, g.typed)...), older)
	default:
		g.Text = join(append(g.tabled, g.typed, older)...)
	}
	if len(g.Drives) > 0 {
		pieces := make([]*split.Piece, len(g.Drives))
		for i := range pieces {
			pieces[i] = &g.Drives[i].Piece
		}
		g.Text = split.Deal(g.Text, pieces)
		g.dropCancelled()
	}
	return g.Content
}

// dropCancelled takes drives off the list, and says so. Where that would leave none, they stay and wait for an answer.
func (g *gatherer) dropCancelled() {
	isCancelled := func(d Drive) bool { return d.Cancelled != "" }
	if !slices.ContainsFunc(g.Drives, func(d Drive) bool { return !isCancelled(d) }) {
		for i := range g.Drives {
			g.Drives[i].Unreadable = append(g.Drives[i].Unreadable, split.Cell{Input: split.Unapplied, Text: g.Drives[i].Cancelled})
		}
		return
	}
	for i, drive := range g.Drives {
		if isCancelled(drive) {
			g.notice(Cancelled, drive.Cancelled, cmp.Or(drive.Name, strconv.Itoa(i+1)))
		}
	}
	g.Drives = slices.DeleteFunc(g.Drives, isCancelled)
}
