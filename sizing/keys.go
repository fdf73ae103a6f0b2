package sizing

import (
	"sort"

	"couplingbot/catalog"
)

// MaxUnkeyedShaftMM is the largest shaft that is too thin for a keyway.
const MaxUnkeyedShaftMM = 6

// TwoKeysRatio is what two keys carry, as a multiple of one.
const TwoKeysRatio = 1.5

const (
	// The yield strengths are Mayr's for its like hubs, as SIT and ComInTec print none.
	aluminiumYieldMPa, steelYieldMPa = 200, 350
	// A hub takes this share of its yield strength at the nominal torque, and keyPeakRatio times that at a peak.
	keyYieldShare, keyPeakRatio = 0.9, 1.5
	// A key bears little beyond this length, in shaft diameters.
	keyLengthRatio = 1.3
	// largestKeyedMM is where the table of keys ends.
	largestKeyedMM = 200
)

// keySeat is what a hub offers a key.
type keySeat struct{ lengthMM, yieldMPa float64 }

func keySeatOf(b *build, f fixing) keySeat {
	switch {
	case b.gtr != nil:
		return keySeat{b.gtr.HubLengthMM, steelYieldMPa}
	case b.spacer == catalog.SpacerLR3:
		return keySeat{b.trasco.LR3.ShaftLengthMM, aluminiumYieldMPa}
	case f.hub.IsSteel():
		return keySeat{f.hub.HubLengthMM, steelYieldMPa}
	}
	return keySeat{f.hub.HubLengthMM, aluminiumYieldMPa}
}

func (s keySeat) allowedMPa() float64 { return keyYieldShare * s.yieldMPa }

func (s keySeat) bearingLengthMM(shaftMM float64) float64 {
	return min(s.lengthMM, keyLengthRatio*shaftMM)
}

func (s keySeat) pressureMPa(torqueNm, shaftMM float64, key *catalog.Key) float64 {
	return 2000 * torqueNm / (shaftMM * key.BearingMM() * s.bearingLengthMM(shaftMM))
}

// lacksKey reports whether a side's shaft is taken to have no key, though it is thick enough for one.
func (c *conditions) lacksKey(side int) bool {
	wish := c.hubWishes[side]
	return side == 0 && !c.Geared && (c.Driver == Stepper || c.FlatMotorShaft) && wish.keyway == nil && !wish.alwaysKeyed()
}

func (c *conditions) tooThinForKey(side int) bool {
	return c.shafts[side] > 0 && within(c.shafts[side], MaxUnkeyedShaftMM)
}

// keyless reports whether a key is impossible or unwanted on a side.
func (c *conditions) keyless(side int) bool {
	return c.tooThinForKey(side) || side == 0 && c.FlatMotorShaft && !c.Geared || !valueOr(c.Wish.Keyway, c.Driver != Stepper || c.Geared)
}

// givenPeakNm is the highest torque that was stated, or zero. An assumed peak never fails a key.
func (c *conditions) givenPeakNm() float64 {
	return max(c.given.PeakTorqueNm, c.LoadPeakTorqueNm, c.ShortCircuitNm)
}

// keyCheck holds a key against the nominal torque or a given peak, whichever uses more of its limit.
func (t *trial) keyCheck(shaftMM float64, seat keySeat) Check {
	torque, formula, allowedMPa := Factor{"T", t.TorqueNm, "Nm", ""}, "2000 · T / (d · h_b · l)", seat.allowedMPa()
	if peakNm := t.givenPeakNm(); peakNm > keyPeakRatio*t.TorqueNm {
		torque, formula, allowedMPa = Factor{"T_max", peakNm, "Nm", ""}, "2000 · T_max / (d · h_b · l)", keyPeakRatio*allowedMPa
	}
	key := catalog.KeyFor(shaftMM)
	if key == nil {
		return unchecked(KeyPressure, 0, allowedMPa, "N/mm²", sourceKey)
	}
	return atMost(KeyPressure, seat.pressureMPa(torque.Value, shaftMM, key), allowedMPa, "N/mm²", sourceKey).from(formula, t.working(
		torque, Factor{"d", shaftMM, "mm", ""}, Factor{"h_b", key.BearingMM(), "mm", ""}, Factor{"l", seat.bearingLengthMM(shaftMM), "mm", ""}))
}

// leastKeyedMM returns the thinnest whole shaft whose key holds in a seat. It is past the table's end where none does.
func (t *trial) leastKeyedMM(seat keySeat) float64 {
	const first = MaxUnkeyedShaftMM + 1
	bare := trial{conditions: t.conditions}
	return float64(first + sort.Search(largestKeyedMM-first+1, func(i int) bool { return bare.keyCheck(float64(first+i), seat).Outcome == Passed }))
}

// checkKey checks a keyed hub. With its shaft unknown, it narrows the hub's bores to those whose key holds.
func (t *trial) checkKey(side int, hub *Hub) {
	seat, shaftMM := keySeatOf(&t.build, t.build.fixings[side]), t.shafts[side]
	if t.tooThinForKey(side) {
		t.add(Check{Kind: Keyway, Side: hub.Side, Outcome: Failed, Required: shaftMM, AllowedMin: MaxUnkeyedShaftMM + 1, Unit: "mm", Source: sourceOurs})
		return
	}
	check := t.keyCheck(shaftMM, seat)
	if shaftMM == 0 {
		if largest := t.keyCheck(min(hub.MaxBoreMM, largestKeyedMM), seat); largest.Outcome == Failed {
			check = largest
		}
	}
	t.add(check.on(hub.Side))
	if t.withWorking {
		if hub.LeastKeyedMM = t.leastKeyedMM(seat); shaftMM == 0 {
			hub.MinBoreMM = min(hub.MaxBoreMM, max(hub.MinBoreMM, hub.LeastKeyedMM))
		}
	}
}

// warnOfKey says where a key is not checked yet, or would not take the peak that is assumed.
func (c *conditions) warnOfKey(w *warnings, coupling *Coupling, side int) {
	seat, shaftMM := keySeatOf(&coupling.build, coupling.build.fixings[side]), c.shafts[side]
	key := catalog.KeyFor(shaftMM)
	if key == nil {
		w.add(!c.tooThinForKey(side), Warning{Kind: WarnKeyPressure})
		return
	}
	peakMPa := seat.pressureMPa(c.PeakTorqueNm, shaftMM, key)
	w.add(c.given.PeakTorqueNm == 0 && !within(peakMPa, keyPeakRatio*seat.allowedMPa()) && coupling.Checks.Pass(), Warning{Kind: WarnKeyPeak, Side: sides[side], Value: peakMPa})
}
