package catalog

import (
	"math"
	"strings"
	"sync"
)

// Key is the parallel key of a range of shafts.
type Key struct {
	Standard string  `csv:"standard"`
	OverMM   float64 `csv:"shaft_over_mm"`
	UpToMM   float64 `csv:"shaft_up_to_mm"`
	WidthMM  float64 `csv:"b_mm"`
	HeightMM float64 `csv:"h_mm"`
	// ShaftDepthMM is zero for an ANSI key, which is sunk by half its height.
	ShaftDepthMM float64 `csv:"t1_mm"`
}

// BearingMM is the height on which the key presses against the hub.
func (k *Key) BearingMM() float64 {
	if k.ShaftDepthMM == 0 {
		return k.HeightMM / 2
	}
	return k.HeightMM - k.ShaftDepthMM
}

// KeyFor returns a shaft's key, or nil where the standards list none. An inch shaft has an ANSI key, if there is one that small.
func KeyFor(shaftMM float64) *Key {
	const sixteenthMM, roundingMM = 25.4 / 16, 0.001
	inInches := !SameDiameter(shaftMM, math.Round(shaftMM)) && SameDiameter(shaftMM, sixteenthMM*math.Round(shaftMM/sixteenthMM))
	var found *Key
	all := keys()
	for i := range all {
		if key := &all[i]; shaftMM > key.OverMM+roundingMM && shaftMM <= key.UpToMM+roundingMM {
			if found = key; strings.HasPrefix(key.Standard, "ANSI") == inInches {
				break
			}
		}
	}
	return found
}

var keys = sync.OnceValue(func() []Key { return readTable[Key]("keys.csv") })
