package split

import (
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
)

// unnamedLines takes each line for a drive where each is a whole request, as in a text file of them.
func unnamedLines(text string) (pieces []Piece, shared string) {
	// Most texts are ruled out by their shape, which costs less than reading each line.
	const longest = 250
	candidates := 0
	for line := range strings.SplitSeq(text, "\n") {
		if opening, _, _ := strings.Cut(strings.TrimLeft(line, " -•*"), ","); len(line) <= longest && figures(line) > 1 && (len(opening) < 20 || hasDigit(opening[:20])) {
			candidates++
		}
	}
	if candidates < 2 {
		return nil, text
	}
	var rest strings.Builder
	whole, others, doubtful := 0, 0, 0
	for _, line := range document.Mail(text) {
		var g gist
		if figures(line.Text) > 0 && len(pieces) <= MaxDrives {
			g = gistOf(line.Text)
		}
		if !g.load {
			rest.WriteString(line.Text + "\n")
			continue
		}
		if line.Layer != document.Newest || g.corrects || !isBareDuty(line.Text) {
			if doubtful++; 10*doubtful > candidates {
				return nil, text
			}
		}
		if g.speed && (g.temperature || g.shaft) {
			whole++
		} else if !g.speed {
			others++
		}
		piece := Piece{}
		piece.Text, piece.Quantity = withoutQuantity(line.Text)
		pieces = append(pieces, piece)
	}
	if (whole < 2 || 2*whole <= len(pieces)) && (len(pieces) < 3 || others > 0) {
		return nil, text
	}
	return pieces, rest.String()
}

// isBareDuty is false for a line of a nameplate, and for one that says which version of a drive it is about.
func isBareDuty(line string) bool {
	message := scanned(line)
	if name, _, labelled := strings.Cut(line, ":"); labelled && !hasDigit(name) && !scanned(name).Seen.HasAny(inputs.Nouns) {
		return false
	}
	const mostStrangers = 3
	opening := message.At(0)
	return strings.TrimLeft(line, `"“«'`) == line && !opening.Is(aspectRoles) && !opening.Concepts.HasAny(inputs.OfGearbox|inputs.Ends|inputs.OfPeak|inputs.OfMost) && !words().Aspect.inText(message.Typed(0)) &&
		message.Strangers <= mostStrangers && !prose().supply.MatchString(line)
}
