package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestSizeGivesOneObjectAndAnExitStatus(t *testing.T) {
	for _, c := range []struct {
		args   []string
		status string
		exit   int
	}{
		{[]string{"10 Nm 3000 rpm 40 C"}, "recommended", 0},
		{[]string{"10", "Nm", "3000", "rpm", "-10", "C"}, "recommended", 0},
		{[]string{"GTR/D 4"}, "found", 0},
		{[]string{"check S205 024x035, 20 Nm"}, "pass", 0},
		{[]string{"check S205 024x035, 200 Nm"}, "fail", 1},
		{[]string{"10 Nm 3000 rpm 400 C"}, "none", 1},
		{[]string{"10 Nm"}, "incomplete", 2},
		{[]string{"1,250 Nm 3000 rpm 40 C"}, "incomplete", 2},
		{[]string{"4 kW 1450 rpm 30 C, 20:1 worm gearbox"}, "incomplete", 2},
		{[]string{"4 kW 1450 rpm 30 C, 20:1 worm gearbox, coupling after the gearbox"}, "recommended", 0},
		{nil, "incomplete", 2},
		{[]string{"-5 Nm"}, "invalid", 2},
		{[]string{"--colour", "10 Nm"}, "invalid", 2},
	} {
		var stdout, stderr bytes.Buffer
		exit := runSize(append([]string{"--json"}, c.args...), &stdout, &stderr)
		var result struct {
			Status string `json:"status"`
		}
		if err := json.Unmarshal(stdout.Bytes(), &result); err != nil || result.Status != c.status || exit != c.exit {
			t.Errorf("%q: status %q, exit %d, %v", c.args, result.Status, exit, err)
		}
	}
}

func TestSizeWritesTheSheetAndTheWorking(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sheet.pdf")
	var stdout, stderr bytes.Buffer
	if exit := runSize([]string{"10 Nm", "--pdf", path}, &stdout, &stderr); exit != 2 || !strings.Contains(stderr.String(), "no PDF was written") {
		t.Errorf("an incomplete request: exit %d, %s", exit, &stderr)
	}
	exit := runSize([]string{"--why", "--pdf=" + path, "10 Nm 3000 rpm 40 C"}, &stdout, &stderr)
	if pdf, err := os.ReadFile(path); exit != 0 || err != nil || !bytes.HasPrefix(pdf, []byte("%PDF-")) {
		t.Errorf("exit %d, %v", exit, err)
	}
	if !strings.Contains(stdout.String(), "10 · 1.2 · 4 = 48 Nm") {
		t.Errorf("no working in:\n%s", &stdout)
	}
}

func BenchmarkSizeFromStartToExit(b *testing.B) {
	program := filepath.Join(b.TempDir(), "couplingbot")
	if output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	for b.Loop() {
		if err := exec.Command(program, "size", "10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2 40C").Run(); err != nil {
			b.Fatal(err)
		}
	}
}
