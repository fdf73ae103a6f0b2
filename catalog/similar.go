package catalog

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/agnivade/levenshtein"
)

const (
	maxSuggestions = 3
	// maxCodeLength bounds the work spent on text that cannot be a code.
	maxCodeLength = 24
)

// Similar returns up to three listed parts whose codes are a slip or two away from text, the nearest first.
func Similar(text string) []Part {
	typed := squeeze(text)
	if len(typed) < 4 || len(typed) > maxCodeLength {
		return nil
	}
	scanned, _ := ScanPart(text)
	if scanned.Kind != 0 && scanned.Sized() {
		typed = squeeze(Part{Kind: scanned.Kind, Family: scanned.Family, Size: scanned.Size, Hardness: scanned.Hardness, Hub: scanned.Hub,
			Spacer: scanned.Spacer, Series: scanned.Series, InnerMM: scanned.InnerMM, OuterMM: scanned.OuterMM}.String())
	}
	type match struct {
		part  Part
		slips int
	}
	var matches []match
	allowed := min(2, len(typed)/4)
	for _, part := range AllParts() {
		candidates := []Part{part}
		if part.Kind == HubPart && scanned.Kind == 0 {
			candidates = append(candidates, withListedBores(part)...)
		}
		for _, candidate := range candidates {
			if slips := levenshtein.ComputeDistance(typed, squeeze(candidate.String())); slips <= allowed {
				if scanned.Kind == HubPart && candidate.Kind == HubPart {
					candidate.BoreMM = scanned.BoreMM
				}
				matches = append(matches, match{candidate, slips})
			}
		}
	}
	// Of two equally close codes, the one of the same size or shaft is the likelier.
	offSize := func(part Part) float64 {
		if part.Size != scanned.Size {
			return 1
		}
		return math.Abs(part.InnerMM - scanned.InnerMM)
	}
	slices.SortStableFunc(matches, func(a, b match) int {
		return cmp.Or(a.slips-b.slips, cmp.Compare(offSize(a.part), offSize(b.part)))
	})
	var parts []Part
	for _, m := range matches[:min(maxSuggestions, len(matches))] {
		parts = append(parts, m.part)
	}
	return parts
}

func withListedBores(hub Part) []Part {
	var parts []Part
	for _, cell := range Trasco(hub.Size).Hub(hub.Hub, hub.Size).Grip {
		hub.BoreMM = cell.BoreMM
		parts = append(parts, hub)
	}
	return parts
}

// AllParts returns every listed part, without bores or lengths.
func AllParts() []Part { return allParts() }

var allParts = sync.OnceValue(func() []Part {
	var parts []Part
	for _, size := range trascoSizes() {
		parts = append(parts, Part{Kind: CouplingPart, Family: TrascoES, Size: size.Name})
		for _, hub := range size.Hubs {
			parts = append(parts, Part{Kind: HubPart, Family: TrascoES, Hub: hub.Type, Size: hub.Name()})
		}
		for _, spider := range size.Spiders {
			parts = append(parts, Part{Kind: SpiderPart, Family: TrascoES, Size: size.Name, Hardness: spider.Hardness})
		}
		for _, spacer := range []Spacer{SpacerGESS, SpacerLR1, SpacerLR3} {
			if size.Has(spacer) {
				parts = append(parts, Part{Kind: SpacerPart, Family: TrascoES, Size: size.Name, Spacer: spacer})
			}
		}
	}
	for _, size := range gtrSizes() {
		for _, family := range []Family{GTRSingle, GTRDouble, GTRSpacer} {
			parts = append(parts, Part{Kind: CouplingPart, Family: family, Size: size.Name})
		}
	}
	for _, size := range gasSizes {
		parts = append(parts, Part{Kind: CouplingPart, Family: GAS, Size: size}, Part{Kind: CouplingPart, Family: GASSG, Size: size})
	}
	for _, motor := range motors() {
		parts = append(parts, Part{Kind: MotorPart, Size: motor.Frame})
	}
	for _, series := range ringSeries() {
		for _, ring := range series.Rings {
			parts = append(parts, ring.Part())
		}
	}
	return slices.Compact(parts)
})
