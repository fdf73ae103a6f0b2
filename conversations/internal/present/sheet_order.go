package present

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/stock"
)

// orderRow is one code of an order, with what it is or what takes it.
type orderRow struct {
	code, words string
	count       int
}

func (v Voice) sheetOrder(o *request.Outcome, extras SheetExtras) sheet.Order {
	var rows []orderRow
	var notes []string
	if o.Ring != nil {
		choice := o.Ring.Choice
		kind := string(choice.Ring.Series.Kind)
		if choice.Ring.Series.Kind == catalog.PlainRing && !choice.Ring.Series.SelfCentring {
			kind = "not_centring"
		}
		rows, notes = []orderRow{{choice.Ring.Part().String(), capitalised(v.say("ring_kind." + kind)), max(1, choice.Count)}}, v.ringDetails(choice)
		// The screws alone are a matter of mounting.
		if choice.ScrewKN == 0 {
			notes = notes[:len(notes)-1]
		}
	} else if rows = v.couplingRows(o); o.Coupling.Coupling.Family.IsGAS() {
		notes = []string{v.say("gas.code")}
	}
	title := v.say("paper.order")
	if o.Status == request.Fail {
		title, extras = v.say("paper.failed"), SheetExtras{}
	}
	if extras.Quantity > 1 {
		title = v.say("paper.order_for", strconv.Itoa(extras.Quantity))
		for i := range rows {
			rows[i].count *= extras.Quantity
		}
	}
	order := v.orderTable(title, v.say("paper.description"), rows, extras)
	order.Notes = append(order.Notes, notes...)
	return order
}

func (v Voice) couplingRows(o *request.Outcome) (rows []orderRow) {
	c := o.Coupling.Coupling
	for i, part := range c.Parts() {
		if same := slices.IndexFunc(rows, func(row orderRow) bool { return row.code == part.String() }); same >= 0 {
			rows[same].count++
			continue
		}
		row := orderRow{code: part.String(), count: 1}
		switch part.Kind {
		case catalog.HubPart:
			if row.words = v.hubName(o, c.Hubs[i]); c.Hubs[0].Part == c.Hubs[1].Part {
				row.words = v.say("paper.hub")
			}
			if row.words += " " + v.hubKind(c.Hubs[i]); part.BoreMM == 0 {
				row.words += ", " + v.say("paper.give_bore") + " (" + v.bores(c.Hubs[i].MinBoreMM, c.Hubs[i].MaxBoreMM) + ")"
			}
		case catalog.SpiderPart:
			row.words = capitalised(v.say("part.spider", v.hardness(c.Hardness)))
		case catalog.SpacerPart:
			row.words = v.say("paper." + string(c.Spacer))
		default:
			if row.words = v.say("paper.whole"); len(c.Hubs) > 0 && min(c.Hubs[0].BoreMM, c.Hubs[1].BoreMM) == 0 {
				row.words += ", " + v.say("paper.give_bore")
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// orderTable has a column of article numbers where the stock list has any, and those of prices only where they are asked for.
func (v Voice) orderTable(title, wordsTitle string, rows []orderRow, extras SheetExtras) sheet.Order {
	quote := stock.Quote{Lines: make([]stock.Line, len(rows))}
	articles, prices := false, false
	for i, row := range rows {
		quote.Lines[i] = stock.Line{Count: row.count, Item: extras.item(row.code)}
		articles, prices = articles || quote.Lines[i].Item.Article != "", prices || extras.Prices && quote.Lines[i].Item.Price != nil
	}
	order := sheet.Order{Title: title, Columns: []sheet.Column{{Title: v.say("paper.quantity"), Kind: sheet.Number}, {Title: v.say("paper.code"), Kind: sheet.Code}, {Title: wordsTitle, Kind: sheet.Words}}}
	if articles {
		order.Columns = append(order.Columns, sheet.Column{Title: v.say("paper.article")})
	}
	if prices {
		order.Columns = append(order.Columns, sheet.Column{Title: v.say("paper.unit_price"), Kind: sheet.Number}, sheet.Column{Title: v.say("paper.amount"), Kind: sheet.Number})
	}
	for i, row := range rows {
		cells, item := []string{strconv.Itoa(row.count), row.code, row.words}, quote.Lines[i].Item
		if articles {
			cells = append(cells, strings.Join(strings.Fields(item.Article), " "))
		}
		if prices && item.Price == nil {
			cells = append(cells, v.say("paper.on_request"), "")
		} else if prices {
			cells = append(cells, v.money(*item.Price), v.money(stock.Money{Millionths: int64(row.count) * item.Price.Millionths, Currency: item.Price.Currency}))
		}
		order.Rows = append(order.Rows, cells)
	}
	switch total := quote.Total(); {
	case prices && total != nil:
		order.Total, order.Notes = v.pair(v.say("paper.total"), v.money(*total)), []string{v.say("paper.prices_of", extras.Quote.Date.Format(time.DateOnly))}
	case prices:
		order.Notes = []string{v.say("paper.prices_of", extras.Quote.Date.Format(time.DateOnly)) + " " + v.say("paper.no_total")}
	case extras.Prices && extras.Quote != nil:
		order.Notes = []string{v.say("paper.no_prices")}
	}
	return order
}

// item is what the stock list has under a code, which may be nothing.
func (e SheetExtras) item(code string) *stock.Item {
	if e.Quote != nil {
		if i := slices.IndexFunc(e.Quote.Lines, func(line stock.Line) bool { return line.Code == code && line.Item != nil }); i >= 0 {
			return e.Quote.Lines[i].Item
		}
	}
	return &stock.Item{}
}
