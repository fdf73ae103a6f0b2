package conversations

import (
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
)

// usedMessage is a message that the present request was given in: a hash of its ID and,
// after a colon, the input that it may have answered with a bare number.
type usedMessage string

func hashOf(id string) string {
	hash := fnv.New32a()
	hash.Write([]byte(id))
	return strconv.FormatUint(uint64(hash.Sum32()), 36)
}

// remember notes the message in t.input as used. A new request forgets those of the last one.
func (t *turn) remember(open inputs.ID) {
	const most, mostBareWords = 16, 4
	if t.input.ID == "" {
		return
	}
	used := hashOf(t.input.ID)
	if open != "" && len(strings.Fields(t.input.Text)) <= mostBareWords {
		used += ":" + string(open)
	}
	all := append(slices.Clip(t.Used), usedMessage(used))
	// The first message is the likeliest to be corrected.
	if len(all) > most {
		all = slices.Concat(all[:1], all[2:])
	}
	t.Used = all
}

func (t *turn) used(id string) (open inputs.ID, found bool) {
	for _, message := range t.Used {
		if hash, open, _ := strings.Cut(string(message), ":"); hash == hashOf(id) {
			return inputs.ID(open), true
		}
	}
	return "", false
}

// edit takes a changed value in a used message as a correction. Any other change is silent, and so is one that was already taken.
func (t *turn) edit() present.Reply {
	open, used := t.used(t.input.ID)
	if !used || t.Closed || t.input.Edit.Was == t.input.Text {
		return silence
	}
	was, now := t.gather(t.input.Edit.Was, Enclosures{}), t.gather(t.input.Text, Enclosures{})
	t.input.Overheard = false
	switch {
	case now.Length > 0 && was.Length == 0, now.TooMany && !was.TooMany:
		return t.route(&now)
	case now.Length > 0 || now.TooMany:
		return silence
	case len(now.Drives) == 0 && (t.isQuestion(*t.alone(was.Text)) || t.isQuestion(*t.alone(now.Text))):
		return silence // its figures were never inputs
	case t.Drives.List != nil:
		next := t.Drives.Becomes(t.Drives.Edited(t.input.Edit.Was, t.input.Text, t.voice.Language()))
		if next == t.Drives.List {
			return silence
		}
		return t.voice.Edited(t.advanceList(next))
	case len(now.Drives) > 0:
		reply := t.startList(&now)
		t.remember("")
		return t.voice.Edited(reply)
	}
	return t.correct(was.Text, now.Text, open)
}

func (t *turn) correct(wasText, nowText string, open inputs.ID) present.Reply {
	// Both are read in the light of what the other messages gave, as the first was.
	known, plainWas := t.Request.Facts.With(nil), strings.Join(strings.Fields(t.alone(wasText).Plain), " ")
	plainNow := strings.Join(strings.Fields(t.alone(nowText).Plain), " ")
	maps.DeleteFunc(known, func(id inputs.ID, value inputs.Value) bool {
		words := strings.TrimSuffix(value.Words, "…")
		return id == open || utf8.RuneCountInString(words) > 0 && (strings.Contains(plainWas, words) || strings.Contains(plainNow, words))
	})
	context := reading.Context{Known: known, Open: open, Ring: t.Request.Ring, Language: t.voice.Language()}
	was, now := reading.Read(wasText, context), reading.Read(nowText, context)
	if len(now.Parts) > 0 && !now.Check && !hasNumbers(now.Facts) && len(t.Request.Parts) == 0 {
		// A look-up is no part of the request. With another code it is asked again.
		codes := request.CodesOf(now.Parts)
		if slices.Equal(request.CodesOf(was.Parts), codes) || slices.Equal(t.Card, codes) {
			return silence
		}
		t.input.Text = nowText
		return t.voice.Edited(t.message())
	}
	corrected := drives.Drive{Request: t.Request}.Corrected(was, now)
	var refusals []request.Refusal
	for _, fault := range corrected.Faults {
		refusal, _ := fault.Refusal()
		refusals = append(refusals, refusal)
	}
	switch {
	case len(refusals) > 0:
		t.commit(corrected.Request)
		t.Request.Open = refusals[0].Input
		return t.voice.Edited(t.voice.Refusals(refusals, t.Request.Evaluate(), t.news))
	case corrected.Request.Same(t.Request):
		return silence
	}
	return t.voice.Edited(t.advance(corrected.Request))
}
