package sheet

import (
	"bytes"
	"slices"
	"strconv"

	"codeberg.org/go-pdf/fpdf"
)

// letterhead puts the logo on the left, and the name beside it.
func (p page) letterhead(head Letterhead) {
	const logoWidth, logoHeight = 55.0, 12.0
	if head == (Letterhead{}) {
		return
	}
	x, top := margin, p.GetY()-4
	if logo := head.Logo; logo != nil {
		options, w := fpdf.ImageOptions{ImageType: logo.format}, min(logoWidth, logoHeight*logo.aspect)
		p.RegisterImageOptionsReader("logo", options, bytes.NewReader(logo.data))
		p.ImageOptions("logo", x, top+(logoHeight-w/logo.aspect)/2, w, w/logo.aspect, false, options, 0, "")
		x += w + 4
	}
	p.font("B", 12, ink)
	p.SetY(top + (logoHeight-p.textHeight(margin+width-x, head.Name))/2)
	p.text(x, margin+width-x, head.Name)
	p.SetY(max(p.GetY(), top+logoHeight) + 2)
	p.fill(accent, margin, p.GetY(), width, 0.4)
	p.gap(2)
}

// order draws a table whose header comes again on each page.
func (p page) order(order Order) {
	if len(order.Rows) == 0 {
		return
	}
	p.keep(28)
	p.heading(margin, width, order.Title)
	widths := p.columnWidths(order)
	var titles []string
	for _, column := range order.Columns {
		titles = append(titles, column.Title)
	}
	header := func() { p.orderRow(order.Columns, widths, titles, faint, nil) }
	header()
	for _, row := range order.Rows {
		p.orderRow(order.Columns, widths, row, ink, header)
	}
	if order.Total != "" {
		p.gap(1)
		p.font("B", 9.5, ink)
		p.CellFormat(width-cellPadding/2, p.lineHeight(), drawable(order.Total), "", 1, "R", false, 0, "")
	}
	p.gap(1)
	p.font("", 8.5, ink)
	for _, note := range order.Notes {
		p.text(margin, width, note)
	}
}

const cellPadding, cellPoints = 4.0, 9.0

// columnWidths gives each column what it needs, within bounds, and the one that wraps what is left.
func (p page) columnWidths(order Order) []float64 {
	const widest, leastLeft = 96.0, 30.0
	widths, used := make([]float64, len(order.Columns)), 0.0
	wraps := slices.IndexFunc(order.Columns, func(c Column) bool { return c.Kind == Words })
	for i, column := range order.Columns {
		if i == wraps {
			continue
		}
		p.font(column.style(), cellPoints, ink)
		widths[i] = p.GetStringWidth(column.Title)
		for _, row := range order.Rows {
			widths[i] = max(widths[i], p.GetStringWidth(drawable(row[i])))
		}
		widths[i] = min(widest, widths[i]+cellPadding+0.5)
		used += widths[i]
	}
	for ; width-used < leastLeft; used-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	widths[wraps] = width - used
	return widths
}

func (c Column) style() string {
	if c.Kind == Code {
		return "B"
	}
	return ""
}

// orderRow draws a row, or with no onNewPage the header.
func (p page) orderRow(columns []Column, widths []float64, cells []string, c colour, onNewPage func()) {
	height := 0.0
	for i, cell := range cells {
		p.font(columns[i].style(), cellPoints, c)
		height = max(height, p.textHeight(widths[i]-cellPadding, cell)+1.4*p.scale)
	}
	if onNewPage == nil {
		p.fill(wash, margin, p.GetY(), width, height)
	} else if !p.fits(height) {
		p.AddPage()
		onNewPage()
	}
	x, top := margin, p.GetY()
	for i, cell := range cells {
		style, align := columns[i].style(), "L"
		if onNewPage == nil {
			style = ""
		}
		if columns[i].Kind == Number {
			align = "R"
		}
		p.font(style, cellPoints, c)
		p.SetXY(x+cellPadding/2, top+0.7*p.scale)
		p.MultiCell(widths[i]-cellPadding, p.lineHeight(), drawable(cell), "", align, false)
		x += widths[i]
	}
	p.fill(rule, margin, top+height-0.15, width, 0.15)
	p.SetY(top + height)
}

func (p page) mounting(m Mounting) {
	const nameWidth, numberWidth = 52.0, 5.0
	if len(m.Steps) == 0 {
		return
	}
	// A torque must not be parted from the doubt about it.
	p.keep(14 + 5*float64(len(m.Settings)+2*len(m.Cautions)+len(m.Steps)+len(m.Notes)))
	p.heading(margin, width, m.Title)
	for _, setting := range m.Settings {
		p.font("", 9, faint)
		p.CellFormat(nameWidth, p.lineHeight(), setting[0], "", 0, "L", false, 0, "")
		p.font("B", 9, ink)
		p.text(margin+nameWidth, width-nameWidth, setting[1])
	}
	p.font("B", 9, amber)
	p.bullets(margin, width, m.Cautions)
	p.gap(1.2)
	p.font("", 9, ink)
	for i, step := range m.Steps {
		p.CellFormat(numberWidth, p.lineHeight(), strconv.Itoa(i+1)+".", "", 0, "L", false, 0, "")
		p.text(margin+numberWidth, width-numberWidth, step)
	}
	p.font("", 7.5, faint)
	for _, note := range m.Notes {
		p.text(margin, width, note)
	}
}
