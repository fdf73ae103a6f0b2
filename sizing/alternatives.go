package sizing

import (
	"slices"

	"couplingbot/catalog"
)

// Tradeoff is the way in which an alternative differs.
type Tradeoff string

// The trade-offs.
const (
	MoreMargin    Tradeoff = "more_margin"
	MoreDamping   Tradeoff = "more_damping"
	Stiffer       Tradeoff = "stiffer"
	AllSteel      Tradeoff = "all_steel"
	SingleDisc    Tradeoff = "single_disc"
	WithSpider    Tradeoff = "with_spider"
	FromGASTable  Tradeoff = "gas_table"
	WithoutWish   Tradeoff = "without_wish"
	NearestToPass Tradeoff = "nearest_to_pass"

	// For locking rings.
	NotCentring  Tradeoff = "not_centring"
	OutsideHub   Tradeoff = "outside_hub"
	SeveralRings Tradeoff = "several_rings"
)

// Alternative is another coupling that passes.
type Alternative struct {
	Tradeoff Tradeoff
	Coupling *Coupling
}

const maxAlternatives = 3

func (c *conditions) alternatives(chosen *Coupling) []Alternative {
	var list []Alternative
	offer := func(tradeoff Tradeoff, find func() *Coupling) {
		if len(list) == maxAlternatives {
			return
		}
		if coupling := find(); coupling != nil && coupling.Checks.Pass() && !slices.ContainsFunc(list, func(a Alternative) bool { return a.Coupling.build == coupling.build }) {
			list = append(list, Alternative{tradeoff, coupling})
		}
	}
	switch {
	case chosen == nil:
		offer(WithoutWish, c.withoutWish)
	case !chosen.Checks.Pass():
		offer(NearestToPass, func() *Coupling { return c.nearestToPass(chosen) })
	case c.checking:
	case chosen.Family.IsGAS():
		offer(WithoutWish, c.withoutWish)
	case chosen.Family.IsGTR():
		offer(MoreMargin, func() *Coupling { return c.sizeUp(chosen, "") })
		offer(SingleDisc, func() *Coupling { return c.singleDisc(chosen) })
		if c.wantsGTR() && !c.Stainless && !c.API610 {
			offer(WithSpider, c.wishing(Wish{Family: catalog.TrascoES}).best)
		}
	default:
		// The green spider is hard on bearings, so the way out of it comes first.
		hardness := chosen.Hardness
		if hardness == catalog.Green && c.Wish.Hardness == "" {
			hardness = catalog.Red
		}
		offer(MoreMargin, func() *Coupling { return c.sizeUp(chosen, hardness) })
		if c.MaxOuterMM+c.MaxLengthMM == 0 { // a GAS has no printed dimensions
			offer(FromGASTable, c.gasFromTable)
		}
		offer(MoreDamping, func() *Coupling { return c.otherSpider(chosen, -1, 2) })
		offer(Stiffer, func() *Coupling { return c.otherSpider(chosen, +1, 1) })
		offer(AllSteel, c.wishing(Wish{Rigid: true}).best)
	}
	return list
}

// best returns the first coupling that passes, or nil.
func (c *conditions) best() *Coupling {
	if b, _, found := c.firstFit(); found {
		return c.examine(b)
	}
	return nil
}

func (c *conditions) withoutWish() *Coupling {
	if c.Wish == (Wish{}) {
		return nil
	}
	return c.wishing(Wish{}).best()
}

// like returns a coupling of the same shape that passes, among some sizes, with keyed hubs only if the model has one.
func (c *conditions) like(model *Coupling, sizes span) *Coupling {
	s := stage{eased: model.build.eased, shapes: []shape{model.build.shape}, keyedToo: model.Hubs[0].Keyway || model.Hubs[1].Keyway}
	if b, found := c.firstFitIn(s, sizes); found {
		return c.examine(b)
	}
	return nil
}

func (c *conditions) withHardness(hardness catalog.Hardness) *conditions {
	other := *c
	other.Wish.Hardness = hardness
	return &other
}

func (c *conditions) sizeUp(chosen *Coupling, hardness catalog.Hardness) *Coupling {
	next := chosen.build.sizeIndex() + 1
	return c.withHardness(hardness).like(chosen, span{next, next})
}

// otherSpider tries the next softer or harder spider, in the same size and those just above.
func (c *conditions) otherSpider(chosen *Coupling, step, sizes int) *Coupling {
	hardnesses := catalog.Hardnesses()
	index := slices.Index(hardnesses[:], chosen.Hardness) + step
	if index < 0 || index >= len(hardnesses) || hardnesses[index] == catalog.Green && c.needsDamping {
		return nil
	}
	return c.withHardness(hardnesses[index]).like(chosen, span{chosen.build.sizeIndex(), chosen.build.sizeIndex() + sizes - 1})
}

func (c *conditions) singleDisc(chosen *Coupling) *Coupling {
	if chosen.Family != catalog.GTRDouble {
		return nil
	}
	model := *chosen
	model.build.shape = singleGTR
	return c.like(&model, span{chosen.build.sizeIndex(), chosen.build.sizeIndex()})
}

// nearestToPass changes as little of a failed part as it can: the spider, then the size, then the hubs, then the family.
func (c *conditions) nearestToPass(failed *Coupling) *Coupling {
	if failed.Family.IsGAS() {
		if fromTable := c.gasFromTable(); fromTable != nil {
			return fromTable
		}
		return c.wishing(Wish{}).best()
	}
	sameShape := c.wishing(Wish{Family: failed.Family, Spacer: failed.Spacer})
	sameHubs := *sameShape
	for side, hub := range failed.Hubs {
		sameHubs.hubWishes[side] = hubWish{hubType: hub.Type, keyway: &hub.Keyway}
	}
	sameSize := sameHubs
	sameSize.size = failed.Size
	for _, wider := range []*conditions{&sameSize, &sameHubs, sameShape, c.wishing(Wish{})} {
		if coupling := wider.best(); coupling != nil {
			return coupling
		}
	}
	return nil
}
