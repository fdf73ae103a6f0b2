package claim

import (
	"math"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// shaftTarget weighs a length as a shaft, and finds whose it is.
func (r *placer) shaftTarget(q *label.Figure) target {
	l := &q.Label
	t := target{input: inputs.Named(inputs.MotorShaft), standing: Guessed, owner: r.ownerOf(q)}
	if t.owner.Has(inputs.OfInput) && l.Concepts.Has(inputs.OfPulley) {
		t.owner &^= inputs.OfLoad // a gearbox's input pinion
	}
	if t.owner.Has(inputs.OfInput) && r.geared() && r.ownsGearbox(q) {
		t.owner &^= inputs.OfLoad
	}
	if t.owner == inputs.OfMotor && r.isJoinedToMotor(q) {
		t.owner = 0
	}
	if t.owner == inputs.OfOutput|inputs.OfLoad && r.geared() && !r.clauseHas(q, inputs.OfLoad) {
		t.owner = inputs.OfOutput // "it turns a paddle from its output shaft"
	}
	if t.owner.Has(inputs.OfLoad) {
		t.input = inputs.Named(inputs.LoadShaft)
	}
	switch {
	case r.isCalledShaft(q, t.owner):
		t.standing = Stated
	case t.owner == 0 && l.Strange, l.Vague && (t.owner == 0 || !r.IsProse()):
		t.standing = Spare
	}
	// Beside a gearbox there are four shafts. The first in a sentence about one machine is that machine's.
	if t.owner == 0 && r.geared() && q.Scope.Parties == q.Scope.Subject && !l.Strange && !r.sentenceSays(q, vocabulary.Between) && r.isFirstShaft(q) {
		t.owner = q.Scope.Subject
	}
	if t.owner == 0 && r.geared() && q.Scope.Parties == 0 && r.isFirstShaft(q) && r.sentenceHas(q, inputs.OfOutput) && !r.sentenceHas(q, inputs.OfInput|inputs.Sides) {
		t.owner = inputs.OfOutput
	}
	// The size in "motor 2.2 kW, 1445 rpm, 28 mm", or in "…, with a 28 mm shaft", is the motor's.
	listed := l.To == l.From+1 || l.Concepts.Has(inputs.OfShaft) && !l.Concepts.Has(inputs.OfSeveral) && r.followsSpeed(q)
	if t.owner == 0 && q.Scope.Parties == inputs.OfMotor && listed && r.claimed(inputs.Speed) && r.isFirstShaft(q) && r.IsProse() {
		t.owner = inputs.OfMotor
	}
	return t
}

// isCalledShaft reports whether a length's words make it a shaft: by that name, a fit, a side or an end, or the sign Ø.
func (r *placer) isCalledShaft(q *label.Figure, owner inputs.Concepts) bool {
	l, c := &q.Label, q.Label.Concepts
	byName := c.Has(inputs.OfShaft) && (l.Far || r.namesShaft(q))
	byEnd := c.HasAny(inputs.Ends|inputs.OfEnd) && (owner != 0 || !l.Vague || r.endsBeside(q)) || c.Has(inputs.OfBoth) && !l.Vague
	bySign := c.Has(inputs.OfRound) && (owner != 0 && r.IsProse() || !l.Vague)
	return byName || byEnd || bySign || q.Fit || r.isTwoBores(q) && !r.IsProse()
}

// isJoinedToMotor finds "a motor to an 8 mm rod".
func (r *placer) isJoinedToMotor(q *label.Figure) bool {
	return r.At(q.Item-1).Is(vocabulary.Indefinite) && r.At(q.Item-2).Is(vocabulary.To) && r.At(q.Item-3).Concepts.Has(inputs.OfMotor)
}

// ownsGearbox finds the machine that only says whose gearbox it is: "the input of the mixer's gearbox".
func (r *placer) ownsGearbox(q *label.Figure) bool {
	for i := max(0, q.Label.From); i < min(q.Label.To, len(r.Items)); i++ {
		if r.Items[i].Concepts&inputs.Sides == inputs.OfLoad && r.At(i+1).Concepts&inputs.Sides == inputs.OfGearbox {
			return true
		}
	}
	return false
}

func (r *placer) followsSpeed(q *label.Figure) bool {
	last := r.lastClaim(q)
	return last != nil && last.Input.ID == inputs.Speed && !slices.ContainsFunc(r.Items[last.Figure.Item:q.Item], func(it scan.Item) bool {
		return it.Kind == scan.UnknownItem || it.Is(vocabulary.To)
	})
}

func (r *placer) isFirstShaft(q *label.Figure) bool {
	return !slices.ContainsFunc(r.recentClaims(label.Reach), func(c Claim) bool { return c.Input.IsShaft() && c.Figure.Scope.Sentence == q.Scope.Sentence })
}

// endsBeside finds the word "side" or "end" right by a length, whatever it is the side of.
func (r *placer) endsBeside(q *label.Figure) bool {
	const reach = 3
	return slices.ContainsFunc(r.Items[max(q.Label.From, q.Item-reach):min(q.Label.To, q.Item+reach)], func(it scan.Item) bool { return it.Concepts.Has(inputs.OfEnd) })
}

// namesShaft reports whether a length's word for a shaft is its own, and not that of "a 1 inch shaft and a 2 inch pump".
func (r *placer) namesShaft(q *label.Figure) bool {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+5) && r.Items[i].IsWord(); i++ {
		if r.Items[i].Concepts.Has(inputs.OfShaft) {
			return true
		}
	}
	for i := q.Item - 1; i >= q.Label.From; i-- {
		switch it := r.Items[i]; {
		case it.Concepts.Has(inputs.OfShaft):
			return true
		case it.Is(vocabulary.And | vocabulary.Between), it.Is(vocabulary.ForeignLabel):
			return false
		}
	}
	return true
}

// ownerOf returns the machine that a length's own words give it to: "pump is 35", "28 on the motor", "a 25 mm roller shaft".
func (r *placer) ownerOf(q *label.Figure) inputs.Concepts {
	const whose = inputs.Sides | inputs.Ends
	l := &q.Label
	if l.Concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.OfRound) || q.Fit || l.SideFollows {
		return l.Concepts & whose
	}
	before, after := r.At(r.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.Chats|vocabulary.Its|vocabulary.At)), r.At(r.Skip(q.Item+1, 1, vocabulary.Filler|vocabulary.At))
	if (before.Concepts|after.Concepts)&l.Concepts&whose != 0 {
		return l.Concepts & whose
	}
	return 0
}

// mayBeShaft reports whether a bare number stands with a machine as a shaft's size does. "Pump 3 failed" is a name.
func (r *placer) mayBeShaft(q *label.Figure) bool {
	const thinnestBareMM = 5
	l := &q.Label
	whole := q.First.Value == math.Trunc(q.First.Value)
	if !r.shaftSized(q) || q.Suffix || q.Link == scan.RatioLink || q.Link == scan.RangeLink && q.After.Is("-") || whole && q.First.Value < thinnestBareMM || r.isCount(q) {
		return false
	}
	if (l.Roles&vocabulary.ForeignLabel != 0 || r.At(q.Item-1).Is(vocabulary.Definite)) && !r.clauseHas(q, inputs.OfShaft|inputs.Sides|inputs.OfEnd) {
		return false // "price each 86.40", "the 40 that I gave you"
	}
	each := l.Concepts.Has(inputs.OfBoth) && (!r.IsProse() || !r.At(q.Item+1).Concepts.Has(inputs.OfBoth) || r.sentenceHas(q, inputs.OfShaft|inputs.OfEnd) || strings.Contains(r.Typed(q.Item+1), " "))
	named := (each || l.Concepts.HasAny(inputs.OfShaft|inputs.OfEnd|inputs.Ends)) && !l.Concepts.HasAny(inputs.Nouns&^inputs.OfShaft)
	// "28 into 24", with no other word in its clause.
	pair := q.Link == scan.RangeLink && l.To == l.From+1 && q.First.Value > q.Second.Value && alike(q.First.Value, q.Second.Value)
	last := r.lastShaft(q)
	followsItsLike := last != nil && (last.Figure.Scope.Sentence == q.Scope.Sentence || r.At(q.Item-1).Is(vocabulary.Filler)) && alike(sizeMM(q), last.Value().Base())
	return named || pair || followsItsLike || r.ownerOf(q) != 0
}

// isCount reports whether a bare number has a noun after it, as in "8 barns".
func (r *placer) isCount(q *label.Figure) bool {
	next := r.At(q.Item + 1)
	const describes = inputs.Sides | inputs.OfShaft | inputs.OfEnd | inputs.Ends | inputs.OfBoth | inputs.OfDiameter | inputs.Extents
	known := next.Is(vocabulary.Filler|vocabulary.Separates|vocabulary.Chatter|vocabulary.Near|vocabulary.Not|vocabulary.Weather) || next.Concepts.HasAny(describes) || next.Chooses(inputs.Keyway)
	return next.IsWord() && !strings.Contains(r.Text[r.Items[q.Item].End:next.Start], "(") && !known && !r.At(q.Item+2).Concepts.HasAny(inputs.Sides|inputs.OfShaft)
}

// lastShaft returns the claim just before a figure, if that is of a shaft; else nil.
func (r *placer) lastShaft(q *label.Figure) *Claim {
	if last := r.lastClaim(q); last != nil && last.Input.IsShaft() {
		return last
	}
	return nil
}

// pairShafts trusts a guess that stands beside a shaft of like size, as in "motor shaft 38, pump is 35" and "motor 42, pump 32".
func (r *placer) pairShafts() {
	var previous *Claim
	for i := range r.Claims {
		c := &r.Claims[i]
		if !c.Input.IsShaft() || c.Standing == Spare {
			continue
		}
		if previous != nil && r.arePair(previous, c) {
			previous.Standing, c.Standing = Stated, Stated
		}
		previous = c
	}
	// A size that is given to one machine is a shaft's where the other's is stated, however far off.
	for i := range r.Claims {
		c := &r.Claims[i]
		near := r.Claims[max(0, i-label.Reach):min(len(r.Claims), i+label.Reach)]
		if c.Input.IsShaft() && c.Standing == Guessed && r.isSaidOfMachine(c) && slices.ContainsFunc(near, func(other Claim) bool {
			return other.Input.IsShaft() && other.Standing == Stated && other.Owner != c.Owner && alike(c.Value().Base(), other.Value().Base())
		}) {
			c.Standing = Stated
		}
	}
}

// isSaidOfMachine tells "the pump is 35" and "35 on the pump" from "a 25 mm blade", whose own size that is.
func (r *placer) isSaidOfMachine(c *Claim) bool {
	at := c.Figure.Item
	ownSize := r.At(at-1).Is(vocabulary.Indefinite) || r.At(at+1).Concepts.HasAny(inputs.Sides) ||
		r.At(at-1).Is(vocabulary.From) && r.At(at-2).Concepts.HasAny(inputs.Sides)
	return c.Owner != 0 && (c.Figure.Label.SideFollows || !ownSize)
}

func (r *placer) arePair(a, b *Claim) bool {
	apart := b.Figure.Scope.Sentence - a.Figure.Scope.Sentence
	trusted := func(c, other *Claim) bool {
		return c.Standing == Stated || c.Owner != 0 && c.Owner != other.Owner && (apart == 0 || r.isSaidOfMachine(c)) || apart == 0 && other.Standing == Stated && !c.Figure.Label.Wordy
	}
	return apart <= 2 && alike(a.Value().Base(), b.Value().Base()) && trusted(a, b) && trusted(b, a)
}
