package intent

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// readSubject decides whether the message asks for a check, whether for a locking ring alone, and whether it opens a new matter.
func (r *reader) readSubject() {
	var ring, coupling mention
	speed, torque, fastened, introduces, opening := false, false, false, false, true
	for i, it := range r.Items {
		switch {
		case it.Is(vocabulary.Ring), it.Kind == scan.PartItem && it.Part.Kind == catalog.RingPart:
			ring.add(r, i, opening)
		case it.Is(vocabulary.Coupling), it.Kind == scan.PartItem && it.Part.Kind != catalog.MotorPart:
			coupling.add(r, i, opening)
		case it.Kind == scan.QuantityItem:
			speed, torque = speed || it.Quantity.Dimension() == units.Speed, torque || it.Quantity.Dimension() == units.Torque
		case it.Is(vocabulary.Fasten):
			fastened = fastened || r.sentenceHas(i, inputs.OfPulley)
		}
		introduces = introduces || it.Concepts.HasAny(inputs.OfMotor) && r.At(i-1).Is(vocabulary.Indefinite) // "we have a gearmotor"
		opening = opening && it.Is(vocabulary.Filler|vocabulary.Chats|vocabulary.Check|vocabulary.Size)
	}
	// In a talk about a coupling, a ring that is only mentioned is the coupling's own.
	fresh := len(r.context.Known) == 0 || r.context.Ring
	onHub := r.Seen.Has(inputs.OfPulley)
	switch {
	case r.At(0).Is(vocabulary.Ring):
		r.Ring = true
	case r.context.Wanted != 0:
		r.Ring = r.context.Wanted == ARing
	case coupling.named:
		// A drum that is to be fixed on the one shaft, whose coupling is only mentioned.
		alone := r.IsProse() && r.Seen.Has(inputs.OfCylinder) && r.Said&vocabulary.Fasten != 0 && !r.Seen.HasAny(inputs.OfMotor|inputs.OfSeveral)
		r.Ring = !coupling.wished && (ring.wished && onHub || ring.named && alone)
	case ring.named:
		r.Ring = coupling.refused || (ring.leads || ring.wished || onHub || !speed || r.IsProse() && r.Said&vocabulary.Fasten != 0) && (fresh || torque || ring.wished && onHub)
	default:
		// A hub that is fixed, or has come loose, on the one shaft that is given.
		told := !r.IsTerse() && r.Said&(vocabulary.Fasten|vocabulary.Trouble) != 0 && r.sizedShafts() == 1 && !r.Seen.HasAny(inputs.OfInertia|inputs.OfBoth) && fresh
		r.Ring = onHub && (fastened || told || r.keyless()) && r.Seen.Has(inputs.OfShaft) && !r.Seen.Has(inputs.OfSeveral)
	}
	r.Coupling = coupling.named && !r.Ring
	r.AboutRing = r.Ring || r.context.Ring && !r.Coupling
	r.Check = r.Said&vocabulary.Check != 0
	r.Amends = r.Said&(vocabulary.Correction|vocabulary.Change) != 0
	const greetingAlone = 8
	greets := r.Said&vocabulary.Greeting != 0 && r.Words > greetingAlone
	introduces = introduces && r.Coupling && r.Words > greetingAlone
	r.Opens = r.Said&vocabulary.NewMatter != 0 || !r.Amends && (greets || introduces || coupling.wished || ring.wished && r.Ring)
}

// mention is how a message speaks of a ring, or of a coupling.
type mention struct{ named, leads, wished, refused bool }

func (m *mention) add(r *reader, i int, leads bool) {
	// German has its "not" last: "eine Kupplung brauchen wir nicht".
	last := r.Skip(i+1, 1, vocabulary.Wish|vocabulary.Pronoun|vocabulary.Chats)
	if r.isNegated(i) || last > i+1 && r.At(last).Is(vocabulary.Not) && !r.At(last+1).IsWord() {
		m.refused = true
		return
	}
	m.named, m.leads, m.wished = true, m.leads || leads, m.wished || r.scopes[i].Has(vocabulary.Wish)
}

// sizedShafts counts the figures that may be a shaft's, by the word for one or for a side beside them.
func (r *reader) sizedShafts() (count int) {
	const reach = 3
	for i, it := range r.Items {
		if q := it.Quantity; q != nil && (q.Unit == nil || q.Dimension() == units.Length) &&
			r.Names(i-reach, i+reach, inputs.OfShaft|inputs.OfEnd|inputs.Sides) {
			if count++; q.Link != scan.NoLink {
				count++
			}
		}
	}
	return count
}

func (r *reader) keyless() bool {
	return slices.ContainsFunc(r.Items, func(it scan.Item) bool {
		return it.Chooses(inputs.Keyway) && it.Choices[0].Value().Choice == inputs.No
	})
}

// isNegated reports whether "no" or "not" stands just before an item.
func (r *reader) isNegated(i int) bool {
	return r.At(r.Skip(i-1, -1, vocabulary.Filler|vocabulary.Wish)).Is(vocabulary.Not | vocabulary.Forget)
}

// sentenceHas reports whether a word near an item, in its sentence, has a concept.
func (r *reader) sentenceHas(i int, concepts inputs.Concepts) bool {
	const reach = 10
	for at := max(0, i-reach); at < min(len(r.Items), i+reach); at++ {
		if r.Items[at].Concepts.HasAny(concepts) && r.scopes[at].Sentence == r.scopes[i].Sentence {
			return true
		}
	}
	return false
}
