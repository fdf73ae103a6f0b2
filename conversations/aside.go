package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
)

// aside is what a conversation remembers beside its request.
type aside struct {
	// Quantity is how many couplings or rings are wanted, or zero.
	Quantity int `json:"quantity,omitempty"`
	// Last is the latest question or look-up. It lapses when the request changes.
	Last lastAsked `json:"last,omitzero"`
}

type lastAsked struct {
	Revision int `json:"rev,omitempty"`
	// Text is kept only where the question is the whole conversation, so that its answer can be shown again.
	Text   string   `json:"text,omitempty"`
	Topics []string `json:"topics,omitempty"`
	// About holds the codes of its parts, and Rival the name of another maker's.
	About []string `json:"about,omitempty"`
	Rival string   `json:"rival,omitempty"`
	// Awaits is true when the answer asked which part is meant, and Offered when it offered to check the part.
	Awaits  bool `json:"awaits,omitempty"`
	Offered bool `json:"offered,omitempty"`
}

func (r *record) recent() lastAsked {
	if r.Aside.Last.Revision != r.Revision {
		return lastAsked{}
	}
	return r.Aside.Last
}

// turnTo makes some parts what "it" means in the next question.
func (t *turn) turnTo(parts []catalog.Part) {
	t.Aside.Last = lastAsked{Revision: t.Revision, About: support.Codes(parts)}
}

// threadParts returns the parts that were last asked about, or else those of the sizing's answer.
func (t *turn) threadParts() []catalog.Part {
	if about := t.recent().About; len(about) > 0 {
		return support.Assembled(support.Named(about))
	}
	if parts := partsToOrder(t.Request.Evaluate()); len(parts) > 0 {
		return support.Assembled(parts)
	}
	return support.Assembled(request.ScanCodes(t.Request.Parts))
}

// answer replies to a question, and leaves the request as it is.
func (t *turn) answer(q *support.Question, said *reading.Reading) present.Reply {
	const longestKept = 600
	subjects := q.Subjects(t.threadParts())
	last := lastAsked{Revision: t.Revision, About: support.Codes(subjects)}
	// "The hub" of a sizing's answer does not turn the thread away from that answer.
	if len(q.Parts) == 0 || t.Request.Answer != "" && !slices.ContainsFunc(q.Parts, catalog.Part.Sized) {
		last.About = t.recent().About
	}
	for _, topic := range q.Topics {
		last.Topics = append(last.Topics, topic.ID)
	}
	var reply present.Reply
	switch unlisted, isUnlisted := support.Unlisted(subjects); {
	case q.Rival != nil:
		var ours []catalog.Part
		reply, ours = t.equivalent(q, said)
		last.About, last.Rival, last.Topics = request.CodesOf(ours), q.Rival.Name(), nil
		last.Offered = !q.Rival.IsRing && len(ours) > 0 && !t.isSizing()
	case isUnlisted:
		return t.notListed(unlisted)
	case len(q.Topics) == 0 && q.Strangers == 0 && len(support.Orderable(subjects)) > 0:
		return t.lookUp(support.Cards(subjects), &reading.Reading{})
	default:
		reply = t.onTopics(q, subjects)
		last.Awaits = reply.Status == request.Incomplete
		last.Offered = q.Symptom() != nil && len(support.Checkable(subjects)) > 0 && !t.isSizing()
	}
	if !t.isSizing() && len(said.Plain) <= longestKept {
		last.Text, t.Card = said.Plain, nil
	}
	t.Aside.Last = last
	if open := t.Request.Open; open != "" && t.Request.Answer == "" && t.isSizing() {
		return t.voice.StillOpen(reply, open)
	}
	return reply
}

func (t *turn) onTopics(q *support.Question, subjects []catalog.Part) present.Reply {
	if len(q.Topics) == 0 && q.Strangers == 0 {
		q.Topics = []*support.Topic{support.TopicNamed(support.Purpose)}
	}
	findings := q.Answer(subjects)
	if q.Guessed(findings) || len(findings) == 0 && !q.About(support.Price) {
		if q.About(support.Equivalent) && len(q.Parts) == 0 {
			return t.voice.NoEquivalent(&support.Rival{})
		}
		return t.voice.NotKnown(subjects)
	}
	if !q.About(support.Price) {
		return t.voice.Findings(findings, subjects, t.isSizing())
	}
	if t.input.Stock.list == nil && q.Topics[0].ID != support.Price && len(findings) > 0 {
		return t.voice.AndNoPrice(t.voice.Findings(findings, subjects, t.isSizing()))
	}
	return t.voice.WithFindings(t.price(q, subjects), findings)
}

// notListed says which hubs and spiders a size is made with, or else offers the nearest codes.
func (t *turn) notListed(part catalog.Part) present.Reply {
	size := catalog.Trasco(part.Size)
	if size == nil || support.RangeOf(part) != support.Trasco || strings.Contains(part.Size, "/") && part.Size != size.Name {
		return t.suggest(part.String(), catalog.Similar(part.String()))
	}
	sizes := support.Question{Topics: []*support.Topic{support.TopicNamed(support.Sizes)}}
	kind := part
	kind.Size, kind.Keyway, kind.BoreMM = "", false, 0
	return t.voice.NotMade(part, sizes.Answer([]catalog.Part{kind, {Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: size.Name}}))
}

// lastAnswer gives again the answer to a question that is the whole conversation so far.
func (s State) lastAnswer() (present.Reply, bool) {
	t := &turn{record: s.record, voice: s.voice()}
	last := t.recent()
	if last.Text == "" {
		if len(last.About) == 0 && slices.Equal(last.Topics, []string{support.Bores}) && len(shaftsOf(t.Request.Facts)) > 0 && dutyFigures(&reading.Reading{Facts: t.Request.Facts}) == 0 {
			return t.sizesForBores(), true
		}
		return present.Reply{}, false
	}
	if slices.Contains(last.Topics, support.Price) {
		return t.voice.PriceNotKept(), true
	}
	t.input.Text, t.Aside.Last.Awaits = last.Text, true
	said := t.read()
	q := support.Read(said.Plain)
	t.carryOn(&q, &said)
	if len(q.Topics)+len(q.Parts)+q.Strangers == 0 && q.Rival == nil {
		return present.Reply{}, false
	}
	return t.answer(&q, &said), true
}

// pressAside takes a button under the answer to a question.
func (t *turn) pressAside(argument string) present.Reply {
	verb, code := present.ParseAside(argument)
	parts := request.ScanCodes([]string{code})
	switch {
	case len(parts) == 0:
		return t.voice.Stale()
	case verb == present.AsideCheck:
		return t.checkFailed(parts[0])
	}
	return t.lookUp(parts, &reading.Reading{})
}
