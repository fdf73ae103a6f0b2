package present

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
)

// intakeNotice leaves an argument out where a text takes none.
func (v Voice) intakeNotice(notice intake.Notice) string {
	const longest = 160
	subject := []rune(notice.Subject)
	if len(subject) > longest {
		subject = append(subject[:longest], '…')
	}
	if notice.Kind == intake.UnreadFile {
		notice.Detail = v.say("unread." + notice.Detail)
	}
	return v.say("intake."+string(notice.Kind), v.quote(string(subject)), notice.Detail)
}

// Told adds to a reply what was left out of the message: right under the headline, unless it cannot bear on the order.
func (v Voice) Told(reply Reply, notices []intake.Notice) Reply {
	const most = 12
	var warnings, asides []string
	for _, notice := range notices {
		text := v.intakeNotice(notice)
		reply.notices = append(reply.notices, remark{string(notice.Kind), text})
		switch {
		case text == reply.Headline:
		case slices.Contains([]intake.NoticeKind{intake.Trimmed, intake.RepeatedTable, intake.HiddenSheet}, notice.Kind):
			asides = append(asides, text)
		default:
			warnings = append(warnings, text)
		}
	}
	if len(warnings) > most {
		warnings = append(warnings[:most-1], v.say("word.and_more", warnings[most-1], strconv.Itoa(len(warnings)-most)))
	}
	reply.prepend(Warnings, warnings...)
	reply.add(Aside, "", asides[:min(most, len(asides))]...)
	return reply
}

func (r *Reply) prepend(kind SectionKind, lines ...string) {
	if len(lines) > 0 {
		r.Sections = append([]Section{{Kind: kind, Lines: lines}}, r.Sections...)
	}
}

// RefuseFile answers a message that had nothing but a file which was not read.
func (v Voice) RefuseFile(notice intake.Notice, o *request.Outcome) Reply {
	return v.refusal([]string{v.intakeNotice(notice)}, o)
}

// RefuseDrives refuses a list for its length.
func (v Voice) RefuseDrives(o *request.Outcome) Reply {
	return v.refusal([]string{v.say("drives.too_many", strconv.Itoa(split.MaxDrives))}, o)
}

// Thread is what became of the messages above a mention.
type Thread struct {
	// Took is the request that they gave, and Drives is true where they gave a list.
	Took   request.Request
	Drives bool
	Unused []reading.Unused
	// Refused are the headlines of the refusals that they would have got.
	Refused []string
}

// FromThread adds to a reply what was taken from the thread above.
func (v Voice) FromThread(reply Reply, thread Thread) Reply {
	took := slices.Concat(thread.Took.Parts, v.echo(thread.Took, thread.Took.Facts))
	for _, point := range thread.Took.Points {
		took = append(took, v.quote(point.Text))
	}
	lines := []string{v.say("intake.thread_nothing")}
	if thread.Drives {
		lines[0] = v.say("intake.thread_drives")
	} else if len(took) > 0 {
		lines[0] = v.say("intake.thread", strings.Join(took, " · "))
	}
	reply.prepend(Prose, append(lines, v.notes(News{Unused: thread.Unused})...)...)
	var refused []string
	for _, headline := range thread.Refused {
		refused = append(refused, v.say("intake.thread_refused", headline))
	}
	reply.prepend(Warnings, refused...)
	return reply
}

// Edited says why there is a reply with no new message.
func (v Voice) Edited(reply Reply) Reply {
	reply.prepend(Prose, v.say("intake.edited"))
	return reply
}
