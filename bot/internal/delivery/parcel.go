// Package delivery takes the replies that conversations owe out of the store
// and gets them to Slack, in order within a conversation, through Slack's faults.
//
// A Parcel is one reply owed. The Courier holds leases, retries and records;
// the Sender makes one attempt at one parcel. A turn that must first fetch something
// waits in the same queue, and so has the same order, lease and retries.
package delivery

import (
	"encoding/json"
	"fmt"
	"time"

	"couplingbot/bot/internal/blockkit"
)

// Parcel holds a Message, a Sheet, a Turn or an Update. Its JSON is part of the stored format:
// add fields freely, and never rename one or change its meaning.
type Parcel struct {
	To       Address           `json:"to"`
	Message  *blockkit.Message `json:"message,omitempty"`
	Sheet    *Sheet            `json:"sheet,omitempty"`
	Share    *Share            `json:"share,omitempty"`
	Standing *Standing         `json:"standing,omitempty"`
	Update   *Update           `json:"update,omitempty"`
	// Turn is a turn that has yet to be taken, by Hooks.TakeTurn. Its Message is an apology, which is
	// sent only if the turn cannot be taken, or by an earlier release, which knows of no such turns.
	Turn json.RawMessage `json:"turn,omitempty"`
	// Queued is when the turn was taken.
	Queued time.Time `json:"queued"`
}

// Address is where a parcel goes.
type Address struct {
	// User caused the reply, and gets by direct message what can go nowhere else. It is empty for a workflow.
	User string `json:"user"`
	// Channel is empty for the user's direct messages.
	Channel string `json:"channel,omitempty"`
	Thread  string `json:"thread,omitempty"`
	// Private keeps the reply from all but User.
	Private bool `json:"private,omitempty"`
	// ResponseURL carries a private reply, and a public one where the bot cannot post.
	ResponseURL string `json:"response_url,omitempty"`
}

// Sheet is a calculation sheet or a workbook of results, made when it is sent: the state is smaller than the file.
type Sheet struct {
	State []byte `json:"state"`
	// Attachment sends the file that goes with the state's reply, in place of the PDF.
	Attachment bool `json:"attachment,omitempty"`
	// Comment is empty once it has been posted by itself, in the user's direct messages.
	Comment string `json:"comment,omitempty"`
	// Apology is told to the user if the sheet is refused, as where a workspace allows no uploads.
	Apology string `json:"apology,omitempty"`
}

// Share marks a Message that opens a new thread, which carries the conversation on.
type Share struct {
	// Record is stored under the new thread once its timestamp is known.
	Record []byte `json:"record"`
	// Uninvited is shown instead of the Message where the bot cannot post.
	Uninvited blockkit.Message `json:"uninvited"`
}

// encode stamps the parcels with the time, and returns them as the store takes them.
func encode(parcels []Parcel) ([][]byte, error) {
	encoded := make([][]byte, len(parcels))
	for i := range parcels {
		parcels[i].Queued = time.Now().UTC()
		var err error
		if encoded[i], err = json.Marshal(parcels[i]); err != nil {
			return nil, fmt.Errorf("encode a reply: %w", err)
		}
	}
	return encoded, nil
}

// decode returns an empty parcel for damaged data. The attempt then refuses it.
func decode(data []byte) Parcel {
	var parcel Parcel
	if json.Unmarshal(data, &parcel) != nil {
		return Parcel{}
	}
	return parcel
}
