package bot

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// shareAction is the bot's own button. No action of the dialogue holds a "!".
const shareAction conversations.Action = "!share"

// buttonValue is all that a button must carry to be understood years later.
// Buttons outlive releases, so its layout is part of the stored format.
type buttonValue struct {
	// conversation is empty on a shared answer, whose thread has no name until it is posted.
	conversation conversationID
	epoch        string
	language     messages.Language
	press        conversations.Press
}

const buttonVersion = "1"

func (v buttonValue) String() string {
	return strings.Join([]string{
		buttonVersion, string(v.conversation), v.epoch, string(v.language), strconv.Itoa(v.press.Revision), string(v.press.Action),
	}, "|")
}

func parseButtonValue(text string) (value buttonValue, ok bool) {
	fields := strings.Split(text, "|")
	if len(fields) != 6 || fields[0] != buttonVersion {
		return value, false
	}
	revision, err := strconv.Atoi(fields[4])
	return buttonValue{
		conversation: conversationID(fields[1]), epoch: fields[2], language: messages.Language(fields[3]),
		press: conversations.Press{Revision: revision, Action: conversations.Action(fields[5])},
	}, err == nil
}

// draw lays out a reply with buttons that lead back to its conversation.
// A private answer can be shared, and a private question cannot be answered by typing.
func draw(id conversationID, epoch string, reply conversations.Reply, byline string) blockkit.Message {
	if id.isPrivate() && reply.Status.Answered() {
		reply.Buttons = append(slices.Clone(reply.Buttons), conversations.Button{Label: say(reply.Language, textShare), Action: shareAction})
	}
	if id.isPrivate() && reply.Status == conversations.Incomplete {
		reply = withNote(reply, textNoTyping)
	}
	return blockkit.Draw(reply, blockkit.Frame{
		Byline:    byline,
		Table:     !id.isPrivate() && id != "",
		Shortened: say(reply.Language, textShortened),
		Value: func(action conversations.Action) string {
			return buttonValue{id, epoch, reply.Language, conversations.Press{Action: action, Revision: reply.Revision}}.String()
		},
	})
}

// withNote adds one of the bot's own texts under a reply's headline.
func withNote(reply conversations.Reply, note textKey) conversations.Reply {
	aside := conversations.Section{Kind: conversations.Aside, Lines: []string{say(reply.Language, note)}}
	reply.Sections = slices.Concat([]conversations.Section{aside}, reply.Sections)
	return reply
}

// notify is the decision to send one of the bot's own texts and leave the state alone.
func notify(to delivery.Address, lang messages.Language, key textKey, why outcome) decision {
	return decision{parcels: []delivery.Parcel{{To: to, Message: new(notice(lang, key))}}, outcome: why}
}

func notice(lang messages.Language, key textKey) blockkit.Message {
	return blockkit.Notice(say(lang, key))
}
