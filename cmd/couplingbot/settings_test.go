package main

import (
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// inEmptyFolder leaves the test with no .env file and only the given NAME=value settings.
func inEmptyFolder(t *testing.T, environment ...string) {
	t.Chdir(t.TempDir())
	for _, name := range settingNames() {
		t.Setenv(name, "")
	}
	for _, setting := range environment {
		name, value, _ := strings.Cut(setting, "=")
		t.Setenv(name, value)
	}
}

func writeEnvFile(t *testing.T, content string) {
	if err := os.WriteFile(".env", []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAnEnvFileIsReadHoweverItWasSaved(t *testing.T) {
	const file = "SLACK_BOT_TOKEN=xoxb-1\n# clé\n\nSLACK_APP_TOKEN = \"xapp-2\" \nREDIS_URL='redis://:a$B@localhost'\nCONVERSATION_TTL=\nHTTP_ADDR=:1\n"
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8 with a BOM":  unicode.UTF8BOM,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE, no BOM":  unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE, no BOM":  unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows code page": charmap.Windows1252,
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			inEmptyFolder(t, "HTTP_ADDR=:2")
			content, _ := saved.NewEncoder().String(strings.ReplaceAll(file, "\n", lineEnd))
			writeEnvFile(t, content)
			got, err := loadSettings()
			want := settings{
				BotToken: "xoxb-1", AppToken: "xapp-2", RedisURL: "redis://:a$B@localhost", HTTPAddr: ":2",
				RedisMode: "standalone", RedisKeyPrefix: "couplingbot:", ConversationTTL: lifetime(30 * 24 * time.Hour), UserRateLimit: 120,
			}
			if err != nil || got != want {
				t.Errorf("%s with %q: got %+v, %v", name, lineEnd, got, err)
			}
		}
	}
}

func TestAWrongSettingGivesOneLineThatNamesIt(t *testing.T) {
	const bot, app = "SLACK_BOT_TOKEN=xoxb-hunter2", "SLACK_APP_TOKEN=xapp-hunter2"
	for _, c := range []struct {
		environment []string
		file        string
		want        []string
	}{
		{want: []string{"SLACK_BOT_TOKEN is not set", "OAuth & Permissions"}},
		{environment: []string{bot}, want: []string{"SLACK_APP_TOKEN is not set", "Basic Information", "SLACK_SIGNING_SECRET"}},
		{environment: []string{"SLACK_BOT_TOKEN=xapp-hunter2", "SLACK_APP_TOKEN=xoxb-hunter2"}, want: []string{"swapped", "api.slack.com/apps"}},
		{environment: []string{"SLACK_BOT_TOKEN=xapp-hunter2"}, want: []string{"belongs in SLACK_APP_TOKEN"}},
		{environment: []string{"SLACK_BOT_TOKEN=xoxp-hunter2", app}, want: []string{"not a bot token"}},
		{environment: []string{bot, "SLACK_APP_TOKEN=hunter2"}, want: []string{"not an app token", "connections:write"}},
		{environment: []string{bot, "SLACK_SIGNING_SECRET=xapp-hunter2"}, want: []string{"SLACK_SIGNING_SECRET holds a token"}},
		{environment: []string{bot, app, "SLACK_API_URL=localhost"}, want: []string{"SLACK_API_URL"}},
		{environment: []string{bot, app, "CONVERSATION_TTL=30"}, want: []string{`CONVERSATION_TTL cannot be "30"`, "30d"}},
		{environment: []string{bot, app, "CONVERSATION_TTL=-1h"}, want: []string{"CONVERSATION_TTL"}},
		{environment: []string{bot, app, "USER_RATE_LIMIT=-1"}, want: []string{"USER_RATE_LIMIT"}},
		{environment: []string{bot, app, "LOG_LEVEL=loud"}, want: []string{"LOG_LEVEL", "debug, info"}},
		{environment: []string{bot, app, "REDIS_URL=http://:hunter2@localhost"}, want: []string{"REDIS_URL", "redis://"}},
		{environment: []string{bot, app, "REDIS_URL=rediss://localhost", "REDIS_CA_FILE=absent.pem"}, want: []string{"REDIS_CA_FILE", "absent.pem"}},
		{file: "# tokens\nxoxb-hunter2\n", want: []string{".env: line 2"}},
		{file: "SLACK_BOT_TOKEN=\"xoxb-hunter2\n", want: []string{".env: line 1"}},
		{file: bot + "\nH\x00T\x00", want: []string{".env", "UTF-8"}},
	} {
		inEmptyFolder(t, c.environment...)
		writeEnvFile(t, c.file)
		var stdout, stderr strings.Builder
		status := run([]string{"serve"}, nil, &stdout, &stderr)
		message := stderr.String()
		if status == 0 || strings.Count(message, "\n") != 1 || strings.Contains(message, "hunter2") {
			t.Errorf("%q %q: status %d with %q, want one line without the secret", c.environment, c.file, status, message)
		}
		for _, want := range c.want {
			if !strings.Contains(message, want) {
				t.Errorf("%q is missing from %q", want, message)
			}
		}
	}
}

func TestEverySettingIsDocumented(t *testing.T) {
	var help strings.Builder
	run([]string{"serve", "--help"}, nil, &help, &help)
	example, errExample := os.ReadFile("../../.env.example")
	manual, errManual := os.ReadFile("../../docs/operations.md")
	_, errSyntax := parseEnvFile(example)
	if err := errors.Join(errExample, errManual, errSyntax); err != nil || len(settingNames()) == 0 {
		t.Fatalf("%d settings: %v", len(settingNames()), err)
	}
	for _, name := range settingNames() {
		for where, text := range map[string]string{"--help": help.String(), ".env.example": string(example), "operations.md": string(manual)} {
			if !strings.Contains(text, name) {
				t.Errorf("%s lacks %s", where, name)
			}
		}
	}
}

func TestATokenThatAnErrorQuotesIsMasked(t *testing.T) {
	var log strings.Builder
	newLogger(&log, settings{BotToken: "xoxb-hunter2"}).Error("failed", "error", errors.New("bad token xoxb-hunter2"))
	var line struct{ Error string }
	if err := json.Unmarshal([]byte(log.String()), &line); err != nil || line.Error != "bad token [secret]" {
		t.Errorf("logged %s", &log)
	}
}
