package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
)

// card is what the catalogues say of one part. It is also its JSON.
type card struct {
	Code  string `json:"code"`
	Title string `json:"title"`
	// Figures repeats the plain numbers of Lines, for programs.
	Figures  []cardFigure `json:"figures"`
	Lines    []string     `json:"lines"`
	Mounting []string     `json:"mounting,omitempty"`
	Warnings []string     `json:"warnings,omitempty"`
	Source   string       `json:"source"`

	voice Voice
	// pairs holds the lines that are a name and a value, and ratings those that have columns of their own, each by its line.
	pairs, ratings map[string][]string
	// columns heads the ratings.
	columns []string
}

type cardFigure struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
}

func (c *card) line(name, text string) {
	c.pair(c.voice.say("card."+name), text)
}

func (c *card) pair(name, text string) {
	line := c.voice.pair(name, text)
	c.Lines, c.pairs[line] = append(c.Lines, line), []string{name, text}
}

// rating adds a line that is a row of a table, whose columns are named by their texts.
func (c *card) rating(line string, columns []string, cells ...string) {
	c.Lines, c.ratings[line], c.columns = append(c.Lines, line), cells, columns
}

// tabled is the card's lines for the short form. A message holds one table: that of the ratings, or else of the pairs.
func (c *card) tabled() []Section {
	rows, columns := c.ratings, c.columns
	if len(rows) == 0 {
		rows, columns = c.pairs, []string{"figure", "value"}
	}
	var header []string
	for _, column := range columns {
		header = append(header, c.voice.say("column."+column))
	}
	table := newTable(header...)
	var above, below []string
	for _, line := range c.Lines {
		switch cells, inTable := rows[line]; {
		case inTable:
			table.Rows, table.Lines = append(table.Rows, cells), append(table.Lines, line)
		case len(table.Lines) == 0:
			above = append(above, line)
		default:
			below = append(below, line)
		}
	}
	var short Reply
	short.add(List, "", above...)
	short.Sections = append(short.Sections, table)
	short.add(List, "", below...)
	return short.Sections
}

// figure adds a number, unless the catalogue does not print it.
func (c *card) figure(name string, value float64, unit string) {
	if value != 0 {
		c.line(name, c.noted(name, value, unit))
	}
}

// noted files a number among the figures, and returns it as text.
func (c *card) noted(name string, value float64, unit string) string {
	c.Figures = append(c.Figures, cardFigure{name, value, unit})
	return c.voice.amount(value, unit)
}

func (c *card) mounting(kind string) { c.Mounting = strings.Split(c.voice.say("mounting."+kind), "\n") }

func (c *card) warn(key string, args ...string) {
	c.Warnings = append(c.Warnings, c.voice.say(key, args...))
}

func (c *card) errata(errata []catalog.Erratum) {
	for _, erratum := range errata {
		if text := c.voice.erratum(erratum); !slices.Contains(c.Warnings, text) {
			c.Warnings = append(c.Warnings, text)
		}
	}
}

func (c *card) screws(name string, screws catalog.Screws) {
	if c.line(name, c.voice.screws(screws)); screws.TighteningNm > 0 {
		c.noted("tightening", screws.TighteningNm, "Nm")
	}
}

// grip adds the torque at one bore, or at all the listed ones.
func (c *card) grip(grip catalog.Grip, boresMM ...float64) {
	v := c.voice
	boresMM = slices.Compact(slices.DeleteFunc(boresMM, func(mm float64) bool { return mm == 0 }))
	for _, boreMM := range boresMM {
		torqueNm, listed := grip.At(boreMM)
		if torqueNm == 0 {
			c.warn("card.no_grip_at", v.diameter(boreMM))
			continue
		}
		c.line("grip", v.say("card.on_bore", c.noted("grip", torqueNm, "Nm"), v.diameter(boreMM)))
		if !listed {
			c.warn("warning.non_standard", v.diameter(boreMM))
		}
	}
	if len(boresMM) == 0 {
		var cells []string
		for _, cell := range grip {
			cells = append(cells, v.diameter(cell.BoreMM)+" "+v.number(cell.TorqueNm))
		}
		c.line("grips", strings.Join(cells, " · "))
	}
}

func (v Voice) card(part catalog.Part) card {
	c := card{Code: part.String(), voice: v, pairs: map[string][]string{}, ratings: map[string][]string{}, Figures: []cardFigure{}, Source: catalog.TrascoFrenchEdition + "; " + catalog.TrascoEnglishEdition}
	switch {
	case part.Kind == catalog.RingPart:
		c.ring(part)
	case part.Kind == catalog.MotorPart, part.Family.IsGAS():
		c.gas(part)
	case part.IsGTR():
		c.gtr(part)
	case !part.Sized():
		c.trascoRange(part)
	case part.Kind == catalog.HubPart:
		c.hub(part)
	case part.Kind == catalog.SpacerPart:
		c.spacer(part)
	default:
		c.spiders(part)
	}
	if part.Sized() {
		c.errata(part.Errata())
	}
	return c
}

// Cards answers a look-up, and names what came with it and was not used.
func (v Voice) Cards(parts []catalog.Part, unusedFacts inputs.Facts, unused []reading.Unused) Reply {
	reply := Reply{Status: request.Found, Buttons: []Button{v.button(vocabulary.Help)}, Basis: Basis{outcome: &request.Outcome{Status: request.Found}}}
	var sources []string
	for _, part := range parts {
		c := v.card(part)
		reply.cards = append(reply.cards, c)
		title := v.pair(c.Code, c.Title)
		if reply.Headline == "" {
			reply.Headline, title = title, ""
		}
		reply.add(List, title, c.Lines...)
		if len(parts) == 1 && len(c.pairs)+len(c.ratings) > 1 {
			reply.Sections[0].Abridged, reply.Sections[0].Short = true, c.tabled()
		}
		reply.add(Warnings, "", c.Warnings...)
		if len(parts) == 1 {
			reply.add(Prose, v.say("title.mounting"), c.Mounting...)
		}
		if !slices.Contains(sources, c.Source) {
			sources = append(sources, c.Source)
		}
	}
	reply.support.offered = support.Orderable(parts)
	hint := v.say("card.size_hint")
	switch first := parts[0]; {
	case !first.Sized() || first.Kind == catalog.MotorPart:
	case first.Kind == catalog.RingPart:
		hint = v.say("card.ring_hint", first.String())
	default:
		hint = v.say("card.check_hint", first.String())
	}
	reply.add(Aside, "", hint, v.say("aside.sources", strings.Join(sources, "; ")))
	var values []reading.Unused
	for _, input := range inputs.All() {
		if input.Options == nil && unusedFacts.Known(input.ID) {
			values = append(values, reading.Unused{Text: v.value(input.ID, unusedFacts[input.ID])})
		}
	}
	if values = append(values, unused...); len(values) > 0 {
		reply.add(Aside, "", v.say("note.ignored", v.quoteUnused(values)))
	}
	return reply
}
