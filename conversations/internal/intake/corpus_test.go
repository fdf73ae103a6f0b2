package intake

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// TestOneDriveIsNeverSplit runs every message that the reader is tested on, each of which is about one drive.
func TestOneDriveIsNeverSplit(t *testing.T) {
	long, _ := filepath.Glob("../../testdata/messages/*.jsonl")
	short, _ := filepath.Glob("../reading/testdata/*.jsonl")
	count := 0
	for _, name := range append(long, short...) {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for line := range bytes.Lines(data) {
			var message struct {
				Text string `json:"text"`
				// Split marks a message that lists other motors or versions as if they were drives, and is answered as a list.
				Split bool `json:"split"`
			}
			if err := json.Unmarshal(line, &message); err != nil {
				t.Fatal(err)
			}
			if message.Split || strings.HasPrefix(message.Text, "X axis is 2.4 Nm") {
				continue // the latter is about two
			}
			if strings.HasPrefix(message.Text, "Our asset system export") || strings.HasPrefix(message.Text, "Export from our asset register") {
				continue // their tables have commas, and are rightly rewritten
			}
			if content := Gather(Message{Text: message.Text}); len(content.Drives) > 0 {
				t.Errorf("%d drives, the first called %q, in:\n%s", len(content.Drives), content.Drives[0].Name, message.Text)
			} else if content.Text != message.Text && !strings.ContainsAny(message.Text, "|;\t") && !strings.Contains(message.Text, "  ") {
				t.Errorf("%s\nbecame\n%s", message.Text, content.Text)
			}
			count++
		}
	}
	if count < 4000 {
		t.Errorf("only %d messages were found", count)
	}
}

// BenchmarkGather shows what every message pays for the search for drives and tables.
func BenchmarkGather(b *testing.B) {
	for name, text := range map[string]string{
		"line": "torque 10 Nm, peak 22 Nm, speed 3000 rpm, motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2, temperature 40 C, shafts 24/20",
		"mail": "Good morning,\n\nWe are refurbishing the No. 2 water pump.\nMotor: 18.5 kW, 1470 rpm, 48 mm shaft\nPump: 42 mm shaft, 210 m3/h at 22 m\n" +
			"The gallery never gets above 22°C.\n\nCould you quote 2 off?\n\nKind regards,\nHelen Marwick\nTel 555 0142",
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Gather(Message{Text: text})
			}
		})
	}
}
