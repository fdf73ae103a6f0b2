// Package blockkit draws replies, the form and App Home as Slack blocks,
// within Slack's limits.
//
// Any string may quote a user. It is written either as plain_text, or escaped
// in verbatim mrkdwn, so it can neither notify anybody nor become a link.
package blockkit

import (
	"strings"
	"unicode/utf8"

	"github.com/slack-go/slack"
)

// Slack's limits, in characters.
const (
	maxSectionText = 3000
	maxHeader      = 150
	maxButtonText  = 75
	maxOptionText  = 75
	maxPlaceholder = 150
	maxLabel       = 2000
	maxFormTitle   = 24
)

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// Escape makes text safe where Slack reads mentions and links.
func Escape(text string) string { return escaper.Replace(text) }

// inert reports whether mrkdwn shows text as it is. Slack has no escape for these characters.
func inert(text string) bool { return !strings.ContainsAny(text, "*_~`") }

// clip shortens text to limit characters, and shows that it did.
func clip(text string, limit int) string {
	if utf8.RuneCountInString(text) <= limit {
		return text
	}
	return string([]rune(text)[:limit-1]) + "…"
}

// split cuts text into pieces that are at most limit bytes once escaped,
// at a line's end or else a space where it can. Blank pieces are left out.
func split(text string, limit int) []string {
	var pieces []string
	for text != "" {
		end := fitting(text, limit)
		if end < len(text) {
			if cut := strings.LastIndexByte(text[:end], '\n'); cut > 0 {
				end = cut + 1
			} else if cut := strings.LastIndexByte(text[:end], ' '); cut > 0 {
				end = cut + 1
			}
		}
		if piece := strings.TrimRight(text[:end], "\n "); piece != "" {
			pieces = append(pieces, piece)
		}
		text = text[end:]
	}
	return pieces
}

// fitting returns the length of the longest start of text that is at most limit bytes once escaped.
func fitting(text string, limit int) int {
	const longestEscape = len("&amp;")
	if len(text)*longestEscape <= limit {
		return len(text)
	}
	size := 0
	for i, r := range text {
		size += utf8.RuneLen(r)
		if r == '&' || r == '<' || r == '>' {
			size += longestEscape - 1
		}
		if size > limit {
			return i
		}
	}
	return len(text)
}

func plain(text string, limit int) *slack.TextBlockObject {
	return slack.NewTextBlockObject(slack.PlainTextType, clip(text, limit), false, false)
}

// optional is plain for a text that may be empty, which Slack refuses.
func optional(text string, limit int) *slack.TextBlockObject {
	if text == "" {
		return nil
	}
	return plain(text, limit)
}

// markup takes text whose users' parts are escaped already.
func markup(text string) *slack.TextBlockObject {
	return slack.NewTextBlockObject(slack.MarkdownType, text, false, true)
}
