package claim

import (
	"cmp"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// The temperatures between which one that nothing explains is believed to be the air's.
const coldestUsualC, hottestUsualC = -10, 50

// hottestAirC is more than the air around any motor has. A hotter figure gives way to one that is called the air's.
const hottestAirC = 150

// HottestRoomC is more than any room that people work in has.
const HottestRoomC = 85

// temperatureTarget tells the air around the coupling from a fluid, a casing or a winding.
func (r *placer) temperatureTarget(q *label.Figure) target {
	t := stated(inputs.Temperature)
	r.lastDegrees = q
	if q.Label.Concepts.Has(inputs.OfLeast) {
		t = stated(inputs.MinTemperature)
	}
	celsius := cmp.Or(q.Unit, units.Base(units.Temperature)).ToBase(q.Highest())
	// A winter's low says nothing of how warm it gets.
	if celsius <= 0 && q.Link == scan.NoLink && q.Label.Roles&vocabulary.Weather != 0 && r.IsProse() {
		t = stated(inputs.MinTemperature)
	}
	switch what := r.whatIsThatHot(q); {
	case what == notAir:
		return target{class: NotAir}
	case what == air && q.Label.Vague && !r.IsProse() && !r.clauseHas(q, inputs.OfAmbient):
		t.standing = Vague
	case what == air, q.Assumed:
		t.owner = inputs.OfAmbient
		// Air that hot is as likely a dryer's or a blower's.
		if celsius > HottestRoomC && r.IsProse() && (!r.isNearCoupling(q) || celsius > hottestAirC) && !q.Label.Concepts.Has(inputs.OfTemperature|inputs.OfAmbient) {
			t.standing = Guessed
		}
	case what == thing:
		if t.standing, t.class = Guessed, NotAir; celsius <= hottestUsualC {
			t.standing = Vague
		}
	case !q.Label.Vague && what != machine && (celsius <= HottestRoomC || !r.IsProse() || q.Label.Concepts.Has(inputs.OfTemperature)):
	case (celsius < coldestUsualC || celsius > hottestUsualC) && (q.Label.Vague || q.Label.Roles&vocabulary.Pronoun == 0 || celsius > HottestRoomC):
		t.standing = Guessed
	default:
		t.standing = Vague
	}
	// Who does not know how hot the coupling gets often gives the heat of what is beside it.
	if celsius > HottestRoomC && r.IsProse() && r.Said&vocabulary.DontKnow != 0 {
		t.standing = min(t.standing, Guessed)
	}
	if t.standing == Guessed && celsius > hottestAirC && r.Said&vocabulary.DontKnow == 0 {
		t.class = NotAir
	}
	// 40 °C is what nearly every nameplate permits.
	if r.IsProse() && r.isPlateAmbient(q) {
		if t.class = NotAir; celsius == 40 {
			t.class = Rating
		}
	}
	return t
}

// mayBeAir finds the 31 of "the water is 24 C and the room goes up to 31", which takes the unit of the temperature before it.
func (r *placer) mayBeAir(q *label.Figure) bool {
	const lowest, coolC, highest = -60, 15, 135
	l := &q.Label
	ofOther := r.At(q.Item+1).Concepts.HasAny(inputs.Sides) || r.isCount(q) || l.Concepts.HasAny(inputs.Nouns&^inputs.OfTemperature)
	cited := l.Roles&vocabulary.Wish != 0 || r.At(q.Item-1).Is(vocabulary.Definite)
	if q.First.Value < lowest || q.Highest() > highest || q.Link == scan.TimesLink || ofOther || cited {
		return false
	}
	crossesZero := q.First.Value < 0 && q.Second.Value > 0 && (q.Link == scan.RangeLink || q.Link == scan.ListLink)
	if crossesZero && r.IsProse() && r.whatIsThatHot(q) != notAir && l.Concepts&^inputs.Extents&^inputs.OfAmbient == 0 {
		return true // "minus 15 to plus 20"
	}
	follows := r.lastDegrees != nil && q.Scope.Sentence <= r.lastDegrees.Scope.Sentence+1
	if !follows && q.First.Value >= 0 && !l.Highest {
		return false
	}
	frost := q.First.Value < 0 && (follows || r.At(q.Item-1).Is(vocabulary.To|vocabulary.From|vocabulary.Between) || l.Concepts.Has(inputs.OfLeast))
	cued := frost || l.Roles&(vocabulary.Weather|vocabulary.Air) != 0 || r.clauseHas(q, inputs.OfAmbient)
	sameBreath := follows && q.Scope.Sentence == r.lastDegrees.Scope.Sentence
	// Small numbers are everywhere, so one is a cold air's only beside its warmth, or where the weather is spoken of.
	if q.Highest() >= 0 && q.Highest() <= coolC && !sameBreath && l.Roles&vocabulary.Weather == 0 {
		return false
	}
	if !cued || r.At(q.Item-1).Concepts.Has(inputs.OfAmbient) && !sameBreath || r.At(q.Item-1).Kind == scan.UnknownItem && !follows || r.whatIsThatHot(q) != air {
		return false // "room 12" is a name
	}
	if follows {
		q.Unit = r.lastDegrees.Unit
	}
	return true
}

// isPlateAmbient finds the "AMB 40C" or "max. amb. 40 °C" of a nameplate.
func (r *placer) isPlateAmbient(q *label.Figure) bool {
	return slices.ContainsFunc(r.Items[q.Label.From:q.Label.To], func(it scan.Item) bool {
		// In a chat's run of words, it is only shorthand.
		return it.Concepts.Has(inputs.OfAmbient) && it.Is(vocabulary.Abbreviation) && (r.hasLines || q.Label.Highest || r.Text[it.Start] == 'A')
	})
}
