package fakeslack

// Attachment is a forward, a link's preview or a pasted table.
type Attachment struct {
	Text            string       `json:"text,omitempty"`
	Title           string       `json:"title,omitempty"`
	FromURL         string       `json:"from_url,omitempty"`
	ServiceName     string       `json:"service_name,omitempty"`
	IsShare         bool         `json:"is_share,omitempty"`
	IsMessageUnfurl bool         `json:"is_msg_unfurl,omitempty"`
	Blocks          []TableBlock `json:"blocks,omitempty"`
	Files           []SharedFile `json:"files,omitempty"`
}

// TableBlock is a table in somebody's message. An empty cell is null.
type TableBlock struct {
	Type string    `json:"type"`
	Rows [][]*cell `json:"rows"`
}

type cell struct {
	Type string `json:"type"`
	Text string `json:"text"`
}

// Forward is a forwarded message.
func Forward(text string, files ...SharedFile) Attachment {
	return Attachment{Text: text, Files: files, IsShare: true, IsMessageUnfurl: true, FromURL: "https://team.slack.example/archives/C1/p1"}
}

// Preview is what Slack shows of a web page under a link to it.
func Preview(text string) Attachment {
	return Attachment{Text: text, Title: "Data sheet", ServiceName: "Motors", FromURL: "https://motors.example/sheet"}
}

// Table is a table as it is pasted from a spreadsheet.
func Table(rows ...[]string) Attachment {
	table := TableBlock{Type: "table"}
	for _, row := range rows {
		cells := make([]*cell, len(row))
		for i, text := range row {
			if text != "" {
				cells[i] = &cell{"raw_text", text}
			}
		}
		table.Rows = append(table.Rows, cells)
	}
	return Attachment{Blocks: []TableBlock{table}}
}
