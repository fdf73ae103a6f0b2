package support

import "couplingbot/catalog"

func unlessSpacer(version catalog.Family, figures []Figure) []Figure {
	if version == catalog.GTRSpacer {
		return nil
	}
	return figures
}

func gtrScrews(s *catalog.GTRSize, version catalog.Family, _ []float64) []Figure {
	r := s.Rating(version)
	if r.ClampTighteningNm == 0 {
		return says("pack_screws", nm(r.PackTighteningNm), named(s.SetScrew))
	}
	return says("gtr_screws", nm(r.PackTighteningNm), nm(r.ClampTighteningNm), named(s.SetScrew))
}

func gtrBores(s *catalog.GTRSize, _ catalog.Family, _ []float64) []Figure {
	if s.MaxClampBoreMM == 0 {
		return says("keyed_bores", dia(s.MaxBoreMM))
	}
	return says("gtr_bores", dia(s.MaxBoreMM), dia(s.MinClampBoreMM), dia(s.MaxClampBoreMM))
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
		return says("hub_distance", mm(s.DoubleDistanceMM()))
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
