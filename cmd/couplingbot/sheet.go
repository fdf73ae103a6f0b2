package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"couplingbot/conversations"
)

// loadLetterhead takes the values of DISTRIBUTOR_NAME and DISTRIBUTOR_LOGO. Either may be empty.
func loadLetterhead(name, logoPath string) (conversations.Letterhead, error) {
	head, err := conversations.NewLetterhead(name)
	if err != nil {
		return head, fmt.Errorf("DISTRIBUTOR_NAME %w", err)
	}
	if logoPath == "" {
		return head, nil
	}
	if strings.Contains(logoPath, "://") {
		return head, errors.New("DISTRIBUTOR_LOGO must be the path of a PNG or JPEG file, not an address")
	}
	logo, err := readAtMost(logoPath, conversations.MaxLogoSize+1)
	if err != nil {
		return head, fmt.Errorf("DISTRIBUTOR_LOGO: %w", err)
	}
	if head, err = head.WithLogo(logo); err != nil {
		return head, fmt.Errorf("DISTRIBUTOR_LOGO: %s %w", logoPath, err)
	}
	return head, nil
}

func readAtMost(path string, bytes int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, bytes))
}

// terminalSheet makes the sheet of a command other than serve, with the letterhead that the environment names.
func terminalSheet(state conversations.State, options conversations.SheetOptions) (name string, pdf []byte, err error) {
	if options.Prices && options.Stock == (conversations.Stock{}) {
		return "", nil, errors.New("--prices needs a stock list in STOCK_FILE")
	}
	if options.Letterhead, err = loadLetterhead(tidy(os.Getenv("DISTRIBUTOR_NAME")), tidy(os.Getenv("DISTRIBUTOR_LOGO"))); err != nil {
		return "", nil, err
	}
	return state.SheetWith(time.Now(), options)
}

// saveSheet writes the calculation sheet to path. With no path it goes under
// its own name in the current folder, beside any earlier one.
func saveSheet(state conversations.State, options conversations.SheetOptions, path string) (string, error) {
	name, pdf, err := terminalSheet(state, options)
	if err != nil {
		return "", fmt.Errorf("no PDF was written: %w", err)
	}
	for copyNumber := 2; path == ""; copyNumber++ {
		if _, err := os.Stat(name); err != nil {
			path = name
		}
		stem, _, _ := strings.Cut(name, ".")
		name = fmt.Sprintf("%s.%d.pdf", stem, copyNumber)
	}
	return path, os.WriteFile(path, pdf, 0o644)
}
