package conversations

import "strings"

// PlainText draws the reply without its buttons, for a terminal or as the
// fallback where a richer layout is refused.
func (r Reply) PlainText() string {
	var text strings.Builder
	text.WriteString(r.Headline)
	for _, section := range r.Sections {
		text.WriteString("\n")
		if section.Title != "" {
			text.WriteString("\n" + section.Title)
		}
		for _, line := range section.Lines {
			text.WriteString("\n" + section.Kind.prefix() + line)
		}
		for _, bar := range section.Bars {
			text.WriteString(strings.TrimRight("\n  "+bar.Gauge()+"  "+bar.Label+"  "+bar.Figures+"  "+bar.Mark, " "))
		}
	}
	return text.String()
}

func (k SectionKind) prefix() string {
	switch k {
	case List:
		return "• "
	case Warnings:
		return "⚠ "
	case Codes:
		return "  "
	default:
		return ""
	}
}
