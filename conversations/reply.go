package conversations

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/messages"
)

// Status says what kind of reply a turn gave.
type Status string

// The statuses. All but the last three appear in the JSON result.
const (
	Recommended = Status(request.Recommended) // a part is recommended
	None        = Status(request.None)        // nothing fits
	Pass        = Status(request.Pass)        // the checked part passes
	Fail        = Status(request.Fail)        // the checked part fails
	Found       = Status(request.Found)       // a look-up found its part
	Incomplete  = Status(request.Incomplete)  // an input is missing, or a point is open
	Invalid     = Status(request.Invalid)     // an input was refused
	Info        = Status(request.Info)        // help, a calculation, a notice
	SheetWanted = Status(request.SheetWanted) // the front end should deliver State.Sheet, with Headline as its comment
	Silent      = Status(request.Silent)      // not for the bot: send nothing and store nothing
)

// Answered reports whether the status closes a request with a verdict or a card.
func (s Status) Answered() bool {
	return request.Status(s).Answered()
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
	// Menu holds the choices that Short has taken out of Buttons. It is otherwise empty.
	Menu []Button
	// Result is set on a reply that gives the result of the request at Revision, which one of another Revision supersedes.
	Result bool
	// Personal is set on a notice that concerns only who pressed the button.
	Personal bool
	// FieldErrors is set when a submitted form is refused. The state is then unchanged.
	FieldErrors []FieldError
	// Attachment is a file to deliver after the reply, or nil.
	Attachment *Attachment

	// basis is what the reply was made from, for JSON.
	basis present.Basis
	// row and menu are the controls of the short form, if they differ from Buttons.
	row, menu []Button
}

// Short returns the reply for a phone's screen. An answer keeps every warning and assumption, and gets a
// button for the rest; after a change that leaves the order as it is, it says little more than that.
func (r Reply) Short() Reply {
	var sections []Section
	for _, section := range r.Sections {
		if section.abridged {
			sections = append(sections, section.short...)
		} else {
			sections = append(sections, section)
		}
	}
	if r.Sections = sections; len(r.row)+len(r.menu) > 0 {
		r.Buttons, r.Menu, r.row, r.menu = r.row, r.menu, nil, nil
	}
	return r
}

// Attachment is a workbook that goes with a reply: the customer's rows, with the result beside each.
type Attachment struct {
	Name    string
	voice   present.Voice
	results *drives.Results
}

// Bytes makes the xlsx file. That takes a while for a long list, so it is left to whoever wants it.
func (a *Attachment) Bytes() ([]byte, error) { return a.voice.Workbook(a.results) }

// CSV makes a CSV file of the same rows.
func (a *Attachment) CSV() ([]byte, error) { return a.voice.CSV(a.results) }

// JSON returns the reply of Step or State.Current as the one object that "size --json" prints.
func (r Reply) JSON() []byte {
	plain := func(worded present.Reply) string { return published(worded).PlainText() }
	return present.In(cmp.Or(r.Language, messages.English)).WholeJSON(request.Status(r.Status), r.Headline, r.PlainText(), r.basis, plain)
}

// published copies a reply into the released types. They are declared here, and are
// no aliases, because apidiff takes a type that moves to another package for a break.
func published(worded present.Reply) Reply {
	row, menu := worded.Controls()
	return Reply{
		Status: Status(worded.Status), Headline: worded.Headline, Sections: publishedSections(worded.Sections),
		Buttons: publishedButtons(slices.DeleteFunc(slices.Clone(worded.Buttons), func(b present.Button) bool { return b.ShortOnly })),
		Result:  worded.Result, Personal: worded.Personal,
		basis: worded.Basis, row: publishedButtons(row), menu: publishedButtons(menu),
	}
}

func publishedSections(worded []present.Section) (sections []Section) {
	for _, s := range worded {
		section := Section{Kind: SectionKind(s.Kind), Title: s.Title, Lines: s.Lines, Rows: s.Rows, abridged: s.Abridged, short: publishedSections(s.Short)}
		for _, bar := range s.Bars {
			section.Bars = append(section.Bars, Bar(bar))
		}
		sections = append(sections, section)
	}
	return sections
}

func publishedButtons(worded []present.Button) (buttons []Button) {
	for _, b := range worded {
		buttons = append(buttons, Button{b.Label, Action(b.Action), b.Word, b.Primary})
	}
	return buttons
}

// SectionKind tells a front end how to draw a section.
type SectionKind string

// The kinds of section.
const (
	Prose    = SectionKind(present.Prose)    // sentences, one a line
	List     = SectionKind(present.List)     // items, each with a bullet
	Codes    = SectionKind(present.Codes)    // order codes or formulas, in a fixed-width font, ready to paste
	Usage    = SectionKind(present.Usage)    // Bars
	Warnings = SectionKind(present.Warnings) // items, each with a warning sign
	Aside    = SectionKind(present.Aside)    // small print
)

// Section is one part of a reply. Its Title may be empty.
type Section struct {
	Kind  SectionKind
	Title string
	Lines []string
	Bars  []Bar
	// Rows is set where Lines are a table, for a front end that can draw one. The first row is the header, and no cell is empty.
	Rows Table

	// short stands in the place of an abridged section in Reply.Short.
	abridged bool
	short    []Section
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

// Examples returns requests that show what the bot can do.
func Examples(lang messages.Language) []string { return present.In(lang).Examples() }
