package scan

import (
	"unicode"
	"unicode/utf8"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// gatherMark reads punctuation.
func (s *scanner) gatherMark(i int) int {
	last := s.At(len(s.Items) - 1)
	switch s.atoms[i].Key {
	case ",":
		return s.push(Item{Kind: CommaItem}, i, i+1)
	case "\n":
		if s.labelAwaitsValue() && s.numberAt(i+1, units.Plain).found() {
			return i + 1
		}
	case ".":
		next, _ := utf8.DecodeRuneInString(s.typed(i + 1))
		endsSentence := unicode.IsUpper(next) && (s.At(len(s.Items)-2).Kind == QuantityItem || last.Kind == QuantityItem || s.is(i-1, vocabulary.In))
		// Chat has no capitals: "28C max. they have…"
		endsSentence = endsSentence || s.At(len(s.Items)-2).Kind == QuantityItem && s.atoms.At(i+1).Kind == atom.Word &&
			!s.atoms.At(i+1).Glued && s.At(len(s.Items)-1).Concepts.HasAny(inputs.Extents) && !s.Dialect.Word(s.atoms[i+1].Key).Concepts.HasAny(inputs.Nouns|inputs.OfPeak|inputs.OfAmbient|inputs.OfNominal)
		if s.is(i-1, vocabulary.Abbreviation) && !endsSentence || s.atoms.At(i+1).Is(".") || s.atoms.At(i-1).Is(".") {
			return i + 1
		}
	case "?":
		// A pasted questionnaire has its answers after its questions.
		if s.labelAwaitsValue() && !s.atoms.At(i+1).Is("\n") && !s.opensSentence(i+1) {
			return i + 1
		}
	case ";", "!", "•":
	case "(":
		if !s.bracketHoldsNumber(i) {
			return i + 1
		}
		fallthrough
	case ")", "/", "|", "-", "\t":
		hyphen := s.atoms[i].Glued && s.atoms.RunsOn(i+1) && (last.Kind != QuantityItem || last.Quantity.After.Is("-") && last.Quantity.Unit != nil && s.atoms[i+1].Kind == atom.Word) // "40-mm-Welle"
		if hyphen || !s.clauseHasValue() {
			return i + 1
		}
		return s.push(Item{Kind: WordItem, Entry: separator}, i, i+1)
	default:
		return i + 1
	}
	return s.push(Item{Kind: StopItem}, i, i+1)
}

// clauseHasValue reports whether a value stands since the last separator. Before
// one, a dash or a bar only leads from a label to its value.
func (s *scanner) clauseHasValue() bool {
	const reach = 8
	for i := len(s.Items) - 1; i >= max(0, len(s.Items)-reach); i-- {
		switch it := s.Items[i]; {
		case it.Kind == QuantityItem || it.Kind == NameItem || it.Kind == PartItem:
			return true
		case it.Kind == StopItem || it.Kind == CommaItem || it.IsSeparator():
			return false
		}
	}
	return false
}

// labelAwaitsValue reports whether the line so far is a label with no value.
func (s *scanner) labelAwaitsValue() bool {
	last := len(s.Items) - 1
	if s.At(last).Is(vocabulary.Filler) {
		last--
	}
	return s.At(last).Labels() && !s.clauseHasValue()
}

func (s *scanner) bracketHoldsNumber(open int) bool {
	const reach = 12
	for i := open + 1; i < open+reach && !s.atoms.At(i).Is(")"); i++ {
		if s.atoms.At(i).Kind == atom.Number {
			return true
		}
	}
	return false
}

// opensSentence tells a new sentence from an answer such as "About 1450".
func (s *scanner) opensSentence(i int) bool {
	first, _ := utf8.DecodeRuneInString(s.typed(i))
	return unicode.IsUpper(first) && s.atoms.At(i+1).Kind != atom.Number && s.Dialect.After(s.atoms, i, vocabulary.DontKnow|vocabulary.RoomTemperature|vocabulary.Filler) == 0
}
