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
	// tried is the file as it was last read, whether well or not. Only Watch uses it after the first reading.
	tried fileVersion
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
	f := &StockFile{path: path, log: log}
	return f, f.read(versionOf(path))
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
func (f *StockFile) Watch(ctx context.Context, interval time.Duration) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for before := f.tried; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		// An export that is still being written would read as a shorter list, so the file must have stood still for one interval.
		now := versionOf(f.path)
		if now == before && now != f.tried {
			if err := f.read(now); err != nil {
				f.log.Error("the stock file cannot be used; the last good list is kept", "error", err)
			}
		}
		before = now
	}
}

func (f *StockFile) read(version fileVersion) error {
	const mostBytes = 100 << 20
	if f.tried = version; version.size > mostBytes {
		return fmt.Errorf("%s is larger than %d MB", f.path, mostBytes>>20)
	}
	data, err := os.ReadFile(f.path)
	if err != nil {
		return err
	}
	list, err := stock.Read(f.path, data, version.modified)
	if err != nil {
		return fmt.Errorf("%s: %w", f.path, err)
	}
	f.list.Store(list)
	f.log.Info("read the stock file", "file", f.path, "articles", list.Len(), "other_rows", list.Skipped, "columns", list.Columns)
	return nil
}
