package catalog

import (
	"strconv"
	"strings"
)

// ScanPart reads the code that text starts with, in any spacing and case, and
// returns how many bytes it took: zero when there is no code. The part may not
// exist; see Part.Exists and Similar.
func ScanPart(text string) (Part, int) {
	for _, scan := range []func(*cursor) (Part, bool){scanSpacer, scanHub, scanSpider, scanTrasco, scanGTR, scanGAS, scanMotor, scanRing} {
		c := cursor{text: text}
		if part, ok := scan(&c); ok && c.atWordEnd() {
			return part, c.at
		}
	}
	return Part{}, 0
}

func scanSpacer(c *cursor) (Part, bool) {
	part := Part{Kind: SpacerPart, Family: TrascoES}
	switch {
	case c.take("GESS"):
		part.Spacer = SpacerGESS
	case c.takeWord("GES LR1"), c.takeWord("LR1"):
		part.Spacer = SpacerLR1
	case c.takeWord("GES LR3"), c.takeWord("LR3"), c.take("GES LR"):
		part.Spacer = SpacerLR3
	case c.take("GESL"):
		part.Spacer = SpacerLR1
	default:
		return Part{}, false
	}
	part.Size = c.trascoSize()
	part.DistanceMM = c.distance()
	return part, true
}

func scanHub(c *cursor) (Part, bool) {
	if !c.take("GES") {
		return Part{}, false
	}
	c.inHub = true
	// GESP, the unbored hub, is an F hub before it is machined.
	if c.take("P") {
		return Part{Kind: HubPart, Family: TrascoES, Hub: HubF, Size: c.trascoSize()}, true
	}
	for _, hub := range []HubType{HubAP, HubA, HubMC, HubM, Hub2M, HubF} {
		if !c.take(string(hub)) {
			continue
		}
		part := Part{Kind: HubPart, Family: TrascoES, Hub: hub, Size: c.trascoSize()}
		if hub == HubAP {
			for _, variant := range []string{"-37.5", "-37,5", "-50"} {
				if c.take(variant) {
					part.Size += strings.ReplaceAll(variant, ",", ".")
				}
			}
		}
		part.BoreMM = c.numberAfter("F", "Ø")
		part.Keyway = part.Size != "" && c.takeWord("C") && hub != HubF
		return part, true
	}
	return Part{}, false
}

func scanSpider(c *cursor) (Part, bool) {
	part := Part{Kind: SpiderPart, Family: TrascoES}
	if c.take("AESP") {
		part.Hub = HubAP
	} else if !c.take("AES") {
		return Part{}, false
	}
	part.Size = c.trascoSize()
	part.Hardness = c.hardness()
	for _, hardness := range Hardnesses() {
		if part.Hardness == "" && c.takeWord(hardness.letter()) {
			part.Hardness = hardness
		}
	}
	return part, true
}

func scanTrasco(c *cursor) (Part, bool) {
	if !c.take("TRASCO") {
		return Part{}, false
	}
	c.take("®")
	c.take("ES")
	return Part{Kind: CouplingPart, Family: TrascoES, Size: c.trascoSize(), Hardness: c.hardness()}, true
}

func scanGTR(c *cursor) (Part, bool) {
	if !c.take("GTR") {
		return Part{}, false
	}
	part := Part{Kind: CouplingPart}
	for _, family := range []Family{GTRSpacer, GTRDouble, GTRSingle} {
		version := strings.TrimPrefix(string(family), "GTR/")
		if part.Family == "" && (c.takeLetters("/"+version) || c.takeLetters("-"+version) || c.takeLetters(version)) {
			part.Family = family
		}
	}
	part.Size = c.size()
	part.BoreMM, part.Hub = c.bore("D1=")
	part.SecondBoreMM, part.SecondHub = c.bore("D2=")
	part.DistanceMM = c.distance()
	return part, true
}

func scanGAS(c *cursor) (Part, bool) {
	if !c.take("GAS") {
		return Part{}, false
	}
	part := Part{Kind: CouplingPart, Family: GAS}
	if c.take("/SG") || c.take("-SG") || c.takeLetters("SG") {
		part.Family = GASSG
	}
	_ = c.takeLetters("ST") || c.takeLetters("AL") || c.takeLetters("SS")
	part.Size = c.size()
	c.take("M1-M1")
	part.BoreMM, _ = c.bore("D1=")
	part.SecondBoreMM, _ = c.bore("D2=")
	part.Hardness = c.hardness()
	return part, true
}

func scanMotor(c *cursor) (Part, bool) {
	if !c.take("IEC") {
		return Part{}, false
	}
	_ = c.takeLetters("FRAME")
	frame := c.digits()
	// Longer numbers are standards, such as IEC 60034.
	if len(frame) < 2 || len(frame) > 3 {
		return Part{}, false
	}
	for _, length := range []string{"S", "M", "L"} {
		if c.takeWord(length) {
			return Part{Kind: MotorPart, Size: frame + length}, true
		}
	}
	return Part{Kind: MotorPart, Size: frame}, true
}

func scanRing(c *cursor) (Part, bool) {
	const seriesDigits = 3
	if !c.take("S") {
		return Part{}, false
	}
	digits := c.digits()
	if len(digits) < seriesDigits {
		return Part{}, false
	}
	c.at -= len(digits) - seriesDigits // the size may follow with no space
	part := Part{Kind: RingPart, Series: "S" + digits[:seriesDigits]}
	if part.Series == "S600" {
		_ = c.take("-03") || c.takeWord("03")
		part.Series = "S600-03"
	}
	afterSeries := c.at
	c.take("-")
	inner := c.digits()
	part.InnerMM, _ = strconv.ParseFloat(inner, 64)
	switch outer := c.numberAfter("X", "×", "*", "/"); {
	case inner != "" && outer > 0:
		part.OuterMM = outer
		return part, true
	case len(inner) != seriesDigits || inner[0] != '0':
		part.InnerMM, c.at = 0, afterSeries
	}
	// Without both diameters, a name that is no series is more likely a steel, such as S235.
	return part, RingSeriesNamed(part.Series) != nil
}
