package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
)

// sizeAndAnswer sizes or checks, and adds what the same message asks beside that: why a part failed, or a plain question.
func (t *turn) sizeAndAnswer(said reading.Reading) present.Reply {
	hasLoad := gives(&said, inputs.Loads...)
	if last := t.recent(); last.Offered && hasLoad && len(said.Parts) == 0 && !said.Opens && !said.NewMatter {
		said.Parts, t.Request.Brief = support.Checkable(t.threadParts()), true
	}
	t.takeQuantity(&said)
	if !t.isSizing() && !hasLoad && dutyFigures(&said) <= 1 && len(said.Parts)+len(shaftsOf(said.Facts)) == 0 && !said.Prose && !said.Check && !said.Bare {
		return t.openAndAnswer(said)
	}
	if !mayAskToo(&said) {
		return t.absorb(said)
	}
	q := support.Read(said.Plain)
	failed, symptom := support.Checkable(q.Parts), q.Symptom()
	asksOfPart := q.Rival == nil && hasLoad && !q.Wish && (symptom != nil && (q.Why || !said.Prose) || q.Asks && !said.Prose && !q.WhatIf && !t.isSizing())
	if asksOfPart && len(said.Parts) == 0 && len(failed) > 0 && q.NamesPlainly() {
		said = withPart(said, failed)
	}
	tellsOfFailure := symptom != nil && (q.Why && q.Asks && !said.Prose || len(said.Parts) > 0)
	// Whoever has a broken part in hand wants the verdict, and seldom knows an inertia.
	t.Request.Brief = t.Request.Brief || tellsOfFailure
	reply := t.absorb(said)
	switch {
	case tellsOfFailure:
		q.Topics = []*support.Topic{symptom}
		if findings := q.Answer(q.Subjects(t.threadParts())); reply.Status.Answered() {
			return t.voice.WithCauses(reply, findings)
		} else if reply.Status == request.Incomplete {
			return t.voice.FindingsThenCheck(findings, reply)
		}
	case reply.Status == request.Incomplete && asksOfPart && len(said.Parts) > 0 && len(failed) > 0 && !said.Check && said.Facts.Known(inputs.Torque):
		q.Topics = []*support.Topic{support.TopicNamed(support.Torque)}
		return t.voice.FindingsThenCheck(q.Answer(q.Parts), reply)
	case reply.Status == request.Recommended:
		return t.voice.WithFindings(reply, support.SideQuestions(said.Plain, said.Prose, t.threadParts()))
	}
	return reply
}

// openAndAnswer takes a few words that may open a sizing or ask for a fact: "ATEX certificate", "GTR at 200 degrees".
// It gives the fact first, and keeps the wish for the duty that may follow.
func (t *turn) openAndAnswer(said reading.Reading) present.Reply {
	q := support.Read(said.Plain)
	reply := t.absorb(said)
	if reply.Status != request.Incomplete || q.Wish || gives(&said, inputs.Application, inputs.Machine) || dutyFigures(&said) > 0 && len(q.Parts) == 0 {
		return reply
	}
	findings := q.Answer(q.Parts)
	if len(findings) == 0 || findings[0].NeedsPart || findings[0].Ends || q.Guessed(findings) {
		return reply
	}
	return t.voice.FindingsThenSizing(findings, reply)
}

// mayAskToo spares most requests a second reading, and the loading of its tables: they have neither a question nor a part that could have failed.
func mayAskToo(said *reading.Reading) bool {
	namesSize := slices.ContainsFunc(catalog.TrascoSizes(), func(size catalog.TrascoSize) bool {
		return strings.Contains(size.Name, "/") && strings.Contains(said.Plain, size.Name)
	})
	return strings.Contains(said.Plain, "?") || (len(said.Parts) > 0 || namesSize && !said.Prose) && (!said.Check || said.Strangers > 0)
}
