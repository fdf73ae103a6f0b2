// Package conversations is the dialogue.
package conversations

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"couplingbot/conversations/messages"
)

// State is all that a conversation remembers. The zero value is a new conversation.
type State struct{ revision int }

// ErrUnreadableState is wrapped by every error of UnmarshalBinary.
var ErrUnreadableState = errors.New("unreadable conversation state")

// MarshalBinary returns the state in its versioned stored format, which is JSON.
func (s State) MarshalBinary() ([]byte, error) { return json.Marshal(s.revision) }

// UnmarshalBinary opens a state stored by this or any earlier release.
func (s *State) UnmarshalBinary(data []byte) error {
	if err := json.Unmarshal(data, &s.revision); err != nil {
		return fmt.Errorf("%w: %w", ErrUnreadableState, err)
	}
	return nil
}

// Language is the language that the conversation is held in.
func (s State) Language() messages.Language { return messages.English }

// WithLanguage returns the state with lang as its language, until a request or a command changes it.
func (s State) WithLanguage(messages.Language) State { return s }

// Current returns the present answer or open question again, with no note of what changed.
func (s State) Current() Reply {
	return Reply{Status: Incomplete, Revision: s.revision, Headline: "What is the nominal torque?",
		Buttons: []Button{{Label: "Form", Action: OpenForm}, {Label: "Help", Action: "help"}}}
}

// Summary describes the request in one short line, for a list of recent sizings.
func (s State) Summary() string { return "" }

// Sheet returns the calculation sheet of the present answer as a PDF, with a file name for it.
func (s State) Sheet(time.Time) (name string, pdf []byte, err error) {
	return "", nil, errors.New("there is no answer to put on a sheet")
}

// Form returns the form, filled with what is known.
func (s State) Form() Form {
	return Form{Title: "Size a coupling", Submit: "Size", Close: "Cancel", Fields: []Field{{Name: "torque", Label: "Torque"}}}
}

// Form is the inputs as fields. All of them are optional to the front end:
// Step says which are missing or wrong, in Reply.FieldErrors.
type Form struct {
	Title, Submit, Close string
	Fields               []Field
}

// Field is a text field, or a choice when it has Choices.
type Field struct {
	Name, Label string
	// Example is a placeholder, and Hint a line of help. Either may be empty.
	Example, Hint string
	// Value is the known text, or the Value of the chosen Choice; it may be empty.
	Value   string
	Choices []Choice
}

// Choice is one option of a Field.
type Choice struct{ Value, Label string }

// Examples returns requests that show what the bot can do.
func Examples(messages.Language) []string { return []string{"10 Nm 3000 rpm 40 C"} }

// Step is one turn. It is pure and does not change state's memory, so a caller
// may run it again after losing a race.
func Step(state State, _ Input) (State, Reply) {
	state.revision++
	return state, state.Current()
}
