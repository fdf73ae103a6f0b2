package sizing

import (
	"cmp"

	"couplingbot/catalog"
)

// unratedColdC is our limit for the blue and green spiders, which have no printed range.
const unratedColdC = -20

func (t *trial) runTrasco() {
	b := &t.build
	t.Size, t.Hardness = b.trasco.Name, b.spider.Hardness
	motorHub, loadHub := b.fixings[0].hub, b.fixings[1].hub
	t.OuterMM = max(motorHub.OuterMM, loadHub.OuterMM)
	t.EnvelopeMM = max(motorHub.EnvelopeMM(t.shafts[0]), loadHub.EnvelopeMM(t.shafts[1]))
	t.InertiaKgm2 = motorHub.InertiaKgm2 + loadHub.InertiaKgm2

	dynamicNmRad := t.describeTrasco()
	motorKgm2, loadKgm2 := t.MotorInertiaKgm2+motorHub.InertiaKgm2, t.LoadInertiaKgm2+loadHub.InertiaKgm2
	if t.inertiasKnown() {
		t.ResonanceRPM = t.resonanceRPM(dynamicNmRad, motorKgm2, loadKgm2)
	}
	t.checkSpiderTorques(motorKgm2, loadKgm2)

	for side, f := range b.fixings {
		hub := t.checkHub(side, t.RequiredPeakNm, max(t.RequiredPeakNm-t.stiffnessShareNm(), t.ShortCircuitNm), sourceHubs)
		hub.Screws = f.hub.ScrewsAt(cmp.Or(hub.BoreMM, hub.MinBoreMM))
		hub.Part = catalog.Part{Kind: catalog.HubPart, Family: catalog.TrascoES, Size: f.hub.Name(), Hub: f.hubType,
			Keyway: f.keyway && f.hubType != catalog.HubF, BoreMM: cmp.Or(t.hubWishes[side].boreMM, hub.BoreMM)}
	}
	t.checkTrascoSpacer()

	maxRPM := min(motorHub.MaxRPM, loadHub.MaxRPM)
	if b.spacer == catalog.SpacerLR1 {
		maxRPM = min(maxRPM, b.trasco.Hub(catalog.HubM, t.Size).MaxRPM) // its inner hubs
	}
	t.add(atMost(Speed, t.SpeedRPM, maxRPM, "rpm", sourceHubs))

	heat, starts := t.spiderLimits()
	t.add(heat)
	if coldestC, _, printed := t.Hardness.TemperatureRange(); printed {
		t.add(coldCheck(t.coldestC(), coldestC, sourceSpiderCold))
	} else {
		t.add(coldCheck(t.coldestC(), unratedColdC, sourceOurs))
	}
	t.add(starts)
}

// spiderLimits checks the ends of the factor tables, past which no spider coupling can be sized.
func (c *conditions) spiderLimits() (heat, starts Check) {
	return atMost(Heat, c.TemperatureC, catalog.TemperatureFactors().End(), "°C", sourceFactors),
		atMost(Starts, *c.StartsPerHour, catalog.StartFactors().End(), "1/h", sourceFactors)
}

// trascoRating is the spider's rating, or the lower one of a slim AP hub.
func (b *build) trascoRating() (nominalNm, maxNm float64) {
	nominalNm, maxNm = b.spider.NominalNm, b.spider.MaxNm
	for _, f := range b.fixings {
		if f.hubType != catalog.HubAP {
			continue
		}
		if spindle := catalog.SpindleRating(f.hub.Name(), b.spider.Hardness); spindle != nil {
			nominalNm, maxNm = min(nominalNm, spindle.NominalNm), min(maxNm, spindle.MaxNm)
		}
	}
	return nominalNm, maxNm
}
