// Package stock is the distributor's own list: article numbers, stock, lead times and prices, by our order codes.
package stock

// List is one reading of the file. It is never changed, so turns may share it.
type List struct{}
