package bot

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/slack-go/slack"
)

func TestTheManifestAsksForWhatTheBotUses(t *testing.T) {
	for baseURL, transport := range map[string][]string{
		"": {`"socket_mode_enabled": true`},
		"https://bot.example.com/": {
			`"https://bot.example.com/slack/events"`, `"https://bot.example.com/slack/commands"`, `"https://bot.example.com/slack/interactions"`,
		},
	} {
		data, err := Manifest(baseURL)
		var app slack.Manifest
		if err != nil || json.Unmarshal(data, &app) != nil {
			t.Fatalf("%v:\n%s", err, data)
		}
		for _, want := range append(transport,
			`"chat:write"`, `"commands"`, `"files:read"`, `"files:write"`, `"app_mentions:read"`,
			`"channels:history"`, `"groups:history"`, `"im:history"`, `"mpim:history"`,
			`"app_mention"`, `"app_home_opened"`, `"message.channels"`, `"message.groups"`, `"message.im"`, `"message.mpim"`,
			`"is_enabled": true`, `"home_tab_enabled": true`, `"messages_tab_enabled": true`, `"messages_tab_read_only_enabled": false`, `"/coupling"`,
		) {
			if !strings.Contains(string(data), want) {
				t.Errorf("the manifest for %q lacks %s", baseURL, want)
			}
		}
		if app.Settings.SocketModeEnabled != (baseURL == "") {
			t.Errorf("the manifest for %q has the wrong transport", baseURL)
		}
		if shortcut := app.Features.Shortcuts[0]; len(shortcut.Name) > 24 || shortcut.CallbackID != shortcutID {
			t.Errorf("Slack would refuse, or the bot ignore, the shortcut %+v", shortcut)
		}
	}
}
