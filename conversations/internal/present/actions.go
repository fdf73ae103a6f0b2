package present

// The actions that carry an argument after a colon. The others are the commands of package reading.
// They are stored in Slack's buttons: never change one.
const (
	PickAction    = "pick"    // the place of a reading in the open doubt
	SetAction     = "set"     // an input and one of its options
	UnknownAction = "unknown" // an input
	FixAction     = "fix"     // an input whose unit looks wrong
	CardAction    = "card"    // the place of a part among those suggested
)
