package support

import (
	"slices"

	"couplingbot/catalog"
)

func sizesOf(part catalog.Part) []catalog.TrascoSize {
	if size := catalog.Trasco(part.Size); size != nil {
		return []catalog.TrascoSize{*size}
	}
	return catalog.TrascoSizes()
}

func hubsOf(part catalog.Part) (hubs []*catalog.Hub) {
	for _, size := range sizesOf(part) {
		for i := range size.Hubs {
			hub := &size.Hubs[i]
			if (part.Hub == "" || part.Hub == hub.Type) && (hub.Name() == part.Size || part.Size == "" && hub.Variant == "") {
				hubs = append(hubs, hub)
			}
		}
	}
	return hubs
}

// spidersOf gives an AP hub its own ratings, and only the hardnesses that it takes.
func spidersOf(part catalog.Part) (spiders []catalog.Spider) {
	for _, size := range sizesOf(part) {
		if !size.Has(part.Spacer) || part.Hub != "" && size.Hub(part.Hub, size.Name) == nil {
			continue
		}
		for _, spider := range size.Spiders {
			if part.Hardness != "" && part.Hardness != spider.Hardness || part.Hub == catalog.HubAP && (spider.Hardness == catalog.Blue || spider.Hardness == catalog.Yellow) {
				continue
			}
			if spindle := catalog.SpindleRating(part.Size, spider.Hardness); spindle != nil && part.Hub == catalog.HubAP {
				spider.NominalNm, spider.MaxNm = spindle.NominalNm, spindle.MaxNm
			}
			// Red is the usual one, and leads the answer.
			if spider.Hardness == catalog.Red && part.Sized() {
				spiders = slices.Insert(spiders, 0, spider)
			} else {
				spiders = append(spiders, spider)
			}
		}
	}
	return spiders
}

func spacersOf(part catalog.Part) (spacers []catalog.Part) {
	for _, size := range sizesOf(part) {
		for _, kind := range []catalog.Spacer{catalog.SpacerGESS, catalog.SpacerLR1, catalog.SpacerLR3} {
			if size.Has(kind) && (part.Spacer == "" || part.Spacer == kind) {
				spacers = append(spacers, catalog.Part{Kind: catalog.SpacerPart, Family: catalog.TrascoES, Size: size.Name, Spacer: kind})
			}
		}
	}
	return spacers
}

// versionsOf takes a GTR of no stated version for GTR/S and GTR/D.
func versionsOf(part catalog.Part) (versions []catalog.Part) {
	for _, size := range catalog.GTRSizes() {
		for _, family := range []catalog.Family{catalog.GTRSingle, catalog.GTRDouble, catalog.GTRSpacer} {
			if (part.Size == "" || part.Size == size.Name) && (part.Family == family || part.Family == "" && family != catalog.GTRSpacer) {
				versions = append(versions, catalog.Part{Kind: catalog.CouplingPart, Family: family, Size: size.Name})
			}
		}
	}
	return versions
}

// ringsOf returns the rings that a part names, on one of some shafts if any of them takes it.
func ringsOf(part catalog.Part, shaftsMM []float64) (rings []*catalog.Ring) {
	for _, series := range catalog.AllRingSeries() {
		if of := part; of.Series == "" || of.Series == series.Name {
			of.Series = series.Name
			rings = append(rings, of.Rings()...)
		}
	}
	onShaft := slices.DeleteFunc(slices.Clone(rings), func(r *catalog.Ring) bool {
		return !slices.ContainsFunc(shaftsMM, func(mm float64) bool { return catalog.SameDiameter(mm, r.ShaftMM) })
	})
	if len(onShaft) > 0 {
		return onShaft
	}
	return rings
}
