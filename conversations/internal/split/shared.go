package split

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
)

// layout is how the first drive of a text is written, and so what to expect of the last.
type layout struct {
	given []inputs.ID
	// block is true where it takes several lines, and line where the next drive starts a line.
	block, line bool
}

// ownWords parts what follows a drive's name into its own words, and those that are about every drive.
// first is set for the last drive, whose words may run on into those.
func ownWords(body string, first *layout) (own, shared string) {
	body = strings.TrimLeft(body, "*_:=, \n")
	for _, dash := range []string{"- ", "– ", "— "} {
		body = strings.TrimPrefix(body, dash)
	}
	var mine, ours strings.Builder
	// apart is true from a heading such as "Both:" on, and from the end of the mail.
	apart, newLine, paragraph := false, false, false
	for i, sentence := range sentences(body) {
		all := i > 0 && saysAll(sentence)
		switch trimmed := strings.TrimSpace(sentence); {
		case trimmed == "":
			paragraph = paragraph || newLine
		case isMailFrame(sentence), all && (strings.HasSuffix(trimmed, ":") || first != nil):
			apart = true
		}
		inReach := first != nil && i > 0 && (paragraph || !first.block && (newLine || !first.line))
		if all || apart || inReach && isCommon(sentence, first.given, newLine) {
			ours.WriteString(sentence)
		} else {
			mine.WriteString(sentence)
		}
		newLine = newLine || strings.HasSuffix(sentence, "\n")
	}
	return mine.String(), ours.String()
}

func sentences(text string) (all []string) {
	from := 0
	for _, match := range prose().sentenceEnd.FindAllStringIndex(text, -1) {
		// "max. 40" and "&gt;" end nothing.
		before := text[from:match[0]]
		lastWord := before[strings.LastIndexAny(before, " &")+1:]
		if text[match[0]] == '.' && slices.Contains([]string{"max", "min", "approx", "ca", "no", "nr", "temp", "env", "dia", "pos"}, fold(lastWord)) ||
			text[match[0]] == ';' && strings.HasSuffix(before, "&"+lastWord) {
			continue
		}
		all, from = append(all, text[from:match[1]]), match[1]
	}
	return append(all, text[from:])
}

func isMailFrame(sentence string) bool {
	layer := document.Mail(strings.TrimSpace(sentence))[0].Layer
	return layer == document.Head || layer == document.Signature
}

// saysAll leaves "both shafts 19" and "20 starts each hour" to their drive.
func saysAll(sentence string) bool {
	parts := wordsOf(sentence)
	for i, word := range parts {
		if words().All.has(word) {
			next := scanned(strings.Join(parts[i:min(len(parts), i+2)], " "))
			if len(parts) == i+1 || strings.Contains(sentence, word+":") || isDriveNoun(strings.TrimSuffix(parts[i+1], "s")) || words().Drive.has(parts[i+1]) ||
				!next.Seen.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.OfHub) && !slices.Contains([]string{"sides", "ends", "hour", "minute", "day", "steel", "directions", "ways"}, fold(parts[i+1])) {
				return true
			}
		}
	}
	return false
}

// isCommon decides on a sentence after the last drive's first. It is about all of them if it gives
// nothing that the first drive gives for itself, and nothing that goes with one motor.
func isCommon(sentence string, given []inputs.ID, newLine bool) bool {
	said := reading.Read(sentence, reading.Context{})
	ofOneMotor := slices.Concat(inputs.Loads, inputs.MechanismInputs, []inputs.ID{inputs.Peak, inputs.MotorInertia, inputs.LoadInertia, inputs.GearRatio, inputs.GearPlace})
	ids := Given(&said)
	if len(ids)+len(said.Demands) == 0 || !newLine && words().It.has(append(wordsOf(sentence), "")[0]) {
		return newLine
	}
	return !slices.ContainsFunc(ids, func(id inputs.ID) bool { return slices.Contains(given, id) || slices.Contains(ofOneMotor, id) })
}
