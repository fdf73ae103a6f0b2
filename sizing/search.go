package sizing

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"couplingbot/catalog"
)

// span is a run of sizes, by their places in their family.
type span struct{ first, last int }

var allSizes = span{0, math.MaxInt}

// firstFit returns the first build that passes, in the order of choice.
func (c *conditions) firstFit() (build, stage, bool) {
	for _, s := range c.stages() {
		if b, ok := c.firstFitIn(s, allSizes); ok {
			return b, s, true
		}
	}
	return build{}, stage{}, false
}

// firstFitIn skips only what is sure to fail: a part whose rating is too low, and hubs that do not take the shaft or that slip.
func (c *conditions) firstFitIn(s stage, sizes span) (build, bool) {
	t := c.search()
	for b := range c.builds(s, sizes, c.isRatedFor, c.holding) {
		if t.run(b); t.Checks.Pass() {
			return b, true
		}
	}
	return build{}, false
}

// nearest returns the first build that passes, or else the one that misses by least.
func (c *conditions) nearest(stages []stage, sizes span) (best build, found bool) {
	t, least := c.search(), math.Inf(1)
	for _, s := range stages {
		for b := range c.builds(s, sizes, func(build) bool { return true }, c.closest) {
			t.run(b)
			if miss := t.Checks.miss(); miss < least || !found {
				best, found, least = b, true, miss
			}
		}
	}
	return best, found
}

// builds yields a stage's couplings in order of preference: by size, then shape, then spider, then hubs.
// worthTrying may pass over a size with its spider, and narrow over some of a side's hubs.
func (c *conditions) builds(s stage, sizes span, worthTrying func(build) bool, narrow func(b build, side int, made []fixing) []fixing) iter.Seq[build] {
	return func(yield func(build) bool) {
		orders := make([][2][]fixing, len(s.shapes))
		for i, shape := range s.shapes {
			orders[i] = [2][]fixing{c.fixingOrder(shape, 0, s.keyedToo), c.fixingOrder(shape, 1, s.keyedToo)}
		}
		const usualHubs = 6
		made := [2][]fixing{make([]fixing, 0, usualHubs), make([]fixing, 0, usualHubs)}
		var hubs [2][]fixing
		for b := range c.bodies(s, sizes) {
			if !worthTrying(b) {
				continue
			}
			for side, order := range orders[slices.Index(s.shapes, b.shape)] {
				made[side] = c.appendMade(made[side][:0], &b, side, order)
				hubs[side] = narrow(b, side, made[side])
			}
			for _, b.fixings[0] = range hubs[0] {
				for _, b.fixings[1] = range hubs[1] {
					if !yield(b) {
						return
					}
				}
			}
		}
	}
}

// bodies yields a stage's couplings without their hubs.
func (c *conditions) bodies(s stage, sizes span) iter.Seq[build] {
	return func(yield func(build) bool) {
		trascos, gtrs, hardnesses := catalog.TrascoSizes(), catalog.GTRSizes(), c.hardnessOrder()
		allowed := func(size string) bool { return c.size == "" || c.size == size }
		for i := sizes.first; i <= min(sizes.last, max(len(trascos), len(gtrs))-1); i++ {
			for _, shape := range s.shapes {
				switch {
				case shape.family.IsGTR():
					if i < len(gtrs) && allowed(gtrs[i].Name) && !yield(build{shape: shape, gtr: &gtrs[i]}) {
						return
					}
				case i < len(trascos) && allowed(trascos[i].Name) && trascos[i].Has(shape.spacer):
					for _, hardness := range hardnesses {
						if spider := trascos[i].Spider(hardness); spider != nil && !yield(build{shape: shape, trasco: &trascos[i], spider: spider, eased: s.eased}) {
							return
						}
					}
				}
			}
		}
	}
}

// isRatedFor reports whether a size and spider are rated for the duty's torque and temperature, and can be as long as its distance.
func (c *conditions) isRatedFor(b build) bool {
	if b.gtr != nil {
		return within(c.gtrRunningNm(), b.gtr.Single.NominalNm) && (b.shape == spacerGTR || c.DistanceMM <= b.gtr.DoubleLengthMM)
	}
	fixedLength := b.shape == plainTrasco || b.shape == gessTrasco
	return c.temperatureFactor*c.startFactor > 0 && within(c.spiderNominalNm(), b.spider.NominalNm) && within(c.leastPeakNm(b.trasco), b.spider.MaxNm) &&
		(!fixedLength || c.DistanceMM <= 2*b.trasco.Hubs[0].LengthMM)
}

// holding keeps the hubs that take a side's shaft, and that do not slip under the least that they may have to hold.
func (c *conditions) holding(b build, side int, made []fixing) []fixing {
	leastNm := c.gtrRunningNm()
	if b.trasco != nil {
		leastNm = c.leastPeakNm(b.trasco)
	}
	if b.eased {
		leastNm -= c.stiffnessShareNm()
	}
	return slices.DeleteFunc(made, func(f fixing) bool {
		s := seatOf(&b, f)
		return !s.takes(c.shafts[side]) || s.byFriction && !within(leastNm, s.gripNm(c.shafts[side], leastNm))
	})
}

// closest keeps the hubs that take a side's shaft, or else the one whose bores come nearest to it.
func (c *conditions) closest(b build, side int, made []fixing) []fixing {
	offBy := func(f fixing) float64 {
		s := seatOf(&b, f)
		return s.offBy(c.shafts[side])
	}
	if len(made) > 0 && !slices.ContainsFunc(made, func(f fixing) bool { return offBy(f) == 0 }) {
		made[0] = slices.MinFunc(made, func(a, b fixing) int { return cmp.Compare(offBy(a), offBy(b)) })
		return made[:1]
	}
	return slices.DeleteFunc(made, func(f fixing) bool { return offBy(f) > 0 })
}

// appendMade appends the hubs that a size is made with, of some kinds and in their order.
func (c *conditions) appendMade(made []fixing, b *build, side int, order []fixing) []fixing {
	for _, f := range order {
		if b.gtr != nil {
			if f.keyway || len(b.gtr.Grip) > 0 {
				made = append(made, f)
			}
			continue
		}
		// Backwards, so that the usual AP hub comes before the slim one.
		for i := len(b.trasco.Hubs) - 1; i >= 0; i-- {
			if f.hub = &b.trasco.Hubs[i]; f.hub.Type == f.hubType && c.offers(f, side, b.spider) {
				made = append(made, f)
			}
		}
	}
	return made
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
