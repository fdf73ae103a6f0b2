package blockkit

import (
	"strings"

	"github.com/slack-go/slack"

	"couplingbot/conversations"
)

func drawSection(s conversations.Section) []slack.Block {
	switch s.Kind {
	case conversations.List:
		return paragraph(s.Title, prefixed("• ", s.Lines))
	case conversations.Warnings:
		return paragraph(s.Title, prefixed("⚠️ ", s.Lines))
	case conversations.Codes:
		return fixedWidth(s.Title, s.Lines)
	case conversations.Usage:
		return append(bars(s.Title, s.Bars), smallPrint("", s.Lines)...)
	case conversations.Aside:
		return smallPrint(s.Title, s.Lines)
	default:
		return paragraph(s.Title, strings.Join(s.Lines, "\n"))
	}
}

func prefixed(prefix string, lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return prefix + strings.Join(lines, "\n"+prefix)
}

// section is never folded behind "see more".
func section(text *slack.TextBlockObject) *slack.SectionBlock {
	block := slack.NewSectionBlock(text, nil, nil)
	block.Expand = true
	return block
}

func plainSections(text string) (blocks []slack.Block) {
	for _, piece := range split(text, maxSectionText) {
		blocks = append(blocks, section(plain(piece, maxSectionText)))
	}
	return blocks
}

// titled puts a bold title over body, which is mrkdwn within the limit. They share
// a block where they can, because every block adds a margin on a phone.
func titled(title, body string) []slack.Block {
	title = strings.TrimSpace(title)
	var blocks []slack.Block
	bold := "*" + Escape(title) + "*"
	switch {
	case title == "":
	case !inert(title) || strings.Contains(title, "\n") || len(bold) > maxSectionText:
		blocks = plainSections(title)
	case body != "" && len(bold)+len(body) < maxSectionText:
		body = bold + "\n" + body
	default:
		blocks = append(blocks, section(markup(bold)))
	}
	if body != "" {
		blocks = append(blocks, section(markup(body)))
	}
	return blocks
}

func paragraph(title, text string) []slack.Block {
	if pieces := split(text, maxSectionText); title != "" && len(pieces) == 1 && inert(text) {
		return titled(title, Escape(pieces[0]))
	}
	return append(titled(title, ""), plainSections(text)...)
}

func fixedWidth(title string, lines []string) (blocks []slack.Block) {
	const fence = "```"
	// A backtick could close the block early, so its look-alike stands in.
	text := strings.ReplaceAll(strings.Join(lines, "\n"), "`", "ˋ")
	for _, piece := range split(text, maxSectionText-2*len(fence)) {
		blocks = append(blocks, titled(title, fence+Escape(piece)+fence)...)
		title = ""
	}
	return append(blocks, titled(title, "")...)
}

// bars opens each line with its gauge, so that the gauges stay aligned when a phone wraps the labels.
func bars(title string, all []conversations.Bar) []slack.Block {
	var rich, bare []string
	canBeRich := true
	for _, bar := range all {
		words := bar.Label
		if bar.Figures != "" {
			words += " · " + bar.Figures
		}
		line := "`" + bar.Gauge() + "` " + Escape(words)
		if bar.Mark != "" {
			line += " *" + Escape(strings.TrimSpace(bar.Mark)) + "*"
		}
		rich = append(rich, line)
		bare = append(bare, bar.Gauge()+" "+words+" "+bar.Mark)
		canBeRich = canBeRich && inert(words+bar.Mark)
	}
	if body := strings.Join(rich, "\n"); canBeRich && len(body) <= maxSectionText {
		return titled(title, body)
	}
	return paragraph(title, strings.Join(bare, "\n"))
}

func smallPrint(title string, lines []string) (blocks []slack.Block) {
	for _, piece := range split(strings.TrimSpace(title+"\n"+strings.Join(lines, "\n")), maxLabel) {
		blocks = append(blocks, slack.NewContextBlock("", plain(piece, maxLabel)))
	}
	return blocks
}
