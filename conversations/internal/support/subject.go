package support

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
)

// Range is the parts of one catalogue.
type Range string

// The ranges, by their names in topics/.
const (
	Trasco Range = "trasco"
	GTR    Range = "gtr"
	GAS    Range = "gas"
	Rings  Range = "ring"
)

// RangeOf returns the range that a part is in.
func RangeOf(part catalog.Part) Range {
	switch {
	case part.Kind == catalog.RingPart:
		return Rings
	case part.Kind == catalog.MotorPart, part.Family.IsGAS():
		return GAS
	case part.IsGTR():
		return GTR
	}
	return Trasco
}

func isWholeRange(part catalog.Part) bool {
	return part == catalog.Part{Kind: catalog.RingPart} || part == catalog.Part{Kind: catalog.CouplingPart} || part == catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES}
}

func spiderOf(part catalog.Part) catalog.Part {
	spider := catalog.Part{Kind: catalog.SpiderPart, Family: catalog.TrascoES, Hardness: part.Hardness}
	if spider.Size, _, _ = strings.Cut(part.Size, "-"); part.Hub == catalog.HubAP {
		spider.Hub = catalog.HubAP
	}
	return spider
}

// Listed returns a part as the catalogues list it, and whether they do. A hub of no type is its coupling.
func Listed(part catalog.Part) (catalog.Part, bool) {
	switch {
	case part.Kind == catalog.RingPart && part.Series == "":
		return part, false
	case part.Kind == catalog.HubPart && part.Hub == "":
		part.Kind = catalog.CouplingPart
	}
	return part, part.Exists()
}

// Codes writes parts so that Read finds them again.
func Codes(parts []catalog.Part) (codes []string) {
	for _, part := range parts {
		switch part, _ = Listed(part); {
		case part.Kind == catalog.RingPart && part.Series == "":
			codes = append(codes, string(Rings))
		case part.Kind == catalog.HubPart && part.Hardness != "":
			codes = append(codes, part.String(), spiderOf(part).String())
		default:
			codes = append(codes, part.String())
		}
	}
	return distinct(codes)
}

// Assembled gives the spider of an order to its hubs, so that each part says all that is known of it.
func Assembled(parts []catalog.Part) []catalog.Part {
	spider := slices.IndexFunc(parts, func(p catalog.Part) bool { return p.Kind == catalog.SpiderPart })
	if spider < 0 || !slices.ContainsFunc(parts, func(p catalog.Part) bool { return p.Kind == catalog.HubPart }) {
		return parts
	}
	var whole []catalog.Part
	for _, part := range parts {
		if part.Kind != catalog.SpiderPart {
			part.Hardness = cmp.Or(part.Hardness, parts[spider].Hardness)
			whole = append(whole, part)
		}
	}
	return distinct(whole)
}

// Subjects returns the parts that the question is about. What it leaves unsaid is taken from those that the thread has been about.
func (q *Question) Subjects(thread []catalog.Part) []catalog.Part {
	switch {
	case len(thread) == 0, q.unplaced, len(q.Parts) > 0 && q.About(Sizes):
		return q.Parts
	case len(q.Parts) == 0:
		return thread
	}
	var subjects []catalog.Part
	for _, part := range q.Parts {
		subjects = append(subjects, within(part, thread)...)
	}
	return distinct(subjects)
}

func within(part catalog.Part, thread []catalog.Part) []catalog.Part {
	last, filled := thread[0], part
	untypedHub := part.Kind == catalog.HubPart && part.Hub == ""
	switch {
	case part.Sized():
		return []catalog.Part{part}
	case untypedHub && part.Hardness == "" && last.Kind != catalog.SpiderPart, isWholeRange(part) && RangeOf(part) == RangeOf(last):
		return thread
	case RangeOf(part) != RangeOf(last):
		return []catalog.Part{part}
	case part.Kind == catalog.RingPart:
		filled.InnerMM = last.InnerMM
	default:
		filled.Size, _, _ = strings.Cut(last.Size, "-")
		filled.Hardness = cmp.Or(part.Hardness, last.Hardness)
		if same := slices.DeleteFunc(slices.Clone(thread), func(p catalog.Part) bool { return p.Hub != part.Hub || part.Hub == "" }); len(same) > 0 && part.Hardness == "" {
			return same
		}
	}
	if _, listed := Listed(filled); !listed {
		return []catalog.Part{part}
	}
	return []catalog.Part{filled}
}

var colours = map[catalog.Hardness]string{catalog.Blue: "blue", catalog.Yellow: "yellow", catalog.Red: "red", catalog.Green: "green"}

// scopes returns what a fact may be about to fit a part, from the narrowest.
func scopes(part catalog.Part) []string {
	whole := string(RangeOf(part))
	switch {
	case part.Kind == catalog.RingPart:
		return []string{cmp.Or(part.Series, "any ring"), whole}
	case whole != string(Trasco):
		return []string{string(part.Family), whole}
	case part.Kind == catalog.HubPart:
		return []string{"GES" + string(part.Hub), "hub", colours[part.Hardness], whole}
	case part.Kind == catalog.SpiderPart:
		return []string{colours[part.Hardness], "spider", whole}
	}
	return []string{string(part.Spacer), colours[part.Hardness], whole}
}

// factOn returns the topic's narrowest fact for some scopes, or nil.
func (t *Topic) factOn(scopes ...string) *Fact {
	for _, scope := range scopes {
		for i := range t.Facts {
			if slices.Contains(t.Facts[i].About, scope) {
				return &t.Facts[i]
			}
		}
	}
	return nil
}

// Named returns the parts of some codes that Codes wrote.
func Named(codes []string) (parts []catalog.Part) {
	for _, code := range codes {
		if part, length := catalog.ScanPart(code); length > 0 && part.Exists() {
			parts = append(parts, part)
		} else if code == string(Rings) {
			parts = append(parts, catalog.Part{Kind: catalog.RingPart})
		}
	}
	return parts
}

// Cards returns the parts whose cards go with an answer.
func Cards(subjects []catalog.Part) (cards []catalog.Part) {
	for _, part := range subjects {
		if part, listed := Listed(part); listed {
			if part.Kind == catalog.HubPart || part.Kind == catalog.SpacerPart {
				part.Hardness, part.DistanceMM = "", 0
			} else {
				part = catalog.Part{Kind: part.Kind, Family: part.Family, Size: part.Size, Hardness: part.Hardness, Series: part.Series, InnerMM: part.InnerMM, OuterMM: part.OuterMM}
			}
			cards = append(cards, part)
		}
	}
	return distinct(cards)
}

// Orderable returns the parts that have a size, as the catalogues list them.
func Orderable(subjects []catalog.Part) (parts []catalog.Part) {
	for _, part := range subjects {
		if part, listed := Listed(part); listed && part.Sized() && part.Kind != catalog.MotorPart {
			if part.Kind == catalog.HubPart {
				part.Hardness = ""
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// Checkable returns the codes of the one coupling or ring that some parts make, or none if they make none or several.
func Checkable(subjects []catalog.Part) []catalog.Part {
	parts := Orderable(subjects)
	for _, part := range subjects {
		if part.Kind == catalog.HubPart && part.Hub != "" && part.Hardness != "" && part.Sized() && !slices.Contains(parts, spiderOf(part)) {
			parts = append(parts, spiderOf(part))
		}
	}
	// A spider of no hardness adds nothing to its hub.
	if len(parts) > 1 && parts[0].Kind == catalog.SpiderPart && parts[0].Hardness == "" {
		parts = parts[1:]
	}
	for i, part := range parts {
		if first := parts[0]; RangeOf(part) != RangeOf(first) || spiderOf(part).Size != spiderOf(first).Size || i > 0 && RangeOf(part) != Trasco {
			return nil
		}
	}
	if len(parts) == 1 && parts[0].Kind == catalog.SpiderPart {
		parts[0].Kind, parts[0].Hub = catalog.CouplingPart, ""
	}
	return parts
}
