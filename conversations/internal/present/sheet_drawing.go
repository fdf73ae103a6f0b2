package present

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// The rows and columns of a side view's dimensions.
const (
	rowOfHubs, rowOverall   = 1, 2
	rowOfGaps, rowOfShafts  = -1, -2
	innermost, middle, edge = 1, 2, 3
)

var spiderFinishes = map[catalog.Hardness]sheet.Finish{catalog.Blue: sheet.Blue, catalog.Yellow: sheet.Yellow, catalog.Red: sheet.Red, catalog.Green: sheet.Green}

// sideView builds a drawing from left to right. It labels only what a catalogue prints, or gives a formula for, and the user's own bores and distance.
type sideView struct {
	sheet.Drawing
	voice Voice
	// endMM is how far the drawing has come.
	endMM float64
}

func (v Voice) sideView(o *request.Outcome) sheet.Drawing {
	s := &sideView{voice: v}
	s.Title, s.Scale = v.say("drawing.title"), func(paper, part float64) string { return v.say("drawing.scale", s.figure(paper), s.figure(part)) }
	switch c := o.ShownCoupling(); {
	case o.Ring != nil:
		s.ring(o.Ring.Choice)
	case c.Family.IsGAS():
		s.note("gas")
	case c.Family.IsGTR():
		s.gtr(c)
		s.bores(o, c)
	default:
		s.trasco(c)
		s.bores(o, c)
	}
	return s.Drawing
}

func (s *sideView) figure(mm float64) string {
	const digits = 6
	return units.Figure(s.voice.lang, mm, digits)
}

func (s *sideView) note(key string, args ...string) {
	s.Notes = appendNew(s.Notes, s.voice.say("drawing."+key, args...))
}

// advance returns the next stretch of the axis.
func (s *sideView) advance(lengthMM float64) sheet.Span {
	s.endMM += lengthMM
	return sheet.Span{From: s.endMM - lengthMM, To: s.endMM}
}

func (s *sideView) add(lengthMM, outerMM, boreMM float64, finish sheet.Finish) sheet.Span {
	// A part that fails its check may have been given a shaft that is thicker than itself.
	if boreMM >= outerMM {
		boreMM = 0
	}
	span := s.advance(lengthMM)
	s.Bodies = append(s.Bodies, sheet.Body{Span: span, OuterMM: outerMM, BoreMM: boreMM, Finish: finish})
	return span
}

func (s *sideView) dimension(span sheet.Span, row int, name string) {
	s.Lengths = append(s.Lengths, sheet.Length{Span: span, Row: row, Label: strings.TrimSpace(name + " " + s.figure(span.To-span.From))})
}

func (s *sideView) across(atMM, mm float64, column int, name string) {
	s.Diameters = append(s.Diameters, sheet.Diameter{At: atMM, MM: mm, Column: column, Label: strings.TrimSpace(name + " " + s.voice.diameter(mm))})
}

// overall dimensions the whole length if it is the printed one. That of two unlike hubs is not.
func (s *sideView) overall(printedMM float64) {
	if s.figure(printedMM) == s.figure(s.endMM) {
		s.dimension(sheet.Span{To: s.endMM}, rowOverall, "")
	}
}

// spacer adds a tube, broken where it is long. One whose length is unknown or impossible is all break.
func (s *sideView) spacer(lengthMM, tubeMM, couplingMM float64, finish sheet.Finish) sheet.Span {
	shownMM := 1.2 * couplingMM
	if lengthMM <= 0 {
		lengthMM = 2 * shownMM
	}
	span := s.add(lengthMM, tubeMM, 0, finish)
	if lengthMM > 1.25*shownMM {
		s.Break = sheet.Span{From: span.From + shownMM/2, To: span.To - shownMM/2}
		s.note("break")
	}
	return span
}

// distance dimensions the span between the shaft ends, which each lie so far within the coupling.
func (s *sideView) distance(leftMM, rightMM, cutMM float64) {
	span := sheet.Span{From: leftMM, To: s.endMM - rightMM}
	if s.dimension(span, rowOfShafts, "DBSE"); s.figure(span.To-span.From) != s.figure(cutMM) {
		s.Lengths[len(s.Lengths)-1].Label = "DBSE ?"
	}
	s.note("distance")
}

func (s *sideView) trasco(c *sizing.Coupling) {
	size := catalog.Trasco(c.Size)
	left, right := size.Hub(c.Hubs[0].Type, c.Hubs[0].Part.Size), size.Hub(c.Hubs[1].Type, c.Hubs[1].Part.Size)
	// The pieces between two spiders are as wide as the standard hub.
	standard := size.Hub(catalog.HubF, size.Name)
	spider := func() {
		gap := s.advance(left.GapMM)
		s.Bodies = append(s.Bodies, sheet.Body{Span: sheet.Span{From: gap.From + left.ClearanceMM, To: gap.To - left.ClearanceMM},
			OuterMM: min(left.OuterMM, right.OuterMM), Finish: spiderFinishes[c.Hardness]})
		s.dimension(gap, rowOfGaps, "")
	}
	s.note("trasco", s.voice.hardness(c.Hardness), s.voice.amount(left.ClearanceMM, "mm"))
	s.dimension(s.add(left.HubLengthMM, left.OuterMM, c.Hubs[0].BoreMM, sheet.Metal), rowOfHubs, "")
	spider()
	tube := func(innerHubMM, lengthMM, tubeMM float64, wall string) {
		s.add(innerHubMM, standard.OuterMM, 0, sheet.Uncut)
		span := s.spacer(lengthMM, tubeMM, standard.OuterMM, sheet.Uncut)
		// The label needs a tube that is longer than itself, and room above it.
		if label := s.voice.diameter(tubeMM) + wall; span.To-span.From < standard.OuterMM || tubeMM > 0.7*standard.OuterMM {
			s.note("tube", label)
		} else {
			s.Diameters = append(s.Diameters, sheet.Diameter{At: span.From + standard.OuterMM/10, MM: tubeMM, Label: label})
		}
		s.add(innerHubMM, standard.OuterMM, 0, sheet.Uncut)
		spider()
	}
	printedMM, shaftsMM := left.LengthMM, [2]float64{left.HubLengthMM, right.HubLengthMM}
	switch c.Spacer {
	case catalog.SpacerGESS:
		s.add(size.GESS.HubDistanceMM-2*size.GESS.GapMM, standard.OuterMM, 0, sheet.Uncut)
		spider()
		s.dimension(sheet.Span{From: left.HubLengthMM, To: s.endMM}, rowOfShafts, "")
		printedMM = size.GESS.HubDistanceMM + 2*standard.HubLengthMM
	case catalog.SpacerLR1:
		lr1 := size.LR1
		tube(lr1.HubLengthMM, c.CutLengthMM-2*(lr1.GapMM+lr1.HubLengthMM), lr1.TubeOuterMM, " × "+s.figure(lr1.TubeWallMM))
		printedMM = c.CutLengthMM + 2*lr1.HubLengthMM
	case catalog.SpacerLR3:
		lr3 := size.LR3
		tube(lr3.EndLengthMM-lr3.HubLengthMM-lr3.GapMM, c.CutLengthMM-2*(lr3.EndLengthMM-lr3.ShaftLengthMM), lr3.TubeOuterMM, "")
		printedMM, shaftsMM = c.CutLengthMM+2*lr3.ShaftLengthMM, [2]float64{lr3.ShaftLengthMM, lr3.ShaftLengthMM}
		s.note("shaft_length", s.voice.amount(lr3.ShaftLengthMM, "mm"))
	}
	s.dimension(s.add(right.HubLengthMM, right.OuterMM, c.Hubs[1].BoreMM, sheet.Metal), rowOfHubs, "")
	if c.Spacer == catalog.SpacerLR1 || c.Spacer == catalog.SpacerLR3 {
		s.distance(shaftsMM[0], shaftsMM[1], c.CutLengthMM)
	}
	s.overall(printedMM)
	if s.across(s.endMM, right.OuterMM, middle, ""); left.OuterMM != right.OuterMM {
		s.across(0, left.OuterMM, -middle, "")
	}
	if c.EnvelopeMM > c.OuterMM {
		s.note("swing", s.voice.diameter(c.EnvelopeMM))
	}
}

func (s *sideView) gtr(c *sizing.Coupling) {
	size := catalog.GTR(c.Size)
	// Neither the flanges' thickness nor the spacer's diameter is printed, so they are only sketched.
	flangeMM := size.PackMM
	pack := func() {
		span := s.advance(size.PackMM)
		s.Bodies = slices.Insert(s.Bodies, 0, sheet.Body{Span: sheet.Span{From: span.From - flangeMM, To: span.To + flangeMM}, OuterMM: size.OuterMM, Finish: sheet.Sketched})
		s.Bodies = append(s.Bodies, sheet.Body{Span: span, OuterMM: size.OuterMM, Finish: sheet.Discs})
		s.dimension(span, rowOfGaps, "")
	}
	s.note("gtr")
	s.dimension(s.add(size.HubLengthMM, size.HubOuterMM, c.Hubs[0].BoreMM, sheet.Metal), rowOfHubs, "")
	pack()
	printedMM := size.SingleLengthMM
	switch c.Family {
	case catalog.GTRDouble:
		printedMM = size.DoubleLengthMM
		s.dimension(s.add(printedMM-2*(size.HubLengthMM+size.PackMM), size.HubOuterMM, 0, sheet.Sketched), rowOfHubs, "")
		pack()
	case catalog.GTRSpacer:
		printedMM = c.CutLengthMM + 2*size.HubLengthMM
		s.spacer(c.CutLengthMM-2*size.PackMM, size.HubOuterMM, size.OuterMM, sheet.Sketched)
		pack()
	}
	right := s.add(size.HubLengthMM, size.HubOuterMM, c.Hubs[1].BoreMM, sheet.Metal)
	if s.dimension(right, rowOfHubs, ""); c.Family == catalog.GTRSpacer {
		s.distance(size.HubLengthMM, size.HubLengthMM, c.CutLengthMM)
	}
	s.overall(printedMM)
	s.across(s.endMM, size.HubOuterMM, middle, "")
	s.across(right.From+flangeMM, size.OuterMM, edge, "")
}

// bores dimensions both bores of a coupling, and names its ends.
func (s *sideView) bores(o *request.Outcome, c *sizing.Coupling) {
	v := s.voice
	for i, hub := range c.Hubs {
		s.Ends[i] = v.hubName(o, hub)
		bore := sheet.Diameter{Column: -innermost, Label: v.say("drawing.unknown")}
		if i > 0 {
			bore.At, bore.Column = s.endMM, innermost
		}
		switch {
		case hub.BoreMM == 0:
			s.note("unknown_bore", s.Ends[i], v.bores(hub.MinBoreMM, hub.MaxBoreMM))
		case slices.ContainsFunc(s.Bodies, func(b sheet.Body) bool { return b.BoreMM > 0 && (b.From == bore.At || b.To == bore.At) }):
			bore.MM, bore.Label = hub.BoreMM, v.diameter(hub.BoreMM)
		default:
			bore.Label = v.say("drawing.no_room", v.diameter(hub.BoreMM))
		}
		s.Diameters = append(s.Diameters, bore)
	}
}

// ring draws what the letters tell without the catalogue's drawings: d and D, the least width, and the room that the whole ring needs.
func (s *sideView) ring(choice *sizing.RingChoice) {
	type letter struct {
		name string
		mm   float64
	}
	ring := choice.Ring
	printed := func(all ...letter) []letter { return slices.DeleteFunc(all, func(l letter) bool { return l.mm == 0 }) }
	bySize := func(a, b letter) int { return cmp.Compare(a.mm, b.mm) }
	widths, d1, d2 := printed(letter{"a", ring.A}, letter{"b", ring.B}, letter{"c", ring.C}, letter{"f", ring.F}), letter{"D1", ring.D1}, letter{"D2", ring.D2}
	all := slices.Concat(widths, printed(letter{"e", ring.E}))
	// A shrink disc's e and f are small, and so no widths of the whole.
	if ring.Series.Kind == catalog.ShrinkDisc {
		widths, d1.name, d2.name = widths[:3], "d1", "d2"
	}
	diameters := printed(letter{"d", ring.InnerMM}, letter{"D", ring.OuterMM}, d1, d2)
	least, most, widest := slices.MinFunc(widths, bySize), slices.MaxFunc(widths, bySize), slices.MaxFunc(diameters, bySize)

	s.Bodies = []sheet.Body{{Span: sheet.Span{To: most.mm}, OuterMM: widest.mm, Finish: sheet.Sketched}}
	s.dimension(s.add(least.mm, ring.OuterMM, ring.InnerMM, sheet.Metal), rowOfGaps, least.name)
	s.dimension(sheet.Span{To: most.mm}, rowOfHubs, most.name)
	s.across(0, ring.InnerMM, -innermost, "d")
	if s.across(0, ring.OuterMM, -middle, "D"); widest.mm > ring.OuterMM {
		s.across(most.mm, widest.mm, innermost, widest.name)
	}
	var listed []string
	for _, l := range slices.Concat(diameters, all) {
		listed = append(listed, l.name+"\u00a0"+s.figure(l.mm))
	}
	s.note("ring", strings.Join(listed, " · "))
	if ring.Series.Kind == catalog.ShrinkDisc {
		s.note("shrink_disc", s.voice.diameter(ring.ShaftMM))
	}
	if choice.Count > 1 {
		s.note("one_ring", s.figure(float64(choice.Count)))
	}
}
