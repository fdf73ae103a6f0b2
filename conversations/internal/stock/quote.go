package stock

import (
	"slices"
	"strings"
	"time"

	"couplingbot/catalog"
)

// Quote is what the list says of an order.
type Quote struct {
	Date time.Time
	// Quantity is how many of the whole order are wanted. It is zero for the sum of several orders.
	Quantity int
	Lines    []Line
	// PricesHidden is true when there were prices, and they were taken out.
	PricesHidden bool
}

// Line is one code of an order.
type Line struct {
	Code  string
	Count int
	// Item is nil where the list lacks the code. Kin are then what it has of that part in other bores, lengths or hardnesses.
	Item *Item
	Kin  []Item
}

// Quote looks up some parts, a part being given once for each piece.
func (l *List) Quote(parts []catalog.Part, quantity int) *Quote {
	q := &Quote{Date: l.Date, Quantity: quantity}
	for _, part := range parts {
		l.Add(q, part, quantity)
	}
	return q
}

// Add puts so many of a part into a quote.
func (l *List) Add(q *Quote, part catalog.Part, count int) {
	code := part.String()
	if i := slices.IndexFunc(q.Lines, func(line Line) bool { return line.Code == code }); i >= 0 {
		q.Lines[i].Count += count
	} else if item := l.items[keyOf(part)]; item != nil {
		q.Lines = append(q.Lines, Line{Code: code, Count: count, Item: new(*item)})
	} else {
		q.Lines = append(q.Lines, Line{Code: code, Count: count, Kin: l.kinOf(part)})
	}
}

// kinOf returns the articles that complete a code which leaves something open, or else the one that the code is machined from.
func (l *List) kinOf(part catalog.Part) (kin []Item) {
	blank := catalog.Part{Kind: part.Kind, Family: part.Family, Size: part.Size, Spacer: part.Spacer}
	if part.Kind == catalog.HubPart {
		blank.Hub = part.Hub
	}
	for _, item := range l.bySize[sizeOf(part)] {
		completes := strings.HasPrefix(item.Code, part.String()+" ") || part.Kind == catalog.RingPart && part.OuterMM == 0
		isBlank := item.Code == blank.String() || part.Hub == catalog.HubF && strings.HasPrefix(item.Code, "GESP")
		wholeSize := part.Kind == catalog.CouplingPart && (part.Family == catalog.TrascoES || part.Family == "")
		if completes || isBlank || wholeSize {
			kin = append(kin, *item)
		}
	}
	return kin
}

// HidePrices takes out every price. A quote's items are its own copies.
func (q *Quote) HidePrices() {
	hide := func(item *Item) {
		q.PricesHidden, item.Price = q.PricesHidden || item.Price != nil, nil
	}
	for _, line := range q.Lines {
		if line.Item != nil {
			hide(line.Item)
		}
		for i := range line.Kin {
			hide(&line.Kin[i])
		}
	}
}

// Short reports whether the list lacks the line's code, or has too few of it.
func (line *Line) Short() bool {
	return line.Item == nil || line.Item.OnHand != nil && *line.Item.OnHand < float64(line.Count)
}

// Short reports whether any line is.
func (q *Quote) Short() bool {
	return slices.ContainsFunc(q.Lines, func(line Line) bool { return line.Short() })
}

// InStock reports whether the list shows enough of every line.
func (q *Quote) InStock() bool {
	return len(q.Lines) > 0 && !slices.ContainsFunc(q.Lines, func(line Line) bool { return line.Short() || line.Item.OnHand == nil })
}

// Total is nil unless every line has a price, all in one currency: part of a sum would be read as the whole.
func (q *Quote) Total() *Money {
	var total *Money
	for _, line := range q.Lines {
		if line.Item == nil || line.Item.Price == nil || total != nil && total.Currency != line.Item.Price.Currency {
			return nil
		}
		if total == nil {
			total = &Money{Currency: line.Item.Price.Currency}
		}
		total.Millionths += int64(line.Count) * line.Item.Price.Millionths
	}
	return total
}
