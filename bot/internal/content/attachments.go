package content

import (
	"encoding/json"
	"strings"
)

// attachment is a forwarded message, a pasted table, an app's card or a link's preview.
type attachment struct {
	Pretext string `json:"pretext"`
	Title   string `json:"title"`
	Text    string `json:"text"`
	Fields  []struct {
		Title string `json:"title"`
		Value string `json:"value"`
	} `json:"fields"`
	Blocks []block         `json:"blocks"`
	Files  json.RawMessage `json:"files"`
	// Originals hold the blocks of a forwarded message.
	Originals []struct {
		Message Message `json:"message"`
	} `json:"message_blocks"`

	IsShare         bool   `json:"is_share"`
	IsMessageUnfurl bool   `json:"is_msg_unfurl"`
	IsAppUnfurl     bool   `json:"is_app_unfurl"`
	FromURL         string `json:"from_url"`
	OriginalURL     string `json:"original_url"`
	AppUnfurlURL    string `json:"app_unfurl_url"`
	ServiceName     string `json:"service_name"`
	TitleLink       string `json:"title_link"`
}

// isPreview tells a web page's words from the customer's. A forward has a from_url too,
// and an app may link the title of its own card.
func (a attachment) isPreview(byApp bool) bool {
	unfurled := a.IsAppUnfurl || a.FromURL+a.OriginalURL+a.AppUnfurlURL+a.ServiceName != "" || (a.TitleLink != "" && !byApp)
	return unfurled && !a.IsShare && !a.IsMessageUnfurl
}

func (c *Content) addAttachments(m Message) {
	for _, a := range list[attachment](m.Attachments) {
		if a.isPreview(m.ByApp()) {
			continue
		}
		blocks := a.Blocks
		for _, original := range a.Originals {
			blocks = append(blocks, list[block](original.Message.Blocks)...)
		}
		lines := []string{a.Pretext, a.Title, withBlocks(a.Text, blocks)}
		for _, field := range a.Fields {
			lines = append(lines, strings.TrimRight(field.Title, ": ")+": "+field.Value)
		}
		c.addForward(lines...)
		c.addTables(blocks)
		for _, original := range a.Originals {
			c.addAttachments(original.Message)
		}
		c.addFiles(a.Files)
	}
}
