package conversations

import (
	"time"

	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
)

// MaxLogoSize is the largest logo file, in bytes.
const MaxLogoSize = sheet.MaxLogoBytes

// Letterhead is the distributor's name and logo, which head every sheet. The zero value has neither.
type Letterhead struct{ head sheet.Letterhead }

// NewLetterhead takes a name, which may be empty.
func NewLetterhead(name string) (Letterhead, error) {
	return Letterhead{sheet.Letterhead{Name: name}}, sheet.CheckName(name)
}

// WithLogo returns the letterhead with the content of a PNG or JPEG file as its logo.
func (l Letterhead) WithLogo(file []byte) (_ Letterhead, err error) {
	l.head.Logo, err = sheet.NewLogo(file)
	return l, err
}

// SheetOptions is what a front end adds to a sheet.
type SheetOptions struct {
	Letterhead Letterhead
	// Stock gives the order table its article numbers. Its prices are shown only if it does not hide them, and
	// either Prices is set or the last turn asked for them with a Stock that did not hide them.
	Stock  Stock
	Prices bool
}

// Sheet returns the calculation sheet of the present answer as a PDF, with a file name for it. That of a list covers all its drives.
func (s State) Sheet(date time.Time) (name string, pdf []byte, err error) {
	return s.SheetWith(date, SheetOptions{})
}

// SheetWith is Sheet with a letterhead, article numbers and prices.
func (s State) SheetWith(date time.Time, options SheetOptions) (name string, pdf []byte, err error) {
	stock := options.Stock
	extras := present.SheetExtras{Date: date, Letterhead: options.Letterhead.head, Reference: s.Reference(), Quantity: s.record.Aside.Quantity,
		Prices: (options.Prices || s.record.Paper.Prices) && !stock.noPrices}
	if list := s.record.Drives.List; list != nil {
		results := list.Evaluate(nil)
		if stock.list != nil {
			extras.Quote = stock.quoteSum(summedOrder(results))
		}
		return s.voice().ListSheet(results, extras)
	}
	o := s.record.Request.Evaluate()
	if stock.list != nil && o.Status != request.Fail {
		extras.Quote = stock.quote(partsToOrder(o), extras.Quantity)
	}
	return s.voice().Sheet(o, extras)
}
