package bot

import (
	"strings"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
)

func TestAThreadCollectsTheInputsAndAnswers(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		thread := w.ask("10 Nm")
		w.expectAnswer(thread, "speed")
		w.colleague.Say(thread, "lunch anybody?")
		w.colleague.Say(thread, "12")
		w.asker.Say(thread, "3000")
		w.expect(thread)
		w.colleague.Say(thread, "Jm 58 kgcm2, Jl 38 kgcm2")
		w.expectAnswer(thread, "temperature")
		w.asker.Say(thread, "40 C")
		w.expectAnswer(thread, "24/28", "98 ShA")
		w.asker.Say(thread, "shafts 24/20")
		w.expect(thread, "GESA 24/28 F24", "S205 024x035", "S205 020x030")
	})
}

func TestDirectMessagesAreOneConversation(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		w.asker.Say(w.asker.Direct(), strings.Replace(workedExample, "temperature 40 C, ", "", 1))
		question := w.expectAnswer(w.asker.Direct(), "temperature")
		underQuestion := fakeslack.Place{Channel: question.Place.Channel, Thread: question.Timestamp}
		w.asker.Say(underQuestion, "40")
		w.expectAnswer(underQuestion, "24/28")
		w.asker.Say(w.asker.Direct(), "make it 70 C")
		w.expectAnswer(w.asker.Direct(), "28/38")
	})
}

func TestOneMessageGetsOneReply(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		timestamp, events := w.asker.Compose(inChannel, fakeslack.Mention+" "+workedExample)
		for _, event := range append(events, events...) {
			w.Deliver(event)
		}
		w.expectAnswer(fakeslack.Place{Channel: channel, Thread: timestamp}, "24/28")
		w.awaitMetric(`requests_total{kind="message",outcome="duplicate"} 3`)
	})
}

func TestTalkThatIsNotForTheBotIsNotStored(t *testing.T) {
	t.Parallel()
	w := start(t)
	other := w.asker.Say(inChannel, workedExample)
	w.Deliver(w.Wrap(fakeslack.MessageEvent{Type: "message", ChannelType: "mpim", Channel: "GGROUP", User: w.asker.ID, Text: workedExample, Timestamp: w.NewTimestamp()}))
	if loads := w.store.loads.Load(); loads != 0 {
		t.Errorf("top-level talk read the store %d times", loads)
	}
	w.asker.Say(other, workedExample)

	thread := w.ask(workedExample)
	w.expect(thread)
	w.colleague.Say(thread, "thanks, I will call them tomorrow")
	if commits := w.store.commits.Load(); commits != 1 {
		t.Errorf("%d commits, want only that of the mention", commits)
	}
}

func TestSlacksNoticesAndTheBotsOwnMessagesAreNotTaken(t *testing.T) {
	t.Parallel()
	w := start(t)
	for _, c := range []struct {
		event fakeslack.MessageEvent
		taken bool
	}{
		{fakeslack.MessageEvent{User: "UASKER", Subtype: "file_share"}, true},
		{fakeslack.MessageEvent{User: "UASKER", Subtype: "thread_broadcast"}, true},
		{fakeslack.MessageEvent{User: "UASKER", Subtype: "message_changed"}, false},
		{fakeslack.MessageEvent{User: "UASKER", Subtype: "channel_join"}, false},
		{fakeslack.MessageEvent{User: "UOTHERBOT", BotID: "B1"}, true},
		{fakeslack.MessageEvent{User: fakeslack.BotUser}, false},
	} {
		e := c.event
		e.Type, e.Channel, e.Timestamp, e.Text = "message", channel, w.NewTimestamp(), fakeslack.Mention+" "+workedExample
		w.Deliver(w.Wrap(e))
		if c.taken {
			w.expectAnswer(fakeslack.Place{Channel: channel, Thread: e.Timestamp}, "24/28")
		}
	}
	w.Deliver(fakeslack.Request{Kind: fakeslack.Event, Payload: []byte(`{"type":"event_callback","event":{"type":"app_mention",
		"user":"UASKER","channel":"CSALES","text":"<@UBOT> help","ts":"1700000000.000100","edited":{"ts":"1700200000.000000"}}}`)})
}

func TestUnknownEventsAreAcknowledged(t *testing.T) {
	inBothTransports(t, func(_ *testing.T, w *workspace) {
		for _, inner := range []string{`{"type":"not_invented_yet"}`, `{"type":"user_change","user":{"id":"U1"}}`, `{"type":"message","text":7}`} {
			w.Deliver(fakeslack.Request{Kind: fakeslack.Event, Payload: []byte(`{"type":"event_callback","event":` + inner + `}`)})
		}
		w.Deliver(fakeslack.Request{Kind: fakeslack.Interaction, Payload: []byte(`{"type":"not_invented_yet","user":{"id":"U1"}}`)})
		w.expectAnswer(w.ask(workedExample), "24/28")
	})
}

func TestSocketModeSurvivesARefresh(t *testing.T) {
	t.Parallel()
	w := start(t, overSocket)
	w.Deliver(fakeslack.Request{Kind: "not_invented_yet", Payload: []byte(`{}`)})
	thread := w.ask(allButTemperature)
	w.expect(thread)
	w.RefreshSockets()
	w.asker.Say(thread, "40 C")
	w.expectAnswer(thread, "24/28")
}

func TestAnExpiredConversationSaysSo(t *testing.T) {
	t.Parallel()
	const lifetime = 10 * time.Millisecond
	w := start(t, keptIn(store.NewMemory(store.Lifetimes{Conversation: lifetime, Lease: LeaseTime})))
	thread := w.ask(workedExample)
	old := w.expect(thread)
	time.Sleep(2 * lifetime)

	w.asker.Press(old, "calculation")
	w.expect(fakeslack.Place{Channel: channel, Thread: thread.Thread, Only: w.asker.ID}, "has expired")
	w.colleague.Say(thread, "did they ever order?")
	w.asker.Say(thread, fakeslack.Mention+" make it 60 C")
	w.expect(thread, "has expired", "torque")
}

func TestAnUnreadableRecordHarmsOnlyItsThread(t *testing.T) {
	t.Parallel()
	w := start(t)
	sound := w.ask(workedExample)
	w.expect(sound)
	for _, damage := range []string{"junk", "1 epoch {", `2 epoch {}`} {
		thread := w.ask(workedExample)
		old := w.expect(thread)
		id := string(threadConversation(channel, thread.Thread))
		before, _ := w.store.Load(t.Context(), id, "")
		if _, err := w.store.Commit(t.Context(), store.Change{Conversation: id, Previous: before.State, State: []byte(damage)}); err != nil {
			t.Fatal(err)
		}

		w.asker.Press(old, "calculation")
		w.expect(fakeslack.Place{Channel: channel, Thread: thread.Thread, Only: w.asker.ID}, "cannot read")
		w.asker.Say(thread, fakeslack.Mention+" "+workedExample)
		w.expect(thread, "cannot read", "24/28")
	}
	w.asker.Say(sound, "make it 70 C")
	w.expectAnswer(sound, "28/38")
}

// The test server fails the test on any markup that is not escaped; mentions of users are checked here.
func TestUsersMarkupStaysText(t *testing.T) {
	t.Parallel()
	w := start(t)
	const markup = "<!channel> &lt;!channel&gt; @here <https://example.com|click 77> &lt;@UVICTIM&gt; &lt;https://example.com|88&gt;"
	for _, text := range []string{markup, "10 " + markup, "torque 10 &lt;!channel&gt;", "check " + markup, workedExample + " " + markup} {
		w.asker.Command(channel, text)
		for _, message := range []fakeslack.Message{w.expect(w.asker.Privately(channel)), w.expect(w.ask(text))} {
			for _, block := range message.Blocks {
				if block.Text != nil && block.Text.Type == "mrkdwn" && strings.Contains(block.Text.Text+message.Text, "<@") {
					t.Errorf("%q makes a mention in %q", text, block.Text.Text)
				}
			}
		}
	}
	w.asker.Command(channel, "")
	if problems := w.asker.Submit(w.Views(w.asker.ID).Next(), map[string]string{"torque": "<!channel> @here", "speed": "3000", "temperature": "40"}); problems["torque"] == "" {
		t.Errorf("markup in a field gave %q, want an error there, which Slack shows as plain text", problems)
	}
	w.asker.OpenHome()
}
