package catalog

import "sync"

// Effect is what an erratum means for an answer that rests on its figure.
type Effect string

// The effects.
const (
	Corrected Effect = "corrected" // another figure is used, and the answer says so
	Doubtful  Effect = "doubtful"  // the printed figure is kept, with a warning
	Noted     Effect = "noted"     // no rating or tightening torque is touched
)

// Erratum is one place where a catalogue disagrees with itself.
type Erratum struct {
	// Part is an order code without its bore, or a family.
	Part string `csv:"part"`
	// BoreMM is zero when all bores are concerned.
	BoreMM  float64 `csv:"bore_mm"`
	Field   string  `csv:"field"`
	Printed string  `csv:"printed"`
	Used    string  `csv:"used"`
	Effect  Effect  `csv:"effect"`
	Why     string  `csv:"why"`
}

// Errata returns the whole errata file.
func Errata() []Erratum { return errata() }

var errata = sync.OnceValue(func() []Erratum { return readTable[Erratum]("errata.csv") })

// Errata returns the corrected and doubtful figures of the part, at its bore if it has one.
func (p Part) Errata() []Erratum {
	bore := p.BoreMM
	bare := Part{Kind: p.Kind, Family: p.Family, Size: p.Size, Spacer: p.Spacer, Series: p.Series, InnerMM: p.InnerMM, OuterMM: p.OuterMM}
	switch p.Kind {
	case HubPart:
		bare.Hub = p.Hub
	case SpiderPart:
		bare.Hardness = p.Hardness
	}
	found := errataOf(bare.String(), bore)
	if p.Family == GTRSpacer {
		found = append(found, errataOf(string(GTRSpacer), 0)...)
	}
	if p.Hub == GTRClamp || p.SecondHub == GTRClamp {
		found = append(found, errataOf("GTR", 0)...)
	}
	return found
}

// besideMM is how near a bore must be to a corrected cell for its torque to rest on that cell.
const besideMM = 1

func errataOf(part string, boreMM float64) []Erratum {
	var found []Erratum
	for _, erratum := range errata() {
		if erratum.Part != part || erratum.Effect == Noted {
			continue
		}
		if erratum.BoreMM == 0 || boreMM == 0 || boreMM > erratum.BoreMM-besideMM && boreMM < erratum.BoreMM+besideMM {
			found = append(found, erratum)
		}
	}
	return found
}
