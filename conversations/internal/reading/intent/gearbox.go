package intent

import (
	"cmp"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// Gearbox is what the words of a message say of a gearbox.
type Gearbox struct {
	// Words quotes its first mention; it is empty where there is none.
	Words string
	// Item is the place of that mention.
	Item int
	// Geared is true for a gearmotor, whose one free shaft is its output.
	Geared bool
	// Place is the side that the words put the coupling on. Disputed is true when they put it on both.
	Place    string
	Disputed bool
}

func (r *reader) readGearbox() {
	g, replying := &r.Gearbox, r.isReplyOnGearbox()
	for i, it := range r.Items {
		place := ""
		switch {
		case it.Chooses(inputs.GearPlace) && it.Is(vocabulary.Chats|vocabulary.Filler|vocabulary.Connector):
			if r.context.Open == inputs.GearPlace && r.Quantities == 0 {
				place = r.placeInReply(i)
			}
		case it.Chooses(inputs.GearPlace):
			place = r.unlessDenied(i, it.Choices[0].Value().Choice)
		case replying && r.namesSideInReply(i):
			place = r.unlessDenied(i, placeOfSide(it.Concepts|r.At(i+1).Concepts&inputs.Ends))
		case replying && it.Concepts.Has(inputs.OfGearbox) && r.Quantities == 0 && r.placeBetween(i-1, vocabulary.To) == inputs.AfterGearbox:
			place = inputs.AfterGearbox // "it joins the gearbox to the drum"
		case it.Is(vocabulary.Between):
			place = r.placeBetween(i, vocabulary.And)
		case it.Is(vocabulary.Coupling) && r.At(i-1).Concepts.HasAny(inputs.Ends) && r.IsProse() && !r.scopes[i].Has(vocabulary.Wish):
			// "The input coupling is fine" only speaks of one.
		case it.Is(vocabulary.Coupling):
			place = r.placeOfCoupling(i)
		case it.Concepts.HasAny(inputs.Ends) && r.Quantities == 0 && !r.IsProse():
			place = r.unlessDenied(i, placeAt(it.Concepts)) // "on the output side"
		}
		if it.Concepts.Has(inputs.OfGearbox) && !r.isNegated(i) || place != "" && (it.Chooses(inputs.GearPlace) || replying) {
			if g.Words == "" {
				g.Words, g.Item = r.Typed(i), i
			}
			g.Geared = g.Geared || it.Concepts.Has(inputs.OfGearbox|inputs.OfMotor)
		}
		if place != "" {
			g.Place, g.Disputed = cmp.Or(g.Place, place), g.Disputed || g.Place != "" && g.Place != place || r.IsProse() && r.scopes[i].Has(vocabulary.DontKnow)
		}
		// "There is a coupling on each side."
		g.Disputed = g.Disputed || it.Is(vocabulary.Coupling) && g.Words != "" && r.At(r.Skip(i+1, 1, vocabulary.Filler)).Concepts.Has(inputs.OfBoth)
	}
}

func placeAt(end inputs.Concepts) string {
	if end.Has(inputs.OfOutput) {
		return inputs.AfterGearbox
	}
	return inputs.BeforeGearbox
}

// placeOfCoupling reads "the output coupling", "a coupling on its output" and "a coupling from the gearbox to the drum".
func (r *reader) placeOfCoupling(coupling int) string {
	const reach = 8
	if before := r.At(coupling - 1); before.Concepts.HasAny(inputs.Ends) {
		return placeAt(before.Concepts)
	}
	if r.At(coupling - 2).Is(vocabulary.To) {
		if place := placeOfPair(r.At(coupling-3).Concepts, r.At(coupling-1).Concepts); place != "" {
			return place // "the motor-to-gearbox coupling"
		}
	}
	// "motor > coupling > gearbox"
	if r.Typed(coupling-1) == ">" && r.Typed(coupling+1) == ">" {
		return placeOfPair(r.At(coupling-2).Concepts, r.At(coupling+2).Concepts)
	}
	if place := r.placeInTrain(coupling); place != "" {
		return place
	}
	for i := coupling + 1; i < coupling+reach && r.At(i).IsWord() && !r.At(i).Is(vocabulary.Between|vocabulary.But); i++ {
		it := r.Items[i]
		if it.Concepts.HasAny(inputs.Ends) {
			return placeAt(it.Concepts)
		}
		if it.Chooses(inputs.GearPlace) && r.namesStage(coupling, i+1) {
			return it.Option(inputs.GearPlace)
		}
		if it.Concepts.HasAny(inputs.OfMotor | inputs.OfGearbox) {
			if place := r.placeBetween(i-1, vocabulary.To); place != "" {
				return place
			}
		}
	}
	return ""
}

// placeBetween reads the two machines after an item, on either side of a joining word.
func (r *reader) placeBetween(from int, joins vocabulary.Roles) string {
	const reach = 16
	var ends [2]inputs.Concepts
	side, leaves := 0, r.At(r.Skip(from, -1, vocabulary.Definite)).Is(vocabulary.From) && r.Dialect.DecimalComma
	for i := from + 1; i < from+reach && i < len(r.Items); i++ {
		it := r.Items[i]
		if it.Kind == scan.StopItem || it.Kind == scan.CommaItem && side == 1 {
			break
		}
		// After "from", the word for "to" may be an article's too, as in "del reductor al eje".
		if side == 0 && (it.Is(joins) || leaves && ends[0] != 0 && it.Is(vocabulary.Filler) && !it.Is(vocabulary.From|vocabulary.Definite)) {
			side = 1
		}
		// The first machine is the one meant, and "the pump's gearbox" a gearbox.
		named := it.Concepts & (inputs.Sides | inputs.Ends)
		if named == inputs.Rotor {
			named = inputs.OfLoad
		}
		if ends[side] == 0 || r.At(i-1).Concepts.HasAny(inputs.Sides) || named.HasAny(inputs.Ends) {
			ends[side] |= named
		}
	}
	if side == 0 {
		return ""
	}
	return placeOfPair(ends[0], ends[1])
}

// placeOfPair returns the place of a coupling between two machines.
func placeOfPair(first, second inputs.Concepts) string {
	plainMotor := func(c inputs.Concepts) bool { return c.Has(inputs.OfMotor) && !c.Has(inputs.OfGearbox) }
	geared := func(c inputs.Concepts) bool { return c.HasAny(inputs.OfGearbox | inputs.OfInput) }
	switch {
	case first.Has(inputs.OfGearbox | inputs.OfOutput):
		return inputs.AfterGearbox
	case plainMotor(first) && geared(second), geared(first) && plainMotor(second):
		return inputs.BeforeGearbox
	case geared(first), first.Has(inputs.OfOutput) && !plainMotor(first), geared(second) && first.Has(inputs.OfLoad):
		return inputs.AfterGearbox
	}
	return ""
}

// placeInTrain reads a list of what follows what: "the motor, then the coupling, then a gearbox".
func (r *reader) placeInTrain(coupling int) string {
	const reach = 16
	opener := r.Skip(coupling-1, -1, vocabulary.Definite|vocabulary.Indefinite|vocabulary.Connector|vocabulary.Chats)
	if r.At(opener).Kind != scan.CommaItem || r.At(coupling+1).Kind != scan.CommaItem {
		return ""
	}
	nearest := func(step int) inputs.Concepts {
		for i := coupling + step; i != coupling+step*reach && r.At(i).Kind != scan.StopItem; i += step {
			if side := r.At(i).Concepts & inputs.Sides; side != 0 {
				return side
			}
		}
		return 0
	}
	if before, after := nearest(-1), nearest(1); before != 0 && after != 0 && before != after {
		return placeOfPair(before, after)
	}
	return ""
}

// namesStage reports whether what a coupling comes after or before is a gearbox: "15:1 reducer", or by another name, "the second one".
func (r *reader) namesStage(coupling, at int) bool {
	const reach = 3
	if r.At(at).Quantity != nil {
		return r.At(at + 1).Concepts.Has(inputs.OfGearbox)
	}
	named := r.At(at).Is(vocabulary.Definite) || r.At(at).Concepts.Has(inputs.OfBoth)
	return named && r.Gearbox.Words != "" && at <= coupling+reach && !r.Names(at, at+reach, inputs.OfMotor|inputs.OfLoad) && r.Said&vocabulary.Trouble == 0
}
