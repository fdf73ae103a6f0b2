package support

import (
	"cmp"
	"slices"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

// Seat is a hub on one shaft.
type Seat struct {
	Part catalog.Part
	// HoldsNm is zero for a hub that holds by its key or its set screw.
	HoldsNm float64
	// Listed is false for a friction hub at a bore between two printed ones.
	Listed bool

	hub *catalog.Hub
}

// Keyed reports whether the hub has a keyway.
func (s Seat) Keyed() bool {
	return s.Part.Keyway || s.Part.Hub == catalog.GTRKeyway || s.Part.Hub == catalog.HubF && s.hub.TakesKeyway()
}

// TooThinForKey reports whether a shaft has no room for a keyway. Zero is one that is not known yet.
func TooThinForKey(boreMM float64) bool { return boreMM > 0 && boreMM <= sizing.MaxUnkeyedShaftMM }

// Taker is a size of coupling that takes some bores.
type Taker struct {
	// Part is the size, with the spider that RatedNm is for.
	Part    catalog.Part
	RatedNm float64
	Seats   []Seat
}

// HoldsNm is the least of the rating and of what the friction hubs hold.
func (t *Taker) HoldsNm() float64 {
	holds := t.RatedNm
	for _, seat := range t.Seats {
		holds = min(holds, cmp.Or(seat.HoldsNm, holds))
	}
	return holds
}

// Wish narrows the hubs and the spider. Its zero value leaves all open.
type Wish struct {
	Hub      catalog.HubType
	Hardness catalog.Hardness
	Keyway   *bool
}

// SizesTaking lists the TRASCO ES sizes that take all of some bores, each with the hubs that hold most, and then the GTR sizes.
func SizesTaking(boresMM []float64, wish Wish, only Range) (takers []Taker) {
	for _, size := range catalog.TrascoSizes() {
		spider := size.Spider(cmp.Or(wish.Hardness, catalog.Red))
		if seats := seatsIn(&size, boresMM, wish, nil); seats != nil && spider != nil && only != GTR {
			takers = append(takers, Taker{catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: size.Name, Hardness: spider.Hardness}, spider.NominalNm, seats})
		}
	}
	if only == Trasco || wish.Hub != "" || wish.Hardness != "" {
		return takers
	}
	for _, size := range catalog.GTRSizes() {
		if seats := gtrSeats(&size, boresMM, wish); seats != nil {
			takers = append(takers, Taker{catalog.Part{Kind: catalog.CouplingPart, Size: size.Name}, size.Single.NominalNm, seats})
		}
	}
	return takers
}

// seatsIn picks a hub for each bore, or returns nil. It takes the first of the preferred types that will do, or else the one that holds most.
func seatsIn(size *catalog.TrascoSize, boresMM []float64, wish Wish, preferred []catalog.HubType) (seats []Seat) {
	for _, boreMM := range boresMM {
		var options []Seat
		for _, hubType := range []catalog.HubType{catalog.HubA, catalog.HubM, catalog.HubMC, catalog.Hub2M, catalog.HubF} {
			if seat, takes := seatOn(size.Hub(hubType, size.Name), boreMM, wish); takes {
				options = append(options, seat)
			}
		}
		if len(options) == 0 {
			return nil
		}
		best := slices.MaxFunc(options, func(a, b Seat) int { return cmp.Compare(a.HoldsNm, b.HoldsNm) })
		for _, hubType := range slices.Backward(preferred) {
			if i := slices.IndexFunc(options, func(s Seat) bool { return s.Part.Hub == hubType }); i >= 0 {
				best = options[i]
			}
		}
		seats = append(seats, best)
	}
	return seats
}

// seatOn takes a bore of zero as one that is not known yet.
func seatOn(hub *catalog.Hub, boreMM float64, wish Wish) (Seat, bool) {
	if hub == nil || wish.Hub != "" && wish.Hub != hub.Type || boreMM > 0 && (boreMM < hub.MinBoreMM || boreMM > hub.MaxBoreMM) {
		return Seat{}, false
	}
	seat := Seat{Part: catalog.Part{Kind: catalog.HubPart, Family: catalog.TrascoES, Hub: hub.Type, Size: hub.Size, BoreMM: boreMM}, Listed: true, hub: hub}
	switch {
	case wish.Keyway != nil && *wish.Keyway:
		seat.Part.Keyway = hub.Type != catalog.HubF
		return seat, hub.TakesKeyway() && (hub.Type == catalog.HubF || wish.Hub != "") && !TooThinForKey(boreMM)
	case hub.Type == catalog.HubF:
		return seat, !hub.TakesKeyway() || wish.Keyway == nil && !TooThinForKey(boreMM)
	case boreMM == 0:
		return seat, len(hub.Grip) > 0
	}
	seat.HoldsNm, seat.Listed = hub.Grip.At(boreMM)
	return seat, seat.HoldsNm > 0
}

func gtrSeats(size *catalog.GTRSize, boresMM []float64, wish Wish) (seats []Seat) {
	for _, boreMM := range boresMM {
		seat := Seat{Part: catalog.Part{Hub: catalog.GTRClamp, BoreMM: boreMM}}
		if seat.HoldsNm, seat.Listed = size.Grip.At(boreMM); seat.HoldsNm == 0 || wish.Keyway != nil && *wish.Keyway {
			// No least keyed bore is printed; one below the clamp's would be far too thin for the size.
			if TooThinForKey(boreMM) || boreMM > size.MaxBoreMM || boreMM < size.MinClampBoreMM || size.MinClampBoreMM == 0 && boreMM < size.MaxBoreMM/3 || wish.Keyway != nil && !*wish.Keyway {
				return nil
			}
			seat = Seat{Part: catalog.Part{Hub: catalog.GTRKeyway, BoreMM: boreMM}, Listed: true}
		}
		seats = append(seats, seat)
	}
	return seats
}

// RingsOn returns the locking rings for a shaft, from the weakest, in one series or in all.
func RingsOn(shaftMM float64, series string) []*catalog.Ring {
	rings := slices.DeleteFunc(ringsOf(catalog.Part{Kind: catalog.RingPart, Series: series}, nil), func(r *catalog.Ring) bool {
		return !catalog.SameDiameter(r.ShaftMM, shaftMM) || series == "" && r.Series.Kind == catalog.RigidSleeve
	})
	slices.SortStableFunc(rings, func(a, b *catalog.Ring) int { return cmp.Compare(a.TorqueNm, b.TorqueNm) })
	return rings
}
