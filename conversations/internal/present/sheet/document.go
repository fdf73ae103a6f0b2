// Package sheet draws a calculation sheet as a PDF. It knows layout, and nothing of couplings.
package sheet

import "time"

// Document is the content of a sheet, already in its language. A part with no items is left out.
type Document struct {
	Letterhead Letterhead
	// Reference is the customer's, with its label.
	Reference string
	Title     string
	Date      time.Time
	Language  string
	Headline  string
	// Failed colours the headline as bad news.
	Failed  bool
	Verdict []string

	Order    Order
	Drawing  Drawing
	Mounting Mounting
	Inputs   Table
	Assumed  List
	Chart    Chart
	Warnings List
	Working  Working
	Extras   []List
	Sources  List
}

// Order is a table of what to order. One of its Columns is of Words.
type Order struct {
	Title   string
	Columns []Column
	Rows    [][]string
	Total   string
	Notes   []string
}

// Column is one column of an Order.
type Column struct {
	Title string
	Kind  ColumnKind
}

// ColumnKind says how a column is set.
type ColumnKind int

// The kinds of column.
const (
	Plain  ColumnKind = iota
	Number            // flush right
	Code              // bold
	Words             // takes the width that is left
)

// Mounting is the figures to set, the doubts about them, and the steps.
type Mounting struct {
	Title                  string
	Settings               [][2]string
	Cautions, Steps, Notes []string
}

// Table is names and their values.
type Table struct {
	Title string
	Rows  [][2]string
}

// List is items under a title, then any formulas behind them.
type List struct {
	Title           string
	Items, Formulas []string
}

// Chart shows how hard each limit is used.
type Chart struct {
	Title string
	Bars  []Bar
}

// Bar is one limit; Marked picks it out.
type Bar struct {
	Label, Figures string
	Percent        int
	Marked         bool
}

// Working is the checks, and what their symbols mean.
type Working struct {
	Title  string
	Steps  []Step
	Legend string
}

// Step is one check. Open marks one that could not be made.
type Step struct {
	Name, Figures, Verdict string
	Failed, Open           bool
	Formulas               []string
}
