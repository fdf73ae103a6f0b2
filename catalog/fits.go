package catalog

import "sync"

// ShrinkDiscFit is how a hub must fit its shaft under a shrink disc.
type ShrinkDiscFit struct {
	OverMM float64 `csv:"over_mm"`
	UpToMM float64 `csv:"up_to_mm"`
	// Fit is the ISO tolerance of the bore, then of the shaft.
	Fit            string  `csv:"fit"`
	MaxClearanceMM float64 `csv:"max_clearance_mm"`
}

// ShrinkDiscFitAt returns the fit for a shaft, or nil. A shaft on the edge of two rows takes the closer fit.
func ShrinkDiscFitAt(shaftMM float64) *ShrinkDiscFit {
	return find(shrinkDiscFits(), func(fit *ShrinkDiscFit) bool { return shaftMM >= fit.OverMM && shaftMM <= fit.UpToMM })
}

var shrinkDiscFits = sync.OnceValue(func() []ShrinkDiscFit { return readTable[ShrinkDiscFit]("shrink_disc_fits.csv") })
