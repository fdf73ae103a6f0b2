package catalog

import "sync"

// RingKind says how the rings of a series are used.
type RingKind string

// The kinds of ring.
const (
	PlainRing      RingKind = "ring"        // sits between shaft and hub, with its own screws or nut
	RingElement    RingKind = "element"     // two bare cones; the user builds the flange that presses them
	OpenScrewsRing RingKind = "open_screws" // rated by screw force; the user chooses the screws
	ShrinkDisc     RingKind = "shrink_disc" // squeezes the hub from outside
	RigidSleeve    RingKind = "sleeve"      // joins two shafts, with no hub
)

// RatedScrewForceKN is the screw force at which an OpenScrewsRing is rated.
const RatedScrewForceKN = 10

// RingSeries is one range of EF MECANIC locking rings.
type RingSeries struct {
	Name         string   `csv:"series"`
	Kind         RingKind `csv:"kind"`
	SelfCentring bool     `csv:"self_centring"`
	// PositioningShare is what is left of the ratings when the ring positions
	// the hub axially. It is zero where the series cannot.
	PositioningShare float64 `csv:"positioning_share"`
	TwoRings         float64 `csv:"two_rings"`
	ThreeRings       float64 `csv:"three_rings"`
	FourRings        float64 `csv:"four_rings"`
	Rings            []Ring  `csv:"-"`
}

// Ring is one locking ring on one shaft.
type Ring struct {
	Series *RingSeries `csv:"-"`
	// ShaftMM equals InnerMM, but for a shrink disc.
	ShaftMM          float64 `csv:"shaft_mm"`
	InnerMM          float64 `csv:"inner_mm"`
	OuterMM          float64 `csv:"outer_mm"`
	TorqueNm         float64 `csv:"torque_nm"`
	AxialKN          float64 `csv:"axial_kn"`
	HubPressureMPa   float64 `csv:"hub_pressure_mpa"`
	ShaftPressureMPa float64 `csv:"shaft_pressure_mpa"`
	Screw            string  `csv:"screw"`
	ScrewCount       int     `csv:"screw_count"`
	Nut              string  `csv:"nut"`
	TighteningNm     float64 `csv:"tightening_nm"`

	// The other dimensions, by the letters of the catalogue's drawings, in mm.
	D1 float64 `csv:"d1_mm"`
	D2 float64 `csv:"d2_mm"`
	A  float64 `csv:"a_mm"`
	B  float64 `csv:"b_mm"`
	C  float64 `csv:"c_mm"`
	E  float64 `csv:"e_mm"`
	F  float64 `csv:"f_mm"`
	N1 float64 `csv:"n1_mm"`
	N2 float64 `csv:"n2_mm"`
	N3 float64 `csv:"n3_mm"`
	N4 float64 `csv:"n4_mm"`
}

// Part returns the ring as it is ordered.
func (r *Ring) Part() Part {
	return Part{Kind: RingPart, Series: r.Series.Name, InnerMM: r.InnerMM, OuterMM: r.OuterMM}
}

// Errata returns the corrected and doubtful figures of the ring on its shaft.
func (r *Ring) Errata() []Erratum { return errataOf(r.Part().String(), r.ShaftMM) }

// AxialLimitKN is the lower of the printed force and the one that the printed
// torque implies, which in some rows are far apart.
func (r *Ring) AxialLimitKN() float64 { return min(r.AxialKN, 2*r.TorqueNm/r.ShaftMM) }

// Screws returns the ring's screws or nut.
func (r *Ring) Screws() Screws {
	if r.Nut != "" {
		return Screws{Count: 1, Thread: r.Nut, TighteningNm: r.TighteningNm, Nut: true}
	}
	return Screws{Count: r.ScrewCount, Thread: r.Screw, TighteningNm: r.TighteningNm}
}

// Multiplier returns what count rings in a row carry, as a multiple of one.
// It is zero where the catalogue does not provide for that many.
func (r *Ring) Multiplier(count int) float64 {
	noRoomForMore := r.Series.Kind == RingElement && r.N3 == 0
	switch {
	case count == 1:
		return 1
	case count == 2:
		return r.Series.TwoRings
	case count == 3 && !noRoomForMore:
		return r.Series.ThreeRings
	case count == 4 && !noRoomForMore:
		return r.Series.FourRings
	}
	return 0
}

// AllRingSeries returns the series in the catalogue's order.
func AllRingSeries() []RingSeries { return ringSeries() }

// RingSeriesNamed returns a series, or nil.
func RingSeriesNamed(name string) *RingSeries {
	return find(ringSeries(), func(series *RingSeries) bool { return series.Name == name })
}

var ringSeries = sync.OnceValue(func() []RingSeries {
	all := readTable[RingSeries]("ring_series.csv")
	for i := range all {
		series := &all[i]
		series.Rings = readTable[Ring]("rings/" + series.Name + ".csv")
		for j := range series.Rings {
			ring := &series.Rings[j]
			ring.Series = series
			if ring.ShaftMM == 0 {
				ring.ShaftMM = ring.InnerMM
			}
		}
	}
	return all
})

// ScrewRating is the force of one screw at its tightening torque.
type ScrewRating struct {
	Thread       string  `csv:"thread"`
	Class        string  `csv:"class"`
	ForceKN      float64 `csv:"force_kn"`
	TighteningNm float64 `csv:"tightening_nm"`
}

// ScrewChoices returns the screws that the catalogue lists for a series whose user chooses them.
func (s *RingSeries) ScrewChoices() []ScrewRating {
	switch s.Kind {
	case OpenScrewsRing:
		return openScrews()
	case RingElement:
		return elementScrews()
	}
	return nil
}

var (
	openScrews    = sync.OnceValue(func() []ScrewRating { return readTable[ScrewRating]("ring_screws_S111.csv") })
	elementScrews = sync.OnceValue(func() []ScrewRating { return readTable[ScrewRating]("ring_screws_S300.csv") })
)
