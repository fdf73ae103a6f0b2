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

// readNumbers tells sizes from bores and from a ring's diameters.
func (n *names) readNumbers(w words) {
	const smallestBoreMM, largestBoreMM = 2, 500
	isBore := func(i int) bool { return boreWord.cues().at(w, i) }
	afterBore, speaksOfBores := -1, boreWord.cues().in(w)
	for i := range w {
		it, after := &w[i], w.at(i+1)
		if !it.isNumber || it.naming {
			continue
		}
		paired := after.isNumber && after.gap == "/"
		listed := afterBore == i && it.gap != "" || afterBore == i-1 && i > 0 && (andWord.cues().at(w, i-1) || w[i-1].text == "to")
		// "A shaft of 24", "bore it to 48".
		linked := (linkWord.cues().at(w, i-1) || sizeWord.cues().at(w, i-1)) && isBore(i-2) || linkWord.cues().at(w, i-1) && speaksOfBores && w.at(i-2).naming
		// "Bores 24/28" are two bores, and "max bore 24/28" is a size's.
		ofBores := isBore(i-1) && !limitWord.cues().at(w, i-2) || isBore(i-2) && w.at(i-1).text == "are"
		// "A 25/30" is meant as a size, though there is none such.
		likeSize := len(it.text) == 2 && len(after.text) == 2 && (oneWord.cues().at(w, i-1) || sizeWord.cues().at(w, i-1) && !linked) && !unitWord.cues().at(w, i+2)
		hasUnit := unitWord.cues().at(w, i+1) && !after.opens
		switch {
		case after.text == "x" && w.at(i+2).isNumber && w[i+2].number > it.number && !isBore(i-1):
			n.diameters = [2]float64{it.number, w[i+2].number}
			w.name(i, i+3)
		case paired && (catalog.Trasco(it.text+"/"+after.text) != nil || likeSize) && !ofBores && !isBore(i+2) && w.at(i+2).text != "mm":
			n.sizes, n.plain = append(n.sizes, it.text+"/"+after.text), true
			w.name(i, i+2)
		case after.text == "mm", !hasUnit && (isBore(i-1) || isBore(i+1) && !sizeWord.cues().at(w, i-1) && !w.at(i-1).naming || listed || w.at(i-1).text == "f" || linked),
			paired && (isBore(i+2) || w.at(i+2).text == "mm"):
			if afterBore = i + 1; after.text == "mm" {
				afterBore++
			}
			if it.number >= smallestBoreMM && it.number <= largestBoreMM {
				n.boresMM = append(n.boresMM, it.number)
			}
		case !hasUnit && !paired && it.gap != "/" && n.standsForSize(w, i):
			n.sizes, n.plain = append(n.sizes, it.text), n.plain || sizeWord.cues().at(w, i-1)
			w.name(i, i+1)
		}
	}
}

func (n *names) standsForSize(w words, i int) bool {
	before := w.at(i - 1)
	if w.at(i+1).start == w[i].start+len(w[i].typed) || linkWord.cues().at(w, i+1) && w.at(i+2).isNumber && !unitWord.cues().at(w, i+3) {
		return false // "the 12th", "14 to 19"
	}
	if sizeWord.cues().at(w, i-1) || w.at(i-2).naming && w.at(i-2).isNumber && (andWord.cues().at(w, i-1) || orWord.cues().at(w, i-1)) {
		return true
	}
	if slices.ContainsFunc(n.codes, catalog.Part.Sized) || afterQuantity.cues().at(w, i+1) && strings.HasSuffix(w.at(i+1).text, "s") {
		return false
	}
	if len(n.codes) > 0 && RangeOf(n.codes[0]) != Trasco {
		return before.naming || before.text == "ss"
	}
	return catalog.Trasco(w[i].text) != nil && (len(w) == 1 || before.naming || w.at(i+1).naming ||
		slices.ContainsFunc([]role{articleWord, hubWord, spiderWord, couplingWord}, func(r role) bool { return r.cues().at(w, i-1) }))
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

// barePair finds the two bores of "8x10 coupler" and "a coupling 14 to 19".
func (n *names) barePair(w words) string {
	var places []int
	for i := range w {
		if w[i].isNumber {
			places = append(places, i)
		}
	}
	if n.piece != catalog.CouplingPart || len(n.codes)+len(n.sizes)+len(n.hardnesses) > 0 || len(places) != 2 {
		return ""
	}
	first, second := places[0], places[1]
	linked := second == first+1 && w[second].gap == "/" || second == first+2 && (w[first+1].text == "x" || linkWord.cues().at(w, first+1) || andWord.cues().at(w, first+1))
	if after := w.at(second + 1); !linked || !after.opens && !couplingWord.cues().at(w, second+1) && !fillerWord.cues().at(w, second+1) {
		return ""
	}
	return w[first].text + "/" + w[second].text
}
