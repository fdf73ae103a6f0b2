package present

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
)

// ListSheetWanted asks the front end to deliver the sheet of a list.
func (v Voice) ListSheetWanted(results *drives.Results) Reply {
	return Reply{Status: request.SheetWanted, Headline: v.say("sheet.comment", v.listHeadline(results))}
}

// ListSheet returns a PDF with the order and an entry for each drive. Those of a short list have their own calculation sheets after it.
func (v Voice) ListSheet(results *drives.Results, extras SheetExtras) (name string, pdf []byte, err error) {
	const mostSheets = 25
	status := results.Status()
	var rows []orderRow
	for _, line := range results.Order() {
		rows = append(rows, orderRow{line.Code, v.listSome(line.Drives), line.Quantity})
	}
	overview := sheet.Document{Letterhead: extras.Letterhead, Reference: v.sheetReference(extras),
		Title: v.say("sheet.title"), Date: extras.Date, Language: string(v.lang), Headline: v.listHeadline(results),
		Failed: status != request.Recommended && status != request.Pass,
		Order:  v.orderTable(v.orderTitle(results), v.say("workbook.taken_by"), rows, extras), Sources: sheet.List{Title: v.say("sheet.sources")}}
	var own []sheet.Document
	for _, result := range results.All {
		entry := sheet.List{Title: v.say("drives.named", result.Name, v.partOf(result)), Items: slices.Concat(v.openPoints(result), v.whyNoPart(result))}
		item := func(title, text string) {
			if text != "" {
				entry.Items = append(entry.Items, v.pair(title, text))
			}
		}
		if result.Quantity > 1 {
			item(v.say("workbook.quantity"), strconv.Itoa(result.Quantity))
		}
		item(v.say("workbook.codes"), strings.Join(orderLines(result.Order()), " + "))
		if governing, margin := v.governingOf(result); governing != "" {
			item(v.say("drives.margin"), strconv.Itoa(margin)+" % ("+governing+")")
		}
		item(v.say("title.understood"), v.understood(result))
		item(v.say("title.assumed"), strings.Join(textsOf(v.assumedOf(result)), " · "))
		alarms, others := v.warningsOf(result)
		item(v.say("workbook.warnings"), strings.Join(slices.Concat(textsOf(alarms), textsOf(others)), " "))
		overview.Extras = append(overview.Extras, entry)
		if result.Open() {
			continue
		}
		for _, edition := range editions(result.Outcome) {
			if !slices.Contains(overview.Sources.Items, edition) {
				overview.Sources.Items = append(overview.Sources.Items, edition)
			}
		}
		if len(results.All) <= mostSheets {
			extras.Quantity = result.Quantity
			doc := v.sheet(result.Outcome, extras)
			doc.Headline = v.say("drives.named", result.Name, doc.Headline)
			own = append(own, doc)
		}
	}
	overview.Sources.Items = append(overview.Sources.Items, v.say("sheet.disclaimer"))
	pdf, err = sheet.RenderAll(overview, own)
	return v.say("sheet.file") + "-" + strconv.Itoa(len(results.All)) + "-" + v.say("workbook.file") + ".pdf", pdf, err
}
