// Package claim is the reader's sixth stage: labelled figures in, each one's claim on an input out.
//
// A figure that makes no claim is a [Leftover], and is harmless: the reader knows what it is,
// or no input takes its kind. Any other makes a claim, if only as a [Spare].
package claim

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// Claim is one value on its way to an input. Several may want the same one; package settle decides.
type Claim struct {
	Input *inputs.Input
	// Readings has more than one value when the text is ambiguous.
	Readings []inputs.Value
	Figure   *label.Figure
	// Owner is the machine, and the end of it, that the words give the value to; zero when they do not say.
	// A shaft with OfBoth is known to be at the coupling: on the side beside it, or else on each.
	// OfSeveral is "8 mm shafts", which are both sides unless another size is given.
	Owner    inputs.Concepts
	Standing Standing
	// Yields is set for a value that gives way to any other of its kind, and says what it then is.
	Yields Class
}

// Value is the claim's first reading.
func (c *Claim) Value() inputs.Value { return c.Readings[0] }

// Standing is how well the words support a claim.
type Standing uint8

// The standings, from the weakest.
const (
	Spare   Standing = iota // never an input unless someone says so
	Guessed                 // an input only in a terse message
	Vague                   // an input if it has no rival: unknown words may be what it is about
	Stated
)

// Class says what a figure that is no input is. It names a text of package present.
type Class string

// The classes.
const (
	Unrelated     Class = "" // of a kind that no input takes: volts, a date, a quantity
	Rating        Class = "rating"
	Outdated      Class = "outdated"
	Withdrawn     Class = "withdrawn"
	NotAir        Class = "not_air"
	NotDuty       Class = "not_duty"
	NotShaft      Class = "not_shaft"
	OtherShaft    Class = "other_shaft"
	SetAside      Class = "set_aside" // by the odds, where no rule knows what it is
	UnknownMotor  Class = "unknown_motor"
	SeveralMotors Class = "several_motors"
)

// Leftover is a figure that is no input.
type Leftover struct {
	// Start and End are bytes of the text, and Item the figure's place among the items.
	Start, End, Item int
	Class            Class
}

// Left returns a whole figure as a leftover.
func Left(message *scan.Message, f *label.Figure, class Class) Leftover {
	return Leftover{message.Items[f.Item].Start, message.Items[f.Item].End, f.Item, class}
}

// ProblemKind is why a value was refused.
type ProblemKind string

// The kinds of problem.
const (
	OutOfRange  ProblemKind = "range"
	UnknownUnit ProblemKind = "unit"
)

// Problem is a value that was refused.
type Problem struct {
	Kind  ProblemKind
	Input inputs.ID
	// Text quotes the value.
	Text string
}

// Placed is what became of a message's figures.
type Placed struct {
	Claims    []Claim
	Points    []inputs.Point
	Problems  []Problem
	Leftovers []Leftover
	// Denied are the figures after "not" or "instead of", which take back a value given elsewhere.
	Denied []*label.Figure
	// Unitless are the inputs that came with no unit, and were given the usual one.
	Unitless []inputs.ID
	// Bare is true for a lone number that answers the open question, and Labelled when some value came with its name.
	Bare, Labelled bool
}

// Place finds the input that each figure is for.
func Place(message *scan.Message, figures []label.Figure, meant *intent.Intent, context intent.Context) Placed {
	r := placer{Message: message, Context: context, meant: meant, figures: slices.Clone(figures), done: make([]bool, len(message.Items))}
	r.hasLines = strings.Contains(message.Text, "\n")
	for _, it := range message.Items {
		r.hasLead = r.hasLead || it.Input != nil && it.Input.ID == inputs.Lead
		r.hasMass = r.hasMass || it.Quantity != nil && it.Quantity.Dimension() == units.Mass
		r.hasSpeed = r.hasSpeed || it.Quantity != nil && it.Quantity.Dimension() == units.Speed
	}
	var previous *label.Figure
	for i := range r.figures {
		q := &r.figures[i]
		if !meant.Taken[q.Item] && !r.done[q.Item] && !r.restates(previous, q) {
			if class := r.assign(q); !r.done[q.Item] {
				r.Leftovers = append(r.Leftovers, Left(message, q, class))
			}
		}
		previous = q
	}
	r.pairShafts()
	r.doubtCorrections()
	r.doubtBareRivals()
	return r.Placed
}

// placer is a Place in progress.
type placer struct {
	*scan.Message
	intent.Context
	meant   *intent.Intent
	figures []label.Figure
	// done marks, by item, the figures that something came of.
	done []bool
	// With a lead or a mass in the message, the size of a screw is given for its inertia.
	hasLead, hasMass bool
	// hasSpeed is true when some figure has the unit of a speed.
	hasSpeed bool
	// hasLines is true for a message of several lines, as a nameplate is.
	hasLines bool
	// lastDegrees is the last temperature so far, of the air or of anything else.
	lastDegrees *label.Figure
	Placed
}

// figureAt returns the figure that is an item, or nil.
func (r *placer) figureAt(item int) *label.Figure {
	if i, found := slices.BinarySearchFunc(r.figures, item, func(f label.Figure, item int) int { return f.Item - item }); found {
		return &r.figures[i]
	}
	return nil
}

// lastClaim returns the claim before a figure, if that is near enough to bear on it; else nil.
func (r *placer) lastClaim(q *label.Figure) *Claim {
	if n := len(r.Claims); n > 0 && q.Item <= r.Claims[n-1].Figure.Item+label.Reach/2+1 {
		return &r.Claims[n-1]
	}
	return nil
}

// geared reports whether the message or the conversation has a gearbox.
func (r *placer) geared() bool {
	return r.meant.Gearbox.Words != "" || r.Known.HasGearbox()
}
