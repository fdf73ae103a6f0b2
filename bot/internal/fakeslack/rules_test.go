package fakeslack

import (
	"strings"
	"testing"
)

func section(text string) string {
	return `{"type":"section","text":{"type":"plain_text","text":"` + text + `"}}`
}

func button(id, label, value string) string {
	return `{"type":"button","action_id":"` + id + `","value":"` + value + `","text":{"type":"plain_text","text":"` + label + `"}}`
}

func actions(elements string) string { return `{"type":"actions","elements":[` + elements + `]}` }

func times(n int, item string) string { return strings.Repeat(item+",", n-1) + item }

func long(n int) string { return strings.Repeat("é", n) }

// The other tests prove little unless the server refuses what it should.
func TestMessagesAreRefusedJustBeyondEachLimit(t *testing.T) {
	markup := func(text, rest string) string {
		return `{"type":"section","text":{"type":"mrkdwn","text":"` + text + `"` + rest + `}}`
	}
	context := func(n int) string {
		return `{"type":"context","elements":[` + times(n, `{"type":"plain_text","text":"a"}`) + `]}`
	}
	header := func(n int) string { return strings.Replace(section(long(n)), "section", "header", 1) }
	for name, c := range map[string]struct{ accepted, refused string }{
		"blocks":        {times(50, section("a")), times(51, section("a"))},
		"total size":    {times(4, section(long(3000))), times(5, section(long(2700)))},
		"section":       {section(long(3000)), section(long(3001))},
		"empty section": {section("a"), section("")},
		"header":        {header(150), header(151)},
		"context":       {context(10), context(11)},
		"button text":   {actions(button("a", long(75), "v")), actions(button("a", long(76), "v"))},
		"button value":  {actions(button("a", "b", long(2000))), actions(button("a", "b", long(2001)))},
		"action id":     {actions(button(long(255), "b", "v")), actions(button(long(256), "b", "v"))},
		"same id":       {actions(button("a", "b", "v") + "," + button("b", "b", "v")), actions(times(2, button("a", "b", "v")))},
		"broadcast":     {markup("&lt;!channel&gt;", `,"verbatim":true`), markup("<!channel>", `,"verbatim":true`)},
		"not verbatim":  {markup("@here", `,"verbatim":true`), markup("@here", "")},
		"unknown field": {`{"type":"divider"}`, `{"type":"divider","colour":"red"}`},
	} {
		if _, err := ReadMessage("text", []byte("["+c.accepted+"]")); err != nil {
			t.Errorf("%s: refused within the limit: %v", name, err)
		}
		if _, err := ReadMessage("text", []byte("["+c.refused+"]")); err == nil {
			t.Errorf("%s: accepted beyond the limit", name)
		}
	}
	if _, err := ReadMessage("<!here>", nil); err == nil {
		t.Error("accepted a broadcast in the fallback text")
	}
}

func TestFormsAreRefusedJustBeyondEachLimit(t *testing.T) {
	form := func(title, metadata, option int) []byte {
		return []byte(`{"type":"modal","private_metadata":"` + long(metadata) + `",
			"title":{"type":"plain_text","text":"` + long(title) + `"},"submit":{"type":"plain_text","text":"Go"},
			"blocks":[{"type":"input","label":{"type":"plain_text","text":"a"},"element":{"type":"static_select","action_id":"a",
			"options":[{"value":"` + long(option) + `","text":{"type":"plain_text","text":"a"}}]}}]}`)
	}
	if _, err := ReadView(form(24, 3000, 75)); err != nil {
		t.Errorf("refused within the limits: %v", err)
	}
	for name, view := range map[string][]byte{"title": form(25, 1, 1), "metadata": form(1, 3001, 1), "option": form(1, 1, 76), "empty option": form(1, 1, 0)} {
		if _, err := ReadView(view); err == nil {
			t.Errorf("%s: accepted beyond the limit", name)
		}
	}
}
