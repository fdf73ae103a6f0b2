package present

import (
	"errors"
	"slices"
	"strings"
	"time"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/stock"
	"couplingbot/sizing"
)

// SheetExtras is what a sheet has beyond the sizing.
type SheetExtras struct {
	Date       time.Time
	Letterhead sheet.Letterhead
	Reference  string
	// Quantity is how many couplings or rings are wanted, or zero for one.
	Quantity int
	// Quote is what the stock list says of the order, or nil. Its prices are shown only with Prices.
	Quote  *stock.Quote
	Prices bool
}

// Sheet returns the calculation sheet of an answer as a PDF, with a file name for it.
func (v Voice) Sheet(o *request.Outcome, extras SheetExtras) (name string, pdf []byte, err error) {
	if !o.Sized() {
		return "", nil, errors.New("there is no sizing or check to put on a sheet")
	}
	pdf, err = sheet.Render(v.sheet(o, extras))
	words := strings.FieldsFunc(v.say("sheet.file")+" "+strings.Trim(o.ShortAnswer(), request.NothingFits), func(r rune) bool {
		return (r < '0' || r > '9') && (r < 'A' || r > 'Z') && (r < 'a' || r > 'z')
	})
	return strings.Join(words, "-") + ".pdf", pdf, err
}

// sheet gathers the same facts as the answer and its calculation, without the talk of buttons and replies.
func (v Voice) sheet(o *request.Outcome, extras SheetExtras) sheet.Document {
	alarms, warnings := v.warnings(o)
	doc := sheet.Document{
		Letterhead: extras.Letterhead, Reference: v.sheetReference(extras),
		Title: v.say("sheet.title"), Date: extras.Date, Language: string(v.lang), Headline: v.headline(o), Failed: o.Status != request.Recommended && o.Status != request.Pass,
		Verdict:  v.verdictLines(o),
		Inputs:   sheet.Table{Title: v.say("sheet.inputs"), Rows: v.sheetInputs(o)},
		Assumed:  sheet.List{Title: v.say("sheet.assumed"), Items: v.assumptions(o, false)},
		Chart:    sheet.Chart{Title: v.say("title.usage")},
		Working:  sheet.Working{Title: v.say("sheet.working"), Legend: v.legend(o.Checks())},
		Warnings: sheet.List{Title: v.say("sheet.warnings"), Items: slices.Concat(alarms, warnings, v.smallPrint(o))},
		Sources:  sheet.List{Title: v.say("sheet.sources"), Items: append(editions(o), v.say("sheet.disclaimer"))},
	}
	if len(doc.Assumed.Items) == 0 {
		doc.Assumed.Items = []string{v.say("sheet.nothing_assumed")}
	}
	switch o.Status {
	case request.None:
		doc.Chart.Title = v.say("title.nearest")
	case request.Fail:
		doc.Order, doc.Drawing = v.sheetOrder(o, extras), v.sideView(o)
	default:
		doc.Order, doc.Drawing, doc.Mounting = v.sheetOrder(o, extras), v.sideView(o), v.sheetMounting(o)
	}
	for _, bar := range v.bars(o) {
		doc.Chart.Bars = append(doc.Chart.Bars, sheet.Bar{Label: bar.Label, Percent: bar.Percent, Figures: bar.Figures, Marked: bar.Mark != ""})
	}
	for _, check := range o.Checks() {
		doc.Working.Steps = append(doc.Working.Steps, sheet.Step{Name: capitalised(v.checkName(check)), Figures: v.figures(check),
			Verdict: v.say("outcome." + string(check.Outcome)), Failed: check.Outcome == sizing.Failed, Open: check.Outcome == sizing.NotChecked, Formulas: v.working(check)})
	}
	if o.Coupling != nil {
		doc.Extras = v.sideNotes(o)
	}
	return doc
}

func (v Voice) sheetReference(extras SheetExtras) string {
	if extras.Reference == "" {
		return ""
	}
	return v.pair(v.say("paper.your_reference"), extras.Reference)
}

func (v Voice) sheetInputs(o *request.Outcome) [][2]string {
	var rows [][2]string
	for _, input := range inputs.All() {
		if value, given := o.Request.Facts[input.ID]; given {
			rows = append(rows, [2]string{capitalised(v.labelIn(o.Request, input.ID)), v.value(input.ID, value)})
		}
	}
	for _, item := range v.derived(o) {
		rows = append(rows, [2]string{v.say("sheet.derived"), item})
	}
	return rows
}

func (v Voice) sideNotes(o *request.Outcome) []sheet.List {
	result := o.Coupling
	var extras []sheet.List
	if c := result.Coupling; c != nil && !c.Family.IsGAS() {
		extras = append(extras, sheet.List{Title: v.say("title.properties"), Items: []string{capitalised(strings.Join(v.properties(c, true), " · "))}})
	}
	if result.Smaller != nil {
		extras = append(extras, sheet.List{Title: v.say("title.why_not", v.coupling(result.Smaller)), Items: v.failures(result.Smaller.Checks)})
	}
	if !o.Checking() {
		rings := sheet.List{Title: v.say("title.rings"), Items: v.ringLines(result)}
		for _, choice := range distinctRings(result) {
			for _, formula := range v.allWorking(choice.Checks) {
				rings.Formulas = append(rings.Formulas, v.pair(request.RingCode(choice), formula))
			}
		}
		extras = append(extras, rings)
	}
	return append(extras, sheet.List{Title: v.say("title.gas"), Items: v.gasLines(result)})
}

func editions(o *request.Outcome) []string {
	if o.Ring != nil {
		return []string{catalog.RingEdition}
	}
	var list []string
	switch c := o.ShownCoupling(); {
	case c == nil || c.Family.IsGAS():
	case c.Family.IsGTR():
		list = append(list, catalog.GTREdition)
	default:
		list = append(list, catalog.TrascoFrenchEdition, catalog.TrascoEnglishEdition)
	}
	if o.Coupling.GAS != nil {
		list = append(list, catalog.GASEdition)
	}
	if len(o.Coupling.Rings) > 0 && !o.Checking() {
		list = append(list, catalog.RingEdition)
	}
	return list
}
