// Package support answers questions about parts, where package request sizes them.
//
// [Read] finds what a message asks (its topics, from topics/) and of which parts. [Question.Answer] looks
// the topics up in package catalog and in their own facts. [Rival.Compare] sets another maker's part beside
// ours, and [SizesTaking] lists what takes some bores. Package present puts the results into words.
package support

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/messages"
)

// Question is what a message asks. Whether it is to be taken as a question at all depends on the conversation.
type Question struct {
	// Topics are in the order in which to answer them. Vague is true when only weak cues raised them.
	Topics []*Topic
	Vague  bool
	// Parts are as they were named: some may have no size, and some may not exist.
	Parts   []catalog.Part
	BoresMM []float64
	// BarePair is "14/19" for "a coupling 14 to 19", where two numbers with no unit can only be bores.
	BarePair string
	// Nameless is the message with the numbers in the parts' names blanked out.
	Nameless string
	// Rival is another maker's part.
	Rival *Rival

	// Asks is true for a message in the form of a question, and Why when it asks for a cause.
	Asks, Why bool
	// Wish is true when it asks for a part to be chosen, and WhatIf when it proposes a change.
	Wish, WhatIf bool
	// Wants is set for a question about the bot or its answer.
	Wants Want
	// Follows is true when it opens like "and the 42?".
	Follows bool
	// doubts counts the strangers in the clauses that hold a topic's cue.
	doubts int
	// unplaced is true when a number is no name, bore or measure, and so may be a part that was not understood.
	unplaced bool
	// Strangers counts the words that were not understood.
	Strangers int
	// Language is empty when the words do not tell.
	Language messages.Language

	// TellsOfOld is true when it speaks of a part that is to be replaced, as a request may.
	TellsOfOld bool
	// OfPiece is true when it speaks of a piece of a coupling, such as a hub or a keyway.
	OfPiece bool

	// plainly is true when a part was named by a code or a plain size.
	plainly bool
}

// Want is what a question about the bot or its answer is after. Each is a role of words.toml.
type Want string

// The wants.
const (
	Repeat  Want = "repeat"
	Help    Want = "help"
	Working Want = "working"
	Others  Want = "others"
	Verdict Want = "verdict"
)

// Read reads a message whose markup has been taken out.
func Read(text string) Question {
	w := split(text)
	var q Question
	q.Rival = readRival(text, w)
	named := readNames(text, w)
	q.Parts, q.BoresMM = named.parts(), named.boresMM
	q.plainly = slices.ContainsFunc(named.codes, catalog.Part.Sized) || named.plain
	q.Rival = q.Rival.completed(&named)
	q.BarePair, q.Nameless = named.barePair(w), w.nameless(text)
	if q.Topics, q.Vague = readTopics(w, q.Parts, q.BoresMM); (len(q.Topics) == 0 || q.Vague) && respell(w) {
		q.Topics, q.Vague = readTopics(w, q.Parts, q.BoresMM)
	}
	// Where a part failed, "spindle" only says where it was, and its make does not change the causes.
	if q.Symptom() != nil {
		if !q.About(Equivalent) {
			q.Rival = nil
		}
		q.Topics = slices.DeleteFunc(q.Topics, func(t *Topic) bool { return t.Input })
	}

	// A ring that is known by its two diameters alone is anyone's.
	onlyWhich := !slices.ContainsFunc(q.Topics, func(t *Topic) bool { return t.ID != Equivalent && t.ID != Sizes && t.ID != Price })
	if ring := (catalog.Part{Kind: catalog.RingPart, InnerMM: named.diameters[0], OuterMM: named.diameters[1]}); q.Rival == nil && onlyWhich && ring.Sized() &&
		slices.Equal(q.Parts, []catalog.Part{ring}) && (len(named.codes) > 0 || q.About(Equivalent)) {
		q.Rival = &Rival{IsRing: true, InnerMM: ring.InnerMM, OuterMM: ring.OuterMM}
	}

	q.readManner(text, w)
	if len(q.Topics) == 0 && len(q.Parts) > 1 && orWord.cues().in(w) {
		q.Topics = []*Topic{TopicNamed(Purpose)}
	}
	q.OfPiece = hubWord.cues().in(w) || named.speaksOfSpider
	for i := range w {
		q.OfPiece = q.OfPiece || pieceWord.cues().at(w, i) && !w[i].naming
	}
	q.countLeftOver(w)
	q.Language = languageOf(w)
	return q
}

// readManner finds how the message is put: as a question, a wish, a change or a follow-up.
func (q *Question) readManner(text string, w words) {
	q.Asks = asksWord.cues().in(w) || strings.Contains(text, "?") || !w.isStatement()
	q.Why, q.Wish, q.WhatIf = whyWord.cues().in(w), wishWord.cues().in(w) && !noWishWord.cues().at(w, 0), whatIfWord.cues().in(w)
	for _, want := range []Want{Repeat, Help, Working, Others, Verdict} {
		if role(want).cues().in(w) {
			q.Wants = want
		}
	}
	q.TellsOfOld = oldWord.cues().in(w)
	q.Follows = followsWord.cues().at(w, 0)
}

// countLeftOver comes last, and finds the words and numbers that nothing has explained.
func (q *Question) countLeftOver(w words) {
	for _, r := range []role{fillerWord, opensQuestion, followsWord, sizeWord, boreWord, unitWord, hubTypeWord} {
		r.cues().in(w)
	}
	for i := range w {
		if !w[i].known && !w[i].isNumber {
			q.Strangers++
		}
		q.unplaced = q.unplaced || w[i].isNumber && !w[i].known && !slices.Contains(q.BoresMM, w[i].number) && !unitWord.cues().at(w, i+1) &&
			(w[i].number > 2 || !w.at(i+1).known) && !afterQuantity.cues().at(w, i+1) && !beforeQuantity.cues().endAt(w, i-1) && w.at(i-1).text != "m"
	}
	q.doubts = w.strangersBesideCues()
}

// Explained reports whether every word beside the topics' cues was understood.
func (q *Question) Explained() bool { return q.doubts == 0 }

// Guessed reports whether the topics rest on weak cues that leave words beside them unexplained, as "order" does in
// "can I order a sample?". One such word is borne where the answer is a labelled figure of a size, which cannot mislead.
func (q *Question) Guessed(findings []Finding) bool {
	switch {
	case !q.Vague, q.Symptom() != nil && (q.Why || !q.Asks):
		return false
	case len(findings) > 0 && len(findings[0].Figures) > 0 && findings[0].Figures[0].Of[0].Sized() && !findings[0].Ends, q.About(Price), q.About(Purpose) && len(q.Parts) > 1:
		return q.doubts > 1
	}
	return !q.Explained()
}

// About reports whether a topic was raised.
func (q *Question) About(id string) bool {
	return slices.ContainsFunc(q.Topics, func(t *Topic) bool { return t.ID == id })
}

// NamesPlainly reports whether a part was named in a way that no figure of a duty could be mistaken for.
func (q *Question) NamesPlainly() bool { return q.plainly }

// Symptom returns the first failure that the message tells of, or nil.
func (q *Question) Symptom() *Topic {
	if i := slices.IndexFunc(q.Topics, func(t *Topic) bool { return t.Symptom }); i >= 0 {
		return q.Topics[i]
	}
	return nil
}

// languageOf lets each word that only one language has cast a vote.
func languageOf(w words) messages.Language {
	votes := 0
	for i := range w {
		if len(w[i].text) < 2 || w[i].isNumber || w[i].naming && w[i].typed == strings.ToUpper(w[i].typed) {
			continue
		}
		english, french := false, false
		count := func(cs cues) {
			for _, c := range cs.from(w, i) {
				if c.match(w, i) != nil {
					english, french = english || c.language == messages.English, french || c.language == messages.French
				}
			}
		}
		for _, r := range []role{fillerWord, opensQuestion, hubWord, spiderWord, couplingWord, sizeWord, boreWord} {
			count(r.cues())
		}
		count(topicCues())
		switch {
		case len(w[i].typed) > len(w[i].text): // it had an accent
			votes -= 2
		case french && !english:
			votes--
		case english && !french:
			votes++
		}
	}
	switch {
	case votes > 0:
		return messages.English
	case votes < 0:
		return messages.French
	}
	return ""
}
