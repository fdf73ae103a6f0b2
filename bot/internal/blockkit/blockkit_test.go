package blockkit_test

import (
	"encoding/json"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/delivery"
	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
)

var (
	frame = blockkit.Frame{Shortened: "shortened", Value: func(a conversations.Action) string { return string(a) }}
	kinds = []conversations.SectionKind{
		conversations.Prose, conversations.List, conversations.Codes, conversations.Usage, conversations.Warnings, conversations.Aside,
	}
)

func drawn(t *testing.T, reply conversations.Reply) fakeslack.Blocks {
	t.Helper()
	message := blockkit.Draw(reply, frame)
	blocks, err := fakeslack.ReadMessage(message.Text, message.Blocks)
	if err != nil {
		t.Fatal(err)
	}
	return blocks
}

// awkwardText is never blank, and mixes markup with runs that cross the limits.
func awkwardText() *rapid.Generator[string] {
	piece := rapid.SampledFrom([]string{
		"24/28", " ", "\n", "<!channel>", "@here", "<https://example.com|x>", "&", "```", "*", "_", "é", "▰", `"`,
		strings.Repeat("<", 700), strings.Repeat("word ", 650), strings.Repeat("x", 3001),
	})
	return rapid.Map(rapid.SliceOfN(piece, 0, 5), func(pieces []string) string { return "a" + strings.Join(pieces, "") })
}

func TestAnyReplyIsWithinSlacksLimits(t *testing.T) {
	text := awkwardText()
	section := rapid.Custom(func(t *rapid.T) conversations.Section {
		return conversations.Section{
			Kind:  rapid.SampledFrom(kinds).Draw(t, "kind"),
			Title: rapid.OneOf(rapid.Just(""), text).Draw(t, "title"),
			Lines: rapid.SliceOfN(rapid.OneOf(rapid.Just(""), text), 0, 3).Draw(t, "lines"),
			Bars:  []conversations.Bar{{Label: text.Draw(t, "label"), Percent: rapid.IntRange(0, 9999).Draw(t, "percent"), Mark: "governs"}},
		}
	})
	button := rapid.Map(text, func(label string) conversations.Button { return conversations.Button{Label: label, Action: "same"} })
	rapid.Check(t, func(t *rapid.T) {
		reply := conversations.Reply{
			Headline: text.Draw(t, "headline"),
			Sections: rapid.SliceOfN(section, 0, 60).Draw(t, "sections"),
			Buttons:  rapid.SliceOfN(button, 0, 12).Draw(t, "buttons"),
		}
		message := blockkit.Draw(reply, frame)
		blocks, err := fakeslack.ReadMessage(message.Text, message.Blocks)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(blocks.Buttons()); got != len(reply.Buttons) {
			t.Fatalf("%d of %d buttons are drawn", got, len(reply.Buttons))
		}
		if _, err := fakeslack.ReadMessage(message.WithoutBlocks().Text, nil); err != nil {
			t.Fatalf("as plain text: %v", err)
		}
		if ack, _ := json.Marshal(delivery.Ephemeral(message)); len(ack) > 19<<10 {
			t.Fatalf("%d bytes are too many for a Socket Mode acknowledgement", len(ack))
		}
	})
}

func TestQuotedTextIsShownAsItWasTyped(t *testing.T) {
	for _, typed := range []string{"<!channel> @here <https://example.com|click> <@U123> R&D", "5 *3* _x_ ~y~"} {
		for _, kind := range kinds {
			section := conversations.Section{Kind: kind, Title: "Title", Lines: []string{typed}}
			blocks := drawn(t, conversations.Reply{Headline: typed, Sections: []conversations.Section{section}})
			if got := strings.Count(blocks.Content(), typed); got != 2 {
				t.Errorf("%s shows %q %d times, want 2:\n%s", kind, typed, got, blocks.Content())
			}
			for _, block := range blocks {
				if text := block.Text; text != nil && text.Type == "mrkdwn" && !strings.Contains(text.Text, "```") &&
					(strings.Contains(text.Text, "*3*") || strings.Contains(text.Text, "<@")) {
					t.Errorf("%s would format %q", kind, text.Text)
				}
			}
		}
	}
}

func TestALongSectionIsSplitBetweenLines(t *testing.T) {
	line := "GESA 24/28 F24  4 × M5 at 6 Nm"
	lines := strings.Split(strings.Repeat(line+"\n", 199)+line, "\n")
	blocks := drawn(t, conversations.Reply{Headline: "Codes", Sections: []conversations.Section{{Kind: conversations.Codes, Lines: lines}}})
	if got := strings.Count(blocks.Content(), line); got != 200 || strings.Contains(blocks.Content(), frame.Shortened) {
		t.Errorf("%d of 200 lines are whole", got)
	}
	for _, block := range blocks[1:] {
		if !strings.HasPrefix(block.Text.Text, "```") || !strings.HasSuffix(block.Text.Text, "```") {
			t.Errorf("a piece is not in a fixed-width block: %.40q", block.Text.Text)
		}
	}
}

func TestTrimmingShowsAndSparesTheWarnings(t *testing.T) {
	content := drawn(t, conversations.Reply{Headline: "Answer", Sections: []conversations.Section{
		{Kind: conversations.Prose, Lines: []string{strings.Repeat("word ", 4000)}},
		{Kind: conversations.Warnings, Lines: []string{"the screws are at their limit"}},
	}}).Content()
	for _, want := range []string{"Answer", "word word", "the screws are at their limit", frame.Shortened} {
		if !strings.Contains(content, want) {
			t.Errorf("the trimmed message lacks %q", want)
		}
	}
}

func TestAFormShowsWhatIsKnownUnderNewIDs(t *testing.T) {
	form := conversations.Form{Title: "Dimensionner un accouplement", Submit: "Go", Fields: []conversations.Field{
		{Name: "torque", Label: "Torque", Value: "10 Nm"},
		{Name: "shock", Label: "Shocks", Value: "light", Choices: []conversations.Choice{{Value: "heavy", Label: "Heavy"}, {Value: "light", Label: "Light"}}},
	}}
	var views [2]fakeslack.View
	for i := range views {
		data, err := json.Marshal(blockkit.Form(form, "ticket"))
		if err == nil {
			views[i], err = fakeslack.ReadView(data)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	for i, field := range form.Fields {
		first, second := views[0].Blocks[i], views[1].Blocks[i]
		if first.ID != field.Name || first.Element.Initial() != field.Value || first.Element.ActionID == second.Element.ActionID {
			t.Errorf("%s is drawn as %+v, then with the action id %s", field.Name, first.Element, second.Element.ActionID)
		}
	}
}

func TestRowsAreOneTableWhereThatFits(t *testing.T) {
	withTable := frame
	withTable.Table = true
	for count, wantTables := range map[int]int{2: 1, 100: 0, 101: 0} {
		list := conversations.Section{Kind: conversations.Codes, Title: "Drives", Lines: []string{"X  <!here>"}}
		for range count {
			list.Rows = append(list.Rows, []string{"X", "<!here>", "", "TRASCO ES 24/28"})
		}
		message := blockkit.Draw(conversations.Reply{Headline: "Two lists", Sections: []conversations.Section{list, list}}, withTable).Under("Diverted")
		blocks, err := fakeslack.ReadMessage(message.Text, message.Blocks)
		tables := strings.Count(string(message.Blocks), `"type":"table"`)
		if err != nil || tables != wantTables || strings.Contains(blocks.Content(), "shortened") {
			t.Errorf("%d rows give %d tables, want %d and nothing left out: %v", count, tables, wantTables, err)
		}
	}
}
