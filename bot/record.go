package bot

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"errors"
	"slices"

	"couplingbot/conversations"
)

// record is what the bot stores for a conversation: "1 EPOCH STATE",
// where 1 is the version of this layout and STATE is the dialogue's own format.
type record struct {
	// epoch is drawn when a conversation starts. It keeps the buttons of an expired or
	// replaced conversation away from the next one in the same place, whose revisions start again.
	epoch string
	state conversations.State
	notes notes
}

// notes are what the bot knows of a conversation's place in Slack. They are stored as the first member of
// STATE's JSON object, where a release that knows nothing of them passes over them and still opens the record.
type notes struct {
	// Waiting is the marker of the last turn that waits in the outbox. Until it is taken, later turns wait behind it.
	Waiting string `json:"waiting,omitempty"`
	// AppTurns counts the turns that apps have taken since a person's last.
	AppTurns int      `json:"app_turns,omitempty"`
	Audience audience `json:"audience,omitempty"`
	// Answered is when the record was answered, in Unix seconds. Only the recent list reads it.
	Answered int64 `json:"answered,omitempty"`
}

const (
	recordVersion = "1"
	notesOpening  = `{"slack":`
)

func newRecord(state conversations.State) record {
	return record{epoch: rand.Text()[:8], state: state}
}

func (r record) encode() ([]byte, error) {
	head := []byte(recordVersion + " " + r.epoch + " ")
	state, err := r.state.MarshalBinary()
	if err != nil || r.notes == (notes{}) {
		return append(head, state...), err
	}
	noted, err := json.Marshal(r.notes)
	return slices.Concat(head, []byte(notesOpening), noted, []byte(","), state[len("{"):]), err
}

// errUnreadableRecord stands for the parser's own error, which may quote the record.
var errUnreadableRecord = errors.New("the record is damaged, or was written by a later version")

func decodeRecord(data []byte) (record, error) {
	var r record
	fields := bytes.SplitN(data, []byte(" "), 3)
	if len(fields) != 3 || string(fields[0]) != recordVersion || r.state.UnmarshalBinary(fields[2]) != nil {
		return record{}, errUnreadableRecord
	}
	if noted, found := bytes.CutPrefix(fields[2], []byte(notesOpening)); found && json.NewDecoder(bytes.NewReader(noted)).Decode(&r.notes) != nil {
		return record{}, errUnreadableRecord
	}
	r.epoch = string(fields[1])
	return r, nil
}
