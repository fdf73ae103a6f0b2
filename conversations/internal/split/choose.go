package split

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// longestWeighed is how many bytes after a name are read to see what they give.
const longestWeighed = 8000

// drivesAmong keeps the labels that do open a drive, or none. The less sure a name is, the more of a duty must follow it.
func drivesAmong(text string, labels []label) []label {
	if named(labels) < 2 {
		return nil
	}
	if labels = withoutParts(weighed(text, labels)); named(labels) < 2 {
		return nil
	}
	// A name with no figures under it is only talk, unless a colon makes it an entry like the others.
	labels = slices.DeleteFunc(weighed(text, labels), func(l label) bool { return !l.figures && !l.entry && !l.copies })
	loaded := count(labels, func(l label) bool { return l.load })
	switch {
	case named(labels) < 2, isMotorAndMachine(labels), count(labels, func(l label) bool { return l.bare && l.kind == freeName }) == 1:
		return nil
	case count(labels, label.isSure) > 1 && loaded > 0:
		return labels
	case count(labels, func(l label) bool { return l.kind == fullName && l.entry && l.figures }) > 1 && HasLoad(text[:min(longestWeighed, labels[0].start)]):
		return labels
	case loaded < 2 || count(labels, func(l label) bool { return l.corrects && l.kind == freeName }) > 0:
		return nil
	case count(labels, func(l label) bool { return l.load && (l.speed || l.shaft && l.kind > freeName) }) == loaded,
		count(labels, func(l label) bool { return l.kind > freeName && !isSymbol(l.name) }) == named(labels):
		return labels
	}
	return nil
}

// weighed notes what the words under each label give. It stops once there are plainly too many drives.
func weighed(text string, labels []label) []label {
	loaded := 0
	for i := range labels {
		l, body := &labels[i], bodyOf(text, labels, i)
		l.gist = gistOf(body[:min(len(body), longestWeighed)])
		l.copies = words().Same.has(cellAt(wordsOf(body[:min(len(body), 20)]), 0))
		l.corrects = l.corrects || l.kind == freeName && isTalk(body)
		if loaded += weight(l.load, 1); loaded > 2*MaxDrives {
			return labels[:i+1]
		}
	}
	return labels
}

// withoutParts drops the labels that are within a drive: "Pump: 32 mm", or "Amplifier: 2 kW" right under "Axis 1".
func withoutParts(labels []label) (kept []label) {
	isNumber := func(l label) bool { return !hasLetter(l.name) }
	// Of a numbered list of particulars, few have a load.
	particulars := 2*count(labels, func(l label) bool { return isNumber(l) && l.load }) <= count(labels, isNumber)
	manySure := count(labels, label.isSure) > 1
	for _, l := range labels {
		var last *label
		if len(kept) > 0 {
			last = &kept[len(kept)-1]
		}
		switch {
		case isNumber(l) && particulars:
		case manySure && l.isSure():
			kept = append(kept, l)
		case l.load && manySure && last != nil && !last.load:
			last.load = true
		case l.load, l.copies && last != nil && last.kind == l.kind && l.kind >= tagName, !manySure && l.entry && l.speed && last != nil && last.speed:
			kept = append(kept, l)
		}
	}
	return kept
}

func (l label) isSure() bool {
	return l.kind == fullName || isAxis(l.name)
}

// isMotorAndMachine is true of "Motor M-31: 30 kW, 2955 rpm" with "Pump P-31: absorbs 24 kW".
func isMotorAndMachine(labels []label) bool {
	isMotor := func(l label) bool { return l.kind > tagName && scanned(l.name).Seen.Has(inputs.OfMotor) }
	return len(labels) == 2 && labels[0].load && labels[1].load && (!labels[0].speed || !labels[1].speed) &&
		wordsOf(labels[0].name)[0] != wordsOf(labels[1].name)[0] && isMotor(labels[0]) != isMotor(labels[1])
}

// isTalk is true of what follows a person's name in a pasted chat: "no, 12 Nm", "I make it 10 Nm".
func isTalk(body string) bool {
	opening := scanned(append(wordsOf(body), "")[0]).At(0)
	return opening.Is(vocabulary.Pronoun|vocabulary.Not|vocabulary.Chats) || opening.Command != ""
}

// isSymbol is true of a tag that may stand for a quantity, as P1 and M2 do, or number the answers to some questions.
func isSymbol(name string) bool {
	return !hasLetter(name) || len(name) <= 2 && strings.ContainsAny(name[:1], "PMTNJnabcdefgh")
}

// count counts the drives that some of the labels name.
func count(labels []label, is func(label) bool) (drives int) {
	for _, l := range labels {
		drives += weight(is(l), 1+len(l.others))
	}
	return drives
}

func named(labels []label) int { return count(labels, func(label) bool { return true }) }
