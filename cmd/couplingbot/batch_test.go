package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const header = "Name;Torque (Nm);Speed (rpm);Temperature (°C)\n"

func inFolderWith(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestBatchGivesOneObjectAndTheWorstExitStatus(t *testing.T) {
	inFolderWith(t, map[string]string{
		"good.csv": header + "X;2,4;3000;30\nZ;7,2;3000;30\n", "hot.csv": header + "X;2,4;3000;30\nZ;7,2;3000;400\n", "open.csv": header + "X;2,4;;30\nZ;7,2;3000;400\n",
		"one.csv": header + "X;2,4;3000;30\n", "one.eml": "Subject: coupling\n\nWe have 10 Nm at 3000 rpm and 40 C.", "empty.csv": "", "scan.pdf": "%PDF-1.4",
	})
	for _, c := range []struct {
		line, status, message string
		drives, exit          int
	}{
		{"good.csv", "recommended", "2 drives", 2, 0},
		{"-", "recommended", "2 drives", 2, 0},
		{"hot.csv", "none", "", 2, 1},
		{"open.csv", "incomplete", "", 2, 2},
		{"one.csv", "recommended", "TRASCO", 1, 0},
		{"one.eml", "recommended", "TRASCO", 1, 0},
		{"empty.csv", "invalid", "empty", 0, 2},
		{"scan.pdf", "invalid", "PDF", 0, 2},
		{"absent.csv", "invalid", "absent.csv", 0, 2},
		{"", "invalid", "one file", 0, 2},
		{"good.csv --colour", "invalid", "colour", 0, 2},
		{"good.csv --out out.doc", "invalid", ".xlsx", 0, 2},
		{"good.csv --out ./good.csv", "invalid", "overwrite", 0, 2},
	} {
		var stdout, stderr bytes.Buffer
		exit := run(strings.Fields("batch --json "+c.line), strings.NewReader(header+"X;2,4;3000;30\nZ;7,2;3000;30\n"), &stdout, &stderr)
		var result struct {
			Status  string            `json:"status"`
			Message string            `json:"message"`
			Drives  []json.RawMessage `json:"drives"`
		}
		if err := json.Unmarshal(stdout.Bytes(), &result); err != nil || exit != c.exit || result.Status != c.status || len(result.Drives) != c.drives || !strings.Contains(result.Message, c.message) {
			t.Errorf("%s: exit %d, %s, %d drives, %q, %v", c.line, exit, result.Status, len(result.Drives), result.Message, err)
		}
	}
}

func TestBatchWritesByTheExtension(t *testing.T) {
	inFolderWith(t, map[string]string{"two.csv": header + "X;2,4;3000;30\nZ;7,2;3000;30\n", "one.txt": "10 Nm 3000 rpm 40 C", "empty.csv": ""})
	for _, in := range []string{"two.csv", "one.txt"} {
		for out, start := range map[string]string{"out.XLSX": "PK", "out.csv": "\ufeff", "out.pdf": "%PDF-"} {
			var stdout, stderr bytes.Buffer
			exit := run([]string{"batch", in, "--out", out}, nil, &stdout, &stderr)
			if data, err := os.ReadFile(out); exit != 0 || err != nil || !bytes.HasPrefix(data, []byte(start)) || stderr.Len() > 0 || !strings.Contains(stdout.String(), out) {
				t.Errorf("%s to %s: exit %d, %v, %s", in, out, exit, err, &stderr)
			}
		}
	}
	for _, args := range [][]string{{"empty.csv", "--out", "none.xlsx"}, {"two.csv", "--out", filepath.Join("absent", "out.xlsx")}} {
		var stdout, stderr bytes.Buffer
		if exit := runBatch(args, nil, &stdout, &stderr); exit != 2 || !strings.Contains(stderr.String(), "was not written") {
			t.Errorf("%q: exit %d, %s", args, exit, &stderr)
		}
	}
}

func TestProgressIsForALongFileAndLeavesNothing(t *testing.T) {
	shown := func(total int) string {
		var terminal strings.Builder
		progress := progressOn(&terminal)
		for done := range total {
			progress(done+1, total)
		}
		return terminal.String()
	}
	if long := shown(300); shown(20) != "" || !strings.Contains(long, "\rSizing drive 150 of 300") || !strings.HasSuffix(long, "\r\033[K") {
		t.Errorf("%q", long)
	}
}

func TestPipedTextIsDecoded(t *testing.T) {
	const lines = "10 N·m 3000 rpm\nJm 58 kg·cm², Jl 38 kg·cm²\n104 °F\narbres Ø24/Ø20\n"
	for _, command := range []string{"chat", "size", "size --json -"} {
		answer := func(text []byte) string {
			var stdout, stderr bytes.Buffer
			run(strings.Fields(command), bytes.NewReader(text), &stdout, &stderr)
			return stdout.String()
		}
		want := answer([]byte(lines))
		if !strings.Contains(want, "GESA 24/28 F20") {
			t.Fatalf("%s:\n%s", command, want)
		}
		for _, code := range []encoding.Encoding{unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)} {
			for _, end := range []string{"\r\n", "\r"} {
				text, err := code.NewEncoder().Bytes([]byte(strings.ReplaceAll(lines, "\n", end)))
				if got := answer(text); err != nil || got != want {
					t.Errorf("%s in %s with %q: %v\n%s", command, code, end, err, got)
				}
			}
		}
	}
}
