package claim

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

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
		!r.isPlace(l.From, q.Item) && !r.Says(subject, q.Item, vocabulary.Pronoun|vocabulary.In) {
		return thing
	}
	for i := l.From - 1; i >= max(0, q.Item-3*label.Reach) && r.Items[i].Kind != scan.StopItem && before == unsaid; i-- {
		// An unknown word may be what this figure is about, and then the words of the temperature before it are not.
		if other := r.Items[i].Quantity; other != nil && other.Dimension() != units.Foreign && (r.hasOwnSubject(q) || !units.SameKind(other.Dimension(), units.Temperature)) {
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

// hasOwnSubject finds "zeolite 37 C" and "the zeolite is at 37 C" as a clause of their own.
func (r *placer) hasOwnSubject(q *label.Figure) bool {
	subject := r.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.At)
	before := r.At(r.Skip(subject-1, -1, vocabulary.Definite))
	return r.IsProse() && r.At(subject).Kind == scan.UnknownItem && (!before.IsWord() || before.IsSeparator())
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
	return r.Says(from, to, vocabulary.Near)
}

// isAside is isPlace, or words that only go with the figure, as "with the oven on" does.
func (r *placer) isAside(from, to int) bool {
	return r.Says(from, to, vocabulary.Near|vocabulary.Connector)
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
	case it.Concepts.Has(inputs.OfOtherTemperature | inputs.OfEnclosure):
		// A housing is as hot as its metal, but inside it there is air.
		const reach = 4
		if slices.ContainsFunc(r.Items[max(0, i-reach):i], func(it scan.Item) bool {
			return it.Is(vocabulary.In|vocabulary.Near) || it.Concepts.Has(inputs.OfInside)
		}) {
			return air
		}
		return notAir
	case it.Concepts.HasAny(fluid) && !it.Concepts.Has(inputs.OfAmbient):
		// Neither "a water pump" nor "next to the oven" says that the water or the oven is that hot.
		if after.Concepts.HasAny(inputs.Sides|inputs.OfAmbient) || r.At(r.Skip(i-1, -1, vocabulary.Definite|vocabulary.Indefinite)).Is(vocabulary.Near) {
			return unsaid
		}
		if in := r.Skip(i-1, -1, vocabulary.Definite); r.At(in).Is(vocabulary.In) && r.At(in-1).Is(vocabulary.Air) {
			return unsaid // "the air in the tunnel"
		}
		return notAir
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
