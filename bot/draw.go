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

// buttonsInRow is how many fit beside a menu on a phone.
const buttonsInRow = 4

// draw lays out the short form of a reply, with buttons that lead back to its conversation.
// A private answer can be shared, and a private question cannot be answered by typing.
func draw(id conversationID, epoch string, reply conversations.Reply, byline string) blockkit.Message {
	reply = reply.Short()
	if id.isPrivate() && reply.Status.Answered() {
		if last := len(reply.Buttons) - 1; len(reply.Buttons) >= buttonsInRow && len(reply.Menu) > 0 {
			reply.Buttons, reply.Menu = reply.Buttons[:last], slices.Concat(reply.Buttons[last:], reply.Menu)
		}
		reply.Buttons = append(slices.Clone(reply.Buttons), conversations.Button{Label: say(reply.Language, textShare), Action: shareAction})
	}
	if id.isPrivate() && reply.Status == conversations.Incomplete {
		reply = withNote(reply, textNoTyping)
		if form := slices.IndexFunc(reply.Menu, func(b conversations.Button) bool { return b.Action == conversations.OpenForm }); form >= 0 {
			reply.Buttons, reply.Menu = append(slices.Clone(reply.Buttons), reply.Menu[form]), slices.Delete(slices.Clone(reply.Menu), form, form+1)
		}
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

// drawWithoutControls is for a reply whose conversation no button could reach. As nothing leads to its details, it is given in full.
func drawWithoutControls(reply conversations.Reply, byline string) blockkit.Message {
	reply.Buttons = nil
	return blockkit.Draw(reply, blockkit.Frame{Byline: byline, Shortened: say(reply.Language, textShortened)})
}

// standing lets the courier mark the answers that a reply supersedes, and later the reply itself.
func standing(epoch string, reply conversations.Reply) *delivery.Standing {
	if reply.Revision == 0 { // nothing has been given yet, or the dialogue panicked
		return nil
	}
	s := &delivery.Standing{Version: epoch + "|" + strconv.Itoa(reply.Revision)}
	if reply.Result {
		s.Mark = say(reply.Language, textSuperseded)
	}
	return s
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
