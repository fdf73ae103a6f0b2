package main

import (
	"io"
	"log/slog"
	"strings"
)

// newLogger writes JSON lines. The bot logs no credential itself,
// but an error may quote what Slack or a proxy answered, so errors are masked.
func newLogger(w io.Writer, s settings) *slog.Logger {
	var pairs []string
	for _, secret := range []string{s.BotToken, s.AppToken, s.SigningSecret} {
		if secret != "" {
			pairs = append(pairs, secret, "[secret]")
		}
	}
	mask := strings.NewReplacer(pairs...)
	return slog.New(slog.NewJSONHandler(w, &slog.HandlerOptions{
		Level: s.LogLevel,
		ReplaceAttr: func(_ []string, attr slog.Attr) slog.Attr {
			if attr.Key == "error" || attr.Key == "code" {
				attr.Value = slog.StringValue(mask.Replace(attr.Value.String()))
			}
			return attr
		},
	}))
}
