package sheet

// Drawing is a side view of a turned part, in the part's own millimetres, measured along its axis from the left end.
// The upper half is drawn in section, and the lower half from outside.
type Drawing struct {
	Title string
	// Ends caption the left and the right end.
	Ends      [2]string
	Bodies    []Body
	Lengths   []Length
	Diameters []Diameter
	// Break is the stretch that is left out of a long part. It is zero where none is.
	Break Span
	// Scale words a ratio of paper to part.
	Scale func(paper, part float64) string
	// Notes stand under the drawing, or in its place where it has no Bodies.
	Notes []string
}

// Span is a stretch of the axis.
type Span struct{ From, To float64 }

// Body is a cylinder. BoreMM is zero where it has no bore, or one that is not known.
type Body struct {
	Span
	OuterMM, BoreMM float64
	Finish          Finish
}

// Finish is how a body is drawn.
type Finish int

// The finishes. Those from Blue on are elastomer, and are drawn with a symbolic jaw from each neighbour.
const (
	Metal    Finish = iota // cut open, to show its bore
	Uncut                  // metal whose inside is not known
	Sketched               // a dotted outline, which is no measure of anything that is not dimensioned
	Discs
	Blue
	Yellow
	Red
	Green
)

// Length is a dimension along the axis. Row counts outwards: from 1 above the part, and from -1 below it.
type Length struct {
	Span
	Row   int
	Label string
}

// Diameter is a dimension across the axis, taken at a place on it. Column counts outwards: from 1 on the right, and from -1 on the left.
// In column 0 it is a label on a leader. With no MM it is a label alone.
type Diameter struct {
	At, MM float64
	Column int
	Label  string
}
