package document

import (
	"slices"
	"strings"
)

// Block is a stretch of a text. It has Rows where its lines are laid out as a table.
type Block struct {
	Text string
	Rows [][]string
}

// Blocks cuts a text into tables and the stretches between them. Joined by line ends, they give the text back.
func Blocks(text string) []Block {
	var blocks []Block
	lines, from := strings.Split(text, "\n"), 0
	for i := 0; i < len(lines); {
		rows, end := tableAt(lines, i)
		if len(rows) < 2 {
			i++
			continue
		}
		if i > from {
			blocks = append(blocks, Block{Text: strings.Join(lines[from:i], "\n")})
		}
		blocks = append(blocks, Block{strings.Join(lines[i:end], "\n"), rows})
		from, i = end, end
	}
	if from < len(lines) {
		blocks = append(blocks, Block{Text: strings.Join(lines[from:], "\n")})
	}
	return blocks
}

// aligned stands for a run of spaces as a separator.
const aligned = ' '

// tableAt returns the rows of the table that starts at a line, and the line after it.
func tableAt(lines []string, first int) (rows [][]string, end int) {
	for _, separator := range separators + string(aligned) {
		rows = nil
		width := 0
		for i := first; i < len(lines); i++ {
			row := cellsOf(lines[i], separator)
			if len(rows) > 0 && (len(Tidy(row)) == 0 || isRule(row)) {
				continue
			}
			// Only tabs and bars are never punctuation, so only their rows may differ in length. Spaces leave no sign of an empty corner.
			fits := len(rows) == 0 || len(row) == width || separator == '\t' || separator == '|' || separator == aligned && len(rows) == 1 && len(row) == width+1
			if len(row) < 2 || !fits || (separator == ',' || separator == ';') && isProse(row) {
				break
			}
			if separator == aligned && len(rows) == 1 && len(row) > width {
				rows[0] = append([]string{""}, rows[0]...)
			}
			rows, width, end = append(rows, Tidy(row)), len(row), i+1
		}
		if len(rows) > 1 {
			return rows, end
		}
	}
	return spacedTableAt(lines, first)
}

// spacedTableAt finds a table with single spaces: a line of headings, over two or more with as many words that are nearly all figures.
func spacedTableAt(lines []string, first int) (rows [][]string, end int) {
	const fewestColumns, fewestRows = 3, 3
	var header []string
	for word := range strings.FieldsSeq(lines[first]) {
		if last := len(header) - 1; last >= 0 && strings.ContainsAny(word[:1], "([") {
			header[last] += " " + word
		} else {
			header = append(header, word)
		}
	}
	if len(header) < fewestColumns || figuresAmong(header) > 0 {
		return nil, 0
	}
	rows = [][]string{header}
	for end = first + 1; end < len(lines); end++ {
		row := strings.Fields(lines[end])
		// A name may have several words.
		if extra := len(row) - len(header); extra > 0 && figuresAmong(row[:extra+1]) == 0 {
			row = append([]string{strings.Join(row[:extra+1], " ")}, row[extra+1:]...)
		}
		figures := figuresAmong(row)
		if 2*figures <= len(row) && (len(row) != len(header) || figures < 2 || len(rows) < 2) {
			break
		}
		// Nothing tells which cell a short row lacks. It stays a drive, and is asked for them all.
		if len(row) < len(header) && len(rows) > 1 && figuresAmong(row[:1]) == 0 {
			row = append(row[:1], slices.Repeat([]string{"?"}, len(header)-1)...)
		}
		if len(row) < len(header) || len(row) > len(header) && len(rows) < 2 {
			return nil, 0
		}
		rows = append(rows, row)
	}
	if len(rows) < fewestRows {
		return nil, 0
	}
	return rows, end
}

func figuresAmong(words []string) (count int) {
	for _, word := range words {
		if strings.Trim(word, "0123456789.,/-") == "" && strings.ContainsAny(word, "0123456789") {
			count++
		}
	}
	return count
}

// isProse is true of a line whose commas part clauses: its cells are, on average, too long for a heading or a value.
func isProse(row []string) bool {
	const mostWords = 6
	return len(strings.Fields(strings.Join(row, " "))) > mostWords*len(row)
}

func cellsOf(line string, separator rune) []string {
	line = strings.Trim(line, "`")
	switch {
	case separator == aligned:
		var cells []string
		for cell := range strings.SplitSeq(line, "  ") {
			if strings.TrimSpace(cell) != "" {
				cells = append(cells, cell)
			}
		}
		return cells
	case separator == '|':
		line = strings.TrimSpace(line)
		if len(line) > 1 && line[0] == '|' && line[len(line)-1] == '|' {
			line = line[1 : len(line)-1]
		}
	case separator == ';' && strings.Contains(line, "&"):
		// Slack's entities end in one.
		line = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">").Replace(line)
	}
	if strings.Contains(line, `"`) {
		if row, err := newCSVReader(line, separator).Read(); err == nil {
			return row
		}
	}
	return strings.Split(line, string(separator))
}
