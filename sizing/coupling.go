package sizing

import (
	"math"

	"couplingbot/catalog"
)

// Coupling is one coupling held against a duty. A figure that is unknown is zero.
type Coupling struct {
	Family   catalog.Family
	Spacer   catalog.Spacer
	Size     string
	Hardness catalog.Hardness
	// Hubs has the motor's side first. A GAS has none, as its catalogue lists none.
	Hubs   []Hub
	Checks Checks

	RequiredNominalNm float64
	RequiredPeakNm    float64

	// CutLengthMM is the distance between shaft ends that a spacer is cut for.
	CutLengthMM float64
	OuterMM     float64
	// EnvelopeMM is the diameter that it sweeps, with the heads of its clamps' screws.
	EnvelopeMM float64
	// InertiaKgm2 leaves out the spider, whose own is not printed.
	InertiaKgm2    float64
	LengthMM       float64
	WeightKg       float64
	StiffnessNmRad float64
	// TwistDeg is the wind-up under the peak torque.
	TwistDeg     float64
	ResonanceRPM float64
	// ShaftsRigid is true when the resonance counts no spring but the coupling.
	ShaftsRigid bool
	// BendingRPM is an estimate of a long spacer's first bending speed.
	BendingRPM float64
	RimSpeedMS float64
	Flex       Flex

	build build
}

// Flex is the misalignment that a coupling takes, each kind on its own.
type Flex struct {
	AxialMM, RadialMM, AngularDeg float64
}

// Hub is one half of a Coupling.
type Hub struct {
	Side   Side
	Type   catalog.HubType
	Keyway bool
	// BoreMM is zero when the shaft is unknown. MinBoreMM to MaxBoreMM are then the bores that hold.
	BoreMM, MinBoreMM, MaxBoreMM float64
	NonStandard                  bool
	// TorqueNm is what a friction hub holds at its bore, or else the least from MinBoreMM to MaxBoreMM.
	TorqueNm float64
	// Eased is true for a friction hub that holds the peak only without the stiffness factor.
	Eased bool
	// LeastKeyedMM is the thinnest shaft whose key would hold in a keyed hub.
	LeastKeyedMM float64
	Screws       catalog.Screws
	// Part is the hub's own order code, which only TRASCO ES has.
	Part catalog.Part
}

// Parts returns what to order.
func (c *Coupling) Parts() []catalog.Part {
	whole := catalog.Part{Kind: catalog.CouplingPart, Family: c.Family, Size: c.Size, Hardness: c.Hardness}
	switch {
	case c.Family.IsGAS():
		whole.BoreMM, whole.SecondBoreMM = c.build.gasBoresMM[0], c.build.gasBoresMM[1]
		return []catalog.Part{whole}
	case c.Family.IsGTR():
		whole.Hub, whole.BoreMM = c.Hubs[0].Type, c.Hubs[0].BoreMM
		whole.SecondHub, whole.SecondBoreMM = c.Hubs[1].Type, c.Hubs[1].BoreMM
		whole.DistanceMM = c.CutLengthMM
		return []catalog.Part{whole}
	}
	spider := whole
	spider.Kind = catalog.SpiderPart
	if c.Hubs[0].Type == catalog.HubAP {
		spider.Hub = catalog.HubAP
	}
	parts := []catalog.Part{c.Hubs[0].Part, c.Hubs[1].Part, spider}
	if c.Spacer != "" {
		parts = append(parts, spider, catalog.Part{Kind: catalog.SpacerPart, Family: c.Family, Size: c.Size, Spacer: c.Spacer, DistanceMM: c.CutLengthMM})
	}
	return parts
}

// build is a coupling that could be ordered, before it is checked.
type build struct {
	shape
	trasco     *catalog.TrascoSize
	spider     *catalog.Spider
	gtr        *catalog.GTRSize
	fixings    [2]fixing
	gasBoresMM [2]float64
	// eased is that of the build's stage.
	eased bool
}

// shape is a family, with the spacer if it is a TRASCO ES.
type shape struct {
	family catalog.Family
	spacer catalog.Spacer
}

// fixing is a kind of hub. Its catalogue row is set once the size is known.
type fixing struct {
	hubType catalog.HubType
	keyway  bool
	hub     *catalog.Hub
}

// trial holds builds against a duty. A search reuses one trial and leaves the
// working out; only the couplings that are kept pay for it.
type trial struct {
	*conditions
	Coupling
	hubs        [2]Hub
	withWorking bool
}

func newTrial() *trial {
	const usualChecks = 14
	return &trial{Coupling: Coupling{Checks: make(Checks, 0, usualChecks)}}
}

// search returns the trial that all the searches of one sizing take turns with.
func (c *conditions) search() *trial {
	c.scratch.conditions = c
	return c.scratch
}

// examine returns a build with all its checks and their working.
func (c *conditions) examine(b build) *Coupling {
	t := newTrial()
	t.conditions, t.withWorking = c, true
	t.run(b)
	return &t.Coupling
}

func (t *trial) run(b build) {
	t.Coupling = Coupling{Family: b.family, Spacer: b.spacer, Hubs: t.hubs[:], Checks: t.Checks[:0], ShaftsRigid: t.LoadStiffnessNmRad == 0, build: b}
	if b.gtr != nil {
		t.runGTR()
	} else {
		t.runTrasco()
	}
	t.checkMisalignment()
	t.checkStiffness()
	t.checkEnvelope()
	t.RimSpeedMS = radiansPerSecond(t.SpeedRPM) * t.OuterMM / 2000
}

func (t *trial) add(check Check) { t.Checks = append(t.Checks, check) }

// working returns a copy of the factors, or nil in a search.
func (t *trial) working(factors ...Factor) []Factor {
	if !t.withWorking {
		return nil
	}
	return append([]Factor(nil), factors...)
}

func (t *trial) checkMisalignment() {
	// The sum rule is ComInTec's; we apply it to the limits of TRASCO ES too.
	source := sourceSpider
	if t.Family.IsGTR() {
		source = sourceGTR
	}
	if !t.misalignmentGiven() {
		t.add(unchecked(Misalignment, 0, 100, "%", source))
		return
	}
	axial, radial, angular := valueOr(t.AxialMM, 0), valueOr(t.RadialMM, 0), valueOr(t.AngularDeg, 0)
	share := axial/t.Flex.AxialMM + angular/t.Flex.AngularDeg
	formula := "100 · (Δa / ΔK_a + Δw / ΔK_w)"
	if t.Flex.RadialMM > 0 {
		share += radial / t.Flex.RadialMM
		formula = "100 · (Δa / ΔK_a + Δr / ΔK_r + Δw / ΔK_w)"
	} else if radial > 0 {
		t.add(atMost(RadialOffset, radial, 0, "mm", sourceGTR))
	}
	t.add(atMost(Misalignment, 100*share, 100, "%", source).from(formula, t.working(
		Factor{"Δa", axial, "mm", ""}, Factor{"ΔK_a", t.Flex.AxialMM, "mm", ""},
		Factor{"Δr", radial, "mm", ""}, Factor{"ΔK_r", t.Flex.RadialMM, "mm", ""},
		Factor{"Δw", angular, "°", ""}, Factor{"ΔK_w", t.Flex.AngularDeg, "°", ""})))
}

func (t *trial) checkStiffness() {
	if t.StiffnessNmRad > 0 {
		t.TwistDeg = max(t.PeakTorqueNm, t.LoadPeakTorqueNm) / t.StiffnessNmRad * 180 / math.Pi
	}
	switch {
	case t.MinStiffnessNmRad == 0:
	case t.StiffnessNmRad == 0:
		t.add(unchecked(Stiffness, t.MinStiffnessNmRad, 0, "Nm/rad", sourceOurs))
	default:
		t.add(atMost(Stiffness, t.MinStiffnessNmRad, t.StiffnessNmRad, "Nm/rad", sourceOurs))
	}
}

func (t *trial) checkEnvelope() {
	if t.MaxOuterMM > 0 {
		t.add(atMost(OuterDiameter, t.EnvelopeMM, t.MaxOuterMM, "mm", sourceOurs))
	}
	if t.MaxLengthMM > 0 {
		t.add(atMost(OverallLength, t.LengthMM, t.MaxLengthMM, "mm", sourceOurs))
	}
}

// checkFixedGap holds a distance between shaft ends against a coupling that is
// not cut to length. The shafts may stand a little off the hub faces, but the
// catalogues do not rate that, so only a match passes.
func (t *trial) checkFixedGap(gapMM, hubLengthMM float64) {
	const matchMM, slackShare = 0.5, 0.25
	distance := t.DistanceMM
	if distance == 0 {
		return
	}
	check := between(Distance, distance, gapMM-matchMM, gapMM+matchMM, sourceOurs)
	check.AllowedMin, check.Allowed = gapMM, gapMM
	// A single spider is hollow, so the shafts can reach into it.
	intoSpider := distance < gapMM && t.build.shape == shape{family: catalog.TrascoES}
	if check.Outcome == Failed && (intoSpider || math.Abs(distance-gapMM) <= slackShare*hubLengthMM) {
		check.Outcome = NotChecked
	}
	t.add(check)
}

// resonanceRPM is the speed at which two inertias ring on the coupling, and on the load's own spring if it has one.
func (c *conditions) resonanceRPM(stiffnessNmRad, motorKgm2, loadKgm2 float64) float64 {
	if c.LoadStiffnessNmRad > 0 && stiffnessNmRad > 0 {
		stiffnessNmRad = 1 / (1/stiffnessNmRad + 1/c.LoadStiffnessNmRad)
	}
	return 30 / math.Pi * math.Sqrt(stiffnessNmRad*(motorKgm2+loadKgm2)/(motorKgm2*loadKgm2))
}
