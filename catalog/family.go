package catalog

// Family is a range of couplings.
type Family string

// The families.
const (
	TrascoES  Family = "TRASCO ES"
	GAS       Family = "GAS"
	GASSG     Family = "GAS/SG"
	GTRSingle Family = "GTR/S"
	GTRDouble Family = "GTR/D"
	GTRSpacer Family = "GTR/DBSE"
)

// IsGTR reports whether the family is one of the disc couplings.
func (f Family) IsGTR() bool { return f == GTRSingle || f == GTRDouble || f == GTRSpacer }

// IsGAS reports whether the family is one of ComInTec's jaw couplings.
func (f Family) IsGAS() bool { return f == GAS || f == GASSG }

// The catalogues, by maker, title and edition.
const (
	TrascoFrenchEdition  = "SIT, Accouplements élastiques sans jeu TRASCO ES (ATEX 2014/34/EU)"
	TrascoEnglishEdition = "SIT, TRASCO ES “0” Backlash Coupling (ATEX 94/9/EC)"
	RingEdition          = "EF MECANIC, Bagues de serrage, 04/2006"
	GASEdition           = "ComInTec, GAS/SG et GAS, accouplement anneau élastique"
	GTREdition           = "ComInTec, GTR, accouplement rigide en torsion"
)

// Hardness is the Shore hardness of an elastomer spider.
type Hardness string

// The hardnesses, by the colour that marks them.
const (
	Blue   Hardness = "80 ShA"
	Yellow Hardness = "92 ShA"
	Red    Hardness = "98 ShA"
	Green  Hardness = "64 ShD"
)

// Hardnesses lists them from the softest to the hardest.
func Hardnesses() [4]Hardness { return [4]Hardness{Blue, Yellow, Red, Green} }

// letter is the hardness in an order code: the initial of the Italian colour.
func (h Hardness) letter() string {
	switch h {
	case Blue:
		return "B"
	case Yellow:
		return "G"
	case Red:
		return "R"
	case Green:
		return "V"
	}
	return ""
}

// TemperatureRange returns the printed working range of a TRASCO ES spider, in °C.
// Blue and green have none.
func (h Hardness) TemperatureRange() (low, high float64, printed bool) {
	switch h {
	case Yellow:
		return -40, 90, true
	case Red:
		return -30, 90, true
	}
	return 0, 0, false
}
