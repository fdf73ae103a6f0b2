package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/support"
)

// comparison sorts what is said of two parts.
type comparison struct{ same, lower, differs, unknown []string }

// Equivalent gives our nearest coupling to another maker's, with what is the same, lower and not known.
func (v Voice) Equivalent(m *support.Match, boresMM []float64) Reply {
	theirs := m.Theirs.Series + " " + m.Theirs.Size + ", " + string(m.Hardness)
	ours := string(catalog.TrascoES) + " " + m.Ours.Part.Size + ", " + v.hardness(m.Ours.Part.Hardness)
	theirNm := m.Theirs.NominalNm(m.Hardness)
	c := v.compared(m, theirNm)

	reply := answered(request.Found, v.tell("rival.nearest", theirs, ours))
	switch {
	case theirNm == 0:
		reply.Headline += " " + v.tell("rival.rating_unknown", v.amount(m.Ours.RatedNm, "Nm"))
	case m.Ours.RatedNm < theirNm:
		reply.Headline += " " + v.tell("rival.rated_lower", v.amount(m.Ours.RatedNm, "Nm"), v.amount(theirNm, "Nm"))
	case len(c.differs) == 0 && m.Theirs.OuterMM > 0:
		reply.Headline += " " + v.tell("rival.alike", v.amount(theirNm, "Nm"))
	}
	var notes []string
	if m.Assumed {
		notes = append(notes, v.tell("rival.assumed_hardness"))
	}
	if m.Ours.Seats == nil {
		reply.Status = request.None
		reply.add(Warnings, "", v.tell("rival.no_hub", m.Ours.Part.Size, v.diameters(boresMM)))
	} else {
		reply.add(Codes, v.say("title.order"), request.CodesOf(m.Order())...)
		reply.support.offered = m.Order()
		switch len(boresMM) {
		case 0:
			notes = append(notes, v.tell("rival.give_bores"))
		case 1:
			notes = append(notes, v.tell("rival.one_bore"))
		}
	}
	reply.add(Prose, "", append(notes, v.keyNotes(boresMM, m.Ours)...)...)
	reply.add(List, v.tell("title.same"), c.same...)
	reply.add(Warnings, v.tell("title.lower"), c.lower...)
	reply.add(List, v.tell("title.differs"), c.differs...)
	reply.add(List, v.tell("title.unknown"), c.unknown...)
	for _, part := range m.Order() {
		for _, erratum := range part.Errata() {
			if erratum.Field == "torque" || erratum.Field == "grip" && part.BoreMM > 0 {
				reply.add(Warnings, "", v.erratum(erratum))
			}
		}
	}
	sources := []string{v.tell("source." + m.Theirs.Maker), catalog.TrascoFrenchEdition}
	reply.add(Aside, "", v.tell("rival.not_sized"), v.say("aside.sources", strings.Join(sources, "; ")))
	reply.Buttons = v.cardButtons([]catalog.Part{m.Ours.Part})
	reply.support.Answers = []answerJSON{{support.Equivalent, true, slices.Concat([]string{reply.Headline}, c.same, c.lower, c.differs, c.unknown), request.CodesOf(reply.support.offered), sources}}
	return reply
}

// NoMixing answers whether a hub or a spider of one make fits the other.
func (v Voice) NoMixing(m *support.Match) Reply {
	theirs := m.Theirs.Series + " " + m.Theirs.Size
	reply := answered(request.None, v.tell("rival.mixing", theirs, m.Ours.Part.Size))
	reply.add(Prose, "", v.tell("rival.replace_whole", theirs))
	reply.support.Answers = []answerJSON{{Topic: support.Equivalent, Lines: []string{reply.Headline}}}
	return reply
}

func (v Voice) compared(m *support.Match, theirNm float64) (c comparison) {
	for _, row := range []struct {
		key          string
		ours, theirs float64
		unit         string
	}{
		{"nominal", m.Ours.RatedNm, theirNm, "Nm"}, {"outer", m.OuterMM, m.Theirs.OuterMM, "mm"}, {"length", m.LengthMM, m.Theirs.LengthMM, "mm"}, {"gap", m.GapMM, m.Theirs.GapMM, "mm"},
	} {
		name, ours := v.tell("compare."+row.key), v.amount(row.ours, row.unit)
		against := v.pair(name, v.tell("compare.against", ours, v.amount(row.theirs, row.unit)))
		switch {
		case row.theirs == 0:
			c.unknown = append(c.unknown, v.pair(name, v.tell("compare.only_ours", ours)))
		case row.ours == row.theirs:
			c.same = append(c.same, v.pair(name, ours))
		case row.unit == "Nm" && row.ours < row.theirs:
			c.lower = append(c.lower, against)
		default:
			c.differs = append(c.differs, against)
		}
	}
	if m.Hardness != m.Ours.Part.Hardness {
		c.differs = append(c.differs, v.tell("compare.hardness", string(m.Hardness), m.Ours.Part.Size, string(m.Ours.Part.Hardness)))
	}
	var grips []string
	for _, seat := range m.Ours.Seats {
		switch holds := v.seat(seat); {
		case seat.Part.BoreMM == 0:
		case seat.HoldsNm > 0 && seat.HoldsNm < max(theirNm, m.Ours.RatedNm):
			c.lower = appendNew(c.lower, v.tell("compare.weak_hub", holds))
		default:
			grips = appendNew(grips, holds)
		}
	}
	if c.unknown = append(c.unknown, v.tell("compare.rest")); len(grips) > 0 {
		c.unknown = append(c.unknown, v.tell("compare.grip", strings.Join(grips, "; ")))
	}
	c.unknown = append(c.unknown, v.tell("compare.mixing"))
	return c
}

func (v Voice) diameters(boresMM []float64) string {
	var texts []string
	for _, mm := range boresMM {
		texts = appendNew(texts, v.diameter(mm))
	}
	return strings.Join(texts, v.say("word.and"))
}

// RingEquivalent gives our rings of another ring's diameters.
func (v Voice) RingEquivalent(rival *support.Rival, m *support.RingMatch) Reply {
	size := v.number(m.InnerMM) + " × " + v.amount(m.OuterMM, "mm")
	reply, rings := answered(request.Found, ""), m.Same
	var codes []string
	for _, ring := range m.Same {
		codes = appendNew(codes, ring.Part().String())
	}
	switch {
	case len(codes) == 1:
		reply.Headline = v.tell("rival.ring", codes[0], size)
		reply.add(Codes, v.say("title.order"), codes...)
	case len(codes) > 1:
		reply.Headline = v.tell("rival.rings", strings.Join(codes, ", "), size)
	case m.OuterMM == 0 && len(m.Near) > 0:
		reply.Headline, rings = v.tell("rival.ring_outer", v.diameter(m.InnerMM)), m.Near
	case len(m.Near) > 0:
		reply.Status, reply.Headline, rings = request.None, v.tell("rival.ring_near", size), m.Near
	default:
		reply.Status, reply.Headline = request.None, v.tell("rival.no_ring", v.diameter(m.InnerMM))
	}
	if m.Tabled && !m.InTable && m.OuterMM > 0 {
		reply.add(Warnings, "", v.tell("rival.not_in_table", rival.Series, size))
	}
	if len(rings) > 0 {
		v.addRings(&reply, v.tell("title.ours"), rings)
		reply.add(List, v.tell("title.unknown"), v.tell("compare.ring_rest"))
	}
	sources := []string{catalog.RingEdition}
	if m.InTable {
		sources = append(sources, v.tell("source.clampex"))
	}
	reply.add(Aside, "", v.tell("rival.ring_not_sized"), v.say("aside.sources", strings.Join(sources, "; ")))
	if len(codes) == 1 {
		reply.support.offered = []catalog.Part{rings[0].Part()}
		reply.Buttons = v.cardButtons(reply.support.offered)
	}
	reply.support.Answers = []answerJSON{{support.Equivalent, len(codes) > 0, []string{reply.Headline}, codes, sources}}
	return reply
}

// addRings lists rings with what each holds.
func (v Voice) addRings(reply *Reply, title string, rings []*catalog.Ring) {
	var lines, warnings []string
	for _, ring := range rings {
		holds := v.tell("figure.grip", v.amount(ring.TorqueNm, "Nm"), v.diameter(ring.ShaftMM))
		if ring.Series.Kind == catalog.OpenScrewsRing {
			holds = v.tell("figure.torque_per_force", v.amount(ring.TorqueNm, "Nm"), v.amount(catalog.RatedScrewForceKN, "kN"))
		}
		kind := string(ring.Series.Kind)
		if ring.Series.Kind == catalog.PlainRing && !ring.Series.SelfCentring {
			kind = "not_centring"
		}
		lines = append(lines, v.pair(ring.Part().String(), holds+", "+v.tell("ring_kind."+kind)))
		for _, erratum := range ring.Errata() {
			if erratum.Field == "torque" {
				warnings = appendNew(warnings, v.erratum(erratum))
			}
		}
	}
	reply.add(List, title, lines...)
	reply.add(Warnings, "", warnings...)
}

// NoEquivalent says why another maker's part gets no match, and offers to size from the duty.
func (v Voice) NoEquivalent(rival *support.Rival) Reply {
	reply := answered(request.None, v.tell("rival.unknown", v.quote(rival.Typed)))
	offer := v.tell("rival.size_it")
	switch {
	case rival.Typed == "":
		reply.Headline = v.tell("rival.unnamed")
	case rival.IsRing:
		reply.Headline, offer = v.tell("rival.ring_diameters", v.quote(rival.Typed)), v.tell("rival.ring_not_sized")
	case rival.Series == support.StandardRotex:
		reply.Headline = v.tell("rival.standard_rotex")
		if rival.Size != "" {
			offer += " " + v.tell("rival.if_gs", rival.Size)
		}
	case rival.Series != "" && rival.Size == "":
		reply.Headline = v.tell("rival.which_size", rival.Series)
	}
	reply.add(Prose, "", offer)
	reply.add(Aside, "", v.tell("rival.tables"))
	reply.support.Answers = []answerJSON{{Topic: support.Equivalent, Lines: []string{reply.Headline, offer}}}
	return reply
}
