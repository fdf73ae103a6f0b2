package support

import (
	"strconv"
	"strings"

	"couplingbot/catalog"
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
