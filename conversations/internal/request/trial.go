package request

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// Evaluate sizes or checks the request, or finds what must be asked first.
// No part is given while an open point could change the order.
func (q Request) Evaluate() *Outcome {
	assumed, asked, noted := q.try(q.Points)
	if len(asked) == 0 {
		var more []inputs.Point
		_, asked, more = assumed.try(assumed.Facts.Mismatches())
		noted = append(noted, more...)
	}
	if len(asked) > 0 {
		return q.asking(asked)
	}
	o := assumed.outcome()
	o.Noted = noted
	return o
}

func (q Request) asking(points []inputs.Point) *Outcome {
	o := &Outcome{Request: q, Values: q.Facts.Request(), Status: Incomplete, Asked: points}
	o.Suspects = suspects(q.Facts, &o.Values)
	// A bare number answers a question only where there is one, and it is of which value is meant.
	if first := points[0]; len(points) == 1 && (first.Kind == inputs.Ambiguous || first.Kind == inputs.Place) {
		for _, input := range slices.Backward(inputs.All()) {
			if first.Readings[0].Answered(input.ID) && o.Open != inputs.GearPlace {
				o.Open = input.ID
			}
		}
	}
	o.Lacking = q.lacking(points)
	return o
}

// lacking returns what the request would need even with all its points settled.
func (q Request) lacking(points []inputs.Point) []inputs.ID {
	for _, point := range slices.Concat(points, q.Points) {
		if len(point.Readings) > 0 {
			q.Facts = point.Readings[0].With(q.Facts)
		}
	}
	q.Brief = true
	return q.AllMissing()
}

// mostTrials bounds the sizings of one turn, and so its time. Past it, every point is asked about.
const mostTrials = 200

// try sizes the request under every combination of the points' readings. It returns the request
// under the likeliest, the points that could change the order, and those that could not.
func (q Request) try(points []inputs.Point) (assumed Request, asked, noted []inputs.Point) {
	if len(points) == 0 {
		return q, nil, nil
	}
	choices, trials := make([][]inputs.Facts, len(points)), 1
	for i, point := range points {
		choices[i] = choicesOf(point)
		if trials *= len(choices[i]); trials > mostTrials {
			return q, points, nil
		}
	}
	// A trial's number has a digit for each point: the place of its reading.
	under := func(trial int) Request {
		tried := q
		for _, readings := range choices {
			tried, trial = tried.taking(readings[trial%len(readings)]), trial/len(readings)
		}
		return tried
	}
	orders := make([]order, trials)
	for trial := range orders {
		orders[trial] = under(trial).order()
	}
	stride := 1
	for i, point := range points {
		// While an input is missing, nothing shows that a point is harmless. Only one that can be left out may wait.
		matters := len(point.Readings) == 0 || point.Kind == inputs.Unsure || point.Kind == inputs.Unlikely && under(0).isUnlikely(point) || q.restsOnModel(point)
		for trial, o := range orders {
			first := trial - trial/stride%len(choices[i])*stride
			matters = matters || o != orders[first] || o.missing != "" && len(choices[i]) > 1 && !point.MayBeNone()
		}
		if stride *= len(choices[i]); matters {
			asked = append(asked, point)
		} else if point.Kind != inputs.Unlikely {
			noted = append(noted, point)
		}
	}
	return under(0), asked, noted
}

// restsOnModel reports whether a point is about which motor is meant, where that gives the whole duty. No duty is shown on a guess.
func (q Request) restsOnModel(point inputs.Point) bool {
	return point.Readings[0].Known(inputs.MotorModel) && point.Kind == inputs.Ambiguous && !slices.ContainsFunc(inputs.Loads, q.Facts.Known)
}

// isUnlikely reports whether the torque is still too much for the shaft of a point, or too little for both.
func (q Request) isUnlikely(point inputs.Point) bool {
	values := q.Facts.Request()
	return values.Idles() || slices.ContainsFunc(slices.Collect(maps.Values(point.Readings[0])), func(shaft inputs.Value) bool { return values.Twists(shaft.Base()) })
}

// choicesOf returns the readings to try, the one to go by first. Nil is the request as it stands.
func choicesOf(point inputs.Point) []inputs.Facts {
	switch {
	case point.Kind == inputs.Mismatch:
		return []inputs.Facts{nil, point.Readings[1]}
	case point.Kind == inputs.Unlikely, point.Kind == inputs.Unsure:
		return []inputs.Facts{nil}
	case point.MayBeNone(), len(point.Readings) == 0:
		return append([]inputs.Facts{nil}, point.Readings...)
	}
	choices := slices.Clone(point.Readings)
	choices[0] = choices[0].With(nil)
	for id, value := range choices[0] {
		choices[0][id] = value.From(point.Text, inputs.Guessed)
	}
	return choices
}

// order is all of an outcome that a customer would act on.
type order struct {
	status  Status
	codes   string
	missing inputs.ID
	torque  bool
}

func (q Request) order() order {
	q.Brief = true
	o := q.sized()
	result := order{status: o.Status, torque: len(q.Facts.Mismatches()) > 0}
	switch {
	case !o.Sized():
		result.missing = o.Open
	case o.Status == Recommended:
		// A GTR's code leaves out its hubs, which are ordered all the same.
		result.codes = strings.Join(o.Codes(), "\n") + o.ShortAnswer()
	case o.Status == None:
		// "Nothing fits" is the same answer only if it is to the same load.
		result.codes = fmt.Sprint(o.Values.NominalTorqueNm())
	}
	return result
}

// UncheckedLimits returns the limits on its size that the part could not be held against, for want of its figures.
func (o *Outcome) UncheckedLimits() (limits []inputs.ID) {
	c := cmp.Or(o.ShownCoupling(), &sizing.Coupling{})
	if o.Values.MaxOuterMM > 0 && c.OuterMM == 0 && o.Ring == nil {
		limits = append(limits, inputs.MaxOuter)
	}
	if o.Values.MaxLengthMM > 0 && c.LengthMM == 0 {
		limits = append(limits, inputs.MaxLength)
	}
	return limits
}
