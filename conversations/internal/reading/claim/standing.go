package claim

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// weighed lowers a target for what its sentence is about: an old part, a limit, another machine.
func (r *placer) weighed(q *label.Figure, t target) target {
	s, l := q.Scope, &q.Label
	wished := s.Has(vocabulary.Wish | vocabulary.Duty)
	carried := inputs.Noun(t.input.Dimension) != 0 || t.input.Dimension == units.Stiffness
	aboutAir := t.input.Dimension == units.Temperature && t.standing == Stated && (!s.Has(vocabulary.Rated) || t.owner == inputs.OfAmbient && (r.clauseHas(q, inputs.OfAmbient|inputs.OfInside) || l.Roles&vocabulary.Near != 0))
	switch {
	case t.input.ID == inputs.Speed && r.isTakenUpTo(q):
		t.standing, l.Highest = Stated, true
	case carried && !wished && l.Roles&vocabulary.Limit != 0 && !r.isCapability(q, t) && !r.standsWithDuty(q, t),
		carried && !wished && !aboutAir && r.isRatingOfPart(q) && !r.standsWithDuty(q, t):
		t.class = Rating
	case t.input.ID == inputs.Peak && (r.isLimitOfGearbox(q) || r.followsRating(q)):
		t.class = Rating
	case t.input.ID == inputs.Power && r.isPowerOfPlant(q), t.input.ID == inputs.Torque && r.isRatingOfGearbox(q),
		t.input.ID == inputs.Torque && r.IsProse() && !wished && l.Roles&vocabulary.Rated != 0 && s.Parties == 0 && r.Said&vocabulary.Trouble != 0 && !l.Concepts.Has(inputs.OfTorque):
		t.class = NotDuty
	case s.Has(vocabulary.Old), r.isChangedFrom(q), r.At(q.Item-1).Is(vocabulary.Was) && !r.IsProse():
		t.class = Outdated
	}
	switch {
	// No motor starts at over five times its torque, but most draw that much current.
	case q.First.Mistyped, t.input.ID == inputs.PeakRatio && q.Unit != nil && q.Unit.ToBase(q.First.Value) > 5 && r.IsProse():
		t.standing = Spare
	case t.input.ID == inputs.Temperature && r.IsProse() && r.At(q.Item-1).Is(vocabulary.Was) && r.Said&vocabulary.DontKnow != 0:
		t.standing = Spare
	case s.Has(vocabulary.Elsewhere) && r.isInQuestion(q):
		t.standing = Spare // "Ambient temperature, e.g. 40 C?"
	case t.input.ID == inputs.Peak && (s.Has(vocabulary.Elsewhere) || r.isFarAbove(q)):
		t.standing = Spare
	case q.Unit == nil && t.input.ID == inputs.Speed && r.IsProse() && s.Has(vocabulary.Was):
		t.class = Outdated
	case q.Unit == nil && t.input.ID == inputs.Speed && r.IsProse() && r.geared() && r.hasSpeed && !q.Label.Tight && !isMainsSpeed(q):
		t.standing = Spare // it is as likely what the speed is divided by
	case t.input.ID == inputs.Torque && r.IsProse() && !r.isCalledDuty(q):
		t.standing = min(t.standing, Guessed)
	case s.Has(vocabulary.Elsewhere):
		t.standing = min(t.standing, Vague)
	}
	return t
}

// isTakenUpTo finds the top speed of "the inverter will take it up to 2200 rpm" and "it runs at 2000 rpm and reaches 3600 rpm".
func (r *placer) isTakenUpTo(q *label.Figure) bool {
	before := r.At(q.Item - 1)
	if q.Scope.OnPart || !r.IsProse() || !before.Concepts.Has(inputs.OfCap) && !before.Is(vocabulary.To) {
		return false
	}
	inverter := r.nearby(q, func(it scan.Item) bool {
		return it.Concepts&(inputs.OfOtherPower|inputs.OfPower) == inputs.OfOtherPower
	})
	goesOn := slices.ContainsFunc(r.recentClaims(1), func(c Claim) bool {
		return c.Input.ID == inputs.Speed && c.Figure.Scope.Sentence == q.Scope.Sentence && c.Value().Unit == cmp.Or(q.Unit, units.Base(units.Speed)).Symbol && c.Value().Number < q.First.Value && alike(c.Value().Number, q.First.Value)
	})
	return inverter && q.Label.Roles&vocabulary.Pronoun != 0 || goesOn && q.Label.Roles&vocabulary.Limit == 0
}

// isCalledDuty reports whether anything speaks for a torque in a story being what the drive gives or takes, and not what a catalogue says.
func (r *placer) isCalledDuty(q *label.Figure) bool {
	s := q.Scope
	quoted := s.Has(vocabulary.Rated|vocabulary.Limit) && s.Has(vocabulary.Old|vocabulary.Existing|vocabulary.Trouble) || s.OnPart && r.Said&vocabulary.Trouble != 0
	running := r.hasSpeedBeside(q) && !s.Has(vocabulary.Rated|vocabulary.Limit)
	ofDrive := s.Has(vocabulary.Duty|vocabulary.Wish|vocabulary.New) || s.Parties.HasAny(inputs.OfMotor|inputs.OfGearbox)
	return !quoted || running || ofDrive || q.Label.Concepts.HasAny(inputs.OfTorque|inputs.OfNominal)
}

func (r *placer) isInQuestion(q *label.Figure) bool {
	for i := q.Item + 1; i < min(len(r.Items), q.Item+label.Reach); i++ {
		if r.Items[i].Kind == scan.StopItem {
			return r.Typed(i) == "?"
		}
	}
	return false
}

// isPowerOfPlant finds "an 800 kW boiler" and "panels of 550 W".
func (r *placer) isPowerOfPlant(q *label.Figure) bool {
	const plant = inputs.OfAmbient | inputs.OfProcess | inputs.OfOtherLength | inputs.OfOtherPower
	before, after := r.At(r.Skip(q.Item-1, -1, vocabulary.Filler|vocabulary.Its)), r.At(q.Item+1)
	if week := strings.HasPrefix(r.Typed(q.Item), "KW") && r.At(q.Item-1).IsWord() && !r.At(q.Item-1).Labels(); week && r.IsProse() {
		return true // in mid-sentence, "KW 41" is a German's calendar week
	}
	return !r.clauseHas(q, inputs.Sides) && (before.Concepts | after.Concepts).HasAny(plant)
}

// isRatingOfGearbox finds "the reducer is rated for 500 Nm". What a gearmotor is rated for, it gives.
func (r *placer) isRatingOfGearbox(q *label.Figure) bool {
	return q.Scope.Parties == inputs.OfGearbox && !r.meant.Gearbox.Geared && r.IsProse() &&
		q.Label.Concepts.Has(inputs.OfNominal) && !q.Label.Concepts.HasAny(inputs.OfTorque|inputs.OfOutput)
}

// followsRating finds the second figure of an old part's "60 Nm nominal, 120 Nm max".
func (r *placer) followsRating(q *label.Figure) bool {
	last := r.lastClaim(q)
	return last != nil && last.Input.ID == inputs.Torque && last.Yields == Rating && q.Scope.OnPart && last.Figure.Scope.Sentence == q.Scope.Sentence &&
		!q.Label.Concepts.Has(inputs.OfPeak) && q.First.Value > last.Value().Number
}

// isLimitOfGearbox finds the "max output 850 Nm" on the plate of a gearbox that is bought apart from its motor.
func (r *placer) isLimitOfGearbox(q *label.Figure) bool {
	return r.geared() && !r.meant.Gearbox.Geared && r.IsProse() && q.Scope.Has(vocabulary.Rated) && !q.Label.Concepts.Has(inputs.OfPeak) &&
		!q.Scope.Parties.Has(inputs.OfMotor) && (q.Label.Concepts.Has(inputs.OfOutput) || q.Scope.Parties == inputs.OfGearbox)
}

// standsWithDuty finds the speed of "6 kW at 1400 rpm", which is the motor's if the power is, whatever is said after it.
func (r *placer) standsWithDuty(q *label.Figure, t target) bool {
	last := r.lastClaim(q)
	return t.input.ID == inputs.Speed && last != nil && last.Input.ID == inputs.Power && last.Yields == "" && last.Figure.Scope.Sentence == q.Scope.Sentence &&
		(r.At(q.Item-1).Is(vocabulary.At) || !r.Says(last.Figure.Item, q.Item, vocabulary.Limit|vocabulary.Parts|vocabulary.Old))
}

// isCapability finds "the stepper is good for 3 Nm" and "do you have a coupling good for 50 Nm?", which are the duty.
func (r *placer) isCapability(q *label.Figure, t target) bool {
	told := r.Said&(vocabulary.Trouble|vocabulary.Old|vocabulary.Existing|vocabulary.Was) != 0
	ofMotor := q.Scope.Parties.Has(inputs.OfMotor) && q.Scope.Subject.Has(inputs.OfMotor) && !q.Scope.OnPart
	if r.IsProse() {
		return ofMotor && (t.input.ID == inputs.Torque || t.input.ID == inputs.Power) && !q.Label.Highest
	}
	return t.input.Dimension == units.Torque && (ofMotor || q.Scope.OnPart && !told)
}

// isRatingOfPart tells "the old one was a 150 Nm unit" from "the coupling sees 150 Nm".
func (r *placer) isRatingOfPart(q *label.Figure) bool {
	s := q.Scope
	told := r.Said&(vocabulary.Trouble|vocabulary.Old|vocabulary.Existing) != 0 || r.IsProse() && s.Has(vocabulary.Was) && q.Dimension() != units.Temperature
	const marks = vocabulary.Rated | vocabulary.Limit | vocabulary.Was | vocabulary.Old | vocabulary.Existing
	// "a 450 Nm spider", "un giunto da 95 Nm"
	sizedBy := r.At(q.Item+1).Is(vocabulary.Parts) || (r.At(q.Item-2).Is(vocabulary.Parts) || r.At(q.Item-2).Chooses(inputs.Hardness)) && r.At(q.Item-1).Is(vocabulary.From)
	// A plate that gives a power is a motor's, whatever the sentence before it was about.
	if q.Dimension() == units.Power && !r.sentenceSays(q, vocabulary.Parts) {
		return false
	}
	if !r.IsProse() && q.Label.From == q.Item && r.At(q.Item-1).Kind == scan.CommaItem {
		return false // a short request goes on with its own figures
	}
	return told && (sizedBy || s.OnPart && (s.Has(marks) || r.At(q.Item+1).Is(marks)))
}

// isDismissed finds "the saw has 14 hp, but that is nothing to do with this".
func (r *placer) isDismissed(q *label.Figure) bool {
	const dismisses = vocabulary.Forget | vocabulary.Elsewhere
	for i := q.Item + 1; i < min(len(r.Items), q.Item+2*label.Reach) && r.Items[i].Quantity == nil && r.Items[i].Kind != scan.StopItem; i++ {
		if r.Items[i].Roles&dismisses == dismisses {
			return true
		}
	}
	return false
}

// isChangedFrom finds the first figure of "swapped from the original 5.5 kW to a 7.5 kW".
func (r *placer) isChangedFrom(q *label.Figure) bool {
	next := r.At(r.Skip(q.Item+2, 1, vocabulary.Indefinite|vocabulary.Definite|vocabulary.New)).Quantity
	return q.Scope.Has(vocabulary.Change) && q.Label.Roles&vocabulary.From != 0 && r.At(q.Item+1).Is(vocabulary.To) && next != nil && next.Dimension() == q.Dimension()
}
