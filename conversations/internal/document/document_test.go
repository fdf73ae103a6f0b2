package document

import (
	"archive/zip"
	"bytes"
	"errors"
	"flag"
	"io"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const want = "couple 7,5 N·m\n40 °C – Ø24 “côté” moteur\n"
	for name, code := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16BE with a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			data, err := code.NewEncoder().Bytes([]byte(strings.ReplaceAll(want, "\n", end)))
			if err != nil {
				t.Fatal(err)
			}
			dripped, err := io.ReadAll(NewReader(iotest.OneByteReader(bytes.NewReader(data))))
			if got := Decode(data); got != want || string(dripped) != want || err != nil {
				t.Errorf("%s, %q: %q; byte by byte %q, %v", name, end, got, dripped, err)
			}
		}
	}
}

func TestCSVKeepsItsCellsAndLineNumbers(t *testing.T) {
	for text, want := range map[string][][]string{
		"a,b\n1.5,2\n":                        {{"a", "b"}, {"1.5", "2"}},
		"a;b\n1,5;2,5\n3,5;4,5\n5,5;6,5\n":    {{"a", "b"}, {"1,5", "2,5"}, {"3,5", "4,5"}, {"5,5", "6,5"}},
		"Title, long\n\na\tb\t\n\t\t\n\t2\t":  {{"Title, long"}, nil, {"a", "b"}, nil, {"", "2"}},
		"sep=;\na,x;b\n":                      {nil, {"a,x", "b"}},
		"a, \"b\nc\"\n1/2\",\"2,5\"\n":        {{"a", "b\nc"}, nil, {`1/2"`, "2,5"}},
		"a,b\n'-10,\"=\"\"0042\"\"\"\n":       {{"a", "b"}, {"-10", "0042"}},
		"a,b,note\n1,2,x; y\n3,4,\n5,6,\n7,8": {{"a", "b", "note"}, {"1", "2", "x; y"}, {"3", "4"}, {"5", "6"}, {"7", "8"}},
		"a,b,note\n1,2,x; y\n":                {{"a", "b", "note"}, {"1", "2", "x; y"}},
	} {
		if sheets, err := Sheets("x.csv", []byte(text)); err != nil || !reflect.DeepEqual(sheets[0].Rows, want) {
			t.Errorf("%q: %v, %v", text, sheets, err)
		}
	}
}

func zipped(t *testing.T, name string, size int) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	part, err := archive.Create(name)
	if err == nil {
		_, err = part.Write(make([]byte, size))
	}
	if err = errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestAFileThatIsNotReadHasItsCause(t *testing.T) {
	book, err := XLSX([]Sheet{{Rows: [][]string{{"a"}}}})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name string
		data []byte
		want Cause
	}{
		{"a.csv", nil, Empty},
		{"a.txt", []byte(" \r\n"), Empty},
		{"a.csv", bytes.Repeat([]byte("a"), MaxBytes+1), TooLarge},
		{"a.xlsx", zipped(t, "xl/workbook.xml", MaxUnpacked+1), Inflated},
		{"a.xlsx", zipped(t, "xl/workbook.xml", 10), Damaged},
		{"a.docx", zipped(t, "word/document.xml", 10), Unsupported},
		{"a.xlsx", book[:len(book)/2], Damaged},
		{"a.xlsx", []byte("\xd0\xcf\x11\xe0\xa1\xb1"), OldOffice},
		{"a.csv", []byte("%PDF-1.7"), PDF},
		{"a.txt", []byte("\x89PNG\r\n"), Picture},
		{"a.step", []byte("\x01\x02\x03\x00\x00abc"), Unsupported},
		{"a.csv", []byte("a,b\n\"1,2\n3,4\n5,6\n"), Damaged},
		{"a.eml", []byte("Content-Type: multipart/mixed; boundary=b\n\n--b\n\n10 Nm"), Damaged},
	} {
		var refused *Error
		if _, err := Read(File{Name: c.name, Data: c.data}); !errors.As(err, &refused) || refused.Cause != c.want {
			t.Errorf("%s of %d bytes: %v, want %s", c.name, len(c.data), err, c.want)
		}
	}
}

func TestAWorkbookIsReadAsAPersonSeesIt(t *testing.T) {
	book := excelize.NewFile()
	const name = "Sheet1"
	styled := func(cell string, style excelize.Style) error {
		id, err := book.NewStyle(&style)
		return errors.Join(err, book.SetCellStyle(name, cell, cell, id))
	}
	_, err := book.NewSheet("Old")
	err = errors.Join(err, book.SetCellValue("Old", "A1", 1), book.SetSheetVisible("Old", false),
		book.SetSheetRow(name, "A1", &[]float64{7.5, 2.5, 45720, 0.1 + 0.7, 1.125, 12.46, 99, 40}),
		styled("A1", excelize.Style{CustomNumFmt: new(`0\ "kW"`)}), styled("B1", excelize.Style{NumFmt: 9}), styled("C1", excelize.Style{NumFmt: 16}),
		styled("F1", excelize.Style{NumFmt: 1}), styled("G1", excelize.Style{Font: &excelize.Font{Strike: true}}),
		book.SetCellValue(name, "A2", "1.450"), book.MergeCell(name, "H1", "H2"),
		book.SetCellValue(name, "A3", "filtered"), book.SetRowVisible(name, 3, false), book.SetCellValue(name, "A5", "last"))
	data, errWrite := book.WriteToBuffer()
	if err = errors.Join(err, errWrite); err != nil {
		t.Fatal(err)
	}
	want := []Sheet{{Name: name, HiddenRows: 1, StruckCells: 1, Rows: [][]string{
		{"7.5 kW", "250 %", "2025-03-04", "0.8", "1.1250", "12.46", "", "40"}, {"1.450", "", "", "", "", "", "", "40"}, nil, nil, {"last"},
	}}, {Name: "Old", Hidden: true}}
	if doc, err := Read(File{Name: "named-wrongly.csv", Data: data.Bytes()}); err != nil || !reflect.DeepEqual(doc.Sheets, want) {
		t.Errorf("%+v, %v", doc.Sheets, err)
	}

	// One stray cell far down must neither cost a million rows nor lose the merge.
	if err := book.SetCellValue(name, "A100000", "stray"); err != nil {
		t.Fatal(err)
	}
	if data, err = book.WriteToBuffer(); err != nil {
		t.Fatal(err)
	}
	if doc, err := Read(File{Data: data.Bytes()}); err != nil || !doc.Sheets[0].Raw || doc.Sheets[0].Rows[1][7] != "40" {
		t.Errorf("a vast sheet: %v", err)
	}
}

func TestOnlyARequestsSheetIsCut(t *testing.T) {
	data := []byte(strings.Repeat("a,1\n", mostRows+1))
	doc, errRead := Read(File{Name: "a.csv", Data: data})
	sheets, errSheets := Sheets("a.csv", data)
	if errRead != nil || errSheets != nil || !doc.Sheets[0].Cut || sheets[0].Cut || len(sheets[0].Rows) != mostRows+1 {
		t.Error(errRead, errSheets)
	}
}

func TestNoCellBecomesAFormula(t *testing.T) {
	row := []string{"=1+1", "+49 30", "-10", "@SUM(A1)", "007", "1.450", "12.5"}
	data, err := XLSX([]Sheet{{Name: "a/b", Rows: [][]string{row, row}}, {Name: "A B"}})
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	for x, want := range row {
		cell := string(rune('A'+x)) + "2"
		got, _ := book.GetCellValue("a b", cell)
		formula, _ := book.GetCellFormula("a b", cell)
		kind, _ := book.GetCellType("a b", cell)
		if got != want || formula != "" || (kind == excelize.CellTypeInlineString) == (want == "12.5") {
			t.Errorf("%s: %q of type %d, formula %q", want, got, kind, formula)
		}
	}
	if got, err := CSV([][]string{row}); err != nil || string(got) != "\ufeff'=1+1,'+49 30,'-10,'@SUM(A1),007,1.450,12.5\n" {
		t.Errorf("%q, %v", got, err)
	}
}

func TestBlocksFindPastedTables(t *testing.T) {
	want := [][]string{{"", "X", "Z"}, {"Nm", "2,4", "7"}, {"rpm", "3000", "1500"}}
	for _, table := range []string{
		"\tX\tZ\nNm\t2,4\t7\n\nrpm\t3000\t1500",
		"| | X | Z |\n|---|:-:|---|\n| Nm | 2,4 | 7 |\n| rpm | 3000 | 1500 |",
		";X;Z\nNm;2,4;7\n;;\nrpm;3000;1500",
		",X,Z\nNm,\"2,4\",7\nrpm,3000,1500",
		"```     X     Z\nNm   2,4   7\nrpm  3000  1500```",
	} {
		if blocks := Blocks("Please size these.\n" + table + "\nThanks"); len(blocks) != 3 || !reflect.DeepEqual(blocks[1].Rows, want) {
			t.Errorf("%q: %q", table, blocks)
		}
	}
}

func TestBlocksLoseNothing(t *testing.T) {
	seeded(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("a1 ,;|\t\n\n\"-"))).Draw(t, "text")
		var pieces []string
		for _, block := range Blocks(text) {
			pieces = append(pieces, block.Text)
		}
		if got := strings.Join(pieces, "\n"); got != text {
			t.Fatalf("%q", got)
		}
	})
}

func TestAMailGivesItsWordsItsTablesAndItsFiles(t *testing.T) {
	const source = `From: a@example.com
Subject: =?iso-8859-1?Q?Accouplement_=D824?=
Content-Type: multipart/mixed; boundary=out

--out
Content-Type: multipart/alternative; boundary=in

--in
Content-Type: text/plain

the table, with its layout lost
--in
Content-Type: text/html; charset=iso-8859-1
Content-Transfer-Encoding: quoted-printable

<style>p{width:600px}</style><p>It is <s>25</s> 40&nbsp;=B0C, 58 kg cm<sup>2</sup></p>
<table><tr><td><table><tr><th>Axis<th>Nm<th>rpm<tr><td><p>X</p><td>2<td rowspan=3D2>3000<tr><td>Z<td>7</table></table>
<blockquote>old<br>words</blockquote>
--in--
--out
Content-Type: image/png; name=logo.png
Content-Id: <logo>

png
--out
Content-Type: text/csv
Content-Disposition: attachment; filename*=utf-8''entra%C3%AEnements.csv
Content-Transfer-Encoding: base64

YSxi
--out--
`
	want := Document{
		Text:     "Subject: Accouplement Ø24\n\nIt is  ~25~  40 °C, 58 kg cm^2\nAxis\tNm\trpm\nX\t2\t3000\nZ\t7\t3000\n> old\n> words",
		Attached: []File{{"entraînements.csv", "text/csv", []byte("a,b")}},
	}
	for _, end := range []string{"\n", "\r\n", "\r"} {
		if doc, err := Read(File{Data: []byte(strings.ReplaceAll(source, "\n", end))}); err != nil || !reflect.DeepEqual(doc, want) {
			t.Errorf("%q: %q %q, %v", end, doc.Text, doc.Attached, err)
		}
	}
	flowed := "Content-Type: text/plain; format=flowed\n\nthe peak is \n40 Nm\n"
	if doc, err := Read(File{Name: "a.eml", Data: []byte(flowed)}); err != nil || doc.Text != "the peak is 40 Nm" {
		t.Errorf("%q, %v", doc.Text, err)
	}
}

func TestMailTellsItsLayersApart(t *testing.T) {
	want := []Line{
		{"On Monday, Ann wrote:", Head}, {"> 10 Nm", Quoted}, {"Make it 12 Nm.", Newest}, {"Kind regards,", Signature}, {"Bob, tel. 555 0142", Signature},
		{"-----Original Message-----", Head}, {"From: Ann", Head}, {"3000 rpm", Quoted}, {"This e-mail is confidential.", Signature},
	}
	var text []string
	for _, line := range want {
		text = append(text, line.Text)
	}
	if got := Mail(strings.Join(text, "\n")); !reflect.DeepEqual(got, want) {
		t.Errorf("%v", got)
	}
}

func BenchmarkSheetsOf50000Rows(b *testing.B) {
	rows := make([][]string, 50000)
	for i := range rows {
		rows[i] = []string{"GESA 24/28 F" + strconv.Itoa(i), "A-" + strconv.Itoa(i), strconv.Itoa(i % 40), "5", "12.5", "EUR"}
	}
	data, err := XLSX([]Sheet{{Rows: rows}})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := Sheets("stock.xlsx", data); err != nil {
			b.Fatal(err)
		}
	}
}

// seeded is rapid.Check with the same cases on every run, unless -rapid.seed asks for others.
func seeded(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}
