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
