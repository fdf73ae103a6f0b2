package present

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/stock"
	"couplingbot/conversations/internal/support"
	"couplingbot/conversations/internal/units"
	"couplingbot/conversations/messages"
)

// InStock is a part that passes too, and is in stock where the first choice is not.
type InStock struct {
	Outcome *request.Outcome
	Quote   *stock.Quote
	// Drive names the drive that it is for, where there are several.
	Drive string
}

// Stocked returns the section that goes under an order, with the basis that has its JSON.
func (v Voice) Stocked(basis Basis, quote *stock.Quote, instead []InStock) Reply {
	reply := Reply{Basis: basis}
	reply.add(List, v.tell("stock.title", quote.Date.Format(time.DateOnly)), slices.Concat(v.stockLines(quote), v.stockTotal(quote), v.insteadLines(instead))...)
	reply.support.Stock = v.stockOf(quote, instead)
	return reply
}

// Price answers a question on price, stock or lead time.
func (v Voice) Price(quote *stock.Quote, instead []InStock) Reply {
	lines, total := v.stockLines(quote), v.stockTotal(quote)
	reply := answered(request.None, lines[0])
	switch {
	case len(quote.Lines) == 1:
		lines = append(lines[1:], total...)
	case quote.Total() != nil:
		reply.Headline = total[0]
	default:
		reply.Headline, lines = v.tell("stock.headline"), append(lines, total...)
	}
	if slices.ContainsFunc(quote.Lines, func(line stock.Line) bool { return line.Item != nil || len(line.Kin) > 0 }) {
		reply.Status = request.Found
	} else {
		lines = append(lines, v.tell("stock.ask"))
	}
	reply.add(List, "", append(lines, v.insteadLines(instead)...)...)
	source := v.tell("stock.title", quote.Date.Format(time.DateOnly))
	reply.add(Aside, "", source)
	reply.support.Stock = v.stockOf(quote, instead)
	reply.support.Answers = []answerJSON{{Topic: support.Price, Known: reply.Status == request.Found, Lines: append([]string{reply.Headline}, lines...), Sources: []string{source}}}
	return reply
}

// NoStockList answers a question on price where no list is set.
func (v Voice) NoStockList(parts []catalog.Part) Reply {
	reply := answered(request.None, v.tell("stock.no_list")+" "+v.tell("stock.ask"))
	reply.Buttons = v.cardButtons(parts)
	reply.support.Answers = []answerJSON{{Topic: support.Price, Lines: []string{reply.Headline}}}
	return reply
}

// PriceNotKept stands in for an earlier answer on price, which no conversation stores.
func (v Voice) PriceNotKept() Reply { return answered(request.Info, v.tell("stock.not_kept")) }

func (v Voice) stockLines(quote *stock.Quote) (lines []string) {
	const mostKin, mostLines = 8, 30
	for i, line := range quote.Lines {
		if i == mostLines {
			return append(lines, v.tell("stock.more", strconv.Itoa(len(quote.Lines)-i)))
		}
		name := line.Code
		if line.Count > 1 {
			name = strconv.Itoa(line.Count) + " × " + name
		}
		switch {
		case line.Item != nil:
			lines = append(lines, v.pair(name, v.item(line.Item, line.Count)))
		case len(line.Kin) == 0:
			lines = append(lines, v.pair(name, v.tell("stock.unlisted")))
		case len(quote.Lines) > 1:
			var codes []string
			for _, item := range line.Kin[:min(mostKin, len(line.Kin))] {
				codes = append(codes, item.Code)
			}
			lines = append(lines, v.pair(name, v.tell("stock.kin")+" "+strings.Join(codes, ", ")))
		default:
			lines = append(lines, v.pair(name, v.tell("stock.kin")))
			for _, item := range line.Kin[:min(mostKin, len(line.Kin))] {
				lines = append(lines, v.pair(item.Code, v.item(&item, line.Count)))
			}
			if more := len(line.Kin) - mostKin; more > 0 {
				lines = append(lines, v.tell("stock.more", strconv.Itoa(more)))
			}
		}
	}
	return lines
}

func (v Voice) item(item *stock.Item, wanted int) string {
	var facts []string
	if item.Article != "" {
		facts = append(facts, v.tell("stock.article", item.Article))
	}
	switch onHand := item.OnHand; {
	case onHand == nil:
	case *onHand == 0:
		facts = append(facts, v.tell("stock.out"))
	case *onHand < float64(wanted):
		facts = append(facts, v.tell("stock.too_few", v.number(*onHand)))
	default:
		facts = append(facts, v.tell("stock.on_hand", v.number(*onHand)))
	}
	if item.LeadTime.Text != "" {
		facts = append(facts, v.tell("stock.lead_time", v.leadTime(item.LeadTime)))
	}
	if item.Price != nil {
		facts = append(facts, v.tell("stock.each", v.money(*item.Price)))
	}
	if len(facts) == 0 {
		return v.tell("stock.listed")
	}
	return strings.Join(facts, " · ")
}

func (v Voice) leadTime(lead stock.LeadTime) string {
	switch {
	case lead.Unit == "":
		return lead.Text
	case lead.Text == "1":
		return v.tell("stock.one_of_" + lead.Unit)
	}
	return v.tell("stock."+lead.Unit, lead.Text)
}

// money shows two decimals, and more only where the price has them.
func (v Voice) money(m stock.Money) string {
	const allDigits = 15
	fraction := strings.TrimRight(strconv.FormatInt(1e6+m.Millionths%1e6, 10)[1:], "0")
	mark := "."
	if v.lang == messages.French {
		mark = ","
	}
	return strings.TrimSpace(units.Figure(v.lang, float64(m.Millionths/1e6), allDigits) + mark + fraction + strings.Repeat("0", max(0, 2-len(fraction))) + " " + m.Currency)
}

func (v Voice) stockTotal(quote *stock.Quote) []string {
	priced := slices.ContainsFunc(quote.Lines, func(line stock.Line) bool { return line.Item != nil && line.Item.Price != nil })
	switch total := quote.Total(); {
	case quote.PricesHidden:
		return []string{v.tell("stock.prices_hidden")}
	case total == nil && priced:
		return []string{v.tell("stock.no_total")}
	case total == nil, len(quote.Lines) == 1 && quote.Lines[0].Count == 1:
		return nil
	case quote.Quantity == 0:
		return []string{v.tell("stock.sum", v.money(*total))}
	default:
		return []string{v.tell("stock.total", strconv.Itoa(quote.Quantity), v.money(*total))}
	}
}

func (v Voice) insteadLines(others []InStock) (lines []string) {
	for _, instead := range others {
		var codes []string
		for _, line := range instead.Quote.Lines {
			codes = append(codes, strconv.Itoa(line.Count)+" × "+line.Code)
		}
		if total := instead.Quote.Total(); total != nil {
			codes = append(codes, v.money(*total))
		}
		line := v.tell("stock.instead", v.shownName(instead.Outcome), strings.Join(codes, ", "))
		if instead.Drive != "" {
			line = v.pair(instead.Drive, line)
		}
		lines = append(lines, line)
	}
	if len(lines) > 0 {
		lines[len(lines)-1] += " " + v.say("aside.alternatives")
	}
	return lines
}
