package catalog

import "testing"

func TestOtherCouplingsRiseWithSizeAndHardness(t *testing.T) {
	rows := OtherCouplings()
	for i := range rows {
		row, softer := &rows[i], 0.0
		for _, hardness := range []Hardness{Blue, Yellow, Red, Green, "72 ShD"} {
			nm := row.NominalNm(hardness)
			if nm > 0 && (nm <= softer || i > 0 && rows[i-1].Series == row.Series && nm < rows[i-1].NominalNm(hardness)) {
				t.Errorf("%s %s %s: %g Nm", row.Series, row.Size, hardness, nm)
			}
			softer = max(softer, nm)
		}
		// The makers share one set of jaw widths, so another gap is a misread cell.
		if ours := Trasco(row.Size); ours != nil && ours.Hub(HubF, ours.Name).GapMM != row.GapMM {
			t.Errorf("%s %s: gap %g mm", row.Series, row.Size, row.GapMM)
		}
	}
}

func TestOtherRingsHaveAWall(t *testing.T) {
	for _, ring := range OtherRings() {
		if ring.InnerMM <= 0 || ring.OuterMM < ring.InnerMM+5 || ring.OuterMM > 4*ring.InnerMM {
			t.Errorf("%+v", ring)
		}
	}
}

func TestEveryShrinkDiscHasAFit(t *testing.T) {
	for _, ring := range RingSeriesNamed("S600-03").Rings {
		if ShrinkDiscFitAt(ring.ShaftMM) == nil {
			t.Errorf("none for a shaft of %g mm", ring.ShaftMM)
		}
	}
	if fit := ShrinkDiscFitAt(30); fit.Fit != "H6/j6" || fit.MaxClearanceMM != 0.017 {
		t.Errorf("30 mm: %+v", fit)
	}
}
