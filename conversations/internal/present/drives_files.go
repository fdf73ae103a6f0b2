package present

import (
	"bytes"
	"encoding/json"
	"path"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
)

// The types below are a public interface, as those of json_types.go are.

type listJSON struct {
	resultJSON
	Drives []driveJSON `json:"drives,omitempty"`
	Order  []orderJSON `json:"order,omitempty"`
}

type driveJSON struct {
	Name     string `json:"name"`
	Quantity int    `json:"quantity"`
	resultJSON
}

type orderJSON struct {
	Code     string   `json:"code"`
	Quantity int      `json:"quantity"`
	Drives   []string `json:"drives"`
}

// WholeJSON is JSON with what was left out of the message, and with each of several drives. plain draws a reply as text.
func (v Voice) WholeJSON(status request.Status, headline, text string, basis Basis, plain func(Reply) string) []byte {
	whole := listJSON{resultJSON: v.result(status, headline, text, basis)}
	whole.Warnings = append(whole.Warnings, basis.notices...)
	if basis.list != nil {
		for _, result := range basis.list.All {
			reply := v.Drive(result)
			drive := driveJSON{result.Name, max(1, result.Quantity), v.result(reply.Status, reply.Headline, plain(reply), reply.Basis)}
			drive.Assumptions = append(drive.Assumptions, v.borrowed(result)...)
			whole.Drives = append(whole.Drives, drive)
		}
		for _, line := range basis.list.Order() {
			whole.Order = append(whole.Order, orderJSON(line))
		}
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(whole) // it holds only strings, and figures that always encode
	return out.Bytes()
}

// Drives returns the list that a reply is about, or nil, and whether its workbook should go with the reply.
func (b Basis) Drives() (results *drives.Results, workbook bool) { return b.list, b.workbook }

// WithWorkbook returns the basis with the workbook wanted also for a list that came in no file.
func (b Basis) WithWorkbook(wanted bool) Basis {
	b.workbook = b.workbook || wanted && b.list != nil
	return b
}

// AsList returns the basis of a reply about one drive, with that as a list of one.
func (b Basis) AsList(results *drives.Results) Basis {
	b.list = results
	return b
}

// WorkbookName names the workbook after the customer's file.
func (v Voice) WorkbookName(results *drives.Results) string {
	const longest = 60
	file := path.Base(strings.ReplaceAll(results.List.File, `\`, "/"))
	stem := []rune(strings.TrimSuffix(strings.TrimSuffix(file, path.Ext(file)), "-"+v.say("workbook.file")))
	return strings.TrimLeft(string(stem[:min(longest, len(stem))])+"-"+v.say("workbook.file")+".xlsx", "-./")
}

// Workbook returns the customer's rows with the result beside each, and the summed order, as xlsx.
func (v Voice) Workbook(results *drives.Results) ([]byte, error) {
	order := document.Sheet{Name: v.say("workbook.order"), Rows: [][]string{{v.say("workbook.code") + " " + split.ResultMark, v.say("workbook.quantity"), v.say("workbook.taken_by")}}}
	for _, line := range results.Order() {
		order.Rows = append(order.Rows, []string{line.Code, strconv.Itoa(line.Quantity), v.listSome(line.Drives)})
	}
	return document.XLSX(append(v.resultSheets(results), order))
}

// CSV returns the workbook's rows of drives as CSV. Each table starts with its own header.
func (v Voice) CSV(results *drives.Results) ([]byte, error) {
	var rows [][]string
	for _, sheet := range v.resultSheets(results) {
		rows = append(rows, sheet.Rows...)
	}
	return document.CSV(rows)
}

// resultSheets has a sheet for each of the customer's tables, and one for the drives that came in words.
func (v Voice) resultSheets(results *drives.Results) (sheets []document.Sheet) {
	const inWords = -1
	added := []string{v.say("workbook.result") + " " + split.ResultMark, v.say("drives.part"), v.say("workbook.codes"), v.say("workbook.margin"), v.say("workbook.governing"),
		v.say("workbook.warnings"), v.say("workbook.open"), v.say("title.understood"), v.say("title.assumed")}
	places := map[int]int{}
	for _, result := range results.All {
		table, name, header, row := inWords, "", []string{v.say("drives.drive"), v.say("workbook.quantity")}, []string{result.Name, strconv.Itoa(max(1, result.Quantity))}
		if result.Row != nil {
			table, row = result.Table, result.Row
			name, header = results.List.Tables[table].Name, results.List.Tables[table].Header
		}
		if _, started := places[table]; !started {
			if name == "" {
				name = v.say("workbook.drives")
			}
			places[table], sheets = len(sheets), append(sheets, document.Sheet{Name: name, Rows: [][]string{slices.Concat(header, added)}})
		}
		// The results keep their columns, so the cells of a row that runs past its header share the last one.
		cells := make([]string, len(header))
		if copy(cells, row); len(row) > len(header) {
			cells[len(header)-1] = strings.Join(row[len(header)-1:], " | ")
		}
		sheets[places[table]].Rows = append(sheets[places[table]].Rows, append(cells, v.resultCells(result)...))
	}
	return sheets
}

func (v Voice) resultCells(result drives.Result) []string {
	part, margin := "", ""
	if !result.Open() && result.Outcome.Status != request.None {
		part = v.shownName(result.Outcome)
	}
	governing, percent := v.governingOf(result)
	if governing != "" {
		margin = strconv.Itoa(percent)
	}
	alarms, others := v.warningsOf(result)
	return []string{v.say("workbook." + string(result.Outcome.Status)), part, strings.Join(orderLines(result.Order()), " + "), margin, governing,
		strings.Join(slices.Concat(v.whyNoPart(result), textsOf(alarms), textsOf(others)), " "), strings.Join(v.openPoints(result), " "),
		v.understood(result), strings.Join(textsOf(v.assumedOf(result)), " · ")}
}
