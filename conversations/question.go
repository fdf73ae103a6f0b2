package conversations

import (
	"maps"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/support"
)

// recognise returns the question that a message asks, or nil for a message that belongs to the sizing.
// A sizing that is taken for a question is the worse mistake, so whatever reads as a duty stays with the sizing.
// Where the message stands for a command or for two bores, it writes that into the reading.
func (t *turn) recognise(said *reading.Reading) *support.Question {
	awaited := t.recent().Awaits
	switch {
	case said.Command == vocabulary.WhyNot && len(said.Parts)+len(said.Facts) == 0:
	case said.Command != "" && said.Command != vocabulary.English && said.Command != vocabulary.French, said.Plain == "",
		(said.Bare || said.Unnamed || isOneCode(said.Plain)) && !awaited, len(said.Cleared) > 0 && !strings.Contains(said.Plain, "?"):
		return nil
	case gives(said, inputs.Loads...) && (said.Prose || gives(said, inputs.Speed, inputs.OutputSpeed, inputs.MotorModel)):
		return nil
	}
	q := support.Read(said.Plain)
	t.carryOn(&q, said)
	if pair := q.BarePair; pair != "" && !t.isSizing() && !hasNumbers(said.Facts) && (len(q.Topics) == 0 || q.Vague && q.About(support.Bores)) && q.Rival == nil {
		shafts := t.alone("shafts " + pair)
		said.Facts, said.Points, said.Unused, said.Coupling = said.Facts.With(shafts.Facts), nil, nil, true
		return nil
	}
	values := t.besideNames(&q, said)
	// A motor frame's card is all that is known of it.
	ofMotor := slices.ContainsFunc(q.Parts, func(p catalog.Part) bool { return p.Kind == catalog.MotorPart })
	both := twoReadings{Question: &q, said: values, sizing: t.isSizing(), awaited: t.Request.Open != "", figures: dutyFigures(values)}
	if ofMotor || t.asCommand(&q, said) || !both.isQuestion() {
		return nil
	}
	if (!said.Certain || q.Strangers == 0) && q.Language != "" {
		said.Language, said.Certain = q.Language, q.Asks && q.Strangers <= 1
	}
	return &q
}

func isOneCode(text string) bool {
	part, length := catalog.ScanPart(text)
	return part.Sized() && length == len(strings.TrimSpace(text))
}

// besideNames returns the reading without the values that are only a part's name: "the torque of a 38/45" gives no torque.
func (t *turn) besideNames(q *support.Question, said *reading.Reading) *reading.Reading {
	isName := q.NamesPlainly() || q.Asks && !t.isSizing() && slices.ContainsFunc(q.Parts, catalog.Part.Sized)
	// A statement may well give shafts of 19/24, or a value to a sizing that waits for it.
	mayGive := !q.Asks && (t.isSizing() || len(shaftsOf(said.Facts)) > 0)
	if !isName || mayGive || len(q.Topics) == 0 || !hasNumbers(said.Facts) && len(said.Points) == 0 {
		return said
	}
	values, rest := *said, t.alone(q.Nameless)
	values.Facts, values.Points = maps.Clone(said.Facts), rest.Points
	maps.DeleteFunc(values.Facts, func(id inputs.ID, value inputs.Value) bool { return value.Choice == "" && !rest.Facts.Known(id) })
	return &values
}

// asCommand finds the command that a question about the bot or its answer stands for, and writes it into the reading.
func (t *turn) asCommand(q *support.Question, said *reading.Reading) bool {
	if hasNumbers(said.Facts) && !q.NamesPlainly() || said.Prose || !q.Asks || q.Rival != nil || said.Command != "" {
		return false
	}
	answered, unnamed := t.Request.Answer != "", len(q.Parts) == 0 && len(said.Facts) == 0
	switch {
	case q.Wants == support.Help && unnamed && len(q.Topics) == 0:
		said.Command = vocabulary.Help
	case q.Wants == support.Working && answered && unnamed:
		said.Command = vocabulary.Calculation
	case q.Wants == support.Others && answered && unnamed:
		said.Command = vocabulary.Alternatives
	case t.Request.Open == inputs.LoadInertia && !answered && unnamed && q.About(support.Inertia):
		said.Command = vocabulary.WorkItOut
	case q.Wants == support.Verdict && answered && !said.Check && dutyFigures(said) == 0 && len(q.Topics) == 0 && q.NamesPlainly() && len(support.Checkable(q.Parts)) > 0:
		*said = reading.Reading{Command: vocabulary.WhyNot, Parts: support.Checkable(q.Parts), Language: said.Language, Certain: said.Certain}
	default:
		return false
	}
	return true
}

// isQuestion reports whether a message, as the reader has it, would be answered as a question.
func (t *turn) isQuestion(said reading.Reading) bool { return t.recognise(&said) != nil }

// carryOn completes a message that only makes sense after the last question: "28/38", "and the green one?", "bores 19 and 24", "20 pcs".
func (t *turn) carryOn(q *support.Question, said *reading.Reading) {
	last := t.recent()
	onlyNames := q.Strangers == 0 && (len(q.Topics) == 0 || q.Vague && len(q.BoresMM) > 0)
	switch {
	case last.Rival != "" && q.Rival == nil && onlyNames && dutyFigures(said) == 0 && !t.isSizing() && !slices.ContainsFunc(q.Parts, catalog.Part.Sized) && len(q.Parts)+len(q.BoresMM) > 0:
		*q = support.Read(last.Rival + ", " + said.Plain)
	case onlyNames && len(q.Parts) > 0 && (last.Awaits || q.Follows && (!t.isSizing() || q.Parts[0].Sized())):
		q.Topics, q.Vague, q.Asks = nil, false, true
		for _, id := range last.Topics {
			if topic := support.TopicNamed(id); topic != nil {
				q.Topics = append(q.Topics, topic)
			}
		}
	case t.input.Stock.list != nil && len(q.Topics) == 0 && q.Strangers <= 1 && !hasNumbers(said.Facts) && (len(q.Parts) > 0 || len(t.threadParts()) > 0):
		if count, _ := support.Quantity(said.Plain); count > 0 && (len(said.Facts) == 0 || !t.isSizing()) {
			q.Topics, q.Asks = []*support.Topic{support.TopicNamed(support.Price)}, true
		}
	}
}

// isSizing is true once the conversation holds a figure of a duty.
func (t *turn) isSizing() bool { return hasNumbers(t.Request.Facts) || len(t.Request.Points) > 0 }

// gives reports whether a message has a value for one of some inputs, or may have.
func gives(said *reading.Reading, ids ...inputs.ID) bool {
	return slices.ContainsFunc(ids, func(id inputs.ID) bool {
		return said.Facts.Known(id) || slices.ContainsFunc(said.Points, func(p inputs.Point) bool {
			return slices.ContainsFunc(p.Readings, func(facts inputs.Facts) bool { return facts.Known(id) })
		})
	})
}

// dutyFigures counts a message's figures other than shafts, which questions about a bore have too.
func dutyFigures(said *reading.Reading) (count int) {
	for id, value := range said.Facts {
		if value.Choice == "" && !inputs.Named(id).IsShaft() && id != inputs.MinTemperature {
			count++
		}
	}
	return count
}

// askedOfUs decides on a message in the thread that does not mention the bot. People ask each other questions too,
// so only one with a plain topic is answered, and none is told that its answer is not known.
func (t *turn) askedOfUs(q *support.Question, said *reading.Reading) bool {
	const fewStrangers = 2
	switch {
	case q == nil:
		return t.meantForUs(said)
	case said.Mentions, t.Closed, q.About(support.Price) && t.input.Stock.list == nil, q.About(support.Paperwork):
		return false
	case q.Rival != nil:
		return q.About(support.Equivalent) && q.Strangers <= fewStrangers
	case len(q.Topics) == 0:
		return false
	case len(q.Parts) > 0:
		return q.Asks && q.Strangers <= fewStrangers && (!q.Vague || q.Strangers == 0)
	}
	return q.Asks && t.knows(t.input.User) && q.Strangers == 0
}
