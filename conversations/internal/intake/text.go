package intake

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/split"
)

// mostBytes bounds the time that one text takes. It has room for a long line about each of the most drives.
const mostBytes = 400 * split.MaxDrives

// text takes the drives out of a text, and returns what is left of it.
func (g *gatherer) text(text, file string, typed bool) string {
	if strings.ContainsRune(text, '\r') || !utf8.ValidString(text) {
		text = document.Decode([]byte(text))
	}
	if utf8.RuneCountInString(text) > MaxText {
		text = strings.TrimSpace(text)
	}
	// Tables come out first, so that a long one in a forwarded mail is not taken for history.
	if len(text) <= 2*mostBytes && strings.Contains(text, "\n") {
		text = g.withoutTables(text, file, typed)
	}
	if utf8.RuneCountInString(text) > MaxText {
		text = g.trimmed(text)
	}
	if len(text) > mostBytes {
		return g.counted(text)
	}
	return g.prose(text, file)
}

// prose takes out the drives that a text names, and counts the rest of its newest words.
func (g *gatherer) prose(text, file string) string {
	pieces, rest := split.Prose(text)
	for _, piece := range pieces {
		g.add(Drive{Piece: piece}, file)
	}
	if len(pieces) > 0 {
		rest = strings.Join(slices.DeleteFunc(strings.Split(rest, "\n"), func(line string) bool { return line == "" }), "\n")
	}
	// A short text cannot be too long by itself, and is not worth telling apart.
	if g.length+len(rest) <= MaxText/10 {
		return g.counted(rest)
	}
	lines := document.Mail(rest)
	for _, line := range lines {
		if line.Layer == document.Newest {
			g.counted(line.Text + "\n")
		}
	}
	if lines[len(lines)-1].Layer == document.Newest {
		g.length--
	}
	return rest
}

// withoutTables takes out the tables of drives. A typed table of one drive is mostly left to the reader.
func (g *gatherer) withoutTables(text, file string, typed bool) string {
	var kept []string
	var lines []document.Line
	at, listed := 0, false
	for _, block := range document.Blocks(text) {
		first := at
		at += strings.Count(block.Text, "\n") + 1
		for _, row := range block.Rows {
			if len(row) > 0 {
				row[0] = unquoted(row[0])
			}
		}
		tables, around := split.Block(block)
		several := slices.ContainsFunc(tables, func(table split.Table) bool { return len(table.Pieces) > 1 })
		if len(tables) == 0 || !several && typed && !isExport(block, tables) {
			kept = append(kept, block.Text)
			continue
		}
		if lines == nil {
			lines = document.Mail(text)
		}
		switch quoted := lines[first].Layer == document.Quoted; {
		case quoted && listed:
			g.notice(QuotedTable, strings.Join(tables[0].Header, ", "), "")
		case quoted && !several:
			kept = append(kept, block.Text)
		default:
			for _, table := range tables {
				g.table(found{Table: table, file: file})
			}
			kept, listed = append(kept, around), listed || several
		}
	}
	return strings.Join(kept, "\n")
}

func unquoted(cell string) string {
	return strings.TrimLeft(strings.ReplaceAll(cell, "&gt;", ">"), "> ")
}

// isExport is true of a header over one row that the reader would not line up: one with commas, or with words among its figures.
func isExport(block document.Block, tables []split.Table) bool {
	header, _, _ := strings.Cut(block.Text, "\n")
	return len(block.Rows) == 2 && len(block.Rows[0]) > 2 && len(tables[0].Header) > 2 && (!strings.ContainsAny(header, "\t|;") && strings.Contains(header, ",") || tables[0].Pieces[0].Name != "")
}

// paragraph is some lines of one layer of a mail.
type paragraph struct {
	text  string
	layer document.Layer
}

func paragraphs(text string) (all []paragraph) {
	const longest = 600
	open := false
	start, end := 0, 0
	for _, line := range document.Mail(text) {
		blank, last := unquoted(line.Text) == "", len(all)-1
		if last < 0 || !blank && (!open || all[last].layer != line.Layer || end-start >= longest) {
			all, start = append(all, paragraph{layer: line.Layer}), end
		}
		end += len(line.Text) + 1
		all[len(all)-1].text, open = text[start:end-1], !blank
	}
	return all
}

// trimmed leaves out the signatures and the history that give the reader nothing.
// Of the rest it keeps the newest, up to a bound of their own, and says where it stopped.
func (g *gatherer) trimmed(text string) string {
	const mostHistory = 3 * MaxText
	all := paragraphs(text[:min(len(text), 2*mostBytes)])
	if last := all[len(all)-1]; len(text) > 2*mostBytes {
		if last.layer == document.Newest {
			return text
		}
		// What is past the bound counts as one paragraph that is too long.
		all = append(all, paragraph{last.text + text[2*mostBytes:], document.Quoted})
	}
	var kept []string
	history, dropped, head, signed := 0, 0, "", false
	for _, p := range all {
		switch length := utf8.RuneCountInString(p.text); {
		case p.layer == document.Newest:
			kept = append(kept, p.text)
			continue
		case history > mostHistory:
			continue
		case p.layer == document.Head:
			head, _, _ = strings.Cut(p.text, "\n")
			continue
		case length <= mostHistory && !matters(p.text):
			dropped += length
			continue
		default:
			if history += length; history > mostHistory {
				g.notice(HistoryCut, scan.Shorten(unquoted(p.text[:min(len(p.text), 200)])), "")
				continue
			}
		}
		// The head tells the reader that the words under it are older.
		if head != "" {
			kept, head = append(kept, head), ""
		}
		if p.layer == document.Signature && !signed {
			kept = append(kept, "--")
		}
		kept, signed = append(kept, p.text), p.layer == document.Signature
	}
	if dropped > 0 {
		g.notice(Trimmed, "", strconv.Itoa(dropped))
	}
	return strings.Join(kept, "\n")
}

// matters reports whether some lines give anything, or could be part of a table that does.
func matters(text string) bool {
	said := reading.Read(text, reading.Context{})
	said.Command, said.Check = "", false
	return !said.Empty() || said.Amends && strings.ContainsAny(text, "0123456789") ||
		slices.ContainsFunc(said.Unused, func(u reading.Unused) bool { return u.Class != "" }) ||
		slices.ContainsFunc(document.Blocks(text), func(block document.Block) bool {
			return len(block.Rows) > 0 && len(block.Rows[0]) > 2 && strings.ContainsAny(block.Text, "\t|;") && strings.ContainsAny(block.Text, "0123456789")
		})
}
