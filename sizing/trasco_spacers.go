package sizing

import (
	"math"

	"couplingbot/catalog"
)

// metal holds the handbook figures behind our estimates for tubes.
type metal struct{ youngPa, shearPa, densityKgM3 float64 }

var (
	steel     = metal{210e9, 80e9, 7850}
	aluminium = metal{70e9, 26e9, 2700}
)

// bendingRPM is the first bending speed of a tube on two hinges. gyrationM2 is
// its second moment of area over its area. The hinges are really springs, so the true speed is lower.
func (m metal) bendingRPM(gyrationM2, spanMM float64) float64 {
	if spanMM <= 0 {
		return 0
	}
	return 30 * math.Pi / square(spanMM/1000) * math.Sqrt(m.youngPa/m.densityKgM3*gyrationM2)
}

func tanDeg(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }

// inSeries is the stiffness of two equal joints with a tube of some compliance between them.
func inSeries(jointNmRad, tubeRadNm float64) float64 {
	if jointNmRad == 0 {
		return 0
	}
	return 1 / (2/jointNmRad + tubeRadNm)
}

// describeTrasco fills in length, weight, flexibility and static stiffness, and returns the dynamic stiffness.
func (t *trial) describeTrasco() (dynamicNmRad float64) {
	size, spider := t.build.trasco, t.build.spider
	motorHub, loadHub := t.build.fixings[0].hub, t.build.fixings[1].hub
	hubsMM, distanceMM := motorHub.HubLengthMM+loadHub.HubLengthMM, t.DistanceMM
	angleDeg := min(spider.AngularDeg, catalog.ShaftAngularDeg)
	// spanMM is between the middles of the two spiders.
	var spanMM, tubeRadNm float64
	switch t.Spacer {
	case catalog.SpacerGESS:
		angleDeg = spider.AngularDeg
		t.addInertia(size.GESS.InertiaKgm2, 1, 0)
		spanMM, t.LengthMM = size.GESS.HubDistanceMM-size.GESS.GapMM, hubsMM+size.GESS.HubDistanceMM
	case catalog.SpacerLR1:
		lr1 := size.LR1
		spanMM, t.LengthMM, t.CutLengthMM = distanceMM-lr1.GapMM, hubsMM+distanceMM, distanceMM
		outerM, innerM := lr1.TubeOuterMM/1000, (lr1.TubeOuterMM-2*lr1.TubeWallMM)/1000
		polarM4 := math.Pi / 32 * (square(square(outerM)) - square(square(innerM)))
		tubeRadNm = max(0, t.LengthMM-2*lr1.EndLengthMM) / 1000 / (steel.shearPa * polarM4)
		inner := size.Hub(catalog.HubM, size.Name)
		t.EnvelopeMM = max(t.EnvelopeMM, inner.EnvelopeMM(lr1.TubeOuterMM))
		t.addInertia(steel.densityKgM3*polarM4, distanceMM/1000, inner.InertiaKgm2)
		t.BendingRPM = steel.bendingRPM((outerM*outerM+innerM*innerM)/16, spanMM)
	case catalog.SpacerLR3:
		lr3 := size.LR3
		t.LengthMM, t.CutLengthMM = distanceMM+2*lr3.ShaftLengthMM, distanceMM
		spanMM = t.LengthMM - 2*lr3.HubLengthMM - lr3.GapMM
		tubeRadNm = max(0, t.LengthMM-2*lr3.EndLengthMM) / 1000 / lr3.TubeStiffnessNm2Rad
		t.addInertia(lr3.TubeInertiaKgm2M, max(0, t.LengthMM-2*lr3.EndLengthMM)/1000, lr3.EndInertiaKgm2)
		// The wall is not printed, but follows from the tube's torsional stiffness.
		outerM := lr3.TubeOuterMM / 1000
		innerM2 := math.Sqrt(square(square(outerM)) - 32/math.Pi*lr3.TubeStiffnessNm2Rad/aluminium.shearPa)
		t.BendingRPM = aluminium.bendingRPM((outerM*outerM+innerM2)/16, spanMM)
	default:
		t.LengthMM, t.StiffnessNmRad = hubsMM+motorHub.GapMM, spider.StaticStiffnessNmRad
		t.Flex = Flex{spider.AxialMM, spider.RadialMM, spider.AngularDeg}
		return spider.DynamicStiffnessNmRad
	}
	// SIT's table gives two spiders the axial travel of one.
	t.Flex = Flex{spider.AxialMM, max(0, spanMM) * tanDeg(angleDeg), 2 * angleDeg}
	t.StiffnessNmRad = inSeries(spider.StaticStiffnessNmRad, tubeRadNm)
	return inSeries(spider.DynamicStiffnessNmRad, tubeRadNm)
}

// addInertia adds some pieces or metres of spacer, and the hub at each of its ends. With the spacer's not printed, the whole is unknown.
func (t *trial) addInertia(eachKgm2, count, endKgm2 float64) {
	if t.InertiaKgm2 += eachKgm2*count + 2*endKgm2; eachKgm2 == 0 {
		t.InertiaKgm2 = 0
	}
}

func (t *trial) checkTrascoSpacer() {
	size, hub := t.build.trasco, t.build.fixings[0].hub
	switch t.Spacer {
	case catalog.SpacerGESS:
		t.checkFixedGap(size.GESS.HubDistanceMM, hub.HubLengthMM)
	case catalog.SpacerLR1:
		grip := atMost(InnerHubGrip, t.RequiredPeakNm, size.LR1.InnerGripNm, "Nm", sourceShafts)
		if t.RequiredPeakNm == 0 {
			grip.Outcome = NotChecked
		}
		t.add(grip)
		t.checkBending(t.BendingRPM)
		t.checkLongSpacer(size.LR1.MinDistanceMM, 0, sourceShafts)
	case catalog.SpacerLR3:
		endsMM := 2 * (size.LR3.EndLengthMM - size.LR3.ShaftLengthMM)
		t.checkBending(t.BendingRPM)
		t.checkLongSpacer(max(size.LR3.MinDistanceMM, endsMM), catalog.LR3MaxDistanceMM, sourceShafts)
		if size.LR3.MinDistanceMM == 0 && t.CutLengthMM < 2*endsMM {
			t.doubtDistance()
		}
	default:
		t.checkFixedGap(hub.GapMM, hub.HubLengthMM)
	}
}

// bendingShare is how near its estimated bending speed a spacer may run.
const bendingShare = 0.7

// checkBending can fail a spacer but not pass it: the maker's limit was a graph that is lost, and the estimate errs high.
func (t *trial) checkBending(estimateRPM float64) {
	check := atMost(BendingSpeed, t.SpeedRPM, bendingShare*estimateRPM, "rpm", sourceOurs)
	if check.Outcome == Passed || estimateRPM == 0 {
		check.Outcome = NotChecked
	}
	t.add(check)
}

// checkLongSpacer checks the length of a spacer that is cut to it; a maxMM of zero is not printed.
func (t *trial) checkLongSpacer(minMM, maxMM float64, source string) {
	check := between(Distance, t.CutLengthMM, minMM, maxMM, source)
	if maxMM == 0 {
		check.Outcome = verdict(within(minMM, check.Required))
	}
	t.add(check)
}

// doubtDistance takes back the pass of checkLongSpacer, for a size whose shortest length is not printed.
func (t *trial) doubtDistance() {
	if last := &t.Checks[len(t.Checks)-1]; last.Outcome == Passed {
		last.Outcome = NotChecked
	}
}
