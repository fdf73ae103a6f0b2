package catalog

import "sync"

// OtherCoupling is one size of another maker's backlash-free jaw coupling. A figure that is not known is zero.
type OtherCoupling struct {
	Maker    string  `csv:"maker"`
	Series   string  `csv:"series"`
	Size     string  `csv:"size"`
	OuterMM  float64 `csv:"outer_mm"`
	LengthMM float64 `csv:"length_mm"`
	GapMM    float64 `csv:"gap_mm"`

	Nominal80ShANm float64 `csv:"nominal_80sha_nm"`
	Nominal92ShANm float64 `csv:"nominal_92sha_nm"`
	Nominal98ShANm float64 `csv:"nominal_98sha_nm"`
	Nominal64ShDNm float64 `csv:"nominal_64shd_nm"`
	Nominal72ShDNm float64 `csv:"nominal_72shd_nm"`
}

// NominalNm returns the rating with a spider, which may be of a hardness that SIT does not make.
func (c *OtherCoupling) NominalNm(hardness Hardness) float64 {
	switch hardness {
	case Blue:
		return c.Nominal80ShANm
	case Yellow:
		return c.Nominal92ShANm
	case Red:
		return c.Nominal98ShANm
	case Green:
		return c.Nominal64ShDNm
	case "72 ShD":
		return c.Nominal72ShDNm
	}
	return 0
}

// OtherRing is one size of another maker's locking ring, of which only the diameters are known.
type OtherRing struct {
	Maker   string  `csv:"maker"`
	Series  string  `csv:"series"`
	InnerMM float64 `csv:"inner_mm"`
	OuterMM float64 `csv:"outer_mm"`
}

// OtherCouplings returns the other makers' couplings, each series from its smallest size.
func OtherCouplings() []OtherCoupling { return otherCouplings() }

// OtherRings returns the other makers' locking rings.
func OtherRings() []OtherRing { return otherRings() }

var (
	otherCouplings = sync.OnceValue(func() []OtherCoupling { return readTable[OtherCoupling]("other_couplings.csv") })
	otherRings     = sync.OnceValue(func() []OtherRing { return readTable[OtherRing]("other_rings.csv") })
)
