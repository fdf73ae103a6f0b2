package support

import (
	"slices"
	"strings"

	"couplingbot/catalog"
)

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
		// "For 14 and 19 shafts" names no size 14.
		listed = listed || (andWord.cues().at(w, i+1) || linkWord.cues().at(w, i+1)) && w.at(i+2).isNumber && (isBore(i+3) && !w[i+3].opens || w.at(i+3).text == "mm" && isBore(i+4))
		hasUnit := unitWord.cues().at(w, i+1) && !after.opens
		switch {
		case after.text == "x" && w.at(i+2).isNumber && w[i+2].number > it.number && !isBore(i-1) && w.at(i+3).text != "shafts":
			n.diameters = [2]float64{it.number, w[i+2].number}
			w.name(i, i+3)
		case paired && (catalog.Trasco(it.text+"/"+after.text) != nil || likeSize) && !ofBores && !isBore(i+2) && w.at(i+2).text != "mm":
			n.sizes, n.plain = append(n.sizes, it.text+"/"+after.text), true
			w.name(i, i+2)
		case after.text == "mm" && !isBore(i-1) && !listed && measuresOther(w, i):
			it.otherLength, it.known = true, true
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

// measuresOther reports whether "# mm" is said of something other than a shaft: "2 mm of offset", "une lanterne de 70 mm".
func measuresOther(w words, number int) bool {
	next, before := number+2, number-1
	if w.at(next).text == "of" || w.at(next).text == "de" || w.at(next).text == "d" {
		next++
	}
	if linkWord.cues().at(w, before) {
		before--
	}
	switch {
	case boreWord.cues().at(w, next) && !w[next].opens, boreWord.cues().at(w, before):
		return false
	case lengthWord.cues().at(w, before) && !w[number].opens:
		return true
	case w.at(next).opens, boreWord.cues().at(w, next+1) && !w[next+1].opens:
		return false
	}
	return lengthWord.cues().at(w, next) || !w.understands(next)
}

// understands reports whether a word has a role, names a part or starts a cue.
func (w words) understands(i int) bool {
	for _, cs := range lexicon().roles {
		if cs.at(w, i) {
			return true
		}
	}
	return w[i].naming || w[i].isNumber || topicCues().at(w, i)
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
		slices.ContainsFunc([]role{articleWord, hubWord, spiderWord, couplingWord}, func(r role) bool { return r.cues().at(w, i-1) }) ||
		!w.at(i+1).opens && (hubWord.cues().at(w, i+1) || spiderWord.cues().at(w, i+1)) && !strings.HasSuffix(w[i+1].text, "s"))
}

// barePair finds the two bores of "8x10 coupler", "a coupling 14 to 19" and "what have you got for 12 and 16".
func (n *names) barePair(w words) string {
	var places []int
	for i := range w {
		if w[i].isNumber {
			places = append(places, i)
		}
	}
	offer := offerWord.cues().in(w)
	forCoupling := n.piece == catalog.CouplingPart && len(n.sizes) == 0 || n.piece == 0 && offer && !n.plain && n.diameters[0] == 0
	if !forCoupling || len(n.codes)+len(n.hardnesses) > 0 || len(places) != 2 {
		return ""
	}
	first, second := places[0], places[1]
	linked := second == first+1 && w[second].gap == "/" || second == first+2 && (w[first+1].text == "x" || linkWord.cues().at(w, first+1) || andWord.cues().at(w, first+1))
	ends := w.at(second+1).opens || slices.ContainsFunc([]role{couplingWord, fillerWord, boreWord}, func(r role) bool { return r.cues().at(w, second+1) })
	if !linked || !ends {
		return ""
	}
	return w[first].text + "/" + w[second].text
}
