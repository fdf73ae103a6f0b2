package main

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"
)

func TestChatDoesTheMainJobFromAPipe(t *testing.T) {
	t.Chdir(t.TempDir())
	lines := "\ufeff10 Nm\r\n3000\r\n" + strings.Repeat("x", 100000) + "\nJm 58 kgcm2 Jl 38 kgcm2\n\n40\nshafts 24/20, peak 22 Nm\npdf\npdf"
	var stdout, stderr bytes.Buffer
	if exit := runChat(nil, strings.NewReader(lines), &stdout, &stderr); exit != 0 {
		t.Fatalf("exit %d: %s", exit, &stderr)
	}
	for _, want := range []string{"What is the speed?", "I read at most 4000", "GESA 24/28 F20", "73.26 / 92 Nm"} {
		if !strings.Contains(stdout.String(), want) {
			t.Errorf("no %q in:\n%s", want, &stdout)
		}
	}
	if sheets, _ := filepath.Glob("*.pdf"); len(sheets) != 2 {
		t.Errorf("the second sheet should stand beside the first: %v", sheets)
	}
}
