package support

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
)

// names is all that a message says of which part it means, before the pieces are put together.
type names struct {
	// codes come from order codes and from words such as "shrink disc".
	codes []catalog.Part
	// sizes and hardnesses stand apart from any code, as in "a 28/38 with the red spider".
	sizes      []string
	hardnesses []catalog.Hardness
	// plain is true for a size such as "24/28" or "size 42", which no other number is like.
	plain bool
	// diameters are a ring's d and D.
	diameters [2]float64
	boresMM   []float64
	// piece is what the message speaks of with no code: a hub, a spider or a coupling.
	piece          catalog.PartKind
	speaksOfSpider bool
}

func readNames(text string, w words) names {
	var n names
	n.readCodes(text, w)
	n.readWords(w)
	n.readHubLetters(w)
	n.readNumbers(w)
	n.readPiece(w)
	return n
}

func (n *names) readCodes(text string, w words) {
	for i := range w {
		if w[i].naming || w[i].isNumber || w[i].gap == "'" && len(w[i].text) == 1 {
			continue
		}
		part, length := catalog.ScanPart(text[w[i].start:])
		isFuel := part.Family == catalog.GAS && !part.Sized() && w[i].typed != "GAS" && !couplingWord.cues().at(w, i+1) && !couplingWord.cues().at(w, i-1)
		if length == 0 || isFuel {
			continue
		}
		end := i
		for end < len(w) && w[end].start < w[i].start+length {
			end++
		}
		w.name(i, end)
		n.codes = append(n.codes, part)
	}
}

func (n *names) readWords(w words) {
	for i := range w {
		var part catalog.Part
		longest := 0
		for _, name := range lexicon().names {
			if length := name.cues.lengthAt(w, i); length > longest {
				part, longest = name.part, length
			}
		}
		if longest == 0 || w[i].naming || spiderWord.cues().lengthAt(w, i-1) > 1 {
			continue
		}
		if w.name(i, i+longest); part.Hardness != "" {
			n.hardnesses = append(n.hardnesses, part.Hardness)
		} else {
			n.codes = append(n.codes, part)
		}
	}
}

// readHubLetters takes "M hub", "type A" and "A or AP", but not the A of "A hub came loose".
func (n *names) readHubLetters(w words) {
	isType := func(i int) bool { return hubTypeWord.cues().at(w, i) }
	speaksOfHubs := hubTypeWord.cues().in(w)
	for i := range w {
		start, name := i, strings.ToUpper(w[i].text)
		if before := w.at(i - 1); name == "M" && before.text == "2" && before.start+1 == w[i].start {
			start, name = i-1, "2M"
		}
		hub, after := catalog.HubType(name), w.at(i+1)
		if !slices.Contains([]catalog.HubType{catalog.HubA, catalog.HubAP, catalog.HubM, catalog.HubMC, catalog.Hub2M, catalog.HubF}, hub) ||
			w[i].naming || w[i].gap == "'" || after.isNumber && after.start == w[i].start+len(name) || start == i && w.at(i-1).isNumber && !isType(i+1) {
			continue
		}
		capital, beside := w[i].typed == strings.ToUpper(w[i].typed), isType(start-1) || isType(i+1)
		if hub == catalog.HubA && (!capital || w[i].opens && !orWord.cues().at(w, i+1) && after.text != "hubs") {
			continue
		}
		if beside || capital && (speaksOfHubs || name == "AP" || name == "MC") {
			w.name(start, i+1)
			n.codes = append(n.codes, catalog.Part{Kind: catalog.HubPart, Family: catalog.TrascoES, Hub: hub})
		}
	}
}

func (n *names) readPiece(w words) {
	const reachOfWith = 4
	spider := false
	for i := range w {
		if length := spiderWord.cues().lengthAt(w, i); length > 0 && !w[i].naming {
			w[i].known, w[i+length-1].known = true, true
			// "A 28/38 with the red spider" is a coupling.
			fitted := false
			for back := 1; back <= reachOfWith; back++ {
				fitted = fitted || withWord.cues().at(w, i-back)
			}
			spider = spider || !fitted
		}
	}
	n.speaksOfSpider = spider
	switch hub, coupling := hubWord.cues().in(w), couplingWord.cues().in(w); {
	case spider && !hub:
		n.piece = catalog.SpiderPart
	case hub && !spider:
		n.piece = catalog.HubPart
	case hub, coupling:
		n.piece = catalog.CouplingPart
	}
}

// parts puts the pieces together: each code takes each loose size and hardness.
func (n *names) parts() []catalog.Part {
	const mostParts = 4
	var parts []catalog.Part
	bases, sizes, hardnesses := n.bases()
	for _, base := range bases {
		for _, part := range n.sized(base, bases, sizes) {
			if RangeOf(part) != Trasco && RangeOf(part) != GAS {
				parts = append(parts, part)
				continue
			}
			for _, part.Hardness = range variants(part.Hardness, hardnesses, bases, func(p catalog.Part) catalog.Hardness { return p.Hardness }) {
				parts = append(parts, part)
			}
		}
	}
	parts = distinct(parts)
	// "The spider of a GESM 24/28" is about the spider.
	if n.piece == catalog.SpiderPart && len(parts) == 1 && parts[0].Kind == catalog.HubPart {
		parts = append([]catalog.Part{spiderOf(parts[0])}, parts...)
	}
	return parts[:min(mostParts, len(parts))]
}

// bases returns the codes that say something of their own, with the sizes and hardnesses that are left to give them.
func (n *names) bases() (bases []catalog.Part, sizes []string, hardnesses []catalog.Hardness) {
	sizes, hardnesses = slices.Clone(n.sizes), slices.Clone(n.hardnesses)
	has := func(parts []catalog.Part, r Range) bool {
		return slices.ContainsFunc(parts, func(p catalog.Part) bool { return RangeOf(p) == r })
	}
	trasco := len(hardnesses) > 0 && !has(n.codes, GAS) || slices.ContainsFunc(sizes, func(size string) bool { return strings.Contains(size, "/") })
	for _, code := range n.codes {
		narrower := slices.ContainsFunc(n.codes, func(other catalog.Part) bool { return RangeOf(other) == RangeOf(code) && !isWholeRange(other) })
		switch {
		case code.Kind == catalog.CouplingPart && code.Family == catalog.TrascoES:
			trasco, sizes, hardnesses = true, append(sizes, code.Size), append(hardnesses, code.Hardness)
		// Beside a TRASCO ES, a ring is its spider or its hub's clamping ring.
		case isWholeRange(code) && (narrower || code.Kind == catalog.RingPart && (trasco || has(n.codes, Trasco))):
		default:
			bases = append(bases, code)
		}
	}
	switch {
	case has(bases, Trasco):
	case len(bases) == 0 && n.diameters[0] > 0 && !trasco && n.piece != catalog.CouplingPart:
		bases = append(bases, catalog.Part{Kind: catalog.RingPart})
	case trasco, len(bases) == 0 && (len(sizes) > 0 || n.speaksOfSpider || n.piece == catalog.HubPart):
		part := catalog.Part{Kind: cmp.Or(n.piece, catalog.CouplingPart), Family: catalog.TrascoES}
		if !trasco && len(sizes) > 0 && catalog.Trasco(sizes[0]) == nil && catalog.GTR(sizes[0]) != nil {
			part = catalog.Part{Kind: catalog.CouplingPart}
		}
		bases = append([]catalog.Part{part}, bases...)
	}
	return bases, sizes, hardnesses
}

func (n *names) sized(base catalog.Part, bases []catalog.Part, sizes []string) (parts []catalog.Part) {
	kin := slices.DeleteFunc(slices.Clone(bases), func(p catalog.Part) bool { return RangeOf(p) != RangeOf(base) })
	if base.Kind == catalog.RingPart {
		if base.InnerMM == 0 {
			base.InnerMM, base.OuterMM = n.diameters[0], n.diameters[1]
		}
		return []catalog.Part{base}
	}
	if RangeOf(base) != Trasco && len(kin) < len(bases) {
		sizes = nil
	}
	for _, base.Size = range variants(base.Size, sizes, kin, func(p catalog.Part) string { return p.Size }) {
		if size := catalog.Trasco(base.Size); size != nil && RangeOf(base) == Trasco && !strings.Contains(base.Size, "-") {
			base.Size = size.Name
		}
		parts = append(parts, base)
	}
	return parts
}

// variants returns a code's own value with the loose ones. Where there is none, it borrows that of another code.
func variants[T ~string](own T, loose []T, others []catalog.Part, of func(catalog.Part) T) []T {
	values := slices.DeleteFunc(append([]T{own}, loose...), func(value T) bool { return value == "" })
	if len(values) > 0 {
		return distinct(values)
	}
	for _, other := range others {
		own = cmp.Or(own, of(other))
	}
	return []T{own}
}

func distinct[T comparable](items []T) (kept []T) {
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}
