// Package scan is the reader's second stage: plain text in, a row of items out.
//
// An item is a word, a part code, a mark, or a quantity with its unit. This is where
// "1-1/4" and "58 x 10^-4 kg·m²" are read; what a quantity is of comes later.
package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// Message is a text as items.
type Message struct {
	Text    string
	Items   []Item
	Dialect vocabulary.Dialect

	// Seen is all the concepts in it, and Imperial is true when any unit is.
	Seen     inputs.Concepts
	Imperial bool
	// Said is all the roles in it.
	Said vocabulary.Roles
	// Words counts the words, known or not. Strangers are the unknown ones, and those that only talk has.
	Quantities, Words, Strangers int
}

// mostTerseWords is about three lines of a chat. A nameplate has few words, and is as long by its figures.
const mostTerseWords, mostTerseItems = 30, 42

// IsProse reports whether the message is a mail or a story, where any figure may be about something else.
func (m *Message) IsProse() bool {
	return m.Words > mostTerseWords || m.Words+m.Quantities > mostTerseItems
}

// IsTerse reports whether the message is a short request, with no word that is unknown or only talk.
func (m *Message) IsTerse() bool {
	return m.Strangers == 0 && m.Said&vocabulary.Trouble == 0 && !m.IsProse()
}

// Kind is what an item is.
type Kind uint8

// The kinds. NoItem is that of an item outside the message.
const (
	NoItem      Kind = iota
	WordItem         // a word or phrase of the vocabulary
	UnknownItem      // any other word
	QuantityItem
	NameItem // letters and digits that are no value: a model, a date
	PartItem
	CommaItem
	StopItem // the end of a sentence or a line
)

// Item is one piece of a sentence.
type Item struct {
	Kind Kind
	// Entry is never nil, so that its fields can be read on any item.
	*vocabulary.Entry
	Quantity *Quantity
	Part     *catalog.Part
	// Motor is set for a NameItem that names one.
	Motor *Motor
	// Start and End are bytes of the text.
	Start, End int
}

// separator is the entry of a bracket, a slash or a dash between two values.
var separator = &vocabulary.Entry{Roles: vocabulary.Connector}

// IsWord reports whether the item is a word, known or not.
func (it Item) IsWord() bool { return it.Kind == WordItem || it.Kind == UnknownItem }

// IsSeparator reports whether the item is a bracket, a slash or a dash between two values.
func (it Item) IsSeparator() bool { return it.Entry == separator }

// Scan reads plain text. spoken is the conversation's language, and asked is true while a question is open.
func Scan(text string, spoken messages.Language, asked bool) *Message {
	atoms := atom.Split(text)
	s := scanner{Message: &Message{Text: text, Dialect: vocabulary.For(text, atoms, spoken)}, atoms: atoms, asked: asked}
	s.gather()
	return s.Message
}

// scanner is a Scan in progress.
type scanner struct {
	*Message
	atoms atom.List
	asked bool
	// dashes counts the dashes that stand alone, as bullets and separators do.
	dashes int
	// spellsLengths is true once a length has been given in words.
	spellsLengths bool
}

// At returns an empty item outside the message, so that callers can look about freely.
func (m *Message) At(i int) Item {
	if i < 0 || i >= len(m.Items) {
		return Item{Entry: vocabulary.Nothing}
	}
	return m.Items[i]
}

// Typed returns an item as it was typed.
func (m *Message) Typed(i int) string { return m.Text[m.At(i).Start:m.At(i).End] }

// EndsLine reports whether an item is the end of a line.
func (m *Message) EndsLine(i int) bool {
	return m.At(i).Kind == StopItem && m.Text[m.Items[i].Start] == '\n'
}

// Skip returns the first item from i on, in steps of 1 or -1, that has none of some roles.
func (m *Message) Skip(i, step int, roles vocabulary.Roles) int {
	const reach = 12
	for n := 0; n < reach && m.At(i).Is(roles); n++ {
		i += step
	}
	return i
}

// NumbersPlace reports whether a bare number is a name, as in "in Lab 104". German gives every noun a capital.
func (m *Message) NumbersPlace(q *Quantity) bool {
	place := m.At(q.Item - 1)
	named := place.Kind == UnknownItem || place.Concepts == inputs.OfAmbient && !place.Is(vocabulary.Weather|vocabulary.Air)
	return q.Unit == nil && q.Link == NoLink && named && isTitle(m.Typed(q.Item-1)) && m.At(q.Item-2).Is(vocabulary.In) && !m.Dialect.DecimalComma
}

func isTitle(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first) && word != strings.ToUpper(word)
}

// Says reports whether an item from one up to another has any of some roles. The span may reach outside the message.
func (m *Message) Says(from, to int, roles vocabulary.Roles) bool {
	return slices.ContainsFunc(m.span(from, to), func(it Item) bool { return it.Is(roles) })
}

// Names is Says for concepts.
func (m *Message) Names(from, to int, concepts inputs.Concepts) bool {
	return slices.ContainsFunc(m.span(from, to), func(it Item) bool { return it.Concepts.HasAny(concepts) })
}

func (m *Message) span(from, to int) []Item { return m.Items[max(0, from):min(len(m.Items), to)] }

// Quote returns a span of the text, cut short if it is long.
func (m *Message) Quote(start, end int) string { return Shorten(m.Text[start:end]) }

// Shorten puts a text on one line, and cuts it short if it is long.
func Shorten(text string) string {
	const most = 48
	if strings.Contains(text, "  ") || strings.ContainsAny(text, "\n\t") {
		text = strings.Join(strings.Fields(text), " ")
	}
	if len(text) > most && utf8.RuneCountInString(text) > most {
		return string([]rune(text)[:most]) + "…"
	}
	// A copy, so that a stored quote does not keep the whole message in memory.
	return strings.Clone(text)
}

// DimensionAt is the dimension of the label that ends at an item. A noun rules
// the word after it, so "effort axial" is a force and "vitesse de pointe" a speed.
func (m *Message) DimensionAt(i int) units.Dimension {
	word, before := m.Items[i], m.At(i-1)
	if before.Is(vocabulary.Filler) {
		before = m.At(i - 2)
	}
	// "vitesse de l'arbre" is a speed.
	if word.Concepts.Has(inputs.OfShaft) && m.At(i-1).Is(vocabulary.Filler) {
		at := i - 1
		for m.At(at).Is(vocabulary.Filler) {
			at--
		}
		if noun := m.At(at); noun.Concepts.HasAny(inputs.OfSpeed | inputs.OfTorque | inputs.OfPower | inputs.OfTemperature) {
			return noun.Dimension()
		}
	}
	nouns := inputs.OfForce | inputs.OfSpeed | inputs.OfTemperature | inputs.OfPower
	if word.Concepts.HasAny(inputs.OfPeak|inputs.Directions) && !word.Concepts.HasAny(inputs.Nouns) && before.Concepts.HasAny(nouns) {
		return before.Dimension()
	}
	return word.Dimension()
}
