package support

import "couplingbot/catalog"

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

func spacerScrews(s *catalog.TrascoSize, kind catalog.Spacer) []Figure {
	switch kind {
	case catalog.SpacerLR1:
		return says("inner_screws", screws(catalog.Screws{Thread: s.LR1.Screw, TighteningNm: s.LR1.TighteningNm}))
	case catalog.SpacerLR3:
		return says("screws", screws(s.Hub(catalog.Hub2M, s.Name).ScrewsAt(0)))
	}
	return nil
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
