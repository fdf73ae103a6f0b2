// Package request is what a conversation knows: the facts with their evidence, and what is still open.
//
// [Request.Merge] takes in what a message says, [History] takes it back, and
// [Request.Evaluate] gives the [Outcome]: a part, or the question to ask first. It holds no wording.
package request

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
)

// Request is what is being asked.
type Request struct {
	Facts inputs.Facts `json:"facts,omitempty"`
	// Ring is true when a locking ring alone is wanted.
	Ring bool `json:"ring,omitempty"`
	// Parts holds the codes of a part to check.
	Parts []string `json:"parts,omitempty"`
	// Points are what is not settled. They stay until someone settles them, since any change may make one matter.
	Points []inputs.Point `json:"doubts,omitempty"`
	// Demands quotes what the customer asks for and the catalogues cannot weigh.
	Demands []string `json:"demands,omitempty"`
	// Brief requests are not asked for what can be assumed.
	Brief bool `json:"brief,omitempty"`

	// Open is the input that was last asked for, and Answer the last answer in short. Both follow from the rest.
	Open   inputs.ID `json:"open,omitempty"`
	Answer string    `json:"answer,omitempty"`
}

// Same reports whether two requests ask the same.
func (q Request) Same(other Request) bool {
	alike := func(a, b inputs.Value) bool { return a.Equal(b) && a.Origin == b.Origin }
	return q.Ring == other.Ring && maps.EqualFunc(q.Facts, other.Facts, alike) && slices.Equal(q.Parts, other.Parts) &&
		slices.Equal(q.Demands, other.Demands) && slices.EqualFunc(q.Points, other.Points, func(a, b inputs.Point) bool { return Key(a) == Key(b) })
}

// Validate keeps a damaged record from reaching code that trusts its inputs and units.
func (q Request) Validate() error {
	all := []inputs.Facts{q.Facts}
	for _, point := range q.Points {
		blocks := point.Kind == inputs.NotRound || point.Kind == inputs.Unread || point.Kind == inputs.Many
		offers := slices.Contains([]inputs.PointKind{inputs.Ambiguous, inputs.Spare, inputs.Place, inputs.Earlier, inputs.Unlikely, inputs.Unsure}, point.Kind)
		if !blocks && (!offers || len(point.Readings) == 0 || len(point.Readings[0]) == 0) {
			return errors.New("an open point is of an unknown kind, or has no reading")
		}
		all = append(all, point.Readings...)
	}
	for _, facts := range all {
		for id, value := range facts {
			if input := inputs.Named(id); input == nil || !input.Accepts(value) {
				return fmt.Errorf("the input %q or its value is unknown", id)
			}
		}
	}
	return nil
}

// CodesOf returns the codes of some parts.
func CodesOf(parts []catalog.Part) []string {
	var codes []string
	for _, part := range parts {
		codes = append(codes, part.String())
	}
	return codes
}

// ScanCodes returns the parts of some codes, leaving out any that the catalogues lack.
func ScanCodes(codes []string) []catalog.Part {
	var parts []catalog.Part
	for _, code := range codes {
		if part, length := catalog.ScanPart(code); length > 0 && part.Exists() {
			parts = append(parts, part)
		}
	}
	return parts
}
