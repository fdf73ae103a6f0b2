package support

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
)

// Finding is what is known on one topic.
type Finding struct {
	Topic   *Topic
	Figures []Figure
	// Ends is true when no size was given, and Figures are the two ends of a range.
	Ends  bool
	Facts []*Fact
	// Silent are the parts on which their catalogue says nothing.
	Silent []catalog.Part
	// NeedsPart is true when there is no answer without a size or a code.
	NeedsPart bool
}

// Known reports whether the finding holds some of what was asked.
func (f *Finding) Known() bool {
	return slices.ContainsFunc(f.Figures, func(figure Figure) bool { return !figure.Unknown }) || slices.ContainsFunc(f.Facts, func(fact *Fact) bool { return !fact.Unknown })
}

// Answer looks each topic up for some parts, passing over any that the catalogues lack. With no part, it answers for every range.
func (q *Question) Answer(subjects []catalog.Part) (findings []Finding) {
	subjects = slices.DeleteFunc(slices.Clone(subjects), func(part catalog.Part) bool {
		_, unlisted := Unlisted([]catalog.Part{part})
		return unlisted
	})
	for _, topic := range q.Topics {
		if topic.ID == Price || topic.ID == Equivalent {
			continue
		}
		f := topic.find(subjects, q.BoresMM)
		// Two colours of no size compare in words, where the ends of their ranges would say nothing.
		if f.Ends && len(subjects) > 1 && subjects[0].Hardness != subjects[1].Hardness {
			f = TopicNamed(Purpose).find(subjects, nil)
		}
		findings = append(findings, f)
		// Two sizes differ in their figures, whatever they are for.
		if topic.ID == Purpose && len(subjects) > 1 && len(q.Topics) == 1 && !slices.ContainsFunc(subjects, func(p catalog.Part) bool { return !p.Sized() }) {
			findings = append(findings, TopicNamed(Torque).find(subjects, q.BoresMM), TopicNamed("outer").find(subjects, nil))
			if len(findings[0].Facts) < 2 {
				findings = findings[1:]
			}
		}
	}
	if answered := slices.DeleteFunc(slices.Clone(findings), func(f Finding) bool { return f.NeedsPart }); len(answered) > 0 {
		findings = answered
	}
	// "Will it melt at 100 °C?" asks for the temperature, and "it melted at 70 °C" for the cause.
	rank := func(f Finding) int {
		if f.Topic.Symptom == (q.Why || !q.Asks) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(rank(a), rank(b)) })
	return findings
}

func (t *Topic) find(subjects []catalog.Part, boresMM []float64) Finding {
	f := Finding{Topic: t}
	row, isFigure := figureRows[t.ID]
	if len(subjects) == 0 {
		if f.NeedsPart = isFigure && !row.secondary; !f.NeedsPart {
			f.Facts = t.generalFacts()
		}
		return f
	}
	if first := subjects[0]; slices.ContainsFunc(subjects, func(p catalog.Part) bool {
		return p.Hardness != first.Hardness && p.Hardness != "" && first.Hardness != ""
	}) {
		f.addFact(t.factOn("several spiders"))
	}
	for i, part := range subjects {
		// A spider that was named with its hub speaks for both where it can, and leaves the rest to the hub.
		besideHub := part.Kind == catalog.SpiderPart && slices.ContainsFunc(subjects, func(p catalog.Part) bool { return p.Kind == catalog.HubPart && spiderOf(p).Size == part.Size })
		if i > 0 && spiderOf(part) == subjects[i-1] && part.Kind == catalog.HubPart && (!isFigure || row.spider != nil) {
			continue
		}
		var figures []Figure
		if isFigure && (!besideHub || row.spider != nil) {
			figures = row.of(part, boresMM)
		}
		if manySizes(figures) {
			switch {
			case row.secondary:
				figures = nil
			case !row.hasEnds:
				f.NeedsPart = true
				continue
			default:
				figures, f.Ends = ends(figures), true
			}
		}
		if len(figures) > 1 && row.ofSize != nil && part.Hub == "" && part.Sized() && RangeOf(part) == Trasco && part.Kind != catalog.SpacerPart {
			figures = append(row.summary(part, boresMM), figures...)
		}
		fact := t.factOn(scopes(part)...)
		f.Figures = append(f.Figures, figures...)
		if f.addFact(fact); fact == nil && len(figures) == 0 && !besideHub {
			f.Silent = append(f.Silent, part)
		}
	}
	f.Figures = merged(f.Figures)
	// What one piece of an order lacks, another has answered.
	if f.Known() {
		f.Silent = slices.DeleteFunc(f.Silent, func(p catalog.Part) bool { return p.Kind == catalog.SpacerPart || t.ID == "distance" || t.ID == "tube" })
	}
	f.NeedsPart = f.NeedsPart && len(f.Figures) == 0
	return f
}

func (f *Finding) addFact(fact *Fact) {
	if fact != nil && !slices.Contains(f.Facts, fact) {
		f.Facts = append(f.Facts, fact)
	}
}

// generalFacts has one fact for each range, those that are known first.
func (t *Topic) generalFacts() []*Fact {
	var f Finding
	for _, r := range []Range{Trasco, GTR, GAS, Rings} {
		// A failure of no named part is a jaw coupling's or a ring's, and the rest would bury those.
		if !t.Symptom || r != GTR {
			f.addFact(t.factOn("any "+string(r), string(r)))
		}
	}
	if f.Known() && t.ID != Temperature {
		f.Facts = slices.DeleteFunc(f.Facts, func(fact *Fact) bool { return fact.Unknown })
	}
	return f.Facts
}

// manySizes reports whether some figures run over a whole range.
func manySizes(figures []Figure) bool {
	// One shaft may have a ring in every series.
	const mostRings = 24
	return len(figures) > mostRings || slices.ContainsFunc(figures, func(f Figure) bool {
		first, part := figures[0].Of[0], f.Of[0]
		return part.Size != first.Size || part.Series == first.Series && part.InnerMM > 2*first.InnerMM
	})
}

// ends returns the least and the greatest of some figures.
func ends(figures []Figure) []Figure {
	figures = slices.DeleteFunc(figures, func(f Figure) bool { return f.Unknown || f.rank == 0 })
	if len(figures) == 0 {
		return nil
	}
	byRank := func(a, b Figure) int { return cmp.Compare(a.rank, b.rank) }
	return []Figure{slices.MinFunc(figures, byRank), slices.MaxFunc(figures, byRank)}
}

// merged says once what is the same for several hubs, spiders or versions of one size.
func merged(figures []Figure) (kept []Figure) {
	for _, f := range figures {
		i := slices.IndexFunc(kept, func(other Figure) bool {
			return other.Phrase == f.Phrase && slices.Equal(other.Values, f.Values) && other.Of[0].Size == f.Of[0].Size && other.Of[0].Kind == f.Of[0].Kind
		})
		if i < 0 {
			kept = append(kept, f)
			continue
		}
		kept[i].Source.Sections += ", " + f.Source.Sections
		kept[i].Of, kept[i].Errata = distinct(append(kept[i].Of, f.Of...)), append(kept[i].Errata, f.Errata...)
	}
	for i := range kept {
		if whole, all := wholeSize(kept[i].Of); all {
			if kept[i].Of = []catalog.Part{whole}; !whole.IsGTR() {
				kept[i].Source.Sections = "Modèles TRASCO ES"
			}
		}
	}
	return kept
}

// wholeSize returns the size that some parts are all the variants of.
func wholeSize(parts []catalog.Part) (catalog.Part, bool) {
	first := parts[0]
	whole := catalog.Part{Kind: catalog.CouplingPart, Size: first.Size}
	switch {
	case len(parts) == 1:
		return whole, false
	case first.IsGTR():
		return whole, !slices.ContainsFunc(parts, func(p catalog.Part) bool { return p.Family == catalog.GTRSpacer }) || len(parts) > 2
	case first.Kind == catalog.HubPart:
		whole.Family = catalog.TrascoES
		return whole, len(parts) == len(hubsOf(whole))
	}
	return whole, false
}

// Unlisted returns the first part that the catalogues lack, if there is one.
func Unlisted(parts []catalog.Part) (catalog.Part, bool) {
	for _, part := range parts {
		listed, exists := Listed(part)
		if part.Kind == catalog.RingPart && part.Series == "" {
			continue
		}
		if !exists {
			return listed, true
		}
		if spider := spiderOf(part); part.Kind == catalog.HubPart && !spider.Exists() {
			return spider, true
		}
	}
	return catalog.Part{}, false
}

// SideQuestions answers the plain questions that come with a request, as in "… 30 °C. Is the spider oil resistant?".
// In a mail a question must name a part, since the rest are those that the customer was asked.
func SideQuestions(text string, isMail bool, ordered []catalog.Part) (findings []Finding) {
	const mostStrangers = 2
	// These are the request itself, or are answered by its result.
	ofRequest := []string{Price, Equivalent, Purpose, Sizes, Bores, Torque, Grip, "order_code", "paperwork", "tightening"}
	for rest := text; strings.Contains(rest, "?"); {
		var sentence string
		sentence, rest, _ = strings.Cut(rest, "?")
		sentence = sentence[strings.LastIndexAny(sentence, ".!\n;,")+1:]
		if strings.ContainsAny(sentence, "0123456789>") {
			continue
		}
		q := Read(sentence)
		q.Topics = slices.DeleteFunc(q.Topics, func(t *Topic) bool { return t.Input || t.Symptom || slices.Contains(ofRequest, t.ID) })
		subjects := q.Subjects(ordered)
		if _, unlisted := Unlisted(subjects); q.Asks && (!isMail || len(q.Parts) > 0) && !q.Vague && !q.Wish && !unlisted && q.Strangers <= mostStrangers {
			findings = append(findings, q.Answer(subjects)...)
		}
	}
	return findings[:min(len(findings), 2)]
}
