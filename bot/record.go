package bot

import (
	"bytes"
	"crypto/rand"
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
}

const recordVersion = "1"

func newRecord(state conversations.State) record {
	return record{epoch: rand.Text()[:8], state: state}
}

func (r record) encode() ([]byte, error) {
	state, err := r.state.MarshalBinary()
	return slices.Concat([]byte(recordVersion+" "+r.epoch+" "), state), err
}

// errUnreadableRecord stands for the parser's own error, which may quote the record.
var errUnreadableRecord = errors.New("the record is damaged, or was written by a later version")

func decodeRecord(data []byte) (record, error) {
	var r record
	fields := bytes.SplitN(data, []byte(" "), 3)
	if len(fields) != 3 || string(fields[0]) != recordVersion || r.state.UnmarshalBinary(fields[2]) != nil {
		return record{}, errUnreadableRecord
	}
	r.epoch = string(fields[1])
	return r, nil
}
