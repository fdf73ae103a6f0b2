package plain

import (
	"slices"
	"strings"
)

// unfoldTables rewrites a table under a row of headings as one "heading label: figure" to a line.
// A row may start with a label of its own, as "Shaft | 24 | 30" does under "Motor | Load".
func unfoldTables(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	lines := strings.Split(text, "\n")
	unfoldSections(lines)
	var headings []string
	headingLine := 0
	for i, line := range lines {
		if strings.Contains(line, "--") && strings.Trim(line, "|-: ") == "" {
			continue
		}
		all := cells(line)
		row, label := all, ""
		if len(row) > 2 && !isFigure(row[0]) && isFigure(row[1]) {
			row, label = row[1:], " "+row[0]
		}
		// The corner above the rows' labels may have a heading too.
		extra := len(headings) - len(row)
		if len(row) < 2 || extra < 0 || extra > min(1, len(label)) || slices.ContainsFunc(row, isWording) {
			if headings, headingLine = nil, i; !slices.ContainsFunc(all, isNoHeading) {
				headings = all
			}
			continue
		}
		for j := range row {
			// A unit must stand right before its figure.
			if heading := headings[extra+j]; strings.ContainsAny(heading, "([") {
				row[j] = heading + ": " + row[j]
			} else {
				row[j] = heading + label + ": " + row[j]
			}
		}
		if label != "" && strings.ContainsAny(headings[len(headings)-1], "([") {
			row = append(row, label)
		}
		lines[headingLine], lines[i] = "", strings.Join(row, "\n")
	}
	return strings.Join(lines, "\n")
}

// unfoldSections gives the unit of a line such as "Torque (Nm)" to the lines such as "Rated: 7.16" under it,
// and reads "Torque;Nm;64" as one row, and not three clauses.
func unfoldSections(lines []string) {
	section := ""
	for i, line := range lines {
		line = strings.TrimRight(line, ": ")
		name, value, labelled := strings.Cut(line, ":")
		value = strings.TrimSpace(value)
		switch row := strings.Split(line, ";"); {
		case section != "" && labelled && isFigure(value) && strings.Trim(value, "0123456789.,+- ") == "":
			lines[i] = name + " " + section + ": " + value
			continue
		case len(row) <= 3 && len(row) > 1 && !strings.ContainsAny(row[0], "0123456789") && !strings.Contains(line, "; "):
			lines[i] = strings.Join(row, "|")
		}
		if section = ""; (strings.HasSuffix(line, ")") || strings.HasSuffix(line, "]")) && !isNoHeading(line) && len(line) < 80 {
			section = line
		}
	}
}

func cells(line string) []string {
	for _, separator := range []string{"|", "\t", ";", "  "} {
		if strings.Contains(strings.TrimSpace(line), separator) {
			var found []string
			for cell := range strings.SplitSeq(line, separator) {
				if cell = strings.TrimSpace(cell); cell != "" {
					found = append(found, cell)
				}
			}
			return found
		}
	}
	return strings.Fields(line)
}

func isFigure(cell string) bool {
	digits := strings.TrimLeft(cell, "+-−Ø.")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9'
}

func isWording(cell string) bool { return !isFigure(cell) }

// isNoHeading allows the digits of a unit, as in "kgm2" or "10^-4 kgm2", and no others.
func isNoHeading(cell string) bool {
	name, _, _ := strings.Cut(strings.ReplaceAll(cell, "[", "("), "(")
	return cell != "1/min" && (isFigure(cell) || strings.ContainsAny(name, "3456789:="))
}
