package reading

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// Unused quotes a figure that is no input, and says what it is.
type Unused struct {
	Text  string
	Class claim.Class
}

// unused quotes all that has a digit and came to nothing, in order, joining the unrelated pieces that touch.
func unused(message *scan.Message, struck, setAside []string, words map[int]bool, leftovers []claim.Leftover, hasLoad bool) (quotes []Unused) {
	for _, text := range struck {
		quotes = append(quotes, Unused{scan.Shorten(text), claim.Withdrawn})
	}
	for _, text := range setAside {
		quotes = append(quotes, Unused{text, claim.SetAside})
	}
	leftovers = slices.Clone(leftovers)
	for i, it := range message.Items {
		if it.Kind == scan.NameItem && it.Motor == nil || words[i] {
			leftovers = append(leftovers, claim.Leftover{Start: it.Start, End: it.End, Item: i, Class: classOfName(message, i, hasLoad)})
		}
	}
	slices.SortStableFunc(leftovers, func(a, b claim.Leftover) int { return a.Start - b.Start })
	var joined []claim.Leftover
	for _, left := range slices.Compact(leftovers) {
		it, before := message.Items[left.Item], message.At(left.Item-1)
		if before.Is(vocabulary.ForeignLabel) || before.Kind == scan.UnknownItem && it.Quantity != nil && it.Quantity.Unit == nil {
			left.Start = min(left.Start, before.Start)
		}
		if n := len(joined) - 1; n >= 0 && joined[n].Class == left.Class && touch(message.Text, joined[n].End, left.Start) {
			joined[n].End = max(joined[n].End, left.End)
		} else {
			joined = append(joined, left)
		}
	}
	for _, left := range joined {
		quotes = append(quotes, Unused{message.Quote(left.Start, left.End), left.Class})
	}
	return quotes
}

// classOfName tells a motor that could not be looked up from any other name. Where the torque is given, a name of an unknown pattern is just a name.
func classOfName(message *scan.Message, i int, hasLoad bool) claim.Class {
	const shortestModel = 5
	switch it := message.Items[i]; {
	case it.Motor != nil && len(it.Motor.Models) > intent.MostModels:
		return claim.SeveralMotors
	case it.Motor != nil && it.Motor.Frame == nil && !it.Motor.Stepper && len(it.Motor.Models) == 0,
		it.Kind == scan.NameItem && it.Motor == nil && !hasLoad && it.End-it.Start >= shortestModel && !message.At(i-1).Is(vocabulary.ForeignLabel) && message.Names(i-2, i+2, inputs.OfMotor):
		return claim.UnknownMotor
	}
	return claim.Unrelated
}

func touch(text string, end, start int) bool {
	return start <= end || start == end+1 && text[end] != '\n'
}
