package conversations

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/drives"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/stock"
	"couplingbot/conversations/internal/support"
)

// Stock is the distributor's list as it stood at one moment. The zero value is no list.
type Stock struct {
	list     *stock.List
	noPrices bool
}

// WithoutPrices returns the list as another company may see it.
func (s Stock) WithoutPrices() Stock {
	s.noPrices = true
	return s
}

func (s Stock) quote(parts []catalog.Part, quantity int) *stock.Quote {
	return s.shown(s.list.Quote(parts, max(1, quantity)))
}

// quoteSum looks up parts that each have their own count.
func (s Stock) quoteSum(order []support.Wanted) *stock.Quote {
	quote := s.list.Quote(nil, 0)
	for _, wanted := range order {
		s.list.Add(quote, wanted.Part, wanted.Count)
	}
	return s.shown(quote)
}

func summedOrder(results *drives.Results) (order []support.Wanted) {
	for _, line := range results.Order() {
		part, _ := catalog.ScanPart(line.Code)
		order = append(order, support.Wanted{Part: part, Count: line.Quantity})
	}
	return order
}

// shown is the one place where prices are left out. Every quote passes through it.
func (s Stock) shown(quote *stock.Quote) *stock.Quote {
	if s.noPrices {
		quote.HidePrices()
	}
	return quote
}

// partsToOrder returns what an outcome says to order, a part once for each piece. It is empty where no part was chosen or checked.
func partsToOrder(o *request.Outcome) []catalog.Part {
	switch {
	case !o.Sized() || o.Status == request.None:
		return nil
	case o.Ring != nil:
		return slices.Repeat([]catalog.Part{o.Ring.Choice.Ring.Part()}, max(1, o.Ring.Choice.Count))
	}
	return o.Coupling.Coupling.Parts()
}

// takeQuantity notes how many a request is for. Without a list nothing depends on it.
func (t *turn) takeQuantity(said *reading.Reading) {
	if len(t.Request.Facts) == 0 || t.Request.RelationTo(said) != request.Continues {
		t.Aside.Quantity = 0
	}
	if t.input.Stock.list == nil {
		return
	}
	if count, typed := support.Quantity(said.Plain); count > 0 {
		t.Aside.Quantity = count
		said.Unused = slices.DeleteFunc(slices.Clone(said.Unused), func(u reading.Unused) bool {
			return strings.TrimFunc(u.Text, func(r rune) bool { return r < '0' || r > '9' }) == typed && u.Class == ""
		})
	}
}

// stocked adds what the list says of the parts in a reply.
func (t *turn) stocked(reply Reply) Reply {
	if t.input.Stock.list == nil {
		return reply
	}
	var quote *stock.Quote
	var instead []present.InStock
	results, _ := reply.basis.Drives()
	after := slices.IndexFunc(reply.Sections, func(s Section) bool { return s.Kind == Codes })
	switch o, offered := reply.basis.Offer(); {
	case results != nil && after >= 0 && len(results.Order()) > 0:
		quote, instead = t.input.Stock.quoteSum(summedOrder(results)), t.inStockForDrives(results)
		// The table of drives comes before their order.
		if len(reply.Sections[after].Rows) > 0 {
			after += 1 + slices.IndexFunc(reply.Sections[after+1:], func(s Section) bool { return s.Kind == Codes })
		}
	case (reply.Status == Recommended || reply.Status == Pass) && after >= 0 && len(partsToOrder(o)) > 0:
		quote = t.input.Stock.quote(partsToOrder(o), t.Aside.Quantity)
		instead = t.inStockInstead(o, quote)
	case reply.Status == Found && len(offered) > 0:
		count, _ := support.Quantity(t.input.Text)
		if quote = t.input.Stock.quote(offered, count); after < 0 {
			after = min(0, len(reply.Sections)-1)
		}
	default:
		return reply
	}
	added := published(t.voice.Stocked(reply.basis, quote, instead))
	reply.Sections, reply.basis = slices.Insert(slices.Clone(reply.Sections), after+1, added.Sections...), added.basis
	return reply
}

// price answers a question on price, stock or lead time.
func (t *turn) price(q *support.Question, subjects []catalog.Part) present.Reply {
	o := t.Request.Evaluate()
	ofOrder := len(partsToOrder(o)) > 0 && len(q.Parts) == 0 && len(t.recent().About) == 0
	parts, quantity := support.Orderable(subjects), 0
	switch {
	case ofOrder:
		parts, quantity = partsToOrder(o), t.Aside.Quantity
	case len(q.Parts) == 0:
		parts = support.Orderable(support.Named(t.recent().About))
	}
	if t.input.Stock.list == nil {
		return t.voice.NoStockList(parts)
	}
	if order := support.Order(t.alone(t.input.Text).Plain); len(order) > 1 {
		return t.voice.Price(t.input.Stock.quoteSum(order), nil)
	}
	if len(parts) == 0 {
		return t.voice.Findings([]support.Finding{{Topic: support.TopicNamed(support.Price), NeedsPart: true}}, nil, false)
	}
	if count, _ := support.Quantity(t.input.Text); count > 0 {
		quantity = count
	}
	quote := t.input.Stock.quote(parts, quantity)
	if !ofOrder {
		return t.voice.Price(quote, nil)
	}
	t.Aside.Quantity = quantity
	return t.voice.Price(quote, t.inStockInstead(o, quote))
}

// inStockInstead looks for a part that is wholly in stock where the first choice is not.
// Each candidate is sized like any other request, so that stock never changes what passes.
func (t *turn) inStockInstead(o *request.Outcome, first *stock.Quote) []present.InStock {
	if o.Status != request.Recommended || !first.Short() {
		return nil
	}
	for _, other := range variantsOf(o) {
		if other := other.Evaluate(); other.Status == request.Recommended || other.Status == request.Pass {
			if quote := t.input.Stock.quote(partsToOrder(other), first.Quantity); quote.InStock() {
				return []present.InStock{{Outcome: other, Quote: quote}}
			}
		}
	}
	return nil
}

// inStockForDrives is inStockInstead for the first few drives whose own order is short.
func (t *turn) inStockForDrives(results *drives.Results) (found []present.InStock) {
	const mostSearches = 5
	searches := 0
	for _, result := range results.All {
		quote := t.input.Stock.quote(partsToOrder(result.Outcome), result.Quantity)
		if !quote.Short() {
			continue
		}
		for _, instead := range t.inStockInstead(result.Outcome, quote) {
			instead.Drive = result.Name
			found = append(found, instead)
		}
		if searches++; searches == mostSearches {
			break
		}
	}
	return found
}

// variantsOf returns the request with each choice that it leaves open pinned another way, the most alike first.
func variantsOf(o *request.Outcome) (variants []request.Request) {
	q := o.Request
	pinned := func(q request.Request, id inputs.ID, choice string) request.Request {
		if choice != "" && !q.Facts.Known(id) {
			q.Facts = q.Facts.With(inputs.Facts{id: {Choice: choice}})
		}
		return q
	}
	if o.Ring != nil {
		for _, series := range catalog.AllRingSeries() {
			if series.Kind == o.Ring.Choice.Ring.Series.Kind && (series.SelfCentring || !o.Ring.Choice.Ring.Series.SelfCentring) {
				variants = append(variants, pinned(q, inputs.RingSeries, series.Name))
			}
		}
		return variants
	}
	chosen := o.Coupling.Coupling
	if chosen.Family == catalog.TrascoES {
		for _, hub := range []catalog.HubType{"", catalog.HubA, catalog.HubM, catalog.HubMC, catalog.Hub2M} {
			for _, hardness := range []catalog.Hardness{chosen.Hardness, catalog.Red, catalog.Yellow, catalog.Green} {
				variants = append(variants, pinned(pinned(q, inputs.HubType, string(hub)), inputs.Hardness, string(hardness)))
			}
		}
	}
	for _, alternative := range o.Coupling.Alternatives {
		other, wish := alternative.Coupling, o.Values.Wish
		if q.Facts.Known(inputs.HubType) || wish.Hardness != "" && other.Hardness != wish.Hardness || q.Facts.Known(inputs.Family) && other.Family != chosen.Family {
			continue
		}
		check := q
		check.Parts = request.CodesOf(other.Parts())
		variants = append(variants, check)
	}
	return variants
}
