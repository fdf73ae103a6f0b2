package catalog

import (
	"strings"
	"testing"
)

func TestEveryCodeReadsBackInAnySpacingAndCase(t *testing.T) {
	parts := append([]Part{
		{Kind: HubPart, Family: TrascoES, Hub: HubM, Size: "24/28", BoreMM: 19.05, Keyway: true},
		{Kind: HubPart, Family: TrascoES, Hub: HubAP, Size: "19/24-37.5", BoreMM: 16},
		{Kind: SpiderPart, Family: TrascoES, Hub: HubAP, Size: "24/28", Hardness: Green},
		{Kind: SpacerPart, Family: TrascoES, Spacer: SpacerLR1, Size: "38/45", DistanceMM: 1200},
		{Kind: SpacerPart, Family: TrascoES, Spacer: SpacerLR3, Size: "14", DistanceMM: 800},
	}, AllParts()...)
	for _, part := range parts {
		code := part.String()
		for _, typed := range []string{code, strings.ToLower(code), strings.ReplaceAll(code, " ", ""), strings.ReplaceAll(code, " ", "  ")} {
			if got, length := ScanPart(typed); got != part || length != len(typed) || !got.Exists() {
				t.Errorf("ScanPart(%q) = %+v, %d; want %+v", typed, got, length, part)
			}
		}
	}
}

func TestScanPart(t *testing.T) {
	for typed, want := range map[string]string{
		"S 110 080 x 100":                     "S110 080x100",
		"s110 80x100, please":                 "S110 080x100",
		"S 111 - 038 x 044":                   "S111 038x044",
		"S 600-03 024 x 050":                  "S600-03 024x050",
		"S111 38 mm":                          "S111",
		"ges ap 24/28 f25":                    "GESAP 24/28 F25",
		"GESA 24 F20":                         "GESA 24/28 F20",
		"GTR 10 Nm":                           "GTR",
		"GTR 1 500 rpm":                       "GTR",
		"GTR 4 200 Nm":                        "GTR 4",
		"gtr shafts 24/20":                    "GTR",
		"GTR 2 d1=25 H7 A1 d2=38 H7 A1":       "GTR 2 d1=25 H7 A1 d2=38 H7 A1",
		"gtr/dbse 3 d1=25 H7 B DBSE = 180 mm": "GTR/DBSE 3 d1=25 H7 B DBSE=180mm",
		"GAS ST GR.4 M1-M1 d1=40 H7 98 Sh-A":  "GAS ST GR.4 M1-M1 d1=40 H7 98 ShA",
		"TRASCO® ES 24/28 98 Sh. A":           "TRASCO ES 24/28 98 ShA",
		"gasket":                              "",
		"gestion":                             "",
		"S235":                                "",
		"IEC 60034":                           "",
	} {
		got := ""
		if part, length := ScanPart(typed); length > 0 {
			got = part.String()
		}
		if got != want {
			t.Errorf("ScanPart(%q) = %q, want %q", typed, got, want)
		}
	}
}

func TestNearMisses(t *testing.T) {
	for typed, want := range map[string]string{
		"GSEA 24/28 F20": "GESA 24/28 F20",
		"GESA 24/29 F20": "GESA 24/28 F20",
		"S11O 080x100":   "S110 080x100",
		"S205 024x036":   "S205 024x035",
		"AES 75 G":       "AES 75 R",
	} {
		if part, length := ScanPart(typed); length > 0 && part.Exists() {
			t.Errorf("%q should not exist", typed)
		}
		if similar := Similar(typed); len(similar) == 0 || similar[0].String() != want {
			t.Errorf("Similar(%q) = %v, want %s first", typed, similar, want)
		}
	}
	if similar := Similar("hello there"); len(similar) > 0 {
		t.Errorf("plain words gave %v", similar)
	}
}

func TestGripBetweenAndOutsideListedBores(t *testing.T) {
	grip := Trasco("24/28").Hub(HubA, "24/28").Grip
	for _, c := range []struct {
		boreMM, wantNm float64
		listed         bool
	}{{20, 92, true}, {19.05, 87, false}, {14, 0, false}, {28.5, 0, false}} {
		if got, listed := grip.At(c.boreMM); got != c.wantNm || listed != c.listed {
			t.Errorf("At(%g) = %g, %v; want %g, %v", c.boreMM, got, listed, c.wantNm, c.listed)
		}
	}
}

func TestMaterialsByOldAndNewNames(t *testing.T) {
	for name, want := range map[string]float64{"xc38": 270, "C45": 350, "S235JR": 220, "Ft 26": 180} {
		if got := MaterialNamed(name); got == nil || got.YieldMPa != want {
			t.Errorf("MaterialNamed(%q) = %v, want Re %g", name, got, want)
		}
	}
}
