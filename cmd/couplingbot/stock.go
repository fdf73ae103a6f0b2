package main

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"os"
	"time"

	"couplingbot/conversations"
)

// stockInterval is how often the stock file is looked at. A change is taken at the second look that finds it.
const stockInterval = 2 * time.Second

// terminalStock opens the list that STOCK_FILE names, for a command other than serve. It is nil where there is none.
// A list that cannot be read is reported, and the command goes on without it.
func terminalStock(stderr io.Writer) *conversations.StockFile {
	path := os.Getenv("STOCK_FILE")
	if path == "" {
		return nil
	}
	file, err := conversations.OpenStockFile(path, newErrorLogger(stderr))
	if err != nil {
		fmt.Fprintln(stderr, "couplingbot: STOCK_FILE:", err)
	}
	go file.Watch(context.Background(), stockInterval) // until the command ends, which for chat may be hours
	return file
}

func newErrorLogger(stderr io.Writer) *slog.Logger {
	return slog.New(slog.NewTextHandler(stderr, &slog.HandlerOptions{Level: slog.LevelError}))
}

// watchStock keeps the list up to date until ctx ends. A file that is broken or missing at the start does not keep the bot from sizing.
func watchStock(ctx context.Context, path string, log *slog.Logger) *conversations.StockFile {
	if path == "" {
		return nil
	}
	file, err := conversations.OpenStockFile(path, log)
	if err != nil {
		log.Error("STOCK_FILE cannot be used; answers have no stock or prices until it is mended", "error", err)
	}
	go file.Watch(ctx, stockInterval)
	return file
}
