package sizing

import (
	"slices"

	"couplingbot/catalog"
)

const (
	// shortCircuitRatio is the short-circuit torque that a GTR takes, over its nominal one.
	shortCircuitRatio = 2.5
	// plainThermalToC is where we start to say that the lost thermal factor may matter.
	plainThermalToC = 80
)

// gtrLoadFactor is f_K. The maker gives shock loads 2.5 to 4, and we take the top.
func (c *conditions) gtrLoadFactor() float64 {
	switch {
	case c.Shock != LightShock:
		return 4
	case c.Application != GeneralDrive || c.Intermittent:
		return 2
	}
	return 1.5
}

// gtrDirectionFactor is f_D.
func (c *conditions) gtrDirectionFactor() float64 {
	if *c.Reversing {
		return 2
	}
	return 1
}

func (c *conditions) gtrRunningNm() float64 {
	return c.TorqueNm * c.gtrLoadFactor() * c.gtrDirectionFactor()
}

func (t *trial) runGTR() {
	size := t.build.gtr
	rating := size.Rating(t.Family)
	t.Size, t.OuterMM, t.EnvelopeMM, t.InertiaKgm2 = size.Name, size.OuterMM, size.OuterMM, rating.InertiaKgm2

	runningNm := t.gtrRunningNm()
	t.RequiredPeakNm = max(t.PeakTorqueNm, t.LoadPeakTorqueNm)
	t.RequiredNominalNm = max(runningNm, t.RequiredPeakNm/2, t.ShortCircuitNm/shortCircuitRatio)
	t.add(atMost(NominalTorque, runningNm, rating.NominalNm, "Nm", sourceGTRMethod).from("T · f_K · f_D", t.working(
		Factor{"T", t.TorqueNm, "Nm", ""}, Factor{"f_K", t.gtrLoadFactor(), "", ""}, Factor{"f_D", t.gtrDirectionFactor(), "", ""})))
	t.add(atMost(PeakTorque, t.RequiredPeakNm, rating.MaxNm, "Nm", sourceGTRMethod))
	if t.ShortCircuitNm > 0 {
		t.add(atMost(ShortCircuit, t.ShortCircuitNm, shortCircuitRatio*rating.NominalNm, "Nm", sourceGTRMethod))
	}
	if t.alternates() {
		t.add(atMost(AlternatingTorque, max(t.AlternatingNm, t.LoadAlternatingNm), rating.AlternatingNm, "Nm", sourceGTR))
	}
	for side, f := range t.build.fixings {
		heldNm := max(t.RequiredPeakNm, t.RequiredNominalNm)
		hub := t.checkHub(side, heldNm, heldNm, sourceGTR)
		if hub.Screws.TighteningNm = rating.ClampTighteningNm; f.keyway {
			hub.Screws = catalog.Screws{Thread: size.SetScrew}
		}
	}
	t.describeGTR(size, rating)
	if t.inertiasKnown() {
		half := rating.InertiaKgm2 / 2
		t.ResonanceRPM = t.resonanceRPM(t.StiffnessNmRad, t.MotorInertiaKgm2+half, t.LoadInertiaKgm2+half)
	}
	t.add(atMost(Speed, t.SpeedRPM, rating.MaxRPM, "rpm", sourceGTR))
	t.add(atMost(Heat, t.TemperatureC, catalog.GTRMaxTemperatureC, "°C", sourceGTRMethod))
	t.add(coldCheck(t.coldestC(), catalog.GTRMinTemperatureC, sourceGTRMethod))
	if t.TemperatureC > plainThermalToC {
		t.add(unchecked(ThermalFactor, t.TemperatureC, 0, "°C", sourceGTRMethod))
	}
}

// describeGTR fills in what differs between the three versions, and checks the distance between the shafts.
func (t *trial) describeGTR(size *catalog.GTRSize, rating *catalog.GTRRating) {
	t.WeightKg, t.StiffnessNmRad = rating.WeightKg, 1000*rating.StiffnessKNmRad
	t.Flex = Flex{rating.AxialMM, rating.RadialMM, 2 * rating.AngularDeg}
	switch t.Family {
	case catalog.GTRSingle:
		t.LengthMM, t.Flex.AngularDeg = size.SingleLengthMM, rating.AngularDeg
		t.checkFixedGap(size.PackMM, size.HubLengthMM)
	case catalog.GTRDouble:
		t.LengthMM = size.DoubleLengthMM
		t.checkFixedGap(size.DoubleDistanceMM(), size.HubLengthMM)
	default:
		t.describeGTRSpacer(size, rating)
	}
}

func (t *trial) describeGTRSpacer(size *catalog.GTRSize, rating *catalog.GTRRating) {
	distanceMM, tube := t.DistanceMM, size.Tube
	spanMM, tubeM := max(0, distanceMM-size.PackMM), max(0, distanceMM-2*size.PackMM)/1000
	t.CutLengthMM, t.LengthMM = distanceMM, distanceMM+2*size.HubLengthMM
	t.Flex.RadialMM = spanMM * tanDeg(rating.AngularDeg/2)
	t.WeightKg, t.StiffnessNmRad, t.InertiaKgm2 = 0, 0, 0
	if tube.WeightKgM > 0 {
		t.WeightKg = rating.WeightKg + tube.WeightKgM*tubeM
		t.InertiaKgm2 = rating.InertiaKgm2 + tube.InertiaKgm2M*tubeM
		t.BendingRPM = gtrBendingRPM(tube, spanMM)
	}
	// The largest tubes are not printed, and are held to the limit of the last one that is.
	for _, smaller := range slices.Backward(catalog.GTRSizes()) {
		if tube.WeightKgM == 0 {
			tube = smaller.Tube
		}
	}
	t.checkBending(gtrBendingRPM(tube, spanMM))
	if tube.StiffnessKNm2Rad > 0 {
		t.StiffnessNmRad = inSeries(1000*size.Single.StiffnessKNmRad, tubeM/(1000*tube.StiffnessKNm2Rad))
	}
	if size.MinDBSEMM > 0 {
		t.checkLongSpacer(size.MinDBSEMM, 0, sourceGTR)
		return
	}
	// No minimum is printed, but the spacer cannot be shorter than that of a GTR/D.
	t.checkLongSpacer(size.DoubleDistanceMM(), 0, sourceGTR)
	t.doubtDistance()
}

func gtrBendingRPM(tube catalog.GTRTube, spanMM float64) float64 {
	return steel.bendingRPM(tube.InertiaKgm2M/tube.WeightKgM/2, spanMM)
}
