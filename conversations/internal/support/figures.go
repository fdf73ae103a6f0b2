package support

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

// figureRows has a row for each topic of topics/1_figures.toml, and for the few others that a table bears on.
var figureRows = map[string]*figureRow{
	Torque: {
		hasEnds: true, errata: []string{"torque", "max_torque", "grip"},
		spider: func(s *catalog.Spider) []Figure { return says("ratings", nm(s.NominalNm), nm(s.MaxNm)) },
		hub:    hubGrip, spacer: spacerGrip, ring: ringTorque,
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			r := s.Rating(version)
			return says("gtr_ratings", nm(r.NominalNm), nm(r.MaxNm), nm(r.AlternatingNm))
		},
	},
	Grip: {
		errata: []string{"torque", "grip"}, hub: hubGrip, spacer: spacerGrip, ring: ringTorque,
		gtr: func(s *catalog.GTRSize, _ catalog.Family, boresMM []float64) []Figure {
			if len(s.Grip) == 0 {
				return lacks("no_clamp")
			}
			return gripAt("clamp_", s.Grip, boresMM)
		},
	},
	"tightening": {errata: []string{"tightening"}, hub: hubScrews, spacer: spacerScrews, gtr: gtrScrews, ring: ringScrews},
	"speed": {
		hasEnds: true,
		hub:     func(h *catalog.Hub, _ bool, _ []float64) []Figure { return says("speed", in(h.MaxRPM, "rpm")) },
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			return unlessSpacer(version, says("speed", in(s.Rating(version).MaxRPM, "rpm")))
		},
	},
	Bores: {hasEnds: true, ofHubOnly: true, ofSize: boresOfSize, hub: hubBores, spacer: spacerBores, gtr: gtrBores, ring: ringDiameters},
	"unbored": {secondary: true, hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure {
		if h.Type != catalog.HubF {
			return nil
		}
		return hubBores(h, false, nil)
	}},
	"outer": {
		hasEnds: true, ofHubOnly: true, ring: ringDiameters,
		ofSize: outerOfSize,
		hub: func(h *catalog.Hub, _ bool, boresMM []float64) []Figure {
			if swingMM := sweepMM(h, boresMM); swingMM > h.OuterMM {
				return says("outer_and_swing", mm(h.OuterMM), mm(swingMM))
			}
			return says("outer", mm(h.OuterMM))
		},
		gtr: func(s *catalog.GTRSize, _ catalog.Family, _ []float64) []Figure {
			return says("gtr_outer", mm(s.OuterMM), mm(s.HubOuterMM))
		},
		spacer: spacerOuter,
	},
	"length": {
		ofHubOnly: true, spacer: spacerLength, gtr: gtrLength, ring: ringWidths,
		hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure {
			return says("length", mm(h.LengthMM), mm(h.HubLengthMM))
		},
	},
	"dimensions": {
		ofHubOnly: true,
		hub: func(h *catalog.Hub, _ bool, boresMM []float64) []Figure {
			values := []Value{mm(h.OuterMM), mm(h.LengthMM), mm(h.HubLengthMM), mm(h.GapMM)}
			if swingMM := sweepMM(h, boresMM); swingMM > h.OuterMM {
				return says("dimensions_and_swing", append(values, mm(swingMM))...)
			}
			return says("dimensions", values...)
		},
		spacer: func(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
			return append(spacerLength(s, kind), spacerOuter(s, kind)...)
		},
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			return append(says("gtr_outer", mm(s.OuterMM), mm(s.HubOuterMM)), gtrLength(s, version, nil)...)
		},
		ring: func(r *catalog.Ring) []Figure { return append(ringDiameters(r), ringWidths(r)...) },
	},
	"gap": {
		hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure { return says("gap", mm(h.GapMM), mm(h.ClearanceMM)) },
		spacer: func(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
			hub := s.Hub(catalog.HubF, s.Name)
			return append(spacerDistance(s, kind), says("gap_each_end", mm(hub.GapMM), mm(hub.ClearanceMM))...)
		},
		gtr: gtrGap,
	},
	"distance": {hasEnds: true, secondary: true, spacer: spacerDistance, gtr: gtrGap},
	"tube":     {spacer: spacerTube},
	"weight": {
		hasEnds: true, ofHubOnly: true,
		hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure { return says("hub_weight", in(h.WeightKg, "kg")) },
		spacer: func(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
			if kind != catalog.SpacerGESS {
				return nil
			}
			return says("weight", in(s.GESS.WeightKg, "kg"))
		},
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			if version == catalog.GTRSpacer {
				return says("spacer_weight", in(s.Double.WeightKg, "kg"), in(s.Tube.WeightKgM, "kg"))
			}
			return says("gtr_weight", in(s.Rating(version).WeightKg, "kg"))
		},
	},
	"inertia": {
		hasEnds: true, ofHubOnly: true, spacer: spacerInertia,
		hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure {
			if h.Type == catalog.HubMC {
				return nil // the table holds the M hub's in its place
			}
			return says("hub_inertia", in(h.InertiaKgm2, inertia))
		},
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			if version == catalog.GTRSpacer {
				return says("tube_inertia", in(s.Tube.InertiaKgm2M, inertia))
			}
			return says("gtr_inertia", in(s.Rating(version).InertiaKgm2, inertia))
		},
	},
	"stiffness": {
		hasEnds: true,
		spider: func(s *catalog.Spider) []Figure {
			if both := says("stiffness", in(s.StaticStiffnessNmRad, "Nm/rad"), in(s.DynamicStiffnessNmRad, "Nm/rad"), in(s.RadialStiffnessNmm, "N/mm")); both != nil {
				return both
			}
			return says("static_stiffness", in(s.StaticStiffnessNmRad, "Nm/rad"))
		},
		spacer: func(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
			if kind != catalog.SpacerLR3 {
				return nil
			}
			return says("tube_stiffness", in(s.LR3.TubeStiffnessNm2Rad, "Nm/rad"))
		},
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			if version == catalog.GTRSpacer {
				return says("tube_stiffness", in(1000*s.Tube.StiffnessKNm2Rad, "Nm/rad"))
			}
			return says("gtr_stiffness", in(1000*s.Rating(version).StiffnessKNmRad, "Nm/rad"))
		},
	},
	"misalignment": {
		hasEnds: true, errata: []string{"radial_misalignment", "axial_misalignment"}, gtr: gtrFlex,
		spider: func(s *catalog.Spider) []Figure {
			return says("flex", mm(s.AxialMM), mm(s.RadialMM), in(s.AngularDeg, "°"))
		},
	},
	"axial_force": {
		hasEnds: true, errata: []string{"axial"},
		gtr: func(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
			return says("axial_load", in(s.Rating(version).AxialLoadKg, "kg"))
		},
		ring: func(r *catalog.Ring) []Figure { return says("axial_force", in(AxialKN(r), "kN"), dia(r.ShaftMM)) },
	},
	"keyway":    {secondary: true, hub: hubKey},
	"material":  {secondary: true, ofHubOnly: true, hub: hubMetal},
	"pressure":  {ring: ringPressure},
	Sizes:       {whole: madeIn},
	"tolerance": {secondary: true, ring: shrinkDiscFit},
	"spindle": {secondary: true, hub: func(h *catalog.Hub, _ bool, _ []float64) []Figure {
		if spindle := catalog.SpindleRating(h.Name(), catalog.Red); spindle != nil && h.Type == catalog.HubAP {
			return says("spindle", named(spindle.Spindle))
		}
		return nil
	}},
}

const inertia = "kg·m²"

func unlessSpacer(version catalog.Family, figures []Figure) []Figure {
	if version == catalog.GTRSpacer {
		return nil
	}
	return figures
}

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

func spacerGrip(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerLR1:
		return ranked(0, says("inner_grip", nm(s.LR1.InnerGripNm)))
	case catalog.SpacerLR3:
		if len(s.LR3.Grip) > 0 {
			return ranked(0, gripAt("", s.LR3.Grip, nil))
		}
	}
	return nil
}

func ringTorque(r *catalog.Ring) []Figure {
	if r.Series.Kind == catalog.OpenScrewsRing {
		return ranked(r.TorqueNm, says("torque_per_force", nm(r.TorqueNm), in(catalog.RatedScrewForceKN, "kN")))
	}
	return says("grip", nm(r.TorqueNm), dia(r.ShaftMM))
}

// AxialKN is a ring's printed axial force, unless the errata correct it.
func AxialKN(r *catalog.Ring) float64 {
	if slices.ContainsFunc(r.Errata(), func(e catalog.Erratum) bool { return e.Field == "axial" }) {
		return r.AxialLimitKN()
	}
	return r.AxialKN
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

func spacerScrews(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerLR1:
		return says("inner_screws", screws(catalog.Screws{Thread: s.LR1.Screw, TighteningNm: s.LR1.TighteningNm}))
	case catalog.SpacerLR3:
		return says("screws", screws(s.Hub(catalog.Hub2M, s.Name).ScrewsAt(0)))
	}
	return nil
}

func gtrScrews(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
	r := s.Rating(version)
	if r.ClampTighteningNm == 0 {
		return says("pack_screws", nm(r.PackTighteningNm), named(s.SetScrew))
	}
	return says("gtr_screws", nm(r.PackTighteningNm), nm(r.ClampTighteningNm), named(s.SetScrew))
}

func ringScrews(r *catalog.Ring) (figures []Figure) {
	if r.Series.Kind == catalog.RingElement {
		return lacks("own_screws")
	}
	for _, choice := range r.Series.ScrewChoices() {
		if choice.Thread == r.Screw {
			figures = append(figures, says("screw_choice", screws(catalog.Screws{Thread: choice.Thread, Class: choice.Class, TighteningNm: choice.TighteningNm}), in(choice.ForceKN, "kN"))...)
		}
	}
	if len(figures) > 0 {
		return figures
	}
	return says("screws", screws(r.Screws()))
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

func spacerBores(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerGESS:
		return boreRange(s.GESS.MinBoreMM, s.GESS.MaxBoreMM, nil)
	case catalog.SpacerLR1:
		return boreRange(s.LR1.MinBoreMM, s.LR1.MaxBoreMM, nil)
	}
	return boreRange(s.LR3.MinBoreMM, s.LR3.MaxBoreMM, nil)
}

func gtrBores(s *catalog.GTRSize, _ catalog.Family, _ []float64) []Figure {
	if s.MaxClampBoreMM == 0 {
		return says("keyed_bores", dia(s.MaxBoreMM))
	}
	return says("gtr_bores", dia(s.MaxBoreMM), dia(s.MinClampBoreMM), dia(s.MaxClampBoreMM))
}

func ringDiameters(r *catalog.Ring) []Figure {
	switch {
	case r.Series.Kind == catalog.ShrinkDisc:
		return says("disc_diameters", dia(r.ShaftMM), dia(r.InnerMM), dia(r.OuterMM))
	case r.Series.Kind == catalog.RigidSleeve:
		return says("sleeve_diameters", dia(r.InnerMM), dia(r.OuterMM))
	case r.D1 > r.OuterMM:
		return says("flanged_diameters", dia(r.InnerMM), dia(r.OuterMM), dia(r.D1))
	}
	return says("ring_diameters", dia(r.InnerMM), dia(r.OuterMM))
}

func ringWidths(r *catalog.Ring) []Figure {
	if all := says("four_widths", mm(r.A), mm(r.B), mm(r.C), mm(r.F)); all != nil {
		return all
	}
	return says("two_widths", mm(r.A), mm(r.B))
}

func ringPressure(r *catalog.Ring) []Figure {
	hub, shaft := in(r.HubPressureMPa, "N/mm²"), in(r.ShaftPressureMPa, "N/mm²")
	switch {
	case r.Series.Kind == catalog.OpenScrewsRing:
		return says("pressure_per_force", hub, in(catalog.RatedScrewForceKN, "kN"))
	case r.HubPressureMPa == 0:
		return says("shaft_pressure", shaft, dia(r.ShaftMM))
	}
	return says("pressures", hub, shaft, dia(r.ShaftMM))
}

func shrinkDiscFit(r *catalog.Ring) []Figure {
	if r.Series.Kind != catalog.ShrinkDisc {
		return nil
	}
	fit := catalog.ShrinkDiscFitAt(r.ShaftMM)
	return says("fit", dia(r.ShaftMM), named(fit.Fit), mm(fit.MaxClearanceMM))
}

func gtrLength(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
	switch version {
	case catalog.GTRSingle:
		return says("gtr_length", mm(s.SingleLengthMM), mm(s.HubLengthMM))
	case catalog.GTRDouble:
		return says("gtr_length", mm(s.DoubleLengthMM), mm(s.HubLengthMM))
	}
	return append(says("spacer_length", mm(s.HubLengthMM)), gtrGap(s, version, nil)...)
}

func gtrGap(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
	switch version {
	case catalog.GTRSingle:
		return says("hub_distance", mm(s.PackMM))
	case catalog.GTRDouble:
		return says("hub_distance", mm(s.DoubleGapMM))
	}
	return says("min_distance", mm(s.MinDBSEMM))
}

func gtrFlex(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
	r := s.Rating(version)
	switch axial, angle := mm(r.AxialMM), in(r.AngularDeg, "°"); version {
	case catalog.GTRSingle:
		return says("single_flex", axial, angle)
	case catalog.GTRDouble:
		return says("double_flex", axial, mm(r.RadialMM), angle)
	default:
		return says("spacer_flex", axial, angle)
	}
}

func spacerDistance(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerGESS:
		return says("hub_distance", mm(s.GESS.HubDistanceMM))
	case catalog.SpacerLR1:
		return says("min_distance", mm(s.LR1.MinDistanceMM))
	}
	return says("distances", mm(s.LR3.MinDistanceMM), mm(catalog.LR3MaxDistanceMM))
}

func spacerLength(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerGESS:
		return says("gess_length", mm(s.GESS.HubDistanceMM+2*s.Hub(catalog.HubF, s.Name).HubLengthMM), mm(s.GESS.HubDistanceMM))
	case catalog.SpacerLR1:
		return append(says("cut_length", mm(2*s.LR1.HubLengthMM)), spacerDistance(s, kind)...)
	}
	return append(says("cut_length", mm(2*s.LR3.ShaftLengthMM)), spacerDistance(s, kind)...)
}

func spacerOuter(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	hubs := hubsOf(catalog.Part{Size: s.Name})
	if kind == catalog.SpacerLR3 {
		hubs = []*catalog.Hub{standardOf(hubs), s.Hub(catalog.Hub2M, s.Name)}
	}
	return append(outerOfSize(hubs, nil), spacerTube(s, kind)...)
}

func spacerTube(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerLR1:
		return says("tube_and_wall", dia(s.LR1.TubeOuterMM), mm(s.LR1.TubeWallMM))
	case catalog.SpacerLR3:
		return says("tube", dia(s.LR3.TubeOuterMM))
	}
	return nil
}

func spacerInertia(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerGESS:
		return says("inertia", in(s.GESS.InertiaKgm2, inertia))
	case catalog.SpacerLR3:
		return says("tube_inertia", in(s.LR3.TubeInertiaKgm2M, inertia))
	}
	return nil
}

// madeIn lists the sizes of a range, or the hubs and spiders of a size.
func madeIn(part catalog.Part, shaftsMM []float64) []Figure {
	var items, spiders []string
	listed, _ := Listed(part)
	switch r := RangeOf(part); {
	case r == GAS:
		return nil
	case r == Rings && part.Series == "":
		for _, ring := range ringsOf(part, shaftsMM) {
			items = append(items, ring.Series.Name)
		}
		return says("series", named(strings.Join(distinct(items), ", ")))
	case r == Rings:
		for _, ring := range ringsOf(part, nil) {
			items = append(items, strconv.Itoa(int(ring.InnerMM))+"x"+strconv.Itoa(int(ring.OuterMM)))
		}
	case r == GTR:
		for _, size := range catalog.GTRSizes() {
			items = append(items, size.Name)
		}
	case part.Sized():
		size := catalog.Trasco(part.Size)
		for _, hub := range size.Hubs {
			items = append(items, string(hub.Type))
		}
		for _, spider := range size.Spiders {
			spiders = append(spiders, string(spider.Hardness))
		}
		return says("variants", named(strings.Join(distinct(items), ", ")), named(strings.Join(spiders, ", ")))
	default:
		for _, size := range catalog.TrascoSizes() {
			if listed.Size = size.Name; listed.Exists() {
				items = append(items, size.Name)
			}
		}
	}
	return says("sizes", named(strings.Join(distinct(items), ", ")))
}
