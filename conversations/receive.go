package conversations

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
)

var silence = present.Reply{Status: request.Silent}

// receive takes a message with all that it carries.
func (t *turn) receive() present.Reply {
	before, typed := t.record, t.input.Text
	if t.input.Edit != nil {
		return t.editBeside()
	}
	content := t.gather(typed, t.input.Enclosed)
	wantsPrices := t.cutPriceWords(&content)
	t.input.Text = content.Typed
	var reply present.Reply
	switch {
	case len(t.input.Thread) > 0 && t.lacksFigures(t.input, &content):
		content.Reference = cmp.Or(content.Reference, referenceIn(t.input.Thread))
		reply = t.takeThread(&content)
	case content.Reference != nil && t.input.Enclosed.Empty() && !strings.ContainsFunc(t.alone(content.Typed).Plain, isAlphanumeric):
		reply = t.onlyReference(typed)
	default:
		reply = t.take(&content)
	}
	t.keepPaper(before)
	if reply = t.noteReference(reply, content.Reference); wantsPrices {
		reply = t.notePrices(reply)
	}
	if t.input.Batch && t.Drives.List == nil && len(t.Request.Facts) > 0 && reply.Status != request.Invalid {
		reply.Basis = reply.AsList(t.asList())
	}
	return t.voice.Told(reply, content.Notices)
}

func (t *turn) gather(text string, enclosed Enclosures) intake.Content {
	message := intake.Message{Text: text, Forwards: enclosed.Forwards, AsList: t.input.Batch}
	for _, table := range enclosed.Tables {
		message.Tables = append(message.Tables, table)
	}
	for _, file := range enclosed.Files {
		message.Files = append(message.Files, intake.File{File: document.File{Name: file.Name, MediaType: file.MediaType, Data: file.Data}, Unfetched: string(file.Unfetched)})
	}
	return gatherBeside(message)
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// take answers what the message in t.input was found to say, and remembers that it did.
func (t *turn) take(content *intake.Content) present.Reply {
	open := t.Request.Open
	t.input.Text = content.Typed
	reply := t.route(content)
	if reply.Status != request.Silent {
		t.remember(open)
	}
	return reply
}

func (t *turn) route(content *intake.Content) present.Reply {
	// Only someone who takes part can mean a list or a file for the bot without saying so.
	bystander := t.input.Overheard && (!t.knows(t.input.User) || t.Closed)
	unread := slices.IndexFunc(content.Notices, func(n intake.Notice) bool {
		return n.Kind == intake.UnreadFile && (!t.input.Overheard || !bystander && document.Readable(n.Subject, ""))
	})
	switch {
	case content.Length > 0 && t.input.Overheard && (bystander || t.input.Enclosed.Empty()), content.TooMany && bystander:
		return silence
	case content.Length > 0:
		return t.voice.RefuseLength(content.Length, MaxTextLength, t.Request.Evaluate())
	case content.TooMany:
		return t.voice.RefuseDrives(t.Request.Evaluate())
	case len(content.Drives) > 0 && t.amendsList(content):
		content.Notices = slices.DeleteFunc(content.Notices, func(n intake.Notice) bool { return n.Kind == intake.Cancelled })
		return t.messageToList()
	case len(content.Drives) > 0 && (bystander || t.input.Overheard && t.alone(t.input.Text).Mentions):
		return silence
	case len(content.Drives) > 0:
		return t.startList(content)
	}
	if unread >= 0 {
		if said := t.alone(content.Text); said.Empty() && (!t.input.Overheard || !said.Mentions) {
			t.followLanguage(said)
			return t.voice.RefuseFile(content.Notices[unread], t.Request.Evaluate())
		}
	}
	if !t.input.Enclosed.Empty() && content.Text != t.input.Text {
		// Whoever wrote it is not there to be asked for an inertia. And what a participant encloses needs no mention.
		t.input.OneLine = true
		typed, said := t.alone(t.input.Text), t.alone(content.Text)
		if !bystander && !typed.Mentions && hasNumbers(said.Facts) {
			t.input.Overheard = false
		}
		// "Can you size this?" would only colour the customer's words.
		if typed.Empty() && len(typed.Unused) == 0 && !said.NewMatter && !t.asksOnTopic(typed) && content.Carried != "" && !t.input.Overheard {
			content.Text = content.Carried
		}
	}
	t.input.Text = content.Text
	var reply present.Reply
	switch {
	case t.Drives.List != nil:
		reply = t.messageToList()
	case t.Shelved.List != nil && len(t.History) == 0 && (!t.input.Overheard || t.knows(t.input.User)) && t.alone(content.Text).Command == vocabulary.Undo:
		reply = t.undoList()
	default:
		reply = t.message()
		if reply.Status == request.Incomplete && len(t.Request.Points) > 0 && split.SoundsLikeSeveral(content.Text) {
			content.Notices = append(content.Notices, intake.Notice{Kind: intake.MaybeSeveral})
		}
	}
	if len(content.Unreadable) == 0 || t.Drives.List != nil || reply.Status == request.Silent {
		return reply
	}
	for _, cell := range content.Unreadable {
		t.Request.Points = append(slices.Clip(t.Request.Points), inputs.Point{Kind: inputs.Unread, Text: scan.Shorten(cell.Text)})
	}
	if reply.Status == request.Invalid {
		return reply
	}
	return t.respond()
}

// alone reads a text as if nothing had been said before it.
func (t *turn) alone(text string) *reading.Reading {
	said := reading.Read(text, reading.Context{Language: t.voice.Language()})
	return &said
}
