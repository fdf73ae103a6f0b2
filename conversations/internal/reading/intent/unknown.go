package intent

import (
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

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
	case concepts.Has(inputs.OfSpace):
		return []inputs.ID{inputs.MaxOuter, inputs.MaxLength}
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
	if r.Intent.Strangers > 0 {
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
		if (inputs.Named(id).Options == nil || id == inputs.Machine) && (len(named) == 1 || !r.context.Known.Known(id)) {
			r.Facts[id] = inputs.Value{Unknown: true}
		}
	}
}
