package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
	"couplingbot/sizing"
)

// seat says what a hub holds on its shaft.
func (v Voice) seat(s support.Seat) string {
	name := s.Part.String()
	switch {
	case s.Keyed():
		return v.tell("seat.keyed", name)
	case s.HoldsNm == 0:
		return v.tell("seat.set_screw", name)
	case !s.Listed:
		return v.tell("seat.unlisted", name, v.amount(s.HoldsNm, "Nm"))
	}
	return v.tell("seat.holds", name, v.amount(s.HoldsNm, "Nm"))
}

// keyNotes say that a key is checked only with a duty, and why a thin shaft gets none.
func (v Voice) keyNotes(boresMM []float64, takers ...support.Taker) (notes []string) {
	if slices.ContainsFunc(takers, func(t support.Taker) bool { return slices.ContainsFunc(t.Seats, support.Seat.Keyed) }) {
		notes = append(notes, v.tell("bores.key_check"))
	}
	if slices.ContainsFunc(boresMM, support.TooThinForKey) {
		notes = append(notes, v.tell("bores.too_thin", v.amount(sizing.MaxUnkeyedShaftMM, "mm")))
	}
	return notes
}

// SizesTaking lists the couplings that take some bores, with what each holds.
func (v Voice) SizesTaking(boresMM []float64, takers []support.Taker, q request.Request) Reply {
	var names, lines, discs []string
	for _, taker := range takers {
		holds := v.amount(taker.HoldsNm(), "Nm")
		byFriction := !slices.ContainsFunc(taker.Seats, func(s support.Seat) bool { return s.HoldsNm == 0 })
		if taker.Part.IsGTR() {
			key := map[bool]string{true: "bores.clamped", false: "bores.keyed"}[byFriction]
			names, discs = append(names, "GTR "+taker.Part.Size), append(discs, v.tell(key, taker.Part.Size, holds))
			continue
		}
		var pieces []string
		for _, seat := range taker.Seats {
			pieces = appendNew(pieces, v.seat(seat))
		}
		pieces = append(pieces, v.tell("bores.spider", v.hardness(taker.Part.Hardness), v.amount(taker.RatedNm, "Nm")))
		name, key := string(catalog.TrascoES)+" "+taker.Part.Size, map[bool]string{true: "bores.holds", false: "bores.holds_at_most"}[byFriction]
		names, lines = append(names, name), append(lines, v.tell(key, name, holds, strings.Join(pieces, " · ")))
	}
	if len(discs) > 0 {
		lines = append(lines, v.pair(v.tell("bores.discs"), strings.Join(discs, " · ")))
	}
	reply := Reply{Status: request.None, Headline: v.tell("bores.none", v.diameters(boresMM))}
	if len(takers) > 0 {
		for i := len(names) - 1; i > 0; i-- {
			if takers[i].Part.Family == takers[i-1].Part.Family {
				names[i] = takers[i].Part.Size
			}
		}
		reply.Status, reply.Headline = request.Found, v.tell("bores.headline", v.diameters(boresMM), strings.Join(names, ", "))
		reply.add(List, "", lines...)
		reply.add(Prose, "", v.tell("bores.next"))
	}
	reply.add(Prose, "", v.keyNotes(boresMM, takers...)...)
	return v.withBores(reply, lines, q, catalog.TrascoFrenchEdition, catalog.TrascoEnglishEdition, catalog.GTREdition)
}

// RingsOn lists the locking rings for a shaft.
func (v Voice) RingsOn(shaftMM float64, rings []*catalog.Ring, q request.Request) Reply {
	reply := Reply{Status: request.None, Headline: v.tell("rival.no_ring", v.diameter(shaftMM))}
	var lines []string
	if len(rings) > 0 {
		reply.Status, reply.Headline = request.Found, v.tell("bores.rings", v.diameter(shaftMM))
		v.addRings(&reply, "", rings)
		lines = reply.Sections[0].Lines
		reply.add(Prose, "", v.tell("bores.next_ring"))
	}
	return v.withBores(reply, lines, q, catalog.RingEdition)
}

// withBores closes a list with what was read, since a misread shaft would make it the wrong list.
func (v Voice) withBores(reply Reply, lines []string, q request.Request, sources ...string) Reply {
	if len(q.Demands) > 0 {
		reply.add(Warnings, "", v.tell("bores.demands", v.quoteAll(q.Demands)))
	}
	reply.add(Aside, "", v.say("note.so_far", strings.Join(v.echo(q, q.Facts), " · ")), v.say("aside.sources", strings.Join(sources, "; ")))
	reply.support.Answers = []answerJSON{{Topic: support.Bores, Known: len(lines) > 0, Lines: append([]string{reply.Headline}, lines...), Sources: sources}}
	return reply
}
