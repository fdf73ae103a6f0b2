package intent

import (
	"strconv"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// takePart files a code that names one size as a part, and any other as a wish.
func (r *reader) takePart(i int) {
	part := *r.Items[i].Part
	choose := func(id inputs.ID, value string) {
		if value != "" {
			r.Facts[id] = inputs.Value{Choice: value}.From(r.Typed(i), inputs.Stated)
		}
	}
	switch {
	case part.Kind == catalog.MotorPart && part.Exists():
		choose(inputs.Frame, part.Size)
		r.Ranges = append(r.Ranges, part)
	case part.Kind == catalog.MotorPart && r.Quantities > 0,
		// In a mail or a story, such a code is some other maker's, and a range is the old part's.
		r.IsProse() && !part.Exists() && !r.Check, !part.Sized() && r.describesOldPart(i) && !r.scopes[i].Has(vocabulary.Wish):
		r.Unused[i] = true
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
			r.Facts[inputs.Distance] = inputs.Value{Number: part.DistanceMM, Unit: "mm"}.From(r.Typed(i), inputs.Stated)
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
	alone := before.Kind == scan.NoItem && r.Quantities == 1 && !r.Seen.Has(inputs.OfShaft) && !asksShafts && r.Intent.Strangers == 0
	switch {
	case r.IsProse() && !before.Is(vocabulary.Check), r.describesOldPart(i) && q.Link == scan.NoLink:
	case before.Is(vocabulary.Size) && !r.At(i-2).Labels() && !r.At(i-2).Is(vocabulary.ForeignLabel) && r.At(i-2).Kind != scan.UnknownItem,
		before.Is(vocabulary.Check):
		r.takeSize(q, !r.AboutRing)
	case before.Is(vocabulary.Coupling), alone:
		r.takeSize(q, false)
	}
}

// takeSize turns "24/28" into a part. A lone "42" counts only when forced, as it does after "size".
func (r *reader) takeSize(q *scan.Quantity, forced bool) {
	if q.Unit != nil || r.Taken[q.Item] {
		return
	}
	name := strconv.FormatFloat(q.First.Value, 'f', -1, 64)
	if q.Link == scan.ListLink {
		name += "/" + strconv.FormatFloat(q.Second.Value, 'f', -1, 64)
	}
	size := catalog.Trasco(name)
	if !forced && (size == nil || q.Link != scan.ListLink) || q.Link != scan.NoLink && q.Link != scan.ListLink {
		return
	}
	part := catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: name}
	if size != nil {
		part.Size = size.Name
	}
	r.Taken[q.Item], r.Parts = true, append(r.Parts, part)
}
