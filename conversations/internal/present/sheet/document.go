// Package sheet draws a calculation sheet as a PDF. It knows layout, and nothing of couplings.
package sheet

import "time"

// Document is the content of a sheet, already in its language. A part with no items is left out.
type Document struct {
	Title    string
	Date     time.Time
	Language string
	Headline string
	// Failed colours the headline as bad news.
	Failed  bool
	Verdict []string

	Parts    Parts
	Inputs   Table
	Assumed  List
	Chart    Chart
	Warnings List
	Working  Working
	Extras   []List
	Sources  List
}

// Parts is what to order, with notes on each piece.
type Parts struct {
	Title        string
	Codes, Notes []string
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
