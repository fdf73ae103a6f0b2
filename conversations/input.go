package conversations

// MaxTextLength is the longest message that is read, in characters.
const MaxTextLength = 4000

// Input is one thing that a person did: exactly one of Text, Press and Form.
// An Input with none of them is an empty message, and starts the questions.
type Input struct {
	// Text is a message as it arrived. Slack's links, mentions, entities and
	// emphasis may be left in it.
	Text string
	// Press is a button of an earlier reply.
	Press *Press
	// Form is a submitted form. A field that is left out keeps its value.
	Form []FieldValue

	// User tells the people in a thread apart. It may be empty where there is only one.
	User string
	// Overheard marks a message in the conversation's thread that does not
	// mention the bot. It gets a reply only if it is plainly meant for the bot.
	Overheard bool
	// OneLine marks a request that should be answered without further questions
	// where it can be, as from the slash command: inertia is then assumed, not asked.
	OneLine bool
}

// Press is a pressed Button: its Action and the Revision of the reply it was on.
type Press struct {
	Action   Action
	Revision int
}

// FieldValue is what was typed or chosen in one field of a Form. An empty Value clears the input.
type FieldValue struct {
	Name  string
	Value string
}
