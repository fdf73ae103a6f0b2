package sheet

import (
	"math"
	"strings"

	"codeberg.org/go-pdf/fpdf"
)

// A drawing's measures on paper, in millimetres. They do not shrink with the text, or its scale would be false.
const (
	viewWidth, viewHeight = 128.0, 48.0
	rowPitch, columnPitch = 6.0, 7.0
	breakWidth            = 4.0
	arrowLength           = 2.0
	labelPoints           = 8.0
	thick, thin           = 0.35, 0.15
)

// ratios are the scales, as paper to part, from the largest.
var ratios = [][2]float64{{5, 1}, {4, 1}, {3, 1}, {2, 1}, {1.5, 1}, {1, 1}, {1, 1.25}, {1, 1.5}, {1, 2}, {1, 2.5}, {1, 3}, {1, 4}, {1, 5}, {1, 6}, {1, 8}, {1, 10}, {1, 15}, {1, 20}}

var (
	steel   = colour{222, 226, 231}
	white   = colour{255, 255, 255}
	colours = map[Finish]colour{Metal: steel, Uncut: steel, Discs: {120, 128, 138}, Blue: {52, 120, 205}, Yellow: {245, 205, 45}, Red: {210, 50, 45}, Green: {55, 155, 85}}
)

// view maps a drawing onto the page.
type view struct {
	page
	*Drawing
	ratio             [2]float64
	lengthMM, outerMM float64
	left, axis        float64
}

func newView(d *Drawing) view {
	v := view{Drawing: d}
	for _, body := range d.Bodies {
		v.lengthMM, v.outerMM = max(v.lengthMM, body.To), max(v.outerMM, body.OuterMM)
	}
	for _, v.ratio = range ratios {
		if v.x(v.lengthMM) <= viewWidth && v.size(v.outerMM) <= viewHeight {
			break
		}
	}
	return v
}

func (v view) size(mm float64) float64 { return mm * v.ratio[0] / v.ratio[1] }

func (v view) x(mm float64) float64 {
	if v.Break != (Span{}) && mm >= v.Break.To {
		return v.left + v.size(mm-v.Break.To+v.Break.From) + breakWidth
	}
	return v.left + v.size(mm)
}

// radiusAt is how far the part reaches from its axis at a place, on paper.
func (v view) radiusAt(mm float64) (radius float64) {
	const touching = 1e-6
	for _, body := range v.Bodies {
		if body.From-touching <= mm && mm <= body.To+touching {
			radius = max(radius, v.size(body.OuterMM)/2)
		}
	}
	return radius
}

func (p page) drawing(d Drawing) {
	if len(d.Bodies) == 0 {
		p.list(List{Title: d.Title, Items: d.Notes}, 9, ink)
		return
	}
	v := newView(&d)
	above, below := 0, 0
	for _, length := range d.Lengths {
		above, below = max(above, length.Row), max(below, -length.Row)
	}
	radius := v.size(v.outerMM) / 2
	height := 2*radius + rowPitch*float64(above+below) + 7
	p.keep(height/p.scale + 14 + 4*float64(len(d.Notes)))
	p.heading(margin, width, d.Title)
	top := p.GetY()
	v.page, v.left, v.axis = p, (pageWidth-v.x(v.lengthMM))/2, top+4+rowPitch*float64(above)+radius
	v.draw()

	p.font("B", labelPoints/p.scale, faint)
	p.Text(v.left-3-p.GetStringWidth(d.Ends[0]), v.axis-radius-rowPitch, d.Ends[0])
	p.Text(v.x(v.lengthMM)+3, v.axis-radius-rowPitch, d.Ends[1])
	p.SetY(top + height)
	p.font("", max(7.5, 7/p.scale), faint)
	p.text(margin, width, strings.Join(append([]string{d.Scale(v.ratio[0], v.ratio[1])}, d.Notes...), " "))
}

func (v view) draw() {
	for _, body := range v.Bodies {
		v.body(body)
	}
	v.breakLines()
	v.pen(thin, ink, 5, 1, 0.8, 1)
	v.Line(v.left-2.5, v.axis, v.x(v.lengthMM)+2.5, v.axis)

	v.pen(thin, accent)
	v.SetFillColor(accent.red, accent.green, accent.blue)
	v.font("", labelPoints/v.scale, accent)
	for _, length := range v.Lengths {
		v.length(length)
	}
	for _, diameter := range v.Diameters {
		v.diameter(diameter)
	}
}

func (v view) pen(lineWidth float64, c colour, dashes ...float64) {
	v.SetLineWidth(lineWidth)
	v.SetDrawColor(c.red, c.green, c.blue)
	v.SetDashPattern(dashes, 0)
}

func (v view) box(c colour, x, y, w, h float64) {
	v.pen(thick, ink)
	v.SetFillColor(c.red, c.green, c.blue)
	v.Rect(x, y, w, h, "FD")
}

func (v view) body(b Body) {
	x, w, radius, bore := v.x(b.From), v.x(b.To)-v.x(b.From), v.size(b.OuterMM)/2, v.size(b.BoreMM)/2
	if b.Finish == Sketched {
		v.pen(0.25, faint, 0.5, 0.6)
		v.Rect(x, v.axis-radius, w, 2*radius, "D")
		return
	}
	v.box(colours[b.Finish], x, v.axis-radius, w, 2*radius)
	switch {
	case b.Finish >= Blue:
		v.jaws(b, radius)
	case b.Finish == Metal && bore > 0:
		v.fill(white, x, v.axis-bore, w, bore)
		v.hatch(x, v.axis-radius, w, radius-bore)
		v.pen(thin, ink, 1.5, 0.8)
		v.Line(x, v.axis+bore, x+w, v.axis+bore)
		v.pen(thick, ink)
		v.Line(x, v.axis-bore, x+w, v.axis-bore)
		v.Rect(x, v.axis-radius, w, 2*radius, "D")
	}
}

func (v view) hatch(x, y, w, h float64) {
	const pitch = 1.8
	v.ClipRect(x, y, w, h, false)
	v.pen(thin, faint)
	for start := x - h; start < x+w; start += pitch {
		v.Line(start, y+h, start+h, y)
	}
	v.ClipEnd()
}

// jaws reach through an elastomer from the nearest body on each side.
func (v view) jaws(spider Body, radius float64) {
	from, to := 0.0, v.lengthMM
	for _, body := range v.Bodies {
		if body.To <= spider.From {
			from = max(from, body.To)
		} else if body.From >= spider.To {
			to = min(to, body.From)
		}
	}
	v.box(steel, v.x(from), v.axis-0.75*radius, v.x(spider.To)-v.x(from), 0.5*radius)
	v.box(steel, v.x(spider.From), v.axis+0.25*radius, v.x(to)-v.x(spider.From), 0.5*radius)
}

func (v view) breakLines() {
	if v.Break == (Span{}) {
		return
	}
	const zig, gap = 1.0, 2.0
	x, reach := v.x(v.Break.From)+(breakWidth-gap)/2, v.radiusAt(v.Break.From)+1.5
	edge := func(x float64) []fpdf.PointType {
		return []fpdf.PointType{{X: x, Y: v.axis - reach}, {X: x, Y: v.axis - 2*zig}, {X: x + zig, Y: v.axis - zig}, {X: x - zig, Y: v.axis + zig}, {X: x, Y: v.axis + 2*zig}, {X: x, Y: v.axis + reach}}
	}
	left, right := edge(x), edge(x+gap)
	v.SetFillColor(white.red, white.green, white.blue)
	v.pen(thin, ink)
	for i := 1; i < len(left); i++ {
		v.Polygon([]fpdf.PointType{left[i-1], left[i], right[i], right[i-1]}, "F")
		v.Line(left[i-1].X, left[i-1].Y, left[i].X, left[i].Y)
		v.Line(right[i-1].X, right[i-1].Y, right[i].X, right[i].Y)
	}
}

// measure draws a dimension line, with its arrows outside where they have no room within.
func (v view) measure(x1, y1, x2, y2 float64) {
	length := math.Hypot(x2-x1, y2-y1)
	dx, dy := (x2-x1)/length*arrowLength, (y2-y1)/length*arrowLength
	if length < 2.5*arrowLength {
		dx, dy = -dx, -dy
	}
	const slim = 0.2
	arrow := func(x, y, dx, dy float64) {
		v.Polygon([]fpdf.PointType{{X: x, Y: y}, {X: x + dx - slim*dy, Y: y + dy + slim*dx}, {X: x + dx + slim*dy, Y: y + dy - slim*dx}}, "F")
	}
	v.Line(x1, y1, x2, y2)
	arrow(x1, y1, dx, dy)
	arrow(x2, y2, -dx, -dy)
}

func (v view) length(l Length) {
	up := math.Copysign(1, float64(l.Row))
	from, to, y := v.x(l.From), v.x(l.To), v.axis-up*v.size(v.outerMM)/2-rowPitch*float64(l.Row)
	for _, mm := range []float64{l.From, l.To} {
		v.Line(v.x(mm), v.axis-up*(v.radiusAt(mm)+0.8), v.x(mm), y-up)
	}
	v.measure(from, y, to, y)
	w := v.GetStringWidth(l.Label)
	x := (from + to - w) / 2
	// A label that has no room goes beside its dimension, towards the middle of the part, or to the left from the middle itself.
	if w+1 > to-from {
		if x = from - 1.5 - w; (l.From+l.To)/2 < 0.49*v.lengthMM && l.From > 0 {
			x = to + 1.5
		}
	}
	v.Text(x, y-0.9, l.Label)
}

func (v view) diameter(d Diameter) {
	radius, w := v.size(d.MM)/2, v.GetStringWidth(d.Label)
	if d.Column == 0 {
		x, y := v.x(d.At), v.axis-radius
		v.Line(x, y, x+2, y-3)
		v.Text(x+2.4, y-2.6, d.Label)
		return
	}
	outwards, edge := math.Copysign(1, float64(d.Column)), v.left
	if d.Column > 0 {
		edge = v.x(v.lengthMM)
	}
	x := edge + columnPitch*float64(d.Column)
	if radius > 0 {
		for _, y := range []float64{v.axis - radius, v.axis + radius} {
			v.Line(v.x(d.At)+0.8*outwards, y, x+0.6*outwards, y)
		}
		v.measure(x, v.axis-radius, x, v.axis+radius)
	}
	// The label stands on the far side of its line, clear of the extension lines however small the diameter.
	baseline := x - 1.1
	if d.Column > 0 {
		baseline = x + 3.2
	}
	v.TransformBegin()
	v.TransformRotate(90, baseline, v.axis+w/2)
	v.Text(baseline, v.axis+w/2, d.Label)
	v.TransformEnd()
}
