package catalog

import (
	"fmt"
	"slices"
	"sync"
)

// Motor is one standard motor of ComInTec's table, with the GAS size for each hardness.
// That table is all that the catalogue says of what a GAS can carry.
type Motor struct {
	Frame string `csv:"frame"`
	// RPM is the synchronous speed.
	RPM           float64 `csv:"rpm"`
	PowerKW       float64 `csv:"power_kw"`
	TorqueNm      float64 `csv:"torque_nm"`
	FirstShaftMM  float64 `csv:"shaft_mm"`
	SecondShaftMM float64 `csv:"second_shaft_mm"`
	YellowSize    string  `csv:"size_92sha"`
	RedSize       string  `csv:"size_98sha"`
	GreenSize     string  `csv:"size_64shd"`
}

// twoPoleRPM is the speed at which a large frame has the thinner of its two shafts.
const twoPoleRPM = 3000

// ShaftMM returns the motor's usual shaft.
func (m *Motor) ShaftMM() float64 {
	if m.SecondShaftMM == 0 || m.RPM == twoPoleRPM {
		return m.FirstShaftMM
	}
	return m.SecondShaftMM
}

// GASSize returns the size for a hardness, or "" where the table gives none.
func (m *Motor) GASSize(hardness Hardness) string {
	switch hardness {
	case Yellow:
		return m.YellowSize
	case Red:
		return m.RedSize
	case Green:
		return m.GreenSize
	}
	return ""
}

// Errata returns the corrections to the motor's row.
func (m *Motor) Errata() []Erratum {
	return errataOf(fmt.Sprintf("GAS %s %g rpm %g kW", m.Frame, m.RPM, m.PowerKW), 0)
}

// Motors returns the whole table.
func Motors() []Motor { return motors() }

var motors = sync.OnceValue(func() []Motor { return readTable[Motor]("gas_motors.csv") })

// gasSizes rise from left to right. The catalogue gives the ends, "04 à 10".
var gasSizes = []string{"04", "03", "02", "01", "00", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10"}

// GASRank orders GAS sizes, from 0 for the smallest. It is -1 for a name that is no size.
func GASRank(size string) int { return slices.Index(gasSizes, size) }
