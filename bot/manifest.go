package bot

import (
	"encoding/json"
	"strings"

	"github.com/slack-go/slack"
)

// manifest is slack.Manifest with an App Home of its own. slack-go leaves out
// a false "read only", and people can only write to the bot if it is false.
type manifest struct {
	slack.Manifest
	Features features `json:"features"`
}

type features struct {
	slack.Features
	AppHome appHome `json:"app_home"`
}

type appHome struct {
	HomeTab          bool `json:"home_tab_enabled"`
	MessagesTab      bool `json:"messages_tab_enabled"`
	MessagesReadOnly bool `json:"messages_tab_read_only_enabled"`
}

// Manifest returns the Slack app's manifest as JSON: for Socket Mode
// if baseURL is empty, else for HTTP mode with the bot reachable there.
func Manifest(baseURL string) ([]byte, error) {
	at := func(path string) string {
		if baseURL == "" {
			return ""
		}
		return strings.TrimRight(baseURL, "/") + path
	}
	app := slack.Manifest{
		Metadata: slack.ManifestMetadata{MajorVersion: 1},
		Display:  slack.Display{Name: "couplingbot", Description: "Sizes shaft couplings and locking rings"},
		Features: slack.Features{
			BotUser: slack.BotUser{DisplayName: "couplingbot", AlwaysOnline: true},
			Shortcuts: []slack.Shortcut{{
				Type: slack.MessageShortcut, CallbackID: shortcutID,
				Name:        "Size coupling from this", // Slack allows 24 characters
				Description: "Size a coupling from this message",
			}},
			SlashCommands: []slack.ManifestSlashCommand{{
				Command: "/coupling", Url: at(commandsPath),
				Description: "Size a coupling, check a part or look one up",
				UsageHint:   "10 Nm 3000 rpm 40 C, or nothing for the form",
			}},
		},
		OAuthConfig: slack.OAuthConfig{Scopes: slack.OAuthScopes{Bot: []string{
			"app_mentions:read", "channels:history", "chat:write", "commands",
			"files:read", "files:write", "groups:history", "im:history", "mpim:history",
		}}},
		Settings: slack.Settings{
			SocketModeEnabled: baseURL == "",
			Interactivity:     &slack.Interactivity{IsEnabled: true, RequestUrl: at(interactionsPath)},
			EventSubscriptions: &slack.EventSubscriptions{RequestUrl: at(eventsPath), BotEvents: []string{
				"app_home_opened", "app_mention", "message.channels", "message.groups", "message.im", "message.mpim",
			}},
		},
	}
	return json.MarshalIndent(manifest{app, features{app.Features, appHome{HomeTab: true, MessagesTab: true}}}, "", "  ")
}
