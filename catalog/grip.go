package catalog

import "math"

// Grip is the torque that a friction hub holds, by rising bore.
type Grip []BoreTorque

// BoreTorque is one cell of a Grip.
type BoreTorque struct {
	Size     string  `csv:"size"`
	BoreMM   float64 `csv:"bore_mm"`
	TorqueNm float64 `csv:"torque_nm"`
}

// SameDiameter reports whether two diameters are the same but for rounding in a conversion.
func SameDiameter(aMM, bMM float64) bool { return math.Abs(aMM-bMM) < 0.005 }

// At returns the torque at a bore, and whether that bore is listed. A bore
// between two listed ones takes the lower of their torques. Outside the listed
// bores the torque is zero.
func (g Grip) At(boreMM float64) (torqueNm float64, listed bool) {
	for i, cell := range g {
		switch {
		case SameDiameter(cell.BoreMM, boreMM):
			return cell.TorqueNm, true
		case cell.BoreMM > boreMM && i > 0:
			return min(cell.TorqueNm, g[i-1].TorqueNm), false
		case cell.BoreMM > boreMM:
			return 0, false
		}
	}
	return 0, false
}

// gripOf picks one size out of a table. Some rows run past the hub's own
// smallest or largest bore; those cells are left out.
func gripOf(table []BoreTorque, size string, minBoreMM, maxBoreMM float64) Grip {
	var grip Grip
	for _, cell := range table {
		if cell.Size == size && cell.BoreMM >= minBoreMM && cell.BoreMM <= maxBoreMM {
			grip = append(grip, cell)
		}
	}
	return grip
}
