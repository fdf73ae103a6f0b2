package request

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// Outcome is where a request stands: a question to ask, or a result to show.
type Outcome struct {
	Request Request
	Values  inputs.Request
	Status  Status
	// Open is the input to ask for: one that is missing, or after an answer one that would improve it.
	Open inputs.ID

	// At most one of these is set.
	Coupling *sizing.Result
	Ring     *sizing.RingResult
	// Err says why the named parts could not be checked.
	Err error

	// Asked are the points that could change the order, and Noted those that could not.
	// Request has the likeliest reading of each that is noted, unless some are asked.
	Asked, Noted []inputs.Point
	// Lacking is what would still be missing once the points are settled.
	Lacking []inputs.ID

	WhatIfs  []sizing.WhatIf
	Suspects []Suspect
}

// Sized reports whether there is a result to show, and no question to ask first.
func (o *Outcome) Sized() bool { return o.Coupling != nil || o.Ring != nil }

// Checking reports whether the request names the part, where it could have left the choice.
func (o *Outcome) Checking() bool { return len(o.Request.Parts) > 0 }

// Vibrates reports whether an engine or a piston machine shakes the coupling, with a torque that was not given.
func (o *Outcome) Vibrates() bool {
	return o.Coupling != nil && o.Values.AlternatingNm+o.Values.LoadAlternatingNm == 0 &&
		slices.ContainsFunc(o.Coupling.Warnings, func(w sizing.Warning) bool { return w.Kind == sizing.WarnVibration })
}

// AwaitsConfirmation reports whether a shaft that would twist off is all that stands between the request and a part.
func (o *Outcome) AwaitsConfirmation() bool {
	failed := o.Checks().With(sizing.Failed)
	return len(failed) > 0 && !slices.ContainsFunc(failed, func(check sizing.Check) bool { return check.Kind != sizing.ShaftStress })
}

// Checks returns those of the chosen part, or else of the nearest miss.
func (o *Outcome) Checks() sizing.Checks {
	if choice := o.ShownRing(); choice != nil {
		return choice.Checks
	}
	if coupling := o.ShownCoupling(); coupling != nil {
		return coupling.Checks
	}
	if o.Coupling.GAS != nil && o.Coupling.NoFit == nil {
		return o.Coupling.GAS.Requirements
	}
	return nil
}

// ShownRing is the chosen ring, or else the nearest miss; nil for a coupling.
func (o *Outcome) ShownRing() *sizing.RingChoice {
	switch {
	case o.Ring == nil:
		return nil
	case o.Ring.Choice == nil:
		return o.Ring.Nearest
	}
	return o.Ring.Choice
}

// ShownCoupling is the chosen coupling, or else the nearest miss; nil for a ring.
func (o *Outcome) ShownCoupling() *sizing.Coupling {
	switch {
	case o.Coupling == nil:
		return nil
	case o.Coupling.NoFit != nil:
		return o.Coupling.NoFit.Nearest
	}
	return o.Coupling.Coupling
}

// Codes are the order codes of the chosen part.
func (o *Outcome) Codes() []string {
	if o.Ring != nil {
		return []string{RingCode(o.Ring.Choice)}
	}
	return CodesOf(o.Coupling.Coupling.Parts())
}

// RingCode is a ring's code, with its count where there are several.
func RingCode(choice *sizing.RingChoice) string {
	if choice.Count > 1 {
		return strconv.Itoa(choice.Count) + " × " + choice.Ring.Part().String()
	}
	return choice.Ring.Part().String()
}

// A short answer is stored, so it holds codes and these marks, and no words.
const (
	NothingFits = "-"
	FailsMark   = " ✗"
)

// ShortAnswer names the result, so that the next turn can say whether it changed.
func (o *Outcome) ShortAnswer() string {
	var name string
	switch {
	case !o.Sized():
		return ""
	case o.Status == None:
		return NothingFits
	case o.Ring != nil:
		name = o.Ring.Choice.Ring.Part().String()
	default:
		name = couplingName(o.Coupling.Coupling)
		var hubs []string
		for _, hub := range o.Coupling.Coupling.Hubs {
			if hubs = append(hubs, string(hub.Type)); hub.Part.Keyway {
				hubs[len(hubs)-1] += "…C"
			}
		}
		if len(hubs) > 0 {
			name += ", " + strings.Join(hubs, " + ")
		}
	}
	if o.Status == Fail {
		name += FailsMark
	}
	return name
}

// couplingName is a coupling without its hubs, as it can be typed back in.
func couplingName(c *sizing.Coupling) string {
	name := catalog.Part{Kind: catalog.CouplingPart, Family: c.Family, Size: c.Size, Hardness: c.Hardness}.String()
	if c.Spacer != "" {
		name += " " + string(c.Spacer)
	}
	return name
}
