package bot

import (
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
)

func TestPricesAreShownOnlyWithinTheCompany(t *testing.T) {
	path := filepath.Join(t.TempDir(), "stock.csv")
	if err := os.WriteFile(path, []byte("code;article;price\nAES 24/28 R;ART-77;987,65\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	stock, err := conversations.OpenStockFile(path, slog.New(slog.DiscardHandler))
	if err != nil {
		t.Fatal(err)
	}
	inBothTransports(t, func(t *testing.T, w *workspace) {
		expect := func(place fakeslack.Place, priced bool) fakeslack.Message {
			t.Helper()
			message := w.expect(place, "ART-77")
			if strings.Contains(message.Content(), "987") != priced {
				t.Errorf("a price is wanted in %+v: %v\n%s", place, priced, message.Content())
			}
			return message
		}
		change := func(message fakeslack.Message) {
			w.submit(w.openForm(message), map[string]string{"temperature": "35 C"})
		}
		request := fakeslack.Mention + " " + workedExample

		own := w.ask(workedExample)
		change(expect(own, true))
		expect(own, true)
		w.asker.Say(w.asker.Direct(), workedExample)
		expect(w.asker.Direct(), true)

		connect := fakeslack.Place{Channel: "CCONNECT"}
		w.ShareWithAnotherCompany(connect.Channel)
		shared := w.asker.Say(connect, request)
		change(expect(shared, false)) // a form does not say that its channel is shared
		expect(shared, false)
		expect(w.asker.Send(connect, withFiles(fakeslack.Mention, w.textFile("drive.txt", workedExample))).OwnThread(), false)

		// A private answer has its prices, and loses them when it is shared.
		w.asker.Shortcut(shortcutID, connect, workedExample)
		expect(w.asker.Privately(connect.Channel), true)
		w.asker.Command(connect.Channel, workedExample)
		w.asker.Press(expect(w.asker.Privately(connect.Channel), true), "share")
		posted := w.expect(connect, "24/28")
		if strings.Contains(posted.Content(), "987") {
			t.Errorf("a shared answer has a price:\n%s", posted.Content())
		}
		w.awaitDelivery()
		change(posted)
		expect(fakeslack.Place{Channel: connect.Channel, Thread: posted.Timestamp}, false)

		customer := w.Person("UCUSTOMER")
		customer.Team = "TTHEIRS"
		customer.Say(customer.Direct(), workedExample)
		expect(customer.Direct(), false)
		customer.Command(connect.Channel, workedExample)
		expect(customer.Privately(connect.Channel), false)
		customer.Shortcut(shortcutID, connect, workedExample)
		expect(customer.Privately(connect.Channel), false)
	}, func(config *setup) { config.Stock = stock })
}
