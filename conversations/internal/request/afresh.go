package request

import (
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

// Relation is how a message stands to the request before it.
type Relation uint8

// The relations.
const (
	Continues Relation = iota
	// MayReplace is a message that could be a change or the next customer's. What it would inherit becomes a point.
	MayReplace
	Replaces
)

// RelationTo tells a new request, which must not inherit the last customer's shafts, from a change to this one.
func (q Request) RelationTo(said *reading.Reading) Relation {
	gives := func(ids ...inputs.ID) bool {
		return slices.ContainsFunc(ids, func(id inputs.ID) bool {
			return said.Facts.Known(id) || slices.ContainsFunc(said.Points, func(p inputs.Point) bool { return len(p.Readings) > 0 && p.Readings[0].Known(id) })
		})
	}
	load, speed := gives(inputs.Loads...), gives(inputs.Speed, inputs.OutputSpeed, inputs.Mains, inputs.MotorModel)
	whole := speed && gives(inputs.Temperature) || said.Ring && (gives(inputs.MotorShaft) || len(said.Parts) > 0)
	answered := q.Answer != ""
	switch {
	case !answered && !slices.ContainsFunc(inputs.Loads, q.Facts.Known) && len(q.Points) == 0:
		return Continues
	case load && whole && (answered || !said.Amends), load && speed && said.Opens, said.NewMatter:
		return Replaces
	case said.Opens && gives(append([]inputs.ID{inputs.MotorShaft, inputs.LoadShaft, inputs.GearRatio}, inputs.Loads...)...) && (answered || load),
		answered && load && speed && (!said.Amends || said.Prose):
		return MayReplace
	}
	return Continues
}

// earlier returns the point about the values that a message would inherit; none where there are none.
func (q Request) earlier(given inputs.Facts) []inputs.Point {
	inherited := q.taking(given).Facts.With(nil)
	maps.DeleteFunc(inherited, func(id inputs.ID, _ inputs.Value) bool { return given.Answered(id) })
	if len(inherited) == 0 {
		return nil
	}
	return []inputs.Point{{Kind: inputs.Earlier, Readings: []inputs.Facts{inherited}}}
}
