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
			return t.voice.FindingsThen(findings, reply)
		}
	case reply.Status == request.Incomplete && asksOfPart && len(said.Parts) > 0 && len(failed) > 0 && !said.Check && said.Facts.Known(inputs.Torque):
		q.Topics = []*support.Topic{support.TopicNamed(support.Torque)}
		return t.voice.FindingsThen(q.Answer(q.Parts), reply)
	case reply.Status == request.Recommended:
		return t.voice.WithFindings(reply, support.SideQuestions(said.Plain, said.Prose, t.threadParts()))
	}
	return reply
}

// mayAskToo spares most requests a second reading, and the loading of its tables: they have neither a question nor a part that could have failed.
func mayAskToo(said *reading.Reading) bool {
	namesSize := slices.ContainsFunc(catalog.TrascoSizes(), func(size catalog.TrascoSize) bool {
		return strings.Contains(size.Name, "/") && strings.Contains(said.Plain, size.Name)
	})
	return strings.Contains(said.Plain, "?") || (len(said.Parts) > 0 || namesSize && !said.Prose) && (!said.Check || said.Strangers > 0)
}

// withPart makes a check of a message in which the reader saw no part, as in "the red 24/28 melted".
func withPart(said reading.Reading, parts []catalog.Part) reading.Reading {
	said.Parts = parts
	isName := func(text string) bool {
		return slices.ContainsFunc(parts, func(p catalog.Part) bool { return p.Size != "" && strings.Contains(text, p.Size) })
	}
	said.Unused = slices.DeleteFunc(slices.Clone(said.Unused), func(u reading.Unused) bool { return isName(u.Text) })
	said.Points = slices.DeleteFunc(slices.Clone(said.Points), func(p inputs.Point) bool {
		return isName(p.Text) || len(p.Readings) > 0 && p.Readings[0].Known(inputs.Hardness)
	})
	return said
}

// checkFailed starts the check that an answer on a failure offered. The thread's duty is kept only for the thread's own part.
func (t *turn) checkFailed(part catalog.Part) present.Reply {
	parts := support.Checkable(t.threadParts())
	if !slices.Contains(parts, part) {
		parts = []catalog.Part{part}
	}
	next := t.Request
	if order := partsToOrder(next.Evaluate()); len(order) == 0 || order[0].Size != part.Size || order[0].Series != part.Series {
		next = request.Request{}
	}
	next.Parts, next.Ring, next.Brief = request.CodesOf(parts), part.Kind == catalog.RingPart, true
	return t.advance(next)
}
