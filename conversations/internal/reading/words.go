package reading

import (
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/units"
)

// readWords takes in all that needs no number: codes, choices, and what the message is about.
func (r *reader) readWords() {
	r.readSubject()
	ranks := map[inputs.ID]int{}
	for i := range r.items {
		switch it := &r.items[i]; {
		case it.kind == partItem:
			r.takePart(*it.part)
		case it.kind == quantityItem:
			r.readSize(i)
		case it.role == forgetWord:
			r.readForget(i)
		case it.role == dontKnow:
			r.readDontKnow(i)
		case it.choices != nil:
			r.readChoices(i, ranks)
		}
	}
}

// readSubject decides whether the message asks for a check, and whether for a locking ring alone.
func (r *reader) readSubject() {
	ringNamed, ringLeads, speed, torque := false, false, false, false
	opening := true
	for _, it := range r.items {
		ring := it.role == ringWord || it.kind == partItem && it.part.Kind == catalog.RingPart
		ringNamed, ringLeads = ringNamed || ring, ringLeads || ring && opening
		r.Coupling = r.Coupling || it.role == couplingWord || it.kind == partItem && it.part.Kind != catalog.RingPart && it.part.Kind != catalog.MotorPart
		r.Check = r.Check || it.role == checkWord
		if it.kind == quantityItem {
			speed, torque = speed || it.quantity.dimension() == units.Speed, torque || it.quantity.dimension() == units.Torque
		}
		opening = opening && (it.role == filler || it.role.chats() || it.role == checkWord || it.role == sizeWord)
	}
	// In a talk about a coupling, a ring that is only mentioned is the coupling's own.
	fresh := len(r.Known) == 0 || r.Context.Ring
	r.Reading.Ring = r.itemAt(0).role == ringWord || ringNamed && !r.Coupling && (ringLeads || !speed) && (fresh || torque)
	r.Coupling = r.Coupling && !r.Reading.Ring
}

// takePart files a code that names one size as a part, and any other as a wish.
func (r *reader) takePart(part catalog.Part) {
	choose := func(id inputs.ID, value string) {
		if value != "" {
			r.Facts[id] = inputs.Value{Choice: value}
		}
	}
	switch {
	case part.Kind == catalog.MotorPart && part.Exists():
		choose(inputs.Frame, part.Size)
		r.Ranges = append(r.Ranges, part)
	case part.Kind == catalog.MotorPart && len(r.quantities) > 0:
		r.Ignored = append(r.Ignored, part.String())
	case part.Sized():
		r.Parts = append(r.Parts, part)
	default:
		r.Ranges = append(r.Ranges, part)
		choose(inputs.RingSeries, part.Series)
		choose(inputs.HubType, string(part.Hub))
		choose(inputs.Spacer, string(part.Spacer))
		choose(inputs.Hardness, string(part.Hardness))
		choose(inputs.Family, string(part.Family))
		if part.IsGTR() && part.Family == "" {
			choose(inputs.Family, inputs.AnyGTR)
		}
		if part.DistanceMM > 0 {
			r.Facts[inputs.Distance] = inputs.Value{Number: part.DistanceMM, Unit: "mm"}
		}
	}
}

// readSize takes a bare "24/28" for a TRASCO ES size where the words before it say so, or where it stands alone.
func (r *reader) readSize(i int) {
	q, before := r.items[i].quantity, r.itemAt(i-1)
	for back := i - 2; before.role == filler || before.role.chats(); back-- {
		before = r.itemAt(back)
	}
	asksShafts := r.Open == inputs.MotorShaft || r.Open == inputs.LoadShaft
	alone := before.kind == noItem && len(r.quantities) == 1 && !r.seen.Has(inputs.OfShaft) && !asksShafts && r.Strangers == 0
	switch {
	case before.role == sizeWord && !r.itemAt(i-2).labels() && r.itemAt(i-2).role != foreignLabel && r.itemAt(i-2).kind != strangerItem,
		before.role == checkWord:
		r.takeSize(q, !r.aboutRing())
	case before.role == couplingWord, alone:
		r.takeSize(q, false)
	}
}

func (r *reader) readChoices(i int, ranks map[inputs.ID]int) {
	it := &r.items[i]
	before := r.itemAt(i - 1)
	if before.role == filler {
		before = r.itemAt(i - 2)
	}
	for _, c := range it.choices {
		id := c.input.ID
		// The ring catalogue's steels have names such as "A 50", which are too easily something else.
		ringOnly := id == inputs.HubMaterial || id == inputs.OtherMaterial
		elsewhere := ringOnly && !r.aboutRing() && !r.seen.Has(inputs.OfHub) || id == inputs.OtherMaterial && !r.aboutRing()
		if elsewhere || before.role == notWord || before.role == forgetWord {
			if strings.ContainsAny(r.text[it.start:it.end], "0123456789") {
				it.kind = nameItem
			}
			continue
		}
		if rank, taken := ranks[id]; !taken || c.rank < rank {
			ranks[id], r.Facts[id] = c.rank, inputs.Value{Choice: c.input.Options[c.rank].Value}
		}
	}
}

// namedNear returns the inputs that the words from an item onwards name, going in one direction up to a value or a stop.
func (r *reader) namedNear(i, step int) []inputs.ID {
	const reach = 6
	var concepts inputs.Concepts
	for at := i + step; at != i+step*reach; at += step {
		it := r.itemAt(at)
		switch {
		case it.kind == partItem:
			return []inputs.ID{inputs.Family, inputs.Spacer, inputs.RingSeries}
		case !isWords(it), it.role.separates():
			return namedBy(concepts)
		case it.input != nil && it.concepts == 0:
			return []inputs.ID{it.input.ID}
		case it.choices != nil && it.concepts == 0:
			return []inputs.ID{it.choices[0].input.ID}
		case it.role == couplingWord:
			return []inputs.ID{inputs.Hardness}
		}
		concepts |= it.concepts
	}
	return namedBy(concepts)
}

// namedBy returns the inputs that a label with no value stands for: "inertia" and "shafts" are two each.
func namedBy(concepts inputs.Concepts) []inputs.ID {
	dimension := (&entry{concepts: concepts}).dimension()
	switch sided := concepts.HasAny(inputs.Sides); {
	case dimension == units.Inertia && !sided:
		return []inputs.ID{inputs.MotorInertia, inputs.LoadInertia}
	case concepts.Has(inputs.OfShaft) && !sided:
		return []inputs.ID{inputs.MotorShaft, inputs.LoadShaft}
	case concepts == inputs.OfMisalignment:
		return []inputs.ID{inputs.Radial, inputs.Axial, inputs.Angular}
	case concepts == inputs.OfHub:
		return []inputs.ID{inputs.HubType, inputs.HubDiameter}
	}
	if row := bestRow(dimension, concepts|inputs.Noun(dimension)); row != nil {
		return []inputs.ID{row.ID}
	}
	return nil
}

func (r *reader) readForget(i int) {
	// "any" and "clear" are common words; only a short message means them so.
	if r.Strangers > 0 {
		return
	}
	for _, id := range r.namedNear(i, +1) {
		if r.Known.Answered(id) {
			r.Cleared = append(r.Cleared, id)
		}
	}
}

func (r *reader) readDontKnow(i int) {
	named := r.namedNear(i, +1)
	if len(named) == 0 {
		named = r.namedNear(i, -1)
	}
	// The open input has a value already when a new one for it was just refused.
	if len(named) == 0 && r.Open != "" && (r.Field || !r.Known.Known(r.Open)) {
		named, r.Bare = []inputs.ID{r.Open}, len(r.quantities) == 0
	}
	for _, id := range named {
		// Of the two that "inertia" names, one may be known already.
		if inputs.Named(id).Options == nil && (len(named) == 1 || !r.Known.Known(id)) {
			r.Facts[id] = inputs.Value{Unknown: true}
		}
	}
}
