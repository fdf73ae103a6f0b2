package catalog

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// PartKind says what a Part is.
type PartKind int

// The kinds of part.
const (
	CouplingPart PartKind = iota + 1 // a whole coupling of any family
	HubPart                          // a TRASCO ES hub
	SpiderPart                       // a TRASCO ES spider
	SpacerPart                       // a GESS, LR1 or LR3
	RingPart                         // a locking ring
	MotorPart                        // an IEC frame of the GAS motor table
)

// Part is what a code names. A code may leave fields out: "GESA 24/28" has no
// bore, "GTR 4" no version and "S110" no size.
type Part struct {
	Kind PartKind
	// Family is empty for a ring, a motor, and a GTR of no stated version.
	Family   Family
	Size     string
	Hardness Hardness
	// Hub and BoreMM are those of a hub, or of the motor's side of a whole coupling.
	Hub          HubType
	Keyway       bool
	BoreMM       float64
	SecondHub    HubType
	SecondBoreMM float64
	Spacer       Spacer
	// DistanceMM is between the shaft ends.
	DistanceMM float64

	Series           string
	InnerMM, OuterMM float64
}

// String returns the order code, which ScanPart reads back.
func (p Part) String() string {
	switch p.Kind {
	case HubPart:
		code := join("GES"+string(p.Hub), p.Size, figure("F", p.BoreMM, ""))
		if p.Keyway && p.Hub != HubF {
			code += " C"
		}
		return code
	case SpiderPart:
		if p.Hub == HubAP {
			return join("AESP", p.Size, p.Hardness.letter())
		}
		return join("AES", p.Size, p.Hardness.letter())
	case SpacerPart:
		return p.spacerCode()
	case RingPart:
		if p.InnerMM == 0 {
			return p.Series
		}
		if p.OuterMM == 0 {
			return fmt.Sprintf("%s %03.0f", p.Series, p.InnerMM)
		}
		return fmt.Sprintf("%s %03.0fx%03.0f", p.Series, p.InnerMM, p.OuterMM)
	case MotorPart:
		return "IEC " + p.Size
	}
	return p.couplingCode()
}

func (p Part) spacerCode() string {
	switch p.Spacer {
	case SpacerLR1:
		return join("GESL", p.Size, figure("LR1=", p.DistanceMM, "mm"))
	case SpacerLR3:
		return join("GESLR", p.Size, figure("DBSE=", p.DistanceMM, "mm"))
	}
	short, _, _ := strings.Cut(p.Size, "/")
	return join("GESS", short)
}

func (p Part) couplingCode() string {
	switch {
	case p.Family == TrascoES:
		return join(string(p.Family), p.Size, string(p.Hardness))
	case p.Family.IsGAS() && p.BoreMM == 0 && p.SecondBoreMM == 0:
		return join(string(p.Family), p.Size, string(p.Hardness))
	case p.Family.IsGAS():
		return join(string(p.Family), "ST", "GR."+p.Size, "M1-M1",
			figure("d1=", p.BoreMM, " H7"), figure("d2=", p.SecondBoreMM, " H7"), string(p.Hardness))
	}
	return join(cmp.Or(string(p.Family), "GTR"), p.Size,
		figure("d1=", p.BoreMM, " H7 "+string(p.Hub)), figure("d2=", p.SecondBoreMM, " H7 "+string(p.SecondHub)),
		figure("DBSE=", p.DistanceMM, "mm"))
}

// figure writes a length between two texts, or nothing when it is unknown.
func figure(before string, mm float64, after string) string {
	if mm == 0 {
		return ""
	}
	return strings.TrimSpace(before + strconv.FormatFloat(math.Round(mm*1000)/1000, 'f', -1, 64) + after)
}

func join(words ...string) string {
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
}

// IsGTR reports whether the part is a disc coupling, of a stated version or not.
func (p Part) IsGTR() bool { return p.Kind == CouplingPart && (p.Family == "" || p.Family.IsGTR()) }

// Sized reports whether the code names one size, and not a whole range.
func (p Part) Sized() bool { return p.Size != "" || p.InnerMM != 0 }

// Exists reports whether the catalogues list what the code names. Bores are
// not looked at: a card or a check says whether the bore can be made.
func (p Part) Exists() bool {
	switch {
	case p.Kind == RingPart:
		return len(p.Rings()) > 0
	case p.Kind == MotorPart:
		return slices.ContainsFunc(motors(), func(motor Motor) bool { return motor.Frame == p.Size })
	case p.Size == "":
		return true
	case p.IsGTR():
		return GTR(p.Size) != nil
	case p.Family.IsGAS():
		return GASRank(p.Size) >= 0 && p.Hardness != Blue
	}
	size := Trasco(p.Size)
	switch {
	case size == nil, !size.Has(p.Spacer):
		return false
	case p.Kind == HubPart:
		hub := size.Hub(p.Hub, p.Size)
		return hub != nil && (!p.Keyway || hub.TakesKeyway())
	case p.Size != size.Name:
		return false
	case p.Hub == HubAP && (size.Hub(HubAP, size.Name) == nil || p.Hardness == Blue || p.Hardness == Yellow):
		return false
	}
	return p.Hardness == "" || size.Spider(p.Hardness) != nil
}

// Rings returns the rows that a ring's code names. There are several for a
// series, for a shaft with more than one outer diameter, and for a shrink disc.
func (p Part) Rings() []*Ring {
	series := RingSeriesNamed(p.Series)
	if series == nil {
		return nil
	}
	var rings []*Ring
	for i := range series.Rings {
		ring := &series.Rings[i]
		if (p.InnerMM == 0 || p.InnerMM == ring.InnerMM) && (p.OuterMM == 0 || p.OuterMM == ring.OuterMM) {
			rings = append(rings, ring)
		}
	}
	return rings
}
