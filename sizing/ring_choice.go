package sizing

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"couplingbot/catalog"
)

// RingResult is the sizing of a locking ring, or the check of a given one.
type RingResult struct {
	// Duty has its defaults filled in.
	Duty        RingDuty
	Assumptions []Assumption
	// Choice is the ring that was chosen or checked. It is nil when nothing fits.
	Choice *RingChoice
	// Nearest is the ring that misses by least, when nothing fits, and Changes would let it pass.
	Nearest      *RingChoice
	Changes      []Change
	Alternatives []RingAlternative
	Warnings     []Warning
}

// RingAlternative is another ring that passes.
type RingAlternative struct {
	Tradeoff Tradeoff
	Choice   *RingChoice
}

// SizeRing chooses the self-centring ring that needs the smallest hub, or the
// best of the series that is asked for. Its error wraps ErrInvalidDuty.
func SizeRing(duty RingDuty) (RingResult, error) {
	result, err := newRingResult(duty)
	if err != nil {
		return RingResult{}, err
	}
	d := &result.Duty
	if result.Choice = d.smallestHub(d.wanted); result.Choice == nil {
		result.Nearest = d.nearestMiss(d.wanted)
		result.Changes = result.Nearest.Checks.changes(d.TorqueNm)
	}
	result.Alternatives = d.alternatives(result.Choice)
	return result.finished(), nil
}

// VerifyRing checks a ring. The shaft is the ring's own unless the duty gives one.
// When the ring fails, the one alternative is the nearest that passes.
func VerifyRing(duty RingDuty, part catalog.Part) (RingResult, error) {
	rings := part.Rings()
	if len(rings) == 0 || !part.Sized() {
		return RingResult{}, fmt.Errorf("%w: %v is no listed ring", ErrNoSuchPart, part)
	}
	// Of a shrink disc's three shafts, the first is the weakest.
	duty.ShaftMM, duty.Series = cmp.Or(duty.ShaftMM, rings[0].ShaftMM), ""
	result, err := newRingResult(duty)
	if err != nil {
		return RingResult{}, err
	}
	d := &result.Duty
	result.Choice = d.nearestMiss(func(ring *catalog.Ring) bool { return slices.Contains(rings, ring) })
	if !result.Choice.Checks.Pass() {
		sameSeries := d.smallestHub(func(ring *catalog.Ring) bool { return ring.Series.Name == part.Series })
		if nearest := cmp.Or(sameSeries, d.smallestHub(d.wanted)); nearest != nil {
			result.Alternatives = []RingAlternative{{NearestToPass, nearest}}
		}
	}
	return result.finished(), nil
}

func newRingResult(duty RingDuty) (RingResult, error) {
	err := cmp.Or(requireMagnitudes(duty.TorqueNm, duty.PeakTorqueNm, duty.ShaftMM, duty.MaxOuterMM), duty.validate(duty.Shock))
	if err == nil && (duty.TorqueNm == 0 || duty.ShaftMM == 0) {
		err = fmt.Errorf("%w: a ring needs a torque and a shaft", ErrInvalidDuty)
	}
	if err == nil && duty.ShaftBoreMM >= duty.ShaftMM {
		err = fmt.Errorf("%w: the shaft's bore is no smaller than the shaft", ErrInvalidDuty)
	}
	var result RingResult
	result.Duty, result.Assumptions = duty.withDefaults()
	return result, err
}

func (r RingResult) finished() RingResult {
	if r.Choice == nil {
		return r
	}
	if kind := r.Choice.Ring.Series.Kind; kind == catalog.RigidSleeve || kind == catalog.ShrinkDisc {
		r.Assumptions = slices.DeleteFunc(r.Assumptions, func(a Assumption) bool { return a == AssumedHubMaterial || a == AssumedHubForm })
	}
	var w warnings
	w.addRing(r.Choice)
	w.addShaftPressure(r.Choice)
	w.addShaft("", r.Duty.shearMPa(r.Duty.TorqueNm), r.Duty.shearMPa(r.Duty.PeakTorqueNm), r.Duty.ShaftConfirmed)
	r.Warnings = w
	return r
}

// wanted reports whether a ring may be chosen: one of the series that is asked for, or else a plain self-centring one.
func (d *RingDuty) wanted(ring *catalog.Ring) bool {
	if d.Series != "" {
		return ring.Series.Name == d.Series
	}
	return ring.Series.SelfCentring && ring.Series.Kind == catalog.PlainRing
}

// needsCentring reports whether a ring sits inside a hub without centring it.
func needsCentring(ring *catalog.Ring) bool {
	return !ring.Series.SelfCentring && (ring.Series.Kind == catalog.PlainRing || ring.Series.Kind == catalog.RingElement)
}

// ringsByShaft holds every ring, by rising shaft.
var ringsByShaft = sync.OnceValue(func() []*catalog.Ring {
	var rings []*catalog.Ring
	for _, series := range catalog.AllRingSeries() {
		for i := range series.Rings {
			rings = append(rings, &series.Rings[i])
		}
	}
	slices.SortStableFunc(rings, func(a, b *catalog.Ring) int { return cmp.Compare(a.ShaftMM, b.ShaftMM) })
	return rings
})

func ringsBetween(minMM, maxMM float64) []*catalog.Ring {
	// This forgives rounding in a conversion, and no more: 3/4" is not 19 mm.
	const shaftToleranceMM = 0.004
	rings := ringsByShaft()
	byShaft := func(ring *catalog.Ring, mm float64) int { return cmp.Compare(ring.ShaftMM, mm) }
	from, _ := slices.BinarySearchFunc(rings, minMM-shaftToleranceMM, byShaft)
	to, _ := slices.BinarySearchFunc(rings, maxMM+shaftToleranceMM, byShaft)
	return rings[from:to]
}

// smallestHub returns the eligible ring that passes with the smallest hub, or nil.
func (d *RingDuty) smallestHub(eligible func(*catalog.Ring) bool) *RingChoice {
	type candidate struct {
		ring  *catalog.Ring
		hubMM float64
	}
	var room [24]candidate
	candidates := room[:0]
	for _, ring := range ringsBetween(d.ShaftMM, d.ShaftMM) {
		tooWeak := ring.Series.Kind != catalog.OpenScrewsRing && !within(d.ServiceFactor*d.TorqueNm, ring.TorqueNm*ring.Multiplier(d.Count))
		if !tooWeak && eligible(ring) {
			candidates = append(candidates, candidate{ring, d.minHubMM(ring, ring.HubPressureMPa)})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.hubMM, b.hubMM) })
	for _, c := range candidates {
		if choice := d.examine(c.ring); choice.Checks.Pass() {
			return new(choice)
		}
	}
	return nil
}

// nearestMiss returns the eligible ring that misses by least, on the duty's shaft where there is one.
func (d *RingDuty) nearestMiss(eligible func(*catalog.Ring) bool) *RingChoice {
	rings := ringsBetween(d.ShaftMM, d.ShaftMM)
	if !slices.ContainsFunc(rings, eligible) {
		rings = ringsByShaft()
	}
	var best *RingChoice
	least := math.Inf(1)
	for _, ring := range rings {
		if !eligible(ring) {
			continue
		}
		choice := d.examine(ring)
		if miss := choice.Checks.miss(); best == nil || miss < least || miss == least && choice.MinHubMM < best.MinHubMM {
			best, least = new(choice), miss
		}
	}
	return best
}

func (d *RingDuty) alternatives(chosen *RingChoice) []RingAlternative {
	var list []RingAlternative
	offer := func(tradeoff Tradeoff, duty RingDuty, eligible func(*catalog.Ring) bool) {
		choice := duty.smallestHub(func(ring *catalog.Ring) bool {
			listed := slices.ContainsFunc(list, func(a RingAlternative) bool { return a.Choice.Ring == ring })
			return eligible(ring) && !listed && (chosen == nil || ring != chosen.Ring)
		})
		if choice != nil && len(list) < maxAlternatives {
			list = append(list, RingAlternative{tradeoff, choice})
		}
	}
	free := *d
	free.Series = ""
	if d.Series != "" {
		offer(WithoutWish, free, free.wanted)
	}
	if chosen == nil {
		for more := *d; more.Count < 4 && !slices.ContainsFunc(list, func(a RingAlternative) bool { return a.Tradeoff == SeveralRings }); {
			more.Count++
			offer(SeveralRings, more, d.wanted)
		}
	} else {
		const marginRatio = 1.5
		offer(MoreMargin, free, func(ring *catalog.Ring) bool {
			return free.wanted(ring) && ring.TorqueNm > marginRatio*max(chosen.Ring.TorqueNm, chosen.TorqueNm)
		})
	}
	offer(NotCentring, free, needsCentring)
	offer(OutsideHub, free, func(ring *catalog.Ring) bool { return ring.Series.Kind == catalog.ShrinkDisc })
	return list
}

// RingDuty returns the duty of the locking rings that go with the result's coupling, and what it assumes.
func (r *Result) RingDuty() (RingDuty, []Assumption) { return ringDutyOf(&r.Duty).withDefaults() }

func ringDutyOf(filled *Duty) RingDuty {
	return RingDuty{TorqueNm: filled.TorqueNm, PeakTorqueNm: max(filled.PeakTorqueNm, filled.LoadPeakTorqueNm), Shock: filled.Shock,
		ShaftConfirmed: filled.ShaftsConfirmed, RingOptions: filled.Ring}
}

// lockingRings returns a ring for each shaft; for an unknown one, that of the smallest bore that holds and has a ring.
func (c *conditions) lockingRings(coupling *Coupling) []RingChoice {
	duty, _ := ringDutyOf(&c.Duty).withDefaults()
	var choices []RingChoice
	for side, shaftMM := range c.shafts {
		minMM, maxMM := shaftMM, shaftMM
		if shaftMM == 0 {
			if coupling.Hubs == nil {
				continue
			}
			minMM, maxMM = coupling.Hubs[side].MinBoreMM, coupling.Hubs[side].MaxBoreMM
		}
		choice := RingChoice{ShaftMM: shaftMM}
		duty.ShaftMM = 0
		for _, ring := range ringsBetween(minMM, maxMM) {
			if !duty.wanted(ring) || ring.ShaftMM == duty.ShaftMM {
				continue
			}
			choice.ShaftListed, duty.ShaftMM = true, ring.ShaftMM
			if best := duty.smallestHub(duty.wanted); best != nil {
				choice = *best
				break
			}
		}
		if gtr := coupling.build.gtr; gtr != nil && choice.Ring != nil {
			choice.FitsGTRHub = new(choice.Ring.OuterMM <= gtr.MaxBoreMM && choice.MinHubMM <= gtr.HubOuterMM)
		}
		choice.Side = sides[side]
		choices = append(choices, choice)
	}
	return choices
}
