package intent

import (
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// readWords takes in all that needs no number: codes, choices, and what the message is about.
func (r *reader) readWords() {
	r.readSubject()
	ranks := map[inputs.ID]int{}
	for i := range r.Items {
		switch it := &r.Items[i]; {
		case it.Kind == scan.PartItem:
			r.takePart(*it.Part)
		case it.Kind == scan.QuantityItem:
			r.readSize(i)
		case it.Is(vocabulary.Forget):
			r.readForget(i)
		case it.Is(vocabulary.DontKnow):
			r.readDontKnow(i)
		case it.Choices != nil:
			r.readChoices(i, ranks)
		}
	}
}

// readSubject decides whether the message asks for a check, and whether for a locking ring alone.
func (r *reader) readSubject() {
	ringNamed, ringLeads, speed, torque := false, false, false, false
	opening := true
	for _, it := range r.Items {
		ring := it.Is(vocabulary.Ring) || it.Kind == scan.PartItem && it.Part.Kind == catalog.RingPart
		ringNamed, ringLeads = ringNamed || ring, ringLeads || ring && opening
		r.Coupling = r.Coupling || it.Is(vocabulary.Coupling) || it.Kind == scan.PartItem && it.Part.Kind != catalog.RingPart && it.Part.Kind != catalog.MotorPart
		r.Check = r.Check || it.Is(vocabulary.Check)
		if it.Kind == scan.QuantityItem {
			speed, torque = speed || it.Quantity.Dimension() == units.Speed, torque || it.Quantity.Dimension() == units.Torque
		}
		opening = opening && (it.Is(vocabulary.Filler) || it.Is(vocabulary.Chats) || it.Is(vocabulary.Check) || it.Is(vocabulary.Size))
	}
	// In a talk about a coupling, a ring that is only mentioned is the coupling's own.
	fresh := len(r.context.Known) == 0 || r.context.Ring
	r.Ring = r.At(0).Is(vocabulary.Ring) || ringNamed && !r.Coupling && (ringLeads || !speed) && (fresh || torque)
	r.Coupling = r.Coupling && !r.Ring
	r.AboutRing = r.Ring || r.context.Ring && !r.Coupling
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
	case part.Kind == catalog.MotorPart && r.Quantities > 0:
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
	q, before := r.Items[i].Quantity, r.At(i-1)
	for back := i - 2; before.Is(vocabulary.Filler) || before.Is(vocabulary.Chats); back-- {
		before = r.At(back)
	}
	asksShafts := r.context.Open == inputs.MotorShaft || r.context.Open == inputs.LoadShaft
	alone := before.Kind == scan.NoItem && r.Quantities == 1 && !r.Seen.Has(inputs.OfShaft) && !asksShafts && r.Strangers == 0
	switch {
	case before.Is(vocabulary.Size) && !r.At(i-2).Labels() && !r.At(i-2).Is(vocabulary.ForeignLabel) && r.At(i-2).Kind != scan.UnknownItem,
		before.Is(vocabulary.Check):
		r.takeSize(q, !r.AboutRing)
	case before.Is(vocabulary.Coupling), alone:
		r.takeSize(q, false)
	}
}

func (r *reader) readChoices(i int, ranks map[inputs.ID]int) {
	it := &r.Items[i]
	before := r.At(i - 1)
	if before.Is(vocabulary.Filler) {
		before = r.At(i - 2)
	}
	for _, c := range it.Choices {
		id := c.Input.ID
		// The ring catalogue's steels have names such as "A 50", which are too easily something else.
		ringOnly := id == inputs.HubMaterial || id == inputs.OtherMaterial
		elsewhere := ringOnly && !r.AboutRing && !r.Seen.Has(inputs.OfHub) || id == inputs.OtherMaterial && !r.AboutRing
		if elsewhere || before.Is(vocabulary.Not) || before.Is(vocabulary.Forget) {
			if strings.ContainsAny(r.Text[it.Start:it.End], "0123456789") {
				r.Names = append(r.Names, i)
			}
			continue
		}
		if rank, taken := ranks[id]; !taken || c.Rank < rank {
			ranks[id], r.Facts[id] = c.Rank, inputs.Value{Choice: c.Input.Options[c.Rank].Value}
		}
	}
}

// namedNear returns the inputs that the words from an item onwards name, going in one direction up to a value or a stop.
func (r *reader) namedNear(i, step int) []inputs.ID {
	const reach = 6
	var concepts inputs.Concepts
	for at := i + step; at != i+step*reach; at += step {
		it := r.At(at)
		switch {
		case it.Kind == scan.PartItem:
			return []inputs.ID{inputs.Family, inputs.Spacer, inputs.RingSeries}
		case !it.IsWord(), it.Is(vocabulary.Separates):
			return namedBy(concepts)
		case it.Input != nil && it.Concepts == 0:
			return []inputs.ID{it.Input.ID}
		case it.Choices != nil && it.Concepts == 0:
			return []inputs.ID{it.Choices[0].Input.ID}
		case it.Is(vocabulary.Coupling):
			return []inputs.ID{inputs.Hardness}
		}
		concepts |= it.Concepts
	}
	return namedBy(concepts)
}

// namedBy returns the inputs that a label with no value stands for: "inertia" and "shafts" are two each.
func namedBy(concepts inputs.Concepts) []inputs.ID {
	dimension := concepts.Dimension()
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
	if row := inputs.BestRow(dimension, concepts|inputs.Noun(dimension)); row != nil {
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
		if r.context.Known.Answered(id) {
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
	if len(named) == 0 && r.context.Open != "" && (r.context.Field || !r.context.Known.Known(r.context.Open)) {
		named, r.Bare = []inputs.ID{r.context.Open}, r.Quantities == 0
	}
	for _, id := range named {
		// Of the two that "inertia" names, one may be known already.
		if inputs.Named(id).Options == nil && (len(named) == 1 || !r.context.Known.Known(id)) {
			r.Facts[id] = inputs.Value{Unknown: true}
		}
	}
}
