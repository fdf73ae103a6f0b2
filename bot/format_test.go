package bot

import (
	"bytes"
	"encoding/json"
	"os"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// formatFixture is what one release left behind, in Redis and in Slack. The asker has had
// the worked example answered in a thread and privately, and is owed the calculation,
// the sheet and a share. The colleague has been asked for the temperature, in French.
type formatFixture struct {
	Thread            string     `json:"thread"`
	CalculationButton string     `json:"calculation_button"`
	PrivateButton     string     `json:"private_button"`
	FormMetadata      string     `json:"form_metadata"`
	Redis             [][]string `json:"redis"`
}

func restore(t *testing.T, file string) (formatFixture, store.Store) {
	var fixture formatFixture
	data, err := os.ReadFile(file)
	if err != nil || json.Unmarshal(data, &fixture) != nil {
		t.Fatalf("cannot read %s: %v", file, err)
	}
	server := redistest.Start(t)
	client := server.Client()
	for _, command := range fixture.Redis {
		var args []any // go-redis's own signature
		for _, arg := range command {
			args = append(args, arg)
		}
		if err := client.Do(t.Context(), args...).Err(); err != nil {
			t.Fatal(err)
		}
	}
	s, err := store.OpenRedis(store.RedisConfig{URL: server.URL(), KeyPrefix: "couplingbot:"}, usualLifetimes)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return fixture, s
}

// Every later version must pass this with the file as it is.
func TestFormat1IsOpened(t *testing.T) {
	t.Parallel()
	old, s := restore(t, "testdata/format-1.json")
	w := start(t, keptIn(s))
	thread := fakeslack.Place{Channel: channel, Thread: old.Thread}

	// The replies owed.
	w.expect(thread, "73.26")
	w.expectPDF(thread)
	shared := w.expect(inChannel, "Shared by", "24/28")
	w.awaitDelivery()
	w.asker.Press(shared, "calculation")
	w.expect(fakeslack.Place{Channel: channel, Thread: shared.Timestamp}, "73.26")

	// The marker of the first message, and the recent list.
	w.Deliver(w.Wrap(fakeslack.MessageEvent{Type: "app_mention", User: w.asker.ID, Channel: channel, Timestamp: old.Thread, Text: workedExample}))
	w.awaitMetric(`requests_total{kind="message",outcome="duplicate"} 1`)
	w.holds(w.asker.OpenHome().Blocks.Content(), "24/28")

	// The buttons, an open form and an open question.
	for value, place := range map[string]fakeslack.Place{old.CalculationButton: thread, old.PrivateButton: w.asker.Privately(channel)} {
		w.Interact(w.asker.Click(fakeslack.Message{Place: place}, fakeslack.Element{ActionID: "calculation#0", Value: value}))
		w.expect(place, "73.26")
	}
	temperature := fakeslack.Block{ID: "temperature", Element: &fakeslack.Element{ActionID: "value", InitialValue: "70 C"}}
	w.submit(fakeslack.View{ID: "V1", Metadata: old.FormMetadata, Blocks: fakeslack.Blocks{temperature}}, nil)
	w.expectAnswer(thread, "28/38")
	w.Deliver(w.Wrap(fakeslack.MessageEvent{Type: "message", User: w.colleague.ID, Channel: w.colleague.Direct().Channel, Timestamp: "1900000000.000001", Text: "40"}))
	w.expectAnswer(w.colleague.Direct(), "24/28", "rouge")
}

// In this file the worked example has been answered. Behind it wait a message with a forward, a table
// and a file, a press of the PDF button, a form and an edit. The file is on a host that is no longer Slack's.
func TestWaitingTurnsOfFormat1AreTaken(t *testing.T) {
	t.Parallel()
	old, s := restore(t, "testdata/format-1-waiting.json")
	w := start(t, keptIn(s))
	thread := fakeslack.Place{Channel: channel, Thread: old.Thread}
	w.expect(thread, "site.txt", "F25", "F22")
	w.expect(w.asker.Direct(), "earlier message") // the button's response_url is on that host too
	w.expect(thread, "35 °C")
	w.expect(thread, "2900")
	w.awaitDelivery()
	w.asker.Say(thread, "make it 70 C")
	w.expectAnswer(thread, "28/38")
	w.awaitMetric(`requests_total{kind="message",outcome="handled"} 1`)
}

// A release that knows no notes hands all that follows the epoch to the dialogue.
func TestTheNotesLeaveARecordReadableWithoutThem(t *testing.T) {
	state, _ := conversations.Step(conversations.State{}, conversations.Input{Text: workedExample})
	written := record{epoch: "E", state: state, notes: notes{Waiting: "1.2", AppTurns: 3, Audience: twoCompanies}}
	data, err := written.encode()
	rest, found := bytes.CutPrefix(data, []byte("1 E "))
	var plain conversations.State
	if err != nil || !found || plain.UnmarshalBinary(rest) != nil || plain.Summary() != state.Summary() {
		t.Errorf("%v: %s", err, data)
	}
	if read, err := decodeRecord(data); err != nil || read.notes != written.notes {
		t.Errorf("read %+v, %v", read.notes, err)
	}
}
