package conversations

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
	"couplingbot/conversations/internal/support"
)

// A conversation is about one request or about a list of drives, never both: while it has a list, its Request is empty.

// startList makes the drives of a message the conversation's request.
func (t *turn) startList(content *intake.Content) present.Reply {
	sample := t.input.Text + "\n" + content.Text
	if len(content.Tables) > 0 {
		sample += "\n" + strings.Join(content.Tables[0].Header, ", ")
	} else {
		sample += "\n" + content.Drives[0].Text
	}
	hadRequest := t.Drives.List != nil || len(t.Request.Facts) > 0
	t.shelve()
	t.commit(request.Request{})
	t.followLanguage(t.alone(sample[:min(len(sample), MaxTextLength)]))
	if hadRequest {
		t.note(present.NewRequest)
	}
	t.Drives.List, t.listNews.Sharing = drives.New(content, t.voice.Language())
	t.Used = nil
	t.Revision++
	return t.respondList()
}

// shelve puts the list aside, where undo finds it once it has taken back all that came after.
func (t *turn) shelve() {
	if t.Drives.List != nil {
		t.Shelved, t.Drives, t.History, t.Used = t.Drives, drives.Stored{}, nil, nil
		t.Revision++
	}
}

func (t *turn) advanceList(next *drives.List) present.Reply {
	t.listNews.Before, t.Drives.List = t.Drives.List, next
	t.Revision++
	return t.respondList()
}

func (t *turn) respondList() present.Reply {
	t.listNews.Notes, t.listNews.Unabridged = t.news.Notes, t.input.Unabridged || t.input.Batch
	return t.voice.List(t.Drives.Evaluate(t.input.Progress), t.listNews)
}

// asList returns the one request as a list, for a batch.
func (t *turn) asList() *drives.Results {
	list := drives.List{Drives: []drives.Drive{{Name: "1", Request: t.Request}}}
	return list.Evaluate(nil)
}

// amendsList tells "X: 3 Nm; Z: 8 Nm" about the drives at hand from a new list, which must inherit nothing.
func (t *turn) amendsList(content *intake.Content) bool {
	if t.Drives.List == nil || !t.input.Enclosed.Empty() || len(content.Tables) > 0 {
		return false
	}
	names := split.NamesOf(t.Drives.Names())
	if !slices.ContainsFunc(content.Drives, func(d intake.Drive) bool { _, known := names.Place(d.Name); return known }) {
		return false
	}
	shared := t.alone(content.Text)
	fresh, _ := drives.New(content, t.voice.Language())
	whole := !slices.ContainsFunc(fresh.Drives, func(d drives.Drive) bool { return len(d.Request.AllMissing()) > 0 })
	return shared.Amends || !whole && !shared.Opens && !t.alone(t.input.Text).NewMatter
}

// messageToList takes a message while the conversation is about a list.
func (t *turn) messageToList() present.Reply {
	text := t.input.Text
	said := t.alone(text)
	if unit := split.Unit(said.Plain); unit != "" && (!t.input.Overheard || t.knows(t.input.User)) {
		if next := t.Drives.Becomes(t.Drives.InUnit(unit)); next != t.Drives.List {
			return t.advanceList(next)
		}
	}
	parts, certain := split.NamesOf(t.Drives.Names()).Address(said.Plain)
	named := !certain || slices.ContainsFunc(parts, func(part split.Addressed) bool { return len(part.Drives) > 0 || part.New != "" })
	if t.input.Overheard && !t.listOverhears(said, parts, named) {
		return silence
	}
	// The next customer's mail may well have a word that is a drive's name.
	relation := request.Request{Answer: request.NothingFits}.RelationTo(said)
	if all := len(parts) == 1 && parts[0].All; relation == request.Replaces && (!named && !all || said.Opens || said.NewMatter || said.Prose) {
		return t.leaveList()
	}
	t.followLanguage(said)
	switch command := t.meaningOf(said.Command); {
	case !certain:
		return t.voice.NotAmended(t.Drives.List, drives.Amended{Obstacle: drives.WhichDrive}, "")
	case len(parts) == 1 && len(parts[0].Drives) == 1 && t.asksAbout(parts[0]):
		return t.aboutDrive(parts[0].Drives[0], Input{Text: parts[0].Text})
	case !named && command != "" && command != vocabulary.Neither && len(said.Facts) == 0:
		return t.obeyList(command, scan.Shorten(said.Plain))
	case !named && t.asksPrice(*said):
		return t.respondList()
	case !named && (len(said.Parts) > 0 && !hasNumbers(said.Facts) || t.isQuestion(*said)):
		if reply, answered := t.besideList(); answered {
			return reply
		}
	}
	amended := t.Drives.Amend(parts, t.voice.Language())
	next := t.Drives.Becomes(amended.List)
	switch {
	case amended.Obstacle == drives.WhichDrive && !named && relation == request.MayReplace && said.Opens:
		return t.leaveList()
	case t.input.Overheard && amended.Obstacle == "" && next == t.Drives.List:
		return silence
	case amended.Obstacle == drives.WhichDrive && !named:
		return t.voice.NotAmended(t.Drives.List, amended, scan.Shorten(said.Plain))
	case amended.Obstacle != "" || next == t.Drives.List:
		return t.voice.NotAmended(t.Drives.List, amended, "")
	}
	t.listNews.Unused = amended.Unused
	return t.advanceList(next)
}

// listOverhears is meantForUs for a list, where a drive's name is no stranger.
func (t *turn) listOverhears(said *reading.Reading, parts []split.Addressed, named bool) bool {
	if said.Mentions {
		return false
	}
	if asked := *said; !named && t.isQuestion(asked) {
		return t.askedOfUs(t.recognise(&asked), &asked)
	}
	if !named {
		_, answer := t.Drives.Targets(said.Plain, false, t.voice.Language())
		answer.Command = t.meaningOf(answer.Command)
		return t.meantForUs(&answer)
	}
	return slices.ContainsFunc(parts, func(part split.Addressed) bool {
		text, quantity := part.Quantity()
		said := t.alone(text)
		said.Command = t.meaningOf(said.Command)
		return t.meantForUs(said) || t.knows(t.input.User) && len(part.Drives) > 0 && (text == "" || quantity > 0 || said.Unnamed || part.Removes())
	})
}

// asksPrice is true of a question that the list's own reply answers, with the stock under its order.
func (t *turn) asksPrice(said reading.Reading) bool {
	asked := t.recognise(&said)
	return asked != nil && asked.About(support.Price) && len(asked.Parts) == 0 && t.input.Stock.list != nil
}

// asksAbout is true of words that ask to see more of a drive, and change nothing: its name alone, "why", a question.
func (t *turn) asksAbout(part split.Addressed) bool {
	said := t.alone(part.Text)
	if _, quantity := part.Quantity(); part.Removes() || quantity > 0 {
		return false
	}
	if drive := (&turn{record: record{Request: t.Drives.Drives[part.Drives[0]].Request}, voice: t.voice}); drive.isQuestion(*said) {
		return true
	}
	return said.Command != "" && said.Command != vocabulary.Neither && (len(said.Facts) == 0 || said.Command == vocabulary.WhyNot) ||
		said.Empty() && len(said.Unused) == 0 && !said.Unnamed && !strings.ContainsAny(part.Text, "0123456789")
}

// aboutDrive takes a turn on one drive as if it were alone. If that changes the drive, the reply is the list again.
func (t *turn) aboutDrive(place int, input Input) present.Reply {
	result := t.Drives.Drives[place].Evaluate()
	command := t.alone(input.Text).Command
	switch {
	case slices.Contains([]vocabulary.Command{vocabulary.Sheet, vocabulary.Undo, vocabulary.Help}, command):
		return t.obeyList(command, "")
	case len(result.Faults) > 0, input.Press == nil && (strings.Trim(input.Text, " ?") == "" || command != "" && !present.IsDetail(command) && command != vocabulary.WhyNot && command != vocabulary.Choose):
		return t.voice.Named(t.voice.Drive(result), result.Name, place)
	}
	input.Stock, input.Unabridged = t.input.Stock, t.input.Unabridged
	alone := &turn{record: record{Request: result.Request, Revision: t.Revision, Language: t.Language, LanguageChosen: true}, input: input, voice: t.voice}
	var reply present.Reply
	if input.Press != nil {
		reply = alone.press(*input.Press)
	} else {
		reply = alone.message()
	}
	changed := !alone.Request.Same(result.Request)
	switch {
	case changed:
		alone.Request.Open, alone.Request.Answer = "", ""
		return t.advanceList(t.Drives.Becomes(t.Drives.With(place, alone.Request)))
	case t.input.Overheard && command == "":
		return silence
	}
	return t.voice.Named(reply, result.Name, place)
}

// besideList answers a look-up or a question, which leaves the list as it is. It reports false for any other message.
func (t *turn) besideList() (present.Reply, bool) {
	beside := *t
	beside.Drives = drives.Stored{}
	reply := beside.message()
	if reply.Status == request.Incomplete && !beside.recent().Awaits || reply.Status == request.Silent || !beside.Request.Same(t.Request) {
		return reply, false
	}
	t.Suggested, t.Aside, t.Revision = beside.Suggested, beside.Aside, beside.Revision
	return reply, true
}

// leaveList takes the message as a new request for one drive.
func (t *turn) leaveList() present.Reply {
	t.shelve()
	t.note(present.NewRequest)
	t.input.Overheard = false
	reply := t.message()
	t.History = nil
	return reply
}

// obeyList carries out a command on the whole list. typed is the command's words, as an example of what a name may come before.
func (t *turn) obeyList(command vocabulary.Command, typed string) present.Reply {
	switch command {
	case vocabulary.Undo:
		return t.undoList()
	case vocabulary.Sheet:
		return t.voice.ListSheetWanted(t.Drives.Evaluate(nil))
	case vocabulary.Restart, vocabulary.Cancel:
		t.shelve()
		return t.obey(command)
	case vocabulary.Help, vocabulary.WorkItOut:
		return t.obey(command)
	case vocabulary.Details, vocabulary.Calculation, vocabulary.Alternatives, vocabulary.WhyNot, vocabulary.Choose:
		return t.voice.NotAmended(t.Drives.List, drives.Amended{Obstacle: drives.WhichDrive}, typed)
	}
	return t.respondList()
}

// undoList takes back the list's last change, then the list itself, and brings back one that was shelved.
func (t *turn) undoList() present.Reply {
	if t.Drives.List != nil {
		if before := t.Drives.Undo(); before != nil {
			t.note(present.Undone)
			return t.advanceList(before)
		}
		if t.Drives, t.Used = (drives.Stored{}), nil; len(t.History) > 0 {
			return t.undo()
		}
	}
	t.note(present.Undone)
	t.Drives, t.Shelved, t.Request, t.Closed, t.Card, t.Used = t.Shelved, drives.Stored{}, request.Request{}, false, nil, nil
	t.Revision++
	if t.Drives.List == nil {
		return t.respond()
	}
	return t.respondList()
}

// pressAny takes a button, which may be about a list or one of its drives.
func (t *turn) pressAny(press Press) present.Reply {
	verb, action, hasArgument := strings.Cut(string(press.Action), ":")
	place, err := strconv.Atoi(strings.TrimPrefix(verb, present.DriveAction))
	command, current := vocabulary.Command(press.Action), press.Revision == t.Revision
	switch list := t.Drives.List; {
	case err == nil && list != nil && place >= 0 && place < len(list.Drives) && (current || t.Drives.KeptPlaces()):
		return t.aboutDrive(place, Input{Press: &Press{Action(action), press.Revision}})
	case err == nil:
		return t.voice.Stale()
	case list == nil && t.Shelved.List != nil && len(t.History) == 0 && command == vocabulary.Undo && current:
		return t.undoList()
	case list == nil:
		return t.press(press)
	case !hasArgument && (current || command == vocabulary.ShowAnswer || command == vocabulary.Help):
		return t.obeyList(command, "")
	case verb != present.CardAction && verb != present.AsideAction:
		return t.voice.Stale()
	}
	return t.press(press)
}

// tidy keeps to the rule of one request or one list, and forgets the messages of a request that is gone.
func (t *turn) tidy(before record) {
	if t.Drives.List != nil && !t.Request.Same(request.Request{}) {
		t.shelve()
	}
	if t.Drives.List != nil {
		t.Card = nil
		return
	}
	had := len(before.Request.Facts) > 0
	switch {
	case had && len(t.Request.Facts) == 0:
		t.Used = nil
	case had && len(t.news.Before.Facts) == 0 && t.input.Edit == nil && len(t.Used) > 0:
		t.Used = t.Used[len(t.Used)-1:]
	}
}
