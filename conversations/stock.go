package conversations

import (
	"sync/atomic"

	"couplingbot/conversations/internal/stock"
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

// StockFile holds the last good reading of a stock file. It is safe for concurrent use.
type StockFile struct {
	list atomic.Pointer[stock.List]
}

// Current returns the list for the next turn. A nil StockFile has none.
func (f *StockFile) Current() Stock {
	if f == nil {
		return Stock{}
	}
	return Stock{list: f.list.Load()}
}

// stocked adds what the list says of the parts in a reply.
func (t *turn) stocked(reply Reply) Reply { return reply }
