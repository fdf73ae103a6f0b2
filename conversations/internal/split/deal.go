package split

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/claim"
)

// dealer is a Deal in progress.
type dealer struct {
	pieces []*Piece
	names  Names
	// machines holds the drives that have each word for a machine, in their names or their words.
	machines map[string][]int
}

// Deal gives each sentence of the shared text that names a drive to that drive, and returns the others.
// A sentence that bears on a drive and comes to nothing is quoted on that drive: it holds the drive back
// where it surely changes the order, and is a warning otherwise.
func Deal(shared string, pieces []*Piece) string {
	d := dealerOf(pieces)
	for _, piece := range pieces {
		if _, quantity := withoutQuantity(piece.Name); piece.Quantity == 0 {
			piece.Quantity = quantity
		}
		for _, text := range append(sentences(piece.Text), piece.Row...) {
			if hasLetter(text) && words().Cancelled.inText(text) {
				piece.hold(Unapplied, text)
				break
			}
			if piece.Row == nil && prose().count.MatchString(text) {
				piece.warn(text)
			}
		}
	}
	var rest strings.Builder
	for _, line := range document.Mail(shared) {
		for _, sentence := range sentences(line.Text) {
			rest.WriteString(d.deal(sentence, line.Layer))
		}
		rest.WriteString("\n")
	}
	return rest.String()
}

func dealerOf(pieces []*Piece) *dealer {
	d := &dealer{pieces: pieces, machines: map[string][]int{}}
	var list []string
	for i, piece := range pieces {
		if list = append(list, piece.Name); len(pieces) > mostNicknamed {
			continue
		}
		for _, t := range tokens(piece.Name + " " + piece.Text) {
			if !slices.Contains(d.machines[t.word], i) && namesMachine(t.word) {
				d.machines[t.word] = append(d.machines[t.word], i)
			}
		}
	}
	d.names = NamesOf(list)
	for word, places := range d.machines {
		if _, taken := d.names.places[word]; !taken && len(places) == 1 && !words().Side.has(word) {
			d.names.places[word] = places[0]
		}
	}
	return d
}

// deal returns what is left of a sentence for all drives.
func (d *dealer) deal(sentence string, layer document.Layer) (rest string) {
	parts, certain := d.names.byKnownNames(sentence)
	// "It is 60 C at X" and "It stands beside X, at 60 C" look alike.
	certain = certain && (!words().It.has(cellAt(wordsOf(sentence), 0)) || len(d.names.mentions(sentence)) == 0 || !gistOf(sentence).figures)
	if !certain || len(parts) == 1 && len(parts[0].Drives) == 0 && d.isAboutSome(sentence) {
		// Whoever it is about, it must neither pass for true of all nor be lost.
		holds := gives(sentence) || cancels(sentence)
		for _, piece := range d.pieces {
			if holds {
				piece.hold(Sentence, sentence)
			} else {
				piece.warn(sentence)
			}
		}
		return ""
	}
	for _, part := range parts {
		if len(part.Drives) == 0 {
			rest += d.share(part.Text, layer)
			continue
		}
		text, quantity := part.Quantity()
		given := gives(text)
		for _, i := range part.Drives {
			piece := d.pieces[i]
			switch {
			case part.Removes() && layer != document.Quoted && len(part.Drives) < len(d.pieces) && !strings.Contains(sentence, "?"):
				piece.Cancelled = oneLine(sentence)
				continue
			case part.Removes(), words().Cancelled.inText(text), !given && cancels(sentence):
				piece.hold(Unapplied, sentence)
			case quantity > 0:
				piece.count(quantity, sentence, layer)
			case given && !leavesDuty(text) && !prose().count.MatchString(text), layer == document.Signature:
			case given, len(part.Drives) < len(d.pieces), hasDigit(text), prose().count.MatchString(sentence):
				// What is left names every drive and has no figure, as "Please quote for X and Z" does.
				piece.warn(sentence)
			}
			piece.take(text, layer != document.Quoted)
		}
	}
	return rest
}

// isAboutSome is true of words with no name that hold for a part of the list: "the pumps", "except the big one".
func (d *dealer) isAboutSome(sentence string) bool {
	some := slices.ContainsFunc(tokens(sentence), func(t token) bool {
		having := len(d.machines[strings.TrimSuffix(t.word, "s")])
		return words().Save[t.word] || having > 0 && having < len(d.pieces) && !words().Side.has(strings.TrimSuffix(t.word, "s"))
	})
	return (some || prose().ordinal.MatchString(sentence)) && (gistOf(sentence).figures || cancels(sentence) || words().Save.inText(sentence) && gives(sentence))
}

// share takes "5 of each" out of words that name no drive, and warns of any other count or cancellation.
func (d *dealer) share(text string, layer document.Layer) string {
	if layer == document.Signature || layer == document.Head {
		return text
	}
	rest, quantity := withoutQuantity(text)
	each := quantity > 0 && words().Each.inText(text)
	if !each && quantity == 0 && !words().Cancelled.inText(text) && !prose().count.MatchString(text) && (gives(text) || !cancels(text) && (!hasDigit(text) || !saysAll(text))) {
		return text
	}
	for _, piece := range d.pieces {
		if each {
			piece.count(quantity, text, layer)
		} else {
			piece.warn(text)
		}
	}
	return rest
}

// gives reports whether some words add anything to a request.
func gives(text string) bool {
	said := reading.Read(text, reading.Context{})
	// A machine's name alone only says which drive is meant.
	for _, id := range []inputs.ID{inputs.Application, inputs.Machine} {
		delete(said.Facts, id)
	}
	said.Command, said.Check = "", false
	return !said.Empty()
}

// leavesDuty is true of words with a figure of an input's kind that the reader takes for something else.
func leavesDuty(text string) bool {
	return slices.ContainsFunc(reading.Read(text, reading.Context{}).Unused, func(u reading.Unused) bool {
		return u.Class != claim.Unrelated && u.Class != claim.Outdated && u.Class != claim.Withdrawn
	})
}

func cancels(text string) bool {
	return words().Cancelled.inText(text) || prose().unwanted.MatchString(text)
}

func (p *Piece) hold(why inputs.ID, sentence string) {
	if cell := (Cell{why, oneLine(sentence)}); !slices.Contains(p.Unreadable, cell) {
		p.Unreadable = append(slices.Clip(p.Unreadable), cell)
	}
}

func (p *Piece) warn(sentence string) {
	const most = 5
	if sentence = oneLine(sentence); len(p.Unheeded) < most && !slices.Contains(p.Unheeded, sentence) {
		p.Unheeded = append(slices.Clip(p.Unheeded), sentence)
	}
}

// count sets the quantity, unless the drive has another that is no older.
func (p *Piece) count(quantity int, sentence string, layer document.Layer) {
	if p.Quantity == 0 || p.Quantity == quantity || p.Quoted && layer == document.Newest {
		p.Quantity = quantity
	} else {
		p.hold(Unapplied, sentence)
	}
}

func (p *Piece) take(text string, newest bool) {
	switch {
	case newest && (p.Quoted || p.Row != nil):
		p.Later += text + "\n"
	case newest:
		p.Text += "\n" + text
	default:
		p.Text = Above(p.Text, text)
	}
}

// withoutStrays takes out of a drive's words the later sentences that are about other drives or the whole order.
func (n Names) withoutStrays(own, name string, place int, last bool) (kept, strays string) {
	for i, sentence := range sentences(own) {
		if i > 0 && n.isStray(sentence, name, place, last) {
			strays += sentence + "\n"
		} else {
			kept += sentence
		}
	}
	return kept, strays
}

func (n Names) isStray(sentence, name string, place int, last bool) bool {
	found := n.mentions(sentence)
	if len(found) == 0 {
		ofShafts := func() bool { return scanned(sentence).Seen.Has(inputs.OfMotor) && gistOf(sentence).shaft }
		return last && (words().Respectively.inText(sentence) && !ofShafts() || words().Cancelled.inText(sentence) || prose().count.MatchString(sentence) ||
			prose().ordinal.MatchString(sentence) || prose().weNeed.MatchString(sentence) && Counts(sentence) || n.namesOthersMachine(sentence, name))
	}
	other := slices.ContainsFunc(found, func(m mention) bool { return !slices.Equal(m.drives, []int{place}) })
	// "It stands beside X", "It drives the fan" and, within the list, "Pump shaft 32" go on about the drive at hand.
	goesOn := words().It.has(wordsOf(sentence)[0]) && (found[0].labels || !hasDigit(sentence)) || !last && found[0].labels
	return other && !goesOn || !other && (!found[0].labels && !gives(sentence) || cancels(sentence) && !gives(sentence))
}

// namesOthersMachine is true of "the pump" after the words of a fan, in a list with several pumps.
func (n Names) namesOthersMachine(sentence, name string) bool {
	return slices.ContainsFunc(tokens(sentence), func(t token) bool {
		word := strings.TrimSuffix(t.word, "s")
		return n.places[word] == severalDrives && namesMachine(word) && !strings.Contains(fold(name), word)
	})
}

// SoundsLikeSeveral reports whether a text that was not split speaks of more than one drive all the same.
func SoundsLikeSeveral(text string) bool { return prose().several.MatchString(text) }
