package conversations

import (
	"slices"

	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
)

// WantsThread reports whether a message opens the conversation with no torque, power or part of its own, so that Input.Thread would be read.
func (s State) WantsThread(input Input) bool {
	t := &turn{record: s.record, input: input, voice: s.voice()}
	if !t.opensWith(input) {
		return false
	}
	content := t.gather(input.Text, input.Enclosed)
	return t.lacksFigures(input, &content)
}

func (t *turn) opensWith(input Input) bool {
	return t.Revision == 0 && !input.Overheard && input.Edit == nil && input.Press == nil && input.Form == nil
}

func (t *turn) lacksFigures(input Input, content *intake.Content) bool {
	if !t.opensWith(input) || len(content.Drives) > 0 || content.TooMany || content.Length > 0 {
		return false
	}
	said := t.alone(content.Text)
	return !split.HasLoad(content.Text) && (len(said.Parts) == 0 || said.Check) && (t.meaningOf(said.Command) == "" || len(said.Facts) > 0)
}

// takeThread takes each message above a mention that gives something, in order, and then the mention.
func (t *turn) takeThread(own *intake.Content) present.Reply {
	mention := t.input
	var thread present.Thread
	for _, message := range mention.Thread {
		content := t.gather(message.Text, message.Enclosed)
		own.Notices = append(own.Notices, content.Notices...)
		if !t.givesSomething(&content) {
			continue
		}
		t.input = Input{Text: message.Text, Enclosed: message.Enclosed, ID: message.ID, OneLine: true}
		t.news = present.News{Before: t.Request}
		reply := t.take(&content)
		// A reply to a list tells its own faults.
		if list, _ := reply.Drives(); list == nil && (reply.Status == request.Invalid || reply.Status == request.Info && t.Drives.List != nil) {
			thread.Refused = append(thread.Refused, reply.Headline)
		}
		if slices.Contains(t.news.Notes, present.NewRequest) {
			thread.Unused, thread.Refused = nil, nil
		}
		thread.Unused = append(thread.Unused, t.news.Unused...)
		for _, text := range t.listNews.Unused {
			thread.Unused = append(thread.Unused, reading.Unused{Text: text})
		}
	}
	thread.Took, thread.Drives = t.Request, t.Drives.List != nil
	t.input, t.History, t.Card = mention, nil, nil
	t.news, t.listNews = present.News{Unitless: t.news.Unitless}, present.ListNews{}

	said := t.alone(own.Text)
	var reply present.Reply
	switch tookNothing := !thread.Drives && len(t.Request.Facts)+len(t.Request.Points) == 0; {
	case tookNothing || len(said.Facts)+len(said.Parts)+len(said.Points)+len(said.Problems)+len(said.Demands) > 0 || said.Ring || t.asksOnTopic(said):
		t.news.Before.Facts = t.Request.Facts
		reply = t.take(own)
	default:
		t.followLanguage(said)
		t.remember("")
		if thread.Drives {
			reply = t.respondList()
		} else {
			reply = t.respond()
		}
	}
	return t.voice.FromThread(reply, thread)
}

// givesSomething passes over talk and commands, which were not said to the bot.
func (t *turn) givesSomething(content *intake.Content) bool {
	const someStrangers = 6
	if len(content.Drives)+len(content.Unreadable) > 0 || content.TooMany || content.Length > 0 {
		return true
	}
	said := t.alone(content.Text)
	if hasNumbers(said.Facts) || len(said.Points)+len(said.Problems) > 0 {
		return !said.Unnamed
	}
	return said.Command == "" && len(said.Parts) == 0 && (len(said.Demands) > 0 || len(said.Facts) > 0 && (said.Strangers <= someStrangers || t.Revision == 0))
}

// asksOnTopic is true of a question on a known topic. "Can you size this?" is none.
func (t *turn) asksOnTopic(said *reading.Reading) bool {
	mention := *said
	asked := t.recognise(&mention)
	return asked != nil && len(asked.Topics) > 0
}
