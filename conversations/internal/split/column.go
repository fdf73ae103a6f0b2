package split

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// Cell is a cell that should hold a value and cannot be read.
type Cell struct {
	Input inputs.ID
	Text  string
}

// These stand for the input of a Cell that is of none. They are stored: never change one.
const (
	Quantity   inputs.ID = "quantity"
	ShiftedRow inputs.ID = "row"       // a row with more figures than its header has columns
	Sentence   inputs.ID = "sentence"  // words that hold for some drives, and do not plainly say which
	Unapplied  inputs.ID = "unapplied" // words that change the order, and do not plainly say how
)

// column is what a heading says of the cells under it.
type column struct {
	heading string
	// label and unit are the heading's two parts. The unit may have a power of ten.
	label, unit string
	// measures is true where the heading names a quantity of a kind that some input takes.
	measures bool
	// input is what a figure under the heading gives by itself, if anything.
	input inputs.ID
	// strangeUnit is true where the heading has a unit or a factor that is not understood.
	strangeUnit bool
	// elsewhere is true of a column about something else than the duty: the old coupling, the oil.
	elsewhere bool
	// phrases holds what each cell that is no plain number came to. Long lists repeat theirs.
	phrases map[string]phrase
}

type cellPatterns struct{ bracket, scale, number, date, value, assigned, scaled, factor, accounting *regexp.Regexp }

var cells = sync.OnceValue(func() cellPatterns {
	return cellPatterns{
		bracket:    regexp.MustCompile(`[(\[]([^()\[\]]*)[)\]]`),
		scale:      regexp.MustCompile(`^[x×·*]? ?10(?:\^?[-−]\d|\^\d|⁻\S)`),
		scaled:     regexp.MustCompile(`10(?:\^|[-−⁻])|\b1/`),
		assigned:   regexp.MustCompile(`[:=] ?\d`),
		factor:     regexp.MustCompile(`(?:[x×*/÷] ?|\b)10(?:0+\b|\^|[-−⁻]\d)|[x×*/÷] ?10\b`),
		accounting: regexp.MustCompile(`^\([\d.,]+\)$|^[\d.,]+[-−]$`),
		number:     regexp.MustCompile(`^[-+]?\d+(?:[.,]\d+)?$`),
		date:       regexp.MustCompile(`^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$|^\d\d?[-. ]+(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)`),
		value:      regexp.MustCompile(`^(?i:ca\.?|approx\.?|max\.?|up to|[\sØø⌀~≈<>≤≥+±−.,'-])*\d`),
	}
})

// unitOf returns the unit that some words are, and nothing but.
func unitOf(text string) *units.Unit {
	if text = cells().scale.ReplaceAllString(text, ""); text == "" || len(text) > 24 || cells().value.MatchString(text) && !strings.HasPrefix(text, "1/") {
		return nil
	}
	message := scanned("7 " + text)
	if q := message.At(0).Quantity; q != nil && len(message.Items) == 1 && !q.Suffix && q.Link == scan.NoLink && q.First.Value == 7 {
		return q.Unit
	}
	return nil
}

// Unit returns the symbol of the unit that a message is, such as "kW", or nothing.
func Unit(text string) string {
	parts := strings.Fields(strings.Trim(text, ".! "))
	// "all in kW"
	for len(parts) > 1 && (words().All.has(strings.Trim(parts[0], ":")) || parts[0] == "in" || parts[0] == "en") {
		parts = parts[1:]
	}
	if unit := unitOf(strings.Join(parts, " ")); unit != nil {
		return unit.Symbol
	}
	return ""
}

// isValue is true of a cell that starts with a figure, and is no unit such as 1/min.
func isValue(cell string) bool { return cells().value.MatchString(cell) && unitOf(cell) == nil }

// holdsValue is also true of a note, such as "ambient 30 C" or "i = 20".
func holdsValue(cell string) bool {
	if cell = cells().bracket.ReplaceAllString(cell, ""); !hasDigit(cell) || unitOf(cell) != nil {
		return false
	}
	return isValue(cell) || cells().assigned.MatchString(cell) || slices.ContainsFunc(scanned(cell).Items, func(it scan.Item) bool {
		q := it.Quantity
		return q != nil && q.Unit != nil && q.Unit.Dimension != units.Foreign && (q.Unit.Dimension != units.Length || q.First.Value > 2) && !cells().scaled.MatchString(cell)
	})
}

func columnOf(heading string) *column {
	const longest = 90
	c := &column{heading: oneLine(heading), phrases: map[string]phrase{}}
	if c.label = c.heading; len(c.heading) > longest || holdsValue(c.heading) {
		return c
	}
	c.label = strings.Trim(strings.ReplaceAll(c.label, "_", " "), " :*?=")
	c.takeUnit()
	// The reader takes "axis" and "axe" for shafts.
	if c.unit == "" && len(c.label) > 2 && !slices.ContainsFunc(wordsOf(c.label), func(word string) bool { return !words().Name.has(word) }) {
		return c
	}
	bare := strings.TrimSpace(cells().factor.ReplaceAllString(cells().bracket.ReplaceAllString(c.label, ""), ""))
	message := scanned(bare)
	for _, it := range message.Items {
		// A heading numbers a side at most, as in "Shaft 2".
		if it.Quantity != nil && !it.Quantity.Assumed && hasDigit(c.label) && it.Quantity.First.Value != 1 && it.Quantity.First.Value != 2 {
			c.measures = false
			return c
		}
		c.measures = c.measures || it.Labels() && (it.Input != nil || it.Dimension() != units.Plain)
	}
	if unit := unitOf(c.unit); unit != nil {
		c.measures = unit.Dimension != units.Foreign
	}
	probe := c.withUnit("12")
	if c.strangeUnit {
		probe = bare + ": 12"
	}
	said := reading.Read(probe, reading.Context{})
	c.elsewhere = message.Said&vocabulary.Parts != 0 && message.Said&(vocabulary.Old|vocabulary.Existing|vocabulary.Was) != 0 ||
		message.Said&vocabulary.Rated != 0 && message.Said&(vocabulary.Old|vocabulary.Existing) != 0 && !message.Seen.Has(inputs.OfMotor) ||
		said.Empty() && message.Seen.HasAny(inputs.OfOtherTemperature|inputs.OfProcess|inputs.OfOtherSpeed)
	if ids := Given(&said); len(ids) > 0 && !c.elsewhere {
		// Of a gear ratio and the question of its place, or a shaft and the machine that it names, the figure is meant.
		if i := slices.IndexFunc(ids, func(id inputs.ID) bool { return inputs.Named(id).Options == nil }); i >= 0 && (c.measures || len(bare) <= 4 && c.unit == "" && !isMachine(message.At(0))) {
			c.input, c.measures = ids[i], true
		}
	}
	return c
}

// takeUnit finds the unit in brackets, or as the last words: "Torque [Nm]", "temperature_f", "Speed in rpm", "kW".
func (c *column) takeUnit() {
	for _, match := range cells().bracket.FindAllStringSubmatch(c.label, -1) {
		inside := strings.TrimSpace(match[1])
		for piece := range strings.SplitSeq(inside, ", ") {
			piece = strings.TrimSpace(piece)
			for _, unit := range []string{piece, strings.TrimPrefix(piece, "in "), strings.TrimPrefix(piece, "en "), strings.ReplaceAll(piece, " ", "")} {
				if unitOf(unit) != nil {
					c.label, c.unit = oneLine(strings.Replace(c.label, match[0], " "+strings.Trim(strings.Replace(inside, piece, "", 1), ", ")+" ", 1)), unit
					c.strangeUnit = cells().factor.MatchString(c.label)
					return
				}
			}
		}
		c.strangeUnit = c.strangeUnit || isStrange(inside)
	}
	if c.strangeUnit = c.strangeUnit || cells().factor.MatchString(c.label); c.strangeUnit {
		return
	}
	parts := strings.Fields(c.label)
	for from := max(0, len(parts)-4); from < len(parts); from++ {
		label := strings.TrimRight(strings.Join(parts[:from], " "), " ,/:")
		label = strings.TrimSuffix(strings.TrimSuffix(label, " in"), " en")
		text := strings.Join(parts[from:], " ")
		if len(text) == 1 && label != "" && strings.ContainsAny(text, "cfw") {
			text = strings.ToUpper(text)
		}
		if strings.ContainsAny(text, "()[]") {
			continue
		}
		unit, named := unitOf(text), dimensionOf(label)
		// A short word is a unit only after a label of its kind: "Shaft A" and "Temp min" have none.
		if unit != nil && (units.SameKind(unit.Dimension, named) || text == "%" ||
			named == units.Plain && len(text) > 1 && !slices.Contains([]string{"in", "min", "no", "mn"}, fold(text))) {
			c.label, c.unit = label, text
			return
		}
	}
}

// isStrange is true of what stands in a heading's brackets, is no unit, and may be meant for one: "kpond", "x1000 Nm", "kW/HP".
func isStrange(inside string) bool {
	if words().Remark.has(inside) || len(inside) < 2 {
		return false
	}
	if !strings.Contains(inside, " ") {
		return slices.ContainsFunc(scanned(inside).Items, func(it scan.Item) bool { return it.Kind != scan.WordItem }) || strings.Contains(inside, "/")
	}
	return hasDigit(inside) || slices.ContainsFunc(wordsOf(inside), func(word string) bool { return scanned(word).At(0).Kind != scan.WordItem && unitOf(word) != nil })
}

func dimensionOf(label string) (dimension units.Dimension) {
	message := scanned(label)
	for i := range message.Items {
		dimension = cmp.Or(message.DimensionAt(i), dimension)
	}
	return dimension
}
