// Package settle is the reader's last stage: claims in, and out one value for each input or an open point.
//
// In a story it first weighs the claims by their place and size (story.go, duty.go, peak.go, air.go).
// It drops what the message takes back or only mentions (weigh.go, corrections.go), puts figures on their side of a gearbox
// (gearbox.go, place.go), gives shafts and inertias their sides (sides.go, seats.go), and decides each input among its
// rivals (rivals.go). Last, it holds the values of a long message against each other (story.go).
package settle

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
)

// Settled is what a message says of the inputs.
type Settled struct {
	Facts     inputs.Facts
	Points    []inputs.Point
	Leftovers []claim.Leftover
}

// Claims decides between the claims of a message.
func Claims(message *scan.Message, placed *claim.Placed, meant *intent.Intent, context intent.Context) Settled {
	s := settler{Message: message, Context: context, meant: meant,
		Settled: Settled{meant.Facts.With(nil), slices.Concat(meant.Points, placed.Points), slices.Clone(placed.Leftovers)}}
	claims := s.withoutIdleMechanism(s.withoutDenied(slices.Clone(placed.Claims), placed.Denied))
	s.quotes = slices.ContainsFunc(claims, func(c claim.Claim) bool { return c.Figure.Scope.Depth > 0 })
	claims = s.withoutOtherMains(claims)
	if s.isWholeStory() {
		claims = s.weighStory(claims)
	}
	s.distrustDoubted(claims)
	s.distrustGuesses(claims)
	shafts, others := split(claims, func(c *claim.Claim) bool { return c.Input.IsShaft() })
	geared := (len(claims) > 0 || meant.Gearbox != intent.Gearbox{}) && s.hasGearbox(others)
	if geared {
		s.toOutput(others)
	}
	if s.isWholeStory() {
		s.findPeak(others)
	}
	others = s.withoutYielding(s.seat(others, inputs.MotorInertia, inputs.LoadInertia))
	s.checkByPower(others)
	d := s.driveOf(others)
	s.drive = d
	s.hasPower = d[inputs.Power] > 0 && d[inputs.Torque]+d[inputs.OutputTorque] == 0
	s.decideAll(s.weighLoads(others))
	if shafts = s.withoutYielding(shafts); geared {
		s.placeCoupling(shafts)
	} else {
		s.decideShafts(shafts, inputs.NoGearbox)
	}
	s.takeMains()
	s.doubtStory()
	s.doubtBelt()
	s.doubtFrequency()
	s.doubtUnread(placed.Claims)
	return s.Settled
}

// settler is a Claims in progress.
type settler struct {
	*scan.Message
	intent.Context
	meant *intent.Intent
	// outdated are the sentences whose power, torque or speed has given way to a newer one.
	outdated []int
	// quotes is true when some figure is in a quoted mail.
	quotes bool
	// hasPower is true when the torque must come from a power and a speed.
	hasPower bool
	// drive has the figures that the shafts are held against.
	drive drive
	// lastShaft is the last figure that was taken for a shaft.
	lastShaft *label.Figure
	Settled
}

// split returns the claims that pass a test, and the rest, in two new slices.
func split(claims []claim.Claim, test func(*claim.Claim) bool) (passing, rest []claim.Claim) {
	for i := range claims {
		if test(&claims[i]) {
			passing = append(passing, claims[i])
		} else {
			rest = append(rest, claims[i])
		}
	}
	return passing, rest
}

// leave drops the claims that pass a test, as leftovers of a class.
func (s *settler) leave(claims []claim.Claim, class claim.Class, test func(*claim.Claim) bool) []claim.Claim {
	return slices.DeleteFunc(claims, func(c claim.Claim) bool {
		left := test(&c)
		if left {
			s.Leftovers = append(s.Leftovers, claim.Left(s.Message, c.Figure, class))
		}
		return left
	})
}

// sentenceHas reports whether a word before an item, in its sentence, passes a test.
func (s *settler) sentenceHas(item int, test func(scan.Item) bool) bool {
	for i := item - 1; i >= max(0, item-2*label.Reach) && s.Items[i].Kind != scan.StopItem; i-- {
		if test(s.Items[i]) {
			return true
		}
	}
	return false
}
