package review

import (
	"cmp"
	"maps"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
)

// added returns the values of some facts that others do not have.
func added(facts, others inputs.Facts) inputs.Facts {
	facts = facts.With(nil)
	maps.DeleteFunc(facts, func(id inputs.ID, value inputs.Value) bool { return others.Answered(id) && value.Equal(others[id]) })
	return facts
}

// among returns the facts that bear on some slots.
func among(facts inputs.Facts, slots ...odds.Slot) inputs.Facts {
	found := inputs.Facts{}
	for _, slot := range slots {
		for _, id := range inputsOf[slot] {
			if facts.Known(id) {
				found[id] = facts[id]
			}
		}
	}
	return found
}

// stated takes the marks off a reading, which is a guess only once it is taken for one.
func stated(reading inputs.Facts) inputs.Facts {
	for id, value := range reading {
		reading[id] = value.From(value.Words, inputs.Stated)
	}
	return reading
}

// replaced returns the values that a reading takes the place of.
func replaced(facts, reading inputs.Facts) inputs.Facts {
	facts = added(facts, reading)
	maps.DeleteFunc(facts, func(id inputs.ID, _ inputs.Value) bool { return !reading.Known(id) })
	return facts
}

// givesAll reports whether some facts have a value for every input of a reading.
func givesAll(facts, reading inputs.Facts) bool { return len(facts.With(reading)) == len(facts) }

// guessed marks the values that a reading adds to some facts.
func guessed(facts, reading inputs.Facts, words string) inputs.Facts {
	reading = reading.With(nil)
	for id, value := range reading {
		if !facts[id].Equal(value) {
			reading[id] = value.From(cmp.Or(value.Words, words), inputs.Guessed)
		}
	}
	return reading
}
