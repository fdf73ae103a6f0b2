package bot

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
)

// The worked example as a spreadsheet.
var workedRows = [][]string{
	{"Torque", "10 Nm"}, {"Peak torque", "22 Nm"}, {"Speed", "3000 rpm"}, {"Temperature", "40 °C"},
	{"Motor inertia", "0.0058 kgm2"}, {"Load inertia", "0.0038 kgm2"}, {"Motor shaft", "24 mm"}, {"Load shaft", "20 mm"},
	{"Starts", "600 /h"}, {"Stiffness factor", "4"}, {"Shocks", "light"},
}

func asCSV(rows [][]string) (csv []byte) {
	for _, row := range rows {
		csv = append(csv, strings.Join(row, ";")+"\r\n"...)
	}
	return csv
}

func withAttachments(text string, attachments ...fakeslack.Attachment) fakeslack.MessageEvent {
	return fakeslack.MessageEvent{Text: text, Attachments: attachments}
}

// waysOfAsking each hand the bot a message, and return where its reply is due.
var waysOfAsking = map[string]func(*workspace, fakeslack.MessageEvent) fakeslack.Place{
	"mention": (*workspace).askWith,
	"direct message": func(w *workspace, m fakeslack.MessageEvent) fakeslack.Place {
		person := w.Person("U" + strings.ReplaceAll(w.NewTimestamp(), ".", ""))
		person.Send(person.Direct(), m)
		return person.Direct()
	},
	"shortcut": func(w *workspace, m fakeslack.MessageEvent) fakeslack.Place {
		w.asker.ShortcutOn(shortcutID, w.colleague.Write(inChannel, m))
		return w.asker.Privately(channel)
	},
	"mention under it": func(w *workspace, m fakeslack.MessageEvent) fakeslack.Place {
		return w.asker.Say(w.colleague.Send(inChannel, m).OwnThread(), fakeslack.Mention+" can you size this?")
	},
}

func TestAllThatAMessageCarriesIsReadInEveryWayOfAsking(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		const note, mail = "from the customer", "Hello,\n\n" + workedExample + "\n\nBest regards,\nA. Buyer"
		csv := w.Host("drive.csv", "text/csv", asCSV(workedRows))
		eml := w.Host("rfq.eml", "message/rfc822", []byte("From: buyer@example.com\r\nSubject: RFQ\r\nContent-Type: text/plain\r\n\r\n"+mail))
		for carrier, m := range map[string]fakeslack.MessageEvent{
			"text":            {Text: workedExample},
			"forward":         withAttachments("", fakeslack.Forward(workedExample)),
			"forwarded file":  withAttachments(note, fakeslack.Forward("", csv)),
			"table":           withAttachments(note, fakeslack.Table(workedRows...)),
			"e-mail":          withFiles("", w.Email("Coupling", mail)),
			"text file":       withFiles(note, w.textFile("drive.txt", workedExample)),
			"CSV":             withFiles("", csv),
			"xlsx":            withFiles(note, w.workbook("drive.xlsx", workedRows)),
			"eml":             withFiles(note, eml),
			"file by its id":  withFiles(note, csv.Stub()),
			"text and a file": withFiles(strings.Replace(workedExample, "temperature 40 C, ", "", 1), w.textFile("site.txt", "temperature 40 C")),
			"beside a preview": withAttachments(workedExample+" <https://motors.example/sheet>",
				fakeslack.Preview("peak torque 400 Nm, temperature 70 C")),
		} {
			for way, ask := range waysOfAsking {
				reply := w.Feed(ask(w, m)).Next().Content()
				if !strings.Contains(reply, "GESA 24/28 F24") || !strings.Contains(reply, "AES 24/28 R") || strings.Contains(reply, "400") {
					t.Errorf("%s, by %s:\n%s", carrier, way, reply)
				}
			}
		}
	})
}

func TestAPeakInAPastedTableCounts(t *testing.T) {
	t.Parallel()
	w := start(t)
	table := fakeslack.Table([]string{"Peak torque", "400 Nm", ""}, []string{"Temperature", "40 °C", ""})
	reply := w.expect(w.askWith(withAttachments("30 Nm 1500 rpm Jm 58 kgcm2 Jl 38 kgcm2", table)), "400 Nm")
	if strings.Contains(reply.Text, "24/28") || strings.Contains(reply.Text, "19/24") {
		t.Errorf("a part for 30 Nm is recommended: %s", reply.Text)
	}
}

func TestAFileThatIsNotReadIsNamed(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		foreign := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the bot called a foreign host") }))
		defer foreign.Close()
		w.Intercept(func(call fakeslack.Call) (fault fakeslack.Fault) {
			switch call.File {
			case "moved.txt":
				fault.Redirect = foreign.URL
			case "gone.txt":
				fault.Status = http.StatusNotFound
			case "plate.jpg", "sheet.pdf", "large.txt":
				t.Errorf("%s was downloaded", call.File)
			}
			return fault
		})
		elsewhere, large := w.textFile("elsewhere.txt", workedExample), w.textFile("large.txt", workedExample)
		understated := w.textFile("understated.txt", strings.Repeat(" ", 5<<20)+workedExample)
		elsewhere.URL, large.Size, understated.Size = foreign.URL, 5<<20+1, 100
		for _, file := range []fakeslack.SharedFile{
			w.Host("plate.jpg", "image/jpeg", []byte("JFIF")), w.Host("sheet.pdf", "application/pdf", []byte("%PDF-")),
			w.textFile("moved.txt", workedExample), w.textFile("gone.txt", workedExample), elsewhere, large, understated,
		} {
			reply := w.expect(w.askWith(withFiles("", file)), file.Name)
			if file == large || file == understated {
				w.holds(reply.Content(), "5 MB")
			}
			if strings.Contains(reply.Content(), "24/28") {
				t.Errorf("%s was read", file.Name)
			}
		}
	})
}

func TestARedirectWithinSlackIsFollowed(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(failFirst(1, "download", fakeslack.Fault{Redirect: w.textFile("origin.txt", workedExample).URL}))
	w.expectAnswer(w.askWith(withFiles("", w.textFile("drive.txt", "nothing"))), "24/28")
}

// The test server's login page holds figures, which must not be taken for the file's.
func TestAnInstallationWithoutTheFilesScopeGoesOnWorking(t *testing.T) {
	inBothTransports(t, func(t *testing.T, w *workspace) {
		w.WithholdFilesScope()
		file := w.textFile("drive.txt", workedExample)
		w.expect(w.askWith(withFiles("", file.Stub())), "files:read")
		thread := w.askWith(withFiles("", file))
		if reply := w.expect(thread, "drive.txt", "files:read"); strings.Contains(reply.Content(), "900") {
			t.Errorf("the login page was read:\n%s", reply.Content())
		}
		w.asker.Say(thread, workedExample)
		w.asker.Press(w.expectAnswer(thread, "24/28"), "PDF")
		w.expectPDF(thread)
		w.expectAnswer(w.askWith(withAttachments("", fakeslack.Forward(workedExample))), "24/28")
	})
}

func TestAFirstMentionReadsTheThreadAbove(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.colleague.Say(inChannel, strings.Replace(workedExample, "temperature 40 C, ", "", 1))
		for range 7 { // more than two pages
			w.asker.Say(thread, "I will ask them")
		}
		w.colleague.Send(thread, withFiles("", w.textFile("site.txt", "temperature 70 C")))
		mention := w.asker.Write(thread, fakeslack.MessageEvent{Text: fakeslack.Mention + " can you size this?"})
		later := w.asker.Write(thread, fakeslack.MessageEvent{Text: "make it 40 C"})
		for _, event := range append(w.Events(mention), w.Events(later)...) {
			w.Deliver(event)
		}
		w.holds(w.expectAnswer(thread, "28/38").Content(), "thread")
		w.expectAnswer(thread, "24/28")
	})
}

func TestTheThreadIsFetchedOnlyWhenItIsWanted(t *testing.T) {
	t.Parallel()
	w := start(t)
	w.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if call.Method == "conversations.replies" {
			t.Error("the thread was fetched")
		}
		return fakeslack.Fault{}
	})
	w.expect(w.ask("can you size this?"))
	withFile := w.colleague.Say(inChannel, "peak 400 Nm")
	w.asker.Send(withFile, withFiles(fakeslack.Mention, w.textFile("drive.txt", workedExample)))
	w.expectAnswer(withFile, "24/28")
	thread := w.asker.Say(w.colleague.Say(inChannel, "peak 400 Nm"), fakeslack.Mention+" "+workedExample)
	w.expectAnswer(thread, "24/28")
	w.asker.Say(thread, fakeslack.Mention+" can you size this?")
	w.expect(thread)
}

func TestAThreadThatCannotBeReadIsOwnedUpTo(t *testing.T) {
	t.Parallel()
	w := start(t)
	for _, fault := range []fakeslack.Fault{{Code: "missing_scope"}, {RetryAfter: 3600}} {
		w.Intercept(failFirst(1, "conversations.replies", fault))
		w.expect(w.asker.Say(w.colleague.Say(inChannel, workedExample), fakeslack.Mention), "could not read the thread")
	}
}

func TestAFileThatNeverComesIsNamedAndHoldsUpNothing(t *testing.T) {
	t.Parallel()
	w := start(t, func(config *setup) { config.fetchPatience = 300 * time.Millisecond })
	w.Intercept(failFirst(1000, "download", fakeslack.Fault{Status: http.StatusServiceUnavailable}))
	thread := w.askWith(withFiles("", w.textFile("drive.txt", workedExample)))
	w.asker.Say(thread, workedExample)
	w.expect(thread, "drive.txt")
	w.expectAnswer(thread, "24/28")
	w.awaitMetric(`fetches_total{kind="file",outcome="given_up"} 1`)
}
