package reading

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

type itemKind uint8

const (
	noItem       itemKind = iota
	wordItem              // a word or phrase of the lexicon
	strangerItem          // any other word
	quantityItem
	nameItem // letters and digits that are no value: a model, a date
	partItem
	commaItem
	stopItem // the end of a sentence or a line
)

// item is one piece of a sentence.
type item struct {
	kind itemKind
	// entry is never nil, so that its fields can be read on any item.
	*entry
	quantity *quantity
	part     *catalog.Part
	// start and end are bytes of the text.
	start, end int
}

var (
	noEntry        = &entry{}
	separatorEntry = &entry{role: connector, english: true, french: true}
)

func (e *entry) namesStarts() bool { return e.concepts.Has(inputs.OfStarts) }

func (e *entry) namesMaterial() bool {
	return len(e.choices) > 0 && e.choices[0].input.ID == inputs.OtherMaterial
}

// labels reports whether the word says something about a number beside it.
func (e *entry) labels() bool { return e.concepts != 0 || e.input != nil && e.input.Options == nil }

func (r *reader) itemAt(i int) item {
	if i < 0 || i >= len(r.items) {
		return item{entry: noEntry}
	}
	return r.items[i]
}

// wordAt returns an item's text in lower case and without accents.
func (r *reader) wordAt(i int) string {
	it := r.itemAt(i)
	return keyOf(r.text[it.start:it.end])
}

// push adds an item that spans some atoms, and returns the atom after it.
func (r *reader) push(it item, from, to int) int {
	if it.entry == nil {
		it.entry = noEntry
	}
	it.start, it.end = r.atoms[from].start, r.atoms[to-1].end
	r.items = append(r.items, it)
	return to
}

func (r *reader) count(word *entry) {
	r.seen |= word.concepts
	r.mentionsLeadOrMass = r.mentionsLeadOrMass || word.input != nil && word.input.ID == inputs.Lead
	switch {
	case word.english && !word.french:
		r.englishHits++
	case word.french && !word.english:
		r.frenchHits++
	}
}

// gather turns the atoms into items.
func (r *reader) gather() {
	r.items = make([]item, 0, len(r.atoms)*2/3+1)
	for i, a := range r.atoms {
		if a.is("-") && !r.atomAt(i+1).glued {
			r.dashes++
		}
		// "not sure if that's inch-pounds" tells as much as a unit on a value does.
		r.imperial = r.imperial || a.is("inch") || a.is("inches") || a.is("pounds") || a.is("lbs") || a.is("fahrenheit") || a.is("pouces")
	}
	for i := 0; i < len(r.atoms); {
		i = r.gatherAt(i)
	}
}

func (r *reader) gatherAt(i int) int {
	a := r.atoms[i]
	if part, end := r.partAt(i); end > 0 {
		return r.push(item{kind: partItem, part: part}, i, end)
	}
	word, wordEnd := r.phraseAt(i)
	if a.kind == numberAtom && word != nil {
		r.count(word)
		return r.push(item{kind: wordItem, entry: word}, i, wordEnd)
	}
	before := r.leadUp()
	if before.heading = r.headingAt(i); before.heading.Unit != nil {
		if r.itemAt(len(r.items)-1).kind == commaItem && r.itemAt(len(r.items)-2).labels() {
			r.items = r.items[:len(r.items)-1] // "Peak torque, Nm: 22"
		}
		before.owner = before.heading.Dimension
		return r.pushQuantity(r.quantityAt(before.heading.end, before), i)
	}
	if q := r.quantityAt(i, before); q != nil && (!q.first.spelled || wordEnd < q.end) {
		return r.pushQuantity(q, i)
	}
	switch {
	case word != nil && r.standsAlone(word, i, wordEnd):
		r.count(word)
		return r.push(item{kind: wordItem, entry: word}, i, wordEnd)
	case a.kind == numberAtom, a.kind == wordAtom && r.endOfName(i) > i+1:
		return r.push(item{kind: nameItem}, i, r.endOfName(i))
	case a.kind == wordAtom:
		if a.end-a.start > len(a.key) {
			r.frenchHits++ // it had an accent
		}
		r.Strangers++
		return r.push(item{kind: strangerItem}, i, i+1)
	}
	return r.gatherMark(i)
}

// standsAlone tells a word from the start of a name such as "IP55", "M8" or "Q-55812".
// A label may have its value glued on, as in "Ø24".
func (r *reader) standsAlone(word *entry, start, end int) bool {
	last := r.atoms[end-1]
	if last.kind != wordAtom || r.endOfName(end-1) == end {
		return true
	}
	return word.labels() && (last.is("ø") || last.is("φ") || last.end-r.atoms[start].start > 1)
}

// endOfName returns the end of a run of letters, digits and hyphens, or just
// the next atom when the run has no digit.
func (r *reader) endOfName(i int) int {
	const longest = 24
	end, digits := i+1, r.atoms[i].kind == numberAtom
	for end < i+longest {
		if r.atomAt(end).is("-") && r.atomAt(end).glued && r.runsOn(end+1) {
			end++
		} else if !r.runsOn(end) || r.atoms[end].is("ø") {
			break
		}
		digits = digits || r.atoms[end].kind == numberAtom
		end++
	}
	if !digits {
		return i + 1
	}
	return end
}

// leadUp reads the items just before a number.
func (r *reader) leadUp() lead {
	const reach = 5
	var before lead
	for i := len(r.items) - 1; i >= max(0, len(r.items)-reach) && r.items[i].kind == wordItem; i-- {
		word := r.items[i].entry
		before.between = before.between || word.role == betweenWord
		before.several = before.several || word.concepts.Has(inputs.OfSeveral)
		switch {
		case before.owner != units.Plain:
		case word.role == foreignLabel:
			before.owner = units.Foreign
		case word.role.separates():
			return before
		default:
			before.owner = r.dimensionAt(i)
		}
	}
	return before
}

// dimensionAt is the dimension of the label that ends at an item. A noun rules
// the word after it, so "effort axial" is a force and "vitesse de pointe" a speed.
func (r *reader) dimensionAt(i int) units.Dimension {
	word, before := r.items[i], r.itemAt(i-1)
	if before.role == filler {
		before = r.itemAt(i - 2)
	}
	// "vitesse de l'arbre" is a speed.
	if word.concepts.Has(inputs.OfShaft) && r.itemAt(i-1).role == filler {
		at := i - 1
		for r.itemAt(at).role == filler {
			at--
		}
		if noun := r.itemAt(at); noun.concepts.HasAny(inputs.OfSpeed | inputs.OfTorque | inputs.OfPower | inputs.OfTemperature) {
			return noun.dimension()
		}
	}
	nouns := inputs.OfForce | inputs.OfSpeed | inputs.OfTemperature | inputs.OfPower
	if word.concepts.HasAny(inputs.OfPeak|directions) && !word.concepts.HasAny(inputs.Nouns) && before.concepts.HasAny(nouns) {
		return before.dimension()
	}
	return word.dimension()
}

// dimension is that of the bare number which the word would label; Plain when it would label none.
func (e *entry) dimension() units.Dimension {
	switch c := e.concepts; {
	case e.input != nil && e.input.Dimension != units.Plain:
		return e.input.Dimension
	case c.HasAny(inputs.OfTorque | inputs.OfPeak | inputs.OfStandstill | inputs.OfOtherTorque):
		return units.Torque
	case c.Has(inputs.OfPower):
		return units.Power
	case c.Has(inputs.OfSpeed):
		return units.Speed
	case c.Has(inputs.OfTemperature):
		return units.Temperature
	case c.Has(inputs.OfInertia):
		return units.Inertia
	case c.Has(inputs.OfStarts):
		return units.Rate
	case c.Has(inputs.OfAngular):
		return units.Angle
	case c.Has(inputs.OfForce):
		return units.Force
	case c.Has(inputs.OfMass):
		return units.Mass
	case c.HasAny(inputs.OfShaft | inputs.OfDiameter | inputs.OfRadial | inputs.OfAxial | inputs.OfMisalignment | inputs.OfHub | inputs.OfLength | inputs.OfOtherLength):
		return units.Length
	}
	return units.Plain
}

func (r *reader) pushQuantity(q *quantity, from int) int {
	// "10Nmm2" after "torque" is a unit that we lack; with no label it is a name.
	if owner := r.leadUp().owner; q.suffix && (owner == units.Plain || owner == units.Foreign) && !r.answersAlone(from, r.endOfName(q.end-1)) {
		return r.push(item{kind: nameItem}, from, r.endOfName(q.end-1))
	}
	if q.suffix {
		q.end = r.endOfName(q.end - 1)
	}
	dash := r.atomAt(from - 1)
	q.dashed = dash.is("-") && !r.atoms[from].glued && r.atoms[from].kind == numberAtom && r.dashes == 1 && r.itemAt(len(r.items)-2).kind != quantityItem
	r.imperial = r.imperial || q.unit != nil && q.unit.Has(units.Imperial)
	r.mentionsLeadOrMass = r.mentionsLeadOrMass || q.dimension() == units.Mass
	q.item = len(r.items)
	r.quantities = append(r.quantities, q)
	return r.push(item{kind: quantityItem, quantity: q}, from, q.end)
}

// answersAlone reports whether some atoms are the whole answer to an open question.
func (r *reader) answersAlone(from, to int) bool {
	return r.Open != "" && from == 0 && to == len(r.atoms)
}

// gatherMark reads punctuation.
func (r *reader) gatherMark(i int) int {
	last := r.itemAt(len(r.items) - 1)
	switch r.atoms[i].key {
	case ",":
		return r.push(item{kind: commaItem}, i, i+1)
	case "\n":
		if r.labelAwaitsValue() && r.figureAt(i+1, units.Plain).found() {
			return i + 1
		}
	case ".":
		next, _ := utf8.DecodeRuneInString(r.typed(i + 1))
		endsSentence := unicode.IsUpper(next) && r.itemAt(len(r.items)-2).kind == quantityItem
		if abbreviations[r.atomAt(i-1).key] && !endsSentence || r.atomAt(i+1).is(".") || r.atomAt(i-1).is(".") {
			return i + 1
		}
	case "?":
		// A pasted questionnaire has its answers after its questions.
		if r.labelAwaitsValue() && !r.atomAt(i+1).is("\n") {
			return i + 1
		}
	case ";", "!", "•":
	case "(":
		if !r.bracketHoldsNumber(i) {
			return i + 1
		}
		fallthrough
	case ")", "/", "|", "-", "\t":
		hyphen := r.atoms[i].glued && r.runsOn(i+1) && last.kind != quantityItem
		if hyphen || !r.clauseHasValue() {
			return i + 1
		}
		return r.push(item{kind: wordItem, entry: separatorEntry}, i, i+1)
	default:
		return i + 1
	}
	return r.push(item{kind: stopItem}, i, i+1)
}

// clauseHasValue reports whether a value stands since the last separator. Before
// one, a dash or a bar only leads from a label to its value.
func (r *reader) clauseHasValue() bool {
	const reach = 8
	for i := len(r.items) - 1; i >= max(0, len(r.items)-reach); i-- {
		switch it := r.items[i]; {
		case it.kind == quantityItem || it.kind == nameItem || it.kind == partItem:
			return true
		case it.kind == stopItem || it.kind == commaItem || it.entry == separatorEntry:
			return false
		}
	}
	return false
}

// labelAwaitsValue reports whether the line so far is a label with no value.
func (r *reader) labelAwaitsValue() bool {
	last := len(r.items) - 1
	if r.itemAt(last).role == filler {
		last--
	}
	return r.itemAt(last).labels() && !r.clauseHasValue()
}

func (r *reader) bracketHoldsNumber(open int) bool {
	const reach = 12
	for i := open + 1; i < open+reach && !r.atomAt(i).is(")"); i++ {
		if r.atomAt(i).kind == numberAtom {
			return true
		}
	}
	return false
}

// codeStarts spare all other words a scan.
var codeStarts = []string{"ges", "aes", "gtr", "gas", "tra", "iec"}

// partAt reads an order code, and returns the atom after it.
func (r *reader) partAt(i int) (*catalog.Part, int) {
	a := r.atoms[i]
	likely := a.is("s") || a.is("lr") || len(a.key) >= 3 && slices.Contains(codeStarts, a.key[:3])
	if !likely || a.glued && r.atomAt(i-1).is("'") {
		return nil, 0
	}
	part, length := catalog.ScanPart(r.text[a.start:])
	end := i
	for end < len(r.atoms) && r.atoms[end].start < a.start+length {
		end++
	}
	// "gas" is a word too.
	if next, _ := r.phraseAt(end); part.Family == catalog.GAS && !part.Sized() && len(r.atoms) > 1 &&
		(r.typed(i) != "GAS" || next != nil && next.concepts.HasAny(inputs.Sides) && next.choices != nil && r.typed(end) == strings.ToUpper(r.typed(end))) {
		return nil, 0
	}
	if length == 0 {
		return nil, 0
	}
	return &part, end
}
