package present

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

// ListNews is what a turn has to tell besides where a list stands.
type ListNews struct {
	// Before is the list that the turn found, to say what changed; nil for a new one.
	Before *drives.List
	Notes  []Note
	drives.Sharing
	// Unabridged lifts the bounds that keep a reply to a screen or two.
	Unabridged bool
}

// listing is the reply to a list, while it is put together.
type listing struct {
	Voice
	Reply
	results    *drives.Results
	unabridged bool
}

// List answers several drives: a table of them, what each still lacks, and one order.
func (v Voice) List(results *drives.Results, news ListNews) Reply {
	if len(results.All) == 1 && news.Before == nil {
		reply := v.Named(v.Drive(results.All[0]), results.All[0].Name, 0)
		reply.list = results
		return reply
	}
	l := &listing{Voice: v, results: results, unabridged: news.Unabridged}
	l.Reply = Reply{Status: results.Status(), Headline: v.listHeadline(results), Result: true, Basis: Basis{list: results, workbook: results.List.File != ""}}
	alarms, warnings := make([][]remark, len(results.All)), make([][]remark, len(results.All))
	for i, result := range results.All {
		alarms[i], warnings[i] = v.warningsOf(result)
	}
	l.add(Warnings, "", l.grouped(6, func(i int) []remark { return alarms[i] })...)
	if len(news.Overridden) > 0 {
		l.add(Warnings, "", l.say("drives.overridden", strings.Join(l.echo(request.Request{}, news.Overridden), " · ")))
	}
	l.add(Prose, "", l.news(news)...)
	l.table()
	l.add(List, v.say("drives.title_open"), l.byText(8, v.openPoints)...)
	l.add(List, v.say("drives.title_unfit"), l.byText(5, v.whyNoPart)...)
	l.order()
	l.add(List, v.say("drives.title_understood"), l.byText(8, l.alsoUnderstood)...)
	l.add(List, v.say("title.assumed"), l.grouped(10, func(i int) []remark { return v.assumedOf(results.All[i]) })...)
	l.add(Warnings, "", l.grouped(6, func(i int) []remark { return warnings[i] })...)
	example := results.All[max(0, slices.IndexFunc(results.All, drives.Result.Open))].Name
	l.add(Aside, "", v.say("drives.amend", v.quote(v.say("drives.amend_example", example))))
	l.buttons()
	if news.Before != nil {
		l.followUp(news.Before)
	}
	return l.Reply
}

func (v Voice) listHeadline(results *drives.Results) string {
	var sized, unfit, open int
	for _, result := range results.All {
		switch status := result.Outcome.Status; {
		case status == request.Recommended || status == request.Pass:
			sized++
		case result.Open():
			open++
		default:
			unfit++
		}
	}
	total := strconv.Itoa(len(results.All))
	switch len(results.All) {
	case 1:
		return v.say("drives.named", results.All[0].Name, v.partOf(results.All[0]))
	case sized:
		return v.say("drives.all_sized", total)
	}
	var counts []string
	for i, count := range []int{sized, unfit, open} {
		if count > 0 {
			counts = append(counts, v.say([]string{"drives.count_sized", "drives.count_unfit", "drives.count_open"}[i], strconv.Itoa(count)))
		}
	}
	return v.say("drives.some", total, strings.Join(counts, ", "))
}

// abridged cuts lines to a bound, and has the reply carry the workbook, which holds them all.
func (l *listing) abridged(most int, lines []string) []string {
	if l.unabridged || len(lines) <= most {
		return lines
	}
	l.workbook = true
	return append(lines[:most:most], l.say("drives.more_lines"))
}

// mostRows is how many drives a short table has.
const mostRows = 15

// table shows the drives in order. Of a long list, it prefers those without a part.
func (l *listing) table() {
	const most = mostRows
	shown := l.results.All
	if !l.unabridged && len(shown) > most {
		hasPart := func(r drives.Result) bool { return r.Outcome.Status == request.Recommended }
		room := most - min(most, len(slices.DeleteFunc(slices.Clone(shown), hasPart)))
		shown = slices.DeleteFunc(slices.Clone(shown), func(r drives.Result) bool {
			if hasPart(r) {
				room--
			}
			return hasPart(r) && room < 0
		})[:most]
	}
	rows := [][]string{{l.say("drives.drive"), l.say("drives.duty"), l.say("drives.part"), l.say("drives.margin")}}
	for _, result := range shown {
		row := []string{result.Name, l.dutyOfDrive(result), l.partOf(result), ""}
		if result.Quantity > 1 {
			row[0] += " × " + strconv.Itoa(result.Quantity)
		}
		if name, margin := l.governingOf(result); name != "" {
			row[3] = l.marginFigure(margin)
		}
		rows = append(rows, row)
	}
	l.addTable("", rows)
	// On a phone, four columns leave a word to a line.
	narrow := newTable(l.say("column.drive"), rows[0][2], rows[0][3])
	for _, row := range rows[1:] {
		narrow.addRow(l.pair(row[0], row[1]), row[2], row[3])
	}
	table := &l.Sections[len(l.Sections)-1]
	table.Abridged, table.Short = true, []Section{narrow}
	if more := len(l.results.All) - len(shown); more > 0 {
		l.workbook = true
		l.add(Prose, "", l.say("drives.more_rows", strconv.Itoa(more)))
	}
}

func (l *listing) order() {
	const most = 30
	l.add(Codes, l.orderTitle(l.results), l.abridged(most, orderLines(l.results.Order()))...)
}

// orderTitle says so where the order leaves out a drive that is to get a part.
func (v Voice) orderTitle(results *drives.Results) string {
	ordered := 0
	for _, result := range results.All {
		if result.Outcome.Status == request.Recommended {
			ordered++
		}
	}
	if ordered < len(results.All) {
		return v.say("drives.title_order_partial", strconv.Itoa(ordered))
	}
	if slices.ContainsFunc(results.All, func(r drives.Result) bool { return len(r.Unheeded) > 0 }) {
		return v.say("drives.title_order_unheeded")
	}
	return v.say("drives.title_order")
}

func orderLines(order []drives.OrderLine) (lines []string) {
	for _, line := range order {
		lines = append(lines, strconv.Itoa(line.Quantity)+" × "+line.Code)
	}
	return lines
}

// alsoUnderstood echoes what the table has no room for, and what it shows unmarked.
func (l *listing) alsoUnderstood(result drives.Result) []string {
	q := result.Outcome.Request
	facts := maps.Clone(q.Facts)
	maps.DeleteFunc(facts, func(id inputs.ID, value inputs.Value) bool {
		return slices.Contains(inDuty, id) && value.Origin == inputs.Stated && !value.Unknown
	})
	items := slices.Concat(q.Parts, l.echo(q, facts))
	if q.Facts.HasGearbox() {
		items = append(items, l.derived(result.Outcome)...)
	}
	if len(items) == 0 {
		return nil
	}
	return []string{strings.Join(items, " · ")}
}

// byText has a line for each different thing that there is to say, with the drives that it is true of.
func (l *listing) byText(most int, lines func(drives.Result) []string) []string {
	return l.grouped(most, func(i int) []remark {
		if text := strings.Join(lines(l.results.All[i]), " "); text != "" {
			return []remark{{text, text}}
		}
		return nil
	})
}

// grouped is byText for remarks. Where those of one kind differ a lot, as in their figures, the first stands for them all.
func (l *listing) grouped(most int, remarksOf func(i int) []remark) []string {
	const mostVariants = 3
	type group struct {
		texts, names []string
		namesByText  map[string][]string
	}
	var groups []*group
	byKind := map[string]*group{}
	for i, result := range l.results.All {
		for _, r := range remarksOf(i) {
			g := byKind[r.Kind]
			if g == nil {
				g = &group{namesByText: map[string][]string{}}
				byKind[r.Kind], groups = g, append(groups, g)
			}
			if g.namesByText[r.Text] == nil {
				g.texts = append(g.texts, r.Text)
			}
			g.names, g.namesByText[r.Text] = append(g.names, result.Name), append(g.namesByText[r.Text], result.Name)
		}
	}
	var lines []string
	for _, g := range groups {
		if len(g.texts) > mostVariants && (!l.unabridged || len(g.texts) > mostRows) {
			lines = append(lines, l.pair(l.names(g.names), l.say("drives.for_example", g.texts[0], g.names[0])))
			l.workbook = true
			continue
		}
		for _, text := range g.texts {
			lines = append(lines, l.pair(l.names(g.namesByText[text]), text))
		}
	}
	return l.abridged(most, lines)
}

func (l *listing) names(names []string) string {
	if names = slices.Compact(names); len(names) == len(l.results.All) && len(names) > 1 {
		return l.say("drives.all")
	}
	return l.someNames(names)
}

func (v Voice) someNames(names []string) string {
	const most = 6
	if len(names) > most+1 {
		return v.say("word.and_more", strings.Join(names[:most], ", "), strconv.Itoa(len(names)-most))
	}
	return strings.Join(names, ", ")
}

func (l *listing) news(news ListNews) []string {
	lines := l.notes(News{Notes: news.Notes})
	if shared := l.results.List.Shared; news.Before == nil && len(shared) > 0 {
		lines = append(lines, l.say("drives.shared", strings.Join(l.echo(request.Request{}, shared), " · ")))
	}
	if news.Before != nil {
		lines = append(lines, l.changed(news.Before)...)
	}
	if len(news.Unused) > 0 {
		lines = append(lines, l.say("note.ignored", l.quoteAll(news.Unused)))
	}
	return lines
}

// changed says what became of each drive that is not as it was.
func (l *listing) changed(before *drives.List) []string {
	gone := map[string]*drives.Drive{}
	for i := range before.Drives {
		gone[before.Drives[i].Name] = &before.Drives[i]
	}
	lines := l.byText(6, func(result drives.Result) []string {
		old := gone[result.Name]
		switch delete(gone, result.Name); {
		case old == nil:
			return []string{l.say("drives.added")}
		case old.Quantity != result.Quantity:
			return []string{l.say("drives.quantity", strconv.Itoa(max(1, result.Quantity)))}
		case old.Request.Same(result.Request):
			return nil
		}
		was := old.Evaluate().Outcome
		// With an answer before it, a value that is new counts as a change too.
		was.Request.Answer = was.ShortAnswer()
		changes, _ := l.changes(was.Request, result.Outcome)
		if added := newFacts(was.Request.Facts, result.Outcome.Request.Facts); len(changes) == 0 && len(added) > 0 {
			changes = []string{l.say("change.inputs", strings.Join(l.echo(result.Request, added), " · "))}
		}
		return changes
	})
	if len(gone) > 0 {
		lines = append(lines, l.pair(l.someNames(slices.Sorted(maps.Keys(gone))), l.say("drives.removed")))
	}
	return lines
}

func newFacts(before, now inputs.Facts) inputs.Facts {
	added := now.With(nil)
	maps.DeleteFunc(added, func(id inputs.ID, _ inputs.Value) bool { return before.Answered(id) })
	return added
}

// buttons offers the readings of the first few open points.
func (l *listing) buttons() {
	const mostReadings = 12
	for i, result := range l.results.All {
		if len(result.Outcome.Asked) == 0 {
			continue
		}
		buttons := l.buttonsOf(l.askPoints(result.Outcome).Buttons, result.Name, i)
		if len(l.Buttons)+len(buttons) > mostReadings {
			break
		}
		for _, button := range buttons {
			button.Label = l.pair(result.Name, button.Label)
			l.Buttons = append(l.Buttons, button)
		}
	}
	l.Buttons = append(l.Buttons, l.button(vocabulary.Sheet), l.button(vocabulary.Undo), l.button(vocabulary.Restart))
}

// NotAmended says why a message changed no drive. With no obstacle, there was nothing in it to change.
func (v Voice) NotAmended(list *drives.List, amended drives.Amended, example string) Reply {
	key := "drives.no_change"
	if amended.Obstacle != "" {
		key = "drives." + string(amended.Obstacle)
	}
	if example = v.pair(list.Drives[0].Name, example); strings.HasSuffix(example, " ") {
		example = v.say("drives.amend_example", list.Drives[0].Name)
	}
	reply := Reply{Status: request.Info, Headline: v.say(key, v.quote(example), v.someNames(list.Names()), v.quote(amended.Name)),
		Buttons: []Button{v.button(vocabulary.ShowAnswer), v.button(vocabulary.Restart), v.button(vocabulary.Help)}}
	if len(amended.Unused) > 0 {
		reply.add(Prose, "", v.say("note.ignored", v.quoteAll(amended.Unused)))
	}
	return reply
}

// ListSummary describes a list in one short line.
func (v Voice) ListSummary(list *drives.List) string {
	return v.say("drives.summary", strconv.Itoa(len(list.Drives)), v.someNames(list.Names()))
}
