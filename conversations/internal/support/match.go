package support

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"couplingbot/catalog"
)

// Match is our nearest coupling to another maker's.
type Match struct {
	Theirs *catalog.OtherCoupling
	// Hardness is that of their spider. Assumed is true when the message named none.
	Hardness catalog.Hardness
	Assumed  bool
	// Ours has no seats when its size does not take the bores.
	Ours Taker
	// OuterMM, LengthMM and GapMM are ours, with those hubs.
	OuterMM, LengthMM, GapMM float64
}

// Order returns the codes to order.
func (m *Match) Order() (parts []catalog.Part) {
	for _, seat := range m.Ours.Seats {
		parts = append(parts, seat.Part)
	}
	return append(parts, spiderOf(m.Ours.Part))
}

// Compare finds our nearest coupling, on some bores if they are given. It is nil for a part that the tables lack.
func (r *Rival) Compare(boresMM []float64, wish Wish) *Match {
	rows := catalog.OtherCouplings()
	i := slices.IndexFunc(rows, func(row catalog.OtherCoupling) bool { return row.Series == r.Series && row.Size == r.Size })
	if i < 0 {
		return nil
	}
	m := &Match{Theirs: &rows[i], Hardness: cmp.Or(r.Hardness, catalog.Red), Assumed: r.Hardness == ""}
	size, spider := m.nearest()
	m.Ours = Taker{Part: catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: size.Name, Hardness: spider.Hardness}, RatedNm: spider.NominalNm}

	// The hubs that make the same length come first, and of those the ones that hold most.
	preferred := []catalog.HubType{catalog.HubA, catalog.HubM, catalog.HubF}
	standard := size.Hub(catalog.HubF, size.Name)
	preferred = slices.DeleteFunc(preferred, func(t catalog.HubType) bool {
		return size.Hub(t, size.Name) == nil || size.Hub(t, size.Name).LengthMM != standard.LengthMM
	})
	both := [2]float64{}
	if len(boresMM) > 0 {
		both = [2]float64{boresMM[0], boresMM[min(1, len(boresMM)-1)]}
	}
	m.Ours.Seats = seatsIn(size, both[:], wish, preferred)
	m.OuterMM, m.LengthMM, m.GapMM = standard.OuterMM, standard.LengthMM, standard.GapMM
	if seats := m.Ours.Seats; seats != nil {
		m.LengthMM = (seats[0].hub.LengthMM + seats[1].hub.LengthMM) / 2
	}
	return m
}

// nearest is the size of the same name, or else the first that carries as much, or else the largest.
func (m *Match) nearest() (*catalog.TrascoSize, *catalog.Spider) {
	spiderIn := func(size *catalog.TrascoSize) *catalog.Spider {
		softer := &size.Spiders[0]
		for i := range size.Spiders {
			if softer = &size.Spiders[i]; shoreRank(softer.Hardness) >= shoreRank(m.Hardness) {
				break
			}
		}
		return softer
	}
	size, sizes := catalog.Trasco(m.Theirs.Size), catalog.TrascoSizes()
	if size == nil {
		wanted := cmp.Or(m.Theirs.NominalNm(m.Hardness), m.Theirs.NominalNm(catalog.Red))
		size = &sizes[len(sizes)-1]
		if i := slices.IndexFunc(sizes, func(s catalog.TrascoSize) bool { return spiderIn(&s).NominalNm >= wanted }); i >= 0 {
			size = &sizes[i]
		}
	}
	return size, spiderIn(size)
}

// shoreRank orders hardnesses as text: any Shore D spider is harder than any Shore A.
func shoreRank(hardness catalog.Hardness) string {
	number, scale, _ := strings.Cut(string(hardness), " ")
	return scale + number
}

// RingMatch is our rings of another maker's diameters.
type RingMatch struct {
	// Tabled is true when the tables hold that series, and InTable when they hold that size of it.
	Tabled, InTable  bool
	InnerMM, OuterMM float64
	// Same have both diameters. Where there is none, Near have the shaft's, and the nearest outer one.
	Same, Near []*catalog.Ring
}

// CompareRing finds our rings by their diameters, which a CLAMPEX's table completes. It is nil where not even the shaft is known.
func (r *Rival) CompareRing() *RingMatch {
	if r.InnerMM == 0 {
		return nil
	}
	m := &RingMatch{InnerMM: r.InnerMM, OuterMM: r.OuterMM}
	var outers []float64
	for _, row := range catalog.OtherRings() {
		if m.Tabled = m.Tabled || row.Series == r.Series; row.Series == r.Series && row.InnerMM == r.InnerMM {
			outers = append(outers, row.OuterMM)
		}
	}
	if m.OuterMM == 0 && len(outers) == 1 {
		m.OuterMM = outers[0]
	}
	m.InTable = slices.Contains(outers, m.OuterMM)
	nearest := math.Inf(1)
	for _, ring := range ringsOf(catalog.Part{Kind: catalog.RingPart, InnerMM: r.InnerMM}, nil) {
		// A shrink disc is known by its own bore, and is only ever the same or not.
		outside := ring.Series.Kind == catalog.ShrinkDisc || ring.Series.Kind == catalog.RigidSleeve
		switch off := math.Abs(ring.OuterMM - m.OuterMM); {
		case off == 0:
			m.Same = append(m.Same, ring)
		case outside:
		case m.OuterMM == 0, off == nearest:
			m.Near = append(m.Near, ring)
		case off < nearest:
			m.Near, nearest = []*catalog.Ring{ring}, off
		}
	}
	if inside := slices.DeleteFunc(slices.Clone(m.Same), func(r *catalog.Ring) bool {
		return r.Series.Kind == catalog.ShrinkDisc || r.Series.Kind == catalog.RigidSleeve
	}); len(inside) > 0 {
		m.Same = inside
	}
	if len(m.Same) > 0 {
		m.Near = nil
	}
	return m
}
