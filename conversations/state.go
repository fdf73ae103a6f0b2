package conversations

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/messages"
)

// State is all that a conversation remembers. The zero value is a new conversation.
type State struct{ record record }

// formatVersion is that of record's JSON. A change that an older record would
// not survive needs a new version, and a migration in UnmarshalBinary.
const formatVersion = 1

// record is a State as it is stored. Its maps and slices are shared between turns, and so never changed in place.
type record struct {
	Version int `json:"v"`
	// Revision counts the changes to Request, so that a button can tell whether its answer still stands.
	Revision int               `json:"rev,omitempty"`
	Language messages.Language `json:"lang,omitempty"`
	// LanguageChosen stops the language from following the messages.
	LanguageChosen bool    `json:"lang_chosen,omitempty"`
	Request        request `json:"request"`
	History        []past  `json:"history,omitempty"`
	// Card holds the codes of a look-up that is the whole conversation so far.
	Card []string `json:"card,omitempty"`
	// Suggested holds the codes that were last offered for a near miss.
	Suggested []string `json:"suggested,omitempty"`
	// People have taken part; anyone else in the thread is a bystander.
	People []string `json:"people,omitempty"`
	Closed bool     `json:"closed,omitempty"`
}

// request is what is being asked.
type request struct {
	Facts inputs.Facts `json:"facts,omitempty"`
	// Ring is true when a locking ring alone is wanted.
	Ring bool `json:"ring,omitempty"`
	// Parts holds the codes of a part to check.
	Parts  []string        `json:"parts,omitempty"`
	Doubts []reading.Doubt `json:"doubts,omitempty"`
	// Brief requests are not asked for what can be assumed.
	Brief bool `json:"brief,omitempty"`

	// Open is the input that was last asked for, and Answer the last answer in short. Both follow from the rest.
	Open   inputs.ID `json:"open,omitempty"`
	Answer string    `json:"answer,omitempty"`
}

func (q request) same(other request) bool {
	return q.Ring == other.Ring && maps.EqualFunc(q.Facts, other.Facts, inputs.Value.Equal) && slices.Equal(q.Parts, other.Parts) &&
		(len(q.Doubts)+len(other.Doubts) == 0 || reflect.DeepEqual(q.Doubts, other.Doubts))
}

// past is an earlier request, kept as its difference from the one after it.
type past struct {
	// Was has only the facts that then changed or went.
	Was   request     `json:"was"`
	Added []inputs.ID `json:"added,omitempty"`
}

// The bounds that keep a stored conversation small.
const (
	maxUndos       = 10
	maxUndoneFacts = 30
	maxPeople      = 8
	maxDoubts      = 3
)

func (r *record) remember(next request) {
	entry := past{Was: r.Request}
	entry.Was.Facts, entry.Was.Open, entry.Was.Answer = inputs.Facts{}, "", ""
	for id, value := range r.Request.Facts {
		if now, kept := next.Facts[id]; !kept || !now.Equal(value) {
			entry.Was.Facts[id] = value
		}
	}
	for _, id := range slices.Sorted(maps.Keys(next.Facts)) {
		if !r.Request.Facts.Answered(id) {
			entry.Added = append(entry.Added, id)
		}
	}
	history := append(slices.Clip(r.History), entry)
	from, weight := len(history)-1, len(entry.Was.Facts)
	for ; from > 0 && len(history)-from < maxUndos; from-- {
		if weight += len(history[from-1].Was.Facts) + 2*len(history[from-1].Was.Doubts); weight > maxUndoneFacts {
			break
		}
	}
	r.History = history[from:]
}

func (p past) restore(now request) request {
	restored := p.Was
	restored.Facts = now.Facts.With(p.Was.Facts)
	for _, id := range p.Added {
		delete(restored.Facts, id)
	}
	return restored
}

func (r *record) meet(user string) {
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
	s.record.Version = formatVersion
	return json.Marshal(s.record)
}

// UnmarshalBinary opens a state stored by this or any earlier release.
func (s *State) UnmarshalBinary(data []byte) error {
	var stored record
	if err := json.Unmarshal(data, &stored); err != nil {
		return fmt.Errorf("%w: %w", ErrUnreadableState, err)
	}
	if stored.Version != formatVersion {
		return fmt.Errorf("%w: it has format %d, and this release reads format %d", ErrUnreadableState, stored.Version, formatVersion)
	}
	err := stored.Request.validate()
	for _, entry := range stored.History {
		err = cmp.Or(err, entry.Was.validate())
	}
	if err != nil {
		return fmt.Errorf("%w: %w", ErrUnreadableState, err)
	}
	s.record = stored
	return nil
}

// validate keeps a damaged record from reaching code that trusts its inputs and units.
func (q request) validate() error {
	all := []inputs.Facts{q.Facts}
	for _, doubt := range q.Doubts {
		if len(doubt.Readings) == 0 || len(doubt.Readings[0]) == 0 {
			return errors.New("a doubt has no reading")
		}
		all = append(all, doubt.Readings...)
	}
	for _, facts := range all {
		for id, value := range facts {
			if input := inputs.Named(id); input == nil || !input.Accepts(value) {
				return fmt.Errorf("the input %q or its value is unknown", id)
			}
		}
	}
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

// Current returns the present answer or open question again, with no note of what changed.
func (s State) Current() Reply {
	v := voice{s.Language()}
	if parts := scanCodes(s.record.Card); len(parts) > 0 {
		return s.stamp(v.cards(parts))
	}
	return s.stamp(v.present(s.record.Request.evaluate(), nil))
}

// Summary describes the request in one short line, for a list of recent sizings.
func (s State) Summary() string {
	q, v := s.record.Request, voice{s.Language()}
	if len(s.record.Card) > 0 {
		return strings.Join(s.record.Card, ", ")
	}
	var values []string
	for _, id := range []inputs.ID{inputs.Torque, inputs.Power, inputs.Frame, inputs.Speed, inputs.Temperature} {
		if q.Facts.Known(id) {
			values = append(values, v.value(id, q.Facts[id]))
		}
	}
	if q.Answer == "" {
		return strings.Join(values, ", ")
	}
	return strings.Join(values, ", ") + " → " + v.shortAnswer(q.Answer)
}
