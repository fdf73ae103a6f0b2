package document

import (
	"testing"

	"github.com/xuri/excelize/v2"
)

// The folder deepcopy is a module of its own, which "go test ./..." passes over. So it is tested here, through its one user.
func TestExcelizeCopiesASheetWithTheStandIn(t *testing.T) {
	book := excelize.NewFile()
	defer book.Close()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetCellFormula("Sheet1", "A1", "1+1"))
	must(book.SetColWidth("Sheet1", "A", "B", 30))
	second, err := book.NewSheet("Copy")
	must(err)
	must(book.CopySheet(0, second))
	must(book.SetCellFormula("Copy", "A1", "2+2"))

	if formula, err := book.GetCellFormula("Sheet1", "A1"); err != nil || formula != "1+1" {
		t.Errorf("a change to the copy made the original %q, %v", formula, err)
	}
	if width, err := book.GetColWidth("Copy", "B"); err != nil || width != 30 {
		t.Errorf("the copy has the width %v, %v", width, err)
	}
}
