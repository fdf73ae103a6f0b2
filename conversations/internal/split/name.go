package split

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// nameKind is how surely some words name a drive.
type nameKind uint8

// The kinds, from the least sure.
const (
	noName      nameKind = iota
	freeName             // "Infeed"
	machineName          // "Feed pump"
	tagName              // "X", "P-101", "3"
	fullName             // "X axis", "Pump 2"
)

var tag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^#?(?:[A-Za-z]|\d{1,4}[A-Za-z]?|[A-Z]{1,4}-?\d{1,5}[A-Z]?|I{2,3}|IV)$`)
})

// aspectRoles and aspectConcepts are the reader's words for a version, a state or a part of one drive.
const (
	aspectRoles = vocabulary.Old | vocabulary.Existing | vocabulary.New | vocabulary.Was | vocabulary.Change | vocabulary.Correction | vocabulary.Rated |
		vocabulary.Limit | vocabulary.MailHead | vocabulary.MailSubject | vocabulary.Wrote | vocabulary.Weather | vocabulary.Greeting | vocabulary.Part
	aspectConcepts = inputs.Nouns | inputs.TorqueKinds | inputs.Ends | inputs.Directions | inputs.OfGearbox | inputs.OfLoadSide | inputs.OfAmbient
)

func isDriveNoun(word string) bool {
	if words().Drive.has(word) {
		return true
	}
	return len(word) > 2 && !hasDigit(word) && isMachine(scanned(word).At(0))
}

func isMachine(it scan.Item) bool {
	return it.Concepts&inputs.Sides == inputs.OfLoad && !it.Concepts.HasAny(aspectConcepts) || it.Chooses(inputs.Application) || it.Chooses(inputs.Machine)
}

// isAspectWord is true of a word that says which version, state or part of a drive is meant.
func isAspectWord(message *scan.Message, i int) bool {
	it := message.Items[i]
	return it.Is(aspectRoles) || it.Concepts.HasAny(aspectConcepts) || it.Quantity != nil && it.Quantity.Unit != nil || words().Aspect.inText(message.Typed(i))
}

func kindOfName(name string) nameKind {
	const mostWords = 4
	parts := strings.Fields(name)
	switch {
	case len(wordsOf(name)) == 0 || len(parts) > mostWords:
		return noName
	case len(parts) == 1 && tag().MatchString(name):
		return tagName
	}
	if len(parts) == 1 && strings.Count(name, "-") == 1 {
		parts = strings.Split(name, "-") // "X-axis"
	}
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool {
		return tag().MatchString(word) || words().Number.has(strings.Trim(word, ".°"))
	})
	tagged := slices.ContainsFunc(parts, tag().MatchString) && !slices.Contains(parts, "a")
	if slices.ContainsFunc(parts, func(word string) bool { return slices.Contains([]string{"J", "WR2", "WK2", "GD2", "PD2"}, word) }) {
		return noName // an inertia
	}
	if tagged && len(rest) == 1 && words().Drive.has(strings.Trim(rest[0], ".")) {
		return fullName
	}
	if slices.ContainsFunc(rest, hasDigit) || slices.ContainsFunc(scanned(name).Items, func(it scan.Item) bool { return it.Quantity != nil && it.Quantity.Unit != nil }) {
		return noName
	}
	message := scanned(strings.Join(rest, " ") + ":")
	machine, motor := false, false
	for i, it := range message.Items {
		// "Output conveyor" and "high pressure pump" are machines all the same.
		placesMachine := i+2 < len(message.Items) && !it.Is(aspectRoles) && !it.Concepts.HasAny(inputs.OfGearbox) && isMachine(message.At(len(message.Items)-2))
		if it.Quantity != nil || it.Kind == scan.PartItem || isAspectWord(message, i) && !placesMachine {
			return noName
		}
		machine, motor = machine || isMachine(it), motor || it.Concepts.Has(inputs.OfMotor)
	}
	switch noun := slices.ContainsFunc(rest, words().Drive.has); {
	case tagged && (machine || noun):
		return fullName
	case len(rest) == 1 && (noun || motor), len(rest) == 0, tagged && !tag().MatchString(strings.Join(parts[len(rest):], "")):
		return noName
	case machine:
		return machineName
	}
	return freeName
}

// IsAspect is true of a row or a sheet that is only called "Old", "Peak", "Motor side" or "50 Hz".
func IsAspect(name string) bool {
	message, found := scanned(name), false
	for i, it := range message.Items {
		switch typed := message.Typed(i); {
		case tag().MatchString(typed):
			// "Motor 2" is a drive, and "Case 2" is not.
			if !found || message.At(i-1).Concepts.HasAny(inputs.Sides) {
				return false
			}
		case isAspectWord(message, i), it.Concepts.Has(inputs.OfMotor):
			found = true
		case isMachine(it) && !words().Drive.has(typed) && i > 0 && !message.At(i-1).Is(aspectRoles), it.Kind == scan.UnknownItem, it.Kind == scan.NameItem:
			return false
		}
	}
	return found
}

// gist is which kinds of value some words give.
type gist struct{ load, speed, temperature, shaft, figures, corrects bool }

func gistOf(text string) gist {
	said := reading.Read(text, reading.Context{})
	gives := func(ids ...inputs.ID) bool {
		return slices.ContainsFunc(Given(&said), func(id inputs.ID) bool { return slices.Contains(ids, id) })
	}
	return gist{
		load: gives(inputs.Loads...) || gives(inputs.Frame, inputs.NEMAFrame), speed: gives(inputs.Speed, inputs.OutputSpeed, inputs.Poles, inputs.MotorModel), temperature: gives(inputs.Temperature),
		shaft: gives(inputs.MotorShaft, inputs.LoadShaft), figures: hasDigit(text) && len(Given(&said)) > 0, corrects: said.Amends,
	}
}

// HasDuty reports whether a text gives a load and a speed.
func HasDuty(text string) bool {
	g := gistOf(text)
	return g.load && g.speed
}

// IsPlaceholder is true of what a spreadsheet or a form calls a sheet or a column that nobody named.
func IsPlaceholder(name string) bool {
	return words().Placeholder.has(strings.TrimRight(name, "0123456789 "))
}

// Choices returns what a drive's name says of it, as "Piston compressor" does. A name picks no part, and gives no figure but those of a motor model.
func Choices(name string) inputs.Facts {
	if !hasLetter(name) {
		return nil
	}
	facts := reading.Read(name, reading.Context{}).Facts
	maps.DeleteFunc(facts, func(id inputs.ID, value inputs.Value) bool {
		return value.Choice == "" || !slices.Contains([]inputs.ID{inputs.Application, inputs.Shock, inputs.Machine, inputs.MotorModel}, id)
	})
	return facts
}

// Given returns the inputs that a message speaks of, even where a value is in doubt or refused.
func Given(said *reading.Reading) []inputs.ID {
	var ids []inputs.ID
	for id := range said.Facts {
		ids = append(ids, id)
	}
	for _, problem := range said.Problems {
		ids = append(ids, problem.Input)
	}
	for _, point := range said.Points {
		if len(point.Readings) > 0 && point.Kind != inputs.Spare {
			for id := range point.Readings[0] {
				ids = append(ids, id)
			}
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// HasLoad reports whether a text gives a torque, a power or a motor.
func HasLoad(text string) bool { return gistOf(text).load }

func isAxis(name string) bool { return len(name) == 1 && strings.ContainsAny(name, "XYZxyz") }
