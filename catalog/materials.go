package catalog

import (
	"strings"
	"sync"
	"unicode"
)

// Material is a hub material of the ring catalogue.
type Material struct {
	Name     string  `csv:"name"`
	YieldMPa float64 `csv:"yield_mpa"`
	// Equivalents are today's names, separated by "|".
	Equivalents string `csv:"equivalents"`
}

// Names returns the catalogue's name, then the equivalents.
func (m *Material) Names() []string {
	return strings.FieldsFunc(m.Name+"|"+m.Equivalents, func(r rune) bool { return r == '|' })
}

// Materials returns the hub materials, from the weakest.
func Materials() []Material { return materials() }

// MaterialNamed returns the material with that name or equivalent, in any spacing or case, or nil.
func MaterialNamed(name string) *Material {
	name = squeeze(name)
	return find(materials(), func(material *Material) bool {
		for _, known := range material.Names() {
			if squeeze(known) == name {
				return true
			}
		}
		return false
	})
}

var materials = sync.OnceValue(func() []Material { return readTable[Material]("hub_materials.csv") })

// squeeze keeps the letters and digits of a name, in upper case.
func squeeze(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToUpper(r)
		}
		return -1
	}, name)
}
