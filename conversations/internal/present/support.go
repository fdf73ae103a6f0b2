package present

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
	"couplingbot/conversations/messages"
)

//go:embed texts/support/*.toml
var supportFiles embed.FS

// supportTexts are a catalogue of their own, so that a plain sizing does not load them.
var supportTexts = func() *messages.Catalogue {
	files, _ := fs.Sub(supportFiles, "texts/support") // fails only on a malformed name
	return messages.New(files)
}()

func (v Voice) tell(key string, args ...string) string { return supportTexts.Say(v.lang, key, args...) }

// AsideAction is a button under the answer to a question. Its argument says all, so it never goes stale.
const AsideAction = "aside"

// What an AsideAction does with its part. They are stored in Slack's buttons: never change one.
const (
	asideCard  = "card"
	AsideCheck = "check"
)

var (
	codeToAction = strings.NewReplacer(" ", "_", "/", ":", ".", "--")
	actionToCode = strings.NewReplacer("_", " ", ":", "/", "--", ".")
)

func asideAction(verb string, part catalog.Part) Action {
	return Action(AsideAction + ":" + verb + ":" + codeToAction.Replace(part.String()))
}

// ParseAside returns the verb and the order code in the argument of an AsideAction.
func ParseAside(argument string) (verb, code string) {
	verb, code, _ = strings.Cut(argument, ":")
	return verb, actionToCode.Replace(code)
}

func (v Voice) cardButtons(subjects []catalog.Part) (buttons []Button) {
	const mostButtons = 3
	cards := support.Cards(subjects)
	// A hub's card has all its spiders.
	if len(cards) > 1 && cards[0].Kind == catalog.SpiderPart && cards[0].Hardness == "" {
		cards = cards[1:]
	}
	for _, part := range cards[:min(mostButtons, len(cards))] {
		buttons = append(buttons, Button{Label: v.tell("button.card", part.String()), Action: asideAction(asideCard, part), Word: part.String()})
	}
	return buttons
}

// worded is a finding in words. Its first line is its answer.
type worded struct {
	first            string
	list, then       []string
	warnings, makers []string
	sources          []string
}

func (w *worded) lines() []string { return slices.Concat([]string{w.first}, w.list, w.then) }

func (v Voice) word(f *support.Finding) (w worded) {
	const shortAnswer = 240
	var figures []string
	var sources []support.Source
	for _, figure := range f.Figures {
		figures, sources = append(figures, v.figureLine(figure)), append(sources, figure.Source)
		for _, erratum := range figure.Errata {
			w.warnings = appendNew(w.warnings, v.erratum(erratum))
		}
		if figure.Unknown && !f.Known() {
			w.makers = appendNew(w.makers, makers[support.RangeOf(figure.Of[0])])
		}
	}
	switch joined := strings.Join(figures, " "); {
	case len(joined) <= shortAnswer && len(figures) <= 3, len(figures) == 1:
		w.first = joined
	case !slices.ContainsFunc(f.Figures, func(figure support.Figure) bool {
		return figure.Of[0].Kind != catalog.HubPart || figure.Of[0].Size != f.Figures[0].Of[0].Size
	}) && f.Figures[0].Of[0].Hub != f.Figures[len(figures)-1].Of[0].Hub:
		w.first, w.list = v.tell("answer.by_hub", f.Figures[0].Of[0].Size), figures
	default:
		w.first, w.list = figures[0], figures[1:]
	}
	say := func(line string) {
		if w.first == "" {
			w.first = line
		} else {
			w.then = appendNew(w.then, line)
		}
	}
	if f.Ends {
		say(v.tell("answer.ends"))
	}
	for _, fact := range f.Facts {
		lines := strings.Split(fact.In(v.lang), "\n")
		if w.first == "" {
			w.first, w.list = lines[0], lines[1:]
		} else {
			say(strings.Join(lines, " "))
		}
		if sources = append(sources, fact.Sources()...); fact.Unknown {
			w.makers = appendNew(w.makers, makerOf(fact.Sources()[0]))
		}
	}
	for _, part := range f.Silent {
		say(v.tell("answer.silent", f.Topic.Name.In(v.lang), v.subjectName(part)))
		w.makers = appendNew(w.makers, makers[support.RangeOf(part)])
	}
	switch {
	case f.NeedsPart:
		w.then, w.first = slices.DeleteFunc(w.lines(), func(line string) bool { return line == "" }), v.tell("answer.which_part")
		w.list = nil
	case w.first == "":
		w.first, w.makers = v.tell("answer.all_silent", f.Topic.Name.In(v.lang)), allMakers
	}
	w.sources = v.cited(sources)
	return w
}

var (
	makers    = map[support.Range]string{support.Trasco: "SIT", support.GTR: "ComInTec", support.GAS: "ComInTec", support.Rings: "EF MECANIC"}
	allMakers = []string{"SIT (TRASCO ES)", "ComInTec (GTR, GAS)", "EF MECANIC (S…)"}
)

func makerOf(source support.Source) string {
	maker, _, _ := strings.Cut(source.Title, ",")
	return maker
}

func appendNew(items []string, more ...string) []string {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// cited names each publication once, with all its sections.
func (v Voice) cited(sources []support.Source) (cited []string) {
	for _, source := range sources {
		var sections []string
		for _, other := range sources {
			if other.Title == source.Title && other.Sections != "" {
				sections = appendNew(sections, strings.Split(other.Sections, ", ")...)
			}
		}
		switch {
		case source.Title == support.Manuals:
			cited = appendNew(cited, v.tell("source.manuals"))
		case len(sections) == 0:
			cited = appendNew(cited, source.Title)
		default:
			cited = appendNew(cited, v.pair(source.Title, strings.Join(sections, ", ")))
		}
	}
	return cited
}

// subjectName names a part in a sentence, however loosely it was named.
func (v Voice) subjectName(part catalog.Part) string {
	switch listed, _ := support.Listed(part); {
	case part.Kind == catalog.RingPart && part.Series == "":
		return v.tell("part.rings")
	case part.Kind == catalog.SpiderPart && (!part.Sized() || part.Hardness == ""):
		return v.tell("part.spider")
	default:
		return support.Cards([]catalog.Part{listed})[0].String()
	}
}

// figureLine is a figure as a sentence, after the parts that it holds for.
func (v Voice) figureLine(f support.Figure) string {
	var names, values []string
	for _, part := range f.Of {
		switch {
		case part.Kind == catalog.SpiderPart && part.Sized() && part.Hardness != "":
			names = append(names, string(catalog.TrascoES)+" "+part.Size+", "+v.hardness(part.Hardness))
		case part.Kind == catalog.RingPart && part.Series == "":
			names = append(names, capitalised(v.subjectName(part)))
		default:
			names = append(names, part.String())
		}
	}
	// "GESA, GESM 24/28" says the size once.
	for i := range len(names) - 1 {
		if f.Of[i].Kind == catalog.HubPart {
			names[i] = "GES" + string(f.Of[i].Hub)
		}
	}
	for _, value := range f.Values {
		switch value.Unit {
		case support.Diameter:
			values = append(values, v.diameter(value.Number))
		case support.Screwed:
			values = append(values, v.screws(value.Screws))
		case support.Worded:
			values = append(values, value.Name)
		default:
			values = append(values, v.amount(value.Number, value.Unit))
		}
	}
	return v.pair(strings.Join(names, ", "), v.tell("figure."+f.Phrase, values...)) + "."
}

// addFindings appends findings to a reply. The first becomes its headline if it has none.
func (v Voice) addFindings(reply *Reply, title string, findings []support.Finding) {
	var sources, makers []string
	for i := range findings {
		w := v.word(&findings[i])
		if findings[i].NeedsPart && i > 0 {
			continue
		}
		if reply.Headline == "" {
			reply.Headline = w.first
		} else {
			reply.add(Prose, title, w.first)
		}
		title = ""
		reply.add(List, "", w.list...)
		reply.add(Warnings, "", w.warnings...)
		reply.add(Prose, "", w.then...)
		sources, makers = appendNew(sources, w.sources...), appendNew(makers, w.makers...)
		reply.support.Answers = append(reply.support.Answers, answerJSON{Topic: findings[i].Topic.ID, Known: findings[i].Known(), Lines: w.lines(), Sources: w.sources})
	}
	if len(makers) > 0 {
		reply.add(Prose, "", v.tell("answer.ask", v.either(makers)))
	}
	if len(sources) > 0 {
		reply.add(Aside, "", v.say("aside.sources", strings.Join(sources, "; ")))
	}
}

// answered starts the reply to a question, whose JSON holds no duty.
func answered(status request.Status, headline string) Reply {
	return Reply{Status: status, Headline: headline, Basis: Basis{outcome: &request.Outcome{Status: status}}}
}

// Findings answers a question: the answer first, then its source, with the cards behind buttons.
func (v Voice) Findings(findings []support.Finding, subjects []catalog.Part, withinSizing bool) Reply {
	reply := answered(request.None, "")
	v.addFindings(&reply, "", findings)
	switch {
	case findings[0].NeedsPart:
		reply.Status = request.Incomplete
		return reply
	case slices.ContainsFunc(findings, func(f support.Finding) bool { return f.Known() }):
		reply.Status = request.Found
	}
	if slices.ContainsFunc(findings, func(f support.Finding) bool { return f.Topic.Symptom }) {
		v.offerCheck(&reply, support.Checkable(subjects), withinSizing)
	}
	reply.Buttons = append(reply.Buttons, v.cardButtons(subjects)...)
	return reply
}

// offerCheck puts the offer before the sources. Within a sizing, a duty that follows changes that sizing, so the check must be asked for.
func (v Voice) offerCheck(reply *Reply, parts []catalog.Part, withinSizing bool) {
	offer := v.tell("failure.name_part")
	if len(parts) > 0 {
		first := support.Cards(parts)[0]
		switch {
		case withinSizing:
			offer = v.tell("failure.offer_command", v.quote(v.tell("command.check", first.String())))
		case first.Kind == catalog.RingPart:
			offer = v.tell("failure.offer_ring", first.String())
		default:
			offer = v.tell("failure.offer", first.String())
		}
		reply.Buttons = append(reply.Buttons, Button{Label: v.tell("button.check"), Action: asideAction(AsideCheck, first), Word: v.tell("command.check", first.String()), Primary: true})
	}
	at := len(reply.Sections)
	if at > 0 && reply.Sections[at-1].Kind == Aside {
		at--
	}
	reply.Sections = slices.Insert(reply.Sections, at, Section{Kind: Prose, Lines: []string{offer}})
}

// WithFindings appends to a reply the answers to what was asked beside it.
func (v Voice) WithFindings(reply Reply, findings []support.Finding) Reply {
	v.addFindings(&reply, v.tell("title.also"), slices.DeleteFunc(findings, func(f support.Finding) bool { return f.NeedsPart }))
	return reply
}

// WithCauses puts a failure's causes after the verdict on its duty, and before the figures.
func (v Voice) WithCauses(reply Reply, findings []support.Finding) Reply {
	causes := Reply{Headline: reply.Headline, Basis: reply.Basis}
	title := v.tell("title.causes")
	switch reply.Status {
	case request.Fail:
		title = v.tell("title.other_causes")
	case request.Pass:
		title = v.tell("title.not_the_duty")
	}
	v.addFindings(&causes, title, findings)
	at := len(reply.Sections)
	if codes := slices.IndexFunc(reply.Sections, func(s Section) bool { return s.Kind == Codes }); codes >= 0 && reply.Status != request.Recommended {
		at = codes
	}
	reply.Sections, reply.Basis = slices.Insert(reply.Sections, at, causes.Sections...), causes.Basis
	return reply
}

// FindingsThenCheck answers first, and then asks what the part's check still needs.
func (v Voice) FindingsThenCheck(findings []support.Finding, asks Reply) Reply {
	return v.findingsThen(findings, v.tell("title.to_check"), asks)
}

// FindingsThenSizing answers first, and then asks what a sizing would need.
func (v Voice) FindingsThenSizing(findings []support.Finding, asks Reply) Reply {
	return v.findingsThen(findings, v.tell("title.to_size"), asks)
}

func (v Voice) findingsThen(findings []support.Finding, title string, asks Reply) Reply {
	reply := Reply{Status: asks.Status, Buttons: asks.Buttons, Basis: asks.Basis}
	v.addFindings(&reply, "", findings)
	reply.add(Prose, title, asks.Headline)
	reply.Sections = append(reply.Sections, asks.Sections...)
	return reply
}

// AndNoPrice closes an answer whose question went on to ask a price, where there is no stock list.
func (v Voice) AndNoPrice(reply Reply) Reply {
	reply.add(Prose, "", v.tell("stock.no_list"))
	return reply
}

// NotKnown answers a question on no known topic.
func (v Voice) NotKnown(subjects []catalog.Part) Reply {
	var whom []string
	for _, part := range subjects {
		whom = appendNew(whom, makers[support.RangeOf(part)])
	}
	if whom == nil {
		whom = allMakers
	}
	reply := answered(request.None, v.tell("answer.not_known")+" "+v.tell("answer.ask", v.either(whom)))
	if len(support.Orderable(subjects)) > 0 {
		reply.add(Prose, "", v.tell("answer.see_card"))
	}
	reply.add(Aside, "", v.tell("answer.what_i_know"))
	reply.Buttons = v.cardButtons(subjects)
	reply.support.Answers = []answerJSON{{Topic: "unknown", Lines: []string{reply.Headline}}}
	return reply
}

// NotMade says that a size lacks some hub or spider, and what there is.
func (v Voice) NotMade(part catalog.Part, findings []support.Finding) Reply {
	name := part.String()
	if part.Kind == catalog.SpiderPart && part.Hardness != "" {
		name += " (" + v.hardness(part.Hardness) + ")"
	}
	reply := answered(request.None, v.tell("answer.not_made", name))
	v.addFindings(&reply, "", findings)
	return reply
}

// StillOpen reminds of the input that a sizing was waiting for when a question came.
func (v Voice) StillOpen(reply Reply, open inputs.ID) Reply {
	reply.add(Aside, "", v.tell("answer.still_open", v.label(open)))
	return reply
}
