package sizing

import (
	"iter"
	"math"
	"slices"

	"couplingbot/catalog"
)

// reach says which builds of a stage are tried.
type reach struct {
	// overload is how many times its nominal rating a part may be asked to carry. Above
	// zero it makes this a search for the nearest miss, which tries parts that plainly fail.
	overload float64
	// from is the index of the first size, and count how many follow it; zero is all.
	from, count int
	// nothingFits is set when no build can pass.
	nothingFits bool
}

func (r reach) hopeless() bool { return r.overload > 0 }

func (r reach) worthTrying(requiredNm, ratedNm float64) bool {
	return within(requiredNm, max(1, r.overload)*ratedNm)
}

// firstFit returns the first build that passes, in the order of choice.
func (c *conditions) firstFit() (build, stage, bool) {
	t := c.search()
	for _, s := range c.stages() {
		if b, ok := t.firstFitIn(s, reach{}); ok {
			return b, s, true
		}
	}
	return build{}, stage{}, false
}

func (t *trial) firstFitIn(s stage, r reach) (build, bool) {
	for b := range t.builds(s, r) {
		if t.run(b); t.Checks.Pass() {
			return b, true
		}
	}
	return build{}, false
}

// nearest returns the first build that passes, or else the one that misses by least.
func (c *conditions) nearest(stages []stage, r reach) (best build, found bool) {
	t, least := c.search(), math.Inf(1)
	// Parts that are far too weak are looked at only when there are no others.
	for _, r.overload = range []float64{2, 10, math.Inf(1)} {
		for _, s := range stages {
			var largest *build
			for b := range c.builds(s, r) {
				if largest != nil && (b.trasco != largest.trasco || b.gtr != largest.gtr) {
					break
				}
				if t.run(b); largest == nil && r.nothingFits && !t.Checks.largerMayHelp() {
					largest = new(b)
				}
				if miss := t.Checks.miss(); miss < least {
					best, found, least = b, true, miss
				}
				if least == 0 {
					return best, true
				}
			}
		}
		if found {
			break
		}
	}
	return best, found
}

// builds yields a stage's couplings in order of preference.
func (c *conditions) builds(s stage, r reach) iter.Seq[build] {
	return func(yield func(build) bool) {
		orders := make([][2][]fixing, len(s.shapes))
		for i, shape := range s.shapes {
			orders[i] = [2][]fixing{c.fixingOrder(shape, 0, s.keyedToo), c.fixingOrder(shape, 1, s.keyedToo)}
		}
		end := len(catalog.TrascoSizes())
		if s.shapes[0].family.IsGTR() {
			end = len(catalog.GTRSizes())
		}
		if r.count > 0 {
			end = min(end, r.from+r.count)
		}
		for index := max(0, r.from); index < end; index++ {
			for i, shape := range s.shapes {
				if !c.yieldSize(shape, index, orders[i], r, yield) {
					return
				}
			}
		}
	}
}

func (c *conditions) yieldSize(s shape, index int, orders [2][]fixing, r reach, yield func(build) bool) bool {
	b := build{shape: s}
	if s.family.IsGTR() {
		b.gtr = &catalog.GTRSizes()[index]
		if c.size != "" && c.size != b.gtr.Name || !r.worthTrying(c.gtrRunningNm(), b.gtr.Single.NominalNm) || !r.hopeless() && c.cannotSpan(&b) {
			return true
		}
		return c.yieldHubs(b, c.gtrRunningNm(), orders, r.hopeless(), yield)
	}
	b.trasco = &catalog.TrascoSizes()[index]
	if c.size != "" && c.size != b.trasco.Name || !b.trasco.Has(s.spacer) || !r.hopeless() && (c.temperatureFactor*c.startFactor == 0 || c.cannotSpan(&b)) {
		return true
	}
	peakNm := c.leastPeakNm(b.trasco)
	for _, hardness := range c.hardnessOrder() {
		b.spider = b.trasco.Spider(hardness)
		if b.spider == nil || !r.worthTrying(c.spiderNominalNm(), b.spider.NominalNm) || !r.hopeless() && !within(peakNm, b.spider.MaxNm) {
			continue
		}
		if !c.yieldHubs(b, peakNm, orders, r.hopeless(), yield) {
			return false
		}
		// Where nothing fits, a spider with room to spare is not the reason, and no other would miss by less.
		if r.nothingFits && c.spiderIsAmple(b.spider, peakNm) {
			break
		}
	}
	return true
}

func (c *conditions) spiderIsAmple(spider *catalog.Spider, leastPeakNm float64) bool {
	const room = 1.25
	otherDemands := c.misalignmentGiven() || c.alternates() || c.coldestC() < unratedColdC || c.MinStiffnessNmRad+c.LoadPeakTorqueNm+c.ShortCircuitNm+c.AcceleratingLoadNm > 0
	return !otherDemands && c.spiderNominalNm() <= spider.NominalNm && room*leastPeakNm <= spider.MaxNm
}

// cannotSpan reports whether a coupling of fixed length is plainly too short for the distance between the shafts.
func (c *conditions) cannotSpan(b *build) bool {
	switch b.shape {
	case singleGTR, doubleGTR:
		return c.DistanceMM > b.gtr.DoubleLengthMM
	case plainTrasco, gessTrasco:
		return c.DistanceMM > 2*b.trasco.Hubs[0].LengthMM
	}
	return false
}

// yieldHubs yields a build with each pair of hubs. leastNm is no more than the hubs will have to hold.
func (c *conditions) yieldHubs(b build, leastNm float64, orders [2][]fixing, hopeless bool, yield func(build) bool) bool {
	var motorRoom, loadRoom [8]fixing
	motorFixings := c.strongEnough(&b, 0, leastNm, hopeless, c.fixingsIn(&b, 0, orders[0], hopeless, motorRoom[:0]))
	loadFixings := c.strongEnough(&b, 1, leastNm, hopeless, c.fixingsIn(&b, 1, orders[1], hopeless, loadRoom[:0]))
	for _, b.fixings[0] = range motorFixings {
		for _, b.fixings[1] = range loadFixings {
			if !yield(b) {
				return false
			}
		}
	}
	return true
}

// strongEnough drops the friction hubs that slip under leastNm. A hopeless search keeps the strongest of them.
func (c *conditions) strongEnough(b *build, side int, leastNm float64, hopeless bool, fixings []fixing) []fixing {
	var strongest fixing
	strongestNm, kept := -1.0, fixings[:0]
	for _, f := range fixings {
		s := seatOf(b, f)
		if gripNm := s.gripNm(c.shafts[side], leastNm); !s.byFriction || within(leastNm, gripNm) {
			kept = append(kept, f)
		} else if gripNm > strongestNm {
			strongest, strongestNm = f, gripNm
		}
	}
	if hopeless && len(kept) == 0 && strongestNm >= 0 {
		return append(kept, strongest)
	}
	return kept
}

// fixingsIn appends the hubs of a size that take a side's shaft and the speed.
// Where none does, a hopeless search still gets the one that comes nearest.
func (c *conditions) fixingsIn(b *build, side int, order []fixing, hopeless bool, fitting []fixing) []fixing {
	var nearest fixing
	shaft, leastMM := c.shafts[side], math.Inf(1)
	consider := func(f fixing) {
		s := seatOf(b, f)
		if s.takes(shaft) && (f.hub == nil || c.SpeedRPM <= f.hub.MaxRPM) {
			fitting = append(fitting, f)
		} else if offMM := s.offBy(shaft); offMM < leastMM {
			nearest, leastMM = f, offMM
		}
	}
	for _, f := range order {
		if b.gtr != nil {
			if f.keyway || len(b.gtr.Grip) > 0 {
				consider(f)
			}
			continue
		}
		// Backwards, so that the usual AP hub comes before the slim one.
		for i := len(b.trasco.Hubs) - 1; i >= 0; i-- {
			if f.hub = &b.trasco.Hubs[i]; f.hub.Type == f.hubType && c.offers(f, side, b.spider) {
				consider(f)
			}
		}
	}
	if hopeless && len(fitting) == 0 && nearest.hubType != "" {
		return append(fitting, nearest)
	}
	return fitting
}

// offers reports whether a TRASCO ES hub is made, and rated, in the form that the fixing asks for.
func (c *conditions) offers(f fixing, side int, spider *catalog.Spider) bool {
	name := c.hubWishes[side].name
	switch {
	case name != "" && name != f.hub.Name():
		return false
	case f.hubType == catalog.HubF:
		return f.keyway == f.hub.TakesKeyway()
	case f.hubType == catalog.HubAP:
		return spider.Hardness == catalog.Red || spider.Hardness == catalog.Green
	}
	// A hub with no printed torques is never recommended, but one that is already there can be checked.
	return f.keyway || len(f.hub.Grip) > 0 || c.checking && c.hubWishes[side].hubType != ""
}

// sizeIndex is the build's place among the sizes of its family.
func (b *build) sizeIndex() int {
	if b.gtr != nil {
		return slices.IndexFunc(catalog.GTRSizes(), func(size catalog.GTRSize) bool { return size.Name == b.gtr.Name })
	}
	return slices.IndexFunc(catalog.TrascoSizes(), func(size catalog.TrascoSize) bool { return size.Name == b.trasco.Name })
}
