package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/support"
)

// twoReadings is a message as both readers see it. Its methods say whether it is a question or a part of a duty.
type twoReadings struct {
	*support.Question
	said *reading.Reading
	// sizing is true when the conversation holds a duty, and awaited when the sizing has asked for an input.
	sizing, awaited bool
	// figures is the message's dutyFigures.
	figures int
}

func (m twoReadings) isQuestion() bool { return m.readsAsQuestion() || m.isRemark() }

// isRemark is true for words that neither open a sizing nor add to one, whatever their form: "spider went flat", "my order is late".
// The sizing's next question would be no answer to them.
func (m twoReadings) isRemark() bool {
	said := m.said
	switch {
	case m.hasValues(), len(said.Problems)+len(said.Cleared) > 0, said.Check, said.Command != "", m.Wish, m.Wants != "", m.Rival != nil:
		return false
	case slices.ContainsFunc(said.Points, func(p inputs.Point) bool { return strings.ContainsAny(p.Text, "0123456789") && len(p.Readings) > 0 }):
		return false
	case m.sizing:
		return said.Empty() && m.Symptom() != nil && !m.Vague && !m.TellsOfOld
	case m.Symptom() != nil:
		return (!said.Prose || !m.TellsOfOld) && (!m.Vague || m.OfPiece || !gives(said, inputs.Application, inputs.Machine))
	case said.Prose, len(said.Parts) > 0 && m.Strangers == 0, len(said.Demands) > 0, len(m.Topics) > 0 && m.onlyInputs() && !said.Empty():
		return false // a demand or a wish must be kept for the duty that follows
	case len(said.Facts) > 0, said.Ring, len(said.Points) > 0:
	case m.OfPiece && len(m.Topics)+m.Strangers > 0:
		return true
	case m.awaited:
		return len(m.Topics) > 0 && m.Strangers == 0 // "let me ask the customer" is said of the open question
	case said.Coupling:
		// "Coupling" with a few other words is how a request starts.
		return len(m.Topics) > 0 && !m.Vague && !m.About(support.Paperwork)
	default:
		// One unknown word may be a greeting, and one with digits a mistyped code.
		return len(m.Topics) > 0 || m.Strangers > 1 && !strings.ContainsAny(said.Plain, "0123456789")
	}
	// A machine or a wish was read, but so is the "red" of "red crumbs under the hub".
	return (m.OfPiece || len(m.Parts) > 0) && m.Strangers > 1 && said.Strangers > 1 && !gives(said, inputs.Application, inputs.Machine)
}

func (m twoReadings) readsAsQuestion() bool {
	switch {
	case m.sizing && len(m.said.Facts) > 0 && m.Strangers > 2 && !strings.Contains(m.said.Plain, "?") && m.Rival == nil:
		return false // "It must be the green one, the red was too soft"
	case gives(m.said, inputs.Loads...):
		// The only torque that is no duty is a screw's.
		return m.Asks && m.About(support.Tightening) && !m.Vague && !m.Wish && m.Symptom() == nil && !m.said.Facts.Known(inputs.Power)
	case m.Rival != nil:
		return m.isAboutRival()
	case m.Symptom() != nil:
		return m.isFailure()
	case len(m.Topics) > 0:
		return m.isOnTopic()
	}
	return m.isOtherQuestion()
}

// namesSize doubts a bare number in a story, where "the 55" may be anything.
func (m twoReadings) namesSize() bool {
	// A series and a shaft name one ring.
	isRing := len(m.BoresMM) == 1 && len(m.Parts) == 1 && m.Parts[0].Series != "" && !m.Wish && !m.About(support.Bores)
	return (isRing || slices.ContainsFunc(m.Parts, catalog.Part.Sized)) && (!m.said.Prose || m.NamesPlainly())
}

func (m twoReadings) hasValues() bool { return m.figures > 0 || hasNumbers(m.said.Facts) }

// onlyInputs is true when each topic could as well be a wish, as "stainless" could.
func (m twoReadings) onlyInputs() bool {
	return !slices.ContainsFunc(m.Topics, func(t *support.Topic) bool { return !t.Input })
}

func (m twoReadings) isAboutRival() bool {
	if m.figures > 1 || m.figures > 0 && m.said.Prose {
		return false
	}
	return m.About(support.Equivalent) || m.Asks && m.figures == 0 || !m.sizing && !m.said.Prose
}

func (m twoReadings) isFailure() bool {
	switch {
	case m.Why && m.Asks:
		return !m.Wish || !m.hasValues()
	case m.Wish && !m.namesSize(), m.figures > 1, m.said.Check && !m.Asks, m.said.Prose && m.hasValues() && !m.namesSize():
		return false
	case m.Asks:
		return !m.sizing || !m.hasValues()
	}
	// While a duty is being given, "the old one broke" is part of it.
	return (!m.Vague || len(m.Parts) > 0) && (!m.sizing || !m.hasValues() && len(m.Parts) > 0) && (!m.hasValues() || len(m.Parts) > 0)
}

func (m twoReadings) isOnTopic() bool {
	onlyInputs := m.onlyInputs()
	atBore := m.Asks && m.figures == 0 && !m.Vague && (m.About(support.Grip) || m.About(support.Tightening) || m.About(support.Tolerance))
	changes := len(m.said.Facts)+len(m.said.Parts) > 0 || m.said.Ring
	switch {
	case m.said.Check && (!m.Asks || m.sizing && (m.Vague || m.hasValues())):
		return false
	case m.About(support.Equivalent) && !m.Vague && !m.hasValues() && !m.said.Prose:
		return true
	case !m.sizing && !m.Wish && !m.said.Prose && m.figures <= 1 && m.looksUpTable():
		return true
	case m.namesSize() && !m.sizing:
		// One figure may be what is asked about, as in "12 000 rpm on a GESM 28/38?"; two are a duty.
		return m.figures <= 1 && (m.Asks || !m.Vague || m.Strangers == 0 || m.Explained() && !m.hasValues() && !m.Wish)
	case m.Wish && (!m.Asks || m.Vague || gives(m.said, inputs.Application, inputs.Machine) || m.hasValues() || m.About(support.Paperwork)) && !m.namesSize(), m.figures > 1, m.said.Prose && (m.hasValues() || !m.Asks):
		return false
	case m.sizing && m.hasValues():
		// "Is it all right at 70 °C?" is best answered by sizing again, and "can a red spider take 100 °C?" is not.
		return atBore || m.Asks && len(m.Parts) > 0 && len(m.said.Parts) == 0 && !m.WhatIf && !m.Follows && !m.said.Amends
	case m.sizing && changes && (m.WhatIf || m.Follows) && (onlyInputs || m.Vague):
		return false // "Can I have it with a keyway?"
	case m.hasValues():
		// Shafts with no size are left for the list of the sizes that take them.
		return m.Asks && (atBore || len(m.Parts) > 0 && (m.figures > 0 || !m.Vague && !m.About(support.Bores)) || m.figures > 0 && !m.Vague)
	case m.Asks:
		return true
	case len(m.Parts) > 0:
		// With no question mark: "green spider max temperature", but not "GTR stainless" within a sizing.
		terse := m.Strangers <= 1 || !m.sizing && !m.Vague && !onlyInputs && len(m.said.Ranges) > 0
		isWish := m.WhatIf || m.sizing && (onlyInputs || m.Vague && changes)
		return terse && !isWish
	}
	return m.said.Empty() && len(m.said.Unused) == 0 && m.Strangers == 0 && !onlyInputs
}

// looksUpTable is true where a figure only says which row is wanted: "start factor at 300 starts an hour", "yellow spider at -35 C".
func (m twoReadings) looksUpTable() bool {
	if m.Vague || len(shaftsOf(m.said.Facts)) > 0 || gives(m.said, inputs.ServiceFactor, "stiffness_factor") {
		return false
	}
	return m.Topics[0].Table || m.About(support.Temperature) && len(m.Parts) == 1 && m.Parts[0].Kind == catalog.SpiderPart
}

// isOtherQuestion is true for a question on no known topic, which must not get the sizing's next question for an answer.
func (m twoReadings) isOtherQuestion() bool {
	switch {
	case !m.Asks, m.Wish && !m.namesSize(), m.said.Check && (m.Wish || len(m.Parts) > 0), m.Wants == support.Repeat, m.hasValues(), len(m.said.Points)+len(m.said.Problems) > 0 && (m.said.Prose || len(m.Parts) == 0):
		return false
	case m.sizing && len(m.said.Facts)+len(m.said.Parts) > 0 && (m.WhatIf || m.Follows || m.Strangers <= 1 || len(m.Parts) == 0):
		return false
	case m.Strangers == 0:
		// "What is a GESS?" is answered here, and "what is GESA 24/28?" by its card.
		return len(m.Parts) > 0 && len(m.said.Parts) == 0
	}
	return true
}
