package stock

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/document"
)

func read(t testing.TB, name string, data []byte) *List {
	t.Helper()
	list, err := Read(name, data, time.Time{})
	if err != nil {
		t.Fatal(err)
	}
	return list
}

// entry writes what a list has of a code.
func entry(list *List, code string) string {
	part, _ := catalog.ScanPart(code)
	item := list.Quote([]catalog.Part{part}, 1).Lines[0].Item
	if item == nil {
		return "unlisted"
	}
	text := item.Article + "|"
	if item.OnHand != nil {
		text += fmt.Sprint(*item.OnHand)
	}
	if text += "|" + item.LeadTime.Text + item.LeadTime.Unit + "|"; item.Price != nil {
		text += fmt.Sprint(item.Price.Amount()) + item.Price.Currency
	}
	return text
}

func encoded(t *testing.T, e encoding.Encoding, text string) []byte {
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// workbook has a cover sheet, a merged title, an empty row, and numbers that their format would round.
func workbook(t *testing.T) []byte {
	book := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetCellValue("Sheet1", "A1", "Stock report"))
	_, err := book.NewSheet("Articles")
	must(err)
	must(book.SetCellValue("Articles", "A1", "Price and stock, March"))
	must(book.MergeCell("Articles", "A1", "E1"))
	must(book.SetSheetRow("Articles", "A3", &[]string{"Item no.", "Description", "Qty on hand", "Lead time (days)", "Unit price (€)"}))
	must(book.SetSheetRow("Articles", "A5", &[]string{"00417", "AES 24/28 R"}))
	must(book.SetSheetRow("Articles", "C5", &[]float64{1200, 3, 1234.5}))
	whole, err := book.NewStyle(&excelize.Style{NumFmt: 3})
	must(err)
	must(book.SetCellStyle("Articles", "C5", "E5", whole))
	data, err := book.WriteToBuffer()
	must(err)
	return data.Bytes()
}

func TestEveryFileFormGivesTheSameList(t *testing.T) {
	const french = "Réf. interne;Désignation;Qté disponible;Délai (jours);Prix de vente HT €\r\n00417;AES 24/28 R;1 200;3;1 234,50\r\n"
	for name, data := range map[string][]byte{
		"commas.csv":    []byte("sku,code,stock,lead time days,price\n00417,AES 24/28 R,\"1,200\",3,\"€1,234.50\"\n"),
		"bom.csv":       []byte("\ufeff" + french),
		"1252.csv":      encoded(t, charmap.Windows1252, french),
		"utf16.txt":     encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(french, ";", "\t")),
		"mac.csv":       []byte(strings.ReplaceAll(french, "\r\n", "\r")),
		"title.csv":     []byte("Stock and price list;;;;\n;;;;\n" + strings.Replace(french, "\r\n", "\n\n00001;Bearing 6205;x;y;z\n", 1)),
		"german.csv":    []byte("Artikelnummer;Typ;Bestand;Lieferzeit Tage;Preis;Währung\n00417;AES24/28R;1.200;3;1.234,50;€\n"),
		"cost.csv":      []byte("Stock code,Maker code,Cost price,Min stock,Stock value,Free stock,LeadTimeDays,SalesPrice\n00417,AES 24/28 R,600,5,9999,1200 pcs,3,1234.50 €\n"),
		"hundreds.csv":  []byte("article,code,stock,lead time (d),price per 100 €\n00417,AES 24/28 R,1200,3,123450\n"),
		"depots.csv":    []byte("article,code,depot,stock,lead time days,price €\n00417,AES 24/28 R,north,700,3,1234.5\n00417,AES 24/28 R,south,500,3,1234.5\n"),
		"workbook.xlsx": workbook(t),
	} {
		if got := entry(read(t, name, data), "AES 24/28 R"); got != "00417|1200|3days|1234.5€" {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestACodeMayHaveAnySpacing(t *testing.T) {
	for code, cells := range map[string][]string{
		"GESA 24/28 F20":                  {"GESA24/28F20", "gesa 24 / 28 f 20", "GES A 24-28 F20", "GESA2428F20", "GESA-24/28-F20", "GESA_24_28_F20", "GESA 24 F20"},
		"GESM 24/28 F16 C":                {"GESM24/28F16C"},
		"GESMC 14 F6.35":                  {"GESMC14F6,35"},
		"AES 42 V":                        {"AES42V", "AES-42-V"},
		"S110 040x053":                    {"S 110 040 x 053", "S110-40X53", "S110040x053", "S110 040"},
		"S600-03 024x050":                 {"S 600-03 024 x 050"},
		"GTR/D 2 d1=38 H7 A1 d2=25 H7 A1": {"GTR/D2 d1=25H7 A1 d2=38H7 A1"},
	} {
		for _, cell := range cells {
			if list, err := Read("a.csv", []byte("code;stock\n"+cell+";4\n"), time.Time{}); err != nil || entry(list, code) != "|4||" {
				t.Errorf("%q is not %s: %v", cell, code, err)
			}
		}
	}
	list := read(t, "a.csv", []byte("code;stock\nGESM 24/28 F16 C;4\nGESP 24/28;5\nAES 24/28 R spare kit;6\nGESA 24/28 F2;1\n"))
	for _, other := range []string{"GESM 24/28 F16", "GESF 24/28", "AES 24/28 R", "GESA 24/28 F20"} {
		if got := entry(list, other); got != "unlisted" {
			t.Errorf("%s is taken for another article: %s", other, got)
		}
	}
}

func TestBlanksAreNoFigures(t *testing.T) {
	list := read(t, "a.csv", []byte("code;stock;delivery;price\nAES 42 R;-3;2-3 weeks;POA\nAES 42 V;;;0\n"))
	if got := entry(list, "AES 42 R") + " " + entry(list, "AES 42 V"); got != "|0|2-3 weeks| |||" {
		t.Error(got)
	}
}

func TestABrokenFileNamesItsCause(t *testing.T) {
	for content, want := range map[string]string{
		"":                                 "",
		"code;price\nBearing 6205;3\n":     "no cell holds one of our order codes",
		"AES 42 R;3;4\n":                   "no column above the codes",
		"code;cost price\nAES 42 R;3\n":    "no column above the codes",
		"code;price\n\nAES 42 R;twelve\n":  `row 3 (AES 42 R): the price "twelve" is no number`,
		"code;price\nAES 42 R;12 per 10\n": "row 2",
		"code;price\nAES 42 R;1,2,3\n":     "is no number",
		"code;price\nAES 42 R;-4\n":        "below zero",
		"code;price\nAES 42 R;1,250\n":     "thousands or decimals",
		"code;price\nAES 42 R;3\nAES42R;4": "row 3 (AES 42 R): row 2 has the same code at another price",
		"code;stock\nAES 42 R;3\nAES42R;4": "no column names a warehouse",
		"PK\x03\x04 cut short":             "",
	} {
		if _, err := Read("a.csv", []byte(content), time.Time{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", content, err, want)
		}
	}
}

// BenchmarkRead loads 50 000 rows that are all ours and all different, which is the most work.
func BenchmarkRead(b *testing.B) {
	const count = 50000
	rows := [][]string{{"Article", "Code", "Description", "Stock", "Lead time (days)", "Price EUR"}}
	for i := range count {
		code := fmt.Sprintf("GESF%sF%d.%03d", []string{"28/38", "38/45", "42", "48", "55"}[i%5], 25+i/5000, i/5%1000)
		rows = append(rows, []string{fmt.Sprint("A", i), code, "Hub, finished bore", fmt.Sprint(i % 90), "5", fmt.Sprintf("%d.50", 10+i%200)})
	}
	var csv strings.Builder
	for _, row := range rows {
		csv.WriteString(strings.Join(row, ";") + "\n")
	}
	xlsx, err := document.XLSX([]document.Sheet{{Name: "Stock", Rows: rows}})
	if err != nil {
		b.Fatal(err)
	}
	for name, data := range map[string][]byte{"csv": []byte(csv.String()), "xlsx": xlsx} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if list := read(b, "stock."+name, data); list.Len() != count {
					b.Fatalf("%d articles", list.Len())
				}
			}
		})
	}
}
