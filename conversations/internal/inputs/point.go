package inputs

import "slices"

// Point is something in a request that is not settled. It is stored as JSON.
type Point struct {
	// Text quotes the customer's words.
	Text string `json:"text"`
	// Readings are what those words may mean, the likeliest first.
	Readings []Facts   `json:"readings"`
	Kind     PointKind `json:"kind,omitempty"`
}

// PointKind says why a point is open. It is stored: never change one.
type PointKind string

// The kinds of point.
const (
	Ambiguous PointKind = ""         // one of the readings is meant
	Spare     PointKind = "spare"    // a figure that may be an input, or about something else
	Place     PointKind = "place"    // which side of a gearbox the coupling is on
	Mismatch  PointKind = "mismatch" // a torque that the power and the speed do not give
	Earlier   PointKind = "earlier"  // the last request's values, which may still hold
	Unlikely  PointKind = "unlikely" // a shaft that the torque would twist off, or barely load, so that one of them was misread
	Unsure    PointKind = "unsure"   // values of a long message that the odds are against, with no others to offer
	NotRound  PointKind = "shape"    // a shaft that no bore fits
	Unread    PointKind = "unread"   // words that change a figure, and give no new one
	Many      PointKind = "many"     // more figures than can be asked about
)

// MayBeNone reports whether the request can stand without any of the readings.
func (p Point) MayBeNone() bool { return p.Kind == Spare || p.Kind == Earlier }

// Bare returns the point without the evidence of its readings, which its text gives.
func (p Point) Bare() Point {
	p.Readings = slices.Clone(p.Readings)
	for i, reading := range p.Readings {
		p.Readings[i] = make(Facts, len(reading))
		for id, value := range reading {
			p.Readings[i][id] = value.From("", value.Origin)
		}
	}
	return p
}

// TwoTorques are the readings of two torques that nothing tells apart.
func TwoTorques(lower, higher Value) []Facts {
	return []Facts{{Torque: lower, Peak: higher}, {Torque: lower}, {Torque: higher}}
}
