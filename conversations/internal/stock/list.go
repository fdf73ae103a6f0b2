// Package stock is the distributor's own list: article numbers, stock, lead times and prices, by our order codes.
//
// [Read] takes the file as an ERP exports it, and [List.Quote] looks an order up in it.
package stock

import (
	"regexp"
	"strings"
	"sync"
	"time"

	"couplingbot/catalog"
)

// List is one reading of the file. It is never changed, so turns may share it.
type List struct {
	// Date is when the file was last written.
	Date time.Time
	// Skipped counts the rows that hold none of our codes, and Columns says which columns were used. Both are for the log.
	Skipped int
	Columns string

	items map[string]*Item
	// bySize holds the items of each family and size, in the file's order.
	bySize map[string][]*Item
}

// Len is the number of articles.
func (l *List) Len() int { return len(l.items) }

// Rows counts the articles and the rows that were passed over. A nil List has none.
func (l *List) Rows() int {
	if l == nil {
		return 0
	}
	return l.Len() + l.Skipped
}

// Item is one article.
type Item struct {
	Code, Article string
	// OnHand is nil where the list does not say.
	OnHand   *float64
	LeadTime LeadTime
	// Price is for one piece, and nil where the list has none.
	Price *Money
}

// LeadTime is the cell as it stands. Unit is "days" or "weeks" for a bare number whose heading says which.
type LeadTime struct{ Text, Unit string }

// Money is exact, so that a total is the sum of its lines.
type Money struct {
	Millionths int64
	// Currency is as the file writes it, and may be empty.
	Currency string
}

// Amount is the sum in whole units of the currency.
func (m Money) Amount() float64 { return float64(m.Millionths) / 1e6 }

var (
	// runTogether finds a size such as 24/28 that is written 2428, 24-28 or 24 28.
	runTogether = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(19)[ .-]?(24)|(24)[ .-]?(28)|(28)[ .-]?(38)|(38)[ .-]?(45)`)
	})
	strayDash = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`([A-Za-z])[-.]|-([A-Za-z])`) })
)

// codeIn returns the order code that a cell holds and nothing else, as catalog writes it.
func codeIn(cell string) (string, catalog.Part, bool) {
	const longestCode = 64
	if cell == "" || len(cell) > longestCode || !strings.ContainsRune("GgAaSsLlTt", rune(cell[0])) {
		return "", catalog.Part{}, false
	}
	whole := func(text string) (catalog.Part, bool) {
		part, length := catalog.ScanPart(text)
		return part, length == len(text) && part.Sized() && part.Exists()
	}
	part, ok := whole(cell)
	if !ok {
		text := strayDash().ReplaceAllString(strings.ReplaceAll(cell, "_", " "), "$1 $2")
		if at := runTogether().FindStringIndex(text); at != nil && !strings.Contains(text, "/") && cell[0]|' ' != 's' {
			text = text[:at[0]+2] + "/" + text[at[1]-2:]
		}
		part, ok = whole(strings.TrimSpace(text))
	}
	// The catalogue reads GESP as an F hub with no bore, but it is an article of its own.
	if upper := strings.ToUpper(strings.ReplaceAll(cell, " ", "")); ok && strings.HasPrefix(upper, "GESP") {
		return "GESP " + part.Size, part, true
	}
	return keyOf(part), part, ok
}

// keyOf writes the same article the same way, whichever of its bores comes first.
func keyOf(part catalog.Part) string {
	if part.SecondBoreMM > 0 && part.SecondBoreMM < part.BoreMM {
		part.BoreMM, part.SecondBoreMM, part.Hub, part.SecondHub = part.SecondBoreMM, part.BoreMM, part.SecondHub, part.Hub
	}
	if rings := part.Rings(); part.OuterMM == 0 && len(rings) > 0 && rings[0].Part() == rings[len(rings)-1].Part() {
		part = rings[0].Part()
	}
	return part.String()
}

// sizeOf names the family and size that a part belongs to.
func sizeOf(part catalog.Part) string {
	if part.IsGTR() {
		return "GTR " + part.Size
	}
	return catalog.Part{Kind: catalog.CouplingPart, Family: part.Family, Size: part.Size}.String() + catalog.Part{Kind: catalog.RingPart, Series: part.Series, InnerMM: part.InnerMM}.String()
}
