package conversations

import "couplingbot/conversations/internal/present"

// aside is what a conversation remembers beside its request.
type aside struct {
	// Quantity is how many couplings or rings are wanted, or zero.
	Quantity int `json:"quantity,omitempty"`
}

// pressAside takes a button under the answer to a question.
func (t *turn) pressAside(string) present.Reply { return t.voice.Stale() }
