package drives

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"slices"
)

// Stored is a List as a conversation keeps it: as JSON while it is short, and else as that JSON in gzip and base64.
type Stored struct{ *List }

// The sizes, in bytes, past which a list is packed, and past which it goes without the sender's rows.
const packedFrom, mostPacked = 4 << 10, 192 << 10

// MarshalJSON packs a long list.
func (s Stored) MarshalJSON() ([]byte, error) {
	text, err := json.Marshal(s.List)
	if err != nil || len(text) < packedFrom {
		return text, err
	}
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err = writer.Write(text)
	if err = errors.Join(err, writer.Close()); err != nil {
		return nil, err
	}
	if packed.Len() > mostPacked && len(s.Tables) > 0 {
		return Stored{s.withoutRows()}.MarshalJSON()
	}
	return json.Marshal(packed.Bytes())
}

// withoutRows is for a file with long cells. A later workbook then has the drives' names and values in place of its rows.
func (l *List) withoutRows() *List {
	bare := *l
	bare.Tables, bare.Drives, bare.Past = nil, slices.Clone(l.Drives), slices.Clone(l.Past)
	for i := range bare.Drives {
		bare.Drives[i].Row = nil
	}
	for i, step := range l.Past {
		bare.Past[i].Drives = map[int]Drive{}
		for place, drive := range step.Drives {
			drive.Row = nil
			bare.Past[i].Drives[place] = drive
		}
	}
	return &bare
}

// UnmarshalJSON opens either form, and refuses a damaged list.
func (s *Stored) UnmarshalJSON(text []byte) error {
	if bytes.HasPrefix(text, []byte(`"`)) {
		var packed []byte
		if err := json.Unmarshal(text, &packed); err != nil {
			return err
		}
		reader, err := gzip.NewReader(bytes.NewReader(packed))
		if err != nil {
			return err
		}
		const mostUnpacked = 64 << 20
		if text, err = io.ReadAll(io.LimitReader(reader, mostUnpacked)); err != nil {
			return err
		}
	}
	s.List = &List{}
	if err := json.Unmarshal(text, s.List); err != nil {
		return err
	}
	return s.Validate()
}
