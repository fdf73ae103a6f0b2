package support

import (
	"slices"

	"couplingbot/catalog"
)

// Figure is one statement from a catalogue's tables.
type Figure struct {
	// Of are the parts that it holds for.
	Of []catalog.Part
	// Phrase names the text of package present that takes Values.
	Phrase string
	Values []Value
	// Unknown is true when the statement is that the table has no such figure.
	Unknown bool
	Errata  []catalog.Erratum
	Source  Source

	// rank orders the figures of a range.
	rank float64
}

// Value is an amount, a set of screws or a name.
type Value struct {
	Number float64
	Unit   string
	Screws catalog.Screws
	Name   string
}

// The units that are not written after the number.
const (
	Diameter = "Ø"
	Screwed  = "screws"
	Worded   = "name"
)

func mm(x float64) Value           { return Value{Number: x, Unit: "mm"} }
func nm(x float64) Value           { return Value{Number: x, Unit: "Nm"} }
func dia(x float64) Value          { return Value{Number: x, Unit: Diameter} }
func in(x float64, u string) Value { return Value{Number: x, Unit: u} }
func named(name string) Value      { return Value{Name: name, Unit: Worded} }
func screws(s catalog.Screws) Value {
	return Value{Screws: s, Unit: Screwed}
}

// says makes a figure, or none if one of its numbers is not printed.
func says(phrase string, values ...Value) []Figure {
	if slices.ContainsFunc(values, func(v Value) bool { return v == Value{Unit: v.Unit} }) {
		return nil
	}
	return []Figure{{Phrase: phrase, Values: values, rank: values[0].Number}}
}

// lacks states that a table has no such figure.
func lacks(phrase string, values ...Value) []Figure {
	return []Figure{{Phrase: phrase, Values: values, Unknown: true}}
}

// ranked sets the number by which the two ends of a range are picked.
func ranked(rank float64, figures []Figure) []Figure {
	for i := range figures {
		figures[i].rank = rank
	}
	return figures
}

// figureRow reads one topic's figure from each kind of table row. A nil function means that the table lacks it.
type figureRow struct {
	spider func(s *catalog.Spider) []Figure
	hub    func(h *catalog.Hub, keyed bool, boresMM []float64) []Figure
	spacer func(s *catalog.TrascoSize, kind catalog.Spacer) []Figure
	gtr    func(s *catalog.GTRSize, version catalog.Family, boresMM []float64) []Figure
	ring   func(r *catalog.Ring) []Figure
	// ofSize sums up the hubs of a size that was named without one.
	ofSize func(hubs []*catalog.Hub, boresMM []float64) []Figure
	// whole answers for the part as it was named, in place of the others.
	whole func(part catalog.Part, boresMM []float64) []Figure

	// errata are the fields of the errata that bear on it.
	errata []string
	// hasEnds is true when the two ends of a range make an answer, and secondary when the topic's facts do.
	hasEnds, secondary bool
	// ofHubOnly is true when a hub's figure would be mistaken for that of its spider.
	ofHubOnly bool
}

// of returns the figure for every table row that a part stands for.
func (row *figureRow) of(part catalog.Part, boresMM []float64) (figures []Figure) {
	if part.BoreMM+part.SecondBoreMM > 0 && len(boresMM) == 0 {
		boresMM = slices.DeleteFunc([]float64{part.BoreMM, part.SecondBoreMM}, func(mm float64) bool { return mm == 0 })
	}
	add := func(found []Figure, of catalog.Part, errata []catalog.Erratum, source string) {
		for _, f := range found {
			f.Of, f.Source = []catalog.Part{of}, parseSources(source)[0]
			f.Errata = slices.DeleteFunc(slices.Clone(errata), func(e catalog.Erratum) bool { return !slices.Contains(row.errata, e.Field) })
			figures = append(figures, f)
		}
	}
	switch r := RangeOf(part); {
	case row.whole != nil:
		listed, _ := Listed(part)
		if r == Trasco && part.Sized() {
			listed = catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: spiderOf(part).Size}
		}
		add(row.whole(part, boresMM), listed, nil, rangeSources[r])
	case r == Rings && row.ring != nil:
		for _, ring := range ringsOf(part, boresMM) {
			add(row.ring(ring), ring.Part(), ring.Errata(), "ring: "+ring.Series.Name)
		}
	case r == GTR && row.gtr != nil:
		for _, version := range versionsOf(part) {
			add(row.gtr(catalog.GTR(version.Size), version.Family, boresMM), version, version.Errata(), rangeSources[GTR])
		}
	case r == Trasco:
		row.ofTrasco(part, boresMM, add)
	}
	return figures
}

func (row *figureRow) summary(part catalog.Part, boresMM []float64) []Figure {
	figures := row.ofSize(hubsOf(part), boresMM)
	for i := range figures {
		figures[i].Of = []catalog.Part{{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: part.Size}}
		figures[i].Source = parseSources("trasco_fr: Modèles TRASCO ES")[0]
	}
	return figures
}

var rangeSources = map[Range]string{Trasco: "trasco_fr: Caractéristiques techniques", GTR: "gtr: Caractéristiques techniques", GAS: "gas", Rings: "ring"}

func (row *figureRow) ofTrasco(part catalog.Part, boresMM []float64, add func([]Figure, catalog.Part, []catalog.Erratum, string)) {
	if row.spacer != nil && (part.Kind == catalog.SpacerPart || row.hub == nil && row.spider == nil) {
		for _, spacer := range spacersOf(part) {
			add(row.spacer(catalog.Trasco(spacer.Size), spacer.Spacer), spacer, spacer.Errata(), "trasco_fr: Modèle "+string(spacer.Spacer))
		}
	}
	// Where both have the figure, a hub's is given only for a hub that was named.
	wantsHub := part.Kind == catalog.HubPart && part.Hub != "" && part.Sized() || row.spider == nil && part.Kind != catalog.SpacerPart
	if row.hub != nil && wantsHub && (part.Kind != catalog.SpiderPart || !row.ofHubOnly) {
		for _, hub := range hubsOf(part) {
			code := catalog.Part{Kind: catalog.HubPart, Family: catalog.TrascoES, Hub: hub.Type, Size: hub.Name()}
			atBore := code
			if len(boresMM) == 1 {
				atBore.BoreMM = boresMM[0]
			}
			add(row.hub(hub, part.Keyway, boresMM), code, atBore.Errata(), "trasco_fr: "+hubSections[hub.Type])
		}
	}
	if row.spider != nil {
		for _, spider := range spidersOf(part) {
			code := catalog.Part{Kind: catalog.SpiderPart, Family: catalog.TrascoES, Size: spider.Size, Hardness: spider.Hardness}
			errata := code.Errata()
			if part.Hub == catalog.HubAP && part.Sized() {
				code.Size = part.Size
			}
			add(row.spider(&spider), code, errata, rangeSources[Trasco])
		}
	}
}

var hubSections = map[catalog.HubType]string{
	catalog.HubA: "Modèle A", catalog.HubAP: "Modèle AP", catalog.HubM: "Modèles M", catalog.HubMC: "Modèles M exécution compacte", catalog.Hub2M: "Modèle 2M", catalog.HubF: "Modèle standard",
}
