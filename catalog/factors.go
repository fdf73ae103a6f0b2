package catalog

import "sync"

// Steps is a table of factors that rise by column.
type Steps []Step

// Step is one column of Steps.
type Step struct {
	UpTo   float64 `csv:"up_to"`
	Factor float64 `csv:"factor"`
}

// At returns the factor of the first column that reaches x; it never
// interpolates. Past the last column there is none.
func (s Steps) At(x float64) (factor float64, ok bool) {
	for _, step := range s {
		if x <= step.UpTo {
			return step.Factor, true
		}
	}
	return 0, false
}

// End is where the table stops.
func (s Steps) End() float64 { return s[len(s)-1].UpTo }

var (
	temperatureFactors = sync.OnceValue(func() Steps { return readTable[Step]("temperature_factors.csv") })
	startFactors       = sync.OnceValue(func() Steps { return readTable[Step]("start_factors.csv") })
)

// TemperatureFactors gives S_θ by °C, for spider couplings.
func TemperatureFactors() Steps { return temperatureFactors() }

// StartFactors gives S_Z by starts an hour, for spider couplings.
func StartFactors() Steps { return startFactors() }
