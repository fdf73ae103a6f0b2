package scan

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// push adds an item that spans some atoms, and returns the atom after it.
func (s *scanner) push(it Item, from, to int) int {
	if it.Entry == nil {
		it.Entry = vocabulary.Nothing
	}
	it.Start, it.End = s.atoms[from].Start, s.atoms[to-1].End
	s.Items = append(s.Items, it)
	return to
}

func (s *scanner) pushWord(word *vocabulary.Entry, from, to int) int {
	s.Seen, s.Said = s.Seen|word.Concepts, s.Said|word.Roles
	if s.atoms[from].Kind == atom.Word {
		s.Words++
	}
	if word.Is(vocabulary.Everyday) {
		s.Strangers++
	}
	return s.push(Item{Kind: WordItem, Entry: word}, from, to)
}

// gather turns the atoms into items.
func (s *scanner) gather() {
	s.Items = make([]Item, 0, len(s.atoms)*2/3+1)
	for i, a := range s.atoms {
		if a.Is("-") && !s.atoms.At(i+1).Glued {
			s.dashes++
		}
		// "not sure if that's inch-pounds" tells as much as a unit on a value does.
		s.Imperial = s.Imperial || s.is(i, vocabulary.Inches)
	}
	for i := 0; i < len(s.atoms); {
		i = s.gatherAt(i)
	}
	s.nameEnds()
}

// nameEnds leaves "the fast side" a plain input and "the slow side" an output, or the reverse where the gearbox is a speed increaser.
func (s *scanner) nameEnds() {
	if !s.Seen.Has(inputs.OfPace) {
		return
	}
	s.Seen &^= inputs.OfPace | inputs.Ends
	for i, it := range s.Items {
		if it.Concepts.Has(inputs.OfPace) {
			word := *it.Entry
			if word.Concepts &^= inputs.OfPace; s.Said&vocabulary.StepUp != 0 {
				word.Concepts ^= inputs.Ends
			}
			s.Items[i].Entry = &word
		}
		s.Seen |= s.Items[i].Concepts & inputs.Ends
	}
}

func (s *scanner) gatherAt(i int) int {
	a := s.atoms[i]
	if part, end := s.partAt(i); end > 0 {
		return s.push(Item{Kind: PartItem, Part: part}, i, end)
	}
	if motor, end := s.motorAt(i); end > 0 {
		return s.push(Item{Kind: NameItem, Motor: motor}, i, end)
	}
	word, wordEnd := s.phraseAt(i)
	if a.Kind == atom.Number && word != nil {
		return s.pushWord(word, i, wordEnd)
	}
	if end := max(s.dateAt(i), s.referenceAt(i)); end > 0 {
		return s.push(Item{Kind: NameItem}, i, end)
	}
	before := s.leadUp()
	if dash := s.atoms.At(i + 1); before.owner == units.Foreign && isWhole(a) && dash.Is("-") && dash.Glued && s.atoms.At(i+2).Glued && isWhole(s.atoms.At(i+2)) && len(s.atoms[i+2].Key) > 2 && s.unitAt(i+3).Unit == nil {
		return s.push(Item{Kind: NameItem}, i, i+3) // "job 24-1187"
	}
	if before.heading = s.headingAt(i); before.heading.Unit != nil {
		if s.At(len(s.Items)-1).Kind == CommaItem && s.At(len(s.Items)-2).Labels() {
			s.Items = s.Items[:len(s.Items)-1] // "Peak torque, Nm: 22"
		}
		before.owner = before.heading.Dimension
		return s.pushQuantity(s.quantityAt(before.heading.next, before), i)
	}
	if q := s.quantityAt(i, before); q != nil && (!q.First.spelled || wordEnd < q.next) {
		return s.pushQuantity(q, i)
	}
	switch {
	case word != nil && word.Is(vocabulary.RoomTemperature) && !s.valueFollows(wordEnd):
		return s.pushQuantity(&Quantity{First: Number{Value: roomCelsius}, Unit: units.Base(units.Temperature), Assumed: true, next: wordEnd}, i)
	case word != nil && s.standsAlone(word, i, wordEnd):
		return s.pushWord(word, i, wordEnd)
	case a.Kind == atom.Number, a.Kind == atom.Word && s.endOfName(i) > i+1:
		return s.push(Item{Kind: NameItem}, i, s.endOfName(i))
	case a.Kind == atom.Word:
		if derived := s.Dialect.Derived(a.Key); derived != nil {
			return s.pushWord(derived, i, i+1)
		}
		s.Words, s.Strangers = s.Words+1, s.Strangers+1
		return s.push(Item{Kind: UnknownItem, Entry: s.Dialect.Word(a.Key)}, i, i+1)
	}
	return s.gatherMark(i)
}

// roomCelsius is what "room temperature" is taken for: the warm end of an indoor room.
const roomCelsius = 25

// valueFollows reports whether the words before an atom are a label or a question, and no value themselves.
func (s *scanner) valueFollows(i int) bool {
	const reach = 12
	for at := i; at < i+reach; at++ {
		a := s.atoms.At(at)
		switch {
		case a.Kind == atom.Number:
			f := s.numberAt(at, units.Plain)
			unitless := units.Temperature
			if at >= i+2 && s.is(at-2, vocabulary.In) && isTitle(s.typed(at-1)) && !s.Dialect.DecimalComma {
				unitless = units.Plain // "in Lab 104"
			}
			return !f.found() || units.SameKind(s.unitAt(f.next).dimensionOr(unitless), units.Temperature)
		case a.IsOneOf("?", ":") && at == i, s.Dialect.After(s.atoms, at, vocabulary.DontKnow) > 0 && at <= i+1:
			return true
		case a.Is(",") && at == i && s.saysHowWarm(at+1):
			return true
		case a.Kind == atom.Newline, a.IsOneOf(",", ".", ";"), s.Dialect.Word(a.Key).Concepts.Has(inputs.OfProcess):
			return false
		}
	}
	return false
}

// leadUp reads the items just before a number.
func (s *scanner) leadUp() lead {
	const reach = 5
	var before lead
	for i := len(s.Items) - 1; i >= max(0, len(s.Items)-reach) && s.Items[i].Kind == WordItem; i-- {
		word := s.Items[i].Entry
		before.between = before.between || word.Is(vocabulary.Between)
		before.several = before.several || word.Concepts.Has(inputs.OfSeveral)
		switch {
		case before.owner != units.Plain:
		case word.Concepts == inputs.OfOtherLength && i < len(s.Items)-2:
			// A thing that only has a size says nothing of a number some words on.
		case word.Is(vocabulary.ForeignLabel):
			before.owner = units.Foreign
		case word.Is(vocabulary.Separates):
			return before
		default:
			before.owner = s.DimensionAt(i)
		}
	}
	return before
}

func (s *scanner) pushQuantity(q *Quantity, from int) int {
	// "10Nmm2" after "torque" is a unit that we lack; with no label it is a name.
	if owner := s.leadUp().owner; q.Suffix && (owner == units.Plain || owner == units.Foreign) && !s.answersAlone(from, s.endOfName(q.next-1)) {
		return s.push(Item{Kind: NameItem}, from, s.endOfName(q.next-1))
	}
	if q.Suffix {
		q.next = s.endOfName(q.next - 1)
	}
	// "1?.5" is a plate that could not be read.
	if mark := s.atoms.At(q.next); mark.Is("?") && mark.Glued && s.atoms.At(q.next+1).Glued && (s.atoms.At(q.next+1).Kind == atom.Number || s.atoms.At(q.next+1).Is(".")) {
		q.First.Mistyped = true
	}
	dash := s.atoms.At(from - 1)
	q.Dashed = dash.Is("-") && !s.atoms[from].Glued && s.atoms[from].Kind == atom.Number && s.dashes == 1 && s.At(len(s.Items)-2).Kind != QuantityItem
	s.Imperial = s.Imperial || q.Unit != nil && q.Unit.Has(units.Imperial)
	s.spellsLengths = s.spellsLengths || q.First.spelled && q.Dimension() == units.Length
	s.Quantities++
	q.Item = len(s.Items)
	return s.push(Item{Kind: QuantityItem, Quantity: q}, from, q.next)
}

// answersAlone reports whether some atoms are the whole answer to an open question.
func (s *scanner) answersAlone(from, to int) bool {
	return s.asked && from == 0 && to == len(s.atoms)
}

// saysHowWarm finds the figure of "room temperature, call it 20 °C".
func (s *scanner) saysHowWarm(i int) bool {
	const reach, coolest, warmest = 3, 15, 30
	for at := i; at <= i+reach; at++ {
		if a := s.atoms.At(at); a.Kind != atom.Word || s.Dialect.Word(a.Key).Labels() {
			f := s.numberAt(at, units.Plain)
			return s.isTemperatureAt(at) && f.Value >= coolest && f.Value <= warmest
		}
	}
	return false
}
