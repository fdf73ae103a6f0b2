package main

import (
	"io"

	"couplingbot/conversations"
)

// terminalStock opens the list that STOCK_FILE names, for a command other than serve. It is nil where there is none.
func terminalStock(io.Writer) *conversations.StockFile { return nil }
