package catalog

import "sync"

// What ComInTec's GTR text says of all sizes.
const (
	GTRMinTemperatureC = -20
	GTRMaxTemperatureC = 250
	// GTROnRequestAboveC is the temperature above which the maker supplies on request only.
	GTROnRequestAboveC = 150
)

// GTRSize is one size of disc coupling, in its three versions.
type GTRSize struct {
	Name           string  `csv:"size"`
	OuterMM        float64 `csv:"outer_mm"`
	HubOuterMM     float64 `csv:"hub_outer_mm"`
	MaxBoreMM      float64 `csv:"max_bore_mm"`
	MinClampBoreMM float64 `csv:"min_clamp_bore_mm"`
	MaxClampBoreMM float64 `csv:"max_clamp_bore_mm"`
	HubLengthMM    float64 `csv:"hub_length_mm"`
	// PackMM is the width of a disc pack, and so the gap between the hubs of a GTR/S.
	PackMM float64 `csv:"pack_mm"`
	// DoubleGapMM is the middle piece of a GTR/D, without its disc packs.
	DoubleGapMM    float64 `csv:"double_gap_mm"`
	SingleLengthMM float64 `csv:"single_length_mm"`
	DoubleLengthMM float64 `csv:"double_length_mm"`
	SetScrew       string  `csv:"set_screw"`
	MinDBSEMM      float64 `csv:"min_dbse_mm"`

	Single GTRRating `csv:"-"`
	Double GTRRating `csv:"-"`
	Tube   GTRTube   `csv:"-"`
	// Grip is that of the type B clamp, which the sizes above 8 lack.
	Grip Grip `csv:"-"`
}

// GTRRating is the technical data of a GTR/S or a GTR/D.
type GTRRating struct {
	Size          string  `csv:"size"`
	NominalNm     float64 `csv:"nominal_nm"`
	MaxNm         float64 `csv:"max_nm"`
	AlternatingNm float64 `csv:"alternating_nm"`
	WeightKg      float64 `csv:"weight_kg"`
	InertiaKgm2   float64 `csv:"inertia_kgm2"`
	MaxRPM        float64 `csv:"max_rpm"`
	AxialLoadKg   float64 `csv:"axial_load_kg"`
	// The drawing that names the screws is lost. S1 is printed for just the
	// sizes that have a clamp, so it is read as the clamp's and S2 as the disc pack's.
	ClampTighteningNm float64 `csv:"s1_tightening_nm"`
	PackTighteningNm  float64 `csv:"s2_tightening_nm"`
	// AngularDeg is for one disc pack.
	AngularDeg      float64 `csv:"angular_deg"`
	AxialMM         float64 `csv:"axial_mm"`
	RadialMM        float64 `csv:"radial_mm"`
	StiffnessKNmRad float64 `csv:"stiffness_knm_rad"`
}

// GTRTube is one metre of the spacer of a GTR/DBSE.
type GTRTube struct {
	Size             string  `csv:"size"`
	WeightKgM        float64 `csv:"weight_kg_m"`
	InertiaKgm2M     float64 `csv:"inertia_kgm2_m"`
	StiffnessKNm2Rad float64 `csv:"stiffness_knm2_rad"`
}

// DoubleDistanceMM is the distance between the hubs of a GTR/D: its middle piece and both disc packs.
func (s *GTRSize) DoubleDistanceMM() float64 { return s.DoubleGapMM + 2*s.PackMM }

// Rating returns the data of a version. GTR/DBSE has the disc packs of GTR/D.
func (s *GTRSize) Rating(family Family) *GTRRating {
	if family == GTRSingle {
		return &s.Single
	}
	return &s.Double
}

// GTRSizes returns the sizes, from the smallest.
func GTRSizes() []GTRSize { return gtrSizes() }

// GTR returns a size, or nil.
func GTR(name string) *GTRSize {
	return find(gtrSizes(), func(size *GTRSize) bool { return size.Name == name })
}

var gtrSizes = sync.OnceValue(func() []GTRSize {
	sizes := readTable[GTRSize]("gtr_dimensions.csv")
	single, double := readTable[GTRRating]("gtr_single.csv"), readTable[GTRRating]("gtr_double.csv")
	tubes, grips := readTable[GTRTube]("gtr_spacers.csv"), readTable[BoreTorque]("gtr_grip.csv")
	for i := range sizes {
		size := &sizes[i]
		size.Single, size.Double, size.Tube = single[i], double[i], tubes[i]
		size.Grip = gripOf(grips, size.Name, size.MinClampBoreMM, size.MaxClampBoreMM)
	}
	return sizes
})
