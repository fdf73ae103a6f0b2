package conversations

import (
	"bytes"
	"context"
	"encoding/json"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

// priceList is made up: the product ships no prices.
const priceList = `Article;Code;Stock;Lead time (days);Price EUR
A-100;GESA24/28F24;50;3;31,50
A-101;gesa 24/28 f20;25;3;30,25
A-102;AES 24/28 R;100;2;4,10
A-103;GESA 28/38 F25;0;21;44,00
A-104;S 110 040 x 053;7;;18,00
`

var listDate = time.Date(2026, 3, 9, 12, 0, 0, 0, time.Local)

func writeList(t testing.TB, path, content string, date time.Time) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Chtimes(path, date, date); err != nil {
		t.Fatal(err)
	}
}

func stockOf(t testing.TB, content string) Stock {
	t.Helper()
	path := filepath.Join(t.TempDir(), "stock.csv")
	writeList(t, path, content, listDate)
	file, err := OpenStockFile(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	return file.Current()
}

func (c *talk) sayWith(stock Stock, text string) *talk {
	c.t.Helper()
	return c.step(Input{Text: text, User: "asker", Stock: stock})
}

func TestAnOrderShowsItsStockAndTotal(t *testing.T) {
	stock := stockOf(t, priceList)
	c := newTalk(t).sayWith(stock, workedExample).
		gets(Recommended, "Stock list of 2026-03-09", "GESA 24/28 F24: article A-100 · 50 in stock · lead time 3 days · 31.50 EUR each", "Total for 1: 65.85 EUR")
	c.sayWith(stock, "30 pcs").leads(Found, "Total for 30: 1975.50 EUR").gets(Found, "30 × GESA 24/28 F20: article A-101 · only 25 in stock")
	c.sayWith(stock, "make it 35 C").gets(Recommended, "Total for 30")
	c.sayWith(stock, "New request: "+workedExample).gets(Recommended, "Total for 1:")

	c = newTalk(t).sayWith(stock, workedExample+", 20 pcs").gets(Recommended, "20 × AES 24/28 R", "Total for 20: 1317.00 EUR").without("Not used")
	var result struct {
		Stock struct {
			Date  string
			Total float64
			Lines []struct {
				Quantity  int
				UnitPrice float64 `json:"unit_price"`
			}
		}
	}
	if err := json.Unmarshal(c.last.JSON(), &result); err != nil || result.Stock.Date != "2026-03-09" || result.Stock.Total != 1317 || result.Stock.Lines[0].UnitPrice != 31.5 || result.Stock.Lines[0].Quantity != 20 {
		t.Errorf("%+v, %v", result, err)
	}
	newTalk(t).sayWith(stock, strings.Replace(workedExample, "load shaft 20", "load shaft 24", 1)).gets(Recommended, "2 × GESA 24/28 F24", "Total for 1: 67.10 EUR")
	newTalk(t).sayWith(stock, strings.Replace(workedExample, "load shaft 20", "load shaft 22", 1)).gets(Recommended, "GESA 24/28 F22: not in the stock list", "No total").without("Total for")
}

func TestAListOfDrivesShowsItsStockAndTotal(t *testing.T) {
	drives := "X: " + workedExample + "\nZ: " + workedExample
	newTalk(t).sayWith(stockOf(t, priceList), drives).gets(Recommended, "2 × GESA 24/28 F24: article A-100", "Total: 131.70 EUR")
	newTalk(t).sayWith(stockOf(t, priceList).WithoutPrices(), drives).gets(Recommended, "article A-100").without("EUR")
	newTalk(t).sayWith(stockOf(t, strings.Replace(priceList, "AES 24/28 R", "AES 24/28 V", 1)), drives).gets(Recommended, "Z: In stock, and it passes too")
}

func TestAPriceCanBeAsked(t *testing.T) {
	stock := stockOf(t, priceList)
	ask := func(text string) *talk { return newTalk(t).sayWith(stock, text) }
	ask("price and lead time for GESA 28/38 F25").leads(Found, "out of stock", "21 days", "44.00 EUR").gets(Found, "2026-03-09")
	ask("prix de 12 AES 24/28 R ?").leads(Found, "12 × AES 24/28 R", "4,10 EUR").gets(Found, "Total pour 12 : 49,20 EUR")
	ask("price for 2 x GESA 24/28 F20 and 1 x AES 24/28 R").leads(Found, "Total: 64.60 EUR")
	ask("price of 10 sets: GESA 24/28 F24, GESA 24/28 F24, AES 24/28 R").leads(Found, "Total: 671.00 EUR").gets(Found, "20 × GESA 24/28 F24")
	ask("price?\nGESA 24/28 F24 x 3\nAES 24/28 R x 2").leads(Found, "Total: 102.70 EUR")
	ask("equivalent of Rotex GS 24, bores 24 and 24").sayWith(stock, "price for 2?").leads(Found, "Total for 2: 134.20 EUR")
	ask(workedExample).sayWith(stock, "what is the hub made of?").sayWith(stock, "how much?").leads(Found, "Total for 1: 65.85 EUR")
	ask("how much is the red 24/28 spider?").leads(Found, "4.10 EUR")
	ask("do we have GESA 24/28 in stock?").gets(Found, "GESA 24/28 F24: article A-100", "GESA 24/28 F20: article A-101")
	ask("price of GESM 42 F30?").leads(None, "not in the stock list")
	ask("S110 040x053").gets(Found, "880 Nm", "7 in stock").sayWith(stock, "price for 3?").gets(Found, "Total for 3: 54.00 EUR")
	ask("equivalent of Rotex GS 24 98 ShA, bores 20 and 24").gets(Found, "Total for 1: 65.85 EUR")
}

func TestAnAlternativeInStockIsPointedOut(t *testing.T) {
	// The green spider passes where the red does. The blue one, at 17 Nm against 48, does not.
	const short = "code,stock\nGESA 24/28 F24,5\nGESA 24/28 F20,5\nAES 24/28 R,0\nAES 24/28 B,9\n"
	plain := newTalk(t).say(workedExample).result().Coupling
	c := newTalk(t).sayWith(stockOf(t, short+"AES 24/28 V,9\n"), workedExample).gets(Recommended, "AES 24/28 R: out of stock", "In stock, and it passes too", "1 × AES 24/28 V")
	if got := c.result().Coupling; strings.Join(got.Codes, ",") != strings.Join(plain.Codes, ",") {
		t.Errorf("the list changed the choice to %v", got.Codes)
	}
	newTalk(t).sayWith(stockOf(t, short), workedExample).gets(Recommended).without("passes too")
	newTalk(t).sayWith(stockOf(t, short+"AES 24/28 V,9\n"), workedExample+", red spider").gets(Recommended).without("passes too")
	newTalk(t).sayWith(stockOf(t, short+"AES 24/28 V,9\n"), workedExample+", qty 6").gets(Recommended).without("passes too")
}

func TestAnotherCompanySeesNoPrice(t *testing.T) {
	stock := stockOf(t, priceList)
	for _, text := range []string{workedExample, "price of AES 24/28 R?", "price of GESA 24/28?", "AES 24/28 R", "equivalent of Rotex GS 24, bores 20 and 24"} {
		c := newTalk(t).sayWith(stock.WithoutPrices(), text).without("EUR", "31.5", "4.1")
		c.gets(c.last.Status, "in stock", "Prices are left out")
		if data := c.last.JSON(); bytes.Contains(data, []byte("unit_price")) || bytes.Contains(data, []byte(`"total"`)) {
			t.Errorf("%s", data)
		}
	}
	c := newTalk(t).sayWith(stock, "price of AES 24/28 R?").gets(Found, "4.10 EUR")
	if stored, _ := c.state.MarshalBinary(); strings.Contains(c.state.Current().PlainText()+string(stored), "4.1") {
		t.Errorf("a price outlives its reply: %s", stored)
	}
}

// sharedLog is written by the watcher while the test reads it.
type sharedLog struct {
	sync.Mutex
	text strings.Builder
}

func (l *sharedLog) Write(p []byte) (int, error) {
	l.Lock()
	defer l.Unlock()
	return l.text.Write(p)
}

func (l *sharedLog) count(text string) int {
	l.Lock()
	defer l.Unlock()
	return strings.Count(l.text.String(), text)
}

func TestAChangedFileIsPickedUpAndABrokenOneIsNot(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		path, log := filepath.Join(t.TempDir(), "stock.csv"), &sharedLog{}
		file, err := OpenStockFile(path, slog.New(slog.NewTextHandler(log, nil)))
		if err == nil {
			t.Fatal("no error for a missing file")
		}
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		go file.Watch(ctx, time.Second)
		afterLooks := func(looks time.Duration) *talk {
			time.Sleep(looks * time.Second)
			synctest.Wait()
			return newTalk(t).sayWith(file.Current(), "price of AES 24/28 R?")
		}

		writeList(t, path, priceList, listDate)
		afterLooks(1).gets(None, "no stock list") // it may still be being written
		afterLooks(1).gets(Found, "4.10 EUR", "2026-03-09")
		writeList(t, path, strings.Replace(priceList, "4,10", "4,35", 1), listDate.AddDate(0, 0, 1))
		afterLooks(2).gets(Found, "4.35 EUR", "2026-03-10")
		writeList(t, path, strings.Replace(priceList, "4,10", "4,1O", 1), listDate.AddDate(0, 0, 2))
		afterLooks(9).gets(Found, "4.35 EUR", "2026-03-10")
		if log.count("row 4 (AES 24/28 R)") != 1 {
			t.Errorf("the broken row is not logged once:\n%s", log.text.String())
		}
		if err := os.Remove(path); err != nil {
			t.Fatal(err)
		}
		afterLooks(3).gets(Found, "4.35 EUR")
	})
}

func TestAHalfWrittenFileDoesNotReplaceTheList(t *testing.T) {
	const head, spider = "Code;Price EUR\nGESA 24/28 F20;30,25\n", "AES 24/28 R;"
	synctest.Test(t, func(t *testing.T) {
		path, log := filepath.Join(t.TempDir(), "stock.csv"), &sharedLog{}
		writeList(t, path, head+spider+"4,10\n", listDate)
		file, err := OpenStockFile(path, slog.New(slog.NewTextHandler(log, nil)))
		if err != nil {
			t.Fatal(err)
		}
		go file.Watch(t.Context(), time.Second)
		after := func(content string, day int, looks time.Duration) *talk {
			writeList(t, path, content, listDate.AddDate(0, 0, day))
			time.Sleep(looks * time.Second)
			synctest.Wait()
			return newTalk(t).sayWith(file.Current(), "price of AES 24/28 R?")
		}
		after(head, 1, 25).gets(Found, "4.10 EUR", "2026-03-09")
		after(head+spider+"4,35\n", 2, 2).gets(Found, "4.35 EUR")
		// An article that was really dropped goes in the end.
		after(head, 3, 31).gets(None, "not in the stock list", "2026-03-12")
		if log.count("may be half written") != 2 {
			t.Errorf("each shorter file is not logged once:\n%s", log.text.String())
		}
	})
}
