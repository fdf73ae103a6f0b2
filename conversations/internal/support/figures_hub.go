package support

import (
	"math"
	"slices"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

func hubGrip(h *catalog.Hub, keyed bool, boresMM []float64) []Figure {
	switch {
	case keyed, h.Type == catalog.HubF && h.TakesKeyway():
		return lacks("keyed_grip")
	case len(h.Grip) == 0:
		return lacks("no_grip")
	}
	return gripAt("", h.Grip, boresMM)
}

// gripAt gives the torque at each bore, or with none that at the first and last.
func gripAt(prefix string, grip catalog.Grip, boresMM []float64) (figures []Figure) {
	first, last := grip[0], grip[len(grip)-1]
	for _, boreMM := range boresMM {
		switch torqueNm, listed := grip.At(boreMM); {
		case torqueNm == 0:
			figures = append(figures, lacks("no_grip_at", dia(boreMM), dia(first.BoreMM), dia(last.BoreMM))...)
		case listed:
			figures = append(figures, says(prefix+"grip", nm(torqueNm), dia(boreMM))...)
		default:
			figures = append(figures, says("grip_between", nm(torqueNm), dia(boreMM))...)
		}
	}
	if len(boresMM) == 0 {
		return says(prefix+"grips", nm(first.TorqueNm), dia(first.BoreMM), nm(last.TorqueNm), dia(last.BoreMM))
	}
	return figures
}

func hubScrews(h *catalog.Hub, _ bool, boresMM []float64) (figures []Figure) {
	phrase := "screws"
	if h.Type == catalog.HubF {
		phrase = "set_screw"
	}
	for _, boreMM := range boresMM {
		if at := h.ScrewsAt(boreMM); at.TighteningNm == 0 {
			figures = append(figures, lacks("no_tightening", dia(boreMM), named(at.Thread))...)
		} else {
			figures = append(figures, says(phrase, screws(at))...)
		}
	}
	switch {
	case h.LargeBoreAboveMM > 0 && len(boresMM) != 1:
		return says("screws_by_bore", screws(h.ScrewsAt(0)), dia(h.LargeBoreAboveMM), screws(h.ScrewsAt(math.Inf(1))))
	case len(boresMM) == 0:
		return says(phrase, screws(h.ScrewsAt(0)))
	}
	return figures
}

// boreRange also says of each bore that was asked about whether it is within the range.
func boreRange(minMM, maxMM float64, boresMM []float64) (figures []Figure) {
	for _, boreMM := range boresMM {
		phrase := "bores_without"
		if boreMM >= minMM && boreMM <= maxMM {
			phrase = "bores_with"
		}
		figures = append(figures, says(phrase, dia(boreMM), dia(minMM), dia(maxMM))...)
	}
	switch {
	case minMM == maxMM:
		figures = says("one_bore", dia(maxMM))
	case len(boresMM) == 0:
		figures = says("bores", dia(minMM), dia(maxMM))
	}
	return ranked(maxMM, figures)
}

func hubBores(h *catalog.Hub, _ bool, boresMM []float64) []Figure {
	return withoutThinKeys(boreRange(h.MinBoreMM, h.MaxBoreMM, boresMM), []*catalog.Hub{h})
}

// withoutThinKeys takes back "takes Ø6" where the only hubs that are bored so small have a keyway.
func withoutThinKeys(figures []Figure, hubs []*catalog.Hub) []Figure {
	for i, f := range figures {
		boreMM := f.Values[0].Number
		if f.Phrase == "bores_with" && TooThinForKey(boreMM) && !slices.ContainsFunc(hubs, func(h *catalog.Hub) bool {
			return boreMM >= h.MinBoreMM && (h.Type != catalog.HubF || !h.TakesKeyway())
		}) {
			figures[i].Phrase = "bores_too_thin"
		}
	}
	return figures
}

func boresOfSize(hubs []*catalog.Hub, boresMM []float64) []Figure {
	minMM, maxMM := math.Inf(1), 0.0
	for _, hub := range hubs {
		minMM, maxMM = min(minMM, hub.MinBoreMM), max(maxMM, hub.MaxBoreMM)
	}
	figures := withoutThinKeys(boreRange(minMM, maxMM, boresMM), hubs)
	for i := range figures {
		figures[i].Phrase = "size_" + figures[i].Phrase
	}
	return figures
}

// sweepMM is the diameter that a turning hub needs, at the largest of some bores or else at any.
func sweepMM(h *catalog.Hub, boresMM []float64) float64 {
	return h.EnvelopeMM(slices.Max(append([]float64{0}, boresMM...)))
}

func outerOfSize(hubs []*catalog.Hub, boresMM []float64) []Figure {
	outerMM, widestMM := standardOf(hubs).OuterMM, 0.0
	for _, hub := range hubs {
		widestMM = max(widestMM, sweepMM(hub, boresMM))
	}
	if widestMM > outerMM {
		return says("size_outer_and_swing", mm(outerMM), mm(widestMM))
	}
	return says("size_outer", mm(outerMM))
}

// standardOf returns the F hub, which every size has.
func standardOf(hubs []*catalog.Hub) *catalog.Hub {
	return hubs[slices.IndexFunc(hubs, func(h *catalog.Hub) bool { return h.Type == catalog.HubF })]
}

func hubKey(h *catalog.Hub, _ bool, boresMM []float64) (figures []Figure) {
	for _, boreMM := range boresMM {
		switch key := catalog.KeyFor(boreMM); {
		case !h.TakesKeyway():
		case TooThinForKey(boreMM):
			figures = append(figures, says("no_key", dia(boreMM), mm(sizing.MaxUnkeyedShaftMM))...)
		case key != nil:
			figures = append(figures, says("key", dia(boreMM), mm(key.WidthMM), mm(key.HeightMM), named(key.Standard))...)
		}
	}
	return figures
}

func hubMetal(h *catalog.Hub, _ bool, _ []float64) []Figure {
	if h.IsSteel() {
		return []Figure{{Phrase: "steel"}}
	}
	return []Figure{{Phrase: "aluminium"}}
}
