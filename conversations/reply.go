package conversations

import (
	"strconv"
	"strings"

	"couplingbot/conversations/messages"
)

// Status says what kind of reply a turn gave.
type Status string

// The statuses. All but the last three appear in the JSON result.
const (
	Recommended Status = "recommended" // a part is recommended
	None        Status = "none"        // nothing fits
	Pass        Status = "pass"        // the checked part passes
	Fail        Status = "fail"        // the checked part fails
	Found       Status = "found"       // a look-up found its part
	Incomplete  Status = "incomplete"  // an input is missing or ambiguous
	Invalid     Status = "invalid"     // an input was refused
	Info        Status = "info"        // help, a calculation, a notice
	SheetWanted Status = "sheet"       // the front end should deliver State.Sheet, with Headline as its comment
	Silent      Status = "silent"      // not for the bot: send nothing and store nothing
)

// Answered reports whether the status closes a request with a verdict or a card.
func (s Status) Answered() bool {
	return s == Recommended || s == None || s == Pass || s == Fail || s == Found
}

// Reply is what to say, as plain text in one language. It holds no markup, and
// any string in it may quote a user: a front end must escape all of them.
type Reply struct {
	Status   Status
	Language messages.Language
	// Revision belongs in the Press of each of the reply's buttons.
	Revision int
	// Headline is the answer or the question, in one line.
	Headline string
	Sections []Section
	Buttons  []Button
	// FieldErrors is set when a submitted form is refused. The state is then unchanged.
	FieldErrors []FieldError

	// outcome is what the reply was made from, for JSON.
	outcome *outcome
}

// SectionKind tells a front end how to draw a section.
type SectionKind string

// The kinds of section.
const (
	Prose    SectionKind = "prose"    // sentences, one a line
	List     SectionKind = "list"     // items, each with a bullet
	Codes    SectionKind = "codes"    // order codes or formulas, in a fixed-width font, ready to paste
	Usage    SectionKind = "usage"    // Bars
	Warnings SectionKind = "warnings" // items, each with a warning sign
	Aside    SectionKind = "aside"    // small print
)

// Section is one part of a reply. Its Title may be empty.
type Section struct {
	Kind  SectionKind
	Title string
	Lines []string
	Bars  []Bar
}

// Bar shows how hard one limit is used.
type Bar struct {
	Label string
	// Percent is above 100 when the limit is exceeded.
	Percent int
	// Figures gives the required and the allowed value, as in "48 / 60 Nm".
	Figures string
	// Mark is empty but on the governing bar and on those that fail.
	Mark string
}

const barCells = 8

// Gauge draws the bar and its percentage in text, as in "▰▰▰▰▰▰▱▱  80 %".
func (b Bar) Gauge() string {
	full := min(barCells, (b.Percent*barCells+50)/100)
	percent := strconv.Itoa(b.Percent)
	return strings.Repeat("▰", full) + strings.Repeat("▱", barCells-full) +
		strings.Repeat(" ", max(1, 4-len(percent))) + percent + " %"
}

// Action is what a button does: at most 40 ASCII letters, digits and "_:-".
// A front end hands it back in a Press, and needs to know none but OpenForm.
type Action string

// OpenForm asks the front end to show State.Form. It is not passed to Step,
// unless the front end has no forms.
const OpenForm Action = "form"

// Button is a choice offered with a reply.
type Button struct {
	Label  string
	Action Action
	// Word is what to type for the same effect, for front ends without buttons.
	Word    string
	Primary bool
}

// FieldError says what is wrong with the form field of that Name.
type FieldError struct {
	Name    string
	Message string
}
