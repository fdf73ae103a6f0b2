package sizing

import (
	"math"
	"slices"

	"couplingbot/catalog"
)

// WhatIf is a plausible value for an assumption that would change the size.
type WhatIf struct {
	Assumption Assumption
	// Value is a peak torque or a number of starts: the most at which the smaller size
	// would do, or at which the chosen one still does.
	Value       float64
	Application Application
	Shock       Shock
	Class       catalog.LoadClass
	// Larger is true when the chosen size would be too small.
	Larger bool
	// Family and Size are what would be chosen instead. They are empty when nothing would fit.
	Family catalog.Family
	Size   string
}

// The peaks that are plausible, as multiples of the nominal torque.
const (
	lowestPeakRatio  = 1.2
	highestPeakRatio = 4
)

// WhatIfs says what the assumptions behind a sizing cost, the most useful to know first.
// The result must be that of Size for the same duty.
func WhatIfs(duty Duty, result *Result) []WhatIf {
	if result.Coupling == nil || result.Coupling.Family.IsGAS() {
		return nil
	}
	p := prober{duty: duty, chosen: result.Coupling.build, scratch: newTrial()}
	var list []WhatIf
	// A harder duty can end in a smaller size, by way of a key or an eased grip. That is no saving to offer.
	try := func(whatIf WhatIf, change func(*Duty)) bool {
		harder := whatIf.Larger
		if !slices.Contains(result.Assumptions, whatIf.Assumption) || !p.changes(&whatIf, change) || harder && !whatIf.Larger {
			return false
		}
		list = append(list, whatIf)
		return true
	}
	nominalNm := result.Duty.TorqueNm
	for _, ratio := range []float64{lowestPeakRatio, highestPeakRatio} {
		if try(WhatIf{Assumption: AssumedPeak, Larger: ratio > DefaultPeakRatio}, func(d *Duty) { d.PeakTorqueNm = ratio * nominalNm }) {
			p.narrowPeak(&list[len(list)-1], ratio*nominalNm, DefaultPeakRatio*nominalNm)
			break
		}
	}
	for _, application := range []Application{GeneralDrive, Positioning} {
		if (application != GeneralDrive || duty.ImpliedApplication() == "") && try(WhatIf{Assumption: AssumedApplication, Application: application, Larger: application == Positioning}, func(d *Duty) { d.Application = application }) {
			break
		}
	}
	for _, class := range []catalog.LoadClass{catalog.RoughLoad, catalog.SmoothLoad} {
		try(WhatIf{Assumption: AssumedMachine, Class: class, Larger: class == catalog.RoughLoad}, func(d *Duty) { d.Machine = string(class) })
	}
	// A servo is usually matched to a load of about its own inertia.
	try(WhatIf{Assumption: AssumedInertia}, func(d *Duty) {
		matched := max(d.MotorInertiaKgm2, d.LoadInertiaKgm2)
		if matched == 0 {
			matched = 1 // large enough for the hubs not to count
		}
		d.MotorInertiaKgm2, d.LoadInertiaKgm2 = matched, matched
	})
	if result.Duty.Shock == LightShock {
		try(WhatIf{Assumption: AssumedShock, Shock: MediumShock, Larger: true}, func(d *Duty) { d.Shock = MediumShock })
	}
	try(WhatIf{Assumption: AssumedStarts, Value: driveStartsPerHour}, func(d *Duty) { d.StartsPerHour = new(float64(driveStartsPerHour)) })
	return list
}

// prober sizes variants of a duty, and compares them with what was chosen.
type prober struct {
	duty    Duty
	chosen  build
	scratch *trial
}

// changes reports whether a change to the duty gives another size, and writes that size into whatIf.
func (p *prober) changes(whatIf *WhatIf, change func(*Duty)) bool {
	duty := p.duty
	change(&duty)
	b, _, found := newConditions(&duty, p.scratch).firstFit()
	switch {
	case !found:
		whatIf.Larger, whatIf.Family, whatIf.Size = true, "", ""
	case b.trasco == p.chosen.trasco && b.gtr == p.chosen.gtr:
		return false
	case b.gtr != nil:
		whatIf.Larger, whatIf.Family, whatIf.Size = p.chosen.gtr == nil || b.sizeIndex() > p.chosen.sizeIndex(), b.family, b.gtr.Name
	default:
		whatIf.Larger, whatIf.Family, whatIf.Size = p.chosen.gtr == nil && b.sizeIndex() > p.chosen.sizeIndex(), b.family, b.trasco.Name
	}
	return true
}

// narrowPeak finds the peak at which the size changes, between one that changes it and one that does not.
func (p *prober) narrowPeak(whatIf *WhatIf, changedNm, sameNm float64) {
	const steps = 8
	rising := changedNm > sameNm
	for range steps {
		middleNm, probe := (changedNm+sameNm)/2, *whatIf
		if p.changes(&probe, func(d *Duty) { d.PeakTorqueNm = middleNm }) {
			changedNm, *whatIf = middleNm, probe
		} else {
			sameNm = middleNm
		}
	}
	whatIf.Value = changedNm
	if rising {
		whatIf.Value = sameNm
	}
	// Down to two digits, so that the figure shown is one that works.
	step := math.Pow(10, math.Floor(math.Log10(whatIf.Value))-1)
	whatIf.Value = math.Floor(whatIf.Value/step) * step
}
