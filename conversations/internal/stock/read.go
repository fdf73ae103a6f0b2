package stock

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"couplingbot/conversations/internal/document"
)

// Read takes a CSV or an xlsx. Rows of other products are passed over. A row of ours that cannot be read
// refuses the whole file, by an error that names it: a list with a hole would show a stocked part as missing.
func Read(name string, data []byte, date time.Time) (*List, error) {
	sheets, err := document.Sheets(name, data)
	if err != nil {
		return nil, err
	}
	r := reader{list: &List{Date: date, items: map[string]*Item{}, bySize: map[string][]*Item{}}, firstRow: map[string]int{}, isWorkbook: bytes.HasPrefix(data, []byte("PK"))}
	var headless error
	for _, sheet := range sheets {
		var found bool
		switch r.layout, found = layoutOf(sheet.Rows); {
		case !found:
		case !slices.ContainsFunc([]field{articleField, stockField, leadTimeField, priceField}, r.has):
			headless = errors.New(`no column above the codes is headed as an article number, stock, lead time or price`)
		default:
			if err := r.readSheet(sheet.Rows); err != nil && len(sheets) > 1 {
				return nil, fmt.Errorf("sheet %q, %w", sheet.Name, err)
			} else if err != nil {
				return nil, err
			}
		}
	}
	if r.list.Len() == 0 {
		return nil, cmp.Or(headless, errors.New(`no cell holds one of our order codes, such as "AES 24/28 R"`))
	}
	return r.list, nil
}

type reader struct {
	list *List
	// firstRow is where each code was first met.
	firstRow   map[string]int
	isWorkbook bool

	// The rest is of the sheet in hand.
	layout
	decimalMark        byte
	currency, leadUnit string
	pricePer           float64
}

func (r *reader) readSheet(rows [][]string) error {
	r.list.Columns = r.describe()
	r.readHeadings()
	r.decimalMark = r.markOf(rows)
	for i := r.header + 1; i < len(rows); i++ {
		code, part, ours := codeIn(r.cell(rows[i], codeField))
		if !ours {
			r.list.Skipped += min(1, len(rows[i]))
			continue
		}
		item, err := r.item(code, rows[i])
		if earlier := r.list.items[code]; err == nil && earlier != nil {
			err = r.merge(earlier, item)
		} else if err == nil {
			r.list.items[code], r.firstRow[code] = item, i+1
			r.list.bySize[sizeOf(part)] = append(r.list.bySize[sizeOf(part)], item)
		}
		if err != nil {
			return fmt.Errorf("row %d (%s): %w", i+1, code, err)
		}
	}
	return nil
}

// readHeadings takes the units that stand in the header, as in "Price per 100 (EUR)" and "Lead time, weeks".
func (r *reader) readHeadings() {
	price, lead := r.cell(r.titles, priceField), wordsOf(r.cell(r.titles, leadTimeField))
	r.currency, r.leadUnit, r.pricePer = currencyIn(price), "", 1
	for _, per := range []float64{10, 100, 1000} {
		if strings.Contains(wordsOf(price), " "+strconv.Itoa(int(per))+" ") {
			r.pricePer = per
		}
	}
	switch {
	case indexOfWord(lead, []string{"days", "day", "d", "jours", "jour", "j", "tage"}) >= 0 && !strings.Contains(lead, " d app"):
		r.leadUnit = "days"
	case indexOfWord(lead, []string{"weeks", "week", "wk", "wks", "semaines", "semaine", "sem", "wochen"}) >= 0:
		r.leadUnit = "weeks"
	}
}

// markOf returns the decimal mark that the sheet's numbers show, or zero.
func (r *reader) markOf(rows [][]string) byte {
	for _, row := range rows[r.header+1:] {
		for _, f := range []field{priceField, stockField} {
			if digits, _ := splitNumber(r.cell(row, f)); decimalMark(digits) != 0 {
				return decimalMark(digits)
			}
		}
	}
	if r.isWorkbook {
		return '.'
	}
	return 0
}

func (r *reader) item(code string, row []string) (*Item, error) {
	item := &Item{Code: code, Article: r.text(row, articleField), LeadTime: LeadTime{Text: r.text(row, leadTimeField)}}
	if _, err := strconv.Atoi(strings.ReplaceAll(item.LeadTime.Text, "-", "")); err == nil && strings.Count(item.LeadTime.Text, "-") <= 1 {
		item.LeadTime.Unit = r.leadUnit
	}
	onHand, _, errStock := r.number(row, stockField)
	price, around, errPrice := r.number(row, priceField)
	per, _, errPer := r.number(row, perField)
	if err := cmp.Or(errStock, errPrice, errPer); err != nil {
		return nil, err
	}
	if onHand != nil {
		item.OnHand = new(max(0, *onHand)) // an ERP counts back orders below zero
	}
	const dearest = 1e6
	switch {
	// An ERP writes a price of zero for an article that has none.
	case price == nil || *price == 0:
	case *price < 0 || *price > dearest:
		return nil, fmt.Errorf("the price %q is below zero or above a million", r.cell(row, priceField))
	default:
		if per == nil || *per <= 0 {
			per = &r.pricePer
		}
		item.Price = &Money{int64(math.Round(*price / *per * 1e6)), cmp.Or(currencyIn(around), r.text(row, currencyField), r.currency)}
	}
	return item, nil
}

// text returns a cell on one short line, and as its own copy, so that the list does not keep the whole file in memory.
func (r *reader) text(row []string, f field) string {
	const longest = 60
	cell := r.cell(row, f)
	if cell == "-" {
		return ""
	}
	runes := []rune(strings.Join(strings.Fields(cell), " "))
	return string(runes[:min(longest, len(runes))])
}

// pieces are the words that may stand beside a number, but for a currency.
var pieces = []string{"", "pc", "pcs", "pce", "pces", "piece", "pieces", "pièce", "pièces", "ea", "each", "u", "un", "st", "stk", "ht", "net"}

// number returns nil for a blank cell, and the text around the number.
func (r *reader) number(row []string, f field) (*float64, string, error) {
	cell := r.cell(row, f)
	if isBlank(cell) {
		return nil, "", nil
	}
	digits, around := splitNumber(cell)
	number, err := parseNumber(digits, r.decimalMark)
	// A workbook's own numbers have a point, whatever the numbers that were typed into it as text have.
	if raw, errRaw := strconv.ParseFloat(cell, 64); r.isWorkbook && errRaw == nil && around == "" {
		number, err = raw, nil
	}
	currency := currencyIn(around)
	for word := range strings.FieldsFuncSeq(strings.ToLower(around), func(r rune) bool { return strings.ContainsRune(" /.€£$\u00a0", r) }) {
		if !slices.Contains(pieces, word) && !strings.EqualFold(word, currency) {
			err = errNoNumber
		}
	}
	if err != nil {
		return nil, "", fmt.Errorf("the %s %q %w", f, cell, err)
	}
	return &number, around, nil
}

// merge takes a second row for one code: another warehouse's stock, another sheet's columns, or a plain repeat.
func (r *reader) merge(item, more *Item) error {
	if r.has(warehouseField) && item.OnHand != nil && more.OnHand != nil {
		item.OnHand, more.OnHand = new(*item.OnHand+*more.OnHand), nil
	}
	switch {
	case item.Price != nil && more.Price != nil && *item.Price != *more.Price:
		return fmt.Errorf("row %d has the same code at another price", r.firstRow[item.Code])
	case item.OnHand != nil && more.OnHand != nil && *item.OnHand != *more.OnHand:
		return fmt.Errorf("row %d has the same code with another stock, and no column names a warehouse", r.firstRow[item.Code])
	}
	item.Article, item.LeadTime = cmp.Or(item.Article, more.Article), cmp.Or(item.LeadTime, more.LeadTime)
	item.OnHand, item.Price = cmp.Or(item.OnHand, more.OnHand), cmp.Or(item.Price, more.Price)
	return nil
}
