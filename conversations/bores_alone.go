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

func shaftsOf(facts inputs.Facts) (boresMM []float64) {
	for _, id := range []inputs.ID{inputs.MotorShaft, inputs.LoadShaft} {
		if facts.Known(id) {
			boresMM = append(boresMM, facts[id].Base())
		}
	}
	return boresMM
}

func wishOf(facts inputs.Facts) support.Wish {
	wish := facts.Request().Wish
	return support.Wish{Hub: wish.Hub, Hardness: wish.Hardness, Keyway: wish.Keyway}
}

// isBoresAlone is true for a conversation that has shafts and nothing else of a duty.
func (t *turn) isBoresAlone(said *reading.Reading) bool {
	known := reading.Reading{Facts: t.Request.Facts.With(said.Facts)}
	shafts := len(shaftsOf(known.Facts))
	if len(shaftsOf(said.Facts)) == 0 || dutyFigures(&known) > 0 || said.Prose || said.Check || said.Bare ||
		len(said.Points)+len(said.Problems)+len(said.Parts)+len(said.Unused)+len(t.Request.Points)+len(t.Request.Parts) > 0 {
		return false
	}
	family := catalog.Family(known.Facts[inputs.Family].Choice)
	return !family.IsGAS() && !slices.ContainsFunc([]inputs.ID{inputs.Frame, inputs.NEMAFrame, inputs.Application, inputs.Machine, inputs.Poles}, known.Facts.Known) &&
		(shafts == 2 || said.Ring || said.Coupling || strings.Contains(said.Plain, "?"))
}

// boresAlone lists the sizes that take the shafts, and keeps those for the duty that may follow.
func (t *turn) boresAlone(said reading.Reading) present.Reply {
	asks := t.absorb(said)
	if asks.Status != request.Incomplete {
		return asks
	}
	t.Aside.Last = lastAsked{Revision: t.Revision, Topics: []string{support.Bores}}
	return t.sizesForBores()
}

func (t *turn) sizesForBores() present.Reply {
	facts := t.Request.Facts
	boresMM := shaftsOf(facts)
	if t.Request.Ring {
		return t.voice.RingsOn(boresMM[0], support.RingsOn(boresMM[0], facts[inputs.RingSeries].Choice), t.Request)
	}
	var only support.Range
	switch family := facts[inputs.Family].Choice; {
	case family == string(catalog.TrascoES):
		only = support.Trasco
	case family != "":
		only = support.GTR
	}
	return t.voice.SizesTaking(boresMM, support.SizesTaking(boresMM, wishOf(facts), only), t.Request)
}
