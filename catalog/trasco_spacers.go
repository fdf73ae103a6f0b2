package catalog

// Spacer is what sits between the two spiders of a double TRASCO ES coupling.
// The zero value is the plain coupling, with one spider.
type Spacer string

// The spacers.
const (
	SpacerGESS Spacer = "GESS"
	SpacerLR1  Spacer = "LR1"
	SpacerLR3  Spacer = "LR3"
)

// Limits of the intermediate shafts, from SIT's pages on GES LR1 and GES LR3.
const (
	// ShaftAngularDeg is the most that one spider of LR1 or LR3 may bend.
	ShaftAngularDeg = 0.9
	// LR3MaxDistanceMM is the longest LR3 without a supporting bearing.
	LR3MaxDistanceMM = 4000
)

// GESS is the short aluminium middle piece of the double cardan coupling.
type GESS struct {
	Size          string  `csv:"size"`
	MinBoreMM     float64 `csv:"min_bore_mm"`
	MaxBoreMM     float64 `csv:"max_bore_mm"`
	HubDistanceMM float64 `csv:"hub_distance_mm"`
	GapMM         float64 `csv:"gap_mm"`
	WeightKg      float64 `csv:"weight_kg"`
	InertiaKgm2   float64 `csv:"inertia_kgm2"`
}

// LR1 is a steel tube held by two inner clamp hubs.
type LR1 struct {
	Size          string  `csv:"size"`
	MinBoreMM     float64 `csv:"min_bore_mm"`
	MaxBoreMM     float64 `csv:"max_bore_mm"`
	Screw         string  `csv:"screw"`
	TighteningNm  float64 `csv:"tightening_nm"`
	InnerGripNm   float64 `csv:"inner_grip_nm"`
	MinDistanceMM float64 `csv:"min_distance_mm"`
	HubLengthMM   float64 `csv:"hub_length_mm"`
	// EndLengthMM is the length of the coupling at each end of the tube.
	EndLengthMM float64 `csv:"end_length_mm"`
	GapMM       float64 `csv:"gap_mm"`
	TubeOuterMM float64 `csv:"tube_outer_mm"`
	TubeWallMM  float64 `csv:"tube_wall_mm"`
}

// LR3 is an aluminium tube between two 2M hubs.
type LR3 struct {
	Size          string  `csv:"size"`
	MinBoreMM     float64 `csv:"min_bore_mm"`
	MaxBoreMM     float64 `csv:"max_bore_mm"`
	MinDistanceMM float64 `csv:"min_distance_mm"`
	HubLengthMM   float64 `csv:"hub_length_mm"`
	// ShaftLengthMM is how far a shaft enters its hub.
	ShaftLengthMM       float64 `csv:"shaft_length_mm"`
	EndLengthMM         float64 `csv:"end_length_mm"`
	GapMM               float64 `csv:"gap_mm"`
	TubeOuterMM         float64 `csv:"tube_outer_mm"`
	TubeStiffnessNm2Rad float64 `csv:"tube_stiffness_nm2_rad"`
	TubeInertiaKgm2M    float64 `csv:"tube_inertia_kgm2_m"`
	EndInertiaKgm2      float64 `csv:"end_inertia_kgm2"`
	// Grip replaces that of the 2M hub, and is a little lower.
	Grip Grip `csv:"-"`
}

// Has reports whether the size is made with that spacer.
func (s *TrascoSize) Has(spacer Spacer) bool {
	switch spacer {
	case SpacerGESS:
		return s.GESS != nil
	case SpacerLR1:
		return s.LR1 != nil
	case SpacerLR3:
		return s.LR3 != nil
	}
	return true
}

func addSpacers(sizes []TrascoSize) {
	gess, lr1, lr3 := readTable[GESS]("trasco_GESS.csv"), readTable[LR1]("trasco_LR1.csv"), readTable[LR3]("trasco_LR3.csv")
	grips := readTable[BoreTorque]("trasco_grip_LR3.csv")
	for i := range sizes {
		size := &sizes[i]
		size.GESS = find(gess, func(row *GESS) bool { return row.Size == size.Name })
		size.LR1 = find(lr1, func(row *LR1) bool { return row.Size == size.Name })
		size.LR3 = find(lr3, func(row *LR3) bool { return row.Size == size.Name })
		if size.LR3 != nil {
			size.LR3.Grip = gripOf(grips, size.Name, size.LR3.MinBoreMM, size.LR3.MaxBoreMM)
		}
	}
}
