package catalog

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

// holds fails the test when a rule is broken and no erratum excuses it.
func holds(t *testing.T, ok bool, part, field string, boreMM float64, rule string) {
	t.Helper()
	excused := slices.ContainsFunc(Errata(), func(e Erratum) bool {
		return e.Part == part && e.Field == field && (e.BoreMM == 0 || e.BoreMM == boreMM)
	})
	if !ok && !excused {
		t.Errorf("%s (bore %g): %s, and errata.csv has no row for its %s", part, boreMM, rule, field)
	}
}

func TestSpiders(t *testing.T) {
	for i, size := range TrascoSizes() {
		for j, spider := range size.Spiders {
			code := Part{Kind: SpiderPart, Size: size.Name, Hardness: spider.Hardness}.String()
			holds(t, spider.MaxNm == 2*spider.NominalNm, code, "", 0, "T_Kmax is not twice T_KN")
			holds(t, spider.DynamicStiffnessNmRad > spider.StaticStiffnessNmRad, code, "dynamic_stiffness", 0, "dynamic stiffness is under static")
			holds(t, spider.AngularDeg <= 1.1, code, "angular_misalignment", 0, "bends more than any other")
			if j > 0 {
				softer := size.Spiders[j-1]
				harder := spider.NominalNm > softer.NominalNm && spider.StaticStiffnessNmRad > softer.StaticStiffnessNmRad &&
					spider.RadialStiffnessNmm > softer.RadialStiffnessNmm && spider.RadialMM < softer.RadialMM
				holds(t, harder, code, "", 0, "is not stronger and stiffer than the softer spider")
			}
			if i > 0 {
				if smaller := TrascoSizes()[i-1].Spider(spider.Hardness); smaller != nil {
					holds(t, spider.NominalNm > smaller.NominalNm, code, "", 0, "is weaker than the size below")
				}
			}
		}
	}
}

// tighteningRange is what a thread of class 8.8 to 12.9 is usually tightened to, in Nm, with some room.
var tighteningRange = map[string][2]float64{
	"M2": {0.3, 0.7}, "M2.5": {0.6, 1.3}, "M3": {1, 2.1}, "M4": {2.5, 5.1}, "M5": {4, 10}, "M6": {10, 17}, "M8": {25, 42},
	"M10": {49, 83}, "M12": {86, 150}, "M14": {135, 230}, "M16": {210, 355}, "M18": {290, 485}, "M20": {410, 690},
}

func fitsThread(screw string, tighteningNm float64) bool {
	thread, _, _ := strings.Cut(screw, "x")
	return tighteningNm >= tighteningRange[thread][0] && tighteningNm <= tighteningRange[thread][1]
}

func risesWithBore(t *testing.T, part string, grip Grip) {
	t.Helper()
	for i := 1; i < len(grip); i++ {
		holds(t, grip[i].BoreMM > grip[i-1].BoreMM, part, "", grip[i].BoreMM, "bores are out of order")
		holds(t, grip[i].TorqueNm >= grip[i-1].TorqueNm, part, "grip", grip[i].BoreMM, "torque drops as the bore grows")
	}
}

func TestHubs(t *testing.T) {
	for _, size := range TrascoSizes() {
		for _, hub := range size.Hubs {
			code := Part{Kind: HubPart, Hub: hub.Type, Size: hub.Name()}.String()
			risesWithBore(t, code, hub.Grip)
			holds(t, hub.MinBoreMM <= hub.MaxBoreMM && hub.MaxBoreMM < 0.7*hub.OuterMM, code, "", 0, "bores leave no wall")
			holds(t, hub.LengthMM == 2*hub.HubLengthMM+hub.GapMM, code, "", 0, "length is not two hubs and a gap")
			if hub.Type != HubF && hub.Type != HubAP {
				holds(t, fitsThread(hub.Screw, hub.TighteningNm), code, "tightening", 0, "tightening torque does not fit the thread")
			}
			if hub.WeightKg > 0 {
				// A solid disc has 0.5 and a thin tube 1; jaws and bores move a hub about between them.
				shape := hub.InertiaKgm2 / (hub.WeightKg * hub.OuterMM / 2000 * hub.OuterMM / 2000)
				holds(t, shape > 0.4 && shape < 1, code, "", 0, fmt.Sprintf("inertia does not fit mass and diameter (%.2f)", shape))
			}
			if hub.Type == HubA && size.Name != "14" {
				first, last := hub.Grip[0].BoreMM, hub.Grip[len(hub.Grip)-1].BoreMM
				holds(t, first == hub.MinBoreMM && last >= hub.MaxBoreMM, code, "", 0, "torques do not span the bores")
			}
		}
		if size.LR3 != nil {
			risesWithBore(t, "LR3 "+size.Name, size.LR3.Grip)
			for _, cell := range size.LR3.Grip {
				alone, _ := size.Hub(Hub2M, size.Name).Grip.At(cell.BoreMM)
				holds(t, cell.TorqueNm <= alone && cell.TorqueNm > 0.9*alone, "LR3 "+size.Name, "", cell.BoreMM, "is far from the 2M hub's torque")
			}
		}
	}
}

func TestSpindlesAreRatedNoHigherThanTheirSpider(t *testing.T) {
	for _, spindle := range Spindles() {
		size := Trasco(spindle.Hub)
		ok := size.Hub(HubAP, spindle.Hub) != nil && spindle.MaxNm == 2*spindle.NominalNm && spindle.NominalNm <= size.Spider(spindle.Hardness).NominalNm
		holds(t, ok, spindle.Spindle, "", 0, "does not fit its hub and spider")
	}
}

func TestRings(t *testing.T) {
	for _, series := range AllRingSeries() {
		for _, ring := range series.Rings {
			code := ring.Part().String()
			holds(t, ring.ShaftMM <= ring.InnerMM && ring.InnerMM < ring.OuterMM, code, "", ring.ShaftMM, "diameters are out of order")
			if series.Kind == OpenScrewsRing {
				holds(t, math.Abs(ring.TorqueNm/ring.ShaftMM-2.97) < 0.1, code, "", 0, "torque is out of proportion to the shaft")
				continue
			}
			holds(t, math.Abs(ring.TorqueNm/(ring.AxialKN*ring.ShaftMM/2)-1) <= 0.1, code, "axial", ring.ShaftMM, "C is far from F·d/2")
			holds(t, ring.HubPressureMPa > 0 || series.Kind == RigidSleeve, code, "", 0, "has no hub pressure")
			if series.Kind != ShrinkDisc {
				holds(t, ring.HubPressureMPa < ring.ShaftPressureMPa, code, "", 0, "Pm is not under Pa")
			}
			if ring.Screw != "" {
				holds(t, fitsThread(ring.Screw, ring.TighteningNm), code, "tightening", 0, "tightening torque does not fit the thread")
			}
		}
	}
}

func TestGTR(t *testing.T) {
	for i, size := range GTRSizes() {
		code, single, double := "GTR "+size.Name, size.Single, size.Double
		holds(t, single.Size == size.Name && double.Size == size.Name && size.Tube.Size == size.Name, code, "", 0, "the tables are out of step")
		holds(t, single.MaxNm == 2*single.NominalNm && single.AlternatingNm == math.Floor(single.NominalNm/3), code, "", 0, "ratings are out of proportion")
		holds(t, double.NominalNm == single.NominalNm && double.MaxRPM == single.MaxRPM, code, "", 0, "GTR/D and GTR/S differ")
		holds(t, double.AxialMM == 2*single.AxialMM && double.StiffnessKNmRad < single.StiffnessKNmRad, code, "", 0, "two packs do not give twice")
		holds(t, size.SingleLengthMM == 2*size.HubLengthMM+size.PackMM, code, "", 0, "length is not two hubs and a pack")
		holds(t, (len(size.Grip) > 0) == (single.ClampTighteningNm > 0), code, "", 0, "S1 is not printed for just the clamps")
		if i > 0 {
			holds(t, single.InertiaKgm2 > GTRSizes()[i-1].Single.InertiaKgm2, "GTR/S "+size.Name, "inertia", 0, "inertia does not rise")
		}
		if len(size.Grip) == 0 {
			continue
		}
		// The clamp torques lost their columns; placed right, they lie on a line.
		first, last := size.Grip[0], size.Grip[len(size.Grip)-1]
		slope := (last.TorqueNm - first.TorqueNm) / (last.BoreMM - first.BoreMM)
		for _, cell := range size.Grip {
			holds(t, math.Abs(first.TorqueNm+slope*(cell.BoreMM-first.BoreMM)-cell.TorqueNm) < 1.5, code, "", cell.BoreMM, "clamp torque is off the line")
		}
	}
}

func TestMotors(t *testing.T) {
	for _, motor := range Motors() {
		name := fmt.Sprintf("GAS %s %g rpm %g kW", motor.Frame, motor.RPM, motor.PowerKW)
		share := motor.PowerKW * 9550 / motor.TorqueNm / motor.RPM
		holds(t, share > 0.78 && share < 1.01, name, "", 0, "P = T·ω does not give its speed, less slip")
		for _, other := range Motors() {
			lighter := other.TorqueNm <= motor.TorqueNm && max(other.FirstShaftMM, other.SecondShaftMM) <= max(motor.FirstShaftMM, motor.SecondShaftMM)
			if lighter && motor.YellowSize != "" {
				holds(t, GASRank(other.YellowSize) <= GASRank(motor.YellowSize), name, "", 0, "a lighter motor has a larger size")
			}
		}
	}
}

func TestEveryErratumSaysWhy(t *testing.T) {
	for _, erratum := range Errata() {
		if erratum.Why == "" || erratum.Printed == "" || !slices.Contains([]Effect{Corrected, Doubtful, Noted}, erratum.Effect) {
			t.Errorf("incomplete row: %+v", erratum)
		}
	}
}
