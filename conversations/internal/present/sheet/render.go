package sheet

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
)

// The page is A4, in millimetres; its content also fits US Letter.
const (
	pageWidth, margin = 210.0, 16.0
	bottom            = 272.0
	width             = pageWidth - 2*margin
	gutter            = 8.0
	bulletIndent      = 3.5
	maxPages          = 2
)

type colour struct{ red, green, blue int }

var (
	ink    = colour{33, 37, 41}
	faint  = colour{105, 112, 120}
	rule   = colour{208, 213, 219}
	wash   = colour{241, 244, 248}
	accent = colour{23, 74, 124}
	calm   = colour{128, 163, 198}
	good   = colour{30, 120, 70}
	amber  = colour{166, 96, 0}
	bad    = colour{178, 34, 34}
)

// page draws on a PDF. scale shrinks all text and spacing alike.
type page struct {
	*fpdf.Fpdf
	scale float64
}

// Render draws the document on one page if it nearly fits, and otherwise on two, or more if it must.
func Render(doc Document) ([]byte, error) { return fitted(doc).bytes() }

// RenderAll draws an overview of any length, and after it each document as Render would, from a new page.
func RenderAll(overview Document, docs []Document) ([]byte, error) {
	p := drawn(overview, 1)
	for _, doc := range docs {
		p.scale = fitted(doc).scale
		p.document(doc)
	}
	return p.bytes()
}

func fitted(doc Document) page {
	p := drawn(doc, 1)
	spills := func() bool { return p.PageNo() > maxPages || p.PageNo() == maxPages && p.GetY() < bottom/4 }
	for _, scale := range []float64{0.94, 0.88, 0.83, 0.78} {
		if p.PageNo() > maxPages || spills() && scale > 0.85 {
			p = drawn(doc, scale)
		}
	}
	// Smaller type would be hard to read, so it takes another page.
	if p.PageNo() > maxPages {
		return drawn(doc, 0.88)
	}
	return p
}

func (p page) bytes() ([]byte, error) {
	var out bytes.Buffer
	err := p.Output(&out)
	return out.Bytes(), err
}

func drawn(doc Document, scale float64) page {
	p := page{fpdf.New("P", "mm", "A4", ""), scale}
	// Liberation Sans is free to embed, has the Greek letters of the formulas, and its 0 is unlike Ø.
	p.AddUTF8FontFromBytes("sans", "", liberationsansregular.TTF)
	p.AddUTF8FontFromBytes("sans", "B", liberationsansbold.TTF)
	p.SetTitle(doc.Title, true)
	p.SetAuthor(doc.Letterhead.Name, true)
	p.SetCreator("couplingbot", true)
	p.SetLang(doc.Language)
	p.SetCreationDate(doc.Date)
	p.SetModificationDate(doc.Date)
	p.SetMargins(margin, margin, margin)
	p.SetCellMargin(0)
	p.SetAutoPageBreak(true, 297-bottom)
	p.SetFooterFunc(func() {
		p.SetXY(margin, bottom+3)
		p.font("", 7.5, faint)
		if lines := p.SplitText(drawable(doc.Reference), width-10); len(lines) > 0 {
			p.CellFormat(width-10, 4, lines[0], "", 0, "L", false, 0, "")
		}
		p.SetX(margin + width - 10)
		p.CellFormat(10, 4, strconv.Itoa(p.PageNo()), "", 0, "R", false, 0, "")
	})
	p.document(doc)
	return p
}

func (p page) document(doc Document) {
	p.AddPage()
	p.letterhead(doc.Letterhead)
	p.masthead(doc)
	p.order(doc.Order)
	p.list(doc.Warnings, 9, amber)
	p.drawing(doc.Drawing)
	p.mounting(doc.Mounting)
	// The chart is the shorter, and may fill the end of a page where the inputs would leave it empty.
	if p.fits(p.sideBySideHeight(doc.Inputs, doc.Assumed)) {
		p.sideBySide(doc.Inputs, doc.Assumed)
		p.chart(doc.Chart)
	} else {
		p.chart(doc.Chart)
		p.sideBySide(doc.Inputs, doc.Assumed)
	}
	p.working(doc.Working)
	for _, extra := range doc.Extras {
		p.list(extra, 9, ink)
	}
	p.list(doc.Sources, 7.5, faint)
}

func (p page) font(style string, points float64, c colour) {
	p.SetFont("sans", style, points*p.scale)
	p.SetTextColor(c.red, c.green, c.blue)
}

func (p page) lineHeight() float64 {
	_, size := p.GetFontSize()
	return 1.42 * size
}

func (p page) fill(c colour, x, y, w, h float64) {
	p.SetFillColor(c.red, c.green, c.blue)
	p.Rect(x, y, w, h, "F")
}

func (p page) gap(mm float64) { p.SetY(p.GetY() + mm*p.scale) }

// keep starts a new page unless there is room for what comes next.
func (p page) keep(mm float64) {
	if !p.fits(mm * p.scale) {
		p.AddPage()
	}
}

func (p page) fits(mm float64) bool { return p.GetY()+mm <= bottom }

// textHeight is what a paragraph takes in a column, in the present font.
func (p page) textHeight(w float64, text string) float64 {
	return float64(max(1, len(p.SplitText(drawable(text), w)))) * p.lineHeight()
}

// text wraps a paragraph within a column.
func (p page) text(x, w float64, text string) {
	p.SetX(x)
	p.MultiCell(w, p.lineHeight(), drawable(text), "", "L", false)
}

func (p page) heading(x, w float64, title string) {
	p.gap(4)
	p.keep(16)
	p.font("B", 10, accent)
	p.text(x, w, title)
	p.fill(rule, x, p.GetY()+0.2, w, 0.2)
	p.gap(1.6)
}

func (p page) masthead(doc Document) {
	p.font("B", 16, accent)
	p.CellFormat(width/2, 9, doc.Title, "", 0, "L", false, 0, "")
	p.font("", 9, faint)
	p.CellFormat(width/2, 9, doc.Date.Format("2006-01-02"), "", 1, "R", false, 0, "")
	if doc.Reference != "" {
		p.font("", 10, ink)
		p.text(margin, width, doc.Reference)
	}
	p.gap(1.5)

	const inset = 4
	stripe := accent
	if doc.Failed {
		stripe = bad
	}
	p.font("B", 12, ink)
	top, height := p.GetY(), p.textHeight(width-2*inset, doc.Headline)+5
	p.fill(wash, margin, top, width, height)
	p.fill(stripe, margin, top, 1.2, height)
	p.SetY(top + 2.5)
	p.text(margin+inset, width-2*inset, doc.Headline)
	p.SetY(top + height + 1.5)
	p.font("", 9, ink)
	for _, line := range doc.Verdict {
		p.text(margin, width, line)
	}
}

func (p page) bullets(x, w float64, items []string) {
	for _, item := range items {
		p.keep(5)
		p.SetX(x)
		p.CellFormat(bulletIndent, p.lineHeight(), "•", "", 0, "L", false, 0, "")
		p.text(x+bulletIndent, w-bulletIndent, item)
	}
}

func (p page) list(list List, points float64, c colour) {
	if len(list.Items) > 0 {
		p.heading(margin, width, list.Title)
		p.font("", points, c)
		p.bullets(margin, width, list.Items)
		p.formulas(list.Formulas)
	}
}

// The widths of the inputs' names and values, in their half of the page.
const (
	column                = (width - gutter) / 2
	inputName, inputValue = column * 0.46, column * 0.52
)

func (p page) sideBySideHeight(table Table, list List) float64 {
	const headingAndSlack = 17
	p.font("", 9, ink)
	left, right := 0.0, 0.0
	for _, row := range table.Rows {
		left += max(p.textHeight(inputName, row[0]), p.textHeight(inputValue, row[1]))
	}
	for _, item := range list.Items {
		right += p.textHeight(column-bulletIndent, item)
	}
	return max(left, right) + headingAndSlack*p.scale
}

// sideBySide sets the inputs beside the assumptions on one page, unless they are too long for any.
func (p page) sideBySide(table Table, list List) {
	if len(table.Rows)+len(list.Items) == 0 {
		return
	}
	height := p.sideBySideHeight(table, list)
	shared := height < bottom-margin
	if shared {
		p.keep(height / p.scale)
	}
	top := p.GetY()
	p.heading(margin, column, table.Title)
	for _, row := range table.Rows {
		p.keep(5)
		y := p.GetY()
		p.font("", 9, faint)
		p.text(margin, inputName, row[0])
		end := p.GetY()
		p.SetY(y)
		p.font("", 9, ink)
		p.text(margin+column-inputValue, inputValue, row[1])
		p.SetY(max(end, p.GetY()))
	}
	if !shared {
		p.list(list, 9, ink)
		return
	}
	end := p.GetY()
	p.SetY(top)
	p.heading(margin+column+gutter, column, list.Title)
	p.font("", 9, ink)
	p.bullets(margin+column+gutter, column, list.Items)
	p.SetY(max(end, p.GetY()))
}

func (p page) chart(chart Chart) {
	const labelWidth, trackWidth, percentWidth, rowHeight = 52.0, 72.0, 15.0, 5.4
	if len(chart.Bars) == 0 {
		return
	}
	p.keep(12 + rowHeight*float64(len(chart.Bars)))
	p.heading(margin, width, chart.Title)
	height := rowHeight * p.scale
	for _, bar := range chart.Bars {
		style, fill, y := "", calm, p.GetY()
		if bar.Marked {
			style, fill = "B", accent
		}
		if bar.Percent > 100 {
			fill = bad
		}
		p.fill(wash, margin+labelWidth, y+0.18*height, trackWidth, 0.64*height)
		p.fill(fill, margin+labelWidth, y+0.18*height, trackWidth*float64(min(bar.Percent, 100))/100, 0.64*height)
		p.fill(faint, margin+labelWidth+trackWidth, y, 0.25, height)
		p.font(style, 9, ink)
		p.CellFormat(labelWidth+trackWidth, height, bar.Label, "", 0, "L", false, 0, "")
		p.CellFormat(percentWidth, height, strconv.Itoa(bar.Percent)+" %", "", 0, "R", false, 0, "")
		p.font("", 9, faint)
		p.CellFormat(width-labelWidth-trackWidth-percentWidth, height, bar.Figures, "", 1, "R", false, 0, "")
	}
}

func (p page) working(working Working) {
	const nameWidth, verdictWidth = 52.0, 24.0
	if len(working.Steps) == 0 {
		return
	}
	p.heading(margin, width, working.Title)
	for _, step := range working.Steps {
		p.keep(6 + 5*float64(len(step.Formulas)))
		verdict := good
		if step.Failed {
			verdict = bad
		} else if step.Open {
			verdict = amber
		}
		p.font("B", 8.5, verdict)
		p.SetX(margin + width - verdictWidth)
		p.CellFormat(verdictWidth, p.lineHeight(), step.Verdict, "", 0, "R", false, 0, "")
		p.font("", 9, ink)
		p.SetX(margin)
		p.CellFormat(nameWidth, p.lineHeight(), step.Name, "", 0, "L", false, 0, "")
		p.text(margin+nameWidth, width-nameWidth-verdictWidth, step.Figures)
		p.formulas(step.Formulas)
		p.gap(0.5)
	}
	if working.Legend != "" {
		p.gap(1)
		p.font("", 7.5, faint)
		p.formula(margin, working.Legend)
	}
}

func (p page) formulas(formulas []string) {
	p.font("", 8.5, accent)
	for _, formula := range formulas {
		p.formula(margin+4, formula)
	}
}

// formula writes a line in which "_" starts a subscript.
func (p page) formula(x float64, text string) {
	points, _ := p.GetFontSize()
	height := p.lineHeight()
	p.SetX(x)
	for _, word := range strings.SplitAfter(text, " ") {
		if p.GetX()+p.GetStringWidth(word) > margin+width {
			p.Ln(height)
			p.SetX(x)
		}
		base, rest, lowered := strings.Cut(word, "_")
		p.Write(height, base)
		if lowered {
			after := strings.TrimLeftFunc(rest, unicode.IsLetter)
			p.SubWrite(height, strings.TrimSuffix(rest, after), 0.75*points, -1.5, 0, "")
			p.Write(height, after)
		}
	}
	p.Ln(height)
}
