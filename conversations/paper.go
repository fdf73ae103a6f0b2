package conversations

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/reference"
	"couplingbot/conversations/internal/request"
)

// paper is what a conversation remembers for its sheet. None of it bears on the sizing.
type paper struct {
	Reference string `json:"ref,omitempty"`
	// Earlier holds the references of the requests that were left, for undo.
	Earlier []leftReference `json:"earlier,omitempty"`
	// Prices is true when the last turn asked for them and its Stock showed them, so the sheet may be made later from the whole list.
	Prices bool `json:"prices,omitempty"`
}

type leftReference struct {
	// Request is the fingerprint of the request as it was left.
	Request   string `json:"of"`
	Reference string `json:"ref,omitempty"`
}

// Reference is the customer's reference for the present request, or empty. It is a user's text: a front end must escape it.
func (s State) Reference() string { return s.record.Paper.Reference }

// gatherBeside gathers a message with its reference set apart, unless that would cost it a table: "ref" also heads a column.
func gatherBeside(message intake.Message) intake.Content {
	content := intake.Gather(message)
	if rest, found := reference.Cut(message.Text); found != nil {
		message.Text = rest
		if without := intake.Gather(message); len(without.Tables) >= len(content.Tables) {
			without.Reference, without.Typed = found, rest
			return without
		}
	} else if len(content.Drives) == 0 && content.Carried != "" {
		// The reader is left to pass over it, as it does all else that a customer's mail holds.
		if _, found := reference.Cut(content.Carried); found != nil && found.Text != "" {
			content.Reference = found
		}
	}
	content.Typed = message.Text
	return content
}

// referenceIn returns the latest reference of the messages above a mention, or nil.
func referenceIn(thread []Message) *reference.Found {
	for _, message := range slices.Backward(thread) {
		if found := gatherBeside(intake.Message{Text: message.Text, Forwards: message.Enclosed.Forwards}).Reference; found != nil {
			return found
		}
	}
	return nil
}

// editBeside takes an edit of a message's reference apart from that of its figures.
func (t *turn) editBeside() present.Reply {
	was, now := t.gather(t.input.Edit.Was, Enclosures{}), t.gather(t.input.Text, Enclosures{})
	_, used := t.used(t.input.ID)
	t.input.Text, t.input.Edit, t.Paper.Prices = now.Typed, &Edit{Was: was.Typed}, false
	reply, changed := t.edit(), now.Reference
	if changed == nil && was.Reference != nil && was.Reference.Text == t.Paper.Reference {
		changed = &reference.Found{}
	}
	if !used || t.Closed || changed == nil || changed.Text == t.Paper.Reference || was.Reference != nil && *was.Reference == *changed {
		return reply
	}
	if reply.Status == request.Silent {
		reply = present.Reply{Status: request.Info}
	}
	return t.noteReference(reply, changed)
}

// onlyReference answers a message that gives a reference and nothing else.
func (t *turn) onlyReference(typed string) present.Reply {
	said := t.alone(typed)
	if t.input.Overheard && (!t.knows(t.input.User) || t.Closed || said.Mentions) {
		return silence
	}
	if !t.LanguageChosen && len(t.Request.Facts) == 0 && t.Drives.List == nil {
		t.followLanguage(said)
	}
	t.Closed = false
	t.remember("")
	return present.Reply{Status: request.Info}
}

// noteReference keeps a reference, and echoes it.
func (t *turn) noteReference(reply present.Reply, found *reference.Found) present.Reply {
	if found == nil || reply.Status == request.Silent {
		return reply
	}
	t.Paper.Reference = found.Text
	return t.voice.WithReference(reply, found.Text)
}

// keepPaper ends a turn's wish for prices, and lets a reference go and come back with its request: the next customer must not get this one's name.
func (t *turn) keepPaper(before record) {
	const mostEarlier = 4
	t.Paper.Prices = false
	had, has := len(before.Request.Facts) > 0, len(t.Request.Facts) > 0 || t.Drives.List != nil
	earlier := t.Paper.Earlier
	switch last := len(earlier) - 1; {
	case slices.Contains(t.news.Notes, present.Undone):
		if last >= 0 && earlier[last].Request == t.fingerprint() {
			t.Paper = paper{Reference: earlier[last].Reference, Earlier: earlier[:last]}
		}
	case last >= 0 && t.Paper.Reference == "" && t.confirmsSame(before.Request):
		t.Paper.Reference = earlier[last].Reference // it is the same drive after all
	case t.Closed && !before.Closed, slices.Contains(t.news.Notes, present.NewRequest), slices.Contains(t.news.Notes, present.Restarted),
		had && (!has || len(t.news.Before.Facts) == 0 && t.input.Edit == nil), before.Drives.List != nil && t.Drives.List == nil:
		earlier = append(slices.Clip(earlier), leftReference{before.fingerprint(), before.Paper.Reference})
		t.Paper = paper{Earlier: earlier[max(0, len(earlier)-mostEarlier):]}
	}
}

// confirmsSame reports whether the request is the one that was asked about, with the earlier values taken back in.
func (t *turn) confirmsSame(asked request.Request) bool {
	i := slices.IndexFunc(asked.Points, func(p inputs.Point) bool { return p.Kind == inputs.Earlier })
	return i >= 0 && t.Request.Same(asked.Pick(asked.Points[i], 0))
}

// fingerprint tells a request from the others of its conversation.
func (r *record) fingerprint() string {
	if r.Drives.List != nil {
		return hashOf(strings.Join(r.Drives.Names(), "\n"))
	}
	var values []string
	for id, value := range r.Request.Facts {
		values = append(values, fmt.Sprintf("%s %s %.6g", id, value.Choice, value.Base()))
	}
	slices.Sort(values)
	return hashOf(strings.Join(values, "\n"))
}

var priceWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)[\s,]*(?:\b(without|no|sans)|\b(?:with|including|incl\.?|and|avec|et)|\+) +(?:the |les |le )?(?:prices?|pricing|prix|tarifs?)\b`)
})

// cutPriceWords makes "pdf with prices" the plain command, and reports whether it asks for prices.
func (t *turn) cutPriceWords(content *intake.Content) bool {
	const longest = 80
	if len(content.Text) > longest || content.Text != content.Typed || len(content.Drives) > 0 {
		return false
	}
	words := priceWords().FindStringSubmatch(content.Text)
	if words == nil {
		return false
	}
	rest := strings.Replace(content.Text, words[0], "", 1)
	if t.alone(rest).Command != vocabulary.Sheet {
		return false
	}
	content.Text, content.Typed = rest, rest
	return words[1] == ""
}

// notePrices says in the sheet's comment whether it has the prices that were asked for, and if not, why.
func (t *turn) notePrices(reply present.Reply) present.Reply {
	if reply.Status != request.SheetWanted {
		return reply
	}
	switch stock := t.input.Stock; {
	case stock.list == nil:
		return t.voice.WithPriceNote(reply, present.NoPriceList)
	case stock.noPrices:
		return t.voice.WithPriceNote(reply, present.PricesWithheld)
	}
	t.Paper.Prices = true
	return t.voice.WithPriceNote(reply, present.PricesShown)
}
