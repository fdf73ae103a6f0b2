package present

import (
	"slices"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

// followUp shortens the reply to a change that leaves a list's order and assumptions as they are.
// What is left is the warnings, the change, the order and the margins of the drives that changed.
func (l *listing) followUp(before *drives.List) {
	margins, same := l.marginsIfSame(before)
	if !same {
		return
	}
	for i := range l.Sections {
		switch section := &l.Sections[i]; {
		case section.Kind == Warnings, section.Kind == Prose && !slices.ContainsFunc(l.Sections[:i], isTable):
		case section.Kind == Codes && !isTable(*section):
			section.Abridged, section.Short = true, []Section{{Kind: Codes, Title: section.Title, Lines: section.Lines}, {Kind: Prose, Lines: margins}}
		case section.Title == l.say("title.assumed"):
			section.Abridged, section.Short = true, []Section{{Kind: Aside, Lines: []string{l.say("short.list_as_before")}}}
		default:
			section.Abridged, section.Short = true, nil
		}
	}
	whole := l.button(vocabulary.ShowAnswer)
	whole.Label, whole.ShortOnly = l.say("button.details"), true
	l.Buttons = slices.Insert(l.Buttons, 0, whole)
}

func isTable(s Section) bool { return len(s.Rows) > 0 }

// marginsIfSame reports whether every drive has a part, and a few have changed with no effect on their codes or assumptions.
func (l *listing) marginsIfSame(before *drives.List) (margins []string, same bool) {
	const mostChanged = 3
	if len(before.Drives) != len(l.results.All) {
		return nil, false
	}
	for i, now := range l.results.All {
		old := &before.Drives[i]
		if old.Name != now.Name || old.Quantity != now.Quantity || now.Open() || now.Outcome.Status != request.Recommended {
			return nil, false
		}
		if old.Request.Same(now.Request) {
			continue
		}
		was := old.Evaluate()
		if len(margins) == mostChanged || was.Open() || was.Outcome.Status != request.Recommended ||
			!slices.Equal(was.Outcome.Codes(), now.Outcome.Codes()) || len(without(textsOf(l.assumedOf(now)), textsOf(l.assumedOf(was)))) > 0 {
			return nil, false
		}
		for _, line := range l.marginLine(now.Outcome) {
			margins = append(margins, l.pair(now.Name, line))
		}
	}
	return margins, len(margins) > 0
}
