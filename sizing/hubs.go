package sizing

import (
	"math"

	"couplingbot/catalog"
)

// seat is what a hub offers a shaft: a range of bores and, for a friction hub, the torque at each.
type seat struct {
	minBoreMM, maxBoreMM float64
	grip                 catalog.Grip
	// byFriction is true for a hub whose torque must be read from grip.
	byFriction bool
}

// seatOf returns the seat of a fixing within a build.
func seatOf(b *build, f fixing) seat {
	var s seat
	switch {
	case b.gtr != nil && f.keyway:
		// No smallest keyed bore is printed. A shaft under a quarter of the largest could not carry the coupling's torque.
		return seat{minBoreMM: math.Floor(b.gtr.MaxBoreMM / 4), maxBoreMM: b.gtr.MaxBoreMM}
	case b.gtr != nil:
		s = seat{b.gtr.MinClampBoreMM, b.gtr.MaxClampBoreMM, b.gtr.Grip, true}
	default:
		s = seat{f.hub.MinBoreMM, f.hub.MaxBoreMM, f.hub.Grip, !f.keyway && len(f.hub.Grip) > 0}
	}
	switch b.spacer {
	case catalog.SpacerGESS:
		s.narrow(b.trasco.GESS.MinBoreMM, b.trasco.GESS.MaxBoreMM)
	case catalog.SpacerLR1:
		s.narrow(b.trasco.LR1.MinBoreMM, b.trasco.LR1.MaxBoreMM)
	case catalog.SpacerLR3:
		s.grip = b.trasco.LR3.Grip
	}
	if s.byFriction {
		s.narrow(s.grip[0].BoreMM, s.grip[len(s.grip)-1].BoreMM)
	}
	return s
}

func (s *seat) narrow(minBoreMM, maxBoreMM float64) {
	s.minBoreMM, s.maxBoreMM = max(s.minBoreMM, minBoreMM), min(s.maxBoreMM, maxBoreMM)
}

// takes reports whether the seat can be bored for a shaft; an unknown shaft always can.
func (s *seat) takes(shaftMM float64) bool {
	return shaftMM == 0 || within(s.minBoreMM, shaftMM) && within(shaftMM, s.maxBoreMM)
}

// offBy is how far a shaft lies outside the seat's bores, in mm.
func (s *seat) offBy(shaftMM float64) float64 {
	if s.takes(shaftMM) {
		return 0
	}
	return max(s.minBoreMM-shaftMM, shaftMM-s.maxBoreMM)
}

// gripNm is what the seat holds on a shaft or, if that is unknown, on its best bore for a torque.
func (s *seat) gripNm(shaftMM, torqueNm float64) float64 {
	if shaftMM > 0 {
		held, _ := s.grip.At(shaftMM)
		return held
	}
	first, _ := s.holding(torqueNm)
	return first.TorqueNm
}

// holding returns the first run of listed bores that hold a torque, or else the strongest bore.
// The torque of first is the least in the run: a large bore with a smaller screw may hold less.
func (s *seat) holding(torqueNm float64) (first, last catalog.BoreTorque) {
	var strongest catalog.BoreTorque
	for _, cell := range s.grip {
		switch {
		case !s.takes(cell.BoreMM):
		case within(torqueNm, cell.TorqueNm):
			if last = cell; first.BoreMM == 0 {
				first = cell
			}
			first.TorqueNm = min(first.TorqueNm, cell.TorqueNm)
		case first.BoreMM > 0:
			return first, last
		case cell.TorqueNm > strongest.TorqueNm:
			strongest = cell
		}
	}
	if first.BoreMM == 0 {
		return strongest, strongest
	}
	return first, last
}

// checkHub checks one side's bore and grip, and describes its hub.
// A requiredNm of zero means that the torque could not be worked out.
// easedNm is what a hub with no key may be held to, where the build allows that.
func (t *trial) checkHub(side int, requiredNm, easedNm float64, source string) *Hub {
	f, shaft := t.build.fixings[side], t.shafts[side]
	s := seatOf(&t.build, f)
	hub := &t.hubs[side]
	*hub = Hub{Side: sides[side], Type: f.hubType, Keyway: f.keyway, BoreMM: shaft, MinBoreMM: s.minBoreMM, MaxBoreMM: s.maxBoreMM}

	bore := between(Bore, shaft, s.minBoreMM, s.maxBoreMM, source)
	if made := t.hubWishes[side].boreMM; made > 0 {
		bore = between(Bore, shaft, made, made, source)
	}
	if shaft == 0 {
		bore.Outcome = NotChecked
	}
	t.add(bore.on(hub.Side))

	if t.build.eased && s.byFriction && t.keyless(side) && !within(requiredNm, s.gripNm(shaft, requiredNm)) {
		requiredNm, hub.Eased = easedNm, easedNm < requiredNm
	}
	listed := catalog.SameDiameter(shaft, math.Round(shaft))
	switch {
	case s.byFriction && shaft == 0:
		first, last := s.holding(requiredNm)
		hub.MinBoreMM, hub.MaxBoreMM, hub.TorqueNm = first.BoreMM, last.BoreMM, first.TorqueNm
	case s.byFriction && bore.Outcome == Passed:
		hub.TorqueNm, listed = s.grip.At(shaft)
	}
	hub.NonStandard = !listed

	switch {
	case f.keyway:
		t.checkKey(side, hub)
	case hub.TorqueNm == 0 || requiredNm == 0:
		t.add(unchecked(HubGrip, requiredNm, hub.TorqueNm, "Nm", source).on(hub.Side))
	case shaft == 0 && within(requiredNm, hub.TorqueNm):
		// Some bore holds, but it may not be the shaft's.
		t.add(unchecked(HubGrip, requiredNm, 0, "Nm", source).on(hub.Side))
	case hub.Eased:
		t.add(atMost(HubGrip, requiredNm, hub.TorqueNm, "Nm", sourceOurs).on(hub.Side).from("T_R − T_K · S_θ · (S_D − 1)",
			append(t.working(Factor{"T_R", t.RequiredPeakNm, "Nm", ""}), t.nominalFactors()...)))
	default:
		t.add(atMost(HubGrip, requiredNm, hub.TorqueNm, "Nm", source).on(hub.Side))
	}
	if stress, made := t.shaftCheck(side); made {
		t.add(stress)
	}
	return hub
}
