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
	"errors"
	"fmt"
	"io"

	"github.com/gocarina/gocsv"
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
	decoder, err := gocsv.NewUnmarshaller(reader, *new(Row))
	if err != nil {
		return nil, err
	}
	// A misspelt heading would otherwise read as a figure that is not printed.
	if len(decoder.MismatchedHeaders) > 0 {
		return nil, fmt.Errorf("unknown columns %q", decoder.MismatchedHeaders)
	}
	var rows []Row
	for {
		row, err := decoder.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return nil, err
		}
		rows = append(rows, row.(Row))
	}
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
