package scan

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
)

// codeStarts spare all other words a scan.
var codeStarts = []string{"ges", "aes", "gtr", "gas", "tra", "iec"}

// partAt reads an order code, and returns the atom after it.
func (s *scanner) partAt(i int) (*catalog.Part, int) {
	a := s.atoms[i]
	likely := a.Is("s") || a.Is("lr") || len(a.Key) >= 3 && slices.Contains(codeStarts, a.Key[:3])
	if !likely || a.Glued && s.atoms.At(i-1).Is("'") {
		return nil, 0
	}
	part, length := catalog.ScanPart(s.Text[a.Start:])
	end := i
	for end < len(s.atoms) && s.atoms[end].Start < a.Start+length {
		end++
	}
	// "gas" is a word too.
	if next, _ := s.phraseAt(end); part.Family == catalog.GAS && !part.Sized() && len(s.atoms) > 1 &&
		(s.typed(i) != "GAS" || next != nil && next.Concepts.HasAny(inputs.Sides) && next.Choices != nil && s.typed(end) == strings.ToUpper(s.typed(end))) {
		return nil, 0
	}
	if length == 0 {
		return nil, 0
	}
	return &part, end
}
