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
		if celsius > HottestRoomC && r.IsProse() && !r.isNearCoupling(q) && !q.Label.Concepts.Has(inputs.OfTemperature|inputs.OfAmbient) {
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
	if t.standing == Guessed && celsius > hottestAirC {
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
	if q.First.Value < lowest || q.Link == scan.TimesLink || r.At(q.Item+1).Concepts.HasAny(inputs.Sides) || l.Roles&vocabulary.Wish != 0 || q.Highest() > highest || r.isCount(q) || r.At(q.Item-1).Is(vocabulary.Definite) || l.Concepts.HasAny(inputs.Nouns&^inputs.OfTemperature) {
		return false
	}
	if q.First.Value < 0 && q.Link == scan.RangeLink && q.Second.Value > 0 && r.IsProse() && r.whatIsThatHot(q) != notAir && l.Concepts&^inputs.Extents&^inputs.OfAmbient == 0 {
		return true // "minus 15 to plus 20"
	}
	follows := r.lastDegrees != nil && q.Scope.Sentence <= r.lastDegrees.Scope.Sentence+1
	if !follows && q.First.Value >= 0 && !l.Highest {
		return false
	}
	cued := l.Roles&(vocabulary.Weather|vocabulary.Air) != 0 || r.clauseHas(q, inputs.OfAmbient) || q.First.Value < 0 && (follows || r.At(q.Item-1).Is(vocabulary.To|vocabulary.From|vocabulary.Between) || l.Concepts.Has(inputs.OfLeast))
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

// hot is what has a temperature.
type hot uint8

const (
	unsaid hot = iota
	air
	notAir
	thing   // a machine or a part that the figure is said of, whose air may be meant
	machine // one that is only named nearby
)

// whatIsThatHot goes by the word right after the figure, then by its clause, then by the rest of its sentence.
func (r *placer) whatIsThatHot(q *label.Figure) hot {
	l := &q.Label
	if next := q.Item + 1; next < l.To && r.At(l.To).Quantity == nil {
		if what := r.hotWord(next); what == air || what == notAir {
			return what
		}
	}
	for i := q.Item + 1; i < l.To; i++ {
		if r.Items[i].Is(vocabulary.Coupling) && !r.At(i+1).Concepts.HasAny(inputs.Nouns) {
			return air // "50 C where the coupling is"
		}
	}
	before := r.firstHot(q.Item-1, l.From-1, -1)
	if before == air || before == notAir {
		return before
	}
	if after := r.firstHot(q.Item+1, l.To, 1); after == air || after == notAir && before == unsaid && !r.isAside(q.Item+1, l.To) {
		return after
	}
	if l.Roles&vocabulary.Weather != 0 {
		return air
	}
	if subject := r.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.Chats|vocabulary.At); r.IsProse() && r.isThing(subject, q) &&
		!r.isPlace(l.From, q.Item) && !slices.ContainsFunc(r.Items[subject:q.Item], func(it scan.Item) bool { return it.Is(vocabulary.Pronoun) || it.Is(vocabulary.In) }) {
		return thing
	}
	for i := l.From - 1; i >= max(0, q.Item-3*label.Reach) && r.Items[i].Kind != scan.StopItem && before == unsaid; i-- {
		if other := r.Items[i].Quantity; other != nil && other.Dimension() != units.Foreign && !units.SameKind(other.Dimension(), units.Temperature) {
			break
		}
		switch what := r.hotWord(i); {
		case what == air, r.Items[i].Is(vocabulary.Weather):
			return air
		case what == notAir && l.From == q.Item && i == q.Item-2 && !r.At(r.Skip(i-1, -1, vocabulary.Definite)).Is(vocabulary.In):
			return notAir // "water, 40 C"
		case what == notAir && !r.At(r.Skip(i-1, -1, vocabulary.Definite)).IsWord():
			return thing // the sentence is about it
		case what == notAir:
			return machine
		}
	}
	return before
}

func (r *placer) isNearCoupling(q *label.Figure) bool {
	return q.Scope.OnPart || q.Label.Roles&vocabulary.Coupling != 0
}

// isThing reports whether an item is what a temperature is said of. An unknown word counts where no room is as hot.
func (r *placer) isThing(i int, q *label.Figure) bool {
	it := r.At(i)
	if it.Kind == scan.UnknownItem || it.Is(vocabulary.Part) {
		inside := r.At(r.Skip(i-1, -1, vocabulary.Definite|vocabulary.Indefinite))
		return q.Unit != nil && q.Unit.ToBase(q.Highest()) > HottestRoomC && !inside.Is(vocabulary.In) && !inside.Concepts.Has(inputs.OfInside)
	}
	return it.Concepts.HasAny(inputs.Sides | inputs.Others)
}

// isPlace reports whether some words say where something is, as "under the tank" does.
func (r *placer) isPlace(from, to int) bool {
	return slices.ContainsFunc(r.Items[from:to], func(it scan.Item) bool { return it.Is(vocabulary.Near) })
}

// isAside is isPlace, or words that only go with the figure, as "with the oven on" does.
func (r *placer) isAside(from, to int) bool {
	return slices.ContainsFunc(r.Items[from:to], func(it scan.Item) bool { return it.Is(vocabulary.Near | vocabulary.Connector) })
}

// firstHot returns the first word, going one way, that has a temperature. A machine counts only if no other does.
func (r *placer) firstHot(from, to, step int) (found hot) {
	for i := from; i != to; i += step {
		switch what := r.hotWord(i); {
		case what == air, what == notAir:
			return what
		case what == machine:
			found = machine
		case r.Items[i].Is(vocabulary.And) && found == machine:
			return found
		}
	}
	return found
}

func (r *placer) hotWord(i int) hot {
	it, before, after := r.At(i), r.At(i-1), r.At(i+1)
	const fluid = inputs.OfProcess | inputs.OfOtherTemperature
	switch {
	case it.Concepts.HasAny(fluid) && !it.Concepts.Has(inputs.OfAmbient):
		// Neither "a water pump" nor "next to the oven" says that the water or the oven is that hot.
		if after.Concepts.HasAny(inputs.Sides|inputs.OfAmbient) || r.At(r.Skip(i-1, -1, vocabulary.Definite|vocabulary.Indefinite)).Is(vocabulary.Near) {
			return unsaid
		}
		if in := r.Skip(i-1, -1, vocabulary.Definite); r.At(in).Is(vocabulary.In) && r.At(in-1).Is(vocabulary.Air) {
			return unsaid // "the air in the tunnel"
		}
		return notAir
	case it.Is(vocabulary.Air) && r.holdsCoupling(i):
		return air
	case it.Is(vocabulary.Air) && (before.Concepts.HasAny(fluid) || r.At(r.Skip(i+1, 1, vocabulary.From|vocabulary.Definite)).Concepts.HasAny(fluid)):
		return notAir
	case it.Is(vocabulary.Air), it.Concepts.Has(inputs.OfAmbient):
		return air
	case it.Is(vocabulary.Coupling) && r.At(r.Skip(i-1, -1, vocabulary.Definite)).Is(vocabulary.Near|vocabulary.At|vocabulary.Filler):
		return air
	case it.Concepts.HasAny(inputs.Sides) && r.IsProse():
		return machine
	}
	return unsaid
}

// isPlateAmbient finds the "AMB 40C" or "max. amb. 40 °C" of a nameplate.
func (r *placer) isPlateAmbient(q *label.Figure) bool {
	return slices.ContainsFunc(r.Items[q.Label.From:q.Label.To], func(it scan.Item) bool {
		// In a chat's run of words, it is only shorthand.
		return it.Concepts.Has(inputs.OfAmbient) && it.Is(vocabulary.Abbreviation) && (r.hasLines || q.Label.Highest || r.Text[it.Start] == 'A')
	})
}

// holdsCoupling finds "the coupling is in the exhaust air", whatever kind of air that is.
func (r *placer) holdsCoupling(air int) bool {
	const reach = 7
	for i := air - 1; i >= max(0, air-reach) && r.Items[i].IsWord(); i-- {
		if r.Items[i].Is(vocabulary.In) {
			return r.At(r.Skip(i-1, -1, vocabulary.Filler|vocabulary.Chats)).Is(vocabulary.Coupling)
		}
	}
	return false
}
