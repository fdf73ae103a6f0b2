package request

import (
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
)

// History is the earlier requests of a conversation, oldest first. It is stored as JSON, and never changed in place.
type History []past

// past is an earlier request, kept as its difference from the one after it.
type past struct {
	// Was has only the facts that then changed or went.
	Was   Request     `json:"was"`
	Added []inputs.ID `json:"added,omitempty"`
}

// The bounds that keep a stored conversation small.
const (
	maxUndos       = 10
	maxUndoneFacts = 30
)

// With returns the history after a step from one request to the next.
func (h History) With(now, next Request) History {
	entry := past{Was: now}
	entry.Was.Facts, entry.Was.Open, entry.Was.Answer = inputs.Facts{}, "", ""
	for id, value := range now.Facts {
		if later, kept := next.Facts[id]; !kept || !later.Equal(value) || later.Evidence != value.Evidence {
			entry.Was.Facts[id] = value
		}
	}
	for _, id := range slices.Sorted(maps.Keys(next.Facts)) {
		if !now.Facts.Answered(id) {
			entry.Added = append(entry.Added, id)
		}
	}
	h = append(slices.Clip(h), entry)
	from, weight := len(h)-1, len(entry.Was.Facts)
	for ; from > 0 && len(h)-from < maxUndos; from-- {
		if weight += len(h[from-1].Was.Facts) + 2*len(h[from-1].Was.Points); weight > maxUndoneFacts {
			break
		}
	}
	return h[from:]
}

// Undo returns the request before now, and the history before that. The history must not be empty.
func (h History) Undo(now Request) (Request, History) {
	last := h[len(h)-1]
	restored := last.Was
	restored.Facts = now.Facts.With(last.Was.Facts)
	for _, id := range last.Added {
		delete(restored.Facts, id)
	}
	return restored, h[:len(h)-1]
}

// Validate is Request.Validate for each earlier request.
func (h History) Validate() error {
	for _, entry := range h {
		if err := entry.Was.Validate(); err != nil {
			return err
		}
	}
	return nil
}
