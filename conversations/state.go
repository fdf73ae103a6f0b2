package conversations

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/messages"
)

// State is all that a conversation remembers. The zero value is a new conversation.
type State struct{ record record }

// The formats of record's JSON. A change that an older record would not survive needs a new one, and a migration in UnmarshalBinary.
const (
	formatOne = 1
	// formatOfLists adds Drives. Only a record that has them is written in it, so that an earlier release
	// opens all others, and does not take a list for an empty request.
	formatOfLists = 2
)

func (r *record) format() int {
	if r.Drives.List != nil {
		return formatOfLists
	}
	return formatOne
}

// record is a State as it is stored. Its maps and slices are shared between turns, and so never changed in place.
type record struct {
	Version int `json:"v"`
	// Revision counts the changes to Request, so that a button can tell whether its answer still stands.
	Revision int               `json:"rev,omitempty"`
	Language messages.Language `json:"lang,omitempty"`
	// LanguageChosen stops the language from following the messages.
	LanguageChosen bool            `json:"lang_chosen,omitempty"`
	Request        request.Request `json:"request"`
	History        request.History `json:"history,omitempty"`
	// Card holds the codes of a look-up that is the whole conversation so far.
	Card []string `json:"card,omitempty"`
	// Suggested holds the codes that were last offered for a near miss.
	Suggested []string `json:"suggested,omitempty"`
	// People have taken part; anyone else in the thread is a bystander.
	People []string `json:"people,omitempty"`
	Closed bool     `json:"closed,omitempty"`
	// Aside is what questions and the stock list need remembered.
	Aside aside `json:"aside,omitzero"`
	// Paper is what the sheet needs remembered.
	Paper paper `json:"paper,omitzero"`
	// Drives is the request while that is for several, and Shelved the list before it, for undo.
	Drives  drives.Stored `json:"drives,omitzero"`
	Shelved drives.Stored `json:"shelved,omitzero"`
	// Used are the messages whose edits are corrections.
	Used []usedMessage `json:"used,omitempty"`
}

func (r *record) meet(user string) {
	const maxPeople = 8
	if user != "" && !r.knows(user) {
		people := append(slices.Clip(r.People), user)
		// The one who asked stays first.
		if len(people) > maxPeople {
			people = slices.Delete(people, 1, 2)
		}
		r.People = people
	}
}

func (r *record) knows(user string) bool { return slices.Contains(r.People, user) }

// ErrUnreadableState is wrapped by every error of UnmarshalBinary.
var ErrUnreadableState = errors.New("unreadable conversation state")

// MarshalBinary returns the state in its versioned stored format, which is JSON.
func (s State) MarshalBinary() ([]byte, error) {
	s.record.Version = s.record.format()
	return json.Marshal(s.record)
}

// UnmarshalBinary opens a state stored by this or any earlier release.
func (s *State) UnmarshalBinary(data []byte) error {
	var stored record
	if err := json.Unmarshal(data, &stored); err != nil {
		return fmt.Errorf("%w: %w", ErrUnreadableState, err)
	}
	if stored.Version != stored.format() {
		return fmt.Errorf("%w: it has format %d, and this release reads format %d, or %d with a list of drives", ErrUnreadableState, stored.Version, formatOne, formatOfLists)
	}
	if err := cmp.Or(stored.Request.Validate(), stored.History.Validate()); err != nil {
		return fmt.Errorf("%w: %w", ErrUnreadableState, err)
	}
	s.record = stored
	return nil
}

// Language is the language that the conversation is held in.
func (s State) Language() messages.Language { return cmp.Or(s.record.Language, messages.English) }

// WithLanguage returns the state with lang as its language, until a request or a command changes it.
func (s State) WithLanguage(lang messages.Language) State {
	if lang == messages.English || lang == messages.French {
		s.record.Language = lang
	}
	return s
}

func (s State) voice() present.Voice { return present.In(s.Language()) }

// Current returns the present answer or open question again, with no note of what changed.
func (s State) Current() Reply { return s.stamp(published(s.current())) }

func (s State) current() present.Reply {
	if list := s.record.Drives.List; list != nil {
		return s.voice().List(list.Evaluate(nil), present.ListNews{})
	}
	if reply, asked := s.lastAnswer(); asked {
		return reply
	}
	if parts := request.ScanCodes(s.record.Card); len(parts) > 0 {
		return s.voice().Cards(parts, nil, nil)
	}
	return s.voice().Outcome(s.record.Request.Evaluate(), present.News{})
}

// Summary describes the request in one short line, for a list of recent sizings.
func (s State) Summary() string {
	if list := s.record.Drives.List; list != nil {
		return s.voice().ListSummary(list)
	}
	if asked := s.record.recent().Text; asked != "" {
		return scan.Shorten(asked)
	}
	if len(s.record.Card) > 0 {
		return strings.Join(s.record.Card, ", ")
	}
	return s.voice().Summary(s.record.Request)
}
