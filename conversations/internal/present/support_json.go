package present

import (
	"time"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/stock"
)

// supportJSON is what a question or the stock list adds to the JSON.
type supportJSON struct {
	Answers []answerJSON `json:"answers,omitempty"`
	Stock   *stockJSON   `json:"stock,omitempty"`

	// offered are the parts that an answer without a sizing offers, for the stock list.
	offered []catalog.Part
}

type answerJSON struct {
	Topic   string   `json:"topic"`
	Known   bool     `json:"known"`
	Lines   []string `json:"lines"`
	Codes   []string `json:"codes,omitempty"`
	Sources []string `json:"sources,omitempty"`
}

type stockJSON struct {
	Date         string          `json:"date"`
	Quantity     int             `json:"quantity,omitempty"`
	Lines        []stockLineJSON `json:"lines"`
	Total        figure          `json:"total,omitempty"`
	Currency     string          `json:"currency,omitempty"`
	Alternatives []*stockJSON    `json:"in_stock_alternatives,omitempty"`
	Drive        string          `json:"drive,omitempty"`
}

type stockLineJSON struct {
	Code      string  `json:"code"`
	Quantity  int     `json:"quantity"`
	Listed    bool    `json:"listed"`
	Article   string  `json:"article,omitempty"`
	InStock   *figure `json:"in_stock,omitempty"`
	LeadTime  string  `json:"lead_time,omitempty"`
	UnitPrice figure  `json:"unit_price,omitempty"`
	Currency  string  `json:"currency,omitempty"`
}

func (v Voice) stockOf(quote *stock.Quote, others []InStock) *stockJSON {
	out := &stockJSON{Date: quote.Date.Format(time.DateOnly), Quantity: quote.Quantity}
	for _, line := range quote.Lines {
		row := stockLineJSON{Code: line.Code, Quantity: line.Count, Listed: line.Item != nil}
		if item := line.Item; item != nil {
			row.Article, row.InStock, row.LeadTime = item.Article, (*figure)(item.OnHand), v.leadTime(item.LeadTime)
			if item.Price != nil {
				row.UnitPrice, row.Currency = figure(item.Price.Amount()), item.Price.Currency
			}
		}
		out.Lines = append(out.Lines, row)
	}
	if total := quote.Total(); total != nil {
		out.Total, out.Currency = figure(total.Amount()), total.Currency
	}
	for _, instead := range others {
		alternative := v.stockOf(instead.Quote, nil)
		alternative.Drive = instead.Drive
		out.Alternatives = append(out.Alternatives, alternative)
	}
	return out
}

// Offer returns the outcome that a reply shows, and the parts that it offers without one.
func (b Basis) Offer() (*request.Outcome, []catalog.Part) {
	return b.Or(request.Request{}).outcome, b.support.offered
}
