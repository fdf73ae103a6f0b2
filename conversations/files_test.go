package conversations

import (
	"bytes"
	"encoding/base64"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

// sample returns a table of drives that differ, and each of them as talk.lists takes it.
func sample(count int) (rows Table, alone []string) {
	rows = Table{{"Name", "Torque (Nm)", "Peak torque (Nm)", "Speed (rpm)", "Temperature (°C)", "Motor shaft (mm)", "Load shaft (mm)"}}
	shafts := []string{"14", "19", "19.05", "24", "28", "38"}
	for i := range count {
		torque := 1.5 + float64(i*37%400)/10
		row := []string{"D" + strconv.Itoa(i+1), fmt.Sprintf("%.1f", torque), fmt.Sprintf("%.2f", 2.5*torque), strconv.Itoa(750 + 250*(i%10)), strconv.Itoa(20 + i/2%5*10),
			shafts[1+i%5], shafts[i%6]}
		rows = append(rows, row)
		alone = append(alone, fmt.Sprintf("%s = %s Nm, peak %s Nm, %s rpm, %s C, shafts %s/%s", row[0], row[1], row[2], row[3], row[4], row[5], row[6]))
	}
	return rows, alone
}

func (rows Table) mapped(change func(y, x int, cell string) string) Table {
	changed := make(Table, len(rows))
	for y, row := range rows {
		for x, cell := range row {
			changed[y] = append(changed[y], change(y, x, cell))
		}
	}
	return changed
}

func (rows Table) turned() Table {
	columns := make(Table, len(rows[0]))
	for _, row := range rows {
		for x, cell := range row {
			columns[x] = append(columns[x], cell)
		}
	}
	return columns
}

func (rows Table) csv(t testing.TB, separator rune) string {
	var out strings.Builder
	writer := csv.NewWriter(&out)
	writer.Comma = separator
	if err := writer.WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// workbook writes each table on a sheet, with its numbers as numbers, and then lets finish change it.
func workbook(t testing.TB, finish func(*excelize.File) error, tables ...Table) []byte {
	t.Helper()
	book := excelize.NewFile()
	var errs []error
	for i, rows := range tables {
		sheet := "Sheet" + strconv.Itoa(i+1)
		_, err := book.NewSheet(sheet)
		errs = append(errs, err)
		for y, row := range rows {
			for x, cell := range row {
				name, _ := excelize.CoordinatesToCellName(x+1, y+1)
				if number, err := strconv.ParseFloat(cell, 64); err == nil {
					errs = append(errs, book.SetCellFloat(sheet, name, number, -1, 64))
				} else if cell != "" {
					errs = append(errs, book.SetCellStr(sheet, name, cell))
				}
			}
		}
	}
	if finish != nil {
		errs = append(errs, finish(book))
	}
	data, err := book.WriteToBuffer()
	if err = errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestEachRowIsTheDriveAskedAloneInEveryForm(t *testing.T) {
	clean, alone := sample(6)
	units := []string{"", "Nm", "Nm", "rpm", "°C", "mm", "mm"}
	label := func(cell string) string { return strings.Split(cell, " (")[0] }
	inCells := clean.mapped(func(y, x int, cell string) string {
		if y == 0 {
			return label(cell)
		}
		return strings.TrimSpace(cell + " " + units[x])
	})
	commas := clean.mapped(func(_, _ int, cell string) string { return strings.ReplaceAll(cell, ".", ",") })
	layouts := map[string]Table{
		"clean": clean, "by columns": clean.turned(), "decimal commas": commas, "decimal commas by columns": commas.turned(),
		"units in cells": inCells, "units in cells by columns": inCells.turned(),
		"a row of units":       slices.Concat(inCells[:1], Table{units}, clean[1:]),
		"a column of units":    slices.Concat(inCells[:1], Table{units}, clean[1:]).turned(),
		"a title and gaps":     slices.Concat(Table{{"Drives for ACME, project 4471"}, {""}}, clean[:3], Table{{""}, make([]string, 7)}, clean[3:], Table{{""}, {"Total", "99"}}),
		"a title by columns":   slices.Concat(Table{{"Drives for ACME"}, {""}}, clean.turned()),
		"a repeated header":    slices.Concat(clean[:4], clean[:1], clean[4:]),
		"French":               slices.Concat(Table{{"Repère", "Couple [Nm]", "Couple de pointe [Nm]", "Vitesse [tr/min]", "Température [°C]", "Arbre moteur", "Arbre charge"}}, commas[1:]),
		"as a program has it":  slices.Concat(Table{{"name", "torque_nm", "peak_torque_nm", "speed_rpm", "temperature_c", "motor_shaft_mm", "load_shaft_mm"}}, clean[1:]),
		"a header of two rows": slices.Concat(Table{{"Name", "Torque (Nm)", "", "Speed", "Temperature", "Shaft (mm)", ""}, {"", "nominal", "peak", "rpm", "°C", "motor", "load"}}, clean[1:]),
	}
	encode := func(code encoding.Encoding, text, end string) []byte {
		data, err := code.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", end)))
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	for name, rows := range layouts {
		t.Run(name, func(t *testing.T) {
			book := workbook(t, nil, rows)
			var page string
			for _, row := range rows {
				page += "<tr><td>" + strings.Join(row, "<td>")
			}
			for _, file := range []File{
				{Name: "commas.csv", Data: []byte(rows.csv(t, ','))},
				{Name: "semicolons.csv", Data: encode(charmap.Windows1252, rows.csv(t, ';'), "\r\n")},
				{Name: "mac.csv", Data: encode(unicode.UTF8BOM, rows.csv(t, ';'), "\r")},
				{Name: "unicode.txt", Data: encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), rows.csv(t, '\t'), "\r\n")},
				{Name: "book.xlsx", Data: book},
				{Name: "table.eml", Data: []byte("Content-Type: text/html; charset=utf-8\n\n<p>Please quote:</p><table>" + page + "</table><p>Regards</p>")},
				{Name: "attached.eml", Data: []byte("Content-Type: multipart/mixed; boundary=b\n\n--b\n\nSee attached.\n--b\nContent-Disposition: attachment; filename=a.xlsx\n" +
					"Content-Transfer-Encoding: base64\n\n" + base64.StdEncoding.EncodeToString(book) + "\n--b--\n")},
			} {
				t.Run(file.Name, func(t *testing.T) {
					if newTalk(t).attach("can you size these?", file.Name, file.Data).lists(alone...).last.Attachment == nil {
						t.Error("no workbook")
					}
				})
			}
			newTalk(t).enclose("", Enclosures{Tables: []Table{rows}}).lists(alone...)
			newTalk(t).say("Please size these.\n" + rows.csv(t, '\t')).lists(alone...)
		})
	}
}

func TestMergedCellsAndSeveralSheets(t *testing.T) {
	clean, alone := sample(4)
	merged := slices.Concat(Table{{"Line 3"}, {"Name", "Torque (Nm)", "", "Speed (rpm)", "Temperature (°C)", "Shaft (mm)"}, {"", "nominal", "peak", "", "", "motor", "load"}},
		clean[1:].mapped(func(y, x int, cell string) string {
			if x == 4 && y%2 == 1 {
				return ""
			}
			return cell
		}))
	merge := func(book *excelize.File) (err error) {
		for _, span := range []string{"A1:G1", "A2:A3", "B2:C2", "D2:D3", "E2:E3", "F2:G2", "E4:E5", "E6:E7"} {
			err = errors.Join(err, book.MergeCell("Sheet1", span[:2], span[3:]))
		}
		return err
	}
	newTalk(t).attach("", "a.xlsx", workbook(t, merge, merged)).lists(alone...)
	newTalk(t).attach("", "a.xlsx", workbook(t, nil, Table{{"Enquiry"}}, clean[:4], Table{}, Table{clean[0], clean[4]})).lists(alone...)
	newTalk(t).attach("", "a.xlsx", workbook(t, nil, Table{clean[0], clean[1]}.turned(), Table{clean[0], clean[2]}.turned())).lists(alone[:2]...)

	stray := func(book *excelize.File) error { return book.SetCellValue("Sheet1", "A500000", "end") }
	newTalk(t).attach("", "a.xlsx", workbook(t, stray, clean)).lists(alone...).gets(Recommended, "stored values only")

	list, general := Table{{"Axis", "Nm"}, {"X", "2"}, {"Z", "7"}}, Table{{"Speed", "3000 rpm"}, {"Ambient", "30 C"}}
	hide := func(book *excelize.File) error { return book.SetSheetVisible("Sheet3", false) }
	terms := slices.Repeat(Table{{"Delivery is at the seller's risk, and payment is due in full."}}, 50)
	newTalk(t).attach("", "a.xlsx", workbook(t, hide, list, general, clean, terms)).lists("X = 2 Nm 3000 rpm 30 C", "Z = 7 Nm 3000 rpm 30 C").
		gets(Recommended, "“Sheet3” is hidden", "no table of drives on the sheet “Sheet4”")
}

func TestACellIsReadRightlyOrNamed(t *testing.T) {
	file := func(text string) *talk { return newTalk(t).attach("3000 rpm, 30 C", "a.csv", []byte(text)) }
	const rest = " 3000 rpm 30 C"
	file("Name;Torque (Nm)\nA;1.250\nB;7,5\nC;1,250").lists("A = 1250 Nm"+rest, "B = 7.5 Nm"+rest, "C = 1.25 Nm"+rest).gets(Recommended, "I took “1.250” for 1250")
	file("Name,torque_lb_in,motor_shaft_in,Jm (10^-4 kgm2)\nA,88.5,3/4,58\nB,12 Nm,Ø19 mm,0.0058 kgm2").
		lists("A = 88.5 lb-in, motor shaft 3/4 in, Jm 0.0058 kgm2"+rest, "B = 12 Nm, motor shaft 19, Jm 0.0058 kgm2"+rest)
	file("Name,Nm,ATEX,Keyway,Shocks,Remarks\nA,10,no,yes,medium,reversing\nB,10,x,no,,").
		lists("A = 10 Nm, keyed, medium shocks, reversing,"+rest, "B = 10 Nm, ATEX, no keyway,"+rest)
	file("Tag,Machine,kW,Price\nM1,piston compressor,22,120\nM2,fan,4,130\nM3").gets(Recommended, "Not used from the table: “Price”", "no figures, so they are not among the drives: “M3”").
		lists("M1 = piston compressor 22 kW"+rest, "M2 = fan 4 kW"+rest)
	many := file("Name,Application,Nm\n" + strings.Repeat("D1,servo,2\nM2,pump,3\n", 20))
	if got := len(drivesOf(t, many.last)); got != 40 {
		t.Errorf("%d drives: names and choices were taken for headings", got)
	}
	file("Axis,Motor\nX,SGM7J-04A\nZ,SGM7J-08A").lists("X = SGM7J-04A,"+rest, "Z = SGM7J-08A,"+rest)
	file("Name,Nm,Peak (Nm)\nA,10,n/a\nA,\"\"\"\",30\nB,tbd,").lists("A = 10 Nm"+rest, "A (2) = 10 Nm, peak 30 Nm,"+rest, "B ="+rest)

	for cell, want := range map[string]string{"#DIV/0!": "#DIV/0!", "2025-03-04": "2025-03-04", "see drawing": "see drawing", "3.5.1": "3.5.1", "2,5": "decimal comma", "1": "peak", "-4": "-4", "(9)": "(9)", "9-": "9-"} {
		c := file("Name,Torque (Nm),Peak (Nm)\nA,10,30\nB,2,"+cell).gets(Invalid, "B: ", want, "for the 1 with a part only")
		if codes := drivesOf(t, c.last)[1].Coupling.Codes; len(codes) > 0 {
			t.Errorf("%s gave %v", cell, codes)
		}
		c.say("B: torque 2 Nm, peak 9 Nm").lists("A = 10 Nm, peak 30 Nm,"+rest, "B = 2 Nm, peak 9 Nm,"+rest).say("undo").say("B: not relevant").without(want + "”")
	}
	file("Name,Torque (Nm),Peak (kpond)\nA,10,30\nB,2,6").gets(Invalid, "kpond").without("GES")
	for _, heading := range []string{"Peak (x1000 Nm)", "Peak x10 (Nm)", "Peak torque (Nm/lb-ft)"} {
		file("Name,Torque (Nm),"+heading+"\nA,10,30\nB,2,6").gets(Invalid, heading).without("GES")
	}
	// Units that are not the usual ones, in each place where they may stand.
	inches := Table{{"Name", "Torque", "Shaft"}, {"A", "88", "0.75"}, {"B", "120", "1"}, {"Unit", "lb-in", "in"}}
	for _, rows := range []Table{inches, inches.turned(), Table{inches[0], inches[3], inches[1], inches[2]}.turned(),
		{{"Name", "Torque", "Unit", "Shaft", "Shaft unit"}, {"A", "88", "lb-in", "0.75", "in"}, {"B", "120", "lb-in", "1", "in"}}} {
		file(rows.csv(t, ';')).lists("A = 88 lb-in, shaft 0.75 in,"+rest, "B = 120 lb-in, shaft 1 in,"+rest)
	}
	file("B,A,Unit,Parameter\n120,88,lb-in,Torque\n1,0.75,in,Shaft").lists("A = 88 lb-in, shaft 0.75 in,"+rest, "B = 120 lb-in, shaft 1 in,"+rest)
	newTalk(t).attach("", "a.csv", []byte("foo,bar,unit\n100,3,Nm")).without("100.3", "100,3")
	file("Parameter,Value,Unit\nTorque,88,lb-in\nPeak torque,20,lb-ft").is("88 lb-in, peak 20 lb-ft," + rest)
	file("Name,Existing coupling,Existing rating (Nm),Torque (Nm),Oil temp (C)\nA,GESA 24/28,60,10,80\nB,Rotex 38,190,50,80").
		lists("A = 10 Nm"+rest, "B = 50 Nm"+rest).gets(Recommended, "Existing coupling, Existing rating (Nm), Oil temp (C)")
	file("Name,Qty,Power (K W),\"Torque (peak, Nm)\"\nA,2.0,4,50\nB,1,3,40").lists("A = 4 kW, peak 50 Nm,"+rest, "B = 3 kW, peak 40 Nm,"+rest).gets(Recommended, "A × 2")
	file("X\u00a0axis: 2,4 Nm, shaft 19\nZ\u00a0axis: 7,2 Nm, shaft 22").lists("X axis = axis, 2.4 Nm, shaft 19,"+rest, "Z axis = axis, 7.2 Nm, shaft 22,"+rest)
	file("Name,Qty,Torque (Nm)\nA,many,30\nB,2,6").gets(Invalid, "Qty: many").say("A: qty 3").gets(Recommended, "A × 3")
}

func TestTheWorkbookHasTheCustomersRowsAndTheResults(t *testing.T) {
	rows := Table{{"=Name", "Torque (Nm)", "Peak (Nm)", "rpm", "Ambient (°C)", "Jm (kgcm2)", "Jl (kgcm2)", "Shafts", "Note"},
		{"=1+1", "10", "22", "3000", "40", "58", "38", "24/20", "@Ann"}, {"+B", "10", "", "", "-10", "", "", "", "-"}}
	c := newTalk(t).attach("", "list.csv", []byte(rows.csv(t, ',')))
	data, err := c.state.Current().Attachment.Bytes()
	if err != nil || c.last.Attachment.Name != "list-couplings.xlsx" {
		t.Fatal(c.last.Attachment.Name, err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	got, _ := book.GetRows("Drives")
	for y, row := range rows {
		for x, want := range row {
			name, _ := excelize.CoordinatesToCellName(x+1, y+1)
			if formula, _ := book.GetCellFormula("Drives", name); got[y][x] != want || formula != "" {
				t.Errorf("%s is %q with the formula %q, want %q", name, got[y][x], formula, want)
			}
		}
	}
	// In SIT's worked example the nominal torque governs, with 48 of 60 Nm.
	if result := got[1][9:]; result[0] != "recommended" || result[2] != "1 × GESA 24/28 F24 + 1 × GESA 24/28 F20 + 1 × AES 24/28 R" || result[3] != "20" || result[4] != "nominal torque" {
		t.Errorf("%q", result)
	}
	if result := got[2][9:]; result[0] != "incomplete" || result[2] != "" || !strings.Contains(result[6], "speed") {
		t.Errorf("%q", result)
	}
	if order, _ := book.GetRows("Order"); len(order) != 4 || !slices.Equal(order[3], []string{"AES 24/28 R", "1", "=1+1"}) {
		t.Errorf("%q", order)
	}

	// When our own file comes back, its results are not taken for inputs.
	text, err := c.last.Attachment.CSV()
	if err != nil {
		t.Fatal(err)
	}
	for name, again := range map[string][]byte{"a.xlsx": data, "a.csv": text} {
		newTalk(t).attach("", name, again).lists("=1+1 = 10 Nm, peak 22 Nm, 3000 rpm, 40 C, Jm 58 kgcm2, Jl 38 kgcm2, shafts 24/20", "+B = 10 Nm, -10 C")
	}
}

func TestAThousandDrivesAndNoMore(t *testing.T) {
	rows, alone := sample(1001)
	var lines []string
	for _, drive := range alone {
		lines = append(lines, strings.Replace(drive, " = ", ": ", 1))
	}
	for name, data := range map[string]string{"a.csv": rows.csv(t, ','), "a.txt": strings.Join(lines, "\n"), "b.csv": rows.csv(t, ',') + strings.Repeat("x,1,2,3,4,5,6\n", 200_000)} {
		newTalk(t).attach("", name, []byte(data)).gets(Invalid, "more than 1000 drives")
	}
	for _, data := range []string{strings.Repeat("Torque,", 100_000) + "\n1,1", strings.Repeat(",", MaxFileSize-1) + "1"} {
		newTalk(t).attach("", "wide.csv", []byte(data)).gets(Invalid, "more than 1000")
	}
	newTalk(t).attach("", "gap.csv", []byte(strings.Repeat("\n", 1<<20)+"10 Nm 3000 rpm 40 C")).is("10 Nm 3000 rpm 40 C")
	c := newTalk(t).attach("", "a.xlsx", workbook(t, nil, rows[:1001]))
	if text := c.last.PlainText(); !strings.HasPrefix(text, "1000 drives") || len(text) > 9000 {
		t.Errorf("a reply of %d bytes:\n%s", len(text), text)
	}
	c.say("all: 300 starts/h").say("D777: 25 C")
	if stored, _ := c.state.MarshalBinary(); len(stored) > 100<<10 {
		t.Errorf("%d bytes are stored", len(stored))
	}
	c.say("D777").gets(newTalk(t).oneLine(alone[776][7:]+", 300 starts/h").say("25 C").last.Status, "25 °C", "300/h")
}

// TestAnyTableGetsASoundReply relies on talk.step, and makes each file that a reply can have.
func TestAnyTableGetsASoundReply(t *testing.T) {
	cell := rapid.SampledFrom([]string{"", "", "Name", "Qty", "Unit", "Torque (Nm)", "Peak", "rpm", "Temp °F", "Shaft", "Motor", "Load", "ATEX", "Remarks", "Result (couplingbot)", "Total",
		"Nm", "kW", "mm", "X", "Z axis", "Pump 2", "#", "10", "7,5", "1.250", "3000", "-10", "24/20", "1 1/8\"", "yes", "\"", "n/a", "=A1", "é", "🙂", "(", "x", "a\nb", "Z: 60 C", "X and Y: 4 kW"})
	table := rapid.SliceOfN(rapid.SliceOfN(cell, 0, 6), 0, 6)
	seeded(t, func(r *rapid.T) {
		rows, c := Table(table.Draw(r, "rows")), newTalk(t)
		switch text := rows.csv(t, rapid.SampledFrom([]rune(",;\t|")).Draw(r, "separator")); rapid.IntRange(0, 2).Draw(r, "how") {
		case 0:
			c.enclose("3000 rpm 30 C", Enclosures{Tables: []Table{rows}})
		case 1:
			c.step(Input{Batch: true, Enclosed: Enclosures{Files: []File{{Name: "a.csv", Data: []byte(text)}}}})
		default:
			c.say(text)
		}
		if !json.Valid(c.last.JSON()) {
			r.Fatal(c.last.PlainText())
		}
		if file := c.last.Attachment; file != nil {
			if _, err := file.Bytes(); err != nil {
				r.Fatal(err)
			}
		}
		c.say(cell.Draw(r, "next") + ": " + cell.Draw(r, "value"))
	})
}
