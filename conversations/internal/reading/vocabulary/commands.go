package vocabulary

// Command is a word that steers the conversation.
type Command string

// The commands.
const (
	Undo         Command = "undo"
	Restart      Command = "restart"
	Cancel       Command = "cancel"
	Help         Command = "help"
	Calculation  Command = "why"
	Details      Command = "details" // the full answer behind a short one
	WhyNot       Command = "why_not" // comes with a part or a choice
	Alternatives Command = "alternatives"
	Sheet        Command = "pdf"
	ShowInputs   Command = "form"
	English      Command = "english"
	French       Command = "french"
	WorkItOut    Command = "work_out"
	Choose       Command = "choose"
	ShowAnswer   Command = "answer"
	Same         Command = "same" // the same drive as the last request's
	Neither      Command = "neither"
	Yes          Command = "yes"
	No           Command = "no"
	// These pick a reading of an open point.
	PickFirst  Command = "first"
	PickSecond Command = "second"
	PickLast   Command = "last"
	PickHigher Command = "higher"
	PickLower  Command = "lower"
)

var commands = []Command{Undo, Restart, Cancel, Help, Calculation, Details, WhyNot, Alternatives, Sheet, ShowInputs, English, French, WorkItOut, Choose, ShowAnswer, Same, Neither, Yes, No,
	PickFirst, PickSecond, PickLast, PickHigher, PickLower}
