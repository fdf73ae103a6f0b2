package present

// The actions that carry an argument after a colon. The others are the commands of package reading.
// They are stored in Slack's buttons: never change one.
const (
	PointAction   = "point"   // the key of an open point, and the place of a reading or Dismissed
	PickAction    = "pick"    // the place of a reading in the first open point; only on buttons that earlier releases drew
	SetAction     = "set"     // an input and one of its options
	UnknownAction = "unknown" // an input
	FixAction     = "fix"     // an input whose unit looks wrong
	CardAction    = "card"    // the place of a part among those suggested
)

// Dismissed stands for a reading in the action that sets a point aside.
const Dismissed = "none"
