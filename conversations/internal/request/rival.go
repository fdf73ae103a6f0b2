package request

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/sizing"
)

// Rival holds the part or the wish that was not chosen against the same duty. It is nil where no such part is made.
func (o *Outcome) Rival(parts []catalog.Part, wishes inputs.Facts) *Outcome {
	other := o.Request
	other.Points = nil // the chosen part's readings hold for its rival
	other.Facts, other.Parts = other.Facts.With(wishes), nil
	var rival *Outcome
	chosen := o.ShownCoupling()
	switch {
	case len(parts) > 0 && parts[0].Kind == catalog.RingPart:
		other.Ring, other.Parts = true, CodesOf(parts[:1])
		rival = other.outcome()
	case len(parts) > 0 || chosen != nil && chosen.Family == catalog.TrascoES && !wishes.Known(inputs.Family) && !wishes.Known(inputs.RingSeries):
		part := catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES}
		if len(parts) > 0 {
			part = parts[0]
		} else {
			part.Size = chosen.Size
		}
		other.Ring, other.Parts = false, []string{part.String()}
		rival = &Outcome{Request: other, Values: other.Facts.Request()}
		duty := rival.Values.Duty
		duty.Wish = wishes.Request().Wish
		duty.Wish.Keyway = rival.Values.Wish.Keyway
		coupling, err := sizing.WhyNot(duty, part)
		if err != nil {
			return nil
		}
		rival.Coupling, rival.Status = &sizing.Result{Duty: duty, Coupling: coupling}, verdictOf(coupling.Checks)
	default:
		other.Ring = other.Ring || wishes.Known(inputs.RingSeries)
		rival = other.outcome()
	}
	if !rival.Sized() {
		return nil
	}
	return rival
}
