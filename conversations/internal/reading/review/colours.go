package review

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/reading/scan"
)

// weighColours holds the spiders that a story mentions against the odds on its demanding one.
func (r *reviewer) weighColours(message *scan.Message) {
	isColour := func(p inputs.Point) bool { return p.Kind == inputs.Spare && p.Readings[0].Known(inputs.Hardness) }
	pinned, undemanded := r.Facts[inputs.Hardness], r.On(nil, odds.Colour)
	switch {
	case pinned.Choice != "" && 1-undemanded < doubtBelow:
		delete(r.Facts, inputs.Hardness)
		r.askAboutColour(pinned)
	case pinned.Choice == "" && undemanded < doubtBelow && !slices.ContainsFunc(r.Points, isColour):
		for i, it := range message.Items {
			if hardness := it.Option(inputs.Hardness); hardness != "" {
				r.askAboutColour(inputs.Value{Choice: hardness}.From(message.Typed(i), inputs.Stated))
			}
		}
	case undemanded >= sureOfWish:
		r.Points = slices.DeleteFunc(r.Points, func(p inputs.Point) bool {
			if isColour(p) {
				r.SetAside = append(r.SetAside, p.Text)
			}
			return isColour(p)
		})
	}
}

func (r *reviewer) askAboutColour(colour inputs.Value) {
	r.Points = append(r.Points, inputs.Point{Kind: inputs.Spare, Text: colour.Words, Readings: []inputs.Facts{{inputs.Hardness: {Choice: colour.Choice}}}})
}
