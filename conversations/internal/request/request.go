// Package request is what a conversation knows: the facts with their evidence, and what is still open.
//
// [Request.Merge] takes in what a message says, [History] takes it back, and
// [Request.Evaluate] gives the [Outcome]: a part, or the question to ask first. It holds no wording.
package request

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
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
	Parts  []string       `json:"parts,omitempty"`
	Doubts []inputs.Doubt `json:"doubts,omitempty"`
	// Brief requests are not asked for what can be assumed.
	Brief bool `json:"brief,omitempty"`

	// Open is the input that was last asked for, and Answer the last answer in short. Both follow from the rest.
	Open   inputs.ID `json:"open,omitempty"`
	Answer string    `json:"answer,omitempty"`
}

// Same reports whether two requests ask the same.
func (q Request) Same(other Request) bool {
	return q.Ring == other.Ring && maps.EqualFunc(q.Facts, other.Facts, inputs.Value.Equal) && slices.Equal(q.Parts, other.Parts) &&
		(len(q.Doubts)+len(other.Doubts) == 0 || reflect.DeepEqual(q.Doubts, other.Doubts))
}

// Validate keeps a damaged record from reaching code that trusts its inputs and units.
func (q Request) Validate() error {
	all := []inputs.Facts{q.Facts}
	for _, doubt := range q.Doubts {
		if len(doubt.Readings) == 0 || len(doubt.Readings[0]) == 0 {
			return errors.New("a doubt has no reading")
		}
		all = append(all, doubt.Readings...)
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
