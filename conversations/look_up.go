package conversations

import (
	"maps"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// isLookUp tells "what is this part" from "will this part do".
func (t *turn) isLookUp(said *reading.Reading) bool {
	if len(said.Parts) == 0 || said.Check || len(said.Points)+len(said.Problems) > 0 {
		return false
	}
	facts := t.Request.Facts.With(said.Facts)
	return !hasNumbers(said.Facts) || !slices.ContainsFunc(inputs.Loads, facts.Known) && !facts.Known(inputs.Speed)
}

// isOverview is true for the name of a range, or a motor frame, that opens a conversation on its own.
func (t *turn) isOverview(said *reading.Reading) bool {
	return len(said.Ranges) > 0 && len(t.Request.Facts) == 0 && !hasNumbers(said.Facts) && len(said.Points)+len(said.Problems) == 0 &&
		!said.Check && !strings.HasPrefix(strings.ToLower(said.Plain), "ring")
}

// lookUp shows the cards of some parts, and leaves a sizing in progress as it is.
func (t *turn) lookUp(parts []catalog.Part, said *reading.Reading) present.Reply {
	const mostCards = 4
	var unused []reading.Unused
	var unusedFacts inputs.Facts
	if said != nil {
		parts, unusedFacts = completeParts(parts, said)
		unused = said.Unused
	}
	parts = slices.Compact(parts)
	for _, part := range parts[min(mostCards, len(parts)):] {
		unused = append(unused, reading.Unused{Text: part.String()})
	}
	parts = parts[:min(mostCards, len(parts))]
	// A look-up within a sizing leaves that as the conversation's answer; one that was picked by button takes its place.
	if said == nil || !hasNumbers(t.Request.Facts) {
		t.Card = request.CodesOf(parts)
	}
	t.turnTo(parts)
	return t.voice.Cards(parts, unusedFacts, unused)
}

// completeParts gives a code the colour or the bore that stands beside it, and returns the values that are left.
func completeParts(parts []catalog.Part, said *reading.Reading) (completed []catalog.Part, unused inputs.Facts) {
	facts := maps.Clone(said.Facts)
	for _, part := range parts {
		if part.Hardness == "" && (part.Kind == catalog.SpiderPart || part.Kind == catalog.CouplingPart && !part.IsGTR()) {
			if part.Hardness = catalog.Hardness(facts[inputs.Hardness].Choice); !part.Exists() {
				part.Hardness = ""
			}
		}
		if part.Kind == catalog.HubPart && part.Sized() && part.BoreMM == 0 && facts.Known(inputs.MotorShaft) {
			part.BoreMM = facts[inputs.MotorShaft].Base()
			delete(facts, inputs.MotorShaft)
		}
		completed = append(completed, part)
	}
	return completed, facts
}

// unknownPart keeps the values that came with a code that is not listed, and offers the nearest codes.
func (t *turn) unknownPart(said reading.Reading) present.Reply {
	unknown := said.Parts[slices.IndexFunc(said.Parts, func(part catalog.Part) bool { return !part.Exists() })].String()
	said.Parts = nil
	t.commit(t.Request.Merge(said).Request)
	return t.suggest(unknown, catalog.Similar(unknown))
}

func (t *turn) suggest(typed string, similar []catalog.Part) present.Reply {
	// The buttons of an earlier suggestion must not open these.
	if len(t.Suggested) > 0 {
		t.Revision++
	}
	t.Suggested = request.CodesOf(similar)
	return t.voice.DidYouMean(typed, t.Suggested)
}
