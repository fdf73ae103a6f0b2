// Package units knows the units that people write, and how to print a figure.
// The base units are those of package sizing: Nm, W, rpm, °C, kg·m², mm, kg, N.
package units

import (
	"math"
	"sync"
)

// Dimension is the kind of quantity that a unit measures.
type Dimension int

// The dimensions. Plain is a number with no unit, and Foreign anything that no input takes.
const (
	Plain Dimension = iota
	Torque
	Power
	Speed
	Temperature
	Inertia
	Length
	Angle
	Rate
	Frequency
	Mass
	Force
	Stress
	Stiffness
	Multiple
	Foreign
)

// Unit is one unit of measure.
type Unit struct {
	// Symbol is how the unit is printed, and names it in stored conversations: never change one.
	Symbol    string
	Dimension Dimension
	// A figure in this unit is figure·factor + offset in the base unit.
	factor, offset float64
	Traits
}

// Traits say how figures in a unit are usually written.
type Traits uint8

// The traits.
const (
	// Imperial units come with a decimal point and a comma for thousands.
	Imperial Traits = 1 << iota
	// Small units count in thousands, so 1,500 and 1.500 both mean 1500.
	Small
)

// Has reports whether all the given traits are present.
func (t Traits) Has(traits Traits) bool { return t&traits == traits }

// ToBase converts a figure into the base unit.
func (u *Unit) ToBase(figure float64) float64 { return figure*u.factor + u.offset }

// FromBase converts a figure out of the base unit.
func (u *Unit) FromBase(figure float64) float64 { return (figure - u.offset) / u.factor }

// IsBase reports whether the unit needs no conversion.
func (u *Unit) IsBase() bool { return u.factor == 1 && u.offset == 0 }

// All returns every unit, the base unit of each dimension first.
func All() []Unit { return table }

// Base returns the base unit of a dimension.
func Base(dimension Dimension) *Unit {
	for i := range table {
		if table[i].Dimension == dimension {
			return &table[i]
		}
	}
	return &table[0]
}

// Named returns the unit with that Symbol, or nil.
func Named(symbol string) *Unit { return bySymbol()[symbol] }

var bySymbol = sync.OnceValue(func() map[string]*Unit {
	index := make(map[string]*Unit, len(table))
	for i := range table {
		index[table[i].Symbol] = &table[i]
	}
	return index
})

// SameKind reports whether two dimensions may be one, as a bare degree may be a temperature.
func SameKind(a, b Dimension) bool {
	return a == b || a == Angle && b == Temperature || a == Temperature && b == Angle
}

// Close reports whether two values differ by no more than rounding in a conversion does.
func Close(a, b float64, dimension Dimension) bool {
	switch dimension {
	case Temperature:
		return math.Abs(a-b) < 0.6
	case Length:
		return math.Abs(a-b) <= 0.002*max(a, b)
	}
	return math.Abs(a-b) <= 0.025*max(a, b)
}
