package bot

import (
	"bytes"
	"compress/zlib"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
)

// pagesOf returns a PDF's packed streams. Its text is UTF-16, and reads as ASCII without the zeros.
func pagesOf(pdf []byte) (pages []byte) {
	for _, stream := range regexp.MustCompile(`(?s)\nstream\n(.*?)\nendstream`).FindAllSubmatch(pdf, -1) {
		if packed, err := zlib.NewReader(bytes.NewReader(stream[1])); err == nil {
			page, _ := io.ReadAll(packed)
			pages = append(pages, bytes.ReplaceAll(page, []byte{0}, nil)...)
		}
	}
	return pages
}

func TestASheetHasTheLetterheadAndPricesOnlyWithinTheCompany(t *testing.T) {
	path := filepath.Join(t.TempDir(), "stock.csv")
	errWrite := os.WriteFile(path, []byte("code;article;price\nAES 24/28 R;ART-77;987,65 EUR\n"), 0o600)
	stock, errOpen := conversations.OpenStockFile(path, nil)
	head, errHead := conversations.NewLetterhead("Example Transmissions")
	if err := errors.Join(errWrite, errOpen, errHead); err != nil {
		t.Fatal(err)
	}
	inBothTransports(t, func(t *testing.T, w *workspace) {
		ask := func(thread fakeslack.Place, text string, priced bool) {
			t.Helper()
			w.asker.Say(thread, text)
			file := w.Feed(thread).Next().File
			if file == nil {
				t.Fatalf("%q gave no file", text)
			}
			for text, want := range map[string]bool{"Example Transmissions": true, "Example Ltd, line 3": true, "ART-77": true, "987.65 EUR": priced} {
				if bytes.Contains(pagesOf(file.Content), []byte(text)) != want {
					t.Errorf("%q is wanted on the sheet in %+v: %v", text, thread, want)
				}
			}
		}
		request := "ref Example Ltd, line 3, " + workedExample
		own := w.ask(request)
		w.expect(own, "24/28")
		ask(own, "pdf with prices", true)
		ask(own, "pdf", false)

		connect := fakeslack.Place{Channel: "CCONNECT"}
		w.ShareWithAnotherCompany(connect.Channel)
		shared := w.asker.Say(connect, fakeslack.Mention+" "+request)
		w.expect(shared, "24/28")
		ask(shared, "pdf with prices", false)
	}, func(config *setup) { config.Stock, config.Letterhead = stock, head })
}
