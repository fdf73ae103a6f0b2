package main

import (
	"strings"
	"testing"
)

func TestTheCommandLine(t *testing.T) {
	for _, c := range []struct {
		line           string
		status         int
		stdout, stderr string
	}{
		{"", 2, "", "Usage:"},
		{"--help", 0, "Usage:", ""},
		{"--version", 0, "couplingbot ", ""},
		{"sise", 2, "", `no command "sise"`},
		{"manifest", 0, `"socket_mode_enabled": true`, ""},
		{"manifest --url https://bot.example.com", 0, "https://bot.example.com/slack/events", ""},
		{"manifest --url bot.example.com", 2, "", "https://"},
		{"manifest extra", 2, "", `"extra"`},
		{"serve extra", 2, "", "no arguments"},
	} {
		var stdout, stderr strings.Builder
		status := run(strings.Fields(c.line), nil, &stdout, &stderr)
		if status != c.status || !strings.Contains(stdout.String(), c.stdout) || !strings.Contains(stderr.String(), c.stderr) {
			t.Errorf("%q: status %d, output %q, errors %q", c.line, status, &stdout, &stderr)
		}
	}
}
