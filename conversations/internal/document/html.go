package document

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

func isHTML(text string) bool {
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 200)]))
	return strings.HasPrefix(start, "<html") || strings.HasPrefix(start, "<!doctype html") || strings.HasPrefix(start, "<table")
}

// htmlText keeps the layout that bears on a figure's meaning: tabs between cells, ">" before quoted lines,
// "^" before an exponent and "~" around struck text.
func htmlText(source string) string {
	// Past that it is no mail, and is refused for its length as it stands.
	const mostTags = 200_000
	if strings.Count(source, "<") > mostTags {
		return source
	}
	root, err := html.Parse(strings.NewReader(source))
	if err != nil {
		return source
	}
	return tidyLines(textWithin(root))
}

func tidyLines(text string) string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		if line = strings.Trim(line, " "); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

func textWithin(node *html.Node) string {
	var out strings.Builder
	for child := range node.ChildNodes() {
		out.WriteString(textOf(child))
	}
	return out.String()
}

func textOf(node *html.Node) string {
	if node.Type == html.TextNode {
		if node.Parent.DataAtom == atom.Pre {
			return node.Data
		}
		// The bars keep a space at either end.
		spaced := strings.Join(strings.Fields("|"+node.Data+"|"), " ")
		return spaced[1 : len(spaced)-1]
	}
	style := strings.ReplaceAll(attribute(node, "style"), " ", "")
	switch tag := node.DataAtom; {
	case tag == atom.Head, tag == atom.Style, tag == atom.Script, strings.Contains(style, "display:none"):
		return ""
	case tag == atom.S, tag == atom.Strike, tag == atom.Del, strings.Contains(style, "line-through"):
		return " ~" + strings.Join(strings.Fields(textWithin(node)), " ") + "~ "
	case tag == atom.Sup:
		return "^" + textWithin(node)
	case tag == atom.Blockquote:
		return "\n> " + strings.ReplaceAll(tidyLines(textWithin(node)), "\n", "\n> ") + "\n"
	case tag == atom.Tbody || tag == atom.Thead:
		return "\n" + tableText(node) + "\n"
	case slices.Contains([]atom.Atom{atom.P, atom.Div, atom.Br, atom.Hr, atom.Li, atom.Tr, atom.Td, atom.Pre, atom.H1, atom.H2, atom.H3, atom.H4, atom.Dt, atom.Caption}, tag):
		return "\n" + textWithin(node) + "\n"
	}
	return textWithin(node)
}

// tableText repeats a merged cell in each place that it covers. A row with one cell, or with a table in it, is only layout.
func tableText(body *html.Node) string {
	const widest = 100
	type carried struct {
		text string
		rows int
	}
	var lines []string
	above, repeated := map[int]carried{}, 0
	for tr := range body.ChildNodes() {
		var row []string
		// Merged cells must not multiply a mail past what a file may hold.
		if repeated > MaxBytes {
			clear(above)
		}
		carry := func() {
			for cell := above[len(row)]; cell.rows > 0; cell = above[len(row)] {
				above[len(row)] = carried{cell.text, cell.rows - 1}
				row, repeated = append(row, cell.text), repeated+len(cell.text)+1
			}
		}
		for td := range tr.ChildNodes() {
			if td.Type != html.ElementNode {
				continue
			}
			text := tidyLines(textWithin(td))
			columns, _ := strconv.Atoi(attribute(td, "colspan"))
			rows, _ := strconv.Atoi(attribute(td, "rowspan"))
			// A long text across columns is a note or a page's body, and once is enough.
			if repeated += (len(text) + 1) * max(0, min(columns, widest)-1); len(text) > widest || repeated > MaxBytes {
				columns, rows = 1, 1
			}
			for range min(max(1, columns), widest) {
				carry()
				above[len(row)] = carried{text, rows - 1}
				row = append(row, text)
			}
		}
		carry()
		if len(row) < 2 || strings.Contains(strings.Join(row, ""), "\t") {
			lines = append(lines, row...)
		} else {
			lines = append(lines, strings.ReplaceAll(strings.Join(row, "\t"), "\n", " "))
		}
	}
	return strings.Join(lines, "\n")
}

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}
