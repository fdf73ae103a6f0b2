package sizing

import (
	"cmp"
	"fmt"
	"math"
	"sync"

	"couplingbot/catalog"
)

// RingDuty is what a locking ring must do. A zero field is not given.
type RingDuty struct {
	TorqueNm     float64
	PeakTorqueNm float64
	ShaftMM      float64
	Shock        Shock
	// MaxOuterMM is the room that the ring itself has.
	MaxOuterMM float64
	// ShaftConfirmed lets a shaft pass whose stress is over the limit.
	ShaftConfirmed bool
	RingOptions
}

// RingOptions are the inputs that only a locking ring reads.
type RingOptions struct {
	AxialForceN   float64
	ServiceFactor float64
	Masses        Masses
	HubDiameterMM float64
	HubForm       HubForm
	HubYieldMPa   float64
	// Positioning asks that the hub keep its axial place while the ring is tightened.
	Positioning bool
	// Count is the number of rings in a row.
	Count  int
	Series string
	// HubBoreMM is that of a hub that is already bored for its ring.
	HubBoreMM float64
	// ShaftBoreMM is the inside of a hollow shaft.
	ShaftBoreMM   float64
	ShaftYieldMPa float64
}

// Masses is how heavy the driven parts are.
type Masses string

// The classes of masses.
const (
	LightMasses  Masses = "light"
	MediumMasses Masses = "medium"
	HeavyMasses  Masses = "heavy"
)

// HubForm is the shape of the hub around a ring.
type HubForm string

// The hub forms.
const (
	HubFormA HubForm = "A" // as long as the ring
	HubFormB HubForm = "B" // at least twice as long
	HubFormC HubForm = "C" // at least twice as long, and centred on the shaft
)

// DefaultHubMaterial is that of the catalogue's examples.
const DefaultHubMaterial = "XC 38"

var (
	// The catalogue's service factor is that of the masses, plus one for each step of shock.
	massFactors = map[Masses]float64{LightMasses: 2, MediumMasses: 3, HeavyMasses: 4}
	shockSteps  = map[Shock]float64{LightShock: 0, MediumShock: 1, StrongShock: 2}
	formFactors = map[HubForm]float64{HubFormA: 1, HubFormB: 0.8, HubFormC: 0.6}
	// defaultHubYieldMPa is looked up once, as a look-up by name is slow.
	defaultHubYieldMPa = sync.OnceValue(func() float64 { return catalog.MaterialNamed(DefaultHubMaterial).YieldMPa })
)

// The screws that we propose for a ring whose user chooses them: the class of
// the catalogue's example, and enough of them to press the cone evenly.
const (
	proposedScrewClass = "10.9"
	fewestScrews       = 3
)

// RingChoice is one locking ring held against a duty. A figure that is unknown is zero.
type RingChoice struct {
	// Side is empty for a ring that is sized alone.
	Side    Side
	ShaftMM float64
	// Ring is nil when no ring passes on that shaft; ShaftListed then tells whether any has that bore.
	Ring        *catalog.Ring
	ShaftListed bool
	Count       int
	Checks      Checks

	RequiredNm float64
	// TorqueNm and AxialKN are what all the rings carry, as they are mounted.
	TorqueNm float64
	AxialKN  float64
	// MinHubMM is the smallest outer diameter of a hub that can take the ring.
	MinHubMM float64
	// ShaftPressureMPa is what the ring presses on the shaft with.
	ShaftPressureMPa float64
	Screws           catalog.Screws
	// The screw forces are set for a ring whose user chooses the screws.
	RequiredScrewKN float64
	ScrewKN         float64
	// FitsGTRHub is set beside a GTR: whether the ring can sit in the coupling's own hub.
	FitsGTRHub *bool

	// share is what axial positioning leaves of the ratings.
	share         float64
	shaftYieldMPa float64
}

func (o *RingOptions) validate(shock Shock) error {
	switch {
	case shock != "" && shockFactors[shock] == 0:
		return fmt.Errorf("%w: unknown shock %q", ErrInvalidDuty, shock)
	case o.Masses != "" && massFactors[o.Masses] == 0:
		return fmt.Errorf("%w: unknown masses %q", ErrInvalidDuty, o.Masses)
	case o.HubForm != "" && formFactors[o.HubForm] == 0:
		return fmt.Errorf("%w: unknown hub form %q", ErrInvalidDuty, o.HubForm)
	case o.Series != "" && catalog.RingSeriesNamed(o.Series) == nil:
		return fmt.Errorf("%w: unknown ring series %q", ErrInvalidDuty, o.Series)
	}
	return requireMagnitudes(o.AxialForceN, o.ServiceFactor, o.HubDiameterMM, o.HubYieldMPa, o.HubBoreMM, o.ShaftBoreMM, o.ShaftYieldMPa, float64(o.Count))
}

// withDefaults returns the duty filled in, and what was assumed.
func (d RingDuty) withDefaults() (RingDuty, []Assumption) {
	var assumed []Assumption
	if d.ServiceFactor == 0 && (d.Masses == "" || d.Shock == "") {
		assumed = append(assumed, AssumedServiceFactor)
	}
	if d.HubYieldMPa == 0 {
		d.HubYieldMPa, assumed = defaultHubYieldMPa(), append(assumed, AssumedHubMaterial)
	}
	if d.HubForm == "" {
		d.HubForm, assumed = HubFormA, append(assumed, AssumedHubForm)
	}
	if d.ShaftYieldMPa == 0 && d.ShaftBoreMM > 0 {
		assumed = append(assumed, AssumedShaftYield)
	}
	d.ShaftYieldMPa = cmp.Or(d.ShaftYieldMPa, defaultShaftYieldMPa)
	d.Masses, d.Shock, d.Count = cmp.Or(d.Masses, MediumMasses), cmp.Or(d.Shock, LightShock), max(1, d.Count)
	d.ServiceFactor = cmp.Or(d.ServiceFactor, massFactors[d.Masses]+shockSteps[d.Shock])
	return d, assumed
}

// hubCoefficient is Dm over D for a thick-walled hub. It is not a number when the pressure reaches the yield strength.
func hubCoefficient(pressureMPa, yieldMPa float64, form HubForm) float64 {
	pressure := formFactors[form] * pressureMPa
	return math.Sqrt((yieldMPa + pressure) / (yieldMPa - pressure))
}

// minHubMM is the smallest hub for a ring, up to the next tenth.
func (d *RingDuty) minHubMM(ring *catalog.Ring, pressureMPa float64) float64 {
	if ring.Series.Kind == catalog.ShrinkDisc {
		return ring.InnerMM
	}
	return math.Ceil(10*ring.OuterMM*hubCoefficient(pressureMPa, d.HubYieldMPa, d.HubForm)-rounding) / 10
}

// examine holds a ring against a duty whose defaults are filled in.
func (d *RingDuty) examine(ring *catalog.Ring) RingChoice {
	series := ring.Series
	choice := RingChoice{ShaftMM: d.ShaftMM, Ring: ring, ShaftListed: true, Count: d.Count, Screws: ring.Screws(), share: 1}
	choice.Checks = make(Checks, 0, 5)
	add := func(check Check) { choice.Checks = append(choice.Checks, check) }

	if d.Positioning {
		add(Check{Kind: RingPositioning, Outcome: verdict(series.PositioningShare > 0), Source: sourceRing})
		choice.share = cmp.Or(series.PositioningShare, 1)
	}
	multiplier := ring.Multiplier(d.Count)
	if multiplier == 0 {
		most := 1
		for ring.Multiplier(most+1) > 0 {
			most++
		}
		add(atMost(RingCount, float64(d.Count), float64(most), "", sourceRing))
		multiplier = ring.Multiplier(most)
	}

	torque := d.requiredTorque()
	choice.RequiredNm = torque.Required
	pressureMPa := ring.HubPressureMPa
	if series.Kind == catalog.OpenScrewsRing {
		choice.chooseScrews()
		multiplier = choice.ScrewKN / catalog.RatedScrewForceKN
		pressureMPa *= multiplier
		add(unchecked(RingScrews, float64(choice.Screws.Count), 0, "", sourceRing))
	}
	choice.TorqueNm, choice.AxialKN = ring.TorqueNm*multiplier*choice.share, ring.AxialLimitKN()*multiplier*choice.share
	add(atMost(RingTorque, torque.Required, choice.TorqueNm, "Nm", sourceRing).from(torque.Formula, torque.Factors))
	if d.AxialForceN > 0 {
		axial := atMost(RingAxialForce, d.AxialForceN/1000, choice.AxialKN, "kN", sourceRing)
		if choice.AxialKN == 0 {
			axial.Outcome = NotChecked
		}
		add(axial)
	}
	bore := between(Bore, d.ShaftMM, ring.ShaftMM, ring.ShaftMM, sourceRing)
	bore.Outcome = verdict(catalog.SameDiameter(d.ShaftMM, ring.ShaftMM))
	add(bore)
	if d.MaxOuterMM > 0 {
		add(atMost(OuterDiameter, max(ring.OuterMM, ring.D1), d.MaxOuterMM, "mm", sourceOurs))
	}
	d.checkShaft(&choice)
	d.checkHubBore(&choice)
	d.checkHub(&choice, pressureMPa)
	return choice
}

// requiredTorque returns the torque that the ring must carry, with its working.
func (d *RingDuty) requiredTorque() Check {
	torque := Check{Required: d.ServiceFactor * d.TorqueNm, Formula: "f · T", Factors: []Factor{{"f", d.ServiceFactor, "", ""}, {"T", d.TorqueNm, "Nm", ""}}}
	if d.PeakTorqueNm > 0 {
		torque.Required, torque.Formula = max(torque.Required, d.PeakTorqueNm), "max(f · T; T_max)"
		torque.Factors = append(torque.Factors, Factor{"T_max", d.PeakTorqueNm, "Nm", ""})
	}
	if d.AxialForceN > 0 {
		torque.Factors = append(torque.Factors, Factor{"C_t", torque.Required, "Nm", torque.Formula},
			Factor{"F", d.AxialForceN / 1000, "kN", ""}, Factor{"d", d.ShaftMM, "mm", ""})
		torque.Required, torque.Formula = math.Hypot(torque.Required, d.AxialForceN*d.ShaftMM/2000), "√(C_t² + (F · d / 2)²)"
	}
	return torque
}

func (c *RingChoice) chooseScrews() {
	c.RequiredScrewKN = c.RequiredNm * catalog.RatedScrewForceKN / c.Ring.TorqueNm
	for _, screw := range c.Ring.Series.ScrewChoices() {
		if screw.Thread == c.Ring.Screw && screw.Class == proposedScrewClass {
			count := max(fewestScrews, math.Ceil(c.RequiredScrewKN/screw.ForceKN-rounding))
			c.Screws = catalog.Screws{Count: int(count), Thread: screw.Thread, Class: screw.Class, TighteningNm: screw.TighteningNm}
			c.ScrewKN = count * screw.ForceKN
		}
	}
}

func (d *RingDuty) checkHub(choice *RingChoice, pressureMPa float64) {
	ring := choice.Ring
	var formula string
	var factors []Factor
	switch ring.Series.Kind {
	case catalog.RigidSleeve:
		return
	case catalog.ShrinkDisc:
	default:
		k := formFactors[d.HubForm]
		pressure := atMost(RingHubPressure, k*pressureMPa, d.HubYieldMPa, "N/mm²", sourceRingHub)
		pressure.Outcome = verdict(pressure.Required < pressure.Allowed)
		if choice.Checks = append(choice.Checks, pressure); pressure.Outcome == Failed {
			return
		}
		formula = "D · √((Re + k · Pm) / (Re − k · Pm))"
		factors = []Factor{{"D", ring.OuterMM, "mm", ""}, {"Re", d.HubYieldMPa, "N/mm²", ""}, {"k", k, "", ""}, {"Pm", pressureMPa, "N/mm²", ""}}
	}
	choice.MinHubMM = d.minHubMM(ring, pressureMPa)
	diameter := atMost(RingHubDiameter, choice.MinHubMM, d.HubDiameterMM, "mm", sourceRingHub)
	switch {
	case d.HubDiameterMM == 0:
		diameter.Outcome = NotChecked
	case ring.Series.Kind == catalog.ShrinkDisc:
		diameter = between(RingHubSeat, d.HubDiameterMM, ring.InnerMM, ring.InnerMM, sourceRingHub)
	}
	choice.Checks = append(choice.Checks, diameter.from(formula, factors))
}
