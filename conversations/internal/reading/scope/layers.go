package scope

import (
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// layers follows a mail down through those that it quotes.
type layers struct {
	// heads counts the heads of quoted mails so far, but for those whose text is marked with ">".
	heads int
	// inHead is true until the text under a head begins, and marks is how many ">" that head had.
	inHead bool
	marks  int
}

// line returns the depth of the line that starts at an item, and whether it is part of a mail's head.
func (l *layers) line(message *scan.Message, first int) (depth int, header bool) {
	marks, at := 0, first
	for ; message.Typed(at) == ">"; at++ {
		marks++
	}
	if message.EndsLine(at) {
		return l.heads + marks, false
	}
	opening := message.At(at)
	// "A:" is an Italian or French mail's second line, and else an answer.
	isAnswer := !l.inHead && utf8.RuneCountInString(strings.TrimRight(message.Typed(at), " :")) == 1
	header = opening.Is(vocabulary.MailHead) && !isAnswer || endsWithWrote(message, at)
	switch {
	case header && !l.inHead:
		l.heads, l.inHead, l.marks = l.heads+1, true, marks
	case header, opening.Is(vocabulary.MailSubject):
	case l.inHead:
		// Where ">" marks the quoted text, what follows without one is the writer's own again.
		if l.inHead = false; marks > l.marks {
			l.heads--
		}
	}
	return l.heads + marks, header
}

// endsWithWrote finds a line such as "On Monday, Ann wrote:" or "Am Montag schrieb Anna:".
func endsWithWrote(message *scan.Message, at int) bool {
	wrote := false
	for ; at < len(message.Items) && !message.EndsLine(at); at++ {
		wrote = wrote || message.Items[at].Is(vocabulary.Wrote)
	}
	return wrote && strings.HasSuffix(message.Typed(at-1), ":")
}
