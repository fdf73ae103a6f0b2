package support

import (
	"slices"

	"couplingbot/catalog"
)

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
