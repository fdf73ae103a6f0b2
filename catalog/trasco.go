package catalog

import (
	"cmp"
	"strings"
	"sync"
)

// HubType is the way a hub is fixed to its shaft.
type HubType string

// The TRASCO ES hub types, then the two GTR fixings.
const (
	HubA      HubType = "A"  // clamping ring
	HubAP     HubType = "AP" // precision clamping ring, DIN 69002
	HubM      HubType = "M"  // slotted clamp
	HubMC     HubType = "MC" // compact slotted clamp
	Hub2M     HubType = "2M" // split clamp, for radial mounting
	HubF      HubType = "F"  // finished bore and set screw
	GTRClamp  HubType = "B"
	GTRKeyway HubType = "A1"
)

// TrascoSize is all the parts of one TRASCO ES size.
type TrascoSize struct {
	Name    string
	Spiders []Spider
	Hubs    []Hub
	// The spacers are nil in the sizes that lack them.
	GESS *GESS
	LR1  *LR1
	LR3  *LR3
}

// Spider is the elastomer ring, which sets the coupling's ratings.
type Spider struct {
	Size                  string   `csv:"size"`
	Hardness              Hardness `csv:"hardness"`
	NominalNm             float64  `csv:"nominal_nm"`
	MaxNm                 float64  `csv:"max_nm"`
	StaticStiffnessNmRad  float64  `csv:"static_stiffness_nm_rad"`
	DynamicStiffnessNmRad float64  `csv:"dynamic_stiffness_nm_rad"`
	RadialStiffnessNmm    float64  `csv:"radial_stiffness_n_mm"`
	AxialMM               float64  `csv:"axial_mm"`
	RadialMM              float64  `csv:"radial_mm"`
	AngularDeg            float64  `csv:"angular_deg"`
}

// Hub is one half of a TRASCO ES coupling.
type Hub struct {
	Type HubType `csv:"-"`
	Size string  `csv:"size"`
	// Variant names an AP hub that is slimmer than the usual one of its size.
	Variant      string  `csv:"variant"`
	MinBoreMM    float64 `csv:"min_bore_mm"`
	MaxBoreMM    float64 `csv:"max_bore_mm"`
	Screw        string  `csv:"screw"`
	ScrewCount   int     `csv:"screw_count"`
	TighteningNm float64 `csv:"tightening_nm"`
	// Above LargeBoreAboveMM there is only room for LargeBoreScrew.
	LargeBoreAboveMM float64 `csv:"large_bore_above_mm"`
	LargeBoreScrew   string  `csv:"large_bore_screw"`
	WeightKg         float64 `csv:"weight_kg"`
	InertiaKgm2      float64 `csv:"inertia_kgm2"`
	MaxRPM           float64 `csv:"max_rpm"`
	OuterMM          float64 `csv:"outer_mm"`
	// LengthMM is that of a whole coupling with two such hubs.
	LengthMM    float64 `csv:"length_mm"`
	HubLengthMM float64 `csv:"hub_length_mm"`
	// GapMM is between the faces of the two hubs; ClearanceMM between a jaw and the other hub.
	GapMM       float64 `csv:"gap_mm"`
	ClearanceMM float64 `csv:"clearance_mm"`
	// SwingMM is the diameter over the head of a clamp's screw, and LargeBoreSwingMM that with LargeBoreScrew.
	SwingMM          float64 `csv:"swing_mm"`
	LargeBoreSwingMM float64 `csv:"large_bore_swing_mm"`
	// Grip is empty where the catalogues print no torques.
	Grip Grip `csv:"-"`
}

// Screws is a set of fixing screws. Zero stands for a figure that is not printed.
type Screws struct {
	Count        int
	Thread       string
	Class        string
	TighteningNm float64
	// Nut marks a single ring nut in place of screws.
	Nut bool
}

// Spindle is the rating of an AP coupling on a DIN 69002 spindle size.
type Spindle struct {
	Spindle   string   `csv:"spindle"`
	Hub       string   `csv:"hub"`
	Hardness  Hardness `csv:"hardness"`
	NominalNm float64  `csv:"nominal_nm"`
	MaxNm     float64  `csv:"max_nm"`
}

// Name is the hub's size as it is ordered.
func (h *Hub) Name() string { return cmp.Or(h.Variant, h.Size) }

// ScrewsAt returns the hub's screws at a bore.
func (h *Hub) ScrewsAt(boreMM float64) Screws {
	if h.LargeBoreAboveMM > 0 && boreMM > h.LargeBoreAboveMM {
		return Screws{Count: h.ScrewCount, Thread: h.LargeBoreScrew}
	}
	return Screws{Count: h.ScrewCount, Thread: h.Screw, TighteningNm: h.TighteningNm}
}

// EnvelopeMM is the diameter that the hub sweeps, with its screw. A bore of zero is unknown, and may be large.
func (h *Hub) EnvelopeMM(boreMM float64) float64 {
	if boreMM == 0 || boreMM > h.LargeBoreAboveMM {
		return max(h.OuterMM, h.SwingMM, h.LargeBoreSwingMM)
	}
	return max(h.OuterMM, h.SwingMM)
}

// firstSteelOuterMM is the diameter of size 42, from which hubs are of steel.
const firstSteelOuterMM = 95

// IsSteel reports whether the hub is of steel, and not of aluminium.
func (h *Hub) IsSteel() bool {
	return h.Type == HubAP || h.Type != Hub2M && h.OuterMM >= firstSteelOuterMM
}

// firstKeyedOuterMM is the diameter of size 14, from which F hubs have a keyway.
const firstKeyedOuterMM = 30

// TakesKeyway reports whether the hub is made with a keyway.
func (h *Hub) TakesKeyway() bool {
	return h.Type == HubM || h.Type == Hub2M || h.Type == HubF && h.OuterMM >= firstKeyedOuterMM
}

// Spider returns the size's spider of that hardness, or nil.
func (s *TrascoSize) Spider(hardness Hardness) *Spider {
	return find(s.Spiders, func(spider *Spider) bool { return spider.Hardness == hardness })
}

// Hub returns the size's hub of that type and name, or nil.
func (s *TrascoSize) Hub(hubType HubType, name string) *Hub {
	return find(s.Hubs, func(hub *Hub) bool { return hub.Type == hubType && hub.Name() == name })
}

// TrascoSizes returns the sizes, from the smallest.
func TrascoSizes() []TrascoSize { return trascoSizes() }

// Trasco returns a size, or nil. "24", "24/28" and the AP variant "24/28-50" all name 24/28.
func Trasco(name string) *TrascoSize {
	name, _, _ = strings.Cut(name, "-")
	return find(trascoSizes(), func(size *TrascoSize) bool {
		short, _, _ := strings.Cut(size.Name, "/")
		return size.Name == name || short == name
	})
}

// Spindles returns the DIN 69002 spindle sizes, once for each hardness.
func Spindles() []Spindle { return spindles() }

// SpindleRating returns the rating of an AP hub, or nil where it is the spider's own.
func SpindleRating(hubName string, hardness Hardness) *Spindle {
	return find(spindles(), func(s *Spindle) bool { return s.Hub == hubName && s.Hardness == hardness })
}

var spindles = sync.OnceValue(func() []Spindle { return readTable[Spindle]("trasco_spindles.csv") })

var trascoSizes = sync.OnceValue(func() []TrascoSize {
	var sizes []TrascoSize
	for _, spider := range readTable[Spider]("trasco_spiders.csv") {
		if len(sizes) == 0 || sizes[len(sizes)-1].Name != spider.Size {
			sizes = append(sizes, TrascoSize{Name: spider.Size})
		}
		last := &sizes[len(sizes)-1]
		last.Spiders = append(last.Spiders, spider)
	}
	hubs := readHubs()
	for i := range sizes {
		size := &sizes[i]
		for _, hub := range hubs {
			if hub.Size == size.Name {
				size.Hubs = append(size.Hubs, hub)
			}
		}
	}
	addSpacers(sizes)
	return sizes
})

func readHubs() []Hub {
	var hubs []Hub
	for _, hubType := range []HubType{HubA, HubAP, HubM, HubMC, Hub2M, HubF} {
		var grips []BoreTorque
		if hubType != HubAP && hubType != HubF {
			grips = readTable[BoreTorque]("trasco_grip_" + string(hubType) + ".csv")
		}
		for _, hub := range readTable[Hub]("trasco_hubs_" + string(hubType) + ".csv") {
			hub.Type = hubType
			hub.Grip = gripOf(grips, hub.Size, hub.MinBoreMM, hub.MaxBoreMM)
			hubs = append(hubs, hub)
		}
	}
	return hubs
}
