package present

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/messages"
)

func checked(t *testing.T, parts string) *request.Outcome {
	t.Helper()
	o := request.Request{Brief: true}.Merge(reading.Read("check "+parts+", torque 0.1 Nm, speed 100 rpm, 20 C", reading.Context{})).Request.Evaluate()
	if !o.Sized() || o.Status == request.None {
		t.Fatalf("%s: %s, %v", parts, o.Status, o.Err)
	}
	return o
}

// labelsOf lists the lengths, then the diameters, and fails on one that is not drawn as it is labelled.
func labelsOf(t *testing.T, d sheet.Drawing) string {
	t.Helper()
	var labels []string
	add := func(label string, mm float64) {
		figure, _, _ := strings.Cut(label, " × ")
		if mm > 0 && !strings.HasSuffix(" "+strings.ReplaceAll(figure, "Ø", ""), fmt.Sprintf(" %.6g", mm)) {
			t.Errorf("%q is drawn as %g", label, mm)
		}
		labels = append(labels, label)
	}
	for _, length := range d.Lengths {
		add(length.Label, length.To-length.From)
	}
	for _, diameter := range d.Diameters {
		if add(diameter.Label, diameter.MM); diameter.MM > 0 && !slices.ContainsFunc(d.Bodies, func(b sheet.Body) bool {
			return b.From <= diameter.At && diameter.At <= b.To && (b.OuterMM == diameter.MM || b.BoreMM == diameter.MM)
		}) {
			t.Errorf("%q measures no body", diameter.Label)
		}
	}
	return strings.Join(labels, ", ")
}

// The figures are typed from the tables of SIT's French edition, ComInTec's GTR and EF MECANIC's rings.
func TestADrawingHasTheCataloguesFigures(t *testing.T) {
	for _, c := range [][2]string{
		// I, M, I, L, A and the bores
		{"GESF 7 F3 GESF 7 F6 AES 7 B", "7, 8, 7, 22, Ø14, Ø3, Ø6"},
		{"GESF 75 F90 GESF 75 F60 AES 75 R", "85, 40, 85, 210, Ø160, Ø90, Ø60"},
		{"GESA 24/28 F24 GESA 24/28 F20 AES 24/28 R", "30, 18, 30, 78, Ø55, Ø24, Ø20"},
		{"GESA 14 F10 GESA 14 F14 AES 14 G", "18.5, 13, 18.5, 50, Ø30, Ø10, Ø14"},
		{"GESAP 42 F42 GESAP 42 F42 AESP 42 V", "50, 26, 50, 126, Ø92, Ø42, Ø42"},
		{"GESAP 19/24-37.5 F16 GESAP 19/24-37.5 F16 AESP 19/24 R", "25, 16, 25, 66, Ø37.5, Ø16, Ø16"},
		{"GESM 48 F30 GESM 48 F40 AES 48 R", "56, 28, 56, 140, Ø105, Ø30, Ø40"},
		{"GESMC 28/38 F20 GESMC 28/38 F25 AES 28/38 R", "21, 20, 21, 62, Ø65, Ø20, Ø25"},
		{"GES2M 38/45 F20 GES2M 38/45 F25 AES 38/45 R", "45, 24, 45, 114, Ø80, Ø20, Ø25"},
		{"GESA 24/28 AES 24/28 R", "30, 18, 30, 78, Ø55, bore unknown, bore unknown"},
		{"GESA 14 F14 AES 14 R, shafts 60 and 14 mm", "18.5, 13, 18.5, 50, Ø30, no room for Ø60, Ø14"},
		// No length is printed for two unlike hubs.
		{"GESA 14 F10 GESF 14 F12 AES 14 R", "18.5, 13, 11, Ø30, Ø10, Ø12"},
		// H, M, M, C, H, L, E
		{"GESF 24/28 F20 GESF 24/28 F24 AES 24/28 R GESS 24", "30, 18, 18, 52, 30, 112, Ø55, Ø20, Ø24"},
		{"GESF 65 F40 GESF 65 F50 AES 65 R GESS 65", "75, 35, 35, 102, 75, 252, Ø135, Ø40, Ø50"},
		// LR1 + 90, and DBSE + 66
		{"GESF 38/45 F35 GESF 38/45 F30 AES 38/45 V GESL 38/45 LR1=800mm", "45, 24, 24, 45, DBSE 800, 890, Ø40 × 4, Ø80, Ø35, Ø30"},
		{"GES2M 38/45 F35 GES2M 38/45 F30 AES 38/45 V GESLR 38/45 DBSE=800mm", "45, 24, 24, 45, DBSE 800, 866, Ø80, Ø35, Ø30"},
		// N, P, N, R, D, A; then with Q and R1; then DBSE + 2 N
		{"GTR/S 0 d1=19 H7 A1 d2=20 H7 A1", "29, 7.5, 29, 65.5, Ø45, Ø78, Ø19, Ø20"},
		{"GTR/S 15 d1=200 H7 A1 d2=190 H7 A1", "205, 42, 205, 452, Ø290, Ø456, Ø200, Ø190"},
		{"GTR/D 4 d1=40 H7 B d2=45 H7 A1", "56, 12, 75, 12, 56, 211, Ø76, Ø136, Ø40, Ø45"},
		{"GTR/D 13 d1=150 H7 A1 d2=160 H7 A1", "175, 37, 226, 37, 175, 650, Ø245, Ø386, Ø150, Ø160"},
		{"GTR/DBSE 3 d1=42 H7 A1 d2=38 H7 A1 DBSE=900mm", "46, 10, 10, 46, DBSE 900, 992, Ø64, Ø112, Ø42, Ø38"},
		{"S200 020x047", "a 20, b 26, d Ø20, D Ø47"},
		{"S106 020x047", "a 17, f 34, d Ø20, D Ø47, D1 Ø56"},
		{"S110 006x014", "a 10, f 24, d Ø6, D Ø14, D1 Ø25"},
		{"S111 014x025", "a 16, f 30, d Ø14, D Ø25, D2 Ø42"},
		{"S203 014x025", "a 6.5, b 16.5, d Ø14, D Ø25, D1 Ø32"},
		{"S300 010x013", "b 3.7, a 4.5, d Ø10, D Ø13"},
		{"S600-03 090x155, shaft 70 mm", "a 30, c 43.5, d Ø90, D Ø155"},
	} {
		if got := labelsOf(t, In(messages.English).sideView(checked(t, c[0]))); got != c[1] {
			t.Errorf("%s:\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestEveryPartIsDrawnAsItIsLabelled(t *testing.T) {
	var all []string
	for _, size := range catalog.TrascoSizes() {
		spider := " AES " + size.Name + " R"
		for _, hub := range size.Hubs {
			all = append(all, fmt.Sprintf("GES%s %s F%g", hub.Type, hub.Name(), hub.MaxBoreMM)+spider)
		}
		for code, made := range map[string]bool{"GESF %[1]s GESS %[1]s": size.GESS != nil, "GESF %[1]s GESL %[1]s LR1=600mm": size.LR1 != nil, "GES2M %[1]s GESLR %[1]s DBSE=600mm": size.LR3 != nil} {
			if made {
				all = append(all, fmt.Sprintf(code, size.Name)+spider)
			}
		}
	}
	for _, size := range catalog.GTRSizes() {
		all = append(all, "GTR/S "+size.Name, "GTR/D "+size.Name, "GTR/DBSE "+size.Name+" DBSE=500mm")
	}
	couplings := len(all)
	for _, series := range catalog.AllRingSeries() {
		for _, ring := range series.Rings {
			all = append(all, fmt.Sprintf("%s, shaft %g mm", ring.Part(), ring.ShaftMM))
		}
	}
	for i, parts := range all {
		d := In(messages.English).sideView(checked(t, parts))
		// The overall length is labelled only where the pieces add up to the printed one.
		if labels := labelsOf(t, d); i < couplings && !slices.ContainsFunc(d.Lengths, func(l sheet.Length) bool { return l.Row == rowOverall }) {
			t.Errorf("%s has no overall length: %s", parts, labels)
		}
	}
}

func TestASpiderHasItsColourAndALongSpacerABreak(t *testing.T) {
	v := In(messages.English)
	for letter, want := range map[string]sheet.Finish{"B": sheet.Blue, "G": sheet.Yellow, "R": sheet.Red, "V": sheet.Green} {
		// The spider is N = 14 wide, and S = 2 from each hub.
		if got := v.sideView(checked(t, "GESA 24/28 AES 24/28 "+letter)).Bodies[1]; got != (sheet.Body{Span: sheet.Span{From: 32, To: 46}, OuterMM: 55, Finish: want}) {
			t.Errorf("%s: %+v", letter, got)
		}
	}
	for parts, broken := range map[string]bool{"GTR/DBSE 3 DBSE=160mm": false, "GTR/DBSE 3 DBSE=900mm": true, "GTR/D 3": false} {
		if got := v.sideView(checked(t, parts)).Break; (got != sheet.Span{}) != broken {
			t.Errorf("%s: %+v", parts, got)
		}
	}
}

func TestMountingHasTheTorquesAndTheirErrata(t *testing.T) {
	for _, c := range [][]string{
		{"GESA 24/28 F24 GESM 24/28 F20 AES 24/28 R", "4 × M5 at 6 Nm", "M6 at 11 Nm", "2 mm, which leaves 18 mm", "cross pattern", "molybdenum"},
		{"GESAP 55 F50 AESP 55 R", "35 Nm, is probably wrong"},
		{"GESMC 14 AES 14 R", "Above Ø12 the screw changes", "M3, tightening torque not printed"},
		{"GESF 38/45 AES 38/45 V GESL 38/45 LR1=800mm", "Inner hubs M8 at 25 Nm", "each end"},
		{"GTR/D 4 d1=40 H7 B d2=45 H7 B", "43 Nm", "(S2) 39 Nm", "1.5 to 2 mm"},
		{"S110 075x095", "83 Nm, is probably wrong"},
		{"S200 020x047", "8 × M6x18 at 15 Nm", "does not centre"},
		{"S203 014x025", "M20x1 at 95 Nm", "the nut"},
	} {
		got := fmt.Sprint(In(messages.English).sheetMounting(checked(t, c[0])))
		for _, want := range c[1:] {
			if !strings.Contains(got, want) {
				t.Errorf("%s: no %q in %s", c[0], want, got)
			}
		}
	}
	if steps := In(messages.English).sheetMounting(checked(t, "GTR/S 4")).Steps; len(steps) != 3 || strings.Contains(steps[2], "middle piece") {
		t.Errorf("a GTR/S has no middle piece: %q", steps)
	}
}
