// Package present puts an outcome into words: replies, cards, the form, the JSON and the sheet.
//
// A [Voice] speaks one language, from the catalogues in texts/. Nothing here changes a request.
package present

import (
	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// Reply is what to say, as plain text. Package conversations publishes it, and describes its parts.
type Reply struct {
	Status   request.Status
	Headline string
	Sections []Section
	Buttons  []Button
	// Result and Personal are as in package conversations.
	Result, Personal bool
	Basis
}

// Basis is what a reply was made from, for its JSON.
type Basis struct {
	outcome *request.Outcome
	cards   []card
	ignored []reading.Unused
	support supportJSON
	// notices tell what was left out of the message.
	notices []remark
	// list is set in a reply about several drives, and workbook where that should go with it.
	list     *drives.Results
	workbook bool
}

// Or returns the basis, or that of a request where the reply was made from none.
func (b Basis) Or(q request.Request) Basis {
	if b.outcome == nil {
		b.outcome = &request.Outcome{Request: q}
	}
	return b
}

// SectionKind tells a front end how to draw a section.
type SectionKind string

// The kinds of section.
const (
	Prose    SectionKind = "prose"
	List     SectionKind = "list"
	Codes    SectionKind = "codes"
	Usage    SectionKind = "usage"
	Warnings SectionKind = "warnings"
	Aside    SectionKind = "aside"
)

// Section is one part of a reply.
type Section struct {
	Kind  SectionKind
	Title string
	Lines []string
	Bars  []Bar
	Rows  [][]string
	// In the short form, Short stands in the place of a section that is Abridged. Any other section is shown as it is.
	Abridged bool
	Short    []Section
}

// Bar shows how hard one limit is used.
type Bar struct {
	Label   string
	Percent int
	Figures string
	Mark    string
}

// Action is what a button does.
type Action string

// Button is a choice offered with a reply.
type Button struct {
	Label   string
	Action  Action
	Word    string
	Primary bool
	// ShortOnly is set on the button that leads from the short form to the full one.
	ShortOnly bool
}
