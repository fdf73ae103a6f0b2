// Package catalog holds the makers' figures: embedded CSV files, typed
// look-ups over them, part codes, and the errata.
//
// The files in data/ hold the figures as used, with every correction listed in
// data/errata.csv. A figure that no catalogue prints is zero here, and a caller
// must treat it as unknown. Tables are read on first use and then shared, so
// what a look-up returns must not be modified.
package catalog

import (
	"embed"
	"encoding/csv"
	"fmt"

	"github.com/jszwec/csvutil"
)

//go:embed data
var dataFiles embed.FS

// readTable decodes one embedded file. The files are part of the program and
// the tests read them all, so a fault in one panics.
func readTable[Row any](name string) []Row {
	rows, err := decodeTable[Row](name)
	if err != nil {
		panic(fmt.Errorf("catalog: %s: %w", name, err))
	}
	return rows
}

func decodeTable[Row any](name string) ([]Row, error) {
	file, err := dataFiles.Open("data/" + name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comment = '#'
	decoder, err := csvutil.NewDecoder(reader)
	if err != nil {
		return nil, err
	}
	var rows []Row
	if err := decoder.Decode(&rows); err != nil {
		return nil, err
	}
	// A misspelt heading would otherwise read as a figure that is not printed.
	if unused := decoder.Unused(); len(unused) > 0 {
		return nil, fmt.Errorf("unknown column %q", decoder.Header()[unused[0]])
	}
	return rows, nil
}

// find returns the first row that matches, or nil.
func find[Row any](rows []Row, matches func(*Row) bool) *Row {
	for i := range rows {
		if matches(&rows[i]) {
			return &rows[i]
		}
	}
	return nil
}
