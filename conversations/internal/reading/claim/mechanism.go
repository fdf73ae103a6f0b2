package claim

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// mechanismOf returns the screw, pulley or cylinder that a length may be a size of.
func (r *placer) mechanismOf(q *label.Figure) inputs.Concepts {
	c := q.Label.Concepts
	if mechanism := c & inputs.Mechanisms; mechanism != 0 || c.HasAny(inputs.Sides|inputs.OfHub) || !c.HasAny(inputs.Shapes) && q.Label.Strange {
		return mechanism
	}
	return r.mechanismBefore(q)
}

// worksOutInertia reports whether a size of a mechanism is given for its inertia. "14 mm to 16 mm ball screw" is two
// shafts, and the screw of a conveyor has no lead and moves no table.
func (r *placer) worksOutInertia(q *label.Figure, mechanism inputs.Concepts) bool {
	asked := r.Open == inputs.LoadInertia || slices.ContainsFunc(inputs.MechanismInputs, r.Known.Known)
	switch {
	case asked:
		return true
	case r.meant.AboutRing, q.Link == scan.RangeLink,
		r.IsProse() && !r.Seen.Has(inputs.OfInertia) && q.Link != scan.TimesLink && (mechanism != inputs.OfScrew || !r.hasLead || !r.hasMass):
		return false
	case r.lastShaft(q) != nil && r.IsProse() && q.Link == scan.NoLink && r.lastShaft(q).Figure.Label.Concepts.Has(inputs.OfSeveral):
		return false // "the shafts are 19 mm (motor) and 12 mm (screw)"
	case mechanism == inputs.OfScrew:
		return q.Link == scan.TimesLink || r.hasLead || r.hasMass
	}
	return r.lastShaft(q) == nil || !alike(sizeMM(q), r.lastShaft(q).Value().Base())
}

// mechanismBefore returns the screw, pulley or cylinder that the value just before was about.
func (r *placer) mechanismBefore(q *label.Figure) inputs.Concepts {
	for i := q.Item - 1; i >= max(0, q.Item-label.Reach); i-- {
		it := r.Items[i]
		if mechanism := it.Concepts & inputs.Mechanisms; mechanism != 0 {
			return mechanism
		}
		if it.Kind == scan.StopItem && r.Text[it.Start] != '\n' || it.Concepts.HasAny(inputs.OfShaft|inputs.OfMotor) && i < q.Item-2 {
			break
		}
	}
	return 0
}

func (r *placer) massRow(q *label.Figure) *inputs.Input {
	c := q.Label.Concepts
	mechanism := c & inputs.Mechanisms
	// A mass straight after the screw's own size is the screw's: "screw 20 mm 3 kg".
	afterScrew := len(r.Claims) > 0 && r.Claims[len(r.Claims)-1].Figure.Item == q.Item-1 &&
		(r.Claims[len(r.Claims)-1].Input.ID == inputs.ScrewDiameter || r.Claims[len(r.Claims)-1].Input.ID == inputs.ScrewLength)
	switch {
	case c.Has(inputs.OfMotor):
		return nil
	case c.Has(inputs.OfMoving), mechanism == 0 && c.Has(inputs.OfLoad):
	case mechanism != 0 && (mechanism == inputs.OfCylinder || !r.At(q.Item-1).Is(vocabulary.Connector)):
		return inputs.BestRow(units.Mass, mechanism)
	case afterScrew:
		return inputs.Named(inputs.ScrewMass)
	case r.mechanismBefore(q) == inputs.OfCylinder:
		return inputs.Named(inputs.CylinderMass)
	case q.Label.Strange:
		return nil
	}
	return inputs.Named(inputs.MovingMass)
}
