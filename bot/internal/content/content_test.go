package content

import (
	"encoding/json"
	"reflect"
	"testing"

	"couplingbot/conversations"
)

func TestWhatAMessageCarries(t *testing.T) {
	const richText = `{"type":"rich_text","elements":[{"type":"rich_text_section","elements":[
		{"type":"user","user_id":"UBOT"},{"type":"text","text":" peak "},{"type":"text","text":"22","style":{"bold":true}},{"type":"text","text":" Nm"}]}]}`
	const table = `{"type":"table","rows":[
		[{"type":"rich_text","elements":[{"type":"rich_text_section","elements":[{"type":"text","text":"Peak "},{"type":"text","text":"torque"}]}]},
			{"type":"raw_number","value":1500,"text":"1,500"},null],
		[{"type":"raw_text","text":"Inertia"},{"type":"raw_number","value":0.0038,"text":"0.00"},{"type":"raw_number","value":40,"text":"40 °C"}],
		[{"type":"raw_number","text":"12"},{"type":"raw_number","value":0},
			{"type":"rich_text","elements":[{"type":"rich_text_section","elements":[{"type":"text","text":"30","style":{"strike":true}},{"type":"text","text":"35"}]}]}]]}`
	cells := []conversations.Table{{{"Peak torque", "1500", ""}, {"Inertia", "0.0038", "40 °C"}, {"12", "0", "35"}}}

	for name, c := range map[string]struct {
		message string
		want    Content
	}{
		"rich text is not read twice": {`{"text":"<@UBOT> peak *22* Nm","blocks":[` + richText + `]}`, Content{Text: "peak *22* Nm"}},
		"rich text alone":             {`{"blocks":[` + richText + `]}`, Content{Text: "peak 22 Nm"}},
		"rich text under a notice":    {`{"text":"Request 220","blocks":[` + richText + `]}`, Content{Text: "Request 220\n  peak 22 Nm"}},
		"an app's fields": {
			`{"text":"New request","blocks":[{"type":"header","text":{"type":"plain_text","text":"New request"}},
				{"type":"section","fields":[{"type":"mrkdwn","text":"*Torque:*\n10 Nm"},{"type":"mrkdwn","text":"*Speed*\n3000 rpm"}]},
				{"type":"actions","elements":[{"type":"button","text":{"text":"Snooze 30 min"},"style":"primary","value":"x"}]}]}`,
			Content{Text: "New request\nTorque: 10 Nm\nSpeed: 3000 rpm"},
		},
		"an app's card": {
			`{"bot_id":"B1","attachments":[{"title":"Ticket","title_link":"https://desk.example/1","fields":[{"title":"Torque","value":"10 Nm"}]}]}`,
			Content{Forwards: []string{"Ticket\n\nTorque: 10 Nm"}},
		},
		"the bot's own blocks":     {`{"user":"UBOT","text":"24/28","blocks":[{"type":"section","text":{"text":"holds 113 Nm"}}]}`, Content{Text: "24/28"}},
		"a table among the blocks": {`{"blocks":[` + table + `]}`, Content{Tables: cells}},
		"a table in two places":    {`{"blocks":[` + table + `],"attachments":[{"fallback":"[no preview available]","blocks":[` + table + `]}]}`, Content{Tables: cells}},
		"a forward with a table and a file": {
			`{"attachments":[{"is_share":true,"from_url":"https://t.example/p1","text":"<@UBOT> 10 Nm","files":[{"name":"a.csv","url_private":"u"}],
				"message_blocks":[{"message":{"attachments":[{"blocks":[` + table + `]}]}}]}]}`,
			Content{Forwards: []string{"10 Nm"}, Tables: cells, Files: []File{{Name: "a.csv", URL: "u"}}},
		},
		"previews": {
			`{"attachments":[{"text":"400 Nm","from_url":"https://a.example"},{"text":"500 Nm","original_url":"https://a.example"},
				{"text":"600 Nm","title_link":"https://a.example"},{"is_app_unfurl":true,"blocks":[` + table + `]}]}`,
			Content{},
		},
		"an e-mail with its attachments": {
			`{"files":[{"name":"RFQ","mimetype":"text/html","subject":"RFQ","plain_text":"10 Nm",
				"attachments":[{"filename":"a.csv","url":"u"},{"filename":"plate.jpg","mimetype":"image/jpeg","url":"v"}]}]}`,
			Content{Forwards: []string{"Subject: RFQ\n\n10 Nm"}, Files: []File{
				{Name: "a.csv", URL: "u"}, {Name: "plate.jpg", MediaType: "image/jpeg", Unfetched: conversations.FileUnsupported},
			}},
		},
		"files that are not fetched": {
			`{"files":[{"name":"big.csv","size":5242881,"url_private":"u"},{"name":"fits.csv","size":5242880,"url_private":"u"},
				{"name":"drive.xlsx","is_external":true,"url_private":"u"},{"id":"F1","mode":"tombstone"},{"name":"bare.csv"},{"id":"F2","file_access":"check_file_info"}]}`,
			Content{Files: []File{
				{Name: "big.csv", Unfetched: conversations.FileTooLarge}, {Name: "fits.csv", URL: "u"},
				{Name: "drive.xlsx", Unfetched: conversations.FileElsewhere}, {ID: "F1", Name: "F1", Unfetched: conversations.FileUnavailable},
				{Name: "bare.csv", Unfetched: conversations.FileForbidden}, {ID: "F2", Name: "F2"},
			}},
		},
		"odd shapes lose only themselves": {
			`{"text":"10 Nm","blocks":[7,{"type":"new","text":[1],"elements":{}},` + table + `],"attachments":[{"text":4},{"text":"40 C","fields":"x"}],"files":{}}`,
			Content{Text: "10 Nm", Forwards: []string{"40 C"}, Tables: cells},
		},
	} {
		var m Message
		if err := json.Unmarshal([]byte(c.message), &m); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got, _ := Of(m, "UBOT"); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, c.want)
		}
	}
}

func TestWithoutMention(t *testing.T) {
	for text, want := range map[string]string{
		"<@UBOT> 10 Nm":             "10 Nm",
		"10<@UBOT|couplingbot>20":   "10 20",
		"<@UBOT><@UBOT>":            "",
		"<@UBOT2> ask <@UBOT> help": "<@UBOT2> ask   help",
	} {
		if got, mentioned := withoutMention(text, "UBOT"); got != want || !mentioned {
			t.Errorf("%q: got %q, %v; want %q", text, got, mentioned, want)
		}
	}
	for _, text := range []string{"<@UBOT2> hello", "<@UBOT", "@UBOT"} {
		if got, mentioned := withoutMention(text, "UBOT"); got != text || mentioned {
			t.Errorf("%q: got %q, %v; want no mention", text, got, mentioned)
		}
	}
}
