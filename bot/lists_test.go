package bot

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"couplingbot/bot/internal/fakeslack"
)

func (w *workspace) workbook(name string, rows [][]string) fakeslack.SharedFile {
	w.t.Helper()
	book := excelize.NewFile()
	defer book.Close()
	for i, row := range rows {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			w.t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		w.t.Fatal(err)
	}
	return w.Host(name, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", data.Bytes())
}

// axes is the worked example for each of count drives, of which the second runs at 70 °C.
func axes(count int) [][]string {
	rows := [][]string{{"Axis", "Torque (Nm)", "Peak torque (Nm)", "Speed (rpm)", "Motor inertia (kgm2)", "Load inertia (kgm2)",
		"Motor shaft (mm)", "Load shaft (mm)", "Starts per hour", "Stiffness factor", "Shocks", "Temperature (°C)"}}
	for i := range count {
		rows = append(rows, []string{fmt.Sprint("A", i+1), "10", "22", "3000", "0.0058", "0.0038", "24", "20", "600", "4", "light", "40"})
	}
	rows[2][len(rows[2])-1] = "70"
	return rows
}

// expectResults reads a workbook, in which each drive's row must hold its part.
func (w *workspace) expectResults(place fakeslack.Place, parts ...string) {
	w.t.Helper()
	file := w.Feed(place).Next().File
	if file == nil {
		w.t.Fatalf("the next message in %+v is no file", place)
	}
	w.holds(file.Name, ".xlsx")
	book, err := excelize.OpenReader(bytes.NewReader(file.Content))
	if err != nil {
		w.t.Fatal(err)
	}
	defer book.Close()
	rows, _ := book.GetRows(book.GetSheetName(0))
	for i, part := range parts {
		at := slices.IndexFunc(rows, func(row []string) bool { return slices.Contains(row, fmt.Sprint("A", i+1)) })
		if at < 0 {
			w.t.Fatalf("drive %d is missing from %q", i+1, rows)
		}
		w.holds(fmt.Sprint(rows[at]), part)
	}
}

func TestAListInAFileGetsItsResultsAsAWorkbook(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		for way, ask := range waysOfAsking {
			place := ask(w, withFiles("", w.workbook("axes.xlsx", axes(2))))
			reply := w.expect(place, "A1", "24/28", "A2", "28/38")
			if way == "shortcut" {
				w.holds(reply.Content(), "by direct message")
				place = w.asker.Direct()
				w.expect(place, "Your list")
			}
			w.expectResults(place, "24/28", "28/38")
		}
	})
}

func TestAnAmendedListGetsANewWorkbook(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.askWith(withFiles("", w.Host("axes.csv", "text/csv", asCSV(axes(3)))))
	w.asker.Say(thread, "A1: 70 C")
	w.expect(thread, "A1: 10 Nm")
	w.expectResults(thread, "24/28", "28/38", "24/28")
	w.expect(thread)
	w.expectResults(thread, "28/38", "28/38", "24/28")
}

func TestTheLongestListIsAnsweredAndALongerOneRefused(t *testing.T) {
	t.Parallel()
	w := start(t)
	thread := w.askWith(withFiles("", w.Host("axes.csv", "text/csv", asCSV(axes(1000)))))
	w.expect(thread, "1000", "999 × AES 24/28 R")
	w.expectResults(thread, "24/28", "28/38", "24/28")
	w.awaitDelivery()
	w.colleague.Say(thread, "lunch anybody?")
	w.awaitMetric(`requests_total{kind="message",outcome="queued"} 2`) // no turn of so long a list delays its acknowledgement
	w.expect(w.askWith(withFiles("", w.Host("more.csv", "text/csv", asCSV(axes(1001))))), "1000")
}

func TestARefusedWorkbookIsOwnedUpTo(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "files.getUploadURLExternal", fakeslack.Fault{Code: "file_uploads_disabled"}))
	w.expect(w.askWith(withFiles("", w.workbook("axes.xlsx", axes(2)))), "24/28", "28/38")
	w.expect(w.asker.Direct(), "could not upload the workbook")
}
