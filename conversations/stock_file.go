package conversations

import (
	"context"
	"fmt"
	"log/slog"
	"os"
	"sync/atomic"
	"time"

	"couplingbot/conversations/internal/stock"
)

// StockFile holds the last good reading of a stock file. It is safe for concurrent use.
type StockFile struct {
	path string
	log  *slog.Logger
	list atomic.Pointer[stock.List]
	// opened is the file as OpenStockFile found it.
	opened fileVersion
}

// fileVersion tells a changed file without reading it. It is zero for one that is missing.
type fileVersion struct {
	modified time.Time
	size     int64
}

func versionOf(path string) fileVersion {
	info, err := os.Stat(path)
	if err != nil {
		return fileVersion{}
	}
	return fileVersion{info.ModTime(), info.Size()}
}

// OpenStockFile reads a CSV or xlsx. Where that fails it returns the error with a
// StockFile that has no list, and that Watch fills once the file is mended. log may be nil.
func OpenStockFile(path string, log *slog.Logger) (*StockFile, error) {
	if log == nil {
		log = slog.New(slog.DiscardHandler)
	}
	f := &StockFile{path: path, log: log, opened: versionOf(path)}
	list, err := f.read(f.opened)
	if err == nil {
		f.use(list)
	}
	return f, err
}

// Current returns the list for the next turn. A nil StockFile has none.
func (f *StockFile) Current() Stock {
	if f == nil {
		return Stock{}
	}
	return Stock{list: f.list.Load()}
}

// Watch looks at the file at every interval until ctx ends, and reads it again when it has changed.
// It must not be called twice at once.
//
// An export that stalls at the end of a row reads as a good but shorter list. So a file is read once it
// has stood still for one interval, and one with fewer rows than the list in use must stand for thirty.
func (f *StockFile) Watch(ctx context.Context, interval time.Duration) {
	const looksAtShorter = 30
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	var waiting *stock.List
	for seen, stillFor := f.opened, 1; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		if now := versionOf(f.path); now != seen {
			seen, stillFor, waiting = now, 0, nil
			continue
		}
		if stillFor++; stillFor == 1 {
			waiting = f.reread(seen)
		}
		switch {
		case waiting == nil:
		case stillFor >= looksAtShorter || waiting.Rows() >= f.list.Load().Rows():
			f.use(waiting)
			waiting = nil
		case stillFor == 1:
			f.log.Warn("the stock file has fewer rows and may be half written; it is used if it stays so", "file", f.path,
				"rows", waiting.Rows(), "rows_before", f.list.Load().Rows(), "wait", looksAtShorter*interval)
		}
	}
}

// reread returns nil for a file that is broken, or that changed while it was being read.
func (f *StockFile) reread(version fileVersion) *stock.List {
	list, err := f.read(version)
	if versionOf(f.path) != version {
		return nil
	}
	if err != nil {
		f.log.Error("the stock file cannot be used; the last good list is kept", "error", err)
	}
	return list
}

func (f *StockFile) read(version fileVersion) (*stock.List, error) {
	const mostBytes = 100 << 20
	if version.size > mostBytes {
		return nil, fmt.Errorf("%s is larger than %d MB", f.path, mostBytes>>20)
	}
	data, err := os.ReadFile(f.path)
	if err != nil {
		return nil, err
	}
	list, err := stock.Read(f.path, data, version.modified)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.path, err)
	}
	return list, nil
}

func (f *StockFile) use(list *stock.List) {
	f.list.Store(list)
	f.log.Info("read the stock file", "file", f.path, "articles", list.Len(), "other_rows", list.Skipped, "columns", list.Columns)
}
