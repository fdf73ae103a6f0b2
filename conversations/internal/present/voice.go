package present

import (
	"embed"
	"io/fs"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

//go:embed texts/*.toml
var textFiles embed.FS

var texts = func() *messages.Catalogue {
	files, _ := fs.Sub(textFiles, "texts") // fails only on a malformed name
	return messages.New(files)
}()

// Voice puts things into the words and figures of one language.
type Voice struct{ lang messages.Language }

// In returns the voice of a language.
func In(lang messages.Language) Voice { return Voice{lang} }

// Language is the language that the voice speaks.
func (v Voice) Language() messages.Language { return v.lang }

func (v Voice) say(key string, args ...string) string { return texts.Say(v.lang, key, args...) }

func (v Voice) number(x float64) string { return units.Rounded(v.lang, x) }

func (v Voice) amount(x float64, unit string) string {
	if unit == "1/h" {
		unit = "/h"
	}
	return units.With(v.lang, v.number(x), unit)
}

// roughly is for estimates, which should not look exact.
func (v Voice) roughly(x float64, unit string) string {
	step := math.Pow(10, math.Floor(math.Log10(x))-1)
	return v.amount(math.Round(x/step)*step, unit)
}

// atMost rounds down, so that the figure shown is one that passes.
func (v Voice) atMost(x float64, unit string) string {
	step := math.Pow(10, math.Floor(math.Log10(x))-2)
	return v.amount(math.Floor(x/step)*step, unit)
}

func (v Voice) diameter(mm float64) string {
	const digits = 6
	return "Ø" + units.Figure(v.lang, mm, digits)
}

func (v Voice) span(low, high float64, unit string) string {
	return v.say("word.span", v.number(low), v.amount(high, unit))
}

func (v Voice) label(id inputs.ID) string { return inputs.Named(id).Label.In(v.lang) }

// labelIn knows that a locking ring has one shaft, which is no motor's, and that beside a gearbox one shaft is the gearbox's.
func (v Voice) labelIn(q request.Request, id inputs.ID) string {
	if q.Ring && id == inputs.MotorShaft {
		return v.say("word.shaft")
	}
	if id == inputs.MotorShaft && q.Facts.AfterGearbox() {
		return v.say("word.output_shaft")
	}
	if id == inputs.LoadShaft && q.Facts[inputs.GearPlace].Choice == inputs.BeforeGearbox {
		return v.say("word.input_shaft")
	}
	return v.label(id)
}

// value echoes what was said of an input, in the user's unit with SI beside it.
func (v Voice) value(id inputs.ID, value inputs.Value) string {
	switch {
	case value.Unknown:
		return v.say("word.unknown")
	case value.Choice != "":
		return inputs.Named(id).Option(value.Choice).Label.In(v.lang)
	}
	return value.Echo(v.lang)
}

// echo lists facts in the table's order. A choice says what it is about by itself.
func (v Voice) echo(q request.Request, facts inputs.Facts) []string {
	var items []string
	rows := inputs.All()
	for i := range rows {
		id := rows[i].ID
		value, given := facts[id]
		if !given {
			continue
		}
		item := v.value(id, value)
		if value.Unknown {
			item = v.say("word.unknown_value", v.labelIn(q, id))
		} else if value.Choice == "" {
			item = v.labelIn(q, id) + " " + item
		}
		if value.Origin != inputs.Stated {
			item += " (" + v.say("mark."+string(value.Origin)) + ")"
		}
		items = append(items, item)
	}
	return items
}

func (v Voice) hardness(hardness catalog.Hardness) string {
	return v.value(inputs.Hardness, inputs.Value{Choice: string(hardness)})
}

func (v Voice) screws(s catalog.Screws) string {
	thread := strings.TrimSpace(s.Thread + " " + s.Class)
	switch {
	case s.Nut:
		return v.say("screws.nut", thread, v.amount(s.TighteningNm, "Nm"))
	case s.Count > 0:
		thread = strconv.Itoa(s.Count) + " × " + thread
	}
	switch {
	case thread == "" && s.TighteningNm == 0:
		return v.say("screws.own")
	case thread == "":
		return v.say("screws.torque_only", v.amount(s.TighteningNm, "Nm"))
	case s.TighteningNm == 0:
		return v.say("screws.no_torque", thread)
	}
	return v.say("screws.at", thread, v.amount(s.TighteningNm, "Nm"))
}

func (v Voice) quote(text string) string { return v.say("word.quote", text) }

func (v Voice) quoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts {
		quoted = append(quoted, v.quote(text))
	}
	return v.listSome(quoted)
}

// listSome lists the first several items, and counts the rest.
func (v Voice) listSome(items []string) string {
	const most = 16
	if len(items) > most {
		return v.say("word.and_more", strings.Join(items[:most], ", "), strconv.Itoa(len(items)-most))
	}
	return strings.Join(items, ", ")
}

func (v Voice) either(options []string) string {
	last := len(options) - 1
	if last == 0 {
		return options[0]
	}
	return v.say("word.or", strings.Join(options[:last], ", "), options[last])
}

func (v Voice) pair(name, value string) string { return v.say("word.pair", name, value) }

// button offers a command, which can also be typed.
func (v Voice) button(command vocabulary.Command) Button {
	return Button{Label: v.say("button." + string(command)), Action: Action(command), Word: v.say("command." + string(command))}
}

func capitalised(text string) string {
	first, width := utf8.DecodeRuneInString(text)
	if width == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[width:]
}

// add appends a section, unless it would be empty.
func (r *Reply) add(kind SectionKind, title string, lines ...string) {
	if len(lines) > 0 {
		r.Sections = append(r.Sections, Section{Kind: kind, Title: title, Lines: lines})
	}
}
