package intent

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// readDemand notes what the catalogues cannot weigh, and a shaft that none of their bores fits.
func (r *reader) readDemand(i int) {
	it, s := r.Items[i], r.scopes[i]
	if r.isNegated(i) || s.OnPart && s.Has(vocabulary.Old|vocabulary.Was|vocabulary.Existing) {
		return
	}
	// The hub's materials say nothing of a shaft's strength under a ring.
	if r.AboutRing && it.Option(inputs.HubMaterial)+it.Option(inputs.OtherMaterial) != "" && r.isShaftsMaterial(i) {
		r.Demands = append(r.Demands, r.Typed(i))
		delete(r.Unused, i)
		return
	}
	if it.Is(vocabulary.Demand) && !r.isTakenAsStainless(i) && (!r.AboutRing || !it.Chooses(inputs.OtherMaterial)) {
		r.Demands = append(r.Demands, r.Typed(i))
	}
	if !it.Is(vocabulary.NotRound) {
		return
	}
	// "18 mm square shaft", "the shaft is splined", "a 1/2 inch hex"; but not "a square key".
	if after := r.At(i + 1); after.Concepts.HasAny(inputs.OfOtherLength|inputs.OfHub) || after.Is(vocabulary.Parts|vocabulary.Ring) {
		return
	}
	first, last := r.Skip(i-1, -1, vocabulary.Filler), i+1
	if r.At(first).Kind == scan.CommaItem && !r.At(last).IsWord() {
		first--
	}
	sized := r.At(first).Quantity != nil && r.At(last).Kind != scan.UnknownItem && r.At(first).Quantity.Dimension() == units.Length
	const shaft = inputs.OfShaft | inputs.Ends
	switch before, after := sized || r.At(first).Concepts.HasAny(shaft), r.At(last).Concepts.HasAny(shaft); {
	case before && after:
		r.notRound(r.Quote(r.Items[first].Start, r.Items[last].End))
	case it.Concepts.Has(inputs.OfShaft):
		r.notRound(r.Typed(i))
	case before:
		r.notRound(r.Quote(r.Items[first].Start, it.End))
	case after:
		r.notRound(r.Quote(it.Start, r.Items[last].End))
	}
}

// wantsStainless tells "a stainless coupling" and "…, 30 C, stainless" from "a stainless tank".
func (r *reader) wantsStainless(i int) bool {
	before, after, s := r.At(r.Skip(i-1, -1, vocabulary.Filler)), r.At(i+1), r.scopes[i]
	ofOther := after.Kind == scan.UnknownItem || after.Labels() && !after.Is(vocabulary.Parts) || before.Labels() && !before.Is(vocabulary.Parts) || before.Kind == scan.QuantityItem && r.IsProse()
	ofCoupling := after.Is(vocabulary.Coupling) || before.Is(vocabulary.Coupling) || s.Has(vocabulary.Wish) && (s.OnPart || s.Parties == 0) || !r.IsProse() && before.Kind != scan.UnknownItem
	ofHub := r.AboutRing && r.Items[i].Option(inputs.OtherMaterial) != ""
	return !ofHub && !ofOther && ofCoupling && (s.Has(vocabulary.Wish) || !s.Has(vocabulary.Old|vocabulary.Existing|vocabulary.Was|vocabulary.Trouble))
}

func (r *reader) isTakenAsStainless(i int) bool {
	return r.Items[i].Option(inputs.Stainless) != "" && r.Facts.Known(inputs.Stainless)
}

func (r *reader) notRound(words string) {
	r.Points = append(r.Points, inputs.Point{Kind: inputs.NotRound, Text: words})
}
